version: 1
tables:
  - name: constraint_events
    about: When constraints bound (da_transconstraints, rt_transn_constraints), a row for each unbroken stretch.
    identified_by: [interval_start, monitored_facility, duration]
    key: [market, interval_start, monitored_facility, contingency_facility]
    columns:
      market:
        type: code
        about: Day-ahead or real-time; worked out from the file when it has no such column
        values: [DA, RT]
        synonyms: {DAY_AHEAD: DA, REAL_TIME: RT}
      interval_start: {type: time, about: Start of the stretch, aliases: [datetime_beginning]}
      interval_end: {type: time, about: End of the stretch (excluded), aliases: [datetime_ending]}
      duration: {type: decimal, about: Its length as posted; hours in the day-ahead feed}
      monitored_facility: {type: text, about: The facility whose limit bound}
      contingency_facility: {type: text, about: "The contingency, or ACTUAL"}
      day_ahead_congestion_event: {type: text, about: The day-ahead market's name for the event}
      could_be:
        type: code
        about: Blank, or what else the file leaves possible. That is another market, or the OTHER_HOUR of the autumn night
        derived: true

  - name: coordinated_flowgates
    about: Flowgates under market-to-market coordination with MISO (pjm_miso_rt), a row for each interval and flowgate.
    identified_by: [interval_start, flowgate_name, monitoring_rto]
    key: [interval_start, flowgate_id, flowgate_name]
    columns:
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      flowgate_id: {type: text, about: The flowgate's number}
      flowgate_name: {type: text, about: The flowgate's name}
      monitoring_rto: {type: name, about: The operator that monitors it}
      non_monitoring_rto: {type: name, about: The other operator}
      miso_shadow_price: {type: decimal, about: MISO's marginal value in $/MWh}
      pjm_shadow_price: {type: decimal, about: PJM's marginal value in $/MWh}
      miso_mkt_flow: {type: decimal, about: MISO's market flow in MW}
      pjm_mkt_flow: {type: decimal, about: PJM's market flow in MW}
      miso_ffe: {type: decimal, about: MISO's firm flow entitlement in MW}
      pjm_ffe: {type: decimal, about: PJM's firm flow entitlement in MW}
      miso_credit: {type: decimal, about: The credit to MISO in dollars}
      pjm_credit: {type: decimal, about: The credit to PJM in dollars}

  - name: transfer_flows
    about: >-
      Flows and limits of PJM's transfer interfaces (da_interface_flows_and_limits, transfer_interface_infor), a row for
      each market, interval and interface.
    identified_by: [interval_start, market, interface_name, flow_mw, limit_mw]
    key: [market, interval_start, interface_name]
    columns:
      market:
        type: code
        about: Day-ahead or real-time; worked out from the file when it has no such column
        values: [DA, RT]
        synonyms: {DAY_AHEAD: DA, REAL_TIME: RT}
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      interface_name: {type: name, about: "The interface, such as APSOUTH or BED-BLA", aliases: [name]}
      flow_mw: {type: decimal, about: "MW cleared day-ahead, or metered in real time, which is not the flow dispatched", aliases: [flow]}
      limit_mw: {type: decimal, about: The limit in MW, aliases: [limit]}
      warning_level: {type: decimal, about: MW at which dispatchers are warned}
      same_key_rows:
        type: integer
        about: How many differing rows share this row's key; normally 1
        derived: true
        default: '1'
    layouts:
      - identified_by: [interval_start, interface_limit_name, flow_mw, limit_mw]
        rename: {interface_limit_name: interface_name}
        constants: {market: DA}
      - identified_by: [interval_start, interface_name, actual_flow, transfer_limit]
        rename: {actual_flow: flow_mw, transfer_limit: limit_mw}
        constants: {market: RT}

extend:
  - name: marginal_values
    columns:
      could_be:
        type: code
        about: Blank, or what else the file leaves possible. That is another market, or the OTHER_HOUR of the autumn night
        derived: true
