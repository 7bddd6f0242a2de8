version: 1
facts:
  - name: emergency_recall
    about: A curtailment that PJM ordered for a Maximum Generation Emergency.
    base: curtailments
    needs: [tags, curtailments.curtailment_reason]
    key: [tag_id, event, start_time]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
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
    parties: {customer: frp}
    fields:
      tag_id: The unit's most curtailed tag.
      scheduled_mw: MW of exports scheduled from the unit.
      left_mw: Those MW less all curtailments.
      recalled_mw: MW recalled for the emergency.
      recalled_until: When the last of those recalls stops.
      outage_ends: Whether the unit's outage ends at this moment.
      outage_mw: {about: MW out of service., needs: [unit_capacity.outage_mw]}
    sql: |
      with units as (
        select unit_name as source_unit, coalesce(start_time, '-infinity') as since, summer_rated_mw, installed_mw, outage_mw,
          outage_mw = 0 and lag(outage_mw) over (partition by unit_name order by since) > 0 as repaired
        from unit_capacity
      ), moments as (
        select start_time as moment, null as only_unit from emergency_recall
        union select since, source_unit from units join emergency_recall using (source_unit)
        where since > start_time and since < stop_time
      ), running as (
        select moment, source_unit, tag_id, max(energy_mw) as energy_mw, min((source_id, source_row)) as origin,
          min(frp) as frp
        from moments join tags on moment >= start_time and moment < stop_time
        where source_unit = coalesce(only_unit, source_unit) and tag_flows(status) group by all
      ), cut as (
        select r.*, coalesce(sum(mw), 0) as cut_mw, coalesce(sum(mw) filter (recall), 0) as recalled,
          max(until) filter (recall) as until
        from running r left join (
          select f.*, c.stop_time as until, f.curtailment_reason = 'MAX_GEN' and coalesce(f.curtailed_by, 'PJM') = 'PJM' as recall
          from fitted_curtailment f join curtailments c using (source_id, source_row)
        ) c on c.tag_id = r.tag_id and moment >= start_time and moment < stop_time group by all
      )
      select * exclude (top, since, repaired, unit) replace (unit as source_unit),
        top[2] as tag_id, top[3][1] as source_id, top[3][2] as source_row, top[4] as frp,
        coalesce(repaired and since = moment, false) as outage_ends
      from (
        select moment, source_unit as unit, sum(energy_mw) as scheduled_mw, sum(energy_mw - cut_mw) as left_mw,
          sum(recalled) as recalled_mw, max(until) as recalled_until, min((-recalled, tag_id, origin, frp)) as top
        from cut group by all
      ) asof left join units on unit = source_unit and moment >= since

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
    when: not outage_ends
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

  - id: curtailment.restored-after-outage
    title: A capacity-backed export is restored when its unit's outage ends
    source: {document: practices, section: "2.6.11"}
    party: provider
    force: may
    for_each: backed_export
    reading: It is restored, up to the MW that are not installed capacity, by the first quarter hour after the outage.
    let:
      protected_mw: capacity_not_installed(summer_rated_mw, installed_mw, outage_mw)
      due: next_quarter_hour(moment)
    when: outage_ends
    require: recalled_mw = 0 or recalled_until <= due or left_mw + pro_rata_rounding > protected_mw
    message: >-
      The outage of {{ source_unit }} ended {{ moment }}, which freed {{ protected_mw }} MW. Its exports stayed cut to
      {{ left_mw }} MW until {{ recalled_until }}.
    expected: "restored by {{ due }}"
    actual: "{{ recalled_until }}"
