# Where the optimum has several valid sets of prices, each `expected_` value is from the set nearest to what was published.
version: 1
reasons:
  - {name: assumption_bears, when: len(bearing) > 0, because: the recomputed value rests on an assumption}

rules:
  - id: repricing.case-priced
    title: A case can be priced and held against published prices
    source: {document: schedule-1, section: "2.5"}
    party: provider
    force: may
    for_each: case_interval
    reading: The fault is far more often in the case than in PJM's prices. It is reported so that no case goes unused in silence.
    require: compared > 0
    message: >-
      No price was checked against the case{% if interval_start %} for {{ interval_start }}{% endif %}:
      {{ problem or 'nothing was published for its buses, constraints or zones in its market and intervals' }}.
    expected: a case with prices to compare
    actual: no comparison

  - id: repricing.energy
    title: The energy price follows from the joint optimisation of energy and reserves
    source: {document: schedule-1, section: "2.5"}
    party: provider
    for_each: repriced_energy
    reading: >-
      The reference is load-weighted. Every offer in the case counts, load reductions too. Integer Relaxation scales a
      fast-start unit's minimum, maximum, no-load cost and start cost, the last spread over its minimum run time. Where
      that is under an hour, a price that spreading it over up to an hour would give is a review.
    let:
      bearing: list_concat(energy_moved_by, doubts)
    require: abs(energy_price - expected_energy) <= repricing_tolerance
    review_if: [assumption_bears]
    message: >-
      The energy price for {{ interval_start }} is {{ energy_price | price }}; the nearest that the case allows is
      {{ expected_energy | price }}.
      {% if total_lmp is not none and (total_lmp - dispatch_run_lmp) | abs <= repricing_tolerance
      and (expected_total - dispatch_run_lmp) | abs > repricing_tolerance
      %}The published price is that of the dispatch run, not the pricing run.{% endif %}
      {% if marginal_units %}Marginal: {{ marginal_units }}.{% endif %}
      {% if bearing %}This assumes {{ bearing }}.{% endif %}
    expected: "{{ expected_energy | price }}"
    actual: "{{ energy_price | price }}"

  - id: repricing.congestion
    title: A congestion price follows from the marginal values of the case's constraints
    source: {document: schedule-1, section: "2.5"}
    also: ["5.6.1"]
    party: provider
    for_each: repriced_lmp
    let:
      bearing: list_concat(congestion_moved_by, doubts)
    when: congestion_price is not null
    require: abs(congestion_price - expected_congestion) <= repricing_tolerance
    review_if: [assumption_bears]
    message: >-
      Node {{ pnode_id }} has a congestion price of {{ congestion_price | price }} for {{ interval_start }}; the nearest
      that the case allows is {{ expected_congestion | price }}.
      {% if implied_shadow_price is not none %}The published prices act as if {{ explaining_constraint }} had a shadow
      price of {{ implied_shadow_price | price }}, not {{ explaining_shadow_price | price }}.
      {% elif explaining_constraint %}It comes mostly from {{ explaining_constraint }}, at
      {{ explaining_shadow_price | price }}.{% else %}No binding constraint affects the node.{% endif %}
      {% if marginal_units %}Marginal: {{ marginal_units }}.{% endif %}
      {% if bearing %}This assumes {{ bearing }}.{% endif %}
    expected: "{{ expected_congestion | price }}"
    actual: "{{ congestion_price | price }}"

  - id: repricing.loss
    title: A loss price is the energy price times the node's effect on losses
    source: {document: schedule-1, section: "2.5"}
    party: provider
    for_each: repriced_lmp
    optional: [energy_price]
    reading: A loss price that follows from a wrong energy price is left to repricing.energy.
    let:
      bearing: list_concat(loss_moved_by, doubts)
      from_published_energy: (-energy_price * loss_factor)::decimal(18, 4)
    when: loss_price is not null
    require: least(abs(loss_price - expected_loss), abs(loss_price - from_published_energy)) <= repricing_tolerance
    review_if: [assumption_bears]
    message: >-
      Node {{ pnode_id }} has a loss price of {{ loss_price | price }} for {{ interval_start }}; an energy price of
      {{ expected_energy | price }} and {{ 'its loss factor' if loss_factor else 'no marginal losses' }} in the case give
      {{ expected_loss | price }}.
      {% if bearing %}This assumes {{ bearing }}.{% endif %}
    expected: "{{ expected_loss | price }}"
    actual: "{{ loss_price | price }}"

  - id: repricing.total
    title: A price given without its components is the cost of the next MW at its node
    source: {document: schedule-1, section: "2.5"}
    party: provider
    for_each: repriced_lmp
    optional: [energy_price, congestion_price, loss_price]
    yields_to: [repricing.congestion, repricing.loss]
    let:
      bearing: list_concat(moved_by, doubts)
    when: energy_price is null or congestion_price is null or loss_price is null
    require: abs(total_lmp - expected_total) <= repricing_tolerance
    review_if: [assumption_bears]
    message: >-
      Node {{ pnode_id }} is priced at {{ total_lmp | price }} for {{ interval_start }}; the nearest that the case
      allows is {{ expected_total | price }}.
      {% if marginal_units %}Marginal: {{ marginal_units }}.{% endif %}
      {% if bearing %}This assumes {{ bearing }}.{% endif %}
    expected: >-
      {{ expected_total | price }} (energy {{ expected_energy }}, congestion {{ expected_congestion }}, loss {{ expected_loss }})
    actual: "{{ total_lmp | price }}"

  - id: repricing.next-increment
    title: Of several valid prices, the published one is near the cost of the next MW
    source: {document: schedule-1, section: "2.5"}
    party: provider
    force: may
    for_each: _repriced_increment
    reading: >-
      Where load ends on an offer step or a limit, every price between the cost of the last MW and that of the next is
      optimal. The text names the next, and a solver may give any, so only one far under it is a review.
    when: abs(total_lmp - expected_total) <= repricing_tolerance
    require: total_lmp >= next_mw_lmp - next_increment_allowance
    message: >-
      Node {{ pnode_id }} is priced at {{ total_lmp | price }} for {{ interval_start }}. That is optimal for the case, but
      the next MW there costs {{ next_mw_lmp | price }}.
    expected: "{{ next_mw_lmp | price }}, within {{ next_increment_allowance }}"
    actual: "{{ total_lmp | price }}"

  - id: repricing.same-constraints
    title: The constraints that are posted are those that bind in the case
    source: {document: schedule-1, section: "5.6.1"}
    also: ["2.5"]
    party: provider
    force: may
    for_each: _case_constraint
    reading: >-
      A constraint on one side only may be named differently on the other, so it is a review, one for each day. The
      value of one on both sides is left to repricing.marginal-value.
    let:
      unmatched_value: >-
        case when posted_value is null then recomputed_value when recomputed_value is null then posted_value else 0 end
    require: unmatched_value <= repricing_tolerance
    unjudged_if: [{when: other_market_only, for_want_of: marginal_values}]
    rests_on: [{rows: marginal_values, when: posted_value is null, at: interval_start, then: not_judged}]
    message: >-
      {{ facility }} ({{ contingency }}) has a marginal value of {{ unmatched_value | price }} for {{ interval_start }}
      {{ 'in the case, but none is posted' if posted_value is none else 'as posted, but the case has no such constraint' }}.
      {% if intervals > 1 %}That holds in {{ intervals }} intervals of the day.{% endif %}
    expected: the same facility and contingency on both sides
    actual: "{{ 'only in the case' if posted_value is none else 'only posted' }}"

  - id: repricing.marginal-value
    title: A marginal value is the cost of one more MW of relief, or else the penalty factor
    source: {document: schedule-1, section: "5.6.1"}
    also: ["2.5", "5.6.2"]
    party: provider
    for_each: repriced_marginal_value
    reading: The factor is the case's own, or else the one that the postings, the agreements and the defaults give.
    let:
      bearing: list_concat(moved_by, doubts)
      marginal_value: abs(shadow_price)
      due: abs(expected_shadow_price)
    require: abs(marginal_value - due) <= repricing_tolerance
    review_if: [assumption_bears, market_in_doubt]
    message: >-
      {{ monitored_facility }} has a marginal value of {{ marginal_value | price }} for {{ interval_start }}; the nearest
      that the case allows is {{ due | price }}, with {{ flow_mw }} MW on a limit of {{ limit_mw }} MW.
      {% if marginal_units %}Marginal: {{ marginal_units }}.{% endif %}
      {% if bearing %}This assumes {{ bearing }}.{% endif %}
    expected: "{{ due | price }}"
    actual: "{{ marginal_value | price }}"

  - id: repricing.reserve-price
    title: A reserve clearing price follows from the joint optimisation, opportunity cost included
    source: {document: schedule-1, section: "2.5"}
    also: ["2.5.1"]
    party: provider
    for_each: repriced_reserve
    reading: A product's price is the sum of the shadow prices of all the requirements that it helps to meet.
    let:
      bearing: list_concat(moved_by, doubts)
    require: abs(mcp - expected_mcp) <= repricing_tolerance
    review_if: [assumption_bears, market_in_doubt]
    message: >-
      {{ service }} reserve in {{ locale }} cleared at {{ mcp | price }} for {{ interval_start }}; the nearest that the
      case allows is {{ expected_mcp | price }}.
      {% if marginal_units %}Marginal: {{ marginal_units }}.{% endif %}
      {% if bearing %}This assumes {{ bearing }}.{% endif %}
    expected: "{{ expected_mcp | price }}"
    actual: "{{ mcp | price }}"

unchecked:
  - source: {document: schedule-1, section: "2.5"}
    clause: PJM decides which offers and PRD Curves qualify, and which resources are Eligible Fast-Start Resources.
    reason: The tests are in section 2.4 and the Tariff's definitions, which are not encoded. A case states the result.
