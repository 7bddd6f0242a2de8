version: 1
facts:
  - name: tag_ramp_reservation
    about: Each tag against the ramp reservation that it carries.
    sql: |
      with link as (
        select tag_id, min(id) as ramp_id from tag_attachment where token = 'RAMPRES' group by tag_id
      ), block as (
        select tag_id, start_time, stop_time, abs(energy_mw) as mw
        from tag_block semi join (select * from link semi join ramp_profile using (ramp_id)) using (tag_id)
        union all select l.tag_id, start_time, stop_time, -abs(mw) from link l join ramp_reservations using (ramp_id)
      ), differing as (
        select tag_id, min(moment) as ramp_differs_at from (
          select tag_id, moment
          from (select tag_id, unnest([start_time, stop_time]) as moment, unnest([mw, -mw]) as step from block)
          group by all having sum(step) <> 0
        ) group by tag_id
      )
      select l.tag_id, l.ramp_id, h.tag_id as ramp_holder, r.ramp_type, r.start_time as ramp_start, r.status as ramp_status,
        r.point_of_receipt as ramp_por, r.point_of_delivery as ramp_pod, d.ramp_differs_at
      from link l
      left join ramp_profile r on r.ramp_id = l.ramp_id
      left join first_tag_on_ramp h on h.ramp_id = l.ramp_id
      left join differing d on d.tag_id = l.tag_id

rules:
  - id: tag.has-ramp-reservation
    title: An approved tag has a ramp reservation
    source: {document: practices, section: "2.2.10"}
    for_each: submitted_tag
    reading: >-
      PJM makes one for a tag that comes without, so a tag with none is judged only where the inputs list such
      reservations for its FRP around its start.
    when: flows
    require: ramp_id is not null
    review_if:
      - {when: "true", because: its reservation may be missing from the file}
    unjudged_if:
      - {when: ramp_id is null and not automatic_ramp_listed, for_want_of: ramp_reservations}
    rests_on: []
    message: Tag {{ tag_id }} was approved, and no ramp reservation is attached to it.
    expected: a ramp reservation
    actual: none

  - id: tag.ramp-reservation-granted
    title: An approved tag's ramp reservation was granted and has not lapsed
    source: {document: practices, section: "2.2.10"}
    also: ["2.2.2"]
    for_each: submitted_tag
    needs: [tags.ramp_id|tag_tokens|ramp_reservations.tag_id]
    when: flows and ramp_status is not null
    require: not never_took_effect(ramp_status) and ramp_status <> 'IN_QUEUE'
    rests_on: []
    message: Tag {{ tag_id }} was approved on ramp reservation {{ ramp_id }}, which is {{ ramp_status | words }}.
    expected: a ramp reservation in force
    actual: "{{ ramp_status }}"

  - id: tag.ramp-profile-matches
    title: PJM keeps a normal tag's ramp reservation equal to its energy profile
    source: {document: practices, section: "2.2.10"}
    party: provider
    for_each: submitted_tag
    yields_to:
      - tag.ramp-reservation-used-once
      - tag.ramp-reservation-granted
      - tag.minimum-duration
      - tag.quarter-hour-ends
      - tag.quarter-hour-changes
    needs: [tags.ramp_id|tag_tokens|ramp_reservations.tag_id]
    when: flows and tag_type = 'NORMAL' and ramp_type is not distinct from 'NORMAL'
    require: ramp_differs_at is null
    review_if:
      - {when: "true", because: "the file may show the reservation before PJM adjusted it, or the tag after a curtailment"}
    rests_on: []
    message: >-
      Tag {{ tag_id }} and its ramp reservation {{ ramp_id }} differ from {{ ramp_differs_at }}. The difference needed a
      check against the ramp limits.
    expected: the same MW throughout
    actual: "a difference from {{ ramp_differs_at }}"

  - id: cts-tag.ramp-made-by-pjm
    title: The ramp reservation of a CTS tag is made by PJM
    source: {document: practices, section: "2.2.10"}
    in_force: {from: 2017-10-03}
    for_each: submitted_ramp
    when: not turned_down and tag_type is not distinct from 'CTS'
    require: automatic
    rests_on: []
    message: Ramp reservation {{ ramp_id }} was made by the participant, for CTS tag {{ tag_id }}. Only PJM may make one.
    expected: made by PJM
    actual: made by the participant

  - id: cts-tag.ramp-made-at-zero
    title: PJM makes the ramp reservation of a CTS tag at 0 MW, for the whole bid
    source: {document: practices, section: "2.2.10"}
    party: provider
    in_force: {from: 2017-10-03}
    for_each: submitted_ramp
    reading: Once the tag has been loaded, its reservation may carry up to the tag's MW.
    when: not turned_down and tag_type is not distinct from 'CTS' and automatic is true
    require: peak_mw <= tag_peak_mw and (start_time <= bid_start and bid_stop <= stop_time) is not false
    rests_on:
      - {rows: tags, party: customer_code, at: start_time}
      - {rows: ramp_reservations, party: customer_code, at: "missing_block_at(bid_stop, start_time)"}
    message: >-
      Ramp reservation {{ ramp_id }}, for CTS tag {{ tag_id }}, holds up to {{ peak_mw }} MW from {{ start_time }} to
      {{ stop_time }}.{% if bid_start %} The bid runs from {{ bid_start }} to {{ bid_stop }}.{% endif %}
    expected: "{{ tag_peak_mw }} MW at most, for the whole bid"
    actual: "{{ peak_mw }} MW"

  - id: ramp-reservation.stays-linked
    title: A ramp reservation is not unlinked from an implemented tag
    source: {document: practices, section: "2.2.10"}
    for_each: modification
    needs: [tags.status, tags.ramp_id|tag_tokens|ramp_reservations.tag_id]
    when: stands and changed = 'UNLINK' and tag_implemented_at is not null
    require: modified_at < tag_implemented_at
    review_if:
      - {when: modified_at < tag_start, because: "the tag had been approved, and may not yet have been implemented"}
    rests_on: []
    message: Ramp reservation {{ record_id }} was unlinked {{ modified_at }} from tag {{ tag_id }}, which is implemented.
    expected: "no unlinking from {{ tag_implemented_at }}"
    actual: "{{ modified_at }}"
