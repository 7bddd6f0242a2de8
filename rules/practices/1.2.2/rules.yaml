version: 1
parameters:
  - name: rofr_response_time
    about: How long a customer has to answer the notice of a competing request.
    type: span
    source: {document: practices, section: "1.2.2"}
    value: 30 days after

  - name: rofr_shortest_term
    about: The shortest term of a rollover that meets a competing request.
    type: span
    source: {document: practices, section: "1.2.2"}
    value: 5 years after

facts:
  - name: rollover_contest
    about: A reservation whose rollover rights meet a competing request, with its first renewal that is pending or granted.
    base: rofr_notices
    key: [existing_ref, competing_ref]
    subject: existing_ref
    occurred_at: coalesce(notified_at, competing_queued, as_of)
    parties: {customer: customer_code}
    fields:
      renewal_queued: When the renewal was queued.
      renewal_months: The renewal's term in months.
      competing_months: The competing request's term in months.
      renewal_price: The renewal's bid price, if it is in the same units as the competing request's.
      competing_granted: Whether the competing request is or ever was ACCEPTED or CONFIRMED.
      competing_granted_at: When it was granted, if its history says.
    sql: |
      with renewals as (
        select * from request where request_type = 'RENEWAL' and pending_or_ever_granted
          and related_ref in (select existing_ref from rofr_notices)
        qualify row_number() over (partition by related_ref order by time_queued, assignment_ref) = 1
      ), named as (
        select * from request
        where assignment_ref in (select existing_ref from rofr_notices union select competing_ref from rofr_notices)
      )
      select n.*, e.customer_code,
        e.stop_time as existing_stop,
        c.start_time as competing_start, c.time_queued as competing_queued, c.bid_price as competing_price, c.price_units,
        datesub('month', c.start_time, c.stop_time) as competing_months,
        c.ever_granted is true as competing_granted,
        least(c.accepted_at, c.confirmed_at) as competing_granted_at,
        r.assignment_ref as renewal_ref, r.time_queued as renewal_queued, r.start_time as renewal_start, r.stop_time as renewal_stop,
        datesub('month', r.start_time, r.stop_time) as renewal_months,
        case when r.price_units is not distinct from c.price_units then r.bid_price end as renewal_price
      from rofr_notices n left join named e on e.assignment_ref = n.existing_ref
      left join named c on c.assignment_ref = n.competing_ref left join renewals r on r.related_ref = n.existing_ref

rules:
  - id: rofr.answer-in-time
    title: A customer answers the notice of a competing request within 30 days, or forfeits its rollover rights
    source: {document: practices, section: "1.2.2"}
    force: may
    for_each: rollover_contest
    optional: [intent_emailed_at, forfeited_at]
    reading: An email, a renewal request or word that it forfeits is an answer. Silence is lawful but costs the rights.
    when: notified_at is not null
    deadline:
      due: deadline(notified_at, rofr_response_time)
      met_at: least(intent_emailed_at, renewal_queued, forfeited_at)
    rests_on:
      - {rows: requests, party: customer_code, gap_if: existing_stop is null, then: not_judged}
      - {column: rofr_notices.intent_emailed_at, then: not_judged}
    message: >-
      The holder of {{ existing_ref }} was notified of competing request {{ competing_ref }} {{ notified_at }}, and had
      not answered by {{ due }}. Its rollover rights are forfeit.
    expected: an answer by {{ due }}
    actual: "{{ met_at or 'none' }}"

  - id: rofr.no-renewal-once-forfeit
    title: Rollover rights that were forfeit are not exercised
    source: {document: practices, section: "1.2.2"}
    for_each: rollover_contest
    optional: [intent_emailed_at, forfeited_at]
    needs: [requests.request_type, requests.related_ref, requests.time_queued]
    let:
      lapsed_at: least(deadline(notified_at, rofr_response_time), forfeited_at)
      exercised_at: least(intent_emailed_at, renewal_queued)
    when: renewal_ref is not null and lapsed_at is not null
    require: exercised_at <= lapsed_at
    review_if:
      - when: forfeited_at is null and exercised_at::date = lapsed_at::date
        because: the 30 days may be counted in whole days
    rests_on:
      - rofr_notices.intent_emailed_at
      - {rows: requests, party: customer_code}
    message: >-
      Renewal {{ renewal_ref }} rolls over {{ existing_ref }}, whose rights were forfeit {{ lapsed_at }}. The customer
      first acted {{ exercised_at }}.
    expected: by {{ lapsed_at }}
    actual: "{{ exercised_at }}"

  - id: rofr.renewal-matches
    title: A rollover runs five years or more, and matches the competing request's term and price
    source: {document: practices, section: "1.2.2"}
    for_each: rollover_contest
    needs: [requests.request_type, requests.related_ref]
    yields_to: [rofr.no-renewal-once-forfeit]
    reading: Prices are compared where both requests give one in the same units.
    let:
      months_due: greatest(competing_months, datesub('month', renewal_start, deadline(renewal_start, rofr_shortest_term)))
    when: renewal_ref is not null and (renewal_queued < competing_queued) is not true
    require: renewal_months >= months_due and renewal_months >= competing_months and (renewal_price < competing_price) is not true
    rests_on:
      - column: requests.time_queued
        when: within_day_of(renewal_queued, competing_queued)
    message: >-
      Renewal {{ renewal_ref }} of {{ existing_ref }} runs {{ renewal_months }} months{% if renewal_price %} at a price
      of {{ renewal_price }}{% endif %}, and does not meet competing request {{ competing_ref }}.
    expected: "at least {{ months_due }} months{% if competing_price %} at {{ competing_price }} {{ price_units or '' }}{% endif %}"
    actual: "{{ renewal_months }} months{% if renewal_price %} at {{ renewal_price }} {{ price_units or '' }}{% endif %}"

  - id: rofr.request-competes
    title: A competing request starts after the existing service ends
    source: {document: practices, section: "1.2.2"}
    party: provider
    for_each: rollover_contest
    needs: [requests]
    when: notified_at is not null
    require: competing_start >= existing_stop
    rests_on: []
    message: >-
      The holder of {{ existing_ref }}, which ends {{ existing_stop }}, was made to defend its rights against
      {{ competing_ref }}, which starts before then.
    expected: a start from {{ existing_stop }}
    actual: "{{ competing_start }}"

  - id: rofr.notice-given
    title: PJM notifies the existing customer before it grants a competing request
    source: {document: practices, section: "1.2.2"}
    party: provider
    for_each: rollover_contest
    needs: [requests]
    when: competing_granted
    require: notified_at is not null and (competing_granted_at < notified_at) is not true
    rests_on: []
    message: >-
      Competing request {{ competing_ref }} was granted before the holder of {{ existing_ref }} had been notified.
    expected: notice first
    actual: "{{ notified_at or 'no notice' }}"

  - id: rofr.competitor-waits
    title: A competing request is granted only once the rollover rights have lapsed
    source: {document: practices, section: "1.2.3"}
    also: ["1.2.2"]
    party: provider
    force: may
    for_each: rollover_contest
    optional: [intent_emailed_at, forfeited_at]
    needs: [requests]
    yields_to: [rofr.notice-given]
    reading: A study may have found room for both, so this is a review.
    let:
      lapsed_at: least(deadline(notified_at, rofr_response_time), forfeited_at)
      exercised: (least(intent_emailed_at, renewal_queued) <= lapsed_at) is true
    when: competing_granted
    require: not exercised and coalesce(competing_granted_at, as_of) >= lapsed_at
    message: >-
      Competing request {{ competing_ref }} was granted though the holder of {{ existing_ref }}
      {% if exercised %}exercised its rollover rights{% else %}had until {{ lapsed_at }} to answer{% endif %}.
    expected: no grant while the rights stand
    actual: granted

unchecked:
  - source: {document: practices, section: "1.2.2"}
    clause: A request competes when it cannot be accommodated without a System Impact Study, and the shorter service must defend.
    reason: That is PJM's engineering judgement. The table of notices is taken to list the contests that it found.
