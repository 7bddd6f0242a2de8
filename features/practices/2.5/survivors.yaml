version: 1
survivors:
  - because: The text gives a daily checkout no end and a merchant checkout no start, so no rule reads these two cells.
    changes:
      - "checkout_window: at DAILY, closes, null -> 0 minutes before"
      - "checkout_window: at MERCHANT, opens, null -> 30 minutes before"
