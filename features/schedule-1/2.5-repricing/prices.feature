Feature: Published prices are optimal for the case

  @repricing.energy
  Scenario Outline: The energy price is the marginal offer, or anything between two offers when load ends on a step
    Given a two-bus case with <load> MW of load and a line limit of 900
    And the published energy price is <price>
    When the audit runs
    Then the outcome of repricing.energy is <outcome>

    Examples:
      | load   | price | outcome   |
      | 300    | 20.02 | pass      |
      | 300    | 20.03 | violation |
      | 300    | 19.97 | violation |
      | 500    | 37    | pass      |
      | 500    | 50.03 | violation |
      | 499.99 | 37    | pass      |
      | 499.98 | 37    | violation |

  @repricing.energy
  Scenario: One node's wrong energy price is not taken for the interval's
    Given a two-bus case with 300 MW of load and a line limit of 900
    And these lmps:
      | pnode_id | energy_price | total_lmp |
      | 1        | 25           | 25        |
      | 2        | 20           | 20        |
    When the audit runs
    Then it passes repricing.energy

  @repricing.energy
  Scenario Outline: A fast-start unit sets the price in the pricing run
    Given a two-bus case with 650 MW of load and a line limit of 900
    And a fast-start unit whose full output costs 75 a MWh is online at its 80 MW minimum
    And the published energy price is <price>
    And its interval_start is <time>
    When the audit runs
    Then the outcome of repricing.energy is <outcome>

    Examples:
      | time             | price | outcome |
      | 2021-09-01 00:00 | 75    | pass    |
      | 2021-08-31 23:55 | 50    | pass    |
      | 2021-08-31 23:55 | 75    | review  |

  @repricing.energy
  Scenario: A price from the dispatch run is named as such
    Given a two-bus case with 650 MW of load and a line limit of 900
    And a fast-start unit whose full output costs 75 a MWh is online at its 80 MW minimum
    And the published energy price is 50
    When the audit runs
    Then repricing.energy finds:
      | outcome   | expected | message                  |
      | violation | 75.00    | that of the dispatch run |
    And the message says "PEAKER offered at 40.00"

  @repricing.energy
  Scenario Outline: Energy made from reserve carries its opportunity cost, on a curve that is unconfirmed
    Given a two-bus case with <load> MW of load and a line limit of 900
    And DEAR offers the only synchronized reserve, and 60 MW are required
    And the published energy price is <price>
    When the audit runs
    Then the outcome of repricing.energy is <outcome>

    Examples:
      | load | price | outcome |
      | 520  | 350   | pass    |
      | 580  | 900   | pass    |
      | 580  | 50    | review  |

  @repricing.energy
  Scenario: Price-responsive demand sets the price
    Given a two-bus case with 610 MW of load and a line limit of 900
    And these case prd curves:
      | bus_id | reduction_mw | reduction_price |
      | 2      | 30           | 400             |
    And the published energy price is 50
    When the audit runs
    Then repricing.energy finds:
      | outcome   | expected | message         |
      | violation | 400.00   | PRD 2 at 400    |

  @repricing.energy
  Scenario Outline: An hourly real-time price is held against a case only as far as the case is hourly
    Given a two-bus case with 300 MW of load and a line limit of 900
    And these case intervals:
      | interval_start   | case_market | interval_minutes |
      | 2024-06-20 14:00 | RT          | <minutes>        |
    And these lmps:
      | feed      | interval_start   | energy_price | total_lmp |
      | RT_HOURLY | 2024-06-20 14:00 | 26           | 26        |
      | RT_HOURLY | 2024-06-20 15:00 | 26           | 26        |
    When the audit runs
    Then the outcome of repricing.energy is <outcome>

    Examples:
      | minutes | outcome        |
      | 60      | violation      |
      | missing | review         |
      | 5       | not applicable |

  @repricing.congestion
  Scenario Outline: Behind a full line the congestion price is the gap between the two offers
    Given a two-bus case with 150 MW of load and a line limit of 100
    And these lmps:
      | pnode_id | energy_price | congestion_price | total_lmp | feed   |
      | 1        | 50           | <congestion>     | 20        | <feed> |
    When the audit runs
    Then the outcome of repricing.congestion is <outcome>

    Examples:
      | congestion | feed           | outcome        |
      | -30.02     | RT_FIVE_MINUTE | pass           |
      | -30.03     | RT_FIVE_MINUTE | violation      |
      | -29.97     | RT_UNVERIFIED  | review         |
      | missing    | RT_FIVE_MINUTE | not applicable |

  @repricing.congestion
  Scenario: A price that adds up but is wrong is reported with its constraint
    Given a two-bus case with 150 MW of load and a line limit of 100
    And these lmps:
      | pnode_id | energy_price | congestion_price | total_lmp |
      | 1        | 50           | -24              | 26        |
      | 2        | 50           | 0                | 50        |
    When the audit runs
    Then repricing.congestion finds:
      | subject | outcome   | message          |
      | 1       | violation | mostly from LINE |

  @repricing.loss
  Scenario Outline: The loss price is the energy price times the loss factor
    # 4% of a further MW from bus 1 is lost, so DEAR's 50 at the load is worth 48 there.
    Given a two-bus case with 550 MW of load and a line limit of 900
    And these case loss factors:
      | bus_id | loss_factor |
      | 1      | 0.04        |
      | 2      | 0           |
    And these lmps:
      | pnode_id | energy_price | loss_price | total_lmp |
      | 1        | <energy>     | <loss>     | 48        |
    When the audit runs
    Then the outcome of repricing.loss is <outcome>

    Examples:
      | energy | loss    | outcome        |
      | 50     | -2.02   | pass           |
      | 100    | -4      | pass           |
      | 100    | -2      | pass           |
      | 50     | missing | not applicable |

  @repricing.loss
  Scenario: Losses that we had to estimate give only a review
    Given a two-bus case with 300 MW of load and a line limit of 900
    And these case branches:
      | branch_id | from_bus | to_bus | reactance_pu | resistance_pu |
      | SECOND    | 1        | 2      | 0.1          | 0.01          |
    And these lmps:
      | pnode_id | energy_price | loss_price | total_lmp |
      | 1        | 20           | 3          | 23        |
    When the audit runs
    Then it needs review under repricing.loss

  @repricing.total
  Scenario Outline: A total without all its components is checked whole
    Given a two-bus case with 150 MW of load and a line limit of 100
    And these lmps:
      | pnode_id | energy_price | congestion_price | total_lmp | feed   |
      | 1        | <energy>     | <congestion>     | <total>   | <feed> |
    When the audit runs
    Then the outcome of repricing.total is <outcome>

    Examples:
      | energy  | congestion | total | feed           | outcome        |
      | missing | missing    | 20.02 | RT_FIVE_MINUTE | pass           |
      | missing | missing    | 20.03 | RT_FIVE_MINUTE | violation      |
      | missing | -30        | 21    | RT_UNVERIFIED  | review         |
      | missing | -29        | 21    | RT_FIVE_MINUTE | not applicable |
      | 50      | -30        | 21    | RT_FIVE_MINUTE | not applicable |

  @repricing.total
  Scenario: Any one missing component is enough
    Given a two-bus case with 300 MW of load and a line limit of 900
    And these lmps:
      | pnode_id | energy_price | congestion_price | loss_price | total_lmp |
      | 1        | 20           | missing          | 0          | 21        |
      | 2        | 20           | 0                | missing    | 21        |
    When the audit runs
    Then repricing.total finds:
      | subject | outcome   |
      | 1       | violation |
      | 2       | violation |

  @repricing.case-priced
  Scenario Outline: A case that gives no comparison says why
    Given a two-bus case with <load> MW of load and a line limit of 900
    And the published energy price is 20
    And its pnode_id is <node>
    When the audit runs
    Then it needs review under repricing.case-priced
    And the message says "<words>"

    Examples:
      | load | node | words                 |
      | 601  | 2    | infeasible            |
      | 300  | 77   | nothing was published |
