version: 1
tables:
  - name: requests
    about: Transmission service requests and reservations, a row for each segment of the profile.
    identified_by: [assignment_ref, start_time, stop_time, ts_class, status]
    key: [assignment_ref, start_time]
    party: [customer_code, seller_code]
    columns:
      assignment_ref: {type: text, about: The request's number on OASIS, aliases: [aref]}
      start_time: {type: time, about: Start of the segment}
      stop_time: {type: time, about: End of the segment (excluded)}
      ts_class: {type: code, about: Firmness, values: [FIRM, NON_FIRM, SECONDARY], synonyms: {NONFIRM: NON_FIRM}}
      status:
        type: code
        about: Latest status
        values: [QUEUED, RECEIVED, STUDY, ACCEPTED, COUNTEROFFER, REBID, CONFIRMED, INVALID, REFUSED, DECLINED,
          SUPERSEDED, WITHDRAWN, RETRACTED, ANNULLED, DISPLACED]
      continuation_flag: {type: boolean, about: True on a further segment of the request above}
      customer_code: {type: name, about: The customer}
      seller_code: {type: name, about: "PJM, or the Reseller"}
      point_of_receipt: {type: name, about: Where the service enters PJM's system, aliases: [por]}
      point_of_delivery: {type: name, about: Where the service leaves PJM's system, aliases: [pod]}
      source: {type: name, about: Where the energy comes from}
      sink: {type: name, about: Where the energy goes}
      ts_type: {type: code, about: Type of service, values: [POINT_TO_POINT, NETWORK, FACILITY]}
      ts_subclass: {type: code, about: "Subclass of the product, such as WPC or SPOT_IN"}
      ts_period: {type: code, about: Hours of the day that the product covers, values: [FULL_PERIOD, ON_PEAK, OFF_PEAK],
        synonyms: {FULL: FULL_PERIOD}}
      service_increment: {type: code, about: Increment of service, values: [HOURLY, DAILY, WEEKLY, MONTHLY, YEARLY]}
      offer_increment: {type: code, about: Increment in which the service is offered}
      request_type:
        type: code
        about: Kind of request
        values: [ORIGINAL, REDIRECT, RESALE, RENEWAL, FULL_TRANSFER, PART_TRANSFER, CONSOLIDATION, MATCHING, DEFERRAL,
          RELINQUISH, RECALL]
      related_ref: {type: text, about: Parent of a redirect or renewal}
      reassigned_ref: {type: text, about: Parent of a resale}
      preconfirmed: {type: boolean, about: Whether the customer confirmed in advance}
      capacity_requested: {type: decimal, about: MW asked for}
      capacity_minimum: {type: decimal, about: Least MW that the customer will take}
      capacity_granted: {type: decimal, about: MW granted}
      time_queued: {type: time, about: When OASIS took the request}
      offer_price: {type: decimal, about: "The seller's price, in price_units"}
      bid_price: {type: decimal, about: "The customer's price, in price_units"}
      price_units:
        type: code
        about: Unit of the prices
        values: [$/MW_HOUR, $/MW_DAY, $/MW_WEEK, $/MW_MONTH, $/MW_YEAR]
      linked_resources: {type: text, about: Resources linked to the request}
      time_of_last_update: {type: time, about: When the request last changed; of two exports the later is kept}
      same_key_rows:
        type: integer
        about: How many differing rows share this row's key; normally 1
        derived: true
        default: '1'
