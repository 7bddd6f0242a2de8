version: 1
facts:
  - name: related_request
    about: A request that another names in its related_ref.
    sql: |
      select assignment_ref, customer_code, product, status, request_type, point_of_receipt, point_of_delivery,
        start_time, stop_time, mw, confirmed_at, ended_at, permanent_redirect, rollover_limit_mw,
        is_long_term(start_time, stop_time) or service_increment is not distinct from 'YEARLY' as long_term
      from request where assignment_ref in (select related_ref from requests)

  - name: request_with_parent
    about: >-
      A request to PJM that is a redirect or a renewal, or names a parent. The parent's fields are missing where it is
      not in the inputs.
    extends: request
    fields:
      is_redirect: Whether its type is REDIRECT or its class SECONDARY.
      has_parent: {about: Whether the request in its related_ref is in the inputs., needs: [requests.related_ref]}
      parent_customer: {about: The parent's customer., needs: [requests.customer_code]}
      parent_product: The parent's product.
      parent_status: The parent's status.
      parent_type: The parent's request_type.
      parent_por: The parent's POR.
      parent_pod: The parent's POD.
      parent_start: The parent's start.
      parent_stop: The parent's stop.
      parent_mw: The parent's peak MW.
      parent_confirmed_at: When the parent was confirmed.
      parent_ended_at: When the parent was annulled, displaced or otherwise ended.
      parent_long_term: Whether the parent is yearly, or lasts a year or more.
      parent_permanent: Whether the parent is itself a permanent redirect.
      parent_rollover_limit: The parent's rollover_limit_mw.
    sql: |
      select r.*, r.request_type is not distinct from 'REDIRECT' or r.ts_class is not distinct from 'SECONDARY' as is_redirect,
        p.assignment_ref is not null as has_parent, p.customer_code as parent_customer, p.product as parent_product,
        p.status as parent_status, p.request_type as parent_type, p.point_of_receipt as parent_por,
        p.point_of_delivery as parent_pod, p.start_time as parent_start, p.stop_time as parent_stop, p.mw as parent_mw,
        p.confirmed_at as parent_confirmed_at, p.ended_at as parent_ended_at, p.long_term as parent_long_term,
        p.permanent_redirect as parent_permanent, p.rollover_limit_mw as parent_rollover_limit
      from request r left join related_request p on p.assignment_ref = r.related_ref
      where r.new_request
        and (r.request_type in ('REDIRECT', 'RENEWAL') or r.ts_class = 'SECONDARY' or r.related_ref is not null)
