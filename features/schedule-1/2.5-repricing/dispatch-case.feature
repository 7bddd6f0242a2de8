Feature: Each interval is priced from the right dispatch case

  Background:
    Given these dispatch cases:
      | dispatch_case_id | target_time      | approved_at      |
      | OLD              | 2024-06-19 23:55 | 2024-06-19 23:47 |
      | FIRST            | 2024-06-20 14:05 | 2024-06-20 13:55 |
      | SECOND           | 2024-06-20 14:05 | 2024-06-20 13:58 |
      | UNAPPROVED       | 2024-06-20 14:10 |                  |
      | AHEAD            | 2024-06-20 14:15 | 2024-06-20 13:58 |
      | LATE             | 2024-06-20 14:15 | 2024-06-20 14:12 |
      | NEVER            | 2024-06-20 14:15 |                  |
      | BEHIND           | 2024-06-20 14:10 | 2024-06-20 14:12 |
      | PROMPT           | 2024-06-20 14:20 | 2024-06-20 14:10 |
      | ON THE MINUTE    | 2024-06-20 14:20 | 2024-06-20 14:15 |

  @repricing.dispatch-case
  Scenario Outline: The latest approved for the interval's end, or else the latest approved for an earlier time
    Given these pricing runs:
      | interval_start     | reference_case_id | run_at | technical_problem |
      | 2024-06-20 <start> | <used>            | <run>  | <problem>         |
    When the audit runs
    Then the outcome of repricing.dispatch-case is <outcome>

    Examples:
      | start | used       | run              | problem | outcome        |
      | 14:00 | SECOND     |                  |         | pass           |
      | 14:00 | FIRST      |                  | false   | violation      |
      | 14:00 | FIRST      |                  | true    | not applicable |
      | 14:00 | AHEAD      |                  |         | violation      |
      | 14:00 | UNKNOWN    |                  |         | undetermined   |
      | 14:05 | SECOND     |                  |         | pass           |
      | 14:05 | FIRST      |                  |         | violation      |
      | 14:05 | UNAPPROVED |                  |         | violation      |
      | 14:05 | AHEAD      |                  |         | violation      |
      | 00:30 | OLD        |                  |         | pass           |
      | 14:10 | AHEAD      | 2024-06-20 14:11 |         | pass           |
      | 14:10 | AHEAD      | 2024-06-20 14:12 |         | violation      |
      | 14:10 | LATE       | 2024-06-20 14:11 |         | violation      |
      | 14:10 | AHEAD      |                  |         | review         |
      | 14:10 | PROMPT     |                  |         | violation      |
      | 14:10 | NEVER      |                  |         | violation      |
      | 14:10 | BEHIND     |                  |         | violation      |
      | 14:15 | PROMPT     |                  |         | violation      |
