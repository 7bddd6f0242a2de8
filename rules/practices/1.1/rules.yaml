version: 1
functions:
  - name: turned_away
    about: >-
      Whether the seller turned a request away, which is how section 1.11 deals with one that does not comply. A request
      that was withdrawn, retracted or annulled was not turned away.
    arguments: [state]
    sql: state in ('INVALID', 'REFUSED', 'DECLINED')

rules:
  - id: path.posted
    title: Service is requested on a posted path
    source: {document: practices, section: "1.1.2"}
    force: may
    for_each: request_standing
    when: new_request and not turned_away(status)
    require: on_posted_path
    reading: PJM changes its paths without notice, so a path that is not on the list is a review.
    message: "Request {{ assignment_ref }} runs from {{ point_of_receipt }} to {{ point_of_delivery }}, which is not a posted path."
    expected: a posted path
    actual: "{{ point_of_receipt }} to {{ point_of_delivery }}"

  - id: path.name-structure
    title: A path's name gives its region, provider and path, and optionally its ends
    source: {document: practices, section: "1.1.2"}
    party: provider
    for_each: posted_path_name
    require: regexp_full_match(posted_path, '[^/]+/[^/]+/[^/]+(/[^/]*){0,2}')
    reading: Trailing parts may be empty, and one spare part is let through, as NAESB's standard is not at hand.
    message: "The path name {{ posted_path }} does not have the form Region/Provider/Path/From-To."
    expected: Region/Provider/Path, then optionally From-To
    actual: "{{ posted_path }}"

  - id: product.offered
    title: A request's type, class, subclass and period make a product that PJM offers
    source: {document: practices, section: "1.1.3"}
    for_each: request
    optional: [ts_type, ts_subclass, ts_period]
    rests_on: []
    let:
      periods: product_periods(ts_type, ts_class, ts_subclass)
    when: not turned_away(status)
    require: >-
      case when ts_class is not null
      then periods is not null and (ts_period is null or list_contains(periods, ts_period)) end
    reading: A type, subclass or period that is not given is not held against the request. TLR_BUY_THRU was withdrawn.
    message: >-
      Request {{ assignment_ref }} is for {{ ts_type ~ ' ' if ts_type else '' }}{{ ts_class }}
      {{- ' ' ~ ts_subclass if ts_subclass else '' }} service,
      {% if periods %}which is offered for {{ periods }} but not {{ ts_period }}{% else %}which is not a product on OASIS{% endif %}.
    expected: "{{ periods or 'a listed product' }}"
    actual: "{{ ts_type or '-' }} / {{ ts_class }} / {{ ts_subclass or '-' }} / {{ ts_period or '-' }}"

  - id: product.service-agreement
    title: A customer has executed a service agreement for its product
    source: {document: practices, section: "1.1.3"}
    for_each: request_standing
    let:
      wanted: agreements_for(product)
    when: new_request and not turned_away(status) and wanted is not null
    require: list_has_any(agreements, wanted)
    reading: The agreement must be in effect when the service starts.
    message: >-
      {{ customer_code }} has no service agreement that covers the {{ product | words }} service of request
      {{ assignment_ref }}, starting {{ start_time }}.
    expected: "an agreement for {{ wanted | join(' or ') }}"
    actual: "{{ agreements }}"

  - id: path.known-points
    title: A request's POR and POD are points on OASIS
    source: {document: practices, section: "1.1.4"}
    force: may
    for_each: request
    let:
      known: list_concat(listed_points, further_points)
    when: new_request and not turned_away(status) and product is distinct from 'FACILITY'
    require: list_contains(known, point_of_receipt) and list_contains(known, point_of_delivery)
    reading: The list leaves out the merchant facilities, so any other point is a review.
    message: >-
      Request {{ assignment_ref }} runs from {{ point_of_receipt }} to {{ point_of_delivery }}, and
      {{ point_of_delivery if point_of_receipt in known or not point_of_receipt else point_of_receipt }} is not a listed
      point. If it is a merchant facility, add it to further_points.
    expected: listed points
    actual: "{{ point_of_receipt }} to {{ point_of_delivery }}"

  - id: path.source-and-sink-given
    title: A request gives its source and sink
    source: {document: practices, section: "1.1.4"}
    for_each: request
    when: new_request and not turned_away(status)
    require: source is not null and sink is not null
    message: >-
      Request {{ assignment_ref }} gives no {{ 'sink' if source else 'source' if sink else 'source or sink' }}, so it
      cannot be evaluated.
    expected: a source and a sink
    actual: "source {{ source }}, sink {{ sink }}"

  - id: path.no-internal-source-or-sink
    title: Point-to-point service has no hub or zone as its source or sink
    source: {document: practices, section: "1.1.4"}
    in_force: {from: 2013-04-22}
    for_each: request
    when: new_request and not turned_away(status) and product in ('FIRM', 'NON_FIRM', 'SECONDARY')
    require: list_contains(internal_points, source) is not true and list_contains(internal_points, sink) is not true
    review_if:
      - when: product = 'FIRM'
        because: a firm request's source and sink also define its ARR, and the clause speaks of transactions
    message: "Request {{ assignment_ref }} runs from {{ source }} to {{ sink }}. Sources and sinks inside PJM are no longer allowed."
    expected: no hub or zone
    actual: "{{ source }} to {{ sink }}"

  - id: network.requested-by-lse
    title: Network service is requested by a Load Serving Entity
    source: {document: practices, section: "1.1.4"}
    also: ["1.5.1", "1.5.2", "1.5.5"]
    for_each: request_standing
    when: not turned_away(status) and product in ('NETWORK_DESIGNATED', 'NETWORK_NON_DESIGNATED', 'NETWORK_LOAD')
    require: by_lse
    reading: The customer must serve load at some time during the service. Anyone may use SPOT_IN.
    message: >-
      Request {{ assignment_ref }} is for {{ product | words }} service, but {{ customer_code }} is not listed as a Load
      Serving Entity for its term.
    expected: a Load Serving Entity
    actual: "{{ customer_code }}"

unchecked:
  - source: {document: practices, section: "1.1.1"}
    also: ["1.1"]
    clause: Requests are made on OASIS, and its administrators can be reached for help.
    reason: Every record audited comes from OASIS, and the contact details set no duty.
  - source: {document: practices, section: "1.1.2"}
    clause: The POD decides the region code in the name of a path that spans regions.
    reason: The codes and their assignment are in NAESB's standard, which is not at hand.
  - source: {document: practices, section: "1.1.4"}
    clause: OASIS answers short-term requests automatically.
    reason: It describes PJM's software. The time of each answer is checked under section 1.6.
  - source: {document: practices, section: "1.18"}
    clause: Buying through Transmission Loading Relief.
    reason: The text was deleted and the product withdrawn. A request for it is reported as not offered.
