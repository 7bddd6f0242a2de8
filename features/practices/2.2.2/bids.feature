Feature: When bids are due, and when CTS bids expire

  @day-ahead-bid.submission-deadline @day-ahead-bid.starts-in-future
  Scenario: A day-ahead bid is due by 11:00 on the day before
    Given DA_FIXED bids as ExSchedule validates them
    And these bids:
      | bid_id   | submitted_at     | bid_type        | status |
      | ON-TIME  | 2024-08-05 11:00 |                 |        |
      | LATE     | 2024-08-05 11:01 |                 |        |
      | PRICED   | 2024-08-06 09:59 | DA_DISPATCHABLE |        |
      | AT-START | 2024-08-06 10:00 |                 |        |
      | DENIED   | 2024-08-06 10:00 |                 | DENIED |
      | CTS      | 2024-08-06 10:00 | CTS             |        |
      | UNKNOWN  | missing          |                 |        |
    When the audit runs
    Then day-ahead-bid.submission-deadline finds:
      | subject | outcome      |
      | LATE    | violation    |
      | PRICED  | violation    |
      | UNKNOWN | undetermined |
    And day-ahead-bid.starts-in-future finds:
      | subject  | outcome   |
      | AT-START | violation |

  @day-ahead-bid.submission-deadline
  Scenario: The deadline was 12:00, then 10:30 from 31 March 2016, then 11:00 from 19 December 2018
    Given DA_FIXED bids as ExSchedule validates them
    And these bids:
      | bid_id    | submitted_at     | start_time       |
      | NOON      | 2016-03-30 12:00 | 2016-03-31 10:00 |
      | PAST-NOON | 2016-03-30 12:01 | 2016-03-31 10:00 |
      | HALF-TEN  | 2016-03-31 10:30 | 2016-04-01 10:00 |
      | FIRST-DAY | 2016-03-31 10:31 | 2016-04-01 10:00 |
      | LAST-DAY  | 2018-12-18 10:31 | 2018-12-19 10:00 |
      | ELEVEN    | 2018-12-19 11:00 | 2018-12-20 10:00 |
    When the audit runs
    Then day-ahead-bid.submission-deadline finds:
      | subject   | outcome   |
      | PAST-NOON | violation |
      | FIRST-DAY | violation |
      | LAST-DAY  | violation |

  @day-ahead-bid.locked-days
  Scenario: After 11:00 on the first of the month, the first two days of a month-long bid are locked
    Given these modifications:
      | record_id | record_type | modified_at      | start_time       | status |
      | FIRST     | DA_BID      | 2024-08-01 11:01 | 2024-08-01 18:00 |        |
      | SECOND    | DA_BID      | 2024-08-01 11:01 | 2024-08-02 23:00 |        |
      | THIRD     | DA_BID      | 2024-08-01 11:01 | 2024-08-03 00:00 |        |
      | IN-TIME   | DA_BID      | 2024-08-01 11:00 | 2024-08-02 00:00 |        |
      | DENIED    | DA_BID      | 2024-08-01 11:01 | 2024-08-02 00:00 | DENIED |
      | CTS       | CTS_BID     | 2024-08-01 11:01 | 2024-08-02 00:00 |        |
    When the audit runs
    Then day-ahead-bid.locked-days finds:
      | subject | outcome   |
      | FIRST   | violation |
      | SECOND  | violation |

  @day-ahead-bid.submission-deadline
  Scenario: The same example, with the changes shown as later blocks of the bid
    Given DA_FIXED bids as ExSchedule validates them
    And these bids:
      | bid_id | submitted_at     | start_time       | stop_time        |
      | SECOND | 2024-07-31 10:59 | 2024-08-01 00:00 | 2024-08-02 23:00 |
      | SECOND | 2024-08-01 11:01 | 2024-08-02 23:00 | 2024-09-01 00:00 |
      | THIRD  | 2024-07-31 10:59 | 2024-08-01 00:00 | 2024-08-03 00:00 |
      | THIRD  | 2024-08-01 11:01 | 2024-08-03 00:00 | 2024-09-01 00:00 |
    When the audit runs
    Then day-ahead-bid.submission-deadline finds:
      | subject | outcome   |
      | SECOND  | violation |
    And the message says "was modified"

  @cts-bid.submission-deadline @cts-bid.starts-in-future
  Scenario: A CTS bid is due 75 minutes before it starts
    Given CTS bids as ExSchedule validates them
    And these bids:
      | bid_id     | submitted_at     | bid_type | status | start_time       |
      | ON-TIME    | 2024-08-06 08:45 |          |        |                  |
      | LATE       | 2024-08-06 08:46 |          |        |                  |
      | AT-START   | 2024-08-06 10:00 |          |        |                  |
      | DENIED     | 2024-08-06 10:00 |          | DENIED |                  |
      | DAY-AHEAD  | 2024-08-06 10:00 | DA_FIXED |        |                  |
      | UNKNOWN    | missing          |          |        |                  |
      | FIRST-DAY  | 2017-10-03 09:00 |          |        | 2017-10-03 10:00 |
      | BEFORE-CTS | 2017-10-02 09:00 |          |        | 2017-10-02 10:00 |
    When the audit runs
    Then cts-bid.submission-deadline finds:
      | subject   | outcome      |
      | LATE      | violation    |
      | UNKNOWN   | undetermined |
      | FIRST-DAY | violation    |
    And cts-bid.starts-in-future finds:
      | subject  | outcome   |
      | AT-START | violation |

  @cts-bid.tagged-before-expiry
  Scenario: A CTS bid expires unless an approved tag carries it 75 minutes before it starts
    Given CTS bids as ExSchedule validates them
    And tags as ExSchedule validates them
    And these bids:
      | bid_id         | status   | linked_at        | start_time       | bid_type |
      | LINKED         | APPROVED | 2024-08-06 08:45 |                  |          |
      | LATE           | APPROVED | 2024-08-06 08:46 |                  |          |
      | LATE-NO-STATUS |          | 2024-08-06 08:46 |                  |          |
      | OVERDUE        | PENDING  |                  |                  |          |
      | STILL-OPEN     | PENDING  |                  | 2024-08-06 10:15 |          |
      | NO-STATUS      |          |                  |                  |          |
      | LET-GO         | EXPIRED  | 2024-08-06 08:46 |                  |          |
      | TAG-ELSEWHERE  | APPROVED |                  |                  |          |
      | BY-TAG         | PENDING  |                  |                  |          |
      | DAY-AHEAD      | PENDING  |                  |                  | DA_FIXED |
    And these tags:
      | tag_id | bid_id | approved_at      |
      | T1     | BY-TAG | 2024-08-06 08:45 |
    When the audit runs at 2024-08-06 09:00
    Then cts-bid.tagged-before-expiry finds:
      | subject        | outcome   |
      | LATE           | violation |
      | LATE-NO-STATUS | violation |
      | OVERDUE        | violation |
      | NO-STATUS      | review    |
