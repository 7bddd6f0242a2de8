version: 1
survivors:
  - because: Long-term requests are decided by study, and are ranked against no others.
    changes: ["granting_priority: at LONG_FIRM/NETWORK_LONG_FIRM, 1 -> 2"]
  - because: Only the order counts, and redirects stay last.
    changes: ["granting_priority: at REDIRECT, 5 -> 6"]
  - because: Only the order counts, and NPC stays behind WPC.
    changes: ["congestion_priority: at NPC, 2 -> 3"]
