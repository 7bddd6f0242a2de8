Feature: PJM approves a valid tag

  @tag.valid-approved
  Scenario: Only a denial that no validation explains is a review
    Given tags as ExSchedule validates them
    And reservations as ExSchedule validates them
    And these requests:
      | assignment_ref |
      | 1              |
      | 2              |
      | 3              |
    And these tags:
      | tag_id    | status | assignment_ref | submitted_at     | transmission_mw | denied_by | denied_for_cap |
      | VALID     | DENIED |                |                  |                 |           |                |
      | BY-PJM    | DENIED |                |                  |                 | PJM       |                |
      | BY-MISO   | DENIED |                |                  |                 | MISO      |                |
      | LATE      | DENIED |                | 2024-08-06 09:41 |                 |           |                |
      | TOO-LARGE | DENIED |                |                  | 50.01           |           |                |
      | TOO-SMALL | DENIED |                |                  | 49              |           |                |
      | CAPPED    | DENIED |                |                  |                 |           | true           |
      | STACKED   | DENIED | 1              |                  |                 |           |                |
      | STACKED   | DENIED | 3              |                  |                 |           |                |
      | FIRST     |        | 2              | 2024-08-05 08:59 |                 |           |                |
      | NO-ROOM   | DENIED | 2              |                  |                 |           |                |
      | ELSEWHERE | DENIED | 9              |                  |                 |           |                |
    When the audit runs
    Then tag.valid-approved finds:
      | subject | outcome |
      | VALID   | review  |
      | BY-PJM  | review  |

  @tag.valid-approved
  Scenario: A misplaced token explains a denial, and a ramp reservation that no other tag holds does not
    Given tags as ExSchedule validates them
    And reservations as ExSchedule validates them
    And these requests:
      | assignment_ref |
      | 1              |
    And these tags:
      | tag_id    | status |
      | VALID     | DENIED |
      | MISPLACED | DENIED |
    And these tag tokens:
      | tag_id    | token   | token_value | line_type |
      | VALID     | RAMPRES | R1          | TP        |
      | MISPLACED | RAMPRES | R2          | LCA       |
    When the audit runs
    Then tag.valid-approved finds:
      | subject | outcome |
      | VALID   | review  |
