version: 1
facts:
  - name: rebid
    about: One rebid on a request, with the seller's moves before and after it.
    extends: request
    needs: [request_history]
    key: [assignment_ref, rebid_made_at]
    occurred_at: rebid_made_at
    fields:
      rebid_made_at: When the customer rebid.
      countered_at: When the seller had last accepted or counteroffered.
      answered_at: When the request next took a status other than REBID.
    sql: |
      select * from request join (
        select assignment_ref, time_of_update as rebid_made_at,
          max(time_of_update) filter (status in ('ACCEPTED', 'COUNTEROFFER')) over (own order by time_of_update) as countered_at,
          min(time_of_update) filter (status not in ('QUEUED', 'RECEIVED', 'REBID')) over (own order by time_of_update desc)
            as answered_at
        from request_history semi join (from request_history where status = 'REBID') using (assignment_ref)
        window own as (partition by assignment_ref) qualify status = 'REBID'
      ) using (assignment_ref)

rules:
  - id: timing.reseller-response
    title: A Reseller answers a request for resale within the provider's response time
    source: {document: practices, section: "1.12.4"}
    also: ["1.6"]
    party: seller
    force: may
    for_each: request
    optional: [decided_at, ended_at, request_type, resale_venue]
    let:
      span: service_timing('PROVIDER_RESPONSE', service_increment, product)
    when: >-
      not sold_by_pjm and coalesce(request_type, 'RESALE') = 'RESALE' and resale_venue is distinct from 'OFF_OASIS'
      and span is not null
    deadline:
      due: business_deadline(time_queued, span)
      met_at: least(decided_at, case when status = 'WITHDRAWN' then ended_at end)
    reading: >-
      The Reseller answers by the deadlines of section 1.6, whose only time for a first answer is headed as the
      provider's. So a late answer is a review. A resale agreed off OASIS is posted by the Reseller, and awaits no answer.
    rests_on:
      - rows: request_history
        when: met_at is not null
        from: time_queued
        until: due
        gap_if: not history_is_whole
        then: not_judged
    unjudged_if:
      - {when: "met_at is null and status not in ('QUEUED', 'RECEIVED', 'STUDY')", for_want_of: request_history}
    message: >-
      Resale {{ assignment_ref }} was queued {{ time_queued }}, and the Reseller's answer was due {{ due }} ({{ span }}).
      {% if met_at %}The request waited until {{ met_at }}, {{ met_at - due }} longer.{% else %}None has come.{% endif %}
    expected: "by {{ due }}"
    actual: "{{ met_at or 'no answer' }}"

  - id: timing.rebid-in-time
    title: An Assignee that rebids does so within the confirmation time
    source: {document: practices, section: "1.12.4"}
    also: ["1.6"]
    force: may
    for_each: rebid
    let:
      span: time_to_confirm(time_queued, start_time, product, service_increment)
      due: deadline(countered_at, span)
    when: not sold_by_pjm and span is not null
    require: rebid_made_at <= due
    reading: Each side answers by the deadlines of section 1.6, which time a confirmation and not a rebid. So this is a review.
    rests_on:
      - {rows: request_history, from: countered_at, until: rebid_made_at, gap_if: not history_is_whole}
    unjudged_if: [{when: countered_at is null, for_want_of: request_history}]
    message: >-
      Resale {{ assignment_ref }} was offered {{ countered_at }} and rebid {{ rebid_made_at }},
      {{ rebid_made_at - due }} after the time to answer had run out.
    expected: "by {{ due }}"
    actual: "{{ rebid_made_at }}"

  - id: timing.rebid-response
    title: A Reseller answers a rebid within its response time
    source: {document: practices, section: "1.6"}
    also: ["1.12.4"]
    party: seller
    for_each: rebid
    optional: [time_queued]
    let:
      usual: service_timing('REBID_RESPONSE', service_increment, product)
      notice: deadline(start_time, short_notice_timing('REBID_RESPONSE', service_increment, product).notice)
      span: >-
        case when time_queued > notice
        then short_notice_timing('REBID_RESPONSE', service_increment, product).time_allowed else usual end
    when: not sold_by_pjm and usual is not null
    deadline:
      due: >-
        least(deadline(rebid_made_at, span),
          business_deadline(rebid_made_at, service_timing('PROVIDER_RESPONSE', service_increment, product)),
          case when start_time > rebid_made_at then start_time end)
      met_at: answered_at
    reading: The provider's response time, which caps the Reseller's, also runs from the rebid.
    rests_on:
      - {rows: request_history, when: met_at is not null, from: rebid_made_at, until: due, gap_if: not history_is_whole}
      - {column: requests.ts_subclass, when: "false"}  # SPOT_IN is not resold
    unjudged_if: [{when: answered_at is null and status <> 'REBID', for_want_of: request_history}]
    message: >-
      Resale {{ assignment_ref }} was rebid {{ rebid_made_at }}, and the Reseller's answer was due {{ due }}.
      {% if met_at %}It came {{ met_at }}, {{ met_at - due }} late.{% else %}None has come.{% endif %}
    expected: "by {{ due }}"
    actual: "{{ met_at or 'no answer' }}"
