version: 1
facts:
  - name: request_standing
    about: A request, with what the reference tables say of its customer and its path.
    extends: request
    fields:
      by_lse: {about: Whether the customer is listed as serving load., needs: [lses, requests.customer_code]}
      agreements: {about: The customer's service agreements., needs: [service_agreements, requests.customer_code]}
      on_posted_path:
        about: Whether a posted path has its POR and POD.
        needs: [posted_paths, requests.point_of_receipt, requests.point_of_delivery]
    sql: |
      select r.*,
        case when r.customer_code is not null then len(list_filter(coalesce(l.terms, []), t ->
          coalesce(t.since < r.stop_time, true) and coalesce(r.start_time < t.till, true))) > 0 end as by_lse,
        case when r.customer_code is not null then list_transform(list_filter(coalesce(a.terms, []), t ->
          coalesce(t.since <= r.start_time, true) and coalesce(r.start_time < t.till, true)), t -> t.kind)
        end as agreements,
        case when r.point_of_receipt is not null and r.point_of_delivery is not null
          then p.point_of_receipt is not null end as on_posted_path
      from request r
      left join (
        select lse_code, list({'since': effective_from, 'till': effective_until}) as terms from lses group by lse_code
      ) l on l.lse_code = r.customer_code
      left join (
        select customer_code,
          list({'kind': service_agreement, 'since': effective_from, 'till': effective_until} order by service_agreement)
            as terms
        from service_agreements group by customer_code
      ) a on a.customer_code = r.customer_code
      left join (select distinct point_of_receipt, point_of_delivery from posted_paths) p
        on p.point_of_receipt = r.point_of_receipt and p.point_of_delivery = r.point_of_delivery

  - name: posted_path_name
    about: A posted path. The list carries no dates, so it is judged as at the time of the audit.
    base: posted_paths
    key: [posted_path]
    occurred_at: as_of
    sql: select * from posted_paths qualify row_number() over (partition by posted_path order by source_id, source_row) = 1
