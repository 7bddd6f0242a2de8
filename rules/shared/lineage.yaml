# Which reservation comes from which. docs/ledger.md describes the columns.
version: 1
functions:
  - name: request_kind
    about: A request's type, with both kinds of transfer as TRANSFER. With no type, a reassigned_ref marks a resale.
    arguments: [kind, reassigned]
    sql: >-
      case when kind in ('FULL_TRANSFER', 'PART_TRANSFER') then 'TRANSFER' when kind is not null then kind
      when reassigned is not null then 'RESALE' else 'ORIGINAL' end

facts:
  - name: _kindred_row
    about: The rows of requests, each with its kind and the parent that it names.
    stored: false
    sql: |
      select *, case when new_request and ts_class = 'SECONDARY' then 'REDIRECT'
          when not sold_by_pjm and request_type is null then 'RESALE'
          else request_kind(request_type, reassigned_ref) end as kind,
        case when kind in ('REDIRECT', 'RENEWAL') then related_ref
          when kind in ('RESALE', 'TRANSFER', 'CONSOLIDATION') then coalesce(reassigned_ref, related_ref) end as parent_ref
      from _request_row

  - name: _child_row
    about: The rows of redirects, renewals, resales and transfers, and of consolidations that name their parts.
    stored: true
    sql: |
      select assignment_ref, kind, parent_ref, request_type, status, customer_code, start_time, stop_time, mw, capacity_requested,
        ts_period, service_increment, time_queued, offer_price, bid_price, price_units, permanent_redirect, source_id, source_row
      from _kindred_row where parent_ref is not null or kind in ('REDIRECT', 'RENEWAL', 'RESALE', 'TRANSFER')

  - name: parent_link
    about: A request with each parent that it names, in its own rows or in reassignments.
    stored: true
    sql: |
      select assignment_ref, parent_ref, kind from _child_row where parent_ref is not null
      union select assignment_ref, r.reassigned_ref, kind from reassignments r join _child_row using (assignment_ref)

  - name: lineage
    about: A request with each reservation from which it descends, at any depth.
    stored: true
    sql: |
      with recursive line as (
        select assignment_ref, parent_ref as ancestor_ref, true as is_parent, kind = 'REDIRECT' as through_redirect,
          kind = 'RENEWAL' as through_renewal, kind = 'RESALE' as through_resale from parent_link
        union
        select line.assignment_ref, parent_ref, false, through_redirect or kind = 'REDIRECT',
          through_renewal or kind = 'RENEWAL', through_resale or kind = 'RESALE'
        from line join parent_link link on link.assignment_ref = ancestor_ref)
      select line.*, status is not null as found, kind, customer_code, product, ts_class, ts_subclass, ts_period, service_increment,
        point_of_receipt, point_of_delivery, time_queued, start_time, stop_time,
        kind not in ('RESALE', 'TRANSFER') and not (through_redirect or through_renewal) as is_original
      from line left join related_request a on a.assignment_ref = ancestor_ref
