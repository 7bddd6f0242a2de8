version: 1
tables:
  - name: bids
    about: Bids for interchange, a row for each block and price.
    identified_by: [bid_id, bid_type, start_time, stop_time, mw]
    key: [bid_id, start_time, price]
    columns:
      bid_id: {type: text, about: The bid's id}
      bid_type: {type: code, about: Kind of bid, values: [DA_FIXED, DA_DISPATCHABLE, CTS]}
      start_time: {type: time, about: Start of the block}
      stop_time: {type: time, about: End of the block (excluded)}
      mw: {type: decimal, about: MW bid}
      price: {type: decimal, about: Price in $/MWh}
      submitted_at: {type: time, about: When the bid was submitted}
      customer_code: {type: name, about: The bidder}
      assignment_ref: {type: text, about: The reservation that backs the bid, aliases: [aref]}
      status:
        type: code
        about: State of the bid
        values: [PENDING, APPROVED, CLEARED, NOT_CLEARED, DENIED, WITHDRAWN, EXPIRED]
        synonyms: {REJECTED: DENIED, CANCELLED: WITHDRAWN, CANCELED: WITHDRAWN}
      point_of_receipt: {type: name, about: Where a CTS bid's path starts, aliases: [por]}
      point_of_delivery: {type: name, about: Where a CTS bid's path ends, aliases: [pod]}
      import_pricing_point: {type: name, about: Interface pricing point chosen for a day-ahead import or wheel}
      export_pricing_point: {type: name, about: Interface pricing point chosen for a day-ahead export or wheel}
      linked_at: {type: time, about: When a CTS bid was linked to an approved tag}
      cleared_mw: {type: decimal, about: MW at which a CTS bid cleared for the block}
