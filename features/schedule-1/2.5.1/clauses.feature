Feature: Shortage pricing
  The section gives no figure for a Reserve Penalty Factor. We take each as $850, which is unconfirmed and may have been
  as low as $250, so a price between the two is a review.

  @shortage.starts
  Scenario Outline: A shortage puts its factor in the clearing price
    Given synchronized reserve is 500 MW short at 5:05 PM on July 16, 2024
    And it cleared at <price>
    When the audit runs
    Then it <verdict> shortage.starts

    Examples:
      | price   | verdict            |
      | $850    | complies with      |
      | $849.99 | needs review under |
      | $249.99 | violates           |

  @shortage.action-factors @shortage.energy-factors
  Scenario Outline: A Voltage Reduction Action puts all three factors in the synchronized reserve and energy prices
    Given PJM declared a Voltage Reduction Action from 5 to 6 PM on July 16, 2024
    And synchronized reserve cleared at <price> at 5:05 PM
    And the five-minute LMP at node 1 is <price>
    When the audit runs
    Then it <verdict> shortage.action-factors
    And it <verdict> shortage.energy-factors

    Examples:
      | price     | verdict            |
      | $2,550    | complies with      |
      | $2,549.99 | needs review under |

  @shortage.energy-price @shortage.warning-of-shortage
  Scenario Outline: A shortage of primary reserve brings a warning, and puts a factor in the energy price
    Given primary reserve is 500 MW short at 5:05 PM on July 16, 2024
    And the five-minute LMP at node 1 is <price>
    And PJM issued a <notice> from 5 to 6 PM
    When the audit runs
    Then it <verdict> shortage.energy-price
    And it <verdict> shortage.warning-of-shortage

    Examples:
      | price   | notice                  | verdict            |
      | $850    | Primary Reserve Warning | complies with      |
      | $849.99 | Primary Reserve Alert   | needs review under |

  @shortage.ends @shortage.energy-ends
  Scenario Outline: Once the action has ended and reserves are met, the factors leave the prices
    Given PJM declared a Manual Load Dump Action from 4 to 5 PM on July 16, 2024
    And 30-minute reserve has 3,000 MW against a requirement of 2,000 MW at 5:05 PM, and cleared at <price>
    And synchronized reserve has 3,000 MW against a requirement of 2,000 MW, and cleared at $40
    And the five-minute LMP at node 1 is <price>
    When the audit runs
    Then it <on reserve> shortage.ends
    And it <on energy> shortage.energy-ends

    Examples:
      | price | on reserve    | on energy          |
      | $40   | complies with | complies with      |
      | $850  | violates      | needs review under |

  @shortage.alerts-change-no-price
  Scenario Outline: An alert alone brings no factor
    Given PJM issued a Voltage Reduction Alert for July 16, 2024
    And 30-minute reserve has 3,000 MW against a requirement of 2,000 MW at 5:05 PM, and cleared at <price>
    When the audit runs
    Then it <verdict> shortage.alerts-change-no-price

    Examples:
      | price | verdict       |
      | $40   | complies with |
      | $850  | violates      |

  @shortage.alert-issued @shortage.alert-day-ahead @shortage.warning-before-action
  Scenario Outline: An alert comes on the day before, and a warning ahead of the action
    Given PJM issued a Voltage Reduction Alert for July 16, 2024, announced at <alerted>
    And PJM issued a Voltage Reduction Warning from <warned> to 6 PM on July 16
    And PJM declared a Voltage Reduction Action from 5 to 6 PM on July 16
    When the audit runs
    Then it <verdict> shortage.alert-day-ahead
    And it <verdict> shortage.warning-before-action
    And it complies with shortage.alert-issued

    Examples:
      | alerted             | warned  | verdict            |
      | 11:59 PM on July 15 | 5:00 PM | complies with      |
      | 12:00 AM on July 16 | 5:01 PM | needs review under |

  @shortage.alert-issued
  Scenario: An action on a day without an alert is a review
    Given PJM declared a Voltage Reduction Action from 5 to 6 PM on July 16, 2024
    When the audit runs
    Then it needs review under shortage.alert-issued

  @shortage.price-order @shortage.sub-zone-price
  Scenario Outline: Faster reserve is worth at least as much as slower, and the Sub-zone's as much as the Zone's
    Given primary reserve cleared at $20 at 5:05 PM on July 16, 2024
    And synchronized reserve cleared at <price>
    And primary reserve in the Sub-zone cleared at <price>
    When the audit runs
    Then it <verdict> shortage.price-order
    And it <verdict> shortage.sub-zone-price

    Examples:
      | price  | verdict            |
      | $20    | complies with      |
      | $19.98 | needs review under |

  @shortage.price-ceiling @shortage.capped-price
  Scenario Outline: Synchronized reserve clears at no more than three factors, and is then capped at $1,700
    The cap is recalled from Manual 11, and is unconfirmed too.

    Given synchronized reserve is 1,000 MW short at 5:05 PM on July 16, 2024
    And it cleared at <price>, and was capped at <capped>
    When the audit runs
    Then it <verdict> shortage.price-ceiling
    And it <verdict> shortage.capped-price

    Examples:
      | price     | capped    | verdict            |
      | $2,550    | $1,700    | complies with      |
      | $2,550.01 | $1,699.99 | needs review under |
