Feature: A guess at a file's feed accuses nobody

  Background:
    Given five-minute prices
    And real-time constraints

  @price.one-energy-price
  Scenario: Rows of the autumn night that only their order placed may be of the other hour
    Given these lmps:
      | feed      | interval_start       | pnode_id | total_lmp | energy_price | could_be   |
      | RT_HOURLY | 2024-11-03 01:00 EDT | 1        | 30        | 30           | OTHER_HOUR |
      | RT_HOURLY | 2024-11-03 01:00 EDT | 2        | 30        | 30           | OTHER_HOUR |
      | RT_HOURLY | 2024-11-03 01:00 EDT | 3        | 20        | 20           | OTHER_HOUR |
    When the audit runs
    Then the outcome of price.one-energy-price is review

  @price.one-posting
  Scenario: A second price for every node on the hour may be the hourly one
    Given these lmps:
      | interval_start   | pnode_id | total_lmp | version_nbr |
      | 2024-06-03 10:00 | 1        | 30        |             |
      | 2024-06-03 10:00 | 1        | 35        |             |
      | 2024-06-03 10:00 | 2        | 30        |             |
      | 2024-06-03 10:00 | 2        | 35        |             |
      | 2024-06-03 10:05 | 3        | 30        | 1           |
      | 2024-06-03 10:05 | 3        | 35        | 1           |
    When the audit runs
    Then price.one-posting finds:
      | outcome   | subject |
      | review    | 1       |
      | review    | 2       |
      | violation | 3       |

  @price.interval-grid
  Scenario: A run of five-minute stamps in a file that was read as hourly may be five-minute prices
    Given these lmps:
      | feed      | interval_start   | could_be       |
      | RT_HOURLY | 2024-06-03 10:00 | RT_FIVE_MINUTE |
      | RT_HOURLY | 2024-06-03 10:05 | RT_FIVE_MINUTE |
      | RT_HOURLY | 2024-06-03 10:07 | RT_FIVE_MINUTE |
      | RT_HOURLY | 2024-06-03 11:30 | RT_FIVE_MINUTE |
      | DA_HOURLY | 2024-06-03 12:00 |                |
      | DA_HOURLY | 2024-06-03 12:05 |                |
    When the audit runs
    Then price.interval-grid finds:
      | outcome   | occurred_at      |
      | review    | 2024-06-03 10:05 |
      | violation | 2024-06-03 10:07 |
      | violation | 2024-06-03 11:30 |
      | violation | 2024-06-03 12:05 |

  @price.hourly-mean
  Scenario Outline: An hourly price is accused only if it is wrong whichever feed it is of
    Given node 1 has eleven five-minute prices of 30 from 2024-06-03 10:00
    And these lmps:
      | feed      | interval_start   | total_lmp | could_be |
      |           | 2024-06-03 10:55 | 42        | <last>   |
      | RT_HOURLY | 2024-06-03 10:00 | <total>   | <hourly> |
    When the audit runs
    Then the outcome of price.hourly-mean is <outcome>

    Examples:
      | total | hourly         | last      | outcome   |
      | 30    | RT_FIVE_MINUTE |           | review    |
      | 33    | RT_FIVE_MINUTE |           | violation |
      | 33    | DA_HOURLY      |           | review    |
      | 33    |                | RT_HOURLY | review    |

  @price.congestion-bound
  Scenario: Constraints of 120 and 12 in two intervals allow 11 over the hour, and 120 in its first five minutes
    Given these marginal_values:
      | interval_start   | shadow_price |
      | 2024-06-03 10:00 | -120         |
      | 2024-06-03 10:55 | -12          |
    And these lmps:
      | feed      | interval_start   | pnode_id | congestion_price | could_be       |
      | RT_HOURLY | 2024-06-03 10:00 | 1        | 120.015          | RT_FIVE_MINUTE |
      | RT_HOURLY | 2024-06-03 10:00 | 2        | 120.016          | RT_FIVE_MINUTE |
      | RT_HOURLY | 2024-06-03 10:00 | 3        | 120              |                |
      | RT_HOURLY | 2024-06-03 10:00 | 4        | 500              | DA_HOURLY      |
      | RT_HOURLY | 2024-06-03 10:10 | 5        | 500              | RT_FIVE_MINUTE |
    When the audit runs
    Then price.congestion-bound finds:
      | outcome   | subject |
      | review    | 1       |
      | violation | 2       |
      | violation | 3       |
      | review    | 4       |
      | review    | 5       |

  @price.congestion-bound @price.congestion-needs-constraint
  Scenario: Marginal values that may be of the other market accuse no price of their day
    Given these marginal_values:
      | interval_start   | could_be |
      | 2024-06-03 10:00 | DA       |
      | 2024-06-03 11:00 | DA       |
    And these lmps:
      | interval_start   | congestion_price |
      | 2024-06-03 10:00 | 500              |
      | 2024-06-03 10:05 | 500              |
    When the audit runs
    Then the outcome of price.congestion-bound is review
    And the outcome of price.congestion-needs-constraint is review

  @price.congestion-needs-constraint
  Scenario: A price that may be day-ahead needs no real-time constraint
    Given these marginal_values:
      | interval_start   |
      | 2024-06-03 09:55 |
      | 2024-06-03 11:00 |
    And these lmps:
      | feed      | interval_start   | congestion_price | could_be  |
      | RT_HOURLY | 2024-06-03 10:00 | 5                | DA_HOURLY |
    When the audit runs
    Then the outcome of price.congestion-needs-constraint is review
