# Signs that the files do not show the ATC that PJM went by.
version: 1
facts:
  - name: atc_net_of_grants
    about: >-
      Paths whose undated postings look like what the grants left over. Where more was granted than is posted, they show
      nothing, or dip by just that grant; and no partial grant is equal to its posting.
    sql: |
      with granted as (
        select point_of_receipt, point_of_delivery, s.start_time, s.stop_time, min(atc_posted) as posted, sum(first_mw) as mw,
          sum(s.capacity_requested) as requested
        from segment_atc s join contender using (assignment_ref) where not dated and first_mw > 0
        group by point_of_receipt, point_of_delivery, s.start_time, s.stop_time, claim
      ), edges as (
        select point_of_receipt, point_of_delivery, unnest([start_time, stop_time]) as edge, capacity
        from atc where time_of_last_update is null
      )
      select point_of_receipt, point_of_delivery from granted where posted <= 0
      union
      select point_of_receipt, point_of_delivery
      from (select *, unnest([start_time, stop_time]) as edge, posted + mw as capacity from granted where mw > posted)
      semi join edges using (point_of_receipt, point_of_delivery, edge, capacity)
      except
      select point_of_receipt, point_of_delivery from granted where mw = posted and mw < requested

  - name: atc_afterwards
    about: >-
      For a request that got less than the ATC on file, or preempted in spite of it, what its answer left by the next
      posting: that posting, and the grants on file in between. Only postings that start on its first day are seen.
    stored: true
    sql: |
      with doubtful as materialized (
        select assignment_ref, point_of_receipt, point_of_delivery, s.start_time, s.stop_time, s.time_queued, firm,
          service_increment, epoch(s.start_time)::bigint // 86400 as day, s.start_time::date as first_day
        from segment_atc s join contender using (assignment_ref)
        where dated and atc_at_least > 0 and (assignment_ref in (select challenger_ref from preemptions) or (
          first_mw_at_most < least(s.capacity_requested, atc_at_least) and (s.capacity_minimum > atc_at_least) is not true))
      ), next_posting as materialized (
        select d.*, time_of_last_update as posted_at, min(capacity) as capacity
        from doubtful d join atc a on a.point_of_receipt = d.point_of_receipt and a.point_of_delivery = d.point_of_delivery
          and a.start_time::date = first_day and a.start_time < d.stop_time and d.start_time < a.stop_time
          and time_of_last_update > time_queued and ((a.ts_class = 'FIRM') <> firm) is not true
          and (a.service_increment <> d.service_increment) is not true
        group by all
      ), first_posting as (
        select * from next_posting qualify row_number() over (partition by assignment_ref, start_time order by posted_at) = 1
      ), segments as (
        select p.assignment_ref, p.start_time, p.capacity + coalesce(sum(g.capacity_granted) filter (
          g.status in ('ACCEPTED', 'CONFIRMED') and g.time_queued > p.time_queued and g.time_queued < posted_at
          and g.start_time < p.stop_time and p.start_time < g.stop_time and (g.ts_class = 'FIRM' or not firm)), 0) as mw
        from first_posting p left join contender_day g using (point_of_receipt, point_of_delivery, day)
        group by p.assignment_ref, p.start_time, p.capacity
      )
      select assignment_ref, min(mw) as mw_left_after from segments group by 1
