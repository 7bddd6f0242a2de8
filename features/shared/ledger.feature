Feature: The ledger says what a reservation held, and when

  Background:
    Given ordinary requests
    And all requests have:
      | time_queued      |
      | 2024-06-06 09:00 |

  Scenario: Each change in the history replaces the holding before it, and an ending leaves the hours served
    Given these requests:
      | assignment_ref | status   | capacity_granted |
      | 1              | ANNULLED | 0                |
      | refused        | REFUSED  | 0                |
    And these request history:
      | assignment_ref | time_of_update   | status    | capacity_granted |
      | 1              | 2024-06-06 09:00 | QUEUED    |                  |
      | 1              | 2024-06-06 09:01 | ACCEPTED  | 100              |
      | 1              | 2024-06-06 09:02 | CONFIRMED | 100              |
      | 1              | 2024-06-07 10:00 | CONFIRMED | 40               |
      | 1              | 2024-06-07 11:00 | CONFIRMED | 100              |
      | 1              | 2024-06-10 12:00 | ANNULLED  | 0                |
    When the audit runs
    Then the fact holding holds:
      | cause       | mw  | start_time       | stop_time        | effective_at     | dated |
      | GRANT       | 100 | 2024-06-10       | 2024-06-11       | 2024-06-06 09:01 | true  |
      | REDUCTION   | 40  | 2024-06-10       | 2024-06-11       | 2024-06-07 10:00 | true  |
      | RESTORATION | 100 | 2024-06-10       | 2024-06-11       | 2024-06-07 11:00 | true  |
      | ANNULMENT   | 100 | 2024-06-10       | 2024-06-10 12:00 | 2024-06-10 12:00 | true  |
      | ANNULMENT   | 0   | 2024-06-10 12:00 | 2024-06-11       | 2024-06-10 12:00 | true  |

  Scenario: With no history, a preemption is worked back in the Challenger's hours only
    Given these requests:
      | assignment_ref | start_time | stop_time  | capacity_requested | capacity_granted |
      | defender       | 2024-06-10 | 2024-06-11 | 100                | 40               |
      | defender       | 2024-06-11 | 2024-06-12 | 100                | 80               |
      | challenger     | 2024-06-10 | 2024-06-11 | 60                 | 60               |
    And these preemptions:
      | challenger_ref | defender_ref | preempted_at     | mw_preempted |
      | challenger     | defender     | 2024-06-07 10:00 | 60           |
    When the audit runs
    Then the fact holding holds:
      | assignment_ref | cause      | start_time | mw  | effective_at     | estimated |
      | defender       | GRANT      | 2024-06-10 | 100 | 2024-06-06 09:00 | true      |
      | defender       | PREEMPTION | 2024-06-10 | 40  | 2024-06-07 10:00 | false     |
      | defender       | GRANT      | 2024-06-11 | 80  | 2024-06-06 09:00 | false     |
      | challenger     | GRANT      | 2024-06-10 | 60  | 2024-06-06 09:00 | false     |

  Scenario: A combined resale holds the MW of all its parents, and passes them on to any depth
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | capacity_requested |
      | 1              |              |                | 60                 |
      | 2              |              |                | 40                 |
      | 3              | RESALE       | 1              | 60                 |
      | 3              | RESALE       | 2              | 40                 |
      | 4              | RESALE       | 3              | 90                 |
    When the audit runs
    Then the fact request holds:
      | assignment_ref | mw  |
      | 1              | 60  |
      | 2              | 40  |
      | 3              | 100 |
      | 4              | 90  |
    And the fact lineage holds:
      | assignment_ref | ancestor_ref | is_parent | is_original |
      | 3              | 1            | true      | true        |
      | 3              | 2            | true      | true        |
      | 4              | 3            | true      | false       |
      | 4              | 1            | false     | true        |
      | 4              | 2            | false     | true        |

  Scenario: A table of reassignments shares a resale among its parents
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | capacity_requested |
      | 3              | RESALE       | 1              | 150                |
    And these reassignments:
      | assignment_ref | reassigned_ref | reassigned_capacity |
      | 3              | 1              | 100                 |
      | 3              | 2              | 50                  |
    When the audit runs
    Then the fact ledger_entry holds:
      | assignment_ref | cause  | mw   |
      | 3              | GRANT  | 150  |
      | 1              | RESALE | -100 |
      | 2              | RESALE | -50  |
