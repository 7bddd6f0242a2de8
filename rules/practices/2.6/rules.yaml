# Dispatch may depart from the order to keep the system reliable, so every finding here is a review.
version: 1
rules:
  - id: curtailment.order
    title: Service is curtailed in order, from secondary NPC to firm
    source: {document: practices, section: "2.6"}
    also: ["2.6.1", "2.6.2", "2.6.3", "2.6.4", "2.6.5", "2.6.6", "2.6.7", "2.6.8", "2.6.9", "2.6.10"]
    party: provider
    force: may
    for_each: curtailed_tag
    reading: >-
      Tags are compared when a curtailment starts, and only where the records settle their order. Two tags whose
      willingness to pay congestion is unknown are taken to be alike in it. The tags that could have relieved an event are
      those in effective_tags, or else all exports in a Maximum Generation Emergency, or else those on the paths that were cut.
    require: earlier_step_mw = 0
    message: >-
      Tag {{ tag_id }}, on {{ service | words }}{% if congestion %} {{ congestion }}{% endif %} service, was cut by
      {{ cut_mw }} MW at {{ moment }} while {{ earlier_step_mw }} MW of service that goes before it still flowed, starting
      with tag {{ earlier_step_tag }}.
    expected: "{{ earlier_step_tag }} curtailed first"
    actual: "{{ earlier_step_mw }} MW left flowing ahead of it"

  - id: curtailment.secondary-last-in
    title: Secondary service is curtailed last tag in, first out
    source: {document: practices, section: "2.6.1"}
    also: ["2.6.5"]
    party: provider
    force: may
    for_each: curtailed_tag
    yields_to: [curtailment.order]
    when: service is not distinct from 'SECONDARY'
    require: same_step_mw = 0
    message: >-
      Tag {{ tag_id }} was cut by {{ cut_mw }} MW at {{ moment }} while {{ same_step_tag }} still flowed.
      Among secondary tags, the one submitted later goes first.
    expected: "{{ same_step_tag }} curtailed first"
    actual: "{{ same_step_mw }} MW left flowing ahead of it"

  - id: curtailment.non-firm-order
    title: Non-firm service is curtailed by increment, period, price and then last reservation in
    source: {document: practices, section: "2.6.2"}
    also: ["2.6.6"]
    party: provider
    force: may
    for_each: curtailed_tag
    yields_to: [curtailment.order]
    when: service is not distinct from 'NON_FIRM'
    require: same_step_mw = 0
    message: >-
      Tag {{ tag_id }} was cut by {{ cut_mw }} MW at {{ moment }} while {{ same_step_tag }} still flowed.
      Shorter increments go first, then on- and off-peak service, lower prices and later reservations.
    expected: "{{ same_step_tag }} curtailed first"
    actual: "{{ same_step_mw }} MW left flowing ahead of it"

  - id: curtailment.network-last-in
    title: Non-firm network imports are curtailed last tag in, first out
    source: {document: practices, section: "2.6.3"}
    also: ["2.6.7"]
    party: provider
    force: may
    for_each: curtailed_tag
    yields_to: [curtailment.order]
    when: service is not distinct from 'NETWORK'
    require: same_step_mw = 0
    message: >-
      Tag {{ tag_id }} was cut by {{ cut_mw }} MW at {{ moment }} while {{ same_step_tag }} still flowed.
      Among network imports, the one submitted later goes first.
    expected: "{{ same_step_tag }} curtailed first"
    actual: "{{ same_step_mw }} MW left flowing ahead of it"

  - id: curtailment.spot-in-order
    title: SPOT_IN is unloaded by dispatch rate, then at zero rate, and must-take last
    source: {document: practices, section: "2.6.4"}
    party: provider
    force: may
    for_each: curtailed_tag
    yields_to: [curtailment.order]
    reading: Among non-zero rates, the dearest import is unloaded first.
    when: service is not distinct from 'SPOT_IN'
    require: same_step_mw = 0
    message: >-
      Tag {{ tag_id }} was cut by {{ cut_mw }} MW at {{ moment }} while {{ same_step_tag }} still flowed.
      The highest dispatch rate goes first, then a rate of zero, then must-take schedules.
    expected: "{{ same_step_tag }} curtailed first"
    actual: "{{ same_step_mw }} MW left flowing ahead of it"

  - id: curtailment.firm-pro-rata
    title: Firm service is curtailed in proportion among customers
    source: {document: practices, section: "2.6.8"}
    also: ["2.6.10"]
    party: provider
    force: may
    for_each: curtailed_tag
    yields_to: [curtailment.order]
    reading: Where no reason is given, whole exports cut in the order of their blocks pass too.
    let:
      recalled_by_block: block is not null and cut_mw >= energy_mw and same_step_mw = 0
    when: service is not distinct from 'FIRM' and reason is distinct from 'MAX_GEN'
    require: customer_cut_mw <= customer_share_mw + pro_rata_rounding or recalled_by_block
    message: >-
      Firm tag {{ tag_id }} was cut by {{ cut_mw }} MW at {{ moment }}. Its customer lost {{ customer_cut_mw }} MW in all,
      where its share of the firm curtailment is {{ customer_share_mw }} MW.
    expected: "{{ customer_share_mw }} MW"
    actual: "{{ customer_cut_mw }} MW"

  - id: curtailment.firm-blocks
    title: In a Maximum Generation Emergency, firm exports are recalled block by block
    source: {document: practices, section: "2.6.10"}
    also: ["2.6.9"]
    party: provider
    force: may
    for_each: curtailed_tag
    yields_to: [curtailment.order]
    reading: >-
      Each half takes the run of a customer's latest tags that comes nearest to half its MW. Customers with one tag then
      even up the halves, latest first. The text allows other divisions.
    when: service is not distinct from 'FIRM' and reason is not distinct from 'MAX_GEN' and direction = 'EXPORT'
    require: case when block is not null then same_step_mw = 0 end
    message: >-
      Firm export {{ tag_id }}, in block {{ block }} of at most {{ firm_block_limit }} MW each, was recalled at {{ moment }}
      while {{ same_step_mw }} MW of earlier blocks still flowed, starting with tag {{ same_step_tag }}.
    expected: "{{ same_step_tag }} recalled first"
    actual: "{{ same_step_mw }} MW left flowing ahead of it"

  - id: curtailment.firm-whole-contract
    title: In a Maximum Generation Emergency, a firm export is recalled whole
    source: {document: practices, section: "2.6.10"}
    party: provider
    force: may
    for_each: curtailed_tag
    yields_to: [curtailment.order, curtailment.firm-blocks]
    when: service is not distinct from 'FIRM' and reason is not distinct from 'MAX_GEN'
    require: cut_mw >= energy_mw
    message: "Firm export {{ tag_id }} was cut by {{ cut_mw }} of its {{ energy_mw }} MW at {{ moment }}, not as a whole contract."
    expected: "{{ energy_mw }} MW or none"
    actual: "{{ cut_mw }} MW"

unchecked:
  - source: {document: practices, section: "2.6.8"}
    clause: Native load and network customers bear their share of a firm curtailment.
    reason: Load inside PJM has no tag. Shares are checked among tags.
