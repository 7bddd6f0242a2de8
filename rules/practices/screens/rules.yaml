# Patterns that a market monitor may want to look into. The Practices forbid none of them.
version: 1
rules:
  - id: screen.ramp-let-go
    title: Ramp is reserved and repeatedly let go
    source: {document: practices, section: "2.2.5"}
    kind: screen
    for_each: ramp_holding_month
    require: let_go < screen_let_go_count or let_go * 100 < held * screen_let_go_percent
    message: >-
      {{ company }} let {{ let_go }} of its {{ held }} ramp reservations expire or withdrew them in the month of
      {{ first_at | day }}, among them {{ examples }}. Ramp that is held is closed to others.
    expected: "fewer than {{ screen_let_go_count }}, or under {{ screen_let_go_percent }}%"
    actual: "{{ let_go }} of {{ held }}"

  - id: screen.spot-in-let-go
    title: SPOT_IN is reserved and repeatedly let go
    source: {document: practices, section: "1.10"}
    kind: screen
    for_each: spot_in_holding_month
    require: let_go < screen_let_go_count or let_go * 100 < held * screen_let_go_percent
    message: >-
      {{ let_go }} of the {{ held }} SPOT_IN reservations of {{ company }} were annulled or retracted in the month of
      {{ first_at | day }}, among them {{ examples }}. SPOT_IN costs nothing to hold.
    expected: "fewer than {{ screen_let_go_count }}, or under {{ screen_let_go_percent }}%"
    actual: "{{ let_go }} of {{ held }}"

  - id: screen.offsetting-tags
    title: A company or its affiliates import and export like amounts at once, at different pricing points
    source: {document: practices, section: "1.21"}
    kind: screen
    for_each: paired_route_month
    when: pattern = 'OFFSETTING'
    require: paired_mwh < screen_paired_mwh
    message: >-
      {{ company }} imported {{ paired_mwh }} MWh from {{ origin_area }} while exporting as much to {{ end_area }} in the month of
      {{ first_at | day }}, first on tags {{ first_tags }}. The legs offset each other but settle at different points.
    expected: "under {{ screen_paired_mwh }} MWh"
    actual: "{{ paired_mwh }} MWh"

  - id: screen.back-to-back-tags
    title: A company or its affiliates split one path into two tags, which changes the pricing point
    source: {document: practices, section: "1.21"}
    kind: screen
    for_each: paired_route_month
    when: pattern = 'BACK_TO_BACK'
    require: paired_mwh < screen_paired_mwh
    message: >-
      {{ company }} moved {{ paired_mwh }} MWh from {{ origin_area }} to {{ via }} and on to {{ end_area }} on separate tags in the
      month of {{ first_at | day }}, first {{ first_tags }}. One tag for the whole path would be priced otherwise.
    expected: "under {{ screen_paired_mwh }} MWh"
    actual: "{{ paired_mwh }} MWh"

  - id: screen.last-quarter-only
    title: Schedules cover only the last quarter of an hour
    source: {document: practices, section: "2.2.2"}
    kind: screen
    for_each: last_quarter_month
    require: schedules < screen_last_quarter_count
    message: >-
      {{ company }} had {{ schedules }} schedules that covered only an hour's last quarter in the month of {{ first_at | day }},
      on tags such as {{ examples }}. By the deadline for such a tag, some of the hour's prices are known.
    expected: "fewer than {{ screen_last_quarter_count }}"
    actual: "{{ schedules }}"
