# The lines that the charges hold, and those that they lack.
version: 1
facts:
  - name: billed_line
    about: >-
      What one party was billed on one line of one reservation for one period. Lines whose periods overlap are added
      up, and a rebate is taken off the charge that it overlaps. A line with no period covers the reservation's term. Credits
      and rebates change sign where most of their kind in the file, and their total on the reservation, are negative.
    base: charges
    needs: [requests]
    key: [assignment_ref, customer_code, line, start_time]
    subject: assignment_ref
    occurred_at: start_time
    parties: {customer: customer_code}
    stored: true
    rests_on: []
    fields:
      line: The kind of line. A transmission line to the Reseller on a resale's ref is AFTER_THE_FACT.
      start_time: The start of the period.
      stop_time: The end of the period.
      day_added: >-
        Whether the period was read as ending a day later than written. It stopped at the midnight at which it started, or a day
        short of the end of the month, the end of the term or the next line.
      billed: Dollars, less rebates.
      returned: Dollars of the rebates and negative rows in it.
      incurred: {about: Dollars of congestion incurred; missing unless each row of a congestion line gives them., needs: [charges.congestion_incurred]}
      billed_in_all: Dollars on this party's lines of this kind on the reservation, over all periods.
      overcharge: The same with the sign of a charge, so negative for a credit.
      lines: How many rows of the bill are added up.
      reservation_status: The status of the reservation.
      confirmed: Whether the reservation is confirmed, or was until the period's end.
      payer: {about: "The reservation's holder or, for a Reseller's line, its Reseller.", needs: [requests.customer_code]}
      ts_subclass: {about: The reservation's subclass., needs: [requests.ts_subclass]}
      assignee_defaulted: Whether the line is marked as passed to the Reseller because the Assignee did not pay.
    sql: |
      with starts as (select hash(assignment_ref, line, start_time) from charges),
      placed as (
        select assignment_ref, customer_code, assignee_defaulted, congestion_incurred, c.source_id, c.source_row, line = 'REBATE' as is_rebate,
          if(line in ('REBATE', 'RESALE_CREDIT') and sum(sign(amount)) over (partition by c.source_id, line) < 0
            and sum(amount) over (partition by assignment_ref, line) < 0, -amount, amount) as dollars,
          c.start_time is null or c.stop_time is null as undated, coalesce(c.start_time, b.start_time) as start_time,
          c.stop_time + interval 1 day as later, c.stop_time < stated_stop and c.stop_time = date_trunc('day', c.stop_time)
            and (c.stop_time = c.start_time or day(c.stop_time) > 1 and hash(assignment_ref, line, c.stop_time) not in (from starts)
              and (c.stop_time > c.start_time + interval 1 day or c.start_time = b.start_time)
              and (later = stated_stop or day(later) = 1 or hash(assignment_ref, line, later) in (from starts))) as day_added,
          coalesce(nullif(c.stop_time, stated_stop), b.stop_time) as until,
          case when is_rebate then if(service_kind = 'RESALE', 'RESALE_CHARGE', 'TRANSMISSION')
            when line = 'TRANSMISSION' and customer_code = reseller then 'AFTER_THE_FACT' else line end as family
        from charges c left join billable b using (assignment_ref)),
      runs as (
        select *, count_if(opens) over (partition by assignment_ref, customer_code, family order by start_time) as run from (
          select *, if(day_added, later, until) as stop_time, coalesce(start_time >= max(stop_time) over (
            partition by assignment_ref, customer_code, family order by start_time rows between unbounded preceding and 1 preceding
          ), true) as opens from placed)),
      added as (
        select assignment_ref, customer_code, if(bool_and(is_rebate), 'REBATE', family) as line, family,
          min(start_time) as start_time, max(stop_time) as stop_time, count(*) as lines, bool_or(undated) as undated,
          if(count(dollars) = count(*), sum(if(is_rebate, -dollars, dollars)), null) as billed,
          sum(if(is_rebate, dollars, 0)) as rebated, sum(greatest(if(is_rebate, dollars, -dollars), 0)) as returned,
          bool_or(assignee_defaulted) as assignee_defaulted, bool_or(day_added) is true as day_added,
          if(family = 'CONGESTION' and count(congestion_incurred) = count(*), sum(congestion_incurred), null) as incurred,
          min(source_id) as source_id, arg_min(source_row, source_id * 4294967296 + source_row) as source_row
        from runs group by assignment_ref, customer_code, family, run)
      select a.*, if(line = 'RESALE_CREDIT', -billed, billed) as overcharge, status as reservation_status, service_kind, ts_class,
        ts_subclass, reseller, status = 'CONFIRMED' or (least(a.stop_time, b.stop_time) <= ended_at) is true as confirmed,
        sum(billed) over (partition by assignment_ref, customer_code, family) as billed_in_all,
        if(line in ('RESALE_CREDIT', 'AFTER_THE_FACT', 'OVERUSE_PENALTY') and service_kind = 'RESALE', reseller, holder) as payer
      from added a left join billable b using (assignment_ref)

  - name: owed_line
    about: Each kind of line that a confirmed reservation can give rise to, and the party to it.
    stored: false
    sql: |
      select *, if(line in ('RESALE_CREDIT', 'AFTER_THE_FACT'), reseller, holder) as customer_code from (
        select *, unnest(if(service_kind = 'RESALE', ['RESALE_CHARGE', 'RESALE_CREDIT', 'ANCILLARY', 'AFTER_THE_FACT'],
          ['TRANSMISSION', 'ANCILLARY'])) as line
        from billable where status = 'CONFIRMED')
      where line <> 'AFTER_THE_FACT' or lacks_original or assignment_ref in (select assignment_ref from oversold_step)

  - name: _audited_period
    about: From the first charge to the last. A line with no period says nothing of it, unless its term is within one month.
    stored: true
    sql: |
      select min(start_time) as opens, max(stop_time) as closes from billed_line
      where line <> 'REBATE' and not (undated and outlasts_month(start_time, stop_time))

  - name: unbilled_line
    about: >-
      The stretches for which a line is absent: of monthly and yearly service within the audited period, and of shorter service
      that meets it. Ancillary lines are sought only if the charges have some. With no ancillary rate, they are sought only for a
      customer that has others, or where the other side of a resale has one.
    stored: false
    sql: |
      with ancillary as (from charges where line = 'ANCILLARY'),
      owed as (
        select assignment_ref, customer_code, line, source_id, source_row, service_increment in ('MONTHLY', 'YEARLY') as long,
          if(long, greatest(start_time, opens), start_time) as since, if(long, least(stop_time, closes), stop_time) as until
        from owed_line, _audited_period where start_time < closes and stop_time > opens
          and (line <> 'ANCILLARY' or exists (from ancillary, rates where rates.line = 'ANCILLARY')
            or customer_code in (select customer_code from ancillary) or assignment_ref in (
              select unnest([b.assignment_ref, parent_ref]) from billable b where service_kind = 'RESALE' and (
                b.assignment_ref in (select assignment_ref from ancillary) or parent_ref in (select assignment_ref from ancillary))))),
      edges as (
        select o.*, start_time as stop_time, b.stop_time as resume from owed o join billed_line b using (assignment_ref, line)
        where start_time < until and b.stop_time > since
        union all select *, until, until from owed)
      select assignment_ref, customer_code, line, stop_time, source_id, source_row, greatest(since, max(resume) over (
        partition by assignment_ref, line order by stop_time rows between unbounded preceding and 1 preceding)) as start_time
      from edges qualify start_time < stop_time

  - name: line_to_price
    about: The lines billed to the party to a confirmed reservation, and those that are absent.
    stored: false
    sql: |
      select assignment_ref, customer_code, line, start_time, stop_time, lines, billed, rebated, returned, undated, day_added,
        assignee_defaulted is true as assignee_defaulted, source_id, source_row
      from billed_line where (reservation_status = 'CONFIRMED' or confirmed and billed > 0)
        and (customer_code = payer) is not false and line not in ('CONGESTION', 'OVERUSE_PENALTY')
      union all
      select assignment_ref, customer_code, line, start_time, stop_time, 0, 0, 0, 0, false, false, false, source_id, source_row
      from unbilled_line
