version: 1
facts:
  - name: _rights_gone
    about: For each renewal, what had already taken its parent's rollover rights, by the MW of each at its peak.
    stored: true
    sql: |
      with renewal as (
        select assignment_ref, min(parent_ref) as parent_ref, min(start_time) as start_time, max(stop_time) as stop_time,
          coalesce(min(time_queued), min(start_time)) as asked, coalesce(min(granted_at), asked) as granted
        from _child_row left join status_times using (assignment_ref) where kind = 'RENEWAL' group by assignment_ref
      ), taker as (
        select r.assignment_ref, h.assignment_ref as taker, request_type, permanent_redirect, customer_code, max(h.mw) as mw
        from renewal r join _family_holding h using (parent_ref) join _child_row c using (source_id, source_row)
        where h.mw is distinct from 0 and case when h.kind = 'RENEWAL'
          then stood_at(effective_at, undone_at, granted) and h.start_time < r.stop_time and r.start_time < h.stop_time
            and (effective_at, length(taker), taker) < (granted, length(r.assignment_ref), r.assignment_ref)
          else stood_at(later(effective_at, confirmed_at), undone_at, asked) and h.stop_time >= asked end
        group by all
      )
      select assignment_ref, sum(mw) filter (request_type = 'REDIRECT' and permanent_redirect) as redirected,
        sum(mw) filter (request_type = 'PART_TRANSFER') as transferred, sum(mw) filter (request_type = 'RENEWAL') as renewed,
        list(taker order by taker) filter (request_type = 'RENEWAL') as earlier_renewals,
        min(taker) filter (request_type = 'FULL_TRANSFER') as transfer_ref,
        arg_min(customer_code, taker) filter (request_type = 'FULL_TRANSFER') as transferee
      from taker group by all

  - name: renewal
    about: A request other than a redirect that is a renewal or names a parent, with what that parent could still renew.
    extends: request_with_parent
    needs: [requests.request_type]
    fields:
      redirected_for_good_mw: MW of the parent's permanent redirects that stood confirmed when it was queued.
      transferred_mw: MW of the parent's partial transfers that stood confirmed then.
      transferee: The Assignee of a full transfer of the parent that stood confirmed then.
      renewed_mw: MW of the parent's earlier renewals, for some of the same time, that stood when it was granted.
      earlier_renewals: Those renewals.
      renewal_mw:
        about: Its peak MW, before anything ended it.
        needs: [requests.capacity_granted|requests.capacity_requested]
      parent_held_mw: The same for the parent.
      rights_left_mw: Those MW less the permanent redirects and partial transfers, and at most the parent's rollover_limit_mw.
      rights_start: The start of the service that PJM first sold, above any transfers and redirects. Missing if that is not given.
      rights_stop: Its stop.
    sql: |
      select r.*, coalesce(redirected, 0)::decimal(18, 6) as redirected_for_good_mw, coalesce(transferred, 0) as transferred_mw,
        coalesce(renewed, 0) as renewed_mw, earlier_renewals, transferee, rights_start, rights_stop,
        coalesce(nullif(mw, 0), first_granted_mw, capacity_requested) as renewal_mw,
        coalesce(nullif(parent_mw, 0), parent_first_mw, parent_requested_mw) as parent_held_mw,
        earlier(parent_held_mw - redirected_for_good_mw - transferred_mw, coalesce(parent_rollover_limit, parent_held_mw)) as rights_left_mw
      from request_with_parent r left join _rights_gone using (assignment_ref) left join (
        select assignment_ref as related_ref, max(start_time) as rights_start, arg_max(stop_time, start_time) as rights_stop
        from lineage where kind not in ('TRANSFER', 'REDIRECT') and not through_renewal group by all) using (related_ref)
      where not is_redirect

  - name: renewal_after_reassignment
    about: A renewal that is pending or was granted, with any resale or transfer that bears on it.
    base: requests
    needs: [requests.request_type, requests.related_ref]
    key: [assignment_ref]
    occurred_at: coalesce(time_queued, start_time)
    parties: {customer: customer_code}
    fields:
      renewed_kind: RESALE where the reservation renewed is a resale among the requests, or else OTHER.
      transfer_ref: The full transfer of that reservation, if one stood confirmed when the renewal was queued.
      transferee: That transfer's Assignee.
    sql: |
      select assignment_ref, customer_code, related_ref, time_queued, start_time, source_id, source_row, transfer_ref, transferee,
        if(related_ref in (select assignment_ref from _child_row where kind = 'RESALE'), 'RESALE', 'OTHER') as renewed_kind
      from request left join _rights_gone using (assignment_ref) where request_type = 'RENEWAL' and pending_or_ever_granted

  - name: tie_loading
    about: >-
      A long-term firm reservation to or from a party to a joint operating agreement, with all the long-term firm service
      in that direction that stood when it was granted, at the fullest time in its term.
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
      ), reserved as (
        select *, unnest(['FROM', 'TO']) as direction, unnest([point_of_receipt, point_of_delivery]) as point from request
        where new_request and request_type is distinct from 'REDIRECT' and product in ('FIRM', 'NETWORK_DESIGNATED')
          and is_long_term(start_time, stop_time)
      ), held as (
        select h.*, joa_party, direction from holding h join (from reserved join points using (point)) using (assignment_ref)
        where h.confirmed_at is not null and (undone_at > effective_at) is not false
      ), event as (  -- the load can only peak where some reservation starts
        select *, unnest([mw, -mw]) as change,
          unnest([if(cause = 'GRANT' and not dated, least(queued_at, start_time), effective_at), undone_at]) as moment
        from held join (select distinct joa_party, direction, start_time as peak from held) using (joa_party, direction)
        where start_time <= peak and peak < stop_time
      )
      select * exclude (point) from (
        select assignment_ref, joa_party, direction, max(load)::decimal(18, 6) as reserved_mw from (
          select *, sum(change) over (partition by joa_party, direction, peak order by moment, change > 0, assignment_ref) as load
          from event where moment is not null
        ) where cause = 'GRANT' and change > 0 group by all
      ) join reserved using (assignment_ref, direction) join (
        select joa_party, case when count(thermal_mw) = count(*) then sum(thermal_mw) end as thermal_mw,
          case when count(stability_mw) = count(*) then sum(stability_mw) end as stability_mw
        from tie_lines group by joa_party
      ) using (joa_party)
