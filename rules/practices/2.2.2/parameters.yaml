version: 1
parameters:
  - name: scheduling_interval
    about: Schedules start, stop and change on multiples of this.
    unit: minutes
    source: {document: practices, section: "2.2.2"}
    value: 15

  - name: shortest_schedule
    about: The least time for which a schedule may run.
    unit: minutes
    source: {document: practices, section: "2.2.2"}
    value: 15

  - name: tag_submission_deadline
    about: When a tag request is due, from its start.
    type: span
    source: {document: practices, section: "2.2.2"}
    value: 20 minutes before

  - name: ramp_submission_deadline
    about: When a ramp reservation, or a change to one, is due, from its start.
    type: span
    source: {document: practices, section: "2.2.2"}
    value: 30 minutes before

  - name: dispatchable_submission_deadline
    about: When a dispatchable reservation and its tag are due, and when the reservation expires without one.
    type: span
    source: {document: practices, section: "2.2.2"}
    values:
      - {value: "12:00, 1 day before"}
      - {from: 2015-01-01, value: "18:00, 1 day before"}

  - name: dispatchable_change_deadline
    about: When a change to a dispatchable reservation's MW or price is due, from the start of the change.
    type: span
    source: {document: practices, section: "2.2.2"}
    value: 65 minutes before

  - name: day_ahead_bid_deadline
    about: When a day-ahead bid is due, and when a day of it is locked.
    type: span
    source: {document: practices, section: "2.2.2"}
    values:
      - {value: "12:00, 1 day before"}
      - {from: 2016-03-31, value: "10:30, 1 day before"}
      - {from: 2018-12-19, value: "11:00, 1 day before"}

  - name: cts_bid_deadline
    about: When a CTS bid or a change to one is due, and when it expires unless an approved tag carries it.
    type: span
    source: {document: practices, section: "2.2.2"}
    value: 75 minutes before

  - name: ramp_short_notice
    about: A ramp reservation submitted this close to its start, or closer, has SHORT notice.
    unit: minutes
    source: {document: practices, section: "2.2.2"}
    value: 60

  - name: ramp_medium_notice
    about: With more than short notice, and no more than this, a ramp reservation has MEDIUM notice.
    unit: minutes
    source: {document: practices, section: "2.2.2"}
    value: 240

  - name: ramp_day_ahead_expiry
    about: A ramp reservation submitted before this time expires at it. After it, notice beyond medium is LONG.
    type: span
    source: {document: practices, section: "2.2.2"}
    value: "14:30, 1 day before"

  - name: ramp_hold
    about: When a ramp reservation with no approved tag expires, from its submission.
    type: span
    source: {document: practices, section: "2.2.2"}
    keys: [notice]
    rows:
      - [SHORT, 10 minutes after]
      - [MEDIUM, 15 minutes after]
      - [LONG, 90 minutes after]

  - name: queued_ramp_expiry
    about: When a ramp reservation that waits in the queue expires, from its start.
    type: span
    source: {document: practices, section: "2.2.2"}
    value: 30 minutes before

  - name: ramp_expiry_leeway
    about: How far a recorded expiry may stand from its threshold.
    unit: minutes
    basis: The text gives none. It allows for times recorded to the minute. Users may change it.
    value: 1

functions:
  - name: ramp_expiry
    about: When a ramp or dispatchable reservation expires if no approved tag carries it.
    arguments: [submitted, start, kind, queued]
    sql: |
      case
        when kind = 'DISPATCHABLE' then deadline(start, dispatchable_submission_deadline)
        when queued then deadline(start, queued_ramp_expiry)
        when submitted < deadline(start, ramp_day_ahead_expiry) then deadline(start, ramp_day_ahead_expiry)
        else deadline(submitted, ramp_hold(case
          when minutes_between(submitted, start) <= ramp_short_notice then 'SHORT'
          when minutes_between(submitted, start) <= ramp_medium_notice then 'MEDIUM'
          else 'LONG' end))
      end
