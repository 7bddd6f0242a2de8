version: 1
rules:
  - id: billing.confirmed-service-only
    title: Only confirmed reservations are billed
    source: {document: practices, section: "1.12.5"}
    also: ["1.14", "1.15"]
    for_each: billed_line
    require: reservation_status = 'CONFIRMED' or billed = 0
    review_if:
      - when: reservation_status in ('ANNULLED', 'DISPLACED')
        because: some of the service may have been given before it ended
      - {when: "line = 'REBATE'", because: it may return a charge from an earlier bill}
    amount: overcharge
    message: >-
      {{ customer_code }} has a {{ line | words }} line of {{ billed | abs | money }} on {{ assignment_ref }}, which is
      {{ reservation_status }}.
    expected: $0.00
    actual: "{{ billed | money }}"

  - id: billing.right-party
    title: The holder is charged, and a resale's Reseller credited
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.6", "1.12.7"]
    for_each: billed_line
    reading: The ancillary charges of a resale fall on the Reseller only where the Assignee fails to pay.
    when: reservation_status is not distinct from 'CONFIRMED' and billed <> 0
    let:
      passed_back: line = 'ANCILLARY' and customer_code is not distinct from reseller
    require: customer_code = payer or (passed_back and assignee_defaulted is true)
    review_if:
      - {when: passed_back and assignee_defaulted is null, because: the Assignee may have failed to pay}
    amount: overcharge
    message: >-
      The {{ line | words }} line of {{ billed | abs | money }} on {{ assignment_ref }} from {{ start_time }} went to
      {{ customer_code }}. It belongs to {{ payer }}.
    expected: "{{ payer }}"
    actual: "{{ customer_code }}"

  - id: billing.reseller-pays-in-full
    title: The Reseller is billed for the whole reservation, less what PJM curtailed
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.6"]
    for_each: bill_line
    reading: >-
      Curtailments on every resale below the reservation count, however long the chain.
    yields_to: [rtor.other-service-charged]
    when: line = 'TRANSMISSION' and charged and resold and congestion = 0
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for transmission on {{ assignment_ref }} from {{ start_time }} to
      {{ stop_time }}, where {{ due | money }} was due: {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.higher-of-congestion
    title: The Reseller pays the higher of congestion and the transmission charge
    source: {document: practices, section: "1.12.6"}
    also: ["1.12.5"]
    for_each: bill_line
    reading: >-
      The congestion line is taken as the full congestion charge, and comes off the transmission line.
    yields_to: [rtor.other-service-charged]
    when: line = 'TRANSMISSION' and charged and resold and congestion > 0
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for transmission on {{ assignment_ref }} from {{ start_time }} to
      {{ stop_time }}, where {{ due | money }} was due: {{ arithmetic }}, less
      {{ congestion | money }} of congestion.{% if doubt %} But {{ doubt }}.{% endif %}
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
    yields_to: [billing.line-present]
    when: line = 'RESALE_CHARGE' and charged and congestion = 0
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for resale {{ assignment_ref }} from {{ start_time }} to
      {{ stop_time }}, where {{ due | money }} was due: {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.no-discount-on-resale
    title: An Assignee pays the resale rate in full, beside its congestion
    source: {document: practices, section: "1.12.6"}
    also: ["1.12.5"]
    for_each: bill_line
    yields_to: [billing.line-present]
    when: line = 'RESALE_CHARGE' and charged and congestion > 0
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for resale {{ assignment_ref }} from {{ start_time }} to
      {{ stop_time }}, where {{ due | money }} was due: {{ arithmetic }}, with nothing off for
      congestion.{% if doubt %} But {{ doubt }}.{% endif %}
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.resale-credit
    title: The Reseller is credited the agreed rate on what PJM did not curtail
    source: {document: practices, section: "1.12.5"}
    for_each: bill_line
    yields_to: [billing.line-present]
    when: line = 'RESALE_CREDIT' and charged
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was credited {{ billed | money }} for resale {{ assignment_ref }} from {{ start_time }} to
      {{ stop_time }}, where {{ due | money }} was due: {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.ancillary-on-retained
    title: Capacity-based ancillary charges follow the MW retained and not curtailed
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.1", "1.12.6", "1.19"]
    for_each: bill_line
    yields_to: [billing.line-present]
    when: ground = 'ANCILLARY' and not (due is null and parent_mwh is not null and parent_mwh > 0)
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for ancillary services on {{ assignment_ref }} from {{ start_time }} to
      {{ stop_time }}, where {{ due | money }} was due: {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.ancillary-in-proportion
    title: A resale's ancillary charge is in proportion to its parent's
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.1"]
    for_each: bill_line
    reading: Where no ancillary rate is given, the two lines must imply the same rate, to within their rounding.
    yields_to: [billing.line-present]
    when: ground = 'ANCILLARY' and due is null and parent_mwh is not null and parent_mwh > 0
    let:
      in_proportion: cast(parent_billed * billable_mwh / parent_mwh as decimal(18, 2))
    require: abs(billed * parent_mwh - parent_billed * billable_mwh) * 2 <= bill_rounding * (parent_mwh + billable_mwh)
    review_if:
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
    yields_to: [billing.line-present]
    when: ground = 'AFTER_THE_FACT' and charged
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if:
      - {when: doubt is not null, because: the amount due is uncertain}
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }} after the fact on {{ assignment_ref }} from {{ start_time }} to
      {{ stop_time }}, where {{ due | money }} was due: {{ arithmetic }}.{% if doubt %} But {{ doubt }}.{% endif %}
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.line-fits-reservation
    title: A resale bears no tariff charge, and only a resale has resale lines
    source: {document: practices, section: "1.12.5"}
    for_each: bill_line
    when: ground in ('RESALE', 'RESALE_CHARGE', 'RESALE_CREDIT', 'AFTER_THE_FACT') and not charged
    require: billed = 0
    amount: overcharge
    message: >-
      {{ customer_code }} has a {{ line | words }} line of {{ billed | money }} on {{ assignment_ref }}, but no such line is due
      on this {{ service_kind | words }}.
    expected: $0.00
    actual: "{{ billed | money }}"

unchecked:
  - source: {document: practices, section: "1.12.6"}
    clause: An Assignee pays the full amount of its congestion charge.
    reason: >-
      How congestion is settled is in PJM's accounting manual, not in the Practices. Congestion lines are taken as
      billed, except on NPC service.
