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

  - name: status_stage
    about: How far through its life a request of this status is. The statuses that end it share the last stage.
    arguments: [state]
    sql: coalesce(list_position(['QUEUED', 'RECEIVED', 'STUDY', 'COUNTEROFFER', 'REBID', 'ACCEPTED', 'CONFIRMED'], state), 9)

facts:
  - name: later_status
    about: The last status in the history of each request whose own row is still pending and is older than that.
    stored: true
    sql: |
      select assignment_ref, r.status as stale_status,
        last(h.status order by time_of_update, h.status <> r.status, status_stage(h.status), h.status) as status
      from (
        select assignment_ref, status, max(time_of_last_update) as exported_at from requests
        where status in ('QUEUED', 'RECEIVED', 'STUDY', 'ACCEPTED', 'COUNTEROFFER', 'REBID') group by all
      ) r join request_history h using (assignment_ref)
      group by assignment_ref, r.status, exported_at
      having (r.status in ('QUEUED', 'RECEIVED') or bool_or(h.status = r.status))
        and coalesce(max(time_of_update) >= exported_at, true)

  - name: _outdated_row
    about: >-
      A row of requests that another replaces. The later of two exports is the one that ends as the history does, or else
      has the later status. Where neither tells (`undecided`), the finer and then the smaller profile stands.
    stored: true
    sql: |
      with contested as (
        select * from requests where assignment_ref in (select assignment_ref from requests where same_key_rows > 1)
      ), latest as (
        select assignment_ref, last(status order by time_of_update, status_stage(status)) as last_status,
          arg_max(capacity_granted, time_of_update) as last_mw
        from request_history semi join contested using (assignment_ref) group by all
      ), ranked as (
        select *, [case when status = last_status then greatest(status_stage(status), 5) else status_stage(status) end,
            ((status = last_status) is true)::int] as stage,
          stage || [((capacity_granted = last_mw) is true)::int] as evidence,
          rank() over (partition by assignment_ref order by evidence, stop_time - start_time desc, capacity_granted desc nulls first,
            status, capacity_requested, time_queued, reassigned_ref nulls first, customer_code) as place
        from contested left join latest using (assignment_ref)
      )
      select r.source_id, r.source_row, r.assignment_ref,
        bool_and(o.evidence = r.evidence) as undecided
      from ranked r join ranked o using (assignment_ref)
      where case when o.source_id = r.source_id
        then o.start_time = r.start_time and (o.reassigned_ref <> r.reassigned_ref) is not true
          and (o.place, o.source_row) > (r.place, r.source_row)
        else o.stage > r.stage or ((o.place, o.source_id) > (r.place, r.source_id) and o.start_time < r.stop_time
          and r.start_time < o.stop_time and (o.reassigned_ref <> r.reassigned_ref) is not true) end
      group by all

  - name: _request_row
    about: A current row of requests. A resale that combines reservations has a row for each.
    stored: false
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
      ) r anti join _outdated_row using (source_id, source_row)

  - name: _combined_step
    about: A step that draws on several parents, with its MW over them all.
    stored: true
    sql: |
      select source_id, source_row, row_number() over (step order by continuation_flag is true, reassigned_ref) as nth,
        (sum(capacity_requested) over step)::decimal(18, 6) as requested,
        (sum(capacity_granted) over step)::decimal(18, 6) as granted, (sum(mw) over step)::decimal(18, 6) as step_mw
      from _request_row where same_key_rows > 1 window step as (partition by assignment_ref, start_time, stop_time)

  - name: request_segment
    about: One step of a request's MW profile, in its latest export. The MW that it draws from several parents are added up.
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
      select r.* replace (coalesce(requested, capacity_requested) as capacity_requested,
        coalesce(granted, capacity_granted) as capacity_granted, coalesce(step_mw, mw) as mw)
      from _request_row r left join _combined_step using (source_id, source_row) where coalesce(nth, 1) = 1

  - name: stepped_profile
    about: The profile of each request that has more than one segment.
    stored: true
    sql: |
      select assignment_ref, count(*) as segments, min(start_time) as start_time, max(stop_time) as stop_time,
        max(capacity_requested) as capacity_requested, max(capacity_granted) as capacity_granted, max(mw) as mw,
        min(asked) = max(asked) and round(sum(hours_in_period(opens, closes, period))
          - hours_in_period(min(opens), max(closes), min(period)), 6) >= 0 as flat,
        arg_min(source_id, place) as source_id, arg_min(source_row, place) as source_row
      from (
        select *, nullif(capacity_requested, 0) as asked, hours_covered(ts_period, service_increment) as period,
          (continuation_flag is true, start_time) as place,
          case when asked > 0 then start_time end as opens, case when asked > 0 then stop_time end as closes
        from request_segment
        where assignment_ref in (select assignment_ref from requests group by assignment_ref having count(*) > 1)
      ) group by assignment_ref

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
          'INVALID', 'REFUSED', 'DECLINED', 'SUPERSEDED', 'WITHDRAWN', 'RETRACTED', 'ANNULLED', 'DISPLACED')) as ended_at,
        min(time_of_update) filter (status in ('ACCEPTED', 'CONFIRMED')) as granted_at,
        arg_min(capacity_granted, time_of_update) filter (status in ('ACCEPTED', 'CONFIRMED')) as first_granted_mw,
        max(time_of_update) filter (status in ('ACCEPTED', 'CONFIRMED')) as last_granted_at,
        arg_max(capacity_granted, time_of_update) filter (status in ('ACCEPTED', 'CONFIRMED')) as last_granted_mw,
        (min(capacity_granted) filter (status in ('ACCEPTED', 'CONFIRMED')) < greatest(first_granted_mw, last_granted_mw)) is true as mw_varies,
        coalesce(queued_at = min(time_of_update), false) as history_is_whole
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
      product:
        about: "The product's family: see the function product_of."
        rests_on:
          - column: requests.ts_subclass
            could_be:
              - product: >-
                  case when ts_class = 'NON_FIRM' and ts_type is distinct from 'POINT_TO_POINT' and point_of_receipt is distinct from 'PJM'
                    and coalesce(service_increment, 'HOURLY') = 'HOURLY' then 'SPOT_IN'
                  when product = 'NETWORK_DESIGNATED' and point_of_delivery is distinct from 'PJM' then 'NETWORK_LOAD' else product end
          - column: requests.ts_type
            could_be:
              - product: >-
                  case when ts_subclass is null and point_of_receipt is distinct from 'PJM'
                  then product_of('NETWORK', ts_class, null) else product end
      mw:
        about: Peak MW granted, or requested where no grant is recorded.
        needs: [requests.capacity_granted|requests.capacity_requested]
      time_queued:
        about: When it was submitted.
        needs: [requests.time_queued]
        rests_on:  # a file may give only the day
          - {column: requests.time_queued, when: is_midnight(time_queued), could_be: [{time_queued: last_second(time_queued)}]}
      segments: How many steps its profile has.
      flat: {about: Whether it asks for one MW value in all the hours of its period., needs: [requests.capacity_requested]}
      pending_or_granted: False once it has been turned down, withdrawn, retracted or annulled.
      sold_by_pjm: False for a resale or transfer, and wherever another seller is named.
      new_request:
        about: Whether it asks PJM for service, as an original request, a redirect or a renewal.
        rests_on: [{column: requests.request_type, when: related_ref is not null, could_be: [{new_request: "false"}]}]
      has_history: Whether request_history has a row for it.
      history_is_whole: Whether its history begins with QUEUED. If not, the first events on record may not be the first.
      ever_granted: >-
        Whether it is ACCEPTED, CONFIRMED or DISPLACED, or its history shows it ACCEPTED or CONFIRMED. Without a whole history,
        MW granted on an ANNULLED or SUPERSEDED row show it too.
      pending_or_ever_granted: As pending_or_granted, but still true of a request that was granted and later ended.
      granted_at:
        about: When it was first ACCEPTED or CONFIRMED.
        needs: [request_history]
        rests_on: [{rows: request_history, when: not history_is_whole or granted_at is null, gap_if: not history_is_whole}]
      first_granted_mw:
        about: The first MW that its history gives with either status.
        needs: [request_history.capacity_granted]
        rests_on: [{rows: request_history, when: not history_is_whole or first_granted_mw is null, gap_if: not history_is_whole}]
      responded_at:
        about: The earlier of studied_at and decided_at.
        needs: [request_history]
        rests_on: [{rows: request_history, when: not history_is_whole or responded_at is null, gap_if: not history_is_whole}]
      studied_at:
        about: When it was first put in STUDY.
        needs: [request_history]
        rests_on: [{rows: request_history, when: not history_is_whole or studied_at is null, gap_if: not history_is_whole}]
      decided_at:
        about: When the seller first accepted, counteroffered, confirmed, refused or declined it, or found it invalid.
        needs: [request_history]
        rests_on: [{rows: request_history, when: not history_is_whole or decided_at is null, gap_if: not history_is_whole}]
      accepted_at:
        about: When it was first ACCEPTED or given a COUNTEROFFER.
        needs: [request_history]
        rests_on: [{rows: request_history, when: not history_is_whole or accepted_at is null, gap_if: not history_is_whole}]
      last_offered_at: {about: When it was last ACCEPTED or given a COUNTEROFFER., needs: [request_history]}
      counteroffered_at:
        about: When it was first given a COUNTEROFFER.
        needs: [request_history]
        rests_on: [{rows: request_history, when: not history_is_whole or counteroffered_at is null, gap_if: not history_is_whole}]
      rebid_at: {about: When it was first REBID., needs: [request_history]}
      confirmed_at:
        about: When it was first CONFIRMED.
        needs: [request_history]
        rests_on: [{rows: request_history, when: not history_is_whole or confirmed_at is null, gap_if: not history_is_whole}]
      ended_at:
        about: "When it was turned down, withdrawn, retracted, annulled or preempted."
        needs: [request_history]
        rests_on: [{rows: request_history, when: ended_at is null and status_stage(status) = 9, gap_if: "true"}]
    sql: |
      select r.* replace (
          coalesce(p.start_time, r.start_time) as start_time, coalesce(p.stop_time, r.stop_time) as stop_time,
          coalesce(p.capacity_requested, r.capacity_requested) as capacity_requested,
          coalesce(p.capacity_granted, r.capacity_granted) as capacity_granted, coalesce(p.mw, r.mw) as mw,
          coalesce(r.time_queued, h.queued_at) as time_queued),
        coalesce(p.segments, 1) as segments, p.segments is null or p.segments = 1 or p.flat as flat,
        h.assignment_ref is not null as has_history, least(h.studied_at, h.decided_at) as responded_at,
        h.studied_at, h.decided_at, h.accepted_at, h.last_offered_at, h.counteroffered_at, h.rebid_at,
        h.confirmed_at, h.ended_at, h.granted_at, h.first_granted_mw, h.history_is_whole is true as history_is_whole,
        r.status in ('ACCEPTED', 'CONFIRMED', 'DISPLACED') or h.granted_at is not null or (
          r.status in ('ANNULLED', 'SUPERSEDED') and r.capacity_granted > 0 and h.history_is_whole is not true) is true as ever_granted,
        r.pending_or_granted or ever_granted as pending_or_ever_granted
      from request_segment r
      left join stepped_profile p on p.assignment_ref = r.assignment_ref
      left join status_times h on h.assignment_ref = r.assignment_ref
      where p.assignment_ref is null or (p.source_id = r.source_id and p.source_row = r.source_row)
