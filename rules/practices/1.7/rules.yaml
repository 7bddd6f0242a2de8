version: 1
parameters:
  - name: granting_priority
    about: The order in which kinds of service are granted; 1 is first.
    source: {document: practices, section: "1.7"}
    keys: [kind]
    rows:
      - [[LONG_FIRM, NETWORK_LONG_FIRM], 1]
      - [[MONTHLY_FIRM, SHORT_FIRM, NETWORK_FIRM], 2]
      - [[NETWORK, SPOT_IN], 3]
      - [NON_FIRM, 4]
      - [REDIRECT, 5]

facts:
  - name: unmet_request
    about: >-
      An original request in good form that was refused or granted in part, with the grants on its path that had less
      claim to the capacity.
    base: requests
    needs: [requests.point_of_receipt, requests.point_of_delivery, requests.time_queued, requests.capacity_requested,
      requests.capacity_granted]
    key: [assignment_ref]
    subject: assignment_ref
    occurred_at: time_queued
    fields:
      granted: Its peak MW granted.
      mw_to_serve: The least further MW that would have been of use to it.
      window_opens: The start of the simultaneous window, if it was queued in one.
      lower_ref: A request of lower priority that was granted overlapping service in the same window.
      lower_mw: That request's MW.
      later_ref: The next request for the same path, period and class that was queued after it and granted.
      later_mw: That request's MW.
      overtaken: Whether the history shows that request accepted while this one waited for its answer.
      kind: "The kind of service: see the function preemption_kind."
    sql: |
      with answered as materialized (
        select assignment_ref, point_of_receipt, point_of_delivery, start_time, stop_time, time_queued, window_opens, kind,
          ts_class, hours, wpc, status, in_form, decided_at, capacity_requested, capacity_minimum, source_id, source_row,
          case when status = 'REFUSED' then 0 else capacity_granted end as granted,
          granting_priority(start_time, kind) as priority
        from contender
        where sold_by_pjm and not long_term and flat and status in ('ACCEPTED', 'CONFIRMED', 'REFUSED') and in_form
          and (window_opens is not null or ts_class = 'FIRM' or kind = 'SPOT_IN')
      ), unmet as (
        select *, case when granted = 0 then coalesce(capacity_minimum, 0) else 0 end as mw_to_serve from answered
        where granted < capacity_requested and (status = 'REFUSED' or kind <> 'SPOT_IN')
          and assignment_ref not in (select defender_ref from preemptions)
      ), served as (select * from answered where granted > 0), served_together as (
        select point_of_receipt, point_of_delivery, window_opens, start_time, stop_time, priority, hours, wpc,
          max((granted, assignment_ref)) as largest
        from served where window_opens is not null group by all
      ), lower as (
        select u.assignment_ref, max(s.largest) as largest from unmet u
        join served_together s using (point_of_receipt, point_of_delivery, window_opens)
        where s.start_time < u.stop_time and u.start_time < s.stop_time and (s.priority > u.priority or (
          s.priority = u.priority and u.ts_class <> 'FIRM' and (
            (s.hours = u.hours and s.wpc < u.wpc) or (u.kind = 'NETWORK' and s.wpc < u.wpc)
            or (u.kind = 'NON_FIRM' and s.hours < u.hours and s.wpc <= u.wpc))))
        group by 1
      )
      select u.*, lower.largest[2] as lower_ref, lower.largest[1] as lower_mw, n.assignment_ref as later_ref,
        n.granted as later_mw, n.time_queued as later_queued, (n.decided_at < u.decided_at) is true as overtaken
      from unmet u left join lower using (assignment_ref)
      asof left join (select * from served where window_opens is null) n
        on n.point_of_receipt = u.point_of_receipt and n.point_of_delivery = u.point_of_delivery
        and n.start_time = u.start_time and n.stop_time = u.stop_time and n.priority = u.priority
        and n.time_queued > u.time_queued

rules:
  - id: priority.order-of-granting
    title: Among simultaneous requests, service of higher priority is granted first
    source: {document: practices, section: "1.7"}
    party: provider
    force: may
    for_each: unmet_request
    reading: >-
      Network service goes before non-firm point-to-point, WPC before NPC, and longer non-firm before shorter. A longer
      NPC and a shorter WPC request are not ranked. Section 1.11 shares a window out with no word on priority, so a
      departure is a review.
    when: window_opens is not null
    require: lower_ref is null or lower_mw < mw_to_serve
    message: >-
      Request {{ assignment_ref }} got {{ granted }} of {{ capacity_requested }} MW, while request {{ lower_ref }}, of
      lower priority and queued in the same window, got {{ lower_mw }} MW on the same path.
    expected: "{{ assignment_ref }} served before {{ lower_ref }}"
    actual: "{{ lower_mw }} MW to {{ lower_ref }}"

  - id: priority.first-come-first-served
    title: Short-term firm service and SPOT_IN go to the request queued first
    source: {document: practices, section: "1.7"}
    also: ["1.5.3"]
    party: provider
    for_each: unmet_request
    reading: A refused request is compared with the next one granted for the same path and period.
    when: status = 'REFUSED' and window_opens is null
    require: later_ref is null or later_mw < mw_to_serve
    review_if:
      - {when: not overtaken, because: capacity may have come free between the two answers}
    message: >-
      Request {{ assignment_ref }}, queued {{ time_queued }}, was refused. Request {{ later_ref }}, queued
      {{ later_queued }} for the same path and period, got {{ later_mw }} MW, which would have served it.
    expected: "{{ assignment_ref }} served before {{ later_ref }}"
    actual: "{{ later_mw }} MW to {{ later_ref }}"
