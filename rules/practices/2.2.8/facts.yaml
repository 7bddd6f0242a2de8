version: 1
facts:
  - name: _held_change
    about: The grant of each confirmed reservation that tags use, and each later change to its MW, from when it took effect.
    stored: true
    sql: |
      select assignment_ref, start_time, stop_time, hours, cause = 'GRANT' as granted, sum(mw - mw_before) as mw,
        case when not granted then effective_at end as since
      from holding
      where assignment_ref in (select assignment_ref from tags) and confirmed_at is not null
        and (granted or status = 'CONFIRMED' or mw > 0)
      group by all

  - name: allocation
    about: >-
      The MW of a reservation, confirmed now or once, that one row of a live tag takes. Without transmission_mw it is the energy,
      unless the block names several reservations. Of differing rows for the same block, the last one read stands.
    stored: true
    sql: |
      select tag_id, t.assignment_ref, t.start_time, t.stop_time, coalesce(t.submitted_at, tag.submitted_at) as submitted_at,
        coalesce(transmission_mw, energy_mw) as mw, t.source_id, t.source_row
      from tags t join tag using (tag_id)
      where t.assignment_ref in (select assignment_ref from _held_change) and t.stop_time > t.start_time and coalesce(mw, 1) > 0
        and holds_service(coalesce(t.status, tag.status)) and (transmission_mw is not null or (tag_id, t.start_time) not in (
          select (tag_id, start_time) from tags group by tag_id, start_time having min(assignment_ref) < max(assignment_ref)))
      qualify row_number() over (partition by tag_id, t.start_time, t.assignment_ref order by t.source_id desc, t.source_row desc) = 1

  - name: used_segment
    about: The steps of the reservations that tags use, as first granted, with the span of that use.
    stored: true
    sql: |
      select assignment_ref, start_time, stop_time, mw, hours as ts_period, first_use, last_use
      from _held_change join (
        select assignment_ref, min(start_time) as first_use, max(stop_time) as last_use from allocation group by 1
      ) using (assignment_ref) where granted and coalesce(mw, 1) > 0

  - name: reserved_window
    about: >-
      A stretch in which a reservation holds a constant MW. On- and off-peak service is cut into its hours, for the
      days that tags use and a week either side.
    stored: true
    sql: |
      with days as (
        select *, unnest(generate_series(
          date_trunc('day', greatest(start_time, least(first_use, stop_time) - interval 7 day))::timestamp,
          least(stop_time, greatest(last_use, start_time) + interval 7 day, first_use + interval 3 year)::timestamp,
          interval 1 day)) as midnight, [0, on_peak_from(start_time), on_peak_until(start_time), 24] as marks
        from used_segment where ts_period <> 'FULL_PERIOD'
      )
      select assignment_ref, opens as start_time, closes as stop_time, mw from (
        select *, greatest(start_time, (midnight + to_hours(marks[part]))::timestamptz) as opens,
          least(stop_time, (midnight + to_hours(marks[part + 1]))::timestamptz) as closes
        from days, range(1, 4) parts(part))
      where opens < closes and hours_in_period(opens, closes, ts_period) > 0
      union all select assignment_ref, start_time, stop_time, mw from used_segment where ts_period = 'FULL_PERIOD'

  - name: time_outside_reservation
    about: How far each tag strays from the hours that a reservation holds, before them, after them and between them.
    stored: true
    sql: |
      with gaps as (
        select assignment_ref, start_time as until, max(stop_time) over (
          partition by assignment_ref order by start_time rows between unbounded preceding and 1 preceding) as since
        from reserved_window qualify since is null or since < until
        union all
        select assignment_ref, null, max(stop_time) from reserved_window group by assignment_ref
      ), strays as (
        select tag_id, assignment_ref, since, until, least(minutes_between(since, stop_time),
          minutes_between(start_time, until), minutes_between(since, until) / 2) as minutes
        from allocation join gaps using (assignment_ref)
        where coalesce(stop_time > since, true) and coalesce(start_time < until, true)
      )
      select tag_id, assignment_ref, max(minutes) as minutes_outside,
        max(minutes) filter (since is null) as minutes_early, max(minutes) filter (until is null) as minutes_late,
        max(minutes) filter (since < until) as minutes_into_gap,
        arg_max(since, minutes) filter (since < until) as gap_start,
        arg_max(until, minutes) filter (since < until) as gap_stop
      from strays group by tag_id, assignment_ref

  - name: tag_use
    about: One tag's use of one reservation, and the MWh taken by it and by the tags submitted before it.
    stored: true
    sql: |
      select *, sum(mw_seconds) over (
          partition by assignment_ref order by submitted_at nulls first, tag_id rows unbounded preceding) as mw_seconds_so_far
      from (
        select tag_id, assignment_ref, min(start_time) as start_time, max(stop_time) as stop_time,
          min(submitted_at) as submitted_at, max(mw) as peak_mw, count(*) - count(mw) as blocks_without_mw,
          sum(mw::decimal(38, 6) * (epoch(stop_time) - epoch(start_time))::bigint) as mw_seconds,
          min(source_id) as source_id, arg_min(source_row, source_id * 4294967296 + source_row) as source_row
        from allocation group by tag_id, assignment_ref
      )

  - name: tag_on_reservation
    about: One tag's use of one confirmed reservation, beside what that held and earlier tags took when the tag was submitted.
    base: tags
    needs: [requests, tags.assignment_ref]
    key: [tag_id, assignment_ref]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      ts_period: The hours of the day that the reservation covers.
      merchant_line:
        about: Whether the path of the tag, or else of the reservation, is on an interface that may not slide.
        needs: [tags.point_of_receipt|tags.point_of_delivery|requests.point_of_receipt|requests.point_of_delivery]
      reserved_from: The start of the reservation's first hour.
      reserved_until: The end of its last hour.
      minutes_early: How long before reserved_from the tag starts; 0 if it does not.
      minutes_late: How long after reserved_until it stops; 0 if it does not.
      minutes_into_gap: How far it reaches into a gap between reserved hours, from the nearer side.
      minutes_outside: The most of those three.
      reserved_mwh:
        about: The reservation's MWh over its reserved hours.
        needs: [requests.capacity_granted|requests.capacity_requested]
      tag_mwh: The MWh that this tag takes.
      used_mwh: The MWh taken by this tag and those submitted before it.
      mw_over:
        about: The most by which those tags pass the reservation's MW within its hours; 0 if they never do.
        needs: [requests.capacity_granted|requests.capacity_requested]
      mw_over_any_slide:
        about: The most by which they pass the highest MW reserved within the slide limit either way.
        needs: [requests.capacity_granted|requests.capacity_requested]
      over_at: When the worst excess starts. used_mw, held_mw and other_tags are for that time.
      fitting_slides: The fewest shifts, on any day of excess, that put the tag's blocks under the reservation's profile.
      mw_over_kept:
        about: The most by which the tags pass the MW left after earlier resales, transfers and redirects.
        needs: [requests.capacity_granted|requests.capacity_requested, requests.request_type]
      drawn_ref: The reservation that has the worst excess. For a tag on a non-firm redirect it may be the parent.
      passed_from: The start of what had been passed on at over_at. passed_until is its stop.
      last_passed_at: When the last of that was passed on.
      undated: Whether some of that may have been confirmed after the tag, for all that request_history shows.
      may_be_combined: Whether a resale of drawn_ref may combine other reservations that the records do not name.
      owner: The reservation's customer.
      product: Its product's family.
      stretches: In how many stretches the reservation holds its MW.
      ungranted_mw: The peak MW requested, less the peak MW first granted.
      grant_recorded: Whether request_history shows the MW first granted.
      preempted: Whether the reservation is a Defender in the preemptions table.
      loss_unmeasured: Whether it is, and the MW or time of a preemption, or the time of the tag, is not given.
    rests_on:
      - tags.status
      - rows: requests   # a further step of the reservation's profile
        when: minutes_outside > 0
        party: owner
        from: case when stretches > 1 then start_time else missing_block_at(start_time, reserved_from) end
        until: case when stretches > 1 then stop_time else missing_block_at(stop_time - interval 1 second, reserved_from) end
    sql: |
      with held as (
        select tag_id, assignment_ref, bool_and(known) as known, sum(h.mw_seconds) as held_seconds from tag_use join (
          select assignment_ref, since, count(*) = count(mw) as known,
            sum(mw::decimal(38, 6) * round(hours_in_period(start_time, stop_time, hours) * 3600)::bigint) as mw_seconds
          from _held_change group by all
        ) h using (assignment_ref) where (since > submitted_at) is not true group by all
      ), span as (
        select assignment_ref, min(start_time) as reserved_from, max(stop_time) as reserved_until, count(*) as stretches,
          max(mw) as granted_mw
        from reserved_window group by 1
      )
      select tag_id, assignment_ref, u.start_time, u.stop_time, u.submitted_at, u.source_id, u.source_row, frp, ts_period, product,
        crosses_merchant_line(u.start_time, coalesce(por, point_of_receipt), coalesce(pod, point_of_delivery)) as merchant_line,
        reserved_from, reserved_until, stretches, gap_start, gap_stop, customer_code as owner,
        coalesce(columns('^minutes_|^mw_over_|^fitting_'), 0),
        case when known then round(held_seconds / 3600, 4) end as reserved_mwh, round(mw_seconds / 3600, 4) as tag_mwh,
        case when blocks_without_mw = 0 then round(mw_seconds_so_far / 3600, 4) end as used_mwh,
        coalesce(mw_over, case when known and blocks_without_mw = 0 then 0 end) as mw_over, worst.*,
        worst.drawn_ref in (from _shared_parent) is true as may_be_combined,
        capacity_requested - granted_mw as ungranted_mw, history_is_whole and first_granted_mw is not null as grant_recorded,
        defender_ref is not null as preempted, preempted and not (measured and u.submitted_at is not null) as loss_unmeasured
      from tag_use u join (select tag_id, frp, point_of_receipt as por, point_of_delivery as pod from tag) using (tag_id)
      join named_reservation using (assignment_ref) left join span using (assignment_ref)
      left join held using (tag_id, assignment_ref) left join time_outside_reservation using (tag_id, assignment_ref)
      left join worst_excess using (tag_id, assignment_ref) left join fitting_slide using (tag_id, assignment_ref)
      left join (
        select defender_ref, count(*) = count(mw_preempted + epoch(preempted_at)) as measured from preemptions group by 1
      ) on defender_ref = assignment_ref

functions:
  - name: holds_service
    about: Whether a tag of this status takes up transmission service. It is pending, or it flows.
    arguments: [state]
    sql: tag_flows(state) or state = 'PENDING'
