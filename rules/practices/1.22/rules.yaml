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

functions:
  - name: still_stands
    about: Whether a request of this status is pending or holds service.
    arguments: [state]
    sql: state in ('QUEUED', 'RECEIVED', 'STUDY', 'ACCEPTED', 'COUNTEROFFER', 'REBID', 'CONFIRMED')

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
      time_queued:
        about: When it was submitted.
        needs: [requests.time_queued]
        rests_on:  # a file may give only the day
          - {column: requests.time_queued, when: is_midnight(time_queued), could_be: [{time_queued: last_second(time_queued)}]}
      reduced_at: When its MW were first lowered, with no preemption on record.
      preempted: Whether it is on record as a Defender.
      ended_on_request: Whether its annulment was asked for, or its termination made, under section 1.20.
    sql: |
      select *, count(*) over whole as members, count(*) filter (short) over whole - (short is true)::int as others_short,
        count(*) filter (short is null) over whole - (short is null)::int as others_unknown,
        assignment_ref in (select defender_ref from preemptions) as preempted,
        assignment_ref in (select assignment_ref from annulment_requests union select assignment_ref from terminations)
          as ended_on_request
      from (
        select g.*, r.* exclude (assignment_ref, source_id, source_row), r.assignment_ref is not null as on_file,
          case when cg_status is null then false when not on_file then disposition in ('PARTIAL', 'REFUSED')
            when not ever_granted then status = 'REFUSED' else coalesce(if(history_is_whole, first_granted_mw, null),
              if(change_requested_at is null and pending_or_granted, capacity_granted, null)) < capacity_requested end as short
        from coordinated_requests g left join request r on r.assignment_ref = g.assignment_ref and provider_code = 'PJM'
      ) left join _reduction using (assignment_ref) window whole as (partition by coordinated_group) qualify on_file

rules:
  - id: samts.eligible
    title: A Coordinated Request is an original request for monthly or longer service, or a confirmed reservation
    source: {document: practices, section: "1.22.1"}
    also: ["1.22"]
    for_each: coordinated_request
    when: not turned_away(status)
    require: >-
      case when cg_status is null then status in ('CONFIRMED', 'SUPERSEDED', 'DISPLACED', 'ANNULLED')
      else request_type = 'ORIGINAL' and list_contains(coordinated_increments, service_increment) end
    reading: An existing reservation that was preempted or annulled afterwards is taken to have been confirmed.
    rests_on: []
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
    rests_on: [{rows: coordinated_requests, across: [provider_code]}]
    message: Request {{ assignment_ref }} was attested, but Coordinated Group {{ coordinated_group }} has no other member.
    expected: "{{ smallest_coordinated_group }} or more requests"
    actual: "{{ members }}"

  - id: samts.attested-in-time
    title: A Coordinated Request is attested within 24 hours of its submission
    source: {document: practices, section: "1.22.1"}
    also: ["1.22.2"]
    for_each: coordinated_request
    reading: >-
      One that was declined or annulled instead has met the fate that the section provides. One that was withdrawn or
      preempted within the window left nothing to attest.
    when: >-
      cg_status is not null and not turned_away(status)
      and (attested_at is not null or still_stands(status) or (status <> 'ANNULLED' and ended_at > due) is true)
    rests_on: []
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
    require: not still_stands(status)
    rests_on: []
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
    rests_on: []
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
      before_service: change_requested_at < start_time
    when: change_requested_at is not null and (status = 'ANNULLED' or capacity_granted <= reduced_to_mw)
    require: cg_status is not null and (change_requested_at <= closed_at or (before_service and others_short > 0))
    review_if:
      - when: others_unknown > 0 and cg_status is not null and before_service
        because: what another request of the group was granted is not on file
    rests_on: [{rows: coordinated_requests, when: cg_status is not null and before_service, across: [provider_code]}]
    message: >-
      Coordinated Request {{ assignment_ref }} was {{ 'annulled' if status == 'ANNULLED' else 'reduced' }} on a request of
      {{ change_requested_at }}, though
      {{ 'it was an existing reservation' if not cg_status else 'its service had started' if not before_service
      else 'no other attested request of its group had fallen short' }}.
    expected: no change
    actual: "{{ 'annulled' if status == 'ANNULLED' else 'reduced' }}"

  - id: samts.changed-only-on-request
    title: PJM does not reduce or end a Coordinated Request of its own accord
    source: {document: practices, section: "1.22.1"}
    also: ["1.22.2"]
    party: provider
    for_each: coordinated_request
    optional: [change_requested_at, attested_at, capacity_requested, time_queued]
    let:
      closed_at: deadline(time_queued, attestation_time)
      unattested: >-
        cg_status is not null and coalesce(attested_at > closed_at, cg_status = 'PROPOSED') and (ended_at < closed_at) is not true
      ended: >-
        case when status = 'ANNULLED' then not unattested and not ended_on_request
        else status in ('SUPERSEDED', 'DISPLACED') and not preempted end
      changed_at: coalesce(reduced_at, ended_at)
    when: >-
      ended or reduced_at is not null or reduction_unseen(status, mw, capacity_requested, history_is_whole, first_granted_mw)
    require: change_requested_at is not null and (changed_at < change_requested_at) is not true
    reading: >-
      PJM does not adjust a request because another of its group fell short. It may still annul one that was not attested
      in time, preempt one under section 1.3 or 1.4.1, and end one under section 1.20.
    review_if:
      - when: reduced_at is null and status <> 'ANNULLED'
        because: it may have been preempted, though no preemption is on record
      - when: reduced_at is null and lasts_a_year(service_increment, start_time, stop_time)
        because: long-term service may be ended by agreement
    rests_on:
      - coordinated_requests.change_requested_at
      - {rows: preemptions, when: reduced_at is not null, at: reduced_at}
      - {rows: annulment_requests, when: reduced_at is null}
    unjudged_if: [{when: not ended and reduced_at is null, for_want_of: request_history}]
    message: >-
      Coordinated Request {{ assignment_ref }} was {% if reduced_at %}reduced{% else %}{{ status | words }}{% endif %}
      {%- if changed_at %} on {{ changed_at }}{% endif %}, though its customer had asked for no change.
    expected: no change unless the customer asks
    actual: "{% if reduced_at %}reduced{% else %}{{ status | words }}{% endif %}"

  - id: samts.annulled-below-minimum
    title: A Coordinated Request that is reduced below its minimum is annulled
    source: {document: practices, section: "1.22.2"}
    party: provider
    for_each: coordinated_request
    when: status in ('ACCEPTED', 'CONFIRMED') and capacity_minimum is not null
    require: capacity_granted >= capacity_minimum
    rests_on: []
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
