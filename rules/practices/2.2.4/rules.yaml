version: 1
rules:
  - id: ramp.net-limit
    title: Net interchange changes by no more than the ramp limit from one quarter hour to the next
    source: {document: practices, section: "2.2.4"}
    also: ["2.2.5", "2.3.2"]
    party: provider
    for_each: ramp_interval
    reading: Ramp is that of approved tags, less their curtailments. A wheel adds nothing to it.
    let:
      limit_mw: coalesce(operator_limit_mw, default_ramp_limit)
    when: interface = 'PJM'
    require: abs(ramp_mw) <= limit_mw
    review_if:
      - when: not limits_supplied
        because: operators may have set another limit
      - when: abs(scheduled_ramp_mw) <= limit_mw
        because: curtailments caused it, which 2.2.5 foresees
    rests_on:
      - {rows: ramp_limits, when: not all_tags_supplied, at: interval_start}
    message: >-
      Net imports {% if ramp_mw > 0 %}rise{% else %}fall{% endif %} by {{ ramp_mw | abs }} MW at {{ interval_start }}, past
      the limit of {{ limit_mw }} MW. Contributing tags ({{ contributor_count }}), last in first: {{ contributors }}.
    expected: "at most {{ limit_mw }} MW either way"
    actual: "{{ ramp_mw }} MW"

  - id: ramp.nyiso-limit
    title: Net interchange with NYISO changes by no more than its own ramp limit
    source: {document: practices, section: "2.2.4"}
    also: ["2.3.2"]
    party: provider
    for_each: ramp_interval
    reading: The two limits are separate, so one quarter hour may break both. A wheel to or from NYISO counts here.
    when: interface = 'NYISO'
    require: abs(ramp_mw) <= nyiso_ramp_limit
    review_if:
      - when: abs(scheduled_ramp_mw) <= nyiso_ramp_limit
        because: curtailments caused it, which 2.2.5 foresees
    message: >-
      Net imports from NYISO {% if ramp_mw > 0 %}rise{% else %}fall{% endif %} by {{ ramp_mw | abs }} MW at
      {{ interval_start }}, past the limit of {{ nyiso_ramp_limit }} MW. Contributing tags ({{ contributor_count }}), last in
      first: {{ contributors }}.
    expected: "at most {{ nyiso_ramp_limit }} MW either way"
    actual: "{{ ramp_mw }} MW"

unchecked:
  - source: {document: practices, section: "2.2.4"}
    clause: The stage at which each kind of request is validated against ramp.
    reason: It describes ExSchedule's steps, and sets no limit or time. The limits and the order of service are checked.
