# The stories that the report tells beside a finding.
version: 1
charts:
  - name: reservation_story
    title: The reservation's story
    timeline_of: [assignment_ref, defender_ref, challenger_ref, existing_ref]
    sql: |
      with step as materialized (select * from requests where assignment_ref in (select subject from flagged)),
      own as (
        select assignment_ref, min(time_queued) as queued, min(start_time) as opens, max(stop_time) as closes,
          max(capacity_requested) as asked, max(capacity_granted) as granted, max(status) as status,
          max(time_of_last_update) as updated
        from step group by assignment_ref
      ), history as (select * from request_history where assignment_ref in (select subject from flagged)),
      child as (
        select parent_ref, assignment_ref, kind, min(time_queued) as queued, min(start_time) as opens, max(status) as status,
          max(coalesce(capacity_granted, capacity_requested)) as mw, max(customer_code) as customer
        from parent_link join requests using (assignment_ref) where parent_ref in (select subject from flagged) group by all
      ), told as (
        select assignment_ref as subject, queued as time, null::timestamptz as until, 1 as turn, 'QUEUED' as event,
          asked as mw, '' as note
        from own
        union all
        select assignment_ref, time_of_update, null, status_stage(status), status, capacity_granted, '' from history
        where status <> 'QUEUED' or (assignment_ref, time_of_update) not in (
          select (assignment_ref, queued) from own where queued is not null)
        union all
        select assignment_ref, updated, null, 9, status, granted, 'last update' from own
        where status <> 'QUEUED' and assignment_ref not in (select assignment_ref from history)
        union all
        select assignment_ref, opens, closes, 10, case when status = 'CONFIRMED' then 'Service' else 'Service sought' end,
          case when status = 'CONFIRMED' then granted end, '' from own
        union all
        select parent_ref, coalesce(queued, opens), null, 11, kind, mw, concat_ws(', ', assignment_ref, customer, lower(status))
        from child
        union all
        select defender_ref, preempted_at, null, 8, 'Preempted', mw_preempted, 'by ' || challenger_ref from preemptions
        union all
        select challenger_ref, preempted_at, null, 5, 'Preempts', mw_preempted, 'from ' || defender_ref from preemptions
        union all
        select assignment_ref, start_time, stop_time, 12, 'Curtailed', mw, concat('tag ', tag_id, ', by ' || curtailed_by)
        from curtailment_entry where mw > 0
        union all
        select assignment_ref, annulment_requested_at, null, 8, 'Annulment sought', null, '' from annulment_requests
        union all
        select assignment_ref, terminated_at, null, 8, 'Terminated', null, '' from terminations
        union all
        select assignment_ref, coalesce(c.stop_time, closes), null, 13, 'Billed through', null,
          string_agg(concat(format('${:,.2f}', amount::double), ' ', replace(lower(line), '_', ' ')), '; ' order by line, amount)
        from charges c join own using (assignment_ref) group by assignment_ref, coalesce(c.stop_time, closes)
      )
      select subject, time, until, turn, event[1] || lower(event[2:]) as event,
        concat_ws(', ', rtrim(rtrim(mw::decimal(18, 3)::varchar, '0'), '.') || ' MW', nullif(note, '')) as note
      from told
