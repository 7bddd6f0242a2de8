Feature: How much of a bill the charges are taken to cover

  Background:
    Given an hour of billing

  @rtor.other-service-charged
  Scenario: Lines are sought from the first charge to the last, and a party with no bill at all is a review
    Given these requests:
      | assignment_ref | customer_code | start_time       | stop_time        |
      | 1              | ALPHA         |                  |                  |
      | 2              | BRAVO         | 2024-05-09 10:00 | 2024-05-09 11:00 |
      | 3              | ALPHA         | 2024-05-08 10:00 | 2024-05-08 11:00 |
      | 4              | CHARLIE       | 2024-05-08 10:00 | 2024-05-08 11:00 |
      | 5              | ALPHA         | 2024-05-10 10:00 | 2024-05-10 11:00 |
    And these charges:
      | assignment_ref | customer_code | amount | start_time | stop_time |
      | 1              | ALPHA         | 200    | missing    | missing   |
      | 2              | BRAVO         | 200    | missing    | missing   |
    When the audit runs
    Then rtor.other-service-charged finds:
      | subject | outcome   | amount |
      | 3       | violation | -200   |
      | 4       | review    | -200   |

  @rtor.other-service-charged
  Scenario: One company's bill says nothing of another's
    Given the records are not vouched for
    And these requests:
      | assignment_ref | customer_code | point_of_delivery |
      | 1              | ALPHA         | MISO              |
      | 2              | CHARLIE       |                   |
    And these charges:
      | assignment_ref | amount |
      | 1              | 0      |
    When the audit runs
    Then it is not judged under rtor.other-service-charged

  @billing.non-firm-rate
  Scenario: Without its tags, a company's bill proves only an overcharge
    Given the records are not vouched for
    And these requests:
      | assignment_ref | customer_code |
      | 1              | ALPHA         |
      | 2              | ALPHA         |
    And these charges:
      | assignment_ref | amount |
      | 1              | 250    |
      | 2              | 150    |
    When the audit runs
    Then billing.non-firm-rate finds:
      | subject | outcome   |
      | 1       | violation |
      | 2       | review    |

  @billing.curtailment-credit
  Scenario: A credit that was not given may be on the next month's bill, unless that bill is at hand
    Given the charges cover 2024-04-01 until 2024-06-01
    And these requests:
      | assignment_ref | time_queued | start_time       | stop_time        |
      | 1              | 2024-04-08  | 2024-04-09 10:00 | 2024-04-09 11:00 |
      | 2              |             |                  |                  |
    And these tags:
      | tag_id | assignment_ref | start_time       | stop_time        |
      | T1     | 1              | 2024-04-09 10:00 | 2024-04-09 11:00 |
      | T2     | 2              |                  |                  |
    And these curtailments:
      | tag_id | curtailed_mw | start_time       | stop_time        |
      | T1     | 40           | 2024-04-09 10:00 | 2024-04-09 11:00 |
      | T2     | 40           |                  |                  |
    And these charges:
      | assignment_ref | amount | start_time | stop_time |
      | 1              | 200    | missing    | missing   |
      | 2              | 200    | missing    | missing   |
    When the audit runs
    Then billing.curtailment-credit finds:
      | subject | outcome   |
      | 1       | violation |
      | 2       | review    |

  @billing.firm-rate @rtor.other-service-charged
  Scenario: An undated line on a year's service may be one month's, but cannot exceed the year's
    Given these rates:
      | ts_class | service_increment | rate  |
      | FIRM     | YEARLY            | 12000 |
    And these requests:
      | assignment_ref | ts_class | service_increment | start_time | stop_time  |
      | 1              | FIRM     | YEARLY            | 2024-01-01 | 2025-01-01 |
      | 2              | FIRM     | YEARLY            | 2024-01-01 | 2025-01-01 |
      | 3              |          |                   |            |            |
    And these charges:
      | assignment_ref | amount     | start_time | stop_time |
      | 1              | 100000     | missing    | missing   |
      | 2              | 1200000.01 | missing    | missing   |
    When the audit runs
    Then billing.firm-rate finds:
      | subject | outcome   | amount  |
      | 1       | review    | missing |
      | 2       | violation | 0.01    |
    And it passes rtor.other-service-charged

  @billing.line-present
  Scenario: With no ancillary rate, only the other side of a resale shows that an ancillary line is due
    Given ALPHA bought 120 MW as 1 and resold 50 MW to BRAVO as 2 at $3
    And these requests:
      | assignment_ref | customer_code |
      | 3              | ALPHA         |
      | 4              | CHARLIE       |
    And these charges:
      | assignment_ref | customer_code | line         | amount |
      | 1              | ALPHA         | ANCILLARY    | 1      |
      | 2              | BRAVO         | RESALE_CHARGE | 150   |
      | 2              | ALPHA         | RESALE_CREDIT | 150   |
      | 4              | CHARLIE       | TRANSMISSION | 200    |
    When the audit runs
    Then billing.line-present finds:
      | subject | outcome   |
      | 2       | violation |
      | 3       | review    |

  @billing.resale-credit @billing.credit-equals-charge
  Scenario: No curtailment explains a short credit when the Assignee was billed in full
    Given ALPHA bought 120 MW as 1 and resold 50 MW to BRAVO as 2 at $3
    And PJM curtailed 50 MW of tag T9
    And the curtailments are partial
    And these charges:
      | assignment_ref | customer_code | line          | amount |
      | 2              | BRAVO         | RESALE_CHARGE | 150    |
      | 2              | ALPHA         | RESALE_CREDIT | 75     |
    When the audit runs
    Then it violates billing.resale-credit
    And billing.credit-equals-charge does not apply

  @billing.credit-equals-charge
  Scenario: With no price, the credit must still equal the charge
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | seller_code | customer_code | capacity_granted |
      | 1              |              |                |             |               |                  |
      | 2              | RESALE       | 1              | ALPHA       | BRAVO         | 10               |
      | 3              | RESALE       | 1              | ALPHA       | BRAVO         | 10               |
    And these charges:
      | assignment_ref | customer_code | line          | amount |
      | 2              | BRAVO         | RESALE_CHARGE | 30     |
      | 2              | ALPHA         | RESALE_CREDIT | 30     |
      | 3              | BRAVO         | RESALE_CHARGE | 30     |
      | 3              | ALPHA         | RESALE_CREDIT | 29.99  |
    When the audit runs
    Then billing.credit-equals-charge finds:
      | subject | party | outcome   | amount |
      | 3       | ALPHA | violation | 0.01   |

  @billing.ancillary-in-proportion
  Scenario: Each of two ancillary lines may be half a cent from 70 and 50 MWh at $0.1005
    Given ALPHA bought 120 MW as 1 and resold 50 MW to BRAVO as 2 at $3
    And these charges:
      | assignment_ref | customer_code | line      | amount |
      | 1              | ALPHA         | ANCILLARY | 7.03   |
      | 2              | BRAVO         | ANCILLARY | 5.03   |
    When the audit runs
    Then it passes billing.ancillary-in-proportion
