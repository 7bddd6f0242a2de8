Feature: A preemption event is replayed

  Background:
    Given competition for one path

  @preemption.no-more-than-needed
  Scenario Outline: A Defender loses only what the Challenger lacks, unless that leaves it under its minimum
    Given these atc:
      | capacity | time_of_last_update |
      | <atc>    | 2024-04-09 11:20    |
    And these requests:
      | assignment_ref | status   | capacity_minimum | capacity_granted |
      | D              | <status> | <minimum>        | <keeps>          |
    And Challenger C asks for 50 MW from 09:00 to 13:00
    And Defender D loses <lost> MW
    When the audit runs
    Then the outcome of preemption.no-more-than-needed is <outcome>

    Examples:
      | atc | minimum | lost | keeps | status     | outcome   |
      | 20  | 0       | 30   | 70    | CONFIRMED  | pass      |
      | 20  | 0       | 31   | 69    | CONFIRMED  | violation |
      | 20  | 71      | 100  | 0     | SUPERSEDED | pass      |
      | 20  | 70      | 100  | 0     | SUPERSEDED | violation |
      | 50  | 100     | 100  | 0     | SUPERSEDED | violation |

  @preemption.no-more-than-needed
  Scenario Outline: With no ATC on file, a Defender loses no more than the Challenger was served
    Given these requests:
      | assignment_ref | capacity_granted |
      | D              | 40               |
    And Challenger C asks for <asked> MW from 09:00 to 13:00
    And Defender D loses <lost> MW
    When the audit runs
    Then the outcome of preemption.no-more-than-needed is <outcome>

    Examples:
      | asked | lost | outcome   |
      | 60    | 60   | pass      |
      | 59    | 60   | violation |

  @preemption.no-more-than-needed
  Scenario Outline: Excess from a superseded Defender is restored to the one preempted before it
    The Challenger lacks 50 MW. SMALL gives 20, and LARGE must give all its 100, so SMALL gets its 20 back.

    Given these atc:
      | capacity | time_of_last_update |
      | 0        | 2024-04-09 11:20    |
    And these requests:
      | assignment_ref | time_queued      | status     | capacity_requested | capacity_minimum | capacity_granted |
      | LARGE          | 2024-04-09 09:30 | SUPERSEDED | 100                | 100              | 0                |
      | SMALL          | 2024-04-09 09:40 | SUPERSEDED | 20                 | 0                | 0                |
    And these restoration settings:
      | customer_code | restoration_opt_out |
      | ALDER         | <opted out>         |
    And Challenger C asks for 50 MW from 09:00 to 13:00
    And Defender LARGE loses 100 MW
    And Defender SMALL loses 20 MW
    When the audit runs
    Then the outcome of preemption.no-more-than-needed is <outcome>

    Examples:
      | opted out | outcome   |
      | N         | violation |
      | Y         | pass      |

  @preemption.lowest-rank-first @preemption.last-in-first-out
  Scenario Outline: The lowest-ranked Defender goes first
    Given these requests:
      | assignment_ref | time_queued      | status    | request_type | ts_subclass | stop_time         | capacity_granted |
      | D              | 2024-04-09 09:30 | CONFIRMED |              | WPC         |                   | 50               |
      | OTHER          | <queued>         | <status>  | <type>       | <subclass>  | 2024-04-10 <stop> | 100              |
    And Challenger C asks for 50 MW from 08:00 to 14:00
    And Defender D loses 50 MW
    When the audit runs
    Then the outcome of preemption.lowest-rank-first is <outcome>
    And preemption.last-in-first-out does not apply

    Examples:
      | queued           | status    | type     | subclass | stop  | outcome |
      | 2024-04-09 09:29 | CONFIRMED | ORIGINAL | NPC      | 12:00 | review  |
      | 2024-04-09 09:31 | CONFIRMED | ORIGINAL | NPC      | 13:00 | pass    |
      | 2024-04-09 09:29 | ACCEPTED  | ORIGINAL | WPC      | 13:00 | review  |
      | 2024-04-09 09:29 | CONFIRMED | REDIRECT | WPC      | 13:00 | review  |

  @preemption.challenger-prevails
  Scenario Outline: A Challenger that ATC leaves short gets what its Defenders would yield
    Given 100 MW of ATC is posted
    And these requests:
      | assignment_ref | start_time       | stop_time         | time_queued         | preconfirmed | status  | capacity_requested | capacity_minimum | capacity_granted | preemption_waived |
      | D              |                  |                   |                     |              |         | 100                | 0                | 100              |                   |
      | C              | 2024-04-10 10:00 | 2024-04-10 <stop> | 2024-04-09 <queued> | <pre>        | REFUSED | 120                | <minimum>        | 0                | <waived>          |
    And there are no matching profiles
    When the audit runs
    Then the outcome of preemption.challenger-prevails is <outcome>

    Examples:
      | stop  | queued | pre | minimum | waived  | outcome        |
      | 13:00 | 13:00  | Y   | 100     | missing | review         |
      | 13:00 | 13:00  | Y   | 100     | Y       | not applicable |
      | 13:00 | 13:00  | N   | 100     | N       | not applicable |
      | 13:00 | 13:01  | Y   | 100     | N       | not applicable |
      | 12:00 | 13:00  | Y   | 100     | N       | not applicable |

  @preemption.challenger-prevails
  Scenario: Without matching profiles, an hourly Defender may have matched
    Given 100 MW of ATC is posted
    And these requests:
      | assignment_ref | stop_time        | time_queued      | status  | capacity_granted | preemption_waived |
      | D              |                  |                  |         |                  |                   |
      | C              | 2024-04-10 13:00 | 2024-04-09 12:00 | REFUSED | 0                | N                 |
    When the audit runs
    Then it needs review under preemption.challenger-prevails

  @preemption.challenger-prevails
  Scenario Outline: A firm Challenger prevails over an accepted request, as far as ASTFC allows
    Given the competition is for daily firm service
    And these atc:
      | capacity | astfc   |
      | 100      | <astfc> |
    And these requests:
      | assignment_ref | time_queued      | status   | preconfirmed | capacity_granted | preemption_waived |
      | D              |                  | ACCEPTED | N            | 100              |                   |
      | C              | 2024-04-05 12:00 | REFUSED  | Y            | 0                | N                 |
    When the audit runs
    Then the outcome of preemption.challenger-prevails is <outcome>

    Examples:
      | astfc   | outcome   |
      | 100     | violation |
      | missing | review    |
