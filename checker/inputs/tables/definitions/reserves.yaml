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
      interval_end: {type: time, about: End of the interval (excluded), aliases: [datetime_ending]}
      locale: &area
        type: code
        about: The Reserve Zone, or the Mid-Atlantic/Dominion or Baltimore/Pepco/Dominion Sub-zone
        values: [PJM_RTO, MAD, BPD]
        synonyms:
          RTO: PJM_RTO
          PJM: PJM_RTO
          PJM_RTO_RESERVE_ZONE: PJM_RTO
          RTO_RESERVE_ZONE: PJM_RTO
          MID_ATLANTIC/DOMINION: MAD
          MID_ATLANTIC_DOMINION: MAD
          MID_ATLANTIC/DOMINION_RESERVE_SUBZONE: MAD
          MID_ATLANTIC/DOMINION_RESERVE_SUB_ZONE: MAD
          MAD_RESERVE_SUBZONE: MAD
          BALTIMORE/PEPCO/DOMINION: BPD
          BALTIMORE_PEPCO_DOMINION: BPD
          BALTIMORE/PEPCO/DOMINION_RESERVE_SUBZONE: BPD
          BALTIMORE/PEPCO/DOMINION_RESERVE_SUB_ZONE: BPD
      service:
        type: code
        about: The product
        aliases: [service_type]
        values: &products [REG, SR, PR, 30MIN]
        synonyms: &product_names
          REGULATION: REG
          SYNC: SR
          SYNC_RESERVE: SR
          SYNCHRONIZED: SR
          SYNCHRONIZED_RESERVE: SR
          SYNCHRONIZED_RESERVES: SR
          PRIMARY: PR
          PRIMARY_RESERVE: PR
          PRIMARY_RESERVES: PR
          '30MIN_RESV': 30MIN
          '30_MIN': 30MIN
          '30_MINUTE': 30MIN
          '30_MINUTE_RESERVE': 30MIN
          '30_MINUTE_RESERVES': 30MIN
          THIRTY_MINUTE: 30MIN
          THIRTY_MINUTES: 30MIN
          THIRTY_MINUTE_RESERVE: 30MIN
          THIRTY_MINUTE_RESERVES: 30MIN
          THIRTY_MINUTES_RESERVE: 30MIN
          THIRTY_MINUTES_RESERVES: 30MIN
      mcp: {type: decimal, about: Market clearing price in $/MWh, aliases: [market_clearing_price]}
      mcp_capped:
        type: decimal
        about: Market clearing price after the cap, in $/MWh
        aliases: [market_clearing_price_capped]
      as_req_mw: {type: decimal, about: MW required, aliases: [ancillary_service_required]}
      total_mw: {type: decimal, about: MW available}
      as_mw: {type: decimal, about: MW assigned, aliases: [assigned_mw]}
      same_key_rows:
        type: integer
        about: How many differing rows share this row's key; normally 1
        derived: true
        default: '1'
      could_be:
        type: code
        about: Blank, or what else the file leaves possible. That is another market, or the OTHER_HOUR of the autumn night
        derived: true

  - name: dispatched_reserves
    about: Reserves in each real-time dispatch, a row for each interval, area and type.
    identified_by: [interval_start, area, reserve_type, reserve_quantity]
    key: [interval_start, area, reserve_type]
    columns:
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      area: *area
      reserve_type: &reserve_type {type: code, about: The product, values: *products, synonyms: *product_names}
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

  - name: verified_reserves
    about: The lasting record of reserves in real-time dispatch (rt_dispatch_reserves), a row for each interval, area and type. It has no prices.
    identified_by: [interval_start, area, reserve_type, total_reserve_mw]
    key: [interval_start, area, reserve_type]
    columns:
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      area: *area
      reserve_type: *reserve_type
      total_reserve_mw: {type: decimal, about: MW held, aliases: [total_reserve]}
      reserve_reqmt_mw: {type: decimal, about: MW required, aliases: [reserve_requirement]}
      reliability_reqmt_mw: {type: decimal, about: MW required for reliability, aliases: [reliability_requirement]}
      extended_reqmt_mw: {type: decimal, about: MW of the extended requirement, aliases: [extended_requirement]}
      additional_extended_reqmt_mw:
        type: decimal
        about: MW added to the extended requirement
        aliases: [additional_extended_requirement]
      deficit_mw: {type: decimal, about: MW short, aliases: [deficit]}
      same_key_rows:
        type: integer
        about: How many differing rows share this row's key; normally 1
        derived: true
        default: '1'

  - name: ancillary_prices
    about: Reserve and regulation prices (ancillary_services, ancillary_services_fivemin_hrl), a row for each feed, interval and service.
    identified_by: [interval_start, ancillary_service, unit, value]
    key: [feed, interval_start, ancillary_service, unit]
    compare: [value]
    columns:
      feed:
        type: code
        about: The feed; worked out from the file when it has no such column
        values: [DA_HOURLY, RT_HOURLY, RT_FIVE_MINUTE]
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      ancillary_service: {type: code, about: "The area and the product, such as RTO_SYNCHRONIZED_RESERVE"}
      unit: {type: code, about: "What the value is, such as PRICE"}
      value: {type: decimal, about: A price in $/MWh where the unit is PRICE}
      version_nbr: {type: integer, about: Version of the posting}
      row_is_current: {type: boolean, about: Whether this version stands; superseded rows are set aside}
      same_key_rows:
        type: integer
        about: How many differing rows share this row's key; normally 1
        derived: true
        default: '1'
      could_be:
        type: code
        about: Blank, or what else the file leaves possible. That is another feed, or the OTHER_HOUR of the autumn night
        derived: true
