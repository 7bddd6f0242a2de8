Feature: A tag is judged by what its reservation had left when it was submitted

  Background:
    Given all requests have:
      | status    | ts_class | capacity_requested | capacity_granted | start_time | stop_time  | time_queued      |
      | CONFIRMED | FIRM     | 100                | 100              | 2024-09-11 | 2024-09-12 | 2024-09-09 08:00 |
    And all tags have:
      | start_time       | stop_time        | energy_mw | status      | submitted_at     |
      | 2024-09-11 10:00 | 2024-09-11 14:00 | 100       | IMPLEMENTED | 2024-09-10 12:00 |

  @use.not-passed-on
  Scenario: A resale counts from its confirmation until its annulment, and only in its own hours
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | status   | ts_period |
      | 1              |              |                |          |           |
      | 11             | RESALE       | 1              |          |           |
      | 2              |              |                |          |           |
      | 12             | RESALE       | 2              | ANNULLED |           |
      | 3              |              |                |          |           |
      | 13             | RESALE       | 3              | ANNULLED |           |
      | 4              |              |                |          |           |
      | 14             | RESALE       | 4              |          | OFF_PEAK  |
      | 5              |              |                |          |           |
      | 15             | RESALE       | 5              |          | ON_PEAK   |
    And request 11 became confirmed at 2024-09-10 12:01
    And request 12 became confirmed at 2024-09-10 09:00
    And request 12 became annulled at 2024-09-10 11:00
    And request 13 became confirmed at 2024-09-10 09:00
    And request 13 became annulled at 2024-09-10 13:00
    And these tags:
      | tag_id         | assignment_ref |
      | TAGGED-FIRST   | 1              |
      | GIVEN-BACK     | 2              |
      | ANNULLED-LATER | 3              |
      | OTHER-HOURS    | 4              |
      | SAME-HOURS     | 5              |
    When the audit runs
    Then use.not-passed-on finds:
      | subject        | outcome   |
      | ANNULLED-LATER | violation |
      | SAME-HOURS     | violation |

  @use.not-passed-on
  Scenario: A parent and its non-firm redirect share their MW, and the later tag is at fault
    Given these requests:
      | assignment_ref | request_type | related_ref | ts_class  |
      | 1              |              |             |           |
      | 11             | REDIRECT     | 1           | SECONDARY |
      | 2              |              |             |           |
      | 12             | REDIRECT     | 2           | SECONDARY |
    And these tags:
      | tag_id         | assignment_ref | submitted_at     |
      | REDIRECT-FIRST | 11             |                  |
      | PARENT-LATER   | 1              | 2024-09-10 13:00 |
      | PARENT-FIRST   | 2              |                  |
      | REDIRECT-LATER | 12             | 2024-09-10 13:00 |
    When the audit runs
    Then use.not-passed-on finds:
      | subject        | outcome   |
      | PARENT-LATER   | violation |
      | REDIRECT-LATER | violation |

  @use.not-passed-on
  Scenario: A slide, MW that may be shown net, or an undated tag leaves a doubt
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | capacity_requested | start_time       | stop_time        | point_of_receipt | capacity_granted |
      | 1              |              |                |                    |                  |                  | TVA              |                  |
      | 11             | RESALE       | 1              |                    | 2024-09-11 13:00 |                  |                  |                  |
      | 2              |              |                |                    |                  |                  |                  |                  |
      | 12             | RESALE       | 2              |                    |                  | 2024-09-11 11:00 |                  |                  |
      | 3              |              |                |                    |                  |                  | NEPT             |                  |
      | 13             | RESALE       | 3              |                    | 2024-09-11 13:00 |                  |                  |                  |
      | 4              |              |                | 200                |                  |                  |                  |                  |
      | 14             | RESALE       | 4              |                    |                  |                  |                  |                  |
      | 5              |              |                |                    |                  |                  |                  |                  |
      | 15             | RESALE       | 5              |                    | 2024-09-11 10:00 | 2024-09-11 11:00 |                  |                  |
      | 6              |              |                |                    |                  |                  |                  |                  |
      | 16             | RESALE       | 6              |                    |                  |                  |                  |                  |
      | 7              |              |                | missing            |                  |                  |                  |                  |
      | 17             | RESALE       | 7              | 1                  |                  |                  |                  | 1                |
    And these tags:
      | tag_id        | assignment_ref | stop_time        | submitted_at |
      | SLID-LATE     | 1              |                  |              |
      | SLID-EARLY    | 2              |                  |              |
      | MERCHANT      | 3              |                  |              |
      | NET           | 4              |                  |              |
      | SAME-HOUR     | 5              | 2024-09-11 11:00 |              |
      | UNDATED       | 6              |                  | missing      |
      | ONE-MW-RESOLD | 7              |                  |              |
    When the audit runs
    Then use.not-passed-on finds:
      | subject       | outcome   |
      | SLID-LATE     | review    |
      | SLID-EARLY    | review    |
      | MERCHANT      | violation |
      | NET           | review    |
      | SAME-HOUR     | violation |
      | UNDATED       | review    |
      | ONE-MW-RESOLD | violation |

  @use.within-mw @use.within-mwh
  Scenario: Preemption binds later tags only, an annulment hides nothing, and a combined resale holds the sum
    Given these requests:
      | assignment_ref | capacity_granted | status   | request_type | reassigned_ref |
      | 1              | 40               |          |              |                |
      | 2              | 40               |          |              |                |
      | 3              |                  | ANNULLED |              |                |
      | 4              | 60               |          | RESALE       | 8              |
      | 4              | 40               |          | RESALE       | 9              |
    And these preemptions:
      | challenger_ref | defender_ref | preempted_at     | mw_preempted |
      | 7              | 1            | 2024-09-10 12:01 | 60           |
      | 7              | 2            | 2024-09-10 11:59 | 60           |
    And request 3 became confirmed at 2024-09-09 09:00
    And request 3 became annulled at 2024-09-10 13:00
    And these tags:
      | tag_id   | assignment_ref | energy_mw | start_time | stop_time  |
      | BEFORE   | 1              |           | 2024-09-11 | 2024-09-12 |
      | AFTER    | 2              | 41        |            |            |
      | ANNULLED | 3              | 101       |            |            |
      | COMBINED | 4              |           |            |            |
    When the audit runs
    Then use.within-mw finds:
      | subject  | outcome   | expected |
      | AFTER    | violation | 40 MW    |
      | ANNULLED | violation | 100 MW   |
    And it passes use.within-mwh

  @use.within-mw
  Scenario: Without the preemptions, only MW beyond those requested prove a breach
    Given the records are not vouched for
    And these requests:
      | assignment_ref | capacity_granted |
      | 1              | 40               |
      | 2              | 40               |
    And these tags:
      | tag_id | assignment_ref | energy_mw |
      | ASKED  | 1              | 100       |
      | BEYOND | 2              | 101       |
    When the audit runs
    Then use.within-mw finds:
      | subject | outcome   |
      | ASKED   | review    |
      | BEYOND  | violation |

  @use.not-passed-on
  Scenario Outline: Only non-firm service can have been resold for other hours of the day
    Given the records are not vouched for
    And these requests:
      | assignment_ref | request_type | reassigned_ref | ts_class |
      | 1              | ORIGINAL     |                | <class>  |
      | 11             | RESALE       | 1              | <class>  |
    And request 11 became queued at 2024-09-09 08:00
    And request 11 became confirmed at 2024-09-10 09:00
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 1              |
    And the requests lack the column ts_period
    When the audit runs
    Then the outcome of use.not-passed-on is <outcome>

    Examples:
      | class    | outcome   |
      | FIRM     | violation |
      | NON-FIRM | review    |
