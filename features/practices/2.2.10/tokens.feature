Feature: PJM's tokens stand on PJM's TP line

  @tag.ramp-token-on-pjm-line @dynamic.exception-token-on-pjm-line
  Scenario: A token on another provider's line is that provider's, unless it is plainly meant for PJM
    Given tags as ExSchedule validates them
    And ramp reservations as ExSchedule validates them
    And these ramp reservations:
      | ramp_id |
      | R1      |
    And these tags:
      | tag_id  | tag_type   | status |
      | RIGHT   | DYNAMIC    |        |
      | ON-LCA  |            |        |
      | ASTRAY  | DYNAMIC    |        |
      | TIE     | PSEUDO_TIE |        |
      | FOREIGN |            |        |
      | DENIED  |            | DENIED |
    And these tag tokens:
      | tag_id  | token     | token_value | line_type | provider |
      | RIGHT   | RAMPRES   | R2          | TP        | PJM      |
      | RIGHT   | EXCEPTION | X1          | TP        |          |
      | RIGHT   | EXCEPTION | M1          | TP        | MISO     |
      | RIGHT   | ZONE      | Z1          | LCA       | PJM      |
      | ON-LCA  | RAMPRES   | R3          | LCA       | PJM      |
      | ON-LCA  | EXCEPTION | X2          | LCA       | PJM      |
      | ASTRAY  | RAMPRES   | R1          | TP        | MISO     |
      | ASTRAY  | EXCEPTION | X3          | TP        | MISO     |
      | TIE     | EXCEPTION | X4          | TP        | MISO     |
      | FOREIGN | RAMPRES   | M2          | TP        | MISO     |
      | FOREIGN | EXCEPTION | M3          | TP        | MISO     |
      | DENIED  | RAMPRES   | R4          | LCA       | PJM      |
      | DENIED  | EXCEPTION | X5          | LCA       | PJM      |
    When the audit runs
    Then tag.ramp-token-on-pjm-line finds:
      | subject | outcome   |
      | ON-LCA  | violation |
      | ASTRAY  | violation |
    And dynamic.exception-token-on-pjm-line finds:
      | subject | outcome   |
      | ON-LCA  | violation |
      | ASTRAY  | review    |
      | TIE     | review    |
