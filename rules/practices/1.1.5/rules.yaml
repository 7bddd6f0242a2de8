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

functions:
  - name: rivals_from
    about: The earliest start of short-term service that overlaps a start, where that lies in the month before.
    arguments: [start]
    sql: if(date_trunc('week', start) < date_trunc('month', start), date_trunc('week', start), start)

reasons:
  - name: atc_exported_after_grants
    when: net_of_grants
    because: the postings have no time, and look like what was left after the grants
  - name: redirect_against_atc
    when: request_type is not distinct from 'REDIRECT'
    because: a redirect is limited by its parent, and may be credited with capacity that its parent gives up

rules:
  - id: grant.minimum-given
    title: A Pre-Confirmed request states its Minimum Accepted Capacity
    source: {document: practices, section: "1.1.5"}
    for_each: minimum_terms
    reading: A minimum of 0 is a minimum.
    when: not turned_away(status) and new_request and preconfirmed is true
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
    when: not turned_away(status) and capacity_minimum is not null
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
    optional: [first_granted_mw]
    reading: >-
      The first grant is judged, where the history gives it, and so is what the request holds now. Defenders and
      Coordinated Requests that were reduced have rules of their own, and SPOT_IN is cut back to what is scheduled.
    let:
      short_at_first: >-
        case when history_is_whole and segments = 1 then earlier(capacity_minimum, capacity_requested) - first_granted_mw end
      holds_its_grant: status in ('ACCEPTED', 'CONFIRMED') and not preempted and not coordinated and product <> 'SPOT_IN'
      short: greatest(short_at_first, case when holds_its_grant then mw_short end)
      granted: case when short = short_at_first then first_granted_mw else least_granted end
    when: holds_its_grant or short_at_first is not null
    require: short <= 0
    rests_on:
      - {column: requests.ts_subclass, when: "product = 'NETWORK_NON_DESIGNATED' and (short_at_first > 0) is not true"}
      - {rows: request_history, when: "false"}  # only a whole history is read
    message: >-
      Request {{ assignment_ref }} was granted {{ granted }} MW, which is {{ short }} MW under its Minimum Accepted
      Capacity. It was due its minimum or nothing.
    expected: at least {{ granted + short }} MW, or a refusal
    actual: "{{ granted }} MW"

  - id: grant.not-above-request
    title: No grant is above the capacity requested
    source: {document: practices, section: "1.1.5"}
    also: ["1.4.1.3", "1.5.2", "1.11"]
    party: provider
    for_each: minimum_terms
    optional: [first_granted_mw, service_increment]
    reading: >-
      A grant counts though it was later reduced or annulled. An hourly non-firm reservation that matched a Challenger may
      also hold the hours that PJM added, up to the MW of its matching profile.
    let:
      may_match: product = 'NON_FIRM' and service_increment is not distinct from 'HOURLY'
      excess: greatest(first_granted_mw - capacity_requested, case when may_match then mw_over_match else mw_over end)
    when: ever_granted or status = 'ANNULLED'
    require: excess <= 0
    unjudged_if:
      - when: status not in ('ACCEPTED', 'CONFIRMED') and first_granted_mw is null and coalesce(capacity_granted, 0) = 0
        for_want_of: request_history.capacity_granted
    rests_on:
      - {rows: matching_profiles, when: may_match and segments > 1 and capacity_granted <= capacity_requested}
      - {column: requests.service_increment, when: product = 'NON_FIRM' and mw_over_match < mw_over}
      - {rows: request_history, when: "false"}  # any grant above the request will do, first or not
    message: Request {{ assignment_ref }} was granted {{ excess }} MW more than it asked for.
    expected: at most {{ capacity_requested }} MW
    actual: "{{ first_granted_mw if first_granted_mw and first_granted_mw > capacity_requested else capacity_granted }} MW"

  - id: grant.no-counteroffer
    title: PJM makes no counteroffer on short-term service
    source: {document: practices, section: "1.1.5"}
    also: ["1.3.1"]
    party: provider
    for_each: minimum_terms
    optional: [counteroffered_at]
    when: not long_term
    require: status <> 'COUNTEROFFER' and counteroffered_at is null
    rests_on:
      - {rows: request_history, when: "false"}  # any counteroffer will do, first or not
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
    optional: [rebid_at, service_increment]
    yields_to: [billing.no-price-negotiation]
    reading: A resale may be rebid, and so may a Coordinated Request. A rebid that PJM turned away was not permitted.
    when: not turned_away(status) and not coordinated
    require: status <> 'REBID' and rebid_at is null
    rests_on:
      - {rows: coordinated_requests, when: "list_contains(coordinated_increments, service_increment)"}
    message: Request {{ assignment_ref }} was put in REBID status, which PJM does not permit.
    expected: no rebid
    actual: REBID

  - id: grant.within-atc
    title: PJM grants no more than the ATC
    source: {document: practices, section: "1.1.5"}
    also: ["1.3", "1.3.1", "1.4", "1.5.2", "1.5.3"]
    party: provider
    for_each: grant_against_atc
    optional: [preconfirmed, service_increment]
    reading: >-
      The ATC is the last posted before the request, less what later grants on the path held when it was answered, in the
      hours that its own period covers. A posting with no time is taken as made before every request. A Challenger may
      also have what its Defenders lost.
    let:
      available: greatest(atc_at_most, 0) + mw_freed
      may_challenge: preconfirmed and flat
      last_cut_off: deadline(stop_time - interval 1 second, preemption_cut_off('NON_FIRM'))
    when: granted > 0
    require: granted <= available
    review_if:
      - when: not dated and granted <= atc_posted + mw_freed
        because: the posting has no time, and may already allow for the earlier grants
      - atc_exported_after_grants
      - when: granted <= available + mw_returned
        because: capacity had been given back since the posting, and a later posting may have shown it
      - when: preconfirmed is not false and not preemptions_supplied and granted <= available + mw_given_up
        because: it may have preempted earlier requests, and no table of preemptions was given
      - redirect_against_atc
    rests_on:
      - {rows: preemptions, when: may_challenge and mw_given_up > 0}
      - {rows: requests, when: may_challenge and time_queued <= last_cut_off}
      - {rows: request_history, when: mw_left_after is not null, gap_if: not history_is_whole}
      - {column: requests.ts_period, when: not firm and (service_increment is distinct from 'HOURLY' or granted <= atc_posted)}
      - requests.request_type
      - requests.service_increment
      - column: requests.time_queued
        when: is_midnight(time_queued) is true and (granted <= atc_posted + mw_freed or mw_left_after is not null)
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
      ATC equal to the minimum grants. PJM may turn away a request that breaks a rule of the group valid_request, or for a
      reason that the record gives, and may decline a Coordinated Request. A period that is only partly posted is not judged.
    let:
      available: later(atc_at_least, 0)
      desired: case when minimum = capacity_requested then 'ALL_OR_NOTHING' when minimum = 0 then 'ANY_AMOUNT' else 'RANGE' end
      atc_covers: case when available >= capacity_requested then 'REQUEST' when available >= minimum then 'MINIMUM' else 'NEITHER' end
      due: >-
        case grant_response(desired, atc_covers)
        when 'FULL' then capacity_requested when 'REMAINING_ATC' then available when 'NOTHING' then 0 end
    when: not has_refusal or (in_form is not false and not (coordinated and status = 'DECLINED'))
    require: granted_at_most > due - grant_step
    review_if:
      - {when: firm and not has_astfc, because: "firm service is also limited by ASTFC, which the postings do not give"}
      - {when: window_opens is not null, because: it may have shared the simultaneous window with requests that are not on file}
      - when: (granted + mw_left_after < greatest(minimum, granted + grant_step)) is true
        because: the next posting shows that the ATC had gone, perhaps to requests that are not on file
      - when: product = 'SPOT_IN' and not has_history
        because: SPOT_IN that was granted may be refused later if it goes unused
      - {when: open_to_challenge, because: "it may have been partly preempted, and no table of preemptions was given"}
      - redirect_against_atc
      - perhaps_invalid
      - not_for_lack_of_atc
    unjudged_if:
      - {when: atc_at_least is null, for_want_of: atc}
    rests_on:
      - {rows: requests, from: rivals_from(start_time), until: stop_time, across: [status]}
      - {rows: requests, by: time_queued, from: posted_at, until: time_queued}
      - {rows: preemptions, when: not has_refusal and (not history_is_whole or segments > 1)}
      - {rows: request_history, when: mw_left_after is not null or product = 'SPOT_IN', gap_if: not history_is_whole}
    message: >-
      Request {{ assignment_ref }} asked for {{ capacity_requested }} MW, with a minimum of {{ minimum }} MW, from
      {{ point_of_receipt }} to {{ point_of_delivery }} for {{ start_time }}. {{ available }} MW of ATC was left at its
      turn, yet it was {% if has_refusal %}{{ status | words }}{% else %}granted {{ granted }} MW{% endif %}.
    expected: "{{ due }} MW"
    actual: "{{ granted }} MW"
