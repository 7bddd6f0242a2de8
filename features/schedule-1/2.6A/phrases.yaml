version: 1
phrases:
  - say: interface 100 weighs node 1 at {first} and node 2 at {second}
    about: From 2024-07-01. Prices default to five-minute ones for 2024-07-16 17:05.
    defaults:
      agg_definitions: {agg_pnode_id: 100, effective_date: 2024-07-01}
      lmps: {feed: RT_FIVE_MINUTE, interval_start: 2024-07-16 17:05}
    add:
      agg_definitions: [{bus_pnode_id: 1, bus_pnode_factor: "{first}"}, {bus_pnode_id: 2, bus_pnode_factor: "{second}"}]
  - say: area EAST has {method} pricing
    about: Imports are priced at node 101 and exports at 102, which revert to 201 and 202. Rows default to 2024-07-16 17:05.
    defaults:
      lmps: {feed: RT_FIVE_MINUTE, interval_start: 2024-07-16 17:05}
      external_units: {market: RT, area: EAST, interval_start: 2024-07-16 17:05, output_mw: 100}
      external_trades: {market: RT, area: EAST, interval_start: 2024-07-16 17:00, sales_to_pjm_mw: 0,
                        purchases_from_pjm_mw: 0, other_purchases_mw: 0, other_sales_mw: 0, data_provided: 'true'}
    add:
      external_areas: {area: EAST, pricing_method: "{method}", import_pnode_id: 101, export_pnode_id: 102,
                       default_import_pnode_id: 201, default_export_pnode_id: 202}
  - say: its running generators are priced at 20 and 40, and the points to which it reverts at 25 and 35
    about: The cheaper one is priced under its cost, and the dearer one over it.
    add:
      external_units:
        - {unit_id: A, pnode_id: 1, marginal_cost: 30}
        - {unit_id: B, pnode_id: 2, marginal_cost: 30}
      lmps:
        - {pnode_id: 1, total_lmp: 20}
        - {pnode_id: 2, total_lmp: 40}
        - {pnode_id: 201, total_lmp: 25}
        - {pnode_id: 202, total_lmp: 35}
