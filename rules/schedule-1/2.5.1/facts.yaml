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
          coalesce(bool_or(pjm_drill), false) as drill,
          coalesce(list(distinct region order by region) filter (where region is not null), []) as regions,
          max(reserve_area(effective_start_time, region)) as named_area,
          first(source_id order by source_id, source_row) as source_id,
          first(source_row order by source_id, source_row) as source_row
        from named group by message_id
      )
      select * exclude (named_area), emergency_procedure(began_at, message_type).stage as stage,
        emergency_procedure(began_at, message_type).concern as concern,
        coalesce(named_area, case when list_has_all(regions, reserve_subzone_regions(began_at)) then 'MAD' end) as area
      from messages

  - name: emergency_action
    about: A real Voltage Reduction or Manual Load Dump Action, with the last warning of it.
    extends: emergency_message
    fields:
      warned_at: When the last real warning of the same kind, for any of its regions, took effect, up to the action.
      warning_ended_at: When that warning ended.
    sql: |
      select taken.*, warning.began_at as warned_at, warning.ended_at as warning_ended_at
      from emergency_message as taken left join emergency_message as warning
        on warning.stage = 'WARNING' and not warning.drill and warning.concern = taken.concern
        and warning.began_at <= taken.began_at
        and (warning.area = 'PJM_RTO' or warning.area = taken.area or list_has_any(warning.regions, taken.regions)
          or len(warning.regions) = 0 or len(taken.regions) = 0)
      where taken.stage = 'ACTION' and not taken.drill
      qualify row_number() over (partition by taken.message_id order by warning.ended_at desc nulls first, warning.began_at desc) = 1

  - name: reserve_row
    about: The rows of both reserve feeds in one form, regulation aside.
    stored: true
    sql: |
      with results as (
        select 'RESULTS' as reserve_feed, market, interval_start, locale as area_name, service as type_name, mcp,
          as_req_mw as required_mw, coalesce(total_mw, as_mw) as held_mw, total_mw is null as assigned_only,
          null::boolean as flagged_short, same_key_rows, source_id, source_row
        from reserve_results where service is distinct from 'REG'
        union all
        select 'DISPATCH', 'RT', interval_start, area, reserve_type, market_clearing_price,
          coalesce(reliability_requirement, reserve_requirement), reserve_quantity, false, shortage_indicator,
          same_key_rows, source_id, source_row
        from dispatched_reserves
      )
      select * exclude (area_name, type_name), coalesce(reserve_area(interval_start, area_name), area_name) as area,
        reserve_service(interval_start, type_name) as service,
        case when reserve_feed = 'DISPATCH' or bool_or(epoch(interval_start) % 3600 <> 0) over (partition by source_id)
          then 5 else 60 end as minutes,
        case when same_key_rows = 1 then required_mw - held_mw end as shortfall_mw
      from results

  - name: reserve_interval
    about: One interval of one area, with each service's shortfall and price, and the postings in effect.
    stored: true
    sql: |
      with own as (
        select reserve_feed, market, interval_start, area, min(minutes) as minutes,
          max(shortfall_mw) filter (where service = 'SR') as sr, max(shortfall_mw) filter (where service = 'PR') as pr,
          max(shortfall_mw) filter (where service = '30MIN') as thirty,
          max(mcp) filter (where service = 'PR' and same_key_rows = 1) as primary_price,
          max(mcp) filter (where service = '30MIN' and same_key_rows = 1) as thirty_minute_price,
          bool_or(flagged_short) as flagged, bool_or(assigned_only) as assigned_only
        from reserve_row group by all
      ), nested as (
        select own.reserve_feed, own.market, own.interval_start, own.area, own.minutes, own.primary_price,
          own.thirty_minute_price, own.assigned_only, coalesce(own.flagged or zone.flagged, false) as any_flagged_short,
          greatest(own.sr, zone.sr) as synchronized_shortfall_mw, greatest(own.pr, zone.pr) as primary_shortfall_mw,
          greatest(own.thirty, zone.thirty) as thirty_minute_shortfall_mw, zone.area is not null as zone_reported,
          own.interval_start + to_minutes(own.minutes) as interval_end
        from own left join own as zone on zone.area = 'PJM_RTO' and zone.reserve_feed = own.reserve_feed
          and zone.market = own.market and zone.interval_start = own.interval_start
      ), in_effect as (
        select reserve_feed, market, interval_start, nested.area, message_type, drill, stage, ended_at,
          began_at <= interval_start and coalesce(ended_at >= interval_end, true) as throughout,
          posting.area in ('PJM_RTO', nested.area) as for_area
        from nested join emergency_message as posting
          on began_at < interval_end and coalesce(ended_at, 'infinity'::timestamptz) > interval_start
        where market = 'RT' and (stage in ('ACTION', 'ALERT') or drill)
      ), postings as (
        select reserve_feed, market, interval_start, area,
          min(message_type) filter (where stage = 'ACTION' and not drill and throughout and for_area) as action,
          bool_and(ended_at is null) filter (where stage = 'ACTION' and not drill and throughout and for_area) as action_open,
          bool_or(stage = 'ACTION' and not drill and for_area) as action_touches,
          bool_or(stage = 'ACTION' and not drill and for_area is null) as local_action,
          min(message_type || case when drill then '_DRILL' else '' end) filter (where stage = 'ALERT' or drill) as notice
        from in_effect group by all
      )
      select nested.*, action, action_open, notice, coalesce(action_touches, false) as action_touches,
        coalesce(local_action, false) as local_action
      from nested left join postings using (reserve_feed, market, interval_start, area)

  - name: reserve_price
    about: One reserve clearing price, beside the shortfalls and the emergency postings of its interval.
    needs: ["reserve_results.service=SR|reserve_results.service=PR|reserve_results.service=30MIN|dispatched_reserves"]
    key: [reserve_feed, market, interval_start, area, service]
    subject: area
    occurred_at: interval_start
    fields:
      reserve_feed: RESULTS for the market results, DISPATCH for the dispatched reserves.
      mcp: {about: The clearing price before any cap., needs: ["reserve_results|dispatched_reserves.market_clearing_price"]}
      minutes: The interval's length. A file of results with only whole hours is hourly.
      synchronized_shortfall_mw: For a synchronized price, the larger shortfall of that reserve in the area and in the Reserve Zone.
      primary_shortfall_mw: The same for primary reserve, if this price pays for that too.
      thirty_minute_shortfall_mw: The same for 30-minute reserve.
      shortfall_mw:
        about: The requirement of this row less the reserve held. A surplus is negative.
        needs:
          - reserve_results.as_req_mw|dispatched_reserves.reserve_requirement|dispatched_reserves.reliability_requirement
          - reserve_results.total_mw|reserve_results.as_mw|dispatched_reserves
      worst_shortfall_mw: The largest of the shortfalls that bear on this price.
      services_reported: Whether every requirement that bears on this price has a row.
      own_factor: The Reserve Penalty Factor of this service.
      all_factors: The sum of the factors that bear on this price.
      next_price: The price of the next slower service in the same area.
      action: {about: A real action for the area that lasts through the interval., needs: [emergency_postings]}
      action_open: Whether that action has no posted end.
      action_touches: Whether a real action for the area covers any of the interval.
      local_action: Whether one for some other part of PJM, or for no stated region, does.
      notice: {about: An alert or a drill in effect., needs: [emergency_postings]}
      postings_supplied: Whether emergency postings are among the inputs.
    sql: |
      with prices as (
        select reserve_row.* exclude (assigned_only), reserve_interval.* exclude (reserve_feed, market, interval_start, area, minutes)
          replace (case when service = 'SR' then synchronized_shortfall_mw end as synchronized_shortfall_mw,
            case when service in ('SR', 'PR') then primary_shortfall_mw end as primary_shortfall_mw),
          reserve_penalty_factor(interval_start, service) as own_factor,
          reserve_penalty_factor(interval_start, '30MIN') as thirty_minute_factor,
          reserve_penalty_factor(interval_start, 'PR') as primary_factor
        from reserve_row join reserve_interval using (reserve_feed, market, interval_start, area)
      )
      select *, greatest(synchronized_shortfall_mw, primary_shortfall_mw, thirty_minute_shortfall_mw) as worst_shortfall_mw,
        zone_reported and (service <> 'SR' or primary_shortfall_mw is not null)
          and (thirty_minute_factor = 0 or thirty_minute_shortfall_mw is not null) as services_reported,
        own_factor + case service when 'SR' then primary_factor + thirty_minute_factor when 'PR' then thirty_minute_factor else 0 end
          as all_factors,
        case service when 'SR' then coalesce(primary_price, thirty_minute_price) when 'PR' then thirty_minute_price end as next_price,
        exists (select 1 from sources where table_name = 'emergency_postings') as postings_supplied
      from prices

  - name: primary_reserve_day
    about: An area's operating day, with its deepest real-time shortfall of primary reserve and the day's warnings.
    needs: [emergency_postings, "reserve_results.service=PR|dispatched_reserves"]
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
    needs: [lmps.energy_price, "emergency_postings|reserve_results.service=SR|reserve_results.service=PR|dispatched_reserves"]
    key: [feed, interval_start]
    subject: pnode_id
    occurred_at: interval_start
    fields:
      action: A real action for the Reserve Zone that lasts through the interval.
      shortfall_mw: The Reserve Zone's larger shortfall of synchronized or primary reserve, for a five-minute price.
    sql: |
      with shortfalls as (
        select interval_start, max(shortfall_mw) as shortfall_mw from reserve_row
        where market = 'RT' and area = 'PJM_RTO' and minutes = 5 and service in ('SR', 'PR') group by all
      ), prices as (
        select feed, interval_start, pnode_id, common_energy_price, source_id, source_row,
          interval_start + to_minutes(feed_minutes(interval_start, feed)) as interval_end
        from price_interval where feed in ('RT_FIVE_MINUTE', 'RT_HOURLY')
      ), stressed as (
        select prices.*, case when feed = 'RT_FIVE_MINUTE' then shortfall_mw end as shortfall_mw, (
          select min(message_type) from emergency_message where stage = 'ACTION' and not drill and area = 'PJM_RTO'
            and began_at <= prices.interval_start and coalesce(ended_at >= interval_end, true)
        ) as action
        from prices left join shortfalls using (interval_start)
      )
      select * from stressed where action is not null or shortfall_mw is not null
