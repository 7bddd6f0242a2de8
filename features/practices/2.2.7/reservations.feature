Feature: A schedule needs its own confirmed transmission service

  Background:
    Given tags as ExSchedule validates them
    And reservations as ExSchedule validates them

  @tag.names-reservation
  Scenario: Every block with MW names a reservation
    Given these tags:
      | tag_id | assignment_ref | start_time       | energy_mw | transmission_mw | status |
      | NAMED  | 1              |                  |           |                 |        |
      | NONE   | missing        |                  | 0         | 0               |        |
      | PART   | 1              |                  |           |                 |        |
      | PART   | missing        | 2024-08-06 11:00 |           |                 |        |
      | IDLE   | 1              |                  |           |                 |        |
      | IDLE   | missing        | 2024-08-06 11:00 | 0         | 0               |        |
      | DENIED | missing        |                  |           |                 | DENIED |
    When the audit runs
    Then tag.names-reservation finds:
      | subject | outcome |
      | NONE    | review  |
      | PART    | review  |

  @tag.reservation-confirmed
  Scenario: The reservation is CONFIRMED
    Given these requests:
      | assignment_ref | status    |
      | 1              | CONFIRMED |
      | 2              | ACCEPTED  |
      | 3              | REFUSED   |
      | 4              | DISPLACED |
      | 5              | ANNULLED  |
    And these tags:
      | tag_id      | assignment_ref | status    | start_time       |
      | GOOD        | 1              |           |                  |
      | ACCEPTED    | 2              |           |                  |
      | THREE-ROWS  | 1              |           |                  |
      | THREE-ROWS  | 2              |           |                  |
      | THREE-ROWS  | 3              |           | 2024-08-06 11:00 |
      | PREEMPTED   | 4              |           |                  |
      | ANNULLED    | 5              |           |                  |
      | ELSEWHERE   | 9              |           |                  |
      | NONE        | missing        |           |                  |
      | BLANK-FIRST | missing        |           |                  |
      | BLANK-FIRST | 9              |           | 2024-08-06 11:00 |
      | DENIED      | 2              | DENIED    |                  |
      | CANCELLED   | 5              | CANCELLED |                  |
    When the audit runs
    Then tag.reservation-confirmed finds:
      | subject     | outcome   |
      | ACCEPTED    | violation |
      | THREE-ROWS  | violation |
      | PREEMPTED   | review    |
      | ANNULLED    | violation |
      | ELSEWHERE   | review    |
      | BLANK-FIRST | review    |

  @tag.reservation-confirmed
  Scenario: The history shows whether it was confirmed when the tag came, at 09:00 on 5 August
    Given these requests:
      | assignment_ref | status    |
      | 1              | CONFIRMED |
      | 2              | CONFIRMED |
      | 3              | DISPLACED |
      | 4              | ANNULLED  |
      | 5              | DISPLACED |
      | 6              | REFUSED   |
      | 7              | REFUSED   |
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | 1              | CONFIRMED | 2024-08-05 09:00 |
      | 2              | CONFIRMED | 2024-08-05 09:01 |
      | 3              | CONFIRMED | 2024-08-05 08:00 |
      | 3              | DISPLACED | 2024-08-06 12:00 |
      | 4              | CONFIRMED | 2024-08-05 08:00 |
      | 4              | ANNULLED  | 2024-08-05 09:01 |
      | 5              | CONFIRMED | 2024-08-05 08:00 |
      | 5              | DISPLACED | 2024-08-05 09:00 |
      | 6              | REFUSED   | 2024-08-05 10:00 |
      | 7              | REFUSED   | 2024-08-06 12:00 |
    And these tags:
      | tag_id             | assignment_ref |
      | IN-TIME            | 1              |
      | TOO-SOON           | 2              |
      | LOST-AFTER-USE     | 3              |
      | LOST-AFTER-TAGGING | 4              |
      | LOST-BEFORE        | 5              |
      | NEVER-HELD         | 6              |
      | REFUSED-AFTER-USE  | 7              |
    When the audit runs
    Then tag.reservation-confirmed finds:
      | subject            | outcome   |
      | TOO-SOON           | violation |
      | LOST-AFTER-TAGGING | review    |
      | LOST-BEFORE        | violation |
      | NEVER-HELD         | violation |
      | REFUSED-AFTER-USE  | violation |

  @tag.reservation-owned @day-ahead-bid.reservation-owned
  Scenario: Only the owner and its registered related accounts may use a reservation
    Given DA_FIXED bids as ExSchedule validates them
    And these requests:
      | assignment_ref | customer_code |
      | 1              | ACME          |
      | 2              | ACME          |
      | 3              | missing       |
    And these related accounts:
      | customer_code | related_customer_code | requested_at     | registered_at    | refused_at       |
      | ACME          | EAST                  |                  |                  |                  |
      | WEST          | ACME                  |                  | 2024-08-05 09:00 |                  |
      | ACME          | LATER                 |                  | 2024-08-05 09:01 |                  |
      | ACME          | ASKED                 | 2024-08-01 09:00 |                  |                  |
      | ACME          | REFUSED               |                  |                  | 2024-08-01 09:00 |
    And these tags:
      | tag_id   | frp     | assignment_ref | status |
      | OWN      | ACME    |                |        |
      | EAST     | EAST    |                |        |
      | WEST     | WEST    |                |        |
      | LATER    | LATER   |                |        |
      | ASKED    | ASKED   |                |        |
      | REFUSED  | REFUSED |                |        |
      | STRANGER | OTHER   | 1              |        |
      | STRANGER | OTHER   | 2              |        |
      | NO-OWNER | OTHER   | 3              |        |
      | DENIED   | OTHER   |                | DENIED |
    And these bids:
      | bid_id    | customer_code | assignment_ref | status | bid_type |
      | OWN       | ACME          | 1              |        |          |
      | WEST      | WEST          | 1              |        |          |
      | LATER     | LATER         | 1              |        |          |
      | STRANGER  | OTHER         | 1              |        |          |
      | ELSEWHERE | OTHER         | 9              |        |          |
      | DENIED    | OTHER         | 1              | DENIED |          |
      | CTS       | OTHER         | 1              |        | CTS      |
    When the audit runs
    Then tag.reservation-owned finds:
      | subject  | outcome   |
      | LATER    | violation |
      | ASKED    | violation |
      | REFUSED  | violation |
      | STRANGER | violation |
    And day-ahead-bid.reservation-owned finds:
      | subject  | outcome   |
      | LATER    | violation |
      | STRANGER | violation |

  @tag.reservation-owned @day-ahead-bid.reservation-owned
  Scenario: Without the list of related accounts, another's reservation is a review
    Given DA_FIXED bids as ExSchedule validates them
    And the records are not vouched for
    And these requests:
      | assignment_ref |
      | 1              |
    And these tags:
      | tag_id | frp   |
      | T1     | OTHER |
    And these bids:
      | bid_id | customer_code | assignment_ref |
      | B1     | OTHER         | 1              |
    When the audit runs
    Then the outcome of tag.reservation-owned is review
    And the outcome of day-ahead-bid.reservation-owned is review

  @tag.reservation-owned @day-ahead-bid.reservation-owned
  Scenario: In whole records, no list of related accounts means that none is related
    Given DA_FIXED bids as ExSchedule validates them
    And these requests:
      | assignment_ref |
      | 1              |
    And these tags:
      | tag_id | frp   |
      | T1     | OTHER |
    And these bids:
      | bid_id | customer_code | assignment_ref |
      | B1     | OTHER         | 1              |
    When the audit runs
    Then the outcome of tag.reservation-owned is violation
    And the outcome of day-ahead-bid.reservation-owned is violation

  @tag.reservation-owned @day-ahead-bid.reservation-owned
  Scenario Outline: A tag or bid is not judged where ownership is unknown
    Given DA_FIXED bids as ExSchedule validates them
    And these requests:
      | assignment_ref | customer_code |
      | 1              | <owner>       |
    And these tags:
      | tag_id | frp   |
      | T1     | <frp> |
    And these bids:
      | bid_id | customer_code | assignment_ref |
      | B1     | <frp>         | 1              |
    When the audit runs
    Then the outcome of tag.reservation-owned is <outcome>
    And the outcome of day-ahead-bid.reservation-owned is <outcome>

    Examples:
      | owner   | frp     | outcome        |
      | missing | ACME    | not judged     |
      | ACME    | missing | not applicable |

  @tag.reservation-owned @tag.frp-registered
  Scenario: An entity code stands for its account
    Given these requests:
      | assignment_ref | customer_code |
      | 1              |               |
      | 2              | ACME01        |
    And there are no related accounts
    And these entity codes:
      | entity_code | customer_code | stop_time        |
      | ACME01      | ACME          |                  |
      | OTHER1      | OTHER         |                  |
      | OLD1        | ACME          | 2024-08-05 09:00 |
    And these tags:
      | tag_id       | frp     | status | assignment_ref |
      | OWN          | ACME01  |        |                |
      | HELD-BY-CODE | ACME01  |        | 2              |
      | STRANGER     | OTHER1  |        |                |
      | LAPSED       | OLD1    |        |                |
      | UNLISTED     | NEW1    |        |                |
      | BLANK        | missing |        |                |
      | DENIED       | OLD1    | DENIED |                |
    When the audit runs
    Then tag.reservation-owned finds:
      | subject  | outcome   |
      | STRANGER | violation |
    And tag.frp-registered finds:
      | subject  | outcome   |
      | LAPSED   | violation |
      | UNLISTED | violation |

  @accounts.sharing-request-answered
  Scenario: A sharing request sent on Thursday is answered by the end of Tuesday
    Given these related accounts:
      | customer_code | related_customer_code | requested_at     | registered_at    | refused_at       |
      | ALLOWED       | ACME                  | 2024-08-01 10:00 | 2024-08-07 00:00 |                  |
      | REFUSED       | ACME                  | 2024-08-01 10:00 |                  | 2024-08-02 10:00 |
      | SLOW          | ACME                  | 2024-08-01 10:00 | 2024-08-07 00:01 |                  |
      | WAITING       | ACME                  | 2024-08-01 10:00 |                  |                  |
      | UNDATED       | ACME                  |                  |                  |                  |
    When the audit runs
    Then accounts.sharing-request-answered finds:
      | subject | outcome |
      | SLOW    | review  |
      | WAITING | review  |

  @tag.reservation-confirmed
  Scenario: A tag that names no reservation does not pass as confirmed
    Given these requests:
      | assignment_ref |
      | 1              |
    And these tags:
      | tag_id | assignment_ref | priority |
      | T1     | missing        | 7-F      |
    When the audit runs
    Then tag.reservation-confirmed does not apply
    And tag.reservation-owned does not apply
    And tag.path-matches-reservation does not apply
    And tag.priority-matches-service does not apply

  @tag.reservation-confirmed
  Scenario: A tag that is extended onto a new reservation names it with that change
    Given these requests:
      | assignment_ref |
      | 1              |
      | 2              |
    And request 2 became confirmed at 2024-08-06 11:02
    And these tags:
      | tag_id   | assignment_ref | start_time       | stop_time        |
      | EXTENDED | 1              |                  |                  |
      | EXTENDED | 2              | 2024-08-06 12:00 | 2024-08-06 14:00 |
      | TOO-SOON | 1              |                  |                  |
      | TOO-SOON | 2              | 2024-08-06 12:00 | 2024-08-06 14:00 |
    And these modifications:
      | record_id | record_type | modified_at      | start_time       |
      | EXTENDED  | TAG         | 2024-08-06 11:02 | 2024-08-06 12:00 |
      | TOO-SOON  | TAG         | 2024-08-06 11:01 | 2024-08-06 12:00 |
      | TOO-SOON  | TAG         | 2024-08-06 12:30 | 2024-08-06 13:00 |
    When the audit runs
    Then tag.reservation-confirmed finds:
      | subject  | outcome   |
      | TOO-SOON | violation |

  @tag.reservation-confirmed
  Scenario: A last status does not date a confirmation, and a missing reservation gives no finding
    Given the records are not vouched for
    And these requests:
      | assignment_ref | status    |
      | 1              | CONFIRMED |
      | 2              | REFUSED   |
    And request 1 became confirmed at 2024-08-05 10:00
    And these tags:
      | tag_id      | assignment_ref |
      | LAST-STATUS | 1              |
      | REFUSED     | 2              |
      | ELSEWHERE   | 9              |
    When the audit runs
    Then tag.reservation-confirmed finds:
      | subject     | outcome   |
      | LAST-STATUS | review    |
      | REFUSED     | violation |

  @tag.submission-deadline
  Scenario: Without a status column, a late tag may be one that PJM denied
    Given the records are not vouched for
    And these tags:
      | tag_id | submitted_at     |
      | LATE   | 2024-08-06 09:41 |
    And the tags lack the column status
    When the audit runs
    Then it needs review under tag.submission-deadline

  @day-ahead-bid.reservation-owned
  Scenario Outline: A bid is not judged without its reservation
    Given DA_FIXED bids as ExSchedule validates them
    And there are no requests
    And these bids:
      | bid_id | assignment_ref |
      | B1     | <ref>          |
    When the audit runs
    Then the outcome of day-ahead-bid.reservation-owned is <outcome>
    And the outcome of day-ahead-bid.willing-to-pay-congestion is <outcome>
    And the outcome of day-ahead-bid.within-reservation is <outcome>
    And the outcome of day-ahead-bid.reservation-has-capacity is <outcome>

    Examples:
      | ref     | outcome        |
      | 9       | not judged     |
      | missing | not applicable |
