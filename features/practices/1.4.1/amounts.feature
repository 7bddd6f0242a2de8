Feature: The limits of what a replay can hold against a preemption

  Background:
    Given competition for one path

  @preemption.no-more-than-needed
  Scenario Outline: A Defender taken out of turn loses all only if the need leaves it under its minimum
    Given these atc:
      | capacity | time_of_last_update |
      | <atc>    | 2024-04-09 11:20    |
    And these requests:
      | assignment_ref | time_queued      | status     | capacity_minimum | capacity_granted |
      | D              | 2024-04-09 09:30 | SUPERSEDED | <minimum>        | 0                |
      | OTHER          | 2024-04-09 09:40 |            |                  |                  |
    And Challenger C asks for 50 MW from 09:00 to 13:00
    And Defender D loses 100 MW
    When the audit runs
    Then the outcome of preemption.no-more-than-needed is <outcome>

    Examples:
      | atc | minimum | outcome   |
      | 49  | 100     | pass      |
      | 49  | 99      | violation |

  @preemption.no-more-than-needed
  Scenario: A Defender that was already under its minimum loses nothing to a Challenger that lacks nothing
    Given these atc:
      | capacity | time_of_last_update |
      | 50       | 2024-04-09 11:20    |
    And these requests:
      | assignment_ref | status     | capacity_minimum | capacity_granted |
      | D              | SUPERSEDED | 100              | 0                |
    And these request history:
      | assignment_ref | time_of_update   | status    | capacity_granted |
      | D              | 2024-04-09 09:31 | CONFIRMED | 90               |
    And Challenger C asks for 50 MW from 09:00 to 13:00
    And Defender D loses 90 MW
    When the audit runs
    Then it violates preemption.no-more-than-needed

  @preemption.no-more-than-needed
  Scenario Outline: The ATC on file may have gone to others, and a Defender may opt out of restoration
    Given these atc:
      | capacity | time_of_last_update |
      | 50       | 2024-04-09 11:20    |
      | <next>   | 2024-04-09 12:20    |
    And these requests:
      | assignment_ref | capacity_granted |
      | D              | <keeps>          |
    And these restoration settings:
      | customer_code | restoration_opt_out |
      | ALDER         | <opted out>         |
    And Challenger C asks for 50 MW from 09:00 to 13:00
    And Defender D loses <lost> MW
    When the audit runs
    Then the outcome of preemption.no-more-than-needed is <outcome>

    Examples:
      | next | lost | keeps | opted out | outcome   |
      | 0    | 50   | 50    | N         | review    |
      | 0    | 51   | 49    | N         | violation |
      | 1    | 50   | 50    | N         | violation |
      | 50   | 50   | 50    | Y         | review    |

  @preemption.no-more-than-needed @preemption.ends-at-blocked-match
  Scenario: Those ranked below a blocked match may be preempted for a Challenger that is then refused
    Given these atc:
      | capacity | time_of_last_update |
      | 0        | 2024-04-09 11:20    |
    And these requests:
      | assignment_ref | time_queued      | stop_time        | status     | capacity_requested | capacity_minimum | capacity_granted |
      | MIDDLE         | 2024-04-09 09:40 |                  |            |                    |                  |                  |
      | LOW            | 2024-04-09 09:50 |                  | SUPERSEDED | 10                 |                  | 0                |
      | C              | 2024-04-09 12:00 | 2024-04-10 13:00 | REFUSED    | 50                 | 50               | 0                |
    And these matching profiles:
      | assignment_ref | start_time       | stop_time        | matching_mw |
      | MIDDLE         | 2024-04-10 12:00 | 2024-04-10 13:00 | 100         |
    And Defender LOW loses 10 MW
    When the audit runs
    Then it needs review under preemption.no-more-than-needed
    And it passes preemption.ends-at-blocked-match

  @preemption.no-more-than-needed @preemption.lowest-rank-first
  Scenario: Amounts and ranks need both requests and the MW lost
    Given these requests:
      | assignment_ref |
      | D              |
    And Challenger C asks for 50 MW from 09:00 to 13:00
    And Defender D loses missing MW
    And Defender NOT-ON-FILE loses 50 MW
    When the audit runs
    Then it is not judged under preemption.no-more-than-needed
    And it is not judged under preemption.lowest-rank-first

  @preemption.lowest-rank-first
  Scenario Outline: A Defender is not out of turn among its equals
    Given these requests:
      | assignment_ref | time_queued      | capacity_granted |
      | D              | 2024-04-09 09:30 | 50               |
      | <other>        | 2024-04-09 09:30 | 100              |
    And Challenger C asks for 50 MW from 09:00 to 13:00
    And Defender D loses 50 MW
    When the audit runs
    Then it passes preemption.lowest-rank-first

    Examples:
      | other |
      | A     |
      | Z     |

  @preemption.lowest-rank-first
  Scenario: A Defender that would have lost as much anyway was not taken out of turn
    Given these requests:
      | assignment_ref | time_queued      | status     | capacity_granted |
      | FIRST          | 2024-04-09 09:30 | SUPERSEDED | 0                |
      | MIDDLE         | 2024-04-09 09:31 |            | 40               |
      | LAST           | 2024-04-09 09:32 |            | 100              |
    And Challenger C asks for 160 MW from 09:00 to 13:00
    And Defender FIRST loses 100 MW
    And Defender MIDDLE loses 60 MW
    When the audit runs
    Then preemption.lowest-rank-first finds:
      | subject | outcome |
      | FIRST   | review  |

  @preemption.challenger-prevails
  Scenario Outline: A Challenger is short only if it lacks a whole MW that a Defender kept
    Given 100 MW of ATC is posted
    And these requests:
      | assignment_ref | stop_time        | time_queued      | capacity_requested | capacity_granted | preemption_waived |
      | D              |                  |                  |                    | <keeps>          |                   |
      | C              | 2024-04-10 13:00 | 2024-04-09 12:00 | 120                | <granted>        | N                 |
    And there are no matching profiles
    And Defender D loses <lost> MW
    When the audit runs
    Then the outcome of preemption.challenger-prevails is <outcome>

    Examples:
      | granted | lost | keeps | outcome   |
      | 99.5    | 99.5 | 0.5   | pass      |
      | 99      | 99   | 1     | violation |
      | 99      | 100  | 0     | pass      |

  @preemption.lowest-rank-first
  Scenario: Priority counts before status, so a confirmed redirect goes before an accepted request
    Given these requests:
      | assignment_ref | request_type | status    | capacity_granted |
      | REDIRECT       | REDIRECT     | CONFIRMED | 100              |
      | D              |              | ACCEPTED  | 50               |
    And Challenger C asks for 50 MW from 09:00 to 13:00
    And these preemptions:
      | defender_ref | defender_status | mw_preempted |
      | D            | ACCEPTED        | 50           |
    When the audit runs
    Then it needs review under preemption.lowest-rank-first

  @preemption.lowest-rank-first
  Scenario: Defenders of equal rank may share the loss
    Given these requests:
      | assignment_ref | capacity_granted |
      | A              | 50               |
      | B              | 50               |
    And Challenger C asks for 100 MW from 09:00 to 13:00
    And Defender A loses 50 MW
    And Defender B loses 50 MW
    When the audit runs
    Then it passes preemption.lowest-rank-first
