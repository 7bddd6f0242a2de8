version: 1
survivors:
  - because: A rebate equal to what is due passes, so it never comes to review.
    changes: ["billing.rebate-has-ground: in review_if, billed < due -> billed <= due"]
