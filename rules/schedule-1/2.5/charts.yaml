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
