version: 1
parameters:
  - name: arr_products
    about: The products whose customers may receive Auction Revenue Rights.
    source: {document: practices, section: "1.17"}
    value: [FIRM, GRANDFATHERED, NETWORK_DESIGNATED, NETWORK_LOAD]

facts:
  - name: arr
    about: An Auction Revenue Right, beside the reservation behind it.
    base: arrs
    key: [arr_id]
    occurred_at: coalesce(start_time, service_start)
    parties: {customer: customer_code}
    fields:
      service_found: {about: Whether the reservation is among the requests., needs: [requests]}
      service_product: {about: The reservation's product., needs: [requests]}
      service_source: {about: The reservation's source., needs: [requests.source]}
      service_sink: {about: The reservation's sink., needs: [requests.sink]}
      service_holder: {about: The reservation's customer., needs: [requests.customer_code]}
    sql: |
      select a.*, r.assignment_ref is not null as service_found, r.product as service_product, r.status as service_status,
        request_kind(r.request_type, r.reassigned_ref) as service_kind, r.customer_code as service_holder,
        r.source as service_source, r.sink as service_sink, r.start_time as service_start
      from arrs a left join (select * from request where assignment_ref in (select assignment_ref from arrs)) r
        on r.assignment_ref = a.assignment_ref

rules:
  - id: arr.firm-service-only
    title: Auction Revenue Rights go to holders of firm service
    source: {document: practices, section: "1.17"}
    for_each: arr
    party: provider
    require: list_contains(arr_products, service_product) and service_status = 'CONFIRMED'
    review_if:
      - when: service_product = 'FACILITY' or service_status in ('ANNULLED', 'DISPLACED')
        because: it may have rested on confirmed firm service when it was awarded
    message: "ARR {{ arr_id }} rests on {{ assignment_ref }}, which is {{ service_status }} {{ service_product | words }} service."
    expected: confirmed firm service
    actual: "{{ service_status }} {{ service_product }}"

  - id: arr.feasible
    title: An Auction Revenue Right has passed the simultaneous feasibility test
    source: {document: practices, section: "1.17"}
    for_each: arr
    party: provider
    require: feasible
    message: "ARR {{ arr_id }} was awarded though it failed the simultaneous feasibility test."
    expected: a pass
    actual: a failure

  - id: arr.source-to-sink
    title: An Auction Revenue Right runs from the customer's source to its sink
    source: {document: practices, section: "1.17"}
    for_each: arr
    party: provider
    force: may
    reading: The customer may have specified other points in its ARR request than in its reservation.
    when: service_found
    require: source = service_source and sink = service_sink
    message: >-
      ARR {{ arr_id }} runs from {{ source }} to {{ sink }}, but {{ assignment_ref }} runs from {{ service_source }} to
      {{ service_sink }}.
    expected: "{{ service_source }} to {{ service_sink }}"
    actual: "{{ source }} to {{ sink }}"

  - id: arr.stays-with-reseller
    title: A resale conveys no Auction Revenue Rights
    source: {document: practices, section: "1.12.6"}
    for_each: arr
    party: provider
    optional: [customer_code, service_holder]
    when: service_found
    require: service_kind <> 'RESALE' and (customer_code = service_holder) is not false
    review_if:
      - {when: "service_kind <> 'RESALE'", because: the right may have passed by a transfer or a trade}
    message: >-
      ARR {{ arr_id }} {% if service_kind == 'RESALE' %}rests on resale {{ assignment_ref }}{% else %}is held by
      {{ customer_code }}, though {{ service_holder }} holds {{ assignment_ref }}{% endif %}. A Reseller keeps its ARRs.
    expected: the holder of the original reservation
    actual: "{{ customer_code }}"

unchecked:
  - source: {document: practices, section: "1.17"}
    clause: PJM runs the simultaneous feasibility test.
    reason: The test is defined in Manual 06 and needs PJM's network model. Only its recorded result is checked.
