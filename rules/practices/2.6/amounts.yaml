version: 1
facts:
  - name: curtailment_against_tag
    about: One curtailment, by any operator, beside what its tag had scheduled.
    base: curtailments
    needs: [tags]
    key: [tag_id, start_time, event_id]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      tag_known: Whether its tag is in the inputs.
      scheduled_minutes: For how many of its minutes the tag was to flow.
      scheduled_mw: The tag's least MW in those minutes, or 0 if there are none.
    sql: |
      select c.*, frp, tag_id in (select tag_id from tag) as tag_known, coalesce(minutes, 0) as scheduled_minutes,
        case when minutes is null then 0 else fewest end as scheduled_mw
      from curtailments c left join (select tag_id, frp from tag) using (tag_id) left join (
        select source_id, source_row, round(sum(share * minutes_between(start_time, stop_time)), 3) as minutes,
          min(scheduled_mw) as fewest
        from fitted_curtailment group by all
      ) using (source_id, source_row)

rules:
  - id: curtailment.within-schedule
    title: A curtailment takes no more than its tag had scheduled
    source: {document: practices, section: "2.6"}
    also: ["1.4", "1.12.6"]
    party: provider
    force: may
    for_each: curtailment_against_tag
    reading: >-
      A larger curtailment suggests a wrong record, or a tag exported after the cut. Bills and ramp count only the MW and
      hours that the tag had.
    let:
      minutes: round(minutes_between(start_time, stop_time), 3)
    when: curtailed_mw > 0
    require: curtailed_mw <= scheduled_mw and minutes <= scheduled_minutes
    unjudged_if:
      - {when: not tag_known, for_want_of: tags}
    message: >-
      Tag {{ tag_id }} was cut by {{ curtailed_mw }} MW for {{ minutes }} minutes from {{ start_time }}. It was to flow for
      {{ scheduled_minutes }} of those minutes, with as little as {{ scheduled_mw }} MW.
    expected: "at most {{ scheduled_mw }} MW and {{ scheduled_minutes }} minutes"
    actual: "{{ curtailed_mw }} MW for {{ minutes }} minutes"
