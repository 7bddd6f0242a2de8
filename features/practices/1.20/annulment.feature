Feature: Withdrawal, annulment and early termination

  Background:
    Given competition for one path

  @withdrawal.not-preconfirmed @withdrawal.before-confirmation
  Scenario: Only a request that is neither Pre-Confirmed nor confirmed may be withdrawn
    Given these requests:
      | assignment_ref | status    | preconfirmed | service_increment |
      | PLAIN          | WITHDRAWN | N            |                   |
      | CONFIRMED      | WITHDRAWN | N            |                   |
      | PRECONFIRMED   | WITHDRAWN | Y            |                   |
      | YEAR           | WITHDRAWN | Y            | YEARLY            |
      | ANNULLED       | ANNULLED  | Y            |                   |
    And these request history:
      | assignment_ref | time_of_update   | status    |
      | PLAIN          | 2024-04-09 09:35 | ACCEPTED  |
      | CONFIRMED      | 2024-04-09 09:35 | CONFIRMED |
      | PRECONFIRMED   | 2024-04-09 09:35 | CONFIRMED |
      | ANNULLED       | 2024-04-09 09:35 | CONFIRMED |
    When the audit runs
    Then withdrawal.not-preconfirmed finds:
      | subject      | outcome   |
      | PRECONFIRMED | violation |
      | YEAR         | review    |
    And withdrawal.before-confirmation finds:
      | subject   | outcome   |
      | CONFIRMED | violation |

  @annulment.only-preconfirmed @annulment.asked-for
  Scenario: Only a Pre-Confirmed reservation is annulled, at its customer's request
    Given all requests have:
      | status   | preconfirmed |
      | ANNULLED | N            |
    And these requests:
      | assignment_ref | preconfirmed | status    | ts_type | ts_class | ts_subclass | service_increment |
      | ASKED          | Y            |           |         |          |             |                   |
      | UNASKED        | Y            |           |         |          |             |                   |
      | PLAIN          |              |           |         |          |             |                   |
      | WITHDRAWN      |              | WITHDRAWN |         |          |             |                   |
      | SPOT           |              |           | NETWORK |          | SPOT-IN     |                   |
      | DESIGNATED     |              |           | NETWORK | FIRM     | DESIGNATED  | DAILY             |
      | YEAR           |              |           |         | FIRM     |             | YEARLY            |
      | TERMINATED     |              |           |         | FIRM     |             | YEARLY            |
      | GROUPED        |              |           |         |          |             |                   |
    And these requests:
      | assignment_ref | request_type  |
      | D              |               |
      | COMBINED       | CONSOLIDATION |
    And Defender D loses 50 MW
    And these annulment requests:
      | assignment_ref | annulment_requested_at |
      | ASKED          | 2024-04-09 09:40       |
    And these terminations:
      | assignment_ref | terminated_at    |
      | TERMINATED     | 2024-04-09 09:40 |
    And these coordinated requests:
      | coordinated_group | assignment_ref |
      | G                 | GROUPED        |
    When the audit runs
    Then annulment.only-preconfirmed finds:
      | subject    | outcome   |
      | PLAIN      | violation |
      | DESIGNATED | review    |
      | YEAR       | review    |
      | D          | review    |
      | COMBINED   | review    |
    And annulment.asked-for finds:
      | subject | outcome |
      | UNASKED | review  |

  @annulment.request-complete @annulment.reported-promptly
  Scenario: An annulment is asked for promptly, on OASIS, with a reason, once the request is confirmed
    Given these requests:
      | assignment_ref | status    |
      | COMPLETE       | ANNULLED  |
      | NO-REASON      | ANNULLED  |
      | BY-PHONE       | ANNULLED  |
      | TOO-SOON       | ANNULLED  |
      | SLOW           | ANNULLED  |
      | TURNED-DOWN    | CONFIRMED |
    And these request history:
      | assignment_ref | time_of_update   | status    |
      | COMPLETE       | 2024-04-09 09:31 | CONFIRMED |
      | TOO-SOON       | 2024-04-09 09:35 | CONFIRMED |
    And all annulment requests have:
      | annulment_requested_at | annulment_reason | on_oasis |
      | 2024-04-10 09:30       | wrong path       | Y        |
    And these annulment requests:
      | assignment_ref | annulment_requested_at | annulment_reason | on_oasis |
      | COMPLETE       |                        |                  |          |
      | NO-REASON      |                        | missing          |          |
      | BY-PHONE       |                        |                  | N        |
      | TOO-SOON       | 2024-04-09 09:34       |                  |          |
      | SLOW           | 2024-04-10 09:31       |                  | missing  |
      | TURNED-DOWN    |                        | missing          |          |
    When the audit runs
    Then annulment.request-complete finds:
      | subject   | outcome   |
      | NO-REASON | violation |
      | BY-PHONE  | violation |
      | TOO-SOON  | violation |
    And annulment.reported-promptly finds:
      | subject | outcome |
      | SLOW    | review  |

  @termination.long-term-by-agreement
  Scenario: Long-term service ends early by mutual agreement, where its service agreement allows
    Given all requests have:
      | ts_class | service_increment | start_time | stop_time  |
      | FIRM     | YEARLY            | 2024-01-01 | 2025-01-01 |
    And these requests:
      | assignment_ref | service_increment | stop_time  |
      | AGREED         |                   |            |
      | ONE-SIDED      |                   |            |
      | NOT-ALLOWED    |                   |            |
      | SHORT-TERM     | MONTHLY           | 2024-12-01 |
    And all terminations have:
      | terminated_at    | mutually_agreed | agreement_permits |
      | 2024-04-09 10:00 | Y               | Y                 |
    And these terminations:
      | assignment_ref | mutually_agreed | agreement_permits |
      | AGREED         |                 |                   |
      | ONE-SIDED      | N               |                   |
      | NOT-ALLOWED    |                 | N                 |
      | SHORT-TERM     |                 |                   |
    When the audit runs
    Then termination.long-term-by-agreement finds:
      | subject     | outcome   | message        |
      | ONE-SIDED   | violation | did not agree  |
      | NOT-ALLOWED | violation | does not allow |
      | SHORT-TERM  | violation | short-term     |

  @withdrawal.before-confirmation
  Scenario: A request that was never confirmed may be withdrawn
    Given these requests:
      | assignment_ref | status    | preconfirmed |
      | R              | WITHDRAWN | N            |
    And these request history:
      | assignment_ref | time_of_update   | status    |
      | R              | 2024-04-09 09:30 | QUEUED    |
      | R              | 2024-04-09 09:35 | WITHDRAWN |
    When the audit runs
    Then it passes withdrawal.before-confirmation

  @withdrawal.before-confirmation
  Scenario: A withdrawal with no history of its own is not judged
    Given these requests:
      | assignment_ref | status    | preconfirmed |
      | R              | WITHDRAWN | N            |
    And these request history:
      | assignment_ref | time_of_update   | status    |
      | OTHER          | 2024-04-09 09:35 | CONFIRMED |
    When the audit runs
    Then it is not judged under withdrawal.before-confirmation

  @annulment.only-preconfirmed
  Scenario Outline: An annulment is held against PJM only where nothing missing could explain it
    Given the records are not vouched for
    And these requests:
      | assignment_ref | status   | preconfirmed | ts_type | ts_subclass        |
      | R              | ANNULLED | N            | NETWORK | NON-DESIGNATED-WPC |
    And the requests lack the column <column>
    And there are no <table>
    When the audit runs
    Then the outcome of annulment.only-preconfirmed is <outcome>

    Examples:
      | column           | table        | outcome   |
      | capacity_minimum | preemptions  | violation |
      | capacity_minimum | terminations | review    |
      | ts_subclass      | preemptions  | review    |
      | request_type     | preemptions  | review    |

  @annulment.request-complete @withdrawal.before-confirmation
  Scenario: A last status does not show whether a request had been confirmed
    Given the records are not vouched for
    And these requests:
      | assignment_ref | status    | preconfirmed |
      | R              | ANNULLED  | Y            |
      | W              | WITHDRAWN | N            |
    And request R became annulled at 2024-04-09 11:00
    And request W became withdrawn at 2024-04-09 11:00
    And these annulment requests:
      | assignment_ref | annulment_requested_at | annulment_reason |
      | R              | 2024-04-09 10:00       | wrong path       |
    When the audit runs
    Then it is not judged under annulment.request-complete
    And it is not judged under withdrawal.before-confirmation
