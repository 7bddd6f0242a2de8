Feature: Preemption of short-term firm service

  @preemption.firm-eligible @preemption.firm-cut-off @preemption.firm-challenger @preemption.firm-status
  Scenario: An accepted request yields to one of equal duration, until 09:00 on the day before
    Given ACME requests 100 MW of daily firm service for June 12, 2024
    And ACME never confirmed it
    And BRAVO preempted 60 MW of ACME at 9:00 AM on June 11, 2024
    When the audit runs
    Then it complies with section 1.3
    And the preemption cut-off was 9 AM on June 11, 2024

  @preemption.firm-cut-off @preemption.firm-challenger @preemption.firm-status
  Scenario: This preemption is a minute late, its Challenger is not Pre-Confirmed, and its Defender stands with nothing left
    Given ACME requests 100 MW of daily firm service for June 12, 2024, never confirmed
    And BRAVO requests 100 MW of daily firm service for June 12, 2024, not Pre-Confirmed
    And BRAVO preempted 100 MW of ACME at 9:01 AM on June 11, 2024
    And ACME's request is still accepted
    When the audit runs
    Then it violates preemption.firm-cut-off
    And it violates preemption.firm-challenger
    And it violates preemption.firm-status

  @preemption.firm-eligible
  Scenario: A confirmed reservation does not yield to a longer short-term request
    Given ACME holds 100 MW of daily firm service for June 12, 2024
    And BRAVO requests 100 MW of weekly firm service for the week of June 10, 2024
    And BRAVO preempted ACME
    When the audit runs
    Then it violates preemption.firm-eligible

  @firm.duration
  Scenario: Daily firm service lasts one day
    Given ACME holds 100 MW of daily firm service for June 10, 2024
    And BRAVO holds 100 MW of daily firm service from June 10, 2024 through June 11, 2024
    When the audit runs
    Then ACME complies with firm.duration
    But BRAVO needs review under firm.duration

  @preemption.last-in-first-out
  Scenario Outline: A long-term request preempts the monthly reservation that was queued last
    Given ACME holds 100 MW of monthly firm service for July 2024, queued on January 8, 2024
    And CEDAR holds 100 MW of monthly firm service for July 2024, queued on January 9, 2024
    And BRAVO requests 50 MW of yearly firm service starting July 1, 2024, queued on February 1, 2024
    And BRAVO preempted 50 MW of <Defender>
    When the audit runs
    Then the scenario <verdict> preemption.last-in-first-out

    Examples:
      | Defender | verdict       |
      | CEDAR    | complies with |
      | ACME     | violates      |
