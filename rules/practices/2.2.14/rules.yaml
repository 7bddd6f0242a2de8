version: 1
parameters:
  - name: cts_missed_approvals
    about: How many CTS adjustments a participant may leave unapproved in a month before that counts as consistent failure.
    basis: The text gives no figure. Users may change it.
    value: 2

facts:
  - name: cts_adjustment
    about: One request to set a CTS tag to its cleared MW.
    base: cts_adjustments
    key: [tag_id, start_time, issued_at]
    subject: tag_id
    occurred_at: coalesce(issued_at, start_time)
    parties: {customer: frp}
    fields:
      frp: The Market Participant, from the tag if the row does not name it.
      sink: {about: "PJM for an import, and MISO for an export.", needs: [tags]}
    sql: |
      select a.* replace (coalesce(a.frp, t.frp) as frp),
        case t.direction when 'IMPORT' then 'PJM' when 'EXPORT' then 'MISO' end as sink
      from cts_adjustments a left join tag t using (tag_id)

  - name: cts_approval_month
    about: One participant's CTS adjustments that have fallen due in one month.
    base: cts_adjustments
    key: [frp, month]
    subject: frp
    occurred_at: first_start
    parties: {customer: frp}
    fields:
      frp: The Market Participant.
      adjustments: How many there were.
      approved_by_start: How many it had approved when they started.
    sql: |
      select frp, strftime(start_time, '%Y-%m') as month, min(start_time) as first_start, count(*) as adjustments,
        count(*) filter (pse_approved_at <= start_time) as approved_by_start,
        min(source_id) as source_id, min((source_id, source_row))[2] as source_row
      from cts_adjustment where frp is not null and start_time < as_of() group by frp, month

rules:
  - id: cts-bid.between-pjm-and-miso
    title: A CTS bid runs between PJM and MISO
    source: {document: practices, section: "2.2.14"}
    also: ["2.3.2"]
    in_force: {from: 2017-10-03}
    for_each: submitted_bid
    yields_to: [cts-bid.one-direction]
    when: bid_type = 'CTS' and not turned_down and directions > 0
    require: >-
      (point_of_receipt = 'PJM' and list_contains(miso_points, point_of_delivery))
      or (point_of_delivery = 'PJM' and list_contains(miso_points, point_of_receipt))
    rests_on: []
    message: CTS bid {{ bid_id }} runs {{ point_of_receipt }} to {{ point_of_delivery }}, and not between PJM and MISO.
    expected: PJM to MISO, or MISO to PJM
    actual: "{{ point_of_receipt }} to {{ point_of_delivery }}"

  - id: cts-tag.between-pjm-and-miso
    title: A CTS tag runs between PJM and MISO
    source: {document: practices, section: "2.2.14"}
    in_force: {from: 2017-10-03}
    for_each: submitted_tag
    needs: [tags.tag_type, tags.point_of_receipt|tags.gca, tags.point_of_delivery|tags.lca]
    optional: [point_of_receipt, point_of_delivery, gca, lca]
    yields_to: [tag.not-pjm-to-pjm]
    reading: The path is the POR and POD, or else the GCA and LCA.
    let:
      origin: coalesce(point_of_receipt, gca)
      destination: coalesce(point_of_delivery, lca)
    when: not turned_down and tag_type = 'CTS'
    require: >-
      (origin = 'PJM' and list_contains(miso_points, destination)) or (destination = 'PJM' and list_contains(miso_points, origin))
    review_if:
      - when: list_has_any(nyiso_points, [origin, destination])
        because: the file may also call NYISO's economic schedules CTS, and the Practices describe CTS only with MISO
    rests_on:
      - tags.point_of_receipt
      - tags.point_of_delivery
    message: CTS tag {{ tag_id }} runs {{ origin }} to {{ destination }}, and not between PJM and MISO.
    expected: PJM to MISO, or MISO to PJM
    actual: "{{ origin }} to {{ destination }}"

  - id: cts-tag.flows-as-cleared
    title: A CTS tag is set to the MW at which its bid cleared
    source: {document: practices, section: "2.2.14"}
    also: ["2.3.6"]
    party: provider
    in_force: {from: 2017-10-03}
    for_each: submitted_tag
    when: flows and coalesce(cleared_intervals, 0) > 0
    require: uncleared_from is null
    review_if:
      - {when: uncleared_tag_mw < cleared_mw, because: "ramp, a curtailment or a missing approval may have held it back"}
    rests_on: []
    message: >-
      CTS tag {{ tag_id }} has {{ uncleared_tag_mw }} MW in the block from {{ uncleared_from }}, for which bid {{ bid_id }}
      cleared at {{ cleared_mw }} MW.
    expected: "{{ cleared_mw }} MW"
    actual: "{{ uncleared_tag_mw }} MW"

  - id: cts-tag.adjustment-approved
    title: A participant approves every adjustment of its CTS tag in time
    source: {document: practices, section: "2.2.14"}
    in_force: {from: 2017-10-03}
    for_each: cts_adjustment
    reading: The text asks for timely approval and gives no figure. Approval after the adjustment starts is not timely.
    deadline:
      due: start_time
      met_at: pse_approved_at
    review_if:
      - {when: issued_at is not null and issued_at >= start_time, because: it was issued too late to be approved in time}
    message: >-
      The adjustment of CTS tag {{ tag_id }} from {{ start_time }}
      {% if met_at %}was approved {{ met_at - due }} after it started{% else %}has not been approved{% endif %}.
    expected: "by {{ due }}"
    actual: "{{ met_at or 'no approval' }}"

  - id: cts-tag.consistent-approval
    title: A participant does not keep failing to approve CTS adjustments
    source: {document: practices, section: "2.2.14"}
    force: may
    in_force: {from: 2017-10-03}
    for_each: cts_approval_month
    let:
      missed: adjustments - approved_by_start
    require: missed <= cts_missed_approvals
    message: >-
      {{ frp }} did not approve {{ missed }} of its {{ adjustments }} CTS adjustments in time in {{ month }}. PJM may suspend
      it from CTS, and reports such cases to the Independent Market Monitor.
    expected: "at most {{ cts_missed_approvals }}"
    actual: "{{ missed }}"

  - id: cts-tag.adjusted-by-sink
    title: The sink balancing authority loads and unloads a CTS tag
    source: {document: practices, section: "2.3.6"}
    party: provider
    in_force: {from: 2017-10-03}
    for_each: cts_adjustment
    when: sink is not null
    require: adjusted_by = sink
    rests_on: []
    message: CTS tag {{ tag_id }} was adjusted from {{ start_time }} by {{ adjusted_by }}. Its sink is {{ sink }}.
    expected: "{{ sink }}"
    actual: "{{ adjusted_by }}"

unchecked:
  - source: {document: practices, section: "2.2.14"}
    also: ["2.3.6"]
    clause: PJM and MISO decide together, every 15 minutes and from forecast prices, which CTS bids clear.
    reason: The text gives no method of clearing. Tags are checked against its result.
  - source: {document: practices, section: "2.2.14"}
    clause: PJM reports inappropriate behaviour to its Independent Market Monitor.
    reason: The text gives no test of what is inappropriate, and no time for the report.
