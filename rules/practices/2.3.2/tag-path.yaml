version: 1
rules:
  - id: tag.import-sinks-in-pjm
    title: An import names PJM as its LCA
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    yields_to: [tag.not-pjm-to-pjm]
    reading: The POR and POD on PJM's line say whether a tag is an import, an export or a wheel.
    when: not turned_down and path_direction = 'IMPORT'
    require: lca = 'PJM'
    message: Tag {{ tag_id }} imports from {{ point_of_receipt }} to PJM, and its LCA is {{ lca }}.
    expected: LCA PJM
    actual: "LCA {{ lca }}"

  - id: tag.export-sources-in-pjm
    title: An export names PJM as its GCA
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    yields_to: [tag.not-pjm-to-pjm]
    when: not turned_down and path_direction = 'EXPORT'
    require: gca = 'PJM'
    message: Tag {{ tag_id }} exports from PJM to {{ point_of_delivery }}, and its GCA is {{ gca }}.
    expected: GCA PJM
    actual: "GCA {{ gca }}"

  - id: tag.wheel-ends-outside-pjm
    title: A wheel names PJM as neither its GCA nor its LCA
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    yields_to: [tag.not-pjm-to-pjm]
    when: not turned_down and path_direction = 'WHEEL'
    require: gca <> 'PJM' and lca <> 'PJM'
    message: >-
      Tag {{ tag_id }} wheels through PJM from {{ point_of_receipt }} to {{ point_of_delivery }}, with GCA {{ gca }} and
      LCA {{ lca }}.
    expected: a GCA and an LCA outside PJM
    actual: "GCA {{ gca }}, LCA {{ lca }}"

  - id: tag.one-pjm-line
    title: PJM is the Transmission Provider on one line of the path
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    when: not turned_down and pjm_lines is not null
    require: pjm_lines = 1
    rests_on:
      - {rows: tag_paths, when: pjm_lines = 0, gap_if: "true"}
    message: Tag {{ tag_id }} names PJM as Transmission Provider on {{ pjm_lines }} lines of its physical path.
    expected: 1 line
    actual: "{{ pjm_lines }} lines"

  - id: tag.adjacent-providers
    title: The providers before and after PJM's line are adjacent to PJM
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    yields_to: [tag.one-pjm-line]
    when: not turned_down and coalesce(provider_before, provider_after) is not null
    require: >-
      (provider_before is null or list_contains(adjacent_providers, provider_before))
      and (provider_after is null or list_contains(adjacent_providers, provider_after))
    rests_on:
      - tag_paths
    message: >-
      Tag {{ tag_id }} has {{ provider_before or 'no provider' }} before PJM's line and {{ provider_after or 'no provider' }}
      after it. Each must be adjacent to PJM.
    expected: providers adjacent to PJM
    actual: "{{ provider_before or 'none' }}, {{ provider_after or 'none' }}"

  - id: tag.pjm-is-market-operator
    title: PJM is the Market Operator on its own line
    source: {document: practices, section: "2.3.2"}
    in_force: {from: 2017-10-03}
    for_each: submitted_tag
    when: not turned_down and coalesce(pjm_lines, 0) = 1
    require: market_operator is not distinct from 'PJM'
    rests_on: []
    message: Tag {{ tag_id }} names {{ market_operator or 'nobody' }} as Market Operator on PJM's line.
    expected: PJM
    actual: "{{ market_operator or 'none' }}"

  - id: tag.path-matches-reservation
    title: A tag's POR and POD are those of its transmission service
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    yields_to: [tag.not-pjm-to-pjm]
    when: not turned_down and names_reservation and coalesce(point_of_receipt, point_of_delivery) is not null
    let:
      elsewhere: >-
        list_filter(reservations, lambda r: r['por'] <> point_of_receipt or r['pod'] <> point_of_delivery)[1]
      ref: elsewhere['ref']
      reserved_path: concat(elsewhere['por'], ' to ', elsewhere['pod'])
    require: ref is null
    rests_on: []
    unjudged_if:
      - {when: paths_known = 0, for_want_of: requests}
    message: >-
      Tag {{ tag_id }} runs {{ point_of_receipt }} to {{ point_of_delivery }} on reservation {{ ref }}, which runs
      {{ reserved_path }}.
    expected: "{{ reserved_path }}"
    actual: "{{ point_of_receipt }} to {{ point_of_delivery }}"

  - id: tag.path-matches-ramp-reservation
    title: A tag's POR and POD are those of its ramp reservation
    source: {document: practices, section: "2.3.2"}
    also: ["2.2.10"]
    for_each: submitted_tag
    yields_to: [tag.not-pjm-to-pjm, tag.path-matches-reservation, tag.ramp-reservation-used-once]
    when: not turned_down and coalesce(ramp_por, ramp_pod) is not null
    require: point_of_receipt = ramp_por and point_of_delivery = ramp_pod
    message: >-
      Tag {{ tag_id }} runs {{ point_of_receipt }} to {{ point_of_delivery }}, and its ramp reservation {{ ramp_id }} runs
      {{ ramp_por }} to {{ ramp_pod }}.
    expected: "{{ ramp_por }} to {{ ramp_pod }}"
    actual: "{{ point_of_receipt }} to {{ point_of_delivery }}"

  - id: tag.one-token-of-each-type
    title: A tag has at most one RAMPRES, one EXCEPTION and one ZONE token
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    yields_to: [cts-tag.only-zone-beside-bid]
    when: not turned_down and most_of_one_token is not null
    require: most_of_one_token <= 1
    rests_on: []
    message: "Tag {{ tag_id }} repeats a token on PJM's line: {{ pjm_tokens }}."
    expected: at most 1 of each type
    actual: "{{ most_of_one_token }} of one type"

  - id: tag.ramp-reservation-used-once
    title: A ramp reservation serves one tag
    source: {document: practices, section: "2.3.2"}
    for_each: submitted_tag
    reading: The tag that was submitted first keeps the reservation.
    when: not turned_down and status is distinct from 'CANCELLED' and ramp_id is not null
    require: ramp_holder is null or ramp_holder = tag_id
    rests_on:
      - tags.submitted_at
    message: Tag {{ tag_id }} carries ramp reservation {{ ramp_id }}, which tag {{ ramp_holder }} already holds.
    expected: a ramp reservation of its own
    actual: "that of tag {{ ramp_holder }}"
