Feature: The watcher follows the rulebook's deadlines as time passes

  Background:
    Given all requests have:
      | assignment_ref | ts_class | service_increment | start_time       | stop_time        | time_queued      | capacity_granted |
      | 1              | NON_FIRM | HOURLY            | 2024-06-10 14:00 | 2024-06-10 15:00 | 2024-06-10 09:00 | 50               |
    And there are no request history

  @timing.provider-response
  Scenario: PJM has 15 minutes to answer an hourly request
    Given these requests:
      | status |
      | QUEUED |
    When the watcher's clock reaches 2024-06-10 09:07
    Then the watcher has said nothing of timing.provider-response
    When another 8 minutes pass
    Then the watcher has said of timing.provider-response:
      | event    | due              |
      | due_soon | 2024-06-10 09:15 |
    When another 1 second passes
    Then the watcher has said of timing.provider-response:
      | event    | party | due              | outcome   |
      | due_soon | PJM   | 2024-06-10 09:15 |           |
      | missed   | PJM   | 2024-06-10 09:15 | violation |

  @timing.customer-confirmation
  Scenario: An acceptance opens the customer's 5 minutes, and a confirmation that is reported late still meets them
    Given these requests:
      | status |
      | QUEUED |
    And these request history:
      | assignment_ref | time_of_update   | status   |
      | 1              | 2024-06-10 09:10 | ACCEPTED |
    When the watcher's clock reaches 2024-06-10 09:10
    And another 6 minutes pass
    Given these request history:
      | assignment_ref | time_of_update   | status    |
      | 1              | 2024-06-10 09:15 | CONFIRMED |
    When another 1 minute passes
    Then the watcher has said of timing.customer-confirmation:
      | event  | due              | outcome   |
      | missed | 2024-06-10 09:15 | violation |
      | met    | 2024-06-10 09:15 | pass      |

  @timing.provider-response
  Scenario: A deadline that turns on office hours is a review at first, as in an audit
    Four business hours from 16:00 end at 20:00 if every hour counts, and at 11:00 the next day in office hours.

    Given these requests:
      | status | ts_class | service_increment | time_queued      | start_time | stop_time  |
      | QUEUED | FIRM     | DAILY             | 2024-06-10 16:00 | 2024-06-14 | 2024-06-15 |
    When the watcher's clock reaches 2024-06-10 16:00
    And the watcher's clock reaches 2024-06-10 20:01
    And the watcher's clock reaches 2024-06-11 10:30
    And the watcher's clock reaches 2024-06-11 11:01
    Then the watcher has said of timing.provider-response:
      | event    | due              | outcome   |
      | missed   | 2024-06-10 20:00 | review    |
      | due_soon | 2024-06-11 11:00 |           |
      | finding  | 2024-06-11 11:00 | violation |

  @timing.rebid-response
  Scenario: A Reseller has 5 minutes to answer a same-day hourly rebid
    Given these requests:
      | status | request_type | seller_code |
      | REBID  | RESALE       | ALPHA       |
    And these request history:
      | assignment_ref | time_of_update   | status |
      | 1              | 2024-06-10 09:10 | REBID  |
    When the watcher's clock reaches 2024-06-10 09:14
    And another 2 minutes pass
    Then the watcher has said of timing.rebid-response:
      | event    | party | due              |
      | due_soon | ALPHA | 2024-06-10 09:15 |
      | missed   | ALPHA | 2024-06-10 09:15 |

  @spot-in.scheduled-in-time @spot-in.unused-released
  Scenario: Same-day SPOT_IN is released 30 minutes after it was queued, unless it is tagged
    Given these requests:
      | assignment_ref | status    | ts_subclass |
      | 1              | CONFIRMED | SPOT_IN     |
      | 2              | CONFIRMED | SPOT_IN     |
    And there are no tags
    When the watcher's clock reaches 2024-06-10 09:20
    Given these tags:
      | tag_id | assignment_ref | submitted_at     | start_time       | stop_time        | energy_mw |
      | T1     | 2              | 2024-06-10 09:25 | 2024-06-10 14:00 | 2024-06-10 15:00 | 50        |
    When another 11 minutes pass
    Then the watcher has said of spot-in.scheduled-in-time:
      | event    | subject | due              |
      | due_soon | 1       | 2024-06-10 09:30 |
      | due_soon | 2       | 2024-06-10 09:30 |
      | met      | 2       | 2024-06-10 09:30 |
    And the watcher has said of spot-in.unused-released:
      | event  | subject | due              | outcome |
      | missed | 1       | 2024-06-10 09:30 | review  |

  @ramp-reservation.tagged-before-expiry
  Scenario: A ramp reservation is met by the tag that names it in a token
    Given these ramp reservations:
      | ramp_id | submitted_at     | start_time       | stop_time        | mw | status      |
      | R1      | 2024-06-10 13:15 | 2024-06-10 14:00 | 2024-06-10 15:00 | 50 | PENDING_TAG |
      | R2      | 2024-06-10 13:15 | 2024-06-10 14:00 | 2024-06-10 15:00 | 50 | PENDING_TAG |
    When the watcher's clock reaches 2024-06-10 13:16
    Given these tags:
      | tag_id | submitted_at     | start_time       | stop_time        | energy_mw | status      |
      | T1     | 2024-06-10 13:17 | 2024-06-10 14:00 | 2024-06-10 15:00 | 50        | IMPLEMENTED |
    And these tag tokens:
      | tag_id | token   | token_value |
      | T1     | RAMPRES | R2          |
    When another 10 minutes pass
    Then the watcher has said of ramp-reservation.tagged-before-expiry:
      | event  | subject | due              |
      | met    | R2      | 2024-06-10 13:25 |
      | missed | R1      | 2024-06-10 13:25 |

  @cts-bid.tagged-before-expiry
  Scenario: A CTS bid expires 75 minutes before it starts
    Given these bids:
      | bid_id | bid_type | submitted_at     | start_time       | stop_time        | mw | status  |
      | B1     | CTS      | 2024-06-10 09:00 | 2024-06-10 14:00 | 2024-06-10 15:00 | 50 | PENDING |
    When the watcher's clock reaches 2024-06-10 11:45
    And another 61 minutes pass
    Then the watcher has said of cts-bid.tagged-before-expiry:
      | event    | due              |
      | due_soon | 2024-06-10 12:45 |
      | missed   | 2024-06-10 12:45 |

  @rofr.answer-in-time
  Scenario: The notice of a competing request must be answered within 30 days
    Given these rofr notices:
      | existing_ref | competing_ref | notified_at      |
      | 8            | 9             | 2024-06-10 09:00 |
    And these requests:
      | assignment_ref | status    | ts_class | service_increment | start_time | stop_time  |
      | 8              | CONFIRMED | FIRM     | YEARLY            | 2021-01-01 | 2026-01-01 |
    When the watcher's clock reaches 2024-06-10 09:00
    And another 31 days pass
    Then the watcher has said of rofr.answer-in-time:
      | event  | outcome |
      | missed | review  |

  @samts.attested-in-time
  Scenario: A Coordinated Request is attested within 24 hours
    Given these requests:
      | status | ts_class | service_increment | start_time | stop_time  |
      | QUEUED | FIRM     | MONTHLY           | 2024-08-01 | 2024-09-01 |
    And these coordinated requests:
      | coordinated_group | assignment_ref | cg_status |
      | G1                | 1              | PROPOSED  |
    When the watcher's clock reaches 2024-06-11 08:00
    And another 61 minutes pass
    Then the watcher has said of samts.attested-in-time:
      | event    | due              |
      | due_soon | 2024-06-11 09:00 |
      | missed   | 2024-06-11 09:00 |
