Feature: The cells of the table that give no time

  Background:
    Given ordinary requests

  @timing.earliest-request @timing.latest-request @timing.provider-response
  Scenario Outline: An increment that is not offered has no times to miss
    Given all requests are <product>
    And the service is <increment>, from 2024-07-01
    And these requests:
      | assignment_ref | status | time_queued      |
      | 7001           | QUEUED | 2024-06-30 23:59 |
    When the audit runs
    Then timing.earliest-request does not apply
    And timing.latest-request does not apply
    And timing.provider-response does not apply

    Examples:
      | product | increment |
      | firm    | hourly    |
      | SPOT_IN | monthly   |
      | SPOT_IN | weekly    |
      | SPOT_IN | daily     |

  @timing.rebid-response
  Scenario Outline: No time is set for answering these rebids
    Given all requests are <product>
    And the service is <increment>, from 2024-07-01
    And these requests:
      | assignment_ref | status | request_type | seller_code | preconfirmed | time_queued      |
      | 7001           | REBID  | RESALE       | BIRCH       | NO           | 2024-06-03 09:00 |
    And request 7001 became rebid at 2024-06-03 10:00
    When the audit runs
    Then timing.rebid-response does not apply

    Examples:
      | product   | increment |
      | firm      | hourly    |
      | non-firm  | yearly    |
      | SPOT_IN   | yearly    |
      | SPOT_IN   | monthly   |
      | SPOT_IN   | weekly    |
      | SPOT_IN   | daily     |
      | SPOT_IN   | hourly    |
      | secondary | yearly    |
      | secondary | monthly   |
      | secondary | weekly    |
      | secondary | daily     |
      | secondary | hourly    |

  @timing.customer-confirmation
  Scenario Outline: An increment that is not offered has no time to confirm in
    Given all requests are <product>
    And the service is <increment>, from 2024-07-01
    And these requests:
      | assignment_ref | status   | preconfirmed | time_queued      |
      | 7001           | ACCEPTED | NO           | 2024-06-03 09:00 |
    And request 7001 became accepted at 2024-06-03 10:00
    When the audit runs
    Then timing.customer-confirmation does not apply

    Examples:
      | product | increment |
      | firm    | hourly    |
      | SPOT_IN | monthly   |
      | SPOT_IN | weekly    |
      | SPOT_IN | daily     |
