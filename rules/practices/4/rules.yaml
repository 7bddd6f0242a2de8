version: 1
rules:
  - id: rtor.miso-not-charged
    title: Service to MISO that meets both dates is not charged
    source: {document: practices, section: "4.1"}
    also: ["4.3", "4.4.2"]
    for_each: bill_line
    needs: [requests.point_of_delivery]
    reading: >-
      The rule holds for firm and non-firm service, long or short, and for a permanent redirect by its own dates. The time of
      the charge picks the version of the rules, however old the reservation. A transfer has the dates of its original.
    when: case when ground = 'TARIFF' and rtor_path = 'UNKNOWN' then null else ground = 'RTOR' end
    require: billed = 0
    rests_on:
      - {column: requests.request_type, when: "service_increment = 'YEARLY'"}
    amount: billed
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for transmission on {{ assignment_ref }} from {{ start_time }}.
      It is service to {{ point_of_delivery }} that meets both dates of RTOR elimination, and bears no charge.
    if_missing: Supply its POD and time_queued or, for a transfer, the reservation from which it first came.
    expected: $0.00
    actual: "{{ billed | money }}"

  - id: rtor.other-service-charged
    title: Service that section 4 does not free is charged
    source: {document: practices, section: "4.2"}
    also: ["4.3", "4.4.1", "4.4.2", "4.4.3", "1.4", "1.12.5"]
    cite: >-
      case when lines > 0 and curtailed_mwh > 0 and relief = 'REQUIRED' then if(resold, '1.12.5', '1.4')
      when service_kind = 'PERMANENT_REDIRECT' then '4.4.2' when service_kind = 'TEMPORARY_REDIRECT' then '4.4.3' else '4.2' end
    for_each: bill_line
    reading: >-
      An original reservation stays charged while it is redirected, unless the redirect is permanent. With no
      permanent_redirect, a firm redirect is permanent if it ends with a yearly parent.
    when: line = 'TRANSMISSION' and charged
    require: billed <> 0 or coalesce(least_due, billable_mwh) = 0
    review_if: [uncertain_amount]
    amount: overcharge
    message: >-
      {{ customer_code }} was billed nothing for transmission to {{ point_of_delivery or 'its POD' }} on {{ assignment_ref }}
      from {{ start_time }} to {{ stop_time }}, where {{ (due | money) or 'an amount' }} was due:
      {{ arithmetic }}.
    expected: "{{ (due | money) or 'a charge' }}"
    actual: "{{ '$0.00' if lines else 'no line' }}"

  - id: rtor.non-firm-redirect-not-charged
    title: A non-firm redirect is not charged
    source: {document: practices, section: "4.4.1"}
    also: ["1.2.5.1", "1.3.2.1"]
    for_each: bill_line
    when: ground = 'NON_FIRM_REDIRECT'
    require: billed = 0
    amount: billed
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for transmission on {{ assignment_ref }} from {{ start_time }}.
      It is a non-firm redirect, which bears no charge of its own.
    expected: $0.00
    actual: "{{ billed | money }}"

  - id: rtor.temporary-redirect-not-charged
    title: A temporary firm redirect from a charged path is paid for on the original
    source: {document: practices, section: "4.4.3"}
    for_each: bill_line
    reading: Between two charged paths, too, the original pays.
    review_if:
      - {when: "ground = 'PAID_ONCE'", because: section 4 is silent on a redirect between two charged paths}
    when: ground in ('ORIGINAL_PAYS', 'PAID_ONCE')
    require: billed = 0
    amount: billed
    message: >-
      {{ customer_code }} was billed {{ billed | money }} for transmission on {{ assignment_ref }} from {{ start_time }}.
      It is a temporary redirect of {{ parent_ref }}, which bears the charge itself.
    expected: $0.00
    actual: "{{ billed | money }}"
