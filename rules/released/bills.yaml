version: 1
facts:
  - name: _line_with_doubt
    about: Adds the fields of bill_line that no built-in rule reads.
    stored: false
    sql: |
      select *, cut_unnamed or cut_untraced or curtailment_files = 0 as curtailments_unsure, case
        when not party_billed then 'the charges may not cover this customer'
        when short and rebated > 0 and line <> 'REBATE' then 'PJM may grant rebates case by case'
        when may_be_instalment then 'the line may be an instalment'
        when relief = 'DOUBTFUL' and billed = net and net < gross then 'curtailed firm MW were left off'
        when billed = by_days and by_days <> undiscounted then 'the yearly rate was spread by days'
        when discount = 'REQUIRED' and billed > due and billed < undiscounted then 'congestion may be set off by the hour'
        when assignee_defaulted then 'the Assignee did not pay'
        when curtailments_unsure and relief <> 'DOUBTFUL'
          and cut_could_explain(short, family, relief, billed, due, other_side_billed, service_increment)
          then 'a curtailment by PJM may explain it'
        when cut_shared then 'a curtailment is shared'
        when billed = 0 and family = 'TRANSMISSION' and (rtor_path = 'UNKNOWN' or point_of_delivery = 'PJM')
          then 'section 4 may free it of charge'
        when billed = 0 and due is null and (congestion > 0 and discount <> 'NONE' or family = 'ANCILLARY' and not resold)
          then 'no rate shows that anything is due'
        when family in ('TRANSMISSION', 'ANCILLARY') and (child_in_doubt or redirect_in_doubt and ground <> 'RTOR'
          and not (family = 'TRANSMISSION' and service_kind = 'PERMANENT_REDIRECT' and parent_rtor_path = 'DEPANCAKED'))
          then 'either side of a firm redirect may bear it'
        when preempted then 'the reservation was preempted'
        when not short and family = 'TRANSMISSION' and oversold then 'it may include after-the-fact service'
        when service_increment <> 'HOURLY' and (family = 'AFTER_THE_FACT' and due > 0 and billed > 0
          or family like 'RESALE%' and units_missing) then 'the unit of its rate is not known'
        end as doubt
      from _matched_line, (select count(*) as curtailment_files from sources where table_name = 'curtailments')

  - name: covered_period
    about: The periods that the charges cover for each customer. Cover is not `sure` where it rests on an undated line of several months.
    sql: |
      select customer_code, min(start_time) as start_time, max(stop_time) as stop_time,
        not (undated and outlasts_month(billed_line.start_time, billed_line.stop_time)) as sure
      from billed_line where line <> 'REBATE' group by customer_code, sure, date_trunc('month', billed_line.start_time)

  - name: curtailed_step
    about: MW that PJM, or someone unnamed, curtailed on each reservation, and through resales on those above it.
    sql: |
      select assignment_ref, start_time, stop_time, mw, scheduled_ref = assignment_ref as own, curtailed_by is not null as by_pjm,
        not estimated as whole
      from curtailment_entry where coalesce(curtailed_by, 'PJM') = 'PJM' and not through_redirect
