Feature: The conditions of a firm preemption

  Background:
    Given competition for one path
    And the competition is for daily firm service

  @preemption.firm-challenger @preemption.non-firm-challenger
  Scenario: A Challenger is Pre-Confirmed and flat, and has not opted out
    Given these requests:
      | assignment_ref | preconfirmed | preemption_waived | start_time | stop_time  | capacity_requested |
      | D              |              |                   |            |            |                    |
      | FLAT           | Y            | N                 |            |            |                    |
      | STEPPED        | Y            |                   |            |            |                    |
      | STEPPED        | Y            |                   | 2024-04-11 | 2024-04-12 | 99                 |
      | PLAIN          | N            |                   |            |            |                    |
      | WAIVED         | Y            | Y                 |            |            |                    |
      | YEAR-PLAIN     | N            |                   | 2024-04-01 | 2025-04-01 |                    |
      | YEAR-OUT       | Y            | Y                 | 2024-04-01 | 2025-04-01 |                    |
    And these preemptions:
      | challenger_ref |
      | FLAT           |
      | STEPPED        |
      | PLAIN          |
      | WAIVED         |
      | YEAR-PLAIN     |
      | YEAR-OUT       |
    When the audit runs
    Then preemption.firm-challenger finds:
      | outcome   | message        |
      | violation | by STEPPED,    |
      | violation | by PLAIN,      |
      | violation | by WAIVED,     |
      | review    | by YEAR-PLAIN, |
      | violation | by YEAR-OUT,   |
    And preemption.non-firm-challenger does not apply

  @preemption.firm-cut-off @preemption.non-firm-cut-off
  Scenario: Firm service is safe after 09:00 the day before; monthly is safe from long-term two months before
    Given these requests:
      | assignment_ref | service_increment | start_time | stop_time  |
      | C              |                   |            |            |
      | YEAR           | YEARLY            | 2024-04-01 | 2025-04-01 |
      | DAY            |                   |            |            |
      | MONTH          | MONTHLY           | 2024-07-01 | 2024-08-01 |
    And these preemptions:
      | challenger_ref | defender_ref | preempted_at        |
      | C              | DAY          | 2024-04-09 09:00:00 |
      | C              | DAY          | 2024-04-09 09:00:01 |
      | YEAR           | DAY          | 2024-04-09 09:00:00 |
      | C              | MONTH        | 2024-06-30 09:00:00 |
      | YEAR           | MONTH        | 2024-05-01 00:00:00 |
      | YEAR           | MONTH        | 2024-05-01 00:00:01 |
      | YEAR           | MONTH        | 2024-05-02 00:00:00 |
      | C              | YEAR         | 2024-04-09 09:00:00 |
    When the audit runs
    Then preemption.firm-cut-off finds:
      | subject | outcome   | actual |
      | DAY     | violation | 9 Apr  |
      | MONTH   | review    | 1 May  |
      | MONTH   | violation | 2 May  |
    And preemption.non-firm-cut-off does not apply

  @preemption.firm-eligible
  Scenario: Long-term and network reservations yield to none
    Given these requests:
      | assignment_ref | ts_type | service_increment | start_time | stop_time  |
      | C              |         | YEARLY            | 2024-04-01 | 2029-04-01 |
      | YEAR           |         | YEARLY            | 2024-04-01 | 2025-04-01 |
      | NETWORK        | NETWORK |                   |            |            |
    And these preemptions:
      | defender_ref | defender_status |
      | YEAR         | CONFIRMED       |
      | NETWORK      | CONFIRMED       |
    When the audit runs
    Then preemption.firm-eligible finds:
      | subject | outcome   |
      | YEAR    | violation |
      | NETWORK | violation |

  @preemption.last-in-first-out @preemption.lowest-rank-first
  Scenario Outline: A long-term request takes monthly service last in, first out
    Given all requests have:
      | service_increment | start_time | stop_time  |
      | MONTHLY           | 2024-07-01 | 2024-08-01 |
    And all preemptions have:
      | preempted_at     | defender_status |
      | 2024-04-05 12:00 | CONFIRMED       |
    And these requests:
      | assignment_ref | time_queued      | service_increment | stop_time  | capacity_granted |
      | FIRST          | 2024-03-01 10:00 |                   |            | <first keeps>    |
      | LAST           | <last queued>    |                   |            | <last keeps>     |
      | C              | 2024-04-05 12:00 | YEARLY            | 2025-07-01 | 100              |
    And Defender <loser> loses 60 MW
    When the audit runs
    Then the outcome of preemption.last-in-first-out is <outcome>
    And preemption.lowest-rank-first does not apply

    Examples:
      | last queued      | loser | first keeps | last keeps | outcome   |
      | 2024-03-01 10:01 | LAST  | 100         | 40         | pass      |
      | 2024-03-01 10:01 | FIRST | 40          | 100        | violation |
      | 2024-03-01 10:00 | FIRST | 40          | 100        | pass      |

  @preemption.firm-status @preemption.non-firm-status
  Scenario: A Defender is SUPERSEDED when left with nothing or under its minimum, and only then
    Given these requests:
      | assignment_ref | status     | capacity_minimum | capacity_granted |
      | C              | CONFIRMED  |                  |                  |
      | C2             | CONFIRMED  |                  |                  |
      | AT-MINIMUM     | ACCEPTED   | 40               | 40               |
      | UNDER-MINIMUM  | ACCEPTED   | 40               | 39               |
      | UNDER-ENDED    | SUPERSEDED | 40               | 0                |
      | EMPTY          | ACCEPTED   | 0                | 0                |
      | EMPTY-ENDED    | SUPERSEDED | 0                | 0                |
      | LAST-MW        | ACCEPTED   | missing          | 1                |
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
      | assignment_ref | time_of_update   | status   | capacity_granted |
      | HELD-90        | 2024-04-05 10:00 | ACCEPTED | 90               |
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
    Then preemption.firm-status finds:
      | subject        | outcome   | expected   |
      | UNDER-MINIMUM  | violation | SUPERSEDED |
      | EMPTY          | violation | SUPERSEDED |
      | DISPLACED      | violation | ACCEPTED   |
      | ENDED-TOO-SOON | violation | ACCEPTED   |
      | HELD-UNKNOWN   | review    | ACCEPTED   |
      | LEFT-UNDER     | violation | SUPERSEDED |
      | THEN-DISPLACED | violation | ACCEPTED   |
    And preemption.non-firm-status does not apply

  @preemption.firm-status
  Scenario: With no MW lost on file, a Defender that stands is judged by what it holds
    Given these requests:
      | assignment_ref | status    | capacity_minimum | capacity_granted |
      | C              | CONFIRMED |                  |                  |
      | D              | ACCEPTED  | 40               | 39               |
    And Defender D loses missing MW
    When the audit runs
    Then it violates preemption.firm-status

  @preemption.last-in-first-out
  Scenario: Only a Defender that lost more than its turn called for is reported
    Given all requests have:
      | service_increment | start_time | stop_time  |
      | MONTHLY           | 2024-07-01 | 2024-08-01 |
    And these requests:
      | assignment_ref | time_queued      | service_increment | stop_time  | status     | capacity_requested | capacity_granted |
      | FIRST          | 2024-03-01 10:00 |                   |            | SUPERSEDED |                    | 0                |
      | MIDDLE         | 2024-03-01 10:01 |                   |            |            |                    | 40               |
      | LAST           | 2024-03-01 10:02 |                   |            |            |                    | 100              |
      | C              | 2024-04-05 12:00 | YEARLY            | 2025-07-01 |            | 160                | 160              |
    And Defender FIRST loses 100 MW
    And Defender MIDDLE loses 60 MW
    When the audit runs
    Then preemption.last-in-first-out finds:
      | subject | outcome   |
      | FIRST   | violation |

  @preemption.last-in-first-out
  Scenario: The order is judged only with both requests and the MW lost
    Given these requests:
      | assignment_ref | service_increment | stop_time  |
      | D              |                   |            |
      | C              | YEARLY            | 2025-07-01 |
    And Defender D loses missing MW
    And Defender NOT-ON-FILE loses 60 MW
    When the audit runs
    Then it is not judged under preemption.last-in-first-out

  @preemption.firm-challenger @preemption.firm-cut-off @preemption.firm-status @preemption.last-in-first-out
  Scenario: A non-firm Defender is left to section 1.4.1
    Given these requests:
      | assignment_ref | ts_class | capacity_granted |
      | C              |          |                  |
      | D              | NON-FIRM | 50               |
    And Defender D loses 50 MW
    When the audit runs
    Then preemption.firm-challenger does not apply
    And preemption.firm-cut-off does not apply
    And preemption.firm-status does not apply
    And preemption.last-in-first-out does not apply

  @preemption.last-in-first-out
  Scenario Outline: Of reservations queued together, either may go first
    Given all requests have:
      | service_increment | start_time | stop_time  | time_queued      |
      | MONTHLY           | 2024-07-01 | 2024-08-01 | 2024-03-01 10:00 |
    And these requests:
      | assignment_ref | time_queued      | service_increment | stop_time  | capacity_requested | capacity_granted |
      | D              |                  |                   |            |                    | 40               |
      | <other>        |                  |                   |            |                    | 100              |
      | C              | 2024-04-05 12:00 | YEARLY            | 2025-07-01 | 60                 | 60               |
    And Defender D loses 60 MW
    When the audit runs
    Then it passes preemption.last-in-first-out

    Examples:
      | other |
      | A     |
      | Z     |

  @preemption.last-in-first-out
  Scenario: Defenders that were queued together may share the loss
    Given these requests:
      | assignment_ref | time_queued      | service_increment | start_time | stop_time  | capacity_granted |
      | A              | 2024-03-01 10:00 | MONTHLY           | 2024-07-01 | 2024-08-01 | 50               |
      | B              | 2024-03-01 10:00 | MONTHLY           | 2024-07-01 | 2024-08-01 | 50               |
      | C              | 2024-04-05 12:00 | YEARLY            | 2024-07-01 | 2025-07-01 | 100              |
    And Defender A loses 50 MW
    And Defender B loses 50 MW
    When the audit runs
    Then it passes preemption.last-in-first-out

  @preemption.firm-eligible
  Scenario: With no increment given, service is monthly if it lasts a calendar month
    Given these requests:
      | assignment_ref | service_increment | start_time | stop_time  |
      | C              | YEARLY            | 2025-01-01 | 2026-01-01 |
      | FEBRUARY       | missing           | 2025-02-01 | 2025-03-01 |
      | FOUR-WEEKS     | missing           | 2025-03-03 | 2025-03-31 |
    And these preemptions:
      | defender_ref | defender_status |
      | FEBRUARY     | CONFIRMED       |
      | FOUR-WEEKS   | CONFIRMED       |
    When the audit runs
    Then preemption.firm-eligible finds:
      | subject    | outcome |
      | FOUR-WEEKS | review  |
