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
    review_if:
      - {when: "true", because: a blank cell may be a gap in the file and not in the tag}
    message: Tag {{ tag_id }} names no transmission service reservation from {{ unreserved_from or start_time }}.
    expected: a confirmed reservation
    actual: none

  - id: tag.reservation-confirmed
    title: A tag's transmission service is CONFIRMED
    source: {document: practices, section: "2.2.7"}
    also: ["2.3.2", "1.12.2", "1.12.4"]
    for_each: submitted_tag
    reading: >-
      A reservation is confirmed when the tag is submitted, and stays so while the tag uses it. One that is not in
      requests is unknown.
    if_missing: Supply the request for each reservation that the tag names.
    when: not turned_down and status is distinct from 'CANCELLED' and names_reservation
    require: case when unconfirmed_ref is null then true when reservation_status is not null then false end
    review_if:
      - when: >-
          reservation_status in ('DISPLACED', 'ANNULLED')
          and coalesce(unconfirmed_ended_at > unconfirmed_tagged_at, reservation_status = 'DISPLACED')
        because: the reservation may have been lost after the tag was approved, and the tag curtailed
    message: >-
      Tag {{ tag_id }} uses reservation {{ unconfirmed_ref }}, which {% if reservation_status == 'CONFIRMED' %}was not
      confirmed until {{ unconfirmed_confirmed_at }}. The tag was submitted {{ unconfirmed_tagged_at }}.{% else %}is
      {{ reservation_status }}.{% endif %}
    expected: CONFIRMED when the tag is submitted
    actual: "{% if reservation_status == 'CONFIRMED' %}confirmed {{ unconfirmed_confirmed_at }}{% else %}{{ reservation_status }}{% endif %}"

  - id: tag.reservation-owned
    title: A tag's transmission service belongs to its FRP, or to a registered related account
    source: {document: practices, section: "2.2.7"}
    also: ["2.3.2"]
    for_each: submitted_tag
    yields_to: [tag.frp-registered]
    reading: An FRP that entity_codes does not link to an account is taken to be the account's own code.
    when: not turned_down and frp is not null and owners_known > 0
    require: foreign_ref is null
    review_if:
      - {when: not relations_given, because: "the two accounts may be related, and related_accounts was not supplied"}
    message: >-
      Tag {{ tag_id }} of {{ account }} uses reservation {{ foreign_ref }}, which belongs to {{ foreign_owner }}. Service
      must be resold before an unrelated account schedules it.
    expected: "{{ account }}, or a related account"
    actual: "{{ foreign_owner }}"

  - id: day-ahead-bid.reservation-owned
    title: A day-ahead bid's reservation belongs to the bidder, or to a registered related account
    source: {document: practices, section: "2.2.7"}
    also: ["2.3.2"]
    for_each: submitted_bid
    when: day_ahead and not turned_down and reservation_found
    require: reservation_owner = customer_code or owner_related
    review_if:
      - {when: not relations_given, because: "the two accounts may be related, and related_accounts was not supplied"}
    message: >-
      Day-ahead bid {{ bid_id }} of {{ customer_code }} uses reservation {{ assignment_ref }}, which belongs to
      {{ reservation_owner }}.
    expected: "{{ customer_code }}, or a related account"
    actual: "{{ reservation_owner }}"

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
