version: 1
phrases:
  - say: competition for one path
    about: >-
      Requests default to confirmed, Pre-Confirmed hourly non-firm service of 100 MW from 10:00 to 12:00 on Wednesday
      2024-04-10, queued at 09:30 the day before. ATC defaults to that path and day, posted on 2024-04-01. Preemptions
      default to Challenger C taking from a confirmed Defender D at noon the day before.
    defaults:
      requests: {customer_code: ALDER, seller_code: PJM, point_of_receipt: NYIS, point_of_delivery: PJM, status: CONFIRMED,
        ts_type: POINT_TO_POINT, ts_class: NON_FIRM, service_increment: HOURLY, request_type: ORIGINAL, preconfirmed: Y,
        start_time: 2024-04-10 10:00, stop_time: 2024-04-10 12:00, time_queued: 2024-04-09 09:30, capacity_requested: 100,
        capacity_minimum: 0, capacity_granted: 100, source: NYIS, sink: PJM}
      atc: {point_of_receipt: NYIS, point_of_delivery: PJM, start_time: 2024-04-10 00:00, stop_time: 2024-04-11 00:00,
        time_of_last_update: 2024-04-01 00:00}
      preemptions: {challenger_ref: C, defender_ref: D, preempted_at: 2024-04-09 12:00, defender_status: CONFIRMED}
  - say: the competition is for daily firm service
    about: For Wednesday 2024-04-10, queued on the Friday before.
    defaults:
      requests: {ts_class: FIRM, service_increment: DAILY, start_time: 2024-04-10 00:00, stop_time: 2024-04-11 00:00,
        time_queued: 2024-04-05 09:30}
      preemptions: {preempted_at: 2024-04-05 12:00, defender_status: ACCEPTED}
  - say: "{capacity} MW of ATC is posted"
    add:
      atc: {capacity: "{capacity}"}
  - say: Challenger {ref} asks for {mw} MW from {start} to {stop}
    about: Hours of 2024-04-10. It is queued at noon the day before, and granted in full.
    add:
      requests: {assignment_ref: "{ref}", start_time: "2024-04-10 {start}", stop_time: "2024-04-10 {stop}",
        time_queued: 2024-04-09 12:00, capacity_requested: "{mw}", capacity_granted: "{mw}"}
  - say: Defender {ref} loses {mw} MW
    add:
      preemptions: {defender_ref: "{ref}", mw_preempted: "{mw}"}
  - say: request {ref} was queued at {time} and granted {mw} MW
    about: Its history, from QUEUED at that time on 2024-04-09 to CONFIRMED a minute later.
    add:
      request_history:
        - {assignment_ref: "{ref}", status: QUEUED, time_of_update: "2024-04-09 {time}"}
        - {assignment_ref: "{ref}", status: CONFIRMED, time_of_update: "2024-04-09 {time} + 1 minute", capacity_granted: "{mw}"}
