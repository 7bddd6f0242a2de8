Feature: Repeated findings against one company are escalated

  @escalation.habitual-overselling
  Scenario: A Reseller's third oversell is habitual, however long after the first, and so is the fourth
    Given resales of reservation 1
    And these requests:
      | assignment_ref | capacity_granted | time_queued      |
      | 2              | 100              | 2024-05-03 10:00 |
      | 3              | 1                | 2024-05-03 11:00 |
      | 4              | 1                | 2024-05-04 09:00 |
    When the watcher's clock reaches 2024-05-04 09:00
    Then the watcher has said nothing of escalation.habitual-overselling
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | seller_code | customer_code | start_time | stop_time  | time_queued      |
      | 11             | ORIGINAL     | missing        | PJM         | ALPHA         | 2025-09-09 | 2025-09-10 | 2025-09-05 09:00 |
    And these requests:
      | assignment_ref | reassigned_ref | capacity_granted | start_time | stop_time  | time_queued      |
      | 12             | 11             | 11               | 2025-09-09 | 2025-09-10 | 2025-09-05 10:00 |
      | 13             | 11             | 11               | 2025-09-09 | 2025-09-10 | 2025-09-05 11:00 |
    When another 17 months pass
    Then the watcher has said of escalation.habitual-overselling:
      | event      | subject | at               | message            |
      | escalation | ALPHA   | 2025-09-05 10:00 | resales 3, 4, 12.  |
      | escalation | ALPHA   | 2025-09-05 11:00 | resales 4, 12, 13. |

  @escalation.repeated-late-tags
  Scenario: Three late tags of one company within 30 days
    A tag is due 20 minutes before it starts. BRAVO's third is a minute outside the window, one of CHARLIE's is in time,
    and the last three tags name no company.

    Given all tags have:
      | status      | energy_mw | stop_time  |
      | IMPLEMENTED | 50        | 2024-09-30 |
    And these tags:
      | tag_id | frp     | submitted_at     | start_time       |
      | A1     | ALPHA   | 2024-08-01 09:50 | 2024-08-01 10:00 |
      | A2     | ALPHA   | 2024-08-10 10:05 | 2024-08-10 10:00 |
      | A3     | ALPHA   | 2024-08-31 09:50 | 2024-08-31 10:00 |
      | B1     | BRAVO   | 2024-08-01 09:50 | 2024-08-01 10:00 |
      | B2     | BRAVO   | 2024-08-10 09:50 | 2024-08-10 10:00 |
      | B3     | BRAVO   | 2024-08-31 09:51 | 2024-08-31 10:00 |
      | C1     | CHARLIE | 2024-08-01 09:50 | 2024-08-01 10:00 |
      | C2     | CHARLIE | 2024-08-02 09:40 | 2024-08-02 10:00 |
      | C3     | CHARLIE | 2024-08-03 09:50 | 2024-08-03 10:00 |
      | N1     |         | 2024-08-01 09:50 | 2024-08-01 10:00 |
      | N2     |         | 2024-08-02 09:50 | 2024-08-02 10:00 |
      | N3     |         | 2024-08-03 09:50 | 2024-08-03 10:00 |
    When the watcher's clock reaches 2024-08-31 10:00
    Then the watcher has said of escalation.repeated-late-tags:
      | event      | subject | message    |
      | escalation | ALPHA   | A1, A2, A3 |

  @escalation.repeated-late-tags
  Scenario: A finding that arrives late completes the run, and one that is withdrawn does not count
    Given all tags have:
      | status      | energy_mw | stop_time  | frp   |
      | IMPLEMENTED | 50        | 2024-09-30 | ALPHA |
    And these tags:
      | tag_id | submitted_at     | start_time       |
      | A2     | 2024-08-02 09:50 | 2024-08-02 10:00 |
      | A3     | 2024-08-03 09:50 | 2024-08-03 10:00 |
    When the watcher's clock reaches 2024-08-03 10:00
    Given these tags:
      | tag_id | submitted_at     | start_time       | status |
      | A3     | 2024-08-03 09:50 | 2024-08-03 10:00 | DENIED |
    When another 1 day passes
    Given these tags:
      | tag_id | submitted_at     | start_time       |
      | A5     | 2024-08-05 09:50 | 2024-08-05 10:00 |
    When another 1 day passes
    Then the watcher has said nothing of escalation.repeated-late-tags
    Given these tags:
      | tag_id | submitted_at     | start_time       | tag_type     |
      | A1     | 2024-08-01 08:00 | 2024-08-01 10:00 | DISPATCHABLE |
    When another 1 hour passes
    Then the watcher has said of escalation.repeated-late-tags:
      | event      | message    |
      | escalation | A1, A2, A5 |

  @escalation.repeated-lapsed-ramp
  Scenario: The third ramp reservation in a week escalates when its time runs out, and only once
    One submitted under an hour before its start expires after 10 minutes. A withdrawn one did not lapse.

    Given all ramp reservations have:
      | customer_code | mw  | stop_time  | status  |
      | ALPHA         | 100 | 2024-08-30 | EXPIRED |
    And these ramp reservations:
      | ramp_id | submitted_at     | start_time       | status      | customer_code |
      | R1      | 2024-08-01 09:15 | 2024-08-01 10:00 |             |               |
      | R2      | 2024-08-02 09:15 | 2024-08-02 10:00 |             |               |
      | R3      | 2024-08-03 09:15 | 2024-08-03 10:00 | WITHDRAWN   |               |
      | R4      | 2024-08-08 09:15 | 2024-08-08 10:00 | PENDING_TAG |               |
      | B1      | 2024-08-01 09:14 | 2024-08-01 10:00 |             | BRAVO         |
      | B2      | 2024-08-02 09:15 | 2024-08-02 10:00 |             | BRAVO         |
      | B3      | 2024-08-08 09:15 | 2024-08-08 10:00 |             | BRAVO         |
    When the watcher's clock reaches 2024-08-08 09:15
    And another 10 minutes pass
    Then the watcher has said nothing of escalation.repeated-lapsed-ramp
    When another 1 second passes
    Given these ramp reservations:
      | ramp_id | submitted_at     | start_time       |
      | R4      | 2024-08-08 09:15 | 2024-08-08 10:00 |
    When another 1 minute passes
    Then the watcher has said of escalation.repeated-lapsed-ramp:
      | event      | subject | at               | message    |
      | escalation | ALPHA   | 2024-08-08 09:25 | R1, R2, R4 |
