Feature: Default and changed penalty factors

  Background:
    Given real-time constraints

  @penalty.default-or-posted
  Scenario Outline: With nothing posted, the factor is the default
    Given there are no default factor overrides
    And there are no short term factor overrides
    And these marginal values:
      | market   | market_to_market | penalty_factor |
      | <market> | <coordinated>    | <factor>       |
    When the audit runs
    Then the outcome of penalty.default-or-posted is <outcome>

    Examples:
      | market | coordinated | factor  | outcome        |
      | RT     | false       | 2001    | violation      |
      | RT     | true        | 2000    | review         |
      | RT     | missing     | 2000    | pass           |
      | RT     | missing     | 1000    | pass           |
      | RT     | missing     | 2001    | violation      |
      | RT     | missing     | missing | undetermined   |
      | DA     | true        | 1000    | violation      |
      | DA     | false       | 2000    | review         |
      | DA     | false       | missing | not applicable |

  @penalty.default-or-posted
  Scenario: With one override feed absent, a changed factor may have been posted
    Given there are no default factor overrides
    And these marginal values:
      | penalty_factor |
      | 3500           |
    When the audit runs
    Then it needs review under penalty.default-or-posted
    And the message says "without both override feeds"

  @penalty.default-or-posted
  Scenario Outline: A posted change covers its own constraint, factor and period
    Given these default factor overrides:
      | constraint_name | contingency | penalty_factor | effective_day | terminate_day |
      | Alder   Birch   | ACTUAL      | 3000           | 2024-06-01    | 2024-06-02    |
    And these short term factor overrides:
      | constraint_name | penalty_factor | effective_at     | terminate_at     |
      | ALDER BIRCH     | 3500           | 2024-06-03 10:00 | 2024-06-03 11:00 |
    And these marginal values:
      | monitored_facility | contingency_facility | interval_start | penalty_factor |
      | <facility>         | <contingency>        | <time>         | <factor>       |
    When the audit runs
    Then the outcome of penalty.default-or-posted is <outcome>

    Examples:
      | facility    | contingency | time             | factor | outcome   |
      | ALDER BIRCH | ACTUAL      | 2024-06-01 00:00 | 3000   | pass      |
      | ALDER BIRCH | ACTUAL      | 2024-06-02 23:55 | 3000   | pass      |
      | ALDER BIRCH | ACTUAL      | 2024-06-03 00:00 | 3000   | violation |
      | ALDER BIRCH | LOSS OF ELM | 2024-06-01 00:00 | 3000   | violation |
      | ALDER BIRCH | LOSS OF ELM | 2024-06-03 10:00 | 3500   | pass      |
      | ALDER BIRCH | ACTUAL      | 2024-06-03 09:55 | 3500   | violation |
      | ALDER BIRCH | ACTUAL      | 2024-06-03 11:00 | 3500   | violation |
      | CEDAR       | ACTUAL      | 2024-06-03 10:00 | 3500   | violation |

  @penalty.default-or-posted
  Scenario Outline: An agreement sets the factor of a market-to-market constraint only
    Given there are no default factor overrides
    And there are no short term factor overrides
    And these factor agreements:
      | constraint_name | agreed_factor |
      | ALDER-BIRCH     | 1500          |
    And these marginal values:
      | market_to_market | penalty_factor |
      | <coordinated>    | <factor>       |
    When the audit runs
    Then the outcome of penalty.default-or-posted is <outcome>

    Examples:
      | coordinated | factor | outcome   |
      | true        | 1500   | pass      |
      | missing     | 1500   | pass      |
      | true        | 1600   | violation |
      | false       | 1500   | violation |

  @penalty.flowgate-factor @penalty.default-or-posted
  Scenario Outline: A flowgate whose factor moves gets one review a day
    Given these marginal values:
      | monitored_facility | interval_start   | penalty_factor |
      | Elm l/o Fir 345    | 2024-06-03 10:00 | <first>        |
      | Elm l/o Fir 345    | 2024-06-03 10:05 | <second>       |
    When the audit runs
    Then the outcome of penalty.flowgate-factor is <outcome>
    And penalty.default-or-posted does not apply

    Examples:
      | first | second  | outcome      |
      | 1000  | 2000    | pass         |
      | 57.3  | 112.8   | review       |
      | 1000  | 112.8   | review       |
      | 1000  | missing | undetermined |

  @penalty.default-or-posted
  Scenario: A flowgate that is known not to be market-to-market is judged like any constraint
    Given these marginal values:
      | monitored_facility | market_to_market |
      | Elm l/o Fir 345    | false            |
    When the audit runs
    Then it passes penalty.default-or-posted

  @penalty.change-posted-promptly
  Scenario Outline: A change is posted by the day after it takes effect
    Given these default factor overrides:
      | constraint_name | penalty_factor | effective_day | posted_day |
      | ALDER-BIRCH     | 3000           | 2024-06-03    | <posted>   |
    When the audit runs
    Then the outcome of penalty.change-posted-promptly is <outcome>

    Examples:
      | posted     | outcome |
      | 2024-05-30 | pass    |
      | 2024-06-04 | pass    |
      | 2024-06-05 | review  |
