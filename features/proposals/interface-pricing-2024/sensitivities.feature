Feature: The weights of an Interface Pricing Point follow sensitivities

  Background:
    # From bus 9, the path through node 7 has a reactance of 0.1 and that through node 8 of 0.3: they carry 3/4 and 1/4.
    Given the proposal interface-pricing-2024 applies
    And these case branches:
      | branch_id | from_bus | to_bus | reactance_pu |
      | WEST      | 9        | 7      | 0.05         |
      | EAST      | 9        | 8      | 0.05         |
      | TIE 7     | 7        | 1      | 0.05         |
      | TIE 8     | 1        | 8      | 0.25         |
    And these case loads:
      | interval_start   | bus_id | load_mw |
      | 2025-06-20 14:00 | 1      | 100     |
    And these case interface ties:
      | interface_pnode_id | injection_bus | tie_branch | bus_id |
      | 50                 | 9             | TIE 7      | 7      |
      | 50                 | 9             | TIE 8      | 8      |
    And all agg definitions have:
      | agg_pnode_id | effective_date |
      | 50           | 2025-01-01     |

  @interface.case-weights
  Scenario: Weights within a point of the sensitivities, in the definition then in effect
    Given these agg definitions:
      | bus_pnode_id | bus_pnode_factor | effective_date | terminate_date |
      | 7            | 0.76             |                |                |
      | 8            | 0.24             |                |                |
      | 9            | 1                | 2024-01-01     | 2025-01-01     |
    When the audit runs
    Then it passes interface.case-weights

  @interface.case-weights
  Scenario: A weight further off, a node left out and a node with no Tie Line
    Given these agg definitions:
      | bus_pnode_id | bus_pnode_factor |
      | 7            | 0.739            |
      | 9            | 0.261            |
    When the audit runs
    Then interface.case-weights finds:
      | subject | outcome | message |
      | 50      | review  | Node 7  |
      | 50      | review  | Node 8  |
      | 50      | review  | Node 9  |
