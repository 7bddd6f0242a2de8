version: 1
rules:
  - id: tag.minimum-duration
    title: A schedule runs for at least 15 minutes
    source: {document: practices, section: "2.2.2"}
    for_each: submitted_tag
    when: not turned_down
    let:
      minutes: minutes_between(start_time, stop_time)
    require: minutes >= shortest_schedule and shortest_block_minutes > 0
    rests_on: []
    message: >-
      Tag {{ tag_id }} runs from {{ start_time }} to {{ stop_time }}{% if minutes is not none and minutes >= shortest_schedule %},
      with a block that does not stop after it starts{% endif %}. A schedule lasts {{ shortest_schedule }} minutes or more.
    expected: "at least {{ shortest_schedule }} minutes"
    actual: "{{ shortest_block_minutes }} minutes in its shortest block"

  - id: tag.quarter-hour-ends
    title: A schedule starts and stops on a quarter hour
    source: {document: practices, section: "2.2.2"}
    also: ["2.3.2"]
    for_each: submitted_tag
    yields_to: [tag.minimum-duration]
    when: not turned_down
    require: on_grid(start_time, scheduling_interval) and on_grid(stop_time, scheduling_interval)
    message: >-
      Tag {{ tag_id }} runs from {{ start_time }} to {{ stop_time }}. Both must fall on a
      {{ scheduling_interval }}-minute scheduling interval.
    expected: "multiples of {{ scheduling_interval }} minutes past the hour"
    actual: "{{ start_time | clock }} to {{ stop_time | clock }}"

  - id: tag.submission-deadline
    title: A tag is submitted at least 20 minutes before it starts
    source: {document: practices, section: "2.2.2"}
    also: ["2.3.2"]
    for_each: submitted_tag
    yields_to: [tag.starts-in-future, tag.dispatchable-deadline]
    reading: >-
      The deadline itself is in time. A block with a later submission time is a further request, with its own deadline. On
      dispatchable, CTS and dynamic tags such blocks follow dispatch, so only the first submission counts.
    when: not turned_down
    let:
      due: deadline(block_start, tag_submission_deadline)
    require: block_submitted_at <= due
    rests_on:
      - {column: tags.tag_type, when: block_submitted_at > submitted_at}
    message: >-
      Tag {{ tag_id }} was submitted {{ block_submitted_at }} to start {{ block_start }}, {{ block_submitted_at - due }} after its
      deadline ({{ tag_submission_deadline }} the start).
    expected: "by {{ due }}"
    actual: "{{ block_submitted_at }}"

  - id: tag.dispatchable-deadline
    title: A dispatchable tag is submitted by 18:00 on the day before its reservation starts
    source: {document: practices, section: "2.2.2"}
    also: ["2.3.2"]
    in_force: {from: 2014-03-27}
    for_each: submitted_tag
    yields_to: [tag.starts-in-future]
    reading: Where the dispatchable reservation is not among the inputs, it is taken to start with the tag.
    when: not turned_down and (tag_type = 'DISPATCHABLE' or ramp_type is not distinct from 'DISPATCHABLE')
    let:
      due: deadline(coalesce(ramp_start, start_time), dispatchable_submission_deadline)
    require: submitted_at <= due
    rests_on: []
    message: >-
      Dispatchable tag {{ tag_id }} was submitted {{ submitted_at }}, {{ submitted_at - due }} after its deadline
      ({{ dispatchable_submission_deadline }} the start).
    expected: "by {{ due }}"
    actual: "{{ submitted_at }}"

unchecked:
  - source: {document: practices, section: "2.2.2"}
    clause: PJM's approval service answers requests for interchange as NERC's standard INT-006 lays down.
    reason: The response times are in that standard, which is not among the sources.
