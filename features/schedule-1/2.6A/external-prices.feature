Feature: High-Low and Marginal Cost Proxy Pricing, in the earlier text

  @interface.high-low
  Scenario Outline: Imports get the lowest price at a running generator, and exports the highest
    Given area EAST has HIGH_LOW pricing
    And its running generators are priced at 20 and 40, and the points to which it reverts at 25 and 35
    And these external units:
      | unit_id | pnode_id | output_mw |
      | IDLE    | 3        | 0         |
    And these lmps:
      | pnode_id | total_lmp |
      | 3        | 5         |
      | <point>  | <price>   |
    When the audit runs
    Then the outcome of interface.high-low is <outcome>

    Examples:
      | point | price  | outcome   |
      | 101   | 20.01  | pass      |
      | 101   | 20.011 | violation |
      | 102   | 20     | violation |

  @interface.high-low
  Scenario: Day-ahead prices are hourly, and a generator without a price leaves the verdict open
    Given area EAST has HIGH_LOW pricing
    And these external units:
      | market | interval_start   | unit_id | pnode_id |
      | DA     | 2024-07-16 17:00 | A       | 1        |
      | RT     |                  | A       | 1        |
      | RT     |                  | B       | 2        |
    And these lmps:
      | feed      | interval_start   | pnode_id | total_lmp |
      | DA_HOURLY | 2024-07-16 17:00 | 1        | 20        |
      | DA_HOURLY | 2024-07-16 17:00 | 101      | 21        |
      | DA_HOURLY | 2024-07-16 17:00 | 201      | 25        |
      |           |                  | 1        | 20        |
      |           |                  | 101      | 20        |
      |           | 2024-07-16 17:10 | 101      | 20        |
    When the audit runs
    Then interface.high-low finds:
      | occurred_at      | outcome      |
      | 2024-07-16 17:00 | violation    |
      | 2024-07-16 17:05 | undetermined |

  @interface.marginal-cost-proxy
  Scenario Outline: The proxy price comes from units priced beyond their cost, or else from the marginal units
    Three units give 100 MW each, at costs of 10, 30 and 50. A load of 200 MW ends at the second; one of 200.1 at the third.

    Given area EAST has MARGINAL_COST_PROXY pricing
    And these external units:
      | unit_id | pnode_id | marginal_cost | area_load_mw | output_mw |
      | A       | 1        | 10            | <load>       |           |
      | B       | 2        | 30            | <load>       |           |
      | C       | 3        | 50            | <load>       |           |
      | IDLE    | 4        | 60            | <load>       | 0         |
    And these lmps:
      | pnode_id | total_lmp |
      | 1        | <a>       |
      | 2        | <b>       |
      | 3        | <c>       |
      | 4        | 1         |
      | 201      | 2         |
      | 202      | 2         |
      | <point>  | <price>   |
    When the audit runs
    Then the outcome of interface.marginal-cost-proxy is <outcome>

    Examples:
      | load    | a  | b  | c  | point | price  | outcome      |
      | 200     | 15 | 25 | 45 | 101   | 25.01  | pass         |
      | 200     | 15 | 25 | 45 | 101   | 25.011 | violation    |
      | 200     | 15 | 35 | 45 | 102   | 35     | pass         |
      | 200     | 15 | 35 | 45 | 102   | 45     | violation    |
      | 200     | 15 | 30 | 56 | 101   | 43     | pass         |
      | 200.1   | 15 | 30 | 56 | 101   | 56     | pass         |
      | 900     | 15 | 30 | 56 | 101   | 56     | pass         |
      | 200     | 5  | 30 | 44 | 102   | 37     | pass         |
      | missing | 15 | 30 | 56 | 101   | 43     | undetermined |

  @interface.high-low @interface.marginal-cost-proxy
  Scenario Outline: Without the hour's trade, a price that looks reverted is a review
    Given area EAST has <method> pricing
    And its running generators are priced at 20 and 40, and the points to which it reverts at 25 and 35
    And these lmps:
      | interval_start   | pnode_id | total_lmp |
      |                  | 101      | 25.01     |
      |                  | 102      | 35.011    |
      | 2024-07-16 17:10 | 101      | 99        |
    When the audit runs
    Then <rule> finds:
      | subject | outcome   |
      | 101     | review    |
      | 102     | violation |
    And <other> does not apply

    Examples:
      | method              | rule                          | other                         |
      | HIGH_LOW            | interface.high-low            | interface.marginal-cost-proxy |
      | MARGINAL_COST_PROXY | interface.marginal-cost-proxy | interface.high-low            |

  @interface.reversion @interface.high-low @interface.marginal-cost-proxy
  Scenario Outline: Pricing reverts in an hour of through trade, or without data
    Given area EAST has <method> pricing
    And its running generators are priced at 20 and 40, and the points to which it reverts at 25 and 35
    And these external trades:
      | sales_to_pjm_mw | other_purchases_mw | excepted_purchases_mw | purchases_from_pjm_mw | other_sales_mw | data_provided |
      | <to>            | <bought>           | 10                    | <from>                | <sold>         | <data>        |
    And these lmps:
      | pnode_id | total_lmp |
      | <point>  | <price>   |
    When the audit runs
    Then the outcome of interface.reversion is <reversion>
    And the outcome of interface.<rule> is <own>

    Examples:
      | method              | rule                | to | bought | from | sold | data  | point | price  | reversion      | own            |
      | HIGH_LOW            | high-low            | 50 | 10.1   | 0    | 0    | true  | 101   | 25.01  | pass           | not applicable |
      | HIGH_LOW            | high-low            | 50 | 10.1   | 0    | 0    | true  | 101   | 25.011 | violation      | not applicable |
      | HIGH_LOW            | high-low            | 50 | 10.1   | 0    | 0    | true  | 101   | 20     | violation      | not applicable |
      | HIGH_LOW            | high-low            | 50 | 10     | 0    | 50   | true  | 101   | 25     | not applicable | violation      |
      | HIGH_LOW            | high-low            | 0  | 50     | 50   | 0    | true  | 101   | 20     | not applicable | pass           |
      | HIGH_LOW            | high-low            | 50 | 50     | 0    | 0    | true  | 102   | 40.01  | pass           | not applicable |
      | HIGH_LOW            | high-low            | 50 | 50     | 0    | 0    | true  | 102   | 40.011 | violation      | not applicable |
      | HIGH_LOW            | high-low            | 0  | 10     | 50   | 0.1  | true  | 102   | 40     | violation      | not applicable |
      | HIGH_LOW            | high-low            | 0  | 10     | 0    | 0    | false | 101   | 20     | violation      | not applicable |
      | MARGINAL_COST_PROXY | marginal-cost-proxy | 50 | 10.1   | 0    | 0    | true  | 102   | 40     | pass           | not applicable |
      | MARGINAL_COST_PROXY | marginal-cost-proxy | 0  | 10     | 50   | 0.1  | true  | 102   | 35     | pass           | not applicable |
      | MARGINAL_COST_PROXY | marginal-cost-proxy | 0  | 10     | 0    | 0    | false | 102   | 35     | pass           | not applicable |
      | MARGINAL_COST_PROXY | marginal-cost-proxy | 0  | 10     | 0    | 0    | true  | 102   | 35     | not applicable | violation      |
      | WEIGHTED            | high-low            | 50 | 50     | 0    | 0    | true  | 101   | 99     | not applicable | not applicable |

  @interface.bus-prices-posted
  Scenario: Each generator's bus is priced wherever the area's points are
    Given area EAST has HIGH_LOW pricing
    And its running generators are priced at 20 and 40, and the points to which it reverts at 25 and 35
    And these external units:
      | unit_id | pnode_id | interval_start   |
      | C       | 3        |                  |
      | A       | 1        | 2024-07-16 17:10 |
    And these lmps:
      | pnode_id | total_lmp |
      | 101      | 20        |
    When the audit runs
    Then interface.bus-prices-posted finds:
      | subject | outcome |
      | 3       | review  |

  @interface.no-trade-at-external-bus
  Scenario: An external bus takes no settlement and no Virtual Transaction
    Given area EAST has HIGH_LOW pricing
    And its running generators are priced at 20 and 40, and the points to which it reverts at 25 and 35
    And these pnodes:
      | pnode_id | pnode_subtype |
      | 7        | EXT           |
      | 8        | GEN           |
    And these nodal transactions:
      | transaction_id | transaction_type | interval_start   | pnode_id | sink_pnode_id | status   |
      | S1             | SETTLEMENT       | 2024-07-16 17:00 | 101      |               |          |
      | S2             | SETTLEMENT       | 2024-07-16 17:00 | 1        |               |          |
      | V1             | INC              | 2024-07-16 17:00 | 7        |               |          |
      | V2             | UP_TO_CONGESTION | 2024-07-16 17:00 | 8        | 2             |          |
      | V3             | DEC              | 2024-07-16 17:00 | 2        |               | REJECTED |
      | V4             | DEC              | 2024-07-16 17:00 | 8        |               |          |
    When the audit runs
    Then interface.no-trade-at-external-bus finds:
      | subject | outcome   |
      | S2      | violation |
      | V1      | violation |
      | V2      | violation |
