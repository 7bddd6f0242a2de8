Feature: Shortage pricing starts when reserves are short
  The demand curve is taken as 850 $/MWh to the requirement, then 300 for 190 MW. Those figures are unconfirmed.

  Background:
    Given real-time reserve results

  @shortage.starts
  Scenario Outline: A short requirement puts its factor in the price
    Given these reserve results:
      | total_mw | mcp   |
      | <held>   | <mcp> |
    When the audit runs
    Then the outcome of shortage.starts is <outcome>

    Examples:
      | held    | mcp     | outcome        |
      | 1500    | 849.995 | pass           |
      | 1998.9  | 10      | violation      |
      | 1999    | 10      | not applicable |
      | missing | 10      | undetermined   |

  @shortage.starts
  Scenario: A shortfall within the second step may be priced at that step
    Given the parameter reserve_penalty_factor is [[any, 850]]
    And these reserve results:
      | interval_start   | total_mw | mcp     |
      | 2024-07-16 17:05 | 1809     | 299.995 |
      | 2024-07-16 17:10 | 1809     | 299.99  |
      | 2024-07-16 17:15 | 1808.9   | 849.99  |
    When the audit runs
    Then shortage.starts finds:
      | occurred_at      | outcome   |
      | 2024-07-16 17:05 | review    |
      | 2024-07-16 17:10 | violation |
      | 2024-07-16 17:15 | violation |

  @shortage.starts
  Scenario: A shortage reaches the prices of faster reserve and of the Sub-zone, and not the other way
    Given these reserve results:
      | interval_start   | locale  | service | total_mw | mcp  |
      | 2024-07-16 17:05 | PJM_RTO | PR      | 1998.9   | 850  |
      | 2024-07-16 17:05 | PJM_RTO | 30MIN   |          | 0    |
      | 2024-07-16 17:05 | MAD     | SR      |          | 20   |
      | 2024-07-16 17:10 | MAD     | PR      | 1000     | 850  |
      | 2024-07-16 17:10 | PJM_RTO | SR      |          | 20   |
      | 2024-07-16 17:15 | PJM_RTO | 30MIN   | 1998.9   | 850  |
      | 2024-07-16 17:15 | PJM_RTO | PR      | 1000     | 1700 |
      | 2024-07-16 17:15 | PJM_RTO | SR      | 1000     | 1700 |
      | 2024-07-16 17:20 | PJM_RTO | 30MIN   | 1999     | 0    |
      | 2024-07-16 17:20 | PJM_RTO | PR      | 1999     | 0    |
    When the audit runs
    Then shortage.starts finds:
      | subject | occurred_at      | outcome   | expected  |
      | MAD     | 2024-07-16 17:05 | violation | $850.00   |
      | PJM_RTO | 2024-07-16 17:15 | review    | $2,550.00 |

  @shortage.starts
  Scenario Outline: Where the file cannot settle it, a low price is a review
    Given these reserve results:
      | market   | interval_start | total_mw | as_mw | mcp   |
      | <market> | <start>        | <total>  | 1500  | <mcp> |
    When the audit runs
    Then the outcome of shortage.starts is <outcome>

    Examples:
      | market | start            | total   | mcp   | outcome   |
      | DA     | 2024-07-16 17:00 | 1500    | 10    | review    |
      | RT     | 2024-07-16 17:00 | 1500    | 25    | review    |
      | RT     | 2024-07-16 17:00 | 1500    | 24.99 | violation |
      | RT     | 2024-07-16 17:05 | missing | 10    | review    |

  @shortage.starts
  Scenario Outline: Dispatched reserves are judged too
    Given these dispatched reserves:
      | interval_start   | area    | reserve_type | reserve_quantity | reliability_requirement | market_clearing_price | shortage_indicator |
      | 2024-07-16 17:05 | PJM RTO | <type>       | <held>           | 2000                    | <price>               | <short>            |
    When the audit runs
    Then the outcome of shortage.starts is <outcome>

    Examples:
      | type          | held | price  | short | outcome        |
      | Synchronized  | 1500 | 850    | true  | pass           |
      | Primary       | 1500 | 10     | true  | violation      |
      | Thirty-Minute | 1500 | 10     | false | review         |
      | Primary       | 2100 | 300    | true  | pass           |
      | Primary       | 2100 | 299.99 | true  | review         |
      | Primary       | 2100 | 250    | true  | review         |
      | Primary       | 2100 | 249.99 | true  | violation      |
      | Primary       | 2100 | 10     | false | not applicable |

    Examples: The feed's flag shows a shortage even without the MW held
      | type    | held    | price | short | outcome   |
      | Primary | missing | 300   | true  | pass      |
      | Primary | missing | 10    | true  | violation |

  @shortage.starts
  Scenario: A file of regulation alone cannot be judged
    Given these reserve results:
      | service |
      | REG     |
    When the audit runs
    Then shortage.starts is not run

  @shortage.starts @shortage.price-order
  Scenario: One low price is one finding
    Given these emergency postings:
      | message_id |
      | 1          |
    And these reserve results:
      | service | total_mw | mcp  |
      | SR      | 1000     | 10   |
      | PR      |          | 1700 |
    When the audit runs
    Then shortage.starts does not apply
    And shortage.price-order does not apply

  @shortage.price-order
  Scenario Outline: Faster reserve is worth at least as much as slower
    Given these reserve results:
      | service  | mcp   |
      | <faster> | <mcp> |
      | <slower> | 20    |
    When the audit runs
    Then the outcome of shortage.price-order is <outcome>

    Examples:
      | faster | slower | mcp    | outcome |
      | SR     | PR     | 19.99  | pass    |
      | SR     | PR     | 19.989 | review  |
      | PR     | 30MIN  | 19     | review  |
      | SR     | 30MIN  | 19     | review  |

  @shortage.price-ceiling
  Scenario: No price passes the sum of its factors
    Given all reserve results have:
      | total_mw |
      | 1000     |
    And these reserve results:
      | interval_start   | locale  | service | mcp      |
      | 2024-07-16 17:05 | PJM_RTO | SR      | 2550.005 |
      | 2024-07-16 17:05 | PJM_RTO | PR      | 1700     |
      | 2024-07-16 17:05 | PJM_RTO | 30MIN   | 850      |
      | 2024-07-16 17:05 | MAD     | SR      | 5100     |
      | 2024-07-16 17:10 | PJM_RTO | SR      | 2550.01  |
      | 2024-07-16 17:10 | PJM_RTO | PR      | 1700.01  |
      | 2024-07-16 17:10 | PJM_RTO | 30MIN   | 850.01   |
      | 2024-07-16 17:10 | MAD     | SR      | 5100.01  |
    When the audit runs
    Then shortage.price-ceiling finds:
      | actual    | outcome |
      | $2,550.01 | review  |
      | $1,700.01 | review  |
      | $850.01   | review  |
      | $5,100.01 | review  |
