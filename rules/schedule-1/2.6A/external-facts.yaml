version: 1
facts:
  - name: external_unit_price
    about: An external generator in one interval, with the price at its bus.
    base: external_units
    needs: [lmps]
    key: [market, interval_start, area, unit_id]
    subject: pnode_id
    occurred_at: interval_start
    fields:
      bus_price: The price at its bus, where there is just one.
      bus_posted: Whether its bus has a price.
    sql: |
      with units as (
        select *, case market when 'DA' then 'DA_HOURLY' else 'RT_FIVE_MINUTE' end as feed from external_units
      ), prices as (
        select feed, interval_start, pnode_id, case when count(*) = 1 then min(total_lmp) end as bus_price
        from lmps where pnode_id in (select pnode_id from external_units) group by all
      )
      select units.*, bus_price, prices.pnode_id is not null as bus_posted
      from units left join prices using (feed, interval_start, pnode_id)

  - name: external_fleet
    about: The prices at the buses of an area's running generators in one interval. Each is null if a value that it needs is.
    sql: |
      with running as (
        select *, sum(output_mw) over (partition by feed, interval_start, area order by marginal_cost) as stacked_mw,
          max(area_load_mw) over whole as load_mw, bool_and(output_mw is not null and bus_price is not null) over whole as priced,
          bool_and(marginal_cost is not null) over whole as costed
        from (
          select * replace (max(area_load_mw) over (partition by feed, interval_start, area) as area_load_mw) from external_unit_price
        )
        where coalesce(output_mw > 0, true)
        window whole as (partition by feed, interval_start, area)
      ), stacked as (
        select *, case when load_mw is not null then coalesce(
          min(marginal_cost) filter (stacked_mw >= load_mw) over whole, max(marginal_cost) over whole) end as last_cost
        from running window whole as (partition by feed, interval_start, area)
      )
      select feed, interval_start, area, count(*) as units_running,
        min(bus_price) filter (priced) as lowest_price, max(bus_price) filter (priced) as highest_price,
        min(bus_price) filter (priced and costed and bus_price < marginal_cost) as lowest_under_cost,
        max(bus_price) filter (priced and costed and bus_price > marginal_cost) as highest_over_cost,
        (avg(bus_price) filter (priced and costed and marginal_cost >= last_cost))::decimal(18, 6) as marginal_units_price
      from stacked group by all

  - name: external_price
    about: The import or export price of an external area in one interval, beside its generators' prices and its trade.
    base: lmps
    needs: [external_areas]
    key: [feed, interval_start, area, direction]
    subject: pnode_id
    occurred_at: interval_start
    fields:
      direction: IMPORT to PJM or EXPORT from it.
      units_running: {about: How many of the area's generators had output., needs: [external_units]}
      extreme_price: For imports the lowest price at a running generator, and for exports the highest.
      proxy_price:
        about: >-
          For imports the lowest such price that is under the unit's cost, and for exports the highest that is over it.
          Failing that, the mean price at the marginal units.
        needs: [external_units.marginal_cost]
      default_price: The price at the point to which this one reverts.
      trades_known: {about: Whether the hour's trade with PJM and with others is given., needs: [external_trades]}
      through_to_pjm_mw: The lesser of the hour's sales to PJM and its purchases elsewhere, exceptions aside.
      through_from_pjm_mw: The lesser of the hour's purchases from PJM and its sales elsewhere, exceptions aside.
      data_provided: Whether the area supplied its data for the hour.
    sql: |
      with points as (
        select area, pricing_method, effective_from, effective_until, unnest(['IMPORT', 'EXPORT']) as direction,
          unnest([import_pnode_id, export_pnode_id]) as pnode_id,
          unnest([default_import_pnode_id, default_export_pnode_id]) as default_pnode_id
        from external_areas
      ), prices as (
        select feed, interval_start, pnode_id, total_lmp, same_key_rows, source_id, source_row from lmps
        where feed in ('DA_HOURLY', 'RT_FIVE_MINUTE')
          and pnode_id in (select pnode_id from points union select default_pnode_id from points)
      ), trades as (
        select area, interval_start as hour_start, case market when 'DA' then 'DA_HOURLY' else 'RT_FIVE_MINUTE' end as feed,
          max(earlier(sales_to_pjm_mw, case when sales_to_pjm_mw = 0 then 0
            else other_purchases_mw - coalesce(excepted_purchases_mw, 0) end)) as through_to_pjm_mw,
          max(earlier(purchases_from_pjm_mw, case when purchases_from_pjm_mw = 0 then 0
            else other_sales_mw - coalesce(excepted_sales_mw, 0) end)) as through_from_pjm_mw,
          bool_and(data_provided) as data_provided
        from external_trades group by all
      ), published as (
        select prices.*, area, pricing_method, direction, default_pnode_id,
          to_timestamp(floor(epoch(interval_start) / 3600) * 3600) as hour_start
        from prices join points using (pnode_id)
        where coalesce(effective_from <= interval_start, true) and coalesce(interval_start < effective_until, true)
      )
      select published.*, units_running, fallback.total_lmp as default_price, through_to_pjm_mw, through_from_pjm_mw, data_provided,
        through_to_pjm_mw is not null and through_from_pjm_mw is not null as trades_known,
        case direction when 'IMPORT' then lowest_price else highest_price end as extreme_price,
        coalesce(case direction when 'IMPORT' then lowest_under_cost else highest_over_cost end, marginal_units_price) as proxy_price
      from published left join external_fleet using (feed, interval_start, area) left join trades using (feed, hour_start, area)
      left join prices as fallback on fallback.feed = published.feed and fallback.interval_start = published.interval_start
        and fallback.pnode_id = default_pnode_id and fallback.same_key_rows = 1

  - name: external_bus_day
    about: An external generator's bus on one day of one market, with how many of its intervals are priced.
    extends: external_unit_price
    key: [market, area, pnode_id, day]
    occurred_at: day
    fields:
      intervals: In how many of the day's intervals the area's own points are priced and the generator is listed.
      intervals_posted: In how many of those its bus is priced.
    sql: |
      select market, area, pnode_id, date_trunc('day', interval_start) as day, count(distinct interval_start) as intervals,
        count(distinct interval_start) filter (bus_posted) as intervals_posted,
        arg_min(source_id, (bus_posted, interval_start)) as source_id, arg_min(source_row, (bus_posted, interval_start)) as source_row
      from external_unit_price semi join external_price using (feed, interval_start, area) group by all

  - name: nodal_transaction
    about: A settlement or Virtual Transaction, with the external generator bus that it names, if any.
    base: nodal_transactions
    needs: [external_units|pnodes]
    key: [transaction_id, interval_start]
    subject: transaction_id
    occurred_at: interval_start
    fields:
      external_bus: Its node, or else its sink, where that is the bus of an external generator or is listed as external.
    sql: |
      with buses as (select pnode_id from external_units union select pnode_id from pnodes where pnode_subtype = 'EXT')
      select *, case when pnode_id in (from buses) then pnode_id when sink_pnode_id in (from buses) then sink_pnode_id end
        as external_bus
      from nodal_transactions
