version: 1
parameters:
  - name: grant_response
    about: What PJM grants, by what the customer will take and where ATC stands. Null stands for a case that cannot arise.
    source: {document: practices, section: "1.1.5"}
    keys: [desired, atc_covers]
    across: [REQUEST, MINIMUM, NEITHER]
    rows:
      - [ALL_OR_NOTHING, FULL, null,          NOTHING]
      - [ANY_AMOUNT,     FULL, REMAINING_ATC, null]
      - [RANGE,          FULL, REMAINING_ATC, NOTHING]

  - name: grant_step
    about: The step in which capacity is granted. A grant that is off by less than this is taken as rounded.
    unit: MW
    basis: The example of section 1.11 rounds 100/3 to 33.
    value: 1

rules:
  - id: grant.minimum-given
    title: A Pre-Confirmed request states its Minimum Accepted Capacity
    source: {document: practices, section: "1.1.5"}
    for_each: minimum_terms
    optional: [request_type]
    reading: A minimum of 0 is a minimum.
    when: pending_or_granted and preconfirmed is true and coalesce(request_type, 'ORIGINAL') in ('ORIGINAL', 'REDIRECT', 'RENEWAL')
    require: capacity_minimum is not null
    review_if:
      - when: long_term
        because: the section concerns short-term service, though this sentence does not say so
    message: Request {{ assignment_ref }} is Pre-Confirmed but gives no Minimum Accepted Capacity.
    expected: a minimum of 0 MW or more
    actual: none

  - id: grant.minimum-within-request
    title: The Minimum Accepted Capacity lies between zero and the capacity requested
    source: {document: practices, section: "1.1.5"}
    for_each: minimum_terms
    when: pending_or_granted and capacity_minimum is not null
    require: capacity_minimum >= 0 and capacity_minimum <= capacity_requested
    message: >-
      Request {{ assignment_ref }} asks for {{ capacity_requested }} MW with a minimum of {{ capacity_minimum }} MW.
    expected: 0 to {{ capacity_requested }} MW
    actual: "{{ capacity_minimum }} MW"

  - id: grant.not-below-minimum
    title: No grant is below the Minimum Accepted Capacity
    source: {document: practices, section: "1.1.5"}
    also: ["1.3.1", "1.11"]
    party: provider
    for_each: minimum_terms
    yields_to: [grant.minimum-within-request]
    reading: Defenders and Coordinated Requests have rules of their own. SPOT_IN is cut back to what is scheduled.
    when: status in ('ACCEPTED', 'CONFIRMED') and not preempted and not coordinated and product <> 'SPOT_IN'
    require: mw_short <= 0
    message: >-
      Request {{ assignment_ref }} holds {{ least_granted }} MW, which is {{ mw_short }} MW under its Minimum Accepted
      Capacity. It was due its minimum or nothing.
    expected: at least {{ least_granted + mw_short }} MW, or a refusal
    actual: "{{ least_granted }} MW"

  - id: grant.not-above-request
    title: No grant is above the capacity requested
    source: {document: practices, section: "1.1.5"}
    also: ["1.5.2", "1.11"]
    party: provider
    for_each: minimum_terms
    when: status in ('ACCEPTED', 'CONFIRMED')
    require: mw_over <= 0
    message: Request {{ assignment_ref }} was granted {{ mw_over }} MW more than it asked for.
    expected: at most {{ capacity_requested }} MW
    actual: "{{ capacity_granted }} MW"

  - id: grant.no-counteroffer
    title: PJM makes no counteroffer on short-term service
    source: {document: practices, section: "1.1.5"}
    also: ["1.3.1"]
    party: provider
    for_each: minimum_terms
    optional: [counteroffered_at]
    when: not long_term
    require: status <> 'COUNTEROFFER' and counteroffered_at is null
    message: >-
      Short-term request {{ assignment_ref }} was given a counteroffer. PJM grants what it can down to the Minimum
      Accepted Capacity instead.
    expected: a grant or a refusal
    actual: COUNTEROFFER

  - id: grant.no-rebid
    title: A request to PJM is not rebid
    source: {document: practices, section: "1.1.5"}
    also: ["1.22.1"]
    for_each: minimum_terms
    optional: [rebid_at]
    yields_to: [billing.no-price-negotiation]
    reading: A resale may be rebid, and so may a Coordinated Request.
    when: pending_or_granted and not coordinated
    require: status <> 'REBID' and rebid_at is null
    message: Request {{ assignment_ref }} was put in REBID status, which PJM does not permit.
    expected: no rebid
    actual: REBID

  - id: grant.within-atc
    title: PJM grants no more than the ATC
    source: {document: practices, section: "1.1.5"}
    also: ["1.3", "1.3.1", "1.4", "1.5.2", "1.5.3"]
    party: provider
    for_each: grant_against_atc
    optional: [preconfirmed]
    reading: >-
      The ATC is the last posted before the request, less what was granted on the path since. A posting with no time is
      taken as made before every request. A Challenger may also have what its Defenders lost.
    let:
      available: greatest(atc_at_most, 0) + mw_freed
    when: granted > 0
    require: granted <= available
    review_if:
      - when: not dated and granted <= atc_posted + mw_freed
        because: the posting has no time, and may already allow for the earlier grants
      - when: net_of_grants
        because: the postings have no time, and look like what was left after the grants
      - when: preconfirmed is not false and not preemptions_supplied and granted <= available + mw_given_up
        because: it may have preempted earlier requests, and no table of preemptions was given
      - when: request_type is not distinct from 'REDIRECT'
        because: a redirect may be credited with capacity that its parent gives up
    message: >-
      Request {{ assignment_ref }} was granted {{ granted }} MW from {{ point_of_receipt }} to {{ point_of_delivery }}
      for {{ start_time }} to {{ stop_time }}. {{ atc_posted }} MW of ATC was posted, and {{ available }} MW was
      available at its turn.{% if not dated %} The posting has no time, and is taken as made before the request.{% endif %}
    expected: at most {{ available }} MW
    actual: "{{ granted }} MW"

  - id: grant.as-much-as-atc-allows
    title: PJM grants what ATC allows, down to the Minimum Accepted Capacity
    source: {document: practices, section: "1.1.5"}
    also: ["1.3.1", "1.5.2", "1.11"]
    party: provider
    for_each: grant_against_atc
    yields_to: [grant.within-atc]
    reading: >-
      ATC equal to the minimum grants. A refusal is judged only if the request was in form and no other reason is given.
      A period that is only partly posted is not judged.
    let:
      available: later(atc_at_least, 0)
      desired: case when minimum = capacity_requested then 'ALL_OR_NOTHING' when minimum = 0 then 'ANY_AMOUNT' else 'RANGE' end
      atc_covers: case when available >= capacity_requested then 'REQUEST' when available >= minimum then 'MINIMUM' else 'NEITHER' end
      due: >-
        case grant_response(desired, atc_covers)
        when 'FULL' then capacity_requested when 'REMAINING_ATC' then available when 'NOTHING' then 0 end
    when: atc_at_least is not null and (status <> 'REFUSED' or in_form)
    require: granted_at_most > due - grant_step
    review_if:
      - {when: firm and not has_astfc, because: "firm service is also limited by ASTFC, which the postings do not give"}
      - {when: window_opens is not null, because: it may have shared the simultaneous window with requests that are not on file}
      - when: (granted + mw_left_after < greatest(minimum, granted + grant_step)) is true
        because: the next posting shows that the ATC had gone, perhaps to requests that are not on file
      - when: status = 'REFUSED' and product = 'SPOT_IN' and not has_history
        because: SPOT_IN that was granted may be refused later if it goes unused
      - {when: open_to_challenge, because: "it may have been partly preempted, and no table of preemptions was given"}
      - when: request_type is not distinct from 'REDIRECT'
        because: a redirect is also limited by its parent
      - when: status = 'REFUSED' and product = 'NETWORK_NON_DESIGNATED'
        because: network service may be refused to a customer that serves no load
    message: >-
      Request {{ assignment_ref }} asked for {{ capacity_requested }} MW, with a minimum of {{ minimum }} MW, from
      {{ point_of_receipt }} to {{ point_of_delivery }} for {{ start_time }}. {{ available }} MW of ATC was left at its
      turn, yet it was {% if status == 'REFUSED' %}refused{% else %}granted {{ granted }} MW{% endif %}.
    expected: "{{ due }} MW"
    actual: "{{ granted }} MW"
