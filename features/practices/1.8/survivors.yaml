version: 1
survivors:
  - because: Any step back of less than a second finds the block in which a request stops.
    changes: ["block.calendar: in closes, 1 -> 2 in to_microseconds(1)"]
