Feature: Short-term firm service lasts one day, one week or one month

  @firm.duration
  Scenario: A longer request is a review
    Given ordinary requests
    And these requests:
      | assignment_ref | service_increment | start_time | stop_time  | status   | request_type | ts_class |
      | DAY            | DAILY             | 2024-11-03 | 2024-11-04 |          |              |          |
      | TWO-DAYS       | DAILY             | 2024-06-10 | 2024-06-12 |          |              |          |
      | WEEK           | WEEKLY            | 2024-06-10 | 2024-06-17 |          |              |          |
      | TWO-WEEKS      | WEEKLY            | 2024-06-10 | 2024-06-24 |          |              |          |
      | MONTH          | MONTHLY           | 2024-07-01 | 2024-08-01 |          |              |          |
      | TWO-MONTHS     | MONTHLY           | 2024-07-01 | 2024-09-01 | ANNULLED |              |          |
      | A-YEAR         | MONTHLY           | 2024-07-01 | 2025-07-01 |          |              |          |
      | REFUSED        | DAILY             | 2024-06-10 | 2024-06-12 | REFUSED  |              |          |
      | RESALE         | DAILY             | 2024-06-10 | 2024-06-12 |          | RESALE       |          |
      | REDIRECT       | DAILY             | 2024-06-10 | 2024-06-12 |          | REDIRECT     |          |
      | NON-FIRM       | DAILY             | 2024-06-10 | 2024-06-12 |          |              | NON-FIRM |
      | HOURLY         | HOURLY            | 2024-06-10 | 2024-06-12 |          |              |          |
    When the audit runs
    Then firm.duration finds:
      | subject    | outcome |
      | TWO-DAYS   | review  |
      | TWO-WEEKS  | review  |
      | TWO-MONTHS | review  |
