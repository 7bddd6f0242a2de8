# A small network to be priced afresh, and the dispatch cases from which PJM priced an interval.
version: 2

records:
  - kind: case_unit
    table: case_units
    ordinary: {offer_price: missing, reserve_mw: missing}
    rows:
      - {table: case_offers, cells: {unit_id: = unit_id, up_to_mw: = max_mw, offer_price: = offer_price}}
      - {table: case_reserve_offers, when: = reserve_mw, cells: {unit_id: = unit_id, reserve_product: SYNCHRONIZED, reserve_mw: = reserve_mw}}
    clauses:
      - say: "(can|may) hold {reserve_mw:mw} of synchronized reserve"
        example: it can hold 60 MW of synchronized reserve

  - {kind: case_load, table: case_loads}
  - {kind: case_loss_factor, table: case_loss_factors, ordinary: {percentage: missing, loss_factor: = percentage / 100}}
  - {kind: case_reserve_need, table: case_reserve_needs, ordinary: {reserve_zone: PJM_RTO}}

  - kind: case_line
    table: case_branches
    ordinary: {reactance_pu: 0.1, most_mw: missing}
    rows:
      - {table: case_constraints, when: = most_mw, cells: {monitored_branch: = branch_id, limit_mw: = most_mw}}

  - {kind: dispatch_case, table: dispatch_cases}
  - {kind: pricing_run, table: pricing_runs, ordinary: {start_time: missing, grain: missing, interval_start: = start_time}}

sentences:
  - say: "generator {unit_id:name} at bus {bus_id:id} offers {max_mw:mw} at {offer_price:price}"
    new: case_unit
    example: generator CHEAP at bus 1 offers 500 MW at $20
  - say: "the load at bus {bus_id:id} is {load_mw:mw}"
    new: case_load
    example: the load at bus 2 is 150 MW
  - say: "line {branch_id:name} (joins|connects) bus {from_bus:id} (to|and) bus {to_bus:id} [with a limit of {most_mw:mw}]"
    new: case_line
    example: line ALDER joins bus 1 to bus 2, with a limit of 100 MW
  - say: "bus {bus_id:id} has a loss factor of ({percentage:percent}|{loss_factor:number})"
    new: case_loss_factor
    example: bus 1 has a loss factor of 4%
  - say: "the system needs {requirement_mw:mw} of {reserve_service:reserve_service} reserve [at a penalty factor of {penalty_factor:price}]"
    new: case_reserve_need
    example: the system needs 60 MW of synchronized reserve, at a penalty factor of $850
  - say: "dispatch case {dispatch_case_id:id} (for|targets) {target_time:time} [and] is approved {approved_at:time}"
    new: dispatch_case
    example: dispatch case A for 14:05 on June 20, 2024 was approved at 13:55
    means: SCED
  - say: "the interval (starting|beginning|from) {start_time:time} is priced from [dispatch] case {reference_case_id:id}"
    new: pricing_run
    example: the interval starting at 14:00 on June 20, 2024 was priced from case A
