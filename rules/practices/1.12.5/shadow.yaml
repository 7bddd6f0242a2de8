version: 1
facts:
  - name: curtailed_step
    about: >-
      MW that PJM, or someone unnamed, curtailed on each reservation, and through resales on those above it. A tag with
      stacked reservations shares its curtailment among them by their MW.
    stored: true
    sql: |
      with recursive cuts as (select * from curtailments where coalesce(curtailed_by, 'PJM') = 'PJM'),
      blocks as (
        select tag_id, assignment_ref, start_time, stop_time,
          min(assignment_ref) over (partition by tag_id) = max(assignment_ref) over (partition by tag_id) as alone,
          coalesce(transmission_mw, energy_mw)
            / nullif(sum(coalesce(transmission_mw, energy_mw)) over (partition by tag_id, start_time), 0) as share
        from tags where assignment_ref is not null and tag_id in (select tag_id from cuts)),
      own as (
        select b.assignment_ref, c.start_time, c.stop_time, c.curtailed_mw as mw, c.curtailed_by, true as whole
        from cuts c join (select distinct tag_id, assignment_ref from blocks where alone) b on b.tag_id = c.tag_id
        union all
        select b.assignment_ref, greatest(b.start_time, c.start_time), least(b.stop_time, c.stop_time),
          cast(c.curtailed_mw * coalesce(b.share, 0) as decimal(18, 6)), c.curtailed_by, coalesce(b.share = 1, false)
        from cuts c join blocks b on b.tag_id = c.tag_id
        where not b.alone and b.start_time < c.stop_time and b.stop_time > c.start_time),
      resold as (
        select *, mw / nullif(sum(mw) over (partition by assignment_ref, start_time), 0) as share
        from confirmed_draw where kind = 'RESALE' and parent_ref is not null),
      upward as (
        select assignment_ref, start_time, stop_time, mw, curtailed_by, whole, [assignment_ref] as chain from own
        union all
        select d.parent_ref, greatest(u.start_time, d.start_time), least(u.stop_time, d.stop_time),
          cast(least(u.mw * d.share, d.mw) as decimal(18, 6)), u.curtailed_by, u.whole and d.share = 1,
          list_append(u.chain, d.parent_ref)
        from upward u join resold d on d.assignment_ref = u.assignment_ref
        where d.start_time < u.stop_time and d.stop_time > u.start_time and not list_contains(u.chain, d.parent_ref))
      select assignment_ref, start_time, stop_time, mw, len(chain) = 1 as own, curtailed_by is not null as by_pjm, whole
      from upward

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
        select row_number() over () as item, l.*, b.product, b.service_kind, b.ts_class, b.ts_period, b.service_increment,
          b.point_of_delivery, b.parent_ref, b.redirect_in_doubt, hours_covered(b.ts_period, b.service_increment) as hours,
          case when l.line <> 'REBATE' then l.line when b.service_kind = 'RESALE' then 'RESALE_CHARGE' else 'TRANSMISSION' end as family,
          rtor_path_of(l.start_time, b.point_of_delivery, b.submitted, b.commencing) as rtor_path,
          rtor_path_of(l.start_time, b.parent_pod, b.parent_submitted, b.parent_commencing) as parent_rtor_path,
          b.service_kind = 'RESALE' or exists (
            select 1 from confirmed_draw d where d.parent_ref = l.assignment_ref and d.kind = 'RESALE'
              and d.start_time < l.stop_time and d.stop_time > l.start_time) as resold
        from line_to_price l join billable b on b.assignment_ref = l.assignment_ref)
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
      with items as (select * from bill_item where charged),
      steps as (
        select i.item, 'HELD' as role, s.start_time, s.stop_time, s.mw as value, 'FULL_PERIOD' as hours, null as unit
        from items i join reserved_step s on s.assignment_ref = i.assignment_ref where i.family <> 'AFTER_THE_FACT'
        union all
        select i.item, 'HELD', s.start_time, s.stop_time, s.excess_mw, s.hours, null
        from items i join oversold_step s on s.assignment_ref = i.assignment_ref where i.family = 'AFTER_THE_FACT'
        union all
        select i.item, 'PASSED', d.start_time, d.stop_time, d.mw, d.hours, null
        from items i join confirmed_draw d on d.parent_ref = i.assignment_ref
        join billable child on child.assignment_ref = d.assignment_ref
        where (i.family in ('TRANSMISSION', 'ANCILLARY') and list_contains(relieves_parent(i.start_time), child.service_kind))
          or (i.family = 'ANCILLARY' and d.kind = 'RESALE')
        union all
        select i.item, 'CURTAILED', c.start_time, c.stop_time, c.mw, 'FULL_PERIOD', null
        from items i join curtailed_step c on c.assignment_ref = i.assignment_ref
        where c.by_pjm and i.family <> 'AFTER_THE_FACT' and (c.own or i.family <> 'ANCILLARY')
        union all
        select i.item, 'RATE', r.start_time, r.stop_time, r.rate, r.hours, r.price_units
        from items i join posted_rate r on r.line = replace(i.family, 'AFTER_THE_FACT', 'TRANSMISSION')
          and r.ts_class = i.ts_class and r.service_increment = i.service_increment and r.ts_period = i.ts_period
        union all
        select i.item, 'RATE', d.start_time, d.stop_time,
          case when (d.offer_price = d.bid_price) is not false then coalesce(d.offer_price, d.bid_price) end,
          'FULL_PERIOD', coalesce(d.price_units, d.service_increment)
        from items i join confirmed_draw d on d.assignment_ref = i.assignment_ref where i.family like 'RESALE%')
      select s.item, s.role, epoch_ms(greatest(s.start_time, i.start_time)) // 1000 as start,
        epoch_ms(least(s.stop_time, i.stop_time)) // 1000 as stop, s.value is not null as known,
        cast(cast(coalesce(s.value, 0) as decimal(38, 6)) * 1000000 as bigint) as millionths, s.hours, coalesce(s.unit, '') as unit
      from steps s join items i on i.item = s.item where s.start_time < i.stop_time and s.stop_time > i.start_time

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

  - name: shadow_line
    about: A line of the shadow bill. Products whose charges the Practices do not state have none.
    stored: false
    sql: |
      with congestion as (
        select i.item, sum(c.billed) as congestion from bill_item i
        join billed_line c on c.assignment_ref = i.assignment_ref and c.customer_code = i.customer_code
        where c.line = 'CONGESTION' and c.start_time < i.stop_time and c.stop_time > i.start_time group by i.item)
      select i.*, p.held_mwh, p.passed_mwh, p.curtailed_mwh, p.arithmetic, greatest(coalesce(c.congestion, 0), 0) as congestion,
        case when not charged then 0 when relief = 'DOUBTFUL' then p.held_mwh - p.passed_mwh
          else p.held_mwh - p.passed_mwh - p.curtailed_mwh end as billable_mwh,
        case when not charged then 0 else p.gross_cents * 0.01 end as gross,
        case when not charged then 0 else p.net_cents * 0.01 end as net, p.by_days_cents * 0.01 as by_days,
        case when relief = 'DOUBTFUL' then gross else net end as undiscounted,
        case when line = 'REBATE' then undiscounted - gross
          when discount = 'REQUIRED' then later(undiscounted - greatest(coalesce(c.congestion, 0), 0), 0)
          else undiscounted end as due
      from bill_item i left join priced_item p on p.item = i.item left join congestion c on c.item = i.item
      where i.ground is distinct from 'UNSTATED'
