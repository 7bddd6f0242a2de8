version: 1
facts:
  - name: draw
    about: >-
      One step of a resale, transfer or redirect, with the parent from which it takes its MW. A resale that combines
      reservations has a row for each.
    stored: true
    sql: |
      select assignment_ref, request_kind(request_type, reassigned_ref) as kind,
        case when request_type = 'REDIRECT' then related_ref else coalesce(reassigned_ref, related_ref) end as parent_ref,
        status, start_time, stop_time, coalesce(capacity_granted, capacity_requested) as mw, ts_period,
        service_increment, time_queued, offer_price, bid_price, price_units
      from requests where request_kind(request_type, reassigned_ref) in ('RESALE', 'TRANSFER', 'REDIRECT')
      qualify row_number() over (
        partition by assignment_ref, start_time, reassigned_ref order by source_id desc, source_row desc) = 1

  - name: drawn_parent
    about: Each reservation that is resold, transferred or redirected.
    stored: true
    sql: |
      select assignment_ref, request_kind(request_type, reassigned_ref) as kind, status, customer_code, product, ts_type,
        ts_class, ts_subclass, ts_period, service_increment, point_of_receipt, point_of_delivery, start_time, stop_time,
        time_queued, confirmed_at
      from request where assignment_ref in (select parent_ref from draw)

  - name: confirmed_draw
    about: The steps of confirmed resales, transfers and redirects. One with no ts_period has its parent's.
    stored: true
    sql: |
      select d.*, hours_covered(coalesce(d.ts_period, p.ts_period), d.service_increment) as hours
      from draw d left join drawn_parent p on p.assignment_ref = d.parent_ref where d.status = 'CONFIRMED'

  - name: reserved_step
    about: The MW of each confirmed reservation, step by step.
    stored: false
    sql: |
      select assignment_ref, start_time, stop_time, mw, hours from confirmed_draw
      union all
      select assignment_ref, start_time, reserved_until(start_time, stop_time, ts_period, service_increment), mw,
        hours_covered(ts_period, service_increment)
      from request_segment
      where status = 'CONFIRMED' and request_kind(request_type, reassigned_ref) not in ('RESALE', 'TRANSFER', 'REDIRECT')

  - name: oversold_step
    about: >-
      Where a resale or transfer takes more than its parent had left. What was queued first is served first. On-peak
      and off-peak hours are counted apart.
    stored: true
    sql: |
      with lanes as (select unnest(['ON_PEAK', 'OFF_PEAK']) as lane),
      parents as (
        select parent_ref from confirmed_draw d join drawn_parent p on p.assignment_ref = d.parent_ref
        where d.kind <> 'REDIRECT' and p.status = 'CONFIRMED'),
      steps as (
        select assignment_ref as parent_ref, start_time, stop_time, hours, mw as held, 0 as taken
        from reserved_step where assignment_ref in (select parent_ref from parents)
        union all
        select parent_ref, start_time, stop_time, hours, 0, mw
        from confirmed_draw where parent_ref in (select parent_ref from parents)),
      changes as (
        select parent_ref, lane, case when sign = 1 then start_time else stop_time end as moment,
          sum(sign * held) as held, sum(sign * taken) as taken
        from steps cross join lanes cross join (select unnest([1, -1]) as sign)
        where hours in (lane, 'FULL_PERIOD') and stop_time > start_time group by all),
      short as (
        select parent_ref, lane, moment as start_time, lead(moment) over onward as stop_time,
          sum(held) over onward as held_mw, sum(taken) over onward as taken_mw
        from changes window onward as (partition by parent_ref, lane order by moment) qualify taken_mw > held_mw),
      queued as (
        select d.assignment_ref, d.kind, d.mw, s.*, sum(d.mw) over (
          partition by s.parent_ref, s.lane, s.start_time order by d.time_queued, length(d.assignment_ref), d.assignment_ref
        ) as taken_so_far
        from short s join confirmed_draw d on d.parent_ref = s.parent_ref
        where d.start_time <= s.start_time and d.stop_time >= s.stop_time and d.hours in (s.lane, 'FULL_PERIOD')
          and hours_in_period(s.start_time, s.stop_time, s.lane) > 0)
      select assignment_ref, parent_ref, lane as hours, start_time, stop_time, mw,
        least(mw, taken_so_far - held_mw) as excess_mw
      from queued where kind <> 'REDIRECT' and taken_so_far > held_mw and mw > 0

  - name: reassignment
    about: A resale or transfer, beside the reservation from which it comes. Of several parents, the first is shown.
    base: requests
    needs: [requests.request_type|requests.reassigned_ref]
    key: [assignment_ref]
    subject: assignment_ref
    occurred_at: coalesce(time_queued, start_time)
    parties: {customer: customer_code, assignee: customer_code, reseller: reseller}
    stored: true
    fields:
      kind: RESALE or TRANSFER.
      reseller:
        about: The seller, or the parent's holder where the seller is blank or PJM.
        needs: [requests.seller_code|requests.customer_code]
      parent_ref: {about: The parent's assignment ref., needs: [requests.reassigned_ref|requests.related_ref]}
      parent_found: {about: Whether the parent is among the requests., needs: [requests.reassigned_ref|requests.related_ref]}
      parent_customer: {about: Who holds the parent., needs: [requests.customer_code]}
      parent_increment: {about: The parent's service increment., needs: [requests.service_increment]}
      parent_path: {about: The parent's POR and POD., needs: [requests.point_of_receipt, requests.point_of_delivery]}
      path: {about: Its POR and POD., needs: [requests.point_of_receipt, requests.point_of_delivery]}
      parents: How many reservations it draws on.
      parent_varieties: How many different combinations of product, path and holder its parents have.
      parent_kinds: The request types of its parents.
      step_times: The start and stop of each of its steps.
      price_gap: {about: The widest gap between offer and bid in any step., needs: [requests.offer_price, requests.bid_price]}
      excess_mw:
        about: The most MW by which it exceeds what its parent had left; 0 where it never does.
        needs: [requests.capacity_granted|requests.capacity_requested]
      excess_at: The start of the step with that excess.
      left_mw: What the parent had left at that time.
      occurrence: How many of this Reseller's resales, up to this one in order of queuing, have an excess.
      accepted_at: {about: When it was first ACCEPTED., needs: [request_history]}
      confirmed_at: {about: When it was first CONFIRMED., needs: [request_history]}
      history_from_start: {about: Whether its history has a row from before its confirmation., needs: [request_history]}
    sql: |
      with drawn as (
        select d.assignment_ref, count(distinct d.parent_ref) as parents,
          coalesce(min(d.parent_ref) filter (p.status is distinct from 'CONFIRMED'), min(d.parent_ref)) as parent_ref,
          count(distinct concat_ws('|', p.product, p.ts_subclass, p.ts_period, p.service_increment, p.point_of_receipt,
            p.point_of_delivery, p.customer_code)) filter (p.assignment_ref is not null) as parent_varieties,
          list_sort(list_distinct(list(p.kind))) as parent_kinds, list(d.start_time) || list(d.stop_time) as step_times,
          max(abs(d.offer_price - d.bid_price)) as price_gap, bool_or(d.mw is null) as mw_missing
        from draw d left join drawn_parent p on p.assignment_ref = d.parent_ref
        where d.kind <> 'REDIRECT' group by d.assignment_ref),
      unmeasured as (
        select distinct assignment_ref from requests
        where capacity_granted is null and capacity_requested is null and assignment_ref in (select parent_ref from draw)),
      excess as (
        select assignment_ref, excess_mw, start_time as excess_at, mw - excess_mw as left_mw from oversold_step
        qualify row_number() over (partition by assignment_ref order by excess_mw desc, start_time, parent_ref) = 1),
      history as (
        select assignment_ref, min(time_of_update) filter (status = 'ACCEPTED') as accepted_at,
          bool_or(status in ('QUEUED', 'RECEIVED', 'STUDY', 'ACCEPTED', 'COUNTEROFFER', 'REBID')) as history_from_start
        from request_history where assignment_ref in (select assignment_ref from drawn) group by assignment_ref),
      measured as (
        select r.assignment_ref, request_kind(r.request_type, r.reassigned_ref) as kind, r.status, r.pending_or_granted,
          r.customer_code, coalesce(nullif(r.seller_code, 'PJM'), p.customer_code) as reseller, r.product, r.ts_class,
          r.ts_subclass, r.ts_period, r.service_increment, r.offer_increment, r.start_time, r.stop_time, r.time_queued,
          r.point_of_receipt || ' to ' || r.point_of_delivery as path, r.offer_price, r.bid_price, r.resale_venue,
          r.posted_by, r.reseller_approval, r.primary_provider_approval, r.confirmed_at, h.accepted_at,
          coalesce(h.history_from_start, false) as history_from_start, r.source_id, r.source_row,
          d.parent_ref, d.parents, d.parent_varieties, d.parent_kinds, d.step_times, d.price_gap,
          p.assignment_ref is not null as parent_found, p.kind as parent_kind, p.status as parent_status,
          p.customer_code as parent_customer, p.product as parent_product, p.ts_class as parent_class,
          p.ts_subclass as parent_subclass, p.ts_period as parent_period, p.service_increment as parent_increment,
          p.point_of_receipt || ' to ' || p.point_of_delivery as parent_path, p.stop_time as parent_stop,
          case when not d.mw_missing and u.assignment_ref is null then coalesce(x.excess_mw, 0) end as excess_mw,
          x.excess_at, x.left_mw
        from drawn d join request r on r.assignment_ref = d.assignment_ref
        left join drawn_parent p on p.assignment_ref = d.parent_ref
        left join unmeasured u on u.assignment_ref = d.parent_ref
        left join excess x on x.assignment_ref = d.assignment_ref
        left join history h on h.assignment_ref = d.assignment_ref)
      select *, count(*) filter (excess_mw > 0) over (
        partition by kind, coalesce(reseller, parent_ref)
        order by coalesce(time_queued, start_time), length(assignment_ref), assignment_ref) as occurrence
      from measured

  - name: resale
    about: A resale that is pending or was granted.
    extends: reassignment
    fields:
      penalty_billed: {about: Dollars of overuse penalty billed on it., needs: [charges]}
      penalties_listed: Whether the charges have any overuse penalty for its Reseller.
    sql: |
      select r.*, coalesce(c.amount, 0) as penalty_billed,
        coalesce(r.reseller in (select customer_code from charges where line = 'OVERUSE_PENALTY'), false) as penalties_listed
      from reassignment r
      left join (select assignment_ref, sum(amount) as amount from charges where line = 'OVERUSE_PENALTY' group by all) c
        on c.assignment_ref = r.assignment_ref
      where r.kind = 'RESALE' and r.pending_or_granted

  - name: reassignment_party
    about: The Reseller or the Assignee of a confirmed resale or transfer, with the agreements that it had.
    extends: reassignment
    needs: [requests.customer_code]
    key: [assignment_ref, role]
    parties: {customer: company}
    fields:
      role: Reseller or Assignee.
      company: The party's code.
      a1_filed_at:
        about: When PJM received the first A-1 agreement of the party's that had not ended when the service started.
        needs: [resale_agreements]
      agreement_from:
        about: The start of the first service agreement of the party's that had not ended when the service started.
        needs: [service_agreements]
    sql: |
      with party as (
        select r.*, role, case role when 'Reseller' then reseller else customer_code end as company
        from reassignment r cross join (select unnest(['Reseller', 'Assignee']) as role) where status = 'CONFIRMED')
      select party.*,
        (select min(a.a1_filed_at) from resale_agreements a
         where a.customer_code = party.company and coalesce(a.effective_until > party.start_time, true)) as a1_filed_at,
        (select min(coalesce(a.effective_from, timestamptz '1970-01-01')) from service_agreements a
         where a.customer_code = party.company and coalesce(a.effective_until > party.start_time, true)) as agreement_from
      from party where company is not null

  - name: renewal_after_reassignment
    about: A renewal that is pending or granted, with any resale or transfer that bears on it.
    base: requests
    needs: [requests.request_type, requests.related_ref]
    key: [assignment_ref]
    occurred_at: coalesce(time_queued, start_time)
    parties: {customer: customer_code}
    fields:
      renewed_kind: RESALE where the reservation renewed is a resale among the requests, or else OTHER.
      transfer_ref: The confirmed full transfer of that reservation, if one was queued before the renewal.
      transferee: That transfer's Assignee.
    sql: |
      select r.assignment_ref, r.customer_code, r.related_ref, r.time_queued, r.start_time, r.source_id, r.source_row,
        case when s.assignment_ref is not null then 'RESALE' else 'OTHER' end as renewed_kind,
        t.assignment_ref as transfer_ref, t.customer_code as transferee
      from request r
      left join (select assignment_ref from reassignment where kind = 'RESALE') s on s.assignment_ref = r.related_ref
      left join (
        select * from reassignment where status = 'CONFIRMED'
          and assignment_ref in (select assignment_ref from requests where request_type = 'FULL_TRANSFER')
        qualify row_number() over (partition by parent_ref order by time_queued, assignment_ref) = 1) t
        on t.parent_ref = r.related_ref and coalesce(t.time_queued <= r.time_queued, true)
      where r.request_type = 'RENEWAL' and r.pending_or_granted
