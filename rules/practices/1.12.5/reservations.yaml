# What the ledger and the curtailments say of each reservation, in the terms of a bill.
version: 1
facts:
  - name: billable
    about: A reservation, with what decides who is billed for it and how. A transfer has the dates of its original.
    stored: true
    sql: |
      with own as not materialized (
        select r.*, coalesce(kind, request_type, 'ORIGINAL') as kind, parent_ref, coalesce(commenced, start_time) as commencing,
          -- Short-term service cannot be queued years ahead of its start.
          coalesce(if(kind = 'TRANSFER', queued, time_queued), if(service_increment = 'YEARLY', null, start_time)) as submitted
        from request r left join (
          select assignment_ref, min(c.kind) as kind, min(l.parent_ref) as parent_ref, min(o.time_queued) as queued,
            min(o.start_time) as commenced
          from _child_row c left join parent_link l using (assignment_ref)
          left join (from lineage where is_original and not through_resale) o using (assignment_ref)
          group by all) using (assignment_ref))
      select r.assignment_ref, r.status, r.customer_code as holder, r.product, r.ts_class, r.ts_subclass, r.service_increment,
        r.point_of_delivery, r.start_time, r.stop_time as stated_stop, r.source_id, r.source_row, r.parent_ref,
        if(r.kind = 'RESALE', r.stop_time, reserved_until(r.start_time, r.stop_time, r.ts_period, r.service_increment)) as stop_time,
        if(r.kind = 'RESALE', coalesce(nullif(r.seller_code, 'PJM'), p.customer_code), null) as reseller,
        coalesce(r.ts_period, p.ts_period, 'FULL_PERIOD') as ts_period, if(r.confirmed_at < r.ended_at, r.ended_at, null) as ended_at,
        case when r.kind <> 'REDIRECT' then r.kind when r.ts_class <> 'FIRM' then 'NON_FIRM_REDIRECT'
          when coalesce(r.permanent_redirect, p.service_increment = 'YEARLY' and r.stop_time = p.stop_time)
          then 'PERMANENT_REDIRECT' else 'TEMPORARY_REDIRECT' end as service_kind,
        (service_kind = 'PERMANENT_REDIRECT' and r.permanent_redirect is null)
          or (service_kind = 'TEMPORARY_REDIRECT' and p.kind in ('REDIRECT', 'RESALE')) as redirect_in_doubt,
        r.kind = 'RESALE' and (p.ever_granted or p.status = 'ANNULLED') is not true as lacks_original, r.submitted, r.commencing,
        p.point_of_delivery as parent_pod, p.submitted as parent_submitted, p.commencing as parent_commencing
      from own r left join (from own where assignment_ref in (select parent_ref from parent_link)) p on p.assignment_ref = r.parent_ref

  - name: _billed_draw
    about: >-
      What confirmed resales, transfers and redirects took from each parent in the end. A resale of a redirect that leaves the
      charges with its own parent draws on that one too, `indirect`ly.
    stored: true
    sql: |
      with recursive draws as (
        select assignment_ref, h.parent_ref, service_kind, h.start_time, h.stop_time, hours, mw, false as indirect
        from drawn_holding h join billable using (assignment_ref) where undone_at is null and confirmed_at is not null
        union
        select d.* replace (b.parent_ref as parent_ref, true as indirect) from draws d join billable b on b.assignment_ref = d.parent_ref
        where d.service_kind = 'RESALE' and b.service_kind in ('TEMPORARY_REDIRECT', 'NON_FIRM_REDIRECT'))
      from draws

  - name: _untraced_cut
    about: How far the curtailments reach, of those begun by each time, that may be PJM's and lead to no known reservation.
    sql: |
      select start_time as cut_start, max(max(stop_time)) over (order by start_time) as reach from curtailments
      where coalesce(curtailed_by, 'PJM') = 'PJM' and tag_id not in (select tag_id from tags semi join requests using (assignment_ref))
      group by start_time
