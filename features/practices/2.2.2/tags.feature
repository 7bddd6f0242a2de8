Feature: When tags run, and when they are due

  Background:
    Given tags as ExSchedule validates them

  @tag.minimum-duration @tag.quarter-hour-ends @tag.quarter-hour-changes
  Scenario: A schedule lasts 15 minutes or more, from one quarter hour to another
    Given these tags:
      | tag_id      | start_time       | stop_time        | energy_mw | status    |
      | QUARTER     | 2024-08-06 10:45 | 2024-08-06 11:00 |           |           |
      | SHORT       | 2024-08-06 10:00 | 2024-08-06 10:14 |           |           |
      | BACKWARDS   | 2024-08-06 11:00 | 2024-08-06 10:00 |           |           |
      | EMPTY-BLOCK | 2024-08-06 10:00 | 2024-08-06 11:00 |           |           |
      | EMPTY-BLOCK | 2024-08-06 11:00 | 2024-08-06 11:00 |           |           |
      | ODD-START   | 2024-08-06 10:05 | 2024-08-06 11:00 |           |           |
      | ODD-STOP    | 2024-08-06 10:00 | 2024-08-06 11:10 |           |           |
      | ODD-STEP    | 2024-08-06 10:00 | 2024-08-06 10:20 | 50        |           |
      | ODD-STEP    | 2024-08-06 10:20 | 2024-08-06 10:40 | 60        |           |
      | ODD-STEP    | 2024-08-06 10:40 | 2024-08-06 11:00 | 70        |           |
      | NO-STEP     | 2024-08-06 10:00 | 2024-08-06 10:01 | 50        |           |
      | NO-STEP     | 2024-08-06 10:01 | 2024-08-06 11:00 | 50        |           |
      | DENIED      | 2024-08-06 10:05 | 2024-08-06 10:10 |           | DENIED    |
      | WITHDRAWN   | 2024-08-06 10:05 | 2024-08-06 10:10 |           | WITHDRAWN |
      | EXPIRED     | 2024-08-06 10:05 | 2024-08-06 10:10 |           | EXPIRED   |
    When the audit runs
    Then tag.minimum-duration finds:
      | subject     | outcome   |
      | SHORT       | violation |
      | BACKWARDS   | violation |
      | EMPTY-BLOCK | violation |
    And tag.quarter-hour-ends finds:
      | subject   | outcome   |
      | ODD-START | violation |
      | ODD-STOP  | violation |
    And tag.quarter-hour-changes finds:
      | subject  | outcome   |
      | ODD-STEP | violation |
    And the message says "10:20"

  @tag.starts-in-future @tag.submission-deadline
  Scenario: A tag is due 20 minutes before it starts
    Given these tags:
      | tag_id    | submitted_at        | status  |
      | ON-TIME   | 2024-08-06 09:40    |         |
      | LATE      | 2024-08-06 09:40:01 |         |
      | PENDING   | 2024-08-06 09:59    | PENDING |
      | NO-STATUS | 2024-08-06 09:41    | missing |
      | AT-START  | 2024-08-06 10:00    |         |
      | AFTER     | 2024-08-06 10:30    |         |
      | DENIED    | 2024-08-06 10:30    | DENIED  |
      | UNKNOWN   | missing             |         |
    When the audit runs
    Then tag.starts-in-future finds:
      | subject  | outcome   |
      | AT-START | violation |
      | AFTER    | violation |
    And tag.submission-deadline finds:
      | subject   | outcome      |
      | LATE      | violation    |
      | PENDING   | violation    |
      | NO-STATUS | violation    |
      | UNKNOWN   | undetermined |
    And the message says "19 minutes after its deadline"

  @tag.submission-deadline
  Scenario: A block added later has its own deadline, unless dispatch added it
    Given these tags:
      | tag_id  | tag_type | start_time       | stop_time        | submitted_at     |
      | ON-TIME |          |                  |                  |                  |
      | ON-TIME |          | 2024-08-06 12:00 | 2024-08-06 13:00 | 2024-08-06 11:40 |
      | LATE    |          |                  |                  |                  |
      | LATE    |          | 2024-08-06 12:00 | 2024-08-06 13:00 | 2024-08-06 11:41 |
      | LATE    |          | 2024-08-06 13:00 | 2024-08-06 14:00 | 2024-08-06 12:45 |
      | LOADED  | CTS      |                  |                  |                  |
      | LOADED  | CTS      | 2024-08-06 12:00 | 2024-08-06 13:00 | 2024-08-06 11:50 |
    When the audit runs
    Then tag.submission-deadline finds:
      | subject | outcome   | expected |
      | LATE    | violation | 12:40    |

  @tag.dispatchable-deadline @tag.submission-deadline
  Scenario: A dispatchable tag is due by 18:00 on the day before its reservation, and before 2015 by 12:00
    Given ramp reservations as ExSchedule validates them
    And these ramp reservations:
      | ramp_id | ramp_type    | start_time       |
      | D1      | DISPATCHABLE | 2024-08-05 23:00 |
      | D2      | DISPATCHABLE |                  |
    And these tags:
      | tag_id       | tag_type     | submitted_at     | start_time       | ramp_id | status |
      | ON-TIME      | DISPATCHABLE | 2024-08-05 18:00 |                  |         |        |
      | LATE         | DISPATCHABLE | 2024-08-05 18:01 |                  |         |        |
      | VERY-LATE    | DISPATCHABLE | 2024-08-06 09:50 |                  |         |        |
      | NORMAL       | NORMAL       | 2024-08-05 18:01 |                  |         |        |
      | DENIED       | DISPATCHABLE | 2024-08-05 18:01 |                  |         | DENIED |
      | EARLIER-RAMP | DISPATCHABLE | 2024-08-05 09:00 |                  | D1      |        |
      | BY-RAMP      | NORMAL       | 2024-08-05 18:01 |                  | D2      |        |
      | 2014-ON-TIME | DISPATCHABLE | 2014-12-30 12:00 | 2014-12-31 10:00 |         |        |
      | 2014-LATE    | DISPATCHABLE | 2014-12-31 12:01 | 2015-01-01 10:00 |         |        |
      | 2015-ON-TIME | DISPATCHABLE | 2015-01-01 18:00 | 2015-01-02 10:00 |         |        |
      | TOO-OLD      | DISPATCHABLE | 2014-03-26 19:00 | 2014-03-27 10:00 |         |        |
    When the audit runs
    Then tag.dispatchable-deadline finds:
      | subject      | outcome   |
      | LATE         | violation |
      | VERY-LATE    | violation |
      | EARLIER-RAMP | violation |
      | BY-RAMP      | violation |
      | 2014-LATE    | violation |
    And tag.submission-deadline finds:
      | subject | outcome |
