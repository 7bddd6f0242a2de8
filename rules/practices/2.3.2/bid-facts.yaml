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

  - name: _bid_reservations
    about: The reservations that each day-ahead bid names. Their MW are as things stood when it was submitted.
    sql: |
      with block as (
        select distinct bid_id, assignment_ref, b.start_time as opens, b.stop_time as closes,
          coalesce(p.submitted_at, '-infinity') as moment
        from bids b join bid_profile p using (bid_id) where b.bid_type <> 'CTS' and assignment_ref is not null
      ), covered as (
        select bid_id, b.assignment_ref, opens, hours_between(opens, closes) - coalesce(sum(hours_in_period(
          greatest(opens, start_time), least(closes, stop_time), ts_period)) filter (start_time is not null), 0) as outside
        from block b left join (from request_segment semi join block using (assignment_ref)) s
          on s.assignment_ref = b.assignment_ref and start_time < closes and opens < stop_time
        group by 1, 2, 3, closes
      ), entry as (
        select *, greatest(opens, start_time) as edge from block join ledger_entry using (assignment_ref)
        where hours_in_period(edge, least(closes, stop_time), hours) > 0 and start_time < closes and opens < stop_time
          and (cause = 'GRANT' or effective_at <= moment) and (undone_at <= moment) is not true
          and (other_ref is null or cause <> 'REDIRECT' and confirmed_at <= moment)
      ), level as (
        select bid_id, assignment_ref, sum(e.mw) filter (e.other_ref is null) as mw, sum(e.mw) as kept
        from (select distinct bid_id, assignment_ref, opens, closes, edge, hours from entry) x
        join entry e using (bid_id, assignment_ref, opens, closes)
        where e.edge <= x.edge and x.edge < stop_time and e.hours in ('FULL_PERIOD', x.hours)
        group by 1, 2, opens, closes, x.edge, x.hours
      )
      select bid_id, list({ref: assignment_ref, found: r.status is not null, status: r.status, queued: time_queued,
          confirmed: confirmed_at, ended: ended_at, ended_by: ended_by, whole_history: history_is_whole,
          named: submitted_at, owner: r.customer_code, shared_since: since, product: product, subclass: ts_subclass,
          por: r.point_of_receipt, pod: r.point_of_delivery, hours_outside: hours_outside, outside_from: outside_from,
          least_mw: least_mw, least_kept_mw: least_kept_mw} order by assignment_ref) as reservations
      from (
        select bid_id, assignment_ref, min(opens) filter (round(outside, 6) > 0) as outside_from,
          coalesce(round(sum(greatest(outside, 0)), 6), 0) as hours_outside from covered group by all
      ) left join (
        select bid_id, assignment_ref, min(mw) as least_mw, min(kept) as least_kept_mw from level group by all
      ) using (bid_id, assignment_ref)
      join bid_profile p using (bid_id) left join named_reservation r using (assignment_ref)
      left join sharing_since s on s.account = p.customer_code and s.owner = r.customer_code group by 1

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
      reservations:
        about: >-
          A list of the reservations that it names, each with ref, found, status, queued, confirmed, ended, ended_by (the latest
          that it can have ended), whole_history, named, owner, shared_since, product, subclass, por,
          pod, hours_outside, outside_from, least_mw and least_kept_mw (after resales and transfers).
        needs: [requests, bids.assignment_ref]
      reservation_found:
        about: Whether its reservation is in requests. Of several, this and the fields below are for the first that is at fault.
        needs: [requests, bids.assignment_ref]
      reservation_status: {about: That reservation's latest status., needs: [requests]}
      confirmed_at: When it was confirmed, by request_history.
      ended_at: When it was ended.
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
