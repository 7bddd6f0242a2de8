Feature: The validations of a day-ahead bid

  Background:
    Given DA_FIXED bids as ExSchedule validates them
    And reservations as ExSchedule validates them

  @day-ahead-bid.reservation-confirmed @day-ahead-bid.names-reservation
  Scenario: The bid has a confirmed reservation
    Given these requests:
      | assignment_ref | status    |
      | 1              | CONFIRMED |
      | 2              | QUEUED    |
      | 3              | DISPLACED |
      | 4              | CONFIRMED |
      | 5              | DISPLACED |
      | 6              | DISPLACED |
      | 7              | REFUSED   |
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | 1              | CONFIRMED | 2024-08-05 09:00 |
      | 4              | CONFIRMED | 2024-08-05 09:01 |
      | 5              | CONFIRMED | 2024-08-05 08:00 |
      | 5              | DISPLACED | 2024-08-05 09:01 |
      | 6              | CONFIRMED | 2024-08-05 08:00 |
      | 6              | DISPLACED | 2024-08-05 09:00 |
      | 7              | REFUSED   | 2024-08-05 10:00 |
    And these bids:
      | bid_id      | assignment_ref | status | bid_type |
      | GOOD        | 1              |        |          |
      | QUEUED      | 2              |        |          |
      | PREEMPTED   | 3              |        |          |
      | TOO-SOON    | 4              |        |          |
      | LOST-LATER  | 5              |        |          |
      | LOST-BEFORE | 6              |        |          |
      | NEVER-HELD  | 7              |        |          |
      | ELSEWHERE   | 9              |        |          |
      | NONE        |                |        |          |
      | DENIED      | 2              | DENIED |          |
      | DENIED-NONE |                | DENIED |          |
      | CTS         | 2              |        | CTS      |
      | CTS-NONE    |                |        | CTS      |
    When the audit runs
    Then day-ahead-bid.reservation-confirmed finds:
      | subject     | outcome      |
      | QUEUED      | violation    |
      | PREEMPTED   | review       |
      | TOO-SOON    | violation    |
      | LOST-BEFORE | violation    |
      | NEVER-HELD  | violation    |
    And day-ahead-bid.names-reservation finds:
      | subject | outcome |
      | NONE    | review  |

  @day-ahead-bid.willing-to-pay-congestion
  Scenario: The service is willing to pay congestion
    Given these requests:
      | assignment_ref | ts_type        | ts_class | ts_subclass        |
      | 1              | POINT_TO_POINT | NON-FIRM | WPC                |
      | 2              | POINT_TO_POINT | NON-FIRM | NPC                |
      | 3              | POINT_TO_POINT | FIRM     | missing            |
      | 4              | NETWORK        | NON-FIRM | NON-DESIGNATED-WPC |
      | 5              | NETWORK        | NON-FIRM | NON-DESIGNATED-NPC |
      | 6              | NETWORK        | NON-FIRM | SPOT-IN            |
      | 7              | NETWORK        | FIRM     | DESIGNATED         |
      | 8              | NETWORK        | FIRM     | LOAD               |
      | 10             | POINT_TO_POINT | FIRM     | GRANDFATHERED      |
    And these bids:
      | bid_id      | assignment_ref | status | bid_type |
      | WPC         | 1              |        |          |
      | NPC         | 2              |        |          |
      | FIRM        | 3              |        |          |
      | NETWORK-WPC | 4              |        |          |
      | NETWORK-NPC | 5              |        |          |
      | SPOT        | 6              |        |          |
      | DESIGNATED  | 7              |        |          |
      | LOAD        | 8              |        |          |
      | ELSEWHERE   | 9              |        |          |
      | DENIED      | 2              | DENIED |          |
      | OLD         | 10             |        |          |
      | CTS         | 2              |        | CTS      |
    When the audit runs
    Then day-ahead-bid.willing-to-pay-congestion finds:
      | subject     | outcome   |
      | NPC         | violation |
      | NETWORK-NPC | violation |
      | OLD         | review    |

  @day-ahead-bid.within-reservation @day-ahead-bid.reservation-has-capacity
  Scenario: The reservation has 1 MW for the whole bid, whatever the bid's size
    Given these requests:
      | assignment_ref | start_time       | stop_time        | capacity_granted | ts_period | status    |
      | 1              | 2024-08-06 10:00 | 2024-08-06 11:00 | 1                |           |           |
      | 1              | 2024-08-06 11:00 | 2024-08-06 12:00 | 5                |           |           |
      | 2              | 2024-08-06 10:00 | 2024-08-06 11:00 | 5                |           |           |
      | 2              | 2024-08-06 11:00 | 2024-08-06 12:00 | 0.9              |           |           |
      | 3              |                  | 2024-08-06 11:45 |                  |           |           |
      | 4              |                  |                  |                  | OFF_PEAK  |           |
      | 5              |                  |                  |                  | ON_PEAK   |           |
      | 6              |                  |                  | 0                |           | DISPLACED |
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | 6              | CONFIRMED | 2024-08-05 08:00 |
      | 6              | DISPLACED | 2024-08-05 12:00 |
    And these bids:
      | bid_id       | assignment_ref | status | bid_type |
      | ONE-MW       | 1              |        |          |
      | UNDER-ONE    | 2              |        |          |
      | ENDS-EARLY   | 3              |        |          |
      | OFF-PEAK     | 4              |        |          |
      | ON-PEAK      | 5              |        |          |
      | LOST-LATER   | 6              |        |          |
      | ELSEWHERE    | 9              |        |          |
      | DENIED-UNDER | 2              | DENIED |          |
      | DENIED-EARLY | 3              | DENIED |          |
      | CTS-UNDER    | 2              |        | CTS      |
      | CTS-EARLY    | 3              |        | CTS      |
    When the audit runs
    Then day-ahead-bid.within-reservation finds:
      | subject    | outcome   |
      | ENDS-EARLY | violation |
      | OFF-PEAK   | violation |
    And day-ahead-bid.reservation-has-capacity finds:
      | subject   | outcome   |
      | UNDER-ONE | violation |

  @day-ahead-bid.pricing-points-match-direction
  Scenario: The pricing points match the direction
    Given these requests:
      | assignment_ref | point_of_receipt | point_of_delivery |
      | 1              | MISO             | PJM               |
      | 2              | PJM              | MISO              |
      | 3              | MISO             | NYIS              |
    And these bids:
      | bid_id      | assignment_ref | import_pricing_point | export_pricing_point | status | bid_type |
      | IMPORT      | 1              | MISO                 |                      |        |          |
      | EXPORT      | 2              |                      | MISO                 |        |          |
      | WHEEL       | 3              | MISO                 | NYIS                 |        |          |
      | IMPORT-BOTH | 1              | MISO                 | MISO                 |        |          |
      | IMPORT-NONE | 1              |                      |                      |        |          |
      | EXPORT-BOTH | 2              | MISO                 | MISO                 |        |          |
      | HALF-WHEEL  | 3              | MISO                 |                      |        |          |
      | ELSEWHERE   | 9              |                      |                      |        |          |
      | DENIED      | 1              |                      |                      | DENIED |          |
      | CTS         | 1              |                      |                      |        | CTS      |
    When the audit runs
    Then day-ahead-bid.pricing-points-match-direction finds:
      | subject     | outcome   |
      | IMPORT-BOTH | violation |
      | IMPORT-NONE | violation |
      | EXPORT-BOTH | violation |
      | HALF-WHEEL  | violation |

  @day-ahead-bid.pricing-points-valid
  Scenario: The pricing points exist for the whole bid
    Given these pnodes:
      | pnode_id | pnode_name | pnode_subtype | effective_date | termination_date |
      | 1        | ONE-DAY    | INTERFACE     | 2024-08-06     | 2024-08-06       |
      | 2        | OLD        | INTERFACE     | 2020-01-01     | 2024-08-05       |
      | 3        | NEW        | INTERFACE     | 2024-08-07     | 9999-12-31       |
      | 4        | HUB        | HUB           | 2020-01-01     | 9999-12-31       |
    And these bids:
      | bid_id       | import_pricing_point | export_pricing_point | stop_time        | status | bid_type |
      | VALID        | ONE-DAY              |                      | 2024-08-07 00:00 |        |          |
      | RUNS-ON      | ONE-DAY              |                      | 2024-08-07 00:15 |        |          |
      | ENDED        |                      | OLD                  |                  |        |          |
      | NOT-YET      | NEW                  |                      |                  |        |          |
      | NO-INTERFACE | ONE-DAY              | HUB                  |                  |        |          |
      | NONE         |                      |                      |                  |        |          |
      | DENIED       | OLD                  |                      |                  | DENIED |          |
      | CTS          | OLD                  |                      |                  |        | CTS      |
    When the audit runs
    Then day-ahead-bid.pricing-points-valid finds:
      | subject      | outcome   |
      | RUNS-ON      | violation |
      | ENDED        | violation |
      | NOT-YET      | violation |
      | NO-INTERFACE | violation |

  @day-ahead-bid.dispatchable-priced
  Scenario: A dispatchable bid has a price for every block
    Given these bids:
      | bid_id   | bid_type        | price   | status |
      | PRICED   | DA_DISPATCHABLE | -5      |        |
      | UNPRICED | DA_DISPATCHABLE | missing |        |
      | FIXED    | DA_FIXED        | missing |        |
      | DENIED   | DA_DISPATCHABLE | missing | DENIED |
    When the audit runs
    Then day-ahead-bid.dispatchable-priced finds:
      | subject  | outcome   |
      | UNPRICED | violation |

  @day-ahead-bid.known-type @day-ahead-bid.submission-deadline @cts-bid.submission-deadline
  Scenario: A bid of no known type is reported once
    Given these bids:
      | bid_id | bid_type        | status | submitted_at     |
      | FIXED  | DA_FIXED        |        |                  |
      | PRICED | DA_DISPATCHABLE |        |                  |
      | CTS    | CTS             |        |                  |
      | OTHER  | UP_TO           |        | 2024-08-06 09:50 |
      | BLANK  | missing         |        | 2024-08-06 09:50 |
      | DENIED | UP_TO           | DENIED |                  |
    When the audit runs
    Then day-ahead-bid.known-type finds:
      | subject | outcome |
      | OTHER   | review  |
      | BLANK   | review  |
    And day-ahead-bid.submission-deadline finds:
      | subject | outcome |
    And cts-bid.submission-deadline finds:
      | subject | outcome |

  @day-ahead-bid.reservation-confirmed @day-ahead-bid.willing-to-pay-congestion @day-ahead-bid.within-reservation
  @day-ahead-bid.reservation-has-capacity @day-ahead-bid.pricing-points-match-direction @day-ahead-bid.reservation-owned
  Scenario: A bid of another type that names a reservation is not validated as a day-ahead bid
    Given these requests:
      | assignment_ref |
      | 1              |
    And these bids:
      | bid_id | bid_type | assignment_ref | point_of_receipt | point_of_delivery | import_pricing_point | export_pricing_point |
      | B1     | CTS      | 1              | MISO             | PJM               |                      |                      |
      | B2     | UP_TO    | 1              | MISO             | PJM               |                      |                      |
    When the audit runs
    Then day-ahead-bid.reservation-confirmed does not apply
    And day-ahead-bid.willing-to-pay-congestion does not apply
    And day-ahead-bid.within-reservation does not apply
    And day-ahead-bid.reservation-has-capacity does not apply
    And day-ahead-bid.pricing-points-match-direction does not apply
    And day-ahead-bid.reservation-owned does not apply

  @day-ahead-bid.reservation-confirmed @day-ahead-bid.reservation-has-capacity @day-ahead-bid.reservation-owned
  Scenario: A bid that names no reservation has none to validate
    Given these requests:
      | assignment_ref |
      | 1              |
    And these bids:
      | bid_id | assignment_ref |
      | B1     | missing        |
    When the audit runs
    Then day-ahead-bid.reservation-confirmed does not apply
    And day-ahead-bid.reservation-has-capacity does not apply
    And day-ahead-bid.reservation-owned does not apply

  @day-ahead-bid.willing-to-pay-congestion @day-ahead-bid.reservation-confirmed @day-ahead-bid.reservation-owned
  Scenario: Each of a bid's reservations is held to each rule
    Given these requests:
      | assignment_ref | status | ts_subclass | customer_code |
      | 1              | QUEUED |             |               |
      | 2              |        | NPC         |               |
      | 3              |        |             | OTHER         |
    And these bids:
      | bid_id | assignment_ref | start_time       | stop_time        |
      | B1     | 1              | 2024-08-06 10:00 | 2024-08-06 11:00 |
      | B1     | 2              | 2024-08-06 11:00 | 2024-08-06 12:00 |
      | B1     | 3              | 2024-08-06 12:00 | 2024-08-06 13:00 |
    When the audit runs
    Then it violates day-ahead-bid.reservation-confirmed
    And it violates day-ahead-bid.willing-to-pay-congestion
    And it violates day-ahead-bid.reservation-owned

  @day-ahead-bid.reservation-has-capacity
  Scenario: The MW are those held when the bid was submitted
    Given these requests:
      | assignment_ref | capacity_requested | capacity_granted | time_queued      | request_type | reassigned_ref | customer_code |
      | 1              | 50                 | 0.5              | 2024-08-04 08:00 |              |                |               |
      | 2              | 50                 | 0.5              | 2024-08-04 08:00 |              |                |               |
      | 3              | 50                 | 50               | 2024-08-04 08:00 |              |                |               |
      | 13             | 50                 | 50               | 2024-08-05 09:00 | RESALE       | 3              | OTHER         |
      | 4              | 50                 | 50               | 2024-08-04 08:00 |              |                |               |
      | 14             | 50                 | 50               | 2024-08-05 09:01 | RESALE       | 4              | OTHER         |
      | 5              | 50                 | 50               | 2024-08-04 08:00 |              |                |               |
      | 15             | 49                 | 49               | 2024-08-05 09:00 | RESALE       | 5              | OTHER         |
      | 6              | 1                  | 1                | 2024-08-04 08:00 |              |                |               |
      | 16             | 1                  | 1                | 2024-08-05 09:00 | RESALE       | 6              | OTHER         |
      | 7              | 0.5                | 0.5              | 2024-08-04 08:00 |              |                |               |
    And these preemptions:
      | challenger_ref | defender_ref | preempted_at     | mw_preempted |
      | 99             | 1            | 2024-08-05 09:00 | 49.5         |
      | 99             | 2            | 2024-08-05 09:01 | 49.5         |
    And these bids:
      | bid_id           | assignment_ref | start_time       | stop_time        |
      | PREEMPTED-BEFORE | 1              |                  |                  |
      | PREEMPTED-LATER  | 2              |                  |                  |
      | RESOLD-BEFORE    | 3              |                  |                  |
      | RESOLD-LATER     | 4              |                  |                  |
      | ONE-MW-KEPT      | 5              |                  |                  |
      | ONLY-MW-RESOLD   | 6              |                  |                  |
      | RESOLD-AND-SHORT | 3              | 2024-08-06 10:00 | 2024-08-06 11:00 |
      | RESOLD-AND-SHORT | 7              | 2024-08-06 11:00 | 2024-08-06 12:00 |
    When the audit runs
    Then day-ahead-bid.reservation-has-capacity finds:
      | subject          | outcome   |
      | PREEMPTED-BEFORE | violation |
      | RESOLD-BEFORE    | review    |
      | ONLY-MW-RESOLD   | review    |
      | RESOLD-AND-SHORT | violation |
