version: 1
rules:
  - id: billing.reseller-pays-in-full
    title: The Reseller is billed for the whole reservation, less what PJM curtailed
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.6"]
    for_each: bill_line
    needs: [rates]
    reading: >-
      Curtailments on every resale below the reservation count, however long the chain.
    yields_to: [rtor.other-service-charged]
    when: line = 'TRANSMISSION' and charged and resold and congestion = 0
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} for transmission on {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    if_missing: "The line works out as: {{ arithmetic or 'unknown, since it is not clear that it bears a charge' }}."
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.higher-of-congestion
    title: The Reseller pays the higher of congestion and the transmission charge
    source: {document: practices, section: "1.12.6"}
    also: ["1.12.5"]
    for_each: bill_line
    needs: [rates]
    reading: >-
      The congestion line is taken as the full congestion charge, and comes off the transmission line.
    yields_to: [rtor.other-service-charged]
    when: line = 'TRANSMISSION' and charged and resold and congestion > 0
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} for transmission on {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}, less
      {{ congestion | money }} of congestion.{% if doubt %} But {{ doubt }}.{% endif %}
    if_missing: "The line works out as: {{ arithmetic or 'unknown, since it is not clear that it bears a charge' }}."
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.line-present
    title: Resale, ancillary and after-the-fact lines that are due are on the bill
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.1", "1.12.2", "1.12.6"]
    for_each: bill_line
    when: line not in ('TRANSMISSION', 'REBATE') and charged
    require: billed <> 0 or coalesce(least_due, billable_mwh) = 0
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} has nothing on the {{ line | words }} line of {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ (due | money) or 'an amount' }} was due:
      {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    expected: "{{ (due | money) or 'a charge' }}"
    actual: "{{ '$0.00' if lines else 'no line' }}"

  - id: billing.resale-charge
    title: The Assignee is billed the agreed rate on what PJM did not curtail
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.6"]
    for_each: bill_line
    needs: [requests.offer_price|requests.bid_price]
    yields_to: [billing.line-present]
    when: line = 'RESALE_CHARGE' and charged and congestion = 0
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} for resale {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    if_missing: "The line works out as: {{ arithmetic or 'unknown, since it is not clear that it bears a charge' }}."
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.no-discount-on-resale
    title: An Assignee pays the resale rate in full, beside its congestion
    source: {document: practices, section: "1.12.6"}
    also: ["1.12.5"]
    for_each: bill_line
    needs: [requests.offer_price|requests.bid_price]
    yields_to: [billing.line-present]
    when: line = 'RESALE_CHARGE' and charged and congestion > 0
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} for resale {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}, with nothing off for
      congestion.{% if doubt %} But {{ doubt }}.{% endif %}
    if_missing: "The line works out as: {{ arithmetic or 'unknown, since it is not clear that it bears a charge' }}."
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.resale-credit
    title: The Reseller is credited the agreed rate on what PJM did not curtail
    source: {document: practices, section: "1.12.5"}
    for_each: bill_line
    needs: [requests.offer_price|requests.bid_price]
    yields_to: [billing.line-present]
    when: line = 'RESALE_CREDIT' and charged
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was credited {{ billed | money }}{{ billed_as }} for resale {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    if_missing: "The line works out as: {{ arithmetic or 'unknown, since it is not clear that it bears a charge' }}."
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.credit-equals-charge
    title: The Reseller is credited what the Assignee is billed
    source: {document: practices, section: "1.12.5"}
    for_each: bill_line
    reading: This needs no price. Where the resale has one, each line is compared with that instead.
    yields_to: [billing.line-present]
    when: due is null and assignee_billed is not null
    require: bill_agrees(billed, lines, assignee_billed, assignee_billed)
    amount: assignee_billed - billed
    message: >-
      {{ customer_code }} was credited {{ billed | money }}{{ billed_as }} for resale {{ assignment_ref }} from {{ start_time }}
      to {{ stop_time }}, while the Assignee was billed {{ assignee_billed | money }}. The two must be equal.
    expected: "{{ assignee_billed | money }}"
    actual: "{{ billed | money }}"

  - id: billing.ancillary-on-retained
    title: Capacity-based ancillary charges follow the MW retained and not curtailed
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.1", "1.12.6", "1.19"]
    for_each: bill_line
    needs: [rates.line=ANCILLARY]
    yields_to: [billing.line-present]
    when: ground = 'ANCILLARY'
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} for ancillary services on {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    if_missing: "The line works out as: {{ arithmetic or 'unknown, since it is not clear that it bears a charge' }}."
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.ancillary-in-proportion
    title: A resale's ancillary charge is in proportion to its parent's
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.1"]
    for_each: bill_line
    reading: Where no ancillary rate is given, the two lines must imply the same rate, to within their rounding.
    yields_to: [billing.line-present]
    when: due is null and parent_mwh is not null
    let:
      in_proportion: cast(parent_billed * billable_mwh / parent_mwh as decimal(18, 2))
    require: abs(billed * parent_mwh - parent_billed * billable_mwh) * 2 <= bill_rounding * (parent_mwh + billable_mwh)
    review_if:
      - {when: curtailments_unsure, because: a curtailment by PJM that the records do not show may explain it}
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: billed - in_proportion
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for ancillary services on the {{ billable_mwh }} MWh of resale
      {{ assignment_ref }}, while the {{ parent_mwh }} MWh retained on {{ parent_ref }} bore {{ parent_billed | money }}.
      One of the two is out of proportion.{% if doubt %} But {{ doubt }}.{% endif %}
    expected: "{{ in_proportion | money }}"
    actual: "{{ billed | money }}"

  - id: billing.after-the-fact-service
    title: An oversale is billed to the Reseller at the tariff rate
    source: {document: practices, section: "1.12.2"}
    also: ["1.12.5"]
    for_each: bill_line
    needs: [rates]
    yields_to: [billing.line-present]
    when: ground = 'AFTER_THE_FACT' and charged
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} after the fact on {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    if_missing: "The line works out as: {{ arithmetic or 'unknown, since it is not clear that it bears a charge' }}."
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"
