version: 1
phrases:
  - say: ordinary requests
    about: Requests default to ACME's confirmed, Pre-Confirmed 100 MW of daily firm service from PJM to NYIS on 2024-06-10.
    defaults:
      requests: {assignment_ref: 7001, customer_code: ACME, seller_code: PJM, request_type: ORIGINAL, preconfirmed: "YES",
                 point_of_receipt: PJM, point_of_delivery: NYIS, source: PJM, sink: NYIS, ts_period: FULL_PERIOD,
                 capacity_requested: 100, capacity_minimum: 0, status: CONFIRMED, ts_type: POINT_TO_POINT,
                 ts_class: FIRM, service_increment: DAILY, start_time: 2024-06-10, stop_time: 2024-06-11}
  - say: a {status} hourly {class} request for {start}
    about: Request 7001, by ACME, for 100 MW of point-to-point service over one hour.
    add:
      requests: {assignment_ref: 7001, customer_code: ACME, seller_code: PJM, request_type: ORIGINAL, preconfirmed: "YES",
                 point_of_receipt: PJM, point_of_delivery: NYIS, source: PJM, sink: NYIS, ts_period: FULL_PERIOD,
                 capacity_requested: 100, capacity_minimum: 0, status: "{status}", ts_type: POINT_TO_POINT,
                 ts_class: "{class}", service_increment: HOURLY, start_time: "{start}", stop_time: "{start} + 1 hour"}
  - say: a {status} daily {class} request for {start}
    about: Request 7001, by ACME, for 100 MW of point-to-point service over one day.
    add:
      requests: {assignment_ref: 7001, customer_code: ACME, seller_code: PJM, request_type: ORIGINAL, preconfirmed: "YES",
                 point_of_receipt: PJM, point_of_delivery: NYIS, source: PJM, sink: NYIS, ts_period: FULL_PERIOD,
                 capacity_requested: 100, capacity_minimum: 0, status: "{status}", ts_type: POINT_TO_POINT,
                 ts_class: "{class}", service_increment: DAILY, start_time: "{start}", stop_time: "{start} + 1 day"}
  - say: a {status} weekly {class} request for {start}
    about: Request 7001, by ACME, for 100 MW of point-to-point service over one week.
    add:
      requests: {assignment_ref: 7001, customer_code: ACME, seller_code: PJM, request_type: ORIGINAL, preconfirmed: "YES",
                 point_of_receipt: PJM, point_of_delivery: NYIS, source: PJM, sink: NYIS, ts_period: FULL_PERIOD,
                 capacity_requested: 100, capacity_minimum: 0, status: "{status}", ts_type: POINT_TO_POINT,
                 ts_class: "{class}", service_increment: WEEKLY, start_time: "{start}", stop_time: "{start} + 1 week"}
  - say: a {status} monthly {class} request for {start}
    about: Request 7001, by ACME, for 100 MW of point-to-point service over one month.
    add:
      requests: {assignment_ref: 7001, customer_code: ACME, seller_code: PJM, request_type: ORIGINAL, preconfirmed: "YES",
                 point_of_receipt: PJM, point_of_delivery: NYIS, source: PJM, sink: NYIS, ts_period: FULL_PERIOD,
                 capacity_requested: 100, capacity_minimum: 0, status: "{status}", ts_type: POINT_TO_POINT,
                 ts_class: "{class}", service_increment: MONTHLY, start_time: "{start}", stop_time: "{start} + 1 month"}
  - say: a {status} yearly {class} request for {start}
    about: Request 7001, by ACME, for 100 MW of point-to-point service over one year.
    add:
      requests: {assignment_ref: 7001, customer_code: ACME, seller_code: PJM, request_type: ORIGINAL, preconfirmed: "YES",
                 point_of_receipt: PJM, point_of_delivery: NYIS, source: PJM, sink: NYIS, ts_period: FULL_PERIOD,
                 capacity_requested: 100, capacity_minimum: 0, status: "{status}", ts_type: POINT_TO_POINT,
                 ts_class: "{class}", service_increment: YEARLY, start_time: "{start}", stop_time: "{start} + 1 year"}
  - say: it was queued at {time}
    set: {time_queued: "{time}"}
  - say: it is not Pre-Confirmed
    set: {preconfirmed: "NO"}
  - say: request {ref} became {status} at {time}
    add:
      request_history: {assignment_ref: "{ref}", status: "{status}", time_of_update: "{time}"}
  - say: all requests are firm
    defaults:
      requests: {ts_type: POINT_TO_POINT, ts_class: FIRM}
  - say: all requests are non-firm
    defaults:
      requests: {ts_type: POINT_TO_POINT, ts_class: NON-FIRM, ts_subclass: WPC}
  - say: all requests are secondary
    defaults:
      requests: {ts_type: POINT_TO_POINT, ts_class: SECONDARY, ts_subclass: WPC}
  - say: all requests are network designated
    defaults:
      requests: {ts_type: NETWORK, ts_class: FIRM, ts_subclass: DESIGNATED}
  - say: all requests are network non-designated
    defaults:
      requests: {ts_type: NETWORK, ts_class: NON-FIRM, ts_subclass: NON-DESIGNATED-WPC}
  - say: all requests are network load
    defaults:
      requests: {ts_type: NETWORK, ts_class: FIRM, ts_subclass: LOAD}
  - say: all requests are SPOT_IN
    about: For the hour from 2024-06-10 15:00, from NYIS.
    defaults:
      requests: {ts_type: NETWORK, ts_class: NON-FIRM, ts_subclass: SPOT-IN, service_increment: HOURLY, sink: NYIS, source: NYIS,
                 point_of_receipt: NYIS, point_of_delivery: PJM, start_time: 2024-06-10 15:00, stop_time: 2024-06-10 16:00}
  - say: the service is hourly, from {start}
    about: Requests default to one hour.
    defaults:
      requests: {service_increment: HOURLY, start_time: "{start}", stop_time: "{start} + 1 hour"}
  - say: the service is daily, from {start}
    about: Requests default to one day.
    defaults:
      requests: {service_increment: DAILY, start_time: "{start}", stop_time: "{start} + 1 day"}
  - say: the service is weekly, from {start}
    about: Requests default to one week.
    defaults:
      requests: {service_increment: WEEKLY, start_time: "{start}", stop_time: "{start} + 1 week"}
  - say: the service is monthly, from {start}
    about: Requests default to one month.
    defaults:
      requests: {service_increment: MONTHLY, start_time: "{start}", stop_time: "{start} + 1 month"}
  - say: the service is yearly, from {start}
    about: Requests default to one year.
    defaults:
      requests: {service_increment: YEARLY, start_time: "{start}", stop_time: "{start} + 1 year"}
