Feature: Which reservation bears a transmission charge

  Background:
    Given a month of firm billing

  @rtor.other-service-charged @billing.firm-rate @billing.reseller-pays-in-full
  Scenario: Each kind of reservation, on each kind of path
    Given these requests:
      | assignment_ref | request_type  | related_ref | ts_type | ts_class  | ts_subclass | point_of_delivery | capacity_granted | customer_code |
      | 1              |               |             |         |           |             | NYIS              |                  |               |
      | 2              |               |             |         |           |             | MISO              |                  |               |
      | 3              |               |             | NETWORK | NON-FIRM  | SPOT-IN     | PJM               |                  |               |
      | 4              | RESALE        | 1           |         |           |             | NYIS              | 10               | BRAVO         |
      | 5              | REDIRECT      | 1           |         | SECONDARY |             | TVA               | 10               |               |
      | 6              |               |             | NETWORK |           | DESIGNATED  | PJM               |                  |               |
      | 7              | REDIRECT      | 1           |         |           |             | MISO              | 10               |               |
      | 8              | REDIRECT      | 2           |         |           |             | NYIS              | 10               |               |
      | 9              | REDIRECT      | 1           |         |           |             | TVA               | 10               |               |
      | 10             | REDIRECT      | 99          |         |           |             | TVA               | 10               |               |
      | 11             | CONSOLIDATION |             |         |           |             | NYIS              |                  |               |
      | 12             | PART_TRANSFER | 1           |         |           |             | NYIS              | 30               |               |
    And these charges:
      | assignment_ref | customer_code | amount |
      | 1              | ALPHA         | 70000  |
      | 4              | BRAVO         | 0      |
    When the audit runs
    Then the fact bill_item holds:
      | assignment_ref | charged | ground            |
      | 1              | true    | TARIFF            |
      | 2              | false   | RTOR              |
      | 3              | false   | SPOT_IN           |
      | 4              | false   | RESALE            |
      | 4              | true    | RESALE_CHARGE     |
      | 4              | true    | RESALE_CREDIT     |
      | 5              | false   | NON_FIRM_REDIRECT |
      | 6              | missing | UNSTATED          |
      | 7              | false   | ORIGINAL_PAYS     |
      | 8              | true    | REDIRECT_PAYS     |
      | 9              | false   | PAID_ONCE         |
      | 10             | missing | TARIFF            |
      | 11             | missing | UNSTATED          |
      | 12             | true    | TARIFF            |
    And rtor.other-service-charged finds:
      | subject | section | outcome      |
      | 8       | 4.4.3   | violation    |
      | 10      | 4.4.3   | undetermined |
      | 12      | 4.2     | violation    |
    And it passes billing.reseller-pays-in-full
    And billing.firm-rate finds:
      | subject | outcome      |
      | 10      | undetermined |

  @rtor.other-service-charged
  Scenario: A redirect from MISO to a charged path is charged, whether permanent or temporary
    Given these requests:
      | assignment_ref | request_type | related_ref | service_increment | point_of_delivery | start_time | stop_time  |
      | 1              |              |             | YEARLY            | MISO              | 2024-01-01 | 2026-01-01 |
      | 2              | REDIRECT     | 1           | YEARLY            | NYIS              | 2024-05-01 | 2026-01-01 |
    And these charges:
      | assignment_ref | amount |
      | 1              | 0      |
    When the audit runs
    Then rtor.other-service-charged finds:
      | subject | section | outcome   | amount  |
      | 2       | 4.4.2   | violation | -100000 |

  @rtor.non-firm-redirect-not-charged @rtor.temporary-redirect-not-charged @rtor.other-service-charged
  Scenario: Redirects billed nothing are right, and any charge at all counts as one
    Given these requests:
      | assignment_ref | request_type | related_ref | ts_class  | point_of_delivery |
      | 1              |              |             |           | NYIS              |
      | 2              | REDIRECT     | 1           | SECONDARY | TVA               |
      | 3              | REDIRECT     | 1           |           | MISO              |
    And these charges:
      | assignment_ref | amount |
      | 1              | 1      |
    When the audit runs
    Then it passes rtor.non-firm-redirect-not-charged
    And it passes rtor.temporary-redirect-not-charged
    And it passes rtor.other-service-charged
