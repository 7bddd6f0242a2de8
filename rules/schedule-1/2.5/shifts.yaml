version: 1
parameters:
  - name: shift_fewest_hours
    about: >-
      Prices that are congested just when another hour's constraints bind count as shifted only if, as stamped, this many
      hours have congestion and no constraint.
    basis: One or two wrong hours could match others by chance. Users may change it.
    value: 3

facts:
  - name: _month_match
    about: >-
      For a month in which a congestion price passes its marginal values, each move by whole hours after which none does,
      and no constraint binds without congestion. It needs no fit, so it serves for a few days or for five-minute prices.
    sql: |
      with covered as (
        select *, date_trunc('month', interval_start) as month, (binding_constraints + 1) * price_rounding(month) as rounding,
          largest_congestion > shadow_price_sum + rounding as passes
        from price_interval where constraints_covered
      ), tried as (
        select feed, month, unnest(generate_series(-longest_shift(month)::bigint, longest_shift(month)::bigint)) as shifted_by
        from covered where passes group by feed, month
      )
      select own.feed, own.month, shifted_by, count(distinct epoch(own.interval_start) // 3600)
        filter (own.passes and own.binding_constraints = 0) as hours_unconstrained
      from tried join covered own using (feed, month)
        join covered moved on moved.feed = own.feed and moved.interval_start = own.interval_start - to_hours(shifted_by)
      group by 1, 2, 3 having bool_or(own.passes) and not bool_or(
        own.largest_congestion > moved.shadow_price_sum + moved.rounding or own.largest_congestion = 0 and moved.shadow_price_sum > 0)

  - name: _shifted_month
    about: >-
      The months whose prices go with other hours' marginal values, by the fit or else by a match. A match over few hours
      counts where the fit shows the same shift in another month of the same file.
    stored: true
    sql: |
      with fitted as (
        select feed, month, shift_hours as shifted_by from _month_shift where shift_gain > shift_least_gain(month)
      ), files as (
        select distinct feed, date_trunc('month', interval_start) as month, source_id from price_interval
      )
      from fitted union all
      select feed, month, arg_min(shifted_by, (abs(shifted_by), shifted_by))
      from _month_match join files using (feed, month) anti join fitted using (feed, month)
        left join (select distinct feed, source_id, shifted_by, true as alike from fitted join files using (feed, month))
          using (feed, source_id, shifted_by)
      where alike or hours_unconstrained >= shift_fewest_hours(month) group by feed, month

  - name: _shifted_interval
    about: Each interval of those months, with the marginal values of the interval that it goes with.
    stored: true
    sql: |
      select own.feed, own.interval_start, shifted_by,
        moved.shadow_price_sum + (moved.binding_constraints + 1) * price_rounding(month) as moved_bound
      from price_interval own join _shifted_month s on s.feed = own.feed and month = date_trunc('month', own.interval_start)
        left join (from price_interval where constraints_covered) moved
          on moved.feed = own.feed and moved.interval_start = own.interval_start - to_hours(shifted_by)

  - name: _constrained_price
    about: A price, with the marginal values that it goes with if its feed is shifted.
    extends: price
    by_day: true
    stored: false
    fields:
      shifted_by: How many hours later than their marginal values the month's prices are stamped. Missing if they are not.
      moved_bound: The largest congestion price that the marginal values of that other hour allow, if they are known.
    sql: from price left join _shifted_interval using (feed, interval_start)
