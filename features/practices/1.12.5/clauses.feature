Feature: Billing a resale, with the five examples of section 1.12.5
  The rates are made up.

  Background:
    Given Company A holds 120 MW of hourly non-firm service from PJM to NYIS for May 7, 2024 from 10:00 to 11:00
    And Company A resold 50 MW of it to Company B at $3 per MW-hour
    And Company A scheduled 70 MW
    And Company B scheduled 50 MW
    And the hourly non-firm rate is $2 per MW-hour

  @billing.reseller-pays-in-full @billing.resale-charge @billing.resale-credit @billing.line-present
  Scenario Outline: Example <example>: only what PJM curtails comes off the bills
    Given <who> curtailed <mw> MW of Company B's tag
    And Company A was billed <transmission> for transmission
    And Company A was credited <resale> for the resale
    And Company B was billed <resale> for the resale
    When the audit runs
    Then it passes billing.reseller-pays-in-full
    And it passes billing.resale-charge
    And it passes billing.resale-credit
    And it passes billing.line-present

    Examples:
      | example | who  | mw | transmission | resale |
      | 1       | NYIS | 50 | $240         | $150   |
      | 2       | PJM  | 50 | $140         | $0     |
      | 3       | PJM  | 25 | $190         | $75    |

  @billing.ancillary-on-retained @billing.ancillary-in-proportion
  Scenario Outline: Example <example>: ancillary charges follow the MW retained, less what PJM curtails
    Given the ancillary rate is $0.10 per MW-hour
    And <who> curtailed 25 MW of Company B's tag
    And Company A was billed $7 for ancillary services
    And Company B was billed <ancillary> for ancillary services
    When the audit runs
    Then it passes billing.ancillary-on-retained
    And billing.ancillary-in-proportion does not apply

    Examples:
      | example | who  | ancillary |
      | 4       | NYIS | $5        |
      | 5       | PJM  | $2.50     |

  @billing.reseller-pays-in-full @billing.resale-charge @billing.resale-credit
  Scenario: Example 3, with Company A billed as if nothing had been curtailed
    Given PJM curtailed 25 MW of Company B's tag
    And Company A was billed $240 for transmission
    When the audit runs
    Then Company A was overcharged by $50
    And Company B was billed correctly
    And Company B owes $75 for the resale
    And Company A is owed $75 for the resale

  @billing.reseller-pays-in-full @billing.resale-charge @billing.resale-credit @billing.ancillary-on-retained
  Scenario: Examples 1 and 4, billed as if the curtailment by NYIS had been PJM's
    Given the ancillary rate is $0.10 per MW-hour
    And NYIS curtailed 25 MW of Company B's tag
    And Company A was billed $190 for transmission
    And Company A was credited $75 for the resale
    And Company B was billed $75 for the resale
    And Company B was billed $2.50 for ancillary services
    When the audit runs
    Then the scenario violates billing.reseller-pays-in-full
    And the scenario violates billing.resale-charge
    And the scenario violates billing.resale-credit
    And the scenario violates billing.ancillary-on-retained

  @billing.line-present
  Scenario: A resale that is billed to the Assignee is credited to the Reseller
    Given Company B was billed $150 for the resale
    And Company A was not credited for the resale
    When the audit runs
    Then it violates billing.line-present

  @billing.ancillary-in-proportion
  Scenario Outline: Whatever the ancillary rate, it falls on 70 MW retained and 50 MW resold alike
    Given Company A was billed $7 for ancillary services
    And Company B was billed <amount> for ancillary services
    When the audit runs
    Then it <verdict> billing.ancillary-in-proportion

    Examples:
      | amount | verdict       |
      | $5.00  | complies with |
      | $5.01  | violates      |

  @billing.higher-of-congestion @billing.no-discount-on-resale @billing.assignee-pays-congestion
  Scenario Outline: The Reseller pays the higher of transmission and congestion, and the Assignee pays both in full
    Company A's transmission comes to $240, so its $100 of congestion leaves $140. The resale comes to $150.

    Given Company A was billed $100 for congestion
    And Company A was billed <transmission> for transmission
    And Company B was billed <congestion> for congestion, against $40 incurred
    And Company B was billed <resale> for the resale
    When the audit runs
    Then it <verdict> billing.higher-of-congestion
    And it <verdict> billing.no-discount-on-resale
    And it <verdict> billing.assignee-pays-congestion

    Examples:
      | transmission | congestion | resale | verdict       |
      | $140         | $40        | $150   | complies with |
      | $240         | $10        | $110   | violates      |

  @billing.after-the-fact-service
  Scenario Outline: Reselling 80 MW more, with 70 left, is 10 MW of after-the-fact service at $2
    Given Company A resold 80 MW to Company C at $3 per MW-hour
    And Company A was billed <amount> for after the fact service
    When the audit runs
    Then it <verdict> billing.after-the-fact-service

    Examples:
      | amount | verdict       |
      | $20    | complies with |
      | $160   | violates      |

  @billing.service-or-penalty
  Scenario: A resale with no original behind it is billed after the fact, or else penalised
    Given Company A resold 50 MW to Company C at $3 per MW-hour, with no original reservation
    And Company A was billed $100 for after the fact service
    And Company A resold 50 MW to Company D at $3 per MW-hour, with no original reservation
    And Company A was billed $0 for after the fact service
    When the audit runs
    Then Company C's resale complies with billing.service-or-penalty
    But Company D's resale violates billing.service-or-penalty

  @billing.credit-equals-charge
  Scenario: Where the agreed price is not on record, the Reseller's credit still equals the Assignee's charge
    Given Company A resold 10 MW to Company C
    And Company C was billed $30 for the resale
    And Company A was credited $30 for the resale
    And Company A resold 10 MW to Company D
    And Company D was billed $30 for the resale
    And Company A was credited $29.99 for the resale
    When the audit runs
    Then Company C's resale complies with billing.credit-equals-charge
    But Company D's resale violates billing.credit-equals-charge

  @billing.confirmed-service-only @billing.right-party
  Scenario: A bill is for confirmed service, and goes to its holder
    Given Company A was billed $240 for transmission
    And Company A was billed $150 for the resale on Company B's resale
    And Company C requests 100 MW of hourly non-firm service, which was refused
    And Company C was billed $200 for transmission
    When the audit runs
    Then the first reservation complies with billing.confirmed-service-only
    And the first reservation complies with billing.right-party
    But Company B's resale violates billing.right-party
    And Company C violates billing.confirmed-service-only

  @billing.line-fits-reservation @billing.no-mw-no-charge
  Scenario Outline: The Assignee owes no tariff rate, and no ancillary charge on MW that PJM curtailed
    Given PJM curtailed 50 MW of Company B's tag
    And Company B was billed <amount> for transmission
    And Company B was billed <amount> for ancillary services
    When the audit runs
    Then it <verdict> billing.line-fits-reservation
    And it <verdict> billing.no-mw-no-charge

    Examples:
      | amount | verdict       |
      | $0     | complies with |
      | $5     | violates      |
