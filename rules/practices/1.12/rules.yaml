version: 1
rules:
  - id: resale.not-to-self
    title: A customer does not resell to itself
    source: {document: practices, section: "1.12"}
    for_each: resale
    party: reseller
    require: reseller <> customer_code
    message: "Resale {{ assignment_ref }} is from {{ reseller }} to itself. A consolidation serves that purpose."
    expected: an Assignee other than the Reseller
    actual: "{{ customer_code }}"

  - id: resale.eligible-service
    title: Only point-to-point service is resold
    source: {document: practices, section: "1.12.1"}
    also: ["1.5.3"]
    for_each: resale
    party: reseller
    let:
      resold: coalesce(parent_product, product)
    require: list_contains(resellable_products, resold)
    review_if:
      - {when: "resold = 'GRANDFATHERED'", because: the grandfathered agreement decides whether it may be resold}
      - {when: "resold = 'FACILITY'", because: the Practices do not say whether merchant facility service may be resold}
    message: "Resale {{ assignment_ref }} is of {{ resold | words }} service, which is not eligible for resale."
    expected: firm or non-firm point-to-point service
    actual: "{{ resold }}"

  - id: resale.names-its-parent
    title: A resale corresponds to an original reservation
    source: {document: practices, section: "1.12.5"}
    also: ["1.12.2"]
    for_each: resale
    party: reseller
    force: may
    yields_to: [resale.eligible-service]
    when: status = 'CONFIRMED'
    require: parent_ref is not null
    message: >-
      Resale {{ assignment_ref }} names no reservation from which it comes. If there is none, PJM bills
      {{ reseller or 'the Reseller' }} for after-the-fact service or applies the overuse penalty.
    expected: a parent in reassigned_ref
    actual: none

  - id: resale.of-confirmed-service
    title: What is resold is a confirmed reservation
    source: {document: practices, section: "1.12.1"}
    also: ["1.12.4", "1.12.6"]
    for_each: resale
    party: reseller
    reading: A reservation that is itself a resale or a redirect may be resold.
    yields_to: [resale.eligible-service]
    when: parent_ref is not null
    require: parent_status = 'CONFIRMED'
    review_if:
      - when: parent_status in ('ANNULLED', 'DISPLACED')
        because: the parent may have been confirmed when it was resold
    message: "Resale {{ assignment_ref }} comes from {{ parent_ref }}, which is {{ parent_status }}."
    if_missing: "Its parent {{ parent_ref }} is not among the requests."
    expected: a CONFIRMED parent
    actual: "{{ parent_status }}"

  - id: resale.sold-by-holder
    title: The Reseller holds the reservation that it resells
    source: {document: practices, section: "1.12.2"}
    also: ["1.12.3"]
    for_each: resale
    party: reseller
    yields_to: [resale.not-to-self]
    when: parent_found
    require: reseller = parent_customer
    message: "{{ reseller }} resold {{ parent_ref }} as {{ assignment_ref }}, but {{ parent_customer }} holds it."
    expected: "seller {{ parent_customer }}"
    actual: "seller {{ reseller }}"

  - id: resale.posted-before-start
    title: A resale is posted before its service starts
    source: {document: practices, section: "1.12.1"}
    also: ["1.12.2"]
    for_each: resale
    party: reseller
    require: time_queued < start_time
    message: "Resale {{ assignment_ref }} was posted {{ time_queued }}; its service started {{ start_time }}."
    expected: "before {{ start_time }}"
    actual: "{{ time_queued }}"

  - id: resale.whole-hours
    title: A resale is in whole hours
    source: {document: practices, section: "1.12.1"}
    for_each: resale
    party: reseller
    let:
      odd_times: list_sort(list_distinct(list_filter(step_times, t -> not on_grid(t, resale_step_minutes))))
    require: len(odd_times) = 0
    message: "Resale {{ assignment_ref }} starts, stops or changes off the hour, at {{ odd_times }}."
    expected: whole clock hours
    actual: "{{ odd_times }}"

  - id: resale.offer-increment
    title: A resale's offer increment is its service increment
    source: {document: practices, section: "1.12.1"}
    for_each: resale
    party: reseller
    when: offer_increment is not null
    require: offer_increment = service_increment
    message: >-
      Resale {{ assignment_ref }} is offered as {{ offer_increment }} but its service increment is
      {{ service_increment }}. The two must agree, however short the resale.
    expected: "{{ service_increment }}"
    actual: "{{ offer_increment }}"

  - id: resale.keeps-increment
    title: A resale keeps its parent's service increment
    source: {document: practices, section: "1.12.1"}
    for_each: resale
    party: reseller
    yields_to: [resale.offer-increment, resale.eligible-service, resale.combines-like-service]
    when: parent_found
    require: service_increment = parent_increment
    message: >-
      Resale {{ assignment_ref }} is {{ service_increment }}, but its parent {{ parent_ref }} is {{ parent_increment }}.
      It keeps the parent's increment, and so its priority, however short the resale.
    expected: "{{ parent_increment }}"
    actual: "{{ service_increment }}"

  - id: resale.keeps-priority
    title: A resale keeps its parent's class, and its choice of paying congestion
    source: {document: practices, section: "1.12.1"}
    for_each: resale
    party: reseller
    optional: [ts_subclass]
    yields_to: [resale.eligible-service, resale.combines-like-service]
    when: parent_found
    require: ts_class = parent_class and (ts_subclass = parent_subclass) is not false
    message: >-
      Resale {{ assignment_ref }} is {{ ts_class }}{{ ' ' ~ ts_subclass if ts_subclass else '' }}, but its parent
      {{ parent_ref }} is {{ parent_class }}{{ ' ' ~ parent_subclass if parent_subclass else '' }}.
    expected: "{{ parent_class }} {{ parent_subclass or '' }}"
    actual: "{{ ts_class }} {{ ts_subclass or '' }}"

  - id: resale.keeps-path
    title: A resale is on its parent's path
    source: {document: practices, section: "1.12.2"}
    for_each: resale
    party: reseller
    reading: A reservation supports a resale only on its own path. A change of path is a redirect.
    yields_to: [resale.combines-like-service]
    when: parent_found
    require: path = parent_path
    message: "Resale {{ assignment_ref }} runs {{ path }}, but its parent {{ parent_ref }} runs {{ parent_path }}."
    expected: "{{ parent_path }}"
    actual: "{{ path }}"

  - id: resale.within-capacity
    title: A Reseller sells no more than it holds
    source: {document: practices, section: "1.12.2"}
    for_each: resale
    party: reseller
    reading: >-
      Confirmed resales, transfers and redirects use up the parent in the order in which they were queued. Each resale
      that does not fit is one occurrence. The Reseller's own schedules do not count against it.
    yields_to: [resale.eligible-service]
    when: status = 'CONFIRMED' and parent_status is not distinct from 'CONFIRMED'
    require: excess_mw = 0
    message: >-
      {{ reseller or 'The Reseller' }} oversold {{ parent_ref }} by {{ excess_mw }} MW from {{ excess_at }}: resale
      {{ assignment_ref }} takes {{ left_mw + excess_mw }} MW where {{ left_mw }} MW was left. PJM bills the excess as
      after-the-fact service. This is occurrence {{ occurrence }} in these records.
    expected: "at most {{ left_mw }} MW"
    actual: "{{ left_mw + excess_mw }} MW"

  - id: resale.overuse-penalty
    title: A Reseller that oversells habitually is charged the overuse penalty
    source: {document: practices, section: "1.12.2"}
    also: ["1.12.5"]
    for_each: resale
    party: reseller
    optional: [penalty_billed]
    reading: The Practices set no period over which occurrences are counted, so all those in the records count.
    when: excess_mw > 0 and occurrence >= habitual_oversales
    require: penalty_billed > 0
    review_if:
      - {when: not penalties_listed, because: the charges given list no penalties for this Reseller}
    message: >-
      Resale {{ assignment_ref }} is occurrence {{ occurrence }} of overselling by {{ reseller or 'its Reseller' }},
      which is habitual. An overuse penalty is due, and none is shown.
    expected: an overuse penalty
    actual: none billed

  - id: resale.penalty-only-when-habitual
    title: The overuse penalty falls only on habitual overselling
    source: {document: practices, section: "1.12.2"}
    for_each: resale
    party: reseller
    when: penalty_billed > 0 and parent_found
    require: excess_mw > 0 and occurrence >= habitual_oversales
    review_if:
      - {when: excess_mw > 0, because: earlier occurrences may lie outside these records}
    amount: penalty_billed
    message: >-
      An overuse penalty of {{ penalty_billed | money }} was billed on resale {{ assignment_ref }}, which
      {{ 'is only occurrence ' ~ occurrence ~ ' of overselling' if excess_mw else 'fits within its parent' }}.
    expected: $0.00
    actual: "{{ penalty_billed | money }}"

  - id: resale.prices-match
    title: A resale is accepted or confirmed only when offer and bid match
    source: {document: practices, section: "1.12.6"}
    also: ["1.12.4", "1.12.5"]
    for_each: resale
    party: reseller
    reading: The price itself has no cap.
    when: status in ('ACCEPTED', 'CONFIRMED')
    require: price_gap = 0
    message: >-
      Resale {{ assignment_ref }} is {{ status }}, though its offer and bid prices differ by ${{ price_gap }} (its first
      step has offer ${{ offer_price }} and bid ${{ bid_price }}).
    expected: equal prices
    actual: "${{ price_gap }} apart"

  - id: resale.combines-like-service
    title: Reservations combined for resale have one product, path and Reseller
    source: {document: practices, section: "1.12.6"}
    for_each: resale
    party: reseller
    when: parents > 1
    require: parent_varieties <= 1
    message: "Resale {{ assignment_ref }} combines {{ parents }} reservations that differ in product, path or holder."
    expected: one product, path and Reseller
    actual: "{{ parent_varieties }} different ones"

  - id: resale.combines-originals-only
    title: Resales and redirects are not combined into a resale
    source: {document: practices, section: "1.12.6"}
    for_each: resale
    party: reseller
    when: parents > 1
    require: not list_has_any(parent_kinds, ['RESALE', 'REDIRECT'])
    message: >-
      Resale {{ assignment_ref }} combines {{ parents }} reservations, among them a resale or redirect, which can only
      be resold on its own.
    expected: no resale or redirect among them
    actual: "{{ parent_kinds }}"

  - id: resale.conveys-no-renewal
    title: A resale is not renewed
    source: {document: practices, section: "1.12.6"}
    for_each: renewal_after_reassignment
    require: renewed_kind <> 'RESALE'
    message: "Request {{ assignment_ref }} renews {{ related_ref }}, a resale. Renewal rights stay with the Reseller."
    expected: renewal of an original reservation
    actual: renewal of a resale
