version: 1
functions:
  - name: reserved_when
    about: BEFORE where SPOT_IN has the release deadline of service reserved before its day, and otherwise SAME.
    arguments: [queued, start]
    sql: case queued <= deadline(start, day_before_release_ends) when true then 'BEFORE' when false then 'SAME' end

  - name: release_time
    about: When SPOT_IN may be released, by the timing named, counted from a time.
    arguments: [counted_from, timing, reserved]
    sql: deadline(counted_from, service_timing(timing, reserved, 'SPOT_IN'))

  - name: release_time_from_confirmation
    about: The automatic release time as section 1.5.3.1 gives it, where the day before's hours run from confirmation.
    arguments: [queued, confirmed, start]
    sql: >-
      release_time(case when reserved_when(queued, start) = 'BEFORE' then coalesce(confirmed, queued) else queued end,
        'AUTOMATIC_RELEASE', reserved_when(queued, start))

  - name: release_time_cut_short
    about: The release time if the day before's deadline lapses at 23:00 even for service reserved before then.
    arguments: [queued, timing, start]
    sql: >-
      earlier(release_time(queued, timing, 'BEFORE'),
        later(deadline(start, day_before_release_ends), release_time(queued, timing, 'SAME')))

  - name: reduction_unseen
    about: Whether a reservation holds less than was asked for, and its history cannot say if it was granted so or reduced.
    arguments: [state, held, asked, whole_history, first_grant]
    sql: (state = 'CONFIRMED' and held < asked and (not whole_history or first_grant is null)) is true

  - name: mwh_tagged_by
    about: The MWh of a reservation that were on those of its tag_blocks that had been submitted by a time.
    arguments: [blocks, moment]
    sql: >-
      round(coalesce(list_sum(list_transform(list_filter(blocks, b -> b.effective_at <= moment),
        b -> least(b.mw, b.energy_mw) * (epoch(b.stop_time) - epoch(b.start_time)) / 3600)), 0), 3)

rules:
  - id: spot-in.unused-released
    title: PJM takes back the part of a SPOT_IN reservation that is not scheduled
    source: {document: practices, section: "1.10.2"}
    also: ["1.5.3.1", "1.6"]
    party: provider
    for_each: spot_in_request
    optional: [confirmed_at]
    let:
      release_at: release_time(time_queued, 'AUTOMATIC_RELEASE', reserved_when(time_queued, start_time))
    when: status = 'CONFIRMED' and as_of > release_at
    require: tagged_mwh >= reserved_mwh
    reading: >-
      PJM may act at any time after the deadline, so it is in breach only once the service is over. MWh are compared,
      so a tag that slides still uses its reservation.
    readings:
      - text: the two hours run from confirmation
        let: {release_at: "release_time_from_confirmation(time_queued, confirmed_at, start_time)"}
    review_if:
      - when: as_of < stop_time
        because: PJM may still release it
      - when: other_tags
        because: a tag that is pending, or was cancelled or terminated, may have held the service
    rests_on:
      - {rows: tags, when: not tags_cover_it, party: customer_code, at: start_time, gap_if: not month_has_tags, then: not_judged}
      - {rows: tags, party: customer_code, from: start_time, until: stop_time, gap_if: not tags_cover_it}
      - {rows: request_history, when: "false"}
      - {column: requests.capacity_granted, when: tagged_mwh > 0}
    message: >-
      SPOT_IN reservation {{ assignment_ref }} still holds {{ reserved_mwh }} MWh, of which {{ tagged_mwh }} MWh is on
      approved tags. It was due to be {{ 'reduced' if tagged_mwh else 'annulled' }} from {{ release_at }}.
    expected: "{{ tagged_mwh }} MWh"
    actual: "{{ reserved_mwh }} MWh"

  - id: spot-in.scheduled-in-time
    title: SPOT_IN is put on a tag before its release time
    source: {document: practices, section: "1.5.3.1"}
    also: ["1.6", "1.10.2"]
    force: may
    for_each: spot_in_request
    yields_to: [spot-in.unused-released]
    when: status = 'CONFIRMED'
    deadline:
      due: release_time(time_queued, 'AUTOMATIC_RELEASE', reserved_when(time_queued, start_time))
      met_at: first_tagged_at
    reading: >-
      A late tag only puts the service at risk, so it is a review. The time runs from queuing, as in the table; service
      queued after 23:00 on the day before has the same-day time.
    readings:
      - text: the day before's deadline lapses at 23:00 for every reservation
        let: {due: "release_time_cut_short(time_queued, 'AUTOMATIC_RELEASE', start_time)"}
    rests_on:
      - {rows: tags, when: not month_has_tags, party: customer_code, at: start_time, gap_if: not month_has_tags, then: not_judged}
    unjudged_if: [{when: first_tagged_at is null and tagged_mwh > 0, for_want_of: tags.submitted_at}]
    message: >-
      SPOT_IN reservation {{ assignment_ref }} was queued {{ time_queued }} and was to be on a tag by {{ due }}.
      {% if met_at %}Its first tag was submitted {{ met_at }}.{% else %}It is on none.{% endif %}
    expected: "by {{ due }}"
    actual: "{{ met_at or 'no tag' }}"

  - id: spot-in.not-released-early
    title: PJM does not annul SPOT_IN unasked before its release time, or once it is on a tag
    source: {document: practices, section: "1.10.2"}
    also: ["1.5.3.1"]
    party: provider
    force: may
    for_each: spot_in_request
    optional: [first_tagged_at, release_requested_at]
    let:
      release_at: release_time(time_queued, 'AUTOMATIC_RELEASE', reserved_when(time_queued, start_time))
      tagged: coalesce(first_tagged_at <= release_at, false)
    when: (status = 'ANNULLED' or (status = 'RETRACTED' and confirmed_at is not null)) and release_requested_at is null
    require: ended_at >= release_at and not tagged
    unjudged_if: [{when: ended_at is null, for_want_of: request_history}]
    reading: >-
      PJM has other grounds for annulment (section 1.20), so this is a review. Retracting confirmed SPOT_IN counts as
      annulling it.
    readings:
      - text: the two hours run from confirmation
        let: {release_at: "release_time_from_confirmation(time_queued, confirmed_at, start_time)"}
    message: >-
      SPOT_IN reservation {{ assignment_ref }} was {{ status | words }} {{ ended_at }} with no request to release it on
      record. Its release time was {{ release_at }}{% if tagged %}, and it had been on a tag since {{ first_tagged_at }}{% endif %}.
    expected: "{{ 'no annulment' if tagged else 'no annulment before the release time' }}"
    actual: "{{ ended_at }}"

  - id: spot-in.not-reduced-early
    title: PJM does not reduce SPOT_IN unasked before its release time
    source: {document: practices, section: "1.10.2"}
    also: ["1.5.3.1", "1.6"]
    party: provider
    for_each: spot_in_request
    optional: [release_requested_at, capacity_requested]
    let:
      release_at: release_time(time_queued, 'AUTOMATIC_RELEASE', reserved_when(time_queued, start_time))
    when: >-
      (reduced_at is not null or reduction_unseen(status, mw, capacity_requested, history_is_whole, first_granted_mw))
      and (release_requested_at <= reduced_at) is not true
    require: reduced_at >= release_at
    reading: MW lost to a recorded preemption, or given back at the customer's request, were not released by PJM.
    readings:
      - text: the two hours run from confirmation
        let: {release_at: "release_time_from_confirmation(time_queued, confirmed_at, start_time)"}
      - text: the day before's deadline lapses at 23:00 for every reservation
        let: {release_at: "release_time_cut_short(time_queued, 'AUTOMATIC_RELEASE', start_time)"}
    rests_on: [{rows: preemptions, at: reduced_at}, requests.release_requested_at]
    unjudged_if: [{when: reduced_at is null, for_want_of: request_history}]
    message: >-
      PJM reduced SPOT_IN reservation {{ assignment_ref }} on {{ reduced_at }}, with no preemption or request to release it
      on record. Its customer had until {{ release_at }} to schedule it.
    expected: "no reduction before {{ release_at }}"
    actual: "{{ reduced_at }}"

  - id: spot-in.scheduled-part-kept
    title: PJM leaves the part of a SPOT_IN reservation that was scheduled in time
    source: {document: practices, section: "1.10.2"}
    also: ["1.5.3.1"]
    party: provider
    for_each: spot_in_request
    optional: [release_requested_at, capacity_requested]
    let:
      release_at: release_time(time_queued, 'AUTOMATIC_RELEASE', reserved_when(time_queued, start_time))
      scheduled_mwh: mwh_tagged_by(tag_blocks, earlier(release_at, last_reduced_at))
    when: >-
      (reduced_at is not null or reduction_unseen(status, mw, capacity_requested, history_is_whole, first_granted_mw))
      and (release_requested_at <= last_reduced_at) is not true
    require: kept_mwh >= scheduled_mwh
    reading: >-
      Only tags submitted by the release time, and before the reduction, protect the service. MWh are compared, so a tag
      may slide.
    readings:
      - text: the day before's deadline lapses at 23:00 for every reservation
        let: {release_at: "release_time_cut_short(time_queued, 'AUTOMATIC_RELEASE', start_time)"}
    review_if:
      - when: len(list_filter(tag_blocks, b -> b.estimated)) > 0
        because: a tag rests on several reservations, and gives no transmission_mw for this one
    rests_on:
      - {rows: preemptions, at: last_reduced_at}
      - requests.release_requested_at
      - column: tags.submitted_at
        when: >-
          is_midnight(first_tagged_at) is true and kept_mwh >= mwh_tagged_by(
            tag_blocks, deadline(earlier(release_at, last_reduced_at), 'start of day') - interval 1 second)
    unjudged_if: [{when: reduced_at is null, for_want_of: request_history}]
    message: >-
      PJM reduced SPOT_IN reservation {{ assignment_ref }} to {{ kept_mwh }} MWh on {{ last_reduced_at }}, though
      {{ scheduled_mwh }} MWh had been put on approved tags in time. Only the unused part is taken back.
    expected: "at least {{ scheduled_mwh }} MWh"
    actual: "{{ kept_mwh }} MWh"

  - id: spot-in.manual-release
    title: A request to release SPOT_IN reaches PJM by the release deadline
    source: {document: practices, section: "1.10.1"}
    also: ["1.6"]
    for_each: spot_in_request
    let:
      closes: release_time(time_queued, 'MANUAL_RELEASE', reserved_when(time_queued, start_time))
    when: release_requested_at is not null
    rests_on:
      - column: requests.time_queued
        when: is_midnight(time_queued)
        could_be:
          - time_queued: nearest_in_day(time_queued, release_requested_at)
          - time_queued: nearest_in_day(time_queued, deadline(start_time, day_before_release_ends))
    require: release_requested_at <= closes
    readings:
      - text: the day before's deadline lapses at 23:00 for every reservation
        let: {closes: "release_time_cut_short(time_queued, 'MANUAL_RELEASE', start_time)"}
    message: >-
      The request to release SPOT_IN reservation {{ assignment_ref }}, queued {{ time_queued }}, reached PJM
      {{ release_requested_at }}. It was due by {{ closes }}.
    expected: "by {{ closes }}"
    actual: "{{ release_requested_at }}"

  - id: reservation.used
    title: Reserved service is put to use
    source: {document: practices, section: "1.10"}
    kind: screen
    for_each: reservation_use
    when: reserved_mwh >= least_mwh_screened
    require: used_mwh * 100 >= reserved_mwh * least_share_used
    reading: The market monitor watches for this, but it is not forbidden. Only days that the tags cover are measured.
    message: >-
      {{ customer_code or 'Its customer' }} scheduled, redirected or resold {{ used_mwh }} MWh of the {{ reserved_mwh }} MWh that
      reservation {{ assignment_ref }} held on the days that the tags cover.
    expected: "at least {{ least_share_used }}%"
    actual: "{{ used_mwh }} of {{ reserved_mwh }} MWh"

unchecked:
  - source: {document: practices, section: "1.10.1"}
    clause: A participant that no longer expects to use SPOT_IN should release it.
    reason: It turns on what the participant expected. The deadline for the release, and unused SPOT_IN, are checked.
