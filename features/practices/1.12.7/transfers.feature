Feature: Transfers
  Reservation 1 is ALPHA's 100 MW of monthly firm service for May and June.

  Background:
    Given transfers of reservation 1

  @transfer.eligible-service @transfer.not-of-resale @transfer.keeps-increment @transfer.keeps-attributes
  Scenario: What may be transferred
    Given these requests:
      | assignment_ref | request_type  | related_ref | service_increment | ts_type | ts_subclass   | status   |
      | 2              |               |             |                   |         |               |          |
      | 10             | ORIGINAL      | missing     | YEARLY            |         |               |          |
      | 11             | FULL_TRANSFER | 10          | YEARLY            |         |               |          |
      | 20             | ORIGINAL      | missing     | WEEKLY            |         |               |          |
      | 21             |               | 20          |                   |         |               |          |
      | 30             | ORIGINAL      | missing     |                   | NETWORK |               |          |
      | 31             |               | 30          |                   |         |               |          |
      | 40             | ORIGINAL      | missing     |                   |         |               | ACCEPTED |
      | 41             |               | 40          |                   |         |               |          |
      | 50             | ORIGINAL      | missing     |                   |         |               | ANNULLED |
      | 51             |               | 50          |                   |         |               |          |
      | 60             | ORIGINAL      | missing     |                   |         | GRANDFATHERED |          |
      | 61             |               | 60          |                   |         |               |          |
      | 70             | RESALE        | 1           |                   |         |               |          |
      | 71             |               | 70          |                   |         |               |          |
      | 80             | CONSOLIDATION | missing     |                   |         |               |          |
      | 81             |               | 80          |                   |         |               |          |
      | 90             |               | 99          |                   |         |               |          |
      | 91             |               | 20          |                   |         |               | REFUSED  |
    When the audit runs
    Then transfer.eligible-service finds:
      | subject | outcome   |
      | 21      | violation |
      | 31      | violation |
      | 41      | violation |
      | 51      | review    |
      | 61      | review    |
    And transfer.not-of-resale finds:
      | subject | outcome   |
      | 71      | violation |
      | 81      | violation |
    And it passes transfer.keeps-increment
    And it passes transfer.keeps-attributes

  @transfer.not-of-resale @transfer.keeps-increment
  Scenario: A transfer that names no parent is not compared with one
    Given these requests:
      | assignment_ref | related_ref |
      | 2              | missing     |
    When the audit runs
    Then transfer.not-of-resale does not apply
    And transfer.keeps-increment does not apply

  @transfer.keeps-increment @transfer.ends-with-parent @transfer.whole-hours @transfer.within-capacity
  Scenario: A transfer has its parent's increment and end date, and fits within it
    Given these requests:
      | assignment_ref | service_increment | start_time       | stop_time        | capacity_granted | status | related_ref |
      | 2              |                   |                  |                  |                  |        |             |
      | 3              | YEARLY            |                  |                  |                  |        |             |
      | 4              |                   |                  | 2024-06-30       |                  |        |             |
      | 5              |                   |                  | 2024-07-01 01:00 |                  |        |             |
      | 6              |                   | 2024-06-01 00:30 |                  |                  |        |             |
      | 7              |                   |                  |                  | 50               |        |             |
      | 8              |                   |                  |                  | 0.5              |        |             |
      | 9              |                   |                  | 2024-06-30 23:00 | 500              | QUEUED |             |
      | 10             |                   |                  |                  |                  |        | 99          |
    When the audit runs
    Then transfer.keeps-increment finds:
      | subject | outcome   |
      | 3       | violation |
    And transfer.ends-with-parent finds:
      | subject | outcome   |
      | 4       | violation |
      | 5       | violation |
    And transfer.whole-hours finds:
      | subject | outcome   |
      | 6       | violation |
    And transfer.within-capacity finds:
      | subject | party | outcome   |
      | 8       | ALPHA | violation |

  @transfer.keeps-attributes
  Scenario: A transfer keeps its parent's product and path
    Given these requests:
      | assignment_ref | request_type | related_ref | ts_class | ts_subclass | ts_period | point_of_receipt |
      | 2              |              |             |          |             |           |                  |
      | 3              |              |             | NON-FIRM |             |           |                  |
      | 4              |              |             |          |             |           | TVA              |
      | 10             | ORIGINAL     | missing     | NON-FIRM | WPC         | ON_PEAK   |                  |
      | 11             |              | 10          | NON-FIRM | NPC         | ON_PEAK   |                  |
      | 12             |              | 10          | NON-FIRM | WPC         | OFF_PEAK  |                  |
    When the audit runs
    Then transfer.keeps-attributes finds:
      | subject | outcome   | actual   |
      | 3       | violation | class    |
      | 4       | violation | path     |
      | 11      | violation | subclass |
      | 12      | violation | period   |

  @transfer.from-holder @transfer.submitted-by-assignee @transfer.agreed-by-all
  Scenario: The Assignee submits it, and the holder and PJM agree
    Given these requests:
      | assignment_ref | seller_code | posted_by | reseller_approval | primary_provider_approval | status | related_ref |
      | 2              |             | BRAVO     | yes               | yes                       |        |             |
      | 3              | CHARLIE     |           |                   |                           |        |             |
      | 4              |             | ALPHA     |                   |                           |        |             |
      | 5              |             |           | no                | yes                       |        |             |
      | 6              |             |           | yes               | no                        |        |             |
      | 7              |             |           | no                | no                        | QUEUED | 99          |
    When the audit runs
    Then transfer.from-holder finds:
      | subject | outcome   |
      | 3       | violation |
    And transfer.submitted-by-assignee finds:
      | subject | outcome   |
      | 4       | violation |
    And transfer.agreed-by-all finds:
      | subject | outcome   | message         |
      | 5       | violation | of the Reseller |
      | 6       | violation | of PJM          |

  @transfer.parties-have-agreements
  Scenario: Both parties have agreements when it is confirmed
    Given these requests:
      | assignment_ref | customer_code | request_type |
      | 2              | BRAVO         |              |
      | 3              | CHARLIE       |              |
      | 4              | CHARLIE       | RESALE       |
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | 2              | CONFIRMED | 2024-05-06 10:00 |
      | 3              | CONFIRMED | 2024-05-06 10:01 |
    And these service agreements:
      | customer_code | service_agreement | effective_from   |
      | ALPHA         | FIRM              | 2024-05-06 10:01 |
      | BRAVO         | FIRM              | 2024-05-06 10:00 |
    When the audit runs
    Then transfer.parties-have-agreements finds:
      | subject | party   | outcome   |
      | 2       | ALPHA   | violation |
      | 3       | CHARLIE | violation |

  @transfer.conveys-renewal
  Scenario: Renewal rights go with a full transfer
    Given these requests:
      | assignment_ref | request_type  | customer_code | time_queued |
      | 2              | FULL_TRANSFER | BRAVO         |             |
      | 3              | RENEWAL       | BRAVO         | 2024-05-10  |
      | 4              | RENEWAL       | ALPHA         | 2024-05-10  |
      | 5              | RENEWAL       | ALPHA         | 2024-05-01  |
    When the audit runs
    Then transfer.conveys-renewal finds:
      | subject | outcome   |
      | 4       | violation |

  @transfer.within-capacity @transfer.keeps-attributes
  Scenario: A transfer is not compared with a parent that is not given
    Given these requests:
      | assignment_ref | related_ref |
      | 2              | 99          |
    When the audit runs
    Then it is not judged under transfer.within-capacity
    And it is not judged under transfer.keeps-attributes
    And it is not judged under transfer.eligible-service

  @transfer.within-capacity @transfer.eligible-service
  Scenario: Pending transfers of merchant facility service and of displaced service
    Given these requests:
      | assignment_ref | request_type | related_ref | ts_type  | status    |
      | 2              |              |             |          | QUEUED    |
      | 10             | ORIGINAL     | missing     | FACILITY |           |
      | 11             |              | 10          |          | QUEUED    |
      | 20             | ORIGINAL     | missing     |          | DISPLACED |
      | 21             |              | 20          |          | QUEUED    |
    When the audit runs
    Then transfer.within-capacity does not apply
    And transfer.eligible-service finds:
      | subject | outcome |
      | 11      | review  |
      | 21      | review  |

  @transfer.eligible-service @transfer.within-capacity
  Scenario: A transfer is judged by what its parent was at the time
    Given its status is ANNULLED
    And request 1 became confirmed at 2024-03-01 10:00
    And request 1 became annulled at 2024-05-06 09:01
    And these requests:
      | assignment_ref | time_queued      |
      | in-time        | 2024-05-06 09:00 |
      | too-late       | 2024-05-06 09:01 |
    When the audit runs
    Then transfer.eligible-service finds:
      | subject  | outcome   |
      | too-late | violation |
    And it passes transfer.within-capacity

  @transfer.within-capacity @transfer.keeps-attributes @transfer.ends-with-parent @transfer.from-holder
  Scenario: A transfer that names no parent has none to be compared with
    Given these requests:
      | assignment_ref | related_ref |
      | 2              | missing     |
    When the audit runs
    Then transfer.within-capacity does not apply
    And transfer.keeps-attributes does not apply
    And transfer.ends-with-parent does not apply
    And transfer.from-holder does not apply
