Feature: Who may resell what, to whom and when

  Background:
    Given resales of reservation 1

  @resale.not-to-self @resale.sold-by-holder
  Scenario: The Reseller is the holder, and the Assignee is someone else
    Given these requests:
      | assignment_ref | seller_code | customer_code | status  | reassigned_ref |
      | 2              |             |               |         |                |
      | 3              |             | ALPHA         |         |                |
      | 4              |             | ALPHA         | INVALID |                |
      | 5              | CHARLIE     |               |         |                |
      | 6              | PJM         | ALPHA         |         |                |
      | 7              | BRAVO       | BRAVO         |         |                |
      | 8              | CHARLIE     |               |         | 99             |
    When the audit runs
    Then resale.not-to-self finds:
      | subject | party | outcome   |
      | 3       | ALPHA | violation |
      | 6       | ALPHA | violation |
      | 7       | BRAVO | violation |
    And resale.sold-by-holder finds:
      | subject | party   | outcome   |
      | 5       | CHARLIE | violation |

  @resale.eligible-service @resale.keeps-priority @resale.keeps-increment @resale.within-capacity @resale.names-its-parent
  Scenario: Network service and SPOT_IN are not resold, and grandfathered service depends on its agreement
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | ts_type  | ts_class  | ts_subclass        | service_increment | capacity_granted |
      | 2              |              |                |          |           |                    |                   |                  |
      | 3              |              | 99             |          | NON-FIRM  | WPC                |                   |                  |
      | 4              |              | 99             |          | SECONDARY | WPC                |                   |                  |
      | 5              |              | 99             | NETWORK  | NON-FIRM  | SPOT-IN            |                   |                  |
      | 6              |              | 99             |          |           | GRANDFATHERED      |                   |                  |
      | 7              |              | 99             | FACILITY |           | RIGHTS             |                   |                  |
      | 10             | ORIGINAL     | missing        | NETWORK  | NON-FIRM  | NON-DESIGNATED-WPC | HOURLY            |                  |
      | 11             |              | 10             |          |           |                    |                   | 20               |
      | 12             |              | missing        | NETWORK  |           | DESIGNATED         |                   |                  |
    When the audit runs
    Then resale.eligible-service finds:
      | subject | outcome   |
      | 5       | violation |
      | 6       | review    |
      | 7       | review    |
      | 11      | violation |
      | 12      | violation |
    And it passes resale.keeps-priority
    And it passes resale.keeps-increment
    And it passes resale.within-capacity
    And resale.names-its-parent finds:
      | subject | outcome |
      | 3       | review  |
      | 4       | review  |

  @resale.of-confirmed-service @resale.names-its-parent
  Scenario: The parent is confirmed; it may be a resale or a redirect
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | related_ref | status    |
      | 2              |              |                |             |           |
      | 3              |              | 2              |             |           |
      | 10             | ORIGINAL     | missing        |             | ACCEPTED  |
      | 11             |              | 10             |             |           |
      | 20             | ORIGINAL     | missing        |             | ANNULLED  |
      | 21             |              | 20             |             |           |
      | 30             | ORIGINAL     | missing        |             | DISPLACED |
      | 31             |              | 30             |             |           |
      | 40             | REDIRECT     | missing        | 1           |           |
      | 41             |              | 40             |             |           |
      | 50             |              | 99             |             |           |
      | 60             |              | missing        |             |           |
      | 61             |              | missing        |             | QUEUED    |
    When the audit runs
    Then resale.of-confirmed-service finds:
      | subject | outcome   |
      | 11      | violation |
      | 21      | review    |
      | 31      | review    |
    And resale.names-its-parent finds:
      | subject | outcome |
      | 50      | review  |
      | 60      | review  |

  @resale.posted-before-start @resale.whole-hours
  Scenario: A resale is posted before it starts, for whole hours
    Given these requests:
      | assignment_ref | time_queued         | start_time       | stop_time        |
      | 2              | 2024-05-07 08:59:59 | 2024-05-07 09:00 | 2024-05-07 10:00 |
      | 3              | 2024-05-07 09:00    | 2024-05-07 09:00 | 2024-05-07 10:00 |
      | 4              | 2024-05-07 09:01    | 2024-05-07 09:00 | 2024-05-07 10:00 |
      | 5              |                     | 2024-05-07 09:30 | 2024-05-07 11:00 |
      | 6              |                     | 2024-05-07 09:00 | 2024-05-07 10:01 |
    When the audit runs
    Then resale.posted-before-start finds:
      | subject | outcome   |
      | 3       | violation |
      | 4       | violation |
    And resale.whole-hours finds:
      | subject | outcome   |
      | 5       | violation |
      | 6       | violation |

  @resale.offer-increment @resale.keeps-increment
  Scenario: Daily service resold for one hour is still DAILY
    Given these requests:
      | assignment_ref | offer_increment | service_increment | stop_time        | reassigned_ref |
      | 2              | DAILY           | DAILY             | 2024-05-07 01:00 |                |
      | 3              | HOURLY          | DAILY             | 2024-05-07 01:00 |                |
      | 4              | HOURLY          | HOURLY            | 2024-05-07 01:00 |                |
      | 5              | DAILY           | HOURLY            | 2024-05-07 01:00 |                |
      | 6              |                 | HOURLY            | 2024-05-07 01:00 | 99             |
    When the audit runs
    Then resale.offer-increment finds:
      | subject | outcome   |
      | 3       | violation |
      | 5       | violation |
    And resale.keeps-increment finds:
      | subject | outcome   |
      | 4       | violation |

  @resale.keeps-priority @resale.keeps-path
  Scenario: A resale keeps its parent's priority and path
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | ts_class | ts_subclass | point_of_delivery |
      | 2              |              |                |          |             |                   |
      | 3              |              |                | NON-FIRM |             |                   |
      | 4              |              |                |          |             | TVA               |
      | 10             | ORIGINAL     | missing        | NON-FIRM | NPC         |                   |
      | 11             |              | 10             | NON-FIRM | WPC         |                   |
      | 12             |              | 10             | NON-FIRM | NPC         |                   |
      | 13             |              | 99             |          |             |                   |
    When the audit runs
    Then resale.keeps-priority finds:
      | subject | outcome   |
      | 3       | violation |
      | 11      | violation |
    And resale.keeps-path finds:
      | subject | outcome   |
      | 4       | violation |

  @resale.prices-match
  Scenario: Any price will do, so long as offer and bid match
    Given these requests:
      | assignment_ref | status       | offer_price | bid_price |
      | 2              | CONFIRMED    | 99999       | 99999     |
      | 3              | CONFIRMED    | 3           | 2.99      |
      | 4              | ACCEPTED     | 3           | 3.01      |
      | 5              | COUNTEROFFER | 3           | 2         |
    When the audit runs
    Then resale.prices-match finds:
      | subject | outcome   |
      | 3       | violation |
      | 4       | violation |

  @resale.combines-like-service @resale.combines-originals-only @resale.keeps-path
  Scenario: Only like originals are combined
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | related_ref | customer_code | point_of_delivery | service_increment | capacity_granted |
      | 10             | ORIGINAL     | missing        |             | ALPHA         |                   |                   | 50               |
      | 20             | ORIGINAL     | missing        |             | ALPHA         | TVA               |                   | 50               |
      | 30             | ORIGINAL     | missing        |             | CHARLIE       |                   |                   | 50               |
      | 40             | REDIRECT     | missing        | 99          | ALPHA         |                   |                   | 50               |
      | 50             | RESALE       | 99             |             | ALPHA         |                   |                   | 50               |
      | 60             | ORIGINAL     | missing        |             | ALPHA         |                   | WEEKLY            | 50               |
      | 2              |              | 1              |             |               |                   |                   |                  |
      | 2              |              | 10             |             |               |                   |                   |                  |
      | 3              |              | 20             |             |               |                   |                   |                  |
      | 3              |              | 30             |             |               |                   |                   |                  |
      | 4              |              | 1              |             |               |                   |                   |                  |
      | 4              |              | 30             |             |               |                   |                   |                  |
      | 5              |              | 1              |             |               |                   |                   |                  |
      | 5              |              | 40             |             |               |                   |                   |                  |
      | 6              |              | 1              |             |               |                   |                   |                  |
      | 6              |              | 50             |             |               |                   |                   |                  |
      | 7              |              | 50             |             |               |                   |                   |                  |
      | 8              |              | 1              |             |               |                   |                   |                  |
      | 8              |              | 60             |             |               |                   |                   |                  |
    When the audit runs
    Then resale.combines-like-service finds:
      | subject | outcome   |
      | 3       | violation |
      | 4       | violation |
      | 8       | violation |
    And resale.combines-originals-only finds:
      | subject | outcome   |
      | 5       | violation |
      | 6       | violation |
    And it passes resale.keeps-path

  @resale.conveys-no-renewal
  Scenario: The Reseller may renew, and the Assignee may not
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | related_ref | customer_code |
      | 2              |              |                |             |               |
      | 3              | RENEWAL      | missing        | 1           | ALPHA         |
      | 4              | RENEWAL      | missing        | 2           | BRAVO         |
    When the audit runs
    Then resale.conveys-no-renewal finds:
      | subject | party | outcome   |
      | 4       | BRAVO | violation |

  @resale.combines-like-service
  Scenario: A resale of one reservation combines nothing
    Given these requests:
      | assignment_ref |
      | 2              |
    When the audit runs
    Then resale.combines-like-service does not apply
