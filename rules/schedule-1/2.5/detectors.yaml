version: 1
parameters:
  - name: detector_most_nodes
    about: >-
      The most nodes of an hourly feed that the detectors examine, and of a five-minute feed to which shift factors are
      fitted. Hubs, zones and interfaces come first.
    basis: Several times the number of PJM's hubs, zones and interfaces. Users with the time may raise it.
    value: 500

  - name: detector_fewest_hours
    about: The detectors judge a month of a feed only if they have this many of its hours.
    unit: hours
    basis: The shortest period on which their false alarms were measured.
    value: 72

  - name: same_fault_intervals
    about: Prices of one node that are off, no more than this many intervals apart, are one fault.
    basis: Our own allowance, which users may change.
    value: 3

  - name: loss_standard_errors
    about: How many standard errors a loss price may be from its prediction, among many nodes.
    basis: Well above the largest seen on twelve hubs' day-ahead prices of May 2025. Users may change it.
    value: 8

  - name: loss_standard_errors_among_few
    about: The same, among few nodes or alone.
    basis: Above the largest seen on the same prices, a few hubs at a time. Users may change it.
    value: 20

  - name: loss_many_nodes
    about: How many nodes count as many, for a loss price.
    basis: With fewer, the hubs of May 2025 predicted each other much less well.
    value: 8

  - name: loss_least_gap
    about: A loss price this near its prediction passes, however good the fit.
    unit: $/MWh
    basis: A threshold for a review, which users may change.
    value: 1

  - name: offset_standard_errors
    about: How many standard errors from zero the constant in a node's loss or congestion prices may be.
    basis: A threshold for a review, which users may change.
    value: 8

  - name: offset_least_gap
    about: A constant this small passes, however plain it is.
    unit: $/MWh
    basis: Loss factors rise with load, which looks like a small constant. Users may change it.
    value: 2

  - name: longest_shift
    about: The furthest that prices are moved, either way, to see whether they fit other hours' constraints.
    unit: hours
    basis: Eastern time is four or five hours behind UTC, and an hour's end may be taken for its start.
    value: 6

  - name: shift_least_gain
    about: Prices may fit other hours' constraints up to this many times better than their own.
    basis: Lawful prices fit their own hours several times better. Users may change it.
    value: 2

  - name: repeat_fewest_nodes
    about: An hour can be called a repeat only if this many nodes are priced in it and in the hour before.
    basis: One hub's real-time price stood still for two hours in 2022. Users may change it.
    value: 3

  - name: repeat_fewest_changes
    about: An hour can be called a repeat only in a feed whose prices change in this many others.
    unit: hours
    basis: A threshold for a review, which users may change.
    value: 12

functions:
  - name: aggregate_node
    about: Whether a node of this type is a hub, a zone or an interface.
    arguments: [node_type]
    sql: coalesce(node_type in ('HUB', 'ZONE', 'INTERFACE'), false)

facts:
  - name: _screened_price
    about: The hourly prices of the first nodes of each feed, aggregates first.
    stored: true
    sql: |
      with hourly as not materialized (
        from lmps where feed in ('DA_HOURLY', 'RT_HOURLY', 'DA_SETTLEMENT', 'RT_SETTLEMENT') and same_key_rows = 1
      ), nodes as (
        select feed, pnode_id, row_number() over (partition by feed order by bool_or(aggregate_node(pnode_type)) desc, pnode_id) as place
        from hourly group by feed, pnode_id qualify place <= detector_most_nodes(min(interval_start))
      )
      select *, epoch(interval_start)::bigint // 60 as slot from hourly join nodes using (feed, pnode_id)
      where on_grid(interval_start, 60)

  - name: _screened_hour
    about: Each hour of those prices, with how many nodes have the very prices of the hour before.
    stored: true
    sql: |
      with steps as (
        select *, [total_lmp, energy_price, congestion_price, loss_price] as parts,
          lag(slot) over node = slot - 60 and total_lmp is not null as follows, follows and parts = lag(parts) over node as same
        from _screened_price window node as (partition by feed, pnode_id order by slot)
      )
      select feed, slot, interval_start, date_trunc('month', interval_start) as month, min(pnode_id) as first_node,
        count(*) filter (where follows) as nodes, count(*) filter (where same) as nodes_repeated,
        sum((nodes_repeated < nodes)::integer) over (partition by feed) as hours_changed,
        nodes_repeated = nodes and nodes >= repeat_fewest_nodes(interval_start)
          and hours_changed >= repeat_fewest_changes(interval_start) as repeats
      from steps group by feed, slot, interval_start

  - name: _screened_series
    about: A node's hourly prices in one month, less repeated hours, with the detectors' thresholds.
    stored: true
    sql: |
      select feed, month, pnode_id, place, list(slot) as slots, list(common_energy_price::double) as energy_prices,
        list(loss_price::double) as losses, list(congestion_price::double) as prices,
        list((constraints_complete and shadow_price_sum is not null)::double) as constraints_known,
        loss_standard_errors(month)::double as standard_errors, loss_many_nodes(month) as many_nodes,
        loss_standard_errors_among_few(month)::double as lone_standard_errors, loss_least_gap(month)::double as least_gap,
        offset_standard_errors(month)::double as offset_standard_errors, offset_least_gap(month)::double as offset_least_gap,
        same_fault_intervals(month) * 60 as same_fault_minutes, longest_shift(month) as longest_shift,
        detector_fewest_hours(month) as fewest_hours
      from _screened_price join (select feed, slot, month from _screened_hour where not repeats) using (feed, slot)
        join (select * exclude (pnode_id) from price_interval) using (feed, interval_start)
      group by feed, month, pnode_id, place having count(*) >= detector_fewest_hours(month)

  - name: _loss_departure
    about: For each hour, the node whose loss price is predicted worst.
    python:
      function: checker.pricing.detectors.intervals.measure_losses
      inputs: {series: _screened_series}
      columns: {
        feed: VARCHAR, slot: BIGINT, pnode_id: BIGINT, expected: "DECIMAL(18,4)", standard_error: "DECIMAL(18,4)",
        nodes_compared: BIGINT, intervals_off: BIGINT, drawing: "STRUCT(series VARCHAR, slot BIGINT, value DOUBLE)[]"
      }

  - name: _month_offset
    about: The constant in a node's loss prices of a month, and in its congestion prices.
    python:
      function: checker.pricing.detectors.whole_months.measure_offsets
      inputs: {series: _screened_series, shadow_prices: fit_shadow_price}
      columns: {
        feed: VARCHAR, month: TIMESTAMPTZ, pnode_id: BIGINT, component: VARCHAR, steady_gap: "DECIMAL(18,4)",
        standard_error: "DECIMAL(18,4)", hours: BIGINT, drawing: "STRUCT(series VARCHAR, slot BIGINT, value DOUBLE)[]"
      }

  - name: _month_misfit
    about: How well a month's congestion prices fit the shadow prices, as stamped and when moved.
    python:
      function: checker.pricing.detectors.whole_months.measure_shifts
      inputs: {series: _screened_series, shadow_prices: fit_shadow_price}
      columns: {
        feed: VARCHAR, month: TIMESTAMPTZ, shift_hours: BIGINT, misfit: "DECIMAL(18,4)", shifted_misfit: "DECIMAL(18,4)",
        drawing: "STRUCT(series VARCHAR, slot BIGINT, value DOUBLE)[]"
      }

  - name: _month_shift
    about: The same, with the gain from moving them. No fit counts as better than rounding.
    sql: select *, round(misfit / (shifted_misfit + price_rounding(month)), 2) as shift_gain from _month_misfit

  - name: loss_hour
    about: An hour of an hourly feed, at the node whose loss price is predicted worst.
    base: lmps
    needs: [lmps.feed=DA_HOURLY|lmps.feed=RT_HOURLY|lmps.feed=DA_SETTLEMENT|lmps.feed=RT_SETTLEMENT]
    key: [feed, interval_start, pnode_id]
    subject: pnode_id
    occurred_at: interval_start
    fields:
      predicted_loss:
        about: The energy price times the loss factor that the hours on either side, and the other nodes, suggest.
        needs: [lmps.energy_price, lmps.loss_price]
      standard_error: The standard error of that prediction, in $/MWh.
      nodes_compared: How many nodes went into it, this one included.
      intervals_off: At the worst of a run of hours in which the node is off, how many there are; 0 at the others.
      sum_gap: How far the total is from the sum of its components.
    sql: |
      select * exclude (place, slot), abs(total_lmp - energy_price - congestion_price - loss_price) as sum_gap
      from _screened_price join (
        select feed, slot, coalesce(pnode_id, first_node) as pnode_id, expected as predicted_loss, standard_error,
          nodes_compared, intervals_off
        from _screened_hour left join _loss_departure using (feed, slot)
      ) using (feed, slot, pnode_id)

  - name: hour_to_hour
    about: An hour of an hourly feed beside the hour before. A run of repeated hours has one record, at its first.
    base: lmps
    needs: [lmps.feed=DA_HOURLY|lmps.feed=RT_HOURLY|lmps.feed=DA_SETTLEMENT|lmps.feed=RT_SETTLEMENT]
    key: [feed, interval_start]
    subject: feed
    occurred_at: interval_start
    fields:
      nodes: How many of the nodes examined are priced in both hours.
      nodes_repeated: How many of them have the same total and components in both.
      hours_changed: In how many of the feed's hours some node's price changes.
      hours: How many hours the run lasts.
    sql: |
      select feed, interval_start, nodes, nodes_repeated, hours_changed, hours, source_id, source_row
      from (
        select *, first_node as pnode_id, count(*) over (partition by feed, run) as hours from (
          select *, count(*) filter (where not continues) over (partition by feed order by slot) as run
          from (select *, (repeats and lag(repeats) over (partition by feed order by slot)) is true as continues from _screened_hour)
        )
      ) join _screened_price using (feed, interval_start, pnode_id) where not continues

  - name: node_month
    about: The loss prices, or the congestion prices, of one node in one month of an hourly feed.
    base: lmps
    needs: [lmps.feed=DA_HOURLY|lmps.feed=RT_HOURLY|lmps.feed=DA_SETTLEMENT|lmps.feed=RT_SETTLEMENT]
    key: [feed, month, pnode_id, component]
    subject: pnode_id
    occurred_at: first_start
    fields:
      month: The start of the month.
      first_start: The start of the node's first hour in it.
      component: Which they are, loss or congestion. Missing where neither could be fitted.
      steady_gap: The constant in them that the energy price, or the shadow prices, do not explain, in $/MWh.
      standard_error: Its standard error.
      hours: How many hours it was fitted to.
      shift_gain: For congestion, how many times better the month's prices fit the shadow prices of other hours.
      shifted_by: For congestion, how many hours later than their marginal values they are stamped. Missing if they are not.
    sql: |
      select firsts.*, component, steady_gap, standard_error, hours, case component when 'congestion' then shift_gain end as shift_gain,
        case component when 'congestion' then shifted_by end as shifted_by
      from (
        select feed, date_trunc('month', interval_start) as month, pnode_id, min(interval_start) as first_start,
          arg_min(source_id, slot) as source_id, arg_min(source_row, slot) as source_row
        from _screened_price group by all
      ) as firsts left join _month_offset using (feed, month, pnode_id) left join _month_shift using (feed, month)
        left join _shifted_month using (feed, month)

  - name: feed_month
    about: One month of an hourly feed, or a shifted month of any feed, beside its market's marginal values.
    base: lmps
    needs:
      - lmps.congestion_price
      - marginal_values.shadow_price
    key: [feed, month]
    subject: feed
    occurred_at: first_start
    fields:
      month: The start of the month.
      first_start: The start of its first hour.
      misfit: How far, in a typical hour, congestion prices are from what the shadow prices predict, in $/MWh.
      shift_hours: How much later than the constraints the prices would be stamped, at the best of the other alignments.
      shifted_misfit: The misfit there.
      shift_gain: How many times smaller that is.
      shifted_by: How many hours later than their marginal values the prices are stamped. Missing if they are not.
    sql: |
      select * exclude (drawing) from (
        select feed, month, min(first_start) as first_start, first(source_id order by first_start, pnode_id) as source_id,
          first(source_row order by first_start, pnode_id) as source_row
        from (
          from node_month union all by name
          select *, interval_start as first_start, date_trunc('month', interval_start) as month
          from price_interval semi join _shifted_interval using (feed, interval_start)
        ) group by all
      ) left join _month_shift using (feed, month) left join _shifted_month using (feed, month)

rules:
  - id: price.loss-follows-energy
    title: A loss price follows the energy price as it does in the hours on either side
    source: {document: schedule-1, section: "2.5"}
    party: provider
    force: may
    for_each: loss_hour
    reading: >-
      A loss price is the energy price times a loss factor, which is not posted. It is estimated from the node's
      neighbouring hours and the other nodes, so a gap is only a review. A price that does not add up is left to that rule.
    let:
      allowed: case when nodes_compared >= loss_many_nodes then loss_standard_errors else loss_standard_errors_among_few end
      room: greatest(allowed * standard_error, loss_least_gap)
    when: (intervals_off = 0 or sum_gap > loss_least_gap) is not true
    require: abs(loss_price - predicted_loss) <= room
    rests_on: []
    unjudged_if:
      - {when: predicted_loss is null, for_want_of: lmps}
    message: >-
      Node {{ pnode_id }} has a loss price of {{ loss_price | price }} for {{ interval_start }}. Its loss factor in the
      hours on either side{{ ', and the other nodes,' if nodes_compared > 1 else '' }} would give {{ predicted_loss | price }}.
      {% if intervals_off > 1 %}It is the worst of {{ intervals_off }} hours that are off close together.{% endif %}
    expected: "{{ predicted_loss | price }}, within {{ room | round(2) }}"
    actual: "{{ loss_price | price }}"

  - id: price.repeated-hour
    title: An hour's prices are not those of the hour before at every node
    source: {document: schedule-1, section: "2.5"}
    party: provider
    force: may
    for_each: hour_to_hour
    reading: >-
      Each hour is priced afresh, and losses move with load. Five-minute prices may lawfully repeat, since one dispatch
      case can serve several intervals, and are not examined.
    require: nodes_repeated < nodes
    rests_on: []
    unjudged_if:
      - {when: nodes < repeat_fewest_nodes or hours_changed < repeat_fewest_changes, for_want_of: lmps}
    message: >-
      The {{ feed }} feed repeats the prices of the hour before at all {{ nodes }} nodes examined, for
      {{ hours }} hour{{ 's' if hours > 1 else '' }} from {{ interval_start }}.
    expected: a change at some node
    actual: "the same prices at {{ nodes }} nodes"

  - id: price.no-steady-offset
    title: A node's loss and congestion prices hold no constant
    source: {document: schedule-1, section: "2.5"}
    party: provider
    force: may
    for_each: node_month
    reading: >-
      Losses are in proportion to the energy price, and congestion to the shadow prices. A constant that is left over
      is one review for the node and month. A constraint that is missing from the marginal values can also leave one.
    let:
      room: greatest(offset_standard_errors * standard_error, offset_least_gap)
    require: abs(steady_gap) <= room
    rests_on: []
    unjudged_if:
      - {when: steady_gap is null, for_want_of: lmps}
      - {when: shifted_by is not null, for_want_of: marginal_values}
    message: >-
      The {{ component }} prices of node {{ pnode_id }} in the {{ feed }} feed are off by a steady
      {{ steady_gap | round(2) | price }} over {{ hours }} hours from {{ first_start }}.
    expected: "no constant, within {{ room | round(2) }}"
    actual: "{{ steady_gap | round(2) | price }}"

  - id: congestion.same-hours
    title: Congestion prices fit the constraints of their own hours best
    source: {document: schedule-1, section: "2.5"}
    also: ["5.6.1"]
    party: provider
    force: may
    for_each: feed_month
    reading: >-
      If they fit other hours much better, or are congested just when other hours' constraints bind, one of the two feeds
      has the wrong times. That is one review for the month, whose hours are then not fitted one by one. A price is
      still accused if the marginal values of neither hour allow it.
    let:
      fits_better: (shift_gain > shift_least_gain) is true
    require: shifted_by is null
    rests_on: []
    unjudged_if:
      - {when: shift_gain is null and shifted_by is null, for_want_of: marginal_values}
    message: >-
      The {{ feed }} prices from {{ first_start }} seem to be stamped {{ shifted_by | abs }}
      hour{{ 's' if shifted_by | abs > 1 else '' }} {{ 'later' if shifted_by > 0 else 'earlier' }} than their marginal
      values: so moved, they {% if fits_better %}miss by {{ shifted_misfit | round(2) | price }} and not
      {{ misfit | round(2) | price }}{% else %}are congested just when a constraint binds{% endif %}.
      Check both files' time zones, and whether they give an hour's start or its end.
    expected: the best fit as stamped
    actual: "{% if fits_better %}a fit {{ shift_gain }} times better{% else %}a match only{% endif %} when moved"
