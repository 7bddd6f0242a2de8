version: 1
parameters:
  - name: large_dynamic_transfer
    about: Above this hourly average, a dynamic transfer's deviation is measured in percent.
    unit: MW
    source: {document: practices, section: "2.2.12"}
    value: 250

  - name: dynamic_deviation_percent
    about: How far a large transfer may deviate from its tag in an hour.
    unit: percent
    source: {document: practices, section: "2.2.12"}
    value: 10

  - name: dynamic_deviation_mwh
    about: How far any other transfer may deviate from its tag in an hour.
    unit: MWh
    source: {document: practices, section: "2.2.12"}
    value: 25

facts:
  - name: dynamic_hour
    about: One metered hour of a dynamic transfer whose tag is in the inputs.
    base: dynamic_output
    needs: [tags]
    key: [tag_id, interval_start]
    subject: tag_id
    occurred_at: interval_start
    parties: {customer: frp}
    fields:
      tagged_mwh: The tag's average MW in the hour, less curtailments.
      tag_stop: When the tag ends.
      profile_changes_at: When the tag's hourly energy next differs from this hour's.
    rests_on: [tags.status]
    sql: |
      with hours as (
        select *, unnest(range(to_timestamp(epoch(greatest(start_time, since))::bigint // 3600 * 3600),
          least(stop_time, till + interval 4 hour), interval 1 hour)) as interval_start
        from _tag_flow join (
          select tag_id, min(interval_start) as since, max(interval_start) as till from dynamic_output group by 1) using (tag_id)
      ), tagged as (
        select tag_id, interval_start, round(sum(mwh), 4)::decimal(18, 6) as tagged_mwh, round(sum(mwh * own), 4) as profile,
          profile <> lag(profile) over (partition by tag_id order by interval_start) as changed
        from (
          select *, mw * hours_between(greatest(start_time, interval_start), least(stop_time, interval_start + interval 1 hour)) as mwh
          from hours)
        group by 1, 2
      )
      select d.*, frp, stop_time as tag_stop, tagged_mwh, profile_changes_at
      from dynamic_output d join tag using (tag_id) left join (
        select *, min(interval_start) filter (changed) over (
          partition by tag_id order by interval_start desc rows unbounded preceding exclude current row) as profile_changes_at
        from tagged
      ) using (tag_id, interval_start) where flows

  - name: dynamic_transfer
    about: The tag of a dynamic schedule or pseudo-tie, or any tag with metered output.
    base: tags
    needs: [tags.tag_type]
    key: [tag_id]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      tag_type: The kind of tag, as given.
      metered: {about: Whether it has metered output., needs: [dynamic_output]}
      highest_mwh: {about: Its metered output in the hour that is furthest above its service., needs: [dynamic_output]}
      service_mw: {about: The most MW that the tag's reservations hold in that hour., needs: [requests, tags.assignment_ref]}
    rests_on: [tags.status]
    sql: |
      with served as (
        select tag_id, interval_start, actual_mwh, max(s.mw) as service_mw
        from dynamic_output join (select distinct tag_id, assignment_ref from tags) named using (tag_id)
        join request_segment s on s.assignment_ref = named.assignment_ref and s.status = 'CONFIRMED'
          and s.start_time < interval_start + interval 1 hour and s.stop_time > interval_start
        group by tag_id, interval_start, actual_mwh
        qualify row_number() over (partition by tag_id order by actual_mwh - max(s.mw) desc, interval_start) = 1
      )
      select tag_id, start_time, frp, source_id, source_row, given.tag_type, pseudo_tie_registered,
        tag_id in (select tag_id from dynamic_output) as metered, interval_start, actual_mwh as highest_mwh, service_mw
      from tag join (
        select tag_id, min(tag_type) as tag_type, bool_and(pseudo_tie_registered) as pseudo_tie_registered from tags
        where tag_type in ('DYNAMIC', 'PSEUDO_TIE') or tag_id in (select tag_id from dynamic_output) group by tag_id
      ) given using (tag_id) left join served using (tag_id)
      where flows

  - name: exception_use
    about: A live tag that carries a special exception, beside the first tag that carried it.
    base: tags
    needs: [tag_tokens, tags.frp, tags.tag_type]
    key: [tag_id, exception_id]
    subject: tag_id
    occurred_at: start_time
    parties: {customer: frp}
    fields:
      exception_id: The value of its EXCEPTION token.
      account: The FRP's account by entity_codes, or else the FRP itself.
      first_tag: The first dynamic schedule or pseudo-tie submitted with that exception.
      first_account: That tag's account.
    sql: |
      with used as (
        select t.*, exception_id, coalesce(a.account, t.frp) as account
        from (select distinct tag_id, token_value as exception_id from tag_tokens where token = 'EXCEPTION') tokens
        join tag t using (tag_id) left join tag_account a using (tag_id) where holds_service(status)
      )
      select * from used join (
        select exception_id, tag_id as first_tag, account as first_account from used where tag_type in ('DYNAMIC', 'PSEUDO_TIE')
        qualify row_number() over (partition by exception_id order by submitted_at, start_time, tag_id) = 1
      ) holder using (exception_id)

rules:
  - id: dynamic.tag-updated
    title: A dynamic transfer that strays from its tag has the tag updated for the next available hour
    source: {document: practices, section: "2.2.12"}
    for_each: dynamic_hour
    optional: [tag_updated_at, concern_notified_at]
    reading: >-
      The next available hour is the first for which a tag can still be submitted once the hour has ended, or PJM's
      notice has come. Where no update time is given, a change in the profile by that hour counts as the update.
    let:
      allowed_mwh: >-
        case when tagged_mwh > large_dynamic_transfer then tagged_mwh * dynamic_deviation_percent * 0.01
        else dynamic_deviation_mwh end
      strays: abs(actual_mwh - tagged_mwh) > allowed_mwh
      known_at: case when strays then interval_start + interval 1 hour else concern_notified_at end
      notice: known_at - deadline(known_at, tag_submission_deadline)
      next_hour: deadline(known_at + notice - interval 1 second, 'start of hour, 1 hour after')
    when: (strays or concern_notified_at is not null) and tag_stop > next_hour
    deadline:
      due: deadline(next_hour, tag_submission_deadline)
      met_at: coalesce(tag_updated_at, case when profile_changes_at <= next_hour then known_at end)
    rests_on:
      - {rows: curtailments, when: strays and actual_mwh < tagged_mwh, at: interval_start}
      - {rows: tags, when: tag_updated_at is null, party: frp, at: interval_start}
      - dynamic_output.tag_updated_at
    message: >-
      Tag {{ tag_id }} gave {{ tagged_mwh }} MWh for the hour from {{ interval_start }}, and {{ actual_mwh }} MWh flowed.
      {% if strays %}That is more than {{ allowed_mwh }} MWh off{% else %}PJM called that a reliability concern{% endif %}, so
      the tag was to be updated by {{ due }}.
    expected: "an update by {{ due }}"
    actual: "{{ met_at or 'no update' }}"

  - id: dynamic.tag-type
    title: A dynamic transfer is tagged as a dynamic schedule or a pseudo-tie
    source: {document: practices, section: "2.2.12"}
    for_each: dynamic_transfer
    when: metered
    require: tag_type in ('DYNAMIC', 'PSEUDO_TIE')
    message: Tag {{ tag_id }} has the metered output of a dynamic transfer, but is of type {{ tag_type }}.
    expected: DYNAMIC or PSEUDO_TIE
    actual: "{{ tag_type }}"

  - id: dynamic.service-covers-range
    title: A dynamic transfer has enough transmission service for its range
    source: {document: practices, section: "2.2.12"}
    for_each: dynamic_transfer
    reading: Its range reaches at least its metered output.
    when: interval_start is not null
    require: highest_mwh <= service_mw
    rests_on:
      - {rows: requests, party: frp, at: interval_start}
    message: >-
      Dynamic transfer {{ tag_id }} delivered {{ highest_mwh }} MWh in the hour from {{ interval_start }}, on
      {{ service_mw }} MW of service.
    expected: "at most {{ service_mw }} MWh"
    actual: "{{ highest_mwh }} MWh"

  - id: dynamic.pseudo-tie-registered
    title: A pseudo-tie is registered in the Electric Industry Registry
    source: {document: practices, section: "2.2.12"}
    for_each: dynamic_transfer
    when: tag_type is not distinct from 'PSEUDO_TIE'
    require: pseudo_tie_registered
    message: The pseudo-tie of tag {{ tag_id }} is not in the Electric Industry Registry.
    expected: registered
    actual: not registered

  - id: dynamic.exception-sole-use
    title: A dynamic transfer's special exception is used only by the entity that was given it
    source: {document: practices, section: "2.2.12"}
    for_each: exception_use
    require: account = first_account
    review_if:
      - {when: "true", because: the inputs do not say which of the two was given the exception}
    rests_on: []
    message: >-
      Tag {{ tag_id }} of {{ account }} carries special exception {{ exception_id }}, which {{ first_account }} uses for the
      dynamic transfer of tag {{ first_tag }}.
    expected: "use by {{ first_account }} alone"
    actual: "{{ account }}"

  - id: dynamic.exception-token-on-pjm-line
    title: A tag carries its EXCEPTION token on PJM's TP line
    source: {document: practices, section: "2.2.12"}
    for_each: tag_token
    needs: [tag_tokens.line_type]
    reading: A token on another provider's line is that provider's, unless a dynamic transfer has none on PJM's.
    when: >-
      not turned_down and token = 'EXCEPTION'
      and (provider = 'PJM' or (tag_type in ('DYNAMIC', 'PSEUDO_TIE') and on_pjm_line = 0))
    require: line_type = 'TP' and provider = 'PJM'
    review_if:
      - {when: provider <> 'PJM', because: the exception may be that provider's own}
    rests_on: [tag_tokens.provider]
    message: Tag {{ tag_id }} carries special exception {{ token_value }} on the {{ line_type }} line of {{ provider }}.
    expected: PJM's TP line
    actual: "the {{ line_type }} line of {{ provider }}"

unchecked:
  - source: {document: practices, section: "2.2.12"}
    clause: Setting up signals, communications and network nodes, and reloading as conditions improve.
    reason: These are engineering arrangements and operators' judgements, with no limit or time to measure.
