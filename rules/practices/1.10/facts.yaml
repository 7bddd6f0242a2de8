version: 1
facts:
  - name: tagged_month
    about: Each month for which the inputs have tags, from the first day that has any to the last.
    sql: |
      select deadline(day, 'start of month') as month, min(day) as first_day, deadline(max(day), '24:00') as after_last_day
      from (
        select distinct deadline(moment, 'start of day') as day
        from (select distinct unnest([start_time, stop_time - to_microseconds(1)]) as moment from tags)
      ) group by month

  - name: tagging_customer
    about: The customers whose tags are in the inputs, by month, as the tags' FRP or by their reservations.
    sql: |
      with tagged as (
        select distinct assignment_ref, frp, deadline(start_time, 'start of month') as month from tags
      )
      select month, frp as customer_code from tagged where frp is not null
      union
      select month, customer_code from tagged join requests using (assignment_ref) where customer_code is not null

  - name: spot_in_request
    about: A SPOT_IN request, with its use on approved tags.
    extends: request
    fields:
      reserved_mwh: {about: MWh over its profile., needs: [requests.capacity_granted|requests.capacity_requested]}
      tagged_mwh: {about: MWh of its approved tags., needs: [tags.assignment_ref]}
      first_tagged_at: {about: When the first such tag with energy was submitted., needs: [tags.submitted_at]}
      other_tags: Whether it also has a tag that is pending, or was cancelled or terminated.
      month_has_tags: Whether the inputs have tags for the month of its start, or an empty table of them.
      tags_cover_it: Whether they have tags by its customer in that month, and reach over its days.
    sql: |
      with spot as (select *, deadline(start_time, 'start of month') as month from request where product = 'SPOT_IN')
      select spot.* exclude (month), reserved.mwh as reserved_mwh, coalesce(used.mwh, 0) as tagged_mwh,
        used.first_tagged_at, coalesce(used.other_tags, false) as other_tags,
        m.month is not null or not exists (select 1 from tagged_month) as month_has_tags,
        coalesce(used.mwh > 0 or (c.month is not null and spot.start_time >= m.first_day
          and spot.start_time < m.after_last_day), false) as tags_cover_it
      from spot
      join (
        select assignment_ref, round(sum(mw * hours_between(start_time, stop_time)), 3) as mwh
        from request_segment where product = 'SPOT_IN' group by assignment_ref
      ) reserved using (assignment_ref)
      left join (
        select assignment_ref,
          round(sum(energy_mw * hours_between(start_time, stop_time)) filter (tag_flows(status)), 3) as mwh,
          min(submitted_at) filter (tag_flows(status) and energy_mw > 0) as first_tagged_at,
          bool_or(status in ('PENDING', 'CANCELLED', 'TERMINATED')) as other_tags
        from tags where assignment_ref in (select assignment_ref from requests where ts_subclass = 'SPOT_IN')
        group by assignment_ref
      ) used using (assignment_ref)
      left join tagged_month m on m.month = spot.month
      left join tagging_customer c on c.month = spot.month and c.customer_code = spot.customer_code

  - name: reservation_use
    about: >-
      A confirmed reservation other than SPOT_IN, measured over the past days for which the inputs have tags. Where the
      tags of a month are all one customer's, other customers are not measured in it.
    extends: request
    needs: [tags.assignment_ref, requests.capacity_granted|requests.capacity_requested]
    fields:
      reserved_mwh: MWh that it held on those days.
      used_mwh: MWh of its approved tags, and of its confirmed redirects, resales and transfers on those days.
    sql: |
      with months as (
        select month, first_day, least(after_last_day, as_of()) as until, count(customer_code) as customers,
          min(customer_code) as only_customer
        from tagged_month left join tagging_customer using (month) group by all
      ), held as (
        select assignment_ref, product, m.customers <> 1 or s.customer_code is not distinct from m.only_customer as seen,
          case when sold_by_pjm and request_type is distinct from 'RENEWAL' then related_ref
            when not sold_by_pjm then coalesce(reassigned_ref, related_ref) end as parent_ref,
          mw * hours_in_period(greatest(start_time, first_day), least(stop_time, until), ts_period) as mwh
        from request_segment s join months m on s.start_time < m.until and s.stop_time > m.first_day
        where status = 'CONFIRMED' and m.first_day < m.until
      ), entries as (
        select assignment_ref, mwh as reserved, 0 as used from held where seen and product <> 'SPOT_IN'
        union all select parent_ref, null, mwh from held where parent_ref is not null
        union all select assignment_ref, null, energy_mw * hours_between(start_time, stop_time) from tags
          where tag_flows(status)
      )
      select * from request join (
        select assignment_ref, round(sum(reserved), 3) as reserved_mwh, round(sum(used), 3) as used_mwh
        from entries group by assignment_ref having sum(reserved) > 0
      ) using (assignment_ref)
