version: 1
rules:
  - id: spot-in.hourly-only
    title: SPOT_IN is hourly
    source: {document: practices, section: "1.5.3.2"}
    also: ["1.6"]
    for_each: request
    when: pending_or_granted and product = 'SPOT_IN'
    require: service_increment = 'HOURLY'
    message: "Request {{ assignment_ref }} is for {{ service_increment | words }} SPOT_IN, which is offered only hourly."
    expected: HOURLY
    actual: "{{ service_increment }}"

  - id: spot-in.not-redirected
    title: SPOT_IN is not redirected
    source: {document: practices, section: "1.5.3"}
    for_each: redirect
    when: pending_or_granted
    require: product is distinct from 'SPOT_IN' and parent_product is distinct from 'SPOT_IN'
    message: "Request {{ assignment_ref }} redirects SPOT_IN{{ ' from ' ~ related_ref if related_ref else '' }}, which carries no right to redirect."
    expected: firm point-to-point service
    actual: SPOT_IN

  - id: spot-in.designates-no-resource
    title: SPOT_IN designates no Network Resource
    source: {document: practices, section: "1.5.3"}
    for_each: request
    when: pending_or_granted and product = 'SPOT_IN'
    require: linked_resources is null
    message: "SPOT_IN request {{ assignment_ref }} designates {{ linked_resources }}. Only Network Customers designate resources."
    expected: no linked resource
    actual: "{{ linked_resources }}"

  - id: spot-in.at-the-interface
    title: The source and sink of SPOT_IN are the path's interface
    source: {document: practices, section: "1.5.3"}
    for_each: request
    yields_to: [path.source-and-sink-given, network.direction]
    let:
      internal: list_contains(internal_points, source) or list_contains(internal_points, sink)
    when: pending_or_granted and product = 'SPOT_IN'
    require: not internal and sink in (source, 'PJM')
    reading: A sink given as just PJM names no point inside it, and is let through.
    review_if:
      - when: not internal
        because: they may be two names for one interface
    message: >-
      SPOT_IN request {{ assignment_ref }} has source {{ source }} and sink {{ sink }}. Delivery is taken at the border,
      so both are the path's interface.
    expected: one interface
    actual: "{{ source }} to {{ sink }}"

unchecked:
  - source: {document: practices, section: "1.5.3"}
    clause: SPOT_IN imports take the real-time price at their interface and cannot set it, though they can day-ahead.
    reason: >-
      It describes how PJM forms prices. A price on such a tag is no breach, as section 2.6 unloads SPOT_IN by dispatch
      rate. The tag's pricing point is checked under section 1.21.
