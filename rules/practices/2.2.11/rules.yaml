version: 1
facts:
  - name: dispatchable_tag
    about: A live dispatchable tag, beside the Dispatchable Reservation attached to it.
    base: tags
    needs: [tags.tag_type]
    key: [tag_id]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      on_nyiso:
        about: Whether its path is on the NYISO interface.
        needs: [tags.point_of_receipt|tags.point_of_delivery|tags.gca|tags.lca]
        rests_on: [tags.point_of_receipt, tags.point_of_delivery]
      ramp_id: {about: The reservation attached., needs: [tags.ramp_id|tag_tokens|ramp_reservations.tag_id]}
      offered_mw: The most energy in any block, as submitted where submitted_mw says so.
      as_submitted: Whether every block with energy gives its submitted_mw.
      as_run_tags: How many such tags of its FRP and month ran with MW and give no submitted_mw, if it is one.
      as_run_number: Its place among those, by start.
      reserved_by_pjm: Whether PJM made the attached reservation itself.
      ramp_type: The kind of the attached reservation, where that is in the inputs.
      reserved_at: When that reservation was submitted.
      energy_gap: The first time at which the tag's energy differs from the reservation's MW, with both values.
      transmission_gap: {about: The same for its transmission MW., needs: [tags.transmission_mw]}
      allocation_known: Whether every block gives its transmission MW.
    rests_on: [tags.status]
    sql: |
      with chosen as (
        select tag.* replace (attached as ramp_id) from tag left join (
          select tag_id, min(id) as attached from tag_attachment where token = 'RAMPRES' group by tag_id
        ) named using (tag_id)
        where tag_type = 'DISPATCHABLE' and holds_service(status)
      ), blocks as (
        select b.tag_id, b.start_time, b.stop_time, b.transmission_mw, coalesce(submitted_mw, energy_mw) as offered,
          submitted_mw is not null or energy_mw = 0 as as_submitted
        from tag_block b join (select source_id, source_row, submitted_mw from tags) own using (source_id, source_row)
        where b.tag_type = 'DISPATCHABLE'
      ), steps as (
        select tag_id, unnest([start_time, stop_time]) as moment, unnest([offered, -offered]) as energy,
          unnest([transmission_mw, -transmission_mw]) as allocated, 0 as reserved
        from blocks
        union all
        select chosen.tag_id, unnest([r.start_time, r.stop_time]), 0, 0, unnest([mw, -mw])
        from chosen join ramp_reservations r using (ramp_id)
      ), levels as (
        select tag_id, moment, sum(sum(energy)) over so_far as energy_mw, sum(sum(allocated)) over so_far as allocated_mw,
          sum(sum(reserved)) over so_far as reserved_mw
        from steps group by tag_id, moment window so_far as (partition by tag_id order by moment)
      ), gaps as (
        select tag_id,
          min({since: moment, tagged: energy_mw, reserved: reserved_mw}) filter (energy_mw <> reserved_mw) as energy_gap,
          min({since: moment, tagged: allocated_mw, reserved: reserved_mw}) filter (allocated_mw <> reserved_mw) as transmission_gap
        from levels group by tag_id
      )
      select chosen.*, offered_mw, as_submitted, allocation_known, energy_gap, transmission_gap,
        ramp_type, reserved_at, reserved_by_pjm, reserved_blocks is not null as reservation_known,
        list_has_any(nyiso_points(start_time), [coalesce(point_of_receipt, gca), coalesce(point_of_delivery, lca)]) as on_nyiso,
        has_run(status) and not as_submitted as as_run,
        case when as_run then row_number() over (alike order by start_time, chosen.tag_id) end as as_run_number,
        case when as_run then count(*) over alike end as as_run_tags
      from chosen join gaps using (tag_id) join (
        select tag_id, max(offered) as offered_mw, bool_and(as_submitted) as as_submitted,
          count(transmission_mw) = count(*) as allocation_known
        from blocks group by tag_id
      ) profile using (tag_id) left join (
        select ramp_id, min(ramp_type) as ramp_type, min(submitted_at) as reserved_at, bool_or(automatic) as reserved_by_pjm,
          count(*) as reserved_blocks
        from ramp_reservations group by ramp_id
      ) reservation using (ramp_id)
      window alike as (partition by frp, strftime(start_time, '%Y-%m'), on_nyiso, as_run)

rules:
  - id: dispatchable.has-reservation
    title: A dispatchable tag is attached to a Dispatchable Reservation that its owner made beforehand
    source: {document: practices, section: "2.2.11"}
    for_each: dispatchable_tag
    optional: [submitted_at]
    let:
      fault: >-
        case when ramp_id is null then 'no reservation'
        when ramp_type = 'NORMAL' then 'an ordinary ramp reservation'
        when reserved_by_pjm then 'a reservation that PJM made'
        else 'a reservation made after the tag' end
    require: >-
      ramp_id is not null and ramp_type is distinct from 'NORMAL' and reserved_by_pjm is not true
      and (reserved_at > submitted_at) is not true
    rests_on:
      - {column: tags.ramp_id, when: ramp_id is null}
    message: Dispatchable tag {{ tag_id }} has {{ fault }}. Its owner must make a Dispatchable Reservation first and attach it.
    expected: a Dispatchable Reservation made before the tag
    actual: "{{ fault }}"

  - id: dispatchable.zero-energy
    title: Except on the NYISO interface, a dispatchable tag is submitted with 0 MW of energy
    source: {document: practices, section: "2.2.11"}
    also: ["2.3.4"]
    for_each: dispatchable_tag
    optional: [status]
    reading: Loading gives a lawful tag MW too, so tags that have run get one review for each FRP and month, on the first.
    when: not on_nyiso and coalesce(as_run_number, 1) = 1
    require: offered_mw = 0
    review_if:
      - when: not as_submitted and has_run(status)
        because: PJM may have loaded the tag since (2.3.4), which a submitted_mw column would show
    message: >-
      Dispatchable tag {{ tag_id }} has up to {{ offered_mw }} MW of energy, and is not on the NYISO interface.{% if as_run_tags
      and as_run_tags > 1 %} This finding stands for all {{ as_run_tags }} of the FRP's dispatchable tags that ran with MW in that
      month.{% endif %}
    expected: 0 MW
    actual: "{{ offered_mw }} MW"

  - id: dispatchable.transmission-matches
    title: Except on the NYISO interface, a dispatchable tag's transmission profile is that of its reservation
    source: {document: practices, section: "2.2.11"}
    for_each: dispatchable_tag
    needs: [ramp_reservations]
    yields_to: [dispatchable.has-reservation]
    when: reservation_known and not on_nyiso
    require: case when allocation_known then transmission_gap is null end
    let: {since: transmission_gap.since, tagged: transmission_gap.tagged, reserved: transmission_gap.reserved}
    rests_on:
      - {rows: tags, party: frp, at: "missing_block_at(since, start_time)"}
      - {rows: ramp_reservations, party: frp, at: "missing_block_at(since, start_time)"}
    message: >-
      From {{ since }}, dispatchable tag {{ tag_id }} allocates {{ tagged }} MW of transmission, and its reservation
      {{ ramp_id }} has {{ reserved }} MW.
    expected: "{{ reserved }} MW"
    actual: "{{ tagged }} MW"

  - id: dispatchable.nyiso-energy-matches
    title: On the NYISO interface, a dispatchable tag's energy profile is that of its reservation
    source: {document: practices, section: "2.2.11"}
    for_each: dispatchable_tag
    needs: [ramp_reservations]
    yields_to: [dispatchable.has-reservation]
    when: reservation_known and on_nyiso
    require: energy_gap is null
    let: {since: energy_gap.since, tagged: energy_gap.tagged, reserved: energy_gap.reserved}
    rests_on:
      - {rows: tags, party: frp, at: "missing_block_at(since, start_time)"}
      - {rows: ramp_reservations, party: frp, at: "missing_block_at(since, start_time)"}
      - {column: tags.submitted_mw, when: has_run(status)}
    message: >-
      From {{ since }}, dispatchable tag {{ tag_id }} has {{ tagged }} MW of energy, and its reservation {{ ramp_id }} has
      {{ reserved }} MW.
    expected: "{{ reserved }} MW"
    actual: "{{ tagged }} MW"

  - id: dispatchable.reservation-modified-first
    title: A Dispatchable Reservation is modified before the matching adjustment of its tag
    source: {document: practices, section: "2.2.11"}
    for_each: modification
    reading: Two changes match if they start together. Equal times of submission pass, as files round them.
    when: stands and reservation_modified_at is not null
    require: reservation_modified_at <= modified_at
    rests_on:
      - {rows: modifications, party: customer_code, at: start_time}
      - modifications.changed
    message: >-
      Dispatchable tag {{ record_id }} was adjusted {{ modified_at }} from {{ start_time }} on. Its reservation was modified
      to match only {{ reservation_modified_at }}.
    expected: "a reservation modified by {{ modified_at }}"
    actual: "{{ reservation_modified_at }}"

unchecked:
  - source: {document: practices, section: "2.3.4"}
    clause: Each hour PJM loads or unloads a dispatchable schedule by its economics and the ramp available.
    reason: The evaluation is called conservative and is given no formula, so no price decides it.
