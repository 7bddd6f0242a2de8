Feature: When ramp reservations are due, and when they expire

  Background:
    Given ramp reservations as ExSchedule validates them

  @ramp-reservation.submission-deadline @ramp-reservation.starts-in-future
  Scenario: A ramp reservation is due 30 minutes before it starts
    Given these ramp reservations:
      | ramp_id           | submitted_at     | automatic | status      | ramp_type    |
      | ON-TIME           | 2024-08-06 09:30 | no        |             |              |
      | LATE              | 2024-08-06 09:31 | no        |             |              |
      | BY-PJM            | 2024-08-06 09:35 | yes       |             |              |
      | PERHAPS-BY-PJM    | 2024-08-06 09:40 |           |             |              |
      | LATE-EVEN-FOR-PJM | 2024-08-06 09:41 |           |             |              |
      | NO-TAG            | 2024-08-06 09:31 |           | PENDING_TAG |              |
      | AT-START          | 2024-08-06 10:00 | no        |             |              |
      | DENIED            | 2024-08-06 10:00 | no        | DENIED      |              |
      | DISPATCHABLE      | 2024-08-06 09:31 | no        |             | DISPATCHABLE |
      | UNKNOWN           | missing          | no        |             |              |
    When the audit runs
    Then ramp-reservation.submission-deadline finds:
      | subject           | outcome      |
      | LATE              | violation    |
      | PERHAPS-BY-PJM    | review       |
      | LATE-EVEN-FOR-PJM | violation    |
      | NO-TAG            | violation    |
      | UNKNOWN           | undetermined |
    And ramp-reservation.starts-in-future finds:
      | subject  | outcome   |
      | AT-START | violation |

  @ramp-reservation.dispatchable-deadline
  Scenario: A dispatchable reservation is due before 18:00 on the day before, and until 2015 before 12:00
    Given these ramp reservations:
      | ramp_id      | ramp_type    | submitted_at        | start_time       | status |
      | ON-TIME      | DISPATCHABLE | 2024-08-05 17:59:59 |                  |        |
      | LATE         | DISPATCHABLE | 2024-08-05 18:00    |                  |        |
      | NORMAL       | NORMAL       | 2024-08-05 18:00    |                  |        |
      | DENIED       | DISPATCHABLE | 2024-08-05 18:00    |                  | DENIED |
      | 2014-ON-TIME | DISPATCHABLE | 2014-12-30 11:59    | 2014-12-31 10:00 |        |
      | 2014-LATE    | DISPATCHABLE | 2014-12-31 12:00    | 2015-01-01 10:00 |        |
      | 2015-ON-TIME | DISPATCHABLE | 2015-01-01 17:59    | 2015-01-02 10:00 |        |
    When the audit runs
    Then ramp-reservation.dispatchable-deadline finds:
      | subject   | outcome   |
      | LATE      | violation |
      | 2014-LATE | violation |

  @ramp-reservation.expires-at-threshold @ramp-reservation.tagged-before-expiry
  Scenario Outline: The expiry table, for a reservation that starts at 10:00 on 6 August
    Given these ramp reservations:
      | ramp_id  | submitted_at | ramp_type | in_queue | status   | attached_at          | expired_at             |
      | ATTACHED | <submitted>  | <type>    | <queued> | APPROVED | <expires>            |                        |
      | KEPT     | <submitted>  | <type>    | <queued> | APPROVED | <expires> + 1 second |                        |
      | EXPIRED  | <submitted>  | <type>    | <queued> | EXPIRED  |                      | <expires> + 1 minute   |
      | TOO-SOON | <submitted>  | <type>    | <queued> | EXPIRED  |                      | <expires> - 61 seconds |
      | TOO-LATE | <submitted>  | <type>    | <queued> | EXPIRED  |                      | <expires> + 61 seconds |
    When the audit runs
    Then ramp-reservation.expires-at-threshold finds:
      | subject  | outcome   |
      | TOO-SOON | violation |
      | TOO-LATE | violation |
    And ramp-reservation.tagged-before-expiry finds:
      | subject | outcome |
      | KEPT    | <kept>  |

    Examples:
      | submitted        | type         | queued | expires          | kept      |
      | 2024-08-06 09:00 | NORMAL       | no     | 2024-08-06 09:10 | violation |
      | 2024-08-06 08:59 | NORMAL       | no     | 2024-08-06 09:14 | violation |
      | 2024-08-06 06:00 | NORMAL       | no     | 2024-08-06 06:15 | violation |
      | 2024-08-06 05:59 | NORMAL       | no     | 2024-08-06 07:29 | violation |
      | 2024-08-05 14:31 | NORMAL       | no     | 2024-08-05 16:01 | violation |
      | 2024-08-05 14:29 | NORMAL       | no     | 2024-08-05 14:30 | violation |
      | 2024-08-01 09:00 | NORMAL       | yes    | 2024-08-06 09:30 | review    |
      | 2024-08-05 17:00 | DISPATCHABLE | no     | 2024-08-05 18:00 | violation |

  @ramp-reservation.tagged-before-expiry @ramp-reservation.expires-at-threshold
  Scenario: The table leaves out a reservation submitted on the stroke of 14:30
    Given these ramp reservations:
      | ramp_id      | submitted_at     | status   | attached_at      | expired_at       | ramp_type    | in_queue |
      | WITHIN-90    | 2024-08-05 14:30 | APPROVED | 2024-08-05 16:00 |                  |              |          |
      | PAST-90      | 2024-08-05 14:30 | APPROVED | 2024-08-05 16:01 |                  |              |          |
      | AT-ONCE      | 2024-08-05 14:30 | EXPIRED  |                  | 2024-08-05 14:30 |              |          |
      | DISPATCHABLE | 2024-08-05 14:30 | APPROVED | 2024-08-05 16:00 |                  | DISPATCHABLE |          |
      | QUEUED       | 2024-08-05 14:30 | APPROVED | 2024-08-05 16:00 |                  |              | yes      |
    When the audit runs
    Then ramp-reservation.tagged-before-expiry finds:
      | subject   | outcome   |
      | WITHIN-90 | review    |
      | PAST-90   | violation |
    And ramp-reservation.expires-at-threshold finds:
      | subject | outcome |
      | AT-ONCE | review  |

  @ramp-reservation.tagged-before-expiry
  Scenario: A reservation with no tag is reported once its threshold has passed
    Given these ramp reservations:
      | ramp_id       | submitted_at     | status      | automatic | attached_at      |
      | OVERDUE       | 2024-08-06 09:20 | PENDING_TAG |           |                  |
      | STILL-OPEN    | 2024-08-06 09:21 | PENDING_TAG |           |                  |
      | QUEUED        | 2024-08-06 09:21 | IN_QUEUE    |           |                  |
      | NO-STATUS     | 2024-08-06 09:00 | missing     |           |                  |
      | LET-GO        | 2024-08-06 09:00 | EXPIRED     |           |                  |
      | TAG-ELSEWHERE | 2024-08-06 09:00 | APPROVED    |           |                  |
      | BY-PJM        | 2024-08-06 09:00 | PENDING_TAG | yes       |                  |
      | ATTACHED-LATE | 2024-08-06 09:00 | missing     |           | 2024-08-06 09:11 |
    When the audit runs at 2024-08-06 09:31
    Then ramp-reservation.tagged-before-expiry finds:
      | subject       | outcome   |
      | OVERDUE       | violation |
      | QUEUED        | violation |
      | NO-STATUS     | review    |
      | ATTACHED-LATE | violation |

  @ramp-reservation.expires-at-threshold
  Scenario: An expiry 30 minutes before the start may be that of a queued reservation
    Given these ramp reservations:
      | ramp_id      | status  | in_queue | expired_at       |
      | UNSAID       | EXPIRED |          | 2024-08-06 09:31 |
      | UNSAID-LATER | EXPIRED |          | 2024-08-06 09:32 |
      | NOT-QUEUED   | EXPIRED | no       | 2024-08-06 09:30 |
    When the audit runs
    Then ramp-reservation.expires-at-threshold finds:
      | subject      | outcome   |
      | UNSAID       | review    |
      | UNSAID-LATER | violation |
      | NOT-QUEUED   | violation |

  @ramp-reservation.tagged-before-expiry
  Scenario: The tag shows when the reservation was attached
    Given tags as ExSchedule validates them
    And these ramp reservations:
      | ramp_id | status      |
      | R1      | PENDING_TAG |
      | R2      | APPROVED    |
      | R3      | APPROVED    |
      | R4      | PENDING_TAG |
    And these tags:
      | tag_id | ramp_id | submitted_at     | approved_at      | status |
      | T1     | R1      | 2024-08-05 14:30 |                  |        |
      | T2     | R2      | 2024-08-05 14:31 |                  |        |
      | T3     | R3      | 2024-08-05 14:25 | 2024-08-05 14:35 |        |
      | T4     | R4      | 2024-08-05 14:00 |                  | DENIED |
    When the audit runs
    Then ramp-reservation.tagged-before-expiry finds:
      | subject | outcome   |
      | R2      | violation |
      | R3      | violation |
      | R4      | violation |
