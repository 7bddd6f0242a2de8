version: 1
escalations:
  - id: escalation.habitual-overselling
    title: A Reseller has oversold three times
    source: {document: practices, section: "1.12.2"}
    counts: [resale.within-capacity]
    times: 3
    message: >-
      {{ party }} has oversold {{ times }} times since {{ first_at | day }}, in resales {{ subjects }}. That is habitual,
      and the overuse penalty is due.

  - id: escalation.repeated-late-tags
    title: One company's tags are late again and again
    source: {document: practices, section: "2.2.2"}
    basis: The count and the window are our own. Replace them in a proposal.
    counts: [tag.submission-deadline, tag.dispatchable-deadline, tag.starts-in-future]
    times: 3
    within: 30 days after
    message: "{{ party }} submitted {{ times }} tags late from {{ first_at }} to {{ last_at }}: {{ subjects }}."

  - id: escalation.repeated-lapsed-ramp
    title: One company reserves ramp again and again, and does not tag it in time
    source: {document: practices, section: "2.2.2"}
    basis: The count and the window are our own. Letting ramp expire is lawful, but keeps it from others.
    counts: [ramp-reservation.tagged-before-expiry]
    outcomes: [violation, review]
    also_counts: {for_each: submitted_ramp, when: lapsed and not turned_down}
    times: 3
    within: 7 days after
    message: >-
      {{ party }} let {{ times }} ramp reservations, made from {{ first_at }} to {{ last_at }}, pass their expiry
      without a tag: {{ subjects }}.
