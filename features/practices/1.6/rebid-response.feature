Feature: A Reseller's response to a rebid

  Background:
    Given ordinary requests
    And all requests have:
      | request_type | seller_code | preconfirmed | time_queued      |
      | RESALE       | BIRCH       | NO           | 2024-06-03 09:00 |

  @timing.rebid-response
  Scenario Outline: The Reseller answers within the time in the table
    Given all requests are <product>
    And the service is <increment>, from <start>
    And these requests:
      | assignment_ref |
      | on-time        |
      | late           |
    And these request history:
      | assignment_ref | status       | time_of_update   |
      | on-time        | REBID        | 2024-06-03 10:00 |
      | on-time        | ACCEPTED     | <due>            |
      | late           | REBID        | 2024-06-03 10:00 |
      | late           | COUNTEROFFER | <due> + 1 second |
    When the audit runs
    Then timing.rebid-response finds:
      | subject | outcome   | party |
      | late    | violation | BIRCH |

    Examples: Each cell of the table
      | product  | increment | start            | due              |
      | firm     | yearly    | 2024-07-01       | 2024-06-03 14:00 |
      | firm     | monthly   | 2024-07-01       | 2024-06-03 14:00 |
      | firm     | weekly    | 2024-06-10       | 2024-06-03 14:00 |
      | firm     | daily     | 2024-06-10       | 2024-06-03 14:00 |
      | non-firm | monthly   | 2024-07-01       | 2024-06-03 14:00 |
      | non-firm | weekly    | 2024-06-10       | 2024-06-03 14:00 |
      | non-firm | daily     | 2024-06-04       | 2024-06-03 10:10 |
      | non-firm | hourly    | 2024-06-05 10:00 | 2024-06-03 10:10 |

    Examples: Less time where the resale was queued less than 24 hours ahead
      | product  | increment | start            | due              |
      | firm     | daily     | 2024-06-04 09:00 | 2024-06-03 14:00 |
      | firm     | daily     | 2024-06-04 08:59 | 2024-06-03 10:30 |
      | non-firm | hourly    | 2024-06-04 09:00 | 2024-06-03 10:10 |
      | non-firm | hourly    | 2024-06-04 08:59 | 2024-06-03 10:05 |

    Examples: Never past the start of service, while that is still to come
      | product | increment | start            | due              |
      | firm    | monthly   | 2024-06-03 12:00 | 2024-06-03 12:00 |
      | firm    | monthly   | 2024-06-03 10:00 | 2024-06-03 14:00 |

  @timing.rebid-response
  Scenario: The provider's response time caps the Reseller's
    Given the parameter service_timing is [[PROVIDER_RESPONSE, DAILY, 1 hour after, null, null, null]]
    And these requests:
      | assignment_ref |
      | 7001           |
    And request 7001 became rebid at 2024-06-03 10:00
    And request 7001 became accepted at 2024-06-03 11:01
    When the audit runs
    Then it violates timing.rebid-response

  @timing.rebid-response
  Scenario: Each rebid on a resale is judged, and an open one by the time of the audit
    Given these requests:
      | assignment_ref | status | request_type | seller_code | ts_class  |
      | twice          |        |              |             |           |
      | open-too-long  | REBID  |              |             |           |
      | open           | REBID  |              |             |           |
      | gap-in-history |        |              |             |           |
      | from-pjm       | REBID  | ORIGINAL     | PJM         |           |
      | secondary      | REBID  |              |             | SECONDARY |
    And these request history:
      | assignment_ref | status       | time_of_update   |
      | twice          | REBID        | 2024-06-03 09:10 |
      | twice          | COUNTEROFFER | 2024-06-03 09:20 |
      | twice          | REBID        | 2024-06-03 09:30 |
      | twice          | ACCEPTED     | 2024-06-03 13:31 |
      | open-too-long  | REBID        | 2024-06-03 10:59 |
      | open           | REBID        | 2024-06-03 11:00 |
      | gap-in-history | REBID        | 2024-06-03 09:10 |
      | from-pjm       | REBID        | 2024-06-03 09:10 |
      | secondary      | REBID        | 2024-06-03 09:10 |
    When the audit runs at 2024-06-03 15:00
    Then timing.rebid-response finds:
      | subject       | outcome   | occurred_at      |
      | twice         | violation | 2024-06-03 09:30 |
      | open-too-long | violation | 2024-06-03 10:59 |
