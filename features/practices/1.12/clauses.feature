Feature: Resales

  Background:
    Given ACME holds 100 MW of daily firm service from PJM to NYIS for June 12, 2024

  @resale.within-capacity @resale.keeps-path @resale.keeps-priority @resale.keeps-increment @resale.eligible-service
  @resale.of-confirmed-service @resale.sold-by-holder @resale.accepted-before-confirmed @resale.names-its-parent
  Scenario: A holder may resell all that it holds, at any price
    Given ACME resold 100 MW of it to BRAVO at $9,000 per MW-day
    When the audit runs
    Then it complies with section 1.12

  @resale.within-capacity @resale.not-to-self @resale.keeps-path @resale.keeps-priority @resale.posted-before-start
  @resale.prices-match @resale.assignee-has-agreement @resale.a1-agreement-filed
  Scenario: Each of these resales breaks one condition
    Given ACME resold 10 MW of it to ACME
    And ACME resold 10 MW of it to BRAVO from PJM to MISO
    And ACME resold 10 MW of it to CEDAR as non-firm service
    And ACME resold 10 MW of it to DOVER, posted at 12:01 AM on June 12, 2024
    And ACME resold 10 MW of it to ELGIN at $3 per MW-day, with a bid of $2
    And ACME resold 10 MW of it to FARGO
    And FARGO has no service agreement
    And FARGO has no Attachment A-1 agreement
    And GALEN holds 100 MW of daily firm service for June 12, 2024
    And GALEN resold 101 MW of it to HOLLY
    When the audit runs
    Then ACME's resale violates resale.not-to-self
    And BRAVO's resale violates resale.keeps-path
    And CEDAR's resale violates resale.keeps-priority
    And DOVER's resale violates resale.posted-before-start
    And ELGIN's resale violates resale.prices-match
    And FARGO violates resale.assignee-has-agreement
    And FARGO violates resale.a1-agreement-filed
    And GALEN violates resale.within-capacity
