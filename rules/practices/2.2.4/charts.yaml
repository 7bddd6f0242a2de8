version: 1
charts:
  - name: ramp_by_quarter_hour
    title: Ramp in net imports
    unit: MW
    rules: [ramp.net-limit, ramp.nyiso-limit]
    dashed: [Limit up, Limit down]
    sql: |
      with found as (
        select case rule when 'ramp.nyiso-limit' then 'NYISO' else 'PJM' end as interface, occurred_at as interval_start
        from flagged
      ), days as (
        (select distinct interface, interval_start::date as day from found order by day, interface limit 4)
        union
        (select interface, interval_start::date from ramp_interval
         where interface = 'PJM' and ramp_mw is not null order by abs(ramp_mw) desc, interval_start limit 1)
      ), quarters as (
        select interface, concat(interface, ', ', day) as panel,
          unnest(range(day::timestamptz, (day + 1)::timestamptz, interval 15 minute)) as interval_start
        from days
      ), limited as (
        select panel, interface, interval_start, l.ramp_limit_mw, l.export_ramp_limit_mw,
          case interface when 'PJM' then default_ramp_limit(interval_start) else nyiso_ramp_limit(interval_start) end as usual
        from quarters left join ramp_limits l
          on interface = 'PJM' and interval_start >= l.start_time and interval_start < l.stop_time
        qualify row_number() over (partition by panel, interval_start order by l.start_time desc) = 1
      )
      select panel, unnest(['Ramp', 'Limit up', 'Limit down']) as series, interval_start as time,
        interval_start + interval 15 minute as until,
        unnest([case when r.source_id is null then 0 else ramp_mw end, abs(coalesce(ramp_limit_mw, usual)),
          -abs(coalesce(export_ramp_limit_mw, ramp_limit_mw, usual))]) as value
      from limited left join ramp_interval r using (interface, interval_start)
      union all
      select panel, 'Finding', interval_start, null, ramp_mw
      from quarters semi join found using (interface, interval_start) join ramp_interval using (interface, interval_start)
