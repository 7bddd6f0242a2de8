Feature: The customer's confirmation time

  Background:
    Given ordinary requests
    And all requests have:
      | preconfirmed | time_queued      |
      | NO           | 2024-06-03 10:00 |

  @timing.customer-confirmation
  Scenario: Firm service accepted after noon on the day before, and a resale, cannot be held to that noon
    Given the service is daily, from 2024-06-07
    And these requests:
      | assignment_ref   | request_type |
      | before-the-start |              |
      | after-the-start  |              |
      | resale           | RESALE       |
    And these request history:
      | assignment_ref   | status    | time_of_update   |
      | before-the-start | ACCEPTED  | 2024-06-06 13:00 |
      | before-the-start | CONFIRMED | 2024-06-07 00:00 |
      | after-the-start  | ACCEPTED  | 2024-06-06 13:00 |
      | after-the-start  | CONFIRMED | 2024-06-07 00:01 |
      | resale           | ACCEPTED  | 2024-06-06 11:00 |
      | resale           | CONFIRMED | 2024-06-06 14:00 |
    When the audit runs
    Then timing.customer-confirmation finds:
      | subject          | outcome   |
      | before-the-start | review    |
      | after-the-start  | violation |

  @timing.customer-confirmation
  Scenario Outline: An open offer is late once its time has run out, and one that has ended is not
    Given a <status> daily non-firm request for 2024-06-10
    And its preconfirmed is <preconfirmed>
    And request 7001 became accepted at 2024-06-07 10:00
    When the audit runs at <now>
    Then the outcome of timing.customer-confirmation is <outcome>

    Examples:
      | status       | preconfirmed | now              | outcome        |
      | accepted     | NO           | 2024-06-07 12:00 | pass           |
      | accepted     | NO           | 2024-06-07 12:01 | violation      |
      | counteroffer | missing      | 2024-06-07 12:01 | violation      |
      | accepted     | YES          | 2024-06-07 12:01 | not applicable |
      | retracted    | NO           | 2024-06-07 12:01 | not applicable |
      | confirmed    | NO           | 2024-06-07 12:01 | not judged     |

  @timing.customer-confirmation
  Scenario: Only a rebid restarts the clock
    Given all requests are non-firm
    And these requests:
      | assignment_ref     | status   | ts_class | service_increment | stop_time  |
      | rebid              |          |          |                   |            |
      | rebid-still-open   | ACCEPTED |          |                   |            |
      | accepted-twice     |          |          |                   |            |
      | rebid-afterwards   |          |          |                   |            |
      | since-retracted    | ACCEPTED |          |                   |            |
      | no-offer-on-record |          |          |                   |            |
      | not-offered        |          |          | YEARLY            |            |
      | long-term          |          | FIRM     | MONTHLY           | 2025-06-10 |
    And these request history:
      | assignment_ref     | status       | time_of_update   |
      | rebid              | COUNTEROFFER | 2024-06-07 10:00 |
      | rebid              | REBID        | 2024-06-07 11:00 |
      | rebid              | ACCEPTED     | 2024-06-07 11:05 |
      | rebid              | CONFIRMED    | 2024-06-07 13:05 |
      | rebid-still-open   | COUNTEROFFER | 2024-06-07 10:00 |
      | rebid-still-open   | REBID        | 2024-06-07 11:00 |
      | rebid-still-open   | ACCEPTED     | 2024-06-07 11:05 |
      | accepted-twice     | ACCEPTED     | 2024-06-07 10:00 |
      | accepted-twice     | ACCEPTED     | 2024-06-07 11:05 |
      | accepted-twice     | CONFIRMED    | 2024-06-07 13:05 |
      | rebid-afterwards   | ACCEPTED     | 2024-06-07 10:00 |
      | rebid-afterwards   | CONFIRMED    | 2024-06-07 12:01 |
      | rebid-afterwards   | REBID        | 2024-06-07 12:01 |
      | rebid-afterwards   | ACCEPTED     | 2024-06-07 12:30 |
      | since-retracted    | COUNTEROFFER | 2024-06-07 10:00 |
      | since-retracted    | RETRACTED    | 2024-06-07 12:05 |
      | no-offer-on-record | CONFIRMED    | 2024-06-07 13:00 |
      | not-offered        | ACCEPTED     | 2024-06-07 10:00 |
      | not-offered        | CONFIRMED    | 2024-06-07 13:00 |
      | long-term          | ACCEPTED     | 2024-05-01 10:00 |
      | long-term          | CONFIRMED    | 2024-06-07 13:00 |
    When the audit runs at 2024-06-07 13:05
    Then timing.customer-confirmation finds:
      | subject          | outcome   |
      | accepted-twice   | violation |
      | rebid-afterwards | violation |

  @timing.confirmed-before-start
  Scenario: A request that is not Pre-Confirmed should be confirmed before it starts
    Given all requests are non-firm
    And the service is hourly, from 2024-06-03 11:00
    And all requests have:
      | time_queued      |
      | 2024-06-03 10:58 |
    And these requests:
      | assignment_ref  | preconfirmed | status    | request_type |
      | at-the-start    |              |           |              |
      | after-the-start |              |           |              |
      | pre-confirmed   | YES          |           |              |
      | annulled        |              | ANNULLED  |              |
      | resale          |              |           | RESALE       |
      | no-history      |              |           |              |
      | withdrawn       |              | WITHDRAWN |              |
    And request at-the-start became confirmed at 2024-06-03 11:00
    And request after-the-start became confirmed at 2024-06-03 11:01
    And request pre-confirmed became confirmed at 2024-06-03 11:01
    And request annulled became confirmed at 2024-06-03 11:01
    And request resale became confirmed at 2024-06-03 11:01
    When the audit runs
    Then timing.confirmed-before-start finds:
      | subject         | outcome |
      | after-the-start | review  |
      | annulled        | review  |

  @timing.confirmed-before-start
  Scenario Outline: With no history, an offer that is still open when service starts is a review
    Given a <status> <increment> firm request for 2024-07-01
    And it is not Pre-Confirmed
    When the audit runs at <now>
    Then the outcome of timing.confirmed-before-start is <outcome>

    Examples:
      | status       | increment | now              | outcome        |
      | accepted     | daily     | 2024-07-01 00:00 | pass           |
      | accepted     | daily     | 2024-07-01 00:01 | review         |
      | counteroffer | monthly   | 2024-07-01 00:01 | review         |
      | confirmed    | daily     | 2024-07-01 00:01 | not judged     |
      | accepted     | yearly    | 2024-07-01 00:01 | not applicable |
