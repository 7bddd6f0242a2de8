Feature: A tag schedules no more than the limit
  Work out each outcome from the clause. `tariffcheck steps` lists what a scenario can say.

  @$rule
  Scenario Outline: A block may reach the limit, and no more
    Given ACME tags <mw> MW from MISO to PJM on June 10, 2024 from 10:00 to 11:00
    And the tag was <status>
    When the audit runs
    Then the outcome of $rule is <outcome>

    Examples:
      | status      | mw      | outcome        |
      | IMPLEMENTED | 500     | pass           |
      | IMPLEMENTED | 501     | violation      |
      | IMPLEMENTED | missing | undetermined   |
      | DENIED      | 501     | not applicable |
