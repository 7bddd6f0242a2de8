version: 1
rules:
  - id: ramp-reservation.submission-deadline
    title: A ramp reservation is submitted at least 30 minutes before it starts
    source: {document: practices, section: "2.2.2"}
    also: ["2.3.2"]
    for_each: submitted_ramp
    yields_to: [ramp-reservation.starts-in-future]
    reading: A reservation that PJM makes for a tag comes under the tag's deadline.
    when: not turned_down and ramp_type <> 'DISPATCHABLE' and automatic is not true
    optional: [automatic]
    let:
      due: deadline(start_time, ramp_submission_deadline)
    require: submitted_at <= due
    review_if:
      - when: automatic is null and attached and submitted_at <= deadline(start_time, tag_submission_deadline)
        because: PJM may have made it for a tag that was on time
    rests_on: []
    message: >-
      Ramp reservation {{ ramp_id }} was submitted {{ submitted_at }}, {{ submitted_at - due }} after its deadline
      ({{ ramp_submission_deadline }} the start).
    expected: "by {{ due }}"
    actual: "{{ submitted_at }}"

  - id: ramp-reservation.dispatchable-deadline
    title: A dispatchable reservation is submitted before 18:00 on the day before it starts
    source: {document: practices, section: "2.2.2"}
    also: ["2.3.2"]
    in_force: {from: 2014-03-27}
    for_each: submitted_ramp
    yields_to: [ramp-reservation.starts-in-future]
    reading: The reservation must precede the hour, so one submitted on the stroke of it is late.
    when: not turned_down and ramp_type = 'DISPATCHABLE'
    let:
      due: deadline(start_time, dispatchable_submission_deadline)
    require: submitted_at < due
    rests_on: []
    message: >-
      Dispatchable reservation {{ ramp_id }} was submitted {{ submitted_at }} to start {{ start_time }}. It had to be in
      before {{ due }}.
    expected: "before {{ due }}"
    actual: "{{ submitted_at }}"

  - id: ramp-reservation.tagged-before-expiry
    title: A ramp or dispatchable reservation is attached to an approved tag before it expires
    source: {document: practices, section: "2.2.2"}
    also: ["2.2.10"]
    for_each: submitted_ramp
    needs: [ramp_reservations.attached_at|ramp_reservations.status|tags.ramp_id|tag_tokens]
    yields_to:
      - ramp-reservation.starts-in-future
      - ramp-reservation.submission-deadline
      - ramp-reservation.dispatchable-deadline
    optional: [automatic]
    reading: >-
      Letting a reservation expire is no breach; keeping it past its threshold is. Where the time of a tag's approval is
      not given, its submission stands in.
    when: not lapsed and automatic is not true and (attached_at is not null or not attached)
    deadline:
      due: ramp_expiry(submitted_at, start_time, ramp_type, in_queue)
      met_at: attached_at
    readings:
      - text: a reservation submitted on the stroke of 14:30, which the table leaves out, expires at once
        let:
          due: >-
            case when ramp_type <> 'DISPATCHABLE' and not in_queue
              and submitted_at = deadline(start_time, ramp_day_ahead_expiry) then submitted_at
            else ramp_expiry(submitted_at, start_time, ramp_type, in_queue) end
    review_if:
      - when: status is null and attached_at is null
        because: it has no status, so it may have expired, or its tag may be in another file
      - when: in_queue and status is distinct from 'IN_QUEUE'
        because: the table does not say when a reservation expires once it has left the queue
    rests_on:
      - column: ramp_reservations.ramp_type
        could_be: [{ramp_type: "'DISPATCHABLE'"}]
      - {column: ramp_reservations.automatic, when: attached_at is not null}
      - {column: ramp_reservations.in_queue, could_be: [{in_queue: "true"}]}
      - column: ramp_reservations.submitted_at
        when: coalesce(attached_at, as_of) <= start_time
    message: >-
      {{ 'Dispatchable' if ramp_type == 'DISPATCHABLE' else 'Ramp' }} reservation {{ ramp_id }}, submitted
      {{ submitted_at }} to start {{ start_time }}, was due to expire {{ due }} without an approved tag.
      {% if met_at %}It was attached {{ met_at - due }} after that.{% else %}It has none, and has not expired.{% endif %}
    expected: "attached or expired by {{ due }}"
    actual: "{{ met_at or 'neither' }}"

  - id: ramp-reservation.expires-at-threshold
    title: A reservation with no approved tag expires at its threshold, and no sooner
    source: {document: practices, section: "2.2.2"}
    party: provider
    for_each: submitted_ramp
    yields_to:
      - ramp-reservation.starts-in-future
      - ramp-reservation.submission-deadline
      - ramp-reservation.dispatchable-deadline
    when: expired_at is not null
    let:
      due: ramp_expiry(submitted_at, start_time, ramp_type, in_queue)
    require: abs(minutes_between(due, expired_at)) <= ramp_expiry_leeway
    review_if:
      - when: queue_unknown and abs(minutes_between(deadline(start_time, queued_ramp_expiry), expired_at)) <= ramp_expiry_leeway
        because: that is when it would expire if it was waiting in the queue
      - when: submitted_at = deadline(start_time, ramp_day_ahead_expiry)
        because: the table leaves out a reservation submitted on the stroke of 14:30
    rests_on:
      - column: ramp_reservations.ramp_type
        could_be: [{ramp_type: "'DISPATCHABLE'"}]
      - column: ramp_reservations.submitted_at
        when: expired_at <= start_time
    message: >-
      Reservation {{ ramp_id }}, submitted {{ submitted_at }} to start {{ start_time }}, expired {{ expired_at }}. Its
      threshold was {{ due }}.
    expected: "{{ due }}"
    actual: "{{ expired_at }}"
