version: 1
parameters:
  - name: transferable_increments
    about: The increments of service that may be transferred.
    source: {document: practices, section: "1.12.7"}
    value: [MONTHLY, YEARLY]

  - name: untransferable_kinds
    about: The types of reservation that may not be transferred.
    source: {document: practices, section: "1.12.7"}
    value: [RESALE, CONSOLIDATION]

facts:
  - name: transfer
    about: A full or partial transfer that is pending or was granted.
    extends: reassignment
    needs: [requests.request_type]
    sql: select * from reassignment where kind = 'TRANSFER' and pending_or_ever_granted

rules:
  - id: transfer.eligible-service
    title: Only confirmed monthly or yearly point-to-point service is transferred
    source: {document: practices, section: "1.12.7"}
    for_each: transfer
    let:
      increment: coalesce(parent_increment, service_increment)
      service: coalesce(parent_product, product)
      eligible: list_contains(transferable_increments, increment) and list_contains(resellable_products, service)
    optional: [time_queued, confirmed_at]
    require: >-
      eligible and stood_confirmed(parent_status, parent_confirmed_at, parent_ended_at, time_queued, coalesce(confirmed_at, time_queued))
    review_if:
      - {when: "service in ('GRANDFATHERED', 'FACILITY')", because: its own agreement may allow a transfer}
      - parent_ended_at_unknown_time
    rests_on:
      - rows: request_history
        when: eligible and (greatest(parent_confirmed_at, parent_ended_at) > time_queued) is true
        gap_if: not (parent_history_is_whole and history_is_whole)
    unjudged_if: [{when: eligible and parent_ref is not null and not parent_found, for_want_of: requests}]
    message: >-
      Transfer {{ assignment_ref }} is of {{ increment | words }} {{ service | words }} service{% if
      parent_status and parent_status != 'CONFIRMED' %}, and its parent {{ parent_ref }} is {{ parent_status }}{% endif %}.
      Only confirmed monthly or yearly point-to-point service may be transferred.
    expected: confirmed monthly or yearly point-to-point service
    actual: "{{ parent_status or '' }} {{ increment }} {{ service }}"

  - id: transfer.not-of-resale
    title: Resales and consolidations are not transferred
    source: {document: practices, section: "1.12.7"}
    for_each: transfer
    when: parent_ref is not null
    require: not list_contains(untransferable_kinds, parent_kind)
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    rests_on: []
    message: "Transfer {{ assignment_ref }} is of {{ parent_ref }}, a {{ parent_kind | words }}."
    expected: neither a resale nor a consolidation
    actual: "{{ parent_kind }}"

  - id: transfer.from-holder
    title: The Reseller holds the reservation that it transfers
    source: {document: practices, section: "1.12.7"}
    for_each: transfer
    party: reseller
    when: parent_ref is not null
    require: reseller = parent_customer
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    rests_on: []
    message: "{{ reseller }} transferred {{ parent_ref }} as {{ assignment_ref }}, but {{ parent_customer }} holds it."
    expected: "seller {{ parent_customer }}"
    actual: "seller {{ reseller }}"

  - id: transfer.submitted-by-assignee
    title: The Assignee submits a transfer
    source: {document: practices, section: "1.12.7"}
    for_each: transfer
    when: posted_by is not null
    require: posted_by = customer_code
    rests_on: []
    message: "Transfer {{ assignment_ref }} was submitted by {{ posted_by }}, not by its Assignee {{ customer_code }}."
    expected: "{{ customer_code }}"
    actual: "{{ posted_by }}"

  - id: transfer.keeps-increment
    title: A transfer has its parent's increment
    source: {document: practices, section: "1.12.7"}
    for_each: transfer
    yields_to: [transfer.eligible-service]
    when: parent_ref is not null
    require: service_increment = parent_increment
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    rests_on: []
    message: "Transfer {{ assignment_ref }} is {{ service_increment }}, but its parent {{ parent_ref }} is {{ parent_increment }}."
    expected: "{{ parent_increment }}"
    actual: "{{ service_increment }}"

  - id: transfer.ends-with-parent
    title: A transfer ends on the same date as its parent
    source: {document: practices, section: "1.12.7"}
    for_each: transfer
    reading: Service that stops at midnight ends on the day before.
    when: parent_ref is not null
    let:
      last_day: cast(stop_time - interval 1 second as date)
      parent_last_day: cast(parent_stop - interval 1 second as date)
    require: last_day = parent_last_day
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    rests_on: []
    message: "Transfer {{ assignment_ref }} ends on {{ last_day }}, but its parent {{ parent_ref }} ends on {{ parent_last_day }}."
    expected: "{{ parent_last_day }}"
    actual: "{{ last_day }}"

  - id: transfer.keeps-attributes
    title: A transfer keeps its parent's product and path
    source: {document: practices, section: "1.12.7"}
    for_each: transfer
    optional: [ts_subclass, ts_period, path, parent_path]
    yields_to: [transfer.eligible-service]
    when: parent_ref is not null
    let:
      changed: >-
        concat_ws(', ', case when product <> parent_product then 'class' end,
          case when ts_subclass <> parent_subclass then 'subclass' end,
          case when ts_period <> parent_period then 'period' end, case when path <> parent_path then 'path' end)
    require: changed = ''
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    rests_on: []
    message: "Transfer {{ assignment_ref }} differs from its parent {{ parent_ref }} in {{ changed }}."
    expected: the parent's class, subclass, period and path
    actual: "another {{ changed }}"

  - id: transfer.whole-hours
    title: A transfer is in whole hours
    source: {document: practices, section: "1.12.7"}
    for_each: transfer
    let:
      odd_times: list_sort(list_distinct(list_filter(step_times, t -> not on_grid(t, resale_step_minutes))))
    require: len(odd_times) = 0
    rests_on: []
    message: "Transfer {{ assignment_ref }} starts, stops or changes off the hour, at {{ odd_times }}."
    expected: whole clock hours
    actual: "{{ odd_times }}"

  - id: transfer.within-capacity
    title: A transfer is of no more than its parent has left
    source: {document: practices, section: "1.12.7"}
    for_each: transfer
    party: reseller
    yields_to: [transfer.eligible-service, transfer.ends-with-parent]
    when: was_confirmed and parent_ref is not null
    require: excess_mw = 0
    readings:
      - text: MW that the Reseller has already scheduled cannot be transferred
        require: scheduled_excess_mw = 0
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    message: >-
      Transfer {{ assignment_ref }} takes {% if excess_mw %}{{ left_mw + excess_mw }} MW from {{ excess_at }}, when
      {{ parent_ref }} had {{ left_mw }} MW left{% else %}{{ scheduled_excess_mw }} MW of {{ parent_ref }} that a tag had
      already scheduled{% endif %}.
    expected: "{% if excess_mw %}at most {{ left_mw }} MW{% else %}MW that are not scheduled{% endif %}"
    actual: "{% if excess_mw %}{{ left_mw + excess_mw }} MW{% else %}{{ scheduled_excess_mw }} MW scheduled{% endif %}"

  - id: transfer.agreed-by-all
    title: The Reseller and PJM agree to a transfer that the Assignee confirms
    source: {document: practices, section: "1.12.7"}
    for_each: transfer
    party: provider
    needs: [requests.reseller_approval|requests.primary_provider_approval]
    optional: [reseller_approval, primary_provider_approval]
    when: was_confirmed and coalesce(reseller_approval, primary_provider_approval) is not null
    require: reseller_approval and primary_provider_approval
    rests_on: []
    message: >-
      Transfer {{ assignment_ref }} was confirmed without the agreement of
      {{ 'the Reseller' if reseller_approval == false else 'PJM' }}.
    expected: the agreement of the Reseller and PJM
    actual: "Reseller {{ reseller_approval }}, PJM {{ primary_provider_approval }}"

  - id: transfer.parties-have-agreements
    title: Both parties have service agreements before a transfer is confirmed
    source: {document: practices, section: "1.12.7"}
    for_each: reassignment_party
    optional: [confirmed_at]
    when: kind = 'TRANSFER'
    let:
      due: coalesce(confirmed_at, start_time)
    require: coalesce(agreement_from <= due, false)
    rests_on: [{rows: service_agreements, party: company}]
    message: "{{ company }}, the {{ role }} of transfer {{ assignment_ref }}, had no service agreement by {{ due }}."
    expected: "an agreement by {{ due }}"
    actual: "{{ agreement_from or 'none' }}"

  - id: transfer.conveys-renewal
    title: After a full transfer, only the Assignee may renew
    source: {document: practices, section: "1.12.7"}
    for_each: renewal_after_reassignment
    when: transfer_ref is not null
    require: customer_code = transferee
    rests_on: []
    message: >-
      {{ customer_code }} asked to renew {{ related_ref }} as {{ assignment_ref }}, but transfer {{ transfer_ref }} had
      passed the renewal rights to {{ transferee }}.
    expected: "{{ transferee }}"
    actual: "{{ customer_code }}"
