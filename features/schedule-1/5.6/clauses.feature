Feature: Transmission constraint penalty factors

  @penalty.caps-marginal-value
  Scenario Outline: In real time the factor may set the marginal value, and no more
    Given a real-time constraint with a penalty factor of $2,000 on June 3, 2024 at 10:05
    And its shadow price is <shadow price>
    When the audit runs
    Then it <verdict> section 5.6.1

    Examples:
      | shadow price | verdict       |
      | $2,000       | complies with |
      | $2,000.01    | violates      |

  @penalty.day-ahead-feasibility-only
  Scenario: Day-ahead, the factor may not set the marginal value
    Given a day-ahead constraint with a shadow price of $30,000
    When the audit runs
    Then it violates penalty.day-ahead-feasibility-only

  @penalty.default-or-posted
  Scenario Outline: With nothing posted, the factor is the default
    Given a <kind> constraint with a penalty factor of <factor>
    When the audit runs
    Then it <verdict> penalty.default-or-posted

    Examples:
      | kind                       | factor  | verdict       |
      | real-time                  | $2,000  | complies with |
      | real-time                  | $1,000  | violates      |
      | real-time market-to-market | $1,000  | complies with |
      | day-ahead market-to-market | $30,000 | complies with |

  @penalty.sets-violated-constraint @penalty.relaxation-by-agreement @penalty.slack-has-no-value
  Scenario: A constraint that cannot be managed is priced at its factor, unless it is relaxed by agreement
    Given a real-time constraint ALDER with a flow of 510 MW against a limit of 500 MW
    And its shadow price is $1,500
    And a market-to-market constraint BIRCH with a flow of 510 MW against a limit of 500 MW
    And it was relaxed, with a shadow price of $400
    And PJM and MISO agreed to relax it
    And a real-time constraint CEDAR with a flow of 400 MW against a limit of 500 MW
    And its shadow price is $10
    When the audit runs
    Then constraint ALDER violates penalty.sets-violated-constraint
    And constraint BIRCH complies with penalty.relaxation-by-agreement
    And constraint CEDAR violates penalty.slack-has-no-value

  @penalty.posted-factor-applied @penalty.change-posted-promptly @penalty.revised-factor @penalty.revision-direction
  Scenario: A factor is raised by the formula, posted and applied
    Relief costs (230 - 30) / 0.05, which is $4,000 and above the default.

    Given a real-time constraint ALDER with a penalty factor of $4,000 on June 3, 2024 at 10:05
    And PJM revised the penalty factor to $4,000
    And the resource has an incremental cost of $230, a dfax of 0.05 and an energy price of $30
    And PJM posted a penalty factor of $4,000 for ALDER from June 3, 2024
    When the audit runs
    Then it complies with section 5.6.3
