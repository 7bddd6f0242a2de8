version: 1
charts:
  - name: energy_prices
    title: Energy price
    unit: $/MWh
    rules: [price.sum-of-components, price.one-energy-price, price.energy-cap, price.hourly-mean, price.congestion-bound,
            price.congestion-needs-constraint]
    sql: |
      with steps as (
        select feed, interval_start as time, common_energy_price as value,
          time > lag(time) over (partition by feed order by time) + interval 1 day as follows_gap
        from price_interval
      ), stretches as (
        select *, count(*) filter (where follows_gap) over (partition by feed order by time) as stretch from steps
      ), prices as (
        select case feed when 'DA_HOURLY' then 'day-ahead' when 'RT_HOURLY' then 'real-time hourly'
            when 'DA_SETTLEMENT' then 'day-ahead settlement' when 'RT_SETTLEMENT' then 'real-time hourly settlement'
            when 'RT_FIVE_MINUTE_SETTLEMENT' then 'five-minute settlement' else 'five-minute' end
            || ', from ' || (min(time) over (partition by feed, stretch))::date as panel,
          time, value, time in (select occurred_at from flagged) as has_finding
        from stretches
      )
      select panel, 'System energy price' as series, time, value from prices
      where panel in (select panel from prices where has_finding) or not exists (select 1 from flagged)
      union all
      select panel, 'Finding', time, value from prices where has_finding

  - name: congestion_against_fit
    title: Congestion price and what was expected
    unit: $/MWh
    rules: [congestion.fits-shadow-prices]
    dashed: [Expected]
    sql: |
      select 'Node ' || pnode_id || ', ' || feed || ', ' || strftime(occurred_at, '%Y-%m-%d %H:%M') as panel, point.series,
        to_timestamp(point.slot * 60) as time, point.value
      from (
        select *, unnest(drawing) as point
        from _congestion_departure join flagged on subject = pnode_id::varchar and epoch(occurred_at) = slot * 60
      )

  - name: loss_against_fit
    title: Loss price and what was expected
    unit: $/MWh
    rules: [price.loss-follows-energy]
    dashed: [Expected]
    sql: |
      select 'Node ' || pnode_id || ', ' || feed || ', ' || strftime(occurred_at, '%Y-%m-%d %H:%M') as panel, point.series,
        to_timestamp(point.slot * 60) as time, point.value
      from (
        select *, unnest(drawing) as point
        from _loss_departure join flagged on subject = pnode_id::varchar and epoch(occurred_at) = slot * 60
      )

  - name: steady_offsets
    title: Prices with and without their constant, in the month's first hours
    unit: $/MWh
    rules: [price.no-steady-offset]
    dashed: [Expected]
    sql: |
      select 'Node ' || pnode_id || ', ' || feed || ' ' || component || ', ' || strftime(month, '%Y-%m') as panel, point.series,
        to_timestamp(point.slot * 60) as time, point.value
      from (
        select *, unnest(drawing) as point
        from _month_offset join flagged on subject = pnode_id::varchar and date_trunc('month', occurred_at) = month
      )

  - name: shifted_feeds
    title: One node's congestion price and what the shadow prices give, in the month's first hours
    unit: $/MWh
    rules: [congestion.same-hours]
    dashed: [Expected]
    sql: |
      select feed || ', ' || strftime(month, '%Y-%m') as panel, point.series, to_timestamp(point.slot * 60) as time, point.value
      from (
        select *, unnest(drawing) as point
        from _month_misfit join flagged on subject = feed and date_trunc('month', occurred_at) = month
      )

  - name: repeated_hours
    title: Mean price around a repeated hour, and the line between the hours that changed
    unit: $/MWh
    rules: [price.repeated-hour]
    dashed: [Expected]
    sql: |
      with means as (
        select feed || ', ' || strftime(occurred_at, '%Y-%m-%d %H:%M') as panel, interval_start as time, avg(total_lmp) as value, repeats
        from _screened_price join _screened_hour using (feed, interval_start)
          join flagged on subject = feed and abs(epoch(interval_start - occurred_at)) <= 12 * 3600
        group by all
      )
      select panel, unnest(['Published', case when repeats then 'Finding' else 'Expected' end]) as series, time, value from means
