version: 1
survivors:
  - because: A real-time factor of 2,000 that fails is a review on other grounds.
    changes: ["penalty.default-or-posted: in review_if, drop market = 'DA'"]
