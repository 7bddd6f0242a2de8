Feature: The five examples of billing a resale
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
