version: 1
survivors:
  - because: A long-term request is always longer than short-term service.
    changes:
      - "arguable_preemption_right: at SHORT_FIRM, ACCEPTED/CONFIRMED, LONG_FIRM, ALWAYS -> LONGER"
      - "arguable_preemption_right: at MONTHLY_FIRM, ACCEPTED/CONFIRMED, NETWORK_LONG_FIRM, ALWAYS -> LONGER"
  - because: Only the order of the tests counts, and it stays the same.
    changes: ["defender_ranking: at PRIORITY, 4 -> 5", "defender_ranking: at CONGESTION, 1 -> 2"]
  - because: A long-term request is always longer than non-firm service, which is not sold for a year.
    changes:
      - "preemption_right: at SPOT_IN, ACCEPTED, LONG_FIRM, NOT_SHORTER -> ALWAYS"
      - "preemption_right: at SPOT_IN, CONFIRMED, LONG_FIRM, LONGER -> ALWAYS"
      - "preemption_right: at NON_FIRM, ACCEPTED, LONG_FIRM, NOT_SHORTER -> ALWAYS"
      - "preemption_right: at NON_FIRM, CONFIRMED, LONG_FIRM, LONGER -> ALWAYS"
      - "preemption_right: at REDIRECT, ACCEPTED, LONG_FIRM, NOT_SHORTER -> ALWAYS"
      - "preemption_right: at REDIRECT, CONFIRMED, LONG_FIRM, LONGER -> ALWAYS"
  - because: A reduction is a review on other grounds.
    changes: ["preemption.taken-by-cut-off: in review_if, drop ended"]
