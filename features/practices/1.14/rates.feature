Feature: Service is billed at the tariff rate
  All rates are made up.

  @billing.non-firm-rate @billing.firm-rate @billing.curtailment-credit @billing.reseller-pays-in-full
  Scenario: 100 MW for an hour at $2, to the cent
    Given an hour of billing
    And these requests:
      | assignment_ref |
      | 1              |
      | 2              |
      | 3              |
      | 4              |
      | 5              |
    And these charges:
      | assignment_ref | amount |
      | 1              | 200    |
      | 2              | 200.01 |
      | 3              | 199.99 |
      | 4              | 200    |
      | 4              | 200    |
    When the audit runs
    Then billing.non-firm-rate finds:
      | subject | party | outcome   | amount |
      | 2       | ALPHA | violation | 0.01   |
      | 3       | ALPHA | violation | -0.01  |
      | 4       | ALPHA | violation | 200    |
    And billing.firm-rate does not apply
    And billing.curtailment-credit does not apply
    And billing.reseller-pays-in-full does not apply

  @billing.non-firm-rate
  Scenario Outline: A rate is spread evenly over the hours of its day, week or month that the product covers
    Given an hour of billing
    And these rates:
      | service_increment | ts_period | rate   | price_units |
      | <increment>       | <period>  | <rate> | <units>     |
    And these requests:
      | assignment_ref | service_increment | ts_period | start_time | stop_time |
      | 1              | <increment>       | <period>  | <start>    | <stop>    |
    And these charges:
      | assignment_ref | amount | start_time | stop_time   |
      | 1              | <due>  | <start>    | <billed to> |
    When the audit runs
    Then it passes billing.non-firm-rate

    Examples:
      | increment | period      | rate | units      | start      | stop             | billed to        | due     |
      | DAILY     | FULL_PERIOD | 46   | $/MW-DAY   | 2024-03-10 | 2024-03-11       | 2024-03-11       | 4600    |
      | DAILY     | FULL_PERIOD | 46   | $/MW-DAY   | 2024-03-10 | 2024-03-11       | 2024-03-10 12:00 | 2200    |
      | DAILY     | FULL_PERIOD | 2    | $/MW-HOUR  | 2024-03-10 | 2024-03-11       | 2024-03-11       | 4600    |
      | DAILY     | FULL_PERIOD | 2    | $/MW-HOUR  | 2024-11-03 | 2024-11-04       | 2024-11-04       | 5000    |
      | DAILY     | FULL_PERIOD | 50   | missing    | 2024-11-03 | 2024-11-04       | 2024-11-03 12:00 | 2600    |
      | DAILY     | ON_PEAK     | 2    | $/MW-HOUR  | 2024-05-07 | 2024-05-08       | 2024-05-08       | 3200    |
      | DAILY     | ON_PEAK     | 32   | $/MW-DAY   | 2024-05-07 | 2024-05-08       | 2024-05-07 11:00 | 800     |
      | DAILY     | OFF_PEAK    | 16   | $/MW-DAY   | 2024-05-07 | 2024-05-07 07:00 | 2024-05-07 07:00 | 1600    |
      | WEEKLY    | OFF_PEAK    | 1    | $/MW-HOUR  | 2024-05-06 | 2024-05-13       | 2024-05-13       | 8800    |
      | WEEKLY    | FULL_PERIOD | 70   | $/MW-WEEK  | 2024-05-27 | 2024-06-03       | 2024-06-01       | 5000    |
      | WEEKLY    | FULL_PERIOD | 100  | $/MW-WEEK  | 2024-05-27 | 2024-06-03       | 2024-06-01       | 7142.86 |
      | MONTHLY   | FULL_PERIOD | 310  | $/MW-MONTH | 2024-05-01 | 2024-06-01       | 2024-05-11       | 10000   |

  @billing.non-firm-rate @billing.firm-rate
  Scenario: Hourly service takes the on- and off-peak rates hour by hour, and half a cent rounds up
    Given an hour of billing
    And these rates:
      | ts_class | ts_period | rate   |
      | FIRM     | ON_PEAK   | 1.0005 |
      | FIRM     | OFF_PEAK  | 0.50   |
    And these requests:
      | assignment_ref | ts_class | capacity_granted | start_time       | stop_time        |
      | 1              | FIRM     | 10               | 2024-05-07 05:00 | 2024-05-07 08:00 |
    And these charges:
      | assignment_ref | amount | start_time | stop_time |
      | 1              | 20.01  | missing    | missing   |
    When the audit runs
    Then it passes billing.firm-rate
    And billing.non-firm-rate does not apply

  @billing.firm-rate
  Scenario: A rate that changes in mid-month applies from its date
    Given a month of firm billing
    And these rates:
      | service_increment | rate | effective_from |
      | MONTHLY           | 1310 | 2024-05-22     |
    And these requests:
      | assignment_ref |
      | 1              |
      | 2              |
      | 3              |
    And these charges:
      | assignment_ref | amount |
      | 1              | 110000 |
      | 2              | 100000 |
    When the audit runs
    Then billing.firm-rate finds:
      | subject | outcome   | amount | message                                                                       |
      | 2       | violation | -10000 | 100 MW x 21/31 month x $1000/MW-month + 100 MW x 10/31 month x $1310/MW-month |

  @billing.firm-rate
  Scenario: A month is a twelfth of a year; 31 days of 366 is a review
    Given a month of firm billing
    And these requests:
      | assignment_ref | service_increment | start_time | stop_time  |
      | 1              | YEARLY            | 2024-01-01 | 9999-01-01 |
      | 2              | YEARLY            | 2024-01-01 | 2025-01-01 |
      | 3              | YEARLY            | 2024-01-01 | 2025-01-01 |
    And these charges:
      | assignment_ref | amount    |
      | 1              | 100000    |
      | 2              | 101639.34 |
      | 3              | 101000    |
    When the audit runs
    Then billing.firm-rate finds:
      | subject | outcome   |
      | 2       | review    |
      | 3       | violation |

  @billing.firm-rate
  Scenario: A transfer moves the charge to the Assignee
    Given a month of firm billing
    And these requests:
      | assignment_ref | request_type  | related_ref | customer_code | capacity_granted |
      | 1              | ORIGINAL      |             |               |                  |
      | 2              | PART_TRANSFER | 1           | BRAVO         | 30               |
    And these charges:
      | assignment_ref | customer_code | amount |
      | 1              | ALPHA         | 100000 |
      | 2              | BRAVO         | 30000  |
    When the audit runs
    Then billing.firm-rate finds:
      | subject | outcome   | amount |
      | 1       | violation | 30000  |

  @billing.firm-rate @billing.curtailment-credit
  Scenario: Curtailed firm service that was not resold earns no rebate, though 1.12.6 can be read to give one
    Given a month of firm billing
    And these requests:
      | assignment_ref |
      | 1              |
      | 2              |
    And these tags:
      | tag_id | assignment_ref | start_time | stop_time  | energy_mw |
      | T1     | 1              | 2024-05-07 | 2024-05-08 | 100       |
      | T2     | 2              | 2024-05-07 | 2024-05-08 | 100       |
    And these curtailments:
      | tag_id | start_time | stop_time  | curtailed_mw |
      | T1     | 2024-05-07 | 2024-05-08 | 31           |
      | T2     | 2024-05-07 | 2024-05-08 | 31           |
    And these charges:
      | assignment_ref | amount |
      | 1              | 100000 |
      | 2              | 99000  |
    When the audit runs
    Then billing.firm-rate finds:
      | subject | outcome |
      | 2       | review  |
    And billing.curtailment-credit does not apply

  @billing.firm-rate @billing.reseller-pays-in-full
  Scenario: Curtailed firm service that was resold is billed only for the rest
    Given a month of firm billing
    And these requests:
      | assignment_ref | request_type | reassigned_ref | customer_code |
      | 1              | ORIGINAL     |                |               |
      | 2              | RESALE       | 1              | BRAVO         |
    And these tags:
      | tag_id | assignment_ref | start_time | stop_time  | energy_mw |
      | T2     | 2              | 2024-05-07 | 2024-05-08 | 100       |
    And these curtailments:
      | tag_id | start_time | stop_time  | curtailed_mw |
      | T2     | 2024-05-07 | 2024-05-08 | 31           |
    And these charges:
      | assignment_ref | amount |
      | 1              | 100000 |
    When the audit runs
    Then billing.reseller-pays-in-full finds:
      | outcome   | amount |
      | violation | 1000   |
    And billing.firm-rate does not apply

  @billing.firm-rate @rtor.other-service-charged
  Scenario: Without a rate the amount is undetermined, but a missing line is still found
    Given a month of firm billing
    And these requests:
      | assignment_ref | service_increment |
      | 1              | DAILY             |
      | 2              | DAILY             |
    And these charges:
      | assignment_ref | amount |
      | 1              | 5000   |
    When the audit runs
    Then billing.firm-rate finds:
      | subject | outcome      |
      | 1       | undetermined |
    And the message says "100 MW x 744 hours x an unknown rate"
    And rtor.other-service-charged finds:
      | subject | outcome   | amount  |
      | 2       | violation | missing |

  @billing.non-firm-rate @billing.higher-of-congestion
  Scenario: A holder that has not resold may be given any part of the discount for congestion
    Given an hour of billing
    And these requests:
      | assignment_ref |
      | 1              |
      | 2              |
      | 3              |
    And these charges:
      | assignment_ref | line         | amount |
      | 1              | TRANSMISSION | 200    |
      | 1              | CONGESTION   | 50     |
      | 2              | TRANSMISSION | 150    |
      | 2              | CONGESTION   | 50     |
      | 3              | TRANSMISSION | 149.99 |
      | 3              | CONGESTION   | 50     |
    When the audit runs
    Then billing.non-firm-rate finds:
      | subject | outcome   |
      | 3       | violation |
    And billing.higher-of-congestion does not apply

  @billing.spot-in-not-charged
  Scenario: SPOT_IN is free, and the Practices set no rate for network, grandfathered or merchant service
    Given an hour of billing
    And these requests:
      | assignment_ref | ts_type  | ts_class | ts_subclass        | request_type  |
      | 1              | NETWORK  |          | SPOT-IN            |               |
      | 2              | NETWORK  |          | SPOT-IN            |               |
      | 3              | NETWORK  |          | NON-DESIGNATED-WPC |               |
      | 4              | NETWORK  | FIRM     | DESIGNATED         |               |
      | 5              | NETWORK  | FIRM     | LOAD               |               |
      | 6              | FACILITY |          | RIGHTS             |               |
      | 7              |          | FIRM     | GRANDFATHERED      |               |
      | 8              |          |          |                    | CONSOLIDATION |
      | 9              |          |          |                    | RECALL        |
      | 10             |          |          |                    | RELINQUISH    |
    And these charges:
      | assignment_ref | amount |
      | 1              | 200    |
      | 3              | 1      |
    When the audit runs
    Then billing.spot-in-not-charged finds:
      | subject | outcome   | amount |
      | 1       | violation | 200    |
    And the fact bill_line holds:
      | assignment_ref | due |
      | 1              | 0   |
      | 2              | 0   |

  @billing.no-price-negotiation
  Scenario: A rebid does not change PJM's price
    Given an hour of billing
    And these requests:
      | assignment_ref | status    | request_type | offer_price | bid_price |
      | 1              | CONFIRMED |              | 2           | 1.99      |
      | 2              | ACCEPTED  |              | 2           | 2.01      |
      | 3              | CONFIRMED |              | 2           | 2         |
      | 4              | DECLINED  |              | 2           | 1         |
      | 5              | CONFIRMED | RESALE       | 2           | 1         |
      | 6              | CONFIRMED |              | 2           | 1         |
    And these request history:
      | assignment_ref | status | time_of_update   |
      | 1              | REBID  | 2024-05-06 09:05 |
      | 2              | REBID  | 2024-05-06 09:05 |
      | 3              | REBID  | 2024-05-06 09:05 |
      | 4              | REBID  | 2024-05-06 09:05 |
      | 5              | REBID  | 2024-05-06 09:05 |
    When the audit runs
    Then billing.no-price-negotiation finds:
      | subject | outcome   |
      | 1       | violation |
      | 2       | violation |
