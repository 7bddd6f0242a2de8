version: 1
parameters:
  - name: attestation_time
    about: How long after its submission a Coordinated Request may be attested.
    type: span
    source: {document: practices, section: "1.22.1"}
    value: 24 hours after

  - name: coordinated_increments
    about: The increments of service that may be proposed as a Coordinated Request.
    source: {document: practices, section: "1.22.1"}
    value: [MONTHLY, YEARLY]

  - name: smallest_coordinated_group
    about: The fewest requests that make a Coordinated Group.
    source: {document: practices, section: "1.22.1"}
    value: 2

facts:
  - name: coordinated_request
    about: A member of a Coordinated Group that is among PJM's requests.
    base: coordinated_requests
    needs: [requests]
    key: [coordinated_group, assignment_ref]
    subject: assignment_ref
    occurred_at: coalesce(time_queued, start_time)
    parties: {customer: customer_code}
    fields:
      members: How many requests the group has, on any provider's OASIS.
      others_short: How many other attested members were refused or granted less than they asked for.
      others_unknown: How many other attested members have no disposition on file.
      time_queued: {about: When it was submitted., needs: [requests.time_queued]}
    sql: |
      with members as (
        select g.*, r.* exclude (assignment_ref, source_id, source_row), r.assignment_ref is not null as on_file,
          case when cg_status is null then false when r.assignment_ref is null then disposition in ('PARTIAL', 'REFUSED')
            else r.status = 'REFUSED' or (change_requested_at is null and r.status in ('ACCEPTED', 'CONFIRMED')
              and r.capacity_granted < r.capacity_requested) end as short
        from coordinated_requests g left join request r on r.assignment_ref = g.assignment_ref and g.provider_code = 'PJM'
      )
      select *, count(*) over whole as members, count(*) filter (short) over whole - (short is true)::integer as others_short,
        count(*) filter (short is null) over whole - (short is null)::integer as others_unknown
      from members window whole as (partition by coordinated_group) qualify on_file

rules:
  - id: samts.eligible
    title: A Coordinated Request is an original request for monthly or longer service, or a confirmed reservation
    source: {document: practices, section: "1.22.1"}
    also: ["1.22"]
    for_each: coordinated_request
    when: pending_or_granted
    require: >-
      case when cg_status is null then status in ('CONFIRMED', 'SUPERSEDED')
      else request_type = 'ORIGINAL' and list_contains(coordinated_increments, service_increment) end
    message: >-
      Request {{ assignment_ref }} is in Coordinated Group {{ coordinated_group }}
      {% if cg_status %}as a new request, but it is {{ service_increment | words }} and of type {{ request_type }}{% else %}as
      an existing reservation, but it is {{ status }}{% endif %}.
    expected: "{{ 'an original request, monthly or longer' if cg_status else 'CONFIRMED' }}"
    actual: "{% if cg_status %}{{ request_type }}, {{ service_increment | words }}{% else %}{{ status }}{% endif %}"

  - id: samts.group-complete
    title: An attested Coordinated Group has two or more requests
    source: {document: practices, section: "1.22.1"}
    for_each: coordinated_request
    when: cg_status is not distinct from 'ATTESTED'
    require: members >= smallest_coordinated_group
    message: Request {{ assignment_ref }} was attested, but Coordinated Group {{ coordinated_group }} has no other member.
    expected: "{{ smallest_coordinated_group }} or more requests"
    actual: "{{ members }}"

  - id: samts.attested-in-time
    title: A Coordinated Request is attested within 24 hours of its submission
    source: {document: practices, section: "1.22.1"}
    also: ["1.22.2"]
    for_each: coordinated_request
    reading: One that was declined or annulled instead has met the fate that the section provides.
    when: cg_status is not null and pending_or_granted
    deadline:
      due: deadline(time_queued, attestation_time)
      met_at: attested_at
    review_if:
      - {when: cg_status = 'ATTESTED' and attested_at is null, because: "it is marked as attested, with no time"}
    message: >-
      Coordinated Request {{ assignment_ref }} was queued {{ time_queued }}, and
      {% if met_at %}attested {{ met_at - due }} late{% else %}not attested by {{ due }}{% endif %}.
    expected: by {{ due }}
    actual: "{{ met_at or 'not attested' }}"

  - id: samts.unattested-ends
    title: PJM declines or annuls a Proposed Coordinated Request that was not attested
    source: {document: practices, section: "1.22.2"}
    party: provider
    for_each: coordinated_request
    let:
      closed_at: deadline(time_queued, attestation_time)
    when: cg_status is not distinct from 'PROPOSED' and attested_at is null and as_of > closed_at
    require: not pending_or_granted
    message: >-
      The attestation window of Coordinated Request {{ assignment_ref }} closed {{ closed_at }} with no attestation, and
      it is still {{ status }}.
    expected: DECLINED or ANNULLED
    actual: "{{ status }}"

  - id: samts.not-held-accepted
    title: A short-term Coordinated Request is confirmed, and not held as accepted
    source: {document: practices, section: "1.22.2"}
    party: provider
    for_each: coordinated_request
    reading: A request that is not Pre-Confirmed waits for its customer, and is left to the confirmation deadline.
    when: service_increment = 'MONTHLY' and preconfirmed
    require: status <> 'ACCEPTED'
    message: Pre-Confirmed Coordinated Request {{ assignment_ref }} is held in ACCEPTED status.
    expected: CONFIRMED
    actual: ACCEPTED

  - id: samts.change-has-cause
    title: After the attestation window, a request is cut only before it starts and because another fell short
    source: {document: practices, section: "1.22.2"}
    also: ["1.22", "1.22.1"]
    for_each: coordinated_request
    reading: A change that PJM did not make broke no rule. A reservation that was already confirmed cannot be changed.
    let:
      closed_at: deadline(time_queued, attestation_time)
      fault: >-
        case when cg_status is null then 'it was an existing reservation'
        when change_requested_at <= closed_at then null
        when change_requested_at >= start_time then 'its service had started'
        when others_short = 0 then 'no other attested request of its group had fallen short' end
    when: change_requested_at is not null and (status = 'ANNULLED' or capacity_granted <= reduced_to_mw)
    require: fault is null
    review_if:
      - when: others_unknown > 0 and cg_status is not null and change_requested_at < start_time
        because: the disposition of another request of the group is not on file
    message: >-
      Coordinated Request {{ assignment_ref }} was {{ 'annulled' if status == 'ANNULLED' else 'reduced' }} on a request of
      {{ change_requested_at }}, though {{ fault }}.
    expected: no change
    actual: "{{ 'annulled' if status == 'ANNULLED' else 'reduced' }}"

  - id: samts.annulled-below-minimum
    title: A Coordinated Request that is reduced below its minimum is annulled
    source: {document: practices, section: "1.22.2"}
    party: provider
    for_each: coordinated_request
    when: status in ('ACCEPTED', 'CONFIRMED') and capacity_minimum is not null
    require: capacity_granted >= capacity_minimum
    message: >-
      Coordinated Request {{ assignment_ref }} stands at {{ capacity_granted }} MW, under its minimum of
      {{ capacity_minimum }} MW.
    expected: ANNULLED
    actual: "{{ status }} at {{ capacity_granted }} MW"

unchecked:
  - source: {document: practices, section: "1.22.1"}
    clause: The customer makes its group contiguous, and enters all that NAESB requires for each request.
    reason: NAESB's standards define both, and are not at hand.
  - source: {document: practices, section: "1.22.1"}
    clause: No change is made once every request of the group is in a final state.
    reason: >-
      Section 1.22.2 allows changes to confirmed requests until service starts, and that more specific rule is the one
      checked.
