# The section's start date is recalled, not confirmed: FERC accepted it on 2019-01-08 (ER19-323).
version: 1
reasons:
  - {name: override_feed_absent, when: override_feeds < 2, because: a posted change cannot be ruled out without both override feeds}
  - {name: market_in_doubt, when: could_be is not null, because: the file does not say which market it is from}
  - name: default_of_other_market
    when: could_be is not null and penalty_factor in (day_ahead_penalty_factor, market_to_market_penalty_factor)
    because: the file does not say which market it is from, and this is a default of the other
  - name: first_or_last_day
    when: (factor_kind = 'STANDING' and interval_start::date in (factor_from::date, factor_until::date - 1)) is true
    because: the posting gives only the days on which the change began and ended, and this is one of them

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
    rests_on:
      - {rows: default_factor_overrides, across: [effective_day], when: penalty_factor is null}
      - {rows: short_term_factor_overrides, when: penalty_factor is null}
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
    rests_on: [{rows: default_factor_overrides, across: [effective_day]}, short_term_factor_overrides]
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
      PJM's feed does not say which constraints are market-to-market, so unless a column, an agreement or the list of
      flowgates does, either real-time default passes. Without the column, flowgates named "... l/o ..." are left to
      penalty.flowgate-factor.
    let:
      defaults: >-
        case when market = 'DA' then [day_ahead_penalty_factor]
        when coordinated then [market_to_market_penalty_factor]
        when not coordinated then [real_time_penalty_factor]
        else [real_time_penalty_factor, market_to_market_penalty_factor] end
      allowed: list_concat(defaults, posted_factors, case when market_to_market is not false then agreed_factors end)
    when: >-
      case when market = 'DA' then penalty_factor is not null
      else not (named_like_flowgate and market_to_market is null) end
    require: list_contains(allowed, penalty_factor)
    rests_on:
      - {rows: default_factor_overrides, across: [effective_day]}
      - short_term_factor_overrides
      - {rows: factor_agreements, when: "market = 'RT' and market_to_market is not false"}
    review_if:
      - override_feed_absent
      - default_of_other_market
      - when: market = 'RT' and coordinated is true and len(agreed_factors) = 0
        because: a neighbouring operator may have agreed the value
      - when: market = 'DA' and (penalty_factor = day_ahead_pricing_run_factor) is true
        because: the pricing run is said to use this factor
    message: >-
      {{ monitored_facility }} has a penalty factor of {{ penalty_factor | price }} for {{ interval_start }}, which is
      not the default, and no posted change or agreement gives it.
    expected: "{{ allowed | join(' or ') }} $/MWh"
    actual: "{{ penalty_factor | price }}"

  - id: penalty.posted-factor-applied
    title: A posted or agreed penalty factor is the one that is used
    source: {document: schedule-1, section: "5.6.3"}
    also: ["5.6.2"]
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: binding_constraint
    yields_to: [penalty.default-or-posted]
    reading: >-
      Going back to the default while a change stands is itself a change, which must be posted. The override feeds are
      for real time. On flowgates named "... l/o ..." the feed's factor follows the marginal value, so it may be lower.
      A factor that is ignored gives one finding for the constraint and day, at the first interval.
    when: market = 'RT' and factor_kind is not null and penalty_factor is not null and place_on_same_terms = 1
    require: penalty_factor = effective_factor or (named_like_flowgate and penalty_factor < effective_factor)
    rests_on:
      - {rows: default_factor_overrides, across: [effective_day]}
      - short_term_factor_overrides
    review_if:
      - override_feed_absent
      - market_in_doubt
      - {when: "factor_kind = 'AGREED'", because: the text allows the default or the agreed value}
      - {when: "list_contains(posted_factors, penalty_factor)", because: another posting in effect gives this factor}
      - first_or_last_day
    message: >-
      {{ monitored_facility }} has a penalty factor of {{ penalty_factor | price }} for {{ interval_start }}, though a
      factor of {{ effective_factor | price }} is {{ 'agreed' if factor_kind == 'AGREED' else 'posted' }} and in effect.
      {% if intervals_on_same_terms > 1 %}It was so in {{ intervals_on_same_terms }} intervals that day.{% endif %}
    expected: "{{ effective_factor | price }}"
    actual: "{{ penalty_factor | price }}"

  - id: penalty.within-effective-factor
    title: A real-time marginal value that comes without its factor is within the factor in effect
    source: {document: schedule-1, section: "5.6.1"}
    also: ["5.6.2", "5.6.3"]
    party: provider
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: binding_constraint
    optional: [penalty_factor]
    when: market = 'RT' and penalty_factor is null
    require: marginal_value <= effective_factor + price_rounding
    rests_on:
      - {rows: default_factor_overrides, across: [effective_day]}
      - short_term_factor_overrides
      - {rows: factor_agreements, when: market_to_market is not false}
    review_if:
      - override_feed_absent
      - market_in_doubt
      - first_or_last_day
      - when: (coordinated or named_like_flowgate) is true and factor_kind is null
        because: a neighbouring operator may have agreed a higher factor
    message: >-
      {{ monitored_facility }} has a marginal value of {{ marginal_value | price }} for {{ interval_start }}, above the
      {{ 'changed' if factor_kind else 'default' }} penalty factor of {{ effective_factor | price }} then in effect.
    expected: "at most {{ effective_factor | price }}"
    actual: "{{ marginal_value | price }}"

  - id: penalty.flowgate-factor
    title: A flowgate's penalty factor is the default or an agreed value
    source: {document: schedule-1, section: "5.6.2"}
    party: provider
    force: may
    in_force: {from: 2019-02-01, give_or_take_days: 60}
    for_each: flowgate_day
    reading: >-
      These look like a neighbour's market-to-market flowgates, whose factor an operating agreement may set. Each gets
      at most one review a day. The defaults are for constraints within PJM, so one that the list of flowgates gives to
      another operator is left alone.
    when: coalesce(monitoring_rto, 'PJM') = 'PJM'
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
    reading: >-
      A constraint gets one review a day, at the interval in which its limit was lowest. On flowgates named "... l/o ..."
      the posted factor follows the marginal value, and so says nothing.
    when: >-
      market = 'RT' and not named_like_flowgate and marginal_value >= penalty_factor - price_rounding and place_in_day = 1
    require: limit_control_percentage >= full_limit_percentage
    message: >-
      The penalty factor of {{ penalty_factor | price }} set the marginal value of {{ monitored_facility }} for
      {{ interval_start }}, while it was controlled to {{ limit_control_percentage }}% of its limit.
      {% if intervals_alike > 1 %}It set the value in {{ intervals_alike }} intervals that day.{% endif %}
    expected: "{{ full_limit_percentage }}% of the limit"
    actual: "{{ limit_control_percentage }}%"

unchecked:
  - source: {document: schedule-1, section: "5.6.3"}
    clause: PJM may change a factor for feasibility, for agreed market-to-market practice, or for lasting system needs.
    reason: The grounds are wide enough for any change, and are PJM's to judge. Its direction and size are checked.
