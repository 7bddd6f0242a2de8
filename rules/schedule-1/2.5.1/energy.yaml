version: 1
rules:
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

  - id: shortage.energy-factors
    title: The energy price carries the factor of every requirement that is short, and all three during an action
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: stressed_energy_price
    yields_to: [shortage.energy-price]
    reading: >-
      The factors enter energy prices only as applicable, so too few of them is a review.
    let:
      floor: >-
        case when action is not null or sr_mw > reserve_mw_rounding then reserve_penalty_factor('SR') else 0 end
        + case when action is not null or pr_mw > reserve_mw_rounding then reserve_penalty_factor('PR') else 0 end
        + case when action is not null or thirty_minute_mw > reserve_mw_rounding then reserve_penalty_factor('30MIN') else 0 end
    when: floor > 0
    require: common_energy_price >= floor - price_rounding
    message: >-
      The energy price for {{ interval_start }} is {{ common_energy_price | price }}. The Reserve Penalty Factors
      {% if action %}of a {{ action | words }}{% else %}of the requirements then short{% endif %} come to {{ floor | price }}.
    expected: "at least {{ floor | price }}"
    actual: "{{ common_energy_price | price }}"

  - id: shortage.energy-ends
    title: The energy price carries no Reserve Penalty Factor once reserves are ample and any action is over
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: stressed_energy_price
    reading: >-
      Dear offers and congestion raise the energy price too, so this is a review. Soon after a shortage or an action, a
      price as high as a factor is suspect; at other times, only one above every offer.
    let:
      soon_after: (interval_start <= deadline(greatest(last_short, action_end), shortage_aftermath)) is true
    when: -worst_shortfall_mw > ample_reserve_mw and not marked_short and (action_end > interval_start) is not true
    require: >-
      case when soon_after then common_energy_price < lingering_energy_price
      else common_energy_price <= highest_energy_offer end
    message: >-
      The energy price for {{ interval_start }} is {{ common_energy_price | price }}, a shortage price, though every
      reserve requirement had at least {{ worst_shortfall_mw | abs }} MW to spare and no action is posted.
    expected: "{{ 'no Reserve Penalty Factor' if soon_after else 'no more than the highest offer' }}"
    actual: "{{ common_energy_price | price }}"
