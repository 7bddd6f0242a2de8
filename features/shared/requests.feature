Feature: A request is gathered from its segments and its history

  Scenario: The profile gives the overall start and stop and the peak
    Given ordinary requests
    And these requests:
      | assignment_ref | start_time | stop_time  | capacity_requested | capacity_granted |
      | 1              | 2024-06-11 | 2024-06-12 | 80                 | 70               |
      | 1              | 2024-06-10 | 2024-06-11 | 50                 | 50               |
      | 2              | 2024-06-10 | 2024-06-11 | 30                 |                  |
      | 3              | 2024-06-10 | 2024-06-11 | 20                 | 20               |
      | 3              | 2024-06-11 | 2024-06-12 | 20                 | 20               |
      | 4              | 2024-06-10 | 2024-06-11 | 20                 | 20               |
      | 4              | 2024-06-12 | 2024-06-13 | 20                 | 20               |
      | 5              | 2024-06-10 | 2024-06-11 | 20                 | 20               |
      | 5              | 2024-06-10 | 2024-06-11 | 20                 | 15               |
    When the audit runs
    Then the fact request holds:
      | assignment_ref | start_time | stop_time  | mw | segments | flat  |
      | 1              | 2024-06-10 | 2024-06-12 | 70 | 2        | false |
      | 2              | 2024-06-10 | 2024-06-11 | 30 | 1        | true  |
      | 3              | 2024-06-10 | 2024-06-12 | 20 | 2        | true  |
      | 4              | 2024-06-10 | 2024-06-13 | 20 | 2        | false |
      | 5              | 2024-06-10 | 2024-06-11 | 15 | 1        | true  |

  Scenario: The history gives the time of each step
    Given a confirmed daily firm request for 2024-06-10
    And request 7001 became queued at 2024-06-06 09:00
    And request 7001 became study at 2024-06-06 09:05
    And request 7001 became accepted at 2024-06-06 10:00
    And request 7001 became confirmed at 2024-06-06 11:00
    When the audit runs
    Then the fact request holds:
      | product | time_queued      | responded_at     | accepted_at      | confirmed_at     |
      | FIRM    | 2024-06-06 09:00 | 2024-06-06 09:05 | 2024-06-06 10:00 | 2024-06-06 11:00 |
