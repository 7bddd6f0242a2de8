version: 1
facts:
  - name: tag_under_cap
    about: An import tag submitted after an interchange cap was set, at the quarter hour in which it leaves least room.
    base: tags
    needs: [interchange_caps, tags.submitted_at, tags.point_of_receipt|tags.point_of_delivery|tags.gca|tags.lca]
    key: [tag_id]
    subject: tag_id
    occurred_at: interval_start
    parties: {customer: frp}
    fields:
      net_import_mw: Net imports of this tag and all approved tags submitted before it.
      cap_mw: The cap in force when the tag was submitted.
      service: {about: "The product that it uses: see the function service_of.", needs: [requests|tags.priority]}
      tag_type: The kind of tag. NORMAL where none is given.
    sql: |
      with caps as (
        select cap_mw, coalesce(issued_at, start_time - interval 1 year) as set_at,
          unnest(range(quarter_hour_of(start_time), least(stop_time, start_time + interval 31 day), interval 15 minute))
            as interval_start
        from interchange_caps
      ), queued as (
        select tag_id, interval_start, submitted_at, direction, energy_mw, assignment_ref, priority, frp, tag_type,
          source_id, source_row, sum(import_sign(direction) * energy_mw) over (
            partition by interval_start order by submitted_at nulls first, tag_id rows unbounded preceding) as net_import_mw
        from (select distinct interval_start from caps) quarters
        join tag_block on interval_start >= start_time and interval_start < stop_time where flows
      ), capped as (
        select queued.*, cap_mw from queued
        asof join caps on caps.interval_start = queued.interval_start and submitted_at > set_at
        where direction = 'IMPORT' and energy_mw > 0
        qualify row_number() over (partition by tag_id order by net_import_mw - cap_mw desc, queued.interval_start) = 1
      )
      select capped.*, service_of(r.product, r.request_type, priority) as service,
        increment_of(r.service_increment, priority) as increment
      from capped left join reservation_terms r using (assignment_ref)

  - name: cap_denial
    about: A tag that was denied because of the interchange cap.
    base: tags
    needs: [tags.denied_for_cap]
    key: [tag_id]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      service: {about: "The product that it uses: see the function service_of.", needs: [requests|tags.priority]}
      product_known: Whether that is from its reservation, and not from its priority code.
      tag_type: The kind of tag. NORMAL where none is given.
    sql: |
      select tag_id, frp, start_time, tag_type, source_id, source_row, service_of(r.product, r.request_type, priority) as service,
        increment_of(r.service_increment, priority) as increment, product is not null as product_known
      from tag left join reservation_terms r using (assignment_ref)
      where tag_id in (select tag_id from tags where denied_for_cap)

functions:
  - name: subject_to_cap
    about: Whether the interchange cap applies to a tag.
    arguments: [service, increment, tag_type]
    sql: tag_type <> 'DISPATCHABLE' and (service = 'SPOT_IN' or (service = 'NON_FIRM' and increment = 'HOURLY'))

rules:
  - id: cap.net-interchange
    title: SPOT_IN and hourly non-firm imports submitted under a cap leave net interchange within it
    source: {document: practices, section: "2.2.6"}
    also: ["2.3.2"]
    party: provider
    force: may
    for_each: tag_under_cap
    reading: The cap is on net imports. Room goes to tags in the order of submission. PJM may, and need not, validate.
    when: subject_to_cap(service, increment, tag_type)
    require: net_import_mw <= cap_mw
    message: >-
      Tag {{ tag_id }}, submitted {{ submitted_at }}, takes net imports to {{ net_import_mw }} MW at {{ interval_start }}.
      The interchange cap was {{ cap_mw }} MW.
    expected: "at most {{ cap_mw }} MW"
    actual: "{{ net_import_mw }} MW"

  - id: cap.only-hourly-service
    title: The interchange cap stops only SPOT_IN and hourly non-firm tags that are not dispatchable
    source: {document: practices, section: "2.2.6"}
    party: provider
    for_each: cap_denial
    require: subject_to_cap(service, increment, tag_type)
    rests_on:
      - {rows: requests, when: "service = 'NETWORK' and not product_known", gap_if: "true"}
      - {column: requests.ts_subclass, when: "service = 'NETWORK'", at: start_time}
    message: >-
      Tag {{ tag_id }} was denied because of the interchange cap, which does not apply to a {{ tag_type | words }} tag on
      {{ increment | words if increment }} {{ service | words }} service.
    expected: a SPOT_IN or hourly non-firm tag that is not dispatchable
    actual: "{{ tag_type | words }} tag on {{ service | words }} service"

unchecked:
  - source: {document: practices, section: "2.2.6"}
    clause: When a cap is set or changed, calls to PJM in an emergency, and reports to the Market Monitor.
    reason: These are at the operators' discretion, or are in Manual 11, which is not encoded.
