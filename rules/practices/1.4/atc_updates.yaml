version: 1
parameters:
  - name: atc_posting_time
    about: When the next hour's ATC is usually posted, counted from a posting.
    type: span
    source: {document: practices, section: "1.4"}
    value: start of hour, 80 minutes after

facts:
  - name: atc_update
    about: The first posting of ATC in an hour, with the one before it.
    base: atc_updates
    key: [atc_posted_at]
    occurred_at: atc_posted_at
    fields:
      previous_at: The first posting in the last earlier hour that had one.
    sql: |
      select *, lag(atc_posted_at) over (order by atc_posted_at) as previous_at
      from (
        select * from atc_updates
        qualify row_number() over (partition by epoch_ms(atc_posted_at) // 3600000 order by atc_posted_at) = 1
      )

rules:
  - id: atc.posted-hourly
    title: ATC is posted every hour, usually by 20 minutes past
    source: {document: practices, section: "1.4"}
    party: provider
    force: may
    for_each: atc_update
    let:
      usual: deadline(previous_at, atc_posting_time)
    when: previous_at is not null
    require: atc_posted_at <= usual
    message: "After the posting of {{ previous_at }}, ATC was next due by {{ usual }}. It was posted {{ atc_posted_at }}."
    expected: "by {{ usual }}"
    actual: "{{ atc_posted_at }}"

unchecked:
  - source: {document: practices, section: "1.4"}
    clause: Part of the reserved service that goes unused may be posted again as non-firm ATC.
    reason: It is a permission with no amount or time.
