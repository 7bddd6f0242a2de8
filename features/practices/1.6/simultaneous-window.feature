Feature: The simultaneous start window

  @allocation.equal-shares
  Scenario Outline: The window runs from the earliest request time
    Given ordinary requests
    And all requests are <product>
    And the service is <increment>, from <start>
    And these requests:
      | assignment_ref |
      | 7001           |
    When the audit runs
    Then the fact request_window holds:
      | closes   |
      | <closes> |

    Examples: Each cell of the table that has an earliest request time
      | product   | increment | start            | closes           |
      | firm      | monthly   | 2024-07-01       | 2023-02-01 00:30 |
      | firm      | weekly    | 2024-06-10       | 2024-05-27 00:30 |
      | firm      | daily     | 2024-06-10       | 2024-06-03 00:30 |
      | non-firm  | monthly   | 2024-07-01       | 2024-05-02 00:05 |
      | non-firm  | weekly    | 2024-06-10       | 2024-05-27 00:05 |
      | non-firm  | daily     | 2024-06-10       | 2024-06-05 00:05 |
      | non-firm  | hourly    | 2024-06-10 15:00 | 2024-06-09 08:05 |
      | SPOT_IN   | hourly    | 2024-06-10 15:00 | 2024-06-09 09:05 |
      | secondary | hourly    | 2024-06-10 15:00 | missing          |
      | secondary | daily     | 2024-06-10       | missing          |
      | secondary | weekly    | 2024-06-10       | missing          |
      | secondary | monthly   | 2024-07-01       | missing          |
