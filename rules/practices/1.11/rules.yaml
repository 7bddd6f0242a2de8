version: 1
facts:
  - name: request_window
    about: When requests may be made, and how long the simultaneous window lasts, for each start and product on file.
    stored: true
    sql: |
      select *, business_deadline(start_time, service_timing(start_time, 'EARLIEST_REQUEST', service_increment, product)) as opens,
        deadline(opens, service_timing(start_time, 'SIMULTANEOUS', service_increment, product)) as closes,
        business_deadline(start_time, service_timing(start_time, 'LATEST_REQUEST', service_increment, product)) as latest
      from (select distinct start_time, service_increment, product from request_segment)

  - name: window_applicant
    about: The requests of each time block that several asked for in one window, for the replay.
    stored: true
    sql: |
      select claim as block, assignment_ref as ref,
        coalesce('group ' || affiliate_group, 'customer ' || customer_code, 'request ' || ref) as company,
        to_watts(s.capacity_requested) as requested, to_watts(least(coalesce(s.capacity_minimum, 0), s.capacity_requested)) as minimum,
        epoch(s.time_queued) as turn, dense_rank() over (order by priority, congestion) as priority,
        to_watts(coalesce(first_mw, 0)) as recorded, to_watts(greatest(atc_at_most, 0)) as atc, to_watts(grant_step(s.start_time)) as step
      from segment_atc s join contender using (assignment_ref) left join affiliates using (customer_code)
      where simultaneous_requests > 1 and s.capacity_requested is not null

  - name: window_replay
    about: Each applicant's share, in watts.
    python:
      function: checker.replay.allocation.allocate
      inputs: {requests: window_applicant}
      columns: {block: BIGINT, ref: VARCHAR, share: DOUBLE, at_least: DOUBLE, at_most: DOUBLE,
        fits_unlisted_affiliates: BOOLEAN, fits_unseen_companies: BOOLEAN}

  - name: window_share
    about: One request's time block in a simultaneous window that it shared, beside the replay of the allocation.
    extends: contender
    base: requests
    needs: [atc, requests.point_of_receipt, requests.point_of_delivery, requests.time_queued, requests.service_increment,
      requests.customer_code, requests.capacity_requested, requests.capacity_granted]
    key: [assignment_ref, start_time]
    subject: assignment_ref
    occurred_at: time_queued
    parties: {customer: customer_code}
    rests_on:
      - {rows: atc, from: start_time, until: stop_time}
      - atc.time_of_last_update
      - atc.ts_class
      - atc.service_increment
    fields:
      granted: MW first granted, or the MW now held if the history does not say. Missing until PJM has answered.
      granted_at_most: The same, with what a preemption or a release may since have taken.
      share: Its MW by equal shares, with any remainder posted.
      share_at_least: The least that it gets under any way of handling remainders and priorities.
      share_at_most: The most that it gets under any of them.
      companies: How many companies asked, with affiliates as one.
      block_requested: The MW that they asked for in all.
      block_granted: The MW that they were granted in all.
      atc: The ATC of the block as the window opened.
      atc_settled: False if grants for overlapping blocks, or a later posting, leave the ATC in doubt.
      any_profile: Whether any of the requests has further segments, which may have decided its fate.
      fits_unlisted_affiliates: Whether, with no table of affiliates, the record is right if some customers are affiliates.
      fits_unseen_companies: Whether the record is right if companies that are not on file took the rest of the ATC.
      net_of_grants: Whether undated postings for the path look like what its grants left over.
      any_challenger: Whether any of the requests is on record as a Challenger.
      has_refusal: Whether any of the requests was refused.
      posted_at: When the block's ATC was posted.
      history_is_whole: Whether its history begins with QUEUED.
      first_answer: {about: Its first status after QUEUED and RECEIVED., needs: [request_history]}
    sql: |
      with answers as (
        select assignment_ref, first(status order by time_of_update, status <> 'STUDY', status) as first_answer
        from request_history where status not in ('QUEUED', 'RECEIVED', 'WITHDRAWN')
          and assignment_ref in (select ref from window_applicant) group by 1
      )
      select r.* replace (s.start_time as start_time, s.stop_time as stop_time, s.capacity_requested as capacity_requested,
          bool_or(has_refusal) over rivals as has_refusal, bool_or(new_customer) over rivals as new_customer,
          if(bool_or(in_form is null) over rivals, null, true) as in_form),
        firm, has_astfc, posted_at, first_answer, first_mw as granted, first_mw_at_most as granted_at_most, from_watts(a.atc) as atc,
        from_watts(share) as share, from_watts(at_least) as share_at_least, from_watts(at_most) as share_at_most,
        (atc_at_most = atc_at_least and (dated or atc_at_most = atc_posted)) is true as atc_settled,
        count(distinct company) over rivals as companies, sum(s.capacity_requested) over rivals as block_requested,
        sum(first_mw) over rivals as block_granted, bool_or(segments > 1) over rivals as any_profile,
        bool_or(ref in (select challenger_ref from preemptions)) over rivals as any_challenger, fits_unseen_companies,
        fits_unlisted_affiliates and not exists (from sources where table_name = 'affiliates') as fits_unlisted_affiliates,
        not dated and net.point_of_receipt is not null as net_of_grants
      from window_applicant a join window_replay using (block, ref) join segment_atc s on claim = block and s.assignment_ref = ref
      join contender r using (assignment_ref) left join answers using (assignment_ref)
      left join atc_net_of_grants net using (point_of_receipt, point_of_delivery) window rivals as (partition by block)

rules:
  - id: allocation.equal-shares
    title: ATC in the simultaneous window is shared equally among companies
    source: {document: practices, section: "1.11"}
    also: ["1.3", "1.4"]
    party: provider
    for_each: window_share
    reading: >-
      A company and its affiliates have one share, split pro rata among their requests. Requests left under their minimum
      are refused and the shares worked out again. The section does not settle whether a remainder is posted, shared
      again or given in queue order, nor whether the priorities of section 1.7 come first: any of these passes, and so does
      rounding by less than grant_step. On-peak and off-peak service are separate time blocks.
    let:
      short: granted_at_most <= share_at_least - grant_step
      over: granted >= share_at_most + grant_step or (granted > share and block_granted > atc)
    when: granted is not null
    require: not short and not over
    review_if:
      - {when: not atc_settled, because: other grants or postings leave the ATC of this time block in doubt}
      - {when: any_profile, because: a request with several segments may have been decided by another of them}
      - {when: any_challenger, because: a preemption changed the capacity to be shared}
      - atc_exported_after_grants
      - perhaps_invalid
      - {when: short and firm and not has_astfc and block_granted <= atc - grant_step, because: "firm service is also limited by ASTFC, which the postings do not give"}
    rests_on:
      - {rows: affiliates, when: short or block_granted <= atc}
      - {rows: requests, when: short or block_granted <= atc, from: rivals_from(start_time), until: stop_time, across: [status]}
      - {rows: requests, when: short, by: time_queued, from: posted_at, until: time_queued}
      - {rows: preemptions, when: not history_is_whole}
      - requests.capacity_minimum
      - requests.ts_subclass
    message: >-
      In the window that opened {{ window_opens }}, {{ companies }} compan{{ 'y' if companies == 1 else 'ies' }} asked
      for {{ block_requested }} MW from {{ point_of_receipt }} to {{ point_of_delivery }}, with {{ atc }} MW of ATC.
      Request {{ assignment_ref }} was granted {{ granted }} MW; its share was {{ share }} MW.
    expected: "{{ share }} MW"
    actual: "{{ granted }} MW"

  - id: allocation.first-answer
    title: After an allocation, firm requests go to STUDY and non-firm ones are accepted, unless they are refused
    source: {document: practices, section: "1.11"}
    party: provider
    for_each: window_share
    reading: A Pre-Confirmed request that is accepted may show only as CONFIRMED.
    let:
      answers: case when firm then ['STUDY', 'REFUSED'] else ['ACCEPTED', 'CONFIRMED', 'REFUSED'] end
    when: block_requested > atc and first_answer is not null
    require: list_contains(answers, first_answer)
    review_if:
      - {when: firm, because: the history may leave out a STUDY that lasted only a moment}
    rests_on:
      - {rows: request_history, gap_if: not history_is_whole}
    message: >-
      Request {{ assignment_ref }} took part in the allocation of {{ window_opens }}, and PJM first set it to
      {{ first_answer }}.
    expected: "{{ answers | join(' or ') }}"
    actual: "{{ first_answer }}"
