Feature: A posting that is ignored for hours is one fault

  @penalty.posted-factor-applied
  Scenario: It is reported once for each day, at the first interval in which it was ignored
    Given a real-time constraint ALDER with a penalty factor of $500 and a shadow price of $400 on June 3, 2024 at 22:55
    And PJM posted a penalty factor of $500 for it from June 1, 2024
    And a real-time constraint ALDER with a penalty factor of $2,000 and a shadow price of $900 from 23:00 on June 3 to 0:10 on June 4
    When the audit runs
    Then penalty.posted-factor-applied finds:
      | outcome   | occurred_at      | message         |
      | violation | 2024-06-03 23:00 | in 12 intervals |
      | violation | 2024-06-04 00:00 | in 2 intervals  |
