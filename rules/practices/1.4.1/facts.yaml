version: 1
facts:
  - name: preemption
    about: One Defender in one preemption event, with its Challenger and the replay of the event.
    base: preemptions
    needs: [requests]
    key: [challenger_ref, defender_ref, preempted_at]
    subject: defender_ref
    occurred_at: preempted_at
    fields:
      both_on_file: Whether the Challenger and the Defender are both among the requests.
      defender_kind: "The Defender's kind of service: see the function preemption_kind."
      challenger_kind: The Challenger's.
      firm: Whether the Defender has firm service.
      status_before: The Defender's status before the event.
      status_now: Its latest status.
      longer_by: The Challenger's hours less the Defender's.
      longer_by_increment: The same, but where their increments differ, the steps by which the Challenger's is longer.
      same_path: {about: Whether they have one POR and POD., needs: [requests.point_of_receipt, requests.point_of_delivery]}
      challenger_preconfirmed: {about: Whether the Challenger is Pre-Confirmed., needs: [requests.preconfirmed]}
      challenger_flat: Whether it asks for one MW value throughout.
      challenger_waived: Whether it opted out of preempting.
      latest_event: Whether this is the last event on record for the Defender.
      minimum: The Defender's Minimum Accepted Capacity, or 0 if there is none.
      kept_at_most: The most that it can have kept in its lowest hour against the Challenger.
      kept_at_least: The least that it can have kept there.
      peak_at_most: The most that it can have kept in any hour.
      peak_at_least: The least that its highest hour can have kept.
      least_held: What it held in its lowest hour against the Challenger.
      hourly_contest: Whether a confirmed hourly non-firm Defender met a longer hourly non-firm Challenger.
      matching_hours: {about: The hours that its matching profile adds at the MW preempted., needs: [matching_profiles]}
      mw_needed: The most that the Challenger lacked in its hours, once the other Defenders' losses are counted.
      replay_mw: The most MW that the replay takes from it.
      rofr_outcome: MATCHED, BLOCKED or UNMATCHED in the replay, or SHIELDED if it ranks above a blocked match.
      match_blocked: Whether the replay ends the event at a blocked match.
      mw_left_after: The ATC that the event left, going by the next posting.
      challenger_mw: The Challenger's MW.
      restorable: False if it opted out of restoration.
      passed_over: The lower-ranked Defenders from which the replay takes more than the record does.
    sql: |
      with kept as (
        select p.source_id, p.source_row,
          coalesce(p.history_mw, s.capacity_requested) - coalesce(p.mw_preempted, 0) as by_loss,
          d.status in ('ACCEPTED', 'CONFIRMED') as standing, s.start_time < c.stop_time and c.start_time < s.stop_time as against,
          s.start_time < c.start_time or s.stop_time > c.stop_time as outside,
          least(case when against then by_loss else s.capacity_requested end,
            case when standing and d.kind <> 'SPOT_IN' then s.capacity_granted end) as at_most,
          coalesce(p.history_mw - p.mw_preempted, case when standing then s.capacity_granted
            else s.capacity_granted - case when against then p.mw_ever_preempted else 0 end end, 0) as at_least,
          s.capacity_requested
        from recorded_preemption p join involved c on c.assignment_ref = p.challenger_ref
        join involved d on d.assignment_ref = p.defender_ref join request_segment s on s.assignment_ref = p.defender_ref
        where s.capacity_requested is distinct from 0
      ), bounds as (
        select source_id, source_row, min(at_most) filter (against) as kept_at_most, min(at_least) filter (against) as kept_at_least,
          max(case when against and outside then capacity_requested else at_most end) as peak_at_most, max(at_least) as peak_at_least
        from kept group by all
      ), holding as (
        select challenger_ref, defender_ref, min(held) as least_held, bool_and(restorable) as restorable
        from defender_step join challenge c on c.assignment_ref = challenger_ref
        where start < epoch(c.stop_time) and epoch(c.start_time) < stop and held > 0 group by all
      ), replayed as (
        select challenger_ref, defender_ref, hourly_contest, mw_preempted as event_mw, lost, needed, rofr_outcome, matching_seconds,
          bool_or(rofr_outcome = 'BLOCKED') over (partition by challenger_ref) as match_blocked,
          list(defender_ref) filter (from_watts(lost) > mw_preempted) over (
            partition by challenger_ref order by rank range between unbounded preceding and 1 preceding) as passed_over
        from challenged join preemption_replay using (challenger_ref, defender_ref)
        where challenger_ref in (select challenger_ref from preemptions)
      )
      select p.* exclude (history_mw, mw_ever_preempted), c.assignment_ref is not null and d.assignment_ref is not null as both_on_file,
        d.kind as defender_kind, c.kind as challenger_kind, d.ts_class = 'FIRM' as firm, d.status as status_now,
        d.start_time as defender_start, d.stop_time as defender_stop, d.hours as defender_hours, d.time_queued as defender_queued,
        c.start_time as challenger_start, c.stop_time as challenger_stop, c.hours as challenger_hours, c.hours - d.hours as longer_by,
        coalesce(nullif(c.increment_order - d.increment_order, 0), c.hours - d.hours) as longer_by_increment,
        kind_in_words(d.kind) as defender_service, kind_in_words(c.kind) as challenger_service,
        c.point_of_receipt = d.point_of_receipt and c.point_of_delivery = d.point_of_delivery as same_path,
        c.preconfirmed as challenger_preconfirmed, c.flat as challenger_flat, c.preemption_waived as challenger_waived,
        least(coalesce(d.capacity_minimum, 0), d.capacity_requested) as minimum,
        kept_at_most, kept_at_least, peak_at_most, peak_at_least, from_watts(least_held) as least_held, restorable,
        coalesce(hourly_contest, false) as hourly_contest, matching_seconds / 3600 as matching_hours,
        from_watts(needed) as mw_needed, from_watts(lost) as replay_mw, rofr_outcome, coalesce(match_blocked, false) as match_blocked,
        list_sort(coalesce(passed_over, [])) as passed_over, mw_left_after, c.mw as challenger_mw
      from recorded_preemption p left join atc_afterwards on atc_afterwards.assignment_ref = p.challenger_ref
      left join involved c on c.assignment_ref = p.challenger_ref left join involved d on d.assignment_ref = p.defender_ref
      left join bounds on bounds.source_id = p.source_id and bounds.source_row = p.source_row
      left join holding using (challenger_ref, defender_ref) left join replayed using (challenger_ref, defender_ref)

  - name: short_challenger
    about: A flat Pre-Confirmed request that ATC left short, with the replay of the event that it should have started.
    base: requests
    needs: [atc, requests.point_of_receipt, requests.point_of_delivery, requests.preconfirmed, requests.time_queued,
      requests.capacity_requested, requests.capacity_granted]
    key: [assignment_ref]
    subject: assignment_ref
    occurred_at: time_queued
    fields:
      granted: The least MW that it was granted.
      replay_mw: The least MW that the replay grants it.
      defenders: The Defenders from which the replay takes more than the record does.
      waived: Whether it opted out of preempting. Missing if that is not known.
      profiles_unknown: Whether one of them had a right of first refusal, and no matching profiles were given.
      firm_without_astfc: Whether it is firm, and the postings give no ASTFC.
    sql: |
      with replayed as (
        select challenger_ref as assignment_ref, from_watts(min(challenger_gets)) as replay_mw,
          list(defender_ref order by rank, defender_ref) filter (from_watts(lost) > mw_preempted) as defenders,
          bool_or(hourly_contest and lost > 0) is true
            and not exists (select 1 from sources where table_name = 'matching_profiles') as profiles_unknown
        from challenged join preemption_replay using (challenger_ref, defender_ref) group by 1
      ), answer as (
        select assignment_ref, min(first_mw_at_most) as granted, bool_or(firm and not has_astfc) as firm_without_astfc,
          count(*) as segments
        from segment_atc where assignment_ref in (select assignment_ref from replayed) group by 1
      )
      select assignment_ref, time_queued, status, capacity_requested, source_id, source_row, ts_class = 'FIRM' as firm, granted,
        replay_mw, coalesce(defenders, []) as defenders, profiles_unknown, firm_without_astfc,
        coalesce(preemption_waived, case when on_record then false end) as waived
      from challenge join replayed using (assignment_ref) join answer using (assignment_ref, segments) where left_short

  - name: matching_profile
    about: One version of a ROFR matching profile, with the reservation that it defends.
    base: matching_profiles
    needs: [requests]
    key: [assignment_ref, submitted_at]
    subject: assignment_ref
    occurred_at: coalesce(submitted_at, service_start)
    parties: {customer: customer_code}
    sql: |
      select assignment_ref, m.submitted_at, r.customer_code, r.start_time as service_start, r.time_queued,
        arg_min(m.source_id, m.start_time) as source_id, arg_min(m.source_row, m.start_time) as source_row
      from matching_profiles m join request r using (assignment_ref) group by all
