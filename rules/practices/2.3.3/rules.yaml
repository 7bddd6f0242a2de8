version: 1
facts:
  - name: denied_tag
    about: A tag that was denied, with the room that its reservations had for it when it was submitted.
    extends: tag
    needs: [tags.status, requests, tags.assignment_ref]
    occurred_at: coalesce(submitted_at, start_time)
    fields:
      denied_by: The approver that denied it, if that is given.
      denial_reason: The reason given, if any.
      denied_for_cap: Whether it is marked as denied because of the interchange cap.
      stacked: Whether a block names several reservations.
      spare_mw: >-
        The least MW to spare in any block: in its reservation, after all that was passed on or tagged in those hours, or in
        its own transmission profile. Missing if no reservation of it is in requests.
    sql: |
      select tag.*, d.* exclude (tag_id), tag_id in (select tag_id from stacked_block) as stacked from tag join (
        select tag_id, min(denied_by) as denied_by, min(denial_reason) as denial_reason, bool_or(denied_for_cap) as denied_for_cap,
          min(case when assignment_ref in (select assignment_ref from named_reservation) then least(transmission_mw - energy_mw,
            coalesce(room, 0) - coalesce(transmission_mw, energy_mw)) end) as spare_mw
        from tags left join (
          select source_id, source_row, sum(mw) as room from tags t join (
            select assignment_ref, start_time, stop_time, hours, mw, effective_at, undone_at from ledger_entry
            union all select assignment_ref, start_time, stop_time, null, -mw, submitted_at, null from allocation
          ) e using (assignment_ref)
          where status = 'DENIED' and stood_at(effective_at, undone_at, submitted_at) is not false and if(mw < 0,
            e.start_time < t.stop_time and e.stop_time > t.start_time, e.start_time <= t.start_time and e.stop_time >= t.stop_time
              and hours_in_period(t.start_time, t.stop_time, hours) = hours_between(t.start_time, t.stop_time))
          group by all
        ) using (source_id, source_row) where status = 'DENIED' group by 1
      ) d using (tag_id) where status = 'DENIED'

groups:
  - name: valid_tag
    about: What ExSchedule validates in a tag by itself (2.3.2).
    rules:
      - tag.minimum-duration
      - tag.quarter-hour-*
      - tag.submission-deadline
      - tag.dispatchable-deadline
      - tag.starts-in-future
      - tag.not-pjm-to-pjm
      - tag.import-sinks-in-pjm
      - tag.export-sources-in-pjm
      - tag.wheel-ends-outside-pjm
      - tag.one-*
      - tag.adjacent-providers
      - tag.pjm-is-market-operator
      - tag.path-matches-*
      - tag.ramp-duration
      - tag.ramp-reservation-*
      - tag.ramp-token-on-pjm-line
      - tag.names-reservation
      - tag.reservation-*
      - tag.priority-*
      - tag.frp-*
      - tag.required-data
      - tag.mw-not-negative
      - tag.financial-losses
      - tag.source-not-reserved-elsewhere
      - dynamic.exception-token-on-pjm-line
      - cts-tag.between-pjm-and-miso
      - cts-tag.bid-token-on-gca-line
      - cts-tag.only-zone-beside-bid
      - cts-tag.submitted-at-zero
      - cts-tag.covers-bid
      - cts-tag.transmission-covers-bid
    by: tag_id
    where: status = 'DENIED'
    as_if: {turned_down: "false", flows: "true"}

rules:
  - id: tag.valid-approved
    title: PJM approves a tag that passes every validation
    source: {document: practices, section: "2.3.3"}
    party: provider
    for_each: denied_tag
    optional: [denied_by, denial_reason, denied_for_cap]
    reading: >-
      A denial stands if the tag fails or may fail a validation, or may not have fitted its reservations. Some validations
      cannot be repeated, so any other denial is a review.
    when: coalesce(denied_by, 'PJM') = 'PJM'
    require: meets('valid_tag', tag_id) is not true or spare_mw < 0 or stacked or denied_for_cap is true
    review_if:
      - when: "true"
        because: it may have failed on syntax, credit or the ramp room at that instant, or another approver may have denied it
    unjudged_if:
      - {when: spare_mw is null and assignment_ref is not null, for_want_of: requests}
    rests_on: []
    message: >-
      Tag {{ tag_id }} was denied{% if denial_reason %} ({{ denial_reason }}){% endif %}, though it passes every validation that
      these records show.
    expected: approved
    actual: denied
