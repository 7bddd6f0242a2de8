# The service under a tag, from its reservation where that is in the inputs, and otherwise from its priority code.
version: 1
functions:
  - name: service_of
    about: SECONDARY, NON_FIRM, NETWORK (non-firm), SPOT_IN or FIRM.
    arguments: [product, request_type, priority]
    sql: |
      case
        when product = 'NON_FIRM' and request_type = 'REDIRECT' then 'SECONDARY'
        when product in ('SECONDARY', 'NON_FIRM', 'SPOT_IN', 'FIRM') then product
        when product = 'NETWORK_NON_DESIGNATED' then 'NETWORK'
        when product in ('NETWORK_DESIGNATED', 'NETWORK_LOAD', 'GRANDFATHERED') or priority like '7%' then 'FIRM'
        when priority like '1%' then 'SECONDARY'
        when left(priority, 1) in ('2', '3', '4', '5') then 'NON_FIRM'
        when priority like '6%' then 'NETWORK'
      end

  - name: increment_of
    about: The increment of service.
    arguments: [increment, priority]
    sql: >-
      coalesce(increment, case left(priority, 1) when '2' then 'HOURLY' when '3' then 'DAILY' when '4' then 'WEEKLY'
      when '5' then 'MONTHLY' end)

facts:
  - name: _original_terms
    about: The product and increment, and so the priority, that a resale or transfer has from the request that PJM sold (1.12.1).
    sql: |
      select assignment_ref, min(service_increment) as original_increment,
        min(case when product = 'NON_FIRM' and kind = 'REDIRECT' then 'SECONDARY' else product end) as original_product
      from lineage where is_original group by 1

  - name: reservation_terms
    about: The terms of a reservation that bear on its tags. A resale or transfer has its original's product and increment.
    stored: false
    sql: |
      select assignment_ref, min(coalesce(original_product, product_of(ts_type, ts_class, ts_subclass))) as product,
        min(request_type) as request_type, min(coalesce(original_increment, service_increment)) as service_increment,
        min(ts_period) as ts_period, min(time_queued) as time_queued,
        min(nullif(regexp_extract(ts_subclass, '[NW]PC$'), '')) as congestion,
        min(coalesce(bid_price, offer_price)) as service_price, min(source) as source, min(sink) as sink
      from requests left join _original_terms using (assignment_ref) group by 1
