Feature: Interface prices, in the earlier text of section 2.6A

  @interface.weighted-price @interface.weights-sum-to-one
  Scenario: An interface's price is the weighted price of its nodes: a quarter of $20 and three quarters of $40 is $35
    Given the LMP at node 1 is $20
    And the LMP at node 2 is $40
    And interface 100 weighs node 1 at 25%
    And interface 100 weighs node 2 at 75%
    And interface 100 is priced at $35
    And interface 200 weighs node 1 at 25%
    And interface 200 weighs node 2 at 75%
    And interface 200 is priced at $35.02
    And interface 300 weighs node 1 at 99%
    When the audit runs
    Then interface 100 complies with interface.weighted-price
    And interface 100 complies with interface.weights-sum-to-one
    But interface 200 violates interface.weighted-price
    And interface 300 violates interface.weights-sum-to-one

  @interface.nodes-are-external @interface.node-has-tie-line
  Scenario: Its nodes lie outside PJM, and each is assigned to a Tie Line
    Given node 1 is an external bus
    And node 2 is a bus in the DOM zone
    And node 100 is an Interface Pricing Point
    And node 200 is an Interface Pricing Point
    And interface 100 weighs node 1 at 100%, on Tie Line NORTH
    And interface 200 weighs node 2 at 100%
    When the audit runs
    Then interface 100 complies with interface.nodes-are-external
    And interface 100 complies with interface.node-has-tie-line
    But interface 200 needs review under interface.nodes-are-external
    And interface 200 violates interface.node-has-tie-line

  @interface.tie-line-weights
  Scenario: The weights follow the sensitivities of the Tie Lines
    Given interface 100 weighs node 1 at 75%, on Tie Line NORTH, whose sensitivity is 0.6
    And interface 100 weighs node 2 at 25%, on Tie Line SOUTH, whose sensitivity is 0.2
    And interface 200 weighs node 1 at 50%, on Tie Line NORTH, whose sensitivity is 0.6
    And interface 200 weighs node 2 at 50%, on Tie Line SOUTH, whose sensitivity is 0.2
    When the audit runs
    Then interface 100 complies with interface.tie-line-weights
    But interface 200 needs review under interface.tie-line-weights

  @interface.high-low
  Scenario Outline: Under High-Low Pricing, imports get the lowest price at a running generator, and exports the highest
    Given area EAST is under High-Low Pricing
    And generator ALDER in area EAST produces 100 MW, with a bus price of $20
    And generator BIRCH in area EAST produces 100 MW, with a bus price of $40
    And generator CEDAR in area EAST produces 0 MW, with a bus price of $5
    And the import price of area EAST is <import>, against a default price of $25
    And the export price of area EAST is $40, against a default price of $35
    When the audit runs
    Then the scenario <verdict> interface.high-low

    Examples:
      | import | verdict       |
      | $20    | complies with |
      | $5     | violates      |

  @interface.marginal-cost-proxy
  Scenario Outline: The proxy for imports is the lowest price among the generators that are priced under their cost
    Given area EAST is under Marginal Cost Proxy Pricing
    And generator ALDER in area EAST produces 100 MW, with a bus price of $15 and a marginal cost of $10
    And generator BIRCH in area EAST produces 100 MW, with a bus price of $25 and a marginal cost of $30
    And generator CEDAR in area EAST produces 100 MW, with a bus price of $45 and a marginal cost of $50
    And the import price of area EAST is <import>, against a default price of $35
    When the audit runs
    Then it <verdict> interface.marginal-cost-proxy

    Examples:
      | import | verdict       |
      | $25    | complies with |
      | $15    | violates      |

  @interface.reversion
  Scenario Outline: In an hour in which the area buys elsewhere while it sells to PJM, the price reverts to the default
    Given area EAST is under High-Low Pricing
    And generator ALDER in area EAST produces 100 MW, with a bus price of $20
    And area EAST sells 50 MW to PJM while buying 10 MW elsewhere
    And the import price of area EAST is <import>, against a default price of $25
    When the audit runs
    Then it <verdict> interface.reversion

    Examples:
      | import | verdict       |
      | $25    | complies with |
      | $20    | violates      |

  @interface.directly-connected @interface.proxy-sunset
  Scenario: Both methods need a direct connection, and the proxy an agreement from before January 31, 2010
    Given area EAST is under Marginal Cost Proxy Pricing, and signed a congestion management agreement on January 30, 2010
    And area WEST is under Marginal Cost Proxy Pricing, and signed a congestion management agreement on January 31, 2010
    And area SOUTH is under High-Low Pricing, but is not directly connected
    When the audit runs
    Then EAST complies with interface.proxy-sunset
    And EAST complies with interface.directly-connected
    But WEST violates interface.proxy-sunset
    And SOUTH violates interface.directly-connected

  @interface.bus-prices-posted @interface.no-trade-at-external-bus
  Scenario Outline: The prices at external buses are posted, for information only
    Given area EAST is under High-Low Pricing
    And generator ALDER in area EAST produces 100 MW, with a bus price of <bus price>
    And the import price of area EAST is $20
    And node 7 is <node>
    And there is a Virtual Transaction at node 7
    When the audit runs
    Then the scenario <on posting> interface.bus-prices-posted
    And the scenario <on trading> interface.no-trade-at-external-bus

    Examples:
      | bus price | on posting         | node                  | on trading    |
      | $20       | complies with      | a bus in the DOM zone | complies with |
      | missing   | needs review under | an external bus       | violates      |

  @interface.agreement-filing
  Scenario: PJM files an unexecuted agreement within 90 days of the request
    Given area EAST asked PJM on April 1, 2024 to file an agreement, which was filed on June 30, 2024
    And area WEST asked PJM on April 1, 2024 to file an agreement, which was filed on July 1, 2024
    When the audit runs
    Then EAST complies with interface.agreement-filing
    But WEST violates interface.agreement-filing

  @interface.audit-notice-limit @interface.audit-notice-period @interface.audit-completion
  Scenario: Notice of an audit comes within three months of the data and ten business days ahead, and it ends in 60 days
    Given PJM gave EAST notice of an audit on July 15, 2024, for data provided on April 15, to begin on July 29
    And it was completed on September 13, 2024
    And PJM gave WEST notice of an audit on July 16, 2024, for data provided on April 15, to begin on July 29
    And it was completed on September 15, 2024
    When the audit runs
    Then EAST complies with interface.audit-notice-limit
    And EAST complies with interface.audit-notice-period
    And EAST complies with interface.audit-completion
    But WEST violates interface.audit-notice-limit
    And WEST violates interface.audit-notice-period
    And WEST violates interface.audit-completion
