version: 1
facts:
  - name: reassignment
    about: A resale or transfer, beside the reservation from which it comes. Of several parents, one that was not confirmed is shown first.
    base: requests
    needs: [requests.request_type|requests.reassigned_ref]
    key: [assignment_ref]
    subject: assignment_ref
    occurred_at: coalesce(time_queued, start_time)
    parties: {customer: customer_code, assignee: customer_code, reseller: reseller}
    stored: true
    fields:
      kind: RESALE or TRANSFER.
      time_queued:
        about: When it was submitted.
        needs: [requests.time_queued]
        rests_on:  # a file may give only the day
          - {column: requests.time_queued, when: is_midnight(time_queued), could_be: [{time_queued: last_second(time_queued)}]}
      reseller:
        about: The seller, or the parent's holder where the seller is blank or PJM.
        needs: [requests.seller_code|requests.customer_code]
      parent_ref: {about: The parent's assignment ref., needs: [requests.reassigned_ref|requests.related_ref], rests_on: []}
      parent_found: {about: Whether the parent is among the requests., needs: [requests.reassigned_ref|requests.related_ref]}
      parent_customer: {about: Who holds the parent., needs: [requests.customer_code]}
      parent_increment: {about: The parent's service increment., needs: [requests.service_increment]}
      parent_path: {about: The parent's POR and POD., needs: [requests.point_of_receipt, requests.point_of_delivery]}
      path: {about: Its POR and POD., needs: [requests.point_of_receipt, requests.point_of_delivery]}
      parents: How many reservations it draws on.
      parent_varieties: How many different combinations of product, path and holder its parents have.
      parent_kinds: The request types of its parents.
      step_times: The start and stop of each of its steps.
      price_gap: {about: The widest gap between offer and bid in any step., needs: [requests.offer_price, requests.bid_price]}
      excess_mw:
        about: The most MW by which it exceeded what its parent had left when it was confirmed; 0 where it never did.
        needs: [requests.capacity_granted|requests.capacity_requested]
        rests_on:
          - rows: request_history
            when: estimated_mw > 0 or (excess_mw <= parent_requested_mw - held_mw) is true
            gap_if: estimated_mw > 0 or not parent_history_is_whole
          - {column: requests.ts_period, when: "ts_class = 'NON_FIRM' and service_increment <> 'HOURLY' and left_mw + excess_mw <= held_mw"}
          - {column: requests.time_queued, when: left_mw + excess_mw <= held_mw}
          - requests.capacity_granted
          - {rows: reassignments, when: may_be_combined or (parent_may_be_combined and left_mw + excess_mw <= held_mw), at: excess_at}
      scheduled_excess_mw: {about: "The same, counting the tags already submitted on the parent too.", rests_on: []}
      held_mw: The parent's MW in the step with the most excess.
      estimated_mw: The MW among the claims on that step that no history records.
      unsupported_mw: The most MW by which it exceeds what its parent has left as things finally stand.
      was_confirmed: {about: Whether it is or ever was CONFIRMED., rests_on: []}
      parent_confirmed_at: When the parent was confirmed.
      parent_ended_at: When the parent was annulled, displaced, terminated or otherwise ended.
      parent_updated_at: When the parent last changed.
      parent_history_is_whole: Whether the parent's history begins with QUEUED.
      may_be_combined: Whether it may combine other reservations that the records do not name.
      parent_may_be_combined: Whether a resale of the parent may combine other reservations that the records do not name.
      parent_requested_mw: The parent's peak MW as requested.
      ever_granted: Whether it is or ever was ACCEPTED or CONFIRMED.
      pending_or_ever_granted: Whether it is pending, or is or ever was granted.
      history_is_whole: Whether its history begins with QUEUED.
      excess_at: The start of the step with that excess.
      left_mw: What the parent had left at that time.
      occurrence: How many of this Reseller's resales, up to this one in order of queuing, have an excess.
      accepted_at: {about: When it was first ACCEPTED., needs: [request_history]}
      confirmed_at: {about: When it was first CONFIRMED., needs: [request_history]}
      history_from_start: {about: Whether its history has a row from before its confirmation., needs: [request_history]}
    sql: |
      with step as (
        select assignment_ref, min(kind) as kind, list(start_time) || list(stop_time) as step_times,
          max(abs(offer_price - bid_price)) as price_gap, count(mw) = count(*) as measured
        from _child_row where kind in ('RESALE', 'TRANSFER') group by all
      ), parent as (
        select l.assignment_ref, parent_ref, p, count(*) over own as parents,
          count(distinct concat_ws('|', product, ts_subclass, ts_period, service_increment, point_of_receipt, point_of_delivery,
            customer_code)) filter (status is not null) over own as parent_varieties,
          list_sort(list_distinct(list(p.kind) over own)) as parent_kinds
        from parent_link l left join related_request p on p.assignment_ref = parent_ref
        where l.kind in ('RESALE', 'TRANSFER') window own as (partition by l.assignment_ref)
        qualify row_number() over (own order by status is not distinct from 'CONFIRMED', p.ended_at, parent_ref) = 1
      ), excess as (
        select assignment_ref, least(mw, drawn_mw + mw - held_mw) as excess, start_time as excess_at, mw - excess as left_mw, held_mw,
          estimated_mw, max(least(mw, drawn_mw + scheduled_mw - stacked_mw + mw - held_mw)) over own as scheduled_excess
        from _contested_claim where kind <> 'REDIRECT' window own as (partition by assignment_ref)
        qualify row_number() over (own order by excess desc, start_time, parent_ref) = 1
      ), measured as (
        select assignment_ref, step.kind, r.status, pending_or_granted, pending_or_ever_granted, ever_granted, r.history_is_whole,
          r.status in ('CONFIRMED', 'DISPLACED') or r.confirmed_at is not null as was_confirmed, r.customer_code,
          coalesce(nullif(seller_code, 'PJM'), p.customer_code) as reseller, r.product, r.ts_class, r.ts_subclass, r.ts_period,
          r.service_increment, offer_increment, r.start_time, r.stop_time, r.time_queued,
          r.point_of_receipt || ' to ' || r.point_of_delivery as path, offer_price, bid_price, resale_venue, posted_by,
          reseller_approval, primary_provider_approval, r.confirmed_at, h.accepted_at, h.early is true as history_from_start,
          source_id, source_row, parent_ref, coalesce(parents, 0) as parents, coalesce(parent_varieties, 0) as parent_varieties,
          coalesce(parent_kinds, []) as parent_kinds, step_times, price_gap, p.status is not null as parent_found,
          p.kind as parent_kind, p.status as parent_status, p.customer_code as parent_customer, p.product as parent_product,
          p.ts_class as parent_class, p.ts_subclass as parent_subclass, p.ts_period as parent_period,
          p.service_increment as parent_increment, p.point_of_receipt || ' to ' || p.point_of_delivery as parent_path,
          p.stop_time as parent_stop, p.confirmed_at as parent_confirmed_at, p.ended_at as parent_ended_at,
          p.time_of_last_update as parent_updated_at,
          p.history_is_whole as parent_history_is_whole, p.capacity_requested as parent_requested_mw,
          case when measured and (p.mw is not null or not parent_found) then greatest(case
            when stood_confirmed(p.status, null, p.ended_at, r.time_queued, null) then excess end, 0) end as excess_mw,
          later(excess_mw, coalesce(scheduled_excess, 0)) as scheduled_excess_mw, case when excess_mw > 0 then excess_at end as excess_at,
          case when excess_mw > 0 then left_mw end as left_mw, held_mw, estimated_mw, coalesce(unsupported, 0) as unsupported_mw
        from step join request r using (assignment_ref) left join parent using (assignment_ref) left join excess using (assignment_ref)
        left join (
          select claimant as assignment_ref, from_watts(max(excess)) as unsupported from _final_excess join _claim_turn using (turn) group by all
        ) using (assignment_ref) left join (
          select assignment_ref, min(time_of_update) filter (status = 'ACCEPTED') as accepted_at, bool_or(status_stage(status) < 7) as early
          from request_history semi join step using (assignment_ref) group by all) h using (assignment_ref))
      select *, parent_ref in (from _shared_parent) is true as parent_may_be_combined,
        assignment_ref in (select resale_ref from _open_share where same_path) as may_be_combined, count(*) filter (excess_mw > 0) over (
        partition by kind, coalesce(reseller, parent_ref)
        order by coalesce(time_queued, start_time), length(assignment_ref), assignment_ref) as occurrence
      from measured

  - name: resale
    about: A resale that is pending or was granted.
    extends: reassignment
    fields:
      penalty_billed: {about: Dollars of overuse penalty billed on it., needs: [charges]}
      penalties_listed: Whether the charges have any overuse penalty for its Reseller.
    sql: |
      select r.*, coalesce(c.amount, 0) as penalty_billed,
        coalesce(r.reseller in (select customer_code from charges where line = 'OVERUSE_PENALTY'), false) as penalties_listed
      from reassignment r
      left join (select assignment_ref, sum(amount) as amount from charges where line = 'OVERUSE_PENALTY' group by all) c
        on c.assignment_ref = r.assignment_ref
      where r.kind = 'RESALE' and r.pending_or_ever_granted

  - name: reassignment_party
    about: The Reseller or the Assignee of a confirmed resale or transfer, with the agreements that it had.
    extends: reassignment
    needs: [requests.customer_code]
    key: [assignment_ref, role]
    parties: {customer: company}
    fields:
      role: Reseller or Assignee.
      company: The party's code.
      a1_filed_at:
        about: When PJM received the first A-1 agreement of the party's that had not ended when the service started.
        needs: [resale_agreements]
      agreement_from:
        about: The start of the first service agreement of the party's that had not ended when the service started.
        needs: [service_agreements]
    sql: |
      with party as (
        select r.*, role, case role when 'Reseller' then reseller else customer_code end as company
        from reassignment r cross join (select unnest(['Reseller', 'Assignee']) as role) where was_confirmed)
      select party.*,
        (select min(a.a1_filed_at) from resale_agreements a
         where a.customer_code = party.company and coalesce(a.effective_until > party.start_time, true)) as a1_filed_at,
        (select min(coalesce(a.effective_from, timestamptz '1970-01-01')) from service_agreements a
         where a.customer_code = party.company and coalesce(a.effective_until > party.start_time, true)) as agreement_from
      from party where company is not null
