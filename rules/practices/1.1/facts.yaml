version: 1
functions:
  - name: terms_at
    about: Those of a list of rows, each with an effective_from and an effective_until, that are in effect at a time.
    arguments: [terms, moment]
    sql: list_filter(coalesce(terms, []), t -> (t.effective_from > moment or t.effective_until <= moment) is not true)

  - name: terms_meeting
    about: As terms_at, for those in effect at any time from a start to a stop.
    arguments: [terms, start, stop]
    sql: list_filter(coalesce(terms, []), t -> (t.effective_from >= stop or t.effective_until <= start) is not true)

facts:
  - name: request_standing
    about: A request, with what the reference tables say of its customer and its path.
    extends: request
    fields:
      by_lse:
        about: Whether the customer is listed as serving load.
        needs: [lses, requests.customer_code]
        rests_on: [{rows: lses, party: customer_code}]
      agreements:
        about: The customer's service agreements.
        needs: [service_agreements, requests.customer_code]
        rests_on: [{rows: service_agreements, party: customer_code}]
      on_posted_path:
        about: Whether a posted path has its POR and POD.
        needs: [posted_paths, requests.point_of_receipt, requests.point_of_delivery]
        rests_on: [posted_paths]
    sql: |
      select r.*,
        case when customer_code is not null then len(terms_meeting(serving, start_time, stop_time)) > 0 end as by_lse,
        case when customer_code is not null
          then list_sort([t.service_agreement for t in terms_at(signed, start_time)]) end as agreements,
        point_of_receipt || '>' || point_of_delivery in (
          select concat(point_of_receipt, '>', point_of_delivery) from posted_paths) as on_posted_path
      from request r
      left join (select lse_code, list(l) as serving from lses l group by 1) on lse_code = customer_code
      left join (select customer_code, list(a) as signed from service_agreements a group by 1) using (customer_code)

  - name: posted_path_name
    about: A posted path. The list carries no dates, so it is judged as at the time of the audit.
    base: posted_paths
    key: [posted_path]
    occurred_at: as_of
    sql: select distinct on (posted_path) * from posted_paths order by source_id, source_row
