version: 1
phrases:
  - say: a two-bus case with {load} MW of load and a line limit of {limit}
    about: >-
      Bus 1 has CHEAP, 500 MW at 20 $/MWh. Bus 2 has all the load, and DEAR, 100 MW at 50 $/MWh. The case is undated, and
      published values default to the real-time interval of 2024-06-20 14:05.
    defaults:
      lmps: {feed: RT_FIVE_MINUTE, interval_start: 2024-06-20 14:05, pnode_id: 2, congestion_price: 0, loss_price: 0}
      marginal_values: {market: RT, interval_start: 2024-06-20 14:05, monitored_facility: LINE, contingency_facility: ACTUAL}
      reserve_results: {market: RT, interval_start: 2024-06-20 14:05, locale: PJM_RTO, service: SR}
    add:
      case_branches: {branch_id: LINE, from_bus: 1, to_bus: 2, reactance_pu: 0.1}
      case_loads: {bus_id: 2, load_mw: "{load}"}
      case_offers:
        - {unit_id: CHEAP, up_to_mw: 500, offer_price: 20}
        - {unit_id: DEAR, up_to_mw: 100, offer_price: 50}
      case_units:
        - {unit_id: CHEAP, bus_id: 1, max_mw: 500}
        - {unit_id: DEAR, bus_id: 2, max_mw: 100}
      case_constraints: {monitored_branch: LINE, limit_mw: "{limit}"}
  - say: a fast-start unit whose full output costs 75 a MWh is online at its 80 MW minimum
    about: 40 for energy, and 1,000 an hour plus a start of 1,250 over half an hour, spread on 100 MW.
    add:
      case_offers: {unit_id: PEAKER, up_to_mw: 100, offer_price: 40}
      case_units: {unit_id: PEAKER, bus_id: 2, min_mw: 80, max_mw: 100, fast_start: "true", no_load_cost: 1000,
                   start_cost: 1250, min_run_hours: 0.5}
  - say: "{unit} offers the only synchronized reserve, and {mw} MW are required"
    add:
      case_reserve_offers: {unit_id: "{unit}", reserve_product: SYNCHRONIZED, reserve_mw: 500}
      case_reserve_needs: {reserve_zone: PJM_RTO, reserve_service: SR, requirement_mw: "{mw}"}
  - say: the published energy price is {price}
    add:
      lmps: {energy_price: "{price}", total_lmp: "{price}"}
  - say: the published shadow price is {price}
    add:
      marginal_values: {shadow_price: "{price}"}
      case_intervals: {interval_start: 2024-06-20 14:05, case_market: RT}
