version: 1
survivors:
  - because: At exactly 250 MW the two bands are the same, since 10% of it is 25 MWh.
    changes:
      - "dynamic.tag-updated: in allowed_mwh, tagged_mwh > large_dynamic_transfer -> tagged_mwh >= large_dynamic_transfer"
