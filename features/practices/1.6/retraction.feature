Feature: PJM leaves an offer open for the confirmation time

  Background:
    Given ordinary requests
    And all requests have:
      | preconfirmed | status    | time_queued      |
      | NO           | RETRACTED | 2024-06-03 10:00 |

  @timing.not-retracted-early
  Scenario Outline: An offer may be retracted once it has lapsed
    Given all requests are <product>
    And the service is <increment>, from <start>
    And these requests:
      | assignment_ref |
      | lapsed         |
      | early          |
    And these request history:
      | assignment_ref | status    | time_of_update      |
      | lapsed         | ACCEPTED  | <offered>           |
      | lapsed         | RETRACTED | <lapses>            |
      | early          | ACCEPTED  | <offered>           |
      | early          | RETRACTED | <lapses> - 1 second |
    When the audit runs
    Then timing.not-retracted-early finds:
      | subject | outcome   | party |
      | early   | <outcome> | PJM   |

    Examples:
      | product            | increment | start            | offered          | lapses           | outcome   |
      | non-firm           | hourly    | 2024-06-04 10:00 | 2024-06-03 10:01 | 2024-06-03 10:31 | violation |
      | SPOT_IN            | hourly    | 2024-06-03 18:00 | 2024-06-03 10:01 | 2024-06-03 10:06 | violation |
      | firm               | daily     | 2024-06-07       | 2024-06-03 10:01 | 2024-06-06 12:00 | violation |
      | network designated | daily     | 2024-06-07       | 2024-06-03 10:01 | 2024-06-06 12:00 | violation |

    Examples: The start of service ends the time, and firm service accepted after noon may have none
      | product  | increment | start            | offered          | lapses           | outcome   |
      | non-firm | hourly    | 2024-06-03 10:04 | 2024-06-03 10:01 | 2024-06-03 10:04 | violation |
      | firm     | daily     | 2024-06-04       | 2024-06-03 13:00 | 2024-06-04 00:00 | review    |

  @timing.not-retracted-early
  Scenario: Which retractions count
    Given all requests are non-firm
    And these requests:
      | assignment_ref  | status    | request_type | ts_class | ts_subclass | service_increment | stop_time  |
      | confirmed       |           |              |          |             |                   |            |
      | confirmed-late  |           |              |          |             |                   |            |
      | rebid           |           |              |          |             |                   |            |
      | offered-twice   |           |              |          |             |                   |            |
      | withdrawn       | WITHDRAWN |              |          |             |                   |            |
      | resale          |           | RESALE       |          |             |                   |            |
      | spot-in         |           |              |          | SPOT-IN     | HOURLY            |            |
      | not-offered     |           |              |          |             | YEARLY            |            |
      | long-term       |           |              | FIRM     | missing     | MONTHLY           | 2025-06-10 |
      | offered-at-noon |           |              | FIRM     | missing     |                   |            |
    And these request history:
      | assignment_ref  | status       | time_of_update   |
      | confirmed       | ACCEPTED     | 2024-06-07 10:00 |
      | confirmed       | CONFIRMED    | 2024-06-07 12:00 |
      | confirmed       | RETRACTED    | 2024-06-07 13:00 |
      | confirmed-late  | ACCEPTED     | 2024-06-07 10:00 |
      | confirmed-late  | CONFIRMED    | 2024-06-07 12:01 |
      | confirmed-late  | RETRACTED    | 2024-06-07 13:00 |
      | rebid           | COUNTEROFFER | 2024-06-07 10:00 |
      | rebid           | REBID        | 2024-06-07 11:00 |
      | rebid           | ACCEPTED     | 2024-06-07 11:05 |
      | rebid           | RETRACTED    | 2024-06-07 13:00 |
      | offered-twice   | ACCEPTED     | 2024-06-07 10:00 |
      | offered-twice   | ACCEPTED     | 2024-06-07 11:05 |
      | offered-twice   | RETRACTED    | 2024-06-07 13:00 |
      | withdrawn       | ACCEPTED     | 2024-06-07 10:00 |
      | withdrawn       | WITHDRAWN    | 2024-06-07 10:01 |
      | resale          | ACCEPTED     | 2024-06-07 10:00 |
      | resale          | RETRACTED    | 2024-06-07 10:01 |
      | spot-in         | ACCEPTED     | 2024-06-07 10:00 |
      | spot-in         | CONFIRMED    | 2024-06-07 10:01 |
      | spot-in         | RETRACTED    | 2024-06-07 13:00 |
      | not-offered     | ACCEPTED     | 2024-06-07 10:00 |
      | not-offered     | RETRACTED    | 2024-06-07 10:01 |
      | long-term       | ACCEPTED     | 2024-06-07 10:00 |
      | long-term       | RETRACTED    | 2024-06-07 10:01 |
      | offered-at-noon | ACCEPTED     | 2024-06-09 12:00 |
      | offered-at-noon | RETRACTED    | 2024-06-09 12:00 |
    When the audit runs
    Then timing.not-retracted-early finds:
      | subject   | outcome   |
      | confirmed | violation |
      | rebid     | violation |
