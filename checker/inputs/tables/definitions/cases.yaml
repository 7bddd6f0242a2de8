version: 1
tables:
  - name: case_intervals
    about: The intervals of a pricing case.
    identified_by: [case_market]
    required: [case_market]
    key: [case_id, interval_start]
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      case_market: {type: code, about: The market, values: [RT, DA], synonyms: {DAY_AHEAD: DA, REAL_TIME: RT}}
      interval_minutes:
        type: float
        about: The length of the interval; 60 says that hourly real-time prices are its own
      load_scale: {type: float, about: A factor on every load}
      loss_offset_mw: {type: float, about: Losses less the sum of loss factors times injections}

  - name: case_buses
    about: The buses of a pricing case.
    identified_by: [bus_id, bus_name]
    required: [bus_id]
    key: [case_id, interval_start, bus_id]
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      bus_id: {type: integer, about: The bus; its id is its pnode id}
      bus_name: {type: text, about: The bus's name}
      sub_zone: {type: code, about: "The Reserve Sub-zone that it is in, if any"}

  - name: case_branches
    about: The lines and transformers of a pricing case.
    identified_by: [branch_id, from_bus, to_bus, reactance_pu]
    required: [branch_id, from_bus, to_bus, reactance_pu]
    key: [case_id, interval_start, branch_id]
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      branch_id: {type: text, about: The branch}
      from_bus: {type: integer, about: One end}
      to_bus: {type: integer, about: The other end}
      reactance_pu: {type: float, about: "Reactance on a 100 MVA base, times any tap ratio"}
      limit_mw: {type: float, about: Its base-case limit in either direction; blank where it is not monitored}
      in_service: {type: boolean, about: Whether it is in service; blank is true}
      phase_shift_degrees: {type: float, about: Its phase shift}
      resistance_pu: {type: float, about: "Resistance on a 100 MVA base, for losses"}
      estimated_flow_mw:
        type: float
        about: "The State Estimator's flow from from_bus to to_bus, around which losses are taken"

  - name: case_constraints
    about: The monitored constraints of a pricing case, beyond or in place of plain branch limits.
    identified_by: [monitored_branch, limit_mw]
    required: [monitored_branch, limit_mw]
    key: [case_id, interval_start, monitored_branch, outaged_branches]
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      monitored_branch:
        type: text
        about: "The branch whose flow is limited, or the terms of a sum between semicolons, such as A;-B;0.5*C"
      limit_mw: {type: float, about: "The limit to which it is controlled, in either direction unless it is one-way"}
      one_way: {type: boolean, about: Whether the limit holds only from each from_bus to its to_bus}
      outaged_branches:
        type: text
        about: "The branches lost in the contingency, between semicolons; blank for the base case"
      monitored_facility: {type: text, about: Its name in the marginal value feed; blank for the branch id}
      contingency_facility: {type: text, about: "The contingency's name there; blank for outaged_branches, or ACTUAL"}
      penalty_factor: {type: float, about: A changed or agreed penalty factor in $/MWh; blank for the one in effect}
      market_to_market: {type: boolean, about: Whether it is under market-to-market coordination}
      relaxed: {type: boolean, about: Whether Constraint Relaxation Logic applies to it}

  - name: case_loads
    about: The loads of a pricing case. Rows for one bus add up.
    identified_by: [bus_id, load_mw]
    required: [bus_id, load_mw]
    key: [case_id, interval_start, bus_id]
    keep_repeats: true
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      bus_id: {type: integer, about: The bus; its id is its pnode id}
      load_mw: {type: float, about: Load before any reduction; negative for a fixed injection}

  - name: case_loss_factors
    about: The marginal loss factors of a pricing case.
    identified_by: [bus_id, loss_factor]
    required: [bus_id, loss_factor]
    key: [case_id, interval_start, bus_id]
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      bus_id: {type: integer, about: The bus; its id is its pnode id}
      loss_factor: {type: float, about: MW of further losses for 1 MW injected at the bus}

  - name: case_units
    about: The generators and demand response of a pricing case, as committed.
    identified_by: [unit_id, bus_id, max_mw]
    required: [unit_id, bus_id, max_mw]
    key: [case_id, interval_start, unit_id]
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      unit_id: {type: text, about: The unit}
      bus_id: {type: integer, about: The bus; its id is its pnode id}
      max_mw: {type: float, about: Economic maximum}
      min_mw: {type: float, about: Economic minimum; blank is 0}
      online: {type: boolean, about: Whether it is committed; blank is true}
      demand_response: {type: boolean, about: Whether it reduces the load at its bus}
      fast_start: {type: boolean, about: Whether it is an Eligible Fast-Start Resource}
      start_cost: {type: float, about: "Dollars for a start, while they are being spread over its minimum run"}
      no_load_cost: {type: float, about: Dollars an hour for being online}
      min_run_hours: {type: float, about: Its minimum run time}

  - name: case_offers
    about: The energy offers of a pricing case, a row for each step.
    identified_by: [unit_id, up_to_mw, offer_price]
    required: [unit_id, up_to_mw, offer_price]
    key: [case_id, interval_start, unit_id, up_to_mw]
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      unit_id: {type: text, about: The unit}
      up_to_mw: {type: float, about: The output at which the step ends}
      offer_price: {type: float, about: Its price in $/MWh}
      end_price: {type: float, about: "The price at its end, if it slopes"}

  - name: case_prd_curves
    about: The price-responsive demand of a pricing case, a row for each step.
    identified_by: [bus_id, reduction_mw, reduction_price]
    required: [bus_id, reduction_mw, reduction_price]
    key: [case_id, interval_start, bus_id, reduction_price]
    keep_repeats: true
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      bus_id: {type: integer, about: The bus; its id is its pnode id}
      reduction_mw: {type: float, about: The load that this step drops}
      reduction_price: {type: float, about: The price in $/MWh at which it does}

  - name: case_reserve_offers
    about: The reserve offers of a pricing case.
    identified_by: [unit_id, reserve_product, reserve_mw]
    required: [unit_id, reserve_product, reserve_mw]
    key: [case_id, interval_start, unit_id, reserve_product]
    keep_repeats: true
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      unit_id: {type: text, about: The unit}
      reserve_product: {type: code, about: The product, values: [SYNCHRONIZED, NON_SYNCHRONIZED, SECONDARY]}
      reserve_mw: {type: float, about: The most that it can give}
      reserve_price: {type: float, about: Its price in $/MWh; blank is 0}

  - name: case_reserve_needs
    about: The reserve requirements of a pricing case, or the steps of their demand curves.
    identified_by: [reserve_zone, reserve_service, requirement_mw]
    required: [reserve_zone, reserve_service, requirement_mw]
    key: [case_id, interval_start, reserve_zone, reserve_service, requirement_mw]
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      reserve_zone: {type: code, about: PJM_RTO or a sub-zone, synonyms: {RTO: PJM_RTO}}
      reserve_service: {type: code, about: The requirement, values: [SR, PR, 30MIN]}
      requirement_mw: {type: float, about: "The requirement, or the MW at which the step ends"}
      penalty_factor: {type: float, about: The step's price in $/MWh; blank for the rulebook's curve}
      emergency_action: {type: boolean, about: Whether a Voltage Reduction or Manual Load Dump Action is in effect}

  - name: case_interface_ties
    about: The Tie Lines of an Interface Pricing Point in a pricing case, with the node assigned to each.
    identified_by: [interface_pnode_id, injection_bus, tie_branch, bus_id]
    required: [interface_pnode_id, injection_bus, tie_branch, bus_id]
    key: [case_id, interval_start, interface_pnode_id, tie_branch, bus_id]
    columns:
      case_id: {type: text, about: The case; blank for every case}
      interval_start: {type: time, about: The interval; blank for every interval, aliases: [datetime_beginning]}
      interface_pnode_id: {type: integer, about: The Interface Pricing Point}
      injection_bus: {type: integer, about: The bus at which the test injection is made}
      tie_branch: {type: text, about: The Tie Line}
      bus_id: {type: integer, about: The node}
      external_bus: {type: integer, about: The Tie Line's end outside PJM; blank where that is the node}
