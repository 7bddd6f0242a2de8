Feature: An interface's price is the weighted price of its nodes

  @interface.weighted-price
  Scenario Outline: The price and each component are weighted
    A quarter of 20 and three quarters of 40 is 35. Rounding allows a cent.

    Given interface 100 weighs node 1 at 0.25 and node 2 at 0.75
    And these lmps:
      | pnode_id | total_lmp | energy_price | congestion_price | loss_price |
      | 1        | 20        | 30           | -8               | -2         |
      | 2        | 40        | 30           | 8                | 2          |
      | 100      | <total>   | <energy>     | <congestion>     | <loss>     |
    When the audit runs
    Then the outcome of interface.weighted-price is <outcome>

    Examples:
      | total   | energy  | congestion | loss    | outcome   |
      | 35.01   | 30.01   | 4          | 1       | pass      |
      | 35.0101 | 30      | 4          | 1       | violation |
      | 34.98   | 30      | 4          | 1       | violation |
      | 35      | 30.02   | 4          | 1       | violation |
      | 35      | 30      | 4.02       | 1       | violation |
      | 35      | 30      | 4          | 0.98    | violation |
      | 35      | missing | missing    | missing | pass      |

  @interface.weighted-price
  Scenario Outline: Rounded weights widen the allowance, and wrong ones are left to their own rule
    Both nodes are at 1,000. Six-place weights allow 0.001 more, and weights that sum to 0.999 allow 0.999 more.

    Given interface 100 weighs node 1 at 0.5 and node 2 at <weight>
    And these lmps:
      | pnode_id | total_lmp |
      | 1        | 1000      |
      | 2        | 1000      |
      | 100      | <total>   |
    When the audit runs
    Then the outcome of interface.weighted-price is <outcome>

    Examples:
      | weight | total     | outcome        |
      | 0.5    | 1000.011  | pass           |
      | 0.5    | 1000.0111 | violation      |
      | 0.499  | 1000.01   | pass           |
      | 0.499  | 1000.02   | violation      |
      | 0.4989 | 500       | not applicable |

  @interface.weighted-price
  Scenario: Each interval has the weights of its day, and needs all its nodes
    Given interface 100 weighs node 1 at 0.25 and node 2 at 0.75
    And its terminate_date is 2024-07-17
    And these agg definitions:
      | bus_pnode_id | bus_pnode_factor | effective_date |
      | 3            | 0.75             | 2024-07-17     |
    And these lmps:
      | interval_start   | pnode_id | total_lmp | feed          |
      | 2024-07-16 23:55 | 1        | 20        |               |
      | 2024-07-16 23:55 | 2        | 40        |               |
      | 2024-07-16 23:55 | 3        | 60        |               |
      | 2024-07-16 23:55 | 100      | 35        |               |
      | 2024-07-17 00:00 | 1        | 20        |               |
      | 2024-07-17 00:00 | 2        | 40        |               |
      | 2024-07-17 00:00 | 3        | 60        |               |
      | 2024-07-17 00:00 | 100      | 35        |               |
      | 2024-07-17 00:05 | 1        | 20        |               |
      | 2024-07-17 00:05 | 100      | 35        |               |
      | 2024-07-17 00:10 | 100      | 35        |               |
      | 2024-07-17 00:15 | 1        | 20        | RT_UNVERIFIED |
      | 2024-07-17 00:15 | 3        | 60        | RT_UNVERIFIED |
      | 2024-07-17 00:15 | 100      | 35        | RT_UNVERIFIED |
    When the audit runs
    Then interface.weighted-price finds:
      | occurred_at      | outcome      | message     |
      | 2024-07-17 00:00 | violation    | give $50.00 |
      | 2024-07-17 00:05 | undetermined | no value    |
      | 2024-07-17 00:15 | review       | verified    |

  @interface.weights-sum-to-one
  Scenario Outline: Weights sum to one
    Given interface 100 weighs node 1 at 0.25 and node 2 at <weight>
    When the audit runs
    Then the outcome of interface.weights-sum-to-one is <outcome>

    Examples:
      | weight  | outcome      |
      | 0.751   | pass         |
      | 0.7511  | violation    |
      | 0.749   | pass         |
      | 0.7489  | violation    |
      | missing | undetermined |

  @interface.weights-sum-to-one
  Scenario Outline: A gap of a day between two definitions may be a matter of notation
    Given interface 100 weighs node 1 at 0.25 and node 2 at 0.75
    And its terminate_date is <ended>
    And these agg definitions:
      | bus_pnode_id | bus_pnode_factor | effective_date |
      | 3            | 0.75             | 2024-07-17     |
    When the audit runs
    Then the outcome of interface.weights-sum-to-one is <outcome>

    Examples:
      | ended            | outcome   |
      | 2024-07-17       | pass      |
      | 2024-07-16       | review    |
      | 2024-07-15 23:59 | violation |

  @interface.nodes-are-external
  Scenario Outline: The earlier text takes nodes outside PJM
    Given interface 100 weighs node 1 at 0.25 and node 2 at 0.75
    And these pnodes:
      | pnode_id | pnode_subtype | zone |
      | 100      | <aggregate>   |      |
      | <node>   | <bus>         | DOM  |
    When the audit runs
    Then the outcome of interface.nodes-are-external is <outcome>

    Examples:
      | aggregate | node | bus | outcome        |
      | INTERFACE | 1    | EXT | pass           |
      | INTERFACE | 1    | GEN | review         |
      | INTERFACE | 9    | GEN | not applicable |
      | HUB       | 1    | GEN | not applicable |

  @interface.node-has-tie-line
  Scenario: The earlier text assigns each node to a Tie Line
    Given these agg definitions:
      | agg_pnode_id | bus_pnode_id | tie_line |
      | 100          | 1            | NORTH    |
      | 100          | 2            |          |
      | 200          | 1            |          |
    When the audit runs
    Then interface.node-has-tie-line finds:
      | subject | outcome   | message |
      | 100     | violation | Node 2  |

  @interface.tie-line-weights
  Scenario Outline: The earlier text weighs nodes by their Tie Lines
    NORTH has 0.6 of the 0.8 MW that the two lines carry, so its two nodes have three quarters of the weight.

    Given these agg definitions:
      | agg_pnode_id | bus_pnode_id | bus_pnode_factor | tie_line | tie_line_sensitivity |
      | 100          | 1            | 0.5              | NORTH    | 0.6                  |
      | 100          | 2            | <weight>         | NORTH    | 0.6                  |
      | 100          | 3            | 0.25             | SOUTH    | 0.2                  |
      | 200          | 1            | 0.5              | NORTH    |                      |
      | 200          | 2            | 0.5              |          | 0.2                  |
    When the audit runs
    Then the outcome of interface.tie-line-weights is <outcome>

    Examples:
      | weight | outcome |
      | 0.251  | pass    |
      | 0.2511 | review  |
      | 0.2489 | review  |

  @interface.weights-sum-to-one
  Scenario: The missing weight may be among the rows that could not be read
    Given interface 100 weighs node 1 at 0.25 and node 2 at 0.5
    And the agg definitions could be read only in part
    When the audit runs
    Then it needs review under interface.weights-sum-to-one

  @interface.weights-sum-to-one
  Scenario Outline: Further nodes could only raise the sum of the weights
    Given interface 100 weighs node 1 at 0.25 and node 2 at <weight>
    And the agg definitions are partial
    When the audit runs
    Then the outcome of interface.weights-sum-to-one is <outcome>

    Examples:
      | weight | outcome   |
      | 0.5    | review    |
      | 0.9    | violation |
