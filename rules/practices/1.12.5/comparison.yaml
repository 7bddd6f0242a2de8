# What was billed beside what is due.
version: 1
facts:
  - name: _moved_dollars
    about: >-
      Dollars on a line that belong to other periods of the same reservation. Where its lines add up to what is due, that is
      the whole of each difference. Otherwise later rebates and negative rows go, once, to the earlier lines that were too high.
    stored: true
    sql: |
      with off as (
        select *, sum(excess) over term as in_all, count(*) over term - 1 as others, least(greatest(-excess, 0), returned) as given,
          if(excess > 0 and start_time < max(if(excess < 0 and returned > 0, start_time, null)) over term, excess, 0) as wanted
        from (select *, billed - least(greatest(billed, least_due), most_due) as excess from shadow_line)
        where excess <> 0 window term as (partition by assignment_ref, family))
      select item, if(abs(in_all) <= bill_rounding(start_time) * others, excess,
        greatest(least(wanted, sum(given) over term - sum(wanted) over so_far + wanted), 0)
        - greatest(least(given, sum(wanted) over term - sum(given) over so_far + given), 0)) as moved
      from off window term as (partition by assignment_ref, family), so_far as (term order by start_time)

  - name: _line_context
    about: What other lines and records say of each item. Absent lines beyond the audited period are left out.
    stored: true
    sql: |
      with cuts as (
        select item, bool_or(curtailed_by is null) as unnamed, bool_or(estimated or contested) as shared,
          sum(mw * hours_between(greatest(c.start_time, i.start_time), least(c.stop_time, i.stop_time))) filter (through_redirect
            and scheduled_ref not in (select assignment_ref from billable where service_kind = 'PERMANENT_REDIRECT')) as mwh
        from bill_item i join curtailment_entry c using (assignment_ref)
        where coalesce(curtailed_by, 'PJM') = 'PJM' and c.start_time < i.stop_time and c.stop_time > i.start_time group by item),
      sides as materialized (
        select assignment_ref as ref, line as kind, start_time as since, stop_time as until, billed, rebated, billable_mwh
        from shadow_line where resold and lines > 0)
      select item, coalesce(moved, 0) as moved, p.billed as parent_billed, p.billable_mwh as parent_mwh, o.billed as other_side_billed,
        unnamed is true as cut_unnamed, shared is true as cut_shared, coalesce(mwh, 0) as redirect_cut_mwh,
        (reach > service_start) is true as cut_untraced, coalesce(penalty, 0) as penalty,
        lines > 0 or hash(customer_code, date_trunc('month', start_time)) in (
          select hash(customer_code, date_trunc('month', start_time)) from billed_line) as party_billed,
        lines > 0 or line[:6] in (select line[:6] from billed_line) as kind_billed,
        assignment_ref in (select defender_ref from preemptions) is true as preempted,
        assignment_ref in (select parent_ref from oversold_step) as oversold,
        assignment_ref in (select parent_ref from billable where redirect_in_doubt and status = 'CONFIRMED') is true as child_in_doubt,
        assignment_ref in (select assignment_ref from _child_row where price_units is null) as units_missing,
        exists (from _child_row where parent_ref is null and kind in ('RESALE', 'TRANSFER')) as parents_unnamed
      from bill_item asof left join _untraced_cut on service_stop > cut_start left join _moved_dollars using (item)
      left join cuts using (item)
      left join (select assignment_ref, sum(amount) as penalty from charges where line = 'OVERUSE_PENALTY' group by all) using (assignment_ref)
      left join (from sides where kind = 'ANCILLARY' and billed > 0 and billable_mwh > 0) p
        on p.ref = if(service_kind = 'RESALE', parent_ref, null) and p.kind = line and p.since = start_time and p.until = stop_time
      left join (from sides where rebated = 0) o on o.ref = assignment_ref and o.since = start_time and o.until = stop_time
        and o.kind = case line when 'RESALE_CREDIT' then 'RESALE_CHARGE' when 'RESALE_CHARGE' then 'RESALE_CREDIT' end,
      _audited_period where lines > 0 or start_time < closes and stop_time > opens

  - name: _matched_line
    about: The measurements of bill_line.
    stored: false
    sql: |
      select *, if(line = 'RESALE_CREDIT', nullif(other_side_billed, 0), null) as assignee_billed,
        case when moved <> 0 then ' with other periods'' lines' when rebated <> 0 then ' net of rebates'
          when lines > 1 then ' in ' || lines || ' lines' else '' end as billed_as,
        coalesce(billed < due, billed = 0) as short, short and undated and outlasts_month(start_time, stop_time) as may_be_instalment,
        if(may_be_instalment, null, if(line = 'RESALE_CREDIT', due - billed, billed - due)) as overcharge,
        service_kind = 'RESALE' and (family = 'AFTER_THE_FACT' or due is null) as by_parent,
        hash(if(by_parent, parent_ref, assignment_ref), by_parent or not short, family) in (
          select hash(assignment_ref, is_parent, unnest(['ANCILLARY', 'AFTER_THE_FACT',
            if(resale_ref in (select assignment_ref from curtailment_entry), 'TRANSMISSION', '')])) from _open_share) as share_in_doubt
      from (select * replace (billed - moved as billed, lines + (moved <> 0)::int as lines) from shadow_line join _line_context using (item))
