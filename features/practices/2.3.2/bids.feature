Feature: The validations that day-ahead and CTS bids share

  @day-ahead-bid.stops-after-start @day-ahead-bid.quarter-hour-changes @cts-bid.stops-after-start
  @cts-bid.quarter-hour-changes
  Scenario Outline: The profile runs forwards and changes on quarter hours
    Given <type> bids as ExSchedule validates them
    And these bids:
      | bid_id     | start_time       | stop_time        | mw | status | bid_type |
      | GOOD       | 2024-08-06 10:15 | 2024-08-06 10:16 |    |        |          |
      | GOOD       | 2024-08-06 10:16 | 2024-08-06 10:45 |    |        |          |
      | EMPTY      | 2024-08-06 10:00 | 2024-08-06 10:00 |    |        |          |
      | BACKWARDS  | 2024-08-06 10:05 | 2024-08-06 10:00 |    |        |          |
      | ODD-START  | 2024-08-06 10:10 |                  |    |        |          |
      | ODD-STEP   |                  | 2024-08-06 10:20 | 10 |        |          |
      | ODD-STEP   | 2024-08-06 10:20 |                  | 20 |        |          |
      | DENIED     | 2024-08-06 10:05 | 2024-08-06 10:00 |    | DENIED |          |
      | OTHER-KIND | 2024-08-06 10:05 | 2024-08-06 10:00 |    |        | <other>  |
    When the audit runs
    Then <forwards> finds:
      | subject   | outcome   |
      | EMPTY     | violation |
      | BACKWARDS | violation |
    And <quarters> finds:
      | subject   | outcome   |
      | ODD-START | violation |
      | ODD-STEP  | violation |

    Examples:
      | type     | other    | forwards                        | quarters                           |
      | DA_FIXED | CTS      | day-ahead-bid.stops-after-start | day-ahead-bid.quarter-hour-changes |
      | CTS      | DA_FIXED | cts-bid.stops-after-start       | cts-bid.quarter-hour-changes       |

  @day-ahead-bid.path-valid @cts-bid.path-valid
  Scenario Outline: The path is valid from the start to the stop
    Given <type> bids as ExSchedule validates them
    And these posted paths:
      | point_of_receipt | point_of_delivery | valid_from       | valid_until      | posted_path      |
      | MISO             | PJM               | 2024-08-06 10:00 | 2024-08-06 12:00 | RFC/PJM/MISO-PJM |
      | MECS             | PJM               | 2024-08-06 10:15 |                  | RFC/PJM/MECS-PJM |
      | CIN              | PJM               |                  | 2024-08-06 11:45 | RFC/PJM/CIN-PJM  |
    And these bids:
      | bid_id     | point_of_receipt | point_of_delivery | status | bid_type |
      | VALID      | MISO             | PJM               |        |          |
      | NOT-YET    | MECS             | PJM               |        |          |
      | ENDED      | CIN              | PJM               |        |          |
      | UNLISTED   | WEC              | PJM               |        |          |
      | NO-POR     |                  | PJM               |        |          |
      | NO-POD     | MISO             |                   |        |          |
      | DENIED     | CIN              | PJM               | DENIED |          |
      | OTHER-KIND | CIN              | PJM               |        | <other>  |
    When the audit runs
    Then <rule> finds:
      | subject  | outcome   |
      | NOT-YET  | violation |
      | ENDED    | violation |
      | UNLISTED | violation |

    Examples:
      | type     | other    | rule                     |
      | DA_FIXED | CTS      | day-ahead-bid.path-valid |
      | CTS      | DA_FIXED | cts-bid.path-valid       |
