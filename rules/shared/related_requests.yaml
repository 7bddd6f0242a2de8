version: 1
functions:
  - name: stood_confirmed
    about: >-
      Whether a reservation, given by its latest status and when it was confirmed and ended, was confirmed by the time that
      another was granted and had not ended when that was asked for. A time that is missing counts in its favour.
    arguments: [state, confirmed, ended, asked, granted]
    sql: >-
      (confirmed > granted or ended <= asked) is not true
      and (state = 'CONFIRMED' or (ended is not null and (confirmed is not null or state in ('ANNULLED', 'DISPLACED'))))

reasons:
  - name: parent_ended_at_unknown_time
    when: >-
      eligible and (parent_status in ('ANNULLED', 'DISPLACED', 'SUPERSEDED')) is true and parent_ended_at is null
      and (parent_updated_at <= time_queued) is not true
    because: the parent may still have been confirmed then, as no history says when it ended

facts:
  - name: related_request
    about: A request that another names as its parent. An early termination counts as its end.
    stored: true
    sql: |
      select assignment_ref, customer_code, product, status, request_type, coalesce(kind, request_kind(request_type, reassigned_ref)) as kind,
        ts_type, ts_class, ts_subclass, ts_period, service_increment, point_of_receipt, point_of_delivery, start_time, stop_time,
        time_queued, mw, capacity_requested, first_granted_mw, history_is_whole, confirmed_at,
        least(ended_at, terminated_at) as ended_at, time_of_last_update, permanent_redirect, rollover_limit_mw,
        is_long_term(start_time, stop_time) or service_increment is not distinct from 'YEARLY' as long_term
      from request left join (select assignment_ref, min(terminated_at) as terminated_at from terminations group by all) using (assignment_ref)
      left join (select assignment_ref, min(kind) as kind from _child_row group by all) using (assignment_ref)
      where assignment_ref in (select related_ref from requests union select parent_ref from parent_link)

  - name: request_with_parent
    about: >-
      A request to PJM that is a redirect or a renewal, or names a parent. The parent's fields are missing where it is
      not in the inputs.
    extends: request
    fields:
      is_redirect: Whether its type is REDIRECT or its class SECONDARY.
      has_parent: {about: Whether the request in its related_ref is in the inputs., needs: [requests.related_ref]}
      parent_customer: {about: The parent's customer., needs: [requests.customer_code]}
      parent_product: The parent's product.
      parent_status: The parent's status.
      parent_type: The parent's request_type.
      parent_por: The parent's POR.
      parent_pod: The parent's POD.
      parent_start: The parent's start.
      parent_stop: The parent's stop.
      parent_mw: The parent's peak MW.
      parent_queued_at: When the parent was queued.
      parent_confirmed_at: When the parent was confirmed.
      parent_updated_at: When the parent last changed.
      parent_ended_at: When the parent was annulled, displaced, terminated or otherwise ended.
      parent_history_is_whole: Whether the parent's history begins with QUEUED.
      parent_requested_mw: The parent's peak MW as requested.
      parent_first_mw: The first MW that the parent's history gives it.
      parent_long_term: Whether the parent is yearly, or lasts a year or more.
      parent_permanent: Whether the parent is itself a permanent redirect.
      parent_rollover_limit: The parent's rollover_limit_mw.
    sql: |
      select r.*, r.request_type is not distinct from 'REDIRECT' or r.ts_class is not distinct from 'SECONDARY' as is_redirect,
        p.assignment_ref is not null as has_parent, p.customer_code as parent_customer, p.product as parent_product,
        p.status as parent_status, p.request_type as parent_type, p.point_of_receipt as parent_por,
        p.point_of_delivery as parent_pod, p.start_time as parent_start, p.stop_time as parent_stop, p.mw as parent_mw,
        p.confirmed_at as parent_confirmed_at, p.ended_at as parent_ended_at, p.long_term as parent_long_term,
        p.permanent_redirect as parent_permanent, p.rollover_limit_mw as parent_rollover_limit,
        p.time_queued as parent_queued_at, p.time_of_last_update as parent_updated_at,
        p.history_is_whole as parent_history_is_whole, p.capacity_requested as parent_requested_mw, p.first_granted_mw as parent_first_mw
      from request r left join related_request p on p.assignment_ref = r.related_ref
      where r.new_request
        and (r.request_type in ('REDIRECT', 'RENEWAL') or r.ts_class = 'SECONDARY' or r.related_ref is not null)
