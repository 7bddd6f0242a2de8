version: 1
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
    about: What ExSchedule checks of each reservation that a tag or a bid names.
    sql: |
      select assignment_ref, status, customer_code, point_of_receipt, point_of_delivery, product, ts_subclass, ts_period,
        sold_by_pjm, confirmed_at, case when status <> 'CONFIRMED' then ended_at end as ended_at,
        product_priority_code(start_time,
          case when product = 'NON_FIRM' and request_type = 'REDIRECT' then 'SECONDARY' else product end,
          service_increment) as product_priority
      from request
      where assignment_ref in (select assignment_ref from tags union all select assignment_ref from bids)

  - name: tag_service_summary
    about: >-
      Each tag against its reservations. Of those that differ from the tag in one way, the lowest reference is kept, so
      that one fault gives one finding.
    sql: |
      with used as (
        select tag_id, assignment_ref, priority, min(submitted_at) as tagged_at, max(stop_time) as used_until
        from tags group by tag_id, assignment_ref, priority
      ), compared as (
        select u.*, r.* exclude (assignment_ref), r.assignment_ref is not null as found,
          u.assignment_ref is not null and (r.status is null or r.confirmed_at > u.tagged_at
            or (r.status <> 'CONFIRMED'
              and (r.confirmed_at is not null and r.ended_at >= u.used_until) is not true)) as unconfirmed,
          r.customer_code not in (t.frp, coalesce(a.account, t.frp))
            and (s.since <= coalesce(u.tagged_at, t.start_time)) is not true as is_foreign,
          r.point_of_receipt <> t.point_of_receipt or r.point_of_delivery <> t.point_of_delivery as elsewhere,
          u.priority <> r.product_priority
            and not (u.priority = '7_CB' and r.product_priority = '7_F') as misprioritised
        from used u
        join tag t on t.tag_id = u.tag_id
        left join named_reservation r on r.assignment_ref = u.assignment_ref
        left join tag_account a on a.tag_id = u.tag_id
        left join sharing_since s on s.account = coalesce(a.account, t.frp) and s.owner = r.customer_code
      ), summary as (
        select tag_id, count(*) filter (found) as reservations_found, count(customer_code) as owners_known,
          count(coalesce(point_of_receipt, point_of_delivery)) as paths_known,
          count(*) filter (priority is not null and product_priority is not null) as priorities_known,
          string_agg(priority, ' ') as priority_codes,
          min({'absent': not found, 'ended': ended_at is not null or status = 'DISPLACED', 'ref': assignment_ref,
            'status': status, 'confirmed_at': confirmed_at, 'ended_at': ended_at, 'tagged_at': tagged_at})
            filter (unconfirmed) as by_status,
          min([assignment_ref, customer_code]) filter (is_foreign) as by_owner,
          min([assignment_ref, concat(point_of_receipt, ' to ', point_of_delivery)]) filter (elsewhere) as by_path,
          min({'resold': not sold_by_pjm, 'ref': assignment_ref, 'tagged': priority, 'due': product_priority})
            filter (misprioritised) as by_priority
        from compared group by tag_id
      )
      select tag_id, reservations_found, owners_known, paths_known, priorities_known,
        list_sort(list_distinct(string_split(priority_codes, ' '))) as priorities,
        by_status['ref'] as unconfirmed_ref, by_status['status'] as reservation_status,
        by_status['confirmed_at'] as unconfirmed_confirmed_at, by_status['ended_at'] as unconfirmed_ended_at,
        by_status['tagged_at'] as unconfirmed_tagged_at,
        by_owner[1] as foreign_ref, by_owner[2] as foreign_owner, by_path[1] as other_path_ref, by_path[2] as other_path,
        by_priority['ref'] as other_priority_ref, by_priority['tagged'] as other_priority,
        by_priority['due'] as product_priority, by_priority['resold'] as other_priority_resold
      from summary

  - name: sharing_request
    about: One request to share transmission service between two accounts.
    base: related_accounts
    key: [customer_code, related_customer_code]
    subject: customer_code
    occurred_at: coalesce(requested_at, registered_at, refused_at)
    fields:
      answered_at:
        about: When PJM allowed or refused it.
        needs: [related_accounts.registered_at|related_accounts.refused_at]
    sql: select *, least(registered_at, refused_at) as answered_at from related_accounts
