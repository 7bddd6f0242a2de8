version: 1
survivors:
  - because: Steps and buckets are only compared, and firm service is last, so a higher number leaves the order as it is.
    changes:
      - "curtailment_step: at FIRM, NPC, 8 -> 9"
      - "curtailment_step: at FIRM, WPC, 8 -> 9"
      - "curtailment_bucket: at FIRM, any, 7 -> 8"
  - because: Ranks are only compared, and these are last already.
    changes:
      - "curtailment_period_rank: at FULL_PERIOD, 1 -> 2"
