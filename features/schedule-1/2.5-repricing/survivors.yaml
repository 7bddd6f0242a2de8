version: 1
survivors:
  - because: With no case on target in time, one on target was approved too late to share the fallback's approval time.
    changes: ["repricing.dispatch-case: in right_target, target_time < interval_end -> target_time <= interval_end"]
