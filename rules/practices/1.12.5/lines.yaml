version: 1
facts:
  - name: billable
    about: A reservation, with what decides who is billed for it and how.
    stored: true
    sql: |
      with own as (
        select r.*, request_kind(r.request_type, r.reassigned_ref) as kind,
          case when r.request_type = 'REDIRECT' then r.related_ref else coalesce(r.reassigned_ref, r.related_ref) end as parent_ref
        from request r)
      select r.assignment_ref, r.status, r.customer_code as holder, r.product, r.ts_class, r.ts_subclass,
        r.service_increment, r.point_of_delivery, r.start_time, r.stop_time as stated_stop, r.source_id, r.source_row,
        case when r.kind = 'RESALE' then r.stop_time
          else reserved_until(r.start_time, r.stop_time, r.ts_period, r.service_increment) end as stop_time, r.parent_ref,
        case when r.kind = 'RESALE' then coalesce(nullif(r.seller_code, 'PJM'), p.customer_code) end as reseller,
        coalesce(r.ts_period, p.ts_period, 'FULL_PERIOD') as ts_period,
        case when r.kind = 'REDIRECT' and r.ts_class = 'FIRM' then
            case when coalesce(r.permanent_redirect, p.service_increment = 'YEARLY' and r.stop_time = p.stop_time)
              then 'PERMANENT_REDIRECT' else 'TEMPORARY_REDIRECT' end
          when r.kind = 'REDIRECT' or (r.ts_class = 'SECONDARY' and r.kind <> 'RESALE') then 'NON_FIRM_REDIRECT'
          else r.kind end as service_kind,
        (service_kind = 'PERMANENT_REDIRECT' and r.permanent_redirect is null)
          or (service_kind = 'TEMPORARY_REDIRECT' and p.kind in ('REDIRECT', 'RESALE')) as redirect_in_doubt,
        -- A transfer keeps its parent's dates. Short-term service cannot be queued years ahead of its start.
        coalesce(case when r.kind = 'TRANSFER' then p.time_queued end, r.time_queued,
          case when r.service_increment is distinct from 'YEARLY' then r.start_time end) as submitted,
        coalesce(case when r.kind = 'TRANSFER' then p.start_time end, r.start_time) as commencing,
        p.point_of_delivery as parent_pod, p.start_time as parent_commencing,
        coalesce(p.time_queued, case when p.service_increment is distinct from 'YEARLY' then p.start_time end) as parent_submitted
      from own r left join drawn_parent p on p.assignment_ref = r.parent_ref

  - name: billed_line
    about: >-
      What one party was billed on one line of one reservation for one period. Lines whose periods overlap are added
      up, and a rebate is taken off the charge that it overlaps. A line with no period covers the reservation's term.
    base: charges
    needs: [requests]
    key: [assignment_ref, customer_code, line, start_time]
    subject: assignment_ref
    occurred_at: start_time
    parties: {customer: customer_code}
    stored: true
    fields:
      line: The kind of line. A transmission line to the Reseller on a resale's ref is AFTER_THE_FACT.
      start_time: The start of the period.
      stop_time: The end of the period.
      billed: Dollars, less rebates.
      overcharge: The same with the sign of a charge, so negative for a credit.
      lines: How many rows of the bill are added up.
      reservation_status: The status of the reservation.
      payer: {about: "The reservation's holder or, for a Reseller's line, its Reseller.", needs: [requests.customer_code]}
      ts_subclass: {about: The reservation's subclass., needs: [requests.ts_subclass]}
      assignee_defaulted: Whether the line is marked as passed to the Reseller because the Assignee did not pay.
    sql: |
      with placed as (
        select c.assignment_ref, c.customer_code, c.assignee_defaulted, c.source_id, c.source_row,
          c.line = 'REBATE' as is_rebate, c.amount, c.start_time is null or c.stop_time is null as undated,
          coalesce(c.start_time, b.start_time) as start_time,
          case when c.stop_time = b.stated_stop then b.stop_time else coalesce(c.stop_time, b.stop_time) end as stop_time,
          case when c.line = 'REBATE' then case when b.service_kind = 'RESALE' then 'RESALE_CHARGE' else 'TRANSMISSION' end
            when c.line = 'TRANSMISSION' and c.customer_code = b.reseller then 'AFTER_THE_FACT' else c.line end as family
        from charges c left join billable b on b.assignment_ref = c.assignment_ref),
      opening as (
        select *, coalesce(start_time >= max(stop_time) over (
          partition by assignment_ref, customer_code, family order by start_time, source_id, source_row
          rows between unbounded preceding and 1 preceding), true) as opens
        from placed),
      runs as (
        select *, count(*) filter (opens) over (
          partition by assignment_ref, customer_code, family order by start_time, source_id, source_row) as run
        from opening),
      added as (
        select assignment_ref, customer_code, case when bool_and(is_rebate) then 'REBATE' else family end as line,
          min(start_time) as start_time, max(stop_time) as stop_time, count(*) as lines, bool_or(undated) as undated,
          case when count(amount) = count(*) then sum(case when is_rebate then -amount else amount end) end as billed,
          coalesce(sum(amount) filter (is_rebate), 0) as rebated, bool_or(assignee_defaulted) as assignee_defaulted,
          min(source_id) as source_id, arg_min(source_row, source_id * 4294967296 + source_row) as source_row
        from runs group by assignment_ref, customer_code, family, run)
      select a.*, case when line = 'RESALE_CREDIT' then -billed else billed end as overcharge,
        b.status as reservation_status, b.service_kind, b.ts_class, b.ts_subclass, b.reseller,
        case when line in ('RESALE_CREDIT', 'AFTER_THE_FACT', 'OVERUSE_PENALTY') and b.service_kind = 'RESALE'
          then b.reseller else b.holder end as payer
      from added a left join billable b on b.assignment_ref = a.assignment_ref

  - name: owed_line
    about: Each kind of line that a confirmed reservation can give rise to, and the party to it.
    stored: false
    sql: |
      select assignment_ref, start_time, stop_time, source_id, source_row, line,
        case when line in ('RESALE_CREDIT', 'AFTER_THE_FACT') then reseller else holder end as customer_code
      from (
        select *, unnest(case when service_kind = 'RESALE' then ['RESALE_CHARGE', 'RESALE_CREDIT', 'ANCILLARY', 'AFTER_THE_FACT']
          else ['TRANSMISSION', 'ANCILLARY'] end) as line
        from billable where status = 'CONFIRMED')
      where line <> 'AFTER_THE_FACT' or assignment_ref in (select assignment_ref from oversold_step)

  - name: covered_period
    about: >-
      The periods that the charges cover for each customer. A customer with a line in a month is surely covered for the
      span of everyone's lines in that month. Cover is not `sure` where it rests on an undated line of several months, or
      where the customer has no line but several others do, and they are at least half of those with service then.
    stored: true
    sql: |
      with lines as (
        select customer_code, start_time, stop_time, date_trunc('month', start_time) as month,
          not undated or stop_time <= month + interval 1 month as sure
        from billed_line where line <> 'REBATE' and start_time < stop_time),
      months as (
        select month, min(start_time) as start_time, least(max(stop_time), month + interval 1 month) as stop_time
        from lines where sure group by month),
      named as (select distinct month, customer_code from lines where sure),
      served as (
        select distinct m.*, o.customer_code from months m
        join owed_line o on o.start_time < m.stop_time and o.stop_time > m.start_time where o.customer_code is not null)
      select customer_code, min(start_time) as start_time, max(stop_time) as stop_time, sure
      from lines group by customer_code, month, sure
      union
      select s.customer_code, s.start_time, s.stop_time, n.month is not null
      from served s left join named n on n.month = s.month and n.customer_code = s.customer_code
      qualify n.month is not null
        or count(n.month) over (partition by s.month) >= greatest(2, count(*) over (partition by s.month) / 2)

  - name: unbilled_line
    about: >-
      The stretches for which a line is absent, within the periods and kinds of line that the charges cover. The two resale
      lines count as one kind. With no ancillary rate, an ancillary line is looked for only where the customer has others,
      or the other side of a resale has one.
    stored: false
    sql: |
      with opening as (
        select *, coalesce(start_time > max(stop_time) over (
          partition by customer_code order by start_time, stop_time rows between unbounded preceding and 1 preceding), true) as opens
        from covered_period),
      covered as (
        select customer_code, min(start_time) as start_time, max(stop_time) as stop_time
        from (select *, count(*) filter (opens) over (partition by customer_code order by start_time, stop_time) as run from opening)
        group by customer_code, run),
      kinds as (select distinct replace(line, 'RESALE_CREDIT', 'RESALE_CHARGE') as line from billed_line),
      ancillary as (select assignment_ref, customer_code from billed_line where line = 'ANCILLARY'),
      other_side as (
        select unnest([assignment_ref, parent_ref]) as assignment_ref from billable where service_kind = 'RESALE'
          and (assignment_ref in (select assignment_ref from ancillary) or parent_ref in (select assignment_ref from ancillary))),
      owed as (
        select o.* replace (greatest(o.start_time, c.start_time) as start_time, least(o.stop_time, c.stop_time) as stop_time)
        from owed_line o join covered c on c.customer_code = o.customer_code
        where o.start_time < c.stop_time and o.stop_time > c.start_time
          and replace(o.line, 'RESALE_CREDIT', 'RESALE_CHARGE') in (select line from kinds)
          and (o.line <> 'ANCILLARY' or exists (select 1 from rates where line = 'ANCILLARY')
            or o.customer_code in (select customer_code from ancillary)
            or o.assignment_ref in (select assignment_ref from other_side))),
      edges as (
        select o.*, b.start_time as until, b.stop_time as resume from owed o
        join billed_line b on b.assignment_ref = o.assignment_ref and b.line = o.line
        where b.start_time < o.stop_time and b.stop_time > o.start_time
        union all select *, stop_time, stop_time from owed),
      gaps as (
        select *, greatest(start_time, max(resume) over (
          partition by assignment_ref, line, start_time order by until rows between unbounded preceding and 1 preceding)) as since
        from edges)
      select assignment_ref, customer_code, line, since as start_time, until as stop_time, source_id, source_row
      from gaps where since < until

  - name: monthly_line
    about: Every line of every confirmed reservation, by calendar month, up to the end of the as-of month.
    used_by: tariffcheck bill
    stored: false
    sql: |
      select assignment_ref, customer_code, line, greatest(start_time, month) as start_time,
        least(stop_time, month + interval 1 month) as stop_time, 0 as lines, cast(0 as decimal(38, 6)) as billed,
        cast(0 as decimal(38, 6)) as rebated, false as undated, false as assignee_defaulted, source_id, source_row
      from (
        select *, unnest(generate_series(date_trunc('month', start_time), least(stop_time, as_of()), interval 1 month)) as month
        from owed_line)
      where month < stop_time

  - name: line_to_price
    about: The lines billed to the party to a confirmed reservation, and those that are absent.
    stored: false
    sql: |
      select assignment_ref, customer_code, line, start_time, stop_time, lines, billed, rebated, undated,
        coalesce(assignee_defaulted, false) as assignee_defaulted, source_id, source_row
      from billed_line
      where reservation_status = 'CONFIRMED' and (customer_code = payer) is not false
        and line in ('TRANSMISSION', 'RESALE_CHARGE', 'RESALE_CREDIT', 'ANCILLARY', 'REBATE', 'AFTER_THE_FACT')
      union all
      select assignment_ref, customer_code, line, start_time, stop_time, 0, 0, 0, false, false, source_id, source_row
      from unbilled_line
