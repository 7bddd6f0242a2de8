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

  - name: _laned_claim
    about: Each claim, once for on-peak and once for off-peak hours where any on its parent keeps to one of them.
    sql: |
      select *, unnest(case when hours <> 'FULL_PERIOD' then [hours]
        when parent_ref in (select parent_ref from _claim where hours <> 'FULL_PERIOD') then ['ON_PEAK', 'OFF_PEAK']
        else [hours] end) as lane from _claim

  - name: _claim_stretch
    about: >-
      Each stretch between two edges of the claims on a parent. It is `contested` if they could exceed the parent in it, and
      `number` counts the contested ones before it.
    stored: true
    sql: |
      select *, count(*) filter (contested) over (order by parent_ref, lane, edge rows unbounded preceding) - contested::int as number
      from (
        select parent_ref, lane, edge, lead(edge) over by_time as next_edge, sum(sum(change)) over by_time as room,
          if(room < 0, hours_in_period(edge, next_edge, lane) > 0, false) is true as contested
        from (select parent_ref, lane, unnest([start_time, stop_time]) as edge, unnest([worst, -worst]) as change from _laned_claim)
        group by parent_ref, lane, edge window by_time as (partition by parent_ref, lane order by edge))

  - name: _claim_turn
    about: Each moment at which a claim on contested stretches is made or undone, in order, with what it adds in watts.
    stored: true
    sql: |
      select row_number() over (order by moment, watts > 0, kind <> 'SUPPLY', kind = 'TAG', length(claimant), claimant) as turn,
        first, last, claimant, kind, parent_ref, lane, mw, claimed_at, until is null as stands, draws,
        (watts > 0 and kind not in ('SUPPLY', 'TAG') and since = claimed_at) is true as asking,
        if(kind = 'SUPPLY', watts, 0) as held, if(draws, watts, 0) as drawn, if(kind = 'TAG', watts, 0) as scheduled,
        if(kind = 'TAG' and c.estimated, watts, 0) as stacked, if(draws and c.estimated, watts, 0) as estimated
      from (
        select c.*, opens.number as first, closes.number as last, holds and kind not in ('SUPPLY', 'TAG') as draws,
          unnest([since, until]) as moment, unnest([to_watts(mw), -to_watts(mw)]) as watts
        from _laned_claim c
        join _claim_stretch opens on (opens.parent_ref, opens.lane, opens.edge) = (c.parent_ref, c.lane, start_time)
        join _claim_stretch closes on (closes.parent_ref, closes.lane, closes.edge) = (c.parent_ref, c.lane, stop_time)
        where mw > 0 and (until > since) is not false and opens.number < closes.number) c
      where moment is not null

  - name: _tightest_stretch
    about: Where each claim had least room when it was made, in watts.
    python:
      function: checker.replay.claims.tightest_stretches
      inputs: {turns: _claim_turn}
      columns: {turn: BIGINT, number: BIGINT, held: BIGINT, drawn: BIGINT, scheduled: BIGINT, stacked: BIGINT, estimated: BIGINT}

  - name: _contested_claim
    about: Each redirect, resale and transfer in its tightest stretches, with the parent's MW and the earlier claims as they stood then.
    sql: |
      select claimant as assignment_ref, kind, t.parent_ref, edge as start_time, next_edge as stop_time, mw,
        from_watts(s.held) as held_mw, from_watts(s.drawn - t.drawn) as drawn_mw, from_watts(s.scheduled) as scheduled_mw,
        from_watts(s.stacked) as stacked_mw, from_watts(s.estimated) as estimated_mw
      from _tightest_stretch s join _claim_turn t using (turn) join _claim_stretch using (number) where contested

  - name: _standing_claim
    about: Those that finally stand on a parent that was resold or transferred, in the order in which they were made.
    sql: |
      select row_number() over (order by claimed_at nulls first, length(claimant), claimant) as place, turn, first, last,
        kind in ('RESALE', 'TRANSFER') as asking, drawn - held as watts
      from _claim_turn where stands and watts <> 0
      qualify bool_or(asking) over (partition by parent_ref)

  - name: _stretch_after_gap
    about: The contested stretches that do not follow another.
    sql: |
      select number from _claim_stretch where contested qualify edge is distinct from lag(next_edge) over (order by number)

  - name: _final_excess
    about: Where a resale or transfer finally takes more than is left, in watts, from one stretch through another.
    python:
      function: checker.replay.claims.final_excesses
      inputs: {standing: _standing_claim, gaps: _stretch_after_gap}
      columns: {turn: BIGINT, opens: BIGINT, closes: BIGINT, excess: BIGINT}

  - name: oversold_step
    about: Where a confirmed resale or transfer finally takes more than its confirmed parent has left.
    stored: true
    sql: |
      select claimant as assignment_ref, t.parent_ref, t.lane as hours, o.edge as start_time, c.next_edge as stop_time, mw,
        from_watts(excess) as excess_mw
      from _final_excess join _claim_turn t using (turn)
      join _claim_stretch o on o.number = opens and o.contested join _claim_stretch c on c.number = closes and c.contested
      where t.parent_ref in (select assignment_ref from related_request where status = 'CONFIRMED')
