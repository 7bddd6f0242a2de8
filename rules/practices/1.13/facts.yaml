version: 1
facts:
  - name: renewal
    about: A request other than a redirect that is a renewal or names a parent, with what that parent can still renew.
    extends: request_with_parent
    needs: [requests.request_type]
    fields:
      redirected_for_good_mw: MW of the parent's confirmed permanent redirects.
    sql: |
      select r.*, coalesce(gone.mw, 0) as redirected_for_good_mw
      from request_with_parent r left join (
        select related_ref, cast(sum(mw) as decimal(18, 6)) as mw from request_with_parent
        where is_redirect and permanent_redirect and status = 'CONFIRMED' group by related_ref
      ) gone using (related_ref)
      where not r.is_redirect

  - name: tie_loading
    about: >-
      A long-term firm reservation to or from a party to a joint operating agreement, with all the long-term firm service
      in that direction when it starts. Of reservations that start together, it counts those queued before it.
    extends: request
    needs: [tie_lines, requests.point_of_receipt, requests.point_of_delivery]
    key: [assignment_ref, joa_party, direction]
    fields:
      joa_party: The neighbour.
      direction: FROM or TO the neighbour.
      reserved_mw: MW reserved, its own included.
      thermal_mw: The sum of the tie lines' thermal capabilities.
      stability_mw: The sum of their stability capabilities.
    sql: |
      with points as (
        select joa_party, joa_party as point from tie_lines union select joa_party, point from tie_lines
      ), ends as (
        select assignment_ref, time_queued, start_time, stop_time, mw, unnest(['FROM', 'TO']) as direction,
          unnest([point_of_receipt, point_of_delivery]) as point
        from request_segment
        where assignment_ref in (
          select assignment_ref from request
          where status = 'CONFIRMED' and new_request and request_type is distinct from 'REDIRECT'
            and product in ('FIRM', 'NETWORK_DESIGNATED') and is_long_term(start_time, stop_time))
      ), loading as (
        select assignment_ref, joa_party, direction, change, sum(change) over (
          partition by joa_party, direction order by moment, change > 0, time_queued, assignment_ref) as reserved_mw
        from (
          select *, unnest([start_time, stop_time]) as moment, unnest([mw, -mw]) as change from ends join points using (point)
        )
      )
      select * from (
        select assignment_ref, joa_party, direction, cast(max(reserved_mw) as decimal(18, 6)) as reserved_mw
        from loading where change > 0 group by all
      ) join request using (assignment_ref) join (
        select joa_party, case when count(thermal_mw) = count(*) then sum(thermal_mw) end as thermal_mw,
          case when count(stability_mw) = count(*) then sum(stability_mw) end as stability_mw
        from tie_lines group by joa_party
      ) using (joa_party)
