Feature: Each wrong transmission line falls under one rule

  @billing.non-firm-rate @billing.firm-rate @billing.curtailment-credit @billing.spot-in-not-charged
  Scenario: Every line is for $7, where 100 MW for an hour costs $200
    Given an hour of billing
    And the ancillary rate is 0.10
    And these rates:
      | ts_class | line         | rate |
      | FIRM     | TRANSMISSION | 2    |
      | FIRM     | ANCILLARY    | 0.10 |
    And these requests:
      | assignment_ref | ts_class | point_of_delivery | request_type | reassigned_ref | customer_code |
      | 1              |          |                   |              |                |               |
      | 2              | FIRM     |                   |              |                |               |
      | 3              |          |                   |              |                |               |
      | 4              |          |                   |              |                |               |
      | 5              |          |                   | RESALE       | 4              | BRAVO         |
      | 6              |          |                   |              |                |               |
      | 7              |          |                   | RESALE       | 6              | BRAVO         |
      | 8              |          | MISO              |              |                |               |
      | 9              | FIRM     | MISO              |              |                |               |
      | 10             |          |                   |              |                |               |
    And these tags:
      | tag_id | assignment_ref |
      | T3     | 3              |
      | T4     | 4              |
      | T10    | 10             |
    And PJM curtailed 0.5 MW of tag T3
    And PJM curtailed 10 MW of tag T4
    And PJM curtailed 10 MW of tag T10
    And all charges have:
      | amount |
      | 7      |
    And these charges:
      | assignment_ref | line         |
      | 1              | TRANSMISSION |
      | 1              | ANCILLARY    |
      | 2              | TRANSMISSION |
      | 2              | ANCILLARY    |
      | 3              | TRANSMISSION |
      | 3              | ANCILLARY    |
      | 4              | TRANSMISSION |
      | 6              | TRANSMISSION |
      | 8              | TRANSMISSION |
      | 9              | TRANSMISSION |
      | 10             | TRANSMISSION |
      | 10             | REBATE       |
    When the audit runs
    Then billing.non-firm-rate finds:
      | subject | amount |
      | 1       | -193   |
    And billing.firm-rate finds:
      | subject | amount |
      | 2       | -193   |
    And billing.curtailment-credit finds:
      | subject | outcome   | amount |
      | 3       | violation | -192   |
    And billing.spot-in-not-charged does not apply

  @billing.non-firm-rate @billing.curtailment-credit
  Scenario: A rebate beyond what curtailments explain is PJM's choice
    Given an hour of billing
    And these requests:
      | assignment_ref |
      | 1              |
      | 2              |
    And these tags:
      | tag_id | assignment_ref |
      | T2     | 2              |
    And PJM curtailed 10 MW of tag T2
    And these charges:
      | assignment_ref | line         | amount |
      | 1              | TRANSMISSION | 200    |
      | 1              | REBATE       | 50     |
      | 2              | TRANSMISSION | 200    |
      | 2              | REBATE       | 50     |
    When the audit runs
    Then billing.non-firm-rate finds:
      | subject | outcome | amount | message                |
      | 1       | review  | -50    | $150.00 net of rebates |
    And billing.curtailment-credit finds:
      | subject | outcome | amount |
      | 2       | review  | -30    |
