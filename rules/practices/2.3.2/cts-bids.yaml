version: 1
rules:
  - id: cts-bid.one-direction
    title: A CTS bid runs in one direction
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    when: bid_type = 'CTS' and not turned_down and directions > 0
    require: directions = 1
    rests_on: []
    message: CTS bid {{ bid_id }} has blocks in {{ directions }} directions.
    expected: 1 direction
    actual: "{{ directions }} directions"

  - id: cts-bid.minimum-duration
    title: A CTS bid spans at least 15 minutes
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    yields_to: [cts-bid.stops-after-start]
    when: bid_type = 'CTS' and not turned_down
    let:
      minutes: minutes_between(start_time, stop_time)
    require: minutes >= cts_shortest_bid
    message: CTS bid {{ bid_id }} spans only {{ minutes }} minutes, from {{ start_time }}.
    expected: "at least {{ cts_shortest_bid }} minutes"
    actual: "{{ minutes }} minutes"

  - id: cts-bid.maximum-duration
    title: A CTS bid spans at most 25 hours
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    when: bid_type = 'CTS' and not turned_down
    let:
      hours: hours_between(start_time, stop_time)
    require: hours <= cts_longest_bid
    message: CTS bid {{ bid_id }} spans {{ hours }} hours, from {{ start_time }} to {{ stop_time }}.
    expected: "at most {{ cts_longest_bid }} hours"
    actual: "{{ hours }} hours"

  - id: cts-bid.whole-mw
    title: A CTS bid's MW values are whole and not negative
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    when: bid_type = 'CTS' and not turned_down
    require: lowest_mw >= 0 and fractional_mw is null
    rests_on: []
    message: CTS bid {{ bid_id }} has a value of {{ fractional_mw or lowest_mw }} MW.
    expected: whole MW, 0 or more
    actual: "{{ fractional_mw or lowest_mw }} MW"

  - id: cts-bid.pair-in-every-interval
    title: Every interval of a CTS bid has a MW and price pair
    source: {document: practices, section: "2.3.2"}
    also: ["2.3.1"]
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    yields_to: [cts-bid.stops-after-start]
    when: bid_type = 'CTS' and not turned_down
    require: pairless_from is null
    readings:
      - text: a gap between two blocks is an interval of the bid
        require: pairless_from is null and gap_from is null
    rests_on: []
    message: CTS bid {{ bid_id }} has no MW and price pair from {{ pairless_from or gap_from }}.
    expected: at least 1 pair
    actual: "none from {{ pairless_from or gap_from }}"

  - id: cts-bid.most-pairs
    title: An interval of a CTS bid has at most 10 pairs
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    when: bid_type = 'CTS' and not turned_down
    require: most_pairs <= cts_most_pairs
    rests_on: []
    message: CTS bid {{ bid_id }} has {{ most_pairs }} MW and price pairs in one interval.
    expected: "at most {{ cts_most_pairs }} pairs"
    actual: "{{ most_pairs }} pairs"

  - id: cts-bid.lowest-price
    title: A CTS bid's prices are at least one cent
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    yields_to: [cts-bid.pair-in-every-interval]
    when: bid_type = 'CTS' and not turned_down
    require: lowest_price >= cts_lowest_price
    rests_on: []
    message: CTS bid {{ bid_id }} has a price of {{ lowest_price | price }}.
    expected: "at least {{ cts_lowest_price | price }}"
    actual: "{{ lowest_price | price }}"

  - id: cts-bid.pairs-increase
    title: Each pair of a CTS bid raises both the MW and the price
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    reading: The pairs of an interval are taken in order of price, whatever the order of the rows.
    when: bid_type = 'CTS' and not turned_down and least_price_step is not null
    require: least_mw_step > 0 and least_price_step > 0
    rests_on: []
    message: >-
      In the block of CTS bid {{ bid_id }} from {{ least_step_from }}, the pairs do not each raise both the MW and the price.
    expected: MW and price both rising
    actual: "least steps of {{ least_mw_step }} MW and {{ least_price_step | price }}"

  - id: cts-bid.stops-after-start
    title: Each block of a CTS bid stops after it starts
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    when: bid_type = 'CTS' and not turned_down
    require: shortest_block_minutes > 0
    rests_on: []
    message: CTS bid {{ bid_id }} has a block that does not stop after it starts.
    expected: more than 0 minutes
    actual: "{{ shortest_block_minutes }} minutes"

  - id: cts-bid.starts-in-future
    title: A CTS bid lies in the future when it is submitted
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.2"]
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    when: bid_type = 'CTS' and not turned_down and block_submitted_at is not null
    require: block_submitted_at < block_start
    rests_on: []
    message: CTS bid {{ bid_id }} was submitted {{ block_submitted_at }}, for a block that had started {{ block_start }}.
    expected: "before {{ block_start }}"
    actual: "{{ block_submitted_at }}"

  - id: cts-bid.quarter-hour-changes
    title: A CTS bid's MW changes only on a quarter hour
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    yields_to: [cts-bid.stops-after-start, cts-bid.minimum-duration]
    when: bid_type = 'CTS' and not turned_down
    require: off_grid_at is null
    rests_on: []
    message: The MW of CTS bid {{ bid_id }} changes {{ off_grid_at }}, between scheduling intervals.
    expected: "a multiple of {{ scheduling_interval }} minutes past the hour"
    actual: "{{ off_grid_at | clock }}"

  - id: cts-bid.path-valid
    title: A CTS bid's path is valid throughout
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    yields_to: [cts-bid.one-direction, cts-bid.between-pjm-and-miso]
    when: bid_type = 'CTS' and not turned_down and path_por is not null and path_pod is not null
    require: path_valid_from is not null and path_valid_from <= start_time and stop_time <= path_valid_until
    rests_on:
      - {rows: posted_paths, gap_if: path_valid_from is null}
    message: >-
      CTS bid {{ bid_id }} uses the path {{ path_por }} to {{ path_pod }} from {{ start_time }} to {{ stop_time }}.
      The path is not listed as valid for all that time.
    expected: a path that is valid throughout
    actual: "{{ path_por }} to {{ path_pod }}"
