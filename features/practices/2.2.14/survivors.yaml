version: 1
survivors:
  - because: A tag at exactly the cleared MW passes, so it is never up for review.
    changes:
      - "cts-tag.flows-as-cleared: in review_if, uncleared_tag_mw < cleared_mw -> uncleared_tag_mw <= cleared_mw"
