version: 1
facts:
  - name: tag_profile
    about: What the rows of each tag show between them.
    sql: |
      select tag_id,
        shortest_known(min(minutes_between(start_time, stop_time)), count(*) filter (start_time is null or stop_time is null))
          as shortest_block_minutes,
        min(epoch_ms(start_time) - epoch_ms(submitted_at)) as least_notice_ms,
        arg_min(start_time, epoch_ms(start_time) - epoch_ms(submitted_at)) as least_notice_start,
        min(ramp_duration) as shortest_ramp_minutes, max(ramp_duration) as longest_ramp_minutes,
        min(loss_accounting) filter (loss_accounting <> 'FINANCIAL') as other_losses,
        min(reserves_committed_to) filter (reserves_committed_to <> 'PJM') as reserves_committed_to,
        min(denial_reason) as denial_reason, sum(credit_exposure) as credit_exposure,
        min(start_time) filter (assignment_ref is null and (energy_mw <> 0 or transmission_mw <> 0)) as unreserved_from,
        bool_or(assignment_ref is not null) as names_reservation,
        least(min(energy_mw), min(transmission_mw)) as lowest_mw,
        max(abs(submitted_mw)) as peak_submitted_mw, count(transmission_mw) as allocated_rows
      from tags group by tag_id

  - name: tag_path_lines
    about: What the physical path of each tag shows around PJM's line.
    sql: |
      select tag_id, count(*) filter (provider = 'PJM') as pjm_lines,
        min(before) filter (provider = 'PJM') as provider_before, min(after) filter (provider = 'PJM') as provider_after,
        min(market_operator) filter (provider = 'PJM') as market_operator, min(pse) filter (provider = 'PJM') as pjm_line_pse
      from (
        select *, lag(provider) over path as before, lead(provider) over path as after
        from tag_paths where line_type = 'TP' window path as (partition by tag_id order by line_number)
      ) group by tag_id

  - name: tag_token_counts
    about: The tokens of each tag that PJM reads. Those on another provider's line are that provider's.
    sql: |
      select tag_id,
        greatest(count(*) filter (ours and token = 'RAMPRES'), count(*) filter (ours and token = 'EXCEPTION'),
          count(*) filter (ours and token = 'ZONE')) as most_of_one_token,
        count(*) filter (token = 'BID') as bid_tokens,
        count(*) filter (token = 'BID' and coalesce(line_type, 'GCA') = 'GCA') as bid_tokens_on_gca,
        string_agg(token, ', ' order by token) filter (ours and token <> 'BID') as pjm_tokens,
        count(*) filter (ours and token not in ('BID', 'ZONE')) as tokens_beside_zone
      from (select *, coalesce(line_type, 'TP') = 'TP' and coalesce(provider, 'PJM') = 'PJM' as ours from tag_tokens)
      group by tag_id

  - name: submitted_tag
    about: One tag, with all that ExSchedule validates when it is submitted.
    extends: tag
    occurred_at: coalesce(submitted_at, start_time)
    fields:
      status: Its status, if it has one.
      account: The FRP's account by entity_codes, or else the FRP itself.
      path_direction:
        about: IMPORT, EXPORT, WHEEL or INTERNAL, by the POR and POD alone.
        needs: [tags.point_of_receipt, tags.point_of_delivery]
      block_start: The start of the block submitted with least notice.
      block_submitted_at: {about: When that block was submitted., needs: [tags.submitted_at]}
      approved_at: When it was approved, if that is given.
      shortest_block_minutes: Minutes from start to stop in its shortest block.
      off_grid_at: The first time off the scheduling grid at which its MW changes.
      shortest_ramp_minutes: {about: The shortest ramp duration that it states., needs: [tags.ramp_duration]}
      longest_ramp_minutes: {about: The longest., needs: [tags.ramp_duration]}
      other_losses: {about: A loss accounting other than FINANCIAL., needs: [tags.loss_accounting]}
      unreserved_from: {about: The start of its first block with MW and no reservation., needs: [tags.assignment_ref]}
      names_reservation: {about: Whether any row names a reservation., needs: [tags.assignment_ref]}
      blank_columns: The columns of its path and profiles that its file has and that it leaves blank.
      lowest_mw: The least MW in its energy and transmission profiles.
      peak_submitted_mw: The most MW in any block as first submitted, if that is given.
      pjm_lines: {about: How many TP lines name PJM. Missing if its path is not given., needs: [tag_paths.provider]}
      provider_before: {about: The provider on the TP line before PJM's., needs: [tag_paths.provider]}
      provider_after: {about: The provider on the TP line after PJM's., needs: [tag_paths.provider]}
      market_operator: {about: The Market Operator on PJM's line., needs: [tag_paths.market_operator]}
      pjm_line_pse: {about: The PSE on PJM's line., needs: [tag_paths.pse]}
      most_of_one_token: {about: "The most RAMPRES, EXCEPTION or ZONE tokens of one type.", needs: [tag_tokens]}
      bid_tokens: {about: How many BID tokens it has. Missing if it has no token., needs: [tag_tokens]}
      bid_tokens_on_gca: {about: How many of those are on the GCA line., needs: [tag_tokens]}
      pjm_tokens: {about: The other tokens on PJM's line., needs: [tag_tokens]}
      tokens_beside_zone: {about: How many of those are not ZONE., needs: [tag_tokens]}
      ramp_id: {about: Its ramp reservation., needs: [tags.ramp_id|tag_tokens|ramp_reservations.tag_id]}
      ramp_holder: The first tag that holds that reservation.
      ramp_type: The kind of that reservation, if it is among the inputs.
      ramp_start: Its start.
      ramp_status: {about: Its status., needs: [ramp_reservations.status]}
      ramp_por: {about: Its POR., needs: [ramp_reservations.point_of_receipt]}
      ramp_pod: {about: Its POD., needs: [ramp_reservations.point_of_delivery]}
      ramp_differs_at: {about: The first time at which its MW is not the tag's., needs: [ramp_reservations]}
      automatic_ramp_listed:
        about: Whether the inputs hold ramp reservations that PJM made for this FRP, before and after the tag's start.
        needs: [ramp_reservations.automatic, ramp_reservations.customer_code]
      code_listed: {about: Whether entity_codes has the FRP's code at any time., needs: [entity_codes]}
      code_linked: {about: Whether it links the code to an account when the tag is submitted., needs: [entity_codes]}
      author_account: The account of the tag's author by entity_codes, or else the author.
      credit_available: {about: The FRP's export credit when the tag was submitted., needs: [export_credit]}
      credit_used:
        about: Dollars used then by this tag and by the FRP's earlier export tags that had not ended.
        needs: [tags.credit_exposure, tags.submitted_at]
      reservations:
        about: >-
          A list of the reservations that it names, each with ref, found, status, queued, confirmed, ended, ended_by (the latest
          that it can have ended), whole_history, named (when the tag named it), used_from, used_until, owner, shared_since,
          por, pod, tagged_priority, priority (the product's), resold, and orphan (its original is not in requests).
        needs: [requests, tags.assignment_ref]
      frp_is_account: Whether the FRP's code is that of an account in requests or related_accounts.
      reservations_found: {about: How many of its reservations are in requests., needs: [requests, tags.assignment_ref]}
      unconfirmed_ref:
        about: A reservation that is not known to be CONFIRMED from the tag's submission to its last use.
        needs: [requests, tags.assignment_ref]
      reservation_status: That reservation's latest status. Missing if it is not in requests.
      unconfirmed_confirmed_at: When it was confirmed, by request_history.
      unconfirmed_ended_at: When it was ended.
      unconfirmed_tagged_at: When the tag first named it.
      owners_known: {about: How many of its reservations name a customer., needs: [requests.customer_code, tags.assignment_ref]}
      foreign_ref: A reservation of an account that is neither the FRP's nor registered as related to it.
      foreign_owner: That account.
      relations_given: Whether the inputs hold related_accounts.
      paths_known:
        about: How many of its reservations give a POR or POD.
        needs: [requests.point_of_receipt|requests.point_of_delivery, tags.assignment_ref]
      other_path_ref: A reservation whose POR or POD is not the tag's.
      other_path: That reservation's path.
      priorities_known:
        about: On how many reservations both the tag's priority and the product's are known.
        needs: [requests, tags.assignment_ref, tags.priority]
      other_priority_ref: A reservation on which the two differ.
      other_priority: The tag's priority on it.
      product_priority: The product's.
      other_priority_resold: Whether that reservation is a resale or transfer.
      priorities: {about: The priority codes that it uses., needs: [tags.priority]}
      bid_id: {about: Its CTS bid., needs: [tags.bid_id|tag_tokens]}
      bid_intervals:
        about: How many blocks that bid has. Missing if it is not in bids.
        needs: [bids, tags.bid_id|tag_tokens]
      bid_uncovered_from: The start of the first of those that the tag does not wholly cover.
      tightest_from: The start of the one with the least transmission to spare.
      bid_mw: The bid's highest MW in that block.
      transmission_mw: {about: The least MW allocated in that block., needs: [tags.transmission_mw]}
      cleared_intervals: {about: How many of the bid's blocks have a cleared MW., needs: [bids.cleared_mw, tags.bid_id|tag_tokens]}
      uncleared_from: The start of the first in which the tag's MW is not the cleared MW.
      cleared_mw: That cleared MW.
      uncleared_tag_mw: The tag's MW then.
      as_run_tags: How many CTS tags of its FRP and month ran with MW that no submitted or cleared MW explains, if it is one.
      as_run_number: Its place among those, by start.
    sql: |
      select t.* exclude (ramp_id, bid_id),
        direction_of(t.point_of_receipt, t.point_of_delivery) as path_direction,
        case when t.tag_type = 'NORMAL' then coalesce(p.least_notice_start, t.start_time) else t.start_time end
          as block_start,
        case when t.tag_type = 'NORMAL' and p.least_notice_ms is not null
          then to_timestamp((epoch_ms(p.least_notice_start) - p.least_notice_ms) / 1000) else t.submitted_at end
          as block_submitted_at,
        p.* exclude (tag_id, least_notice_ms, least_notice_start, allocated_rows), g.off_grid_at,
        l.* exclude (tag_id), k.* exclude (tag_id), r.* exclude (tag_id), s.* exclude (tag_id), b.* exclude (tag_id),
        n.as_run_number, n.as_run_tags,
        coalesce(a.account, t.frp) as account, coalesce(a.author_account, t.submitted_by) as author_account,
        coalesce(a.code_listed, false) as code_listed, a.account is not null as code_linked,
        c.credit_available, c.credit_used,
        t.frp in (select customer_code from requests union select account from sharing_since) as frp_is_account,
        list_filter([
          case when t.gca is null then 'gca' end, case when t.lca is null then 'lca' end,
          case when t.point_of_receipt is null then 'point_of_receipt' end,
          case when t.point_of_delivery is null then 'point_of_delivery' end,
          case when t.peak_mw is null then 'energy_mw' end, case when p.allocated_rows = 0 then 'transmission_mw' end
        ], name -> list_contains(f.columns, name)) as blank_columns,
        coalesce(t.start_time between m.first_start and m.last_start, false) as automatic_ramp_listed,
        exists (from sources where table_name = 'related_accounts') as relations_given
      from tag t
      join tag_profile p on p.tag_id = t.tag_id
      left join sources f on f.source_id = t.source_id
      left join off_grid_change g on g.id = t.tag_id and g.kind = 'TAG'
      left join tag_path_lines l on l.tag_id = t.tag_id
      left join tag_token_counts k on k.tag_id = t.tag_id
      left join tag_ramp_reservation r on r.tag_id = t.tag_id
      left join tag_service_summary s on s.tag_id = t.tag_id
      left join tag_cts_bid b on b.tag_id = t.tag_id
      left join cts_tag_as_run n on n.tag_id = t.tag_id
      left join tag_account a on a.tag_id = t.tag_id
      left join tag_export_credit c on c.tag_id = t.tag_id
      left join (
        select customer_code, min(start_time) as first_start, max(start_time) as last_start
        from ramp_profile where automatic group by customer_code
      ) m on m.customer_code = coalesce(a.account, t.frp)

  - name: tag_export_credit
    about: The export credit available and used when each export tag was submitted.
    sql: |
      with export as (
        select t.tag_id, coalesce(a.account, t.frp) as account, t.submitted_at, t.stop_time, e.exposure
        from (select tag_id, sum(credit_exposure) as exposure from tags where credit_exposure is not null group by tag_id) e
        join tag t using (tag_id) left join tag_account a using (tag_id)
        where t.direction = 'EXPORT' and not t.turned_down and t.status is distinct from 'CANCELLED'
          and t.submitted_at < t.stop_time and t.frp is not null
      ), running as (
        select *, sum(dollars) over (partition by account order by moment, opens, tag_id) as credit_used
        from (
          select tag_id, account, submitted_at as moment, exposure as dollars, true as opens from export
          union all select tag_id, account, stop_time, -exposure, false from export
        )
      )
      select r.tag_id, r.credit_used, c.credit_available
      from (select * from running where opens) r
      asof left join (
        select customer_code, credit_available, coalesce(effective_from, timestamptz '1900-01-01') as since from export_credit
      ) c on c.customer_code = r.account and c.since <= r.moment
