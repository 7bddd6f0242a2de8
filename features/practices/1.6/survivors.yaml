version: 1
survivors:
  - because: "The release rules look up SPOT_IN alone."
    changes:
      - "service_timing: at AUTOMATIC_RELEASE, BEFORE, FIRM/NETWORK_DESIGNATED, null -> start of month, 17 months before"
      - "service_timing: at AUTOMATIC_RELEASE, BEFORE, NON_FIRM/NETWORK_NON_DESIGNATED, null -> 00:00, 60 days before"
      - "service_timing: at AUTOMATIC_RELEASE, BEFORE, SECONDARY, null -> 00:00, 60 days before"
      - "service_timing: at AUTOMATIC_RELEASE, SAME, FIRM/NETWORK_DESIGNATED, null -> start of month, 17 months before"
      - "service_timing: at AUTOMATIC_RELEASE, SAME, NON_FIRM/NETWORK_NON_DESIGNATED, null -> 00:00, 60 days before"
      - "service_timing: at AUTOMATIC_RELEASE, SAME, SECONDARY, null -> 00:00, 60 days before"
      - "service_timing: at MANUAL_RELEASE, BEFORE, FIRM/NETWORK_DESIGNATED, null -> start of month, 17 months before"
      - "service_timing: at MANUAL_RELEASE, BEFORE, NON_FIRM/NETWORK_NON_DESIGNATED, null -> 00:00, 60 days before"
      - "service_timing: at MANUAL_RELEASE, BEFORE, SECONDARY, null -> 00:00, 60 days before"
      - "service_timing: at MANUAL_RELEASE, SAME, FIRM/NETWORK_DESIGNATED, null -> start of month, 17 months before"
      - "service_timing: at MANUAL_RELEASE, SAME, NON_FIRM/NETWORK_NON_DESIGNATED, null -> 00:00, 60 days before"
      - "service_timing: at MANUAL_RELEASE, SAME, SECONDARY, null -> 00:00, 60 days before"
  - because: "The provider's response time, also four hours, caps it."
    changes:
      - "service_timing: at REBID_RESPONSE, WEEKLY, NON_FIRM/NETWORK_NON_DESIGNATED, 4 hours after -> 5 hours after"
      - "service_timing: at REBID_RESPONSE, DAILY, FIRM/NETWORK_DESIGNATED, 4 hours after -> 5 hours after"
  - because: "The window opens at the earliest request time, and the table gives none for these."
    changes:
      - "service_timing: at SIMULTANEOUS, YEARLY, NON_FIRM/NETWORK_NON_DESIGNATED, null -> 00:00, 60 days before"
      - "service_timing: at SIMULTANEOUS, YEARLY, SPOT_IN, null -> 09:00, 1 day before"
      - "service_timing: at SIMULTANEOUS, YEARLY, SECONDARY, null -> 00:00, 60 days before"
      - "service_timing: at SIMULTANEOUS, MONTHLY, SPOT_IN, null -> 09:00, 1 day before"
      - "service_timing: at SIMULTANEOUS, WEEKLY, SPOT_IN, null -> 09:00, 1 day before"
      - "service_timing: at SIMULTANEOUS, DAILY, SPOT_IN, null -> 09:00, 1 day before"
      - "service_timing: at SIMULTANEOUS, HOURLY, FIRM/NETWORK_DESIGNATED, null -> start of month, 17 months before"
