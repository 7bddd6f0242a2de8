version: 1
functions:
  - name: mw_short_of
    about: The MW by which a grant is under its minimum, or under its request if that is less. With no minimum, none.
    arguments: [minimum, requested, granted]
    sql: if(minimum is null, granted, least(minimum, requested)) - granted

facts:
  - name: minimum_terms
    about: A request sold by PJM, with the segments that stand worst against its minimum and its requested MW.
    extends: request
    fields:
      mw_short: {about: The most by which a segment is under its minimum., needs: [requests.capacity_granted, requests.capacity_minimum]}
      least_granted: The MW granted in that segment.
      mw_over: {about: The most MW granted in a segment beyond those requested., needs: [requests.capacity_granted, requests.capacity_requested]}
      mw_over_match: The same, but a segment that asked for nothing is held against its ROFR matching profiles.
      preempted: Whether it is on record as a Defender.
      coordinated: Whether it is in a Coordinated Group.
      long_term: Whether it lasts a year or more.
    sql: |
      select r.*, if(stepped, s.short, mw_short_of(capacity_minimum, capacity_requested, capacity_granted)) as mw_short,
        if(stepped, s.least, if(mw_short is null, null, capacity_granted)) as least_granted,
        if(stepped, s.excess, capacity_granted - capacity_requested) as mw_over, if(stepped, s.beyond, mw_over) as mw_over_match,
        service_increment is not distinct from 'YEARLY' or is_long_term(start_time, stop_time) as long_term,
        assignment_ref in (select defender_ref from preemptions) as preempted,
        assignment_ref in (select assignment_ref from coordinated_requests where provider_code = 'PJM') as coordinated
      from request r left join (
        select assignment_ref, true as stepped, max(short) as short, arg_max(capacity_granted, short) as least, max(excess) as excess,
          max(excess - coalesce(list_max([m.matching_mw for m in offers
            if capacity_requested = 0 and m.start_time < stop_time and start_time < m.stop_time]), 0)) as beyond
        from (select *, capacity_granted - capacity_requested as excess, mw_short_of(capacity_minimum, capacity_requested, capacity_granted) as short
          from request_segment where assignment_ref in (select assignment_ref from stepped_profile union select assignment_ref from matching_profiles))
        left join (select assignment_ref, list(m) as offers from matching_profiles m group by 1) using (assignment_ref) group by 1
      ) s using (assignment_ref) where sold_by_pjm

  - name: open_to_challenge
    about: Requests that got less than they asked for, and that a later request on file could have preempted.
    sql: |
      select distinct assignment_ref from contender_day d
      semi join contender_day c on c.point_of_receipt = d.point_of_receipt and c.point_of_delivery = d.point_of_delivery
        and c.day = d.day and c.start_time < d.stop_time and d.start_time < c.stop_time and c.preconfirmed and c.ever_granted
        and c.time_queued > d.time_queued and c.time_queued <= d.cut_off
        and (c.hours > d.hours or d.preconfirmed is not true and c.hours = d.hours or c.kind like 'NETWORK%')
      where capacity_granted < capacity_requested and capacity_granted > 0 and not has_history and exists (from atc_series)
        and not exists (from sources where table_name = 'preemptions')

  - name: grant_against_atc
    about: >-
      PJM's answer to a short-term request that had its time block to itself, beside the ATC at its turn. Of a profile,
      the segment shown is the one most over-granted, or else the one most short; of a refusal, the tightest.
    extends: contender
    base: requests
    needs: [atc, requests.point_of_receipt, requests.point_of_delivery, requests.capacity_requested, requests.capacity_granted]
    key: [assignment_ref]
    subject: assignment_ref
    occurred_at: coalesce(time_queued, start_time)
    parties: {customer: customer_code}
    rests_on:
      - {rows: atc, from: start_time, until: stop_time}
      - atc.time_of_last_update
      - atc.ts_class
      - atc.service_increment
    fields:
      granted: MW first granted, or the MW now held if the history does not say.
      granted_at_most: The same, with what a preemption or a release may since have taken.
      minimum: The Minimum Accepted Capacity, or 0 if there is none.
      atc_posted: The least ATC posted for the hours that the segment covers.
      posted_at: When the earliest of those postings was made.
      atc_at_most: That ATC, less what requests queued since the posting still held when this one was answered.
      atc_at_least: That ATC, less all that they may have been offered. Missing unless the whole period is posted.
      mw_freed: What its Defenders held or lost, if it is on record as a Challenger.
      mw_given_up: What earlier requests on the path now hold less than they asked for.
      mw_returned: What reservations older than the posting had given back since.
      dated: Whether the postings say when they were made.
      net_of_grants: Whether undated postings for the path look like what its grants left over.
      mw_left_after: What its answer left, going by the next posting.
      has_history: Whether its history is on file.
      history_is_whole: Whether that begins with QUEUED.
      has_astfc: Whether they give ASTFC.
      preemptions_supplied: Whether there is a table of preemptions.
      open_to_challenge: Whether, with no such table, a later request could have preempted it.
      window_opens: The start of the simultaneous window, if it was queued in one.
      has_refusal: Whether it was refused, declined or found invalid, without a grant.
      coordinated: Whether it is in a Coordinated Group.
      time_queued: When it was queued.
      product: "The product's family: see the function product_of."
      request_type: The kind of request.
    sql: |
      with shown as (
        select *, count(*) over own as posted_segments from segment_atc where simultaneous_requests = 1 and first_mw is not null
        window own as (partition by assignment_ref) qualify row_number() over (own order by
          if(first_mw_at_most = 0 and status not in ('ACCEPTED', 'CONFIRMED'), coalesce(atc_at_least - least(coalesce(capacity_minimum, 0), capacity_requested), -1e9), null),
          greatest(if(first_mw > 0, first_mw - atc_at_most, 0), 0) desc,
          earlier(capacity_requested, atc_at_least) - first_mw_at_most desc nulls last, start_time) = 1
      ), freed as (
        select challenger_ref as assignment_ref, sum(if(latest_event and status in ('SUPERSEDED', 'DISPLACED'),
          greatest(mw_preempted, capacity_requested), coalesce(mw_preempted, capacity_requested, 1e9::decimal))) as freed
        from recorded_preemption left join involved on assignment_ref = defender_ref group by 1
      )
      select r.* replace (s.start_time as start_time, s.stop_time as stop_time, s.capacity_requested as capacity_requested), firm,
        least(coalesce(s.capacity_minimum, 0), s.capacity_requested) as minimum, first_mw as granted, first_mw_at_most as granted_at_most,
        atc_posted, posted_at, atc_at_most, dated, has_astfc, mw_given_up, mw_returned, mw_left_after, coalesce(freed, 0) as mw_freed,
        if(has_refusal and posted_segments < segments, null, atc_at_least) as atc_at_least,
        assignment_ref in (from open_to_challenge) as open_to_challenge, not dated and net.point_of_receipt is not null as net_of_grants,
        exists (from sources where table_name = 'preemptions') as preemptions_supplied
      from shown s join contender r using (assignment_ref) left join freed using (assignment_ref)
      left join atc_net_of_grants net using (point_of_receipt, point_of_delivery)
