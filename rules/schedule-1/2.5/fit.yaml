version: 1
parameters:
  - name: fit_standard_errors
    about: How many standard errors a congestion price may be from what the node's other intervals predict.
    basis: Above the largest seen on twelve hubs' day-ahead prices of June 2025. Users may change it.
    value: 8

  - name: fit_least_gap
    about: A congestion price this near its prediction passes, however good the fit.
    unit: $/MWh
    basis: A threshold for a screen, which users may change.
    value: 1

  - name: fit_most_prices
    about: The most prices of one feed to which shift factors are fitted. Hubs, zones and interfaces come first.
    basis: A little over one day of five-minute prices for every node. Users with the memory may raise it.
    value: 4000000

  - name: fit_widening_among_nodes
    about: How many times more standard errors are allowed where a node is also held against the other nodes.
    basis: With 8, above the largest seen on twelve hubs' day-ahead prices of 1 to 15 June 2025.
    value: 1.5

facts:
  - name: fit_price
    about: The verified congestion prices of intervals whose constraints were all read, where at least one bound.
    stored: false
    sql: |
      select feed, month, slot, pnode_id, pnode_type, congestion_price
      from lmps join (
        select feed, interval_start, date_trunc('month', interval_start) as month, round(epoch(interval_start) / 60)::integer as slot
        from price_interval
        where constraints_complete and binding_constraints > 0 and shadow_price_sum is not null and feed <> 'RT_UNVERIFIED'
      ) using (feed, interval_start)
      where congestion_price is not null and same_key_rows = 1

  - name: fit_node
    about: The nodes of each feed that could be fitted, with a running count of their prices, aggregates first.
    stored: true
    sql: |
      select feed, pnode_id, min(min(month)) over (partition by feed) as first_month,
        bool_or(aggregate_node(pnode_type)) as is_aggregate, sum(count(*)) over ranking as prices_so_far,
        row_number() over ranking as place, feed_minutes(min(month), feed) = 60 as is_hourly
      from fit_price group by feed, pnode_id window ranking as (partition by feed order by is_aggregate desc, pnode_id)

  - name: _fit_sample
    about: The same, with whether each is in the sample of its feed, and whether it is then taken.
    sql: |
      select *, is_hourly or place <= detector_most_nodes(first_month) as is_sampled,
        is_sampled and prices_so_far <= fit_most_prices(first_month) as is_taken
      from fit_node

  - name: fit_series
    about: A node's congestion prices in one month of one feed. Shift factors are fitted afresh each month.
    sql: |
      select feed, month, pnode_id, place, is_aggregate, is_hourly and place <= detector_most_nodes(month) as is_screened,
        list(slot) as slots, list(congestion_price::double) as prices,
        fit_standard_errors(month)::double as standard_errors, fit_least_gap(month)::double as least_gap,
        fit_widening_among_nodes(month)::double as widening, detector_fewest_hours(month) as fewest_hours,
        offset_standard_errors(month)::double as offset_standard_errors, offset_least_gap(month)::double as offset_least_gap,
        same_fault_intervals(month) * feed_minutes(month, feed) as same_fault_minutes
      from fit_price join (from _fit_sample where is_taken) using (feed, pnode_id)
        anti join (from _screened_hour where repeats) using (feed, slot)
      group by feed, month, pnode_id, place, is_aggregate, is_hourly

  - name: fit_shadow_price
    about: The size of each constraint's marginal value in each interval of each price feed.
    sql: select feed, slot, facility || chr(10) || contingency as constraint_key, sum(size) as size from feed_shadow_price group by all

  - name: _congestion_departure
    about: For each interval, the node whose congestion price is predicted worst.
    python:
      function: checker.pricing.detectors.intervals.measure_fit
      inputs: {series: fit_series, shadow_prices: fit_shadow_price}
      columns: {
        feed: VARCHAR, slot: BIGINT, pnode_id: BIGINT, expected: "DECIMAL(18,4)", standard_error: "DECIMAL(18,4)",
        nodes_fitted: BIGINT, nodes_compared: BIGINT, intervals_off: BIGINT,
        drawing: "STRUCT(series VARCHAR, slot BIGINT, value DOUBLE)[]"
      }

  - name: fit_prediction
    about: The same, as a prediction.
    sql: select * exclude (expected, drawing), expected as predicted_congestion from _congestion_departure

  - name: fitted_interval
    about: An interval whose congestion prices can be predicted from other intervals, at the node predicted worst.
    base: lmps
    needs: [marginal_values.shadow_price, lmps.congestion_price]
    key: [feed, interval_start, pnode_id]
    subject: pnode_id
    occurred_at: interval_start
    fields:
      predicted_congestion: The interval's shadow prices times the shift factors that fit the node's other intervals.
      standard_error: The standard error of that prediction, in $/MWh.
      nodes_fitted: How many nodes were predicted in the interval.
      nodes_compared: How many nodes' misses in the interval went into the prediction; 1 if only its own history did.
      intervals_off: At the worst of a run of intervals in which the node is off, how many there are; 0 at the others.
      shadow_price_sum: The sum of the sizes of the interval's marginal values.
      shift_gain: How many times better the month's prices fit the shadow prices of other hours.
      shifted_by: How many hours later than their marginal values they are stamped. Missing if they are not.
      sum_gap: How far the total is from the sum of its components.
    sql: |
      select *, abs(total_lmp - energy_price - congestion_price - loss_price) as sum_gap
      from lmps join (
        select predicted.* exclude (month), shadow_price_sum, shift_gain, shifted_by
        from (select *, to_timestamp(slot * 60) as interval_start, date_trunc('month', interval_start) as month from fit_prediction) predicted
          join price_interval using (feed, interval_start)
          left join _month_shift using (feed, month) left join _shifted_month using (feed, month)
      ) using (feed, interval_start, pnode_id)

  - name: fitted_feed
    about: A price feed to which shift factors could be fitted.
    base: lmps
    needs: [marginal_values.shadow_price, lmps.congestion_price]
    key: [feed]
    subject: feed
    occurred_at: first_start
    fields:
      first_start: The start of its first interval.
      prices: How many prices could be fitted.
      nodes: At how many nodes.
      nodes_sampled: How many of those are in the sample, which for an hourly feed is all.
      prices_sampled: How many prices these have.
      nodes_taken: How many nodes were taken.
    sql: |
      with firsts as (
        select feed, arg_min(source_id, interval_start) as source_id, arg_min(source_row, interval_start) as source_row,
          min(interval_start) as first_start
        from price_interval group by feed
      )
      select feed, first_month, first_start, source_id, source_row, max(prices_so_far)::bigint as prices, count(*) as nodes,
        count(*) filter (where is_sampled) as nodes_sampled, count(*) filter (where is_taken) as nodes_taken,
        max(prices_so_far) filter (where is_sampled)::bigint as prices_sampled
      from _fit_sample join firsts using (feed) group by 1, 2, 3, 4, 5

rules:
  - id: congestion.fits-shadow-prices
    title: An interval's congestion prices fit its shadow prices as they do in other intervals
    source: {document: schedule-1, section: "2.5"}
    also: ["5.6.1"]
    party: provider
    force: may
    for_each: fitted_interval
    reading: >-
      Shift factors are estimated from the same month's other intervals. An outage changes them, so a gap is only a
      review. A bus, or a node with no others beside it, is examined only where other intervals fix the factors of all
      the constraints. A price that does not add up, or is larger than the marginal values, is left to those rules.
    let:
      widening: case when nodes_compared > 1 then fit_widening_among_nodes else 1 end
      room: greatest(fit_standard_errors * widening * standard_error, fit_least_gap)
      size_gap: abs(congestion_price) - shadow_price_sum
    when: intervals_off > 0 and (sum_gap > fit_least_gap or size_gap > fit_least_gap) is not true
    require: abs(congestion_price - predicted_congestion) <= room
    rests_on: []
    unjudged_if:
      - {when: shifted_by is not null, for_want_of: marginal_values}
    message: >-
      Node {{ pnode_id }} has a congestion price of {{ congestion_price | price }} for {{ interval_start }}. The shadow
      prices, with the shift factors that fit its other intervals, give {{ predicted_congestion | price }}.
      {% if nodes_fitted > 1 %}It fits worst of {{ nodes_fitted }} nodes; others may be off too.{% endif %}
      {% if intervals_off > 1 %}It is the worst of {{ intervals_off }} intervals that are off close together.{% endif %}
    expected: "{{ predicted_congestion | price }}, within {{ room | round(2) }}"
    actual: "{{ congestion_price | price }}"

  - id: congestion.fit-covers-feed
    title: A feed is small enough for shift factors to be fitted at all its nodes
    source: {document: schedule-1, section: "2.5"}
    kind: screen
    party: provider
    for_each: fitted_feed
    reading: Of a five-minute feed with many nodes only a sample is fitted, and the feed is then counted as not judged.
    require: prices_sampled <= fit_most_prices
    unjudged_if:
      - {when: nodes_sampled < nodes and nodes_taken = nodes_sampled, for_want_of: shift_factors}
    message: >-
      Shift factors were fitted at only {{ nodes_taken }} of the {{ nodes }} nodes of the {{ feed }} feed, which has
      {{ prices }} prices. Audit fewer days at a time, or raise fit_most_prices.
    expected: "at most {{ fit_most_prices }} prices"
    actual: "{{ prices }} prices"
