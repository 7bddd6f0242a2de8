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
        values: [DA_HOURLY, RT_HOURLY, RT_FIVE_MINUTE, RT_UNVERIFIED]
        synonyms: {DAY_AHEAD_HOURLY: DA_HOURLY, REAL_TIME_HOURLY: RT_HOURLY, REAL_TIME_5_MIN: RT_FIVE_MINUTE}
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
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
