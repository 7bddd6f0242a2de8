# The inputs of the replay of preemption events. An event is named by its Challenger.
version: 1
facts:
  - name: challenge
    about: >-
      Each Challenger on record, and each flat Pre-Confirmed request that got less than it asked for where ATC was short.
    stored: true
    sql: |
      select *, first_at is not null as on_record, coalesce(first_at, time_queued) as event_at,
        preconfirmed and flat and in_form is not false and not long_term and assignment_ref in (
          select assignment_ref from segment_atc where simultaneous_requests = 1 group by 1
          having bool_or(greatest(first_mw_at_most, atc_at_most) < capacity_requested) and count(atc_at_least) = count(*)) as left_short
      from contender left join (select challenger_ref as assignment_ref, min(preempted_at) as first_at from preemptions group by 1)
        using (assignment_ref) where on_record or left_short

  - name: challenged
    about: >-
      The Defenders of each event: those on record, and those of the same class on the same path that it could plainly
      have preempted. `rank` 1 is the first to go.
    stored: true
    sql: |
      with held_day as materialized (from contender_day semi join challenge using (point_of_receipt, point_of_delivery)),
      challenge_day as materialized (
        select *, unnest(range(day_number(start_time), least(day_number(stop_time), day_number(start_time) + 731) + 1)) as day from challenge
      ), rivals as materialized (
        select c.assignment_ref as challenger_ref, d.assignment_ref as defender_ref, c.kind as challenger_kind, d.kind,
          c.hours - d.hours as longer_by, event_at, d.start_time, coalesce(status_at(event_at, d.confirmed_at, d.accepted_at),
            case when d.has_history then null when d.status = 'ACCEPTED' then d.status else 'CONFIRMED' end) as status_before
        from challenge_day c join held_day d using (point_of_receipt, point_of_delivery, day)
        left join (select defender_ref, max(preempted_at) as last_at from preemptions group by 1) p on p.defender_ref = d.assignment_ref
        where day = day_number(greatest(c.start_time, d.start_time)) and (c.ts_class = 'FIRM') = (d.ts_class = 'FIRM')
          and hours_meet(c.start_time, c.stop_time, c.period, d.start_time, d.stop_time, d.period) and d.time_queued < c.time_queued
          and event_at <= cut_off and (d.status in ('ACCEPTED', 'CONFIRMED') or coalesce(d.ended_at, last_at) > event_at)
      ), pairs as materialized (
        select challenger_ref, defender_ref, true as on_record, min(status_before) as status_before,
          if(count(mw_preempted) = count(*), sum(mw_preempted), null) as mw_preempted
        from recorded_preemption group by all
        union all
        select challenger_ref, defender_ref, false, status_before, 0 from rivals anti join preemptions using (challenger_ref, defender_ref)
        where long_enough(preemption_right(event_at, kind, status_before, challenger_kind), longer_by)
          and (challenger_kind <> 'LONG_FIRM' or event_at <= deadline(start_time, preemption_cut_off(event_at, 'LONG_TERM')))
      )
      select p.*, event_at, d.time_queued, d.customer_code, d.status, d.segments, d.capacity_minimum,
        long_enough(first_refusal_right(event_at, d.kind, d.service_increment, status_before, c.kind, c.service_increment),
          c.hours - d.hours) as hourly_contest,
        dense_rank() over (partition by challenger_ref order by if(c.kind = 'LONG_FIRM', null, [test[2] for test in list_sort([
          (defender_ranking(event_at, 'PRIORITY'), -d.priority), (defender_ranking(event_at, 'DURATION'), d.hours),
          (defender_ranking(event_at, 'STATUS'), if(status_before = 'ACCEPTED', 0, 1)),
          (defender_ranking(event_at, 'CONGESTION'), -d.congestion)], 'DESC')]), d.time_queued desc) as rank
      from pairs p join challenge c on c.assignment_ref = challenger_ref join contender d on d.assignment_ref = defender_ref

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
    about: What each Defender held as the event began. An ending that is dated a little before the event is taken as part of it.
    stored: true
    sql: |
      select challenger_ref, defender_ref, rank, epoch(start_time) as start, epoch(stop_time) as stop, period_number(hours) as period,
        to_watts(coalesce(if(mw = 0 and on_record, mw_before, mw), mw_preempted, 0)) as held, to_watts(coalesce(capacity_minimum, 0)) as minimum,
        to_watts(coalesce(mw_preempted, 0)) as recorded, opts_out is not null as has_rofr,
        opts_out is not true and restoration_opt_out is not true as restorable
      from challenged join holding on assignment_ref = defender_ref left join restoration_settings using (customer_code)
      left join (select challenger_ref, defender_ref, bool_or(opts_out) as opts_out from matching_step group by all)
        using (challenger_ref, defender_ref)
      where (effective_at < event_at or cause = 'GRANT') and (undone_at < event_at) is not true

  - name: challenger_step
    about: >-
      What each Challenger asked for, and the least ATC that can have been left for it. Grants do not take ATC below
      zero, as a posting may already allow for them.
    stored: true
    sql: |
      select assignment_ref as challenger_ref, coalesce(start, epoch(s.start_time)) as start, coalesce(stop, epoch(s.stop_time)) as stop,
        period_number(c.period) as period, to_watts(coalesce(s.capacity_requested, s.mw, 0)) as requested,
        to_watts(coalesce(c.capacity_minimum, 0)) as minimum, not has_refusal as served,
        later(if(posted_at_answer < min(posted) over (partition by claim), earlier(at_least, posted_at_answer), at_least), least(posted, 0)) as atc
      from challenge c join request_segment s using (assignment_ref) left join (
        select assignment_ref as ref, start_time as opens, claim from segment_atc where simultaneous_requests = 1
      ) on ref = assignment_ref and opens = s.start_time left join atc_step using (claim)
      where s.start_time < s.stop_time and assignment_ref in (select challenger_ref from challenged)

  - name: preemption_replay
    about: What the replay does to each Defender, in watts.
    python:
      function: checker.replay.preemption_events.replay_events
      inputs: {defenders: defender_step, challengers: challenger_step, matching: matching_step, on_peak: _on_peak}
      columns: {challenger_ref: VARCHAR, defender_ref: VARCHAR, lost: DOUBLE, superseded: BOOLEAN, rofr_outcome: VARCHAR,
        needed: DOUBLE, matching_seconds: DOUBLE, challenger_gets: DOUBLE, least_held: DOUBLE, restorable: BOOLEAN}
