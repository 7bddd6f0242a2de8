version: 1
parameters:
  - name: service_timing
    about: >-
      The table of timings. Request times count back from the start of service, and the others count on from the step
      before. Null stands for not offered or not applicable.
    type: span
    source: {document: practices, section: "1.6"}
    partial: Each timing has only the time periods that the source's table gives it.
    keys: [timing, time_period, product]
    across: [[FIRM, NETWORK_DESIGNATED], [NON_FIRM, NETWORK_NON_DESIGNATED], SPOT_IN, SECONDARY]
    rows:
      #                              Short-term firm,                    Non-firm,                        SPOT_IN                Secondary
      #                              Network External Designated         Network External Non-Designated
      - [EARLIEST_REQUEST, MONTHLY,  "start of month, 17 months before", "00:00, 60 days before",         null,                  "00:00, 60 days before"]
      - [EARLIEST_REQUEST, WEEKLY,   "00:00, 14 days before",            "00:00, 14 days before",         null,                  "00:00, 14 days before"]
      - [EARLIEST_REQUEST, DAILY,    "00:00, 7 days before",             "00:00, 3 business days before", null,                  "00:00, 3 business days before"]
      - [EARLIEST_REQUEST, HOURLY,   null,                               "08:00, 1 day before",           "09:00, 1 day before", "08:00, 1 day before"]

      - [LATEST_REQUEST, MONTHLY,    "00:00, 14 days before",            "00:00, 2 business days before", null,                  "00:00, 2 business days before"]
      - [LATEST_REQUEST, WEEKLY,     "00:00, 7 days before",             "00:00, 30 hours before",        null,                  "00:00, 30 hours before"]
      - [LATEST_REQUEST, DAILY,      "14:00, 1 business day before",     "14:00, 1 day before",           null,                  "14:00, 1 day before"]
      - [LATEST_REQUEST, HOURLY,     null,                               0 minutes before,                0 minutes before,      0 minutes before]

      - [PROVIDER_RESPONSE, MONTHLY, 7 business days after,              12 hours after,                  null,                  12 hours after]
      - [PROVIDER_RESPONSE, WEEKLY,  2 business days after,              4 hours after,                   null,                  4 hours after]
      - [PROVIDER_RESPONSE, DAILY,   4 business hours after,             30 minutes after,                null,                  30 minutes after]
      - [PROVIDER_RESPONSE, HOURLY,  null,                               15 minutes after,                null,                  15 minutes after]

      # Firm service is also bound by firm_confirmation_cutoff, and hourly service by short_notice_timing.
      - [CONFIRMATION, MONTHLY,      15 days after,                      24 hours after,                  null,                  24 hours after]
      - [CONFIRMATION, WEEKLY,       15 days after,                      24 hours after,                  null,                  24 hours after]
      - [CONFIRMATION, DAILY,        15 days after,                      2 hours after,                   null,                  2 hours after]
      - [CONFIRMATION, HOURLY,       null,                               30 minutes after,                30 minutes after,      30 minutes after]

      - [SIMULTANEOUS, YEARLY,       30 minutes after,                   null,                            null,                  null]
      - [SIMULTANEOUS, MONTHLY,      30 minutes after,                   5 minutes after,                 null,                  null]
      - [SIMULTANEOUS, WEEKLY,       30 minutes after,                   5 minutes after,                 null,                  null]
      - [SIMULTANEOUS, DAILY,        30 minutes after,                   5 minutes after,                 null,                  null]
      - [SIMULTANEOUS, HOURLY,       null,                               5 minutes after,                 5 minutes after,       null]

      # By whether the service was reserved before its day or on it: see day_before_release_ends.
      - [AUTOMATIC_RELEASE, BEFORE,  null,                               null,                            2 hours after,         null]
      - [AUTOMATIC_RELEASE, SAME,    null,                               null,                            30 minutes after,      null]
      - [MANUAL_RELEASE, BEFORE,     null,                               null,                            2 hours after,         null]
      - [MANUAL_RELEASE, SAME,       null,                               null,                            30 minutes after,      null]

      # Resales only. Two cells are also bound by short_notice_timing.
      - [REBID_RESPONSE, YEARLY,     4 hours after,                      null,                            null,                  null]
      - [REBID_RESPONSE, MONTHLY,    4 hours after,                      4 hours after,                   null,                  null]
      - [REBID_RESPONSE, WEEKLY,     4 hours after,                      4 hours after,                   null,                  null]
      - [REBID_RESPONSE, DAILY,      4 hours after,                      10 minutes after,                null,                  null]
      - [REBID_RESPONSE, HOURLY,     null,                               10 minutes after,                null,                  null]

  - name: short_notice_timing
    about: The footnotes that cut a time short for a request queued close to the start of its service.
    type: span
    source: {document: practices, section: "1.6"}
    partial: The other cells of the table have no such footnote.
    keys: [timing, time_period, product]
    columns: [notice, time_allowed]
    rows:
      - [CONFIRMATION,   HOURLY, [NON_FIRM, NETWORK_NON_DESIGNATED, SPOT_IN, SECONDARY], 8 hours before,  5 minutes after]
      - [REBID_RESPONSE, DAILY,  FIRM,                                                   24 hours before, 30 minutes after]
      - [REBID_RESPONSE, HOURLY, NON_FIRM,                                               24 hours before, 5 minutes after]

  - name: firm_confirmation_cutoff
    about: The time, counted from the start of service, by which short-term firm service is confirmed in any case.
    type: span
    source: {document: practices, section: "1.6"}
    value: 12:00, 1 day before

  - name: day_before_release_ends
    about: After this time, counted from the start of service, SPOT_IN has the release deadline of same-day service.
    type: span
    source: {document: practices, section: "1.6"}
    value: 23:00, 1 day before
