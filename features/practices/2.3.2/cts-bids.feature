Feature: The validations of a CTS bid

  Background:
    Given CTS bids as ExSchedule validates them

  @cts-bid.minimum-duration @cts-bid.maximum-duration @cts-bid.quarter-hour-changes
  Scenario: A bid spans from 15 minutes to 25 hours
    Given these bids:
      | bid_id          | start_time       | stop_time        | status | bid_type |
      | QUARTER         |                  | 2024-08-06 10:15 |        |          |
      | SHORT           |                  | 2024-08-06 10:14 |        |          |
      | LONGEST         |                  | 2024-08-07 11:00 |        |          |
      | LONG            |                  | 2024-08-07 11:15 |        |          |
      | CLOCKS-GO-BACK  | 2024-11-03 00:00 | 2024-11-04 01:00 |        |          |
      | DENIED-SHORT    |                  | 2024-08-06 10:14 | DENIED |          |
      | DENIED-LONG     |                  | 2024-08-07 11:15 | DENIED |          |
      | DAY-AHEAD-SHORT |                  | 2024-08-06 10:14 |        | DA_FIXED |
      | DAY-AHEAD-LONG  |                  | 2024-08-07 11:15 |        | DA_FIXED |
    When the audit runs
    Then cts-bid.minimum-duration finds:
      | subject | outcome   |
      | SHORT   | violation |
    And cts-bid.maximum-duration finds:
      | subject        | outcome   |
      | LONG           | violation |
      | CLOCKS-GO-BACK | violation |
    And cts-bid.quarter-hour-changes finds:
      | subject | outcome |

  @cts-bid.whole-mw @cts-bid.lowest-price
  Scenario: MW values are whole and not negative, and prices are a cent or more
    Given these bids:
      | bid_id       | mw   | price  | status | bid_type        |
      | LEAST        | 0    | 0.01   |        |                 |
      | NEGATIVE     | -1   |        |        |                 |
      | FRACTION     | 10.5 |        |        |                 |
      | FREE         |      | 0      |        |                 |
      | UNDER-A-CENT |      | 0.0099 |        |                 |
      | DENIED       | -1   | 0      | DENIED |                 |
      | DAY-AHEAD    | 10.5 | 0      |        | DA_DISPATCHABLE |
    When the audit runs
    Then cts-bid.whole-mw finds:
      | subject  | outcome   |
      | NEGATIVE | violation |
      | FRACTION | violation |
    And cts-bid.lowest-price finds:
      | subject      | outcome   |
      | FREE         | violation |
      | UNDER-A-CENT | violation |

  @cts-bid.pair-in-every-interval @cts-bid.lowest-price
  Scenario: Every interval has a pair
    Given these bids:
      | bid_id    | start_time       | stop_time        | price   | status | bid_type |
      | UNBROKEN  |                  | 2024-08-06 11:00 |         |        |          |
      | UNBROKEN  | 2024-08-06 11:00 |                  |         |        |          |
      | NO-PRICE  |                  |                  | missing |        |          |
      | GAP       |                  | 2024-08-06 10:45 |         |        |          |
      | GAP       | 2024-08-06 11:00 |                  |         |        |          |
      | DENIED    |                  |                  | missing | DENIED |          |
      | DAY-AHEAD |                  |                  | missing |        | DA_FIXED |
    When the audit runs
    Then cts-bid.pair-in-every-interval finds:
      | subject  | outcome   |
      | NO-PRICE | violation |
      | GAP      | review    |
    And cts-bid.lowest-price finds:
      | subject | outcome |

  @cts-bid.pairs-increase
  Scenario: Each pair raises both the MW and the price
    Given these bids:
      | bid_id     | mw | price | status | start_time       | bid_type        |
      | RISING     | 11 | 1.01  |        |                  |                 |
      | RISING     | 10 | 1     |        |                  |                 |
      | RISING     | 5  | 3     |        | 2024-08-06 11:00 |                 |
      | SAME-MW    | 10 | 1     |        |                  |                 |
      | SAME-MW    | 10 | 2     |        |                  |                 |
      | SAME-PRICE | 10 | 1     |        |                  |                 |
      | SAME-PRICE | 20 | 1     |        |                  |                 |
      | FALLING    | 20 | 1     |        |                  |                 |
      | FALLING    | 10 | 2     |        |                  |                 |
      | SINGLE     | 10 | 1     |        |                  |                 |
      | DENIED     | 20 | 1     | DENIED |                  |                 |
      | DENIED     | 10 | 2     | DENIED |                  |                 |
      | DAY-AHEAD  | 20 | 1     |        |                  | DA_DISPATCHABLE |
      | DAY-AHEAD  | 10 | 2     |        |                  | DA_DISPATCHABLE |
    When the audit runs
    Then cts-bid.pairs-increase finds:
      | subject    | outcome   |
      | SAME-MW    | violation |
      | SAME-PRICE | violation |
      | FALLING    | violation |

  @cts-bid.most-pairs
  Scenario Outline: An interval has ten pairs at most
    Given these bids:
      | bid_id     | mw | price | status   |
      | B1         | 1  | 1     | <status> |
      | B1         | 2  | 2     | <status> |
      | B1         | 3  | 3     | <status> |
      | B1         | 4  | 4     | <status> |
      | B1         | 5  | 5     | <status> |
      | B1         | 6  | 6     | <status> |
      | B1         | 7  | 7     | <status> |
      | B1         | 8  | 8     | <status> |
      | B1         | 9  | 9     | <status> |
      | B1         | 10 | 10    | <status> |
      | <eleventh> | 11 | 11    | <status> |
    When the audit runs
    Then the outcome of cts-bid.most-pairs is <outcome>

    Examples:
      | eleventh | status   | outcome        |
      | B2       | APPROVED | pass           |
      | B1       | APPROVED | violation      |
      | B1       | DENIED   | not applicable |

  @cts-bid.pair-in-every-interval @cts-bid.most-pairs
  Scenario: The rules on pairs leave day-ahead bids alone
    Given these bids:
      | bid_id | bid_type        |
      | B1     | DA_DISPATCHABLE |
    When the audit runs
    Then cts-bid.pair-in-every-interval does not apply
    And cts-bid.most-pairs does not apply

  @cts-bid.one-direction
  Scenario: A bid on one path has one direction
    Given these bids:
      | bid_id | point_of_receipt | point_of_delivery |
      | B1     | MISO             | PJM               |
    When the audit runs
    Then it passes cts-bid.one-direction
