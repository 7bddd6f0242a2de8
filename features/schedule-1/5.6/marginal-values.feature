Feature: The penalty factor limits the marginal value

  Background:
    Given real-time constraints

  @penalty.caps-marginal-value
  Scenario Outline: In real time the factor may set the value, and no more
    Given these marginal values:
      | monitored_facility | shadow_price | penalty_factor | market   |
      | <facility>         | <shadow>     | <factor>       | <market> |
    When the audit runs
    Then the outcome of penalty.caps-marginal-value is <outcome>

    Examples:
      | facility        | shadow    | factor  | market | outcome        |
      | ALDER-BIRCH     | -2000.005 | 2000    | RT     | pass           |
      | ALDER-BIRCH     | 1000.01   | 1000    | RT     | violation      |
      | ALDER-BIRCH     | -50       | missing | RT     | undetermined   |
      | Elm l/o Fir 345 | -57.39    | 57.3    | RT     | pass           |
      | Elm l/o Fir 345 | -57.40    | 57.3    | RT     | violation      |
      | ALDER-BIRCH     | -2500     | 2000    | DA     | not applicable |

  @penalty.caps-marginal-value
  Scenario Outline: The start date is unconfirmed, which matters only close to it
    Given these marginal values:
      | interval_start | shadow_price |
      | <time>         | -2500        |
    When the audit runs
    Then the outcome of penalty.caps-marginal-value is <outcome>

    Examples:
      | time             | outcome        |
      | 2019-01-31 23:55 | outside period |
      | 2019-02-01 00:00 | review         |
      | 2019-04-03 00:00 | violation      |

  @penalty.day-ahead-feasibility-only @penalty.day-ahead-pricing-run
  Scenario Outline: Day-ahead, the factor of 30,000 may not set the value, and the pricing run is said to stop at 2,000
    Given these marginal values:
      | market   | interval_start | shadow_price | penalty_factor |
      | <market> | <time>         | <shadow>     | <factor>       |
    When the audit runs
    Then the outcome of penalty.day-ahead-feasibility-only is <feasibility>
    And the outcome of penalty.day-ahead-pricing-run is <pricing run>

    Examples:
      | market | time       | shadow    | factor  | feasibility    | pricing run    |
      | DA     | 2024-06-03 | -2000.005 | missing | pass           | pass           |
      | DA     | 2024-06-03 | -2000.01  | missing | pass           | review         |
      | DA     | 2021-09-01 | -2000.01  | missing | pass           | review         |
      | DA     | 2021-08-31 | -2000.01  | missing | pass           | outside period |
      | DA     | 2024-06-03 | -29999.99 | missing | pass           | review         |
      | DA     | 2024-06-03 | -30000    | missing | violation      | not applicable |
      | DA     | 2024-06-03 | -2000     | 2000    | review         | not applicable |
      | DA     | 2024-06-03 | -2001     | 2000    | violation      | not applicable |
      | RT     | 2024-06-03 | -30000    | missing | not applicable | not applicable |

  @penalty.day-ahead-feasibility-only @penalty.day-ahead-pricing-run
  Scenario: A posted change raises the day-ahead limits
    Given these marginal values:
      | market | interval_start | shadow_price | penalty_factor |
      | DA     | 2024-06-03     | -35000       | missing        |
    And these default factor overrides:
      | constraint_name | penalty_factor | effective_day |
      | ALDER-BIRCH     | 40000          | 2024-06-01    |
    When the audit runs
    Then it passes penalty.day-ahead-feasibility-only
    And it passes penalty.day-ahead-pricing-run

  @penalty.set-under-reduced-limit
  Scenario Outline: A factor that sets the price under a reduced limit is screened
    Given these marginal values:
      | monitored_facility | shadow_price | limit_control_percentage | market   |
      | <facility>         | <shadow>     | <limit>                  | <market> |
    When the audit runs
    Then the outcome of penalty.set-under-reduced-limit is <outcome>

    Examples:
      | facility        | shadow    | limit | market | outcome        |
      | ALDER-BIRCH     | -1999.995 | 99.9  | RT     | review         |
      | ALDER-BIRCH     | -1999.99  | 95    | RT     | not applicable |
      | ALDER-BIRCH     | -2100     | 95    | RT     | not applicable |
      | ALDER-BIRCH     | -2000     | 95    | DA     | not applicable |
      | Elm l/o Fir 345 | -2000     | 95    | RT     | not applicable |

  @penalty.set-under-reduced-limit
  Scenario: A constraint under a reduced limit gets one review a day
    Given these marginal values:
      | interval_start   | shadow_price | limit_control_percentage |
      | 2024-06-03 10:00 | -100         | 90                       |
      | 2024-06-03 10:05 | -2000        | 100                      |
      | 2024-06-03 10:10 | -2000        | 95                       |
      | 2024-06-03 23:55 | -2000        | 95                       |
      | 2024-06-04 00:00 | -2000        | 96                       |
    When the audit runs
    Then penalty.set-under-reduced-limit finds:
      | occurred_at      | outcome | message        |
      | 2024-06-03 10:10 | review  | in 3 intervals |
      | 2024-06-04 00:00 | review  | 96%            |
