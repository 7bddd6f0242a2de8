Feature: The components of a price

  Background:
    Given five-minute prices

  @price.sum-of-components
  Scenario Outline: Four columns rounded to cents may differ by two cents
    Given these lmps:
      | total_lmp | energy_price | congestion_price | loss_price |
      | <total>   | 30.00        | 4.50             | <loss>     |
    When the audit runs
    Then the outcome of price.sum-of-components is <outcome>

    Examples:
      | total  | loss    | outcome      |
      | 34.00  | -0.50   | pass         |
      | 34.02  | -0.50   | pass         |
      | 33.98  | -0.50   | pass         |
      | 34.021 | -0.50   | violation    |
      | 33.97  | -0.50   | violation    |
      | 34.50  | missing | undetermined |

  @price.sum-of-components
  Scenario: The unverified feed has no energy price to add
    Given these lmps:
      | feed          | energy_price |
      | RT_UNVERIFIED | missing      |
    When the audit runs
    Then price.sum-of-components does not apply

  @price.sum-of-components
  Scenario: Without a loss column the rule is not run
    Given these lmps:
      | total_lmp |
      | 99        |
    And the lmps lack the column loss_price
    When the audit runs
    Then price.sum-of-components is not run

  @price.one-energy-price @price.sum-of-components
  Scenario Outline: A wrong energy price is one fault, on the odd node
    Given these lmps:
      | pnode_id | energy_price | total_lmp |
      | 1        | 31           | <total>   |
      | 2        |              |           |
      | 3        |              |           |
    When the audit runs
    Then price.one-energy-price finds:
      | subject | outcome   | expected   | actual     |
      | 1       | violation | $30.00/MWh | $31.00/MWh |
    And the outcome of price.sum-of-components is <sum>

    Examples:
      | total | sum       |
      | 30    | pass      |
      | 30.02 | pass      |
      | 31    | pass      |
      | 30.03 | violation |

  @price.sum-of-components
  Scenario: A total of 30 + 4 - 1 is right for the other nodes' energy price, so only the energy price is at fault
    Given these lmps:
      | pnode_id | energy_price | congestion_price | loss_price | total_lmp |
      | 1        | 31           | 4                | -1         | 33        |
      | 2        |              |                  |            |           |
      | 3        |              |                  |            |           |
    When the audit runs
    Then it passes price.sum-of-components
    And it violates price.one-energy-price

  @price.sum-of-components
  Scenario Outline: A small difference in the energy price does not excuse the total
    Given these lmps:
      | pnode_id | energy_price | total_lmp |
      | 1        | <energy>     | 29.99     |
      | 2        |              |           |
      | 3        |              |           |
    When the audit runs
    Then the outcome of price.sum-of-components is <outcome>

    Examples:
      | energy | outcome   |
      | 30.02  | violation |
      | 30.03  | pass      |

  @price.one-energy-price
  Scenario Outline: Energy prices agree within their rounding
    Given these lmps:
      | pnode_id | energy_price | energy_derived |
      | 1        |              | <derived>      |
      | 2        |              | <derived>      |
      | 3        | <energy>     | <derived>      |
    When the audit runs
    Then the outcome of price.one-energy-price is <outcome>

    Examples:
      | energy  | derived | outcome   |
      | 30.005  | false   | pass      |
      | 30.006  | false   | violation |
      | 29.99   | false   | violation |
      | 30.03   | true    | pass      |
      | 30.031  | true    | violation |
      | missing | false   | pass      |

  @price.one-energy-price
  Scenario: Of two nodes that differ, neither can be blamed
    Given these lmps:
      | pnode_id | energy_price |
      | 1        | 30           |
      | 2        | 31           |
    When the audit runs
    Then price.one-energy-price finds:
      | subject | outcome | expected   |
      | 1       | review  | $31.00/MWh |
      | 2       | review  | $30.00/MWh |

  @price.one-energy-price
  Scenario: Feeds and intervals are not compared with each other, nor with superseded rows
    Given these lmps:
      | feed      | interval_start   | pnode_id | energy_price | row_is_current |
      | RT_HOURLY | 2024-06-03 10:00 | 1        | 30           | true           |
      | RT_HOURLY | 2024-06-03 10:00 | 2        | 41.75        | false          |
      | DA_HOURLY | 2024-06-03 10:00 | 3        | 25           | true           |
      | RT_HOURLY | 2024-06-03 11:00 | 4        | 35           | true           |
    When the audit runs
    Then price.one-energy-price does not apply

  @price.energy-cap
  Scenario Outline: The cap is unconfirmed, so passing it is a review
    Given these lmps:
      | interval_start | energy_price | total_lmp | congestion_price | feed   |
      | <time>         | <energy>     | 5000      | 1300             | <feed> |
    When the audit runs
    Then the outcome of price.energy-cap is <outcome>

    Examples:
      | time             | energy   | feed          | outcome        |
      | 2022-09-30 23:55 | 3750     |               | pass           |
      | 2022-09-30 23:55 | 3750.01  |               | review         |
      | 2022-10-01 00:00 | 3700.005 |               | pass           |
      | 2022-10-01 00:00 | 3700.01  |               | review         |
      | 2022-10-01 00:00 | 3700.01  | RT_UNVERIFIED | not applicable |
      | 2022-10-01 00:00 | missing  |               | not applicable |

  @price.energy-cap
  Scenario: A cap that the user confirms is binding
    Given the parameter energy_price_cap is 3700
    And these lmps:
      | energy_price |
      | 3700.01      |
    When the audit runs
    Then it violates price.energy-cap
