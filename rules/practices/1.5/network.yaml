version: 1
functions:
  - name: resource_names
    about: The names in a request's linked_resources, which commas or semicolons part.
    arguments: [linked]
    sql: list_distinct(regexp_split_to_array(upper(linked), '\s*[,;]\s*'))

reasons:
  - name: resource_undesignated
    when: product = 'NETWORK_DESIGNATED'
    because: undesignating a Network Resource may annul its service

facts:
  - name: _named_resource
    about: A request for designated network service, once for each of its linked resources.
    extends: request
    needs: [network_resources, requests.linked_resources, requests.customer_code]
    key: [assignment_ref, resource_name]
    fields:
      resource_name: The resource.
      listed: Whether network_resources has it, for any customer.
      own_row: Whether it has it for this customer.
      held_by: What the customer has shown of its right to it. NONE where the customer is not listed for it.
      recallable: {about: Whether it may be recalled., needs: [network_resources.recallable]}
    sql: |
      select r.*, resource_name in (select resource_name from network_resources) as listed,
        n.source_id is not null as own_row, if(own_row, held_by, 'NONE') as held_by, recallable
      from (
        select *, unnest(resource_names(linked_resources)) as resource_name from request where product = 'NETWORK_DESIGNATED'
      ) r left join network_resources n using (resource_name, customer_code)

  - name: designation
    about: A request for designated network service, once for each of its linked resources that network_resources lists.
    extends: _named_resource
    sql: select * from _named_resource where listed

rules:
  - id: network.linked-resource
    title: A request for designated network service names its resource
    source: {document: practices, section: "1.5.1"}
    for_each: request
    when: not turned_away(status) and product = 'NETWORK_DESIGNATED'
    require: linked_resources is not null
    message: "Request {{ assignment_ref }} is for Network External Designated service, but names no resource in LINKED_RESOURCES."
    expected: the designated resource's name
    actual: none

  - id: network.not-redirected
    title: Network service is not redirected
    source: {document: practices, section: "1.5.1"}
    for_each: redirect
    when: not turned_away(status)
    require: not starts_with(coalesce(product, ''), 'NETWORK') and not starts_with(coalesce(parent_product, ''), 'NETWORK')
    unjudged_if: [{when: "parent_product is null and product not like 'NETWORK%'", for_want_of: requests}]
    message: "Request {{ assignment_ref }} redirects network service{{ ' from ' ~ related_ref if related_ref else '' }}, which cannot be redirected."
    expected: firm point-to-point service
    actual: network service

  - id: network.direction
    title: Network service and SPOT_IN run in the direction for which they are defined
    source: {document: practices, section: "1.5"}
    also: ["1.5.1", "1.5.2", "1.5.3", "1.5.5"]
    cite: >-
      case product when 'NETWORK_DESIGNATED' then '1.5.1' when 'NETWORK_NON_DESIGNATED' then '1.5.2'
      when 'SPOT_IN' then '1.5.3' else '1.5.5' end
    force: may
    for_each: request
    let:
      defined_as: case when product = 'NETWORK_LOAD' then 'EXPORT' else 'IMPORT' end
    when: >-
      new_request and not turned_away(status)
      and product in ('NETWORK_DESIGNATED', 'NETWORK_NON_DESIGNATED', 'NETWORK_LOAD', 'SPOT_IN')
    require: direction_of(point_of_receipt, point_of_delivery) = defined_as
    reading: The sections define the products and do not say how their paths are posted, so a mismatch is a review.
    message: >-
      Request {{ assignment_ref }} runs from {{ point_of_receipt }} to {{ point_of_delivery }}, but
      {{ product | words }} service is for {{ defined_as | lower }}s.
    expected: "an {{ defined_as | lower }}"
    actual: "{{ point_of_receipt }} to {{ point_of_delivery }}"

  - id: network.resource-on-record
    title: A designated resource is among those for which a right has been shown
    source: {document: practices, section: "1.5.1"}
    force: may
    for_each: _named_resource
    when: not turned_away(status)
    require: listed
    reading: A resource that is not listed at all may go by another name, so it is a review, and only if the list is vouched for.
    rests_on: [{rows: network_resources, party: customer_code, gap_if: not listed, then: not_judged}]
    message: "Request {{ assignment_ref }} designates {{ resource_name }}, which is not among the network resources."
    expected: a listed resource
    actual: "{{ resource_name }}"

  - id: network.resource-held
    title: A Network Customer owns its designated resource or has a contract for it
    source: {document: practices, section: "1.5.1"}
    for_each: designation
    when: not turned_away(status)
    require: held_by in ('OWNERSHIP', 'CONTRACT', 'CONTINGENT_CONTRACT')
    rests_on: [{rows: network_resources, when: not own_row, party: customer_code}]
    message: >-
      Request {{ assignment_ref }} designates {{ resource_name }}, for which {{ customer_code }} has shown neither
      ownership nor a contract.
    expected: ownership, a contract, or a contract contingent on the service
    actual: "{{ held_by | words }}"

  - id: arr.within-installed-capacity
    title: Auction Revenue Rights on designated network service do not exceed the resource's installed capacity
    source: {document: practices, section: "1.5.1"}
    party: provider
    for_each: arr_award
    when: service_product = 'NETWORK_DESIGNATED'
    require: awarded_mw <= installed_mw
    rests_on: []
    message: >-
      ARRs for {{ awarded_mw }} MW ({{ arr_ids }}) rest on reservation {{ assignment_ref }}, whose designated resources
      have {{ installed_mw }} MW of installed capacity.
    expected: "at most {{ installed_mw }} MW"
    actual: "{{ awarded_mw }} MW"

  - id: network.resource-not-recallable
    title: A Network Resource cannot be recalled
    source: {document: practices, section: "1.5.4"}
    for_each: designation
    yields_to: [network.resource-held]
    when: not turned_away(status)
    require: not recallable
    reading: A liquidated damages provision does not disqualify a Network Resource.
    message: "Request {{ assignment_ref }} designates {{ resource_name }}, which its seller may recall."
    expected: not recallable
    actual: recallable

  - id: network.rpm-resource
    title: An RPM resource is a named unit that cannot be recalled, with no liquidated damages provision
    source: {document: practices, section: "1.5.4"}
    for_each: network_resources
    optional: [designated_at]
    rests_on: []
    occurred_at: coalesce(designated_at, as_of)
    when: rpm_resource is true
    require: unit_specific and not recallable and not liquidated_damages
    message: >-
      {{ resource_name }} is offered as an RPM resource, but it
      {{ 'is recallable' if recallable else 'has a liquidated damages provision' if liquidated_damages else 'is not unit specific' }}.
    expected: unit specific, not recallable, no liquidated damages
    actual: "unit specific: {{ unit_specific }}; recallable: {{ recallable }}; liquidated damages: {{ liquidated_damages }}"

unchecked:
  - source: {document: practices, section: "1.5.1"}
    clause: Importers of capacity follow Manual 18, and deliver designated resources as Tariff section 30.7 says.
    reason: The duties are in those documents, which are not encoded.
  - source: {document: practices, section: "1.5.4"}
    clause: Any import by a Load Serving Entity can count as secondary network service.
    reason: It sets no condition.
