version: 1
facts:
  - name: minimum_terms
    about: A request sold by PJM, with the segments that stand worst against its minimum and its requested MW.
    extends: request
    fields:
      mw_short: {about: The most by which a segment is under its minimum., needs: [requests.capacity_granted, requests.capacity_minimum]}
      least_granted: The MW granted in that segment.
      mw_over: {about: The most MW granted in a segment beyond those requested., needs: [requests.capacity_granted, requests.capacity_requested]}
      preempted: Whether it is on record as a Defender.
      coordinated: Whether it is in a Coordinated Group.
      long_term: Whether it lasts a year or more.
    sql: |
      with gaps as (
        select assignment_ref,
          max(case when capacity_minimum is null and capacity_granted is not null then 0
            else least(capacity_minimum, capacity_requested) - capacity_granted end) as mw_short,
          arg_max(capacity_granted, least(capacity_minimum, capacity_requested) - capacity_granted) as least_granted,
          max(capacity_granted - capacity_requested) as mw_over
        from request_segment group by assignment_ref
      )
      select r.*, mw_short, least_granted, mw_over,
        service_increment is not distinct from 'YEARLY' or is_long_term(start_time, stop_time) as long_term,
        assignment_ref in (select defender_ref from preemptions) as preempted,
        assignment_ref in (select assignment_ref from coordinated_requests where provider_code = 'PJM') as coordinated
      from request r join gaps using (assignment_ref) where sold_by_pjm

  - name: open_to_challenge
    about: Requests that got less than they asked for, and that a later request on file could have preempted.
    sql: |
      select distinct d.assignment_ref from contender_day d
      semi join contender_day c on c.point_of_receipt = d.point_of_receipt and c.point_of_delivery = d.point_of_delivery
        and c.day = d.day and c.start_time < d.stop_time and d.start_time < c.stop_time
        and c.time_queued > d.time_queued and c.time_queued <= d.cut_off and c.preconfirmed and c.status = 'CONFIRMED'
        and (c.hours > d.hours or (d.preconfirmed is not true and c.hours = d.hours) or starts_with(c.kind, 'NETWORK'))
      where d.capacity_granted < d.capacity_requested and d.capacity_granted > 0 and not d.has_history
        and not exists (select 1 from sources where table_name = 'preemptions')
        and exists (select 1 from atc_series)

  - name: grant_against_atc
    about: >-
      PJM's answer to a short-term request that had its time block to itself, beside the ATC at its turn. Of a profile,
      the segment shown is the one most over-granted, or else the one most short; of a refusal, the tightest.
    base: requests
    needs: [atc, requests.point_of_receipt, requests.point_of_delivery, requests.capacity_requested, requests.capacity_granted]
    key: [assignment_ref]
    subject: assignment_ref
    occurred_at: coalesce(time_queued, start_time)
    fields:
      granted: MW first granted, or the MW now held if the history does not say.
      granted_at_most: The same, with what a preemption or a release may since have taken.
      minimum: The Minimum Accepted Capacity, or 0 if there is none.
      atc_posted: The least ATC posted for the segment's period.
      atc_at_most: That, less what requests queued since the posting still hold.
      atc_at_least: That, less all that they may have been offered. Missing unless the whole period is posted.
      mw_freed: What its Defenders held or lost, if it is on record as a Challenger.
      mw_given_up: What earlier requests on the path now hold less than they asked for.
      dated: Whether the postings say when they were made.
      net_of_grants: Whether undated postings for the path look like what its grants left over.
      mw_left_after: What its answer left, going by the next posting. Given only if it got less than the ATC on file.
      has_history: Whether its history is on file.
      has_astfc: Whether they give ASTFC.
      preemptions_supplied: Whether there is a table of preemptions.
      open_to_challenge: Whether, with no such table, a later request could have preempted it.
      window_opens: The start of the simultaneous window, if it was queued in one.
      in_form: Whether it was an original request, on time and on its time block, with any minimum that was due.
      time_queued: When it was queued.
      product: "The product's family: see the function product_of."
      request_type: The kind of request.
    sql: |
      with shown as (
        select * from segment_atc where simultaneous_requests = 1 and first_mw is not null
        qualify row_number() over (partition by assignment_ref order by
          case when status = 'REFUSED' then coalesce(atc_at_least - least(coalesce(capacity_minimum, 0), capacity_requested), -1e9) end,
          greatest(case when first_mw > 0 then first_mw - atc_at_most end, 0) desc,
          earlier(capacity_requested, atc_at_least) - first_mw_at_most desc nulls last, start_time) = 1
      ), freed as (
        select challenger_ref as assignment_ref, sum(case when d.status in ('SUPERSEDED', 'DISPLACED')
          then greatest(mw_preempted, d.capacity_requested) else coalesce(mw_preempted, d.capacity_requested, 1e9::decimal) end) as mw
        from preemptions left join contender d on d.assignment_ref = defender_ref group by 1
      ), posted_segments as (select assignment_ref, count(*) as segments from segment_atc group by 1)
      select r.assignment_ref, r.customer_code, r.point_of_receipt, r.point_of_delivery, r.product, r.request_type, r.status,
        r.preconfirmed, r.time_queued, r.window_opens, r.in_form, r.source_id, r.source_row, s.start_time, s.stop_time, s.firm,
        s.capacity_requested, least(coalesce(s.capacity_minimum, 0), s.capacity_requested) as minimum, s.first_mw as granted,
        s.first_mw_at_most as granted_at_most, atc_posted, atc_at_most, dated, has_astfc, mw_given_up,
        case when r.status <> 'REFUSED' or p.segments = r.segments then atc_at_least end as atc_at_least,
        coalesce(freed.mw, 0) as mw_freed, r.assignment_ref in (select * from open_to_challenge) as open_to_challenge,
        exists (select 1 from sources where table_name = 'preemptions') as preemptions_supplied, r.has_history, mw_left_after,
        not dated and net.point_of_receipt is not null as net_of_grants
      from shown s join contender r using (assignment_ref) join posted_segments p using (assignment_ref)
      left join freed using (assignment_ref) left join atc_afterwards using (assignment_ref)
      left join atc_net_of_grants net using (point_of_receipt, point_of_delivery)
