version: 1
survivors:
  - because: With no case on target in time, one on target was approved too late to share the fallback's approval time.
    changes: ["repricing.dispatch-case: in right_target, target_time < interval_end -> target_time <= interval_end"]
  - because: Its boundary needs four million prices. The scenarios set a small value, and test the boundary there.
    changes: ["fit_most_prices: 4000000 -> 4000001"]
