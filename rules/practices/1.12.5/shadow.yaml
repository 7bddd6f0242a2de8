# What is due on each line.
version: 1
facts:
  - name: posted_rate
    about: >-
      The rate for each product over time. One for the product's own ts_period comes first, then one with no ts_period.
      Hourly service may also take the full-period rate or, failing that, the on- and off-peak rates hour by hour.
    stored: false
    sql: |
      with dated as (
        select coalesce(line, 'TRANSMISSION') as line, ts_class, service_increment, ts_period,
          coalesce(effective_from, timestamptz '1970-01-01') as start_time,
          case when min(rate) = max(rate) then min(rate) end as rate, min(price_units) as price_units
        from rates group by 1, 2, 3, 4, 5),
      ranked as (
        select *, case when ts_period = wanted then 1 when ts_period is null then 2
            when service_increment = 'HOURLY' then case when ts_period = 'FULL_PERIOD' then 3 when wanted = 'FULL_PERIOD' then 4 end
          end as fit,
          lead(start_time, 1, timestamptz '9999-01-01') over (
            partition by line, ts_class, service_increment, ts_period, wanted order by start_time) as stop_time
        from dated cross join (select unnest(['FULL_PERIOD', 'ON_PEAK', 'OFF_PEAK']) as wanted))
      select line, ts_class, service_increment, wanted as ts_period, start_time, stop_time, rate,
        coalesce(price_units, service_increment) as price_units, case when fit = 4 then ranked.ts_period else 'FULL_PERIOD' end as hours
      from ranked qualify fit = min(fit) over (partition by line, ts_class, service_increment, wanted)

  - name: bill_item
    about: A line to price, with what the decision tables in force at the start of its period say of it.
    stored: true
    sql: |
      with described as (
        select row_number() over () as item, l.*, product, service_kind, ts_class, ts_period, service_increment, point_of_delivery,
          parent_ref, redirect_in_doubt, lacks_original, hours_covered(ts_period, service_increment) as hours,
          greatest(l.start_time, b.start_time) as service_start, least(l.stop_time, b.stop_time) as service_stop,
          greatest(date_trunc('month', l.start_time), b.start_time) as billable_from,
          least(date_trunc('month', l.stop_time - interval 1 second) + interval 1 month, b.stop_time) as billable_until,
          if(line <> 'REBATE', line, if(service_kind = 'RESALE', 'RESALE_CHARGE', 'TRANSMISSION')) as family,
          rtor_path_of(l.start_time, point_of_delivery, submitted, commencing) as rtor_path,
          rtor_path_of(l.start_time, parent_pod, parent_submitted, parent_commencing) as parent_rtor_path,
          service_kind = 'RESALE' or exists (
            from _billed_draw d where d.parent_ref = l.assignment_ref and d.service_kind = 'RESALE' and not indirect and mw > 0
              and d.start_time < l.stop_time and d.stop_time > l.start_time) as resold
        from line_to_price l join billable b using (assignment_ref))
      select *,
        case family
          when 'TRANSMISSION' then transmission_charge(start_time, product, service_kind, rtor_path, parent_rtor_path).charged
          when 'AFTER_THE_FACT' then service_kind = 'RESALE'
            and transmission_charge(start_time, product, 'ORIGINAL', rtor_path, 'UNKNOWN').charged
          when 'ANCILLARY' then nullif(
            product in ('FIRM', 'NON_FIRM') and list_contains(ancillary_kinds(start_time), service_kind), false)
          else service_kind = 'RESALE' end as charged,
        case when family = 'TRANSMISSION'
          then transmission_charge(start_time, product, service_kind, rtor_path, parent_rtor_path).ground
          when family = 'ANCILLARY' and charged is null then 'UNSTATED' else family end as ground,
        curtailment_relief(start_time, family, ts_class, resold) as relief,
        congestion_discount(start_time, family, resold) as discount
      from described

  - name: bill_span
    about: >-
      What goes into the price of each item, cut to its period: MW HELD, MW PASSED on to others, MW CURTAILED, and the
      RATE. Times are seconds since 1970 and values are millionths.
    stored: false
    sql: |
      with items as (
        select * exclude (hours) rename (start_time as opens, stop_time as closes),
          family = 'AFTER_THE_FACT' and not lacks_original as oversold from bill_item where charged),
      steps as (
        select item, opens, closes, 'HELD' as role, start_time, stop_time, mw as value, 'FULL_PERIOD' as hours, '' as unit
        from items join holding using (assignment_ref) where undone_at is null and not oversold
        union all
        select item, opens, closes, 'HELD', start_time, stop_time, excess_mw, hours, ''
        from items join oversold_step using (assignment_ref) where oversold
        union all
        select item, opens, closes, 'PASSED', start_time, stop_time, mw, hours, ''
        from items i join _billed_draw d on d.parent_ref = i.assignment_ref
        where family in ('TRANSMISSION', 'ANCILLARY') and list_contains(relieves_parent(opens), d.service_kind)
          or family = 'ANCILLARY' and d.service_kind = 'RESALE'
        union all
        select item, opens, closes, 'CURTAILED', start_time, stop_time, mw, 'FULL_PERIOD', ''
        from items join curtailment_entry using (assignment_ref) where curtailed_by = 'PJM' and not through_redirect
          and family <> 'AFTER_THE_FACT' and (scheduled_ref = assignment_ref or family <> 'ANCILLARY')
        union all
        select item, opens, closes, 'RATE', start_time, stop_time, rate, hours, price_units
        from items join posted_rate r using (ts_class, service_increment, ts_period)
        where r.line = replace(family, 'AFTER_THE_FACT', 'TRANSMISSION')
        union all
        select item, opens, closes, 'RATE', start_time, stop_time, if(offer_price <> bid_price, null, coalesce(offer_price, bid_price)),
          'FULL_PERIOD', coalesce(price_units, c.service_increment, '')
        from items join _child_row c using (assignment_ref) where family like 'RESALE%')
      select item, role, epoch_ms(greatest(start_time, opens)) // 1000 as start, epoch_ms(least(stop_time, closes)) // 1000 as stop,
        value is not null as known, (coalesce(value, 0)::decimal(38, 6) * 1000000)::bigint as millionths, hours, unit
      from steps where start_time < closes and stop_time > opens

  - name: charged_item
    about: The items that bear a charge, with the hours that count as on-peak.
    stored: false
    sql: |
      select item, hours, relief is distinct from 'DOUBTFUL' as relieved, on_peak_from(start_time) as peak_from,
        on_peak_until(start_time) as peak_until, on_peak_days(start_time) as peak_days
      from bill_item where charged

  - name: priced_item
    about: The MWh and cents of each item that bears a charge, before and after PJM's curtailments.
    python:
      function: checker.replay.shadow_bill.price_items
      inputs: {items: charged_item, spans: bill_span}
      columns:
        item: BIGINT
        held_mwh: DECIMAL(38, 6)
        passed_mwh: DECIMAL(38, 6)
        curtailed_mwh: DECIMAL(38, 6)
        gross_cents: DECIMAL(30, 0)
        net_cents: DECIMAL(30, 0)
        by_days_cents: DECIMAL(30, 0)
        arithmetic: VARCHAR

  - name: _congestion_share
    about: >-
      The congestion on the lines that overlap each item, and its share of that. A congestion line is shared once: first as far
      as each item was discounted, then in order of time.
    stored: true
    sql: |
      select item, greatest(sum(total) filter (turn = 1), 0) as total, sum(greatest(least(room, left_over), 0)) as share from (
        select *, total + room - sum(room) over (partition by source_id, source_row, family order by turn, start_time) as left_over from (
          select item, i.family, i.start_time, c.source_id, c.source_row, c.billed as total, turn,
            if(relief = 'DOUBTFUL', gross_cents, net_cents) * 0.01 as whole, least(greatest(i.billed, 0), whole) as paid,
            if(turn = 1, whole - paid, paid) as room
          from bill_item i join billed_line c using (assignment_ref, customer_code) left join priced_item using (item), range(1, 3) t(turn)
          where c.line = 'CONGESTION' and c.start_time < i.stop_time and c.stop_time > i.start_time))
      group by item

  - name: shadow_line
    about: A line of the shadow bill. Products whose charges the Practices do not state have none.
    stored: false
    sql: |
      select *, if(line = 'REBATE', undiscounted - gross, undiscounted - if(discount = 'REQUIRED', congestion_share, 0)) as due,
        due - if(discount = 'ALLOWED' or line = 'REBATE' and discount <> 'NONE', congestion_share, 0) as least_due,
        if(relief = 'ALLOWED', gross, due) as most_due
      from (
        select * exclude (total, share), if(not charged, 0, gross_cents * 0.01) as gross, if(not charged, 0, net_cents * 0.01) as net,
          by_days_cents * 0.01 as by_days, if(relief = 'DOUBTFUL', gross, net) as undiscounted, coalesce(total, 0) as congestion,
          least(share, congestion, abs(undiscounted)) as congestion_share,
          if(not charged, 0, held_mwh - passed_mwh - if(relief = 'DOUBTFUL', 0, curtailed_mwh)) as billable_mwh
        from bill_item left join priced_item using (item) left join _congestion_share using (item)
        where ground is distinct from 'UNSTATED')
