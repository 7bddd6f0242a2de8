version: 1
rules:
  - id: day-ahead-bid.submission-deadline
    title: A day-ahead bid is submitted by 11:00 on the day before it starts
    source: {document: practices, section: "2.2.2"}
    also: ["2.3.2"]
    in_force: {from: 2014-03-27}
    for_each: submitted_bid
    yields_to: [day-ahead-bid.starts-in-future]
    reading: A block with a later submission time is a modification, and is due by the deadline for its own day.
    when: day_ahead and not turned_down
    let:
      due: deadline(block_start, day_ahead_bid_deadline)
    require: block_submitted_at <= due
    rests_on: []
    message: >-
      Day-ahead bid {{ bid_id }} was {{ 'modified' if block_submitted_at != submitted_at else 'submitted' }}
      {{ block_submitted_at }} for {{ block_start | day }}, {{ block_submitted_at - due }} after the deadline
      ({{ day_ahead_bid_deadline }}).
    expected: "by {{ due }}"
    actual: "{{ block_submitted_at }}"

  - id: cts-bid.submission-deadline
    title: A CTS bid is submitted at least 75 minutes before it starts
    source: {document: practices, section: "2.2.2"}
    also: ["2.3.2"]
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    yields_to: [cts-bid.starts-in-future]
    reading: A block with a later submission time is a modification, and is due by the deadline for its own start.
    when: bid_type = 'CTS' and not turned_down
    let:
      due: deadline(block_start, cts_bid_deadline)
    require: block_submitted_at <= due
    rests_on: []
    message: >-
      CTS bid {{ bid_id }} was {{ 'modified' if block_submitted_at != submitted_at else 'submitted' }} {{ block_submitted_at }} to
      start {{ block_start }}, {{ block_submitted_at - due }} after the deadline ({{ cts_bid_deadline }} the start).
    expected: "by {{ due }}"
    actual: "{{ block_submitted_at }}"

  - id: cts-bid.tagged-before-expiry
    title: A CTS bid is linked to an approved tag 75 minutes before it starts, or expires
    source: {document: practices, section: "2.2.2"}
    also: ["2.2.14"]
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    needs: [bids.linked_at|tags.bid_id|tag_tokens]
    yields_to: [cts-bid.starts-in-future, cts-bid.submission-deadline]
    reading: >-
      Letting a bid expire is no breach; keeping it past its threshold is. Where the time of a tag's approval is not
      given, its submission stands in.
    when: >-
      bid_type = 'CTS' and not never_took_effect(status)
      and (linked_at is not null or coalesce(status, 'PENDING') = 'PENDING')
    optional: [status]
    deadline:
      due: deadline(start_time, cts_bid_deadline)
      met_at: linked_at
    review_if:
      - when: status is null and linked_at is null
        because: it has no status, so it may have expired, or its tag may be in another file
    rests_on: []
    message: >-
      CTS bid {{ bid_id }} for {{ start_time }} was due to expire {{ due }} without an approved tag.
      {% if met_at %}It was linked {{ met_at - due }} after that.{% else %}It has none, and has not expired.{% endif %}
    expected: "linked or expired by {{ due }}"
    actual: "{{ met_at or 'neither' }}"
