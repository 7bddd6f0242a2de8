version: 1
facts:
  - name: long_term_request
    about: A request to PJM for firm point-to-point service that is yearly, or lasts a year or more.
    extends: request
    fields:
      asked_start: The start first asked for, before any deferral.
    sql: |
      select *, coalesce(original_start_time, start_time) as asked_start from request
      where new_request and product = 'FIRM' and (service_increment = 'YEARLY' or is_long_term(start_time, stop_time))

  - name: refused_long_term_request
    about: >-
      A refused long-term request, with the last request queued before its refusal that was granted enough MW to have
      served it, on its path and over its whole term. Renewals keep their parent's place, so they overtake nobody.
    extends: long_term_request
    needs: [requests.point_of_receipt, requests.point_of_delivery, requests.time_queued, requests.capacity_requested]
    fields:
      least_mw: The fewest MW that it would have taken.
      granted_queued_at: When that request was queued. Missing if there is none.
      overtaken_by: That request, if it was queued after this one.
      overtaken_at: When that was queued.
      overtaken_mw: The MW that it was granted.
    sql: |
      with refused as (
        select *, coalesce(capacity_minimum, capacity_requested) as least_mw
        from long_term_request where status = 'REFUSED'
      ), granted as (
        select point_of_receipt, point_of_delivery, start_time, stop_time, coalesce(first_granted_mw, mw) as granted_mw, time_queued,
          min(assignment_ref) as assignment_ref,
          dense_rank() over (order by point_of_receipt, point_of_delivery, start_time, stop_time, granted_mw) as term
        from long_term_request where ever_granted and flat and coalesce(request_type, 'ORIGINAL') = 'ORIGINAL'
          and time_queued is not null
        group by 1, 2, 3, 4, 5, 6
      ), rivals as (  -- against each distinct term and MW on the path, and not against each request
        select r.assignment_ref, r.time_queued, coalesce(r.decided_at, r.start_time) as waited_until, t.term
        from refused r join (select distinct * exclude (time_queued, assignment_ref) from granted) t
          on t.point_of_receipt = r.point_of_receipt and t.point_of_delivery = r.point_of_delivery
          and t.start_time <= r.start_time and t.stop_time >= r.stop_time and t.granted_mw >= r.least_mw
      ), last_granted as (
        select r.assignment_ref, g.time_queued as granted_queued_at, if(g.time_queued > r.time_queued, g.time_queued, null) as overtaken_at,
          if(overtaken_at is null, null, g.assignment_ref) as overtaken_by, if(overtaken_at is null, null, granted_mw) as overtaken_mw
        from rivals r asof join granted g on g.term = r.term and g.time_queued <= r.waited_until
        qualify row_number() over (partition by r.assignment_ref order by g.time_queued desc, g.assignment_ref) = 1
      )
      select * from refused left join last_granted using (assignment_ref)

  - name: deferral
    about: A deferred reservation, with the term first asked for. That is in its own row, or in its DEFERRAL's parent.
    extends: request
    needs: [requests.original_start_time|requests.related_ref]
    fields:
      first_start: The start before the deferral.
      first_stop: The stop before the deferral.
    sql: |
      select r.*, coalesce(r.original_start_time, p.start_time) as first_start,
        coalesce(r.original_stop_time, p.stop_time, r.stop_time) as first_stop
      from (select * from request where original_start_time is not null or request_type = 'DEFERRAL') r
      left join related_request p on p.assignment_ref = r.related_ref and r.request_type = 'DEFERRAL'
