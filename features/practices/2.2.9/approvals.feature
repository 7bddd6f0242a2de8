Feature: The FRP acknowledges what others submit

  @tag.frp-acknowledges
  Scenario: A tag by another entity waits for its FRP
    Given tags as ExSchedule validates them
    And these entity codes:
      | entity_code | customer_code |
      | ACME02      | ACME          |
    And these tags:
      | tag_id         | submitted_by | frp_approved_at  | approved_at      | status  |
      | OWN            | ACME         |                  |                  |         |
      | OWN-OTHER-CODE | ACME02       |                  |                  |         |
      | NO-AUTHOR      |              |                  |                  |         |
      | ACKNOWLEDGED   | AGENT        | 2024-08-05 09:10 | 2024-08-05 09:10 |         |
      | AFTER-APPROVAL | AGENT        | 2024-08-05 09:11 | 2024-08-05 09:10 |         |
      | BY-START       | AGENT        | 2024-08-06 10:00 |                  |         |
      | AFTER-START    | AGENT        | 2024-08-06 10:01 |                  |         |
      | NEVER          | AGENT        |                  |                  |         |
      | WAITING        | AGENT        |                  |                  | PENDING |
    When the audit runs
    Then tag.frp-acknowledges finds:
      | subject        | outcome   |
      | AFTER-APPROVAL | violation |
      | AFTER-START    | violation |
      | NEVER          | violation |
