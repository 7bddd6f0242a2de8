version: 1
parameters:
  - name: shortest_ramp_curtailment
    about: The least time for which a tag is curtailed to correct ramp.
    unit: minutes
    source: {document: practices, section: "2.2.5"}
    value: 15

  - name: ramp_ranking
    about: >-
      What orders the tags that are curtailed for ramp, by whether they contribute to it. BUCKET is the table
      curtailment_bucket. Two criteria at most.
    source: {document: practices, section: "2.2.5"}
    keys: [contributes]
    rows:
      - [true, [LAST_TAG]]
      - [false, [BUCKET, LAST_TAG]]

facts:
  - name: ramp_candidate
    about: >-
      A tag that could be curtailed for ramp, and how much it adds to the violated interval. That is whichever end of
      the curtailment has the larger scheduled ramp.
    stored: true
    sql: |
      with ends as (
        select pool, unnest([quarter_hour_of(moment), quarter_hour_of(until)]) as interval_start
        from curtailment_round where reason = 'RAMP'
      ), violated as (
        select pool, interval_start, sum(net_sign * scheduled_change) as ramp from ends join tag_step using (interval_start)
        group by pool, interval_start
        qualify row_number() over (partition by pool order by abs(ramp) desc, interval_start) = 1
      ), adding as (
        select pool, tag_id, abs(scheduled_change) as added_mw from violated join tag_step using (interval_start)
        where net_sign * scheduled_change * sign(ramp) > 0
      )
      select curtailable.*, added_mw, added_mw is not null as contributes, coalesce(frp = ramp_caused_by, false) as at_fault
      from curtailable left join adding using (pool, tag_id) where reason = 'RAMP'

  - name: ramp_queue
    about: Each tag's place in the order of 2.2.5. Tags that contribute and tags that do not are ranked apart.
    sql: |
      select pool * 2 + contributes::int as pool, tag_id, curtailed_now, coalesce(added_mw, energy_mw) - cut_mw as flowing_mw,
        (not at_fault)::int as step_if_npc, step_if_npc as step_if_wpc,
        measure[criteria[-2]] as rank_1, measure[criteria[-1]] as rank_2, null::double as rank_3, rank_3 as rank_4
      from (
        select *, ramp_ranking(moment, contributes) as criteria,
          map {'LAST_TAG': -epoch(submitted_at), 'BUCKET': curtailment_bucket(moment, service, increment)} as measure
        from ramp_candidate)

  - name: passed_over_for_ramp
    about: For each tag curtailed for ramp, the tags ahead of it that were left flowing.
    python:
      function: checker.replay.curtailment_order.passed_over
      inputs: {candidates: ramp_queue}
      columns:
        {pool: BIGINT, tag_id: VARCHAR, earlier_step_tag: VARCHAR, earlier_step_mw: "DECIMAL(18,6)",
         same_step_tag: VARCHAR, same_step_mw: "DECIMAL(18,6)"}

  - name: ramp_curtailment
    about: A curtailment that PJM ordered to correct ramp.
    base: curtailments
    needs: [tags, curtailments.curtailment_reason]
    key: [tag_id, event, start_time]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      contributes: Whether the tag adds to the ramp in the violated interval.
      earlier_step_mw: MW left flowing on tags of the participant that caused the violation.
      same_step_mw: {about: MW left flowing on tags that go before it., needs: [tags.submitted_at]}
    sql: |
      select c.*, contributes, earlier_step_tag, earlier_step_mw, same_step_tag,
        case when submitted_at is not null then same_step_mw end as same_step_mw
      from pjm_curtailment c
      left join ramp_candidate r on r.tag_id = c.tag_id and r.event = c.event and r.moment = c.start_time
      left join passed_over_for_ramp p on p.tag_id = c.tag_id and p.pool = r.pool * 2 + contributes::integer
      where c.reason = 'RAMP'

rules:
  - id: ramp.cause-curtailed-first
    title: The participant that caused a ramp violation is curtailed first
    source: {document: practices, section: "2.2.5"}
    party: provider
    force: may
    for_each: ramp_curtailment
    when: ramp_caused_by is not null
    require: earlier_step_mw = 0
    message: >-
      Tag {{ tag_id }} was cut for ramp at {{ start_time }}, while tag {{ earlier_step_tag }} of {{ ramp_caused_by }}, which
      caused the violation, still flowed.
    expected: "{{ earlier_step_tag }} curtailed first"
    actual: "{{ earlier_step_mw }} MW left flowing ahead of it"

  - id: ramp.curtailment-order
    title: For ramp, contributing tags are curtailed last in first, and others by priority
    source: {document: practices, section: "2.2.5"}
    party: provider
    force: may
    for_each: ramp_curtailment
    yields_to: [ramp.cause-curtailed-first]
    reading: >-
      Every tag of the same direction is eligible, so tags that contribute are compared only with each other, and so are
      those that do not. Priority is the NERC bucket.
    require: same_step_mw = 0
    message: >-
      Tag {{ tag_id }} was cut by {{ curtailed_mw }} MW for ramp at {{ start_time }} while {{ same_step_tag }} still flowed.
      {% if contributes %}Both add to the ramp, so the one submitted later goes first.{% else %}Neither adds to the ramp, so
      the lower priority goes first, and then the later tag.{% endif %}
    expected: "{{ same_step_tag }} curtailed first"
    actual: "{{ same_step_mw }} MW left flowing ahead of it"

  - id: ramp.shortest-curtailment
    title: A curtailment for ramp lasts a quarter hour, and longer only where it must
    source: {document: practices, section: "2.2.5"}
    party: provider
    for_each: ramp_curtailment
    let:
      minutes: minutes_between(start_time, stop_time)
    require: minutes = shortest_ramp_curtailment
    review_if:
      - when: minutes > shortest_ramp_curtailment
        because: the next quarter hour may have had no ramp room either
    rests_on:
      - curtailments.curtailed_by
    message: "Tag {{ tag_id }} was cut for ramp for {{ minutes }} minutes from {{ start_time }}."
    expected: "{{ shortest_ramp_curtailment }} minutes"
    actual: "{{ minutes }} minutes"

unchecked:
  - source: {document: practices, section: "2.2.5"}
    clause: >-
      Whether to correct a violation, coordination of late changes, calls to PJM in an emergency, and reports to the
      Market Monitor.
    reason: These are at the operators' discretion, or are done by telephone and leave no scheduling record.
