Feature: Capped prices, Sub-zones and the lasting feeds

  Background:
    Given real-time reserve results

  @shortage.capped-price
  Scenario: The capped price is the clearing price up to the cap, and in a shortage it carries a factor
    Given these emergency postings:
      | effective_start_time | effective_end_time |
      | 2024-07-16 17:00     | 2024-07-16 17:20   |
    And these reserve results:
      | interval_start   | service | mcp  | mcp_capped | total_mw | market |
      | 2024-07-16 17:00 | SR      | 2550 | 1699.995   |          |        |
      | 2024-07-16 17:00 | PR      | 1700 | 1275       |          |        |
      | 2024-07-16 17:00 | 30MIN   | 1700 | 850        |          |        |
      | 2024-07-16 17:05 | SR      | 2550 | 1699.99    |          |        |
      | 2024-07-16 17:05 | PR      | 1700 | 1274.99    |          |        |
      | 2024-07-16 17:05 | 30MIN   | 1700 | 849.99     |          |        |
      | 2024-07-16 17:10 | SR      | 2550 | 249.99     |          |        |
      | 2024-07-16 17:15 | SR      | 2550 | 2550.01    |          |        |
      | 2024-07-16 17:20 | SR      | 850  | 5          | 1998.9   |        |
      | 2024-07-16 17:25 | SR      | 40   | 6          | 1999     |        |
      | 2024-07-16 17:30 | SR      | 40   | 40.005     |          |        |
      | 2024-07-16 17:35 | SR      | 40   | missing    |          |        |
      | 2022-09-30 23:50 | SR      | 2550 | 1700       |          |        |
      | 2022-09-30 23:50 | PR      | 1700 | 850        |          |        |
      | 2022-09-30 23:55 | SR      | 2550 | 1699.98    |          |        |
      | 2022-09-30 23:55 | PR      | 1700 | 849.98     |          |        |
      | 2022-10-01 00:05 | PR      | 1700 | 850        |          |        |
      | 2021-07-16 17:00 | SR      | 850  | 7          | 1000     |        |
      | 2024-07-16 17:40 | SR      | 850  | 8          | 1000     | DA     |
    When the audit runs
    Then shortage.capped-price finds:
      | actual    | outcome   |
      | $1,699.99 | review    |
      | $1,274.99 | review    |
      | $849.99   | review    |
      | $249.99   | violation |
      | $2,550.01 | review    |
      | $5.00     | violation |
      | $6.00     | review    |
      | $1,699.98 | review    |
      | $849.98   | review    |
      | $850.00   | review    |
      | $7.00     | review    |
      | $8.00     | review    |

  @shortage.sub-zone-price
  Scenario: Each Sub-zone clears at or above the Reserve Zone
    Given these reserve results:
      | locale                   | mcp     |
      | PJM_RTO                  | 120     |
      | MAD                      | 119.99  |
      | Baltimore/Pepco/Dominion | 119.989 |
    When the audit runs
    Then shortage.sub-zone-price finds:
      | subject | outcome |
      | BPD     | review  |

  @shortage.action-factors @shortage.ends
  Scenario: An action for the second Sub-zone's regions is for that Sub-zone, and may explain a price in the first
    Given these emergency postings:
      | region_name |
      | BGE         |
      | PEPCO       |
      | DOM         |
    And these reserve results:
      | locale  | service | mcp |
      | PJM_RTO | 30MIN   | 0   |
      | BPD     | 30MIN   | 0   |
      | MAD     | 30MIN   | 850 |
    When the audit runs
    Then shortage.action-factors finds:
      | subject | outcome   |
      | BPD     | violation |
    And it needs review under shortage.ends

  @shortage.starts
  Scenario: A file that turns from hourly to five-minute is read as each in turn
    Given these reserve results:
      | interval_start   | total_mw | mcp |
      | 2022-08-31 23:00 | 1500     | 80  |
      | 2022-09-01 00:00 | 1500     | 80  |
      | 2022-09-01 00:05 |          |     |
    When the audit runs
    Then shortage.starts finds:
      | occurred_at      | outcome   |
      | 2022-08-31 23:00 | review    |
      | 2022-09-01 00:00 | violation |

  @shortage.starts @shortage.action-factors
  Scenario: Ancillary prices may be capped, unlike the dispatch's, and are held against the lasting record of reserves and the postings
    Given these emergency postings:
      | effective_start_time |
      | 2024-07-16 17:30     |
    And these verified reserves:
      | interval_start   | area    | reserve_type | total_reserve_mw | reliability_reqmt_mw |
      | 2024-07-16 17:05 | PJM_RTO | SR           | 1500             | 2000                 |
      | 2024-07-16 17:10 | PJM_RTO | SR           | 1500             | 2000                 |
      | 2024-07-16 17:10 | PJM_RTO | PR           | 1500             | 2000                 |
      | 2024-07-16 17:10 | PJM_RTO | 30MIN        | 1500             | 2000                 |
    And these ancillary prices:
      | feed           | interval_start   | ancillary_service            | unit  | value |
      | RT_FIVE_MINUTE | 2024-07-16 17:05 | RTO Synchronized Reserve     | Price | 10    |
      | RT_FIVE_MINUTE | 2024-07-16 17:10 | RTO Synchronized Reserve     | Price | 1700  |
      | RT_FIVE_MINUTE | 2024-07-16 17:15 | RTO Synchronized Reserve     | Price | 10    |
      | RT_FIVE_MINUTE | 2024-07-16 17:30 | RTO Synchronized Reserve     | Price | 1700  |
      | RT_FIVE_MINUTE | 2024-07-16 17:30 | RTO Non-Synchronized Reserve | Price | 10    |
      | RT_FIVE_MINUTE | 2024-07-16 17:30 | RTO Regulation Capability    | Price | 10    |
    And these dispatched reserves:
      | interval_start   | area    | reserve_type  | reserve_quantity | reliability_requirement | market_clearing_price |
      | 2024-07-16 17:20 | PJM RTO | Primary       | 1500             | 2000                    | 1275                  |
      | 2024-07-16 17:20 | PJM RTO | Thirty-Minute | 1500             | 2000                    | 850                   |
      | 2024-07-16 17:35 | PJM RTO | Synchronized  | 3000             | 2000                    | 1700                  |
    When the audit runs
    Then shortage.starts finds:
      | occurred_at      | outcome |
      | 2024-07-16 17:05 | review  |
      | 2024-07-16 17:20 | review  |
    And shortage.action-factors finds:
      | occurred_at      | outcome   |
      | 2024-07-16 17:30 | violation |
      | 2024-07-16 17:35 | review    |

  @shortage.ends
  Scenario: Postings that are declared partial may lack the action that explains a price
    Given there are no emergency postings
    And the emergency postings are partial
    And these reserve results:
      | service | mcp |
      | 30MIN   | 850 |
    When the audit runs
    Then it needs review under shortage.ends
