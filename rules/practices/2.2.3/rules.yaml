version: 1
rules:
  - id: tag.not-pjm-to-pjm
    title: A tag does not name PJM as both its GCA and its LCA
    source: {document: practices, section: "2.2.3"}
    also: ["2.3.2"]
    for_each: submitted_tag
    when: not turned_down
    require: gca <> 'PJM' or lca <> 'PJM'
    message: Tag {{ tag_id }} names PJM as both its source (GCA) and its sink (LCA).
    expected: a GCA or an LCA outside PJM
    actual: PJM to PJM

  - id: tag.frp-named
    title: A tag names a financially responsible party
    source: {document: practices, section: "2.2.3"}
    also: ["2.3.1"]
    for_each: submitted_tag
    when: not turned_down
    require: frp is not null
    review_if: [blank_cell]
    message: Tag {{ tag_id }} names no financially responsible party.
    expected: a Market Participant
    actual: none

  - id: tag.source-not-reserved-elsewhere
    title: Energy is not offered from a resource that holds another balancing authority's operating reserves
    source: {document: practices, section: "2.2.3"}
    for_each: submitted_tag
    when: not turned_down and direction = 'IMPORT'
    require: reserves_committed_to is null
    message: Tag {{ tag_id }} offers energy from a resource that is committed to the operating reserves of {{ reserves_committed_to }}.
    expected: no commitment outside PJM
    actual: "committed to {{ reserves_committed_to }}"

  - id: tag.denial-explained
    title: A Market Participant is told why its tag was rejected
    source: {document: practices, section: "2.2.3"}
    party: provider
    for_each: submitted_tag
    when: status is not distinct from 'DENIED'
    require: denial_reason is not null
    review_if:
      - {when: "true", because: another approver may have denied it}
    rests_on: []
    message: Tag {{ tag_id }} was denied, and no reason is recorded.
    expected: a reason
    actual: none

unchecked:
  - source: {document: practices, section: "2.2.3"}
    clause: An external offer may be for one generator or for an aggregate. PJM holds four roles under NERC's registry.
    reason: These set no duty.
  - source: {document: practices, section: "2.2.3"}
    clause: Service left unused when a spot market offer is cancelled is charged as appropriate.
    reason: It sets no charge of its own. The billing rules charge service as reserved, used or not.
  - source: {document: practices, section: "2.2.3"}
    clause: Energy from a unit already in PJM's operating reserves is not counted in them twice.
    reason: The accounting of operating reserves is defined in PJM's manuals, which are not among the sources.
