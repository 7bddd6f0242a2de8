Feature: An hourly Defender may match its Challenger

  Background:
    Given competition for one path

  @preemption.rofr-honoured
  Scenario: A Defender is safe if its profile adds enough hours at the MW preempted
    Each Defender has two hours and loses 50 MW to a Challenger of four, from 09:00 to 13:00.

    Given Challenger C asks for 500 MW from 09:00 to 13:00
    And all requests have:
      | capacity_granted |
      | 50               |
    And these requests:
      | assignment_ref | ts_type | ts_subclass |
      | MATCHES        |         |             |
      | TOO-FEW-MW     |         |             |
      | TOO-SHORT      |         |             |
      | OUTSIDE        |         |             |
      | OPTED-OUT      |         |             |
      | TOO-LATE       |         |             |
      | NO-PROFILE     |         |             |
      | ACCEPTED       |         |             |
      | SPOT           | NETWORK | SPOT-IN     |
    And all matching profiles have:
      | start_time       | stop_time        | matching_mw | submitted_at     |
      | 2024-04-10 09:00 | 2024-04-10 13:00 | 50          | 2024-04-09 10:00 |
    And these matching profiles:
      | assignment_ref | start_time       | stop_time        | matching_mw | submitted_at     |
      | MATCHES        |                  |                  |             | 2024-04-09 12:00 |
      | TOO-FEW-MW     |                  |                  | 49          |                  |
      | TOO-SHORT      |                  | 2024-04-10 12:00 |             |                  |
      | OUTSIDE        | 2024-04-10 12:00 | 2024-04-10 18:00 |             |                  |
      | OPTED-OUT      |                  |                  |             |                  |
      | OPTED-OUT      |                  |                  | 0           | 2024-04-09 11:00 |
      | TOO-LATE       |                  |                  |             | 2024-04-09 12:01 |
      | ACCEPTED       |                  |                  |             |                  |
      | SPOT           |                  |                  |             |                  |
    And all preemptions have:
      | mw_preempted |
      | 50           |
    And these preemptions:
      | defender_ref | defender_status |
      | MATCHES      |                 |
      | TOO-FEW-MW   |                 |
      | TOO-SHORT    |                 |
      | OUTSIDE      |                 |
      | OPTED-OUT    |                 |
      | TOO-LATE     |                 |
      | NO-PROFILE   |                 |
      | ACCEPTED     | ACCEPTED        |
      | SPOT         |                 |
    When the audit runs
    Then preemption.rofr-honoured finds:
      | subject | outcome   |
      | MATCHES | violation |

  @preemption.rofr-honoured
  Scenario: There is no right of first refusal against network or daily service
    Given these requests:
      | assignment_ref | ts_type | service_increment | start_time       | stop_time        |
      | D              |         |                   |                  |                  |
      | NETWORK        | NETWORK |                   | 2024-04-10 09:00 | 2024-04-10 13:00 |
      | DAILY          |         | DAILY             | 2024-04-10 00:00 | 2024-04-11 00:00 |
    And these matching profiles:
      | assignment_ref | start_time | stop_time  | matching_mw |
      | D              | 2024-04-10 | 2024-04-11 | 100         |
    And these preemptions:
      | challenger_ref | mw_preempted |
      | NETWORK        | 50           |
      | DAILY          | 50           |
    When the audit runs
    Then preemption.rofr-honoured does not apply

  @preemption.ends-at-blocked-match
  Scenario Outline: A match that finds no capacity ends the event for those ranked above
    LOW goes first and is preempted. MIDDLE would add 12:00 to 13:00. HIGH is preempted too.

    Given these atc:
      | start_time       | stop_time        | capacity | time_of_last_update |
      | 2024-04-10 10:00 | 2024-04-10 12:00 | 0        | 2024-04-09 11:20    |
      | 2024-04-10 12:00 | 2024-04-10 13:00 | <room>   | 2024-04-09 11:20    |
    And these requests:
      | assignment_ref | time_queued      | status     | capacity_requested | capacity_granted |
      | HIGH           | 2024-04-09 09:30 | CONFIRMED  | 100                | 60               |
      | MIDDLE         | 2024-04-09 09:40 | CONFIRMED  | 100                | 100              |
      | LOW            | 2024-04-09 09:50 | SUPERSEDED | 10                 | 0                |
    And these matching profiles:
      | assignment_ref | start_time       | stop_time        | matching_mw |
      | MIDDLE         | 2024-04-10 12:00 | 2024-04-10 13:00 | <offered>   |
    And Challenger C asks for 50 MW from 10:00 to 13:00
    And these request history:
      | assignment_ref | time_of_update   | status    |
      | C              | 2024-04-09 12:01 | CONFIRMED |
    And Defender LOW loses 10 MW
    And Defender HIGH loses 40 MW
    When the audit runs
    Then the outcome of preemption.ends-at-blocked-match is <blocked>
    And the outcome of preemption.lowest-rank-first is <order>

    Examples:
      | offered | room | blocked        | order  |
      | 40      | 39   | review         | pass   |
      | 40      | 40   | not applicable | pass   |
      | 39      | 39   | not applicable | review |

  @preemption.profile-in-time
  Scenario: A matching profile is given from the request's submission until the cut-off
    Given these requests:
      | assignment_ref |
      | D              |
    And all matching profiles have:
      | assignment_ref | start_time       | stop_time        | matching_mw |
      | D              | 2024-04-10 09:00 | 2024-04-10 13:00 | 50          |
    And these matching profiles:
      | submitted_at     |
      | 2024-04-09 09:29 |
      | 2024-04-09 09:30 |
      | 2024-04-09 13:00 |
      | 2024-04-09 13:01 |
      | missing          |
    When the audit runs
    Then preemption.profile-in-time finds:
      | outcome   | actual |
      | violation | 09:29  |
      | violation | 13:01  |

  @preemption.confirmed-eligible
  Scenario: A match may have extended the Defender after the event
    Given these requests:
      | assignment_ref | start_time       | stop_time        | capacity_requested | capacity_granted |
      | D              |                  |                  | 100                | 50               |
      | D              | 2024-04-10 12:00 | 2024-04-10 14:00 | 0                  | 50               |
    And Challenger C asks for 50 MW from 10:00 to 13:00
    And Defender D loses 50 MW
    When the audit runs
    Then it needs review under preemption.confirmed-eligible
