version: 1
tables:
  - name: lmps
    about: Locational marginal prices, a row for each feed, interval and node.
    identified_by: [interval_start, pnode_id, total_lmp]
    required: [interval_start, pnode_id]
    key: [feed, interval_start, pnode_id]
    compare: [total_lmp, energy_price, congestion_price, loss_price]
    columns:
      feed:
        type: code
        about: The price feed; worked out from the file when it has no such column
        values: [DA_HOURLY, RT_HOURLY, RT_FIVE_MINUTE, RT_UNVERIFIED, DA_SETTLEMENT, RT_SETTLEMENT, RT_FIVE_MINUTE_SETTLEMENT]
        synonyms: {DAY_AHEAD_HOURLY: DA_HOURLY, REAL_TIME_HOURLY: RT_HOURLY, REAL_TIME_5_MIN: RT_FIVE_MINUTE}
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      interval_end: {type: time, about: End of the interval (excluded), aliases: [datetime_ending]}
      pnode_id: {type: integer, about: The pricing node}
      pnode_name: {type: text, about: The node's name}
      pnode_type: {type: code, about: "The node's type, such as HUB, ZONE, LOAD or INTERFACE", aliases: [type]}
      total_lmp: {type: decimal, about: The price in $/MWh}
      energy_price: {type: decimal, about: System energy price in $/MWh}
      congestion_price: {type: decimal, about: Congestion price in $/MWh}
      loss_price: {type: decimal, about: Loss price in $/MWh}
      energy_derived:
        type: boolean
        about: True where the energy price may have been found by subtraction
        default: 'false'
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
    layouts:
      - identified_by: [interval_start, pnode_id, total_lmp_rt]
        rename:
          total_lmp_rt: total_lmp
          system_energy_price_rt: energy_price
          congestion_price_rt: congestion_price
          marginal_loss_price_rt: loss_price
      - identified_by: [interval_start, pnode_id, total_lmp_da]
        rename:
          total_lmp_da: total_lmp
          system_energy_price_da: energy_price
          congestion_price_da: congestion_price
          marginal_loss_price_da: loss_price
        constants: {feed: DA_HOURLY}
      - name: gridstatus
        identified_by: [interval_start, location_id, lmp]
        rename:
          market: feed
          location_id: pnode_id
          location_name: pnode_name
          location_type: pnode_type
          lmp: total_lmp
          energy: energy_price
          congestion: congestion_price
          loss: loss_price
      - identified_by: [interval_start, location_id, lmp_rt]
        rename:
          location_id: pnode_id
          location_name: pnode_name
          location_type: pnode_type
          lmp_rt: total_lmp
          energy_rt: energy_price
          congestion_rt: congestion_price
          loss_rt: loss_price
        constants: {feed: RT_SETTLEMENT}
      - identified_by: [interval_start, location_id, lmp_da]
        rename:
          location_id: pnode_id
          location_name: pnode_name
          location_type: pnode_type
          lmp_da: total_lmp
          energy_da: energy_price
          congestion_da: congestion_price
          loss_da: loss_price
        constants: {feed: DA_SETTLEMENT}

  - name: lmp_forecasts
    about: Forecasts of five-minute prices (five_min_itsced_lmps), a row for each case, interval and node. They are never judged as prices.
    identified_by: [interval_start, pnode_id, case_approved_at, total_lmp]
    key: [case_approved_at, interval_start, pnode_id]
    columns:
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      interval_end: {type: time, about: End of the interval (excluded), aliases: [datetime_ending]}
      case_approved_at:
        type: time
        about: When the forecast's case was approved
        aliases: [case_approval_datetime, case_approval_time]
      pnode_id: {type: integer, about: The pricing node, aliases: [location_id]}
      pnode_name: {type: text, about: The node's name, aliases: [location_name]}
      total_lmp: {type: decimal, about: The forecast price in $/MWh, aliases: [itsced_lmp, lmp]}
      energy_price: {type: decimal, about: Its system energy price in $/MWh, aliases: [energy]}
      congestion_price: {type: decimal, about: Its congestion price in $/MWh, aliases: [marginal_congestion, congestion]}
      loss_price: {type: decimal, about: Its loss price in $/MWh, aliases: [marginal_loss, loss]}

  - name: unverified_hourly_lmps
    about: Hourly real-time prices before verification (rt_unverified_hrl_lmps), which name a node but give no id.
    identified_by: [interval_start, pnode_name, pnode_type, total_lmp]
    never_with: [system_energy_price_rt, energy_price, version_nbr, row_is_current, voltage, occ_check, market, feed]
    key: [interval_start, pnode_name, pnode_type]
    columns:
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      pnode_name: {type: text, about: The node's name, aliases: [location]}
      pnode_type: {type: code, about: The node's type, aliases: [type, location_type]}
      total_lmp: {type: decimal, about: The price in $/MWh, aliases: [total_lmp_rt, lmp]}
      congestion_price: {type: decimal, about: Congestion price in $/MWh, aliases: [congestion_price_rt, congestion]}
      loss_price: {type: decimal, about: Loss price in $/MWh, aliases: [marginal_loss_price_rt, loss]}
