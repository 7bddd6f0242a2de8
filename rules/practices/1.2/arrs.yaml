version: 1
facts:
  - name: arr_award
    about: The Auction Revenue Rights that start together on one reservation, beside the MW that can back them.
    base: arrs
    needs: [requests, arrs.mw]
    key: [assignment_ref, start_time]
    subject: assignment_ref
    occurred_at: coalesce(start_time, service_start)
    parties: {customer: customer_code}
    fields:
      arr_ids: The awards.
      awarded_mw: Their MW together. Missing if that of any is.
      service_product: The reservation's product.
      service_mw: {about: Its peak MW before any reduction., needs: [requests.capacity_granted|requests.capacity_requested]}
      installed_mw:
        about: The installed capacity of its linked resources. Missing unless that of each is given.
        needs: [network_resources.installed_mw, requests.linked_resources, requests.customer_code]
    sql: |
      with backing as (select * from request where assignment_ref in (select assignment_ref from arrs))
      select a.*, r.customer_code, r.product as service_product, greatest(r.mw, r.first_granted_mw, if(r.mw = 0, r.capacity_requested, null)) as service_mw, r.start_time as service_start, installed.installed_mw
      from (
        select assignment_ref, start_time, list(arr_id order by arr_id) as arr_ids,
          case when count(mw) = count(*) then cast(sum(mw) as decimal(18, 6)) end as awarded_mw,
          arg_min(source_id, arr_id) as source_id, arg_min(source_row, arr_id) as source_row
        from arrs group by assignment_ref, start_time
      ) a join backing r using (assignment_ref)
      left join (
        select assignment_ref,
          case when count(installed_mw) = count(*) then cast(sum(installed_mw) as decimal(18, 6)) end as installed_mw
        from (select assignment_ref, customer_code, unnest(resource_names(linked_resources)) as resource_name from backing)
        left join network_resources using (resource_name, customer_code) group by assignment_ref
      ) installed using (assignment_ref)

rules:
  - id: arr.within-reservation
    title: Auction Revenue Rights on firm point-to-point service do not exceed its MW
    source: {document: practices, section: "1.2"}
    party: provider
    for_each: arr_award
    when: service_product = 'FIRM'
    require: awarded_mw <= service_mw
    rests_on: []
    message: "ARRs for {{ awarded_mw }} MW ({{ arr_ids }}) rest on reservation {{ assignment_ref }}, which is for {{ service_mw }} MW."
    expected: "at most {{ service_mw }} MW"
    actual: "{{ awarded_mw }} MW"
