Feature: Service across multiple transmission systems
  Requests are for June 2024 and were queued on 2024-04-01 at 10:00, so the attestation window closes a day later.

  Background:
    Given competition for one path
    And all requests have:
      | ts_class | service_increment | start_time | stop_time  | time_queued      |
      | FIRM     | MONTHLY           | 2024-06-01 | 2024-07-01 | 2024-04-01 10:00 |
    And all coordinated requests have:
      | coordinated_group | cg_status | attested_at      |
      | G                 | ATTESTED  | 2024-04-01 11:00 |

  @samts.eligible @samts.not-held-accepted
  Scenario: A member is an original monthly or yearly request, or a confirmed reservation
    Given these requests:
      | assignment_ref | service_increment | request_type | status   | preconfirmed |
      | MONTH          |                   |              |          |              |
      | YEAR           | YEARLY            |              | ACCEPTED |              |
      | WEEK           | WEEKLY            |              |          |              |
      | REDIRECT       |                   | REDIRECT     |          |              |
      | REFUSED        | WEEKLY            |              | REFUSED  |              |
      | EXISTING       | DAILY             |              |          |              |
      | UNCONFIRMED    |                   |              | ACCEPTED | N            |
      | HELD           |                   |              | ACCEPTED |              |
    And these requests:
      | assignment_ref | status     |
      | PREEMPTED      | SUPERSEDED |
    And these coordinated requests:
      | assignment_ref | cg_status |
      | MONTH          |           |
      | YEAR           |           |
      | WEEK           |           |
      | REDIRECT       |           |
      | REFUSED        |           |
      | EXISTING       | missing   |
      | UNCONFIRMED    | missing   |
      | HELD           |           |
      | PREEMPTED      | missing   |
    When the audit runs
    Then samts.eligible finds:
      | subject     | outcome   |
      | WEEK        | violation |
      | REDIRECT    | violation |
      | UNCONFIRMED | violation |
    And samts.not-held-accepted finds:
      | subject | outcome   |
      | HELD    | violation |

  @samts.group-complete
  Scenario: A group has two members by the time it is attested
    Given these requests:
      | assignment_ref |
      | PAIRED         |
      | ALONE          |
      | FORMING        |
    And these coordinated requests:
      | coordinated_group | assignment_ref | provider_code | cg_status |
      | G                 | PAIRED         |               |           |
      | G                 | PAIRED         | MISO          |           |
      | H                 | ALONE          |               |           |
      | I                 | FORMING        |               | PROPOSED  |
    When the audit runs
    Then samts.group-complete finds:
      | subject | outcome   |
      | ALONE   | violation |

  @samts.attested-in-time @samts.unattested-ends
  Scenario: A request is attested within 24 hours, or PJM ends it
    Given these requests:
      | assignment_ref | status   |
      | ON-TIME        |          |
      | LATE           |          |
      | NO-TIME        |          |
      | NEVER          |          |
      | DECLINED       | DECLINED |
      | ANNULLED       | ANNULLED |
      | EXISTING       |          |
    And these coordinated requests:
      | assignment_ref | cg_status | attested_at      |
      | ON-TIME        | PROPOSED  | 2024-04-02 10:00 |
      | LATE           |           | 2024-04-02 10:01 |
      | NO-TIME        |           | missing          |
      | NEVER          | PROPOSED  | missing          |
      | DECLINED       | PROPOSED  | missing          |
      | ANNULLED       | PROPOSED  | missing          |
      | EXISTING       | missing   | missing          |
    When the audit runs at 2024-04-02 10:01
    Then samts.attested-in-time finds:
      | subject | outcome   |
      | LATE    | violation |
      | NO-TIME | review    |
      | NEVER   | violation |
    And samts.unattested-ends finds:
      | subject | outcome   |
      | NEVER   | violation |

  @samts.attested-in-time @samts.unattested-ends
  Scenario: Nothing is due while the window is open
    Given these requests:
      | assignment_ref |
      | WAITING        |
    And these coordinated requests:
      | assignment_ref | cg_status | attested_at |
      | WAITING        | PROPOSED  | missing     |
    When the audit runs at 2024-04-02 10:00
    Then it passes samts.attested-in-time
    And samts.unattested-ends does not apply

  @samts.change-has-cause
  Scenario Outline: After the window, a request is cut only before service and because another fell short
    Given these requests:
      | assignment_ref | status   | capacity_granted |
      | R              | <status> | <holds>          |
    And these coordinated requests:
      | assignment_ref | provider_code | cg_status | disposition | change_requested_at | reduced_to_mw |
      | R              |               | <own>     |             | <asked>             | 60            |
      | 1              | MISO          | <other>   | <answer>    |                     |               |
    When the audit runs
    Then the outcome of samts.change-has-cause is <outcome>

    Examples:
      | asked            | own      | other    | answer  | status    | holds | outcome        |
      | 2024-04-02 10:00 | ATTESTED | ATTESTED | FULL    | CONFIRMED | 60    | pass           |
      | 2024-04-02 10:01 | ATTESTED | ATTESTED | FULL    | CONFIRMED | 60    | violation      |
      | 2024-04-02 10:01 | ATTESTED | ATTESTED | FULL    | ANNULLED  | 100   | violation      |
      | 2024-04-02 10:01 | ATTESTED | ATTESTED | FULL    | CONFIRMED | 100   | not applicable |
      | 2024-04-02 10:01 | ATTESTED | ATTESTED | PARTIAL | CONFIRMED | 60    | pass           |
      | 2024-04-02 10:01 | ATTESTED | missing  | PARTIAL | CONFIRMED | 60    | violation      |
      | 2024-04-02 10:01 | ATTESTED | ATTESTED | missing | CONFIRMED | 60    | review         |
      | 2024-04-02 10:00 | missing  | ATTESTED | missing | CONFIRMED | 60    | violation      |
      | 2024-05-31 23:59 | ATTESTED | ATTESTED | REFUSED | ANNULLED  | 0     | pass           |
      | 2024-06-01 00:00 | ATTESTED | ATTESTED | missing | ANNULLED  | 0     | violation      |
      | 2024-06-01 00:00 | ATTESTED | ATTESTED | REFUSED | ANNULLED  | 0     | violation      |
      | missing          | ATTESTED | ATTESTED | FULL    | ANNULLED  | 0     | not applicable |

  @samts.annulled-below-minimum
  Scenario: A reduction below the minimum annuls the request
    Given these requests:
      | assignment_ref | status   | capacity_minimum | capacity_granted |
      | AT-MINIMUM     |          | 50               | 50               |
      | UNDER          |          | 50               | 49               |
      | ANNULLED       | ANNULLED | 50               | 49               |
      | OFFERED        | ACCEPTED | 50               | 49               |
      | NO-MINIMUM     |          | missing          | 1                |
    And these coordinated requests:
      | assignment_ref |
      | AT-MINIMUM     |
      | UNDER          |
      | ANNULLED       |
      | OFFERED        |
      | NO-MINIMUM     |
    When the audit runs
    Then samts.annulled-below-minimum finds:
      | subject | outcome   |
      | UNDER   | violation |
      | OFFERED | violation |
