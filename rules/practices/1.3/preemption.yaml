# Who may preempt firm service is in the decision table of section 1.4.1.
version: 1
reasons:
  - name: within_the_last_day
    when: contest = 'LONG_TERM' and preempted_at::date = cut_off::date
    because: two months may be counted in whole days

rules:
  - id: preemption.firm-challenger
    title: A Challenger of firm service is Pre-Confirmed, flat and has not opted out
    source: {document: practices, section: "1.3"}
    party: provider
    for_each: preemption
    when: firm
    require: challenger_preconfirmed and challenger_flat and challenger_waived is not true
    review_if:
      - when: challenger_kind = 'LONG_FIRM' and challenger_waived is not true
        because: the paragraph on long-term Challengers does not repeat these conditions
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: >-
      {{ defender_ref }} was preempted by {{ challenger_ref }}, which {% if challenger_waived %}had opted out of
      preempting{% elif challenger_flat %}is not Pre-Confirmed{% else %}does not ask for one MW value
      throughout{% endif %}.
    expected: a flat, Pre-Confirmed Challenger that has not opted out
    actual: "{{ 'opted out' if challenger_waived else 'not Pre-Confirmed' if challenger_flat else 'a varying profile' }}"

  - id: preemption.firm-cut-off
    title: Short-term firm service is not preempted after its cut-off
    source: {document: practices, section: "1.3"}
    party: provider
    for_each: preemption
    reading: >-
      The cut-off is 09:00 on the day before the Defender starts, or two months before for monthly service against a
      long-term request. Monthly service asked for after that is thus never open to one.
    let:
      contest: case when defender_kind = 'MONTHLY_FIRM' and ends_with(challenger_kind, 'LONG_FIRM') then 'LONG_TERM' else 'FIRM' end
      cut_off: deadline(defender_start, preemption_cut_off)
    when: firm and not ends_with(defender_kind, 'LONG_FIRM')
    require: preempted_at <= cut_off
    unjudged_if: [{when: defender_start is null, for_want_of: requests}]
    review_if: [within_the_last_day]
    message: >-
      {{ defender_ref }}, which starts {{ defender_start }}, was preempted by {{ challenger_ref }} {{ preempted_at }},
      {{ preempted_at - cut_off }} after the cut-off.
    expected: by {{ cut_off }}
    actual: "{{ preempted_at }}"

  - id: preemption.last-in-first-out
    title: A long-term request preempts the monthly reservation that was queued last
    source: {document: practices, section: "1.3"}
    party: provider
    for_each: preemption
    needs: [requests.time_queued, requests.capacity_requested]
    yields_to: [preemption.no-more-than-needed]
    when: challenger_kind = 'LONG_FIRM'
    require: len(passed_over) = 0 or mw_preempted <= replay_mw
    unjudged_if:
      - {when: not both_on_file, for_want_of: requests}
      - {when: mw_preempted is null, for_want_of: preemptions.mw_preempted}
    rests_on: [preemptions, requests.capacity_minimum]
    message: >-
      {{ defender_ref }} lost {{ mw_preempted }} MW to {{ challenger_ref }} ahead of {{ passed_over | join(', ') }},
      queued after it. Taken last in, first out, it would have lost {{ replay_mw }} MW.
    expected: "{{ replay_mw }} MW"
    actual: "{{ mw_preempted }} MW"

  - id: preemption.firm-status
    title: A firm Defender is SUPERSEDED if, and only if, it is left with nothing or under its minimum
    source: {document: practices, section: "1.3"}
    party: provider
    for_each: preemption
    needs: [requests.capacity_requested]
    optional: [mw_preempted]
    yields_to: [preemption.services-overlap]
    reading: >-
      A Defender's latest status is judged against its last event; one that was preempted again had been left standing.
      SUPERSEDED is judged only if the MW lost are given.
    let:
      superseded: latest_event and status_now = 'SUPERSEDED'
      may_stand: can_stand(kept_at_most, peak_at_most, minimum)
    when: firm and (latest_event or preempted_again)
    require: case when superseded then not may_stand else may_stand and not (latest_event and status_now = 'DISPLACED') end
    review_if: [holding_unknown]
    unjudged_if:
      - {when: not both_on_file, for_want_of: requests}
      - {when: superseded and mw_preempted is null, for_want_of: preemptions.mw_preempted}
    rests_on:
      - {column: requests.capacity_minimum, when: superseded}
      - {rows: preemptions, when: superseded, gap_if: "defender_ended_at > deadline(preempted_at, '1 hour after')"}
    message: >-
      Preemption by {{ challenger_ref }} left {{ defender_ref }} with {{ kept_at_most }} MW{% if peak_at_most > kept_at_most
      %} in the Challenger's hours and up to {{ peak_at_most }} MW in others,{% endif %} against a minimum of
      {{ minimum }} MW, and it {% if preempted_again %}was left standing{% else %}is {{ status_now }}{% endif %}.
    expected: "{{ status_before or 'its former status' if may_stand else 'SUPERSEDED' }}"
    actual: "{{ 'left standing' if preempted_again else status_now }}"
