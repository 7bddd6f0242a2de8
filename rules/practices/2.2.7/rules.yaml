version: 1
parameters:
  - name: sharing_verification_time
    about: How long PJM asks to be allowed for verifying that two accounts are related.
    type: span
    source: {document: practices, section: "2.2.7"}
    value: 3 business days after, 24:00

rules:
  - id: tag.names-reservation
    title: A tag names a transmission service reservation for every block with MW
    source: {document: practices, section: "2.2.7"}
    also: ["2.3.1", "2.3.2"]
    for_each: submitted_tag
    when: not turned_down
    require: names_reservation and unreserved_from is null
    review_if: [blank_cell]
    rests_on: []
    message: Tag {{ tag_id }} names no transmission service reservation from {{ unreserved_from or start_time }}.
    expected: a confirmed reservation
    actual: none

  - id: tag.reservation-confirmed
    title: A tag's transmission service is CONFIRMED
    source: {document: practices, section: "2.2.7"}
    also: ["2.3.2", "1.12.2", "1.12.4"]
    for_each: submitted_tag
    reading: >-
      A reservation is confirmed when the tag first names it, on submission or in a later change, and stays so while the
      tag uses it.
    when: not turned_down and status is distinct from 'CANCELLED' and names_reservation
    let:
      lapse: >-
        clearest_lapse(list_filter(reservations, lambda r: r['ref'] is not null and (
          r['status'] is null or coalesce(r['confirmed'], r['queued']) > r['named']
          or (r['status'] <> 'CONFIRMED' and (r['confirmed'] is null or (r['ended'] >= r['used_until']) is not true)))))
      ref: lapse['ref']
      state: lapse['status']
      confirmed: lapse['confirmed']
      named: lapse['named']
      since: coalesce(confirmed, lapse['queued'])
      too_soon: (named < lapse['queued']) is true
    require: ref is null
    review_if:
      - {when: state is null, because: "the reference may be mistyped, or be another provider's"}
      - when: maybe_lost_since(lapse)
        because: the reservation may have been lost after the tag was approved, and the tag curtailed
    rests_on:
      - {rows: requests, when: state is null, gap_if: "true", then: not_judged}
      - rows: request_history
        when: state in ('CONFIRMED', 'ANNULLED', 'DISPLACED', 'SUPERSEDED') and not too_soon and (lapse['ended_by'] <= named) is not true
        gap_if: not lapse['whole_history'] or (state <> 'CONFIRMED' and lapse['ended'] is null)
      - rows: modifications
        when: state = 'CONFIRMED' and since < lapse['used_from'] and (confirmed is null or lapse['used_from'] > start_time)
        party: account
        at: lapse['used_from']
      - column: tags.submitted_at
        when: within_day_of(named, since)
    message: >-
      Tag {{ tag_id }} uses reservation {{ ref }}, which {% if state == 'CONFIRMED' %}was not
      {{ 'confirmed' if confirmed else 'queued' }} until {{ since }}. The tag named it {{ named }}.{% else %}is {{ state or 'not in requests' }}.{% endif %}
    expected: CONFIRMED when the tag is submitted
    actual: "{% if state == 'CONFIRMED' %}{{ 'confirmed' if confirmed else 'queued' }} {{ since }}{% else %}{{ state or 'unknown' }}{% endif %}"

  - id: tag.reservation-owned
    title: A tag's transmission service belongs to its FRP, or to a registered related account
    source: {document: practices, section: "2.2.7"}
    also: ["2.3.2"]
    for_each: submitted_tag
    yields_to: [tag.frp-registered]
    reading: An FRP that entity_codes does not link to an account is taken to be the account's own code.
    when: not turned_down and frp is not null and names_reservation
    let:
      unrelated: >-
        list_filter(reservations, lambda r: r['owner'] not in (frp, account)
          and (r['shared_since'] <= coalesce(r['named'], start_time)) is not true)[1]
      ref: unrelated['ref']
      owner: unrelated['owner']
    require: ref is null
    rests_on:
      - {rows: related_accounts, party: account}
      - {rows: entity_codes, when: not code_linked and not frp_is_account, gap_if: "true"}
      - column: tags.submitted_at
        when: within_day_of(unrelated['named'], unrelated['shared_since'])
    unjudged_if:
      - {when: owners_known = 0, for_want_of: requests}
    message: >-
      Tag {{ tag_id }} of {{ account }} uses reservation {{ ref }}, which belongs to {{ owner }}. Service must be resold before
      an unrelated account schedules it.
    expected: "{{ account }}, or a related account"
    actual: "{{ owner }}"

  - id: day-ahead-bid.reservation-owned
    title: A day-ahead bid's reservation belongs to the bidder, or to a registered related account
    source: {document: practices, section: "2.2.7"}
    also: ["2.3.2"]
    for_each: submitted_bid
    needs: [requests.customer_code, bids.assignment_ref]
    when: day_ahead and not turned_down and assignment_ref is not null and customer_code is not null
    let:
      unrelated: >-
        list_filter(reservations, lambda r: r['owner'] <> customer_code
          and (r['shared_since'] <= coalesce(r['named'], start_time)) is not true)[1]
      ref: unrelated['ref']
      owner: unrelated['owner']
    require: ref is null
    rests_on:
      - {rows: related_accounts, party: customer_code}
      - column: bids.submitted_at
        when: within_day_of(unrelated['named'], unrelated['shared_since'])
    unjudged_if:
      - {when: "list_count(list_transform(reservations, lambda r: r['owner'])) = 0", for_want_of: requests}
    message: >-
      Day-ahead bid {{ bid_id }} of {{ customer_code }} uses reservation {{ ref }}, which belongs to {{ owner }}.
    expected: "{{ customer_code }}, or a related account"
    actual: "{{ owner }}"

  - id: accounts.sharing-request-answered
    title: PJM answers a request to share transmission service within three business days
    source: {document: practices, section: "2.2.7"}
    party: provider
    force: may
    for_each: sharing_request
    reading: The three days are what customers are asked to allow, so a later answer is a review.
    when: requested_at is not null
    deadline:
      due: business_deadline(requested_at, sharing_verification_time)
      met_at: answered_at
    message: >-
      {{ customer_code }} asked {{ requested_at }} to share service with {{ related_customer_code }}. An answer was to be
      expected by {{ due }}, and {% if met_at %}came {{ met_at }}{% else %}none has come{% endif %}.
    expected: "by {{ due }}"
    actual: "{{ met_at or 'no answer' }}"

unchecked:
  - source: {document: practices, section: "2.2.7"}
    clause: A sharing request gives each account's name, ids and contact details, and PJM verifies the relationship.
    reason: >-
      The list belongs to the notice by e-mail, which version 10 replaced with a form in ExSchedule. The text gives no test
      of whether two accounts are one company.
