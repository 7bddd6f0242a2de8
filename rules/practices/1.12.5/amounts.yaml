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
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} for transmission on {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}.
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
      The congestion line is taken as the full congestion charge, and comes off the transmission lines that it overlaps,
      once. Holders that have not resold may be given any part of this discount, and an Assignee none.
    yields_to: [rtor.other-service-charged]
    when: line = 'TRANSMISSION' and charged and resold and congestion > 0
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} for transmission on {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}, less
      {{ congestion_share | money }} of congestion.
    if_missing: "The line works out as: {{ arithmetic or 'unknown, since it is not clear that it bears a charge' }}."
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.line-present
    title: Resale, ancillary and after-the-fact lines that are due are on the bill
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.1", "1.12.2", "1.12.6"]
    for_each: bill_line
    reading: >-
      A line is sought between the first charge given and the last. Ancillary lines are sought only if the charges have some.
    when: line not in ('TRANSMISSION', 'REBATE') and charged and not (line = 'AFTER_THE_FACT' and lacks_original)
    require: billed <> 0 or coalesce(least_due, billable_mwh) = 0
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} has nothing on the {{ line | words }} line of {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ (due | money) or 'an amount' }} was due:
      {{ arithmetic }}.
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
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} for resale {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}.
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
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} for resale {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}, with nothing off for
      congestion.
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
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} was credited {{ billed | money }}{{ billed_as }} for resale {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}.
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
    review_if: [sign_unclear]
    rests_on:
      - {rows: charges, from: service_start, until: service_stop}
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
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} for ancillary services on {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}.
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
      - {when: cut_unnamed, because: a curtailment that names no operator may have been PJM's}
      - uncertain_amount
    rests_on:
      - {rows: curtailments, from: service_start, until: service_stop}
      - curtailments.curtailed_by
      - {rows: tags, from: service_start, until: service_stop, gap_if: cut_untraced}
      - {rows: requests, from: service_start, until: service_stop}
      - {rows: charges, from: service_start, until: service_stop}
    amount: billed - in_proportion
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for ancillary services on the {{ billable_mwh }} MWh of resale
      {{ assignment_ref }}, while the {{ parent_mwh }} MWh retained on {{ parent_ref }} bore {{ parent_billed | money }}.
      One of the two is out of proportion.
    expected: "{{ in_proportion | money }}"
    actual: "{{ billed | money }}"

  - id: billing.after-the-fact-service
    title: An oversale is billed to the Reseller at the tariff rate
    source: {document: practices, section: "1.12.2"}
    also: ["1.12.5"]
    for_each: bill_line
    needs: [rates]
    reading: Of a resale with no original, every MW is oversold.
    when: ground = 'AFTER_THE_FACT' and charged and billed <> 0
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} was billed {{ billed | money }}{{ billed_as }} after the fact on {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ due | money }} was due:
      {{ arithmetic }}.
    if_missing: "The line works out as: {{ arithmetic or 'unknown, since it is not clear that it bears a charge' }}."
    expected: "{{ due | money }}"
    actual: "{{ billed | money }}"

  - id: billing.service-or-penalty
    title: A resale with no original is billed after the fact, or else penalised
    source: {document: practices, section: "1.12.5"}
    for_each: bill_line
    needs: [requests.reassigned_ref|requests.related_ref]
    reading: A resale whose parent is an after-the-fact reservation has an original, and that reservation is billed as any other.
    when: line = 'AFTER_THE_FACT' and lacks_original and charged
    require: (billed <> 0) <> (penalty <> 0)
    review_if:
      - {when: billed <> 0, because: 1.12.2 adds the penalty to the service where overselling is habitual}
      - bill_not_given
      - rtor_unknown
    rests_on:
      - {rows: requests, gap_if: parent_ref is not null, then: not_judged}
      - {column: requests.reassigned_ref, when: parent_ref is null, then: not_judged}
    amount: case when billed = 0 then overcharge else penalty end
    message: >-
      Resale {{ assignment_ref }} has no original reservation. {{ customer_code or 'Its Reseller' }} was billed
      {{ 'both after-the-fact service and' if billed else 'neither after-the-fact service nor' }} the overuse penalty.
    expected: one of the two
    actual: "{{ 'both' if billed else 'neither' }}"
