Feature: What SPOT_IN may be

  Background:
    Given ordinary requests
    And all requests are SPOT_IN

  @spot-in.hourly-only
  Scenario: It is not offered by the day, week or month
    Given these requests:
      | assignment_ref | service_increment | status  | ts_subclass        |
      | hourly         | HOURLY            |         |                    |
      | daily          | DAILY             | QUEUED  |                    |
      | weekly         | WEEKLY            |         |                    |
      | monthly        | MONTHLY           |         |                    |
      | invalid        | DAILY             | INVALID |                    |
      | network        | DAILY             |         | NON-DESIGNATED-WPC |
    When the audit runs
    Then spot-in.hourly-only finds:
      | subject | outcome   |
      | daily   | violation |
      | weekly  | violation |
      | monthly | violation |

  @spot-in.designates-no-resource
  Scenario: It designates no resource
    Given these requests:
      | assignment_ref | linked_resources | status  | ts_subclass        |
      | plain          |                  |         |                    |
      | designates     | ALDER 1          |         |                    |
      | invalid        | ALDER 1          | INVALID |                    |
      | network        | ALDER 1          |         | NON-DESIGNATED-WPC |
    When the audit runs
    Then spot-in.designates-no-resource finds:
      | subject    | outcome   |
      | designates | violation |

  @spot-in.at-the-interface
  Scenario: Its source and sink are at the border
    Given these requests:
      | assignment_ref | source | sink        | status  | ts_subclass        |
      | interface      | NYIS   | NYIS        |         |                    |
      | into-pjm       | NYIS   | PJM         |         |                    |
      | to-a-hub       | NYIS   | WESTERN HUB |         |                    |
      | from-a-zone    | PECO   | PJM         |         |                    |
      | two-names      | TVA    | SOUTH       |         |                    |
      | invalid        | NYIS   | WESTERN HUB | INVALID |                    |
      | network        | NYIS   | PECO        |         | NON-DESIGNATED-WPC |
    When the audit runs
    Then spot-in.at-the-interface finds:
      | subject     | outcome   |
      | to-a-hub    | violation |
      | from-a-zone | violation |
      | two-names   | review    |
