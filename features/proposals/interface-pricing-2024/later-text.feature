Feature: Interface prices under the text of October 2024

  Background:
    Given the proposal interface-pricing-2024 applies

  @interface.weighted-method-only
  Scenario: Weighting is the only method left
    Given these external areas:
      | area | pricing_method      |
      | A    | WEIGHTED            |
      | B    | HIGH_LOW            |
      | C    | MARGINAL_COST_PROXY |
    When the audit runs
    Then interface.weighted-method-only finds:
      | subject | outcome   |
      | B       | violation |
      | C       | violation |

  @interface.node-weights
  Scenario Outline: A node's weight is its share of the nodes' own sensitivities
    Given these agg definitions:
      | agg_pnode_id | bus_pnode_id | bus_pnode_factor | node_sensitivity | tie_line |
      | 100          | 1            | <weight>         | 0.6              |          |
      | 100          | 2            | 0.25             | 0.2              |          |
      | 200          | 1            | 1                |                  | NORTH    |
    When the audit runs
    Then the outcome of interface.node-weights is <outcome>

    Examples:
      | weight | outcome |
      | 0.751  | pass    |
      | 0.7511 | review  |
      | 0.7489 | review  |

  @interface.weighted-price
  Scenario: The price is still the weighted price of the nodes
    Given interface 100 weighs node 1 at 0.25 and node 2 at 0.75
    And these lmps:
      | pnode_id | total_lmp |
      | 1        | 20        |
      | 2        | 40        |
      | 100      | 30        |
    When the audit runs
    Then it violates interface.weighted-price
