version: 1
facts:
  - name: tag_cover
    about: A live tag that gives its transmission MW, at the block where that is least above its energy.
    base: tags
    needs: [tags.transmission_mw]
    key: [tag_id]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      spare_mw: Transmission MW less energy MW.
    rests_on: [tags.status]
    sql: |
      select tag_id, worst.spare_mw, worst.start_time, worst.energy_mw, worst.transmission_mw, frp, worst.source_id,
        worst.source_row
      from (
        select tag_id, min(frp) as frp, min({spare_mw: transmission_mw - energy_mw, start_time: start_time, energy_mw: energy_mw,
          transmission_mw: transmission_mw, source_id: source_id, source_row: source_row}) as worst
        from tag_block where transmission_mw is not null and holds_service(status) group by tag_id
      ) tagged

  - name: tag_stack
    about: A live tag that names a reservation, with the first time at which it names two at once.
    base: tags
    needs: [tags.assignment_ref]
    key: [tag_id]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      stacked_at: When two reservations first overlap on the tag.
      stacked_refs: Those two reservations.
    rests_on: [tags.status]
    sql: |
      with several as (
        select tag_id, assignment_ref, start_time, max(stop_time) over earlier_rows as last_stop,
          arg_max(assignment_ref, stop_time) over earlier_rows as last_ref
        from tags
        where assignment_ref is not null and coalesce(transmission_mw, 1) > 0 and stop_time > start_time
          and holds_service(status)
          and tag_id in (select tag_id from tags group by tag_id having min(assignment_ref) < max(assignment_ref))
        window earlier_rows as (
          partition by tag_id order by start_time, assignment_ref rows between unbounded preceding and 1 preceding)
      )
      select tag_id, start_time, frp, source_id, source_row, stacked_at, stacked_refs
      from tag left join (
        select tag_id, min(start_time) as stacked_at, arg_min([last_ref, assignment_ref], start_time) as stacked_refs
        from several where last_stop > start_time and last_ref <> assignment_ref group by tag_id
      ) stacks using (tag_id)
      where holds_service(status) and assignment_ref is not null
