Feature: PJM's response time

  Background:
    Given ordinary requests

  @timing.provider-response
  Scenario: A verdict that turns on office hours or a holiday is a review
    Given these requests:
      | assignment_ref | service_increment | time_queued      |
      | same-evening   | DAILY             | 2024-06-07 16:00 |
      | monday-morning | DAILY             | 2024-06-07 16:00 |
      | late-anyhow    | DAILY             | 2024-06-07 16:00 |
      | over-a-holiday | WEEKLY            | 2024-05-24 10:00 |
    And request same-evening became accepted at 2024-06-07 20:00
    And request monday-morning became accepted at 2024-06-10 11:00
    And request late-anyhow became accepted at 2024-06-10 11:01
    And request over-a-holiday became accepted at 2024-05-29 10:00
    When the audit runs
    Then timing.provider-response finds:
      | subject        | outcome   |
      | monday-morning | review    |
      | late-anyhow    | violation |
      | over-a-holiday | review    |

  @timing.provider-response
  Scenario Outline: An unanswered request is late once its time has run out, with or without a history
    Given a <status> daily non-firm request for 2024-06-10
    And it was queued at 2024-06-07 10:00
    When the audit runs at <now>
    Then the outcome of timing.provider-response is <outcome>

    Examples:
      | status    | now              | outcome        |
      | queued    | 2024-06-07 10:30 | pass           |
      | queued    | 2024-06-07 10:31 | violation      |
      | received  | 2024-06-07 10:31 | violation      |
      | study     | 2024-06-07 10:31 | violation      |
      | confirmed | 2024-06-07 10:31 | not judged     |

  @timing.provider-response
  Scenario: STUDY may answer a firm request, but not a non-firm one
    Given all requests have:
      | time_queued      |
      | 2024-06-03 10:00 |
    And these requests:
      | assignment_ref   | ts_type | ts_class | status |
      | decided-in-time  |         |          |        |
      | studied-in-time  |         |          |        |
      | network          | NETWORK |          |        |
      | studied-late     |         |          |        |
      | still-in-study   |         |          | STUDY  |
      | network-in-study | NETWORK |          | STUDY  |
      | non-firm         |         | NON-FIRM |        |
    And these request history:
      | assignment_ref  | status   | time_of_update   |
      | decided-in-time | STUDY    | 2024-06-03 10:05 |
      | decided-in-time | ACCEPTED | 2024-06-03 14:00 |
      | studied-in-time | STUDY    | 2024-06-03 10:05 |
      | studied-in-time | ACCEPTED | 2024-06-03 15:00 |
      | network         | STUDY    | 2024-06-03 10:05 |
      | network         | ACCEPTED | 2024-06-03 15:00 |
      | studied-late    | STUDY    | 2024-06-03 14:01 |
      | studied-late    | ACCEPTED | 2024-06-03 15:00 |
      | non-firm        | STUDY    | 2024-06-03 10:05 |
      | non-firm        | ACCEPTED | 2024-06-03 10:31 |
    When the audit runs
    Then timing.provider-response finds:
      | subject          | outcome   |
      | studied-in-time  | review    |
      | network          | review    |
      | studied-late     | violation |
      | still-in-study   | review    |
      | network-in-study | review    |
      | non-firm         | violation |

  @timing.provider-response
  Scenario: Whose wait counts
    Given all requests are non-firm
    And all requests have:
      | time_queued      |
      | 2024-06-07 10:00 |
    And these requests:
      | assignment_ref  | status    | preconfirmed | request_type | ts_class | ts_subclass | service_increment | stop_time  |
      | withdrawn-soon  | WITHDRAWN |              |              |          |             |                   |            |
      | withdrawn-later | WITHDRAWN |              |              |          |             |                   |            |
      | annulled        | ANNULLED  |              |              |          |             |                   |            |
      | pre-confirmed   |           |              |              |          |             |                   |            |
      | gap-in-history  |           | NO           |              |          |             |                   |            |
      | accepted-late   |           | NO           |              |          |             |                   |            |
      | refused-late    | REFUSED   | NO           |              |          |             |                   |            |
      | resale          | QUEUED    |              | RESALE       |          |             |                   |            |
      | spot-in         | QUEUED    |              |              |          | SPOT-IN     | HOURLY            |            |
      | long-term       | QUEUED    |              |              | FIRM     | missing     | MONTHLY           | 2025-06-10 |
    And these request history:
      | assignment_ref  | status    | time_of_update   |
      | withdrawn-soon  | WITHDRAWN | 2024-06-07 10:30 |
      | withdrawn-later | WITHDRAWN | 2024-06-07 10:31 |
      | annulled        | ANNULLED  | 2024-06-08 10:00 |
      | pre-confirmed   | CONFIRMED | 2024-06-07 11:00 |
      | gap-in-history  | CONFIRMED | 2024-06-07 11:00 |
      | accepted-late   | ACCEPTED  | 2024-06-07 10:45 |
      | accepted-late   | CONFIRMED | 2024-06-07 11:00 |
      | refused-late    | REFUSED   | 2024-06-07 11:00 |
    When the audit runs
    Then timing.provider-response finds:
      | subject         | outcome   |
      | withdrawn-later | violation |
      | pre-confirmed   | violation |
      | gap-in-history  | review    |
      | accepted-late   | violation |
      | refused-late    | violation |
