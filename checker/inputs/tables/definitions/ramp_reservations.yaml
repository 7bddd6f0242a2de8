version: 1
tables:
  - name: ramp_reservations
    about: Ramp and dispatchable reservations in ExSchedule, a row for each block.
    identified_by: [ramp_id, start_time, stop_time, mw]
    key: [ramp_id, start_time]
    columns:
      ramp_id: {type: text, about: The reservation's id, aliases: [ramp_reservation_id]}
      start_time: {type: time, about: Start of the block}
      stop_time: {type: time, about: End of the block (excluded)}
      mw: {type: decimal, about: MW reserved}
      price: {type: decimal, about: "Price of a dispatchable block, in $/MWh"}
      ramp_type: {type: code, about: Kind of reservation; blank is NORMAL, values: [NORMAL, DISPATCHABLE]}
      status:
        type: code
        about: Latest status
        values: [IN_QUEUE, PENDING_TAG, APPROVED, EXPIRED, DENIED, WITHDRAWN]
        synonyms: {PENDING: PENDING_TAG, CANCELLED: WITHDRAWN, CANCELED: WITHDRAWN, REJECTED: DENIED}
      submitted_at: {type: time, about: When the reservation was submitted}
      customer_code: {type: name, about: Who holds it}
      point_of_receipt: {type: name, about: Where its path starts, aliases: [por]}
      point_of_delivery: {type: name, about: Where its path ends, aliases: [pod]}
      automatic: {type: boolean, about: Whether PJM made it when a tag came without one}
      in_queue: {type: boolean, about: Whether it had to wait in the queue for ramp room}
      attached_at: {type: time, about: When it was attached to an approved tag}
      expired_at: {type: time, about: When it expired}
      tag_id: {type: text, about: The tag to which it is attached}
