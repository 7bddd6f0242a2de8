version: 1
functions:
  - name: duration_of
    about: >-
      A request's duration in hours. Those of a day, week or month are on the clock, so a day has 24 whatever the season,
      and on-peak or off-peak service lasts the whole of its days, weeks or months.
    arguments: [start, stop, increment, period]
    sql: >-
      case when increment = 'HOURLY' then hours_between(start, stop)
      when period <> 'FULL_PERIOD' and increment in ('DAILY', 'WEEKLY', 'MONTHLY') then (
        wall_seconds(deadline(deadline(stop - to_microseconds(1), time_block(increment).opens), time_block(increment).length))
        - wall_seconds(deadline(start, time_block(increment).opens))) / 3600
      else (wall_seconds(stop) - wall_seconds(start)) / 3600 end

  - name: status_at
    about: Whether a request had been CONFIRMED, or only ACCEPTED, by a moment. Missing if its history shows neither.
    arguments: [moment, confirmed, accepted]
    sql: case when confirmed <= moment then 'CONFIRMED' when accepted <= moment then 'ACCEPTED' end

  - name: day_number
    about: The UTC day of a time, as a number on which rivals can be joined.
    arguments: [moment]
    sql: epoch(moment)::bigint // 86400

facts:
  - name: contender
    about: >-
      A request, with what decides its claim on scarce capacity. `has_refusal` marks one that was turned away without a
      grant, and `new_customer` such a one whose customer has no reservation of that product on file. `window_opens` is
      set if it takes part in an allocation.
    fields:
      in_form:
        about: >-
          False for all but original requests, and for one turned away that gives a refusal_reason or violates a rule of
          the group valid_request. Missing where that is in doubt.
        rests_on:
          - {column: requests.refusal_reason, when: has_refusal}
          - {column: requests.source, when: has_refusal}
          - {column: requests.sink, when: has_refusal}
          - {column: requests.ts_subclass, when: has_refusal}
          - {column: requests.preconfirmed, when: has_refusal}
          - {column: requests.capacity_minimum, when: has_refusal}
          - {column: requests.linked_resources, when: has_refusal and product = 'NETWORK_DESIGNATED'}
          - {rows: network_resources, when: has_refusal and product = 'NETWORK_DESIGNATED'}
          - {rows: lses, when: "new_customer and starts_with(product, 'NETWORK')"}
          - {rows: service_agreements, when: new_customer}
          - requests.request_type
          - requests.ts_type
          - requests.ts_period
          - requests.service_increment
          - requests.time_queued
    sql: |
      select assignment_ref, customer_code, point_of_receipt, point_of_delivery, start_time, stop_time, time_queued, status,
        product, ts_class, service_increment, request_type, preconfirmed, preemption_waived, sold_by_pjm, flat, segments,
        capacity_requested, capacity_minimum, capacity_granted, mw, has_history, history_is_whole, accepted_at, confirmed_at,
        decided_at, ended_at, ever_granted, source_id, source_row, case when segments = 1 then first_granted_mw end as first_granted_mw,
        (service_increment = 'YEARLY' or ts_class = 'FIRM' and is_long_term(start_time, stop_time)) is true as long_term,
        hours_covered(ts_period, service_increment) as period, duration_of(start_time, stop_time, service_increment, period) as hours,
        preemption_kind(product, long_term, is_monthly(start_time, stop_time, service_increment), request_type) as kind,
        ts_subclass like '%WPC' is true as wpc, granting_priority(start_time, kind) as priority,
        congestion_priority(start_time, if(wpc, 'WPC', 'NPC')) as congestion,
        list_position(['HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'], service_increment) as increment_order,
        assignment_ref in (select assignment_ref from coordinated_requests where provider_code = 'PJM') as coordinated,
        has_refusal and (customer_code || product in (select customer_code || product_of(ts_type, ts_class, ts_subclass)
          from requests where status = 'CONFIRMED')) is not true as new_customer,
        has_refusal, in_form, if(in_form is not false and time_queued between opens and closes
          and (ever_granted or status not in ('WITHDRAWN', 'DECLINED', 'INVALID')), opens, null) as window_opens
      from (
        select *, turned_away(status) and not ever_granted as has_refusal, coalesce(request_type, 'ORIGINAL') = 'ORIGINAL'
          and refusal_reason is null and (not has_refusal or meets('valid_request', assignment_ref)) as in_form from request
      ) left join request_window using (start_time, service_increment, product)

  - name: contender_day
    about: A short-term request sold by PJM, once for each day of its service, so that rivals meet on equal keys.
    stored: false
    sql: |
      select *, deadline(start_time, preemption_cut_off(start_time, if(ts_class = 'FIRM', 'FIRM', 'NON_FIRM'))) as cut_off,
        unnest(range(day_number(start_time), day_number(stop_time - interval 1 second) + 1)) as day
      from contender where sold_by_pjm and not long_term and hours <= 366 * 24 and not has_refusal

  - name: involved
    about: The requests named in the preemptions.
    stored: true
    sql: select * from contender where assignment_ref in (select unnest([challenger_ref, defender_ref]) from preemptions)

  - name: recorded_preemption
    about: >-
      Each row of the preemptions, with what the history says of the Defender just before. Where no status before is
      given, a Pre-Confirmed Defender was CONFIRMED, and one that is still ACCEPTED was ACCEPTED.
    stored: true
    sql: |
      select p.*, (select arg_max(capacity_granted, (time_of_update, capacity_granted)) from request_history h
          where assignment_ref = defender_ref and segments = 1 and time_of_update < preempted_at and capacity_granted > 0
            and status in ('ACCEPTED', 'CONFIRMED')) as history_mw,
        coalesce(defender_status, status_at(preempted_at, confirmed_at, accepted_at),
          case when preconfirmed then 'CONFIRMED' when status = 'ACCEPTED' then status end) as status_before,
        sum(mw_preempted) over own as mw_ever_preempted, preempted_at < max(preempted_at) over own as preempted_again,
        row_number() over (own order by preempted_at desc, mw_preempted desc, challenger_ref) = 1 as latest_event
      from preemptions p left join involved d on d.assignment_ref = defender_ref window own as (partition by defender_ref)
