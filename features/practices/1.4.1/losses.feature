Feature: Service that only the history shows taken away

  Background:
    Given competition for one path
    And all requests have:
      | status     | capacity_granted | time_queued      |
      | SUPERSEDED | 0                | 2024-01-05 09:30 |

  @preemption.taken-by-cut-off
  Scenario: Nothing is taken after the cut-off
    Given these requests:
      | assignment_ref     | ts_class | service_increment | start_time | stop_time  | status    | preconfirmed | time_of_last_update |
      | NON-FIRM           |          |                   |            |            |           |              |                     |
      | NON-FIRM-LATE      |          |                   |            |            |           |              |                     |
      | NON-FIRM-DISPLACED |          |                   |            |            | DISPLACED |              |                     |
      | D                  |          |                   |            |            |           |              |                     |
      | LAST-UPDATE        |          |                   |            |            |           |              | 2024-04-09 13:01    |
      | FIRM               | FIRM     | DAILY             | 2024-04-10 | 2024-04-11 |           |              |                     |
      | FIRM-LATE          | FIRM     | DAILY             | 2024-04-10 | 2024-04-11 |           |              |                     |
      | FIRM-DISPLACED     | FIRM     | DAILY             | 2024-04-10 | 2024-04-11 | DISPLACED |              |                     |
      | MONTH              | FIRM     | MONTHLY           | 2024-06-01 | 2024-07-01 |           |              |                     |
      | MONTH-THAT-DAY     | FIRM     | MONTHLY           | 2024-06-01 | 2024-07-01 |           |              |                     |
      | MONTH-LATE         | FIRM     | MONTHLY           | 2024-06-01 | 2024-07-01 |           |              |                     |
      | MONTH-ACCEPTED     | FIRM     | MONTHLY           | 2024-06-01 | 2024-07-01 |           | N            |                     |
      | YEAR               | FIRM     | YEARLY            | 2024-04-01 | 2025-04-01 |           |              |                     |
    And these request history:
      | assignment_ref     | time_of_update      | status     |
      | NON-FIRM           | 2024-04-09 13:00:00 | SUPERSEDED |
      | NON-FIRM-LATE      | 2024-04-09 13:00:01 | SUPERSEDED |
      | NON-FIRM-DISPLACED | 2024-04-09 18:00:00 | DISPLACED  |
      | D                  | 2024-04-09 18:00:00 | SUPERSEDED |
      | FIRM               | 2024-04-09 09:00:00 | SUPERSEDED |
      | FIRM-LATE          | 2024-04-09 09:00:01 | SUPERSEDED |
      | FIRM-DISPLACED     | 2024-04-09 18:00:00 | DISPLACED  |
      | MONTH              | 2024-04-01 00:00:00 | SUPERSEDED |
      | MONTH-THAT-DAY     | 2024-04-01 00:00:01 | SUPERSEDED |
      | MONTH-LATE         | 2024-04-02 00:00:00 | SUPERSEDED |
      | MONTH-ACCEPTED     | 2024-04-02 00:00:00 | SUPERSEDED |
      | YEAR               | 2024-04-09 18:00:00 | SUPERSEDED |
    And Defender D loses 100 MW
    When the audit runs
    Then preemption.taken-by-cut-off finds:
      | subject        | outcome   | section |
      | NON-FIRM-LATE  | violation | 1.4.1   |
      | LAST-UPDATE    | review    | 1.4.1   |
      | FIRM-LATE      | violation | 1.3     |
      | FIRM-DISPLACED | violation | 1.3     |
      | MONTH-THAT-DAY | review    | 1.3     |
      | MONTH-LATE     | violation | 1.3     |

  @preemption.taken-by-cut-off @preemption.taken-by-right
  Scenario: With no time on file, the cut-off cannot be judged
    Given these requests:
      | assignment_ref |
      | R              |
    When the audit runs
    Then it is not judged under preemption.taken-by-cut-off
    And preemption.taken-by-right does not apply

  @preemption.taken-by-cut-off @preemption.taken-by-right
  Scenario: A reduction that nothing explains is a review
    Given all requests have:
      | status    | capacity_granted |
      | CONFIRMED | 60               |
    And these requests:
      | assignment_ref    | ts_type | ts_class | service_increment | stop_time  | status     |
      | LATE              |         |          |                   |            |            |
      | NETWORK           | NETWORK |          |                   |            |            |
      | THEN-DISPLACED    | NETWORK |          |                   |            | DISPLACED  |
      | COORDINATED       |         | FIRM     | DAILY             |            |            |
      | COORDINATED-ENDED |         | FIRM     | DAILY             |            | SUPERSEDED |
      | YEAR              |         | FIRM     | YEARLY            | 2025-05-01 |            |
    And these request history:
      | assignment_ref    | time_of_update   | status     | capacity_granted |
      | LATE              | 2024-04-09 08:00 | CONFIRMED  | 100              |
      | LATE              | 2024-04-09 18:00 | CONFIRMED  | 60               |
      | NETWORK           | 2024-04-09 08:00 | CONFIRMED  | 100              |
      | NETWORK           | 2024-04-09 09:00 | CONFIRMED  | 60               |
      | THEN-DISPLACED    | 2024-04-09 08:00 | CONFIRMED  | 100              |
      | THEN-DISPLACED    | 2024-04-09 09:00 | CONFIRMED  | 60               |
      | THEN-DISPLACED    | 2024-04-09 18:00 | DISPLACED  |                  |
      | COORDINATED       | 2024-04-09 08:00 | CONFIRMED  | 100              |
      | COORDINATED       | 2024-04-09 18:00 | CONFIRMED  | 60               |
      | COORDINATED-ENDED | 2024-04-09 18:00 | SUPERSEDED |                  |
      | YEAR              | 2024-04-09 08:00 | CONFIRMED  | 100              |
      | YEAR              | 2024-04-09 18:00 | CONFIRMED  | 60               |
    And these coordinated requests:
      | coordinated_group | assignment_ref    |
      | G                 | COORDINATED       |
      | G                 | COORDINATED-ENDED |
    When the audit runs
    Then preemption.taken-by-cut-off finds:
      | subject           | outcome   |
      | LATE              | review    |
      | COORDINATED-ENDED | violation |
    And preemption.taken-by-right finds:
      | subject        | outcome |
      | NETWORK        | review  |
      | THEN-DISPLACED | review  |

  @preemption.taken-by-right
  Scenario: Before the cut-off, service is taken only where a Challenger could have the right
    Those that are Pre-Confirmed were CONFIRMED, and the others ACCEPTED.

    Given all requests have:
      | ts_class | service_increment | start_time | stop_time  |
      | FIRM     | DAILY             | 2024-06-01 | 2024-06-02 |
    And these requests:
      | assignment_ref      | ts_type | ts_class  | service_increment | stop_time  | status    | preconfirmed |
      | DAY-ACCEPTED        |         |           |                   |            |           | N            |
      | DAY                 |         |           |                   |            |           |              |
      | DAY-DISPLACED       |         |           |                   |            | DISPLACED |              |
      | MONTH               |         |           | MONTHLY           | 2024-07-01 |           |              |
      | MONTH-DISPLACED     |         |           | MONTHLY           | 2024-07-01 | DISPLACED |              |
      | YEAR                |         |           | YEARLY            | 2025-06-01 |           |              |
      | DESIGNATED-ACCEPTED | NETWORK |           |                   |            |           | N            |
      | DESIGNATED          | NETWORK |           |                   |            |           |              |
      | NETWORK-ACCEPTED    | NETWORK | NON-FIRM  |                   |            |           | N            |
      | NETWORK             | NETWORK | NON-FIRM  |                   |            |           |              |
      | NETWORK-DISPLACED   | NETWORK | NON-FIRM  |                   |            | DISPLACED |              |
      | REDIRECT            |         | SECONDARY |                   |            | DISPLACED |              |
    When the audit runs
    Then preemption.taken-by-right finds:
      | subject             | outcome   | section |
      | DAY                 | review    | 1.3     |
      | DAY-DISPLACED       | violation | 1.3     |
      | MONTH-DISPLACED     | violation | 1.3     |
      | YEAR                | review    | 1.3     |
      | DESIGNATED-ACCEPTED | review    | 1.3     |
      | DESIGNATED          | violation | 1.3     |
      | NETWORK             | violation | 1.5.2   |

  @preemption.taken-by-right @preemption.taken-by-cut-off
  Scenario: An accepted firm request may be superseded in time
    Given the competition is for daily firm service
    And these requests:
      | assignment_ref | preconfirmed |
      | R              | N            |
    And request R became SUPERSEDED at 2024-04-09 09:00
    When the audit runs
    Then it passes preemption.taken-by-right
    And it passes preemption.taken-by-cut-off

  @preemption.taken-by-cut-off
  Scenario: An earlier preemption does not account for a reduction after the cut-off
    Given these requests:
      | assignment_ref | status    | capacity_requested | capacity_granted |
      | D              | CONFIRMED | 100                | 30               |
    And these request history:
      | assignment_ref | time_of_update   | status    | capacity_granted |
      | D              | 2024-04-09 09:00 | CONFIRMED | 100              |
      | D              | 2024-04-09 10:00 | CONFIRMED | 60               |
      | D              | 2024-04-09 18:00 | CONFIRMED | 30               |
    And these preemptions:
      | challenger_ref | defender_ref | preempted_at     | mw_preempted |
      | 99             | D            | 2024-04-09 10:00 | 40           |
    When the audit runs
    Then preemption.taken-by-cut-off finds:
      | subject | outcome | message |
      | D       | review  | 18:00   |
