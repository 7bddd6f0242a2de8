version: 1
facts:
  - name: allocation
    about: >-
      The MW of a confirmed reservation that one row of a live tag takes. Without transmission_mw it is the energy,
      unless the block names several reservations. Of differing rows for the same block, the last one read stands.
    stored: true
    sql: |
      select t.tag_id, t.assignment_ref, t.start_time, t.stop_time, coalesce(t.submitted_at, tag.submitted_at) as submitted_at,
        coalesce(t.transmission_mw, case when split.tag_id is null then t.energy_mw end) as mw, t.source_id, t.source_row
      from tags t join tag using (tag_id)
      left join (
        select tag_id, start_time from tags group by tag_id, start_time having min(assignment_ref) < max(assignment_ref)
      ) split on split.tag_id = t.tag_id and split.start_time = t.start_time
      where t.assignment_ref in (select assignment_ref from requests where status = 'CONFIRMED')
        and t.stop_time > t.start_time and coalesce(t.transmission_mw, t.energy_mw, 1) > 0
        and (split.tag_id is null or t.transmission_mw is not null)
        and holds_service(coalesce(t.status, tag.status))
      qualify row_number() over (
        partition by t.tag_id, t.start_time, t.assignment_ref order by t.source_id desc, t.source_row desc) = 1

  - name: used_segment
    about: The steps of the reservations that tags use, with the span of that use.
    stored: true
    sql: |
      select assignment_ref, start_time, stop_time, mw, ts_period, first_use, last_use
      from request_segment join (
        select assignment_ref, min(start_time) as first_use, max(stop_time) as last_use from allocation group by 1
      ) used using (assignment_ref)
      where stop_time > start_time and coalesce(mw, 1) > 0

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
          interval 1 day)) as midnight
        from used_segment where ts_period in ('ON_PEAK', 'OFF_PEAK')
      ), parts as (
        select *, unnest([0, on_peak_from(start_time), on_peak_until(start_time)]) as opens,
          unnest([on_peak_from(start_time), on_peak_until(start_time), 24]) as closes
        from days
      ), clipped as (
        select assignment_ref, mw, ts_period, greatest(start_time, (midnight + to_hours(opens))::timestamptz) as opens_at,
          least(stop_time, (midnight + to_hours(closes))::timestamptz) as closes_at
        from parts
      )
      select assignment_ref, opens_at as start_time, closes_at as stop_time, mw from clipped
      where opens_at < closes_at and hours_in_period(opens_at, closes_at, ts_period) > 0
      union all
      select assignment_ref, start_time, stop_time, mw from used_segment
      where coalesce(ts_period, '') not in ('ON_PEAK', 'OFF_PEAK')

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
    about: One tag's use of one confirmed reservation, beside that of the tags submitted before it.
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
        about: The most by which the tags pass the MW left after earlier resales and firm redirects.
        needs: [requests.capacity_granted|requests.capacity_requested, requests.request_type]
      preempted: Whether the reservation is a Defender in the preemptions table.
    sql: |
      with held as (
        select assignment_ref, count(*) = count(mw) as known,
          sum(mw::decimal(38, 6) * round(hours_in_period(start_time, stop_time, ts_period) * 3600)::bigint) as mw_seconds
        from used_segment group by assignment_ref
      ), span as (
        select assignment_ref, min(start_time) as reserved_from, max(stop_time) as reserved_until
        from reserved_window group by assignment_ref
      ), terms as (
        select assignment_ref, min(ts_period) as ts_period, min(point_of_receipt) as por, min(point_of_delivery) as pod
        from requests where assignment_ref in (select assignment_ref from tag_use) group by assignment_ref
      )
      select u.tag_id, u.assignment_ref, u.start_time, u.stop_time, u.source_id, u.source_row, tag.frp, terms.ts_period,
        crosses_merchant_line(u.start_time, coalesce(tag.point_of_receipt, por), coalesce(tag.point_of_delivery, pod))
          as merchant_line,
        reserved_from, reserved_until, coalesce(minutes_early, 0) as minutes_early, coalesce(minutes_late, 0) as minutes_late,
        coalesce(minutes_into_gap, 0) as minutes_into_gap, coalesce(minutes_outside, 0) as minutes_outside, gap_start, gap_stop,
        case when known is not false then round(coalesce(held.mw_seconds, 0) / 3600, 4) end as reserved_mwh,
        round(u.mw_seconds / 3600, 4) as tag_mwh,
        case when blocks_without_mw = 0 then round(mw_seconds_so_far / 3600, 4) end as used_mwh,
        coalesce(e.mw_over, case when known is not false and blocks_without_mw = 0 then 0 end) as mw_over,
        coalesce(e.mw_over_any_slide, 0) as mw_over_any_slide, coalesce(e.mw_over_kept, 0) as mw_over_kept,
        e.worst.over_at as over_at, e.worst.used_mw as used_mw, e.worst.held_mw as held_mw,
        e.worst.passed_on_mw as passed_on_mw, e.worst.other_tags as other_tags,
        coalesce(fitting_slides, 0) as fitting_slides,
        u.assignment_ref in (select defender_ref from preemptions where defender_ref is not null) as preempted
      from tag_use u join (select tag_id, frp, point_of_receipt, point_of_delivery from tag) tag using (tag_id)
      join terms using (assignment_ref)
      left join held using (assignment_ref) left join span using (assignment_ref)
      left join time_outside_reservation using (tag_id, assignment_ref)
      left join worst_excess e using (tag_id, assignment_ref)
      left join fitting_slide using (tag_id, assignment_ref)

functions:
  - name: holds_service
    about: Whether a tag of this status takes up transmission service. It is pending, or it flows.
    arguments: [state]
    sql: tag_flows(state) or state = 'PENDING'
