version: 1
survivors:
  - because: >-
      A row that names no reservation has no reference to report. It could hide only an unknown reservation that is listed
      after it, and a scenario cannot set the order of that list.
    changes: ["tag.reservation-confirmed: in lapse, drop NOT r['ref'] IS NULL"]
