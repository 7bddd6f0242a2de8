version: 1
rules:
  - id: billing.no-congestion-on-npc
    title: NPC service is neither charged nor credited for congestion
    source: {document: practices, section: "1.19"}
    for_each: billed_line
    yields_to: [billing.confirmed-service-only, billing.right-party]
    when: line = 'CONGESTION' and reservation_status is not null and ts_class <> 'FIRM' and list_contains(congestion_free_subclasses, ts_subclass)
    require: billed = 0 or billed_in_all = 0
    amount: billed
    message: >-
      {{ customer_code }} was billed {{ billed | money }} of congestion on {{ assignment_ref }} from {{ start_time }}. It is
      NPC service, which pays none even if it flowed during a constraint.
    expected: $0.00
    actual: "{{ billed | money }}"

  - id: billing.rebate-has-ground
    title: A rebate matches a curtailment by PJM or offsetting congestion
    source: {document: practices, section: "1.19"}
    also: ["1.4"]
    for_each: bill_line
    needs: [rates]
    reading: >-
      This judges a rebate whose charge is not among the lines. Otherwise the two are judged together, even where the rebate
      is on a later month's bill.
    when: line = 'REBATE' and charged
    require: bill_agrees(billed, lines, least_due, most_due)
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} was rebated {{ (-billed) | money }} on {{ assignment_ref }} from {{ start_time }} to
      {{ stop_time }}, where PJM's curtailments of {{ curtailed_mwh }} MWh account for
      {{ due | abs | money }}.
    if_missing: "The line works out as: {{ arithmetic or 'unknown, since it is not clear that it bears a charge' }}."
    expected: "{{ due | abs | money }}"
    actual: "{{ (-billed) | money }}"

unchecked:
  - source: {document: practices, section: "1.19"}
    clause: Before a rebate, PJM confirms the curtailment internally, or verifies the corrected reservation.
    reason: These are PJM's internal steps. A rebate that no curtailment or congestion explains is a review.
