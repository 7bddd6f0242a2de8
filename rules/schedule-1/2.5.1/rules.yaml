version: 1
rules:
  - id: shortage.action-factors
    title: During a voltage reduction or load dump, clearing prices carry the Reserve Penalty Factors
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    for_each: reserve_price
    reading: >-
      The synchronized price carries all three factors, the non-synchronized price the primary and 30-minute ones, and
      the secondary price the last. An action for the Reserve Zone covers the Sub-zone. An interval in which the action
      starts or ends is left alone.
    when: action is not null
    let:
      floor: >-
        reserve_penalty_factor('30MIN') + case service when '30MIN' then 0
        when 'PR' then reserve_penalty_factor('PR')
        when 'SR' then reserve_penalty_factor('PR') + reserve_penalty_factor('SR') end
    require: mcp >= floor - price_rounding
    readings:
      - text: a price need carry only its own service's factor
        let: {floor: reserve_penalty_factor}
    review_if:
      - {when: action_open, because: "the action has no posted end, so the postings may be out of date"}
    message: >-
      {{ service }} reserve in {{ area }} cleared at {{ mcp | price }} for {{ interval_start }}, during a
      {{ action | words }}. The Reserve Penalty Factors come to {{ floor | price }}.
    expected: "at least {{ floor | price }}"
    actual: "{{ mcp | price }}"

  - id: shortage.starts
    title: While reserves are short, clearing prices carry the Reserve Penalty Factors
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    for_each: reserve_price
    yields_to: [shortage.action-factors]
    needs: ["reserve_results.as_req_mw|dispatched_reserves", "reserve_results.total_mw|reserve_results.as_mw|dispatched_reserves"]
    optional: [shortfall_mw]
    reading: >-
      A price carries the factor of each short requirement that its reserve counts towards, in its own area or in the
      Reserve Zone. Reserves are short when less is held than is required, or when the feed says so.
    let:
      stepped: reserve_mw_rounding + reserve_extension_mw
      floor: >-
        case when shortfall_mw is not null or flagged_short is not null then greatest(
          case when flagged_short then reserve_extension_factor end,
          case when synchronized_shortfall_mw > reserve_mw_rounding then reserve_penalty_factor('SR') else 0 end
          + case when primary_shortfall_mw > reserve_mw_rounding then reserve_penalty_factor('PR') else 0 end
          + case when thirty_minute_shortfall_mw > reserve_mw_rounding then reserve_penalty_factor('30MIN') else 0 end
        ) end
    when: floor > 0
    require: mcp >= floor - price_rounding
    readings:
      - text: the posted requirement includes the demand curve's second step, and only one factor need show
        require: >-
          mcp >= least(floor, case when worst_shortfall_mw > stepped then reserve_penalty_factor
          else reserve_extension_factor end) - price_rounding
    review_if:
      - {when: market = 'DA', because: "the section speaks of real time, and the file looks day-ahead"}
      - when: minutes = 60 and mcp * 12 >= reserve_extension_factor
        because: the row is hourly, and the shortage may have lasted for only part of the hour
      - {when: assigned_only, because: "the file gives only the MW assigned, and more may have been available"}
      - {when: "reserve_feed = 'DISPATCH' and flagged_short is not true", because: "the figures are the dispatch run's, and the pricing run decides"}
    message: >-
      {{ service }} reserve in {{ area }} cleared at {{ mcp | price }} for {{ interval_start }}, when reserves were
      {% if worst_shortfall_mw and worst_shortfall_mw > 0 %}{{ worst_shortfall_mw }} MW{% else %}marked as{% endif %} short.
      Shortage pricing gives at least {{ floor | price }}.
    expected: "at least {{ floor | price }}"
    actual: "{{ mcp | price }}"

  - id: shortage.alerts-change-no-price
    title: An alert or a drill does not bring shortage pricing
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    for_each: reserve_price
    reading: A price at or above its service's Reserve Penalty Factor is a shortage price.
    when: >-
      notice is not null and not action_touches and not any_flagged_short and own_factor > 0
      and shortfall_mw <= reserve_mw_rounding and worst_shortfall_mw <= reserve_mw_rounding
    require: mcp < own_factor - price_rounding
    review_if:
      - when: -worst_shortfall_mw <= reserve_extension_mw
        because: a requirement was only just met, so the price may be a real cost of holding reserves
      - {when: not services_reported, because: a requirement that bears on the price is not in the file}
      - {when: local_action, because: an action was in effect in part of PJM}
      - {when: minutes = 60, because: "the row is hourly, and reserves may have been short for part of the hour"}
    message: >-
      {{ service }} reserve in {{ area }} cleared at {{ mcp | price }} for {{ interval_start }}. Its requirements
      were met, and the {{ notice | words }} then in effect does not change prices.
    expected: "under {{ own_factor | price }}"
    actual: "{{ mcp | price }}"

  - id: shortage.ends
    title: Shortage pricing ends once reserves are met and any action is over
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    for_each: reserve_price
    yields_to: [shortage.alerts-change-no-price]
    reading: A price at or above its service's Reserve Penalty Factor is a shortage price.
    when: >-
      market = 'RT' and not action_touches and not any_flagged_short and own_factor > 0
      and shortfall_mw <= reserve_mw_rounding and worst_shortfall_mw <= reserve_mw_rounding
    require: mcp < own_factor - price_rounding
    review_if:
      - when: -worst_shortfall_mw <= reserve_extension_mw
        because: a requirement was only just met, so the price may be a real cost of holding reserves
      - {when: not services_reported, because: a requirement that bears on the price is not in the file}
      - {when: local_action, because: an action was in effect in part of PJM}
      - {when: minutes = 60, because: "the row is hourly, and reserves may have been short for part of the hour"}
      - {when: not postings_supplied, because: "no emergency postings were supplied, and an action would explain it"}
    message: >-
      {{ service }} reserve in {{ area }} cleared at {{ mcp | price }} for {{ interval_start }}, a shortage price,
      though its requirements were met and no action for the area is posted.
    expected: "under {{ own_factor | price }}"
    actual: "{{ mcp | price }}"

  - id: shortage.price-order
    title: Synchronized reserve clears at or above non-synchronized, and that at or above secondary
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: reserve_price
    yields_to: [shortage.action-factors, shortage.starts]
    reading: >-
      Faster reserve counts towards the slower requirements too. The section implies this and Manual 11, which is not
      at hand, states it, so a failure is a review.
    when: next_price is not null
    require: mcp >= next_price - 2 * price_rounding
    message: >-
      {{ service }} reserve in {{ area }} cleared at {{ mcp | price }} for {{ interval_start }}, under the
      {{ next_price | price }} of slower reserve.
    expected: "at least {{ next_price | price }}"
    actual: "{{ mcp | price }}"

  - id: shortage.price-ceiling
    title: A clearing price is no more than the Reserve Penalty Factors that bear on it
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: reserve_price
    yields_to: [shortage.alerts-change-no-price, shortage.ends]
    reading: >-
      A Sub-zone's price may carry its own factors and the Reserve Zone's. The factors are second-hand, so a failure
      is a review.
    let:
      ceiling: all_factors * case when area = 'PJM_RTO' then 1 else 2 end
    require: mcp <= ceiling + price_rounding
    message: >-
      {{ service }} reserve in {{ area }} cleared at {{ mcp | price }} for {{ interval_start }}, above the
      {{ ceiling | price }} that all its penalty factors come to.
    expected: "at most {{ ceiling | price }}"
    actual: "{{ mcp | price }}"

  - id: shortage.energy-price
    title: In a shortage, the energy price carries a Reserve Penalty Factor
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: stressed_energy_price
    reading: >-
      The factors enter energy prices only where they apply, which is when the next MW of energy would come out of
      reserves. So a low energy price is a review.
    when: action is not null or shortfall_mw > reserve_mw_rounding
    let:
      floor: reserve_penalty_factor('PR')
    require: common_energy_price >= floor - price_rounding
    message: >-
      The energy price for {{ interval_start }} is {{ common_energy_price | price }}, under the Reserve Penalty Factor,
      {% if action %}during a {{ action | words }}{% else %}with reserves {{ shortfall_mw }} MW short{% endif %}.
    expected: "at least {{ floor | price }}"
    actual: "{{ common_energy_price | price }}"

  - id: shortage.warning-before-action
    title: A warning comes before a voltage reduction or load dump
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: emergency_action
    reading: Warnings only generally come first. One that ended before the action's operating day does not count.
    require: warned_at is not null and coalesce(warning_ended_at > deadline(began_at, 'start of day'), true)
    message: "Posting {{ message_id }}, a {{ message_type | words }} from {{ began_at }}, had no warning before it."
    expected: "a {{ concern | words }} warning by {{ began_at }}"
    actual: "{% if warned_at %}the last ended {{ warning_ended_at }}{% else %}none posted{% endif %}"

  - id: shortage.warning-of-shortage
    title: Members are warned on a day when primary reserve is short
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: primary_reserve_day
    reading: The section does not say how deep or long a shortage calls for a warning, so a day without one is a review.
    when: shortfall_mw > reserve_mw_rounding
    require: warnings > 0
    message: "Primary reserve in {{ area }} was {{ shortfall_mw }} MW short at {{ deepest_at }}, and no warning is posted for that day."
    expected: a warning
    actual: none posted

  - id: shortage.alert-day-ahead
    title: An alert is posted before its operating day
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: emergency_message
    reading: Alerts are due as soon as is practicable, so a late one is a review.
    when: coalesce(stage = 'ALERT', false) and not drill
    let:
      day_start: deadline(began_at, 'start of day')
    require: posted_timestamp < day_start
    message: "Posting {{ message_id }}, a {{ message_type | words }} for {{ began_at | day }}, was posted {{ posted_timestamp }}."
    expected: "before {{ day_start }}"
    actual: "{{ posted_timestamp }}"

unchecked:
  - source: {document: schedule-1, section: "2.5.1"}
    clause: When a technical problem hides a shortage from the pricing software, PJM turns to the best other data.
    reason: Which data is best is PJM's judgement. The prices that result are checked like any others.
  - source: {document: schedule-1, section: "2.5.1"}
    clause: Members are told of alerts, warnings and their cancellation in the ways that the Manuals describe.
    reason: The Manuals are not among the sources. The postings are the only record of an alert or warning.
