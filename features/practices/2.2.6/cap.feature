Feature: The interchange cap

  Background:
    Given all requests have:
      | status    | start_time | stop_time  | ts_class | service_increment |
      | CONFIRMED | 2024-09-11 | 2024-09-12 | NON_FIRM | HOURLY            |
    And these requests:
      | assignment_ref | ts_subclass | service_increment | ts_class |
      | SPOT           | SPOT_IN     |                   |          |
      | HOUR           | WPC         |                   |          |
      | DAY            | WPC         | DAILY             |          |
      | FIRM           |             |                   | FIRM     |
    And all tags have:
      | start_time       | stop_time        | point_of_receipt | point_of_delivery | submitted_at     |
      | 2024-09-11 17:00 | 2024-09-11 18:00 | TVA              | PJM               | 2024-09-11 14:00 |

  @cap.net-interchange
  Scenario: Room under the cap goes to whoever comes first
    Given these interchange caps:
      | start_time       | stop_time        | cap_mw | issued_at        |
      | 2024-09-11 17:00 | 2024-09-11 19:00 | 500    | 2024-09-11 15:00 |
    And these tags:
      | tag_id | energy_mw | assignment_ref | submitted_at     | point_of_receipt | point_of_delivery | tag_type     |
      | BEFORE | 600       | SPOT           |                  |                  |                   |              |
      | OUT    | 200       | HOUR           | 2024-09-11 15:05 | PJM              | TVA               |              |
      | FITS   | 100       | SPOT           | 2024-09-11 15:10 |                  |                   |              |
      | OVER1  | 1         | SPOT           | 2024-09-11 15:20 |                  |                   |              |
      | OVER2  | 1         | HOUR           | 2024-09-11 15:30 |                  |                   |              |
      | DAILY  | 50        | DAY            | 2024-09-11 15:40 |                  |                   |              |
      | FIRM   | 50        | FIRM           | 2024-09-11 15:40 |                  |                   |              |
      | PRICED | 50        | HOUR           | 2024-09-11 15:50 |                  |                   | DISPATCHABLE |
    When the audit runs
    Then cap.net-interchange finds:
      | subject | outcome | actual |
      | OVER1   | review  | 501 MW |
      | OVER2   | review  | 502 MW |

  @cap.only-hourly-service
  Scenario: Other service is not denied for the cap
    Given these tags:
      | tag_id | energy_mw | assignment_ref | status | denied_for_cap | priority |
      | A      | 10        | SPOT           | DENIED | Y              |          |
      | B      | 10        | HOUR           | DENIED | Y              |          |
      | C      | 10        | DAY            | DENIED | Y              |          |
      | D      | 10        | UNKNOWN        | DENIED | Y              | 7-F      |
      | E      | 10        | FIRM           | DENIED | N              |          |
    When the audit runs
    Then cap.only-hourly-service finds:
      | subject | outcome   |
      | C       | violation |
      | D       | violation |
