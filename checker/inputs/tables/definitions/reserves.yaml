version: 1
tables:
  - name: reserve_results
    about: Reserve market results, a row for each market, interval, locale and service.
    identified_by: [interval_start, locale, service, mcp]
    key: [market, interval_start, locale, service]
    columns:
      market:
        type: code
        about: Day-ahead or real-time; worked out from the file when it has no such column
        values: [DA, RT]
        synonyms: {DAY_AHEAD: DA, REAL_TIME: RT}
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      locale: {type: code, about: Reserve zone or subzone, values: [PJM_RTO, MAD]}
      service:
        type: code
        about: The product
        values: [REG, SR, PR, 30MIN]
        synonyms: {SYNCHRONIZED_RESERVE: SR, PRIMARY_RESERVE: PR, THIRTY_MINUTES_RESERVE: 30MIN}
      mcp: {type: decimal, about: Market clearing price in $/MWh}
      mcp_capped: {type: decimal, about: "Market clearing price after the cap, in $/MWh"}
      as_req_mw: {type: decimal, about: MW required}
      total_mw: {type: decimal, about: MW available}
      as_mw: {type: decimal, about: MW assigned}
      same_key_rows:
        type: integer
        about: How many differing rows share this row's key; normally 1
        derived: true
        default: '1'

  - name: dispatched_reserves
    about: Reserves in each real-time dispatch, a row for each interval, area and type.
    identified_by: [interval_start, area, reserve_type, reserve_quantity]
    key: [interval_start, area, reserve_type]
    columns:
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      area: {type: code, about: Reserve zone or subzone}
      reserve_type: {type: code, about: The product}
      reserve_quantity: {type: decimal, about: MW held}
      reserve_requirement: {type: decimal, about: MW required}
      reliability_requirement: {type: decimal, about: MW required for reliability}
      extended_requirement: {type: decimal, about: MW of the extended requirement}
      market_clearing_price: {type: decimal, about: Price in $/MWh}
      shortage_indicator: {type: boolean, about: Whether the dispatch was short of this reserve}
      same_key_rows:
        type: integer
        about: How many differing rows share this row's key; normally 1
        derived: true
        default: '1'
