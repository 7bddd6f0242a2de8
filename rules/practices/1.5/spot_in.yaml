version: 1
parameters:
  - name: path_interfaces
    about: >-
      The Interface Pricing Points for imports over each point of receipt outside MISO, where no pricing_point_map gives
      one. Those in miso_points have MISO.
    basis: Section 1.21.2 gives NYIS. The southern points are recalled, so a mismatch on them is a review.
    partial: A merchant facility has a pricing point of its own, which pricing_point_map can give.
    keys: [point_of_receipt]
    rows:
      - [NYIS, [NYIS]]
      - [[CPLE, CPLW, DUK, LGEE, TVA], [SOUTH, SOUTHIMP]]

facts:
  - name: _spot_in_path
    about: A SPOT_IN request, with the pricing point of its path.
    extends: request
    fields:
      mapped_point: The import pricing point that pricing_point_map gives for its POR at the start of service.
    sql: |
      select r.*, import_pricing_point as mapped_point from request r asof left join pricing_point_map
        on balancing_authority = point_of_receipt and start_time >= coalesce(effective_from, '1900-01-01')
      where product = 'SPOT_IN'

rules:
  - id: spot-in.hourly-only
    title: SPOT_IN is hourly
    source: {document: practices, section: "1.5.3.2"}
    also: ["1.6"]
    for_each: request
    when: not turned_away(status) and product = 'SPOT_IN'
    require: service_increment = 'HOURLY'
    message: "Request {{ assignment_ref }} is for {{ service_increment | words }} SPOT_IN, which is offered only hourly."
    expected: HOURLY
    actual: "{{ service_increment }}"

  - id: spot-in.not-redirected
    title: SPOT_IN is not redirected
    source: {document: practices, section: "1.5.3"}
    for_each: redirect
    when: not turned_away(status)
    require: product is distinct from 'SPOT_IN' and parent_product is distinct from 'SPOT_IN'
    unjudged_if: [{when: parent_product is null and product <> 'SPOT_IN', for_want_of: requests}]
    message: "Request {{ assignment_ref }} redirects SPOT_IN{{ ' from ' ~ related_ref if related_ref else '' }}, which carries no right to redirect."
    expected: firm point-to-point service
    actual: SPOT_IN

  - id: spot-in.designates-no-resource
    title: SPOT_IN designates no Network Resource
    source: {document: practices, section: "1.5.3"}
    for_each: request
    when: not turned_away(status) and product = 'SPOT_IN'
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
    when: not turned_away(status) and product = 'SPOT_IN'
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

  - id: spot-in.path-interface
    title: SPOT_IN is set to the Interface Pricing Point of its own path
    source: {document: practices, section: "1.5.3"}
    for_each: _spot_in_path
    let:
      interfaces: >-
        case when mapped_point is not null then [mapped_point]
        when list_contains(miso_points, point_of_receipt) then ['MISO'] else path_interfaces(point_of_receipt) end
    when: not turned_away(status) and point_of_receipt <> 'PJM' and not list_contains(internal_points, source)
    require: source = point_of_receipt or list_contains(interfaces, source)
    reading: >-
      A source given by the name of the POR is let through. An export, a source inside PJM, and a sink that differs from
      the source are reported by the other rules of this section.
    review_if:
      - when: mapped_point is null and point_of_receipt not in ('NYIS', 'MISO')
        because: the Practices do not give this path's pricing point, and no pricing_point_map does
    rests_on: [{rows: pricing_point_map, when: mapped_point is not null}]
    unjudged_if:
      - {when: interfaces is null and source <> point_of_receipt, for_want_of: pricing_point_map}
    message: >-
      SPOT_IN request {{ assignment_ref }} enters at {{ point_of_receipt }}, which is priced at
      {{ interfaces | join(' or ') }}, but its source is {{ source }}.
    expected: "{{ interfaces | join(' or ') }}"
    actual: "{{ source }}"

unchecked:
  - source: {document: practices, section: "1.5.3"}
    clause: SPOT_IN imports take the real-time price at their interface and cannot set it, though they can day-ahead.
    reason: >-
      It describes how PJM forms prices. A price on such a tag is no breach, as section 2.6 unloads SPOT_IN by dispatch
      rate. The tag's pricing point is checked under section 1.21.
