Feature: One price for every interval

  Background:
    Given five-minute prices

  @price.interval-grid
  Scenario Outline: Intervals start on their feed's grid
    Given these lmps:
      | feed   | interval_start | pnode_id |
      | <feed> | <time>         | 1        |
      | <feed> | <time>         | 2        |
    When the audit runs
    Then the outcome of price.interval-grid is <outcome>

    Examples:
      | feed           | time                | outcome   |
      | RT_UNVERIFIED  | 2024-06-03 10:55    | pass      |
      | RT_FIVE_MINUTE | 2024-06-03 10:05:01 | violation |
      | RT_HOURLY      | 2024-06-03 10:00    | pass      |
      | DA_HOURLY      | 2024-06-03 10:00    | pass      |
      | DA_HOURLY      | 2024-06-03 10:05    | violation |

  @price.every-interval
  Scenario: A gap is one review, however many nodes and intervals it spans
    Given these lmps:
      | interval_start   | pnode_id |
      | 2024-06-03 10:00 | 1        |
      | 2024-06-03 10:00 | 2        |
      | 2024-06-03 10:20 | 1        |
      | 2024-06-03 10:20 | 2        |
    When the audit runs
    Then price.every-interval finds:
      | outcome | occurred_at      | actual   | message |
      | review  | 2024-06-03 10:05 | 3 absent | 2 nodes |

  @price.every-interval
  Scenario Outline: Neither a clock change nor a stamp a second off is a gap
    Given these lmps:
      | feed      | interval_start |
      | RT_HOURLY | <first>        |
      | RT_HOURLY | <second>       |
    When the audit runs
    Then the outcome of price.every-interval is <outcome>

    Examples:
      | first                | second               | outcome |
      | 2024-03-10 01:00     | 2024-03-10 03:00     | pass    |
      | 2024-11-03 01:00 EDT | 2024-11-03 01:00 EST | pass    |
      | 2024-11-03 01:00 EDT | 2024-11-03 02:00 EST | review  |
      | 2024-06-03 10:00     | 2024-06-03 11:00:01  | pass    |

  @price.every-interval
  Scenario: Within one file a gap of any length is a gap
    Given these lmps:
      | feed      | interval_start   |
      | RT_HOURLY | 2022-06-03 10:00 |
      | RT_HOURLY | 2024-06-03 10:00 |
    When the audit runs
    Then the outcome of price.every-interval is review

  @price.one-posting
  Scenario Outline: Two current rows must agree
    Given these lmps:
      | total_lmp | version_nbr | row_is_current |
      | 30        | 1           | <first>        |
      | <total>   | <version>   | true           |
    When the audit runs
    Then the outcome of price.one-posting is <outcome>

    Examples:
      | total  | version | first | outcome   |
      | 30.005 | 1       | true  | pass      |
      | 31     | 2       | true  | review    |
      | 31     | 2       | false | pass      |

  @price.hourly-mean
  Scenario Outline: Eleven prices of 30 and one of 42 average 31
    Given node 1 has eleven five-minute prices of 30 from 2024-06-03 10:00
    And these lmps:
      | feed      | interval_start   | total_lmp | energy_price | congestion_price | loss_price |
      |           | 2024-06-03 10:55 | 42        | 42           |                  |            |
      | RT_HOURLY | 2024-06-03 10:00 | <total>   | <energy>     | <congestion>     | <loss>     |
    When the audit runs
    Then the outcome of price.hourly-mean is <outcome>

    Examples:
      | total | energy  | congestion | loss | outcome   |
      | 31.00 | missing | 0          | 0    | pass      |
      | 31.011 | 31.00  | 0          | 0    | violation |
      | 31.02 | 31.00   | 0          | 0    | violation |
      | 30.98 | 31.00   | 0          | 0    | violation |
      | 31.00 | 30.98   | 0          | 0    | violation |
      | 31.00 | 31.00   | 0.02       | 0    | violation |
      | 31.00 | 31.00   | 0          | 0.02 | violation |

  @price.hourly-mean
  Scenario: Congestion of 12 and a loss of 6 in one interval are 1 and 0.50 over the hour
    Given node 1 has eleven five-minute prices of 30 from 2024-06-03 10:00
    And these lmps:
      | feed      | interval_start   | total_lmp | congestion_price | loss_price |
      |           | 2024-06-03 10:55 | 48        | 12               | 6          |
      | RT_HOURLY | 2024-06-03 10:00 | 31.50     | 1                | 0.50       |
    When the audit runs
    Then it passes price.hourly-mean

  @price.hourly-mean
  Scenario: An hour with a five-minute price absent is not judged
    Given node 1 has eleven five-minute prices of 30 from 2024-06-03 10:00
    And these lmps:
      | feed      | interval_start   | total_lmp |
      | RT_HOURLY | 2024-06-03 10:00 | 31        |
    When the audit runs
    Then price.hourly-mean does not apply

  @price.hourly-mean
  Scenario: With only one of the two feeds the rule is not run
    Given node 1 has eleven five-minute prices of 30 from 2024-06-03 10:00
    When the audit runs
    Then price.hourly-mean is not run
