Feature: Timings on partial records

  Background:
    Given ordinary requests
    And the records are not vouched for
    And all requests are non-firm
    And all requests have:
      | time_queued      | preconfirmed |
      | 2024-06-07 10:00 | NO           |

  @timing.provider-response @timing.customer-confirmation @timing.confirmed-before-start
  Scenario: A last status does not show when a request was first answered or confirmed
    Given these requests:
      | assignment_ref |
      | 7001           |
    And request 7001 became confirmed at 2024-06-10 09:00
    When the audit runs
    Then it is not judged under timing.provider-response
    And it is not judged under timing.customer-confirmation
    And it is not judged under timing.confirmed-before-start

  @timing.provider-response @timing.customer-confirmation
  Scenario: Only a history that begins with QUEUED accuses
    Given these requests:
      | assignment_ref |
      | whole          |
      | cut            |
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | whole          | QUEUED    | 2024-06-07 10:00 |
      | whole          | ACCEPTED  | 2024-06-07 10:31 |
      | whole          | CONFIRMED | 2024-06-07 12:32 |
      | cut            | ACCEPTED  | 2024-06-07 10:31 |
      | cut            | CONFIRMED | 2024-06-07 12:32 |
    When the audit runs
    Then timing.provider-response finds:
      | subject | outcome   |
      | whole   | violation |
      | cut     | review    |
    And timing.customer-confirmation finds:
      | subject | outcome   |
      | whole   | violation |
      | cut     | review    |

  @timing.latest-request @timing.provider-response
  Scenario: A request queued late, and still unanswered, needs nothing but its own row
    Given the request history is partial
    And the requests are partial
    And these requests:
      | status | time_queued      |
      | QUEUED | 2024-06-09 14:01 |
    And the requests lack the column ts_subclass
    And the requests lack the column request_type
    When the audit runs
    Then it violates timing.latest-request
    And it violates timing.provider-response

  @timing.customer-confirmation
  Scenario: With no such column, a request may have been Pre-Confirmed
    Given these requests:
      | assignment_ref |
      | 7001           |
    And the requests lack the column preconfirmed
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | 7001           | QUEUED    | 2024-06-07 10:00 |
      | 7001           | ACCEPTED  | 2024-06-07 10:01 |
      | 7001           | CONFIRMED | 2024-06-07 12:02 |
    When the audit runs
    Then it needs review under timing.customer-confirmation

  @timing.not-retracted-early @timing.reseller-response
  Scenario: An ending alone does not show when the offer was made
    Given these requests:
      | assignment_ref | status    | request_type |
      | 7001           | RETRACTED |              |
      | 7002           | RETRACTED | RESALE       |
    And request 7001 became retracted at 2024-06-07 10:10
    When the audit runs
    Then it is not judged under timing.not-retracted-early
    And it is not judged under timing.reseller-response
