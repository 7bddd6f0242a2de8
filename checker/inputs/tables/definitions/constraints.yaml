version: 1
tables:
  - name: marginal_values
    about: Binding constraints and their marginal values, a row for each interval and constraint.
    identified_by: [interval_start, monitored_facility, shadow_price]
    key: [market, interval_start, monitored_facility, contingency_facility]
    compare: [shadow_price, penalty_factor, limit_control_percentage]
    columns:
      market:
        type: code
        about: Day-ahead or real-time; worked out from the file when it has no such column
        values: [DA, RT]
        synonyms: {DAY_AHEAD: DA, REAL_TIME: RT}
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      interval_end: {type: time, about: End of the interval (excluded), aliases: [datetime_ending]}
      monitored_facility: {type: text, about: The facility whose limit binds; 'none' is a placeholder}
      contingency_facility: {type: text, about: "The contingency, or ACTUAL"}
      shadow_price: {type: decimal, about: "Marginal value in $/MWh, which PJM posts as a negative number"}
      penalty_factor:
        type: decimal
        about: Transmission constraint penalty factor in $/MWh
        aliases: [transmission_constraint_penalty_factor]
      limit_control_percentage: {type: decimal, about: Percentage of the limit to which the facility is controlled}
      market_to_market:
        type: boolean
        about: Whether the constraint is under market-to-market coordination; not in PJM's feed
      same_key_rows:
        type: integer
        about: How many differing rows share this row's key; normally 1
        derived: true
        default: '1'

  - name: default_factor_overrides
    about: Posted changes to a constraint's default penalty factor.
    identified_by: [constraint_name, penalty_factor, effective_day]
    key: [constraint_name, contingency, effective_day]
    columns:
      constraint_name: {type: text, about: The monitored facility}
      contingency: {type: text, about: The contingency, aliases: [contingency_description]}
      penalty_factor:
        type: decimal
        about: The factor in $/MWh
        aliases: [default_transmission_constraint_penalty_factor]
      posted_day: {type: date, about: When the change was posted}
      effective_day: {type: date, about: First day of the change}
      terminate_day: {type: date, about: When the change ends}

  - name: short_term_factor_overrides
    about: Posted short-term changes to a constraint's penalty factor.
    identified_by: [constraint_name, penalty_factor, effective_at]
    key: [constraint_name, contingency, effective_at]
    columns:
      constraint_name: {type: text, about: The monitored facility}
      contingency: {type: text, about: The contingency, aliases: [contingency_description]}
      penalty_factor:
        type: decimal
        about: The factor in $/MWh
        aliases: [short_term_transmission_constraint_penalty_factor]
      posted_day: {type: date, about: When the change was posted}
      effective_at: {type: time, about: Start of the change, aliases: [effective_datetime]}
      terminate_at: {type: time, about: End of the change, aliases: [terminate_datetime]}

  - name: factor_agreements
    about: Penalty factors agreed with a neighbouring operator. The user keeps this table; PJM has no such feed.
    identified_by: [constraint_name, agreed_factor]
    key: [constraint_name, effective_at]
    columns:
      constraint_name: {type: text, about: The monitored facility}
      agreed_factor: {type: decimal, about: The agreed factor in $/MWh}
      agreed_with: {type: name, about: The other operator}
      relaxation_agreed: {type: boolean, about: Whether the operators agreed to relax the constraint}
      effective_at: {type: time, about: Start of the agreement}
      terminate_at: {type: time, about: End of the agreement}
