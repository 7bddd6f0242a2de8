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

  @samts.attested-in-time @samts.changed-only-on-request @samts.unattested-ends
  Scenario: Nothing is due while the window is open
    Given these requests:
      | assignment_ref |
      | WAITING        |
    And these coordinated requests:
      | assignment_ref | cg_status | attested_at |
      | WAITING        | PROPOSED  | missing     |
    When the audit runs at 2024-04-02 10:00
    Then it passes samts.attested-in-time
    And samts.changed-only-on-request does not apply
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

  @samts.eligible @samts.attested-in-time @samts.unattested-ends
  Scenario: What became of a request afterwards changes no verdict, and one that ended in the window had nothing to attest
    Given these requests:
      | assignment_ref | status     | service_increment |
      | WEEK           | ANNULLED   | WEEKLY            |
      | EXISTING       | ANNULLED   |                   |
      | DISPLACED      | DISPLACED  |                   |
      | LATE           | ANNULLED   |                   |
      | LATE-DECLINED  | DECLINED   |                   |
      | GONE-SOON      | SUPERSEDED |                   |
      | GONE-LATER     | SUPERSEDED |                   |
      | ENDED          | ANNULLED   |                   |
    And these coordinated requests:
      | assignment_ref | cg_status | attested_at      |
      | WEEK           |           |                  |
      | EXISTING       | missing   | missing          |
      | DISPLACED      | missing   | missing          |
      | LATE           |           | 2024-04-02 10:01 |
      | LATE-DECLINED  |           | 2024-04-02 10:01 |
      | GONE-SOON      | PROPOSED  | missing          |
      | GONE-LATER     | PROPOSED  | missing          |
      | ENDED          | PROPOSED  | missing          |
    And request GONE-SOON became superseded at 2024-04-02 10:00
    And request GONE-LATER became superseded at 2024-04-02 10:01
    And request ENDED became annulled at 2024-04-02 10:01
    When the audit runs
    Then samts.eligible finds:
      | subject | outcome   |
      | WEEK    | violation |
    And samts.attested-in-time finds:
      | subject    | outcome   |
      | LATE       | violation |
      | GONE-LATER | violation |
    And it passes samts.unattested-ends

  @samts.changed-only-on-request
  Scenario: PJM reduces a request only when its customer has asked
    Given all requests have:
      | capacity_granted |
      | 60               |
    And these requests:
      | assignment_ref   | service_increment |
      | ASKED            |                   |
      | UNASKED          |                   |
      | ASKED-AFTERWARDS |                   |
      | YEAR             | YEARLY            |
      | PREEMPTED        |                   |
      | PARTIAL          |                   |
    And these coordinated requests:
      | assignment_ref   | change_requested_at |
      | ASKED            | 2024-04-10 10:00    |
      | UNASKED          |                     |
      | ASKED-AFTERWARDS | 2024-04-10 10:01    |
      | YEAR             |                     |
      | PREEMPTED        |                     |
      | PARTIAL          |                     |
    And these request history:
      | assignment_ref   | status    | time_of_update   | capacity_granted |
      | ASKED            | QUEUED    | 2024-04-01 10:00 |                  |
      | ASKED            | CONFIRMED | 2024-04-01 10:01 | 100              |
      | ASKED            | CONFIRMED | 2024-04-10 10:00 | 60               |
      | UNASKED          | QUEUED    | 2024-04-01 10:00 |                  |
      | UNASKED          | CONFIRMED | 2024-04-01 10:01 | 100              |
      | UNASKED          | CONFIRMED | 2024-04-10 10:00 | 60               |
      | ASKED-AFTERWARDS | QUEUED    | 2024-04-01 10:00 |                  |
      | ASKED-AFTERWARDS | CONFIRMED | 2024-04-01 10:01 | 100              |
      | ASKED-AFTERWARDS | CONFIRMED | 2024-04-10 10:00 | 60               |
      | YEAR             | QUEUED    | 2024-04-01 10:00 |                  |
      | YEAR             | CONFIRMED | 2024-04-01 10:01 | 100              |
      | YEAR             | CONFIRMED | 2024-04-10 10:00 | 60               |
      | PREEMPTED        | QUEUED    | 2024-04-01 10:00 |                  |
      | PREEMPTED        | CONFIRMED | 2024-04-01 10:01 | 100              |
      | PREEMPTED        | CONFIRMED | 2024-04-10 10:00 | 60               |
      | PARTIAL          | QUEUED    | 2024-04-01 10:00 |                  |
      | PARTIAL          | CONFIRMED | 2024-04-01 10:01 | 60               |
    And these preemptions:
      | defender_ref | preempted_at     | mw_preempted |
      | PREEMPTED    | 2024-04-10 10:00 | 40           |
    When the audit runs
    Then samts.changed-only-on-request finds:
      | subject          | outcome   | party |
      | UNASKED          | violation | PJM   |
      | ASKED-AFTERWARDS | violation | PJM   |
      | YEAR             | violation | PJM   |

  @samts.changed-only-on-request
  Scenario: Unasked, PJM ends only a request that was not attested in time, or was preempted
    Given all requests have:
      | status   |
      | ANNULLED |
    And these requests:
      | assignment_ref | status     | service_increment |
      | UNASKED        |            |                   |
      | EXISTING       |            |                   |
      | YEAR           |            | YEARLY            |
      | IN-ERROR       |            |                   |
      | UNATTESTED     |            |                   |
      | ATTESTED-LATE  |            |                   |
      | TOO-SOON       |            |                   |
      | SUPERSEDED     | SUPERSEDED |                   |
      | DISPLACED      | DISPLACED  |                   |
      | PREEMPTED      | SUPERSEDED |                   |
      | STANDS         | CONFIRMED  |                   |
    And these coordinated requests:
      | assignment_ref | cg_status | attested_at      | change_requested_at |
      | UNASKED        |           | 2024-04-02 10:00 |                     |
      | EXISTING       | missing   | missing          |                     |
      | YEAR           |           |                  |                     |
      | IN-ERROR       |           |                  |                     |
      | UNATTESTED     | PROPOSED  | missing          |                     |
      | ATTESTED-LATE  |           | 2024-04-02 10:01 |                     |
      | TOO-SOON       | PROPOSED  | missing          |                     |
      | SUPERSEDED     |           |                  |                     |
      | DISPLACED      |           |                  |                     |
      | PREEMPTED      |           |                  |                     |
      | STANDS         |           |                  |                     |
    And request UNATTESTED became annulled at 2024-04-02 10:00
    And request TOO-SOON became annulled at 2024-04-02 09:59
    And these annulment requests:
      | assignment_ref | annulment_requested_at |
      | IN-ERROR       | 2024-04-01 12:00       |
    And these preemptions:
      | defender_ref |
      | PREEMPTED    |
    When the audit runs
    Then samts.changed-only-on-request finds:
      | subject    | outcome   |
      | UNASKED    | violation |
      | EXISTING   | violation |
      | TOO-SOON   | violation |
      | YEAR       | review    |
      | SUPERSEDED | review    |
      | DISPLACED  | review    |

  @samts.changed-only-on-request @samts.group-complete
  Scenario: PJM's own rows show neither the rest of a group nor how a request came to hold less
    Given the records are not vouched for
    And these requests:
      | assignment_ref | capacity_granted |
      | R              | 60               |
    And these coordinated requests:
      | assignment_ref |
      | R              |
    When the audit runs
    Then it is not judged under samts.changed-only-on-request
    And it needs review under samts.group-complete

  @samts.change-has-cause
  Scenario: A short grant is a cause, though that request was annulled later
    Given these requests:
      | assignment_ref | status    | capacity_granted |
      | R              | CONFIRMED | 60               |
      | SHORT          | ANNULLED  | 0                |
    And these coordinated requests:
      | assignment_ref | change_requested_at | reduced_to_mw |
      | R              | 2024-04-10 10:00    | 60            |
      | SHORT          |                     |               |
    And these request history:
      | assignment_ref | status    | time_of_update   | capacity_granted |
      | SHORT          | QUEUED    | 2024-04-01 10:00 |                  |
      | SHORT          | CONFIRMED | 2024-04-01 10:01 | 60               |
      | SHORT          | ANNULLED  | 2024-04-20 10:00 |                  |
    When the audit runs
    Then it passes samts.change-has-cause
