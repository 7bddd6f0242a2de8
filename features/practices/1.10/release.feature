Feature: The release of SPOT_IN
  Each reservation is for 100 MW in the hour from 15:00 on 10 June.

  Background:
    Given ordinary requests
    And all requests are SPOT_IN
    And all requests have:
      | time_queued      |
      | 2024-06-09 10:00 |
    And all tags have:
      | frp  | status      | start_time       | stop_time        | energy_mw | submitted_at     |
      | ACME | IMPLEMENTED | 2024-06-10 15:00 | 2024-06-10 16:00 | 100       | 2024-06-09 10:30 |

  @spot-in.scheduled-in-time
  Scenario Outline: A tag is due two hours after queuing, or 30 minutes after on the day
    Given these requests:
      | assignment_ref | time_queued |
      | on-time        | <queued>    |
      | late           | <queued>    |
    And these tags:
      | tag_id | assignment_ref | submitted_at     |
      | T1     | on-time        | <due>            |
      | T2     | late           | <due> + 1 second |
    When the audit runs
    Then spot-in.scheduled-in-time finds:
      | subject | outcome |
      | late    | review  |

    Examples:
      | queued           | due              |
      | 2024-06-09 10:00 | 2024-06-09 12:00 |
      | 2024-06-09 22:00 | 2024-06-09 23:00 |
      | 2024-06-09 23:01 | 2024-06-09 23:31 |
      | 2024-06-10 10:00 | 2024-06-10 10:30 |

  @spot-in.scheduled-in-time
  Scenario: Only confirmed service is waited for, and only where the tags can show when it was scheduled
    Given the records are not vouched for
    And these requests:
      | assignment_ref | status   | start_time       | stop_time        |
      | untimed-tag    |          |                  |                  |
      | annulled       | ANNULLED |                  |                  |
      | in-july        |          | 2024-07-10 15:00 | 2024-07-10 16:00 |
    And these tags:
      | tag_id | assignment_ref | submitted_at | energy_mw |
      | T1     | untimed-tag    | missing      | 1         |
    When the audit runs
    Then it is not judged under spot-in.scheduled-in-time

  @spot-in.scheduled-in-time
  Scenario: Until its deadline an untagged reservation is in time
    Given these requests:
      | assignment_ref |
      | 7001           |
    And there are no tags
    When the audit runs at 2024-06-09 12:00
    Then it passes spot-in.scheduled-in-time
    And spot-in.unused-released does not apply

  @spot-in.unused-released
  Scenario: What is not on an approved tag is taken back
    Given the records are not vouched for
    And these requests:
      | assignment_ref     | capacity_granted | status   | customer_code | start_time       | stop_time        |
      | used               | 100              |          |               |                  |                  |
      | reduced            | 60               |          |               |                  |                  |
      | slid               | 100              |          |               |                  |                  |
      | not-reduced        | 100              |          |               |                  |                  |
      | not-annulled       | 100              |          |               |                  |                  |
      | denied-tag         | 100              |          |               |                  |                  |
      | empty-tag          | 100              |          |               |                  |                  |
      | cancelled-tag      | 100              |          |               |                  |                  |
      | annulled           | 100              | ANNULLED |               |                  |                  |
      | no-tags-of-its-own | 100              |          | BIRCH         |                  |                  |
      | beyond-the-tags    | 100              |          |               | 2024-06-11 15:00 | 2024-06-11 16:00 |
      | another-month      | 100              |          |               | 2024-07-10 15:00 | 2024-07-10 16:00 |
    And these tags:
      | tag_id | assignment_ref | energy_mw | status    | start_time       | stop_time        |
      | T1     | used           |           |           |                  |                  |
      | T2     | reduced        | 60        |           |                  |                  |
      | T3     | slid           |           |           | 2024-06-10 15:15 | 2024-06-10 16:15 |
      | T4     | not-reduced    | 99        |           |                  |                  |
      | T5     | denied-tag     |           | DENIED    |                  |                  |
      | T6     | empty-tag      | 0         |           |                  |                  |
      | T7     | cancelled-tag  |           | CANCELLED |                  |                  |
    When the audit runs
    Then spot-in.unused-released finds:
      | subject            | outcome   | message            |
      | not-reduced        | violation | due to be reduced  |
      | not-annulled       | violation | due to be annulled |
      | denied-tag         | violation |                    |
      | empty-tag          | violation |                    |
      | cancelled-tag      | review    |                    |

  @spot-in.unused-released
  Scenario Outline: PJM may act at any time from the deadline to the end of service
    Given these requests:
      | assignment_ref | time_queued |
      | 7001           | <queued>    |
    And these tags:
      | tag_id | assignment_ref | energy_mw |
      | T1     | 7001           | 50        |
    When the audit runs at <now>
    Then the outcome of spot-in.unused-released is <outcome>

    Examples:
      | queued           | now              | outcome        |
      | 2024-06-09 10:00 | 2024-06-09 12:00 | not applicable |
      | 2024-06-09 10:00 | 2024-06-09 12:01 | review         |
      | 2024-06-09 23:00 | 2024-06-10 01:00 | not applicable |
      | 2024-06-09 23:01 | 2024-06-09 23:32 | review         |
      | 2024-06-09 10:00 | 2024-06-10 15:59 | review         |
      | 2024-06-09 10:00 | 2024-06-10 16:00 | violation      |

  @spot-in.unused-released
  Scenario: Without tags, use is not judged
    Given these requests:
      | assignment_ref |
      | 7001           |
    When the audit runs
    Then spot-in.unused-released is not run

  @spot-in.not-released-early
  Scenario: PJM waits for the release time, and leaves a tagged reservation alone
    Given all requests have:
      | status   |
      | ANNULLED |
    And these requests:
      | assignment_ref  | release_requested_at | status     | time_queued      |
      | at-the-time     |                      |            |                  |
      | early           |                      |            |                  |
      | confirmed-later |                      |            |                  |
      | same-day        |                      |            | 2024-06-10 10:00 |
      | tagged          |                      |            |                  |
      | tagged-late     |                      |            |                  |
      | asked           | 2024-06-09 10:30     |            |                  |
      | preempted       |                      | SUPERSEDED |                  |
      | no-history      |                      |            |                  |
    And these request history:
      | assignment_ref  | status     | time_of_update   |
      | at-the-time     | ANNULLED   | 2024-06-09 12:00 |
      | early           | ANNULLED   | 2024-06-09 11:59 |
      | confirmed-later | CONFIRMED  | 2024-06-09 10:20 |
      | confirmed-later | ANNULLED   | 2024-06-09 12:19 |
      | same-day        | CONFIRMED  | 2024-06-10 10:05 |
      | same-day        | ANNULLED   | 2024-06-10 10:30 |
      | tagged          | ANNULLED   | 2024-06-09 12:30 |
      | tagged-late     | ANNULLED   | 2024-06-09 12:30 |
      | asked           | ANNULLED   | 2024-06-09 11:00 |
      | preempted       | CONFIRMED  | 2024-06-09 10:05 |
      | preempted       | SUPERSEDED | 2024-06-09 11:00 |
    And these tags:
      | tag_id | assignment_ref | submitted_at     |
      | T1     | tagged         | 2024-06-09 12:00 |
      | T2     | tagged-late    | 2024-06-09 12:01 |
    When the audit runs
    Then spot-in.not-released-early finds:
      | subject         | outcome |
      | early           | review  |
      | confirmed-later | review  |
      | tagged          | review  |

  @spot-in.manual-release
  Scenario Outline: A customer may release up to two hours after queuing, or 30 minutes on the day
    Given these requests:
      | time_queued | release_requested_at |
      | <queued>    | <received>           |
    When the audit runs
    Then the outcome of spot-in.manual-release is <outcome>

    Examples:
      | queued              | received            | outcome        |
      | 2024-06-09 10:00    | 2024-06-09 12:00:00 | pass           |
      | 2024-06-09 10:00    | 2024-06-09 12:00:01 | violation      |
      | 2024-06-10 10:00    | 2024-06-10 10:30:00 | pass           |
      | 2024-06-10 10:00    | 2024-06-10 10:30:01 | violation      |
      | 2024-06-09 23:00    | 2024-06-09 23:30:00 | pass           |
      | 2024-06-09 23:00    | 2024-06-10 01:00:00 | review         |
      | 2024-06-09 23:00:01 | 2024-06-09 23:31:00 | violation      |
      | 2024-06-09 10:00    | missing             | not applicable |

  @spot-in.not-released-early
  Scenario: An early annulment is seen without a column for requests to release
    Given these requests:
      | assignment_ref | status   |
      | 7001           | ANNULLED |
    And request 7001 became annulled at 2024-06-09 11:59
    When the audit runs
    Then the outcome of spot-in.not-released-early is review

  @spot-in.unused-released
  Scenario Outline: A customer with no tags at all is accused only on tags that are known to cover it
    Given <coverage>
    And these requests:
      | customer_code |
      | BIRCH         |
    And these tags:
      | tag_id | assignment_ref | frp   |
      | T1     | 98             | ACME  |
      | T2     | 99             | CEDAR |
    When the audit runs
    Then the outcome of spot-in.unused-released is <outcome>

    Examples:
      | coverage                           | outcome    |
      | the records are not vouched for    | review     |
      | the tags cover only the party ACME | not judged |

  @spot-in.not-released-early
  Scenario: Retracting confirmed SPOT_IN counts as annulling it
    Given all requests have:
      | status    |
      | RETRACTED |
    And these requests:
      | assignment_ref |
      | confirmed      |
      | only-offered   |
    And request confirmed became confirmed at 2024-06-09 10:01
    And request confirmed became retracted at 2024-06-09 11:00
    And request only-offered became retracted at 2024-06-09 11:00
    When the audit runs
    Then spot-in.not-released-early finds:
      | subject   | outcome |
      | confirmed | review  |

  @spot-in.unused-released
  Scenario: On records that are vouched for, a reservation with no tag was not scheduled
    Given these requests:
      | customer_code | start_time       | stop_time        |
      | BIRCH         | 2024-07-10 15:00 | 2024-07-10 16:00 |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 99             |
    When the audit runs
    Then it violates spot-in.unused-released
