version: 1
rules:
  - id: shortage.warning-before-action
    title: A warning comes before a voltage reduction or load dump
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: emergency_action
    reading: Warnings only generally come first. One that ended before the action's operating day does not count.
    require: warned_at is not null and coalesce(warning_ended_at > deadline(began_at, 'start of day'), true)
    message: "Posting {{ message_id }}, a {{ message_type | words }} from {{ began_at }}, had no warning before it."
    expected: "a {{ concern | words }} warning by {{ began_at }}"
    actual: "{% if warned_at %}the last ended {{ warning_ended_at }}{% else %}none posted{% endif %}"

  - id: shortage.warning-of-shortage
    title: Members are warned on a day when primary reserve is short
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: primary_reserve_day
    reading: The section does not say how deep or long a shortage calls for a warning, so a day without one is a review.
    when: shortfall_mw > reserve_mw_rounding
    require: warnings > 0
    message: "Primary reserve in {{ area }} was {{ shortfall_mw }} MW short at {{ deepest_at }}, and no warning is posted for that day."
    expected: a warning
    actual: none posted

  - id: shortage.alert-issued
    title: A day on which voltage is reduced or load is dumped had an alert
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: emergency_action
    reading: >-
      Any of the alerts that the section names will do, for any region. An emergency may not have been foreseeable the
      day before, so a day without an alert is one review.
    when: place_in_day = 1
    require: alerts > 0
    message: "Posting {{ message_id }}, a {{ message_type | words }} from {{ began_at }}, had no alert for its operating day."
    expected: an alert posted the day before
    actual: none posted

  - id: shortage.alert-day-ahead
    title: An alert is posted before its operating day
    source: {document: schedule-1, section: "2.5.1"}
    party: provider
    force: may
    for_each: emergency_message
    reading: Alerts are due as soon as is practicable, so a late one is a review.
    when: coalesce(stage = 'ALERT', false) and not drill
    let:
      day_start: deadline(began_at, 'start of day')
    require: posted_timestamp < day_start
    message: "Posting {{ message_id }}, a {{ message_type | words }} for {{ began_at | day }}, was posted {{ posted_timestamp }}."
    expected: "before {{ day_start }}"
    actual: "{{ posted_timestamp }}"

unchecked:
  - source: {document: schedule-1, section: "2.5.1"}
    clause: When a technical problem hides a shortage from the pricing software, PJM turns to the best other data.
    reason: Which data is best is PJM's judgement. The prices that result are checked like any others.
  - source: {document: schedule-1, section: "2.5.1"}
    clause: Members are told of alerts, warnings and their cancellation in the ways that the Manuals describe.
    reason: The Manuals are not among the sources. The postings are the only record of an alert or warning.
