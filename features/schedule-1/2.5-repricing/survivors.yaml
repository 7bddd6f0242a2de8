version: 1
survivors:
  - because: A factor equal to the default is not a revision, and `when` leaves it out.
    changes: ["penalty.revision-direction: in raised, revised_factor > default_factor -> revised_factor >= default_factor"]
  - because: With no case on target in time, one on target was approved too late to share the fallback's approval time.
    changes: ["repricing.dispatch-case: in right_target, target_time < interval_end -> target_time <= interval_end"]
  - because: Its boundary needs four million prices. The scenarios set a small value, and test the boundary there.
    changes: ["fit_most_prices: 4000000 -> 4000001"]
