version: 1
facts:
  - name: bill_line
    about: >-
      One line of one reservation for one period: what was billed, beside what the shadow bill says is due. A line that
      is absent from the charges has billed 0 and lines 0, and points to the reservation.
    needs: [charges, requests]
    key: [assignment_ref, customer_code, line, start_time]
    subject: assignment_ref
    occurred_at: start_time
    parties: {customer: customer_code}
    fields:
      billed: Dollars billed, or for RESALE_CREDIT credited, less rebates.
      lines: How many rows of the bill are added up in it.
      due: Dollars due.
      least_due: The least that is lawful, where a discount is allowed but not required.
      most_due: The most that is lawful, where relief is allowed but not required.
      overcharge: Billed less due; for a credit, due less credited. Missing where an undated line may be an instalment.
      charged: Whether the line bears a charge, by the table transmission_charge.
      ground: Why, by the same table.
      rtor_path: {about: "DEPANCAKED, PANCAKED or UNKNOWN.", needs: [requests.point_of_delivery]}
      resold: Whether it is a resale, or has one in the period.
      congestion: Dollars of congestion billed to the same party on the reservation in the period.
      billable_mwh: The MWh that bear the charge.
      curtailed_mwh: The MWh that PJM curtailed.
      arithmetic: How the amount is worked out.
      parent_billed: For a resale's ancillary line, dollars on its parent's ancillary line for the same period.
      parent_mwh: The MWh that bear the parent's line.
      assignee_billed: For a resale's credit, dollars billed to the Assignee for the same period, where it had no rebate.
      billed_as: Words to follow the amount, where it is net of rebates or the sum of several lines.
      curtailments_unsure: Whether curtailments are absent, or one in the period names no operator or no known tag.
      doubt: Why the difference may be lawful all the same; missing where nothing in the records suggests it.
    sql: |
      with untraced as (
        select start_time, max(max(stop_time)) over (order by start_time) as reach from curtailments
        where coalesce(curtailed_by, 'PJM') = 'PJM' and tag_id not in (select tag_id from tags where assignment_ref is not null)
        group by start_time),
      unsure as (
        select i.item, bool_or(not c.by_pjm) as unnamed, bool_or(not c.whole) as shared
        from bill_item i join curtailed_step c on c.assignment_ref = i.assignment_ref
        where c.start_time < i.stop_time and c.stop_time > i.start_time group by i.item),
      vouched as (
        select distinct i.item from bill_item i join covered_period c on c.customer_code = i.customer_code
        where i.lines = 0 and c.sure and c.start_time < i.stop_time and c.stop_time > i.start_time),
      shadow as materialized (select * from shadow_line),
      compared as (
        select s.*, p.billed as parent_billed, p.billable_mwh as parent_mwh, o.billed as other_side_billed,
          case when s.line = 'RESALE_CREDIT' then nullif(o.billed, 0) end as assignee_billed,
          case when s.rebated <> 0 then ' net of rebates' when s.lines > 1 then ' in ' || s.lines || ' lines' else '' end as billed_as,
          case when s.line = 'REBATE' and s.discount <> 'NONE' then later(s.due - s.congestion, -s.gross)
            when s.discount = 'ALLOWED' then later(s.due - s.congestion, 0) else s.due end as least_due,
          case when s.relief = 'ALLOWED' then s.gross else s.due end as most_due,
          coalesce(s.billed < s.due, s.billed = 0) as short,
          short and s.undated and date_trunc('month', s.start_time) + interval 1 month < s.stop_time as may_be_instalment,
          case when may_be_instalment then null when s.line = 'RESALE_CREDIT' then s.due - s.billed
            else s.billed - s.due end as overcharge,
          (select count(*) from sources where table_name = 'curtailments') as curtailment_files
        from shadow s left join (select * from shadow where line = 'ANCILLARY' and billed > 0 and billable_mwh > 0) p
          on p.assignment_ref = case when s.service_kind = 'RESALE' then s.parent_ref end and p.line = s.line
            and p.start_time = s.start_time and p.stop_time = s.stop_time
        left join (
          select assignment_ref, start_time, stop_time, billed,
            case line when 'RESALE_CREDIT' then 'RESALE_CHARGE' else 'RESALE_CREDIT' end as line
          from shadow where line like 'RESALE%' and lines > 0 and rebated = 0) o
          on o.assignment_ref = s.assignment_ref and o.line = s.line and o.start_time = s.start_time and o.stop_time = s.stop_time)
      select c.*,
        coalesce(u.unnamed, false) or coalesce(t.reach > c.start_time, false)
          or curtailment_files = 0 as curtailments_unsure,
        case
          when lines = 0 and c.item not in (select item from vouched) then 'the charges may not cover this customer at this time'
          when short and rebated > 0 and line <> 'REBATE' then 'PJM may grant rebates case by case'
          when may_be_instalment then 'the line gives no period, and may be for only some of the reservation''s months'
          when relief = 'DOUBTFUL' and billed = net and net < gross
            then 'the curtailed MW were left off, which 1.12.6 can be read to allow for firm service'
          when billed = by_days and by_days <> undiscounted then 'the yearly rate was spread by days and not in twelfths'
          when discount = 'REQUIRED' and billed > due and billed < undiscounted
            then 'congestion may have been set against the charge hour by hour'
          when assignee_defaulted then 'the Assignee did not pay'
          when short and relief <> 'DOUBTFUL' and family <> 'AFTER_THE_FACT' and curtailments_unsure
              and coalesce(other_side_billed < due, coalesce(other_side_billed, 0) = 0)
            then 'a curtailment by PJM may explain it, and the curtailments and tags given do not rule one out'
          when u.shared then 'a curtailment is shared among several reservations, and the Practices do not say how'
          when billed = 0 and (rtor_path = 'UNKNOWN' and family = 'TRANSMISSION')
            then 'the records do not show whether section 4.1 frees it of charge'
          when billed = 0 and point_of_delivery = 'PJM' and family = 'TRANSMISSION'
            then 'the opening of section 4 can be read to free deliveries in PJM of charge'
          when billed = 0 and due is null and congestion > 0 and discount <> 'NONE' then 'congestion may offset the whole charge'
          when billed = 0 and due is null and family = 'ANCILLARY' and not resold then 'no ancillary rate is given for this service'
          when family in ('TRANSMISSION', 'ANCILLARY') and (redirect_in_doubt and ground <> 'RTOR'
                and not (family = 'TRANSMISSION' and service_kind = 'PERMANENT_REDIRECT' and parent_rtor_path = 'DEPANCAKED')
              or c.assignment_ref in (select parent_ref from billable where redirect_in_doubt and status = 'CONFIRMED' and parent_ref is not null))
            then 'the records do not settle which side of a firm redirect bears the charge'
          when c.assignment_ref in (select defender_ref from preemptions where defender_ref is not null)
            then 'the reservation was preempted, and its profile may not show that'
          when not short and family = 'TRANSMISSION' and c.assignment_ref in (select parent_ref from oversold_step)
            then 'the line may include after-the-fact service for an oversale'
          when family = 'AFTER_THE_FACT' and due > 0 and billed > 0 and service_increment <> 'HOURLY'
            then 'the Practices do not say in what increment after-the-fact service is bought'
          when family like 'RESALE%' and c.assignment_ref in (
              select assignment_ref from confirmed_draw where price_units is null and service_increment <> 'HOURLY')
            then 'the resale gives no price_units, so its service increment was taken for them'
        end as doubt
      from compared c left join unsure u on u.item = c.item asof left join untraced t on c.stop_time > t.start_time
