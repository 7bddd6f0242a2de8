version: 1
facts:
  - name: feed_shadow_price
    about: Each marginal value under each price feed of its market, weighted by its share of that feed's interval.
    stored: true
    sql: |
      with feeds as (
        select distinct feed, left(feed, 2) as market,
          feed_minutes(interval_start, feed) as minutes
        from price_interval
      ), binding as (
        select market, interval_start, plain_name(monitored_facility) as facility,
          coalesce(plain_name(contingency_facility), 'ACTUAL') as contingency, max(abs(shadow_price))::double as size,
          feed_minutes(interval_start, market) as own_minutes
        from marginal_values where lower(monitored_facility) is distinct from 'none' group by 1, 2, 3, 4
      )
      select feed, market, interval_start, facility, contingency, size * own_minutes / minutes as size,
        (floor(round(epoch(interval_start) / (own_minutes * 60)) * own_minutes / minutes) * minutes)::integer as slot
      from binding join feeds using (market)

  - name: factored_price
    about: A price at a node that has posted shift factors, in an interval in which a constraint bound.
    extends: price
    needs: [shift_factors, marginal_values]
    by_day: true
    fields:
      factored_congestion: The sum of shadow price times shift factor, over the constraints with a factor for the node.
      constraints_factored: How many marginal values that sum covers.
      unfactored_size: The sum of the sizes of the others, in $/MWh.
      largest_constraint: The constraint that adds most to the sum.
    sql: |
      with posted as (
        select market, interval_start, plain_name(monitored_facility) as facility, pnode_id,
          coalesce(plain_name(contingency_facility), 'ACTUAL') as contingency, shift_factor
        from shift_factors
      ), factors as (
        select markets.market, interval_start, facility, contingency, pnode_id,
          case when min(shift_factor) = max(shift_factor) then min(shift_factor) end as shift_factor
        from posted join (values ('RT'), ('DA')) as markets(market) on coalesce(posted.market, markets.market) = markets.market
        group by 1, 2, 3, 4, 5
      ), terms as (
        select feed, slot, pnode_id, facility, size, shift_factor
        from feed_shadow_price join factors using (market, interval_start, facility, contingency)
        union all
        select feed, slot, pnode_id, facility, size, shift_factor
        from (
          select feed_shadow_price.*, pnode_id, shift_factor
          from feed_shadow_price join (select * from factors where interval_start is null) using (market, facility, contingency)
        ) anti join factors using (market, interval_start, facility, contingency, pnode_id)
      ), sums as (
        select feed, to_timestamp(slot::bigint * 60) as interval_start, pnode_id, count(*) as constraints_factored,
          -sum(size * shift_factor)::decimal(18, 6) as factored_congestion, sum(size)::decimal(18, 6) as factored_size,
          arg_max(facility, abs(size * shift_factor)) as largest_constraint
        from terms where shift_factor is not null group by feed, slot, pnode_id
      )
      select *, shadow_price_sum - factored_size as unfactored_size from price join sums using (feed, interval_start, pnode_id)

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
        sum(count(*)) over (
          partition by feed order by coalesce(bool_or(pnode_type in ('HUB', 'ZONE', 'INTERFACE')), false) desc, pnode_id
        ) as prices_so_far
      from fit_price group by feed, pnode_id

  - name: fit_series
    about: A node's congestion prices in one month of one feed. Shift factors are fitted afresh each month.
    sql: |
      select feed, month, pnode_id, list(slot) as slots, list(congestion_price::double) as prices,
        fit_standard_errors(month)::double as standard_errors, fit_least_gap(month)::double as least_gap
      from fit_price semi join (select * from fit_node where prices_so_far <= fit_most_prices(first_month)) using (feed, pnode_id)
      group by feed, month, pnode_id

  - name: fit_shadow_price
    about: The size of each constraint's marginal value in each interval of each price feed.
    sql: select feed, slot, facility || chr(10) || contingency as constraint_key, sum(size) as size from feed_shadow_price group by all

  - name: fit_prediction
    about: For each interval, the node whose congestion price its other intervals predict worst.
    python:
      function: checker.pricing.measurements.measure_fit
      inputs: {series: fit_series, shadow_prices: fit_shadow_price}
      columns: {
        feed: VARCHAR, slot: BIGINT, pnode_id: BIGINT, predicted_congestion: "DECIMAL(18,4)",
        standard_error: "DECIMAL(18,4)", nodes_fitted: BIGINT
      }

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
    sql: |
      select * from lmps join (select *, to_timestamp(slot * 60) as interval_start from fit_prediction)
        using (feed, interval_start, pnode_id)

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
      nodes_taken: How many of those nodes were taken.
    sql: |
      with firsts as (
        select feed, arg_min(source_id, interval_start) as source_id, arg_min(source_row, interval_start) as source_row,
          min(interval_start) as first_start
        from price_interval group by feed
      )
      select feed, first_month, first_start, source_id, source_row, max(prices_so_far)::bigint as prices, count(*) as nodes,
        count(*) filter (where prices_so_far <= fit_most_prices(first_month)) as nodes_taken
      from fit_node join firsts using (feed) group by 1, 2, 3, 4, 5

rules:
  - id: congestion.posted-shift-factors
    title: A congestion price is the sum of shadow prices times the node's shift factors
    source: {document: schedule-1, section: "2.5"}
    also: ["5.6.1"]
    party: provider
    for_each: factored_price
    reading: >-
      Where a binding constraint has no factor for the node, the price is judged only if no factor between -1 and 1
      could explain it.
    let:
      gap: abs(congestion_price - factored_congestion)
      tolerance: (binding_constraints + 1) * price_rounding + shift_factor_rounding * shadow_price_sum
    when: constraints_covered and (constraints_factored >= binding_constraints or gap > unfactored_size + tolerance)
    require: gap <= tolerance
    rests_on: [{rows: marginal_values, at: interval_start}]
    review_if:
      - {when: feed = 'RT_UNVERIFIED', because: the price is not yet verified}
    message: >-
      Node {{ pnode_id }} has a congestion price of {{ congestion_price | price }} for {{ interval_start }}. The posted
      shadow prices and shift factors give {{ factored_congestion | price }}, mostly from {{ largest_constraint }}.
    expected: "{{ factored_congestion | price }}, within {{ tolerance | round(2) }}"
    actual: "{{ congestion_price | price }}"

  - id: congestion.fits-shadow-prices
    title: An interval's congestion prices fit its shadow prices as they do in other intervals
    source: {document: schedule-1, section: "2.5"}
    also: ["5.6.1"]
    party: provider
    force: may
    for_each: fitted_interval
    reading: >-
      Shift factors are estimated from the same month's other intervals. An outage changes them, so a gap is only a
      review. An interval is examined only where the others fix the factors of all its constraints.
    let:
      room: greatest(fit_standard_errors * standard_error, fit_least_gap)
    require: abs(congestion_price - predicted_congestion) <= room
    message: >-
      Node {{ pnode_id }} has a congestion price of {{ congestion_price | price }} for {{ interval_start }}. The shadow
      prices, with the shift factors that fit its other intervals, give {{ predicted_congestion | price }}.
      {% if nodes_fitted > 1 %}It fits worst of {{ nodes_fitted }} nodes; others may be off too.{% endif %}
    expected: "{{ predicted_congestion | price }}, within {{ room | round(2) }}"
    actual: "{{ congestion_price | price }}"

  - id: congestion.fit-covers-feed
    title: A feed is small enough for shift factors to be fitted at all its nodes
    source: {document: schedule-1, section: "2.5"}
    kind: screen
    party: provider
    for_each: fitted_feed
    require: prices <= fit_most_prices
    message: >-
      Shift factors were fitted at only {{ nodes_taken }} of the {{ nodes }} nodes of the {{ feed }} feed, which has
      {{ prices }} prices. Audit fewer days at a time, or raise fit_most_prices.
    expected: "at most {{ fit_most_prices }} prices"
    actual: "{{ prices }} prices"
