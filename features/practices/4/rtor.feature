Feature: RTOR elimination
  100 MW of firm service costs a made-up $100,000 a month.

  Background:
    Given a month of firm billing

  @rtor.miso-not-charged @rtor.other-service-charged
  Scenario Outline: Service to MISO is free only if it meets both dates
    Given these requests:
      | assignment_ref | service_increment | point_of_delivery | time_queued | start_time   |
      | 1              | YEARLY            | <pod>             | <submitted> | <commencing> |
    And these charges:
      | assignment_ref | amount   |
      | 1              | <amount> |
    When the audit runs
    Then the outcome of rtor.miso-not-charged is <free>
    And the outcome of rtor.other-service-charged is <charged>

    Examples:
      | pod  | submitted        | commencing       | amount | free           | charged        |
      | MISO | 2003-11-17 00:00 | 2004-04-01 00:00 | 0      | pass           | not applicable |
      | MISO | 2003-11-16 23:59 | 2004-04-01 00:00 | 100000 | not applicable | pass           |
      | PJM  | 2023-11-17 00:00 | 2024-01-01 00:00 | 0      | not applicable | review         |
      | MISO | missing          | 2024-01-01 00:00 | 100000 | undetermined   | pass           |
      | MISO | missing          | 2024-01-01 00:00 | 0      | not applicable | review         |

  @rtor.miso-not-charged @rtor.other-service-charged @billing.firm-rate
  Scenario: Each of MISO's points is free, for firm and non-firm service, and no other
    Given these requests:
      | assignment_ref | point_of_delivery | ts_class |
      | 1              | ALTE              |          |
      | 2              | ALTW              |          |
      | 3              | AMIL              |          |
      | 4              | CIN               |          |
      | 5              | IPL               |          |
      | 6              | MEC               |          |
      | 7              | MECS              |          |
      | 8              | NIPS              |          |
      | 9              | WEC               | NON-FIRM |
      | 10             | TVA               |          |
      | 11             | DUK               |          |
    And these charges:
      | assignment_ref | amount |
      | 9              | 0.01   |
      | 10             | 100000 |
    When the audit runs
    Then rtor.miso-not-charged finds:
      | subject | outcome   | amount |
      | 9       | violation | 0.01   |
    And rtor.other-service-charged finds:
      | subject | outcome   | amount  |
      | 11      | violation | -100000 |
    And it passes billing.firm-rate

  @rtor.miso-not-charged
  Scenario: The time of the charge picks the rules, however old the reservation
    Given the parameter miso_points is {from: 2024-05-01, value: [NYIS]}
    And these requests:
      | assignment_ref | service_increment | time_queued | start_time |
      | 1              | YEARLY            | 2009-06-01  | 2010-01-01 |
    And these charges:
      | assignment_ref | amount | start_time | stop_time  |
      | 1              | 100000 | 2024-04-01 | 2024-05-01 |
      | 1              | 100000 | 2024-05-01 | 2024-06-01 |
    When the audit runs
    Then rtor.miso-not-charged finds:
      | occurred_at | outcome   |
      | 2024-05-01  | violation |

  @rtor.non-firm-redirect-not-charged @rtor.other-service-charged
  Scenario: A non-firm redirect is free, and its original is charged if applicable
    Given these requests:
      | assignment_ref | request_type | related_ref | ts_class  | point_of_delivery |
      | 1              |              |             |           | NYIS              |
      | 2              | REDIRECT     | 1           | SECONDARY | MISO              |
      | 3              |              |             |           | MISO              |
      | 4              | REDIRECT     | 3           | NON-FIRM  | NYIS              |
    And these charges:
      | assignment_ref | amount |
      | 4              | 500    |
    When the audit runs
    Then rtor.non-firm-redirect-not-charged finds:
      | subject | outcome   | amount |
      | 4       | violation | 500    |
    And rtor.other-service-charged finds:
      | subject | outcome   | amount  |
      | 1       | violation | -100000 |

  @rtor.temporary-redirect-not-charged @rtor.other-service-charged @rtor.miso-not-charged @billing.firm-rate
  Scenario Outline: Which reservation pays for 40 MW redirected on a firm basis
    Given these requests:
      | assignment_ref | request_type | related_ref | service_increment | point_of_delivery | capacity_granted | permanent_redirect | start_time | stop_time  |
      | 1              |              |             | YEARLY            | <from>            | 100              |                    | 2024-01-01 | 2026-01-01 |
      | 2              | REDIRECT     | 1           | YEARLY            | <to>              | 40               | <permanent>        | 2024-05-01 | 2026-01-01 |
    And these charges:
      | assignment_ref | amount     |
      | 1              | <original> |
      | 2              | <redirect> |
    When the audit runs
    Then the fact bill_line holds:
      | assignment_ref | due        | ground   |
      | 1              | <original> |          |
      | 2              | <redirect> | <ground> |

    Examples:
      | permanent | from | to   | original | redirect | ground        |
      | yes       | NYIS | MISO | 60000    | 0        | RTOR          |
      | yes       | NYIS | TVA  | 60000    | 40000    | TARIFF        |
      | no        | NYIS | MISO | 100000   | 0        | ORIGINAL_PAYS |
      | no        | MISO | WEC  | 0        | 0        | RTOR          |
      | no        | NYIS | TVA  | 100000   | 0        | PAID_ONCE     |

  @rtor.temporary-redirect-not-charged @rtor.other-service-charged @billing.firm-rate
  Scenario: Temporary redirects that are billed on the wrong reservation
    Given these requests:
      | assignment_ref | request_type | related_ref | point_of_delivery |
      | 1              |              |             | NYIS              |
      | 2              | REDIRECT     | 1           | MISO              |
      | 3              |              |             | MISO              |
      | 4              | REDIRECT     | 3           | NYIS              |
      | 5              |              |             | NYIS              |
      | 6              | REDIRECT     | 5           | TVA               |
      | 7              | REDIRECT     | 5           | MISO              |
      | 8              | REDIRECT     | 99          | NYIS              |
    And these charges:
      | assignment_ref | amount |
      | 2              | 100000 |
      | 5              | 100000 |
      | 6              | 100000 |
      | 8              | 100000 |
    When the audit runs
    Then rtor.temporary-redirect-not-charged finds:
      | subject | outcome   | amount |
      | 2       | violation | 100000 |
      | 6       | review    | 100000 |
    And rtor.other-service-charged finds:
      | subject | outcome   | amount  |
      | 1       | violation | -100000 |
      | 4       | violation | -100000 |
    And billing.firm-rate finds:
      | subject | outcome      |
      | 8       | undetermined |

  @billing.firm-rate
  Scenario: An unmarked redirect that ends with its long-term parent is taken as permanent, and a difference is a review
    Given these requests:
      | assignment_ref | request_type | related_ref | service_increment | point_of_delivery | capacity_granted | start_time | stop_time  |
      | 1              |              |             | YEARLY            | NYIS              | 100              | 2024-01-01 | 2026-01-01 |
      | 2              | REDIRECT     | 1           | YEARLY            | MISO              | 40               | 2024-05-01 | 2026-01-01 |
    And these charges:
      | assignment_ref | amount |
      | 1              | 100000 |
    When the audit runs
    Then billing.firm-rate finds:
      | subject | outcome | amount |
      | 1       | review  | 40000  |

  @rtor.other-service-charged @rtor.miso-not-charged @rtor.non-firm-redirect-not-charged @billing.spot-in-not-charged
  Scenario: Only a transmission charge that is due can be missing
    Given these requests:
      | assignment_ref | capacity_granted | point_of_delivery | ts_class  | request_type |
      | 1              | 0                |                   |           |              |
      | 2              |                  |                   |           |              |
      | 3              |                  | missing           | SECONDARY | REDIRECT     |
    And these charges:
      | assignment_ref | line         | amount |
      | 2              | TRANSMISSION | 100000 |
      | 2              | ANCILLARY    | 0      |
      | 3              | TRANSMISSION | 5      |
    When the audit runs
    Then it passes rtor.other-service-charged
    And rtor.miso-not-charged does not apply
    And rtor.non-firm-redirect-not-charged finds:
      | subject |
      | 3       |
    And billing.spot-in-not-charged does not apply

  @rtor.miso-not-charged
  Scenario: A transfer has the dates of its original, however many transfers lie between
    Given these requests:
      | assignment_ref | request_type  | related_ref | time_queued | start_time | service_increment | point_of_delivery |
      | 1              |               |             | 2003-10-01  | 2004-06-01 | YEARLY            | MISO              |
      | 2              | FULL_TRANSFER | 1           | 2023-08-01  | 2023-09-01 | YEARLY            | MISO              |
      | 3              | FULL_TRANSFER | 2           | 2023-12-01  | 2024-01-01 | YEARLY            | MISO              |
      | 4              |               |             | 2003-12-01  | 2004-06-01 | YEARLY            | MISO              |
      | 5              | FULL_TRANSFER | 4           | 2023-08-01  | 2023-09-01 | YEARLY            | MISO              |
      | 6              | FULL_TRANSFER | 99          | 2023-08-01  | 2023-09-01 | YEARLY            | MISO              |
    And these charges:
      | assignment_ref | amount |
      | 3              | 100000 |
      | 5              | 100000 |
      | 6              | 100000 |
    When the audit runs
    Then rtor.miso-not-charged finds:
      | subject | outcome      |
      | 5       | violation    |
      | 6       | undetermined |
