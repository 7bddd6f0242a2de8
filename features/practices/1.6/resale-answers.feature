Feature: The first answer to a request for resale, and the Assignee's rebid

  Background:
    Given ordinary requests
    And all requests are non-firm
    And all requests have:
      | request_type | seller_code | preconfirmed | time_queued      |
      | RESALE       | BIRCH       | NO           | 2024-06-07 10:00 |

  @timing.reseller-response
  Scenario: A Reseller has the provider's 30 minutes to answer for daily non-firm service
    Given these requests:
      | assignment_ref  | status    | request_type  | seller_code | resale_venue | service_increment |
      | on-time         |           |               |             |              |                   |
      | late            |           |               |             | ON_OASIS     |                   |
      | unanswered      | QUEUED    | missing       |             |              |                   |
      | withdrawn-soon  | WITHDRAWN |               |             |              |                   |
      | withdrawn-later | WITHDRAWN |               |             |              |                   |
      | off-oasis       |           |               |             | OFF_OASIS    |                   |
      | transfer        | QUEUED    | FULL_TRANSFER |             |              |                   |
      | from-pjm        | QUEUED    | missing       | PJM         |              |                   |
      | no-time-set     | QUEUED    |               |             |              | YEARLY            |
    And these request history:
      | assignment_ref  | status       | time_of_update   |
      | on-time         | COUNTEROFFER | 2024-06-07 10:30 |
      | late            | ACCEPTED     | 2024-06-07 10:31 |
      | withdrawn-soon  | WITHDRAWN    | 2024-06-07 10:30 |
      | withdrawn-later | WITHDRAWN    | 2024-06-07 10:31 |
      | off-oasis       | CONFIRMED    | 2024-06-07 15:00 |
    When the audit runs
    Then timing.reseller-response finds:
      | subject         | outcome | party |
      | late            | review  | BIRCH |
      | unanswered      | review  | BIRCH |
      | withdrawn-later | review  | BIRCH |

  @timing.rebid-in-time
  Scenario: An Assignee has the two hours of confirmation to rebid on each offer
    Given these requests:
      | assignment_ref | request_type | seller_code | service_increment |
      | twice          |              |             |                   |
      | from-pjm       | ORIGINAL     | PJM         |                   |
      | no-time-set    |              |             | YEARLY            |
    And these request history:
      | assignment_ref | status       | time_of_update   |
      | twice          | COUNTEROFFER | 2024-06-07 10:10 |
      | twice          | REBID        | 2024-06-07 12:10 |
      | twice          | COUNTEROFFER | 2024-06-07 12:15 |
      | twice          | REBID        | 2024-06-07 14:16 |
      | from-pjm       | COUNTEROFFER | 2024-06-07 10:10 |
      | from-pjm       | REBID        | 2024-06-07 14:16 |
      | no-time-set    | COUNTEROFFER | 2024-06-07 10:10 |
      | no-time-set    | REBID        | 2024-06-07 14:16 |
    When the audit runs
    Then timing.rebid-in-time finds:
      | subject | outcome | occurred_at      |
      | twice   | review  | 2024-06-07 14:16 |
