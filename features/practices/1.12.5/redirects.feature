Feature: Curtailments and resales of a redirect

  Background:
    Given an hour of billing
    And all requests have:
      | ts_class |
      | FIRM     |
    And these rates:
      | ts_class | line         | rate |
      | FIRM     | TRANSMISSION | 2    |
      | FIRM     | ANCILLARY    | 0.10 |

  @billing.firm-rate
  Scenario: 20 MW cut from a temporary redirect may take $40 off the original's $200, and no more
    Given these requests:
      | assignment_ref | request_type | related_ref | point_of_delivery |
      | 1              |              |             |                   |
      | 2              |              |             |                   |
      | 3              |              |             |                   |
      | 4              |              |             |                   |
      | 11             | REDIRECT     | 1           | TVA               |
      | 12             | REDIRECT     | 2           | TVA               |
      | 13             | REDIRECT     | 3           | TVA               |
      | 14             | REDIRECT     | 4           | TVA               |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 11             |
      | T2     | 12             |
      | T3     | 13             |
      | T4     | 14             |
    And these curtailments:
      | tag_id | curtailed_mw |
      | T1     | 20           |
      | T2     | 20           |
      | T3     | 20           |
      | T4     | 20           |
    And these charges:
      | assignment_ref | amount |
      | 1              | 200    |
      | 2              | 159.99 |
      | 3              | 159.98 |
      | 4              | 201    |
    When the audit runs
    Then billing.firm-rate finds:
      | subject | outcome   |
      | 2       | review    |
      | 3       | violation |
      | 4       | violation |

  @billing.ancillary-on-retained
  Scenario: MW resold from a temporary redirect take their ancillary charges off the original
    Given these requests:
      | assignment_ref | request_type | related_ref | reassigned_ref | customer_code | capacity_granted | point_of_delivery |
      | 1              |              |             |                |               |                  |                   |
      | 2              | REDIRECT     | 1           |                |               |                  | TVA               |
      | 3              | RESALE       |             | 2              | BRAVO         | 30               | TVA               |
    And these charges:
      | assignment_ref | customer_code | line      | amount |
      | 1              | ALPHA         | ANCILLARY | 10     |
      | 3              | BRAVO         | ANCILLARY | 3      |
    When the audit runs
    Then billing.ancillary-on-retained finds:
      | subject | outcome   | amount |
      | 1       | violation | 3      |
