version: 1
tables:
  - name: shift_factors
    about: Posted shift factors, a row for each constraint and node.
    identified_by: [monitored_facility, pnode_id, shift_factor]
    key: [market, interval_start, monitored_facility, contingency_facility, pnode_id]
    columns:
      monitored_facility: {type: text, about: "The facility, as the marginal value feed names it"}
      contingency_facility: {type: text, about: The contingency; blank for ACTUAL}
      pnode_id: {type: integer, about: The pricing node}
      shift_factor:
        type: float
        about: MW added in the binding direction by 1 MW sent from the node to the load-weighted reference
        aliases: [dfax]
      market: {type: code, about: The market; blank for both, values: [DA, RT], synonyms: {DAY_AHEAD: DA, REAL_TIME: RT}}
      interval_start:
        type: time
        about: The interval; blank for every interval that has no row of its own
        aliases: [datetime_beginning]

  - name: dispatch_cases
    about: The solutions of the real-time security constrained economic dispatch.
    identified_by: [dispatch_case_id, target_time, approved_at]
    key: [dispatch_case_id]
    columns:
      dispatch_case_id: {type: text, about: The solution}
      target_time: {type: time, about: The time for which it dispatches}
      approved_at: {type: time, about: When it was approved; blank if it never was}

  - name: pricing_runs
    about: The dispatch case from which each five-minute interval was priced.
    identified_by: [interval_start, reference_case_id]
    key: [interval_start]
    columns:
      interval_start: {type: time, about: Start of the interval, aliases: [datetime_beginning]}
      reference_case_id: {type: text, about: The dispatch case that was used}
      run_at: {type: time, about: When the prices were calculated}
      technical_problem: {type: boolean, about: "Whether the dispatch or pricing software, or its input, had failed"}

  - name: factor_revisions
    about: The workings of a revised penalty factor, for the resource whose relief it is to buy.
    identified_by: [constraint_name, revised_factor, incremental_cost, dfax]
    key: [constraint_name, effective_at]
    columns:
      constraint_name: {type: text, about: The monitored facility}
      effective_at: {type: time, about: When the revised factor took effect}
      revised_factor: {type: decimal, about: The revised factor in $/MWh}
      market: {type: code, about: The market, values: [DA, RT], synonyms: {DAY_AHEAD: DA, REAL_TIME: RT}, default: RT}
      market_to_market: {type: boolean, about: Whether the constraint is under market-to-market coordination}
      energy_price: {type: decimal, about: System energy price in $/MWh}
      loss_price: {type: decimal, about: Loss price at the resource in $/MWh}
      congestion_price: {type: decimal, about: "Congestion price at the resource, from all binding constraints, in $/MWh"}
      incremental_cost: {type: decimal, about: The resource's incremental cost in $/MWh}
      dfax: {type: decimal, about: The resource's distribution factor on the constraint}

extend:
  - name: marginal_values
    columns:
      flow_mw: {type: decimal, about: The flow in the binding direction; not in PJM's feed}
      limit_mw: {type: decimal, about: "The limit to which the flow was controlled, before any relaxation; not in PJM's feed"}
      relaxed: {type: boolean, about: Whether Constraint Relaxation Logic was applied; not in PJM's feed}
