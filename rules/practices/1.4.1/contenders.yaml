version: 1
facts:
  - name: contender
    about: >-
      A request, with what decides its claim on scarce capacity. `hours` are on the clock, so a day has 24 whatever the
      season. `in_form` marks an original request that was on time and on its time block, with any minimum that was
      due, and with no other reason given for a refusal. `window_opens` is set if it takes part in an allocation.
    stored: true
    sql: |
      with termed as (
        select r.*, w.opens, w.closes, w.latest,
          (epoch(r.stop_time::timestamp) - epoch(r.start_time::timestamp)) / 3600 as clock_hours,
          r.service_increment is not distinct from 'YEARLY' or (r.ts_class = 'FIRM' and is_long_term(r.start_time, r.stop_time))
            is true as long_term
        from request r left join request_window w
          on w.start_time = r.start_time and w.service_increment = r.service_increment and w.product = r.product
      )
      select assignment_ref, customer_code, point_of_receipt, point_of_delivery, start_time, stop_time, time_queued, status,
        product, ts_class, service_increment, request_type, preconfirmed, preemption_waived, sold_by_pjm, long_term, flat,
        segments, capacity_requested, capacity_minimum, capacity_granted, mw, has_history, accepted_at, confirmed_at,
        decided_at, ended_at, source_id, source_row,
        case when service_increment = 'HOURLY' then hours_between(start_time, stop_time) else clock_hours end as hours,
        preemption_kind(product, long_term, coalesce(service_increment = 'MONTHLY', clock_hours >= 28 * 24), request_type) as kind,
        coalesce(ts_subclass like '%WPC', false) as wpc,
        list_position(['HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'], service_increment) as increment_order,
        coalesce(request_type, 'ORIGINAL') = 'ORIGINAL' and refusal_reason is null and (status <> 'REFUSED' or (
          (time_queued < opens or time_queued > latest) is not true and (service_increment is null or opens is not null)
          and (preconfirmed and capacity_minimum is null) is not true and (capacity_minimum > capacity_requested) is not true
          and on_grid(start_time, 60) and on_grid(stop_time, 60) and (ts_period in ('ON_PEAK', 'OFF_PEAK') or start_time = case
            service_increment when 'DAILY' then date_trunc('day', start_time) when 'WEEKLY' then date_trunc('week', start_time)
            when 'MONTHLY' then date_trunc('month', start_time) else start_time end) is true)) as in_form,
        case when in_form and time_queued between opens and closes
          and (status <> 'WITHDRAWN' or accepted_at is not null) then opens end as window_opens
      from termed

  - name: contender_day
    about: A short-term request sold by PJM, once for each day of its service, so that rivals meet on equal keys.
    stored: false
    sql: |
      select assignment_ref, point_of_receipt, point_of_delivery, start_time, stop_time, time_queued, kind, hours, status,
        ts_class, preconfirmed, capacity_requested, capacity_granted, has_history, confirmed_at, accepted_at, ended_at,
        deadline(start_time, preemption_cut_off(start_time, case when ts_class = 'FIRM' then 'FIRM' else 'NON_FIRM' end)) as cut_off,
        unnest(range(epoch(start_time)::bigint // 86400, (epoch(stop_time)::bigint - 1) // 86400 + 1)) as day
      from contender
      where sold_by_pjm and not long_term and hours <= 366 * 24 and status not in ('INVALID', 'REFUSED', 'DECLINED')

  - name: recorded_preemption
    about: >-
      Each row of the preemptions, with what the history says of the Defender just before and just after. Where no
      status before is given, a Pre-Confirmed Defender was CONFIRMED, and one that is still ACCEPTED was ACCEPTED.
    stored: true
    sql: |
      with updates as (
        select *, status in ('SUPERSEDED', 'DISPLACED') as closing from request_history
        where assignment_ref in (select defender_ref from preemptions)
      ), before as (
        select p.source_id, p.source_row,
          last(u.status order by time_of_update, u.status = 'CONFIRMED') filter (u.status in ('ACCEPTED', 'CONFIRMED')) as status,
          last(u.capacity_granted order by time_of_update, u.capacity_granted)
            filter (u.capacity_granted > 0 and time_of_update < preempted_at) as mw
        from preemptions p join updates u on u.assignment_ref = p.defender_ref and u.time_of_update <= p.preempted_at
        where not closing group by all
      )
      select p.*, case when d.segments = 1 then before.mw end as history_mw,
        coalesce(p.defender_status, before.status,
          case when d.preconfirmed then 'CONFIRMED' when d.status = 'ACCEPTED' then d.status end) as status_before,
        sum(mw_preempted) over (partition by defender_ref) as mw_ever_preempted,
        row_number() over (partition by defender_ref order by preempted_at desc, mw_preempted desc, challenger_ref) = 1 as latest_event
      from preemptions p left join before using (source_id, source_row) left join request d on d.assignment_ref = p.defender_ref

  - name: involved
    about: The requests named in the preemptions.
    stored: true
    sql: |
      select * from contender
      where assignment_ref in (select challenger_ref from preemptions union select defender_ref from preemptions)
