@price.settled-as-posted
Feature: Settlement prices against posted prices

  Background:
    Given five-minute prices

  Scenario: However many prices differ, a node has one review for a month
    Given these lmps:
      | feed                      | interval_start   | pnode_id | total_lmp | congestion_price |
      | DA_HOURLY                 | 2024-06-03 10:00 | 1        | 30        | 0                |
      | DA_SETTLEMENT             | 2024-06-03 10:00 | 1        | 31        | 1                |
      | RT_HOURLY                 | 2024-06-30 23:00 | 1        | 30        | 0                |
      | RT_SETTLEMENT             | 2024-06-30 23:00 | 1        | 27        | -3               |
      | RT_FIVE_MINUTE            | 2024-07-01 00:00 | 1        | 30        | 0                |
      | RT_FIVE_MINUTE_SETTLEMENT | 2024-07-01 00:00 | 1        | 32        | 2                |
      | DA_HOURLY                 | 2024-06-03 10:00 | 2        | 30        | 0                |
      | DA_SETTLEMENT             | 2024-06-03 10:00 | 2        | 30        | 0                |
    When the audit runs
    Then price.settled-as-posted finds:
      | outcome | subject | occurred_at      | message       |
      | review  | 1       | 2024-06-30 23:00 | Of 2 compared |
      | review  | 1       | 2024-07-01 00:00 | Of 1 compared |
    And it passes price.one-posting

  Scenario Outline: Two roundings may part them by a cent
    Given these lmps:
      | feed          | interval_start   | total_lmp | loss_price |
      | DA_HOURLY     | 2024-06-03 10:00 | 30        | 0          |
      | DA_SETTLEMENT | 2024-06-03 10:00 | <total>   | <loss>     |
    When the audit runs
    Then the outcome of price.settled-as-posted is <outcome>

    Examples:
      | total  | loss | outcome |
      | 30.01  | 0    | pass    |
      | 30.011 | 0    | review  |
      | 30     | 0.02 | review  |

  Scenario: Settlement prices alone have nothing to be held against
    Given these lmps:
      | feed          | interval_start   |
      | DA_SETTLEMENT | 2024-06-03 10:00 |
    When the audit runs
    Then price.settled-as-posted is not run
    And it passes price.sum-of-components
