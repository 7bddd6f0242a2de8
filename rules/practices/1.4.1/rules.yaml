version: 1
functions:
  - name: can_stand
    about: Whether a Defender with these MW in its lowest and highest hours keeps something, and meets its minimum.
    arguments: [lowest, highest, minimum]
    sql: highest > 0 and greatest(lowest, 0) >= minimum

reasons:
  - name: holding_unknown
    when: superseded and not can_stand(kept_at_least, peak_at_least, minimum)
    because: the record does not show that it had capacity to keep

rules:
  - id: preemption.services-overlap
    title: A Defender's service overlaps its Challenger's
    source: {document: practices, section: "1.4.1"}
    also: ["1.3"]
    party: provider
    for_each: preemption
    reading: On-peak and off-peak service share no hour.
    require: overlap
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: >-
      {{ defender_ref }} ({{ defender_start }} to {{ defender_stop }}) was preempted by {{ challenger_ref }}
      ({{ challenger_start }} to {{ challenger_stop }}), which could not use its capacity.
    expected: overlapping service
    actual: no overlap

  - id: preemption.same-path
    title: A Defender is on its Challenger's path
    source: {document: practices, section: "1.4.1"}
    party: provider
    force: may
    for_each: preemption
    yields_to: [preemption.services-overlap]
    reading: The section speaks of a posted path, but two paths may share a flowgate.
    require: same_path
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: "{{ defender_ref }} was preempted by {{ challenger_ref }}, which is on another path."
    expected: the same path
    actual: different paths

  - id: preemption.non-firm-challenger
    title: A Challenger of non-firm service is Pre-Confirmed, flat and has not opted out
    source: {document: practices, section: "1.4.1"}
    also: ["1.2.5.1", "1.3.2.1", "1.4.1.1", "1.4.1.2", "1.5.2", "1.5.3"]
    party: provider
    for_each: preemption
    when: not firm
    require: challenger_preconfirmed and challenger_flat and challenger_waived is not true
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: >-
      {{ defender_ref }} was preempted by {{ challenger_ref }}, which {% if challenger_waived %}had opted out of
      preempting{% elif challenger_flat %}is not Pre-Confirmed{% else %}does not ask for one MW value
      throughout{% endif %}.
    expected: a flat, Pre-Confirmed Challenger that has not opted out
    actual: "{{ 'opted out' if challenger_waived else 'not Pre-Confirmed' if challenger_flat else 'a varying profile' }}"

  - id: preemption.non-firm-cut-off
    title: Non-firm service is not preempted after 13:00 on the day before it starts
    source: {document: practices, section: "1.4.1"}
    also: ["1.2.5.1", "1.3.2.1", "1.5.2", "1.5.3"]
    party: provider
    for_each: preemption
    reading: The cut-off is the Defender's. It covers redirects, network service and SPOT_IN, whose sections adopt it.
    let:
      cut_off: deadline(defender_start, preemption_cut_off('NON_FIRM'))
    when: not firm
    require: preempted_at <= cut_off
    unjudged_if: [{when: defender_start is null, for_want_of: requests}]
    message: >-
      {{ defender_ref }}, which starts {{ defender_start }}, was preempted by {{ challenger_ref }} {{ preempted_at }},
      {{ preempted_at - cut_off }} after the cut-off.
    expected: by {{ cut_off }}
    actual: "{{ preempted_at }}"

  - id: preemption.non-firm-status
    title: A non-firm Defender is SUPERSEDED if, and only if, it is left with nothing or under its minimum
    source: {document: practices, section: "1.4.1"}
    also: ["1.4.1.1", "1.4.1.2", "1.4.1.3"]
    party: provider
    for_each: preemption
    needs: [requests.capacity_requested]
    optional: [mw_preempted]
    yields_to: [preemption.services-overlap]
    reading: >-
      A Defender's latest status is judged against its last event; one that was preempted again had been left standing.
      SUPERSEDED is judged only if the MW lost are given.
    let:
      superseded: latest_event and status_now = 'SUPERSEDED'
      may_stand: can_stand(kept_at_most, peak_at_most, minimum)
    when: not firm and (latest_event or preempted_again)
    require: case when superseded then not may_stand else may_stand and not (latest_event and status_now = 'DISPLACED') end
    review_if: [holding_unknown]
    unjudged_if:
      - {when: not both_on_file, for_want_of: requests}
      - {when: superseded and mw_preempted is null, for_want_of: preemptions.mw_preempted}
    rests_on:
      - {column: requests.capacity_minimum, when: superseded}
      - {rows: preemptions, when: superseded, gap_if: "defender_ended_at > deadline(preempted_at, '1 hour after')"}
    message: >-
      Preemption by {{ challenger_ref }} left {{ defender_ref }} with {{ kept_at_most }} MW{% if peak_at_most > kept_at_most
      %} in the Challenger's hours and up to {{ peak_at_most }} MW in others,{% endif %} against a minimum of
      {{ minimum }} MW, and it {% if preempted_again %}was left standing{% else %}is {{ status_now }}{% endif %}.
    expected: "{{ status_before or 'its former status' if may_stand else 'SUPERSEDED' }}"
    actual: "{{ 'left standing' if preempted_again else status_now }}"

  - id: preemption.rofr-honoured
    title: A Defender whose matching profile meets the Challenger is not preempted
    source: {document: practices, section: "1.4.1.3"}
    also: ["1.4.1"]
    party: provider
    for_each: preemption
    needs: [preemptions.mw_preempted]
    yields_to: [preemption.services-overlap]
    reading: >-
      Only a confirmed hourly non-firm reservation has the right, against a longer hourly non-firm request. The hours added
      adjoin its own and lie within the Challenger's. It is safe whether the match then succeeds or finds no capacity.
    when: long_enough(first_refusal_right, longer_by)
    require: matching_hours < longer_by
    rests_on:
      - matching_profiles
      - matching_profiles.submitted_at
      - preemptions.defender_status
      - requests.request_type
      - requests.ts_subclass
    unjudged_if: [{when: not both_on_file, for_want_of: requests}]
    message: >-
      {{ defender_ref }} lost {{ mw_preempted }} MW to {{ challenger_ref }}, which is {{ longer_by }} h longer. Its
      matching profile offered {{ matching_hours }} h more at that capacity, so it should have kept its service.
    expected: no preemption
    actual: "{{ mw_preempted }} MW preempted"

  - id: preemption.ends-at-blocked-match
    title: Where a match fails for lack of capacity, no higher-ranked Defender is preempted
    source: {document: practices, section: "1.4.1.3"}
    party: provider
    force: may
    for_each: preemption
    needs: [atc, matching_profiles]
    yields_to: [preemption.rofr-honoured]
    reading: The ranking is unconfirmed, so a departure is a review.
    when: match_blocked
    require: rofr_outcome is distinct from 'SHIELDED'
    message: >-
      {{ defender_ref }} was preempted by {{ challenger_ref }}, though the event should have ended when a lower-ranked
      Defender's match found no capacity.
    expected: no preemption
    actual: preempted

  - id: preemption.no-more-than-needed
    title: A Defender loses no more than its Challenger needs, once any excess is restored
    source: {document: practices, section: "1.4.1"}
    also: ["1.3"]
    party: provider
    for_each: preemption
    needs: [requests.capacity_requested]
    yields_to: [preemption.services-overlap, preemption.rofr-honoured, preemption.ends-at-blocked-match]
    reading: >-
      The MW preempted are those lost after restoration. With no ATC on file, none is assumed. A Defender left under its
      minimum loses all that it held. If the Challenger cannot get its own minimum, no one is preempted.
    let:
      due: greatest(replay_mw, mw_needed)
    require: mw_preempted <= due or (mw_needed > 0 and least_held - mw_needed < minimum)
    review_if:
      - when: (mw_left_after < grant_step) is true and mw_preempted <= challenger_mw
        because: the next posting shows that the ATC had gone, perhaps to requests that are not on file
      - {when: not restorable, because: it opted out of having excess capacity restored}
      - {when: match_blocked, because: lower-ranked Defenders are preempted even where a blocked match ends the event}
    unjudged_if:
      - {when: not both_on_file, for_want_of: requests}
      - {when: mw_preempted is null, for_want_of: preemptions.mw_preempted}
    rests_on:
      - {rows: requests, from: rivals_from(challenger_start), until: challenger_stop, across: [status]}
      - {rows: requests, when: posted_at is not null, by: time_queued, from: posted_at, until: defender_queued}
      - {rows: atc, when: posted_at is not null}
      - {column: atc.time_of_last_update, when: posted_at is not null}
      - restoration_settings
      - {rows: matching_profiles, when: hourly_contest}
      - requests.capacity_minimum
    message: >-
      {{ defender_ref }} lost {{ mw_preempted }} MW to {{ challenger_ref }}, which needed {{ due }} MW of it beyond the
      ATC and what other Defenders lost.
    expected: at most {{ due }} MW
    actual: "{{ mw_preempted }} MW"

  - id: preemption.lowest-rank-first
    title: The lowest-ranked Defender is preempted first
    source: {document: practices, section: "1.4.1"}
    also: ["1.3"]
    party: provider
    force: may
    for_each: preemption
    needs: [requests.time_queued, requests.capacity_requested]
    yields_to: [preemption.rofr-honoured, preemption.ends-at-blocked-match, preemption.no-more-than-needed]
    reading: NAESB's ranking is not at hand. The one used, defender_ranking, is unconfirmed, so a departure is a review.
    when: challenger_kind <> 'LONG_FIRM'
    require: len(passed_over) = 0 or mw_preempted <= replay_mw
    unjudged_if:
      - {when: not both_on_file, for_want_of: requests}
      - {when: mw_preempted is null, for_want_of: preemptions.mw_preempted}
    message: >-
      {{ defender_ref }} lost {{ mw_preempted }} MW to {{ challenger_ref }} ahead of {{ passed_over | join(', ') }}, of
      lower rank. Taken in order, it would have lost {{ replay_mw }} MW.
    expected: "{{ replay_mw }} MW"
    actual: "{{ mw_preempted }} MW"

  - id: preemption.challenger-prevails
    title: A Challenger gets the capacity that its Defenders would yield
    source: {document: practices, section: "1.4.1"}
    also: ["1.3"]
    party: provider
    for_each: short_challenger
    when: waived is not true
    require: len(defenders) = 0 or granted > replay_mw - grant_step
    review_if:
      - {when: waived is null, because: "it may have opted out of preempting, which the requests do not say"}
      - {when: profiles_unknown, because: "a Defender may have matched it, and no matching profiles were given"}
      - {when: firm_without_astfc, because: "firm service is also limited by ASTFC, which the postings do not give"}
      - perhaps_invalid
      - not_for_lack_of_atc
    rests_on:
      - {rows: requests, from: rivals_from(start_time), until: stop_time, across: [status]}
      - {rows: requests, by: time_queued, from: posted_at, until: time_queued}
      - {rows: atc, from: start_time, until: stop_time}
      - {rows: matching_profiles, when: service_increment = 'HOURLY'}
      - {rows: request_history, gap_if: not history_is_whole}
      - atc.time_of_last_update
      - atc.ts_class
      - atc.service_increment
      - requests.capacity_minimum
      - requests.ts_subclass
    message: >-
      Pre-Confirmed request {{ assignment_ref }} got {{ granted }} of {{ capacity_requested }} MW. Preempting
      {{ defenders | join(', ') }} would have given it {{ replay_mw }} MW.
    expected: "{{ replay_mw }} MW"
    actual: "{{ granted }} MW"

  - id: preemption.profile-in-time
    title: A matching profile is given between the request and the preemption cut-off
    source: {document: practices, section: "1.4.1.3"}
    for_each: matching_profile
    let:
      cut_off: deadline(service_start, preemption_cut_off('NON_FIRM'))
    when: submitted_at is not null
    require: submitted_at <= cut_off and (submitted_at < time_queued) is not true
    rests_on:
      - column: matching_profiles.submitted_at
        when: submitted_at <= cut_off and within_day_of(submitted_at, time_queued)
    message: >-
      A matching profile for {{ assignment_ref }} was given {{ submitted_at }}, outside the time from its request to the
      preemption cut-off.
    expected: from {{ time_queued or 'the request' }} to {{ cut_off }}
    actual: "{{ submitted_at }}"

  - id: preemption.no-displacement
    title: Non-firm service is not displaced by bidding
    source: {document: practices, section: "1.16"}
    party: provider
    for_each: minimum_terms
    reading: A Defender on record is left to preemption.non-firm-status.
    when: ts_class <> 'FIRM' and not preempted
    require: status <> 'DISPLACED'
    rests_on: []
    message: >-
      Non-firm reservation {{ assignment_ref }} is DISPLACED. Displacement ended in 1998, and a preempted reservation is
      set to SUPERSEDED.
    expected: no displacement
    actual: DISPLACED

unchecked:
  - source: {document: practices, section: "1.4.1"}
    clause: The preemption process follows NAESB WEQ-001-25, as do the ways of opting out of it.
    reason: The standard is not at hand. What the Practices themselves say of the process is checked.
  - source: {document: practices, section: "1.4.1.2"}
    also: ["1.4.1.3"]
    clause: A preempted customer adjusts its bids, tags, resales and consolidations, or PJM may correct them.
    reason: >-
      No time is set for it. Use beyond the reduced capacity is reported by the rules on tags, bids and resales, whatever
      the cause.
