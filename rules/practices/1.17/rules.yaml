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

  - name: network_arr
    about: An Auction Revenue Right on designated network service, beside the resources that the service links.
    base: arrs
    needs: [arrs.mw, requests.linked_resources, network_resources.installed_capacity_mw]
    key: [arr_id]
    occurred_at: start_time
    fields:
      resources: The linked resources.
      installed_mw: Their installed capacity; missing unless each is listed for the customer, with its MW.
      awarded_mw: >-
        Its MW, with those of the customer's earlier ARRs on the same resources that are in effect at its start. One with
        no stop_time counts only towards those with the same start.
    sql: |
      with linked as (
        select assignment_ref, customer_code, start_time,
          unnest(list_distinct(regexp_split_to_array(upper(coalesce(linked_resources, '')), '\s*[,;]\s*'))) as resource_name
        from request where product = 'NETWORK_DESIGNATED' and assignment_ref in (select assignment_ref from arrs)),
      service as (
        select l.assignment_ref, l.customer_code, l.start_time,
          string_agg(l.resource_name, ', ' order by l.resource_name) as resources,
          case when count(n.installed_capacity_mw) = count(*) then sum(n.installed_capacity_mw) end as installed_mw
        from linked l left join network_resources n on n.resource_name = l.resource_name and n.customer_code = l.customer_code
        group by l.assignment_ref, l.customer_code, l.start_time),
      awarded as (
        select a.arr_id, a.assignment_ref, a.mw, a.stop_time, a.source_id, a.source_row, s.customer_code, s.resources,
          s.installed_mw, coalesce(a.start_time, s.start_time) as start_time
        from arrs a join service s on s.assignment_ref = a.assignment_ref)
      select a.*, a.mw + (
          select coalesce(sum(e.mw), 0) from awarded e
          where e.customer_code = a.customer_code and e.resources = a.resources
            and (e.start_time = a.start_time and e.arr_id < a.arr_id or e.start_time < a.start_time and e.stop_time > a.start_time)
        ) as awarded_mw
      from awarded a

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

  - id: arr.within-installed-capacity
    title: A Network Customer's Auction Revenue Rights are within its designated resource's installed capacity
    source: {document: practices, section: "1.5.1"}
    for_each: network_arr
    party: provider
    require: awarded_mw <= installed_mw
    message: >-
      ARR {{ arr_id }} brings {{ customer_code }} to {{ awarded_mw }} MW of ARRs on {{ resources }}, whose installed capacity
      is {{ installed_mw }} MW.
    expected: "at most {{ installed_mw }} MW"
    actual: "{{ awarded_mw }} MW"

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
