Feature: Overselling
  Reservation 1 is 100 MW for Tuesday 7 May.

  Background:
    Given resales of reservation 1

  @resale.within-capacity
  Scenario: Capacity is counted hour by hour, in order of queuing
    Given these requests:
      | assignment_ref | capacity_granted | start_time       | stop_time        | time_queued      | status | reassigned_ref |
      | 2              | 60               |                  |                  |                  |        |                |
      | 3              | 40               |                  | 2024-05-07 12:00 |                  |        |                |
      | 5              | 40               | 2024-05-07 12:00 |                  |                  |        |                |
      | 4              | 1                | 2024-05-07 11:00 | 2024-05-07 13:00 | 2024-05-06 10:00 |        |                |
      | 6              | 500              |                  |                  |                  | QUEUED |                |
      | 7              | 5                | 2024-05-07 23:00 | 2024-05-08 01:00 |                  |        | 1              |
      | 8              | 500              |                  |                  |                  |        | 99             |
    When the audit runs
    Then resale.within-capacity finds:
      | subject | party | outcome   | message                           |
      | 7       | ALPHA | violation | by 5 MW from Tue 7 May 2024 23:00 |
      | 4       | ALPHA | violation | by 1 MW from Tue 7 May 2024 11:00 |

  @resale.within-capacity
  Scenario: An Assignee can resell only what it bought, and redirected MW are gone
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | related_ref | seller_code | customer_code | capacity_granted |
      | 2              |              |                |             |             |               | 50               |
      | 3              |              | 2              |             | BRAVO       | CHARLIE       | 50.1             |
      | 4              | REDIRECT     | missing        | 1           | PJM         | ALPHA         | 30               |
      | 5              |              |                |             |             |               | 21               |
    When the audit runs
    Then resale.within-capacity finds:
      | subject | party | expected      |
      | 3       | BRAVO | at most 50 MW |
      | 5       | ALPHA | at most 20 MW |

  @resale.within-capacity
  Scenario: On- and off-peak resales do not compete, and an on-peak parent has nothing at night
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | ts_period   | capacity_granted | start_time       | stop_time        |
      | 2              |              |                | ON_PEAK     | 100              |                  |                  |
      | 3              |              |                | OFF_PEAK    | 100              |                  |                  |
      | 10             | ORIGINAL     | missing        | ON_PEAK     | 100              |                  |                  |
      | 11             |              | 10             | FULL_PERIOD | 50               | 2024-05-07 07:00 | 2024-05-07 23:00 |
      | 12             |              | 10             | FULL_PERIOD | 50               | 2024-05-07 06:00 | 2024-05-07 08:00 |
    When the audit runs
    Then resale.within-capacity finds:
      | subject | outcome   |
      | 12      | violation |

  @resale.overuse-penalty @resale.penalty-only-when-habitual
  Scenario: The penalty starts with the third occurrence
    Given these requests:
      | assignment_ref | capacity_granted | start_time       | stop_time        |
      | 2              | 101              | 2024-05-07 01:00 | 2024-05-07 02:00 |
      | 3              | 101              | 2024-05-07 02:00 | 2024-05-07 03:00 |
      | 4              | 100.5            | 2024-05-07 03:00 | 2024-05-07 04:00 |
      | 5              | 100.5            | 2024-05-07 04:00 | 2024-05-07 05:00 |
      | 6              | 100              | 2024-05-07 05:00 | 2024-05-07 06:00 |
      | 7              | 100              | 2024-05-07 06:00 | 2024-05-07 07:00 |
    And these charges:
      | assignment_ref | customer_code | line            | amount |
      | 3              | ALPHA         | OVERUSE_PENALTY | 90     |
      | 4              | ALPHA         | OVERUSE_PENALTY | 0.50   |
      | 6              | ALPHA         | OVERUSE_PENALTY | 0.50   |
      | 8              | ALPHA         | OVERUSE_PENALTY | 90     |
    When the audit runs
    Then resale.overuse-penalty finds:
      | subject | party | outcome   |
      | 5       | ALPHA | violation |
    And resale.penalty-only-when-habitual finds:
      | subject | outcome   | amount |
      | 3       | review    | 90     |
      | 6       | violation | 0.50   |

  @resale.overuse-penalty
  Scenario: Without a bill, a third occurrence is a review; each Reseller has its own count
    Given these requests:
      | assignment_ref | reassigned_ref | seller_code | customer_code | capacity_granted |
      | 2              |                |             |               | 101              |
      | 3              | 2              | BRAVO       | CHARLIE       | 102              |
      | 4              |                |             |               | 1                |
      | 5              |                |             |               | 1                |
    When the audit runs
    Then resale.overuse-penalty finds:
      | subject | party | outcome |
      | 5       | ALPHA | review  |

  @resale.within-capacity @resale.overuse-penalty @resale.penalty-only-when-habitual
  Scenario: A resale that is not confirmed, or whose parent is not, is not measured
    Given its status is ACCEPTED
    And these requests:
      | assignment_ref | request_type | reassigned_ref | status |
      | 2              |              | 1              |        |
      | 3              |              | 99             |        |
      | 10             | ORIGINAL     | missing        |        |
      | 11             |              | 10             | QUEUED |
    And these charges:
      | assignment_ref | customer_code | line            | amount |
      | 3              | ALPHA         | OVERUSE_PENALTY | 90     |
    When the audit runs
    Then it is not judged under resale.within-capacity
    And resale.overuse-penalty does not apply
    And it is not judged under resale.penalty-only-when-habitual
