Feature: A redirect within the MW reserved needs no further deposit

  Background:
    Given a month of firm billing
    And these requests:
      | assignment_ref | deposit |
      | 1              | 900     |

  @billing.no-deposit-on-redirect
  Scenario: A deposit may be asked only of a redirect for more than its parent's 100 MW
    Given these requests:
      | assignment_ref | request_type | related_ref | capacity_requested | deposit |
      | 2              | REDIRECT     | 1           | 100                | 500     |
      | 3              | REDIRECT     | 1           | 101                | 500     |
      | 4              | REDIRECT     | 1           | 100                | missing |
      | 5              | RENEWAL      | 1           | 100                | 500     |
    When the audit runs
    Then billing.no-deposit-on-redirect finds:
      | subject | outcome   | amount |
      | 2       | violation | 500    |

  @billing.no-deposit-on-redirect
  Scenario: No deposit was asked
    Given these requests:
      | assignment_ref | request_type | related_ref | capacity_requested | deposit |
      | 2              | REDIRECT     | 1           | 100                | 0       |
    When the audit runs
    Then it passes billing.no-deposit-on-redirect
