version: 1
parameters:
  - name: priority_codes_used
    about: The tagging priority codes that PJM uses.
    source: {document: practices, section: "2.7"}
    value: [1_NS, 2_NH, 3_ND, 4_NW, 5_NM, 6_NN, 7_CB, 7_F]

  - name: product_priority_code
    about: >-
      The priority code of each product, by the codes' descriptions and the buckets of section 2.6. Firm network service
      takes 7_F, as PJM does not use 7_FN.
    source: {document: practices, section: "2.7"}
    keys: [product, service_increment]
    rows:
      - [SECONDARY, any, 1_NS]
      - [NON_FIRM, HOURLY, 2_NH]
      - [NON_FIRM, DAILY, 3_ND]
      - [NON_FIRM, WEEKLY, 4_NW]
      - [NON_FIRM, MONTHLY, 5_NM]
      - [[NETWORK_NON_DESIGNATED, SPOT_IN], any, 6_NN]
      - [[FIRM, GRANDFATHERED, NETWORK_DESIGNATED, NETWORK_LOAD], any, 7_F]

rules:
  - id: tag.priority-code-used-by-pjm
    title: A tag's priority code is one that PJM uses
    source: {document: practices, section: "2.7"}
    also: ["2.3.2"]
    for_each: submitted_tag
    when: not turned_down and priorities is not null
    require: list_has_all(priority_codes_used, priorities)
    rests_on: []
    message: Tag {{ tag_id }} has priority {{ priorities }} on PJM's line. PJM uses only {{ priority_codes_used }}.
    expected: "one of {{ priority_codes_used }}"
    actual: "{{ priorities }}"

  - id: tag.priority-matches-service
    title: A tag's priority is that of the transmission service bought
    source: {document: practices, section: "2.3.2"}
    also: ["2.7", "1.12.1"]
    for_each: submitted_tag
    yields_to: [tag.priority-code-used-by-pjm]
    reading: >-
      A non-firm redirect is secondary service. Firm service may also be tagged 7_CB. A resale or transfer has the priority
      of the request that PJM sold, however often it has changed hands.
    when: not turned_down and names_reservation and priorities is not null
    let:
      differing: >-
        list_filter(reservations, lambda r: r['tagged_priority'] <> r['priority']
          and not (r['tagged_priority'] = '7_CB' and r['priority'] = '7_F'))
      fault: "coalesce(list_filter(differing, lambda r: not r['orphan'])[1], differing[1])"
      ref: fault['ref']
      claimed: fault['tagged_priority']
      due: fault['priority']
    require: ref is null
    review_if:
      - when: "fault['orphan'] and list_has_all(['1_NS', '2_NH', '3_ND', '4_NW', '5_NM'], [claimed, due])"
        because: resold non-firm service keeps the priority of its original, which is not in requests
    rests_on:
      - {column: requests.request_type, when: claimed = '1_NS', at: start_time}
      - {column: requests.ts_type, when: claimed = '6_NN', at: start_time}
      - {column: requests.ts_subclass, when: claimed = '6_NN', at: start_time}
    unjudged_if:
      - {when: priorities_known = 0, for_want_of: requests}
    message: Tag {{ tag_id }} claims priority {{ claimed }} on reservation {{ ref }}, whose product has priority {{ due }}.
    expected: "{{ due }}"
    actual: "{{ claimed }}"
