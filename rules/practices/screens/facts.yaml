version: 1
facts:
  - name: company_group
    about: The affiliate group of each listed customer.
    sql: select customer_code, min(affiliate_group) as affiliate_group from affiliates group by customer_code

  - name: ramp_holding_month
    about: A month of ramp reservations that one company and its affiliates made themselves and were granted.
    base: ramp_reservations
    needs: [ramp_reservations.customer_code, ramp_reservations.status]
    key: [company, month]
    subject: company
    occurred_at: first_at
    parties: {customer: company}
    fields:
      held: How many it held.
      let_go: How many of them expired or were withdrawn. examples lists the first five.
    sql: |
      select coalesce(affiliate_group, customer_code) as company, date_trunc('month', start_time::date) as month,
        count(*) as held, count(*) filter (dropped) as let_go, min(ramp_id, 5) filter (dropped) as examples,
        coalesce(min(start_time) filter (dropped), min(start_time)) as first_at,
        first(source_id order by not dropped, start_time, ramp_id) as source_id,
        first(source_row order by not dropped, start_time, ramp_id) as source_row
      from (
        select *, coalesce(status in ('EXPIRED', 'WITHDRAWN'), false) as dropped from ramp_reservations
        where customer_code is not null and automatic is not true and coalesce(status, '') not in ('DENIED', 'IN_QUEUE')
          and not (in_queue is true and status = 'EXPIRED')
        qualify row_number() over (partition by ramp_id order by start_time) = 1
      ) made left join company_group using (customer_code)
      group by company, month

  - name: spot_in_holding_month
    about: A month of SPOT_IN reservations that one company and its affiliates were granted.
    base: requests
    needs: [requests.customer_code, requests.ts_subclass]
    key: [company, month]
    subject: company
    occurred_at: first_at
    parties: {customer: company}
    fields:
      held: How many it held.
      let_go: How many of them were annulled or retracted. examples lists the first five.
    sql: |
      select coalesce(affiliate_group, customer_code) as company, date_trunc('month', start_time::date) as month,
        count(*) as held, count(*) filter (dropped) as let_go, min(assignment_ref, 5) filter (dropped) as examples,
        coalesce(min(start_time) filter (dropped), min(start_time)) as first_at,
        first(source_id order by not dropped, start_time, assignment_ref) as source_id,
        first(source_row order by not dropped, start_time, assignment_ref) as source_row
      from (
        select assignment_ref, customer_code, start_time, source_id, source_row, status <> 'CONFIRMED' as dropped from requests
        where ts_subclass = 'SPOT_IN' and customer_code is not null and status in ('CONFIRMED', 'ANNULLED', 'RETRACTED')
        qualify row_number() over (partition by assignment_ref order by start_time) = 1
      ) granted left join company_group using (customer_code)
      group by company, month

  - name: company_block
    about: A block with energy, of an approved tag, with the FRP's affiliate group as its company.
    stored: false
    sql: |
      select coalesce(affiliate_group, frp) as company, tag_block.*
      from tag_block left join company_group on customer_code = frp
      where flows and frp is not null and energy_mw > 0 and stop_time > start_time

  - name: company_leg
    about: >-
      A company's blocks that start in one hour between two control areas, with where each end is priced. Where a tag gives
      no pricing point, the control area stands for it.
    stored: true
    sql: |
      select company, epoch(b.start_time)::bigint // 3600 as hour, b.gca, b.lca,
        case when b.gca <> 'PJM' then coalesce(import_pricing_point, b.gca) end as priced_in,
        case when b.lca <> 'PJM' then coalesce(export_pricing_point, b.lca) end as priced_out,
        min(b.start_time) as start_time, max(b.stop_time) as stop_time, min(tag_id) as tag_id,
        sum(energy_mw * hours_between(b.start_time, b.stop_time)) as mwh,
        min({tag: tag_id, file: b.source_id, line: b.source_row}) as origin
      from company_block b join (select tag_id, import_pricing_point, export_pricing_point from tag) priced using (tag_id)
      where b.gca <> b.lca group by company, hour, b.gca, b.lca, priced_in, priced_out

  - name: paired_route_month
    about: >-
      A month of one company's paired legs, on its busiest route: the first leg sinks where the second sources, and
      the energy is priced at two points. OFFSETTING legs meet in PJM, and BACK_TO_BACK legs outside it.
    base: tags
    needs: [tags.frp, tags.gca, tags.lca]
    key: [company, month, pattern]
    subject: company
    occurred_at: first_at
    parties: {customer: company}
    fields:
      pattern: OFFSETTING or BACK_TO_BACK.
      paired_mwh: The smaller leg's energy, over all the pairs.
      first_tags: The first pair.
    sql: |
      with legs as (select *, mwh / hours_between(start_time, stop_time) as mw from company_leg)
      select a.company, date_trunc('month', a.start_time::date) as month, a.gca as origin_area, a.lca as via, b.lca as end_area,
        case a.lca when 'PJM' then 'OFFSETTING' else 'BACK_TO_BACK' end as pattern, count(*) as pairs,
        round(sum(least(a.mw, b.mw) * hours_between(greatest(a.start_time, b.start_time), least(a.stop_time, b.stop_time))), 3)
          as paired_mwh,
        min(a.start_time) as first_at, first([a.tag_id, b.tag_id] order by a.start_time, a.tag_id, b.tag_id) as first_tags,
        min(a.origin)['file'] as source_id, min(a.origin)['line'] as source_row
      from legs a join legs b on a.company = b.company and a.hour = b.hour and a.lca = b.gca
      where a.start_time < b.stop_time and b.start_time < a.stop_time
        and least(a.mw, b.mw) * 100 >= greatest(a.mw, b.mw) * screen_pair_likeness(a.start_time)
        and case when a.lca = 'PJM' then a.priced_in <> b.priced_out
          when a.gca = 'PJM' and b.lca = 'PJM' then a.priced_out <> b.priced_in
          when b.lca = 'PJM' then a.priced_in <> b.priced_in
          else a.priced_out <> b.priced_out end
      group by a.company, month, origin_area, via, end_area
      qualify row_number() over (
        partition by a.company, month, pattern order by paired_mwh desc, origin_area, via, end_area) = 1

  - name: last_quarter_month
    about: A month in which a company has blocks from 45 minutes past an hour to its end, on tags that flow at no time next to it.
    base: tags
    needs: [tags.frp]
    key: [company, month]
    subject: company
    occurred_at: first_at
    parties: {customer: company}
    fields:
      schedules: How many such blocks it has. examples lists five of their tags.
    sql: |
      with short as (
        select * from company_block
        where tag_type = 'NORMAL' and on_grid(stop_time, 60) and minutes_between(start_time, stop_time) = 15
      ), ends as (
        select tag_id, start_time, stop_time from tag_block where energy_mw > 0 and tag_id in (select tag_id from short)
      )
      select company, date_trunc('month', s.start_time::date) as month, count(*) as schedules, min(s.start_time) as first_at,
        list_sort(list_distinct(min(s.tag_id, 5))) as examples,
        first(source_id order by s.start_time, s.tag_id) as source_id, first(source_row order by s.start_time, s.tag_id) as source_row
      from short s anti join ends prior_block on prior_block.tag_id = s.tag_id and prior_block.stop_time = s.start_time
      anti join ends following_block on following_block.tag_id = s.tag_id and following_block.start_time = s.stop_time
      group by company, month
