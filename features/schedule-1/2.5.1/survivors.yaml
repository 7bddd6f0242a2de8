version: 1
survivors:
  - because: No reserve penalty factor lies between 0 and 1.
    changes:
      - "shortage.starts: in when, 0 -> 1 in floor > 0"
      - "shortage.alerts-change-no-price: in when, 0 -> 1 in own_factor > 0"
      - "shortage.ends: in when, 0 -> 1 in own_factor > 0"
