Feature: A curtailment is fitted to what its tag had scheduled

  Scenario: It takes no more MW or hours than the tag had, from the reservation that carried them
    Given ordinary requests
    And these requests:
      | assignment_ref | start_time       | stop_time        | ts_period   |
      | 1              | 2024-06-10       | 2024-06-11       | FULL_PERIOD |
      | 2              | 2024-06-10 12:00 | 2024-06-10 16:00 | FULL_PERIOD |
      | 3              | 2024-06-10       | 2024-06-11       | ON_PEAK     |
    And these tags:
      | tag_id   | assignment_ref | start_time       | stop_time        | energy_mw | transmission_mw | status    |
      | SMALL    | 1              | 2024-06-10 15:00 | 2024-06-10 16:00 | 40        |                 |           |
      | TWICE    | 1              | 2024-06-10 15:00 | 2024-06-10 16:00 | 50        |                 |           |
      | SLID     | 2              | 2024-06-10 13:00 | 2024-06-10 17:00 | 100       |                 |           |
      | EARLY    | 3              | 2024-06-10 06:45 | 2024-06-10 22:45 | 100       |                 |           |
      | GONE     | 1              | 2024-06-10 15:00 | 2024-06-10 16:00 | 10        |                 | CANCELLED |
      | EXTENDED | 1              | 2024-06-10 11:00 | 2024-06-10 12:00 | 10        |                 |           |
      | EXTENDED | 2              | 2024-06-10 12:00 | 2024-06-10 13:00 | 20        |                 |           |
      | STACKED  | 1              | 2024-06-10 12:00 | 2024-06-10 13:00 | 40        | 30              |           |
      | STACKED  | 2              | 2024-06-10 12:00 | 2024-06-10 13:00 | 40        | 10              |           |
    And these curtailments:
      | tag_id   | start_time       | stop_time        | curtailed_mw | curtailed_by | issued_at        | event_id |
      | SMALL    | 2024-06-10 12:00 | 2024-06-10 18:00 | 100          | PJM          |                  |          |
      | TWICE    | 2024-06-10 15:00 | 2024-06-10 16:00 | 30           | PJM          | 2024-06-10 14:10 | A        |
      | TWICE    | 2024-06-10 15:30 | 2024-06-10 16:00 | 30           | MISO         | 2024-06-10 15:10 | B        |
      | SLID     | 2024-06-10 16:00 | 2024-06-10 17:00 | 100          | PJM          |                  |          |
      | EARLY    | 2024-06-10 06:45 | 2024-06-10 07:00 | 100          | PJM          |                  |          |
      | GONE     | 2024-06-10 15:00 | 2024-06-10 16:00 | 10           | PJM          |                  |          |
      | EXTENDED | 2024-06-10 11:00 | 2024-06-10 13:00 | 15           | PJM          |                  |          |
      | STACKED  | 2024-06-10 12:00 | 2024-06-10 13:00 | 20           | PJM          |                  |          |
    When the audit runs
    Then the fact fitted_curtailment holds:
      | tag_id   | assignment_ref | start_time       | stop_time        | reserved_start   | mw  | curtailed_by | contested |
      | SMALL    | 1              | 2024-06-10 15:00 | 2024-06-10 16:00 | 2024-06-10 15:00 | 40  | PJM          | false     |
      | TWICE    | 1              | 2024-06-10 15:00 | 2024-06-10 15:30 | 2024-06-10 15:00 | 30  | PJM          | false     |
      | TWICE    | 1              | 2024-06-10 15:30 | 2024-06-10 16:00 | 2024-06-10 15:30 | 30  | PJM          | true      |
      | TWICE    | 1              | 2024-06-10 15:30 | 2024-06-10 16:00 | 2024-06-10 15:30 | 20  | MISO         | true      |
      | SLID     | 2              | 2024-06-10 16:00 | 2024-06-10 17:00 | 2024-06-10 15:00 | 100 | PJM          | false     |
      | EARLY    | 3              | 2024-06-10 06:45 | 2024-06-10 07:00 | 2024-06-10 07:00 | 100 | PJM          | false     |
      | EXTENDED | 1              | 2024-06-10 11:00 | 2024-06-10 12:00 | 2024-06-10 11:00 | 10  | PJM          | false     |
      | EXTENDED | 2              | 2024-06-10 12:00 | 2024-06-10 13:00 | 2024-06-10 12:00 | 15  | PJM          | false     |
      | STACKED  | 1              | 2024-06-10 12:00 | 2024-06-10 13:00 | 2024-06-10 12:00 | 15  | PJM          | false     |
      | STACKED  | 2              | 2024-06-10 12:00 | 2024-06-10 13:00 | 2024-06-10 12:00 | 5   | PJM          | false     |
