version: 1
parameters:
  - name: long_term_length
    about: Service for this long or longer is long-term.
    type: span
    source: {document: practices, section: "1.2"}
    value: 1 year after

functions:
  - name: product_of
    about: >-
      The family of a product: FIRM, NON_FIRM, SECONDARY or GRANDFATHERED (all point-to-point), NETWORK_DESIGNATED,
      NETWORK_NON_DESIGNATED, NETWORK_LOAD, SPOT_IN or FACILITY. Where neither type nor subclass says otherwise,
      service is taken as point-to-point.
    arguments: [kind, class, subclass]
    sql: |
      case
        when subclass = 'SPOT_IN' then 'SPOT_IN'
        when kind = 'FACILITY' or subclass in ('RIGHTS', 'PRIMARY', 'RELEASED') then 'FACILITY'
        when subclass = 'LOAD' then 'NETWORK_LOAD'
        when subclass = 'GRANDFATHERED' then 'GRANDFATHERED'
        when kind = 'NETWORK' or (kind is null and subclass like '%DESIGNATED%')
          then case class when 'FIRM' then 'NETWORK_DESIGNATED' when 'NON_FIRM' then 'NETWORK_NON_DESIGNATED' end
        when class in ('FIRM', 'NON_FIRM', 'SECONDARY') then class
      end

  - name: is_long_term
    about: Whether service from one time to another lasts a year or more.
    arguments: [start, stop]
    sql: stop >= deadline(start, long_term_length)

facts:
  - name: later_status
    about: The last status in the history of each request whose own row is still pending and is older than that.
    stored: true
    sql: |
      select assignment_ref, r.status as stale_status,
        last(h.status order by time_of_update, h.status <> r.status, coalesce(list_position(
          ['QUEUED', 'RECEIVED', 'STUDY', 'COUNTEROFFER', 'REBID', 'ACCEPTED', 'CONFIRMED'], h.status), 9), h.status) as status
      from (
        select assignment_ref, status, max(time_of_last_update) as exported_at from requests
        where status in ('QUEUED', 'RECEIVED', 'STUDY', 'ACCEPTED', 'COUNTEROFFER', 'REBID') group by all
      ) r join request_history h using (assignment_ref)
      group by assignment_ref, r.status, exported_at
      having (r.status in ('QUEUED', 'RECEIVED') or bool_or(h.status = r.status))
        and coalesce(max(time_of_update) >= exported_at, true)

  - name: request_segment
    about: One step of a request's MW profile. Of differing rows for the same step, the last one read stands.
    base: requests
    key: [assignment_ref, start_time]
    subject: assignment_ref
    occurred_at: start_time
    parties: {customer: customer_code, seller: seller_code}
    stored: false
    fields:
      product: "The product's family: see the function product_of."
      mw:
        about: MW granted, or MW requested where no grant is recorded.
        needs: [requests.capacity_granted|requests.capacity_requested]
      pending_or_granted: False once it has been turned down, withdrawn, retracted or annulled.
      sold_by_pjm: False for a resale or transfer, and wherever another seller is named.
      new_request: Whether it asks PJM for service, as an original request, a redirect or a renewal.
    sql: |
      select r.*, product_of(ts_type, ts_class, ts_subclass) as product,
        coalesce(capacity_granted, capacity_requested) as mw,
        status not in ('INVALID', 'REFUSED', 'DECLINED', 'WITHDRAWN', 'RETRACTED', 'ANNULLED') as pending_or_granted,
        coalesce(seller_code, 'PJM') = 'PJM'
          and coalesce(request_type not in ('RESALE', 'FULL_TRANSFER', 'PART_TRANSFER'), reassigned_ref is null) as sold_by_pjm,
        sold_by_pjm and coalesce(request_type, 'ORIGINAL') in ('ORIGINAL', 'REDIRECT', 'RENEWAL') as new_request
      from (
        select requests.* replace (coalesce(l.status, requests.status) as status) from requests
        left join later_status l on l.assignment_ref = requests.assignment_ref and l.stale_status = requests.status
      ) r anti join (
        select source_id, source_row from requests where same_key_rows > 1
        qualify row_number() over (partition by assignment_ref, start_time order by source_id desc, source_row desc) > 1
      ) replaced using (source_id, source_row)

  - name: stepped_profile
    about: The profile of each request that has more than one segment.
    stored: true
    sql: |
      select assignment_ref, count(*) as segments, min(start_time) as start_time, max(stop_time) as stop_time,
        max(capacity_requested) as capacity_requested, max(capacity_granted) as capacity_granted, max(mw) as mw,
        min(capacity_requested) = max(capacity_requested)
          and sum(epoch(stop_time) - epoch(start_time)) >= epoch(max(stop_time)) - epoch(min(start_time)) as flat,
        first(source_id order by continuation_flag is true, start_time) as source_id,
        first(source_row order by continuation_flag is true, start_time) as source_row
      from request_segment
      where assignment_ref in (select assignment_ref from requests group by assignment_ref having count(*) > 1)
      group by assignment_ref

  - name: status_times
    about: When each request first took each kind of status.
    stored: true
    sql: |
      select assignment_ref,
        min(time_of_update) filter (status = 'QUEUED') as queued_at,
        min(time_of_update) filter (status = 'STUDY') as studied_at,
        min(time_of_update) filter (
          status in ('ACCEPTED', 'COUNTEROFFER', 'CONFIRMED', 'INVALID', 'REFUSED', 'DECLINED')) as decided_at,
        min(time_of_update) filter (status in ('ACCEPTED', 'COUNTEROFFER')) as accepted_at,
        max(time_of_update) filter (status in ('ACCEPTED', 'COUNTEROFFER')) as last_offered_at,
        min(time_of_update) filter (status = 'COUNTEROFFER') as counteroffered_at,
        min(time_of_update) filter (status = 'REBID') as rebid_at,
        min(time_of_update) filter (status = 'CONFIRMED') as confirmed_at,
        min(time_of_update) filter (status in (
          'INVALID', 'REFUSED', 'DECLINED', 'SUPERSEDED', 'WITHDRAWN', 'RETRACTED', 'ANNULLED', 'DISPLACED')) as ended_at
      from request_history group by assignment_ref

  - name: request
    about: >-
      One request or reservation, with every column of its first row. Its start and stop span the whole profile, and
      its capacities are the profile's peaks.
    base: requests
    key: [assignment_ref]
    subject: assignment_ref
    occurred_at: coalesce(time_queued, start_time)
    parties: {customer: customer_code, seller: seller_code}
    stored: false
    fields:
      product: "The product's family: see the function product_of."
      mw:
        about: Peak MW granted, or requested where no grant is recorded.
        needs: [requests.capacity_granted|requests.capacity_requested]
      segments: How many steps its profile has.
      flat: {about: Whether it asks for one MW value from start to stop., needs: [requests.capacity_requested]}
      pending_or_granted: False once it has been turned down, withdrawn, retracted or annulled.
      sold_by_pjm: False for a resale or transfer, and wherever another seller is named.
      new_request: Whether it asks PJM for service, as an original request, a redirect or a renewal.
      has_history: Whether request_history has a row for it.
      responded_at: {about: The earlier of studied_at and decided_at., needs: [request_history]}
      studied_at: {about: When it was first put in STUDY., needs: [request_history]}
      decided_at:
        about: When the seller first accepted, counteroffered, confirmed, refused or declined it, or found it invalid.
        needs: [request_history]
      accepted_at: {about: When it was first ACCEPTED or given a COUNTEROFFER., needs: [request_history]}
      last_offered_at: {about: When it was last ACCEPTED or given a COUNTEROFFER., needs: [request_history]}
      counteroffered_at: {about: When it was first given a COUNTEROFFER., needs: [request_history]}
      rebid_at: {about: When it was first REBID., needs: [request_history]}
      confirmed_at: {about: When it was first CONFIRMED., needs: [request_history]}
      ended_at: {about: "When it was turned down, withdrawn, retracted, annulled or preempted.", needs: [request_history]}
    sql: |
      select r.* replace (
          coalesce(p.start_time, r.start_time) as start_time, coalesce(p.stop_time, r.stop_time) as stop_time,
          coalesce(p.capacity_requested, r.capacity_requested) as capacity_requested,
          coalesce(p.capacity_granted, r.capacity_granted) as capacity_granted, coalesce(p.mw, r.mw) as mw,
          coalesce(r.time_queued, h.queued_at) as time_queued),
        coalesce(p.segments, 1) as segments, p.segments is null or p.segments = 1 or p.flat as flat,
        h.assignment_ref is not null as has_history, least(h.studied_at, h.decided_at) as responded_at,
        h.studied_at, h.decided_at, h.accepted_at, h.last_offered_at, h.counteroffered_at, h.rebid_at,
        h.confirmed_at, h.ended_at
      from request_segment r
      left join stepped_profile p on p.assignment_ref = r.assignment_ref
      left join status_times h on h.assignment_ref = r.assignment_ref
      where p.assignment_ref is null or (p.source_id = r.source_id and p.source_row = r.source_row)
