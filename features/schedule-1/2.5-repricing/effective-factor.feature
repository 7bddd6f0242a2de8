Feature: A case is priced under the factors in effect, and its constraints are those that are posted

  @repricing.marginal-value
  Scenario Outline: Once relief runs out, the posted factor sets the value
    Given a two-bus case with 250 MW of load and a line limit of 100
    And these default factor overrides:
      | constraint_name | penalty_factor | effective_day |
      | line            | 3000           | <from>        |
    And the published shadow price is <shadow>
    When the audit runs
    Then the outcome of repricing.marginal-value is <outcome>

    Examples:
      | from       | shadow | outcome   |
      | 2024-06-01 | -3000  | pass      |
      | 2024-06-01 | -2000  | violation |
      | 2024-06-21 | -2000  | pass      |

  @repricing.marginal-value
  Scenario: An agreed factor sets the value
    Given a two-bus case with 250 MW of load and a line limit of 100
    And these factor agreements:
      | constraint_name | agreed_factor |
      | LINE            | 1500          |
    And the published shadow price is -1500
    When the audit runs
    Then it passes repricing.marginal-value

  @repricing.congestion
  Scenario Outline: Without the override feeds, prices that another factor would give accuse nobody
    Given a two-bus case with 250 MW of load and a line limit of 100
    And the records are not vouched for
    And these lmps:
      | pnode_id | energy_price | congestion_price | total_lmp |
      | 1        | 3020         | <congestion>     | <total>   |
      | 2        | 3020         | 0                | 3020      |
    When the audit runs
    Then the outcome of repricing.congestion is <outcome>

    Examples:
      | congestion | total | outcome   |
      | -3000      | 20    | review    |
      | -2900      | 120   | violation |

  @repricing.same-constraints
  Scenario: Constraints are matched both ways
    Given a two-bus case with 150 MW of load and a line limit of 100
    And the published energy price is 50
    And these marginal values:
      | monitored_facility | contingency_facility | shadow_price |
      | LINE               | LOSS OF ELM          | -30          |
      | TRIFLE             |                      | -0.02        |
    When the audit runs
    Then repricing.same-constraints finds:
      | subject | outcome | actual           |
      | LINE    | review  | only posted      |
      | LINE    | review  | only in the case |

  @repricing.same-constraints
  Scenario: A constraint on both sides passes, whatever its value
    Given a two-bus case with 150 MW of load and a line limit of 100
    And the published shadow price is -45
    When the audit runs
    Then it passes repricing.same-constraints

  @repricing.same-constraints
  Scenario: A name is matched by its letters and numbers
    Given a two-bus case with 150 MW of load and a line limit of 100
    And the published energy price is 50
    And these marginal values:
      | monitored_facility | shadow_price |
      | Li-ne              | -30          |
    When the audit runs
    Then it passes repricing.same-constraints

  @repricing.same-constraints
  Scenario: Day-ahead marginal values say nothing of a real-time case
    Given a two-bus case with 150 MW of load and a line limit of 100
    And the published energy price is 50
    And these marginal values:
      | market | shadow_price |
      | DA     | -30          |
    When the audit runs
    Then it is not judged under repricing.same-constraints

  @repricing.marginal-value
  Scenario: A posting with PJM's open end stays in effect
    Given a two-bus case with 250 MW of load and a line limit of 100
    And these default factor overrides:
      | constraint_name | penalty_factor | effective_day | terminate_day |
      | LINE            | 3000           | 2024-06-01    | 9999-12-31    |
    And the published shadow price is -3000
    When the audit runs
    Then it passes repricing.marginal-value
