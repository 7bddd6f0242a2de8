Feature: Bills that rows beyond the records could explain

  @billing.ancillary-on-retained
  Scenario: A resale that names one parent may have relieved another reservation of its ancillary charge
    Given an hour of billing
    And the ancillary rate is 0.10
    And the reassignments are partial
    And ALPHA bought 120 MW as 1 and resold 50 MW to BRAVO as 2 at $3
    And these requests:
      | assignment_ref | customer_code |
      | 3              | ALPHA         |
      | 4              | CHARLIE       |
    And these charges:
      | assignment_ref | customer_code | line      | amount |
      | 1              | ALPHA         | ANCILLARY | 9      |
      | 2              | BRAVO         | ANCILLARY | 5      |
      | 3              | ALPHA         | ANCILLARY | 8      |
      | 4              | CHARLIE       | ANCILLARY | 8      |
    When the audit runs
    Then billing.ancillary-on-retained finds:
      | subject | outcome   |
      | 1       | review    |
      | 3       | review    |
      | 4       | violation |

  @rtor.other-service-charged
  Scenario: Charges that start in mid-month may have left out the lines for the whole month
    Given a month of firm billing
    And the charges cover 2024-05-15 until 2024-07-01
    And these requests:
      | assignment_ref | service_increment | start_time | stop_time  |
      | 1              |                   |            |            |
      | 2              | DAILY             | 2024-05-15 | 2024-05-16 |
      | 3              |                   | 2024-06-01 | 2024-07-01 |
      | 4              |                   | 2024-06-01 | 2024-07-01 |
    And these charges:
      | assignment_ref | amount | start_time | stop_time  |
      | 2              | 5000   | 2024-05-15 | 2024-05-16 |
      | 3              | 100000 | 2024-06-01 | 2024-07-01 |
    When the audit runs
    Then rtor.other-service-charged finds:
      | subject | outcome   |
      | 4       | violation |

  @billing.non-firm-rate
  Scenario: With no ts_period, the weekdays of a week may bear all of its charge
    Given an hour of billing
    And the records are not vouched for
    And the requests lack the column ts_period
    And these rates:
      | service_increment | rate |
      | WEEKLY            | 70   |
    And these requests:
      | assignment_ref | service_increment | start_time | stop_time  |
      | 1              | WEEKLY            | 2024-05-27 | 2024-06-03 |
      | 2              | WEEKLY            | 2024-05-20 | 2024-05-27 |
    And these charges:
      | assignment_ref | amount | start_time | stop_time  |
      | 1              | 6000   | 2024-05-27 | 2024-06-01 |
      | 2              | 8000   | 2024-05-20 | 2024-05-27 |
    When the audit runs
    Then billing.non-firm-rate finds:
      | subject | outcome   |
      | 1       | review    |
      | 2       | violation |

  @billing.non-firm-rate
  Scenario Outline: With no reassigned_ref, a short line is in doubt only if some resale could come from it
    Given an hour of billing
    And the requests cover 2024-01-01 until 2025-01-01
    And the requests lack the column reassigned_ref
    And these requests:
      | assignment_ref | request_type | customer_code |
      | 1              | ORIGINAL     | ALPHA         |
      | 2              | <type>       | BRAVO         |
    And these charges:
      | assignment_ref | amount |
      | 1              | 150    |
    When the audit runs
    Then billing.non-firm-rate finds:
      | subject | outcome   |
      | 1       | <outcome> |

    Examples:
      | type     | outcome   |
      | ORIGINAL | violation |
      | RESALE   | review    |
