# Service that PJM took away, where the preemptions do not say to whom.
version: 1
facts:
  - name: service_loss
    about: >-
      A request that was SUPERSEDED or DISPLACED, or a reservation whose history shows its MW reduced, with no row in the
      preemptions for that. SPOT_IN that was released is left out.
    base: requests
    key: [assignment_ref, preempted_at]
    subject: assignment_ref
    occurred_at: preempted_at
    parties: {customer: customer_code}
    fields:
      preempted_at: When it lost the service, by its history or else by its last update.
      dated: Whether either gives that time.
      ended_at: When its history shows it ended.
      ended: True if it was SUPERSEDED or DISPLACED then, and false if it was only reduced.
      kind: "The kind of service: see the function preemption_kind."
      status_before: Whether it was ACCEPTED or CONFIRMED then. ACCEPTED where that is not known.
      long_term: Whether it lasts a year or more.
      coordinated: Whether it is in a Coordinated Group.
    sql: |
      select *, coalesce(status_at(preempted_at, confirmed_at, accepted_at), if(preconfirmed, 'CONFIRMED', 'ACCEPTED')) as status_before
      from contender join (
        select assignment_ref, effective_at as preempted_at, bool_or(cause = 'PREEMPTION') as ended, bool_or(dated) as dated
        from holding where cause in ('PREEMPTION', 'REDUCTION') group by all) using (assignment_ref)
      where sold_by_pjm and if(ended, assignment_ref not in (select defender_ref from preemptions), confirmed_at < preempted_at)

reasons:
  - name: reduced_for_another_cause
    when: not ended
    because: the customer may have asked for the reduction, or passed the capacity on

rules:
  - id: preemption.taken-by-cut-off
    title: Short-term service is not superseded, displaced or reduced after its cut-off
    source: {document: practices, section: "1.4.1"}
    also: ["1.3"]
    cite: case when ts_class = 'FIRM' then '1.3' else '1.4.1' end
    party: provider
    for_each: service_loss
    reading: >-
      Only preemption supersedes a request, so the time of that status is the time of the preemption. Confirmed monthly
      firm service yields only to long-term requests, so its cut-off is two months before it starts. Reductions of
      Coordinated Requests are judged under section 1.22, and displaced non-firm service under section 1.16.
    let:
      contest: >-
        case when kind = 'MONTHLY_FIRM' and status_before = 'CONFIRMED' then 'LONG_TERM'
        when ts_class = 'FIRM' then 'FIRM' else 'NON_FIRM' end
      cut_off: deadline(start_time, preemption_cut_off)
    when: not long_term and (ended or not coordinated) and not (contest = 'NON_FIRM' and status = 'DISPLACED')
    require: preempted_at <= cut_off
    review_if:
      - reduced_for_another_cause
      - within_the_last_day
      - {when: ended_at is null and ended, because: "the time is that of its last update, which may have come later"}
    unjudged_if: [{when: not dated, for_want_of: request_history}]
    rests_on: []
    message: >-
      {{ assignment_ref }}, which starts {{ start_time }}, was {{ status | words if ended else 'reduced' }}
      {{ preempted_at }}, {{ preempted_at - cut_off }} after the cut-off for preemption.
    expected: by {{ cut_off }}
    actual: "{{ preempted_at }}"

  - id: preemption.taken-by-right
    title: Firm and network service is taken away only where some Challenger could preempt it
    source: {document: practices, section: "1.3"}
    also: ["1.5.2"]
    cite: case when ts_class = 'FIRM' then '1.3' else '1.5.2' end
    party: provider
    for_each: service_loss
    yields_to: [preemption.taken-by-cut-off]
    reading: A Defender is set to SUPERSEDED, so no preemption explains firm service that is DISPLACED.
    let:
      displaced: ended and status = 'DISPLACED'
      open_to_preemption: >-
        preemption_right(kind, status_before, 'LONG_FIRM') <> 'NEVER' or preemption_right(kind, status_before, kind) <> 'NEVER'
    when: (ts_class = 'FIRM' or (kind = 'NETWORK' and not displaced)) and (ended or not (coordinated or long_term))
    require: open_to_preemption and not displaced
    review_if:
      - reduced_for_another_cause
      - when: >-
          not displaced and (arguable_preemption_right(kind, status_before, 'LONG_FIRM') <> 'NEVER'
          or arguable_preemption_right(kind, status_before, kind) <> 'NEVER')
        because: the text can also be read to let some Challengers preempt it
      - {when: long_term, because: it may have lost its rollover rights or been terminated by agreement}
    rests_on:
      - {column: requests.ts_subclass, when: kind = 'NETWORK'}
      - {rows: request_history, when: not displaced, gap_if: not history_is_whole}
    message: >-
      {{ assignment_ref }}, for {{ product | words }} service, was {{ status_before }} and was then
      {{ status | words if ended else 'reduced' }}.
      {% if displaced %}Firm service is not displaced, and a Defender is set to SUPERSEDED.
      {%- else %}No Challenger has the right to preempt it.{% endif %}
    expected: "{{ status_before }}"
    actual: "{{ status if ended else 'reduced' }}"
