Feature: The validations of a ramp reservation

  Background:
    Given ramp reservations as ExSchedule validates them

  @ramp-reservation.stops-after-start @ramp-reservation.quarter-hour-changes @ramp-reservation.dispatchable-priced
  Scenario: The profile runs forwards, changes on quarter hours, and has prices if it is dispatchable
    Given these ramp reservations:
      | ramp_id   | start_time       | stop_time        | mw | ramp_type    | price | status |
      | GOOD      | 2024-08-06 10:15 | 2024-08-06 10:16 |    |              |       |        |
      | GOOD      | 2024-08-06 10:16 | 2024-08-06 10:45 |    |              |       |        |
      | EMPTY     | 2024-08-06 10:00 | 2024-08-06 10:00 |    |              |       |        |
      | BACKWARDS | 2024-08-06 10:05 | 2024-08-06 10:00 |    |              |       |        |
      | NO-STOP   |                  | missing          |    |              |       |        |
      | ODD       | 2024-08-06 10:10 |                  |    |              |       |        |
      | PRICED    |                  |                  |    | DISPATCHABLE | 0     |        |
      | UNPRICED  |                  | 2024-08-06 11:00 |    | DISPATCHABLE | 30    |        |
      | UNPRICED  | 2024-08-06 11:00 |                  |    | DISPATCHABLE |       |        |
      | DENIED    | 2024-08-06 10:05 | 2024-08-06 10:00 |    | DISPATCHABLE |       | DENIED |
    When the audit runs
    Then ramp-reservation.stops-after-start finds:
      | subject   | outcome      |
      | EMPTY     | violation    |
      | BACKWARDS | violation    |
      | NO-STOP   | undetermined |
    And ramp-reservation.quarter-hour-changes finds:
      | subject | outcome   |
      | ODD     | violation |
    And ramp-reservation.dispatchable-priced finds:
      | subject  | outcome   |
      | UNPRICED | violation |

  @ramp-reservation.path-valid
  Scenario: The path is valid from the start to the stop
    Given these posted paths:
      | point_of_receipt | point_of_delivery | valid_from       | valid_until      | posted_path      |
      | MISO             | PJM               | 2024-08-06 10:00 | 2024-08-06 11:00 | RFC/PJM/MISO-PJM |
      | MISO             | PJM               | 2024-08-06 11:00 | 2024-08-06 12:00 | RFC/PJM/MISO-PJM |
      | TVA              | PJM               | 2024-08-06 10:15 |                  | RFC/PJM/TVA-PJM  |
      | DUK              | PJM               |                  | 2024-08-06 11:45 | RFC/PJM/DUK-PJM  |
      | DUK              | PJM               | 2024-08-06 11:50 |                  | RFC/PJM/DUK-PJM  |
    And these ramp reservations:
      | ramp_id  | point_of_receipt | point_of_delivery | status |
      | VALID    | MISO             |                   |        |
      | NOT-YET  | TVA              |                   |        |
      | BROKEN   | DUK              |                   |        |
      | UNLISTED | NYIS             |                   |        |
      | NO-POR   | missing          |                   |        |
      | NO-POD   |                  | missing           |        |
      | DENIED   | TVA              |                   | DENIED |
    When the audit runs
    Then ramp-reservation.path-valid finds:
      | subject  | outcome   |
      | NOT-YET  | violation |
      | BROKEN   | violation |
      | UNLISTED | violation |
