version: 1
survivors:
  - because: These cells of table 1.1.5 cannot arise, and the source leaves them empty.
    changes:
      - "grant_response: at ALL_OR_NOTHING, MINIMUM, null -> REMAINING_ATC"
      - "grant_response: at ANY_AMOUNT, NEITHER, null -> NOTHING"
