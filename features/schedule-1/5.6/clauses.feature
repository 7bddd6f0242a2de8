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
    Given a day-ahead constraint ALDER with a shadow price of $30,000
    And a day-ahead constraint BIRCH with a shadow price of $29,999.99
    When the audit runs
    Then constraint ALDER violates penalty.day-ahead-feasibility-only
    But constraint BIRCH complies with penalty.day-ahead-feasibility-only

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
    And a real-time constraint DOVER with a flow of 510 MW against a limit of 500 MW
    And its shadow price is $2,000
    And a real-time constraint ELGIN with a flow of 510 MW against a limit of 500 MW
    And it was relaxed, with a shadow price of $400
    And a real-time constraint FARGO with a flow of 400 MW against a limit of 500 MW
    And its shadow price is $0
    When the audit runs
    Then constraint ALDER violates penalty.sets-violated-constraint
    And constraint BIRCH complies with penalty.relaxation-by-agreement
    And constraint CEDAR violates penalty.slack-has-no-value
    And constraint DOVER complies with penalty.sets-violated-constraint
    And constraint ELGIN violates penalty.relaxation-by-agreement
    And constraint FARGO complies with penalty.slack-has-no-value

  @penalty.posted-factor-applied @penalty.change-posted-promptly @penalty.revised-factor @penalty.revision-direction
  Scenario: A factor is raised by the formula, posted and applied
    Relief costs (230 - 30) / 0.05, which is $4,000 and above the default.

    Given a real-time constraint ALDER with a penalty factor of $4,000 on June 3, 2024 at 10:05
    And PJM revised the penalty factor to $4,000
    And the resource has an incremental cost of $230, a dfax of 0.05 and an energy price of $30
    And PJM posted a penalty factor of $4,000 for ALDER from June 3, 2024
    When the audit runs
    Then it complies with section 5.6.3

  @penalty.posted-factor-applied @penalty.change-posted-promptly @penalty.revised-factor @penalty.revision-direction
  Scenario: Relief again costs $4,000, but one factor is lowered, posted late and not applied, and another is raised to twice that
    Given a real-time constraint ALDER with a penalty factor of $2,000 on June 3, 2024 at 10:05
    And PJM revised the penalty factor to $1,500
    And the resource has an incremental cost of $230, a dfax of 0.05 and an energy price of $30
    And PJM posted a penalty factor of $1,500 for ALDER from June 1, 2024
    And the change was posted on July 1, 2024
    And a real-time constraint BIRCH
    And PJM revised the penalty factor to $8,000
    And the resource has an incremental cost of $230, a dfax of 0.05 and an energy price of $30
    When the audit runs
    Then it needs review under penalty.revised-factor
    And it needs review under penalty.revision-direction
    And it needs review under penalty.change-posted-promptly
    And it violates penalty.posted-factor-applied

  @penalty.within-effective-factor
  Scenario: Where no factor is given, the default or the posted one still limits the marginal value
    Given a real-time constraint ALDER with no penalty factor and a shadow price of $2,000
    And a real-time constraint BIRCH with no penalty factor and a shadow price of $2,000.01
    And a real-time constraint CEDAR with no penalty factor and a shadow price of $3,000
    And PJM posted a penalty factor of $3,000 for CEDAR from June 1, 2024
    When the audit runs
    Then constraint ALDER complies with penalty.within-effective-factor
    But constraint BIRCH violates penalty.within-effective-factor
    And constraint CEDAR complies with penalty.within-effective-factor

  @penalty.day-ahead-pricing-run
  Scenario: A day-ahead marginal value above $2,000 is a review
    That limit on the pricing run is second-hand from Manual 11, and is not in section 5.6.

    Given a day-ahead constraint ALDER with a shadow price of $2,000
    And a day-ahead constraint BIRCH with a shadow price of $2,000.01
    When the audit runs
    Then constraint ALDER complies with penalty.day-ahead-pricing-run
    But constraint BIRCH needs review under penalty.day-ahead-pricing-run

  @penalty.flowgate-factor
  Scenario: A flowgate that may be market-to-market has a default factor, or one that was agreed
    Given a constraint "Ash l/o Oak 345" that may be market-to-market, with a penalty factor of $1,000
    And a constraint "Elm l/o Fir 345" that may be market-to-market, with a penalty factor of $1,500
    When the audit runs
    Then the first constraint complies with penalty.flowgate-factor
    But the second constraint needs review under penalty.flowgate-factor

  @penalty.interface-at-limit
  Scenario: A transfer interface has a marginal value only near its limit, which we take as within 10%
    Given a day-ahead constraint EAST with a shadow price of $100
    And the EAST transfer interface carries 900 MW against a limit of 1,000 MW
    And a day-ahead constraint WEST with a shadow price of $100
    And the WEST transfer interface carries 899 MW against a limit of 1,000 MW
    When the audit runs
    Then constraint EAST complies with penalty.interface-at-limit
    But constraint WEST violates penalty.interface-at-limit

  @penalty.binding-matches-values @penalty.one-posting
  Scenario: A constraint has one marginal value in each interval in which it is listed as binding
    Given PJM lists ALDER as binding from 10:05 to 10:10 on June 3, 2024
    And a real-time constraint ALDER with a shadow price of $100 at 10:05
    And a real-time constraint BIRCH with a shadow price of $100 at 10:05
    And a real-time constraint BIRCH with a shadow price of $101 at 10:05
    When the audit runs
    Then constraint ALDER complies with penalty.binding-matches-values
    And constraint ALDER complies with penalty.one-posting
    But constraint BIRCH needs review under penalty.binding-matches-values
    And constraint BIRCH needs review under penalty.one-posting

  @penalty.set-under-reduced-limit
  Scenario: A factor that sets the price while the constraint is held under its limit is a review
    Given a real-time constraint ALDER with a shadow price of $2,000, controlled to 100% of its limit
    And a real-time constraint BIRCH with a shadow price of $2,000, controlled to 95% of its limit
    When the audit runs
    Then constraint ALDER complies with penalty.set-under-reduced-limit
    But constraint BIRCH needs review under penalty.set-under-reduced-limit
