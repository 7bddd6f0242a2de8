Feature: The conditions of a non-firm preemption

  Background:
    Given competition for one path

  @preemption.services-overlap @preemption.same-path
  Scenario: The Defender holds capacity that the Challenger can use
    Given Challenger C asks for 100 MW from 09:00 to 13:00
    And these requests:
      | assignment_ref | start_time       | stop_time        | point_of_receipt | point_of_delivery |
      | WITHIN         |                  |                  |                  |                   |
      | BEFORE         | 2024-04-10 08:00 | 2024-04-10 09:00 | MISO             |                   |
      | AFTER          | 2024-04-10 13:00 | 2024-04-10 14:00 |                  |                   |
      | OTHER-POR      |                  |                  | MISO             |                   |
      | OTHER-POD      |                  |                  |                  | MISO              |
    And these preemptions:
      | defender_ref |
      | WITHIN       |
      | BEFORE       |
      | AFTER        |
      | OTHER-POR    |
      | OTHER-POD    |
      | NOT-ON-FILE  |
    When the audit runs
    Then preemption.services-overlap finds:
      | subject | outcome   |
      | BEFORE  | violation |
      | AFTER   | violation |
    And preemption.same-path finds:
      | subject   | outcome |
      | OTHER-POR | review  |
      | OTHER-POD | review  |

  @preemption.non-firm-challenger @preemption.firm-challenger
  Scenario: A Challenger is Pre-Confirmed and flat, and has not opted out
    Given these requests:
      | assignment_ref | preconfirmed | preemption_waived | start_time       | stop_time        | capacity_requested |
      | D              |              |                   |                  |                  |                    |
      | FLAT           | Y            | N                 |                  |                  |                    |
      | FLAT           | Y            | N                 | 2024-04-10 12:00 | 2024-04-10 13:00 | 100                |
      | STEPPED        | Y            |                   |                  |                  |                    |
      | STEPPED        | Y            |                   | 2024-04-10 12:00 | 2024-04-10 13:00 | 99                 |
      | PLAIN          | N            |                   |                  |                  |                    |
      | WAIVED         | Y            | Y                 |                  |                  |                    |
    And these preemptions:
      | challenger_ref |
      | FLAT           |
      | STEPPED        |
      | PLAIN          |
      | WAIVED         |
    When the audit runs
    Then preemption.non-firm-challenger finds:
      | outcome   | message                                      |
      | violation | STEPPED, which does not ask for one MW value |
      | violation | PLAIN, which is not Pre-Confirmed            |
      | violation | WAIVED, which had opted out                  |
    And preemption.firm-challenger does not apply

  @preemption.non-firm-cut-off @preemption.firm-cut-off
  Scenario: Non-firm service is safe after 13:00 on the day before it starts
    Given these requests:
      | assignment_ref | start_time       | stop_time        |
      | ON-TIME        |                  |                  |
      | LATE           |                  |                  |
      | SPRING         | 2024-03-10 23:00 | 2024-03-11 00:00 |
    And these preemptions:
      | defender_ref | preempted_at        |
      | ON-TIME      | 2024-04-09 13:00:00 |
      | LATE         | 2024-04-09 13:00:01 |
      | SPRING       | 2024-03-09 13:00:00 |
    When the audit runs
    Then preemption.non-firm-cut-off finds:
      | subject | outcome   |
      | LATE    | violation |
    And preemption.firm-cut-off does not apply

  @preemption.accepted-eligible @preemption.confirmed-eligible
  Scenario: Against a Challenger of equal duration, the Defender's status decides
    Given these requests:
      | assignment_ref   | preconfirmed | status     |
      | C                | Y            | CONFIRMED  |
      | PRECONFIRMED     | Y            | SUPERSEDED |
      | STILL-ACCEPTED   | N            | ACCEPTED   |
      | CONFIRMED-BEFORE | N            | SUPERSEDED |
      | CONFIRMED-AFTER  | N            | CONFIRMED  |
      | NOT-KNOWN        | N            | SUPERSEDED |
      | WAITING          | N            | SUPERSEDED |
    And these request history:
      | assignment_ref   | time_of_update   | status     |
      | CONFIRMED-BEFORE | 2024-04-09 11:40 | ACCEPTED   |
      | CONFIRMED-BEFORE | 2024-04-09 11:59 | CONFIRMED  |
      | CONFIRMED-BEFORE | 2024-04-09 12:00 | SUPERSEDED |
      | CONFIRMED-AFTER  | 2024-04-09 11:40 | ACCEPTED   |
      | CONFIRMED-AFTER  | 2024-04-09 12:01 | CONFIRMED  |
    And these preemptions:
      | defender_ref     | defender_status |
      | PRECONFIRMED     | missing         |
      | STILL-ACCEPTED   | missing         |
      | CONFIRMED-BEFORE | missing         |
      | CONFIRMED-AFTER  | missing         |
      | NOT-KNOWN        | missing         |
      | WAITING          | QUEUED          |
    When the audit runs
    Then preemption.confirmed-eligible finds:
      | subject          | outcome   |
      | PRECONFIRMED     | violation |
      | CONFIRMED-BEFORE | violation |
    And preemption.accepted-eligible finds:
      | subject   | outcome      |
      | NOT-KNOWN | undetermined |
      | WAITING   | violation    |

  @preemption.confirmed-eligible
  Scenario: A day of daily service may or may not outlast 24 hours of hourly service
    Given these requests:
      | assignment_ref | service_increment | start_time | stop_time  |
      | C              | DAILY             | 2024-04-10 | 2024-04-11 |
      | D              | HOURLY            | 2024-04-10 | 2024-04-11 |
    And Defender D loses 100 MW
    When the audit runs
    Then it needs review under preemption.confirmed-eligible

  @preemption.accepted-eligible @preemption.confirmed-eligible @preemption.network-eligible
  @preemption.spot-in-eligible @preemption.redirect-eligible @preemption.firm-eligible
  Scenario: Each Defender is judged under its own section, and only if its Challenger is on file
    Given these requests:
      | assignment_ref | ts_type | ts_class | ts_subclass | request_type |
      | C              |         |          |             |              |
      | ACCEPTED       |         |          |             |              |
      | CONFIRMED      |         |          |             |              |
      | NETWORK        | NETWORK |          |             |              |
      | SPOT           | NETWORK |          | SPOT-IN     |              |
      | REDIRECT       |         |          |             | REDIRECT     |
      | FIRM           |         | FIRM     |             |              |
    And these requests:
      | assignment_ref | stop_time        |
      | ONE-HOUR       | 2024-04-10 11:00 |
    And these preemptions:
      | challenger_ref | defender_ref | defender_status |
      | ONE-HOUR       | ACCEPTED     | ACCEPTED        |
      | C              | CONFIRMED    |                 |
      | C              | NETWORK      |                 |
      | C              | SPOT         |                 |
      | C              | REDIRECT     |                 |
      | C              | FIRM         |                 |
      | GONE           | ACCEPTED     | ACCEPTED        |
      | GONE           | CONFIRMED    |                 |
      | GONE           | NETWORK      |                 |
      | GONE           | SPOT         |                 |
      | GONE           | REDIRECT     |                 |
      | GONE           | FIRM         |                 |
    When the audit runs
    Then it violates preemption.accepted-eligible
    And it violates preemption.confirmed-eligible
    And it violates preemption.network-eligible
    And it violates preemption.spot-in-eligible
    And it violates preemption.redirect-eligible
    And it violates preemption.firm-eligible

  @preemption.no-displacement
  Scenario: Non-firm service is no longer displaced
    Given these requests:
      | assignment_ref | status    | ts_class |
      | HELD           | CONFIRMED |          |
      | BUMPED         | DISPLACED |          |
      | FIRM           | DISPLACED | FIRM     |
      | D              | DISPLACED |          |
    And Defender D loses 100 MW
    When the audit runs
    Then preemption.no-displacement finds:
      | subject | outcome   |
      | BUMPED  | violation |

  @preemption.non-firm-status @preemption.firm-status
  Scenario: A Defender is SUPERSEDED when left with nothing or under its minimum, and only then
    Given these requests:
      | assignment_ref | status     | capacity_minimum | capacity_granted |
      | C              | CONFIRMED  |                  |                  |
      | C2             | CONFIRMED  |                  |                  |
      | AT-MINIMUM     | CONFIRMED  | 40               | 40               |
      | UNDER-MINIMUM  | CONFIRMED  | 40               | 39               |
      | UNDER-ENDED    | SUPERSEDED | 40               | 0                |
      | EMPTY          | CONFIRMED  | 0                | 0                |
      | EMPTY-ENDED    | SUPERSEDED | 0                | 0                |
      | LAST-MW        | CONFIRMED  | missing          | 1                |
      | DISPLACED      | DISPLACED  | 0                | 40               |
      | ENDED-TOO-SOON | SUPERSEDED | 40               | 100              |
      | HELD-UNKNOWN   | SUPERSEDED | 40               | 0                |
      | HELD-90        | SUPERSEDED | 40               | 0                |
      | TWICE          | SUPERSEDED | 40               | 0                |
      | LEFT-UNDER     | SUPERSEDED | 40               | 0                |
      | THEN-DISPLACED | DISPLACED  | 0                | 40               |
      | LOSS-UNKNOWN   | SUPERSEDED | 40               | 0                |
      | TWO-AT-ONCE    | SUPERSEDED | 80               | 0                |
    And these request history:
      | assignment_ref | time_of_update   | status    | capacity_granted |
      | HELD-90        | 2024-04-05 10:00 | CONFIRMED | 90               |
    And these preemptions:
      | defender_ref   | mw_preempted | challenger_ref | preempted_at     |
      | AT-MINIMUM     | 60           |                |                  |
      | UNDER-MINIMUM  | 61           |                |                  |
      | UNDER-ENDED    | 61           |                |                  |
      | EMPTY          | 100          |                |                  |
      | EMPTY-ENDED    | 100          |                |                  |
      | LAST-MW        | 99           |                |                  |
      | DISPLACED      | 60           |                |                  |
      | ENDED-TOO-SOON | 60           |                |                  |
      | HELD-UNKNOWN   | 60           |                |                  |
      | HELD-90        | 60           |                |                  |
      | TWICE          | 10           |                | 2024-04-05 11:00 |
      | TWICE          | 90           |                |                  |
      | LEFT-UNDER     | 61           |                | 2024-04-05 11:00 |
      | LEFT-UNDER     | 100          |                |                  |
      | THEN-DISPLACED | 30           |                | 2024-04-05 11:00 |
      | THEN-DISPLACED | 30           |                |                  |
      | LOSS-UNKNOWN   | missing      |                |                  |
      | TWO-AT-ONCE    | 30           |                |                  |
      | TWO-AT-ONCE    | 70           | C2             |                  |
    When the audit runs
    Then preemption.non-firm-status finds:
      | subject        | outcome   | expected   |
      | UNDER-MINIMUM  | violation | SUPERSEDED |
      | EMPTY          | violation | SUPERSEDED |
      | DISPLACED      | violation | CONFIRMED  |
      | ENDED-TOO-SOON | violation | CONFIRMED  |
      | HELD-UNKNOWN   | review    | CONFIRMED  |
      | LEFT-UNDER     | violation | SUPERSEDED |
      | THEN-DISPLACED | violation | CONFIRMED  |
    And preemption.firm-status does not apply

  @preemption.non-firm-status
  Scenario: With no minimum, a Defender that keeps some hours is not fully preempted
    Given these requests:
      | assignment_ref | ts_type | start_time       | stop_time        | capacity_granted |
      | C              | NETWORK | 2024-04-10 10:00 | 2024-04-10 11:00 | 100              |
      | D              |         | 2024-04-10 10:00 | 2024-04-10 11:00 | 0                |
      | D              |         | 2024-04-10 11:00 | 2024-04-10 12:00 | 100              |
    And Defender D loses 100 MW
    When the audit runs
    Then it passes preemption.non-firm-status

  @preemption.non-firm-status
  Scenario: With no MW lost on file, a Defender that stands is judged by what it holds
    Given these requests:
      | assignment_ref | capacity_minimum | capacity_granted |
      | C              |                  |                  |
      | D              | 40               | 39               |
    And Defender D loses missing MW
    When the audit runs
    Then it violates preemption.non-firm-status

  @preemption.network-eligible @preemption.spot-in-eligible @preemption.redirect-eligible @preemption.accepted-eligible
  Scenario: A Challenger that is longer only by its increment is a review
    Given all requests have:
      | start_time | stop_time  |
      | 2024-04-10 | 2024-04-11 |
    And these requests:
      | assignment_ref | service_increment | ts_type | ts_subclass | request_type | stop_time        |
      | C              | DAILY             |         |             |              |                  |
      | DAILY-NETWORK  | DAILY             | NETWORK |             |              |                  |
      | NETWORK        |                   | NETWORK |             |              | 2024-04-11 01:00 |
      | SPOT           |                   | NETWORK | SPOT-IN     |              |                  |
      | REDIRECT       |                   |         |             | REDIRECT     |                  |
    And these preemptions:
      | challenger_ref | defender_ref | defender_status |
      | DAILY-NETWORK  | NETWORK      | ACCEPTED        |
      | C              | SPOT         |                 |
      | C              | REDIRECT     |                 |
    When the audit runs
    Then it needs review under preemption.network-eligible
    And it needs review under preemption.spot-in-eligible
    And it needs review under preemption.redirect-eligible
    And preemption.accepted-eligible does not apply

  @preemption.non-firm-challenger @preemption.non-firm-status @preemption.lowest-rank-first @preemption.firm-eligible
  Scenario: A firm Defender is left to section 1.3
    Given the competition is for daily firm service
    And these requests:
      | assignment_ref | service_increment | stop_time  | capacity_granted |
      | C              | YEARLY            | 2025-05-01 |                  |
      | D              |                   |            | 50               |
    And Defender D loses 50 MW
    When the audit runs
    Then preemption.non-firm-challenger does not apply
    And preemption.non-firm-status does not apply
    And preemption.lowest-rank-first does not apply
    And it needs review under preemption.firm-eligible

  @preemption.services-overlap @preemption.confirmed-eligible @preemption.non-firm-cut-off @preemption.non-firm-status
  Scenario: An event whose Defender is not on file is not judged
    Given Challenger C asks for 100 MW from 09:00 to 13:00
    And Defender NOT-ON-FILE loses 50 MW
    When the audit runs
    Then it is not judged under preemption.services-overlap
    And it is not judged under preemption.confirmed-eligible
    And it is not judged under preemption.non-firm-cut-off
    And it is not judged under preemption.non-firm-status

  @preemption.non-firm-status @preemption.no-more-than-needed
  Scenario: With no column of minimums, a Defender may have lost all for falling under its own
    Given the records are not vouched for
    And the requests lack the column capacity_minimum
    And these requests:
      | assignment_ref | status     | capacity_granted |
      | D              | SUPERSEDED | 100              |
    And Challenger C asks for 50 MW from 09:00 to 13:00
    And Defender D loses 60 MW
    When the audit runs
    Then it needs review under preemption.non-firm-status
    And it needs review under preemption.no-more-than-needed
