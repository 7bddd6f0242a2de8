version: 1
tables:
  - name: rates
    about: Posted rates for transmission service and for capacity-based ancillary services.
    identified_by: [ts_class, service_increment, rate]
    key: [ts_class, service_increment, ts_period, effective_from, line]
    columns:
      ts_class: {type: code, about: Firmness, values: [FIRM, NON_FIRM], synonyms: {NONFIRM: NON_FIRM}}
      service_increment: {type: code, about: Increment of service, values: [HOURLY, DAILY, WEEKLY, MONTHLY, YEARLY]}
      rate: {type: decimal, about: "The rate, in price_units"}
      price_units:
        type: code
        about: Unit of the rate
        values: [$/MW_HOUR, $/MW_DAY, $/MW_WEEK, $/MW_MONTH, $/MW_YEAR]
      ts_period:
        type: code
        about: Hours of the day to which the rate applies
        values: [FULL_PERIOD, ON_PEAK, OFF_PEAK]
      effective_from: {type: time, about: When the rate took effect}
      line:
        type: code
        about: What the rate is for; blank for TRANSMISSION
        values: [TRANSMISSION, ANCILLARY]
