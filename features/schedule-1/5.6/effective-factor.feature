Feature: One factor is in effect for a constraint and interval

  Background:
    Given real-time constraints
    And these default factor overrides:
      | constraint_name | penalty_factor | effective_day | terminate_day |
      | POSTED          | 500            | 2024-06-01    | 2024-06-05    |
      | TWICE           | 500            | 2024-06-01    | 2024-06-05    |
      | ELM L/O FIR     | 500            | 2024-06-01    | 2024-06-05    |
    And these factor agreements:
      | constraint_name | agreed_factor |
      | AGREED          | 1500          |
      | TWICE           | 1500          |

  @penalty.posted-factor-applied
  Scenario: The posted factor is the one that is used
    Given these short term factor overrides:
      | constraint_name | penalty_factor | effective_at     | terminate_at     |
      | TWICE           | 3000           | 2024-06-03 10:00 | 2024-06-03 11:00 |
      | BRIEF           | 3000           | 2024-06-03 10:00 | 2024-06-03 11:00 |
    And these marginal values:
      | monitored_facility | interval_start   | penalty_factor | market | market_to_market |
      | POSTED             | 2024-06-03 10:05 | 500            |        |                  |
      | POSTED             | 2024-06-03 10:10 | 2000           |        |                  |
      | POSTED             | 2024-06-01 10:05 | 2000           |        |                  |
      | POSTED             | 2024-06-05 10:05 | 2000           |        |                  |
      | POSTED             | 2024-06-06 00:00 | 2000           |        |                  |
      | POSTED             | 2024-06-03 10:15 | missing        |        |                  |
      | POSTED             | 2024-06-03 10:00 | 30000          | DA     |                  |
      | BRIEF              | 2024-06-03 10:20 | 2000           |        |                  |
      | TWICE              | 2024-06-03 10:25 | 3000           |        |                  |
      | TWICE              | 2024-06-03 10:30 | 500            |        |                  |
      | TWICE              | 2024-06-03 11:00 | 500            |        |                  |
      | AGREED             | 2024-06-03 10:35 | 1000           |        |                  |
      | AGREED             | 2024-06-03 10:40 | 2000           |        | false            |
      | Elm l/o Fir        | 2024-06-03 10:45 | 499.9          |        |                  |
      | Elm l/o Fir        | 2024-06-03 10:50 | 500.1          |        |                  |
      | UNCHANGED          | 2024-06-03 10:55 | 1000           |        |                  |
    When the audit runs
    Then penalty.posted-factor-applied finds:
      | subject     | occurred_at      | outcome   | expected  |
      | POSTED      | 2024-06-03 10:10 | violation | $500.00   |
      | POSTED      | 2024-06-01 10:05 | review    | $500.00   |
      | POSTED      | 2024-06-05 10:05 | review    | $500.00   |
      | BRIEF       | 2024-06-03 10:20 | violation | $3,000.00 |
      | TWICE       | 2024-06-03 10:30 | review    | $3,000.00 |
      | AGREED      | 2024-06-03 10:35 | review    | $1,500.00 |
      | Elm l/o Fir | 2024-06-03 10:50 | violation | $500.00   |

  @penalty.posted-factor-applied @penalty.within-effective-factor
  Scenario Outline: A short-term change that is not at hand may have restored the default
    Given <records>
    And these marginal values:
      | monitored_facility | interval_start   | penalty_factor | shadow_price |
      | POSTED             | 2024-06-03 10:05 | 2000           | -2000        |
      | POSTED             | 2024-06-03 10:10 | missing        | -2000        |
    When the audit runs
    Then it needs review under penalty.posted-factor-applied
    And it needs review under penalty.within-effective-factor

    Examples:
      | records                         |
      | the records are not vouched for |
      | there are no pnodes             |

  @penalty.within-effective-factor
  Scenario: A marginal value that comes without its factor is held to the one in effect
    Given there are no short term factor overrides
    And these marginal values:
      | monitored_facility | interval_start   | shadow_price | penalty_factor | market | market_to_market |
      | POSTED             | 2024-06-03 10:05 | -500.005     | missing        |        |                  |
      | POSTED             | 2024-06-03 10:10 | -500.01      | missing        |        |                  |
      | POSTED             | 2024-06-01 10:10 | -500.01      | missing        |        |                  |
      | POSTED             | 2024-06-03 10:15 | -600         | 2000           |        |                  |
      | POSTED             | 2024-06-03 10:00 | -600         | missing        | DA     |                  |
      | AGREED             |                  | -1500.01     | missing        |        |                  |
      | PLAIN              |                  | -2000.01     | missing        |        |                  |
      | COORDINATED        |                  | -1000.01     | missing        |        | true             |
      | Oak l/o Yew        |                  | -2000.01     | missing        |        |                  |
    When the audit runs
    Then penalty.within-effective-factor finds:
      | subject     | outcome   | expected  |
      | POSTED      | violation | $500.00   |
      | POSTED      | review    | $500.00   |
      | AGREED      | violation | $1,500.00 |
      | PLAIN       | violation | $2,000.00 |
      | COORDINATED | review    | $1,000.00 |
      | Oak l/o Yew | review    | $2,000.00 |

  @penalty.default-or-posted @penalty.flowgate-factor
  Scenario: The list of flowgates says which constraints are market-to-market, and whose they are
    Given there are no short term factor overrides
    And these coordinated flowgates:
      | interval_start   | flowgate_name | monitoring_rto |
      | 2024-06-03 10:00 | Listed        | PJM            |
      | 2024-06-03 10:00 | Oak l/o Yew   | MISO           |
      | 2024-06-03 10:00 | Ash l/o Yew   | PJM            |
    And these marginal values:
      | monitored_facility | interval_start   | penalty_factor |
      | LISTED             | 2024-06-03 10:05 | 1000           |
      | LISTED             | 2024-06-03 10:10 | 2000           |
      | Oak l/o Yew        | 2024-06-03 10:05 | 57.3           |
      | Ash l/o Yew        | 2024-06-03 10:05 | 57.3           |
    When the audit runs
    Then it needs review under penalty.default-or-posted
    And penalty.flowgate-factor finds:
      | subject     | outcome |
      | Ash l/o Yew | review  |

  @penalty.sets-violated-constraint
  Scenario: A constraint over its limit is priced at the factor in effect
    Given these marginal values:
      | monitored_facility | interval_start   | flow_mw | limit_mw | shadow_price | penalty_factor | relaxed | market_to_market |
      | POSTED             | 2024-06-03 10:05 | 120     | 100      | -500         | missing        | false   | false            |
      | POSTED             | 2024-06-03 10:10 | 120     | 100      | -499         | missing        | false   | false            |
      | UNKNOWN            | 2024-06-03 10:10 | 120     | 100      | -1000        | missing        | false   |                  |
    When the audit runs
    Then penalty.sets-violated-constraint finds:
      | subject | outcome   |
      | POSTED  | violation |
      | UNKNOWN | review    |
