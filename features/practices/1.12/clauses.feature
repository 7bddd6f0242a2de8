Feature: Resales

  Background:
    Given ACME holds 100 MW of daily firm service from PJM to NYIS for June 12, 2024

  @resale.within-capacity @resale.keeps-path @resale.keeps-priority @resale.keeps-increment @resale.eligible-service
  @resale.of-confirmed-service @resale.sold-by-holder @resale.accepted-before-confirmed @resale.names-its-parent
  @resale.not-to-self @resale.posted-before-start @resale.prices-match @resale.assignee-has-agreement
  @resale.a1-agreement-filed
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

  @resale.keeps-increment @resale.eligible-service @resale.of-confirmed-service @resale.sold-by-holder
  @resale.accepted-before-confirmed @resale.names-its-parent
  Scenario: So does each of these
    Given ACME resold 10 MW of it to BRAVO as hourly service from 10 to 11 AM
    And ACME resold 10 MW to CEDAR, confirmed at 9:00 on June 10, 2024, and accepted at 9:01
    And ACME resold 10 MW to DOVER, with no original reservation
    And ELGIN resold 10 MW of ACME's reservation to FARGO
    And GALEN holds 100 MW of SPOT_IN
    And GALEN resold 10 MW of it to HOLLY
    And IRWIN requests 100 MW of daily firm service for June 12, 2024, never confirmed
    And IRWIN resold 10 MW of it to JASPER
    When the audit runs
    Then BRAVO's resale violates resale.keeps-increment
    And CEDAR's resale violates resale.accepted-before-confirmed
    And DOVER's resale needs review under resale.names-its-parent
    And FARGO's resale violates resale.sold-by-holder
    And HOLLY's resale violates resale.eligible-service
    And JASPER's resale violates resale.of-confirmed-service

  @resale.whole-hours @resale.offer-increment
  Scenario: The example of 1.12.1: service resold for one whole hour keeps its increment
    Given CEDAR holds 100 MW of monthly firm service for June 2024
    And CEDAR resold 10 MW of it to BRAVO on June 12 from 10 to 11 AM, with an offer increment of monthly
    And CEDAR resold 10 MW to DOVER on June 12 from 10 to 11 AM, with an offer increment of hourly
    And CEDAR resold 10 MW to ELGIN on June 12 from 10 to 11:30 AM
    When the audit runs
    Then BRAVO's resale complies with resale.whole-hours
    And BRAVO's resale complies with resale.offer-increment
    But DOVER's resale violates resale.offer-increment
    And ELGIN's resale violates resale.whole-hours

  @resale.posted-by-right-party @resale.a1-agreement-has-term
  Scenario: The Reseller posts a resale agreed off OASIS, and the Assignee one on OASIS; an agreement states its length
    Given ACME resold 10 MW to BRAVO, agreed off OASIS, posted by ACME
    And ACME resold 10 MW to CEDAR, agreed off OASIS, posted by CEDAR
    And ACME resold 10 MW to DOVER, agreed on OASIS, posted by DOVER
    And ACME resold 10 MW to ELGIN, agreed on OASIS, posted by ACME
    And DOVER filed its Attachment A-1 agreement on January 5, 2024
    And ELGIN filed an Attachment A-1 agreement with no term
    When the audit runs
    Then BRAVO's resale complies with resale.posted-by-right-party
    But CEDAR's resale violates resale.posted-by-right-party
    And DOVER's resale complies with resale.posted-by-right-party
    But ELGIN's resale violates resale.posted-by-right-party
    And DOVER complies with resale.a1-agreement-has-term
    But ELGIN violates resale.a1-agreement-has-term

  @resale.overuse-penalty @resale.penalty-only-when-habitual
  Scenario: The overuse penalty is due from the third oversale
    Given ACME resold 101 MW to BRAVO from 1 to 2 AM
    And ACME resold 101 MW to CEDAR from 2 to 3 AM
    And ACME was billed $90 for the overuse penalty
    And ACME resold 101 MW to DOVER from 3 to 4 AM
    And ACME was billed $90 for the overuse penalty
    And ACME resold 101 MW to ELGIN from 4 to 5 AM
    When the audit runs
    Then CEDAR's resale needs review under resale.penalty-only-when-habitual
    But DOVER's resale complies with resale.penalty-only-when-habitual
    And DOVER's resale complies with resale.overuse-penalty
    But ELGIN's resale violates resale.overuse-penalty

  @resale.combines-like-service @resale.combines-originals-only
  Scenario: Only original reservations of one product and path are combined
    Given ACME holds 100 MW of daily firm service from PJM to NYIS for June 12, 2024, called R2
    And ACME holds 100 MW of daily firm service from PJM to TVA for June 12, 2024, called R3
    And ACME redirected 20 MW of it to NYIS on a firm basis, called R4
    And ACME resold 20 MW of the first reservation to BRAVO, taking 10 MW from reservation R2
    And ACME resold 20 MW of the first reservation to CEDAR, taking 10 MW from reservation R3
    And ACME resold 20 MW of the first reservation to DOVER, taking 10 MW from redirect R4
    When the audit runs
    Then BRAVO's resale complies with resale.combines-like-service
    And BRAVO's resale complies with resale.combines-originals-only
    But CEDAR's resale violates resale.combines-like-service
    And DOVER's resale violates resale.combines-originals-only

  @resale.conveys-no-renewal
  Scenario: The right to renew stays with the Reseller
    Given CEDAR holds 100 MW of yearly firm service from January 1, 2022 through December 31, 2026
    And CEDAR resold 40 MW of it to BRAVO
    And BRAVO renewed the resale
    And CEDAR renewed the second reservation
    When the audit runs
    Then CEDAR's renewal complies with resale.conveys-no-renewal
    But BRAVO's renewal violates resale.conveys-no-renewal

  @resale.still-supported
  Scenario Outline: After a preemption, the Reseller's resales must fit what it has left
    Given CEDAR holds 100 MW of hourly non-firm service for June 12, 2024 from 10:00 to 12:00
    And CEDAR resold 40 MW of it to DOVER
    And BRAVO preempted <lost> of CEDAR at noon on June 11, 2024
    When the audit runs
    Then the resale <verdict> resale.still-supported

    Examples:
      | lost  | verdict            |
      | 60 MW | complies with      |
      | 61 MW | needs review under |
