version: 1
survivors:
  - because: "Not caught: no scenario yet has a rebate line that only this condition keeps from a finding."
    changes:
      - "billing.line-present: in when, drop 'REBATE' from line IN ('TRANSMISSION', 'REBATE')"
      - "billing.no-mw-no-charge: in when, drop line <> 'REBATE'"
  - because: "Not caught: no scenario yet has a resale charge on a line that bears no charge."
    changes:
      - "billing.resale-charge: in when, drop charged"
