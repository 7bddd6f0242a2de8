Feature: Preemption of short-term firm service

  @preemption.firm-eligible @preemption.firm-cut-off @preemption.firm-challenger @preemption.firm-status
  Scenario: An accepted request yields to one of equal duration, until 09:00 on the day before
    Given ACME requests 100 MW of daily firm service for June 12, 2024
    And ACME never confirmed it
    And BRAVO preempted 60 MW of ACME at 9:00 AM on June 11, 2024
    When the audit runs
    Then it complies with section 1.3
    And the preemption cut-off was 9 AM on June 11, 2024

  @preemption.firm-eligible
  Scenario: A confirmed reservation does not yield to a longer short-term request
    Given ACME holds 100 MW of daily firm service for June 12, 2024
    And BRAVO requests 100 MW of weekly firm service for the week of June 10, 2024
    And BRAVO preempted ACME
    When the audit runs
    Then it violates preemption.firm-eligible
