version: 1
phrases:
  - say: tags of 100 MW flow from {por} to {pod} during a curtailment for {reason}
    defaults:
      requests: {status: CONFIRMED, start_time: 2024-09-11, stop_time: 2024-09-12, ts_class: NON_FIRM}
      tags:
        {start_time: "2024-09-11 10:00", stop_time: "2024-09-11 14:00", energy_mw: 100, point_of_receipt: "{por}",
         point_of_delivery: "{pod}", submitted_at: "2024-09-11 08:00"}
      curtailments:
        {start_time: "2024-09-11 11:00", stop_time: "2024-09-11 12:00", curtailed_by: PJM, event_id: E1,
         curtailment_reason: "{reason}"}
  - say: tag {tag} is cut by {mw} MW
    add:
      curtailments: {tag_id: "{tag}", curtailed_mw: "{mw}"}
