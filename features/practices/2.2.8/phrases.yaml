version: 1
phrases:
  - say: reservation {ref} holds {mw} MW {period} from {start} to {stop}
    add:
      requests:
        {assignment_ref: "{ref}", status: CONFIRMED, ts_class: NON_FIRM, ts_period: "{period}", capacity_granted: "{mw}",
         start_time: "{start}", stop_time: "{stop}", point_of_receipt: TVA, point_of_delivery: PJM}
  - say: tag {tag} takes {mw} MW of reservation {ref} from {start} to {stop}
    add:
      tags: {tag_id: "{tag}", energy_mw: "{mw}", assignment_ref: "{ref}", start_time: "{start}", stop_time: "{stop}"}
