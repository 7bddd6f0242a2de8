version: 1
rules:
  - id: renewal.names-parent
    title: A renewal names its long-term reservation in the related reference
    source: {document: practices, section: "1.13"}
    for_each: renewal
    when: pending_or_ever_granted and request_type = 'RENEWAL'
    require: related_ref is not null
    rests_on: []
    message: "Renewal {{ assignment_ref }} does not name the reservation that it renews."
    expected: a related_ref
    actual: none

  - id: renewal.request-type
    title: A request that continues a long-term reservation has the type RENEWAL
    source: {document: practices, section: "1.13"}
    force: may
    for_each: renewal
    when: pending_or_ever_granted and has_parent and parent_long_term and start_time = parent_stop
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
    optional: [time_queued]
    let:
      eligible: parent_long_term and parent_product in ('FIRM', 'NETWORK_DESIGNATED', 'GRANDFATHERED', 'FACILITY')
    when: pending_or_ever_granted and request_type = 'RENEWAL' and related_ref is not null
    require: eligible and stood_confirmed(parent_status, parent_confirmed_at, parent_ended_at, time_queued, time_queued)
    reading: The parent must be confirmed when the renewal is queued. Service that was terminated early no longer is.
    review_if: [parent_ended_at_unknown_time]
    rests_on:
      - rows: request_history
        when: eligible and (greatest(parent_confirmed_at, parent_ended_at) > time_queued) is true
        gap_if: not parent_history_is_whole
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    message: >-
      Renewal {{ assignment_ref }} names {{ related_ref }}, which is {{ 'long' if parent_long_term else 'short' }}-term
      {{ parent_product | words }} service
      {% if parent_ended_at %}that ended {{ parent_ended_at }}{% elif eligible and parent_confirmed_at %}that was not confirmed
      until {{ parent_confirmed_at }}{% else %}with status {{ parent_status }}{% endif %}.
    expected: confirmed long-term firm service
    actual: "{{ 'long' if parent_long_term else 'short' }}-term {{ parent_product | words }}, {{ 'ended' if parent_ended_at else parent_status }}"

  - id: renewal.own-service
    title: A customer renews only its own service
    source: {document: practices, section: "1.13"}
    for_each: renewal
    when: pending_or_ever_granted and request_type = 'RENEWAL' and related_ref is not null
    require: customer_code = parent_customer or customer_code is not distinct from transferee
    reading: The Assignee of a full transfer may name the reservation that was transferred.
    rests_on: [{rows: requests, party: customer_code, across: [start_time]}]
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    message: "Renewal {{ assignment_ref }} is {{ customer_code }}'s, but {{ related_ref }} belongs to {{ parent_customer }}."
    expected: "{{ parent_customer }}"
    actual: "{{ customer_code }}"

  - id: renewal.five-year-term
    title: Only a term of five years or more carries rollover rights
    source: {document: practices, section: "1.2.1"}
    for_each: renewal
    yields_to: [renewal.parent-confirmed-firm]
    let:
      term_start: coalesce(rights_start, parent_start)
      term_stop: coalesce(rights_stop, parent_stop)
      least_stop: deadline(term_start, rollover_term)
    when: pending_or_ever_granted and request_type = 'RENEWAL' and related_ref is not null
    require: term_stop >= least_stop
    reading: >-
      A transfer or a redirect has the term of the service that PJM first sold. A renewal may itself be shorter, and then
      carries no further rollover.
    review_if:
      - when: coalesce(parent_type in ('REDIRECT', 'FULL_TRANSFER', 'PART_TRANSFER'), false) and rights_start is null
        because: the parent may have taken its rights from a longer reservation
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    rests_on: []
    message: >-
      Renewal {{ assignment_ref }} renews {{ related_ref }}, whose term, from {{ term_start | day }} to
      {{ term_stop | day }}, is too short for rollover rights.
    expected: "a term to {{ least_stop | day }} or later"
    actual: "a term to {{ term_stop | day }}"

  - id: renewal.one-year-ahead
    title: A renewal is queued a year before its parent ends
    source: {document: practices, section: "1.2.1"}
    for_each: renewal
    yields_to: [renewal.parent-confirmed-firm, renewal.five-year-term]
    let:
      ends: coalesce(parent_stop, start_time)
      closes: deadline(ends, renewal_notice)
    when: pending_or_ever_granted and request_type = 'RENEWAL'
    require: time_queued <= closes
    reading: A parent that is not in the inputs ends, at the latest, when its renewal starts.
    rests_on: []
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
      renewable_mw: case when temporary then 0 else rights_left_mw end
    when: pending_or_ever_granted and request_type = 'RENEWAL' and related_ref is not null
    require: renewal_mw <= renewable_mw
    reading: >-
      A permanent redirect or a partial transfer takes its MW of rights from the parent once it is confirmed. A temporary
      redirect gets none.
    review_if:
      - when: renewable_mw = parent_held_mw
        because: the MW above the parent's may have been evaluated as new service
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    rests_on: [{column: requests.capacity_granted, when: capacity_minimum is distinct from capacity_requested}]
    message: >-
      Renewal {{ assignment_ref }} is for {{ renewal_mw }} MW, but {{ related_ref }} has rollover rights for {{ renewable_mw }} MW
      {%- if temporary %}, as it is a temporary redirect{% elif redirected_for_good_mw %}, as {{ redirected_for_good_mw }}
      MW was redirected permanently{% elif transferred_mw %}, as {{ transferred_mw }} MW was transferred{% endif %}.
    expected: "at most {{ renewable_mw }} MW"
    actual: "{{ renewal_mw }} MW"

  - id: renewal.used-once
    title: Rollover rights are used once
    source: {document: practices, section: "1.13"}
    also: ["1.2.1"]
    for_each: renewal
    yields_to: [renewal.parent-confirmed-firm, renewal.within-rights]
    when: pending_or_ever_granted and renewed_mw > 0
    require: renewed_mw + renewal_mw <= rights_left_mw
    reading: Rights may be renewed in parts. Renewals that cover any of the same time add up, and the later one is at fault.
    rests_on: [requests.capacity_granted]
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    message: >-
      Renewal {{ assignment_ref }} is for {{ renewal_mw }} MW, but {{ earlier_renewals }} had already renewed
      {{ renewed_mw }} MW of the {{ rights_left_mw }} MW of rollover rights that {{ related_ref }} has.
    expected: "at most {{ rights_left_mw }} MW in all"
    actual: "{{ renewed_mw + renewal_mw }} MW"

  - id: renewal.keeps-path
    title: A renewal is on its parent's path
    source: {document: practices, section: "1.13"}
    also: ["1.2.1"]
    for_each: renewal
    yields_to: [renewal.parent-confirmed-firm]
    when: pending_or_ever_granted and request_type = 'RENEWAL' and related_ref is not null
    require: point_of_receipt = parent_por and point_of_delivery = parent_pod
    reading: The right is to renew the same service. Rights move to another path by a permanent redirect, which is then the parent.
    rests_on: []
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    message: >-
      Renewal {{ assignment_ref }} runs from {{ point_of_receipt }} to {{ point_of_delivery }}, but {{ related_ref }} runs
      from {{ parent_por }} to {{ parent_pod }}.
    expected: "{{ parent_por }} to {{ parent_pod }}"
    actual: "{{ point_of_receipt }} to {{ point_of_delivery }}"

  - id: renewal.continues-term
    title: A renewal carries long-term service on from the day that its parent ends
    source: {document: practices, section: "1.13"}
    also: ["1.2.1"]
    force: may
    for_each: renewal
    optional: [original_start_time]
    yields_to: [renewal.parent-confirmed-firm]
    when: pending_or_ever_granted and request_type = 'RENEWAL' and related_ref is not null
    require: coalesce(original_start_time, start_time) = parent_stop and is_long_term(start_time, stop_time)
    reading: Rolling service over implies this, but the Practices do not spell it out, so a gap, an overlap or a short term is a review.
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    message: >-
      Renewal {{ assignment_ref }} runs from {{ start_time }} to {{ stop_time }}, where {{ related_ref }} ends
      {{ parent_stop }}.
    expected: "a year or more from {{ parent_stop }}"
    actual: "{{ start_time }} to {{ stop_time }}"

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
    rests_on:
      - {rows: terminations, when: mw <= capability_mw}
      - {column: requests.request_type, when: related_ref is not null}
      - requests.capacity_granted
    message: >-
      With reservation {{ assignment_ref }}, long-term firm service {{ direction | lower }} {{ joa_party }} comes to
      {{ reserved_mw }} MW. The tie lines can carry {{ capability_mw }} MW.
    expected: "at most {{ capability_mw }} MW"
    actual: "{{ reserved_mw }} MW"
