Feature: Congestion comes from constraints

  Background:
    Given five-minute prices
    And real-time constraints
    And these marginal values:
      | interval_start   | monitored_facility | shadow_price |
      | 2024-06-03 10:00 | ALDER-BIRCH        | -100         |
      | 2024-06-03 10:00 | CEDAR-DOGWOOD      | -20          |
      | 2024-06-03 10:55 | none               | 0            |

  @price.congestion-bound
  Scenario Outline: Marginal values of 100 and 20 allow 120 either way, and 10 over the hour
    Given these lmps:
      | feed   | interval_start | congestion_price |
      | <feed> | <time>         | <congestion>     |
    When the audit runs
    Then the outcome of price.congestion-bound is <outcome>

    Examples:
      | feed           | time             | congestion | outcome        |
      | RT_FIVE_MINUTE | 2024-06-03 10:00 | 120.015    | pass           |
      | RT_FIVE_MINUTE | 2024-06-03 10:00 | 120.016    | violation      |
      | RT_FIVE_MINUTE | 2024-06-03 10:00 | -121       | violation      |
      | RT_UNVERIFIED  | 2024-06-03 10:00 | 121        | review         |
      | RT_HOURLY      | 2024-06-03 10:00 | 10         | pass           |
      | RT_HOURLY      | 2024-06-03 10:00 | 10.02      | violation      |
      | RT_FIVE_MINUTE | 2024-06-03 10:05 | 121        | not applicable |
      | DA_HOURLY      | 2024-06-03 10:00 | 121        | not applicable |

  @price.congestion-bound
  Scenario: One constraint of 100 bounds congestion too
    Given these marginal values:
      | interval_start   |
      | 2024-06-03 10:30 |
    And these lmps:
      | interval_start   | congestion_price |
      | 2024-06-03 10:30 | 101              |
    When the audit runs
    Then it violates price.congestion-bound

  @price.congestion-bound
  Scenario: An hour that the file covers only in part is not judged
    Given these marginal values:
      | interval_start   |
      | 2024-06-03 11:00 |
    And these lmps:
      | feed      | interval_start   | congestion_price |
      | RT_HOURLY | 2024-06-03 11:00 | 50               |
    When the audit runs
    Then price.congestion-bound does not apply

  @price.congestion-needs-constraint
  Scenario Outline: No constraint, no congestion, where the file covers the interval
    Given these lmps:
      | feed   | interval_start | congestion_price |
      | <feed> | <time>         | <congestion>     |
    When the audit runs
    Then the outcome of price.congestion-needs-constraint is <outcome>

    Examples:
      | feed          | time             | congestion | outcome        |
      |               | 2024-06-03 10:05 | 0.005      | pass           |
      |               | 2024-06-03 10:05 | 0.01       | violation      |
      |               | 2024-06-03 10:55 | -0.01      | violation      |
      | RT_UNVERIFIED | 2024-06-03 10:05 | 0.01       | review         |
      |               | 2024-06-03 10:00 | 5          | not applicable |
      |               | 2024-06-03 09:55 | 5          | not applicable |
      |               | 2024-06-03 11:00 | 5          | not applicable |

  @price.congestion-needs-constraint
  Scenario: A day with no row at all may be absent from the download
    Given these marginal values:
      | interval_start   |
      | 2024-06-05 10:00 |
    And these lmps:
      | interval_start   | congestion_price |
      | 2024-06-04 10:00 | 5                |
    When the audit runs
    Then price.congestion-needs-constraint does not apply

  @price.congestion-bound @price.congestion-needs-constraint
  Scenario: A constraint may be among the rows that could not be read
    Given the marginal values could be read only in part
    And these lmps:
      | interval_start   | congestion_price |
      | 2024-06-03 10:00 | 121              |
      | 2024-06-03 10:05 | 1                |
    When the audit runs
    Then it needs review under price.congestion-bound
    And the message says "the marginal value file could not be read in full"
    And it needs review under price.congestion-needs-constraint
    And the message says "the marginal value file could not be read in full"
