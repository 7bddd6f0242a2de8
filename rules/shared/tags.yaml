version: 1
functions:
  - name: direction_of
    about: IMPORT, EXPORT, WHEEL or INTERNAL, from the two ends of a path.
    arguments: [origin, destination]
    sql: >-
      case when origin = 'PJM' and destination = 'PJM' then 'INTERNAL' when destination = 'PJM' then 'IMPORT'
      when origin = 'PJM' then 'EXPORT' when origin <> 'PJM' and destination <> 'PJM' then 'WHEEL' end

  - name: never_took_effect
    about: Whether a tag, bid or ramp reservation was turned down, taken back or left to lapse. No status is no.
    arguments: [state]
    sql: coalesce(state in ('DENIED', 'WITHDRAWN', 'EXPIRED'), false)

  - name: tag_flows
    about: Whether a tag of this status was approved and not cancelled. A tag with no status counts as approved.
    arguments: [state]
    sql: coalesce(state not in ('PENDING', 'DENIED', 'WITHDRAWN', 'EXPIRED', 'CANCELLED'), true)

  - name: has_run
    about: Whether a tag of this status has been implemented, so that dispatch may have changed its MW. No status is yes.
    arguments: [state]
    sql: coalesce(state in ('IMPLEMENTED', 'TERMINATED'), true)

  - name: missing_block_at
    about: >-
      When to look for a block that a record seems to lack at a moment. Exports are cut by the month, so within the month
      of a time that the record does have, it is that time.
    arguments: [moment, own]
    sql: case when date_trunc('month', moment) = date_trunc('month', own) then own else moment end

facts:
  - name: tag
    about: One tag, over all its blocks and reservations.
    base: tags
    key: [tag_id]
    stored: true
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      direction:
        about: IMPORT, EXPORT, WHEEL or INTERNAL, by the POR and POD, or else by the GCA and LCA.
        needs: [tags.point_of_receipt|tags.point_of_delivery|tags.gca|tags.lca]
      turned_down:
        about: Whether the tag was denied, withdrawn or left to expire. Such a tag broke no rule.
        rests_on: [tags.status]
      flows:
        about: Whether the tag was approved and not cancelled. True where it has no status.
        rests_on: [tags.status]
      tag_type: The kind of tag. NORMAL where none is given.
      peak_mw: The most MW in any block.
    sql: |
      select *,
        coalesce(direction_of(point_of_receipt, point_of_delivery), direction_of(gca, lca)) as direction,
        never_took_effect(status) as turned_down, tag_flows(status) as flows
      from (
        select tag_id, min(start_time) as start_time, max(stop_time) as stop_time, min(submitted_at) as submitted_at,
          max(energy_mw) as peak_mw, arg_min(status, start_time) as status,
          coalesce(min(tag_type), 'NORMAL') as tag_type, min(frp) as frp, min(gca) as gca, min(lca) as lca,
          min(point_of_receipt) as point_of_receipt, min(point_of_delivery) as point_of_delivery,
          arg_min(assignment_ref, start_time) as assignment_ref, arg_min(priority, start_time) as priority,
          min(import_pricing_point) as import_pricing_point, min(export_pricing_point) as export_pricing_point,
          min(submitted_by) as submitted_by, min(frp_approved_at) as frp_approved_at, min(approved_at) as approved_at,
          min(ramp_id) as ramp_id, min(bid_id) as bid_id,
          min(source_id) as source_id, arg_min(source_row, source_id * 4294967296 + source_row) as source_row
        from tags group by tag_id
      )

  - name: stacked_block
    about: The blocks of a tag that have more than one row.
    stored: true
    sql: |
      select tag_id, start_time, max(stop_time) as stop_time, count(*) as reservations,
        cast(case when min(energy_mw) = max(energy_mw) then max(energy_mw) else sum(energy_mw) end as decimal(18, 6))
          as energy_mw,
        cast(sum(transmission_mw) as decimal(18, 6)) as transmission_mw,
        min(assignment_ref) as assignment_ref, min(priority) as priority,
        min(status) as own_status, min(submitted_at) as own_submitted_at,
        min(source_id) as source_id, arg_min(source_row, source_id * 4294967296 + source_row) as source_row
      from tags
      where hash(tag_id, start_time) in (select hash(tag_id, start_time) from tags group by all having count(*) > 1)
      group by tag_id, start_time

  - name: tag_block
    about: >-
      One block of a tag's energy profile. Rows for stacked reservations are one block: they repeat its MW, or,
      where they differ, give shares of it.
    base: tags
    key: [tag_id, start_time]
    stored: false
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      direction:
        about: IMPORT, EXPORT, WHEEL or INTERNAL, by the POR and POD, or else by the GCA and LCA.
        needs: [tags.point_of_receipt|tags.point_of_delivery|tags.gca|tags.lca]
      turned_down:
        about: Whether the block's tag was denied, withdrawn or left to expire.
        rests_on: [tags.status]
      flows:
        about: Whether the block's tag was approved and not cancelled. True where it has no status.
        rests_on: [tags.status]
      tag_type: The kind of tag. NORMAL where none is given.
      reservations: How many rows, so reservations, the block has. assignment_ref is the least of them.
      transmission_mw: {about: MW allocated over all its reservations., needs: [tags.transmission_mw]}
    sql: |
      select block.* exclude (own_status, own_submitted_at),
        coalesce(block.own_status, tag.status) as status, tag.tag_type, tag.frp, tag.gca, tag.lca,
        tag.point_of_receipt, tag.point_of_delivery, tag.direction, tag.ramp_id, tag.bid_id,
        coalesce(block.own_submitted_at, tag.submitted_at) as submitted_at,
        never_took_effect(coalesce(block.own_status, tag.status)) as turned_down,
        tag_flows(coalesce(block.own_status, tag.status)) as flows
      from (
        select tag_id, start_time, stop_time, 1 as reservations, energy_mw, transmission_mw, assignment_ref, priority,
          status as own_status, submitted_at as own_submitted_at, source_id, source_row
        from tags where hash(tag_id, start_time) not in (select hash(tag_id, start_time) from stacked_block)
        union all select * from stacked_block
      ) block join tag using (tag_id)
