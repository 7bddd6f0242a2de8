Feature: Dispatchable schedules

  Background:
    Given all tags have:
      | tag_type     | status    | start_time       | stop_time        | point_of_receipt | point_of_delivery | energy_mw | submitted_at     |
      | DISPATCHABLE | CONFIRMED | 2024-09-11 10:00 | 2024-09-11 12:00 | TVA              | PJM               | 0         | 2024-09-10 12:00 |
    And all ramp reservations have:
      | ramp_type    | start_time       | stop_time        | mw | submitted_at     |
      | DISPATCHABLE | 2024-09-11 10:00 | 2024-09-11 12:00 | 50 | 2024-09-10 12:00 |

  @dispatchable.has-reservation
  Scenario: The owner makes the reservation first
    Given these ramp reservations:
      | ramp_id | ramp_type | automatic | submitted_at     |
      | R1      |           |           |                  |
      | R2      | NORMAL    |           |                  |
      | R3      |           | Y         |                  |
      | R4      |           |           | 2024-09-10 12:01 |
    And these tags:
      | tag_id    | ramp_id | tag_type | status |
      | GOOD      | R1      |          |        |
      | ORDINARY  | R2      |          |        |
      | AUTOMATIC | R3      |          |        |
      | LATER     | R4      |          |        |
      | NONE      |         |          |        |
      | ELSEWHERE | R9      |          |        |
      | NORMAL    |         | NORMAL   |        |
      | DENIED    |         |          | DENIED |
    When the audit runs
    Then dispatchable.has-reservation finds:
      | subject   | outcome   | actual                           |
      | ORDINARY  | violation | an ordinary ramp reservation     |
      | AUTOMATIC | violation | a reservation that PJM made      |
      | LATER     | violation | a reservation made after the tag |
      | NONE      | violation | no reservation                   |

  @dispatchable.zero-energy
  Scenario: Energy is 0 MW until PJM loads it
    Given these tags:
      | tag_id | energy_mw | submitted_mw | status      | point_of_receipt | frp  |
      | ZERO   | 0         |              |             |                  | ACME |
      | ONE    | 1         |              |             |                  | ACME |
      | NY     | 50        |              |             | NYIS             | ACME |
      | LOADED | 50        | 0            | IMPLEMENTED |                  | ACME |
      | MAYBE  | 50        |              | IMPLEMENTED |                  | ACME |
      | ENDED  | 50        |              | TERMINATED  |                  | BETA |
      | SURE   | 50        | 50           | IMPLEMENTED |                  | ACME |
    When the audit runs
    Then dispatchable.zero-energy finds:
      | subject | outcome   |
      | ONE     | violation |
      | MAYBE   | review    |
      | ENDED   | review    |
      | SURE    | violation |

  @dispatchable.transmission-matches @dispatchable.nyiso-energy-matches
  Scenario: The profile matches the reservation, however it is cut into blocks
    Given these ramp reservations:
      | ramp_id |
      | R1      |
    And these tags:
      | tag_id      | ramp_id | energy_mw | transmission_mw | point_of_receipt | start_time       | stop_time        |
      | SAME        | R1      |           | 50              |                  |                  | 2024-09-11 11:00 |
      | SAME        | R1      |           | 50              |                  | 2024-09-11 11:00 |                  |
      | MORE        | R1      |           | 51              |                  |                  |                  |
      | SHORTER     | R1      |           | 50              |                  |                  | 2024-09-11 11:45 |
      | BLANK       | R1      |           |                 |                  |                  |                  |
      | ELSEWHERE   | R9      |           | 50              |                  |                  |                  |
      | NY          | R1      | 50        | 60              | NYIS             |                  |                  |
      | NYZERO      | R1      | 0         | 50              | NYIS             |                  |                  |
      | NYELSEWHERE | R9      | 50        | 50              | NYIS             |                  |                  |
    When the audit runs
    Then dispatchable.transmission-matches finds:
      | subject | outcome      |
      | MORE    | violation    |
      | SHORTER | violation    |
      | BLANK   | undetermined |
    And dispatchable.nyiso-energy-matches finds:
      | subject | outcome   | expected |
      | NYZERO  | violation | 50 MW    |

  @dispatchable.zero-energy
  Scenario: Tags that may have been loaded get one review for each FRP and month
    Given these tags:
      | tag_id  | energy_mw | status      | start_time       | stop_time        | point_of_receipt |
      | NY      | 50        | IMPLEMENTED | 2024-09-01 10:00 |                  | NYIS             |
      | SECOND  | 50        | IMPLEMENTED | 2024-09-11 11:00 |                  |                  |
      | FIRST   | 50        | IMPLEMENTED |                  |                  |                  |
      | OCTOBER | 50        | IMPLEMENTED | 2024-10-01 00:00 | 2024-10-01 01:00 |                  |
    When the audit runs
    Then dispatchable.zero-energy finds:
      | subject | outcome | message     |
      | FIRST   | review  | all 2 of    |
      | OCTOBER | review  | up to 50 MW |

  @dispatchable.reservation-modified-first
  Scenario: The reservation is modified before the matching tag adjustment is submitted
    Given these ramp reservations:
      | ramp_id | tag_id  |
      | R1      | BEFORE  |
      | R2      | AT-ONCE |
      | R3      | AFTER   |
      | R4      | DENIED  |
      | R5      | ALONE   |
    And these tags:
      | tag_id  |
      | BEFORE  |
      | AT-ONCE |
      | AFTER   |
      | DENIED  |
      | ALONE   |
    And all modifications have:
      | record_type | start_time       | modified_at      |
      | TAG         | 2024-09-11 11:00 | 2024-09-11 08:00 |
    And these modifications:
      | record_id | record_type  | modified_at      | status |
      | BEFORE    |              |                  |        |
      | AT-ONCE   |              |                  |        |
      | AFTER     |              |                  |        |
      | DENIED    |              |                  | DENIED |
      | ALONE     |              |                  |        |
      | R1        | DISPATCHABLE | 2024-09-11 07:59 |        |
      | R2        | DISPATCHABLE |                  |        |
      | R3        | DISPATCHABLE | 2024-09-11 08:01 |        |
      | R4        | DISPATCHABLE | 2024-09-11 08:01 |        |
    When the audit runs
    Then dispatchable.reservation-modified-first finds:
      | subject | outcome   |
      | AFTER   | violation |
