version: 1
rules:
  - id: day-ahead-bid.known-type
    title: A bid that is not for CTS is a fixed or a dispatchable day-ahead bid
    source: {document: practices, section: "2.2.13"}
    for_each: submitted_bid
    when: not turned_down and bid_type <> 'CTS'
    require: day_ahead
    review_if:
      - {when: "true", because: the file may spell the type in a way of its own}
    message: Bid {{ bid_id }} has the type {{ bid_type }}, so no other rule has judged it.
    expected: DA_FIXED, DA_DISPATCHABLE or CTS
    actual: "{{ bid_type }}"

  - id: day-ahead-bid.names-reservation
    title: A day-ahead bid has a transmission service reservation attached
    source: {document: practices, section: "2.2.13"}
    also: ["2.3.2"]
    for_each: submitted_bid
    when: day_ahead and not turned_down
    require: unreserved_from is null
    review_if: [blank_cell]
    rests_on: []
    message: Day-ahead bid {{ bid_id }} names no transmission service reservation from {{ unreserved_from }}.
    expected: a confirmed reservation
    actual: none

  - id: day-ahead-bid.reservation-confirmed
    title: A day-ahead bid's reservation is CONFIRMED
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_bid
    reading: It is judged as at the bid's submission, where request_history shows that.
    when: day_ahead and not turned_down and assignment_ref is not null
    let:
      lapse: >-
        clearest_lapse(list_filter(reservations, lambda r: r['found'] and (coalesce(r['confirmed'], r['queued']) > r['named']
          or (r['status'] <> 'CONFIRMED' and (r['confirmed'] is null or (r['ended'] > r['named']) is not true)))))
      ref: lapse['ref']
      state: lapse['status']
      confirmed: lapse['confirmed']
      since: coalesce(confirmed, lapse['queued'])
      proved: (submitted_at < lapse['queued'] or lapse['ended_by'] <= submitted_at) is true
    require: ref is null
    optional: [submitted_at]
    review_if:
      - when: maybe_lost_since(lapse)
        because: the reservation may have been lost after the bid was submitted
    rests_on:
      - rows: request_history
        when: state in ('CONFIRMED', 'ANNULLED', 'DISPLACED', 'SUPERSEDED') and not proved
        gap_if: not lapse['whole_history'] or (state <> 'CONFIRMED' and lapse['ended'] is null)
      - column: bids.submitted_at
        when: within_day_of(lapse['named'], since)
    unjudged_if:
      - {when: not reservation_found, for_want_of: requests}
    message: >-
      Day-ahead bid {{ bid_id }} uses reservation {{ ref }}, which {% if state == 'CONFIRMED' %}was not
      {{ 'confirmed' if confirmed else 'queued' }} until {{ since }}. The bid was submitted {{ submitted_at }}.{% else %}is
      {{ state }}.{% endif %}
    expected: CONFIRMED when the bid is submitted
    actual: "{% if state == 'CONFIRMED' %}{{ 'confirmed' if confirmed else 'queued' }} {{ since }}{% else %}{{ state }}{% endif %}"

  - id: day-ahead-bid.willing-to-pay-congestion
    title: A day-ahead bid's reservation is willing to pay congestion
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_bid
    also: ["1.5.3"]
    needs: [requests.ts_subclass]
    reading: >-
      Firm products have no NPC form and always pay congestion, so they count as WPC. So does SPOT_IN, which section 1.5.3
      lets set the day-ahead price.
    when: day_ahead and not turned_down and assignment_ref is not null
    let:
      others: >-
        list_filter(reservations, lambda r: r['found'] and (
          r['product'] in ('FIRM', 'NETWORK_DESIGNATED', 'NETWORK_LOAD', 'SPOT_IN') or r['subclass'] like '%WPC') is not true)
      other: >-
        coalesce(list_filter(others, lambda r: r['subclass'] like '%NPC')[1], others[1])
      ref: other['ref']
      subclass: coalesce(other['subclass'], 'blank')
    require: ref is null
    review_if:
      - {when: "subclass not like '%NPC'", because: the product is listed as neither WPC nor NPC}
    unjudged_if:
      - {when: not reservation_found, for_want_of: requests}
    rests_on: []
    message: >-
      Day-ahead bid {{ bid_id }} uses reservation {{ ref }}, whose subclass is {{ subclass }}. It needs
      service that is willing to pay congestion.
    expected: WPC
    actual: "{{ subclass }}"

  - id: day-ahead-bid.within-reservation
    title: A day-ahead bid lies within the hours of its reservation
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_bid
    yields_to: [day-ahead-bid.reservation-confirmed, day-ahead-bid.stops-after-start]
    reading: On-peak and off-peak service has no capacity in the other hours. Sliding is for schedules, and not for bids.
    when: day_ahead and not turned_down and assignment_ref is not null
    let:
      exceeded: >-
        list_filter(reservations, lambda r: r['found'] and r['hours_outside'] > 0)[1]
      ref: exceeded['ref']
      hours: exceeded['hours_outside']
      block: exceeded['outside_from']
    require: ref is null
    unjudged_if:
      - {when: not reservation_found, for_want_of: requests}
    rests_on:
      - {rows: requests, party: "exceeded['owner']", at: "missing_block_at(block, start_time)"}
    message: >-
      Reservation {{ ref }} has no capacity for {{ hours }} of the hours of day-ahead bid {{ bid_id }},
      first in the block from {{ block }}.
    expected: 0 hours outside the reservation
    actual: "{{ hours }} hours"

  - id: day-ahead-bid.reservation-has-capacity
    title: A day-ahead bid's reservation has at least 1 MW throughout
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_bid
    needs: [requests.capacity_granted|requests.capacity_requested]
    yields_to: [day-ahead-bid.reservation-confirmed, day-ahead-bid.stops-after-start, day-ahead-bid.within-reservation]
    reading: The MW are those held when the bid was submitted. What becomes of them later makes no difference.
    when: day_ahead and not turned_down and assignment_ref is not null
    let:
      needed: day_ahead_least_capacity
      lacking: >-
        coalesce(list_filter(reservations, lambda r: r['least_mw'] < needed)[1],
          list_filter(reservations, lambda r: r['least_kept_mw'] < needed)[1])
      ref: lacking['ref']
      passed_on: lacking['least_mw'] >= needed
      left_mw: if(passed_on, lacking['least_kept_mw'], lacking['least_mw'])
    require: ref is null
    review_if:
      - {when: passed_on, because: "its MW were resold or transferred, and the section does not say that those are taken off"}
    unjudged_if:
      - {when: not reservation_found, for_want_of: requests}
    rests_on: []
    message: Reservation {{ ref }} falls to {{ left_mw }} MW during day-ahead bid {{ bid_id }}.
    expected: "at least {{ day_ahead_least_capacity }} MW"
    actual: "{{ left_mw }} MW"

  - id: day-ahead-bid.pricing-points-match-direction
    title: A day-ahead bid's pricing points match the direction of its path
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.13"]
    for_each: submitted_bid
    needs: [bids.import_pricing_point, bids.export_pricing_point]
    when: day_ahead and not turned_down and direction is not null
    require: >-
      (import_pricing_point is not null) = (direction in ('IMPORT', 'WHEEL'))
      and (export_pricing_point is not null) = (direction in ('EXPORT', 'WHEEL'))
    rests_on: []
    message: >-
      Day-ahead bid {{ bid_id }} runs {{ path_por }} to {{ path_pod }}, with {{ import_pricing_point or 'nothing' }} as its
      import pricing point and {{ export_pricing_point or 'nothing' }} as its export pricing point.
    expected: "{{ 'both points' if direction == 'WHEEL' else 'an ' ~ (direction | words) ~ ' point alone' }}"
    actual: "import {{ import_pricing_point or 'none' }}, export {{ export_pricing_point or 'none' }}"

  - id: day-ahead-bid.pricing-points-valid
    title: A day-ahead bid's pricing points are valid throughout
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_bid
    optional: [import_pricing_point, export_pricing_point]
    when: day_ahead and not turned_down and coalesce(import_pricing_point, export_pricing_point) is not null
    let:
      in_life: >-
        points_first_day <= cast(start_time as date) and cast(stop_time - interval 1 second as date) <= points_last_day
    require: points_listed and in_life
    rests_on:
      - {rows: pnodes, when: in_life, gap_if: "true"}
    message: >-
      Day-ahead bid {{ bid_id }} runs from {{ start_time }} to {{ stop_time }}, and not all of its pricing points are listed
      as interfaces for all that time.
    expected: pricing points that are valid throughout
    actual: "import {{ import_pricing_point or 'none' }}, export {{ export_pricing_point or 'none' }}"

  - id: day-ahead-bid.dispatchable-priced
    title: Every interval of a dispatchable day-ahead bid has a price
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.13"]
    for_each: submitted_bid
    when: bid_type = 'DA_DISPATCHABLE' and not turned_down
    require: unpriced_from is null
    rests_on: []
    message: Dispatchable day-ahead bid {{ bid_id }} has no price for the block from {{ unpriced_from }}.
    expected: a price for every block
    actual: "none from {{ unpriced_from }}"

  - id: day-ahead-bid.stops-after-start
    title: Each block of a day-ahead bid stops after it starts
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_bid
    when: day_ahead and not turned_down
    require: shortest_block_minutes > 0
    rests_on: []
    message: Day-ahead bid {{ bid_id }} has a block that does not stop after it starts.
    expected: more than 0 minutes
    actual: "{{ shortest_block_minutes }} minutes"

  - id: day-ahead-bid.starts-in-future
    title: A day-ahead bid lies in the future when it is submitted
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.2"]
    for_each: submitted_bid
    when: day_ahead and not turned_down and block_submitted_at is not null
    require: block_submitted_at < block_start
    rests_on: []
    message: Day-ahead bid {{ bid_id }} was submitted {{ block_submitted_at }}, for a block that had started {{ block_start }}.
    expected: "before {{ block_start }}"
    actual: "{{ block_submitted_at }}"

  - id: day-ahead-bid.quarter-hour-changes
    title: A day-ahead bid's MW changes only on a quarter hour
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_bid
    yields_to: [day-ahead-bid.stops-after-start]
    when: day_ahead and not turned_down
    require: off_grid_at is null
    rests_on: []
    message: The MW of day-ahead bid {{ bid_id }} changes {{ off_grid_at }}, between scheduling intervals.
    expected: "a multiple of {{ scheduling_interval }} minutes past the hour"
    actual: "{{ off_grid_at | clock }}"

  - id: day-ahead-bid.path-valid
    title: A day-ahead bid's path is valid throughout
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_bid
    when: day_ahead and not turned_down and path_por is not null and path_pod is not null
    require: path_valid_from is not null and path_valid_from <= start_time and stop_time <= path_valid_until
    rests_on:
      - {rows: posted_paths, gap_if: path_valid_from is null}
    message: >-
      Day-ahead bid {{ bid_id }} uses the path {{ path_por }} to {{ path_pod }} from {{ start_time }} to {{ stop_time }}.
      The path is not listed as valid for all that time.
    expected: a path that is valid throughout
    actual: "{{ path_por }} to {{ path_pod }}"
