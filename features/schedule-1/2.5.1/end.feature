Feature: Shortage pricing ends when reserves are met, and alerts and drills do not bring it

  Background:
    Given real-time reserve results

  @shortage.ends @shortage.alerts-change-no-price
  Scenario Outline: With reserves met and no action, no price reaches its factor
    Given these emergency postings:
      | message_id | message_type | pjm_drill | effective_end_time | region_name |
      | 1          | <posting>    | <drill>   | 2024-07-16 19:00   |             |
    And these emergency postings:
      | message_id | effective_start_time | effective_end_time | region_name |
      | 2          | 2024-07-16 17:00     | 2024-07-16 17:05   |             |
      | 3          | 2024-07-16 17:44     | 2024-07-16 17:45   |             |
      | 4          | 2024-07-16 17:45     | 2024-07-16 17:50   | AEP         |
    And these reserve results:
      | interval_start   | service | total_mw | mcp     |
      | 2024-07-16 17:05 | 30MIN   | 2190.1   | 849.995 |
      | 2024-07-16 17:10 | 30MIN   |          | 849.99  |
      | 2024-07-16 17:15 | 30MIN   | 2190     | 850     |
      | 2024-07-16 17:20 | 30MIN   | 1999     | 850     |
      | 2024-07-16 17:25 | 30MIN   | 1998.9   | 850     |
      | 2024-07-16 17:30 | SR      |          | 850     |
      | 2024-07-16 17:35 | PR      |          | 850     |
      | 2024-07-16 17:35 | 30MIN   | 1998.9   | 850     |
      | 2024-07-16 17:40 | 30MIN   |          | 850     |
      | 2024-07-16 17:45 | 30MIN   |          | 850     |
      | 2024-07-16 17:50 | 30MIN   | missing  | 850     |
    When the audit runs
    Then <rule> finds:
      | occurred_at      | outcome      | message         |
      | 2024-07-16 17:05 | violation    | were met        |
      | 2024-07-16 17:15 | review       | only just met   |
      | 2024-07-16 17:20 | review       | only just met   |
      | 2024-07-16 17:30 | review       | not in the file |
      | 2024-07-16 17:45 | review       | in part of PJM  |
      | 2024-07-16 17:50 | undetermined | no value for    |

    Examples:
      | posting                  | drill | rule                            |
      | Primary Reserve Warning  | false | shortage.ends                   |
      | Primary Reserve Alert    | false | shortage.alerts-change-no-price |
      | Voltage Reduction Action | true  | shortage.alerts-change-no-price |

  @shortage.ends @shortage.alerts-change-no-price
  Scenario Outline: An ordinary price passes, and a shortage price is blamed once
    Given these emergency postings:
      | message_type |
      | <posting>    |
    And these reserve results:
      | interval_start | market   | service | mcp   |
      | <start>        | <market> | 30MIN   | <mcp> |
    When the audit runs
    Then the outcome of shortage.ends is <ends>
    And the outcome of shortage.alerts-change-no-price is <alerts>

    Examples:
      | posting                 | market | start            | mcp | ends           | alerts         |
      | Voltage Reduction Alert | RT     | 2024-07-16 17:05 | 10  | pass           | pass           |
      | Voltage Reduction Alert | RT     | 2024-07-16 17:05 | 850 | not applicable | violation      |
      | Voltage Reduction Alert | RT     | 2024-07-16 17:00 | 850 | not applicable | review         |
      | Primary Reserve Warning | RT     | 2024-07-16 17:00 | 850 | review         | not applicable |
      | Primary Reserve Warning | DA     | 2024-07-16 17:00 | 850 | not applicable | not applicable |

  @shortage.ends @shortage.alerts-change-no-price
  Scenario Outline: A price is left alone where the feed marks a shortage, or the service has no factor yet
    Given these emergency postings:
      | message_type          | effective_start_time |
      | Primary Reserve Alert | 2022-01-01           |
    And these dispatched reserves:
      | interval_start | area    | reserve_type | reserve_quantity | reserve_requirement | market_clearing_price | shortage_indicator |
      | <start>        | PJM_RTO | 30MIN        | 3000             | 2000                | 850                   | <short>            |
    When the audit runs
    Then shortage.ends does not apply
    And shortage.alerts-change-no-price does not apply

    Examples:
      | start            | short |
      | 2024-07-16 17:05 | true  |
      | 2022-09-30 17:05 | false |

  @shortage.ends
  Scenario: Without the postings, an action may explain the price
    Given the slower reserves are ample
    And these reserve results:
      | mcp  |
      | 2550 |
    When the audit runs
    Then it needs review under shortage.ends
    And the message says "no emergency postings were supplied"
