Feature: Each wrong line is counted once

  Background:
    Given an hour of billing
    And the ancillary rate is 0.10
    And these rates:
      | ts_class | line         | rate |
      | FIRM     | TRANSMISSION | 2    |
      | FIRM     | ANCILLARY    | 0.10 |

  @billing.non-firm-rate @billing.firm-rate @billing.curtailment-credit @billing.reseller-pays-in-full @billing.higher-of-congestion @billing.resale-charge @billing.no-discount-on-resale @billing.resale-credit @billing.after-the-fact-service @billing.line-fits-reservation @rtor.miso-not-charged
  Scenario: Every line of this bill is for $7, and each is wrong in its own way
    Given these requests:
      | assignment_ref | ts_class | point_of_delivery | request_type | reassigned_ref | customer_code | capacity_granted | bid_price |
      | 1              |          |                   |              |                |               |                  |           |
      | 2              | FIRM     |                   |              |                |               |                  |           |
      | 3              |          |                   |              |                |               |                  |           |
      | 4              |          |                   |              |                |               |                  |           |
      | 5              |          |                   | RESALE       | 4              | BRAVO         | 50               | 3         |
      | 6              |          |                   |              |                |               |                  |           |
      | 7              |          |                   | RESALE       | 6              | BRAVO         | 50               | 3         |
      | 8              |          | MISO              |              |                |               |                  |           |
      | 9              | FIRM     | MISO              |              |                |               |                  |           |
      | 10             |          | MISO              |              |                |               |                  |           |
      | 11             |          | MISO              | RESALE       | 10             | BRAVO         | 150              | 3         |
      | 12             |          | MISO              |              |                |               |                  |           |
      | 13             |          | MISO              | RESALE       | 12             | BRAVO         | 50               | 3         |
    And these tags:
      | tag_id | assignment_ref |
      | T3     | 3              |
      | T4     | 4              |
    And PJM curtailed 10 MW of tag T3
    And PJM curtailed 10 MW of tag T4
    And all charges have:
      | amount |
      | 7      |
    And these charges:
      | assignment_ref | customer_code | line           |
      | 1              |               | TRANSMISSION   |
      | 1              |               | ANCILLARY      |
      | 1              |               | CONGESTION     |
      | 1              |               | RESALE_CHARGE  |
      | 2              |               | TRANSMISSION   |
      | 2              |               | ANCILLARY      |
      | 2              |               | RESALE_CREDIT  |
      | 2              |               | AFTER_THE_FACT |
      | 3              |               | TRANSMISSION   |
      | 3              |               | ANCILLARY      |
      | 4              |               | TRANSMISSION   |
      | 4              |               | ANCILLARY      |
      | 5              | BRAVO         | RESALE_CHARGE  |
      | 5              |               | RESALE_CREDIT  |
      | 6              |               | TRANSMISSION   |
      | 6              |               | CONGESTION     |
      | 6              |               | ANCILLARY      |
      | 7              | BRAVO         | RESALE_CHARGE  |
      | 7              | BRAVO         | CONGESTION     |
      | 7              | BRAVO         | TRANSMISSION   |
      | 8              |               | TRANSMISSION   |
      | 9              |               | TRANSMISSION   |
      | 10             |               | TRANSMISSION   |
      | 11             |               | AFTER_THE_FACT |
      | 12             |               | TRANSMISSION   |
      | 12             |               | CONGESTION     |
      | 13             | BRAVO         | REBATE         |
    When the audit runs
    Then billing.non-firm-rate finds:
      | subject | outcome   |
      | 1       | violation |
    And billing.firm-rate finds:
      | subject | amount |
      | 2       | -193   |
    And billing.curtailment-credit finds:
      | subject | amount |
      | 3       | -173   |
    And billing.reseller-pays-in-full finds:
      | subject | amount |
      | 4       | -173   |
    And billing.higher-of-congestion finds:
      | subject | amount |
      | 6       | -186   |
    And billing.resale-charge finds:
      | subject | amount |
      | 5       | -143   |
    And billing.no-discount-on-resale finds:
      | subject | amount |
      | 7       | -143   |
    And billing.resale-credit finds:
      | subject | amount |
      | 5       | 143    |
    And billing.after-the-fact-service does not apply
    And billing.line-fits-reservation finds:
      | subject | amount |
      | 1       | 7      |
      | 2       | -7     |
      | 2       | 7      |
      | 7       | 7      |
      | 11      | 7      |
    And rtor.miso-not-charged finds:
      | subject |
      | 8       |
      | 9       |
      | 10      |
      | 12      |

  @billing.rebate-has-ground @billing.line-present @billing.resale-credit @billing.no-discount-on-resale @billing.no-mw-no-charge
  Scenario: Where nothing is charged, nothing is missing and nothing is to be rebated
    Given these requests:
      | assignment_ref | point_of_delivery |
      | 1              | MISO              |
    And these charges:
      | assignment_ref | line          | amount |
      | 1              | REBATE        | 7      |
      | 1              | RESALE_CHARGE | 0      |
      | 1              | RESALE_CREDIT | 0      |
      | 1              | CONGESTION    | 7      |
    When the audit runs
    Then billing.rebate-has-ground does not apply
    And billing.line-present does not apply
    And billing.resale-credit does not apply
    And billing.no-discount-on-resale does not apply
    And billing.no-mw-no-charge does not apply

  @billing.no-discount-on-resale @billing.after-the-fact-service @billing.rebate-has-ground
  Scenario: A reservation that was preempted may have been billed on another profile
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | customer_code | bid_price | capacity_granted |
      | 1              |              |                |               |           |                  |
      | 2              | RESALE       | 1              | BRAVO         | 3         | 110              |
      | 3              |              |                |               |           |                  |
    And these tags:
      | tag_id | assignment_ref |
      | T3     | 3              |
    And PJM curtailed 40 MW of tag T3
    And these preemptions:
      | challenger_ref | defender_ref | preempted_at     |
      | 9              | 2            | 2024-05-06 12:00 |
      | 9              | 3            | 2024-05-06 12:00 |
    And these charges:
      | assignment_ref | customer_code | line           | amount |
      | 2              | BRAVO         | RESALE_CHARGE  | 7      |
      | 2              | BRAVO         | CONGESTION     | 7      |
      | 2              | ALPHA         | AFTER_THE_FACT | 7      |
      | 3              | ALPHA         | REBATE         | 7      |
    When the audit runs
    Then it needs review under billing.no-discount-on-resale
    And it needs review under billing.after-the-fact-service
    And it needs review under billing.rebate-has-ground

  @billing.line-present @billing.no-mw-no-charge @billing.rebate-has-ground
  Scenario Outline: A rebate alone is judged as a rebate, and not as a charge
    Given these requests:
      | assignment_ref |
      | 1              |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 1              |
    And these charges:
      | assignment_ref | line   | amount   |
      | 1              | REBATE | <rebate> |
    When the audit runs
    Then the outcome of billing.rebate-has-ground is <outcome>
    And billing.line-present does not apply
    And billing.no-mw-no-charge does not apply

    Examples: Nothing was curtailed
      | rebate | outcome |
      | 0      | pass    |
      | 40     | review  |

  @billing.resale-charge @billing.line-fits-reservation
  Scenario: A resale charge on a reservation that was not resold has no agreed rate to meet
    Given these requests:
      | assignment_ref | bid_price |
      | 1              | 3         |
    And these charges:
      | assignment_ref | line          | amount |
      | 1              | RESALE_CHARGE | 300    |
    When the audit runs
    Then it violates billing.line-fits-reservation
    And billing.resale-charge does not apply
