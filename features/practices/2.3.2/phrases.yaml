version: 1
phrases:
  - say: tags as ExSchedule validates them
    about: Tags default to an implemented import of 50 MW from MISO by ACME, 10:00 to 12:00 on 2024-08-06, submitted the day before.
    defaults:
      tags: {start_time: 2024-08-06 10:00, stop_time: 2024-08-06 12:00, energy_mw: 50, submitted_at: 2024-08-05 09:00,
             status: IMPLEMENTED, frp: ACME, gca: MISO, lca: PJM, point_of_receipt: MISO, point_of_delivery: PJM,
             assignment_ref: 1, transmission_mw: 50}
  - say: reservations as ExSchedule validates them
    about: Requests default to ACME's confirmed 50 MW of daily non-firm WPC service from MISO, for 2024-08-06.
    defaults:
      requests: {start_time: 2024-08-06 00:00, stop_time: 2024-08-07 00:00, ts_class: NON-FIRM, ts_subclass: WPC,
                 service_increment: DAILY, status: CONFIRMED, customer_code: ACME, point_of_receipt: MISO,
                 point_of_delivery: PJM, capacity_granted: 50}
  - say: ramp reservations as ExSchedule validates them
    about: They default to ACME's approved 50 MW from MISO, 10:00 to 12:00 on 2024-08-06, submitted the day before.
    defaults:
      ramp_reservations: {start_time: 2024-08-06 10:00, stop_time: 2024-08-06 12:00, mw: 50, status: APPROVED,
                          submitted_at: 2024-08-05 08:00, customer_code: ACME, point_of_receipt: MISO, point_of_delivery: PJM}
  - say: "{kind} bids as ExSchedule validates them"
    about: Bids default to ACME's 50 MW at 5 $/MWh, 10:00 to 12:00 on 2024-08-06, submitted at 09:00 the day before.
    defaults:
      bids: {bid_type: "{kind}", start_time: 2024-08-06 10:00, stop_time: 2024-08-06 12:00, mw: 50, price: 5,
             submitted_at: 2024-08-05 09:00, customer_code: ACME}
