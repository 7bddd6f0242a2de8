version: 1
facts:
  - name: bid_profile
    about: One bid, over all its blocks and prices.
    sql: |
      select bid_id, coalesce(min(bid_type), 'NONE') as bid_type, arg_min(status, start_time) as status,
        min(start_time) as start_time,
        max(stop_time) as stop_time, min(submitted_at) as submitted_at, min(customer_code) as customer_code,
        coalesce(arg_min(start_time, [notice, epoch(start_time)]) filter (notice is not null), min(start_time)) as block_start,
        arg_min(submitted_at, [notice, epoch(start_time)]) filter (notice is not null) as block_submitted_at,
        arg_min(point_of_receipt, start_time) as point_of_receipt, arg_min(point_of_delivery, start_time) as point_of_delivery,
        count(distinct direction_of(point_of_receipt, point_of_delivery)) as directions,
        min(import_pricing_point) as import_pricing_point, min(export_pricing_point) as export_pricing_point,
        min(linked_at) as linked_at,
        shortest_known(min(minutes_between(start_time, stop_time)), count(*) filter (start_time is null or stop_time is null))
          as shortest_block_minutes,
        min(start_time) filter (price is null) as unpriced_from, min(price) as lowest_price, min(mw) as lowest_mw,
        min(mw) filter (mw <> floor(mw)) as fractional_mw,
        min(start_time) filter (assignment_ref is null) as unreserved_from,
        min(source_id) as source_id, min((source_id, source_row))[2] as source_row
      from (
        select *, epoch(case when bid_type = 'CTS' then start_time else deadline(start_time, 'start of day') end)
          - epoch(submitted_at) as notice
        from bids
      ) group by bid_id

  - name: bid_pairs
    about: The MW and price pairs of each CTS bid, interval by interval, in order of price.
    sql: |
      with cts as (
        select bid_id from bid_profile where bid_type = 'CTS'
      ), stepped as (
        select bid_id, start_time, mw - lag(mw) over curve as mw_step, price - lag(price) over curve as price_step
        from bids semi join cts using (bid_id)
        window curve as (partition by bid_id, start_time, stop_time order by price, mw)
      ), spaced as (
        select *, max(stop_time) over (
          partition by bid_id order by start_time, stop_time rows between unbounded preceding and 1 preceding) as reached
        from bid_interval semi join cts using (bid_id)
      )
      select * from (
        select bid_id, max(pairs) as most_pairs, min(start_time) filter (whole_pairs = 0) as pairless_from,
          min(reached) filter (reached < start_time) as gap_from
        from spaced group by bid_id
      ) join (
        select bid_id, min(mw_step) as least_mw_step, min(price_step) as least_price_step,
          arg_min(start_time, least(mw_step, price_step)) as least_step_from
        from stepped group by bid_id
      ) using (bid_id)

  - name: bid_reservation
    about: >-
      Each day-ahead bid against its reservation. Of several, the first that is not confirmed, not the bidder's, not
      willing to pay congestion or short of the bid is kept, or else the lowest reference.
    sql: |
      with block as (
        select distinct bid_id, assignment_ref, start_time, stop_time from bids
        where bid_type <> 'CTS' and assignment_ref is not null
      ), covered as (
        select b.bid_id, b.assignment_ref, b.start_time, hours_between(b.start_time, b.stop_time) as hours,
          coalesce(sum(hours_in_period(greatest(b.start_time, s.start_time), least(b.stop_time, s.stop_time), s.ts_period))
            filter (s.assignment_ref is not null), 0) as hours_reserved,
          min(s.mw) as least_mw
        from block b left join (select * from request_segment semi join block using (assignment_ref)) s
          on s.assignment_ref = b.assignment_ref and s.start_time < b.stop_time and b.start_time < s.stop_time
        group by b.bid_id, b.assignment_ref, b.start_time, b.stop_time
      ), used as (
        select bid_id, assignment_ref, min(least_mw) as least_reserved_mw,
          min(start_time) filter (round(hours - hours_reserved, 6) > 0) as outside_from,
          coalesce(round(sum(greatest(hours - hours_reserved, 0)), 6), 0) as hours_outside
        from covered group by bid_id, assignment_ref
      )
      select u.*, r.assignment_ref is not null as reservation_found, r.status as reservation_status,
        r.confirmed_at, r.ended_at, history_is_whole, r.customer_code as reservation_owner, r.product, r.ts_subclass,
        r.point_of_receipt as reservation_por, r.point_of_delivery as reservation_pod,
        coalesce(s.since <= coalesce(p.submitted_at, p.start_time), false) as owner_related
      from used u
      join bid_profile p using (bid_id)
      left join named_reservation r on r.assignment_ref = u.assignment_ref
      left join sharing_since s on s.account = p.customer_code and s.owner = r.customer_code
      qualify row_number() over (partition by bid_id order by
        (r.status <> 'CONFIRMED' or r.confirmed_at > p.submitted_at
          or (r.customer_code <> p.customer_code and not owner_related) or r.ts_subclass like '%NPC'
          or (r.status is not null and hours_outside > 0)
          or least_reserved_mw < day_ahead_least_capacity(p.start_time)) is not true,
        reservation_found, u.assignment_ref) = 1

  - name: pricing_point_life
    about: From when to when each Interface Pricing Point exists. Its last day counts whole.
    sql: |
      select upper(pnode_name) as point, min(coalesce(effective_date, date '1900-01-01')) as first_day,
        max(coalesce(termination_date, date '9999-12-31')) as last_day
      from pnodes where pnode_subtype = 'INTERFACE' group by all

  - name: submitted_bid
    about: One day-ahead or CTS bid, with all that ExSchedule validates when it is submitted.
    base: bids
    key: [bid_id]
    subject: bid_id
    occurred_at: coalesce(submitted_at, start_time)
    parties: {customer: customer_code}
    fields:
      day_ahead: Whether it is a fixed or dispatchable day-ahead bid.
      turned_down:
        about: Whether it was denied or withdrawn.
        rests_on: [bids.status]
      block_start: The start of the block submitted with least notice.
      block_submitted_at: {about: When that block was submitted., needs: [bids.submitted_at]}
      shortest_block_minutes: Minutes from start to stop in its shortest block.
      off_grid_at: The first time off the scheduling grid at which its MW changes.
      unpriced_from: {about: The start of its first block with no price., needs: [bids.price]}
      lowest_price: {about: Its lowest price., needs: [bids.price]}
      lowest_mw: Its lowest MW.
      fractional_mw: A MW value that is not whole.
      directions: {about: How many directions its rows take., needs: [bids.point_of_receipt, bids.point_of_delivery]}
      most_pairs: The most MW and price pairs in one interval of a CTS bid.
      pairless_from: {about: The start of its first block with no whole pair., needs: [bids.price]}
      gap_from: The start of the first gap between its blocks.
      least_mw_step: {about: "The least rise in MW from a pair to the next, in order of price.", needs: [bids.price]}
      least_price_step: {about: The least rise in price., needs: [bids.price]}
      least_step_from: The start of the block with the least rise.
      linked_at: When a CTS bid was linked to an approved tag, by its own record or else by the tag's.
      unreserved_from: {about: The start of its first block that names no reservation., needs: [bids.assignment_ref]}
      reservation_found: {about: Whether its reservation is in requests., needs: [requests, bids.assignment_ref]}
      reservation_status: {about: That reservation's latest status., needs: [requests]}
      confirmed_at: When it was confirmed, by request_history.
      ended_at: When it was ended.
      history_is_whole: Whether its history begins with QUEUED.
      reservation_owner: {about: Its customer., needs: [requests.customer_code]}
      owner_related: Whether that customer was registered as related to the bidder when the bid was submitted.
      relations_given: Whether the inputs hold related_accounts.
      product: Its product's family.
      ts_subclass: {about: Its subclass., needs: [requests.ts_subclass]}
      hours_outside: Hours of the bid that the reservation does not cover.
      outside_from: The start of the first block with such hours.
      least_reserved_mw:
        about: The reservation's least MW during the bid.
        needs: [requests.capacity_granted|requests.capacity_requested]
      path_por: The POR of a day-ahead bid's reservation, or of a CTS bid.
      path_pod: Its POD.
      direction:
        about: IMPORT, EXPORT or WHEEL, by that path.
        needs: [requests.point_of_receipt, requests.point_of_delivery]
      path_valid_from: {about: Start of the path's nearest period of validity., needs: [posted_paths]}
      path_valid_until: {about: End of that period., needs: [posted_paths]}
      points_listed:
        about: Whether pnodes lists each of its pricing points as an interface.
        needs: [pnodes.pnode_subtype=INTERFACE, bids.import_pricing_point|bids.export_pricing_point]
      points_first_day: The first day on which those that are listed all exist.
      points_last_day: The last.
    sql: |
      with bid as (
        select p.* replace (coalesce(p.linked_at, a.approved_at) as linked_at),
          p.bid_type in ('DA_FIXED', 'DA_DISPATCHABLE') as day_ahead,
          coalesce(p.status in ('DENIED', 'WITHDRAWN'), false) as turned_down, g.off_grid_at, c.* exclude (bid_id),
          r.* exclude (bid_id, reservation_found), coalesce(r.reservation_found, false) as reservation_found,
          coalesce(r.reservation_por, p.point_of_receipt) as path_por,
          coalesce(r.reservation_pod, p.point_of_delivery) as path_pod
        from bid_profile p
        left join off_grid_change g on g.id = p.bid_id and g.kind = 'BID'
        left join bid_pairs c on c.bid_id = p.bid_id
        left join bid_reservation r on r.bid_id = p.bid_id
        left join first_approval a on a.id = p.bid_id and a.token = 'BID'
      )
      select b.*, direction_of(b.path_por, b.path_pod) as direction,
        v.valid_from as path_valid_from, v.valid_until as path_valid_until,
        (b.import_pricing_point is null or i.point is not null) and (b.export_pricing_point is null or e.point is not null)
          as points_listed,
        greatest(i.first_day, e.first_day) as points_first_day, least(i.last_day, e.last_day) as points_last_day,
        exists (from sources where table_name = 'related_accounts') as relations_given
      from bid b
      left join path_era v on v.point_of_receipt = b.path_por and v.point_of_delivery = b.path_pod
        and b.start_time >= v.era_from and b.start_time < v.era_until
      left join pricing_point_life i on i.point = b.import_pricing_point
      left join pricing_point_life e on e.point = b.export_pricing_point
