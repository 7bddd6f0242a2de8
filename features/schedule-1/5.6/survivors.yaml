version: 1
survivors:
  - because: A real-time factor of 2,000 that fails is a review on other grounds.
    changes: ["penalty.default-or-posted: in review_if, drop market = 'DA'"]
  - because: A factor equal to the default is not a revision, and `when` leaves it out.
    changes: ["penalty.revision-direction: in raised, revised_factor > default_factor -> revised_factor >= default_factor"]
  - because: A factor equal to the one in effect passes already.
    changes: ["penalty.posted-factor-applied: in require, penalty_factor < effective_factor -> penalty_factor <= effective_factor"]
