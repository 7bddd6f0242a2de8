Feature: What the text leaves open gives a review, and only where it bears

  @repricing.next-increment
  Scenario Outline: Where load ends on an offer step, the next MW costs 50
    Given a two-bus case with 500 MW of load and a line limit of 900
    And the published energy price is <price>
    When the audit runs
    Then the outcome of repricing.next-increment is <outcome>

    Examples:
      | price | outcome        |
      | 40    | pass           |
      | 39.99 | review         |
      | 19.98 | review         |
      | 19.97 | not applicable |

  @repricing.energy
  Scenario Outline: Spread over an hour, the start cost gives 62.50 in place of 75
    Given a two-bus case with 650 MW of load and a line limit of 900
    And a fast-start unit whose full output costs 75 a MWh is online at its 80 MW minimum
    And the published energy price is <price>
    When the audit runs
    Then the outcome of repricing.energy is <outcome>

    Examples:
      | price | outcome   |
      | 62.5  | review    |
      | 62.4  | violation |

  @repricing.energy @repricing.congestion @repricing.loss
  Scenario: The assumed reserve curve moves the energy price, and neither congestion nor losses
    Given a two-bus case with 520 MW of load and a line limit of 900
    And DEAR offers the only synchronized reserve, and 60 MW are required
    And these lmps:
      | pnode_id | energy_price | congestion_price | loss_price | total_lmp |
      | 1        | 300          | 500              | 5          | 805       |
    When the audit runs
    Then it needs review under repricing.energy
    And it violates repricing.congestion
    And it violates repricing.loss

  @repricing.energy
  Scenario Outline: No reserve demand curve puts the energy price under the marginal offer
    Given generator ALDER at bus 1 offers 700 MW at $50, and can hold 400 MW of synchronized reserve
    And line BIRCH joins bus 1 to bus 2
    And the load at bus 2 is 650 MW
    And the system needs 100 MW of synchronized reserve
    And the LMP at node 2 is <price> at 14:05 on June 20, 2024, with an energy price of <price>
    When the audit runs
    Then it <verdict> repricing.energy

    Examples:
      | price | verdict            |
      | $50   | needs review under |
      | $49   | violates           |
