version: 1
charts:
  - name: tags_against_reservation
    title: Tags against their reservation
    unit: MW
    rules: [use.within-mw, use.within-mwh, use.reserved-hours, use.not-passed-on, sliding.within-limit, sliding.eligible-path]
    dashed: [Reserved]
    sql: |
      with chosen as (
        select tag_id, assignment_ref, concat('tag ', tag_id, ' on ', assignment_ref) as panel,
          u.start_time - interval 1 day as since, least(u.stop_time, u.start_time + interval 31 day) + interval 1 day as till
        from tag_use u semi join flagged on subject = tag_id and occurred_at = u.start_time
        order by u.start_time, tag_id, assignment_ref limit 4
      ), blocks as (
        select panel, start_time, stop_time, mw, since, till,
          unnest(case when a.tag_id = c.tag_id then ['This tag', 'All tags'] else ['All tags'] end) as series
        from chosen c join allocation a using (assignment_ref)
        union all
        select panel, start_time, stop_time, mw, since, till, 'Reserved' from chosen join reserved_window using (assignment_ref)
      ), shown as (
        select panel, series, greatest(start_time, since) as start_time, least(stop_time, till) as stop_time, mw from blocks
        where start_time < till and stop_time > since
        qualify series <> 'All tags'
          or count(*) filter (series = 'All tags') over whole > count(*) filter (series = 'This tag') over whole
        window whole as (partition by panel)
      ), steps as (
        select panel, series, unnest([start_time, stop_time]) as time, unnest([mw, -mw]) as change from shown
        union all
        select panel, series, unnest([first_time - interval 1 hour, last_time + interval 1 hour]), 0
        from (select distinct panel, series from shown) named
        join (select panel, min(start_time) as first_time, max(stop_time) as last_time from shown group by panel) span using (panel)
      )
      select panel, series, time, lead(time) over so_far as until, sum(sum(change)) over so_far as value
      from steps group by panel, series, time
      window so_far as (partition by panel, series order by time) qualify until is not null
