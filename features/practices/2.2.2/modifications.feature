Feature: When changes are due

  Background:
    Given all modifications have:
      | start_time       |
      | 2024-08-06 10:00 |

  @tag.modification-deadline @ramp-reservation.modification-deadline
  @ramp-reservation.dispatchable-modification-deadline @cts-bid.modification-deadline
  Scenario: Each kind of record has its own notice
    Given these modifications:
      | record_id     | record_type  | modified_at      | changed  | status |
      | TAG-20        | TAG          | 2024-08-06 09:40 |          |        |
      | TAG-19        | TAG          | 2024-08-06 09:41 |          |        |
      | TAG-DENIED    | TAG          | 2024-08-06 09:41 |          | DENIED |
      | RAMP-30       | RAMP         | 2024-08-06 09:30 |          |        |
      | RAMP-29       | RAMP         | 2024-08-06 09:31 |          |        |
      | RAMP-DENIED   | RAMP         | 2024-08-06 09:31 |          | DENIED |
      | RAMP-UNLINKED | RAMP         | 2024-08-06 09:31 | UNLINK   |        |
      | MW-65         | DISPATCHABLE | 2024-08-06 08:55 | MW       |        |
      | MW-64         | DISPATCHABLE | 2024-08-06 08:56 | MW       |        |
      | PRICE-15      | DISPATCHABLE | 2024-08-06 09:45 | PRICE    |        |
      | MW-DENIED     | DISPATCHABLE | 2024-08-06 08:56 | MW       | DENIED |
      | LONGER        | DISPATCHABLE | 2024-08-06 08:56 | DURATION |        |
      | CTS-75        | CTS_BID      | 2024-08-06 08:45 |          |        |
      | CTS-74        | CTS_BID      | 2024-08-06 08:46 |          |        |
      | CTS-DENIED    | CTS_BID      | 2024-08-06 08:46 |          | DENIED |
    When the audit runs
    Then tag.modification-deadline finds:
      | subject | outcome   |
      | TAG-19  | violation |
    And ramp-reservation.modification-deadline finds:
      | subject | outcome   |
      | RAMP-29 | violation |
    And ramp-reservation.dispatchable-modification-deadline finds:
      | subject  | outcome   |
      | MW-64    | violation |
      | PRICE-15 | violation |
    And cts-bid.modification-deadline finds:
      | subject | outcome   |
      | CTS-74  | violation |

  @ramp-reservation.dispatchable-duration-locked
  Scenario: A dispatchable reservation's duration is locked at 18:00 on the day before it starts
    Given ramp reservations as ExSchedule validates them
    And these ramp reservations:
      | ramp_id  | ramp_type    |
      | EXTENDED | DISPATCHABLE |
    And these modifications:
      | record_id | record_type  | modified_at      | changed  | status | start_time       |
      | IN-TIME   | DISPATCHABLE | 2024-08-05 18:00 | DURATION |        |                  |
      | LATE      | DISPATCHABLE | 2024-08-05 18:01 | DURATION |        |                  |
      | EXTENDED  | DISPATCHABLE | 2024-08-05 18:01 | DURATION |        | 2024-08-08 00:00 |
      | DENIED    | DISPATCHABLE | 2024-08-05 18:01 | DURATION | DENIED |                  |
      | MW        | DISPATCHABLE | 2024-08-05 18:01 | MW       |        |                  |
      | RAMP      | RAMP         | 2024-08-05 18:01 | DURATION |        |                  |
    When the audit runs
    Then ramp-reservation.dispatchable-duration-locked finds:
      | subject  | outcome   |
      | LATE     | violation |
      | EXTENDED | violation |

  @cts-bid.modification-tagged-before-expiry
  Scenario: A change to a CTS bid expires unless the tag shows it 75 minutes before
    Given these modifications:
      | record_id   | record_type | modified_at      | reflected_at     | status   | changed |
      | SHOWN       | CTS_BID     | 2024-08-06 08:00 | 2024-08-06 08:45 | APPROVED |         |
      | LATE        | CTS_BID     | 2024-08-06 08:00 | 2024-08-06 08:46 | APPROVED |         |
      | OVERDUE     | CTS_BID     | 2024-08-06 08:00 |                  | PENDING  |         |
      | UNSAID      | CTS_BID     | 2024-08-06 08:00 |                  |          |         |
      | LET-GO      | CTS_BID     | 2024-08-06 08:00 |                  | EXPIRED  |         |
      | PRICE       | CTS_BID     | 2024-08-06 08:00 |                  | PENDING  | PRICE   |
      | LATE-ITSELF | CTS_BID     | 2024-08-06 08:50 | 2024-08-06 08:55 | APPROVED |         |
      | TAG         | TAG         | 2024-08-06 08:00 |                  | PENDING  |         |
    When the audit runs
    Then cts-bid.modification-tagged-before-expiry finds:
      | subject | outcome   |
      | LATE    | violation |
      | OVERDUE | violation |
      | UNSAID  | review    |
