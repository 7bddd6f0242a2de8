version: 1
survivors:
  - because: A line equal to what is due passes, so it never comes to review.
    changes: ["congestion_by_hour: in when, billed > due -> billed >= due"]
