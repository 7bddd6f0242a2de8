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
    yields_to: [spot-in.hourly-only]
    when: >-
      new_request and pending_or_granted and is_short_term(start_time, stop_time, product, service_increment)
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
      new_request and pending_or_granted and span is not null
      and is_short_term(start_time, stop_time, product, service_increment)
    require: time_queued >= opens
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
      new_request and pending_or_granted and span is not null
      and is_short_term(start_time, stop_time, product, service_increment)
    require: time_queued <= closes
    reading: A request queued at the deadline itself is in time. Hours are elapsed hours, and days are calendar days.
    message: >-
      Request {{ assignment_ref }} was queued {{ time_queued }}, {{ time_queued - closes }} after the deadline for
      {{ service_increment | words }} {{ product | words }} service starting {{ start_time }} ({{ span }}).
    expected: "by {{ closes }}"
    actual: "{{ time_queued }}"

  - id: timing.provider-response
    title: PJM answers a request within its response time
    source: {document: practices, section: "1.6"}
    party: provider
    for_each: request
    optional: [decided_at, studied_at, accepted_at, confirmed_at, ended_at, preconfirmed]
    let:
      span: service_timing('PROVIDER_RESPONSE', service_increment, product)
      study: case when product in ('FIRM', 'NETWORK_DESIGNATED') then studied_at end
      withdrawn_at: case when status = 'WITHDRAWN' then ended_at end
      waiting: >-
        status in ('QUEUED', 'RECEIVED') or (status = 'STUDY' and product not in ('FIRM', 'NETWORK_DESIGNATED'))
    when: >-
      new_request and span is not null and is_short_term(start_time, stop_time, product, service_increment)
      and (waiting or met_at is not null)
    deadline:
      due: business_deadline(time_queued, span)
      met_at: least(decided_at, study, withdrawn_at)
    reading: >-
      STUDY answers a firm request, as in section 1.11, but not a non-firm one. A withdrawal ends the wait. A request
      that was answered, at a time that the inputs do not give, is not examined.
    readings:
      - text: STUDY is no answer
        let: {study: "cast(null as timestamptz)", waiting: "status in ('QUEUED', 'RECEIVED', 'STUDY')"}
    review_if:
      - when: confirmed_at is not null and accepted_at is null and preconfirmed is false
        because: the history lacks the acceptance, which may have come in time
    message: >-
      Request {{ assignment_ref }}, for {{ service_increment | words }} {{ product | words }} service, was queued
      {{ time_queued }}. PJM's answer was due {{ due }} ({{ span }}).
      {% if met_at and met_at > due %}The request waited until {{ met_at }}, {{ met_at - due }} longer.
      {%- elif status == 'STUDY' or met_at %}It had only been put in STUDY by then.
      {%- else %}It has had none.{% endif %}
    expected: "by {{ due }}"
    actual: "{{ met_at or 'no answer' }}"

  - id: timing.customer-confirmation
    title: A customer confirms within the confirmation time
    source: {document: practices, section: "1.6"}
    also: ["1.12.4"]
    for_each: request
    optional: [preconfirmed, time_queued]
    let:
      offered_at: case when rebid_at < coalesce(confirmed_at, 'infinity') then last_offered_at else accepted_at end
      notice: deadline(start_time, short_notice_timing('CONFIRMATION', service_increment, product).notice)
      span: >-
        case when notice is null or time_queued < notice then service_timing('CONFIRMATION', service_increment, product)
        when time_queued is not null then short_notice_timing('CONFIRMATION', service_increment, product).time_allowed end
      noon: >-
        case when sold_by_pjm and product in ('FIRM', 'NETWORK_DESIGNATED')
        then deadline(start_time, firm_confirmation_cutoff) end
      cutoff: case when offered_at > noon then start_time else noon end
    when: >-
      offered_at is not null and preconfirmed is not true
      and service_timing('CONFIRMATION', service_increment, product) is not null
      and is_short_term(start_time, stop_time, product, service_increment)
      and (confirmed_at is not null or (status in ('ACCEPTED', 'COUNTEROFFER') and ended_at is null))
    deadline:
      due: least(deadline(offered_at, span), cutoff)
      met_at: confirmed_at
    reading: >-
      Firm service is confirmed by the earlier of 15 days and noon on the day before service. Where PJM accepted it
      after that noon, the start of service stands in, and noon does not bind a resale. After a rebid the time runs from
      the last offer. An offer that was withdrawn or retracted unconfirmed broke no rule.
    readings:
      - text: noon binds even a request that was accepted after noon
        let: {cutoff: noon}
    message: >-
      Request {{ assignment_ref }}, for {{ service_increment | words }} {{ product | words }} service starting
      {{ start_time }}, was offered {{ offered_at }} and was to be confirmed by {{ due }}.
      {% if not met_at %}It is still open.{% elif met_at > due %}It was confirmed {{ met_at }}, {{ met_at - due }} late.
      {%- else %}It was confirmed {{ met_at }}.{% endif %}
    expected: "by {{ due }}"
    actual: "{{ met_at or 'not confirmed' }}"

  - id: timing.confirmed-before-start
    title: A request that is not Pre-Confirmed is confirmed before its service starts
    source: {document: practices, section: "1.6"}
    force: may
    for_each: request
    optional: [confirmed_at]
    yields_to: [timing.latest-request, timing.customer-confirmation, timing.provider-response]
    when: >-
      new_request and pending_or_granted and preconfirmed is false and not is_long_term(start_time, stop_time)
      and (confirmed_at is not null or status in ('ACCEPTED', 'COUNTEROFFER'))
    require: coalesce(confirmed_at, as_of) <= start_time
    reading: >-
      PJM may close such requests a little early to this end. It does not say by how much. An offer that is still open
      at the start is reported even where no history gives its confirmation time.
    message: >-
      Request {{ assignment_ref }} was not Pre-Confirmed, and
      {% if confirmed_at %}was confirmed {{ confirmed_at }}, {{ confirmed_at - start_time }} after its service began.
      {%- else %}its status is still {{ status }}, though its service was to begin {{ start_time }}.{% endif %}
    expected: "by {{ start_time }}"
    actual: "{{ confirmed_at or 'not confirmed' }}"

  - id: timing.rebid-response
    title: A Reseller answers a rebid within its response time
    source: {document: practices, section: "1.6"}
    also: ["1.12.4"]
    party: seller
    for_each: rebid
    optional: [time_queued]
    let:
      usual: service_timing('REBID_RESPONSE', service_increment, product)
      notice: deadline(start_time, short_notice_timing('REBID_RESPONSE', service_increment, product).notice)
      span: >-
        case when time_queued > notice
        then short_notice_timing('REBID_RESPONSE', service_increment, product).time_allowed else usual end
    when: not sold_by_pjm and usual is not null and (answered_at is not null or status = 'REBID')
    deadline:
      due: >-
        least(deadline(rebid_made_at, span),
          business_deadline(rebid_made_at, service_timing('PROVIDER_RESPONSE', service_increment, product)),
          case when start_time > rebid_made_at then start_time end)
      met_at: answered_at
    reading: The provider's response time, which caps the Reseller's, also runs from the rebid.
    message: >-
      Resale {{ assignment_ref }} was rebid {{ rebid_made_at }}, and the Reseller's answer was due {{ due }}.
      {% if met_at %}It came {{ met_at }}, {{ met_at - due }} late.{% else %}None has come.{% endif %}
    expected: "by {{ due }}"
    actual: "{{ met_at or 'no answer' }}"

  - id: timing.only-spot-in-is-released
    title: Point-to-point and network service is not released on request
    source: {document: practices, section: "1.6"}
    party: provider
    for_each: request
    when: release_requested_at is not null and product <> 'SPOT_IN'
    require: status not in ('ANNULLED', 'RETRACTED')
    review_if:
      - when: product = 'NETWORK_DESIGNATED'
        because: undesignating a Network Resource may annul its service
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
  - source: {document: practices, section: "1.6"}
    clause: The provider's response time, as it may bind a Reseller's first answer to a request for resale.
    reason: The row is the provider's. The table times a Reseller only in answering a rebid, which is checked.
