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
    extends: _constrained_price
    needs: [shift_factors, marginal_values]
    by_day: true
    fields:
      factored_congestion: The sum of shadow price times shift factor, over the constraints with a factor for the node.
      constraints_factored: How many marginal values that sum covers.
      unfactored_size: The sum of the sizes of the others, in $/MWh.
      largest_constraint: The constraint that adds most to the sum.
    sql: |
      with named as (
        select distinct facility, contingency, (name_key(facility), name_key(contingency)) as name from feed_shadow_price
      ), posted as (
        select market, interval_start, facility, contingency, pnode_id, shift_factor from shift_factors join named
          on name = (name_key(monitored_facility), name_key(coalesce(contingency_facility, 'ACTUAL')))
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
      select *, shadow_price_sum - factored_size as unfactored_size from _constrained_price join sums using (feed, interval_start, pnode_id)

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
    unjudged_if:  # congestion.same-hours reports the shift
      - {when: shifted_by is not null, for_want_of: marginal_values}
    review_if:
      - {when: feed = 'RT_UNVERIFIED', because: the price is not yet verified}
    message: >-
      Node {{ pnode_id }} has a congestion price of {{ congestion_price | price }} for {{ interval_start }}. The posted
      shadow prices and shift factors give {{ factored_congestion | price }}, mostly from {{ largest_constraint }}.
    expected: "{{ factored_congestion | price }}, within {{ tolerance | round(2) }}"
    actual: "{{ congestion_price | price }}"
