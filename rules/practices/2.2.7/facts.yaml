version: 1
functions:
  - name: clearest_lapse
    about: >-
      Of a tag's reservations that are not confirmed, the one to report: a known one before an unknown one, and one that was
      never held before one that was lost.
    arguments: [lapses]
    sql: >-
      coalesce(list_filter(lapses, lambda r: r['found'] and r['ended'] is null and (r['status'] in ('DISPLACED', 'SUPERSEDED')) is not true)[1],
      list_filter(lapses, lambda r: r['found'])[1], lapses[1])

  - name: maybe_lost_since
    about: Whether a reservation that a tag or bid names may have been confirmed then, and been preempted or annulled afterwards.
    arguments: [r]
    sql: >-
      (r['status'] in ('DISPLACED', 'ANNULLED', 'SUPERSEDED') and (coalesce(r['confirmed'], r['queued']) > r['named']) is not true
      and (r['confirmed'] is not null or not r['whole_history'])
      and coalesce(r['ended_by'] > r['named'], r['status'] <> 'ANNULLED')) is true

facts:
  - name: account_relation
    about: Each pair of accounts that may share transmission service, both ways round, and since when.
    sql: |
      select unnest([customer_code, related_customer_code]) as account,
        unnest([related_customer_code, customer_code]) as owner, coalesce(registered_at, timestamptz '1900-01-01') as since
      from related_accounts where registered_at is not null or (requested_at is null and refused_at is null)

  - name: sharing_since
    about: When each pair of accounts could first share transmission service.
    sql: select account, owner, min(since) as since from account_relation group by all

  - name: tag_account
    about: The accounts to which a tag's FRP and author were linked when it was submitted.
    sql: |
      select t.tag_id, bool_or(t.role = 'FRP') as code_listed,
        min(e.customer_code) filter (t.role = 'FRP' and coalesce(e.start_time <= t.moment, true)
          and coalesce(t.moment < e.stop_time, true)) as account,
        min(e.customer_code) filter (t.role = 'AUTHOR' and coalesce(e.start_time <= t.moment, true)
          and coalesce(t.moment < e.stop_time, true)) as author_account
      from (
        select tag_id, coalesce(submitted_at, start_time) as moment, 'FRP' as role, frp as code from tag
        union all select tag_id, coalesce(submitted_at, start_time), 'AUTHOR', submitted_by from tag
      ) t join entity_codes e on e.entity_code = t.code
      group by t.tag_id

  - name: named_reservation
    about: >-
      What ExSchedule checks of each reservation that a tag or a bid names. `ended_by` is the latest that it can have ended:
      by its history, or else its last preemption, its last update or, if SUPERSEDED, its cut-off for preemption.
    sql: |
      select assignment_ref, status, customer_code, point_of_receipt, point_of_delivery, product, ts_subclass, ts_period,
        sold_by_pjm, confirmed_at, case when status <> 'CONFIRMED' then ended_at end as ended_at, history_is_whole,
        product_priority_code(start_time, coalesce(original_product,
          case when product = 'NON_FIRM' and request_type = 'REDIRECT' then 'SECONDARY' else product end),
          coalesce(original_increment, service_increment)) as product_priority,
        not sold_by_pjm and original_product is null as orphan, capacity_requested, first_granted_mw, time_queued,
        case when status_stage(status) = 9 then coalesce(ended_at, if(status = 'ANNULLED', null, lost_at), time_of_last_update,
          if(status = 'SUPERSEDED', deadline(start_time, preemption_cut_off(start_time, 'NON_FIRM')), null)) end as ended_by
      from request left join _original_terms using (assignment_ref)
      left join (select defender_ref as assignment_ref, max(preempted_at) as lost_at from preemptions group by 1) using (assignment_ref)
      where assignment_ref in (select assignment_ref from tags union all select assignment_ref from bids)

  - name: _tag_reservations
    about: >-
      The reservations that each tag names. A tag names one when it is submitted, or else with the last change to it that
      starts no later than its first use of that reservation.
    sql: |
      select tag_id, list({ref: u.assignment_ref, found: r.assignment_ref is not null, status: r.status, confirmed: confirmed_at,
          queued: time_queued, ended: ended_at, ended_by: ended_by, whole_history: history_is_whole,
          named: greatest(u.submitted_at, changed_at), used_from: used_from,
          used_until: used_until, owner: customer_code, shared_since: since, por: r.point_of_receipt, pod: r.point_of_delivery,
          tagged_priority: u.priority, priority: product_priority, resold: not sold_by_pjm, orphan: orphan}
          order by u.assignment_ref, u.priority) as reservations
      from (
        select tag_id, assignment_ref, priority, min(submitted_at) as submitted_at, min(start_time) as used_from,
          max(stop_time) as used_until
        from tags group by all
      ) u join tag using (tag_id) left join tag_account a using (tag_id)
      left join named_reservation r on r.assignment_ref = u.assignment_ref
      left join sharing_since s on s.account = coalesce(a.account, frp) and owner = customer_code
      asof left join (
        select record_id, start_time as changed_from, max(max(modified_at)) over (partition by record_id order by start_time)
          as changed_at
        from modifications where record_type = 'TAG' and not never_took_effect(status) group by 1, 2
      ) on record_id = tag_id and changed_from <= used_from
      group by 1

  - name: sharing_request
    about: One request to share transmission service between two accounts.
    base: related_accounts
    key: [customer_code, related_customer_code]
    subject: customer_code
    occurred_at: coalesce(requested_at, registered_at, refused_at)
    parties: {customer: customer_code}
    fields:
      answered_at:
        about: When PJM allowed or refused it.
        needs: [related_accounts.registered_at|related_accounts.refused_at]
    sql: select *, least(registered_at, refused_at) as answered_at from related_accounts
