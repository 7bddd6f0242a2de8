Feature: The earliest and latest times for a request

  Background:
    Given ordinary requests

  @timing.latest-request
  Scenario: A verdict that turns on a holiday is a review
    Given the service is daily, from 2024-07-05
    And these requests:
      | assignment_ref | time_queued      |
      | before-the-4th | 2024-07-03 14:00 |
      | on-the-4th     | 2024-07-04 10:00 |
      | late-anyhow    | 2024-07-04 14:01 |
    When the audit runs
    Then timing.latest-request finds:
      | subject     | outcome   |
      | on-the-4th  | review    |
      | late-anyhow | violation |

  @timing.earliest-request
  Scenario: A holiday may open requests a day sooner
    Given all requests are non-firm
    And the service is daily, from 2024-07-05
    And these requests:
      | assignment_ref | time_queued      |
      | early-anyhow   | 2024-06-30 23:59 |
      | monday         | 2024-07-01 00:00 |
      | tuesday        | 2024-07-02 00:00 |
    When the audit runs
    Then timing.earliest-request finds:
      | subject      | outcome   |
      | early-anyhow | violation |
      | monday       | review    |

  @timing.latest-request
  Scenario: An on-peak week counts back from its date, not from its first hour
    Given all requests are non-firm
    And these requests:
      | ts_period | service_increment | start_time       | stop_time        | time_queued      |
      | ON_PEAK   | WEEKLY            | 2024-06-10 07:00 | 2024-06-14 23:00 | 2024-06-08 18:01 |
    When the audit runs
    Then it violates timing.latest-request

  @timing.earliest-request @timing.latest-request
  Scenario Outline: The times bind new short-term requests that PJM did not turn away
    Given these requests:
      | assignment_ref | status    | request_type | seller_code | ts_subclass   | service_increment | stop_time  | time_queued |
      | queued         | QUEUED    |              |             |               |                   |            | <queued>    |
      | redirect       |           | REDIRECT     |             |               |                   |            | <queued>    |
      | refused        | REFUSED   |              |             |               |                   |            | <queued>    |
      | withdrawn      | WITHDRAWN |              |             |               |                   |            | <queued>    |
      | annulled       | ANNULLED  |              |             |               |                   |            | <queued>    |
      | declined       | DECLINED  |              |             |               |                   |            | <queued>    |
      | resale         |           | RESALE       | BIRCH       |               |                   |            | <queued>    |
      | matching       |           | MATCHING     |             |               |                   |            | <queued>    |
      | grandfathered  |           |              |             | GRANDFATHERED |                   |            | <queued>    |
      | long-term      |           |              |             |               | MONTHLY           | 2025-06-10 | <queued>    |
      | not-offered    |           |              |             |               | HOURLY            |            | <queued>    |
      | no-time        |           |              |             |               |                   |            |             |
    When the audit runs
    Then <rule> finds:
      | subject   | outcome      |
      | queued    | violation    |
      | redirect  | violation    |
      | withdrawn | violation    |
      | annulled  | violation    |
      | no-time   | undetermined |

    Examples:
      | rule                    | queued           |
      | timing.earliest-request | 2022-01-03 10:00 |
      | timing.latest-request   | 2024-06-09 10:00 |

  @timing.increment-offered
  Scenario: Firm service is not hourly, and non-firm service is not yearly
    Given these requests:
      | assignment_ref   | ts_type | ts_class  | ts_subclass | service_increment | status  | request_type |
      | hourly-firm      |         |           |             | HOURLY            |         |              |
      | hourly-network   | NETWORK |           | DESIGNATED  | HOURLY            |         |              |
      | yearly-non-firm  |         | NON-FIRM  |             | YEARLY            |         |              |
      | yearly-secondary |         | SECONDARY |             | YEARLY            |         | REDIRECT     |
      | no-increment     |         |           |             | missing           |         |              |
      | yearly-firm      |         |           |             | YEARLY            |         |              |
      | daily-firm       |         |           |             | DAILY             |         |              |
      | hourly-non-firm  |         | NON-FIRM  |             | HOURLY            |         |              |
      | refused          |         |           |             | HOURLY            | REFUSED |              |
      | resale           |         |           |             | HOURLY            |         | RESALE       |
      | firm-redirect    |         |           |             | HOURLY            |         | REDIRECT     |
      | daily-spot-in    | NETWORK | NON-FIRM  | SPOT-IN     | DAILY             |         |              |
    When the audit runs
    Then timing.increment-offered finds:
      | subject          | outcome      |
      | hourly-firm      | violation    |
      | hourly-network   | violation    |
      | yearly-non-firm  | violation    |
      | yearly-secondary | violation    |
      | no-increment     | undetermined |

  @timing.only-spot-in-is-released
  Scenario: Only SPOT_IN is released on request
    Given these requests:
      | assignment_ref | ts_type | ts_class | ts_subclass | status    | release_requested_at |
      | annulled       |         |          |             | ANNULLED  | 2024-06-07 10:00     |
      | retracted      |         | NON-FIRM |             | RETRACTED | 2024-06-07 10:00     |
      | undesignated   | NETWORK |          | DESIGNATED  | ANNULLED  | 2024-06-07 10:00     |
      | kept           |         |          |             | CONFIRMED | 2024-06-07 10:00     |
      | not-asked      |         |          |             | ANNULLED  |                      |
      | spot-in        | NETWORK | NON-FIRM | SPOT-IN     | ANNULLED  | 2024-06-07 10:00     |
    When the audit runs
    Then timing.only-spot-in-is-released finds:
      | subject      | outcome   |
      | annulled     | violation |
      | retracted    | violation |
      | undesignated | review    |

  @timing.latest-request
  Scenario: With no type or seller, a reassigned reference marks a resale
    Given these requests:
      | assignment_ref | request_type | seller_code | reassigned_ref | time_queued      |
      | resale         | missing      | missing     | 99             | 2024-06-09 10:00 |
      | new-service    | missing      | missing     |                | 2024-06-09 10:00 |
    When the audit runs
    Then timing.latest-request finds:
      | subject     | outcome   |
      | new-service | violation |
