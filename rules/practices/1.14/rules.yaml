version: 1
rules:
  - id: billing.non-firm-rate
    title: Non-firm service is billed at the tariff rate
    source: {document: practices, section: "1.14"}
    also: ["1.19"]
    for_each: bill_line
    needs: [rates]
    reading: >-
      The discount for congestion is set by Manual 27, so anything from none of it to all of it passes.
    yields_to: [rtor.other-service-charged]
    when: line = 'TRANSMISSION' and charged and ts_class = 'NON_FIRM' and not resold and curtailed_mwh = 0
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

  - id: billing.firm-rate
    title: Firm service is billed at the tariff rate
    source: {document: practices, section: "1.15"}
    also: ["1.12.7", "1.19", "4.4.2", "4.4.3"]
    for_each: bill_line
    needs: [rates]
    reading: >-
      MW that are transferred or permanently redirected come off the parent and are billed on the new reservation. Curtailed
      firm service that was not resold is billed in full, as 1.19 rebates non-firm service only. A week that runs over a
      month's end may be billed in either month, or split.
    yields_to: [rtor.other-service-charged]
    when: line = 'TRANSMISSION' and charged and ts_class = 'FIRM' and not resold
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

  - id: billing.curtailment-credit
    title: Non-firm charges are credited back, pro rata, for PJM's curtailments
    source: {document: practices, section: "1.4"}
    also: ["1.19", "1.14"]
    for_each: bill_line
    needs: [rates]
    reading: >-
      The credit may be taken off the transmission line or shown as a rebate. Only curtailments by PJM count.
    yields_to: [rtor.other-service-charged]
    when: line = 'TRANSMISSION' and charged and ts_class = 'NON_FIRM' and not resold and curtailed_mwh > 0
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

  - id: billing.spot-in-not-charged
    title: SPOT_IN is not charged for transmission
    source: {document: practices, section: "1.5.3"}
    for_each: bill_line
    when: ground = 'SPOT_IN'
    require: billed = 0
    amount: billed
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for transmission on {{ assignment_ref }} from {{ start_time }}.
      SPOT_IN bears no transmission charge.
    expected: $0.00
    actual: "{{ billed | money }}"

  - id: billing.no-price-negotiation
    title: PJM's prices are not negotiated by rebid
    source: {document: practices, section: "1.14"}
    also: ["1.15"]
    for_each: minimum_terms
    party: provider
    when: rebid_at is not null and ever_granted
    require: bid_price = offer_price
    rests_on:
      - {column: requests.seller_code, when: request_type is null}
    message: >-
      Request {{ assignment_ref }} was rebid {{ rebid_at }} and granted at a bid of ${{ bid_price }}, against PJM's price of
      ${{ offer_price }}.
    expected: "${{ offer_price }}"
    actual: "${{ bid_price }}"

  - id: billing.no-deposit-on-redirect
    title: A redirect within the MW already reserved needs no further deposit
    source: {document: practices, section: "1.3.2"}
    also: ["1.2.5"]
    cite: case when parent_long_term then '1.2.5' end
    for_each: request_with_parent
    party: provider
    needs: [requests.deposit, requests.related_ref]
    when: is_redirect and deposit is not null and capacity_requested <= parent_mw
    require: deposit = 0
    unjudged_if: [{when: not has_parent, for_want_of: requests}]
    rests_on: []
    amount: deposit
    message: >-
      {{ customer_code or 'The customer' }} was required to pay a deposit of {{ deposit | money }} on redirect {{ assignment_ref }},
      whose {{ capacity_requested }} MW are within the {{ parent_mw }} MW of {{ related_ref }}.
    expected: $0.00
    actual: "{{ deposit | money }}"

unchecked:
  - source: {document: practices, section: "1.14"}
    also: ["1.15"]
    clause: The rates are those of Schedules 7 and 8 of the Tariff, and the non-firm discount is that of Manual 27.
    reason: Those documents are not encoded. Rates are the user's input, and are taken as given.
  - source: {document: practices, section: "4.4"}
    clause: The Independent Market Monitor reviews reservations that benefit from RTOR elimination.
    reason: It sets no standard, and the review leaves no record on a reservation or a bill.
