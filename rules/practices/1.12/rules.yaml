version: 1
rules:
  - id: resale.not-to-self
    title: A customer does not resell to itself
    source: {document: practices, section: "1.12"}
    for_each: resale
    party: reseller
    require: reseller <> customer_code
    rests_on: [{column: requests.request_type, when: parents > 1}]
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
    rests_on: []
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
    when: was_confirmed
    require: parent_found
    reading: The section says how PJM bills such a resale more than it forbids one, so this is a review.
    rests_on: [{rows: requests, when: parent_ref is not null, gap_if: "true", then: not_judged}]
    message: >-
      Resale {{ assignment_ref }} {% if parent_ref %}comes from {{ parent_ref }}, which is not among the requests{% else
      %}names no reservation from which it comes{% endif %}. If there is none, PJM bills
      {{ reseller or 'the Reseller' }} for after-the-fact service or applies the overuse penalty.
    expected: a parent in reassigned_ref
    actual: "{{ parent_ref or 'none' }}"

  - id: resale.of-confirmed-service
    title: What is resold is a confirmed reservation
    source: {document: practices, section: "1.12.1"}
    also: ["1.12.4", "1.12.6"]
    for_each: resale
    party: reseller
    reading: The parent must be confirmed when it is resold. One that is itself a resale or a redirect may be resold.
    yields_to: [resale.eligible-service]
    optional: [time_queued, confirmed_at]
    let:
      eligible: list_contains(resellable_products, parent_product)
    when: parent_ref is not null
    require: stood_confirmed(parent_status, parent_confirmed_at, parent_ended_at, time_queued, coalesce(confirmed_at, time_queued))
    review_if: [parent_ended_at_unknown_time]
    rests_on:
      - rows: request_history
        when: eligible and (greatest(parent_confirmed_at, parent_ended_at) > time_queued) is true
        gap_if: not (parent_history_is_whole and history_is_whole)
      - column: requests.time_queued
        when: is_midnight(time_queued)
        could_be: [{time_queued: "nearest_in_day(time_queued, parent_confirmed_at)"}]
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    message: >-
      Resale {{ assignment_ref }} comes from {{ parent_ref }}, which is {{ parent_status }}{% if parent_confirmed_at or
      parent_ended_at %} and was not confirmed service when it was resold{% endif %}.
    expected: a CONFIRMED parent
    actual: "{{ parent_status }}"

  - id: resale.sold-by-holder
    title: The Reseller holds the reservation that it resells
    source: {document: practices, section: "1.12.2"}
    also: ["1.12.3"]
    for_each: resale
    party: reseller
    yields_to: [resale.not-to-self]
    when: parent_ref is not null
    require: reseller = parent_customer
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    rests_on: []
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
    rests_on: [{column: requests.request_type, when: "service_increment in ('MONTHLY', 'YEARLY')"}]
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
    rests_on: []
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
    rests_on: [{column: requests.request_type, when: "service_increment in ('MONTHLY', 'YEARLY')"}]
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
    when: parent_ref is not null
    require: service_increment = parent_increment
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    rests_on: []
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
    when: parent_ref is not null
    require: ts_class = parent_class and (ts_subclass = parent_subclass) is not false
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    rests_on: []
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
    when: parent_ref is not null
    require: path = parent_path
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    rests_on: []
    message: "Resale {{ assignment_ref }} runs {{ path }}, but its parent {{ parent_ref }} runs {{ parent_path }}."
    expected: "{{ parent_path }}"
    actual: "{{ path }}"

  - id: resale.within-capacity
    title: A Reseller sells no more than it holds
    source: {document: practices, section: "1.12.2"}
    for_each: resale
    party: reseller
    reading: >-
      Confirmed resales, transfers and redirects use up the parent in the order in which they were granted, or else
      queued. Each resale that did not fit when it was confirmed is one occurrence.
    yields_to: [resale.eligible-service, resale.of-confirmed-service]
    when: was_confirmed and parent_ref is not null
    require: excess_mw = 0
    readings:
      - text: MW that the Reseller has already scheduled cannot be resold
        require: scheduled_excess_mw = 0
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
    message: >-
      {% if excess_mw == 0 %}Resale {{ assignment_ref }} takes {{ scheduled_excess_mw }} MW of {{ parent_ref }} that a tag
      had already scheduled.{% else %}{{ reseller or 'The Reseller' }} oversold {{ parent_ref }} by {{ excess_mw }} MW from {{ excess_at }}: resale
      {{ assignment_ref }} takes {{ left_mw + excess_mw }} MW where {{ left_mw }} MW was left. PJM bills the excess as
      after-the-fact service. This is occurrence {{ occurrence }} in these records.{% endif %}
    expected: "{% if excess_mw %}at most {{ left_mw }} MW{% else %}MW that are not scheduled{% endif %}"
    actual: "{% if excess_mw %}{{ left_mw + excess_mw }} MW{% else %}{{ scheduled_excess_mw }} MW scheduled{% endif %}"

  - id: resale.still-supported
    title: A Reseller adjusts its resales when the service behind them is taken away
    source: {document: practices, section: "1.4.1.2"}
    also: ["1.4.1.3"]
    for_each: resale
    party: reseller
    force: may
    reading: No time is set for the adjustment, so a resale that fitted when it was confirmed and no longer does is a review.
    yields_to: [resale.eligible-service, resale.of-confirmed-service, resale.within-capacity]
    when: was_confirmed
    require: unsupported_mw = 0
    message: >-
      Resale {{ assignment_ref }} still stands, but {{ parent_ref }} has since lost {{ unsupported_mw }} MW of the service
      behind it.
    expected: a resale within what is left
    actual: "{{ unsupported_mw }} MW beyond it"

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
    rests_on:
      - {rows: charges, party: reseller, from: start_time, until: stop_time}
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
    when: penalty_billed > 0
    require: excess_mw > 0 and occurrence >= habitual_oversales
    review_if:
      - {when: excess_mw > 0, because: earlier occurrences may lie outside these records}
    amount: penalty_billed
    rests_on:
      - {rows: requests, party: reseller, across: [start_time, time_queued, status]}
    unjudged_if: [{when: not parent_found, for_want_of: requests}]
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
    when: ever_granted
    require: price_gap = 0
    rests_on: [{column: requests.request_type, when: "service_increment in ('MONTHLY', 'YEARLY')"}]
    message: >-
      Resale {{ assignment_ref }} was granted, though its offer and bid prices differ by ${{ price_gap }} (its first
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
    rests_on: [{column: requests.request_type, when: "service_increment in ('MONTHLY', 'YEARLY')"}]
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
    rests_on: [{column: requests.request_type, when: "service_increment in ('MONTHLY', 'YEARLY')"}]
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
    rests_on: []
    message: "Request {{ assignment_ref }} renews {{ related_ref }}, a resale. Renewal rights stay with the Reseller."
    expected: renewal of an original reservation
    actual: renewal of a resale
