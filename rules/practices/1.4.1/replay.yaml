# The inputs of the replay of preemption events. An event is named by its Challenger.
version: 1
facts:
  - name: challenge
    about: >-
      Each Challenger on record, and each flat Pre-Confirmed request that got less than it asked for where ATC was short.
    stored: true
    sql: |
      with short as (
        select assignment_ref from segment_atc where simultaneous_requests = 1 group by 1
        having bool_or(first_mw_at_most < capacity_requested and atc_at_most < capacity_requested)
          and count(atc_at_least) = count(*)
      ), events as (select challenger_ref as assignment_ref, min(preempted_at) as at from preemptions group by 1)
      select assignment_ref, point_of_receipt, point_of_delivery, start_time, stop_time, time_queued, kind, hours, status, ts_class,
        service_increment, capacity_requested, capacity_minimum, capacity_granted, mw, preemption_waived, preconfirmed, flat,
        segments, source_id, source_row, events.at is not null as on_record, coalesce(events.at, time_queued) as event_at,
        preconfirmed and flat and in_form and not long_term and assignment_ref in (select * from short) as left_short
      from contender left join events using (assignment_ref)
      where events.at is not null or left_short

  - name: challenged
    about: >-
      The Defenders of each event: those on record, and those of the same class on the same path that it could plainly
      have preempted. `rank` 1 is the first to go.
    stored: true
    sql: |
      with held_day as materialized (
        select * from contender_day semi join challenge using (point_of_receipt, point_of_delivery)
      ), challenge_day as materialized (
        select *, date_trunc('day', event_at) as event_day, unnest(range(epoch(start_time)::bigint // 86400,
          least((epoch(stop_time)::bigint - 1) // 86400, epoch(start_time)::bigint // 86400 + 731) + 1)) as day
        from challenge
      ), ended as (select defender_ref as assignment_ref, max(preempted_at) as at from preemptions group by 1),
      rivals as materialized (
        select c.assignment_ref as challenger_ref, d.assignment_ref as defender_ref, c.kind as challenger_kind, d.kind,
          c.hours - d.hours as longer_by, c.event_at, c.event_day, d.start_time,
          case when d.confirmed_at <= c.event_at then 'CONFIRMED' when d.accepted_at <= c.event_at then 'ACCEPTED'
            when d.has_history then null when d.status = 'ACCEPTED' then d.status else 'CONFIRMED' end as status_before
        from challenge_day c join held_day d using (point_of_receipt, point_of_delivery, day)
        left join ended on ended.assignment_ref = d.assignment_ref
        where c.day = greatest(epoch(c.start_time), epoch(d.start_time))::bigint // 86400
          and c.start_time < d.stop_time and d.start_time < c.stop_time and (c.ts_class = 'FIRM') = (d.ts_class = 'FIRM')
          and d.time_queued < c.time_queued and c.event_at <= d.cut_off
          and (d.status in ('ACCEPTED', 'CONFIRMED') or coalesce(d.ended_at, ended.at) > c.event_at)
      ), rights as materialized (
        select *, preemption_right(event_day, kind, status_before, challenger_kind) as needed
        from (select distinct event_day, kind, status_before, challenger_kind from rivals)
      ), pairs as materialized (
        select challenger_ref, defender_ref, true as on_record, min(status_before) as status_before,
          case when count(mw_preempted) = count(*) then sum(mw_preempted) end as mw_preempted
        from recorded_preemption group by all
        union all
        select challenger_ref, defender_ref, false, status_before, 0
        from rivals join rights using (event_day, kind, status_before, challenger_kind)
        anti join preemptions using (challenger_ref, defender_ref)
        where long_enough(needed, longer_by) and case when challenger_kind <> 'LONG_FIRM' then true
          else event_at <= deadline(start_time, preemption_cut_off(event_at, 'LONG_TERM')) end
      ), tested as (
        select p.*, c.event_at, d.time_queued, d.customer_code, d.status, d.segments, d.capacity_minimum,
          c.kind = 'NON_FIRM' and d.kind = 'NON_FIRM' and c.service_increment = 'HOURLY' and d.service_increment = 'HOURLY'
            and c.hours > d.hours and status_before = 'CONFIRMED' as hourly_contest,
          case when c.kind is distinct from 'LONG_FIRM' then list_transform(list_sort([
            (defender_ranking(c.event_at, 'PRIORITY'), -granting_priority(c.event_at, d.kind)::double),
            (defender_ranking(c.event_at, 'STATUS'), (status_before is distinct from 'ACCEPTED')::double),
            (defender_ranking(c.event_at, 'DURATION'), d.hours), (defender_ranking(c.event_at, 'CONGESTION'), d.wpc::double)
          ], 'DESC'), lambda test: test[2]) end as standing
        from pairs p join challenge c on c.assignment_ref = p.challenger_ref join contender d on d.assignment_ref = p.defender_ref
      )
      select * exclude (standing), dense_rank() over (partition by challenger_ref order by standing, time_queued desc) as rank
      from tested

  - name: matching_step
    about: The steps of the matching profile that each Defender with a right of first refusal had on file at the event.
    stored: true
    sql: |
      select challenger_ref, defender_ref, epoch(m.start_time) as start, epoch(m.stop_time) as stop,
        to_watts(matching_mw) as capacity, coalesce(restoration_opt_out, false) as opts_out
      from challenged join matching_profiles m on m.assignment_ref = defender_ref
      where hourly_contest and (submitted_at > event_at) is not true and m.start_time < m.stop_time
      qualify rank() over (partition by challenger_ref, defender_ref order by submitted_at desc nulls last) = 1

  - name: defender_step
    about: >-
      What each Defender held as the event began. Where its history does not say, that is what it holds now and what it
      has lost since, up to what it asked for.
    stored: true
    sql: |
      with steps as materialized (
        select assignment_ref, start_time, stop_time, capacity_requested, capacity_granted from request_segment
        where assignment_ref in (select defender_ref from challenged) and start_time < stop_time
      ), since as (
        select d.challenger_ref, d.defender_ref, s.start_time, sum(p.mw_preempted) as mw,
          first(history_mw order by preempted_at) as history_mw
        from challenged d join steps s on s.assignment_ref = d.defender_ref
        join recorded_preemption p on p.defender_ref = d.defender_ref and p.preempted_at >= d.event_at
        join challenge c on c.assignment_ref = p.challenger_ref and c.start_time < s.stop_time and s.start_time < c.stop_time
        group by all
      ), profiles as (select challenger_ref, defender_ref, bool_or(opts_out) as opts_out from matching_step group by all)
      select challenger_ref, defender_ref, rank, epoch(s.start_time) as start, epoch(s.stop_time) as stop,
        to_watts(coalesce(history_mw, case
          when status in ('ACCEPTED', 'CONFIRMED') then least(capacity_requested, capacity_granted + coalesce(since.mw, 0))
          when capacity_granted > 0 then greatest(capacity_granted, since.mw) else capacity_requested end, since.mw, 0)) as held,
        to_watts(coalesce(capacity_minimum, 0)) as minimum, to_watts(coalesce(mw_preempted, 0)) as recorded,
        opts_out is not null as has_rofr, opts_out is not true and restoration_opt_out is not true as restorable
      from challenged d join steps s on s.assignment_ref = d.defender_ref
      left join since using (challenger_ref, defender_ref, start_time) left join profiles using (challenger_ref, defender_ref)
      left join restoration_settings using (customer_code)

  - name: challenger_step
    about: >-
      What each Challenger asked for, and the least ATC that can have been left for it. Grants do not take ATC below
      zero, as a posting may already allow for them.
    stored: true
    sql: |
      select c.assignment_ref as challenger_ref, coalesce(a.start, epoch(s.start_time)) as start,
        coalesce(a.stop, epoch(s.stop_time)) as stop, to_watts(coalesce(s.capacity_requested, s.mw, 0)) as requested,
        to_watts(coalesce(c.capacity_minimum, 0)) as minimum, c.status not in ('REFUSED', 'INVALID', 'DECLINED') as served,
        later(case when posted_at_answer < lowest_posted then earlier(at_least, posted_at_answer) else at_least end,
          least(posted, 0)) as atc
      from challenge c join request_segment s using (assignment_ref)
      left join (select assignment_ref, start_time, claim from segment_atc where simultaneous_requests = 1) own
        on own.assignment_ref = s.assignment_ref and own.start_time = s.start_time
      left join (select *, min(posted) over (partition by claim) as lowest_posted from atc_step) a using (claim)
      where s.start_time < s.stop_time and c.assignment_ref in (select challenger_ref from challenged)

  - name: preemption_replay
    about: What the replay does to each Defender, in watts.
    python:
      function: checker.replay.preemption_events.replay_events
      inputs: {defenders: defender_step, challengers: challenger_step, matching: matching_step}
      columns: {challenger_ref: VARCHAR, defender_ref: VARCHAR, lost: DOUBLE, superseded: BOOLEAN, rofr_outcome: VARCHAR,
        needed: DOUBLE, matching_seconds: DOUBLE, challenger_gets: DOUBLE}
