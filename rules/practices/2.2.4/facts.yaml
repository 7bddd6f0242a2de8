version: 1
functions:
  - name: import_sign
    about: 1 for an import, -1 for an export, and 0 for a wheel, which leaves net interchange as it is.
    arguments: [direction]
    sql: case direction when 'IMPORT' then 1 when 'EXPORT' then -1 when 'WHEEL' then 0 when 'INTERNAL' then 0 end

  - name: quarter_hour_of
    about: The start of the quarter hour in which a time falls.
    arguments: [moment]
    sql: to_timestamp(epoch_ms(moment) // 900000 * 900)

  - name: next_quarter_hour
    about: The first quarter hour that starts at or after a time.
    arguments: [moment]
    sql: to_timestamp((epoch_ms(moment) + 899999) // 900000 * 900)

  - name: is_nyiso
    about: Whether a POR or POD, or else the control area at that end, is on the NYISO interface. Its first argument is the time.
    arguments: [moment, point, area]
    sql: list_contains(nyiso_points, coalesce(point, area, ''))

facts:
  - name: tag_step
    about: >-
      A change in one tag's MW at a quarter hour, as scheduled and after curtailments, with the signs by which it adds
      to net imports and to net imports from NYISO.
    stored: true
    sql: |
      with changes as (
        select tag_id, quarter_hour_of(moment) as interval_start, sum(step * own)::decimal(18, 6) as scheduled_change,
          sum(step)::decimal(18, 6) as change, count(step) = count(*) as known
        from (select tag_id, unnest([start_time, stop_time]) as moment, unnest([mw, -mw]) as step, own from _tag_flow)
        group by all
      )
      select changes.*, frp, submitted_at, source_id, source_row, import_sign(direction) as net_sign,
        is_nyiso(interval_start, point_of_receipt, gca)::int - is_nyiso(interval_start, point_of_delivery, lca)::int as nyiso_sign
      from changes join tag using (tag_id) where change <> 0 or scheduled_change <> 0 or not known

  - name: ramp_interval
    about: The change in net imports at the start of one quarter hour, for PJM as a whole or on the NYISO interface.
    base: tags
    needs: [tags.point_of_receipt|tags.point_of_delivery|tags.gca|tags.lca]
    key: [interface, interval_start]
    subject: coalesce(contributors[1], interface)
    occurred_at: interval_start
    parties: {customer: frp}
    fields:
      interface: PJM or NYISO.
      ramp_mw:
        about: The change in net imports, after curtailments. Missing if a tag that changes has no MW or no direction.
        rests_on:
          - rows: tags
            when: not all_tags_supplied
            from: interval_start - interval 15 minute
            until: interval_start + interval 15 minute
            across: [[point_of_receipt, point_of_delivery], start_time, submitted_at]
          - {rows: curtailments, when: not all_tags_supplied, at: interval_start}
      scheduled_ramp_mw: The change before curtailments.
      contributors: The last ten tags submitted of those that push the ramp the way it goes, last in first.
      contributor_count: How many tags push it that way.
      operator_limit_mw: The limit that operators set for this quarter hour and direction, if any.
      limits_supplied: Whether a table of ramp limits was supplied.
    rests_on: [tags.status]
    sql: |
      with signed as (
        select 'PJM' as interface, net_sign as way, * from tag_step where net_sign is distinct from 0
        union all
        select 'NYISO', nyiso_sign, * from tag_step where nyiso_sign <> 0
      ), totals as (
        select interface, interval_start, bool_and(known and way is not null) as all_known,
          sum(way * change) as total, sum(way * scheduled_change) as scheduled_ramp_mw,
          min(source_id) as any_source, arg_min(source_row, source_id * 4294967296 + source_row) as any_row
        from signed group by interface, interval_start
      ), pushing as (
        select interface, interval_start, count(*) as contributor_count,
          max({submitted: coalesce(epoch(submitted_at), 0), tag: tag_id, file: source_id, line: source_row, frp: frp}, 10)
            as last_in
        from signed join totals using (interface, interval_start) where way * change * sign(total) > 0
        group by interface, interval_start
      ), limits as (
        select interval_start, arg_max(abs(case when total < 0 then coalesce(export_ramp_limit_mw, ramp_limit_mw)
          else ramp_limit_mw end), (start_time, source_id, source_row)) as operator_limit_mw
        from totals join ramp_limits on interval_start >= start_time and interval_start < stop_time
        where interface = 'PJM' group by interval_start
      )
      select interface, interval_start, case when all_known then total end as ramp_mw, scheduled_ramp_mw,
        coalesce(list_transform(last_in, lambda entry: entry['tag']), []) as contributors,
        coalesce(contributor_count, 0) as contributor_count, last_in[1]['frp'] as frp,
        case when interface = 'PJM' then operator_limit_mw end as operator_limit_mw,
        exists (select 1 from sources where table_name = 'ramp_limits') as limits_supplied,
        coalesce(last_in[1]['file'], any_source) as source_id, coalesce(last_in[1]['line'], any_row) as source_row
      from totals left join pushing using (interface, interval_start) left join limits using (interval_start)
