# Resales that may draw on more parents than the records name.
version: 1
facts:
  - name: _open_share
    about: >-
      A resale that names one parent and that reassignments does not account for, with that parent and each other reservation that
      it may combine: the Reseller's, of the same class and increment, and for the same time. Resales and redirects cannot be combined.
      Where some shares are listed, the named parent's may be the one left out, so it also stands among the others.
    stored: true
    sql: |
      with unlisted as (
        from (
          select assignment_ref as resale_ref, min(parent_ref) as assignment_ref, min(start_time) as since, max(stop_time) as until,
            max(listed) as listed
          from _child_row c left join (select assignment_ref, sum(reassigned_capacity) as listed from reassignments group by all) using (assignment_ref)
          where kind = 'RESALE' group by c.assignment_ref having count(distinct parent_ref) = 1 and max(mw) > coalesce(max(listed), 0)
        ) join related_request using (assignment_ref) where kind not in ('RESALE', 'REDIRECT')
      ), other as (
        select resale_ref, u.assignment_ref as parent_ref, o.assignment_ref,
          (o.point_of_receipt, o.point_of_delivery) is not distinct from (u.point_of_receipt, u.point_of_delivery) as same_path
        from (select *, unnest(list_distinct([month(start_time), month(until - interval 1 second)])) as month from unlisted) u
        join requests o on o.customer_code = u.customer_code and o.ts_class = u.ts_class and o.service_increment is not distinct from u.service_increment
          and if(o.service_increment = 'YEARLY', 0, month(o.start_time)) = if(u.service_increment = 'YEARLY', 0, u.month)
        where o.assignment_ref <> u.assignment_ref and o.start_time < until and o.stop_time > since and o.status = 'CONFIRMED'
          and request_kind(o.request_type, o.reassigned_ref) not in ('RESALE', 'REDIRECT'))
      select resale_ref, assignment_ref, false as is_parent, same_path from other
      union select resale_ref, parent_ref, true, same_path from other
      union select resale_ref, assignment_ref, true, true from unlisted where exists (from reassignments)
      union select resale_ref, assignment_ref, false, true from unlisted where listed is not null

  - name: _shared_parent
    about: The parents from which such a resale may take less than all its MW, as a lawful combination has one path.
    stored: false
    sql: select assignment_ref from _open_share where is_parent and same_path
