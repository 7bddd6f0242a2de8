Feature: Published marginal values and reserve prices are optimal for the case

  @repricing.marginal-value
  Scenario Outline: The marginal value is the cost of relief, or the factor once relief runs out
    Given a two-bus case with <load> MW of load and a line limit of 100
    And its market_to_market is <coordinated>
    And its relaxed is <relaxed>
    And the published shadow price is <shadow>
    When the audit runs
    Then the outcome of repricing.marginal-value is <outcome>

    Examples:
      | load | coordinated | relaxed | shadow | outcome   |
      | 150  | false       | false   | -30.02 | pass      |
      | 150  | false       | false   | -30.03 | violation |
      | 90   | false       | false   | -30    | violation |
      | 250  | false       | false   | -2000  | pass      |
      | 250  | false       | false   | -30    | violation |
      | 250  | true        | false   | -1000  | pass      |
      | 250  | true        | true    | -30    | pass      |
      | 250  | true        | true    | -1000  | review    |

  @repricing.marginal-value
  Scenario Outline: Day-ahead, and before section 5.6, the factor makes the case feasible and sets no value
    Given a two-bus case with 250 MW of load and a line limit of 100
    And these case intervals:
      | interval_start | case_market |
      | <time>         | <market>    |
    And these marginal values:
      | market   | interval_start | shadow_price |
      | <market> | <time>         | <shadow>     |
    When the audit runs
    Then the outcome of repricing.marginal-value is <outcome>

    Examples:
      | market | time             | shadow | outcome |
      | DA     | 2024-06-20 14:00 | -30    | pass    |
      | DA     | 2020-06-20 14:00 | -30    | pass    |
      | DA     | 2020-06-20 14:00 | -30000 | review  |
      | RT     | 2019-01-31 23:55 | -30    | pass    |
      | RT     | 2019-02-01 00:00 | -2000  | pass    |

  @repricing.reserve-price
  Scenario Outline: Reserve held on a cheap unit is paid the energy profit that it gives up
    # CHEAP backs down to hold 60 MW, and DEAR makes up the energy: 50 - 20.
    Given a two-bus case with 480 MW of load and a line limit of 900
    And CHEAP offers the only synchronized reserve, and 60 MW are required
    And its penalty_factor is <factor>
    And the published energy price is 50
    And these reserve results:
      | mcp   |
      | <mcp> |
    When the audit runs
    Then the outcome of repricing.reserve-price is <outcome>

    Examples:
      | factor  | mcp   | outcome   |
      | 850     | 30.02 | pass      |
      | 850     | 30.03 | violation |
      | missing | 0     | review    |
