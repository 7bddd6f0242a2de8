# What each reservation held, for which hours, as things stood at any moment. docs/ledger.md describes the columns.
version: 1
functions:
  - name: stood_at
    about: Whether a ledger entry had taken effect, and had not been undone, at a moment.
    arguments: [took_effect, undone, moment]
    sql: took_effect <= moment and (undone is null or undone > moment)

facts:
  - name: _held_step
    about: Each step of a request that was ever granted. `changed` marks those whose MW may not always have been what they are.
    stored: false
    sql: |
      select r.assignment_ref, kind, parent_ref, status, product, source_id, source_row, start_time,
        case when parent_ref is null then reserved_until(start_time, stop_time, r.ts_period, service_increment)
          else stop_time end as stop_time,
        hours_covered(coalesce(r.ts_period, above.ts_period), service_increment) as hours, mw, capacity_requested,
        capacity_granted, time_of_last_update, h.* exclude (assignment_ref, queued_at, confirmed_at),
        coalesce(time_queued, h.queued_at) as queued_at, coalesce(granted_at, time_queued, timestamptz '1900-01-01') as since,
        coalesce(h.confirmed_at, case when status in ('CONFIRMED', 'ANNULLED', 'DISPLACED') then since end) as confirmed_at,
        status not in ('ACCEPTED', 'CONFIRMED') or (ended_at > last_granted_at) is true as ended,
        ended or mw_varies is true or r.assignment_ref in (
          select defender_ref from preemptions union select assignment_ref from terminations) as changed
      from _kindred_row r left join status_times h using (assignment_ref) left join (
        select assignment_ref, min(ts_period) as ts_period from lineage
        where ts_period <> 'FULL_PERIOD' and not through_renewal group by all) above using (assignment_ref)
      where status in ('ACCEPTED', 'CONFIRMED', 'DISPLACED') or granted_at is not null
        or (status in ('ANNULLED', 'SUPERSEDED') and history_is_whole is not true)

  - name: _changed_holding
    about: The successive holdings of those steps. The history's MW are used where they vary, and otherwise the preemptions'.
    stored: true
    sql: |
      with listed as materialized (
        select *, row_number() over () as step, count(*) over (partition by assignment_ref) > 1 as stepped,
          mw_varies is true as by_history,
          case when not ended or capacity_granted > 0 then mw end as last_mw
        from _held_step where changed
      ), loss as (
        select step, preempted_at, defender_status,
          sum(coalesce(mw_preempted, capacity_requested)) over (partition by step order by preempted_at) as lost
        from listed s join preemptions on defender_ref = s.assignment_ref left join (
          select assignment_ref, min(start_time) as opens, max(stop_time) as closes from requests
          where assignment_ref in (select challenger_ref from preemptions) group by all
        ) c on c.assignment_ref = challenger_ref
        where (opens < stop_time and start_time < closes) is not false
      ), step as materialized (
        select *, case when granted_at >= first_loss then least(queued_at, first_loss) else since end as began,
          case when by_history or last_mw is null then least(first_granted_mw, capacity_requested) else greatest(last_mw, least(
            last_mw + coalesce(all_lost, 0), capacity_requested, case when granted_at < first_loss then first_granted_mw end))
          end as first_mw,
          least(terminated_at, case when ended then coalesce(
            ended_at, case when status <> 'ANNULLED' then last_loss end, time_of_last_update) end) as ends
        from listed left join (
          select step, min(preempted_at) as first_loss, max(preempted_at) as last_loss, max(lost) as all_lost,
            bool_or(defender_status = 'CONFIRMED') as was_confirmed
          from loss group by all) using (step)
        left join (select assignment_ref, min(terminated_at) as terminated_at from terminations group by all) using (assignment_ref)
      ), event as (
        select step, began as moment, 0 as turn, first_mw as level from step
        union all
        select step, time_of_update, 1, coalesce(case when h.capacity_granted = last_granted_mw then last_mw end,
          least(h.capacity_granted, capacity_requested))
        from step join request_history h using (assignment_ref)
        where by_history and h.status in ('ACCEPTED', 'CONFIRMED') and h.capacity_granted is not null
        union all
        select step, preempted_at, 1, greatest(first_mw - lost, last_mw, 0) from step join loss using (step) where not by_history
        union all
        select step, greatest(began, coalesce(ends, greatest(last_loss, last_granted_at))), 2, 0 from step
        where ended or ends is not null
      ), version as (
        select *, lead(moment) over (partition by step order by moment, turn) as undone_at from (
          select *, lag(level, 1, 0) over (partition by step order by moment, turn, level desc) as mw_before
          from event join step using (step) where turn <> 1 or (moment > ends) is not true
          qualify turn = 0 or level is distinct from mw_before)
      ), explained as (  -- a preemption accounts for the fall that is nearest to it in time
        select step, arg_min(moment, abs(epoch(moment - preempted_at))) as moment from version join loss using (step)
        where level < mw_before group by step, preempted_at
      ), part as (  -- an ending leaves the hours already served
        select *, unnest([false, true]) as served,
          case when turn = 2 then least(greatest(ends, start_time), stop_time) else start_time end as cut
        from version
      )
      select assignment_ref, kind, parent_ref, status, case when served then start_time else cut end as start_time,
        case when served then cut else stop_time end as stop_time, hours,
        (case when served then mw_before else level end)::decimal(18, 6) as mw, mw_before::decimal(18, 6) as mw_before,
        case when turn = 0 then 'GRANT' when level > mw_before then 'RESTORATION'
          when turn = 2 and ends = terminated_at then 'TERMINATION'
          when case turn when 1 then (step, moment) in (select (step, moment) from explained) else status in ('SUPERSEDED', 'DISPLACED') end then 'PREEMPTION'
          when product = 'SPOT_IN' then 'RELEASE' when turn = 1 then 'REDUCTION'
          when status in ('ANNULLED', 'CONFIRMED') then 'ANNULMENT' else 'WITHDRAWAL' end as cause,
        moment as effective_at, undone_at, queued_at,
        case when began < since and confirmed_at is not null or was_confirmed and confirmed_at is null then began
          else confirmed_at end as confirmed_at,
        case turn when 0 then history_is_whole and granted_at is not null when 1 then true else ends is not null end is true as dated,
        level > 0 and level is distinct from last_mw and (stepped or first_granted_mw is null or not history_is_whole) as estimated,
        source_id, source_row
      from part where case when served then start_time < cut else cut < stop_time end

  - name: holding
    about: The MW that a reservation held over a stretch of service, from the time that took effect until it was undone.
    stored: false
    sql: |
      select assignment_ref, kind, parent_ref, status, start_time, stop_time, hours, mw, 0 as mw_before, 'GRANT' as cause,
        since as effective_at, null::timestamptz as undone_at, queued_at, confirmed_at,
        history_is_whole is true and granted_at is not null as dated, false as estimated, source_id, source_row
      from _held_step where not changed and start_time < stop_time
      union all from _changed_holding

  - name: _family_holding
    about: The holdings of the reservations that have a parent or are one.
    stored: true
    sql: from holding where assignment_ref in (select unnest([assignment_ref, parent_ref]) from parent_link)

  - name: drawn_holding
    about: The holdings that take their MW from a parent.
    stored: true
    sql: |
      select h.* replace (coalesce(reassigned_ref, parent_ref) as parent_ref,
        greatest(start_time, reassigned_start_time) as start_time, least(stop_time, reassigned_stop_time) as stop_time,
        least(mw, reassigned_capacity) as mw, least(mw_before, reassigned_capacity) as mw_before)
      from _family_holding h left join reassignments using (assignment_ref)
      where kind in ('REDIRECT', 'RESALE', 'TRANSFER', 'CONSOLIDATION') and coalesce(reassigned_ref, parent_ref) is not null
        and greatest(start_time, reassigned_start_time) < least(stop_time, reassigned_stop_time)

  - name: ledger_entry
    about: What a reservation has left to use. Its holdings count for it, and what is drawn from it counts against it.
    stored: false
    sql: |
      select assignment_ref, null::varchar as other_ref, cause, start_time, stop_time, hours, mw, effective_at, undone_at,
        queued_at, confirmed_at, dated, estimated from holding
      union all
      select parent_ref, assignment_ref, kind, start_time, stop_time, hours, -mw, effective_at, undone_at,
        queued_at, confirmed_at, dated, estimated from drawn_holding
