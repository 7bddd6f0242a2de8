# One decision table, preemption_right, under the section that governs each kind of Defender.
version: 1
functions:
  - name: may_preempt
    about: Whether preemption_right allows it. With no status, the answer is known only if both statuses give it.
    arguments: [defender, status, challenger, longer_by]
    sql: >-
      case when long_enough(preemption_right(defender, coalesce(status, 'CONFIRMED'), challenger), longer_by) then true
      when not long_enough(preemption_right(defender, coalesce(status, 'ACCEPTED'), challenger), longer_by) then false end

  - name: arguably_may_preempt
    about: Whether an arguable right allows it, or a plain one does once a longer increment counts as a longer duration.
    arguments: [defender, status, challenger, longer_by, longer_by_increment]
    sql: >-
      long_enough(arguable_preemption_right(defender, coalesce(status, 'ACCEPTED'), challenger), longer_by)
      or long_enough(preemption_right(defender, coalesce(status, 'ACCEPTED'), challenger), longer_by_increment)

reasons:
  - name: arguable_right
    when: arguably_may_preempt(defender_kind, status_before, challenger_kind, longer_by, longer_by_increment)
    because: the text can also be read to allow it

rules:
  - id: preemption.firm-eligible
    title: Firm service is preempted only by a Challenger with the right to do so
    source: {document: practices, section: "1.3"}
    party: provider
    for_each: preemption
    yields_to: [preemption.services-overlap]
    reading: >-
      Monthly service yields to long-term requests, and ACCEPTED short-term requests to those of equal duration. Long-term
      and network reservations yield to none.
    let: {needed: "right_in_words(preemption_right(defender_kind, coalesce(status_before, 'ACCEPTED'), challenger_kind))"}
    when: firm
    require: may_preempt(defender_kind, status_before, challenger_kind, longer_by)
    review_if: [arguable_right]
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: >-
      {{ defender_ref }} ({{ defender_service }}, {{ status_before or 'status unknown' }}, {{ defender_hours }} h) was
      preempted by {{ challenger_ref }} ({{ challenger_service }}, {{ challenger_hours }} h), which had no right to do so.
    expected: "{{ needed }}"
    actual: "{{ challenger_hours }} h against {{ defender_hours }} h"

  - id: preemption.accepted-eligible
    title: An accepted non-firm request yields only to network service, or to a request at least as long
    source: {document: practices, section: "1.4.1.1"}
    party: provider
    for_each: preemption
    yields_to: [preemption.services-overlap]
    reading: A request that is still waiting for its answer holds nothing, and cannot be a Defender.
    let: {needed: "right_in_words(preemption_right(defender_kind, coalesce(status_before, 'ACCEPTED'), challenger_kind))"}
    when: defender_kind = 'NON_FIRM' and status_before is distinct from 'CONFIRMED'
    require: may_preempt(defender_kind, status_before, challenger_kind, longer_by)
    review_if: [arguable_right]
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: >-
      {{ defender_ref }} ({{ defender_service }}, {{ status_before or 'status unknown' }}, {{ defender_hours }} h) was
      preempted by {{ challenger_ref }} ({{ challenger_service }}, {{ challenger_hours }} h), which had no right to do so.
    expected: "{{ needed }}"
    actual: "{{ challenger_hours }} h against {{ defender_hours }} h"

  - id: preemption.confirmed-eligible
    title: A confirmed non-firm reservation yields only to network service, or to a longer request
    source: {document: practices, section: "1.4.1.2"}
    also: ["1.4.1.3"]
    party: provider
    for_each: preemption
    yields_to: [preemption.services-overlap]
    reading: >-
      A longer duration is more hours from start to stop, and on-peak or off-peak service lasts its whole day, week or
      month. A Challenger that is longer only by its increment, by the hours that its period covers, or before a match
      extended the Defender, is a review.
    let: {needed: "right_in_words(preemption_right(defender_kind, coalesce(status_before, 'ACCEPTED'), challenger_kind))"}
    when: defender_kind = 'NON_FIRM' and status_before is not distinct from 'CONFIRMED'
    require: may_preempt(defender_kind, status_before, challenger_kind, longer_by)
    review_if: [arguable_right]
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: >-
      {{ defender_ref }} ({{ defender_service }}, {{ status_before or 'status unknown' }}, {{ defender_hours }} h) was
      preempted by {{ challenger_ref }} ({{ challenger_service }}, {{ challenger_hours }} h), which had no right to do so.
    expected: "{{ needed }}"
    actual: "{{ challenger_hours }} h against {{ defender_hours }} h"

  - id: preemption.network-eligible
    title: Non-designated network service yields only while accepted, to a like request at least as long
    source: {document: practices, section: "1.5.2"}
    party: provider
    for_each: preemption
    yields_to: [preemption.services-overlap]
    let: {needed: "right_in_words(preemption_right(defender_kind, coalesce(status_before, 'ACCEPTED'), challenger_kind))"}
    when: defender_kind = 'NETWORK'
    require: may_preempt(defender_kind, status_before, challenger_kind, longer_by)
    review_if: [arguable_right]
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: >-
      {{ defender_ref }} ({{ defender_service }}, {{ status_before or 'status unknown' }}, {{ defender_hours }} h) was
      preempted by {{ challenger_ref }} ({{ challenger_service }}, {{ challenger_hours }} h), which had no right to do so.
    expected: "{{ needed }}"
    actual: "{{ challenger_hours }} h against {{ defender_hours }} h"

  - id: preemption.spot-in-eligible
    title: SPOT_IN yields to network service, and to other requests by duration
    source: {document: practices, section: "1.5.3"}
    party: provider
    for_each: preemption
    yields_to: [preemption.services-overlap]
    let: {needed: "right_in_words(preemption_right(defender_kind, coalesce(status_before, 'ACCEPTED'), challenger_kind))"}
    when: defender_kind = 'SPOT_IN'
    require: may_preempt(defender_kind, status_before, challenger_kind, longer_by)
    review_if: [arguable_right]
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: >-
      {{ defender_ref }} ({{ defender_service }}, {{ status_before or 'status unknown' }}, {{ defender_hours }} h) was
      preempted by {{ challenger_ref }} ({{ challenger_service }}, {{ challenger_hours }} h), which had no right to do so.
    expected: "{{ needed }}"
    actual: "{{ challenger_hours }} h against {{ defender_hours }} h"

  - id: preemption.redirect-eligible
    title: A non-firm redirect yields only to a longer request
    source: {document: practices, section: "1.3.2.1"}
    also: ["1.2.5.1"]
    party: provider
    for_each: preemption
    yields_to: [preemption.services-overlap]
    reading: The longer duration is asked of Network requests too.
    let: {needed: "right_in_words(preemption_right(defender_kind, coalesce(status_before, 'ACCEPTED'), challenger_kind))"}
    when: defender_kind = 'REDIRECT'
    require: may_preempt(defender_kind, status_before, challenger_kind, longer_by)
    review_if: [arguable_right]
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: >-
      {{ defender_ref }} ({{ defender_service }}, {{ status_before or 'status unknown' }}, {{ defender_hours }} h) was
      preempted by {{ challenger_ref }} ({{ challenger_service }}, {{ challenger_hours }} h), which had no right to do so.
    expected: "{{ needed }}"
    actual: "{{ challenger_hours }} h against {{ defender_hours }} h"
