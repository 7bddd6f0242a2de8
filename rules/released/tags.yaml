version: 1
facts:
  - name: tag_service_summary
    about: Each tag against its reservations, with the first that differs from it in each way.
    sql: |
      select tag_id, len([r for r in rs if r.found]) as reservations_found, list_count([r.owner for r in rs]) as owners_known,
        list_count([coalesce(r.por, r.pod) for r in rs]) as paths_known,
        list_count([r.tagged_priority || r.priority for r in rs]) as priorities_known,
        nullif(list_sort(list_distinct([r.tagged_priority for r in rs])), []) as priorities,
        s.ref as unconfirmed_ref, s.status as reservation_status, s.confirmed as unconfirmed_confirmed_at,
        s.ended as unconfirmed_ended_at, s.named as unconfirmed_tagged_at, o.ref as foreign_ref, o.owner as foreign_owner,
        p.ref as other_path_ref, p.por || ' to ' || p.pod as other_path, q.ref as other_priority_ref,
        q.tagged_priority as other_priority, q.priority as product_priority, q.resold as other_priority_resold, rs as reservations
      from (
        select tag_id, list_sort(reservations) as rs,
          clearest_lapse([r for r in rs if r.ref is not null and (r.status is null or r.confirmed > r.named
            or r.status <> 'CONFIRMED' and (r.confirmed is null or (r.ended >= r.used_until) is not true))]) as s,
          [r for r in rs if r.owner not in (frp, coalesce(account, frp))
            and (r.shared_since <= coalesce(r.named, start_time)) is not true][1] as o,
          [r for r in rs if r.por <> point_of_receipt or r.pod <> point_of_delivery][1] as p,
          [r for r in rs if replace(r.tagged_priority, '7_CB', '7_F') <> r.priority][1] as q
        from _tag_reservations join tag using (tag_id) left join tag_account using (tag_id))

  - name: bid_reservation
    about: >-
      Each day-ahead bid against its reservation. Of several, the first that is not confirmed, not the bidder's, not
      willing to pay congestion or short of the bid is kept, or else the lowest reference.
    sql: |
      select bid_id, r.ref as assignment_ref, r.least_mw as least_reserved_mw, r.outside_from, r.hours_outside,
        r.found as reservation_found, r.status as reservation_status, r.confirmed as confirmed_at, r.ended as ended_at,
        r.owner as reservation_owner, r.product, r.subclass as ts_subclass, r.por as reservation_por, r.pod as reservation_pod,
        (r.shared_since <= coalesce(r.named, start_time)) is true as owner_related, reservations
      from (select *, unnest(reservations) as r from _bid_reservations) join bid_profile using (bid_id)
      qualify row_number() over (partition by bid_id order by not r.found,
        (r.status <> 'CONFIRMED' or r.confirmed > r.named or (r.owner <> customer_code and not owner_related)
          or r.subclass like '%NPC' or r.hours_outside > 0 or r.least_mw < day_ahead_least_capacity(start_time)) is not true,
        r.ref) = 1
