version: 1
reasons:
  - name: only_just_met
    when: -worst_shortfall_mw <= reserve_extension_mw
    because: a requirement was only just met, so the price may be a real cost of holding reserves
  - {name: requirement_unreported, when: not services_reported, because: a requirement that bears on the price is not in the file}
  - {name: action_nearby, when: local_action, because: an action was in effect in part of PJM}
  - {name: hourly_reserves, when: minutes = 60, because: "the row is hourly, and reserves may have been short for part of the hour"}
  - {name: shortage_not_ruled_out, any_of: [only_just_met, requirement_unreported, action_nearby, hourly_reserves, market_in_doubt]}

rules:
  - id: shortage.action-factors
    title: During a voltage reduction or load dump, clearing prices carry the Reserve Penalty Factors
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    for_each: reserve_price
    reading: >-
      The synchronized price carries all three factors, the non-synchronized price the primary and 30-minute ones, and
      the secondary price the last. An action for the Reserve Zone covers the Sub-zone. An interval in which the action
      starts or ends is left alone. A price from the ancillary feeds may be after the cap.
    when: action is not null
    let:
      floor: >-
        reserve_penalty_factor('30MIN') + case service when '30MIN' then 0
        when 'PR' then reserve_penalty_factor('PR')
        when 'SR' then reserve_penalty_factor('PR') + reserve_penalty_factor('SR') end
      cap: case when reserve_feed not in ('RESULTS', 'DISPATCH') then reserve_price_cap end
    require: mcp >= least(floor, cap) - price_rounding
    rests_on: [emergency_postings.pjm_drill, emergency_postings.canceled_timestamp]
    readings:
      - text: a price need carry only its own service's factor
        let: {floor: reserve_penalty_factor}
    review_if:
      - market_in_doubt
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
    needs: ["reserve_results.as_req_mw|dispatched_reserves|verified_reserves",
            "reserve_results.total_mw|reserve_results.as_mw|dispatched_reserves|verified_reserves"]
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
      cap: case when reserve_feed not in ('RESULTS', 'DISPATCH') then reserve_price_cap end
    when: floor > 0
    require: mcp >= least(floor, cap) - price_rounding
    unjudged_if: [{when: "shortfall_mw is null and reserve_feed not in ('RESULTS', 'DISPATCH')", for_want_of: verified_reserves}]
    rests_on: []
    readings:
      - text: the posted requirement includes the demand curve's second step, and only one factor need show
        require: >-
          mcp >= least(floor, case when worst_shortfall_mw > stepped then reserve_penalty_factor
          else reserve_extension_factor end) - price_rounding
    review_if:
      - market_in_doubt
      - {when: market = 'DA', because: "the section speaks of real time, and the file looks day-ahead"}
      - when: minutes = 60 and mcp * 12 >= reserve_extension_factor
        because: the row is hourly, and the shortage may have lasted for only part of the hour
      - {when: assigned_only, because: "the file gives only the MW assigned, and more may have been available"}
      - {when: "reserve_feed <> 'RESULTS' and flagged_short is not true", because: "the figures are the dispatch run's, and the pricing run decides"}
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
    unjudged_if: [{when: "shortfall_mw is null and reserve_feed not in ('RESULTS', 'DISPATCH')", for_want_of: verified_reserves}]
    rests_on:
      - {rows: emergency_postings, at: interval_start}
      - {column: dispatched_reserves.shortage_indicator, when: "reserve_feed = 'DISPATCH'"}
    review_if:
      - shortage_not_ruled_out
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
    unjudged_if: [{when: "shortfall_mw is null and reserve_feed not in ('RESULTS', 'DISPATCH')", for_want_of: verified_reserves}]
    rests_on:
      - {rows: emergency_postings, at: interval_start}
      - {column: dispatched_reserves.shortage_indicator, when: "reserve_feed = 'DISPATCH'"}
    review_if:
      - shortage_not_ruled_out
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

  - id: shortage.sub-zone-price
    title: A Sub-zone clears at or above the Reserve Zone that contains it
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: reserve_price
    yields_to: [shortage.action-factors, shortage.starts]
    reading: >-
      Reserve in a Sub-zone counts towards the Reserve Zone's requirement too. The section implies this and leaves the
      method to the Manuals, so a failure is a review.
    when: zone_price is not null
    require: mcp >= zone_price - 2 * price_rounding
    message: >-
      {{ service }} reserve in {{ area }} cleared at {{ mcp | price }} for {{ interval_start }}, under the
      {{ zone_price | price }} of the Reserve Zone.
    expected: "at least {{ zone_price | price }}"
    actual: "{{ mcp | price }}"

  - id: shortage.capped-price
    title: The capped price is the clearing price, up to the cap
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    for_each: reserve_price
    yields_to: [shortage.action-factors, shortage.starts]
    reading: >-
      The capped price is the one that is paid, so in a shortage or an action it too must carry a Reserve Penalty
      Factor. The section names no cap, so any other difference is a review.
    when: mcp_capped is not null
    let:
      floor: least(mcp, reserve_price_cap)
    require: mcp_capped between floor - price_rounding and mcp + price_rounding
    optional: [action, shortfall_mw]
    rests_on: []
    review_if:
      - market_in_doubt
      - when: action is null and (worst_shortfall_mw > reserve_mw_rounding and market = 'RT') is not true
        because: no real-time shortage or action is shown for the interval
      - {when: mcp_capped > mcp, because: the capped price is the higher one}
      - {when: minutes = 60, because: "the row is hourly, and the cap applies to each five minutes"}
    message: >-
      {{ service }} reserve in {{ area }} has a capped price of {{ mcp_capped | price }} for {{ interval_start }}, though it
      cleared at {{ mcp | price }}{% if action %} during a {{ action | words }}{% endif %}.
    expected: "{{ floor | price }}"
    actual: "{{ mcp_capped | price }}"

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
