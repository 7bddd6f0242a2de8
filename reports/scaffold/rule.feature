Feature: A tag schedules no more than the limit
  Work out each outcome from the clause. `tariffcheck steps` lists what a scenario can say.

  @$rule
  Scenario Outline: A block may reach the limit, and no more
    Given these tags:
      | tag_id | status   | start_time       | stop_time        | energy_mw |
      | T1     | <status> | 2024-06-10 10:00 | 2024-06-10 11:00 | <mw>      |
    When the audit runs
    Then the outcome of $rule is <outcome>

    Examples:
      | status      | mw      | outcome        |
      | IMPLEMENTED | 500     | pass           |
      | IMPLEMENTED | 501     | violation      |
      | IMPLEMENTED | missing | undetermined   |
      | DENIED      | 501     | not applicable |
