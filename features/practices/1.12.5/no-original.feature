Feature: A resale of MW that the Reseller did not hold

  Background:
    Given an hour of billing
    And all requests have:
      | request_type | seller_code | customer_code | capacity_granted | bid_price | reassigned_ref |
      | RESALE       | ALPHA       | BRAVO         | 50               | 3         | missing        |

  @billing.service-or-penalty @billing.after-the-fact-service @billing.line-present
  Scenario: With no original, 50 MW at $2 are billed after the fact, or else the penalty is
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | seller_code | customer_code | point_of_delivery |
      | 1              |              |                |             |               |                   |
      | 2              |              |                |             |               |                   |
      | 3              |              |                |             |               |                   |
      | 4              |              |                |             |               |                   |
      | 5              |              |                |             |               |                   |
      | 6              |              |                |             |               | MISO              |
      | 7              | ORIGINAL     |                | PJM         | ALPHA         |                   |
      | 8              |              | 7              |             |               |                   |
      | 9              |              | 7              |             |               |                   |
      | 10             |              | 7              |             |               |                   |
      | 11             |              |                |             |               | missing           |
    And these charges:
      | assignment_ref | line            | amount |
      | 1              | AFTER_THE_FACT  | 100    |
      | 2              | OVERUSE_PENALTY | 500    |
      | 4              | AFTER_THE_FACT  | 100    |
      | 4              | OVERUSE_PENALTY | 500    |
      | 5              | AFTER_THE_FACT  | 90     |
      | 9              | AFTER_THE_FACT  | 90     |
      | 9              | OVERUSE_PENALTY | 0.50   |
      | 10             | AFTER_THE_FACT  | 110    |
      | 10             | OVERUSE_PENALTY | 500    |
    When the audit runs
    Then billing.service-or-penalty finds:
      | subject | outcome   | amount |
      | 3       | violation | -100   |
      | 4       | review    | 500    |
      | 11      | review    | -100   |
    And billing.after-the-fact-service finds:
      | subject | outcome   | amount |
      | 5       | violation | -10    |
      | 9       | review    | -10    |
      | 10      | violation | 10     |

  @billing.service-or-penalty @billing.line-present
  Scenario: An oversale is billed after the fact, and a penalty in its place is a review
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | seller_code | customer_code | capacity_granted | bid_price |
      | 1              | ORIGINAL     |                | PJM         | ALPHA         | 0                |           |
      | 2              |              | 1              |             |               |                  | 0         |
      | 3              |              | 1              |             |               |                  | 0         |
      | 4              |              |                |             |               |                  | 0         |
      | 5              |              |                |             |               |                  | 3         |
    And these charges:
      | assignment_ref | line            | amount | customer_code |
      | 2              | OVERUSE_PENALTY | 500    |               |
      | 4              | OVERUSE_PENALTY | 500    |               |
      | 5              | OVERUSE_PENALTY | 500    |               |
      | 5              | RESALE_CHARGE   | 150    | BRAVO         |
    When the audit runs
    Then billing.line-present finds:
      | subject | outcome   | amount |
      | 2       | review    | -100   |
      | 3       | violation | -100   |
      | 5       | violation | 150    |
    And it passes billing.service-or-penalty

  @billing.service-or-penalty
  Scenario: A parent that is named may just not be in the export
    Given the records are not vouched for
    And these requests:
      | assignment_ref | reassigned_ref |
      | 2              | 1              |
    And these charges:
      | assignment_ref | line          | amount |
      | 2              | RESALE_CREDIT | 150    |
    When the audit runs
    Then it is not judged under billing.service-or-penalty
