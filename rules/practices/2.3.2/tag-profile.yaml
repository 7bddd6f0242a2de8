version: 1
rules:
  - id: tag.quarter-hour-changes
    title: A tag's MW changes only on a quarter hour
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.2"]
    for_each: submitted_tag
    yields_to: [tag.minimum-duration, tag.quarter-hour-ends]
    when: not turned_down
    require: off_grid_at is null
    rests_on: []
    message: The MW of tag {{ tag_id }} changes {{ off_grid_at }}, between scheduling intervals.
    expected: "a multiple of {{ scheduling_interval }} minutes past the hour"
    actual: "{{ off_grid_at | clock }}"

  - id: tag.starts-in-future
    title: A tag lies in the future when it is submitted
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.2"]
    for_each: submitted_tag
    reading: A tag submitted after its start is reported for that, and not for its deadline as well.
    when: not turned_down and block_submitted_at is not null
    require: block_submitted_at < block_start
    rests_on:
      - {column: tags.tag_type, when: block_submitted_at > submitted_at}
    message: Tag {{ tag_id }} was submitted {{ block_submitted_at }}, for a block that had started {{ block_start }}.
    expected: "before {{ block_start }}"
    actual: "{{ block_submitted_at }}"

  - id: tag.mw-not-negative
    title: A tag's profiles hold no negative MW
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    reading: The path gives a tag its direction, so its MW are amounts. A negative one would slip under every limit.
    when: not turned_down and lowest_mw is not null
    require: lowest_mw >= 0
    review_if:
      - {when: "true", because: the file may mark exports with a minus sign}
    rests_on: []
    message: >-
      Tag {{ tag_id }} has a value of {{ lowest_mw }} MW, so its use of service and its ramp cannot be judged rightly. Give
      MW without a sign.
    expected: 0 MW or more
    actual: "{{ lowest_mw }} MW"

  - id: tag.ramp-duration
    title: A tag states no ramp duration, or 10 minutes
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    when: not turned_down
    let:
      stated: case when shortest_ramp_minutes = tag_ramp_duration then longest_ramp_minutes else shortest_ramp_minutes end
    require: stated is null or stated = tag_ramp_duration
    rests_on: []
    message: Tag {{ tag_id }} states a ramp duration of {{ stated }} minutes.
    expected: "none, or {{ tag_ramp_duration }} minutes"
    actual: "{{ stated }} minutes"

  - id: tag.financial-losses
    title: A tag's losses on PJM's line are financial, or left out
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    when: not turned_down
    require: other_losses is null
    rests_on: []
    message: Tag {{ tag_id }} accounts for its losses on PJM's line as {{ other_losses | words }}.
    expected: financial losses, or none
    actual: "{{ other_losses | words }}"

  - id: tag.frp-registered
    title: A tag's FRP is an entity code registered to a Market Participant
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.3", "2.3.1"]
    for_each: submitted_tag
    when: not turned_down and frp is not null
    require: code_linked
    rests_on:
      - {rows: entity_codes, gap_if: not code_listed}
    message: The FRP of tag {{ tag_id }}, {{ frp }}, was not linked to a Market Participant when the tag was submitted.
    expected: a registered entity code
    actual: "{{ frp }}"

  - id: tag.frp-on-pjm-line
    title: A tag's FRP is the PSE on PJM's line
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.9"]
    for_each: submitted_tag
    when: not turned_down and frp is not null and coalesce(pjm_lines, 0) = 1
    require: pjm_line_pse is not distinct from frp
    rests_on: []
    message: Tag {{ tag_id }} has FRP {{ frp }}, and PJM's line names {{ pjm_line_pse or 'no PSE' }}.
    expected: "{{ frp }}"
    actual: "{{ pjm_line_pse or 'none' }}"

  - id: tag.export-credit
    title: Export credit covers a new export tag together with the existing ones
    source: {document: practices, section: "2.3.2"}
    also: ["2.3.1"]
    in_force: {from: 2015-02-02}
    for_each: submitted_tag
    reading: >-
      A tag uses its credit_exposure from its submission until it stops. Attachment Q, which says how to price a tag, is
      not among the sources, so the dollars are the user's.
    when: credit_used is not null
    require: credit_used <= credit_available
    rests_on:
      - {rows: export_credit, party: account}
      - export_credit.effective_from
      - column: tags.submitted_at
        when: is_midnight(submitted_at)
    message: >-
      With export tag {{ tag_id }}, the open exports of {{ account }} need {{ credit_used | money }} of credit, and
      {{ credit_available | money }} was available.
    expected: "at most {{ credit_available | money }}"
    actual: "{{ credit_used | money }}"

unchecked:
  - source: {document: practices, section: "2.3.2"}
    clause: A tag passes the syntax checks of NAESB's tagging specification.
    reason: The specification is not among the sources, and it governs the tag's message, which no export keeps.
  - source: {document: practices, section: "2.3.2"}
    clause: If ExSchedule fails, operators evaluate each tag by hand and pass on the result.
    reason: It says who validates, and changes no test. Tags are judged alike however they were approved.
