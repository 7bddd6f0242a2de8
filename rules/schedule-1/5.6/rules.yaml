# The section's start date is recalled, not confirmed: FERC accepted it on 2019-01-08 (ER19-323).
version: 1
rules:
  - id: penalty.caps-marginal-value
    title: A real-time marginal value is within its penalty factor
    source: {document: schedule-1, section: "5.6.1"}
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: binding_constraint
    when: market = 'RT'
    require: >-
      case when named_like_flowgate then marginal_value < penalty_factor + flowgate_factor_step
      else marginal_value <= penalty_factor + price_rounding end
    message: >-
      {{ monitored_facility }} has a marginal value of {{ marginal_value | price }} for {{ interval_start }}, above its
      penalty factor of {{ penalty_factor | price }}.
    expected: "at most {{ penalty_factor | price }}"
    actual: "{{ marginal_value | price }}"

  - id: penalty.day-ahead-feasibility-only
    title: The day-ahead penalty factor neither sets a marginal value nor is passed by one
    source: {document: schedule-1, section: "5.6.1"}
    also: ["5.6.2"]
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: binding_constraint
    optional: [penalty_factor]
    let:
      factor: coalesce(penalty_factor, greatest(day_ahead_penalty_factor, list_max(posted_factors)))
    when: market = 'DA'
    require: marginal_value < factor
    review_if:
      - when: factor < day_ahead_penalty_factor and marginal_value = factor
        because: the pricing run is said to have a lower factor of its own, which may set the value
    message: >-
      {{ monitored_facility }} has a day-ahead marginal value of {{ marginal_value | price }} for {{ interval_start }}.
      The penalty factor of {{ factor | price }} caps it, and may not set it.
    expected: "below {{ factor | price }}"
    actual: "{{ marginal_value | price }}"

  - id: penalty.day-ahead-pricing-run
    title: A day-ahead marginal value is within the pricing run's factor
    source: {document: schedule-1, section: "5.6.2"}
    party: provider
    in_force: {from: 2021-09-01}
    for_each: binding_constraint
    yields_to: [penalty.day-ahead-feasibility-only]
    let:
      factor: greatest(day_ahead_pricing_run_factor, list_max(posted_factors))
    when: market = 'DA'
    require: marginal_value <= factor + price_rounding
    message: >-
      {{ monitored_facility }} has a day-ahead marginal value of {{ marginal_value | price }} for {{ interval_start }},
      above the pricing run's factor of {{ factor | price }}.
    expected: "at most {{ factor | price }}"
    actual: "{{ marginal_value | price }}"

  - id: penalty.default-or-posted
    title: A penalty factor is the default, a posted change or an agreed value
    source: {document: schedule-1, section: "5.6.2"}
    also: ["5.6.3"]
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: binding_constraint
    optional: [market_to_market]
    reading: >-
      PJM's feed does not say which constraints are market-to-market, so without that column either real-time default
      passes. Flowgates named "... l/o ..." are then left to penalty.flowgate-factor.
    let:
      defaults: >-
        case when market = 'DA' then [day_ahead_penalty_factor]
        when market_to_market then [market_to_market_penalty_factor]
        when not market_to_market then [real_time_penalty_factor]
        else [real_time_penalty_factor, market_to_market_penalty_factor] end
      allowed: list_concat(defaults, posted_factors, case when market_to_market is not false then agreed_factors end)
    when: >-
      case when market = 'DA' then penalty_factor is not null
      else not (named_like_flowgate and market_to_market is null) end
    require: list_contains(allowed, penalty_factor)
    review_if:
      - {when: override_feeds < 2, because: "a posted change cannot be ruled out without both override feeds"}
      - when: market = 'RT' and market_to_market is true and len(agreed_factors) = 0
        because: a neighbouring operator may have agreed the value
      - when: market = 'DA' and (penalty_factor = day_ahead_pricing_run_factor) is true
        because: the pricing run is said to use this factor
    message: >-
      {{ monitored_facility }} has a penalty factor of {{ penalty_factor | price }} for {{ interval_start }}, which is
      not the default, and no posted change or agreement gives it.
    expected: "{{ allowed | join(' or ') }} $/MWh"
    actual: "{{ penalty_factor | price }}"

  - id: penalty.flowgate-factor
    title: A flowgate's penalty factor is the default or an agreed value
    source: {document: schedule-1, section: "5.6.2"}
    party: provider
    force: may
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: flowgate_day
    reading: >-
      These look like a neighbour's market-to-market flowgates, whose factor an operating agreement may set. Each gets
      at most one review a day.
    let:
      others: >-
        list_filter(factors_not_on_file,
          lambda factor: factor not in (market_to_market_penalty_factor, real_time_penalty_factor))
      lowest: list_min(others)
      highest: list_max(others)
    require: len(others) = 0 and nullif(factors_missing > 0, true) = false
    message: >-
      {{ monitored_facility }} bound in {{ intervals }} interval{{ 's' if intervals > 1 else '' }} on {{ day }}, with
      penalty factors from {{ lowest | price }} to {{ highest | price }}. No agreement on file gives them.
    expected: "{{ market_to_market_penalty_factor | price }}, or an agreed value"
    actual: "{{ lowest }} to {{ highest }} $/MWh"

  - id: penalty.change-posted-promptly
    title: A change to a penalty factor is posted promptly
    source: {document: schedule-1, section: "5.6.3"}
    party: provider
    force: may
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: factor_change
    let:
      days_later: posted_day - effective_at::date
    require: days_later <= factor_posting_days
    message: >-
      The factor of {{ penalty_factor | price }} on {{ constraint_name }} took effect {{ effective_at }} and was posted
      {{ days_later }} days later.
    expected: "within {{ factor_posting_days }} day(s)"
    actual: "{{ posted_day }}"

  - id: penalty.one-posting
    title: A constraint has one marginal value in an interval
    source: {document: schedule-1, section: "5.6.1"}
    party: provider
    force: may
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: binding_constraint
    reading: The feed has no version numbers, so a correction cannot be told from a conflict.
    require: row_number = 1
    message: >-
      {{ monitored_facility }} has {{ same_key_rows }} differing rows for {{ interval_start }}. This one has a marginal
      value of {{ marginal_value | price }}; the lowest is {{ lowest_value | price }}.
    expected: one row
    actual: "{{ same_key_rows }} rows"

  - id: penalty.set-under-reduced-limit
    title: The penalty factor set the price while the constraint was held below its limit
    source: {document: schedule-1, section: "5.6.1"}
    kind: screen
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: binding_constraint
    yields_to: [penalty.caps-marginal-value]
    reading: On flowgates named "... l/o ..." the posted factor follows the marginal value, and so says nothing.
    when: market = 'RT' and not named_like_flowgate and marginal_value >= penalty_factor - price_rounding
    require: limit_control_percentage >= full_limit_percentage
    message: >-
      The penalty factor of {{ penalty_factor | price }} set the marginal value of {{ monitored_facility }} for
      {{ interval_start }}, while it was controlled to {{ limit_control_percentage }}% of its limit.
    expected: "{{ full_limit_percentage }}% of the limit"
    actual: "{{ limit_control_percentage }}%"

unchecked:
  - source: {document: schedule-1, section: "5.6.3"}
    clause: PJM may change a factor for feasibility, for agreed market-to-market practice, or for lasting system needs.
    reason: The purpose of a change is PJM's judgement, and neither override feed records it.
