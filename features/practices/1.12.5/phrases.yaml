version: 1
phrases:
  - say: an hour of billing
    about: >-
      Requests default to ALPHA's confirmed 100 MW of hourly non-firm WPC service from PJM to NYIS at 10:00 on 2024-05-07,
      at a made-up $2/MW-hour. Charges default to ALPHA's transmission line for that hour. Nothing is curtailed.
    defaults:
      requests: {status: CONFIRMED, customer_code: ALPHA, ts_type: POINT_TO_POINT, ts_class: NON-FIRM, ts_subclass: WPC,
                 service_increment: HOURLY, point_of_receipt: PJM, point_of_delivery: NYIS, capacity_granted: 100,
                 time_queued: 2024-05-06 09:00, start_time: 2024-05-07 10:00, stop_time: 2024-05-07 11:00}
      charges: {customer_code: ALPHA, line: TRANSMISSION, start_time: 2024-05-07 10:00, stop_time: 2024-05-07 11:00}
      rates: {ts_class: NON-FIRM, service_increment: HOURLY}
      tags: {start_time: 2024-05-07 10:00, stop_time: 2024-05-07 11:00, energy_mw: 100, status: IMPLEMENTED}
      curtailments: {start_time: 2024-05-07 10:00, stop_time: 2024-05-07 11:00, curtailed_by: PJM}
    add:
      rates: {rate: 2}
      curtailments: []
  - say: a month of firm billing
    about: >-
      Requests default to ALPHA's confirmed 100 MW of monthly firm service from PJM to NYIS for May 2024, at a made-up
      $1,000/MW-month, or $12,000/MW-year. Charges default to ALPHA's transmission line for that month.
    defaults:
      requests: {status: CONFIRMED, customer_code: ALPHA, ts_type: POINT_TO_POINT, ts_class: FIRM, service_increment: MONTHLY,
                 point_of_receipt: PJM, point_of_delivery: NYIS, capacity_granted: 100, time_queued: 2024-03-01 09:00,
                 start_time: 2024-05-01, stop_time: 2024-06-01}
      charges: {customer_code: ALPHA, line: TRANSMISSION, start_time: 2024-05-01, stop_time: 2024-06-01}
      rates: {ts_class: FIRM}
      curtailments: {curtailed_by: PJM}
    add:
      rates: [{service_increment: MONTHLY, rate: 1000}, {service_increment: YEARLY, rate: 12000}]
      curtailments: []
  - say: ALPHA bought 120 MW as 1 and resold 50 MW to BRAVO as 2 at $3
    about: The setting of the examples in 1.12.5, after "an hour of billing". Tag T1 is ALPHA's 70 MW and T2 BRAVO's 50 MW.
    add:
      requests:
        - {assignment_ref: 1, capacity_granted: 120}
        - {assignment_ref: 2, capacity_granted: 50, request_type: RESALE, reassigned_ref: 1, seller_code: ALPHA,
           customer_code: BRAVO, offer_price: 3, bid_price: 3, price_units: $/MW-HOUR}
      tags:
        - {tag_id: T1, assignment_ref: 1, energy_mw: 70}
        - {tag_id: T2, assignment_ref: 2, energy_mw: 50}
  - say: "{who} curtailed {mw} MW of tag {tag}"
    add:
      curtailments: {tag_id: "{tag}", curtailed_mw: "{mw}", curtailed_by: "{who}"}
  - say: the ancillary rate is {rate}
    add:
      rates: {line: ANCILLARY, rate: "{rate}"}
  - say: resales of reservation 1
    about: >-
      Reservation 1 is ALPHA's confirmed 100 MW of daily firm service from PJM to NYIS for 2024-05-07. Further requests
      default to a confirmed resale of 10 MW of it to BRAVO.
    defaults:
      requests: {status: CONFIRMED, request_type: RESALE, reassigned_ref: 1, seller_code: ALPHA, customer_code: BRAVO,
                 ts_type: POINT_TO_POINT, ts_class: FIRM, service_increment: DAILY, point_of_receipt: PJM,
                 point_of_delivery: NYIS, capacity_granted: 10, time_queued: 2024-05-06 09:00, start_time: 2024-05-07,
                 stop_time: 2024-05-08, offer_price: 3, bid_price: 3}
    add:
      requests: {assignment_ref: 1, request_type: ORIGINAL, reassigned_ref: missing, seller_code: PJM, customer_code: ALPHA,
                 capacity_granted: 100, time_queued: 2024-05-03 09:00}
  - say: transfers of reservation 1
    about: >-
      Reservation 1 is ALPHA's confirmed 100 MW of monthly firm service from PJM to NYIS for May and June 2024. Further
      requests default to a confirmed transfer of 10 MW of it to BRAVO for June.
    defaults:
      requests: {status: CONFIRMED, request_type: PART_TRANSFER, related_ref: 1, seller_code: ALPHA, customer_code: BRAVO,
                 ts_type: POINT_TO_POINT, ts_class: FIRM, service_increment: MONTHLY, point_of_receipt: PJM,
                 point_of_delivery: NYIS, capacity_granted: 10, time_queued: 2024-05-06 09:00, start_time: 2024-06-01,
                 stop_time: 2024-07-01}
    add:
      requests: {assignment_ref: 1, request_type: ORIGINAL, related_ref: missing, seller_code: PJM, customer_code: ALPHA,
                 capacity_granted: 100, time_queued: 2024-03-01 09:00, start_time: 2024-05-01}
