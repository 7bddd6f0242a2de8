version: 1
survivors:
  - because: A long-term request is always longer than short-term service.
    changes:
      - "arguable_preemption_right: at SHORT_FIRM, ACCEPTED/CONFIRMED, LONG_FIRM, ALWAYS -> LONGER"
      - "arguable_preemption_right: at MONTHLY_FIRM, ACCEPTED/CONFIRMED, NETWORK_LONG_FIRM, ALWAYS -> LONGER"
  - because: Only the order of the tests counts, and it stays the same.
    changes: ["defender_ranking: at PRIORITY, 4 -> 5", "defender_ranking: at CONGESTION, 1 -> 2"]
