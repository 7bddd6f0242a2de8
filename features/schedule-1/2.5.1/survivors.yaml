version: 1
survivors:
  - because: No reserve penalty factor lies between 0 and 1.
    changes:
      - "shortage.starts: in when, 0 -> 1 in floor > 0"
      - "shortage.energy-factors: in when, 0 -> 1 in floor > 0"
      - "shortage.alerts-change-no-price: in when, 0 -> 1 in own_factor > 0"
      - "shortage.ends: in when, 0 -> 1 in own_factor > 0"
  - because: "A concern only pairs an action with its warning, and no action has these."
    changes:
      - "emergency_procedure: at MAXIMUM_GENERATION_EMERGENCY_ALERT/MAXIMUM_GENERATION_EMERGENCY/LOAD_MANAGEMENT_ALERT, concern, GENERATION -> PRIMARY_RESERVE"
      - "emergency_procedure: at PRIMARY_RESERVE_ALERT, concern, PRIMARY_RESERVE -> GENERATION"
      - "emergency_procedure: at VOLTAGE_REDUCTION_ALERT, concern, VOLTAGE_REDUCTION -> GENERATION"
      - "emergency_procedure: at PRIMARY_RESERVE_WARNING, concern, PRIMARY_RESERVE -> GENERATION"
  - because: "The worst shortfall takes in the service's own, so the two differ only where its own is missing."
    changes:
      - "shortage.alerts-change-no-price: in when, drop shortfall_mw <= reserve_mw_rounding"
      - "shortage.ends: in when, drop shortfall_mw <= reserve_mw_rounding"
  - because: A capped price equal to the clearing price passes, so it never comes to review.
    changes: ["shortage.capped-price: in review_if, mcp_capped > mcp -> mcp_capped >= mcp"]
