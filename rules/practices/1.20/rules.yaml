version: 1
parameters:
  - name: prompt_report_time
    about: How soon after its submission an error counts as reported promptly.
    type: span
    basis: The section says only that the report is prompt. Set your own measure.
    confirmed: false
    value: 24 hours after

functions:
  - name: lasts_a_year
    about: Whether service is long-term, by its increment or by its dates.
    arguments: [increment, start, stop]
    sql: increment is not distinct from 'YEARLY' or is_long_term(start, stop)

facts:
  - name: ended_request
    about: A request to PJM that was withdrawn or annulled.
    extends: request
    occurred_at: coalesce(ended_at, time_queued, start_time)
    fields:
      long_term: Whether it lasts a year or more.
      coordinated: Whether it is in a Coordinated Group.
      preempted: Whether it is on record as a Defender.
      terminated: Whether it is among the early terminations.
      annulment_asked: {about: Whether its customer asked for an annulment., needs: [annulment_requests]}
    sql: |
      select *, lasts_a_year(service_increment, start_time, stop_time) as long_term,
        assignment_ref in (select assignment_ref from coordinated_requests where provider_code = 'PJM') as coordinated,
        assignment_ref in (select defender_ref from preemptions) as preempted,
        assignment_ref in (select assignment_ref from terminations) as terminated,
        assignment_ref in (select assignment_ref from annulment_requests) as annulment_asked
      from request where sold_by_pjm and status in ('WITHDRAWN', 'ANNULLED')

  - name: granted_annulment
    about: A customer's request for an annulment, where the reservation was then annulled.
    base: annulment_requests
    needs: [requests]
    key: [assignment_ref, annulment_requested_at]
    subject: assignment_ref
    occurred_at: annulment_requested_at
    parties: {customer: customer_code}
    fields:
      unconfirmed: Whether its history shows that it was not yet CONFIRMED when the customer asked.
      history_is_whole: Whether that history begins with QUEUED.
    sql: |
      select a.*, customer_code, time_queued, history_is_whole,
        has_history and (confirmed_at <= annulment_requested_at) is not true as unconfirmed
      from annulment_requests a join ended_request using (assignment_ref) where status = 'ANNULLED' and not coordinated

  - name: termination
    about: An early termination, with the service that it ended.
    base: terminations
    key: [assignment_ref]
    subject: assignment_ref
    occurred_at: terminated_at
    parties: {customer: customer_code}
    fields:
      long_term: {about: Whether the service was for a year or more., needs: [requests]}
    sql: |
      select t.*, customer_code, lasts_a_year(service_increment, start_time, stop_time) as long_term
      from terminations t left join request using (assignment_ref)

rules:
  - id: withdrawal.not-preconfirmed
    title: A Pre-Confirmed request is not withdrawn
    source: {document: practices, section: "1.20"}
    for_each: ended_request
    when: status = 'WITHDRAWN'
    require: not preconfirmed
    rests_on: []
    review_if:
      - {when: long_term, because: PJM itself withdraws a long-term request whose customer does not sign a study agreement}
    message: Request {{ assignment_ref }} is Pre-Confirmed, and was withdrawn.
    expected: no withdrawal
    actual: WITHDRAWN

  - id: withdrawal.before-confirmation
    title: A request is withdrawn instead of being confirmed, and not after
    source: {document: practices, section: "1.20"}
    for_each: ended_request
    yields_to: [withdrawal.not-preconfirmed]
    when: status = 'WITHDRAWN'
    require: confirmed_at is null
    rests_on: [{rows: request_history, when: "false"}]
    unjudged_if: [{when: confirmed_at is null and not history_is_whole, for_want_of: request_history}]
    message: Request {{ assignment_ref }} was confirmed {{ confirmed_at }}, and was withdrawn all the same.
    expected: no withdrawal once confirmed
    actual: WITHDRAWN

  - id: annulment.only-preconfirmed
    title: Only a Pre-Confirmed reservation is annulled
    source: {document: practices, section: "1.20"}
    party: provider
    for_each: ended_request
    optional: [request_type]
    reading: Other sections annul unused SPOT_IN and Coordinated Requests, Pre-Confirmed or not.
    when: status = 'ANNULLED' and product <> 'SPOT_IN' and not coordinated and not terminated
    require: preconfirmed
    review_if:
      - {when: long_term, because: long-term service may be ended by agreement}
      - resource_undesignated
      - when: preempted or request_type is not distinct from 'CONSOLIDATION'
        because: PJM may annul reservations to set right the effects of a preemption
    rests_on:
      - {rows: coordinated_requests, when: "service_increment in ('MONTHLY', 'YEARLY')"}
      # Only a Defender that had been granted service before it was annulled can have been preempted.
      - {rows: preemptions, when: granted_at is not null or not history_is_whole, at: "coalesce(ended_at, start_time)"}
      - requests.request_type
    message: Request {{ assignment_ref }} was annulled, though it was not Pre-Confirmed.
    expected: no annulment
    actual: ANNULLED

  - id: annulment.asked-for
    title: An annulment follows the customer's request
    source: {document: practices, section: "1.20"}
    party: provider
    force: may
    for_each: ended_request
    yields_to: [annulment.only-preconfirmed]
    reading: PJM may also annul service to set right a preemption or an oversold resale, so this is a review.
    when: status = 'ANNULLED' and product <> 'SPOT_IN' and not coordinated and not terminated
    require: annulment_asked
    rests_on: [{rows: annulment_requests, then: not_judged}]
    message: Reservation {{ assignment_ref }} was annulled, and no request for that is on file.
    expected: an annulment request
    actual: none

  - id: annulment.request-complete
    title: An annulment is asked for on OASIS, with a reason, for a confirmed reservation
    source: {document: practices, section: "1.20"}
    for_each: granted_annulment
    optional: [on_oasis]
    require: annulment_reason is not null and on_oasis is not false and not unconfirmed
    rests_on:
      - rows: request_history
        when: annulment_reason is not null and on_oasis is not false
        from: time_queued
        until: annulment_requested_at
        gap_if: not history_is_whole
        then: not_judged
    message: >-
      The annulment of {{ assignment_ref }} was asked for
      {{ 'with no reason' if not annulment_reason else 'before it was confirmed' if unconfirmed else 'outside OASIS' }},
      and was granted.
    expected: a request on OASIS, with a reason, once confirmed
    actual: "{{ 'with no reason' if not annulment_reason else 'before it was confirmed' if unconfirmed else 'outside OASIS' }}"

  - id: annulment.reported-promptly
    title: The error behind an annulment is reported promptly
    source: {document: practices, section: "1.20"}
    force: may
    for_each: granted_annulment
    needs: [requests.time_queued]
    let:
      due: deadline(time_queued, prompt_report_time)
    require: annulment_requested_at <= due
    message: >-
      The annulment of {{ assignment_ref }} was asked for {{ annulment_requested_at - time_queued }} after it was queued.
    expected: by {{ due }}
    actual: "{{ annulment_requested_at }}"

  - id: termination.long-term-by-agreement
    title: Only long-term service ends early, by mutual agreement and where its service agreement allows
    source: {document: practices, section: "1.20"}
    party: provider
    for_each: termination
    optional: [long_term, mutually_agreed, agreement_permits]
    let:
      fault: >-
        case when not long_term then 'it is short-term service' when not mutually_agreed then 'the two sides did not agree'
        else 'its service agreement does not allow that' end
    require: long_term and mutually_agreed and agreement_permits
    rests_on: []
    message: Reservation {{ assignment_ref }} was terminated early {{ terminated_at }}, though {{ fault }}.
    expected: service to its end
    actual: terminated

unchecked:
  - source: {document: practices, section: "1.20"}
    clause: >-
      PJM decides annulments and terminations case by case and without discrimination, for an inadvertent error and a
      reason on its current list, with a replacement named where there is one.
    reason: These are matters of intent and discretion, and the list of reasons changes without notice.
