version: 1
charts:
  - name: energy_prices
    title: Energy price
    unit: $/MWh
    rules: [price.sum-of-components, price.one-energy-price, price.energy-cap, price.hourly-mean, price.congestion-bound,
            price.congestion-needs-constraint]
    sql: |
      with prices as (
        select case feed when 'DA_HOURLY' then 'day-ahead' when 'RT_HOURLY' then 'real-time hourly' else 'five-minute' end
            || ', ' || year(interval_start) as panel,
          interval_start as time, common_energy_price as value,
          interval_start in (select occurred_at from flagged) as has_finding
        from price_interval
      )
      select panel, 'System energy price' as series, time, value from prices
      union all
      select panel, 'Finding', time, value from prices where has_finding
