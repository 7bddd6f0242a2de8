Feature: Variations on the five examples of billing a resale
  The rates are made up: $2/MW-hour for transmission, $3 for the resale and $0.10 for ancillary services.

  Background:
    Given an hour of billing
    And ALPHA bought 120 MW as 1 and resold 50 MW to BRAVO as 2 at $3

  @billing.reseller-pays-in-full @billing.resale-charge @billing.resale-credit @billing.curtailment-credit @billing.higher-of-congestion @billing.no-discount-on-resale
  Scenario: Example 3 billed as if nothing had been curtailed
    Given PJM curtailed 25 MW of tag T2
    And these charges:
      | assignment_ref | customer_code | line          | amount |
      | 1              | ALPHA         | TRANSMISSION  | 240    |
      | 2              | ALPHA         | RESALE_CREDIT | 150    |
      | 2              | BRAVO         | RESALE_CHARGE | 150    |
    When the audit runs
    Then billing.reseller-pays-in-full finds:
      | subject | party | outcome   | amount | message                                       |
      | 1       | ALPHA | violation | 50     | (120 - 25 curtailed) MW x 1 hour x $2/MW-hour |
    And billing.resale-charge finds:
      | subject | party | outcome   | amount |
      | 2       | BRAVO | violation | 75     |
    And billing.resale-credit finds:
      | subject | party | outcome   | amount |
      | 2       | ALPHA | violation | -75    |
    And billing.curtailment-credit does not apply
    And billing.higher-of-congestion does not apply
    And billing.no-discount-on-resale does not apply

  @billing.ancillary-on-retained
  Scenario: The Reseller is billed ancillary charges on MW that it resold
    Given the ancillary rate is 0.10
    And these charges:
      | assignment_ref | customer_code | line      | amount |
      | 1              | ALPHA         | ANCILLARY | 12     |
      | 2              | BRAVO         | ANCILLARY | 4.99   |
    When the audit runs
    Then billing.ancillary-on-retained finds:
      | subject | outcome   | amount |
      | 1       | violation | 5      |
      | 2       | violation | -0.01  |

  @billing.ancillary-in-proportion @billing.ancillary-on-retained
  Scenario Outline: With no ancillary rate, the two lines must be in the proportion 70 to 50
    Given these charges:
      | assignment_ref | customer_code | line      | amount   |
      | 1              | ALPHA         | ANCILLARY | 7        |
      | 2              | BRAVO         | ANCILLARY | <amount> |
    When the audit runs
    Then the outcome of billing.ancillary-in-proportion is <outcome>
    And billing.ancillary-on-retained is not run

    Examples:
      | amount | outcome        |
      | 4.99   | violation      |
      | 0      | not applicable |

  @billing.reseller-pays-in-full @billing.resale-charge @billing.line-present
  Scenario: A curtailment passes up a chain of resales, and the Reseller's own counts too
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | seller_code | customer_code | capacity_granted | bid_price |
      | 3              | RESALE       | 2              | BRAVO       | CHARLIE       | 30               | 4         |
    And these tags:
      | tag_id | assignment_ref | energy_mw |
      | T3     | 3              | 30        |
    And PJM curtailed 10 MW of tag T3
    And PJM curtailed 5 MW of tag T1
    And these charges:
      | assignment_ref | customer_code | line          | amount |
      | 1              | ALPHA         | TRANSMISSION  | 210    |
      | 2              | BRAVO         | RESALE_CHARGE | 120    |
      | 3              | CHARLIE       | RESALE_CHARGE | 80     |
    When the audit runs
    Then it passes billing.reseller-pays-in-full
    And it passes billing.resale-charge
    And billing.line-present finds:
      | subject | party | outcome   | amount |
      | 2       | ALPHA | violation | 120    |
      | 3       | BRAVO | violation | 80     |

  @billing.higher-of-congestion
  Scenario Outline: The Reseller pays the higher of its $240 of transmission and its congestion
    Given these charges:
      | assignment_ref | line         | amount         |
      | 1              | TRANSMISSION | <transmission> |
      | 1              | CONGESTION   | <congestion>   |
    When the audit runs
    Then the outcome of billing.higher-of-congestion is <outcome>

    Examples:
      | transmission | congestion | outcome        |
      | 0            | 300        | pass           |
      | 240          | 0.01       | violation      |
      | 139.99       | 100        | violation      |
      | 200          | 100        | review         |
      | 0            | 100        | not applicable |
      | 240          | -100       | not applicable |

  @billing.no-discount-on-resale @billing.resale-charge
  Scenario Outline: The Assignee gets no such discount
    Given these charges:
      | assignment_ref | customer_code | line          | amount   |
      | 2              | BRAVO         | RESALE_CHARGE | <amount> |
      | 2              | BRAVO         | CONGESTION    | 0.50     |
    When the audit runs
    Then the outcome of billing.no-discount-on-resale is <outcome>
    And billing.resale-charge does not apply

    Examples:
      | amount | outcome        |
      | 149.50 | violation      |
      | 0      | not applicable |

  @billing.reseller-pays-in-full @billing.resale-charge @billing.resale-credit @billing.ancillary-on-retained
  Scenario: A curtailment that names nobody may explain a short bill
    Given the ancillary rate is 0.10
    And missing curtailed 25 MW of tag T2
    And these charges:
      | assignment_ref | customer_code | line          | amount |
      | 1              | ALPHA         | TRANSMISSION  | 190    |
      | 2              | ALPHA         | RESALE_CREDIT | 75     |
      | 2              | BRAVO         | RESALE_CHARGE | 75     |
      | 1              | ALPHA         | ANCILLARY     | 7      |
      | 2              | BRAVO         | ANCILLARY     | 2.50   |
    When the audit runs
    Then it needs review under billing.reseller-pays-in-full
    And it needs review under billing.resale-charge
    And it needs review under billing.resale-credit
    And it needs review under billing.ancillary-on-retained

  @billing.ancillary-in-proportion
  Scenario Outline: Lines out of proportion are a review where a curtailment or a default may explain them
    Given <who> curtailed 25 MW of tag T2
    And these charges:
      | assignment_ref | customer_code | line      | amount | assignee_defaulted |
      | 1              | ALPHA         | ANCILLARY | 7      |                    |
      | 2              | BRAVO         | ANCILLARY | 2.50   | <defaulted>        |
    When the audit runs
    Then billing.ancillary-in-proportion finds:
      | outcome   | amount |
      | <outcome> | -2.50  |

    Examples:
      | who     | defaulted | outcome   |
      | NYIS    | no        | violation |
      | missing | no        | review    |
      | NYIS    | yes       | review    |

  @billing.assignee-pays-congestion
  Scenario: The Assignee pays all the congestion that it incurred
    Given these charges:
      | assignment_ref | customer_code | line       | amount | congestion_incurred | start_time       | stop_time        |
      | 1              | ALPHA         | CONGESTION | 10     | 40                  |                  |                  |
      | 2              | BRAVO         | CONGESTION | 40     | 40                  | 2024-05-07 10:00 | 2024-05-07 10:15 |
      | 2              | BRAVO         | CONGESTION | 10     | 40                  | 2024-05-07 10:15 | 2024-05-07 10:30 |
      | 2              | BRAVO         | CONGESTION | 10     | missing             | 2024-05-07 10:30 | 2024-05-07 11:00 |
    When the audit runs
    Then billing.assignee-pays-congestion finds:
      | subject | outcome   | amount |
      | 2       | violation | -30    |

  @billing.assignee-pays-congestion
  Scenario: A congestion credit goes to the Assignee in full too
    Given these charges:
      | assignment_ref | customer_code | line       | amount | congestion_incurred |
      | 2              | BRAVO         | CONGESTION | -40    | -40                 |
    When the audit runs
    Then it passes billing.assignee-pays-congestion
