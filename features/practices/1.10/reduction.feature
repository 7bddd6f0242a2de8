Feature: PJM reduces SPOT_IN only after its release time, and only by the unused part
  Each reservation was granted 100 MW for the hour from 15:00 on 10 June, and now has 30. It was queued at 10:00 the day
  before, so its release time is noon.

  Background:
    Given ordinary requests
    And all requests are SPOT_IN
    And all requests have:
      | time_queued      | capacity_granted |
      | 2024-06-09 10:00 | 30               |
    And all tags have:
      | frp  | status      | start_time       | stop_time        | energy_mw | submitted_at     |
      | ACME | IMPLEMENTED | 2024-06-10 15:00 | 2024-06-10 16:00 | 60        | 2024-06-09 10:30 |

  @spot-in.not-reduced-early
  Scenario: The customer has until the release time to schedule
    Given these requests:
      | assignment_ref   | release_requested_at |
      | at-the-time      |                      |
      | early            |                      |
      | confirmed-later  |                      |
      | asked            | 2024-06-09 11:00     |
      | asked-afterwards | 2024-06-09 11:01     |
      | preempted        |                      |
    And these request history:
      | assignment_ref   | status    | time_of_update      | capacity_granted |
      | at-the-time      | QUEUED    | 2024-06-09 10:00    |                  |
      | at-the-time      | CONFIRMED | 2024-06-09 10:00    | 100              |
      | at-the-time      | CONFIRMED | 2024-06-09 12:00    | 30               |
      | early            | QUEUED    | 2024-06-09 10:00    |                  |
      | early            | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | early            | CONFIRMED | 2024-06-09 11:59    | 30               |
      | confirmed-later  | QUEUED    | 2024-06-09 10:00    |                  |
      | confirmed-later  | CONFIRMED | 2024-06-09 10:20    | 100              |
      | confirmed-later  | CONFIRMED | 2024-06-09 12:10    | 30               |
      | asked            | QUEUED    | 2024-06-09 10:00    |                  |
      | asked            | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | asked            | CONFIRMED | 2024-06-09 11:00    | 30               |
      | asked-afterwards | QUEUED    | 2024-06-09 10:00    |                  |
      | asked-afterwards | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | asked-afterwards | CONFIRMED | 2024-06-09 11:00    | 30               |
      | preempted        | QUEUED    | 2024-06-09 10:00    |                  |
      | preempted        | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | preempted        | CONFIRMED | 2024-06-09 11:00    | 30               |
    And these preemptions:
      | challenger_ref | defender_ref | preempted_at     | mw_preempted |
      | 99             | preempted    | 2024-06-09 11:00 | 70           |
    When the audit runs
    Then spot-in.not-reduced-early finds:
      | subject          | outcome   | party |
      | early            | violation | PJM   |
      | confirmed-later  | review    | PJM   |
      | asked-afterwards | violation | PJM   |

  @spot-in.scheduled-part-kept
  Scenario: What was on a tag by the release time stays
    Given these requests:
      | assignment_ref       | release_requested_at |
      | to-the-tag           |                      |
      | below-the-tag        |                      |
      | tagged-late          |                      |
      | tagged-after-the-cut |                      |
      | asked                | 2024-06-09 12:10     |
      | shared               |                      |
      | shares-unknown       |                      |
    And these request history:
      | assignment_ref       | status    | time_of_update      | capacity_granted |
      | to-the-tag           | QUEUED    | 2024-06-09 10:00    |                  |
      | to-the-tag           | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | to-the-tag           | CONFIRMED | 2024-06-09 12:10    | 30               |
      | below-the-tag        | QUEUED    | 2024-06-09 10:00    |                  |
      | below-the-tag        | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | below-the-tag        | CONFIRMED | 2024-06-09 12:10    | 30               |
      | tagged-late          | QUEUED    | 2024-06-09 10:00    |                  |
      | tagged-late          | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | tagged-late          | CONFIRMED | 2024-06-09 12:10    | 30               |
      | tagged-after-the-cut | QUEUED    | 2024-06-09 10:00    |                  |
      | tagged-after-the-cut | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | tagged-after-the-cut | CONFIRMED | 2024-06-09 11:00    | 30               |
      | asked                | QUEUED    | 2024-06-09 10:00    |                  |
      | asked                | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | asked                | CONFIRMED | 2024-06-09 12:10    | 30               |
      | shared               | QUEUED    | 2024-06-09 10:00    |                  |
      | shared               | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | shared               | CONFIRMED | 2024-06-09 12:10    | 30               |
      | shares-unknown       | QUEUED    | 2024-06-09 10:00    |                  |
      | shares-unknown       | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | shares-unknown       | CONFIRMED | 2024-06-09 12:10    | 30               |
    And these tags:
      | tag_id | assignment_ref       | energy_mw | transmission_mw | submitted_at     |
      | T1     | to-the-tag           | 30        |                 |                  |
      | T2     | below-the-tag        | 31        |                 | 2024-06-09 12:00 |
      | T3     | tagged-late          |           |                 | 2024-06-09 12:01 |
      | T4     | tagged-after-the-cut |           |                 | 2024-06-09 11:01 |
      | T5     | asked                |           |                 |                  |
      | T6     | shared               |           | 30              |                  |
      | T6     | 98                   |           | 30              |                  |
      | T7     | shares-unknown       |           |                 |                  |
      | T7     | 99                   |           |                 |                  |
    When the audit runs
    Then spot-in.scheduled-part-kept finds:
      | subject        | outcome   | actual |
      | below-the-tag  | violation | 30 MWh |
      | shares-unknown | review    | 30 MWh |

  @spot-in.not-reduced-early @spot-in.scheduled-part-kept
  Scenario Outline: Without the history, or the preemptions, nobody is accused
    Given the records are not vouched for
    And these requests:
      | assignment_ref |
      | 7001           |
    And these request history:
      | assignment_ref | status    | time_of_update   | capacity_granted |
      | <earlier>      | QUEUED    | 2024-06-09 10:00 |                  |
      | <earlier>      | CONFIRMED | 2024-06-09 10:01 | 100              |
      | 7001           | CONFIRMED | 2024-06-09 11:00 | 30               |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 7001           |
    When the audit runs
    Then the outcome of spot-in.not-reduced-early is <outcome>
    And the outcome of spot-in.scheduled-part-kept is <outcome>

    Examples:
      | earlier | outcome    |
      | 7001    | review     |
      | another | not judged |

  @spot-in.not-reduced-early @spot-in.scheduled-part-kept
  Scenario: A partial grant is no reduction
    Given these requests:
      | assignment_ref |
      | 7001           |
    And these request history:
      | assignment_ref | status    | time_of_update   | capacity_granted |
      | 7001           | QUEUED    | 2024-06-09 10:00 |                  |
      | 7001           | CONFIRMED | 2024-06-09 10:01 | 30               |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 7001           |
    When the audit runs
    Then spot-in.not-reduced-early does not apply
    And spot-in.scheduled-part-kept does not apply

  @spot-in.not-reduced-early @spot-in.scheduled-part-kept
  Scenario: An annulment afterwards does not undo a reduction
    Given these requests:
      | status   | capacity_granted |
      | ANNULLED | 0                |
    And these request history:
      | assignment_ref | status    | time_of_update      | capacity_granted |
      | 7001           | QUEUED    | 2024-06-09 10:00    |                  |
      | 7001           | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | 7001           | CONFIRMED | 2024-06-09 11:00    | 30               |
      | 7001           | ANNULLED  | 2024-06-09 15:00    |                  |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 7001           |
    When the audit runs
    Then it violates spot-in.not-reduced-early
    And it violates spot-in.scheduled-part-kept

  @spot-in.not-reduced-early
  Scenario Outline: A preemption accounts for one fall in the MW, and not for another before or after it
    Given these requests:
      | assignment_ref |
      | 1              |
    And these request history:
      | assignment_ref | status    | time_of_update      | capacity_granted |
      | 1              | QUEUED    | 2024-06-09 10:00    |                  |
      | 1              | CONFIRMED | 2024-06-09 10:00:10 | 100              |
      | 1              | CONFIRMED | 2024-06-09 10:30:05 | 65               |
      | 1              | CONFIRMED | 2024-06-09 11:00:05 | 30               |
    And these preemptions:
      | challenger_ref | defender_ref | preempted_at    | mw_preempted |
      | 99             | 1            | 2024-06-09 <at> | 35           |
    When the audit runs
    Then spot-in.not-reduced-early finds:
      | subject | outcome   | message   |
      | 1       | violation | <reduced> |

    Examples:
      | at    | reduced |
      | 11:00 | 10:30   |
      | 10:30 | 11:00   |
