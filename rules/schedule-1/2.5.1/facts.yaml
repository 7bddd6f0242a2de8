version: 1
facts:
  - name: emergency_message
    about: One emergency posting, over all its regions.
    base: emergency_postings
    key: [message_id]
    subject: message_id
    occurred_at: began_at
    stored: true
    fields:
      stage: ALERT, WARNING or ACTION, for the procedures that section 2.5.1 names.
      concern: What the procedure is about.
      began_at: When it took effect.
      ended_at: When it ended or was cancelled, whichever came first.
      drill: Whether it is marked as a drill.
      regions: The regions that it names.
      area: The Reserve Zone or Sub-zone that those regions make up, if they do.
    sql: |
      with named as (
        select *, regexp_replace(region_name, '[- _]+', '_', 'g') as region from emergency_postings
      ), messages as (
        select message_id, min(message_type) as message_type, min(posted_timestamp) as posted_timestamp,
          min(effective_start_time) as began_at, min(least(effective_end_time, canceled_timestamp)) as ended_at,
          bool_or(pjm_drill) is true as drill,
          coalesce(list(distinct region order by region) filter (region is not null), []) as regions,
          max(reserve_area(effective_start_time, region)) as named_area,
          first(source_id order by source_id, source_row) as source_id,
          first(source_row order by source_id, source_row) as source_row
        from named group by message_id
      )
      select * exclude (named_area), emergency_procedure(began_at, message_type).stage as stage,
        emergency_procedure(began_at, message_type).concern as concern,
        coalesce(named_area, case when list_has_all(regions, reserve_subzone_regions(began_at)) then 'MAD'
          when list_has_all(regions, second_subzone_regions(began_at)) then 'BPD' end) as area
      from messages

  - name: emergency_action
    about: A real Voltage Reduction or Manual Load Dump Action, with the last warning of it.
    extends: emergency_message
    fields:
      warned_at: When the last real warning of the same kind, for any of its regions, took effect, up to the action.
      warning_ended_at: When that warning ended.
      alerts: How many real alerts for its operating day were posted before it.
      place_in_day: Its place among that day's actions.
    sql: |
      select *, row_number() over (partition by began_at::date order by began_at, message_id) as place_in_day, (
        select count(*) from emergency_message m where stage = 'ALERT' and not drill
          and coalesce(posted_timestamp, began_at) <= a.began_at and began_at::date <= a.began_at::date
          and coalesce(ended_at, began_at + interval 1 day) > date_trunc('day', a.began_at)
      ) as alerts from (
        select a.*, w.began_at as warned_at, w.ended_at as warning_ended_at
        from emergency_message a left join emergency_message w
          on w.stage = 'WARNING' and not w.drill and w.concern = a.concern and w.began_at <= a.began_at
          and (w.area in ('PJM_RTO', a.area) or list_has_any(w.regions, a.regions) or len(w.regions) * len(a.regions) = 0)
        where a.stage = 'ACTION' and not a.drill
        qualify row_number() over (partition by a.message_id order by w.ended_at desc nulls first, w.began_at desc) = 1
      ) a

  - name: reserve_row
    about: >-
      The rows of all the reserve feeds in one form, regulation aside. Five-minute ancillary prices are paired with the
      lasting record of reserves.
    stored: true
    sql: |
      with posted as (
        select *, reserve_area(interval_start, split_part(ancillary_service, '_', 1)) as area,
          reserve_service(interval_start, regexp_replace(ancillary_service, '^.*?_', '')) as reserve_type
        from ancillary_prices where unit = 'PRICE'
      )
      select *, if(same_key_rows = 1, required_mw - held_mw, null) as shortfall_mw from (
        select 'RESULTS' as reserve_feed, market, interval_start, locale as area, service, mcp, mcp_capped,
          as_req_mw as required_mw, coalesce(total_mw, as_mw) as held_mw, total_mw is null as assigned_only,
          null::boolean as flagged_short, coalesce((epoch(interval_end - interval_start) // 60)::integer,
            if(max(minute(interval_start)) over (partition by source_id, market order by epoch(interval_start)::bigint // 3600) > 0, 5, 60))
          as minutes, could_be, same_key_rows, source_id, source_row
        from reserve_results
        union all select 'DISPATCH', 'RT', interval_start, area, reserve_type, market_clearing_price, null,
          coalesce(reliability_requirement, reserve_requirement), reserve_quantity, false, shortage_indicator, 5, null,
          same_key_rows, source_id, source_row
        from dispatched_reserves
        union all select feed, left(feed, 2), interval_start, area, reserve_type, value, null,
          coalesce(reliability_reqmt_mw, reserve_reqmt_mw), total_reserve_mw, false, null, feed_minutes(interval_start, feed),
          nullif(left(could_be, 2), left(feed, 2)), greatest(p.same_key_rows, v.same_key_rows),
          coalesce(p.source_id, v.source_id), coalesce(p.source_row, v.source_row)
        from (from posted where reserve_type is not null) p full join (select *, 'RT_FIVE_MINUTE' as feed from verified_reserves) v
          using (feed, interval_start, area, reserve_type)
      ) where service is distinct from 'REG'

  - name: reserve_interval
    about: One interval of one area, with each service's shortfall and price, and the postings in effect.
    stored: true
    sql: |
      with own as (
        select reserve_feed, market, interval_start, area, min(minutes) as minutes,
          max(shortfall_mw) filter (service = 'SR') as sr, max(shortfall_mw) filter (service = 'PR') as pr,
          max(shortfall_mw) filter (service = '30MIN') as thirty,
          max(mcp) filter (service = 'PR' and same_key_rows = 1) as primary_price,
          max(mcp) filter (service = '30MIN' and same_key_rows = 1) as thirty_minute_price,
          bool_or(flagged_short) as flagged, bool_or(assigned_only) as assigned_only
        from reserve_row group by all
      ), nested as (
        select own.* exclude (sr, pr, thirty, flagged), (own.flagged or z.flagged) is true as any_flagged_short,
          greatest(own.sr, z.sr) as synchronized_shortfall_mw, greatest(own.pr, z.pr) as primary_shortfall_mw,
          greatest(own.thirty, z.thirty) as thirty_minute_shortfall_mw, z.area is not null as zone_reported,
          interval_start + to_minutes(own.minutes) as interval_end
        from own left join (from own where area = 'PJM_RTO') z using (reserve_feed, market, interval_start)
      ), postings as (
        select reserve_feed, market, interval_start, area,
          min(message_type) filter (taken and throughout) as action, bool_and(ended_at is null) filter (taken and throughout) as action_open,
          bool_or(taken) as touches, bool_or(real and (own_area is null or area <> 'PJM_RTO' and not taken)) as local,
          min(message_type || if(drill, '_DRILL', '')) filter (not real) as notice
        from (
          select n.*, message_type, drill, ended_at, m.area as own_area, stage = 'ACTION' and not drill as real,
            real and m.area in ('PJM_RTO', n.area) as taken, began_at <= interval_start and (ended_at < interval_end) is not true as throughout
          from nested n join emergency_message m on began_at < interval_end and coalesce(ended_at, 'infinity') > interval_start
          where market = 'RT' and (stage in ('ACTION', 'ALERT') or drill)
        ) group by all
      )
      select * exclude (touches, local), touches is true as action_touches, local is true as local_action
      from nested left join postings using (reserve_feed, market, interval_start, area)

  - name: reserve_price
    about: One reserve clearing price, beside the shortfalls and the emergency postings of its interval.
    needs: ["reserve_results.service=SR|reserve_results.service=PR|reserve_results.service=30MIN|dispatched_reserves|ancillary_prices"]
    key: [reserve_feed, market, interval_start, area, service]
    subject: area
    occurred_at: interval_start
    fields:
      reserve_feed: RESULTS for the market results, DISPATCH for the dispatched reserves, or else the feed of ancillary prices.
      mcp:
        about: The clearing price before any cap. An ancillary price may be after it.
        needs: ["reserve_results|dispatched_reserves.market_clearing_price|ancillary_prices"]
      mcp_capped: {about: The clearing price after the cap., needs: [reserve_results.mcp_capped]}
      zone_price: For a Sub-zone, the Reserve Zone's price of the same service.
      could_be: The other market, where the file does not say which it is from.
      minutes: The interval's length. A file of results that gives no ends is hourly until it has a time off the hour.
      synchronized_shortfall_mw: For a synchronized price, the larger shortfall of that reserve in the area and in the Reserve Zone.
      primary_shortfall_mw: The same for primary reserve, if this price pays for that too.
      thirty_minute_shortfall_mw: The same for 30-minute reserve.
      shortfall_mw:
        about: The requirement of this row less the reserve held. A surplus is negative.
        needs:
          - reserve_results.as_req_mw|dispatched_reserves.reserve_requirement|dispatched_reserves.reliability_requirement|verified_reserves
          - reserve_results.total_mw|reserve_results.as_mw|dispatched_reserves|verified_reserves
      worst_shortfall_mw: The largest of the shortfalls that bear on this price.
      services_reported: Whether every requirement that bears on this price has a row.
      own_factor: The Reserve Penalty Factor of this service.
      all_factors: The sum of the factors that bear on this price.
      next_price: The price of the next slower service in the same area.
      action: {about: A real action for the area that lasts through the interval., needs: [emergency_postings]}
      action_open: Whether that action has no posted end.
      action_touches: Whether a real action for the area covers any of the interval.
      local_action: Whether one for some other part of PJM, or for no stated region, does. For a Sub-zone, the other one counts.
      notice: {about: An alert or a drill in effect., needs: [emergency_postings]}
      postings_supplied: Whether emergency postings are among the inputs.
    sql: |
      with prices as (
        select r.* exclude (assigned_only), i.* exclude (reserve_feed, market, interval_start, area, minutes)
          replace (if(service = 'SR', synchronized_shortfall_mw, null) as synchronized_shortfall_mw,
            if(service in ('SR', 'PR'), primary_shortfall_mw, null) as primary_shortfall_mw),
          reserve_penalty_factor(interval_start, service) as own_factor,
          reserve_penalty_factor(interval_start, '30MIN') as thirty_minute_factor,
          reserve_penalty_factor(interval_start, 'PR') as primary_factor
        from reserve_row r join reserve_interval i using (reserve_feed, market, interval_start, area)
        where mcp is not null or reserve_feed <> 'RT_FIVE_MINUTE'
      )
      select *, greatest(synchronized_shortfall_mw, primary_shortfall_mw, thirty_minute_shortfall_mw) as worst_shortfall_mw,
        zone_reported and (service <> 'SR' or primary_shortfall_mw is not null)
          and (thirty_minute_factor = 0 or thirty_minute_shortfall_mw is not null) as services_reported,
        own_factor + case service when 'SR' then primary_factor + thirty_minute_factor when 'PR' then thirty_minute_factor else 0 end
          as all_factors,
        case service when 'SR' then coalesce(primary_price, thirty_minute_price) when 'PR' then thirty_minute_price end as next_price,
        if(area = 'PJM_RTO', null, min(mcp) filter (area = 'PJM_RTO') over (partition by reserve_feed, market, interval_start, service))
          as zone_price,
        exists (from sources where table_name = 'emergency_postings') as postings_supplied
      from prices

  - name: primary_reserve_day
    about: An area's operating day, with its deepest real-time shortfall of primary reserve and the day's warnings.
    needs: [emergency_postings, "reserve_results.service=PR|dispatched_reserves|verified_reserves"]
    key: [area, day]
    subject: area
    occurred_at: deepest_at
    fields:
      shortfall_mw: The day's largest shortfall.
      deepest_at: When it first came.
      warnings: How many real warnings were in effect on the day.
    sql: |
      with days as (
        select area, date_trunc('day', interval_start) as day, interval_start as deepest_at, shortfall_mw, source_id, source_row
        from reserve_row where market = 'RT' and service = 'PR' and shortfall_mw is not null
        qualify row_number() over (partition by area, day order by shortfall_mw desc, interval_start, reserve_feed) = 1
      )
      select *, (
        select count(*) from emergency_message where stage = 'WARNING' and not drill
          and began_at < day + interval 1 day and coalesce(ended_at > day, true)
      ) as warnings from days

  - name: stressed_energy_price
    about: A real-time energy price, beside the Reserve Zone's shortfalls and actions. Intervals with neither are left out.
    base: lmps
    needs: [lmps.energy_price, "emergency_postings|reserve_results.service=SR|reserve_results.service=PR|dispatched_reserves|verified_reserves"]
    key: [feed, interval_start]
    subject: pnode_id
    occurred_at: interval_start
    fields:
      action: A real action for the Reserve Zone that lasts through the interval.
      shortfall_mw: The Reserve Zone's larger shortfall of synchronized or primary reserve, for a five-minute price.
      sr_mw: Its shortfall of synchronized reserve. Likewise pr_mw and thirty_minute_mw.
      worst_shortfall_mw: The largest shortfall of any service in any area.
      marked_short: Whether the dispatch marks any of them as short.
      last_short: The start of the last interval, up to this one, in which any was short.
      action_end: The latest end of the real actions, for any part of PJM, that began before this interval's end.
    sql: |
      with reserves as (
        select 'RT_FIVE_MINUTE' as feed, interval_start,
          max(shortfall_mw) filter (area = 'PJM_RTO' and service = 'SR') as sr_mw,
          max(shortfall_mw) filter (area = 'PJM_RTO' and service = 'PR') as pr_mw,
          max(shortfall_mw) filter (area = 'PJM_RTO' and service = '30MIN') as thirty_minute_mw,
          max(shortfall_mw) as worst_shortfall_mw, max(flagged_short) is true as marked_short,
          max(interval_start) filter (worst_shortfall_mw > 0 or marked_short) over (order by interval_start) as last_short
        from reserve_row where market = 'RT' and minutes = 5 group by interval_start
      ), prices as (
        select feed, interval_start, pnode_id, common_energy_price, source_id, source_row,
          interval_start + to_minutes(feed_minutes(interval_start, feed)) as interval_end
        from price_interval where feed in ('RT_FIVE_MINUTE', 'RT_HOURLY')
      ), actions as (
        select feed, interval_start, max(coalesce(ended_at, interval_end)) as action_end, min(message_type)
          filter (area = 'PJM_RTO' and began_at <= interval_start and (ended_at < interval_end) is not true) as action
        from prices join emergency_action on began_at < interval_end group by all
      )
      select *, greatest(sr_mw, pr_mw) as shortfall_mw
      from prices left join reserves using (feed, interval_start) left join actions using (feed, interval_start)
      where action is not null or greatest(sr_mw, pr_mw) is not null
