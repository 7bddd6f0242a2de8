version: 1
functions:
  - name: is_short_term
    about: Whether the table of timings covers a request, as it does all but firm service of a year or more.
    arguments: [start, stop, family, increment]
    sql: >-
      family in ('FIRM', 'NETWORK_DESIGNATED', 'NON_FIRM', 'NETWORK_NON_DESIGNATED', 'SPOT_IN', 'SECONDARY')
      and not (family in ('FIRM', 'NETWORK_DESIGNATED') and (increment = 'YEARLY' or is_long_term(start, stop)))

rules:
  - id: timing.increment-offered
    title: Service is requested in an increment that is offered for its product
    source: {document: practices, section: "1.6"}
    also: ["1.3", "1.4"]
    for_each: request
    optional: [request_type]
    rests_on: [{column: requests.request_type, when: related_ref is not null, could_be: [{request_type: "'REDIRECT'"}]}]
    yields_to: [spot-in.hourly-only]
    when: >-
      new_request and not turned_away(status) and is_short_term(start_time, stop_time, product, service_increment)
      and not (product = 'FIRM' and request_type is not distinct from 'REDIRECT')
    reading: The increment of a firm redirect is judged with the redirect.
    require: >-
      case when service_increment is not null
      then service_timing('LATEST_REQUEST', service_increment, product) is not null end
    message: "Request {{ assignment_ref }} is for {{ service_increment | words }} {{ product | words }} service, which is not offered."
    expected: an increment in the table of timings
    actual: "{{ service_increment | words }}"

  - id: timing.earliest-request
    title: A request is not queued before the earliest request time
    source: {document: practices, section: "1.6"}
    for_each: request
    let:
      span: service_timing('EARLIEST_REQUEST', service_increment, product)
      opens: business_deadline(start_time, span)
    when: >-
      new_request and not turned_away(status) and span is not null
      and is_short_term(start_time, stop_time, product, service_increment)
    require: time_queued >= opens
    rests_on:
      # The profile may have begun before the export does.
      - {rows: requests, when: continuation_flag is true, gap_if: continuation_flag}
    reading: Resales, transfers and matching requests ask PJM for no new service, so the request times do not bind them.
    message: >-
      Request {{ assignment_ref }} was queued {{ time_queued }}, {{ opens - time_queued }} before requests opened for
      {{ service_increment | words }} {{ product | words }} service starting {{ start_time }} ({{ span }}).
    expected: "from {{ opens }}"
    actual: "{{ time_queued }}"

  - id: timing.latest-request
    title: A request is queued by the latest request time
    source: {document: practices, section: "1.6"}
    for_each: request
    let:
      span: service_timing('LATEST_REQUEST', service_increment, product)
      closes: business_deadline(start_time, span)
    when: >-
      new_request and not turned_away(status) and span is not null
      and is_short_term(start_time, stop_time, product, service_increment)
    require: time_queued <= closes
    reading: >-
      A request queued at the deadline itself is in time. Hours are elapsed hours, and days are calendar days. A late
      request that PJM turned away is not reported; one that was withdrawn or annulled afterwards is.
    message: >-
      Request {{ assignment_ref }} was queued {{ time_queued }}, {{ time_queued - closes }} after the deadline for
      {{ service_increment | words }} {{ product | words }} service starting {{ start_time }} ({{ span }}).
    expected: "by {{ closes }}"
    actual: "{{ time_queued }}"

  - id: timing.only-spot-in-is-released
    title: Point-to-point and network service is not released on request
    source: {document: practices, section: "1.6"}
    party: provider
    for_each: request
    when: release_requested_at is not null and product <> 'SPOT_IN'
    require: status not in ('ANNULLED', 'RETRACTED')
    review_if:
      - resource_undesignated
    message: >-
      Reservation {{ assignment_ref }}, for {{ product | words }} service, was {{ status | words }} after the customer
      asked on {{ release_requested_at }} to release it. Only SPOT_IN can be released.
    expected: no release
    actual: "{{ status }}"

unchecked:
  - source: {document: practices, section: "1.6"}
    clause: ATC is shared among the yearly firm requests of one simultaneous window.
    reason: >-
      Yearly service has no earliest request time to open a window, and section 1.11 allocates only short-term service.
      The window's length is applied to the queue order of section 1.2.3.
