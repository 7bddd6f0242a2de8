version: 1
facts:
  - name: ramp_profile
    about: One ramp or dispatchable reservation, over all its blocks.
    sql: |
      select ramp_id, min(start_time) as start_time, max(stop_time) as stop_time, min(submitted_at) as submitted_at,
        coalesce(min(ramp_type), 'NORMAL') as ramp_type, arg_min(status, start_time) as status,
        min(customer_code) as customer_code, min(point_of_receipt) as point_of_receipt,
        min(point_of_delivery) as point_of_delivery, bool_or(automatic) as automatic, bool_or(in_queue) as in_queue,
        min(attached_at) as attached_at, min(expired_at) as expired_at, max(abs(mw)) as peak_mw,
        shortest_known(min(minutes_between(start_time, stop_time)), count(*) filter (start_time is null or stop_time is null))
          as shortest_block_minutes,
        min(start_time) filter (price is null) as unpriced_from,
        min(source_id) as source_id, min((source_id, source_row))[2] as source_row
      from ramp_reservations group by ramp_id

  - name: submitted_ramp
    about: One ramp or dispatchable reservation, with its path and its tag.
    base: ramp_reservations
    key: [ramp_id]
    subject: ramp_id
    occurred_at: coalesce(submitted_at, start_time)
    parties: {customer: customer_code}
    fields:
      ramp_type: NORMAL or DISPATCHABLE.
      status: Its latest status, if it has one.
      turned_down:
        about: Whether it was denied or withdrawn.
        rests_on: [ramp_reservations.status]
      lapsed:
        about: Whether it was denied or withdrawn, or has expired.
        rests_on: [ramp_reservations.status]
      in_queue: Whether it waits, or waited, in the queue.
      queue_unknown: Whether the input leaves that open.
      attached: Whether it is APPROVED, or an approved tag is known to carry it.
      attached_at: When it was attached to an approved tag, by its own record or else by the tag's.
      tag_id: The first tag that holds it.
      tag_type: The kind of that tag.
      tag_peak_mw: The most MW in any block of that tag.
      bid_start: The start of that tag's CTS bid.
      bid_stop: Its stop.
      peak_mw: The most MW in any block.
      shortest_block_minutes: Minutes from start to stop in its shortest block.
      off_grid_at: The first time off the scheduling grid at which its MW changes.
      unpriced_from: {about: The start of its first block with no price., needs: [ramp_reservations.price]}
      path_valid_from: {about: Start of its path's nearest period of validity., needs: [posted_paths]}
      path_valid_until: {about: End of that period., needs: [posted_paths]}
    sql: |
      select r.* replace (
          coalesce(r.in_queue or r.status = 'IN_QUEUE', false) as in_queue,
          coalesce(r.attached_at, a.approved_at) as attached_at),
        r.in_queue is null as queue_unknown, coalesce(r.status in ('DENIED', 'WITHDRAWN'), false) as turned_down,
        never_took_effect(r.status) or r.expired_at is not null as lapsed,
        r.status is not distinct from 'APPROVED' or r.attached_at is not null or a.id is not null as attached,
        t.tag_id, t.tag_type, t.peak_mw as tag_peak_mw, b.bid_start, b.bid_stop,
        g.off_grid_at, p.valid_from as path_valid_from, p.valid_until as path_valid_until
      from ramp_profile r
      left join first_approval a on a.id = r.ramp_id and a.token = 'RAMPRES'
      left join first_tag_on_ramp t on t.ramp_id = r.ramp_id
      left join (
        select a.tag_id, min(start_time) as bid_start, max(stop_time) as bid_stop
        from tag_attachment a join bids on bids.bid_id = a.id and a.token = 'BID' group by a.tag_id
      ) b on b.tag_id = t.tag_id
      left join off_grid_change g on g.id = r.ramp_id and g.kind = 'RAMP'
      left join path_era p on p.point_of_receipt = r.point_of_receipt and p.point_of_delivery = r.point_of_delivery
        and r.start_time >= p.era_from and r.start_time < p.era_until

rules:
  - id: ramp-reservation.path-valid
    title: A ramp reservation's path is valid throughout
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.10"]
    for_each: submitted_ramp
    when: not turned_down and point_of_receipt is not null and point_of_delivery is not null
    require: path_valid_from is not null and path_valid_from <= start_time and stop_time <= path_valid_until
    rests_on:
      - {rows: posted_paths, gap_if: path_valid_from is null}
    message: >-
      Ramp reservation {{ ramp_id }} uses the path {{ point_of_receipt }} to {{ point_of_delivery }} from {{ start_time }}
      to {{ stop_time }}. The path is not listed as valid for all that time.
    expected: a path that is valid throughout
    actual: "{{ point_of_receipt }} to {{ point_of_delivery }}"

  - id: ramp-reservation.stops-after-start
    title: Each block of a ramp reservation stops after it starts
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_ramp
    when: not turned_down
    require: shortest_block_minutes > 0
    rests_on: []
    message: Ramp reservation {{ ramp_id }} has a block that does not stop after it starts.
    expected: more than 0 minutes
    actual: "{{ shortest_block_minutes }} minutes"

  - id: ramp-reservation.starts-in-future
    title: A ramp reservation lies in the future when it is submitted
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.2"]
    for_each: submitted_ramp
    when: not turned_down and submitted_at is not null
    require: submitted_at < start_time
    message: Ramp reservation {{ ramp_id }} was submitted {{ submitted_at }}, and had started {{ start_time }}.
    expected: "before {{ start_time }}"
    actual: "{{ submitted_at }}"

  - id: ramp-reservation.quarter-hour-changes
    title: A ramp reservation's MW changes only on a quarter hour
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_ramp
    yields_to: [ramp-reservation.stops-after-start]
    when: not turned_down
    require: off_grid_at is null
    rests_on: []
    message: The MW of ramp reservation {{ ramp_id }} changes {{ off_grid_at }}, between scheduling intervals.
    expected: "a multiple of {{ scheduling_interval }} minutes past the hour"
    actual: "{{ off_grid_at | clock }}"

  - id: ramp-reservation.dispatchable-priced
    title: Every interval of a dispatchable reservation has a price
    source: {document: practices, section: "2.3.2"}
    also: ["2.3.1"]
    for_each: submitted_ramp
    when: not turned_down and ramp_type = 'DISPATCHABLE'
    require: unpriced_from is null
    rests_on: []
    message: Dispatchable reservation {{ ramp_id }} has no price for the block from {{ unpriced_from }}.
    expected: a price for every block
    actual: "none from {{ unpriced_from }}"
