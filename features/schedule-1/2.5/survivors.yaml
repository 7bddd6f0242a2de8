version: 1
survivors:
  - because: A scenario cannot supply a file that was read only in part.
    changes:
      - "price.congestion-bound: drop the review_if NOT constraints_complete"
      - "price.congestion-needs-constraint: drop the review_if NOT constraints_complete"
  - because: It only moves a row that adds up from passed to not applicable, beside other nodes that pass.
    changes: ["price.sum-of-components: in when, drop NOT adds_up"]
