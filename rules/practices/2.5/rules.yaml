version: 1
parameters:
  - name: checkout_window
    about: When each kind of checkout opens and closes, from the start of the period checked or the change in flow.
    type: span
    source: {document: practices, section: "2.5"}
    keys: [checkout_type]
    columns: [opens, closes]
    rows:
      - [HOURLY, 30 minutes before, 0 minutes before]
      - [DAILY, "1 day after, 01:00", null]
      - [MONTHLY, "start of month, 1 month after, 1 day before, 1 business day after, 00:00",
         "start of month, 1 month after, 1 day before, 10 business days after, 24:00"]
      - [MERCHANT, null, 15 minutes before]

facts:
  - name: checkout
    about: One checkout with a neighbouring balancing authority or a merchant facility.
    base: checkouts
    key: [counterparty, checkout_type, start_time]
    subject: counterparty
    occurred_at: start_time
    fields:
      previous_hour: The hour of the last hourly checkout with this counterparty on the same day.
    sql: |
      select *, lag(start_time) over (partition by counterparty, checkout_type, start_time::date order by start_time)
        as previous_hour
      from checkouts

rules:
  - id: checkout.every-hour
    title: PJM checks out with each neighbour every hour
    source: {document: practices, section: "2.5"}
    also: ["2.3.3"]
    party: provider
    for_each: checkout
    reading: Only gaps between a day's hourly checkouts are seen.
    when: checkout_type = 'HOURLY' and previous_hour is not null
    require: hours_between(previous_hour, start_time) <= 1
    rests_on:
      - {rows: checkouts, from: previous_hour, until: start_time, gap_if: "true"}
    message: There is no hourly checkout with {{ counterparty }} between those for {{ previous_hour }} and {{ start_time }}.
    expected: a checkout for each hour
    actual: "{{ start_time - previous_hour }} between checkouts"

  - id: checkout.not-before-window
    title: Hourly, daily and monthly checkouts begin no sooner than their time
    source: {document: practices, section: "2.5"}
    party: provider
    for_each: checkout
    reading: The stated times open a window. A checkout need not begin on the dot.
    let:
      opens: business_deadline(start_time, checkout_window.opens)
    when: checkout_type in ('HOURLY', 'DAILY', 'MONTHLY')
    require: begun_at >= opens
    message: >-
      The {{ checkout_type | words }} checkout with {{ counterparty }} for {{ start_time }} began {{ begun_at }}, before its
      window opened at {{ opens }}.
    expected: "from {{ opens }}"
    actual: "{{ begun_at }}"

  - id: checkout.completed-in-time
    title: Hourly, monthly and merchant checkouts end in time
    source: {document: practices, section: "2.5"}
    also: ["2.3.3", "2.3.4"]
    party: provider
    for_each: checkout
    reading: An hourly checkout ends by the top of the hour that it checks, and a monthly one with the tenth business day.
    when: checkout_type in ('HOURLY', 'MONTHLY', 'MERCHANT')
    deadline:
      due: business_deadline(start_time, checkout_window.closes)
      met_at: completed_at
    message: The {{ checkout_type | words }} checkout with {{ counterparty }} for {{ start_time }} was due to end by {{ due }}.
    expected: "by {{ due }}"
    actual: "{{ met_at or 'not completed' }}"

  - id: checkout.value-in-conflict
    title: In a conflict, the value that source and sink agree stands, and otherwise the tagged one
    source: {document: practices, section: "2.5"}
    also: ["2.3.3"]
    party: provider
    for_each: checkout
    let:
      standing_mw: case when source_mw = sink_mw then source_mw when source_mw <> sink_mw then tagged_mw end
    when: coalesce(source_mw, sink_mw) is not null
    require: implemented_mw = standing_mw
    message: >-
      For {{ start_time }} with {{ counterparty }}, the source gave {{ source_mw }} MW and the sink {{ sink_mw }} MW, so the
      {% if source_mw == sink_mw %}agreed{% else %}tagged{% endif %} {{ standing_mw }} MW stands. PJM implemented
      {{ implemented_mw }} MW.
    expected: "{{ standing_mw }} MW"
    actual: "{{ implemented_mw }} MW"

  - id: checkout.conflict-corrected
    title: A conflict is corrected before the schedule starts, or else at the next quarter hour
    source: {document: practices, section: "2.5"}
    party: provider
    for_each: checkout
    optional: [source_mw, sink_mw]
    reading: Where source and sink never agree, the tagged value stands and there is nothing to correct.
    when: conflict_found_at is not null and (source_mw <> sink_mw) is not true
    deadline:
      due: greatest(start_time, next_quarter_hour(conflict_found_at))
      met_at: corrected_at
    review_if:
      - when: corrected_at <= due + to_minutes(scheduling_interval) and due > start_time
        because: the very next quarter hour may have been too close to be practical
    rests_on:
      - {column: checkouts.source_mw}
      - {column: checkouts.sink_mw}
    message: A conflict with {{ counterparty }} over {{ start_time }} was found {{ conflict_found_at }}, to be corrected by {{ due }}.
    expected: "by {{ due }}"
    actual: "{{ met_at or 'not corrected' }}"

  - id: checkout.electronic-when-available
    title: Checkout is electronic when it can be
    source: {document: practices, section: "2.5"}
    party: provider
    for_each: checkout
    when: electronic_available is true
    require: method <> 'TELEPHONE'
    message: The checkout with {{ counterparty }} for {{ start_time }} was by telephone, though electronic checkout was available.
    expected: electronic
    actual: telephone

  - id: checkout.by-tag-values
    title: Parties check out by the tags' values and names
    source: {document: practices, section: "2.5"}
    party: provider
    for_each: checkout
    when: by_tag_values is not null
    require: by_tag_values
    message: The checkout with {{ counterparty }} for {{ start_time }} did not use the tags' values and names.
    expected: tag values
    actual: other values or names

  - id: checkout.schedules-tagged
    title: Only reserve sharing and emergency schedules go untagged
    source: {document: practices, section: "2.5"}
    party: provider
    for_each: checkout
    when: coalesce(untagged_mw, 0) <> 0
    require: untagged_reason in ('RESERVE_SHARING', 'EMERGENCY')
    message: >-
      {{ untagged_mw }} MW was scheduled with {{ counterparty }} for {{ start_time }} without a tag, and not for reserve
      sharing or an emergency.
    expected: a tag
    actual: "{{ untagged_mw }} MW untagged"

unchecked:
  - source: {document: practices, section: "2.5"}
    clause: Intra-hour checkouts are held as required.
    reason: The text does not say when one is required, or by what time.
