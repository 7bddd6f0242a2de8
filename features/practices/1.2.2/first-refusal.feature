Feature: A long-term customer defends its rollover rights
  The existing reservations end on 2026-01-01. Request C competes for the six years from then, at a price of 20.

  Background:
    Given all requests have:
      | customer_code | ts_class | service_increment | status    | request_type | start_time | stop_time  | time_queued      | bid_price | price_units |
      | ALDER         | FIRM     | YEARLY            | CONFIRMED | RENEWAL      | 2026-01-01 | 2032-01-01 | 2024-04-10 10:00 | 20        | $/MW-YEAR   |
    And these requests:
      | assignment_ref | request_type | status | start_time | stop_time  | time_queued      |
      | E              | ORIGINAL     |        | 2021-01-01 | 2026-01-01 | 2020-06-01 10:00 |
      | C              | ORIGINAL     | STUDY  |            |            | 2024-03-20 10:00 |
    And all rofr notices have:
      | existing_ref | competing_ref | notified_at      |
      | E            | C             | 2024-04-01 10:00 |

  @rofr.answer-in-time @rofr.no-renewal-once-forfeit
  Scenario: The customer has 30 days to email or to ask for renewal
    Given these rofr notices:
      | existing_ref | intent_emailed_at | forfeited_at     | notified_at |
      | EMAILED      | 2024-05-01 10:00  |                  |             |
      | RENEWED      |                   |                  |             |
      | MINUTE-LATE  |                   |                  |             |
      | DAY-LATE     |                   |                  |             |
      | SILENT       |                   |                  |             |
      | GAVE-UP      |                   | 2024-04-10 09:00 |             |
      | NOT-TOLD     |                   |                  | missing     |
    And these requests:
      | assignment_ref | related_ref | time_queued      |
      | 1              | EMAILED     | 2024-06-01 10:00 |
      | 2              | RENEWED     | 2024-05-01 10:00 |
      | 3              | MINUTE-LATE | 2024-05-01 10:01 |
      | 4              | DAY-LATE    | 2024-05-02 10:00 |
      | 5              | GAVE-UP     | 2024-04-10 10:00 |
      | 6              | NOT-TOLD    | 2024-06-01 10:00 |
    When the audit runs
    Then rofr.answer-in-time finds:
      | subject     | outcome |
      | MINUTE-LATE | review  |
      | DAY-LATE    | review  |
      | SILENT      | review  |
    And rofr.no-renewal-once-forfeit finds:
      | subject     | outcome   |
      | MINUTE-LATE | review    |
      | DAY-LATE    | violation |
      | GAVE-UP     | violation |

  @rofr.answer-in-time
  Scenario: Silence is no fault until the 30 days are up
    Given these rofr notices:
      | existing_ref |
      | E            |
    When the audit runs at 2024-05-01 10:00
    Then it passes rofr.answer-in-time

  @rofr.renewal-matches
  Scenario: The rollover runs five years or more, and matches term and price
    Given these requests:
      | assignment_ref | related_ref    | stop_time  | bid_price | time_queued      | request_type |
      | TWO-YEARS      |                | 2028-01-01 |           | 2024-03-20 10:00 | ORIGINAL     |
      | 1              | MATCHES        |            |           |                  |              |
      | 2              | SHORTER        | 2031-12-01 |           |                  |              |
      | 3              | CHEAPER        |            | 19.99     |                  |              |
      | 4              | NO-PRICE       |            | missing   |                  |              |
      | 5              | FIVE-YEARS     | 2031-01-01 |           |                  |              |
      | 6              | UNDER-FIVE     | 2030-12-01 |           |                  |              |
      | 7              | RENEWED-BEFORE | 2031-01-01 |           | 2024-03-20 09:59 |              |
      | 8              | SAME-MINUTE    | 2031-01-01 |           | 2024-03-20 10:00 |              |
      | 9              | RIVAL-UNKNOWN  |            |           |                  |              |
    And these rofr notices:
      | existing_ref   | competing_ref |
      | E              |               |
      | MATCHES        |               |
      | SHORTER        |               |
      | CHEAPER        |               |
      | NO-PRICE       |               |
      | FIVE-YEARS     | TWO-YEARS     |
      | UNDER-FIVE     | TWO-YEARS     |
      | RENEWED-BEFORE |               |
      | SAME-MINUTE    |               |
      | RIVAL-UNKNOWN  | NOT-ON-FILE   |
    When the audit runs
    Then rofr.renewal-matches finds:
      | subject       | outcome      | expected  |
      | SHORTER       | violation    | 72 months |
      | CHEAPER       | violation    | at 20     |
      | UNDER-FIVE    | violation    | 60 months |
      | SAME-MINUTE   | violation    | 72 months |
      | RIVAL-UNKNOWN | undetermined |           |

  @rofr.request-competes
  Scenario: A request that starts before the existing service ends does not compete with its rollover
    Given these requests:
      | assignment_ref | request_type | start_time |
      | SOONER         | ORIGINAL     | 2025-12-01 |
      | UNTOLD         | ORIGINAL     | 2025-12-01 |
    And these rofr notices:
      | competing_ref | notified_at |
      | C             |             |
      | SOONER        |             |
      | UNTOLD        | missing     |
    When the audit runs
    Then rofr.request-competes finds:
      | outcome   | message |
      | violation | SOONER  |

  @rofr.notice-given @rofr.competitor-waits
  Scenario: The competing request is granted only after notice, once the rights have lapsed
    Given all requests have:
      | request_type |
      | ORIGINAL     |
    And these requests:
      | assignment_ref |
      | AT-NOTICE      |
      | AT-LAPSE       |
    And these request history:
      | assignment_ref | time_of_update   | status   |
      | AT-NOTICE      | 2024-04-01 10:00 | ACCEPTED |
      | AT-LAPSE       | 2024-05-01 10:00 | ACCEPTED |
    And these rofr notices:
      | existing_ref  | competing_ref | notified_at      | intent_emailed_at | forfeited_at     |
      | STILL-STUDIED | C             | missing          |                   |                  |
      | NEVER-TOLD    | AT-LAPSE      | missing          |                   |                  |
      | TOLD-AFTER    | AT-NOTICE     | 2024-04-01 10:01 |                   |                  |
      | NO-TIME       | AT-NOTICE     |                  |                   |                  |
      | LAPSED        | AT-LAPSE      |                  | 2024-05-01 10:01  |                  |
      | EXERCISED     | AT-LAPSE      |                  | 2024-05-01 10:00  |                  |
      | GAVE-UP       | AT-LAPSE      | 2024-04-20 10:00 |                   | 2024-04-25 10:00 |
    When the audit runs
    Then rofr.notice-given finds:
      | subject    | outcome   |
      | NEVER-TOLD | violation |
      | TOLD-AFTER | violation |
    And rofr.competitor-waits finds:
      | subject   | outcome |
      | NO-TIME   | review  |
      | EXERCISED | review  |

  @rofr.no-renewal-once-forfeit
  Scenario: Rights lapse with the 30 days, whether or not the records can show an earlier forfeit
    Given these rofr notices:
      | existing_ref |
      | E            |
    And these requests:
      | assignment_ref | related_ref | time_queued      |
      | 1              | E           | 2024-05-12 10:00 |
    And the rofr notices lack the column forfeited_at
    When the audit runs
    Then it violates rofr.no-renewal-once-forfeit
