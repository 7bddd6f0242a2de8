version: 1
facts:
  - name: modification
    about: One change to a tag, ramp reservation or bid.
    base: modifications
    key: [record_type, record_id, modified_at, start_time, changed]
    subject: record_id
    occurred_at: coalesce(modified_at, start_time)
    parties: {customer: customer_code}
    fields:
      changed: What it changes. MW where nothing is given.
      stands:
        about: False if it was denied, withdrawn or left to expire.
        rests_on: [modifications.status]
      reservation_start: {about: The start of the ramp or dispatchable reservation., needs: [ramp_reservations]}
      tag_id: The tag to which the ramp reservation was attached.
      tag_start: That tag's start.
      tag_implemented_at: When that tag was approved, or else its start, if it has been implemented.
      reservation_modified_at:
        about: For a change to a tag, when the MW of its Dispatchable Reservation were first changed from the same start.
        needs: [tags.ramp_id|tag_tokens|ramp_reservations.tag_id]
    sql: |
      with reserved as (
        select a.tag_id, start_time, min(modified_at) as reservation_modified_at
        from modifications join tag_attachment a on a.id = record_id and a.token = 'RAMPRES'
        where record_type = 'DISPATCHABLE' and coalesce(changed, 'MW') in ('MW', 'DURATION') and not never_took_effect(status)
        group by all
      )
      select m.* replace (
          coalesce(m.changed, 'MW') as changed, coalesce(m.customer_code, r.customer_code) as customer_code),
        not never_took_effect(m.status) as stands, r.start_time as reservation_start, t.tag_id,
        case when t.status in ('IMPLEMENTED', 'TERMINATED') then coalesce(t.approved_at, t.start_time) end
          as tag_implemented_at, t.start_time as tag_start, d.reservation_modified_at
      from modifications m
      left join reserved d on d.tag_id = case m.record_type when 'TAG' then m.record_id end and d.start_time = m.start_time
      left join ramp_profile r on r.ramp_id = case when m.record_type in ('RAMP', 'DISPATCHABLE') then m.record_id end
      left join first_tag_on_ramp t on t.ramp_id = case when m.record_type in ('RAMP', 'DISPATCHABLE') then m.record_id end

rules:
  - id: tag.modification-deadline
    title: A change to a tag is submitted at least 20 minutes before it starts
    source: {document: practices, section: "2.2.2"}
    for_each: modification
    when: stands and record_type = 'TAG'
    let:
      due: deadline(start_time, tag_submission_deadline)
    require: modified_at <= due
    message: >-
      Tag {{ record_id }} was modified {{ modified_at }} from {{ start_time }} on, {{ modified_at - due }} after the
      deadline ({{ tag_submission_deadline }} the change starts).
    expected: "by {{ due }}"
    actual: "{{ modified_at }}"

  - id: ramp-reservation.modification-deadline
    title: A ramp reservation is modified at least 30 minutes before the change starts
    source: {document: practices, section: "2.2.2"}
    for_each: modification
    when: stands and record_type = 'RAMP' and changed <> 'UNLINK'
    let:
      due: deadline(start_time, ramp_submission_deadline)
    require: modified_at <= due
    rests_on:
      - modifications.changed
    message: >-
      Ramp reservation {{ record_id }} was modified {{ modified_at }} from {{ start_time }} on, {{ modified_at - due }}
      after the deadline ({{ ramp_submission_deadline }} the change starts).
    expected: "by {{ due }}"
    actual: "{{ modified_at }}"

  - id: ramp-reservation.dispatchable-modification-deadline
    title: A dispatchable reservation's MW and price are modified at least 65 minutes before the change starts
    source: {document: practices, section: "2.2.2"}
    for_each: modification
    when: stands and record_type = 'DISPATCHABLE' and changed in ('MW', 'PRICE')
    let:
      due: deadline(start_time, dispatchable_change_deadline)
    require: modified_at <= due
    message: >-
      Dispatchable reservation {{ record_id }} was modified {{ modified_at }} from {{ start_time }} on,
      {{ modified_at - due }} after the deadline ({{ dispatchable_change_deadline }} the change starts).
    expected: "by {{ due }}"
    actual: "{{ modified_at }}"

  - id: ramp-reservation.dispatchable-duration-locked
    title: A dispatchable reservation's duration does not change after its submission deadline
    source: {document: practices, section: "2.2.2"}
    for_each: modification
    optional: [reservation_start]
    reading: The deadline runs from the reservation's start, or from the change's if that is earlier or the only one known.
    when: stands and record_type = 'DISPATCHABLE' and changed = 'DURATION'
    let:
      due: deadline(least(reservation_start, start_time), dispatchable_submission_deadline)
    require: modified_at <= due
    rests_on: []
    message: >-
      The duration of dispatchable reservation {{ record_id }} was changed {{ modified_at }}, {{ modified_at - due }} after
      it was locked ({{ dispatchable_submission_deadline }} the reservation starts).
    expected: "by {{ due }}"
    actual: "{{ modified_at }}"

  - id: day-ahead-bid.locked-days
    title: A day of a day-ahead bid is not modified after its deadline
    source: {document: practices, section: "2.2.2"}
    in_force: {from: 2014-03-27}
    for_each: modification
    when: stands and record_type = 'DA_BID'
    let:
      due: deadline(start_time, day_ahead_bid_deadline)
    require: modified_at <= due
    message: >-
      Day-ahead bid {{ record_id }} was modified {{ modified_at }} for {{ start_time | day }}, a day that was locked
      {{ due }}.
    expected: "by {{ due }}"
    actual: "{{ modified_at }}"

  - id: cts-bid.modification-deadline
    title: A CTS bid is modified at least 75 minutes before the change starts
    source: {document: practices, section: "2.2.2"}
    in_force: {from: 2017-10-03}
    for_each: modification
    when: stands and record_type = 'CTS_BID'
    let:
      due: deadline(start_time, cts_bid_deadline)
    require: modified_at <= due
    message: >-
      CTS bid {{ record_id }} was modified {{ modified_at }} from {{ start_time }} on, {{ modified_at - due }} after the
      deadline ({{ cts_bid_deadline }} the change starts).
    expected: "by {{ due }}"
    actual: "{{ modified_at }}"

  - id: cts-bid.modification-tagged-before-expiry
    title: A change to a CTS bid reaches the approved tag 75 minutes before it starts, or expires
    source: {document: practices, section: "2.2.2"}
    in_force: {from: 2017-10-03}
    for_each: modification
    yields_to: [cts-bid.modification-deadline]
    reading: A change of price alone needs no change to the tag.
    when: stands and record_type = 'CTS_BID' and changed <> 'PRICE'
    deadline:
      due: deadline(start_time, cts_bid_deadline)
      met_at: reflected_at
    review_if:
      - when: reflected_at is null and status is distinct from 'PENDING'
        because: it is not shown as pending, so it may have expired, or the tag may have needed no change
    rests_on:
      - modifications.changed
    message: >-
      The change to CTS bid {{ record_id }} from {{ start_time }} on was due to expire {{ due }} unless the tag showed it.
      {% if met_at %}The tag did so {{ met_at - due }} after that.{% else %}The tag does not, and it has not expired.{% endif %}
    expected: "on the tag or expired by {{ due }}"
    actual: "{{ met_at or 'neither' }}"
