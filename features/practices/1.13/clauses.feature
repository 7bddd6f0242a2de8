Feature: The timing of a renewal

  @renewal.one-year-ahead
  Scenario: Rollover rights are exercised at least a year before the five-year term ends
    Given ACME holds 100 MW of yearly firm service from January 1, 2020 through December 31, 2024
    And ACME renewed it for 5 years at midnight on January 1, 2024
    And BRAVO holds 100 MW of yearly firm service from January 1, 2020 through December 31, 2024
    And BRAVO renewed it for 5 years at 12:01 AM on January 1, 2024
    When the audit runs
    Then ACME's renewal complies with renewal.one-year-ahead
    But BRAVO's renewal violates renewal.one-year-ahead
