Feature: Lines are matched as bills are really written

  @billing.curtailment-credit @billing.non-firm-rate @billing.rebate-has-ground @billing.no-mw-no-charge
  Scenario: A rebate or a correction on a later bill goes back, once, to the line that was too high
    Given an hour of billing
    And these requests:
      | assignment_ref |
      | 1              |
      | 2              |
      | 3              |
      | 4              |
      | 5              |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 1              |
      | T2     | 2              |
      | T3     | 3              |
    And PJM curtailed 40 MW of tag T1
    And PJM curtailed 40 MW of tag T2
    And PJM curtailed 40 MW of tag T3
    And these charges:
      | assignment_ref | line         | amount | start_time | stop_time  |
      | 1              | TRANSMISSION | 200    |            |            |
      | 1              | REBATE       | -80    | 2024-06-01 | 2024-07-01 |
      | 2              | TRANSMISSION | 200    |            |            |
      | 2              | REBATE       | -50    | 2024-06-01 | 2024-07-01 |
      | 3              | TRANSMISSION | 200    |            |            |
      | 3              | REBATE       | -90    | 2024-06-01 | 2024-07-01 |
      | 4              | TRANSMISSION | 230    |            |            |
      | 4              | TRANSMISSION | -30    | 2024-06-01 | 2024-07-01 |
      | 5              | TRANSMISSION | 170    |            |            |
      | 5              | TRANSMISSION | 30     | 2024-06-01 | 2024-07-01 |
    When the audit runs
    Then billing.curtailment-credit finds:
      | subject | outcome   | amount |
      | 2       | violation | 30     |
    And billing.rebate-has-ground finds:
      | subject | outcome | amount |
      | 3       | review  | -10    |
    And it passes billing.non-firm-rate

  @billing.higher-of-congestion
  Scenario: One congestion line for the month comes off two hourly lines of $200 once
    Given an hour of billing
    And these requests:
      | assignment_ref | request_type | reassigned_ref | customer_code | stop_time        |
      | 1              |              |                |               | 2024-05-07 12:00 |
      | 2              |              |                |               | 2024-05-07 12:00 |
      | 3              |              |                |               | 2024-05-07 12:00 |
      | 11             | RESALE       | 1              | BRAVO         | 2024-05-07 12:00 |
      | 12             | RESALE       | 2              | BRAVO         | 2024-05-07 12:00 |
      | 13             | RESALE       | 3              | BRAVO         | 2024-05-07 12:00 |
    And these charges:
      | assignment_ref | line         | amount | start_time       | stop_time        |
      | 1              | CONGESTION   | 40     | 2024-05-01       | 2024-06-01       |
      | 1              | TRANSMISSION | 200    |                  |                  |
      | 1              | TRANSMISSION | 160    | 2024-05-07 11:00 | 2024-05-07 12:00 |
      | 2              | CONGESTION   | 40     | 2024-05-01       | 2024-06-01       |
      | 2              | TRANSMISSION | 160    |                  |                  |
      | 2              | TRANSMISSION | 160    | 2024-05-07 11:00 | 2024-05-07 12:00 |
      | 3              | CONGESTION   | 40     | 2024-05-01       | 2024-06-01       |
      | 3              | TRANSMISSION | 200    |                  |                  |
      | 3              | TRANSMISSION | 200    | 2024-05-07 11:00 | 2024-05-07 12:00 |
    When the audit runs
    Then billing.higher-of-congestion finds:
      | subject | outcome   | amount |
      | 2       | violation | -40    |
      | 3       | violation | 40     |

  @billing.firm-rate
  Scenario: A week may be billed in one month, but not in both, and a month may end on its last day
    Given a month of firm billing
    And these rates:
      | service_increment | rate |
      | WEEKLY            | 70   |
    And these requests:
      | assignment_ref | service_increment | start_time | stop_time  |
      | 1              | WEEKLY            | 2024-04-29 | 2024-05-06 |
      | 2              | WEEKLY            | 2024-04-29 | 2024-05-06 |
      | 3              | WEEKLY            | 2024-04-29 | 2024-05-06 |
      | 4              |                   |            |            |
      | 5              |                   |            |            |
      | 6              |                   |            |            |
      | 7              |                   |            |            |
    And these charges:
      | assignment_ref | amount   | start_time | stop_time  |
      | 1              | 7000     |            |            |
      | 2              | 2000     | 2024-04-29 | 2024-05-01 |
      | 2              | 5000     |            |            |
      | 3              | 7000     | 2024-04-29 | 2024-05-01 |
      | 3              | 7000     |            |            |
      | 4              | 100000   |            | 2024-05-31 |
      | 5              | 96774.19 |            | 2024-05-31 |
      | 6              | 96774.17 |            | 2024-05-31 |
      | 7              | 96774.19 |            |            |
    When the audit runs
    Then billing.firm-rate finds:
      | subject | outcome   | amount   |
      | 3       | violation | 5000     |
      | 3       | violation | 2000     |
      | 5       | review    | -3225.81 |
      | 6       | violation | -3225.83 |
      | 7       | violation | -3225.81 |

  @billing.resale-credit
  Scenario Outline: A credit of $150 written as a negative is read by the file's convention
    Given an hour of billing
    And ALPHA bought 120 MW as 1 and resold 50 MW to BRAVO as 2 at $3
    And these requests:
      | assignment_ref | request_type | reassigned_ref | customer_code | capacity_granted | bid_price |
      | 3              | RESALE       | 1              | BRAVO         | 50               | 3         |
    And these charges:
      | assignment_ref | line          | amount  |
      | 2              | RESALE_CREDIT | -150    |
      | 3              | RESALE_CREDIT | <other> |
    When the audit runs
    Then billing.resale-credit finds:
      | subject   | outcome   |
      | <subject> | <outcome> |

    Examples:
      | other | subject | outcome   |
      | -140  | 3       | violation |
      | 150   | 2       | review    |

  @billing.confirmed-service-only @billing.right-party @billing.no-congestion-on-npc @billing.non-firm-rate
  Scenario: A wrong line that was reversed is no charge, and service given before an annulment is billed as any other
    Given an hour of billing
    And these requests:
      | assignment_ref | status   | ts_subclass | stop_time        |
      | 1              | REFUSED  |             |                  |
      | 2              |          | NPC         |                  |
      | 3              | ANNULLED |             | 2024-05-07 14:00 |
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | 3              | CONFIRMED | 2024-05-06 09:05 |
      | 3              | ANNULLED  | 2024-05-07 11:00 |
    And these charges:
      | assignment_ref | customer_code | line         | amount | start_time       | stop_time        |
      | 1              |               | TRANSMISSION | 200    |                  |                  |
      | 1              |               | TRANSMISSION | -200   | 2024-06-01       | 2024-07-01       |
      | 2              |               | TRANSMISSION | 200    |                  |                  |
      | 2              | BRAVO         | TRANSMISSION | 200    |                  |                  |
      | 2              | BRAVO         | TRANSMISSION | -200   | 2024-06-01       | 2024-07-01       |
      | 2              |               | CONGESTION   | 30     |                  |                  |
      | 2              |               | CONGESTION   | -30    | 2024-06-01       | 2024-07-01       |
      | 3              |               | TRANSMISSION | 210    |                  |                  |
      | 3              |               | TRANSMISSION | 200    | 2024-05-07 11:00 | 2024-05-07 12:00 |
      | 3              |               | TRANSMISSION | 0      | 2024-05-07 12:00 | 2024-05-07 13:00 |
    When the audit runs
    Then billing.confirmed-service-only finds:
      | subject | outcome | amount |
      | 3       | review  | 200    |
    And it passes billing.right-party
    And it passes billing.no-congestion-on-npc
    And billing.non-firm-rate finds:
      | subject | outcome   | amount |
      | 3       | violation | 10     |
