version: 1
survivors:
  - because: The steps between pairs are measured only for CTS bids. The rule names the type for its reader.
    changes: ["cts-bid.pairs-increase: in when, drop bid_type = 'CTS'"]
