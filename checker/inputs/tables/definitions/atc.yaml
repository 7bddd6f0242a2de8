version: 1
tables:
  - name: atc
    about: Posted available transfer capability, a row for each path and period.
    identified_by: [point_of_receipt, point_of_delivery, start_time, stop_time, capacity]
    key: [point_of_receipt, point_of_delivery, start_time, stop_time, ts_class, service_increment, time_of_last_update]
    columns:
      point_of_receipt: {type: name, about: Where the service enters PJM's system, aliases: [por]}
      point_of_delivery: {type: name, about: Where the service leaves PJM's system, aliases: [pod]}
      start_time: {type: time, about: Start of the period}
      stop_time: {type: time, about: End of the period (excluded)}
      capacity: {type: decimal, about: MW available}
      ts_class: {type: code, about: Firmness, values: [FIRM, NON_FIRM], synonyms: {NONFIRM: NON_FIRM}}
      service_increment: {type: code, about: Increment of service, values: [HOURLY, DAILY, WEEKLY, MONTHLY, YEARLY]}
      time_of_last_update: {type: time, about: When this value was posted}
      ts_period: {type: code, about: Hours of the day that the posting covers, values: [FULL_PERIOD, ON_PEAK, OFF_PEAK],
        synonyms: {FULL: FULL_PERIOD}}
