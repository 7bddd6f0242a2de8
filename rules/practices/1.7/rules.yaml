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

  - name: congestion_priority
    about: The order of requests that are otherwise alike; 1 is first.
    source: {document: practices, section: "1.7"}
    keys: [congestion]
    rows:
      - [WPC, 1]
      - [NPC, 2]

  - name: goes_first
    about: >-
      Whether a request is granted before a rival, by how it stands in granting_priority, in duration and in
      congestion_priority. The first row that matches applies.
    source: {document: practices, section: "1.7"}
    keys: [by_priority, kind, by_duration, by_congestion]
    rows:
      - [AHEAD, any,      any,   any,            true]
      - [LEVEL, NETWORK,  any,   AHEAD,          true]
      - [LEVEL, NON_FIRM, AHEAD, [AHEAD, LEVEL], true]
      - [LEVEL, NON_FIRM, LEVEL, AHEAD,          true]
      - [any,   any,      any,   any,            false]

functions:
  - name: standing_by
    about: AHEAD, LEVEL or BEHIND, for a lead over a rival that is positive, zero or negative.
    arguments: [lead]
    sql: case when lead > 0 then 'AHEAD' when lead = 0 then 'LEVEL' when lead < 0 then 'BEHIND' end

facts:
  - name: unmet_request
    about: >-
      An original request, not known to be invalid, that was refused or granted in part, with the grants on its path that had less
      claim to the capacity.
    extends: contender
    base: requests
    needs: [requests.point_of_receipt, requests.point_of_delivery, requests.time_queued, requests.capacity_requested,
      requests.capacity_granted]
    key: [assignment_ref]
    subject: assignment_ref
    occurred_at: time_queued
    parties: {customer: customer_code}
    fields:
      granted: The peak MW that it was first granted.
      has_refusal: Whether it was refused, without a grant.
      history_is_whole: Whether its history begins with QUEUED.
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
        select *, if(has_refusal, 0, coalesce(first_granted_mw, capacity_granted)) as granted from contender
        where sold_by_pjm and not long_term and flat and (ever_granted or status = 'REFUSED') and in_form is not false
          and (window_opens is not null or ts_class = 'FIRM' or kind = 'SPOT_IN')
      ), unmet as (
        select *, if(granted = 0, coalesce(capacity_minimum, 0), 0) as mw_to_serve from answered
        where granted < capacity_requested and (has_refusal or history_is_whole and first_granted_mw is not null
          or status in ('ACCEPTED', 'CONFIRMED') and kind <> 'SPOT_IN' and assignment_ref not in (select defender_ref from preemptions))
      ), lower as (
        select assignment_ref, max(largest) as largest from unmet u join (
          select point_of_receipt, point_of_delivery, window_opens, start_time, stop_time, period, priority, hours, congestion,
            max((granted, assignment_ref)) as largest
          from answered where granted > 0 and window_opens is not null group by all
        ) s using (point_of_receipt, point_of_delivery, window_opens)
        where hours_meet(s.start_time, s.stop_time, s.period, u.start_time, u.stop_time, u.period) and goes_first(time_queued,
          standing_by(s.priority - u.priority), kind, standing_by(u.hours - s.hours), standing_by(s.congestion - u.congestion))
        group by 1
      )
      select u.*, largest[2] as lower_ref, largest[1] as lower_mw, n.assignment_ref as later_ref, n.granted as later_mw,
        n.time_queued as later_queued, (n.decided_at < u.decided_at) is true as overtaken
      from unmet u left join lower using (assignment_ref) asof left join (from answered where granted > 0 and window_opens is null) n
        on n.point_of_receipt = u.point_of_receipt and n.point_of_delivery = u.point_of_delivery and n.start_time = u.start_time
        and n.stop_time = u.stop_time and n.priority = u.priority and n.time_queued > u.time_queued

rules:
  - id: priority.order-of-granting
    title: Among simultaneous requests, service of higher priority is granted first
    source: {document: practices, section: "1.7"}
    party: provider
    force: may
    for_each: unmet_request
    reading: >-
      The order is that of the table goes_first. A longer NPC and a shorter WPC request are not ranked, and nor are
      on-peak and off-peak requests, which share no hour. Section 1.11 shares a window out with no word on priority, so
      a departure is a review.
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
    when: has_refusal and window_opens is null
    require: later_ref is null or later_mw < mw_to_serve
    review_if:
      - {when: not overtaken, because: capacity may have come free between the two answers}
      - perhaps_invalid
    rests_on:
      - {rows: request_history, when: kind = 'SPOT_IN', gap_if: not history_is_whole}
    message: >-
      Request {{ assignment_ref }}, queued {{ time_queued }}, was refused. Request {{ later_ref }}, queued
      {{ later_queued }} for the same path and period, got {{ later_mw }} MW, which would have served it.
    expected: "{{ assignment_ref }} served before {{ later_ref }}"
    actual: "{{ later_mw }} MW to {{ later_ref }}"
