Feature: The timings of long-term firm service

  @long-term.one-year @long-term.first-of-month
  Scenario: Long-term service lasts a year or more, from the first of a month
    Given ACME holds 100 MW of yearly firm service from July 1, 2024 through June 30, 2025
    And BRAVO holds 100 MW of yearly firm service from July 1, 2024 through June 29, 2025
    And CEDAR holds 100 MW of yearly firm service from July 2, 2024 through July 1, 2025
    When the audit runs
    Then ACME complies with long-term.one-year
    And ACME complies with long-term.first-of-month
    But BRAVO violates long-term.one-year
    And CEDAR violates long-term.first-of-month

  @long-term.notice
  Scenario: A request is due 60 days before the month in which service starts
    For July 1 that is May 2. The text does not say whether all of that day counts.

    Given ACME requests yearly firm service starting July 1, 2024, queued at midnight on May 2, 2024
    And BRAVO requests yearly firm service starting July 1, 2024, queued at noon on May 2, 2024
    And CEDAR requests yearly firm service starting July 1, 2024, queued at midnight on May 3, 2024
    When the audit runs
    Then ACME complies with long-term.notice
    But BRAVO needs review under long-term.notice
    And CEDAR violates long-term.notice

  @long-term.provider-response
  Scenario: PJM answers within 30 days
    Given ACME requests yearly firm service starting July 1, 2024, queued at 10 AM on April 1, 2024
    And PJM accepted it 30 days later
    And BRAVO requests yearly firm service starting July 1, 2024, queued at 10 AM on April 1, 2024
    And PJM accepted it 31 days later
    When the audit runs
    Then ACME's request complies with long-term.provider-response
    But BRAVO's request violates long-term.provider-response

  @long-term.study-agreement
  Scenario: The customer executes a study agreement within 15 days
    Given ACME requests yearly firm service starting July 1, 2024, queued on April 1, 2024
    And its study agreement was tendered at 10 AM on April 2, and executed 15 days later
    And BRAVO requests yearly firm service starting July 1, 2024, queued on April 1, 2024
    And its study agreement was tendered at 10 AM on April 2, and executed 16 days later
    When the audit runs
    Then ACME complies with long-term.study-agreement
    But BRAVO violates long-term.study-agreement

  @long-term.confirmation
  Scenario: The text sets no time for confirming, so a confirmation after service has started is a review
    Given ACME requests yearly firm service starting July 1, 2024, accepted at 10 AM on April 2, 2024
    And ACME confirmed it 15 days later
    And BRAVO requests yearly firm service starting July 1, 2024, accepted at 10 AM on April 2, 2024
    And BRAVO confirmed it on July 2, 2024
    When the audit runs
    Then ACME complies with long-term.confirmation
    But BRAVO needs review under long-term.confirmation

  @long-term.queue-order
  Scenario Outline: The example of 1.2.3: the request queued first has priority, though the second is longer
    Given ACME requests 100 MW of yearly firm service starting July 1, 2024 for 1 year, queued on April 1, 2024
    And PJM <first> it on April 20
    And BRAVO requests 100 MW of yearly firm service starting July 1, 2024 for 5 years, queued on April 2, 2024
    And PJM <second> it on April 20
    When the audit runs
    Then the scenario <verdict> long-term.queue-order

    Examples:
      | first    | second   | verdict       |
      | accepted | refused  | complies with |
      | refused  | accepted | violates      |
