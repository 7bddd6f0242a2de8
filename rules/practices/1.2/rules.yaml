version: 1
groups:
  - name: valid_long_term_request
    about: What a long-term request must be before it has a place in the queue.
    rules: [long-term.one-year, long-term.first-of-month, long-term.notice, renewal.*]
    by: assignment_ref
    where: status = 'REFUSED'
    as_if: {pending_or_ever_granted: true}

rules:
  - id: long-term.one-year
    title: Yearly firm service lasts a year or more
    source: {document: practices, section: "1.2"}
    for_each: long_term_request
    optional: [request_type, original_start_time]
    when: pending_or_ever_granted and request_type is distinct from 'REDIRECT' and original_start_time is null
    require: is_long_term(start_time, stop_time)
    reading: A redirect may run for what is left of its parent. A deferred term is judged under section 1.2.4.
    rests_on:
      - {column: requests.original_start_time, when: "status not in ('QUEUED', 'RECEIVED')"}
      - {column: requests.request_type, when: related_ref is not null}
    message: "Request {{ assignment_ref }} is yearly, but runs from {{ start_time }} to {{ stop_time }}, which is less than a year."
    expected: a year or more
    actual: "{{ stop_time - start_time }}"

  - id: long-term.first-of-month
    title: Long-term firm service starts on the first day of a month
    source: {document: practices, section: "1.2"}
    for_each: long_term_request
    when: pending_or_ever_granted
    require: deadline(asked_start, 'start of day') = deadline(asked_start, 'start of month')
    rests_on:
      - {column: requests.original_start_time, when: "status not in ('QUEUED', 'RECEIVED')"}
      - {column: requests.request_type, when: related_ref is not null}
    message: "Long-term request {{ assignment_ref }} starts {{ asked_start }}, not on the first day of a month."
    expected: the first day of a month
    actual: "{{ asked_start | day }}"

  - id: long-term.notice
    title: A long-term firm request is queued 60 days before the month in which it starts
    source: {document: practices, section: "1.2"}
    for_each: long_term_request
    optional: [request_type]
    let:
      closes: deadline(asked_start, long_term_notice)
    when: pending_or_ever_granted and request_type is distinct from 'RENEWAL'
    require: time_queued <= closes
    reading: The days count back from 00:00 on the first of the month. A renewal has its own, earlier deadline.
    readings:
      - text: any time on the last day will do
        require: time_queued < deadline(closes, '24:00')
    rests_on:
      - {column: requests.request_type, when: related_ref is not null}
    message: >-
      Long-term request {{ assignment_ref }}, starting {{ asked_start | day }}, was queued {{ time_queued }},
      {{ time_queued - closes }} after the deadline ({{ long_term_notice }}).
    expected: "by {{ closes }}"
    actual: "{{ time_queued }}"

  - id: long-term.provider-response
    title: PJM answers a long-term firm request within 30 days
    source: {document: practices, section: "1.2"}
    party: provider
    for_each: long_term_request
    optional: [responded_at, ended_at, study_tendered_at, application_completed_at]
    let:
      received_at: coalesce(application_completed_at, time_queued)
    when: met_at is not null or status in ('QUEUED', 'RECEIVED') or not has_history
    deadline:
      due: deadline(received_at, long_term_response_time)
      met_at: least(responded_at, study_tendered_at, case when status = 'WITHDRAWN' then ended_at end)
    reading: >-
      STUDY is taken as the tender of a study agreement. The application is taken as complete when it is queued, unless
      application_completed_at says otherwise.
    readings:
      - text: the last day runs to midnight
        let: {due: "deadline(deadline(received_at, long_term_response_time), '24:00')"}
    rests_on:
      - {rows: request_history, when: met_at is not null, gap_if: not history_is_whole}
      - {column: requests.application_completed_at, when: "status <> 'QUEUED'"}
      - {column: requests.study_tendered_at, when: "status <> 'QUEUED'"}
    unjudged_if: [{when: "met_at is null and status not in ('QUEUED', 'RECEIVED')", for_want_of: request_history}]
    message: >-
      PJM had long-term request {{ assignment_ref }} from {{ received_at }}, and its answer was due {{ due }}.
      {% if met_at %}The request waited until {{ met_at }}, {{ met_at - due }} longer.{% else %}It has had none.{% endif %}
    expected: "by {{ due }}"
    actual: "{{ met_at or 'no answer' }}"

  - id: long-term.study-agreement
    title: A customer executes a tendered study agreement within 15 days
    source: {document: practices, section: "1.2"}
    for_each: long_term_request
    optional: [study_tendered_at, studied_at]
    let:
      tendered_at: coalesce(study_tendered_at, studied_at)
    when: pending_or_ever_granted and tendered_at is not null
    deadline:
      due: deadline(tendered_at, study_agreement_time)
      met_at: study_executed_at
    reading: A request that PJM ended for want of the agreement broke no rule.
    readings:
      - text: the last day runs to midnight
        let: {due: "deadline(deadline(tendered_at, study_agreement_time), '24:00')"}
    review_if:
      - when: study_tendered_at is null
        because: the time of the tender is taken from the STUDY status
    rests_on: [{rows: request_history, when: study_tendered_at is null, gap_if: not history_is_whole}]
    message: >-
      The study agreement for request {{ assignment_ref }} was tendered {{ tendered_at }} and was to be executed by
      {{ due }}. {% if met_at %}It was executed {{ met_at - due }} late{% else %}It has not been{% endif %}, and the
      request still stands.
    expected: "by {{ due }}"
    actual: "{{ met_at or 'not executed' }}"

  - id: long-term.confirmation
    title: A customer confirms or withdraws an accepted long-term firm request
    source: {document: practices, section: "1.2"}
    force: may
    for_each: long_term_request
    optional: [preconfirmed]
    when: >-
      accepted_at is not null and preconfirmed is not true
      and (confirmed_at is not null or (status in ('ACCEPTED', 'COUNTEROFFER') and ended_at is null))
    deadline:
      due: later(start_time, deadline(accepted_at, study_agreement_time))
      met_at: confirmed_at
    reading: >-
      The section gives no time for this, so delay is only ever a review. It is reported once the 15 days that the section
      allows for a study agreement have passed.
    readings:
      - text: the 15 days run whether or not service has started
        let: {due: "deadline(accepted_at, study_agreement_time)"}
    message: >-
      Long-term request {{ assignment_ref }}, starting {{ start_time | day }}, was accepted {{ accepted_at }} and
      {% if met_at %}confirmed {{ met_at - accepted_at }} later{% else %}has been neither confirmed nor withdrawn{% endif %}.
    expected: "by {{ due }} at the latest"
    actual: "{{ met_at or 'not confirmed' }}"

  - id: long-term.queue-order
    title: Long-term firm requests are served in queue order, whatever their duration
    source: {document: practices, section: "1.2.3"}
    also: ["1.2", "1.6"]
    party: provider
    for_each: refused_long_term_request
    optional: [decided_at, refusal_reason]
    when: meets('valid_long_term_request', assignment_ref) is true and refusal_reason is null
    require: granted_queued_at is null or granted_queued_at <= time_queued
    reading: >-
      A request that was late or ill-formed, or was refused for a stated reason or before the other was queued, was not
      overtaken.
    review_if:
      - when: decided_at is null
        because: it may have been refused before the later request was queued
      - when: overtaken_at <= deadline(time_queued, service_timing('SIMULTANEOUS', 'YEARLY', product))
        because: the two may count as simultaneous, as section 1.6 gives yearly requests a window but not its start
    rests_on:
      - requests.refusal_reason
      - requests.request_type
      - column: requests.time_queued
        when: >-
          is_midnight(time_queued) and (within_day_of(overtaken_at, decided_at)
            or overtaken_at <= deadline(last_second(time_queued), service_timing('SIMULTANEOUS', 'YEARLY', product)))
    message: >-
      Long-term request {{ assignment_ref }}, queued {{ time_queued }}, was refused. Request {{ overtaken_by }}, queued
      {{ overtaken_at }}, was granted {{ overtaken_mw }} MW on the same path over the whole of its term.
    expected: "{{ assignment_ref }} served first"
    actual: "{{ overtaken_by }} served"

  - id: long-term.deferral-keeps-term
    title: A deferral keeps the minimum term and the rollover rights
    source: {document: practices, section: "1.2.4"}
    party: provider
    for_each: deferral
    let:
      least_stop: >-
        case when first_stop >= deadline(first_start, rollover_term) then deadline(start_time, rollover_term)
        else deadline(start_time, long_term_length) end
    when: pending_or_ever_granted and is_long_term(first_start, first_stop) is true
    require: stop_time >= least_stop
    rests_on: [{column: requests.original_stop_time, when: original_start_time is not null}]
    message: >-
      Reservation {{ assignment_ref }} was deferred from {{ first_start | day }} to {{ start_time | day }}. It now ends
      {{ stop_time | day }}, short of the term that it had qualified for.
    expected: "a stop on or after {{ least_stop | day }}"
    actual: "{{ stop_time | day }}"

unchecked:
  - source: {document: practices, section: "1.2.1"}
    clause: Eligible service has rollover rights by default, and a customer gives them up only by not renewing.
    reason: It grants a right and asks for no act. Renewals are checked against it.
  - source: {document: practices, section: "1.2.4"}
    clause: PJM defers the start, unprompted, when studies, agreements or unforeseen events get in the way of it.
    reason: Whether they do is PJM's judgement. The term of a deferred reservation is checked.
