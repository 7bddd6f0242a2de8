version: 1
facts:
  - name: emergency_recall
    about: A curtailment that PJM ordered for a Maximum Generation Emergency.
    base: curtailments
    needs: [tags, curtailments.curtailment_reason]
    key: [tag_id, event, start_time]
    subject: tag_id
    occurred_at: start_time
    fields:
      direction: {about: The tag's direction., needs: [tags.point_of_receipt|tags.point_of_delivery|tags.gca|tags.lca]}
      source_unit: {about: The unit behind a capacity-backed export., needs: [tags.source_unit]}
    sql: |
      select * from pjm_curtailment
      left join (select tag_id, min(source_unit) as source_unit from tags where source_unit is not null group by 1) backed
        using (tag_id)
      where reason = 'MAX_GEN'

  - name: backed_export
    about: >-
      All exports from one unit, when a Maximum Generation Emergency begins to curtail any export, and when the unit's
      outage changes during it.
    base: tags
    needs: [curtailments.curtailment_reason, tags.source_unit, unit_capacity]
    key: [source_unit, moment]
    subject: tag_id
    occurred_at: moment
    fields:
      tag_id: The unit's most curtailed tag.
      scheduled_mw: MW of exports scheduled from the unit.
      left_mw: Those MW less all curtailments.
      recalled_mw: MW recalled for the emergency.
      outage_mw: {about: MW out of service., needs: [unit_capacity.outage_mw]}
    sql: |
      with units as (
        select * replace (coalesce(start_time, timestamptz '1900-01-01') as start_time) from unit_capacity
      ), moments as (
        select start_time as moment, null as only_unit from emergency_recall
        union
        select u.start_time, unit_name from units u
        join emergency_recall r on r.source_unit = unit_name and u.start_time > r.start_time and u.start_time < r.stop_time
      ), running as (
        select moment, source_unit, tag_id, max(energy_mw) as energy_mw, min(source_id) as source_id,
          arg_min(source_row, source_id * 4294967296 + source_row) as source_row
        from moments join tags on moment >= start_time and moment < stop_time
        where source_unit = coalesce(only_unit, source_unit) and tag_flows(status) group by all
      ), cut as (
        select moment, source_unit, r.tag_id, energy_mw, r.source_id, r.source_row, coalesce(sum(curtailed_mw), 0) as cut_mw,
          coalesce(sum(curtailed_mw) filter (curtailment_reason = 'MAX_GEN' and coalesce(curtailed_by, 'PJM') = 'PJM'), 0)
            as recalled
        from running r left join curtailments c on c.tag_id = r.tag_id and moment >= c.start_time and moment < c.stop_time
        group by all
      ), by_unit as (
        select moment, source_unit, sum(energy_mw) as scheduled_mw, sum(energy_mw - cut_mw) as left_mw,
          sum(recalled) as recalled_mw, first(tag_id order by recalled desc, tag_id) as tag_id,
          first(source_id order by recalled desc, cut.tag_id) as source_id,
          first(source_row order by recalled desc, cut.tag_id) as source_row
        from cut group by moment, source_unit
      )
      select by_unit.*, summer_rated_mw, installed_mw, outage_mw
      from by_unit asof left join units on unit_name = source_unit and moment >= units.start_time

functions:
  - name: capacity_not_installed
    about: The MW of a unit that are not PJM installed capacity, with an outage shared pro rata.
    arguments: [rated, installed, outage]
    sql: round((rated - outage) / nullif(rated, 0) * (rated - installed), 3)

rules:
  - id: curtailment.imports-kept
    title: Imports are not curtailed for a Maximum Generation Emergency
    source: {document: practices, section: "2.6.10"}
    party: provider
    force: may
    for_each: emergency_recall
    require: direction <> 'IMPORT'
    message: >-
      Import {{ tag_id }} was cut by {{ curtailed_mw }} MW at {{ start_time }} for a Maximum Generation Emergency, in which
      imports help.
    expected: no curtailment
    actual: "{{ curtailed_mw }} MW"

  - id: curtailment.capacity-backed-kept
    title: Energy from capacity that is not PJM's is not recalled
    source: {document: practices, section: "2.6.11"}
    party: provider
    force: may
    for_each: backed_export
    reading: A unit's exports are taken together.
    let:
      protected_mw: capacity_not_installed(summer_rated_mw, installed_mw, outage_mw)
    require: recalled_mw = 0 or left_mw + pro_rata_rounding > protected_mw
    message: >-
      Exports from {{ source_unit }} were cut from {{ scheduled_mw }} to {{ left_mw }} MW at {{ moment }}. With
      {{ outage_mw }} MW out, {{ protected_mw }} MW of the unit is not PJM installed capacity and may not be recalled.
    expected: "no recall below {{ protected_mw }} MW"
    actual: "{{ left_mw }} MW left"

  - id: curtailment.capacity-backed-reduced
    title: In an emergency, exports from a derated unit are reduced to its pro-rated capacity
    source: {document: practices, section: "2.6.11"}
    party: provider
    force: may
    for_each: backed_export
    let:
      protected_mw: capacity_not_installed(summer_rated_mw, installed_mw, outage_mw)
    when: outage_mw > 0
    require: left_mw - pro_rata_rounding < protected_mw
    message: >-
      {{ source_unit }} still exported {{ left_mw }} MW at {{ moment }}, during a Maximum Generation Emergency. With
      {{ outage_mw }} MW out, only {{ protected_mw }} MW of it is free of PJM's claim.
    expected: "at most {{ protected_mw }} MW"
    actual: "{{ left_mw }} MW"

  - id: curtailment.capacity-backed-restored
    title: A capacity-backed export is restored when the emergency ends
    source: {document: practices, section: "2.6.11"}
    party: provider
    force: may
    for_each: emergency_recall
    reading: It is restored by the first quarter hour after the emergency.
    let:
      due: next_quarter_hour(emergency_ended_at)
    when: source_unit is not null and emergency_ended_at is not null
    require: stop_time <= due
    message: "Export {{ tag_id }} stayed curtailed until {{ stop_time }}. The emergency ended {{ emergency_ended_at }}."
    expected: "restored by {{ due }}"
    actual: "{{ stop_time }}"
