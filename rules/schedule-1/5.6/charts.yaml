version: 1
charts:
  - name: marginal_values_against_factor
    title: Marginal value against factor
    unit: $/MWh
    rules: [penalty.caps-marginal-value, penalty.set-under-reduced-limit, penalty.default-or-posted]
    dashed: [Penalty factor]
    dotted: [Marginal value]
    sql: |
      with real_time as (select * from binding_constraint where market = 'RT' and not named_like_flowgate),
      chosen as (
        select subject as monitored_facility from flagged
        union
        (select monitored_facility from real_time order by marginal_value desc, monitored_facility limit 1)
      ), points as (
        select monitored_facility as panel, interval_start as time, marginal_value, penalty_factor,
          (monitored_facility, interval_start) in (select (subject, occurred_at) from flagged) as has_finding
        from real_time semi join chosen using (monitored_facility)
      )
      select panel, 'Marginal value' as series, time, null::timestamptz as until, marginal_value as value from points
      union all
      select panel, 'Penalty factor', time, time + to_minutes(feed_minutes(time, 'RT')), penalty_factor from points
      union all
      select panel, 'Finding', time, null, marginal_value from points where has_finding
