# What a parent had left when each redirect, resale or transfer took from it. See docs/ledger.md.
version: 1
facts:
  - name: _claim
    about: >-
      A parent's own MW (SUPPLY) and each claim on them, from `since` until `until`. A redirect claims when accepted, and
      the others when confirmed. A pending redirect takes nothing. `worst` is the most that a row can lower what is left.
    stored: true
    sql: |
      with draw as (
        select *, max(case when not dated then coalesce(queued_at, timestamptz '9999-01-01') when kind = 'REDIRECT' then effective_at
          else confirmed_at end) filter (cause = 'GRANT') over (partition by assignment_ref) as claimed_at
        from drawn_holding where kind = 'REDIRECT' or confirmed_at is not null
      ), claim as (
        select parent_ref, kind, assignment_ref as claimant, start_time, stop_time, hours, mw, least(mw_before - mw, 0) as worst,
          claimed_at, case when cause = 'GRANT' then claimed_at else greatest(claimed_at, effective_at) end as since,
          undone_at as until, true as holds, estimated from draw
        union all
        select parent_ref, kind, assignment_ref, start_time, stop_time, hours_covered(ts_period, service_increment),
          case when status_stage(status) < 4 then coalesce(capacity_requested, mw) else mw end as asked, -asked,
          coalesce(time_queued, timestamptz '9999-01-01') as queued, queued, null, false, false
        from _child_row where kind = 'REDIRECT' and status_stage(status) < 6 and start_time < stop_time
      ), supply as (from _family_holding where assignment_ref in (select parent_ref from claim))
      select * from claim where parent_ref in (select assignment_ref from supply)
      union all
      select assignment_ref, 'SUPPLY', null, start_time, stop_time, hours, mw,
        case when cause = 'GRANT' then mw else least(mw - mw_before, 0) end, null,
        case when cause = 'GRANT' then timestamptz '1900-01-01' else effective_at end, undone_at, true, false from supply
      union all
      select assignment_ref, 'TAG', tag_id, start_time, stop_time, 'FULL_PERIOD', least(mw, energy_mw) as used, -used,
        effective_at, coalesce(effective_at, timestamptz '1900-01-01'), null, true, estimated
      from schedule_entry where assignment_ref in (select assignment_ref from supply)

  - name: _contested_claim
    about: >-
      Each redirect, resale and transfer in each stretch in which the claims could exceed the parent, with the parent's MW
      and the earlier claims as they stood then, and as they finally stand. A sweep numbers those stretches, so that a
      claim meets only the ones that it covers.
    stored: true
    sql: |
      with laned as (
        select *, unnest(case when hours <> 'FULL_PERIOD' then [hours]
          when parent_ref in (select parent_ref from _claim where hours <> 'FULL_PERIOD') then ['ON_PEAK', 'OFF_PEAK']
          else [hours] end) as lane from _claim
      ), stretch as (
        select *, count(*) filter (room < 0) over (by_time rows between unbounded preceding and 1 preceding) as number from (
          select parent_ref, lane, edge, lead(edge) over by_time as next_edge, sum(sum(change)) over by_time as room
          from (select parent_ref, lane, unnest([start_time, stop_time]) as edge, unnest([worst, -worst]) as change from laned)
          group by parent_ref, lane, edge window by_time as (partition by parent_ref, lane order by edge)
        ) window by_time as (partition by parent_ref, lane order by edge)
      ), met as (
        select c.* exclude (start_time, stop_time), unnest(range(opens.number, closes.number)) as number from laned c
        join stretch opens on (opens.parent_ref, opens.lane, opens.edge) = (c.parent_ref, c.lane, start_time)
        join stretch closes on (closes.parent_ref, closes.lane, closes.edge) = (c.parent_ref, c.lane, stop_time)
        where mw > 0 and (until > since) is not false
      ), event as (
        select *, unnest([since, until]) as moment, unnest([mw, -mw]) as change, holds and kind not in ('SUPPLY', 'TAG') as draws
        from met join (from stretch where room < 0 and hours_in_period(edge, next_edge, lane) > 0) using (parent_ref, lane, number)
      )
      select claimant as assignment_ref, kind, parent_ref, lane as hours, edge as start_time, next_edge as stop_time, mw,
        since = claimed_at as first_taken, until is null as stands,
        sum(if(kind = 'SUPPLY', change, 0)) over ahead as held_mw, sum(if(draws, change, 0)) over ahead - if(draws, mw, 0) as drawn_mw,
        sum(if(kind = 'TAG', change, 0)) over ahead as scheduled_mw,
        sum(if(kind = 'TAG' and estimated, change, 0)) over ahead as stacked_mw,
        sum(if(draws and estimated, change, 0)) over ahead as estimated_mw,
        least(mw, sum(case when until is not null then 0 when draws then mw when kind = 'SUPPLY' then -mw else 0 end) over (
          partition by parent_ref, lane, number order by claimed_at nulls first, length(claimant), claimant)) as final_excess_mw
      from event where moment is not null
      window ahead as (partition by parent_ref, lane, number
        order by moment, change > 0, kind <> 'SUPPLY', kind = 'TAG', length(claimant), claimant rows unbounded preceding)
      qualify change > 0 and kind not in ('SUPPLY', 'TAG')

  - name: oversold_step
    about: Where a confirmed resale or transfer finally takes more than its confirmed parent has left.
    stored: true
    sql: |
      select assignment_ref, parent_ref, hours, start_time, stop_time, mw, final_excess_mw as excess_mw from _contested_claim
      where kind in ('RESALE', 'TRANSFER') and stands and final_excess_mw > 0
        and parent_ref in (select assignment_ref from related_request where status = 'CONFIRMED')
