version: 1
survivors:
  - because: The steps between pairs are measured only for CTS bids. The rule names the type for its reader.
    changes: ["cts-bid.pairs-increase: in when, drop bid_type = 'CTS'"]
  - because: A tag that stands holds its ramp reservation unless an earlier one does, so there is always a holder.
    changes: ["tag.ramp-reservation-used-once: in require, drop ramp_holder IS NULL"]
  - because: A reservation that is not found has no status or times, so it meets no other part of the test.
    changes: ["day-ahead-bid.reservation-confirmed: in lapse, drop r['found']"]
