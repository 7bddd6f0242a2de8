version: 1
reasons:
  - name: prices_may_mix_feeds
    when: may_mix_feeds
    because: the rows may be of different feeds or hours, which their files do not tell apart
  - name: price_feed_in_doubt
    when: could_be is not null and (could_be <> 'RT_FIVE_MINUTE' or not on_grid(interval_start, 60))
    because: the price's file does not show for certain which feed or hour it is of
  - name: constraint_market_in_doubt
    when: constraints_in_doubt
    because: a marginal value file does not show for certain which market or hour it is of

rules:
  - id: price.sum-of-components
    title: A price is the sum of its energy, congestion and loss components
    source: {document: schedule-1, section: "2.5"}
    party: provider
    for_each: price
    reading: >-
      It holds for day-ahead prices too. A row that would add up with the energy price of the other nodes has a wrong
      energy price, not a wrong total, and is left to price.one-energy-price.
    let:
      tolerance: 4 * price_rounding  # four columns, each rounded
      components: energy_price + congestion_price + loss_price
      adds_up: abs(total_lmp - components) <= tolerance
      common_price_adds_up: abs(total_lmp - common_energy_price - congestion_price - loss_price) <= tolerance
    when: >-
      feed <> 'RT_UNVERIFIED'
      and (not adds_up and common_price_adds_up and abs(energy_price - common_energy_price) > tolerance) is not true
    require: adds_up
    rests_on: []
    message: >-
      Node {{ pnode_id }} is priced at {{ total_lmp | price }} for {{ interval_start }}, but energy
      {{ energy_price }}, congestion {{ congestion_price }} and loss {{ loss_price }} add up to {{ components | price }}.
    expected: "{{ components | price }}, within {{ tolerance }}"
    actual: "{{ total_lmp | price }}"

  - id: price.one-energy-price
    title: All nodes have the same energy price in an interval
    source: {document: schedule-1, section: "2.5"}
    party: provider
    for_each: price
    reading: The price that most nodes give is taken as the true one, and only the others are blamed.
    let:
      # A price found by subtraction carries the rounding of three columns, on each of the two nodes compared.
      tolerance: case when energy_derived then 6 else 1 end * price_rounding
      tied: nodes_at_rival_price = nodes_at_common_price
      other_price: case when tied and energy_price = common_energy_price then rival_energy_price else common_energy_price end
    when: energy_price is not null and nodes_with_energy > 1
    require: abs(energy_price - other_price) <= tolerance
    rests_on: []  # the rows at hand disagree, whichever is wrong
    review_if:
      - {when: tied, because: "no price has more nodes than another, so it cannot be told which is wrong"}
      - prices_may_mix_feeds
    message: >-
      Node {{ pnode_id }} has an energy price of {{ energy_price | price }} for {{ interval_start }}, where
      {{ nodes_at_common_price }} of {{ nodes_with_energy }} nodes have {{ other_price | price }}.
    expected: "{{ other_price | price }}"
    actual: "{{ energy_price | price }}"

  - id: price.one-posting
    title: A node has one current price in an interval
    source: {document: schedule-1, section: "2.5"}
    party: provider
    for_each: price_posting
    require: spread <= price_rounding
    review_if:
      - {when: versions > 1, because: "the rows are different versions, so one download may be out of date"}
      - prices_may_mix_feeds
    rests_on:
      - {column: lmps.version_nbr, when: files > 1 and unversioned, at: interval_start}
    message: >-
      Node {{ pnode_id }} has {{ postings }} current prices for {{ interval_start }}, which differ by up to
      {{ spread | price }}: {{ places }}.
    expected: one price
    actual: "totals of {{ totals }} $/MWh"

  - id: price.interval-grid
    title: Intervals start on the five-minute grid, and hourly ones on the hour
    source: {document: schedule-1, section: "2.5"}
    party: provider
    for_each: price_interval
    require: on_grid(interval_start, feed_minutes)
    review_if:
      - when: feed_could_be is not null and on_grid(interval_start, 5) and adjoins_five_minutes
        because: the file was read as hourly, and these may be five-minute prices
    message: >-
      An interval of the {{ feed }} feed starts at {{ interval_start }}, off its {{ feed_minutes }}-minute grid
      ({{ nodes }} row{{ 's' if nodes > 1 else '' }}).
    expected: "a multiple of {{ feed_minutes }} minutes past the hour"
    actual: "{{ interval_start }}"

  - id: price.every-interval
    title: There is a price for every interval
    source: {document: schedule-1, section: "2.5"}
    party: provider
    force: may
    for_each: price_gap
    reading: >-
      A gap is far more often in the download than in PJM's prices, so it is one review, however long. The time
      between two separate downloads is no gap.
    let:
      far_apart: between_files and intervals_absent * feed_minutes > longest_gap_between_files * 1440
      lacking: coalesce(intervals_asked_for, case when far_apart then 0 else intervals_absent end)
    require: lacking = 0
    message: >-
      The {{ feed }} feed has no price from {{ gap_start }} to {{ gap_end }} for
      {{ nodes ~ ' nodes, the first being' if nodes > 1 else 'node' }} {{ pnode_id }}. Check the download.
    expected: a price for every interval
    actual: "{{ lacking }} absent"

  - id: price.hourly-mean
    title: An hourly real-time price is the mean of its five-minute prices
    source: {document: schedule-1, section: "2.5"}
    party: provider
    for_each: hourly_price
    optional: [energy_price, congestion_price, loss_price]
    let:
      tolerance: 2 * price_rounding  # the hourly price, and the prices in the mean
      component_difference: >-
        greatest(abs(energy_price - mean_energy), abs(congestion_price - mean_congestion), abs(loss_price - mean_loss))
    when: five_minute_prices = 60 / feed_minutes('RT_FIVE_MINUTE')
    require: abs(total_lmp - mean_total) <= tolerance and (component_difference > tolerance) is not true
    rests_on: []
    review_if:
      - price_feed_in_doubt
      - {when: like_first_five_minutes, because: the file that was read as hourly may hold five-minute prices}
      - {when: five_minutes_in_doubt, because: a five-minute price may be of another feed or hour}
    message: >-
      Node {{ pnode_id }} is priced at {{ total_lmp | price }} for the hour from {{ interval_start }}; its
      five-minute prices average {{ mean_total | price }}.
      {% if component_difference %}Its components are up to {{ component_difference | price }} from their means.{% endif %}
    expected: "{{ mean_total | price }} (energy {{ mean_energy }}, congestion {{ mean_congestion }}, loss {{ mean_loss }})"
    actual: "{{ total_lmp | price }} (energy {{ energy_price }}, congestion {{ congestion_price }}, loss {{ loss_price }})"

  - id: price.energy-cap
    title: The energy price is within its cap
    source: {document: schedule-1, section: "2.5"}
    party: provider
    for_each: price_interval
    when: feed <> 'RT_UNVERIFIED' and nodes_with_energy > 0
    require: common_energy_price <= energy_price_cap + price_rounding
    rests_on: []
    message: >-
      The energy price for {{ interval_start }} is {{ common_energy_price | price }}, above the cap of
      {{ energy_price_cap | price }}.
    expected: "at most {{ energy_price_cap | price }}"
    actual: "{{ common_energy_price | price }}"

  - id: price.congestion-bound
    title: A congestion price is no larger than the interval's marginal values together
    source: {document: schedule-1, section: "2.5"}
    also: ["5.6.1"]
    party: provider
    for_each: _constrained_price
    reading: >-
      No node moves more than one MW on a constraint for each MW that it takes. The marginal value file is taken to
      hold all the constraints of the days that it covers.
    let:
      rounding: (binding_constraints + 1) * price_rounding
    when: constraints_covered and binding_constraints > 0
    require: abs(congestion_price) <= shadow_price_sum + rounding
    rests_on:
      - {rows: marginal_values, when: not constraints_recorded, at: interval_start}
    unjudged_if:  # congestion.same-hours reports the shift
      - {when: shifted_by is not null and (abs(congestion_price) > moved_bound) is not true, for_want_of: marginal_values}
    review_if:
      - price_feed_in_doubt
      - constraint_market_in_doubt
      - when: could_be is not null and abs(congestion_price) <= opening_shadow_price_sum + rounding
        because: the file was read as hourly, and this would be a lawful five-minute price
      - {when: not constraints_complete, because: the marginal value file could not be read in full}
      - {when: feed = 'RT_UNVERIFIED', because: the price is not yet verified}
    message: >-
      Node {{ pnode_id }} has a congestion price of {{ congestion_price | price }} for {{ interval_start }}, but the
      interval's marginal values come to only {{ shadow_price_sum | price }}.
    expected: "at most {{ shadow_price_sum | price }} either way"
    actual: "{{ congestion_price | price }}"

  - id: price.congestion-needs-constraint
    title: There is no congestion price where no constraint binds
    source: {document: schedule-1, section: "2.5"}
    also: ["5.6.1"]
    party: provider
    for_each: _constrained_price
    reading: The marginal value file is taken to hold all the constraints of the days that it covers.
    when: constraints_covered and binding_constraints = 0
    require: abs(congestion_price) <= price_rounding
    rests_on:
      - {rows: marginal_values, when: not constraints_recorded, at: interval_start}
    unjudged_if:  # congestion.same-hours reports the shift
      - {when: shifted_by is not null and (abs(congestion_price) > moved_bound) is not true, for_want_of: marginal_values}
    review_if:
      - price_feed_in_doubt
      - constraint_market_in_doubt
      - {when: not constraints_complete, because: the marginal value file could not be read in full}
      - {when: feed = 'RT_UNVERIFIED', because: the price is not yet verified}
    message: >-
      Node {{ pnode_id }} has a congestion price of {{ congestion_price | price }} for {{ interval_start }}, when no
      constraint is posted as binding.
    expected: $0.00/MWh
    actual: "{{ congestion_price | price }}"

unchecked:
  - source: {document: schedule-1, section: "2.5"}
    clause: Operating conditions come from the State Estimator's model of the grid, and from the dispatchers.
    reason: This describes PJM's internal systems. Their result can be supplied as a case, but not how it was reached.
