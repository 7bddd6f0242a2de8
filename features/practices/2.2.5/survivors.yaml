version: 1
survivors:
  - because: A curtailment of exactly the least length passes, so it is never up for review.
    changes:
      - "ramp.shortest-curtailment: in review_if, minutes > shortest_ramp_curtailment -> minutes >= shortest_ramp_curtailment"
