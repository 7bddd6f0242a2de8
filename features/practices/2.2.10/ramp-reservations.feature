Feature: Tags and their ramp reservations

  Background:
    Given tags as ExSchedule validates them
    And ramp reservations as ExSchedule validates them

  @tag.has-ramp-reservation
  Scenario: Where PJM's own reservations are listed, every approved tag has one
    Given these ramp reservations:
      | ramp_id | automatic | tag_id   |
      | R1      | yes       | ATTACHED |
    And these tags:
      | tag_id        | frp   | status  |
      | ATTACHED      |       |         |
      | BARE          |       |         |
      | PENDING       |       | PENDING |
      | OTHER-COMPANY | OTHER |         |
    When the audit runs
    Then tag.has-ramp-reservation finds:
      | subject | outcome |
      | BARE    | review  |

  @tag.ramp-reservation-granted
  Scenario: An approved tag does not rest on a lapsed or queued reservation
    Given these ramp reservations:
      | ramp_id | status   |
      | R1      | APPROVED |
      | R2      | EXPIRED  |
      | R3      | IN_QUEUE |
      | R4      | DENIED   |
      | R5      | missing  |
    And these tags:
      | tag_id    | ramp_id | status  |
      | GOOD      | R1      |         |
      | EXPIRED   | R2      |         |
      | QUEUED    | R3      |         |
      | PENDING   | R4      | PENDING |
      | NO-STATUS | R5      |         |
      | ELSEWHERE | R9      |         |
    When the audit runs
    Then tag.ramp-reservation-granted finds:
      | subject | outcome   |
      | EXPIRED | violation |
      | QUEUED  | violation |

  @tag.ramp-profile-matches
  Scenario: The reservation has the tag's profile, however the blocks are cut
    Given these ramp reservations:
      | ramp_id | mw | start_time       | stop_time        | ramp_type    |
      | R1      | 50 |                  | 2024-08-06 11:00 |              |
      | R1      | 50 | 2024-08-06 11:00 |                  |              |
      | R2      | 49 |                  |                  |              |
      | R3      | 50 |                  | 2024-08-06 11:45 |              |
      | R4      | 10 |                  |                  |              |
      | R5      | 10 |                  |                  |              |
      | R6      | 10 |                  |                  | DISPATCHABLE |
    And these tags:
      | tag_id     | ramp_id | status  | tag_type |
      | SAME       | R1      |         |          |
      | LOWER      | R2      |         |          |
      | SHORTER    | R3      |         |          |
      | PENDING    | R4      | PENDING |          |
      | DYNAMIC    | R5      |         | DYNAMIC  |
      | DISPATCHED | R6      |         |          |
      | ELSEWHERE  | R9      |         |          |
    When the audit runs
    Then tag.ramp-profile-matches finds:
      | subject | outcome |
      | LOWER   | review  |
      | SHORTER | review  |

  @cts-tag.ramp-made-by-pjm @cts-tag.ramp-made-at-zero
  Scenario: PJM alone makes a CTS tag's reservation, at 0 MW for the whole bid
    Given CTS bids as ExSchedule validates them
    And these bids:
      | bid_id |
      | B1     |
    And these ramp reservations:
      | ramp_id        | automatic | mw | start_time       | stop_time        | status |
      | GOOD           | yes       | 0  |                  |                  |        |
      | BY-HAND        | no        | 5  |                  |                  |        |
      | LOADED         | yes       | 50 |                  |                  |        |
      | NOT-ZERO       | yes       | 1  |                  |                  |        |
      | LATE-START     | yes       | 0  | 2024-08-06 10:15 |                  |        |
      | EARLY-STOP     | yes       | 0  |                  | 2024-08-06 11:45 |        |
      | NORMAL-BY-HAND | no        | 50 |                  |                  |        |
      | NORMAL-BY-PJM  | yes       | 60 |                  |                  |        |
      | DENIED-BY-HAND | no        | 50 |                  |                  | DENIED |
      | DENIED-BY-PJM  | yes       | 50 |                  |                  | DENIED |
    And these tags:
      | tag_id | ramp_id        | tag_type | energy_mw | bid_id |
      | T1     | GOOD           | CTS      | 0         | B1     |
      | T2     | BY-HAND        | CTS      | 0         |        |
      | T3     | LOADED         | CTS      | 50        |        |
      | T4     | NOT-ZERO       | CTS      | 0         |        |
      | T5     | LATE-START     | CTS      | 0         | B1     |
      | T6     | EARLY-STOP     | CTS      | 0         | B1     |
      | T7     | NORMAL-BY-HAND | NORMAL   |           |        |
      | T8     | NORMAL-BY-PJM  | NORMAL   |           |        |
      | T9     | DENIED-BY-HAND | CTS      | 0         |        |
      | T10    | DENIED-BY-PJM  | CTS      | 0         |        |
    When the audit runs
    Then cts-tag.ramp-made-by-pjm finds:
      | subject | outcome   |
      | BY-HAND | violation |
    And cts-tag.ramp-made-at-zero finds:
      | subject    | outcome   |
      | NOT-ZERO   | violation |
      | LATE-START | violation |
      | EARLY-STOP | violation |

  @ramp-reservation.stays-linked
  Scenario: A reservation stays linked to an implemented tag
    Given all modifications have:
      | record_type | changed | start_time       |
      | RAMP        | UNLINK  | 2024-08-06 11:00 |
    And these tags:
      | tag_id | ramp_id  | status  | approved_at      |
      | T1     | BEFORE   |         | 2024-08-05 09:10 |
      | T2     | APPROVED |         | 2024-08-05 09:10 |
      | T3     | FLOWING  |         |                  |
      | T4     | PENDING  | PENDING |                  |
      | T5     | DENIED   |         |                  |
      | T6     | RESIZED  |         |                  |
    And these modifications:
      | record_id | modified_at      | status | changed |
      | BEFORE    | 2024-08-05 09:09 |        |         |
      | APPROVED  | 2024-08-05 09:10 |        |         |
      | FLOWING   | 2024-08-06 10:00 |        |         |
      | PENDING   | 2024-08-06 10:00 |        |         |
      | DENIED    | 2024-08-06 10:00 | DENIED |         |
      | RESIZED   | 2024-08-06 10:00 |        | MW      |
    When the audit runs
    Then ramp-reservation.stays-linked finds:
      | subject  | outcome   |
      | APPROVED | review    |
      | FLOWING  | violation |
