version: 1
rules:
  - id: renewal.names-parent
    title: A renewal names its long-term reservation in the related reference
    source: {document: practices, section: "1.13"}
    for_each: renewal
    when: pending_or_granted and request_type = 'RENEWAL'
    require: related_ref is not null
    message: "Renewal {{ assignment_ref }} does not name the reservation that it renews."
    expected: a related_ref
    actual: none

  - id: renewal.request-type
    title: A request that continues a long-term reservation has the type RENEWAL
    source: {document: practices, section: "1.13"}
    force: may
    for_each: renewal
    when: pending_or_granted and has_parent and parent_long_term and start_time = parent_stop
    require: request_type is not distinct from 'RENEWAL'
    reading: The customer may have meant a new request, without its parent's priority, so this is a review.
    message: >-
      Request {{ assignment_ref }} names {{ related_ref }} and starts when that ends, but its type is
      {{ request_type }}, so it does not renew it.
    expected: RENEWAL
    actual: "{{ request_type }}"

  - id: renewal.parent-confirmed-firm
    title: Only confirmed long-term firm service is renewed
    source: {document: practices, section: "1.13"}
    for_each: renewal
    when: pending_or_granted and request_type = 'RENEWAL' and has_parent
    require: parent_status = 'CONFIRMED' and parent_long_term and parent_product in ('FIRM', 'NETWORK_DESIGNATED', 'GRANDFATHERED', 'FACILITY')
    message: >-
      Renewal {{ assignment_ref }} names {{ related_ref }}, which is {{ 'long' if parent_long_term else 'short' }}-term
      {{ parent_product | words }} service with status {{ parent_status }}.
    expected: confirmed long-term firm service
    actual: "{{ 'long' if parent_long_term else 'short' }}-term {{ parent_product | words }}, {{ parent_status }}"

  - id: renewal.own-service
    title: A customer renews only its own service
    source: {document: practices, section: "1.13"}
    for_each: renewal
    when: pending_or_granted and request_type = 'RENEWAL' and has_parent
    require: customer_code = parent_customer
    message: "Renewal {{ assignment_ref }} is {{ customer_code }}'s, but {{ related_ref }} belongs to {{ parent_customer }}."
    expected: "{{ parent_customer }}"
    actual: "{{ customer_code }}"

  - id: renewal.five-year-term
    title: Only a term of five years or more carries rollover rights
    source: {document: practices, section: "1.2.1"}
    for_each: renewal
    yields_to: [renewal.parent-confirmed-firm]
    let:
      least_stop: deadline(parent_start, rollover_term)
    when: pending_or_granted and request_type = 'RENEWAL' and has_parent
    require: parent_stop >= least_stop
    reading: A renewal may itself be shorter. It then carries no further rollover.
    review_if:
      - when: coalesce(parent_type in ('REDIRECT', 'FULL_TRANSFER', 'PART_TRANSFER'), false)
        because: the parent may have taken its rights from a longer reservation
    message: >-
      Renewal {{ assignment_ref }} renews {{ related_ref }}, whose term, from {{ parent_start | day }} to
      {{ parent_stop | day }}, is too short for rollover rights.
    expected: "a term to {{ least_stop | day }} or later"
    actual: "a term to {{ parent_stop | day }}"

  - id: renewal.one-year-ahead
    title: A renewal is queued a year before its parent ends
    source: {document: practices, section: "1.2.1"}
    for_each: renewal
    yields_to: [renewal.parent-confirmed-firm, renewal.five-year-term]
    let:
      ends: coalesce(parent_stop, start_time)
      closes: deadline(ends, renewal_notice)
    when: pending_or_granted and request_type = 'RENEWAL'
    require: time_queued <= closes
    reading: A parent that is not in the inputs ends, at the latest, when its renewal starts.
    message: >-
      Renewal {{ assignment_ref }} was queued {{ time_queued }}, {{ time_queued - closes }} after the deadline for
      renewing service that ends {{ ends | day }} ({{ renewal_notice }}).
    expected: "by {{ closes }}"
    actual: "{{ time_queued }}"

  - id: renewal.within-rights
    title: A renewal stays within the rollover rights that its parent still has
    source: {document: practices, section: "1.13"}
    also: ["1.2.5.2"]
    cite: case when temporary or redirected_for_good_mw > 0 then '1.2.5.2' end
    for_each: renewal
    yields_to: [renewal.parent-confirmed-firm]
    let:
      temporary: parent_type is not distinct from 'REDIRECT' and parent_permanent is false
      renewable_mw: >-
        case when temporary then 0 else earlier(parent_mw - redirected_for_good_mw, coalesce(parent_rollover_limit, parent_mw)) end
    when: pending_or_granted and request_type = 'RENEWAL' and has_parent
    require: mw <= renewable_mw
    reading: A permanent redirect takes its MW of rights from the parent, and a temporary one gets none.
    review_if:
      - when: renewable_mw = parent_mw
        because: the MW above the parent's may have been evaluated as new service
    message: >-
      Renewal {{ assignment_ref }} is for {{ mw }} MW, but {{ related_ref }} has rollover rights for {{ renewable_mw }} MW
      {%- if temporary %}, as it is a temporary redirect{% elif redirected_for_good_mw %}, as {{ redirected_for_good_mw }}
      MW was redirected permanently{% endif %}.
    expected: "at most {{ renewable_mw }} MW"
    actual: "{{ mw }} MW"

  - id: long-term.within-tie-capability
    title: Long-term firm service with a neighbour stays within the capability of the tie lines
    source: {document: practices, section: "1.13"}
    party: provider
    for_each: tie_loading
    optional: [request_type]
    let:
      capability_mw: earlier(thermal_mw, stability_mw)
    when: request_type is distinct from 'RENEWAL'
    require: reserved_mw <= capability_mw
    reading: >-
      The limit is the lesser of the two sums, in each direction. Renewals count towards it but keep their rights.
      Short-term service is limited by ATC, and is left out.
    message: >-
      With reservation {{ assignment_ref }}, long-term firm service {{ direction | lower }} {{ joa_party }} comes to
      {{ reserved_mw }} MW. The tie lines can carry {{ capability_mw }} MW.
    expected: "at most {{ capability_mw }} MW"
    actual: "{{ reserved_mw }} MW"
