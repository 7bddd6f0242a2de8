Feature: A curtailment beside its tag

  @curtailment.within-schedule
  Scenario: A cut of more MW or hours than the tag had is a review
    Given tags of 100 MW flow from TVA to PJM during a curtailment for CONSTRAINT
    And these tags:
      | tag_id  | stop_time        |
      | WHOLE   |                  |
      | LARGER  |                  |
      | OUTLAST | 2024-09-11 11:45 |
      | NOTHING | 2024-09-11 11:00 |
      | SLIGHT  | 2024-09-11 11:00 |
      | SECONDS |                  |
    And tag WHOLE is cut by 100 MW
    And tag LARGER is cut by 100.01 MW
    And tag OUTLAST is cut by 50 MW
    And tag NOTHING is cut by 0 MW
    And tag SLIGHT is cut by 1 MW
    And tag ELSEWHERE is cut by 50 MW
    And these curtailments:
      | tag_id  | curtailed_mw | stop_time           |
      | SECONDS | 50           | 2024-09-11 11:59:20 |
    When the audit runs
    Then curtailment.within-schedule finds:
      | subject | outcome | expected              |
      | LARGER  | review  | 100 MW and 60 minutes |
      | OUTLAST | review  | 100 MW and 45 minutes |
      | SLIGHT  | review  | 0 MW and 0 minutes    |
