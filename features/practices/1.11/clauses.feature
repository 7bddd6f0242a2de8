Feature: The example of section 1.11

  @allocation.equal-shares
  Scenario: Three companies share 100 MW, and the one that needs 40 MW at the least gets none
    Given 100 MW of ATC is posted
    And Customer A requests 25 MW of hourly non-firm service for April 10, 2024 at 10:00, with no minimum
    And it was queued at 8:01 AM on April 9, and granted 25 MW
    And Customer B requests 50 MW of hourly non-firm service for April 10, 2024 at 10:00, with a minimum of 15 MW
    And it was queued at 8:02 AM on April 9, and granted 50 MW
    And Customer C requests 50 MW of hourly non-firm service for April 10, 2024 at 10:00, with a minimum of 40 MW
    And it was queued at 8:00 AM on April 9, and refused
    And Customer C requests 70 MW of hourly non-firm service for April 10, 2024 at 10:00, with a minimum of 40 MW
    And it was queued at 8:03 AM on April 9, and refused
    When the audit runs
    Then it complies with allocation.equal-shares
