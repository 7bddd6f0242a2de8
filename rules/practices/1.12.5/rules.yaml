version: 1
rules:
  - id: billing.confirmed-service-only
    title: Only confirmed reservations are billed
    source: {document: practices, section: "1.12.5"}
    also: ["1.14", "1.15"]
    for_each: billed_line
    reading: >-
      Service that was later annulled or displaced may be billed for the periods before that. A charge that a later line
      reverses is no charge.
    require: confirmed or billed_in_all = 0 or billed = 0
    rests_on:
      - {rows: request_history, when: "status_stage(reservation_status) < status_stage('CONFIRMED')", at: start_time}
    review_if:
      - when: reservation_status in ('ANNULLED', 'DISPLACED')
        because: some of the service may have been given before it ended
      - {when: "line = 'REBATE'", because: it may return a charge from an earlier bill}
    amount: overcharge
    message: >-
      {{ customer_code }} has a {{ line | words }} line of {{ billed | abs | money }} on {{ assignment_ref }}, which is
      {{ reservation_status }}.
    if_missing: "Reservation {{ assignment_ref }} is not among the requests, or has no status."
    expected: $0.00
    actual: "{{ billed | money }}"

  - id: billing.right-party
    title: The holder is charged, and a resale's Reseller credited
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.6", "1.12.7"]
    for_each: billed_line
    reading: The ancillary charges of a resale fall on the Reseller only where the Assignee fails to pay.
    when: confirmed is true and billed <> 0 and billed_in_all <> 0
    let:
      passed_back: line = 'ANCILLARY' and customer_code is not distinct from reseller
    require: customer_code = payer or (passed_back and assignee_defaulted is true)
    review_if:
      - {when: passed_back and assignee_defaulted is null, because: the Assignee may have failed to pay}
    rests_on:
      - {column: requests.request_type, when: "line like 'RESALE%' and service_kind = 'ORIGINAL'"}
      - {column: requests.seller_code, when: "service_kind = 'RESALE' and reseller is null"}
    amount: overcharge
    message: >-
      The {{ line | words }} line of {{ billed | abs | money }} on {{ assignment_ref }} from {{ start_time }} went to
      {{ customer_code }}. It belongs to {{ payer }}.
    expected: "{{ payer }}"
    actual: "{{ customer_code }}"

  - id: billing.line-fits-reservation
    title: A resale bears no tariff charge, and only a resale has resale lines
    source: {document: practices, section: "1.12.5"}
    for_each: bill_line
    when: ground in ('RESALE', 'RESALE_CHARGE', 'RESALE_CREDIT', 'AFTER_THE_FACT') and not charged
    require: billed = 0
    rests_on:
      - {column: requests.request_type, when: "service_kind = 'ORIGINAL' or service_increment in ('MONTHLY', 'YEARLY')"}
    amount: overcharge
    message: >-
      {{ customer_code }} has a {{ line | words }} line of {{ billed | money }} on {{ assignment_ref }}, but no such line is due
      on this {{ service_kind | words }}.
    expected: $0.00
    actual: "{{ billed | money }}"

  - id: billing.no-mw-no-charge
    title: Nothing is billed where no MW bear the charge
    source: {document: practices, section: "1.12.5"}
    also: ["1.4"]
    for_each: bill_line
    reading: This needs no rate. It covers service wholly curtailed or passed on, and periods outside the term.
    yields_to: [billing.non-firm-rate, billing.firm-rate, billing.curtailment-credit, billing.reseller-pays-in-full,
      billing.higher-of-congestion, billing.resale-charge, billing.no-discount-on-resale, billing.resale-credit,
      billing.ancillary-on-retained, billing.after-the-fact-service]
    when: charged is true and line <> 'REBATE' and most_due is not distinct from 0
    require: billed = 0
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} has a {{ line | words }} line of {{ billed | money }} on {{ assignment_ref }} from {{ start_time }} to
      {{ stop_time }}, where nothing was due: {{ arithmetic }}.
    expected: $0.00
    actual: "{{ billed | money }}"

  - id: billing.assignee-pays-congestion
    title: An Assignee pays the full amount of its congestion charge
    source: {document: practices, section: "1.12.6"}
    for_each: billed_line
    yields_to: [billing.confirmed-service-only, billing.right-party, billing.no-congestion-on-npc]
    reading: The congestion incurred is taken as given, since PJM's accounting manual and not the Practices sets it.
    when: service_kind = 'RESALE' and incurred is not null
    require: billed = incurred
    amount: billed - incurred
    message: >-
      {{ customer_code }} was billed {{ billed | money }} of congestion on resale {{ assignment_ref }} from {{ start_time }},
      where it had incurred {{ incurred | money }}. An Assignee gets no discount.
    expected: "{{ incurred | money }}"
    actual: "{{ billed | money }}"
