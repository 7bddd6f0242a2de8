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

facts:
  - name: first_grant
    about: The MW of each request's first acceptance, where its history gives them.
    sql: |
      select assignment_ref, arg_min(capacity_granted, time_of_update) as mw from request_history
      where status in ('ACCEPTED', 'CONFIRMED') and capacity_granted is not null group by assignment_ref

  - name: atc_series
    about: Each run of postings, by path, class and increment. ANY stands for a class or increment left blank.
    stored: true
    sql: |
      select point_of_receipt, point_of_delivery, coalesce(ts_class, 'ANY') as class,
        coalesce(service_increment, 'ANY') as increment, bool_and(time_of_last_update is not null) as dated,
        bool_or(time_of_last_update is not null) as partly_dated, bool_and(astfc is not null) as has_astfc,
        dense_rank() over (order by point_of_receipt, point_of_delivery) as path,
        row_number() over (order by point_of_receipt, point_of_delivery, class, increment) as series
      from atc where capacity is not null group by 1, 2, 3, 4

  - name: atc_posting
    about: The postings, for the ledger. One with no time stands from the outset. ASTFC also limits firm service.
    sql: |
      select path, series, coalesce(epoch(time_of_last_update), -1e12) as posted_at, epoch(start_time) as start,
        epoch(stop_time) as stop,
        to_watts(least(capacity, case when ts_class is distinct from 'NON_FIRM' then astfc end)) as capacity
      from atc a join atc_series s on s.point_of_receipt = a.point_of_receipt and s.point_of_delivery = a.point_of_delivery
        and class = coalesce(ts_class, 'ANY') and increment = coalesce(service_increment, 'ANY')
      where capacity is not null and start_time < stop_time

  - name: claiming_segment
    about: >-
      Each segment that PJM was asked for on a path with postings. `series` is the closest run of postings, and is
      missing for long-term service. Segments of one time block in one simultaneous window have one `claim`.
      `first_mw` and `first_mw_at_most` bound what was granted before any reduction.
    stored: true
    sql: |
      with closest as (
        select point_of_receipt, point_of_delivery, path, asked.class, asked.increment,
          first(series order by s.increment = 'ANY', s.class = 'ANY')
            filter (s.class in (asked.class, 'ANY') and s.increment in (asked.increment, 'ANY')) as series
        from atc_series s, (
          select distinct coalesce(service_increment, 'ANY') as increment, unnest(['FIRM', 'NON_FIRM']) as class from requests
        ) asked
        group by all
      ), lost as (
        select defender_ref as assignment_ref, sum(coalesce(mw_preempted, 1e9::decimal)) as mw from preemptions group by 1
      ), measured as (
        select r.assignment_ref, c.path, case when not r.long_term then c.series end as series, r.ts_class = 'FIRM' as firm,
          r.time_queued, r.decided_at, r.window_opens, r.status, r.preconfirmed, s.start_time, s.stop_time,
          s.capacity_requested, s.capacity_minimum,
          case when r.status in ('ACCEPTED', 'CONFIRMED') then coalesce(s.mw, 0) else 0 end as held,
          case when r.segments = 1 then g.mw end as history_mw,
          case when r.status = 'REFUSED' and r.accepted_at is null and r.confirmed_at is null then 0
            else coalesce(history_mw, case when r.status in ('ACCEPTED', 'CONFIRMED') then s.capacity_granted end)
          end as first_mw,
          case when history_mw is not null or r.status = 'REFUSED' then first_mw
            when first_mw is null or r.product = 'SPOT_IN' or r.assignment_ref in (
              select assignment_ref from coordinated_requests where provider_code = 'PJM') then s.capacity_requested
            when lost.mw is not null then least(s.capacity_requested, first_mw + lost.mw) else first_mw
          end::decimal(18, 6) as first_mw_at_most
        from contender r
        join closest c on c.point_of_receipt = r.point_of_receipt and c.point_of_delivery = r.point_of_delivery
          and c.class = case when r.ts_class = 'FIRM' then 'FIRM' else 'NON_FIRM' end
          and c.increment = coalesce(r.service_increment, 'ANY')
        join request_segment s on s.assignment_ref = r.assignment_ref
        left join first_grant g on g.assignment_ref = r.assignment_ref
        left join lost on lost.assignment_ref = r.assignment_ref
        where r.sold_by_pjm and r.status not in ('INVALID', 'DECLINED') and s.start_time < s.stop_time
          and coalesce(r.request_type, '') not in ('CONSOLIDATION', 'RELINQUISH', 'RECALL')
      ), numbered as (
        select *, row_number() over (order by length(assignment_ref), assignment_ref, start_time) as place from measured
      )
      select * exclude (history_mw, place), place as claim, coalesce(time_queued, start_time) as turn
      from numbered where window_opens is null
      union all
      select * exclude (history_mw, place),
        min(place) over (partition by path, series, firm, window_opens, start_time, stop_time),
        min(time_queued) over (partition by path, window_opens)
      from numbered where window_opens is not null

  - name: atc_claim
    about: The claims, for the ledger. Those that may have started a preemption event are followed in detail.
    sql: |
      select claim, min(path) as path, coalesce(min(series), -1) as series, epoch(min(turn)) as turn,
        epoch(coalesce(min(decided_at), min(turn))) as answered, epoch(min(start_time)) as start,
        epoch(min(stop_time)) as stop, coalesce(bool_or(firm), false) as firm, to_watts(sum(held)) as held,
        to_watts(sum(greatest(held, first_mw_at_most))) as offered,
        to_watts(sum(case when status in ('ACCEPTED', 'CONFIRMED', 'SUPERSEDED', 'DISPLACED')
          then greatest(capacity_requested - held, 0) else 0 end)) as given_up,
        bool_or((preconfirmed and first_mw_at_most < capacity_requested) is true
          or assignment_ref in (select challenger_ref from preemptions)) as in_detail
      from claiming_segment group by claim

  - name: atc_step
    about: The ATC at each claim's turn, in watts.
    python:
      function: checker.replay.atc_ledger.remaining_atc
      inputs: {claims: atc_claim, postings: atc_posting}
      columns: {claim: BIGINT, start: DOUBLE, stop: DOUBLE, posted: DOUBLE, at_most: DOUBLE, at_least: DOUBLE,
        given_up: DOUBLE, posted_at_answer: DOUBLE}

  - name: segment_atc
    about: >-
      Each segment that has posted ATC, with the least ATC over its period: as posted, and the most and least that can
      have been left. A posting made before PJM's answer widens these.
    stored: true
    sql: |
      with left_at_turn as (
        select claim, min(posted) as posted, min(at_most) as at_most, min(posted_at_answer) as at_answer,
          case when count(at_least) = count(*) then min(at_least) end as at_least, max(given_up) as given_up
        from atc_step group by claim
      ), sharing as (
        select claim, count(*) as requests from claiming_segment where window_opens is not null group by claim
      )
      select c.* exclude (path, series, turn, decided_at, held, preconfirmed), dated, has_astfc,
        coalesce(sharing.requests, 1) as simultaneous_requests, from_watts(given_up) as mw_given_up,
        from_watts(greatest(posted, at_answer)) as atc_posted,
        from_watts(greatest(at_most, case when at_answer is distinct from posted then at_answer end)) as atc_at_most,
        from_watts(case when at_answer < posted then earlier(at_least, at_answer) else at_least end) as atc_at_least
      from claiming_segment c join left_at_turn using (claim) join atc_series using (series) left join sharing using (claim)
      where coalesce(posted, at_answer) is not null and (time_queued is not null or not partly_dated)
