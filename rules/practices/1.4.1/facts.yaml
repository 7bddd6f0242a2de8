version: 1
facts:
  - name: preemption
    about: One Defender in one preemption event, with its Challenger and the replay of the event.
    base: preemptions
    needs: [requests]
    key: [challenger_ref, defender_ref, preempted_at]
    subject: defender_ref
    occurred_at: preempted_at
    parties: {customer: defender_customer}
    rests_on: []
    stored: true
    fields:
      both_on_file: Whether the Challenger and the Defender are both among the requests.
      defender_kind: "The Defender's kind of service: see the function preemption_kind."
      challenger_kind: The Challenger's.
      firm: Whether the Defender has firm service.
      status_before: The Defender's status before the event.
      status_now: Its latest status.
      defender_increment: The Defender's increment of service.
      challenger_increment: The Challenger's.
      overlap: Whether they have an hour in common. On-peak and off-peak service have none.
      longer_by:
        about: "The Challenger's hours less the Defender's: see the function duration_of."
        rests_on:
          - {column: requests.ts_subclass, when: "'NETWORK' in (defender_kind, challenger_kind)"}
          - {column: requests.ts_period, when: "not firm and (defender_increment <> 'HOURLY' or challenger_increment <> 'HOURLY')"}
          - requests.ts_type
          - requests.service_increment
      longer_by_increment: >-
        The steps by which the Challenger's increment is longer. With one increment, its lead in the hours that each
        period covers, leaving out any that a match added to the Defender.
      same_path: {about: Whether they have one POR and POD., needs: [requests.point_of_receipt, requests.point_of_delivery]}
      challenger_preconfirmed: {about: Whether the Challenger is Pre-Confirmed., needs: [requests.preconfirmed]}
      challenger_flat:
        about: Whether it asks for one MW value in all the hours of its period.
        rests_on:
          - {column: requests.ts_period, when: challenger_preconfirmed and challenger_waived is not true and not firm}
      challenger_waived: Whether it opted out of preempting.
      latest_event: Whether this is the last event on record for the Defender.
      preempted_again: Whether a later one is on record.
      defender_ended_at: When the Defender's history shows it ended.
      minimum: The Defender's Minimum Accepted Capacity, or 0 if there is none.
      kept_at_most: The most that it can have kept in its lowest hour against the Challenger.
      kept_at_least: The least that it can have kept there.
      peak_at_most: The most that it can have kept in any hour.
      peak_at_least: The least that its highest hour can have kept.
      least_held: What it held in its lowest hour against the Challenger.
      hourly_contest: Whether first_refusal_right gives the Defender a right of first refusal against this Challenger.
      matching_hours: {about: The hours that its matching profile adds at the MW preempted., needs: [matching_profiles]}
      mw_needed: The most that the Challenger lacked in its hours, once the other Defenders' losses are counted.
      replay_mw: The most MW that the replay takes from it.
      rofr_outcome: MATCHED, BLOCKED or UNMATCHED in the replay, or SHIELDED if it ranks above a blocked match.
      match_blocked: Whether the replay ends the event at a blocked match.
      mw_left_after: The ATC that the event left, going by the next posting.
      posted_at: When the ATC for the Challenger's hours was posted.
      challenger_mw: The Challenger's MW.
      restorable: False if it opted out of restoration.
      passed_over: The lower-ranked Defenders from which the replay takes more than the record does.
    sql: |
      with kept as (
        select p.source_id, p.source_row, s.capacity_requested as asked, d.status in ('ACCEPTED', 'CONFIRMED') as standing,
          s.start_time < c.stop_time and c.start_time < s.stop_time as against,
          s.start_time < c.start_time or s.stop_time > c.stop_time or c.period <> d.period
            and hours_in_period(s.start_time, s.stop_time, c.period) < hours_between(s.start_time, s.stop_time) as outside,
          least(if(against, coalesce(history_mw, asked) - coalesce(mw_preempted, 0), asked),
            if(standing and not preempted_again and d.kind <> 'SPOT_IN', s.capacity_granted, null)) as at_most,
          coalesce(history_mw - mw_preempted, s.capacity_granted - if(against and not standing, mw_ever_preempted, 0), 0) as at_least
        from recorded_preemption p join involved c on c.assignment_ref = challenger_ref
        join involved d on d.assignment_ref = defender_ref join request_segment s on s.assignment_ref = defender_ref
      ), bounds as (
        select source_id, source_row, min(at_most) filter (against) as kept_at_most, min(at_least) filter (against) as kept_at_least,
          max(if(against and outside, asked, at_most)) as peak_at_most, max(at_least) as peak_at_least
        from kept where asked is distinct from 0 group by all
      ), replayed as (
        select challenger_ref, defender_ref, hourly_contest, lost, needed, rofr_outcome, matching_seconds, least_held, restorable,
          bool_or(rofr_outcome = 'BLOCKED') over event as blocked, list(defender_ref) filter (from_watts(lost) > mw_preempted)
            over (event order by rank range between unbounded preceding and 1 preceding) as ahead
        from challenged join preemption_replay using (challenger_ref, defender_ref)
        where challenger_ref in (select challenger_ref from preemptions) window event as (partition by challenger_ref)
      )
      select p.* exclude (history_mw, mw_ever_preempted), c.assignment_ref || d.assignment_ref is not null as both_on_file,
        d.kind as defender_kind, c.kind as challenger_kind, d.ts_class = 'FIRM' as firm, d.status as status_now,
        d.start_time as defender_start, d.stop_time as defender_stop, d.hours as defender_hours, d.time_queued as defender_queued,
        d.ended_at as defender_ended_at, d.service_increment as defender_increment, c.service_increment as challenger_increment,
        c.start_time as challenger_start, c.stop_time as challenger_stop, c.hours as challenger_hours, c.hours - d.hours as longer_by,
        coalesce(nullif(c.increment_order - d.increment_order, 0), if(c.period <> d.period,
          hours_in_period(c.start_time, c.stop_time, c.period) - hours_in_period(d.start_time, d.stop_time, d.period), longer_by)
          + (select coalesce(sum(hours_between(start_time, stop_time)), 0) from request_segment
            where assignment_ref = p.defender_ref and capacity_requested = 0 and capacity_granted > 0)) as longer_by_increment,
        hours_meet(c.start_time, c.stop_time, c.period, d.start_time, d.stop_time, d.period) as overlap,
        kind_in_words(d.kind) as defender_service, kind_in_words(c.kind) as challenger_service,
        c.point_of_receipt = d.point_of_receipt and c.point_of_delivery = d.point_of_delivery as same_path,
        c.preconfirmed as challenger_preconfirmed, c.flat as challenger_flat, c.preemption_waived as challenger_waived,
        least(coalesce(d.capacity_minimum, 0), d.capacity_requested) as minimum, kept_at_most, kept_at_least, peak_at_most, peak_at_least,
        from_watts(least_held) as least_held, restorable, hourly_contest is true as hourly_contest, matching_seconds / 3600 as matching_hours,
        from_watts(needed) as mw_needed, from_watts(lost) as replay_mw, rofr_outcome, blocked is true as match_blocked,
        list_sort(coalesce(ahead, [])) as passed_over, mw_left_after, posted_at, c.mw as challenger_mw,
        d.customer_code as defender_customer
      from recorded_preemption p left join bounds using (source_id, source_row) left join replayed using (challenger_ref, defender_ref)
      left join atc_afterwards a on a.assignment_ref = challenger_ref
      left join involved c on c.assignment_ref = challenger_ref left join involved d on d.assignment_ref = defender_ref

  - name: atc_afterwards
    about: For each Challenger, what its answer left by the next posting, and what else the postings say of its turn.
    sql: |
      select assignment_ref, min(mw_left_after) as mw_left_after, min(posted_at) as posted_at, min(first_mw_at_most) as granted,
        bool_or(firm and not has_astfc) as firm_without_astfc, count(*) as segments
      from segment_atc where assignment_ref in (select assignment_ref from challenge) or first_mw_at_most < least(capacity_requested, atc_at_least)
      group by 1

  - name: short_challenger
    about: A flat Pre-Confirmed request that ATC left short, with the replay of the event that it should have started.
    extends: contender
    base: requests
    needs: [atc, requests.point_of_receipt, requests.point_of_delivery, requests.preconfirmed, requests.time_queued,
      requests.capacity_requested, requests.capacity_granted]
    key: [assignment_ref]
    subject: assignment_ref
    occurred_at: time_queued
    parties: {customer: customer_code}
    fields:
      granted: The least MW that it was granted.
      replay_mw: The least MW that the replay grants it.
      defenders: The Defenders from which the replay takes more than the record does.
      waived: Whether it opted out of preempting. Missing if that is not known.
      profiles_unknown: Whether one of them had a right of first refusal, and no matching profiles were given.
      has_refusal: Whether it was refused, declined or found invalid, without a grant.
      posted_at: When the ATC for its hours was posted.
      firm_without_astfc: Whether it is firm, and the postings give no ASTFC.
    sql: |
      select *, ts_class = 'FIRM' as firm, coalesce(spared, []) as defenders, coalesce(preemption_waived, if(on_record, false, null)) as waived
      from challenge join atc_afterwards using (assignment_ref, segments) join (
        select challenger_ref as assignment_ref, from_watts(min(challenger_gets)) as replay_mw,
          list(defender_ref order by rank, defender_ref) filter (from_watts(lost) > mw_preempted) as spared,
          bool_or(hourly_contest and lost > 0) is true and not exists (from sources where table_name = 'matching_profiles') as profiles_unknown
        from challenged join preemption_replay using (challenger_ref, defender_ref) group by 1
      ) using (assignment_ref) where left_short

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
