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
    rests_on: []
    fields:
      service_found: {about: Whether the reservation is among the requests., needs: [requests]}
      service_product: {about: The reservation's product., needs: [requests]}
      service_source: {about: The reservation's source., needs: [requests.source]}
      service_sink: {about: The reservation's sink., needs: [requests.sink]}
      service_holder: {about: The reservation's customer., needs: [requests.customer_code]}
      service_ended_at: When the reservation, having been confirmed, was annulled or displaced.
      retained_mw: The reservation's peak MW, less those under confirmed transfers when the right starts. Missing with no transfer.
      transferees: The Assignees of those transfers.
      awarded_mw: The MW of this holder's rights on the reservation that start at this time.
    sql: |
      with service as (from request where assignment_ref in (select assignment_ref from arrs)),
      transfers as (
        select arr_id, sum(d.mw) as moved, list(distinct t.customer_code) as transferees
        from arrs a join drawn_holding d on parent_ref = a.assignment_ref and a.start_time >= d.start_time and a.start_time < d.stop_time
        join (select distinct assignment_ref, customer_code from _child_row) t on t.assignment_ref = d.assignment_ref
        where kind = 'TRANSFER' and confirmed_at is not null and undone_at is null and d.mw > 0 group by all)
      select a.*, r.assignment_ref is not null as service_found, product as service_product, status as service_status,
        request_kind(request_type, reassigned_ref) as service_kind, r.customer_code as service_holder, r.source as service_source,
        r.sink as service_sink, r.start_time as service_start, if(confirmed_at < ended_at, ended_at, null) as service_ended_at,
        r.mw - moved as retained_mw, transferees, sum(a.mw) over (partition by assignment_ref, a.customer_code, a.start_time) as awarded_mw
      from arrs a left join service r using (assignment_ref) left join transfers using (arr_id)

rules:
  - id: arr.firm-service-only
    title: Auction Revenue Rights go to holders of firm service
    source: {document: practices, section: "1.17"}
    for_each: arr
    party: provider
    optional: [start_time]
    require: list_contains(arr_products, service_product) and (service_status = 'CONFIRMED' or (start_time < service_ended_at) is true)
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
    require: service_kind <> 'RESALE' and ((customer_code = service_holder) is not false or list_contains(transferees, customer_code) is true)
    rests_on: [requests.request_type]
    review_if:
      - {when: "service_kind <> 'RESALE'", because: the right may have passed by a transfer or a trade}
    message: >-
      ARR {{ arr_id }} {% if service_kind == 'RESALE' %}rests on resale {{ assignment_ref }}{% else %}is held by
      {{ customer_code }}, though {{ service_holder }} holds {{ assignment_ref }}{% endif %}. A Reseller keeps its ARRs.
    expected: the holder of the original reservation
    actual: "{{ customer_code }}"

  - id: arr.passes-with-transfer
    title: Revenue rights pass to the Assignee of a transfer
    source: {document: practices, section: "1.12.7"}
    also: ["1.17"]
    for_each: arr
    party: provider
    optional: [awarded_mw]
    reading: >-
      A right is judged at its start, since the records show one holder for it. After a partial transfer, the Reseller may hold
      rights up to the MW that it kept.
    when: retained_mw is not null and customer_code = service_holder
    require: retained_mw > 0 and (awarded_mw <= retained_mw) is not false
    message: >-
      {{ customer_code }} holds ARR {{ arr_id }} from {{ start_time }}, when it had kept {{ retained_mw }} MW of
      {{ assignment_ref }} and transferred the rest, with its revenue rights, to {{ transferees }}.
    expected: "at most {{ retained_mw }} MW"
    actual: "{{ awarded_mw or 'some' }} MW"

unchecked:
  - source: {document: practices, section: "1.17"}
    clause: PJM runs the simultaneous feasibility test.
    reason: The test is defined in Manual 06 and needs PJM's network model. Only its recorded result is checked.
