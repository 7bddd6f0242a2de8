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
