version: 1
functions:
  - name: time_to_confirm
    about: The span that a customer has to answer an offer, which is shorter for hourly service queued at short notice.
    arguments: [queued, start, family, increment]
    sql: >-
      case when short_notice_timing('CONFIRMATION', increment, family).notice is null
        or queued < deadline(start, short_notice_timing('CONFIRMATION', increment, family).notice)
      then service_timing('CONFIRMATION', increment, family)
      when queued is not null then short_notice_timing('CONFIRMATION', increment, family).time_allowed end

rules:
  - id: timing.provider-response
    title: PJM answers a request within its response time
    source: {document: practices, section: "1.6"}
    party: provider
    for_each: request
    optional: [decided_at, studied_at, accepted_at, confirmed_at, ended_at, preconfirmed]
    let:
      span: service_timing('PROVIDER_RESPONSE', service_increment, product)
      study_answers: product in ('FIRM', 'NETWORK_DESIGNATED')
      withdrawn_at: case when status = 'WITHDRAWN' then ended_at end
    when: >-
      new_request and span is not null and is_short_term(start_time, stop_time, product, service_increment)
      and not (status = 'STUDY' and study_answers and met_at is null)
    deadline:
      due: business_deadline(time_queued, span)
      met_at: least(decided_at, case when study_answers then studied_at end, withdrawn_at)
    reading: STUDY answers a firm request, as in section 1.11, but not a non-firm one. A withdrawal ends the wait.
    readings:
      - text: STUDY is no answer
        let: {study_answers: "false"}
    review_if:
      - when: confirmed_at is not null and accepted_at is null and preconfirmed is false
        because: the history lacks the acceptance, which may have come in time
    rests_on:
      - {rows: request_history, when: met_at is not null, from: time_queued, until: due, gap_if: not history_is_whole}
      # A late confirmation or withdrawal does not even suggest that the answer was late.
      - rows: request_history
        when: (met_at in (confirmed_at, withdrawn_at)) is true
        from: time_queued
        until: due
        gap_if: not history_is_whole
        then: not_judged
      - {column: requests.preconfirmed, when: confirmed_at is not null and accepted_at is null}
    unjudged_if:
      - {when: "met_at is null and status not in ('QUEUED', 'RECEIVED', 'STUDY')", for_want_of: request_history}
    message: >-
      Request {{ assignment_ref }}, for {{ service_increment | words }} {{ product | words }} service, was queued
      {{ time_queued }}. PJM's answer was due {{ due }} ({{ span }}).
      {% if met_at and met_at > due %}The request waited until {{ met_at }}, {{ met_at - due }} longer.
      {%- elif status == 'STUDY' or met_at %}It had only been put in STUDY by then.
      {%- else %}It has had none.{% endif %}
    expected: "by {{ due }}"
    actual: "{{ met_at or 'no answer' }}"

  - id: timing.customer-confirmation
    title: A customer confirms within the confirmation time
    source: {document: practices, section: "1.6"}
    also: ["1.12.4"]
    for_each: request
    optional: [preconfirmed, time_queued]
    let:
      offered_at: case when rebid_at < coalesce(confirmed_at, 'infinity') then last_offered_at else accepted_at end
      span: time_to_confirm(time_queued, start_time, product, service_increment)
      noon: >-
        case when sold_by_pjm and product in ('FIRM', 'NETWORK_DESIGNATED')
        then deadline(start_time, firm_confirmation_cutoff) end
      cutoff: case when offered_at > noon then start_time else noon end
    when: >-
      preconfirmed is not true and service_timing('CONFIRMATION', service_increment, product) is not null
      and is_short_term(start_time, stop_time, product, service_increment)
      and (confirmed_at is not null or (status in ('ACCEPTED', 'COUNTEROFFER', 'CONFIRMED') and ended_at is null))
    deadline:
      due: least(deadline(offered_at, span), cutoff)
      met_at: confirmed_at
    reading: >-
      Firm service is confirmed by the earlier of 15 days and noon on the day before service. Where PJM accepted it
      after that noon, the start of service stands in, and noon does not bind a resale. After a rebid the time runs from
      the last offer. An offer that was withdrawn or retracted unconfirmed broke no rule.
    readings:
      - text: noon binds even a request that was accepted after noon
        let: {cutoff: noon}
    rests_on:
      - {rows: request_history, when: met_at is not null, from: offered_at, until: due, gap_if: not history_is_whole}
      - {column: requests.preconfirmed, could_be: [{preconfirmed: "true"}]}
    unjudged_if:
      - {when: offered_at is null or (status = 'CONFIRMED' and confirmed_at is null), for_want_of: request_history}
    message: >-
      Request {{ assignment_ref }}, for {{ service_increment | words }} {{ product | words }} service starting
      {{ start_time }}, was offered {{ offered_at }} and was to be confirmed by {{ due }}.
      {% if not met_at %}It is still open.{% elif met_at > due %}It was confirmed {{ met_at }}, {{ met_at - due }} late.
      {%- else %}It was confirmed {{ met_at }}.{% endif %}
    expected: "by {{ due }}"
    actual: "{{ met_at or 'not confirmed' }}"

  - id: timing.confirmed-before-start
    title: A request that is not Pre-Confirmed is confirmed before its service starts
    source: {document: practices, section: "1.6"}
    force: may
    for_each: request
    optional: [confirmed_at]
    yields_to: [timing.latest-request, timing.customer-confirmation, timing.provider-response]
    when: >-
      new_request and preconfirmed is false and not is_long_term(start_time, stop_time)
      and (confirmed_at is not null or status in ('ACCEPTED', 'COUNTEROFFER', 'CONFIRMED'))
    require: coalesce(confirmed_at, as_of) <= start_time
    rests_on:
      - {rows: request_history, when: confirmed_at is not null, at: start_time, gap_if: not history_is_whole, then: not_judged}
    unjudged_if: [{when: status = 'CONFIRMED' and confirmed_at is null, for_want_of: request_history}]
    reading: >-
      PJM may close such requests a little early to this end. It does not say by how much. An offer that is still open
      at the start is reported even where no history gives its confirmation time.
    message: >-
      Request {{ assignment_ref }} was not Pre-Confirmed, and
      {% if confirmed_at %}was confirmed {{ confirmed_at }}, {{ confirmed_at - start_time }} after its service began.
      {%- else %}its status is still {{ status }}, though its service was to begin {{ start_time }}.{% endif %}
    expected: "by {{ start_time }}"
    actual: "{{ confirmed_at or 'not confirmed' }}"

  - id: timing.not-retracted-early
    title: PJM retracts an offer only once the time to confirm it has run out
    source: {document: practices, section: "1.6"}
    party: provider
    for_each: request
    optional: [time_queued]
    yields_to: [timing.only-spot-in-is-released]
    let:
      offered_at: case when rebid_at is not null then last_offered_at else accepted_at end
      noon: case when product in ('FIRM', 'NETWORK_DESIGNATED') then deadline(start_time, firm_confirmation_cutoff) end
      lapses: >-
        earlier(deadline(offered_at, time_to_confirm(time_queued, start_time, product, service_increment)),
          case when offered_at <= noon then noon else start_time end)
    when: >-
      status = 'RETRACTED' and sold_by_pjm and service_timing('CONFIRMATION', service_increment, product) is not null
      and is_short_term(start_time, stop_time, product, service_increment)
      and not (product = 'SPOT_IN' and confirmed_at is not null)
    require: ended_at >= lapses and (confirmed_at <= lapses) is not true
    reading: >-
      The time to confirm is the customer's to use, up to the start of service, and what it confirmed in that time is no
      longer an offer. Confirmed SPOT_IN is taken back under section 1.10.2.
    readings:
      - text: noon binds even a request that was accepted after noon
        require: ended_at >= least(lapses, noon) and (confirmed_at <= least(lapses, noon)) is not true
    rests_on:
      - {rows: request_history, from: time_queued, until: ended_at, gap_if: not history_is_whole}
    unjudged_if: [{when: offered_at is null or ended_at is null, for_want_of: request_history}]
    message: >-
      Request {{ assignment_ref }} was offered {{ offered_at }}, and its customer had until {{ lapses }} to confirm it.
      {% if confirmed_at %}It was confirmed {{ confirmed_at }}, yet{% else %}However,{% endif %} PJM retracted it {{ ended_at }}.
    expected: "{% if confirmed_at %}no retraction{% else %}no retraction before {{ lapses }}{% endif %}"
    actual: "{{ ended_at }}"
