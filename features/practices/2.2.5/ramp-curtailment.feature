Feature: Curtailment to correct a ramp violation

  Background:
    Given tags of 100 MW flow from TVA to PJM during a curtailment for RAMP

  @ramp.curtailment-order @ramp.cause-curtailed-first @curtailment.order
  Scenario Outline: Contributing tags go last in first, whatever their priority, after those of whoever caused it
    Given these tags:
      | tag_id | priority | frp   | start_time       | submitted_at     |
      | FIRST  | 2-NH     | ALDER | 2024-09-11 11:00 | 2024-09-11 08:00 |
      | LAST   | 7-F      | BIRCH | 2024-09-11 11:00 | 2024-09-11 09:00 |
      | STEADY | 1-NS     | CEDAR |                  | 2024-09-11 09:30 |
    And tag <cut> is cut by 50 MW
    And its ramp_caused_by is <cause>
    When the audit runs
    Then the outcome of ramp.curtailment-order is <order>
    And the outcome of ramp.cause-curtailed-first is <first>
    And curtailment.order does not apply

    Examples:
      | cut   | cause   | order          | first          |
      | LAST  | missing | pass           | not applicable |
      | FIRST | missing | review         | not applicable |
      | FIRST | ALDER   | pass           | pass           |
      | LAST  | ALDER   | not applicable | review         |

  @ramp.curtailment-order
  Scenario: Other tags go by priority, and then last in first
    Given these requests:
      | assignment_ref | ts_subclass |
      | 1              | SPOT_IN     |
    And these tags:
      | tag_id | priority | submitted_at     | assignment_ref |
      | T1     | 1-NS     | 2024-09-11 07:01 |                |
      | T2     | 2-NH     | 2024-09-11 07:02 |                |
      | T3     | 3-ND     | 2024-09-11 07:03 |                |
      | T4     | 4-NW     | 2024-09-11 07:04 |                |
      | T5     | 5-NM     | 2024-09-11 07:05 |                |
      | T6     | 6-NN     | 2024-09-11 07:07 |                |
      | T7     |          | 2024-09-11 07:06 | 1              |
      | T8     | 7-F      | 2024-09-11 07:08 |                |
    And these curtailments:
      | tag_id | curtailed_mw |
      | T1     | 99           |
      | T2     | 99           |
      | T3     | 99           |
      | T4     | 99           |
      | T5     | 99           |
      | T6     | 99           |
      | T7     | 99           |
      | T8     | 99           |
    When the audit runs
    Then ramp.curtailment-order finds:
      | subject | outcome | actual |
      | T2      | review  | 1 MW   |
      | T3      | review  | 2 MW   |
      | T4      | review  | 3 MW   |
      | T5      | review  | 4 MW   |
      | T6      | review  | 5 MW   |
      | T7      | review  | 6 MW   |
      | T8      | review  | 7 MW   |

  @ramp.shortest-curtailment
  Scenario: A quarter hour is the least, and more needs a reason
    Given these tags:
      | tag_id |
      | A      |
      | B      |
      | C      |
    And these curtailments:
      | tag_id | curtailed_mw | stop_time        |
      | A      | 10           | 2024-09-11 11:14 |
      | B      | 10           | 2024-09-11 11:15 |
      | C      | 10           | 2024-09-11 11:16 |
    When the audit runs
    Then ramp.shortest-curtailment finds:
      | subject | outcome   |
      | A       | violation |
      | C       | review    |
