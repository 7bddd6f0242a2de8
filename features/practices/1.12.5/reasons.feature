Feature: A reason for review excuses only the differences that it could explain

  @billing.non-firm-rate @rtor.other-service-charged @billing.line-present
  Scenario: Lines on 100 MW for an hour, at $200 and $10 of ancillary charges
    Given an hour of billing
    And the ancillary rate is 0.10
    And these requests:
      | assignment_ref | point_of_delivery | service_increment |
      | 1              |                   |                   |
      | 2              |                   |                   |
      | 3              |                   |                   |
      | 4              | missing           |                   |
      | 5              | PJM               |                   |
      | 6              |                   | DAILY             |
      | 7              |                   |                   |
    And these tags:
      | tag_id | assignment_ref |
      | T3     | 3              |
    And missing curtailed 10 MW of tag T3
    And these charges:
      | assignment_ref | line         | amount |
      | 1              | TRANSMISSION | 200    |
      | 1              | REBATE       | 0.50   |
      | 1              | ANCILLARY    | 10     |
      | 2              | TRANSMISSION | 200    |
      | 2              | REBATE       | -5     |
      | 2              | ANCILLARY    | 10     |
      | 3              | TRANSMISSION | 210    |
      | 3              | ANCILLARY    | 10     |
      | 4              | TRANSMISSION | 210    |
      | 5              | TRANSMISSION | 210    |
      | 6              | CONGESTION   | 0.50   |
      | 6              | ANCILLARY    | 10     |
      | 7              | CONGESTION   | 0.50   |
      | 7              | ANCILLARY    | 10     |
    When the audit runs
    Then billing.non-firm-rate finds:
      | subject | outcome   |
      | 1       | review    |
      | 2       | review    |
      | 3       | violation |
      | 4       | violation |
      | 5       | violation |
    And rtor.other-service-charged finds:
      | subject | outcome   |
      | 6       | review    |
      | 7       | violation |
    And billing.line-present finds:
      | subject | outcome   |
      | 4       | violation |
      | 5       | violation |

  @billing.reseller-pays-in-full @billing.ancillary-on-retained @billing.resale-charge @billing.after-the-fact-service @billing.line-present
  Scenario: Daily service at $2 an hour, of which more was resold than was held
    Given an hour of billing
    And all requests have:
      | service_increment | price_units | request_type | customer_code | seller_code | bid_price | capacity_granted |
      | DAILY             | $/MW-HOUR   | RESALE       | BRAVO         | ALPHA       | 3         | 110              |
    And these rates:
      | service_increment | line         | rate | price_units |
      | DAILY             | TRANSMISSION | 2    | $/MW-HOUR   |
      | DAILY             | ANCILLARY    | 0    | $/MW-HOUR   |
    And these requests:
      | assignment_ref | request_type | customer_code | seller_code | capacity_granted | reassigned_ref | price_units | bid_price |
      | 1              | ORIGINAL     | ALPHA         | PJM         | 100              |                |             |           |
      | 2              | ORIGINAL     | ALPHA         | PJM         | 100              |                |             |           |
      | 3              | ORIGINAL     | ALPHA         | PJM         | 100              |                |             |           |
      | 11             |              |               |             | 100.25           | 1              |             |           |
      | 12             |              |               |             |                  | 2              | missing     |           |
      | 13             |              |               |             | 50               | 3              |             | missing   |
    And these charges:
      | assignment_ref | customer_code | line            | amount |
      | 1              |               | TRANSMISSION    | 200.50 |
      | 1              |               | ANCILLARY       | 1      |
      | 2              |               | TRANSMISSION    | 190    |
      | 11             |               | AFTER_THE_FACT  | 0.25   |
      | 11             | BRAVO         | RESALE_CHARGE   | 300    |
      | 11             |               | RESALE_CREDIT   | 300.75 |
      | 12             | BRAVO         | RESALE_CHARGE   | 330    |
      | 12             |               | RESALE_CREDIT   | 330    |
      | 13             |               | AFTER_THE_FACT  | 5      |
      | 13             |               | RESALE_CREDIT   | 150    |
      | 13             |               | OVERUSE_PENALTY | 5      |
      | 13             | BRAVO         | CONGESTION      | 5      |
      | 13             | BRAVO         | ANCILLARY       | 0      |
    When the audit runs
    Then billing.reseller-pays-in-full finds:
      | subject | outcome   |
      | 1       | review    |
      | 2       | violation |
    And billing.ancillary-on-retained finds:
      | subject | outcome   |
      | 1       | violation |
    And billing.resale-charge finds:
      | subject | outcome   |
      | 11      | violation |
      | 12      | review    |
    And billing.after-the-fact-service finds:
      | subject | outcome   |
      | 11      | review    |
      | 13      | violation |
    And billing.line-present finds:
      | subject | outcome   | amount  |
      | 12      | violation | -20     |
      | 13      | violation | missing |

  @billing.firm-rate @billing.ancillary-on-retained
  Scenario: Unmarked redirects that end with a yearly parent, each billed $7
    Given a month of firm billing
    And all requests have:
      | service_increment | start_time | stop_time  |
      | YEARLY            | 2024-01-01 | 2026-01-01 |
    And these rates:
      | service_increment | line      | rate |
      | YEARLY            | ANCILLARY | 12   |
    And these requests:
      | assignment_ref | request_type | related_ref | point_of_delivery | stop_time  |
      | 1              |              |             | MISO              |            |
      | 2              | REDIRECT     | 1           | NYIS              |            |
      | 3              |              |             | TVA               |            |
      | 4              | REDIRECT     | 3           | NYIS              |            |
      | 5              | RESALE       |             | MISO              |            |
      | 6              | REDIRECT     | 5           | NYIS              | 2025-01-01 |
    And these charges:
      | assignment_ref | line         | amount |
      | 2              | TRANSMISSION | 7      |
      | 2              | ANCILLARY    | 7      |
      | 4              | TRANSMISSION | 7      |
      | 6              | TRANSMISSION | 7      |
    When the audit runs
    Then billing.firm-rate finds:
      | subject | outcome   |
      | 2       | violation |
      | 4       | review    |
      | 6       | review    |
    And billing.ancillary-on-retained finds:
      | subject | outcome |
      | 2       | review  |
