# What ATC was left at each request's turn. Only paths with postings are followed.
version: 1
functions:
  - name: to_watts
    about: MW as whole watts, in which the replays count.
    arguments: [mw]
    sql: round(mw::double * 1000000)

  - name: from_watts
    about: Watts as MW. A value that is not a number is missing.
    arguments: [watts]
    sql: try_cast(watts / 1000000 as decimal(18, 6))

  - name: period_number
    about: A ts_period as the replays take it.
    arguments: [period]
    sql: case period when 'ON_PEAK' then 1 when 'OFF_PEAK' then 0 else -1 end

facts:
  - name: _on_peak
    about: The on-peak hours of each day that has on-peak or off-peak service or postings, for the replays.
    stored: true
    sql: |
      select distinct epoch(day) + 3600 * on_peak_from(day) as start, epoch(day) + 3600 * on_peak_until(day) as stop from (
        select unnest(range(date_trunc('day', start_time), least(stop_time, start_time + interval 1 year), interval 1 day)) as day
        from (select distinct start_time, stop_time from (from requests union all by name from atc) where ts_period like '%PEAK'))
      where on_peak_hours(day, day + interval 1 day) > 0

  - name: atc_series
    about: Each run of postings, by path, class and increment. ANY stands for a class or increment left blank.
    stored: true
    sql: |
      select point_of_receipt, point_of_delivery, coalesce(ts_class, 'ANY') as class, coalesce(service_increment, 'ANY') as increment,
        count(time_of_last_update) = count(*) as dated, count(time_of_last_update) > 0 as partly_dated,
        count(astfc) = count(*) as has_astfc, dense_rank() over (order by point_of_receipt, point_of_delivery) as path,
        row_number() over (order by point_of_receipt, point_of_delivery, class, increment) as series
      from atc where capacity is not null group by 1, 2, 3, 4

  - name: atc_posting
    about: The postings, for the ledger. One with no time stands from the outset. ASTFC also limits firm service.
    sql: |
      select path, series, coalesce(epoch(time_of_last_update), -1e10) as posted_at, epoch(start_time) as start,
        epoch(stop_time) as stop, period_number(ts_period) as period,
        to_watts(least(capacity, if(ts_class = 'NON_FIRM', null, astfc))) as capacity
      from atc join atc_series using (point_of_receipt, point_of_delivery)
      where class = coalesce(ts_class, 'ANY') and increment = coalesce(service_increment, 'ANY') and capacity is not null

  - name: claiming_segment
    about: >-
      Each segment that PJM was asked for on a path with postings. `series` is the closest run of postings, and is
      missing for long-term service. Segments of one time block in one simultaneous window have one `claim`.
      `first_mw` and `first_mw_at_most` bound what was granted before any reduction. `held` is the grant where the ledger
      has it exactly, and otherwise what is held now. Hours that a match added were not held at the request's turn.
    stored: true
    sql: |
      with closest as (
        select point_of_receipt, point_of_delivery, path, firm, service_increment, first(series order by increment = 'ANY', class = 'ANY')
          filter (class in (if(firm, 'FIRM', 'NON_FIRM'), 'ANY') and increment in (service_increment, 'ANY')) as series
        from atc_series, (select distinct ts_class = 'FIRM' as firm, service_increment from requests) group by all
      ), numbered as (
        select assignment_ref, path, if(long_term, null, series) as series, firm, r.time_queued, decided_at, window_opens, r.status,
          r.preconfirmed, s.start_time, s.stop_time, period, s.capacity_requested, s.capacity_minimum, s.source_id, s.source_row,
          r.status in ('ACCEPTED', 'CONFIRMED') as standing, if(standing, coalesce(s.mw, 0), 0) as held_now, exact_mw,
          if(s.capacity_requested = 0, 0, coalesce(exact_mw, held_now)) as held,
          case when has_refusal then 0 when s.capacity_requested = 0 and segments > 1 then null else coalesce(first_granted_mw,
            case when standing or decided_at is not null or r.status = 'ANNULLED' then nullif(s.capacity_granted, if(standing, null, 0)) end)
          end as first_mw,
          case when has_refusal or history_is_whole and first_granted_mw is not null then first_mw
            when first_mw is null or not standing or r.product = 'SPOT_IN' or coordinated then s.capacity_requested
            else greatest(first_mw, least(s.capacity_requested, first_mw + coalesce(lost, 0))) end::decimal(18, 6) as first_mw_at_most,
          row_number() over (order by length(assignment_ref), assignment_ref, s.start_time) as place
        from contender r join closest c on c.point_of_receipt = r.point_of_receipt and c.point_of_delivery = r.point_of_delivery
          and firm = (r.ts_class = 'FIRM') and c.service_increment is not distinct from r.service_increment
        join request_segment s using (assignment_ref)
        left join (select source_id as file, source_row as line, max(mw) as exact_mw from holding
          where cause = 'GRANT' and undone_at is not null and not estimated group by all) on file = s.source_id and line = s.source_row
        left join (select defender_ref, sum(coalesce(mw_preempted, 1e9::decimal)) as lost from preemptions group by 1)
          on defender_ref = assignment_ref
        where r.sold_by_pjm and s.start_time < s.stop_time and coalesce(r.request_type, '') not in ('CONSOLIDATION', 'RELINQUISH', 'RECALL')
      )
      select *, place as claim, coalesce(time_queued, start_time) as turn from numbered where window_opens is null
      union all
      select *, min(place) over (partition by path, series, firm, window_opens, start_time, stop_time, period),
        min(time_queued) over (partition by path, window_opens)
      from numbered where window_opens is not null

  - name: atc_claim
    about: The claims, for the ledger. Those that may have started a preemption event are followed in detail.
    sql: |
      select claim, path, coalesce(series, -1) as series, epoch(turn) as turn, epoch(coalesce(min(decided_at), turn)) as answered,
        epoch(start_time) as start, epoch(stop_time) as stop, period_number(period) as period, firm, to_watts(sum(held)) as held,
        to_watts(sum(greatest(held, held_now, first_mw_at_most))) as offered,
        to_watts(sum(if(standing or status in ('SUPERSEDED', 'DISPLACED'), greatest(capacity_requested - held_now, 0), 0))) as given_up,
        bool_or((preconfirmed and first_mw_at_most < capacity_requested) is true
          or assignment_ref in (select challenger_ref from preemptions)) as in_detail
      from claiming_segment group by claim, path, series, turn, start_time, stop_time, period, firm

  - name: _atc_release
    about: What those claims later gave up or regained. A recorded preemption is dated by its Challenger's turn.
    sql: |
      select path, epoch(turn) as turn, epoch(h.start_time) as start, epoch(least(h.stop_time, s.stop_time)) as stop,
        period_number(period) as period, firm, to_watts(mw_before - mw) as freed, challenged_at is not null as preempted,
        greatest(epoch(coalesce(challenged_at, effective_at)), epoch(greatest(turn, decided_at)) + 0.001) as released_at
      from claiming_segment s join (
        select *, (select arg_min(time_queued, abs(epoch(preempted_at - effective_at))) from preemptions join involved c
          on c.assignment_ref = challenger_ref where defender_ref = h.assignment_ref and cause = 'PREEMPTION') as challenged_at
        from holding h where cause <> 'GRANT') h using (source_id, source_row) where held = exact_mw

  - name: atc_step
    about: The ATC at each claim's turn, in watts.
    python:
      function: checker.replay.atc_ledger.remaining_atc
      inputs: {claims: atc_claim, postings: atc_posting, releases: _atc_release, on_peak: _on_peak}
      columns: {claim: BIGINT, start: DOUBLE, stop: DOUBLE, posted: DOUBLE, at_most: DOUBLE, at_least: DOUBLE,
        left_after: DOUBLE, posted_at: DOUBLE, given_up: DOUBLE, returned: DOUBLE, posted_at_answer: DOUBLE}

  - name: segment_atc
    about: >-
      Each segment that has posted ATC, with the least ATC over its period: as posted, and the most and least that can
      have been left. A posting made before PJM's answer widens these.
    stored: true
    sql: |
      select c.* exclude (turn, decided_at, held, held_now, exact_mw, place, standing, preconfirmed, source_id, source_row), dated,
        has_astfc, coalesce(sharing, 1) as simultaneous_requests, mw_given_up, mw_returned, mw_left_after, posted_at,
        from_watts(greatest(posted, at_answer)) as atc_posted, from_watts(greatest(at_most, nullif(at_answer, posted))) as atc_at_most,
        from_watts(if(at_answer < posted, earlier(at_least, at_answer), at_least)) as atc_at_least
      from claiming_segment c join atc_series using (series) join (
        select claim, min(posted) as posted, min(at_most) as at_most, min(posted_at_answer) as at_answer,
          if(count(at_least) = count(*), min(at_least), null) as at_least, from_watts(max(given_up)) as mw_given_up,
          from_watts(max(returned)) as mw_returned, from_watts(min(left_after)) as mw_left_after, to_timestamp(min(posted_at)) as posted_at
        from atc_step group by 1) using (claim)
      left join (select claim, count(*) as sharing from claiming_segment where window_opens is not null group by 1) using (claim)
      where coalesce(posted, at_answer) is not null and (time_queued is not null or not partly_dated)

  - name: atc_net_of_grants
    about: >-
      Paths whose undated postings look like what the grants left over. Where more was granted than is posted, they show
      nothing, or dip by just that grant; and no partial grant is equal to its posting.
    sql: |
      with granted as (
        select point_of_receipt, point_of_delivery, unnest([start_time, stop_time]) as edge, min(atc_posted) as posted,
          sum(first_mw) as mw, posted + mw as capacity, sum(capacity_requested) as requested
        from segment_atc s join atc_series using (series) where not s.dated and first_mw > 0 group by 1, 2, claim, start_time, stop_time)
      select point_of_receipt, point_of_delivery from granted left join (
        select point_of_receipt, point_of_delivery, unnest([start_time, stop_time]) as edge, capacity, true as dips from atc
      ) using (point_of_receipt, point_of_delivery, edge, capacity)
      group by all having bool_or(posted <= 0 or mw > posted and dips) and not bool_or(mw = posted and mw < requested)
