Feature: On-peak and off-peak hours

  Background:
    Given ordinary requests
    And all requests are non-firm

  Scenario: Weekdays have 16 on-peak hours, holidays included, and a clock change alters only the off-peak
    Given these requests:
      | assignment_ref | ts_period | start_time | stop_time  |
      | weekday-on     | ON_PEAK   | 2024-06-10 | 2024-06-11 |
      | weekday-off    | OFF_PEAK  | 2024-06-10 | 2024-06-11 |
      | 4-july         | ON_PEAK   | 2024-07-04 | 2024-07-05 |
      | week           | ON_PEAK   | 2024-06-10 | 2024-06-17 |
      | march-on       | ON_PEAK   | 2024-03-01 | 2024-04-01 |
      | spring         | OFF_PEAK  | 2024-03-10 | 2024-03-11 |
      | autumn         | OFF_PEAK  | 2024-11-03 | 2024-11-04 |
    When the audit runs
    Then the fact peak_profile holds:
      | assignment_ref | hours_within |
      | weekday-on     | 16           |
      | weekday-off    | 8            |
      | 4-july         | 16           |
      | week           | 80           |
      | march-on       | 336          |
      | spring         | 23           |
      | autumn         | 25           |

  @period.hours-match
  Scenario Outline: Every hour of an hourly request lies in its period
    Given these requests:
      | ts_period | service_increment | start_time | stop_time |
      | <period>  | HOURLY            | <start>    | <stop>    |
    When the audit runs
    Then the outcome of period.hours-match is <outcome>

    Examples:
      | period      | start            | stop             | outcome        |
      | ON_PEAK     | 2024-06-14 07:00 | 2024-06-14 23:00 | pass           |
      | ON_PEAK     | 2024-06-10 06:00 | 2024-06-10 08:00 | violation      |
      | ON_PEAK     | 2024-06-10 22:00 | 2024-06-11 00:00 | violation      |
      | ON_PEAK     | 2024-06-15 10:00 | 2024-06-15 11:00 | violation      |
      | OFF_PEAK    | 2024-06-14 23:00 | 2024-06-17 07:00 | pass           |
      | OFF_PEAK    | 2024-07-04 10:00 | 2024-07-04 11:00 | violation      |
      | FULL_PERIOD | 2024-06-10 06:00 | 2024-06-10 08:00 | not applicable |

  @period.hours-match
  Scenario: A block must have some hours of its period, and a gap in a profile asks for none
    Given these requests:
      | assignment_ref | ts_period | service_increment | start_time       | stop_time        | capacity_requested | status  | request_type |
      | monday         | ON_PEAK   | DAILY             | 2024-06-10       | 2024-06-11       |                    |         |              |
      | saturday       | ON_PEAK   | DAILY             | 2024-06-15       | 2024-06-16       |                    |         |              |
      | refused        | ON_PEAK   | DAILY             | 2024-06-15       | 2024-06-16       |                    | REFUSED |              |
      | resale         | ON_PEAK   | DAILY             | 2024-06-15       | 2024-06-16       |                    |         | RESALE       |
      | no-length      | ON_PEAK   | DAILY             | 2024-06-15       | 2024-06-15       |                    |         |              |
      | both-ends      | OFF_PEAK  | HOURLY            | 2024-06-10 00:00 | 2024-06-10 07:00 |                    |         |              |
      | both-ends      | OFF_PEAK  | HOURLY            | 2024-06-10 07:00 | 2024-06-10 23:00 | 0                  |         |              |
      | both-ends      | OFF_PEAK  | HOURLY            | 2024-06-10 23:00 | 2024-06-11 00:00 |                    |         |              |
    When the audit runs
    Then period.hours-match finds:
      | subject  | outcome   |
      | saturday | violation |

  @period.hours-match
  Scenario: One on-peak hour is enough for a longer block
    Given a confirmed daily non-firm request for 2024-06-07 22:00
    And its ts_period is ON_PEAK
    When the audit runs
    Then it passes period.hours-match
