Feature: Time blocks

  Background:
    Given ordinary requests

  @block.calendar
  Scenario: Days, weeks and months follow the calendar, whatever their length
    Given these requests:
      | assignment_ref | service_increment | start_time | stop_time  |
      | day            | DAILY             | 2024-06-10 | 2024-06-11 |
      | three-days     | DAILY             | 2024-06-10 | 2024-06-13 |
      | 23-hours       | DAILY             | 2024-03-10 | 2024-03-11 |
      | 25-hours       | DAILY             | 2024-11-03 | 2024-11-04 |
      | week           | WEEKLY            | 2024-03-04 | 2024-03-11 |
      | february       | MONTHLY           | 2024-02-01 | 2024-03-01 |
      | december       | MONTHLY           | 2024-12-01 | 2025-01-01 |
    When the audit runs
    Then it passes block.calendar

  @block.calendar
  Scenario: Anything else is not a block
    Given these requests:
      | assignment_ref | service_increment | start_time       | stop_time        | status  | request_type |
      | starts-late    | DAILY             | 2024-06-10 01:00 | 2024-06-11       | QUEUED  |              |
      | stops-early    | DAILY             | 2024-06-10       | 2024-06-10 07:00 |         |              |
      | 24-of-25       | DAILY             | 2024-11-03       | 2024-11-03 23:00 |         |              |
      | no-length      | DAILY             | 2024-06-10       | 2024-06-10       |         |              |
      | from-sunday    | WEEKLY            | 2024-06-09       | 2024-06-16       |         |              |
      | to-saturday    | WEEKLY            | 2024-06-10       | 2024-06-15       |         |              |
      | mid-month      | MONTHLY           | 2024-06-15       | 2024-07-15       |         |              |
      | no-leap-day    | MONTHLY           | 2024-02-01       | 2024-02-29       |         |              |
      | refused        | MONTHLY           | 2024-06-15       | 2024-07-15       | REFUSED |              |
      | resale         | MONTHLY           | 2024-06-15 10:00 | 2024-06-15 11:00 |         | RESALE       |
      | hourly         | HOURLY            | 2024-06-15 10:00 | 2024-06-15 11:00 |         |              |
    When the audit runs
    Then block.calendar finds:
      | subject     | outcome   |
      | starts-late | violation |
      | stops-early | violation |
      | 24-of-25    | violation |
      | no-length   | violation |
      | from-sunday | violation |
      | to-saturday | violation |
      | mid-month   | violation |
      | no-leap-day | violation |

  @block.calendar
  Scenario: An on-peak or off-peak block may leave out the hours that it does not cover
    Given all requests are non-firm
    And these requests:
      | assignment_ref | ts_period | service_increment | start_time       | stop_time        |
      | whole-day      | ON_PEAK   | DAILY             | 2024-06-10       | 2024-06-11       |
      | peak-hours     | ON_PEAK   | DAILY             | 2024-06-10 07:00 | 2024-06-10 23:00 |
      | peak-week      | ON_PEAK   | WEEKLY            | 2024-06-10 07:00 | 2024-06-14 23:00 |
      | morning        | OFF_PEAK  | DAILY             | 2024-06-10       | 2024-06-10 07:00 |
      | from-8         | ON_PEAK   | DAILY             | 2024-06-10 08:00 | 2024-06-10 23:00 |
      | to-22          | ON_PEAK   | DAILY             | 2024-06-10 07:00 | 2024-06-10 22:00 |
      | to-6           | OFF_PEAK  | DAILY             | 2024-06-10       | 2024-06-10 06:00 |
      | overnight      | OFF_PEAK  | DAILY             | 2024-06-10 23:00 | 2024-06-11 07:00 |
      | short-week     | OFF_PEAK  | WEEKLY            | 2024-06-10       | 2024-06-14 07:00 |
    When the audit runs
    Then block.calendar finds:
      | subject    | outcome   |
      | from-8     | violation |
      | to-22      | violation |
      | to-6       | violation |
      | overnight  | violation |
      | short-week | violation |

  @block.calendar
  Scenario: Where no period is given, non-firm hours that would suit one are a review
    Given all requests are non-firm
    And these requests:
      | assignment_ref | ts_period   | ts_class | start_time       | stop_time        |
      | peak-hours     | missing     |          | 2024-06-10 07:00 | 2024-06-10 23:00 |
      | morning        | missing     |          | 2024-06-10       | 2024-06-10 07:00 |
      | 8-to-22        | missing     |          | 2024-06-10 08:00 | 2024-06-10 22:00 |
      | 1-to-7         | missing     |          | 2024-06-10 01:00 | 2024-06-10 07:00 |
      | to-6           | missing     |          | 2024-06-10       | 2024-06-10 06:00 |
      | firm           | missing     | FIRM     | 2024-06-10 07:00 | 2024-06-10 23:00 |
      | full-period    | FULL_PERIOD |          | 2024-06-10 07:00 | 2024-06-10 23:00 |
    When the audit runs
    Then block.calendar finds:
      | subject     | outcome   |
      | peak-hours  | review    |
      | morning     | review    |
      | 8-to-22     | violation |
      | 1-to-7      | violation |
      | to-6        | violation |
      | firm        | violation |
      | full-period | violation |

  @block.whole-hours
  Scenario: Hourly service covers whole clock hours
    Given all requests are non-firm
    And the service is hourly, from 2024-06-10 10:00
    And these requests:
      | assignment_ref | start_time       | stop_time        | service_increment | status  | request_type |
      | one-hour       |                  |                  |                   |         |              |
      | five-hours     |                  | 2024-06-10 15:00 |                   |         |              |
      | starts-late    | 2024-06-10 10:30 |                  |                   |         |              |
      | stops-early    |                  | 2024-06-10 10:30 |                   |         |              |
      | no-length      |                  | 2024-06-10 10:00 |                   |         |              |
      | daily          |                  | 2024-06-10 10:30 | DAILY             |         |              |
      | refused        |                  | 2024-06-10 10:30 |                   | REFUSED |              |
      | resale         |                  | 2024-06-10 10:30 |                   |         | RESALE       |
    When the audit runs
    Then block.whole-hours finds:
      | subject     | outcome   |
      | starts-late | violation |
      | stops-early | violation |
      | no-length   | violation |

  @block.one-increment
  Scenario: A non-firm request holds one day, week or month
    Given all requests are non-firm
    And these requests:
      | assignment_ref | ts_class | service_increment | start_time       | stop_time        | status  | request_type |
      | one-day        |          | DAILY             | 2024-11-03       | 2024-11-04       |         |              |
      | two-days       |          | DAILY             | 2024-06-10       | 2024-06-12       |         |              |
      | two-weeks      |          | WEEKLY            | 2024-06-10       | 2024-06-24       |         |              |
      | two-months     |          | MONTHLY           | 2024-06-01       | 2024-08-01       |         |              |
      | two-hours      |          | HOURLY            | 2024-06-10 10:00 | 2024-06-10 12:00 |         |              |
      | firm           | FIRM     | DAILY             | 2024-06-10       | 2024-06-12       |         |              |
      | refused        |          | DAILY             | 2024-06-10       | 2024-06-12       | REFUSED |              |
      | resale         |          | DAILY             | 2024-06-10       | 2024-06-12       |         | RESALE       |
    When the audit runs
    Then block.one-increment finds:
      | subject    | outcome |
      | two-days   | review  |
      | two-weeks  | review  |
      | two-months | review  |

  @block.calendar
  Scenario: An export of one month may cut a week short
    Given the requests cover 2024-05-01 until 2024-06-01
    And these requests:
      | assignment_ref | service_increment | start_time | stop_time  |
      | its-first-days | WEEKLY            | 2024-05-27 | 2024-06-01 |
      | its-last-days  | WEEKLY            | 2024-05-01 | 2024-05-06 |
      | short-anyhow   | WEEKLY            | 2024-05-27 | 2024-05-31 |
    When the audit runs
    Then block.calendar finds:
      | subject        | outcome   |
      | its-first-days | review    |
      | its-last-days  | review    |
      | short-anyhow   | violation |
