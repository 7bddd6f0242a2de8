Feature: A resale may combine reservations that the records do not name
  Section 1.12.6 lets a Reseller combine reservations of one product and path. OASIS lists the parts beside the request.

  Background:
    Given resales of reservation 1
    And the records are not vouched for

  @resale.within-capacity
  Scenario: An excess is a review only where the Reseller had a like reservation to make it up
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | seller_code | customer_code | capacity_granted | point_of_delivery | time_queued      |
      | 2              | ORIGINAL     | missing        | PJM         | ALPHA         | 50               |                   | 2024-05-03 09:00 |
      | 3              |              | 1              |             |               | 150              |                   |                  |
      | 4              | ORIGINAL     | missing        | PJM         | CHARLIE       | 100              |                   | 2024-05-03 09:00 |
      | 5              | ORIGINAL     | missing        | PJM         | CHARLIE       | 50               | TVA               | 2024-05-03 09:00 |
      | 6              |              | 4              | CHARLIE     |               | 150              |                   |                  |
    When the audit runs
    Then resale.within-capacity finds:
      | subject | outcome   | message                   |
      | 3       | review    | turn on the reassignments |
      | 6       | violation | oversold 4 by 50 MW       |

  @resale.within-capacity
  Scenario: Where the reassignments are partial, only a resale that they account for is accused
    Given the reassignments are partial
    And these requests:
      | assignment_ref | capacity_granted | start_time       | stop_time        |
      | 2              | 150              |                  | 2024-05-07 12:00 |
      | 3              | 150              | 2024-05-07 12:00 |                  |
    And these reassignments:
      | assignment_ref | reassigned_ref | reassigned_capacity |
      | 2              | 1              | 150                 |
    When the audit runs
    Then resale.within-capacity finds:
      | subject | outcome   |
      | 2       | violation |
      | 3       | review    |

  @redirect.within-unused-capacity @use.not-passed-on
  Scenario: The named parent may have more left than it seems to
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | related_ref | seller_code | customer_code | capacity_granted | stop_time        | time_queued      |
      | 2              | ORIGINAL     | missing        |             | PJM         | ALPHA         | 50               |                  | 2024-05-03 09:00 |
      | 3              |              |                |             |             |               | 90               |                  |                  |
      | 4              | REDIRECT     | missing        | 1           | PJM         | ALPHA         | 40               |                  | 2024-05-06 11:00 |
    And request 3 became queued at 2024-05-06 09:00
    And request 3 became confirmed at 2024-05-06 09:10
    And these tags:
      | tag_id | assignment_ref | start_time       | stop_time        | energy_mw | status      | submitted_at     |
      | T1     | 1              | 2024-05-07 10:00 | 2024-05-07 14:00 | 20        | IMPLEMENTED | 2024-05-06 10:00 |
    When the audit runs
    Then redirect.within-unused-capacity finds:
      | subject | outcome | message                   |
      | 4       | review  | turn on the reassignments |
    And use.not-passed-on finds:
      | subject | outcome | message                   |
      | T1      | review  | turn on the reassignments |
