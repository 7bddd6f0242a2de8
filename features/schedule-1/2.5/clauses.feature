Feature: Real-time prices

  @price.sum-of-components @price.one-energy-price @price.congestion-bound @price.interval-grid @price.energy-cap
  Scenario: A price is the sum of the system's energy price and its node's congestion and loss prices
    Given a real-time constraint with a shadow price of $100 on June 3, 2024 at 10:05
    And the LMP at node 1 is $26.20, made up of $30 energy, -$5 congestion and $1.20 losses
    And the LMP at node 2 is $35, made up of $30 energy, $5 congestion and $0 losses
    When the audit runs
    Then it complies with section 2.5

  @price.sum-of-components @price.one-energy-price @price.congestion-bound
  Scenario: Each of the last three prices breaks one condition
    Given a real-time constraint with a shadow price of $100 on June 3, 2024 at 10:05
    And the LMP at node 1 is $30, with an energy price of $30
    And the LMP at node 2 is $27, made up of $30 energy, -$5 congestion and $1.20 losses
    And the LMP at node 3 is $31, with an energy price of $31
    And the LMP at node 4 is $131, with an energy price of $30 and a congestion price of $101
    When the audit runs
    Then node 2 violates price.sum-of-components
    And node 3 violates price.one-energy-price
    And node 4 violates price.congestion-bound

  @price.congestion-needs-constraint
  Scenario Outline: There is no congestion price where no constraint binds
    Given the real-time LMP at node 1 is $35 at 10:05 on June 3, 2024, with a congestion price of <congestion>
    And no constraint binds
    When the audit runs
    Then it <verdict> price.congestion-needs-constraint

    Examples:
      | congestion | verdict       |
      | $0         | complies with |
      | $5         | violates      |

  @price.interval-grid @price.energy-cap
  Scenario: A price off the five-minute grid is wrong, and an energy price above the unconfirmed cap of $3,700 is a review
    Given the five-minute LMP at node 1 is $3,700.01 at 10:05 on June 3, 2024
    And the five-minute LMP at node 1 is $3,700 at 10:06
    When the audit runs
    Then the scenario violates price.interval-grid
    And the scenario needs review under price.energy-cap

  @price.hourly-mean
  Scenario Outline: An hourly price is the mean of its twelve five-minute prices, to the cent
    Given the five-minute LMP at node 1 is $30 from 10:00 to 10:55 on June 3, 2024
    And the five-minute LMP at node 1 is $42 at 10:55
    And the hourly LMP at node 1 is <price> at 10:00
    When the audit runs
    Then it <verdict> price.hourly-mean

    Examples:
      | price  | verdict       |
      | $31.00 | complies with |
      | $31.01 | complies with |
      | $31.02 | violates      |

  @price.every-interval @price.one-posting
  Scenario Outline: A node has one price every five minutes
    Given the five-minute LMP at node 1 is $30 at 10:05 on June 3, 2024
    And the five-minute LMP at node 1 is <repeated> at 10:05
    And the five-minute LMP at node 1 is $30 at <next>
    When the audit runs
    Then it <on repeats> price.one-posting
    And it <on gaps> price.every-interval

    Examples:
      | repeated | on repeats    | next  | on gaps            |
      | $30      | complies with | 10:10 | complies with      |
      | $30.01   | violates      | 10:15 | needs review under |

  @price.settled-as-posted
  Scenario: The price that is settled is the one that was posted, to the cent
    Given the day-ahead LMP at node 1 is $30 at 10:00 on June 3, 2024
    And the day-ahead settlement LMP at node 1 is $30.01
    And the day-ahead LMP at node 2 is $30
    And the day-ahead settlement LMP at node 2 is $30.02
    When the audit runs
    Then node 1 complies with price.settled-as-posted
    But node 2 needs review under price.settled-as-posted

  @congestion.fits-shadow-prices @price.loss-follows-energy @price.no-steady-offset @congestion.same-hours
  @congestion.fit-covers-feed
  Scenario: Over several days, congestion keeps in step with the shadow price, and losses with the energy price
    Congestion is a tenth of the shadow price, and the loss price is 2% of the energy price.

    Given a day-ahead constraint ALDER with a shadow price of $10 from June 3, 2024 to June 6
    And the LMP at node 1 has $20 energy, $1 congestion and $0.40 losses from June 3 to June 6
    And a day-ahead constraint ALDER with a shadow price of $100 from June 6 to June 9
    And the LMP at node 1 has $50 energy, $10 congestion and $1 losses from June 6 to June 9
    When the audit runs
    Then it complies with congestion.fits-shadow-prices
    And it complies with price.loss-follows-energy
    And it complies with price.no-steady-offset
    And it complies with congestion.same-hours
    And it complies with congestion.fit-covers-feed

  @congestion.fits-shadow-prices @price.loss-follows-energy
  Scenario: An hour that is out of step with the node's other hours is a review
    Given a day-ahead constraint ALDER with a shadow price of $100 from June 3, 2024 to 1:00 on June 9
    And the LMP at node 1 has $50 energy, $10 congestion and $1 losses from June 3 to June 9
    And the LMP at node 1 has $50 energy, $30 congestion and $6 losses at midnight on June 9
    When the audit runs
    Then it needs review under congestion.fits-shadow-prices
    And it needs review under price.loss-follows-energy

  @price.no-steady-offset
  Scenario: So are congestion prices that are all $5 above a tenth of the shadow price
    Given a day-ahead constraint ALDER with a shadow price of $10 from June 3, 2024 to June 6
    And the LMP at node 1 has $20 energy and $6 congestion from June 3 to June 6
    And a day-ahead constraint ALDER with a shadow price of $100 from June 6 to June 9
    And the LMP at node 1 has $50 energy and $15 congestion from June 6 to June 9
    When the audit runs
    Then it needs review under price.no-steady-offset

  @congestion.same-hours
  Scenario: So is congestion that comes and goes four hours after the shadow price
    Given a day-ahead constraint ALDER with a shadow price of $10 from June 3, 2024 to June 9
    And a day-ahead constraint BIRCH with a shadow price of $100 on June 6 from 8 AM to noon
    And the LMP at node 1 has $20 energy and $1 congestion from June 3 to noon on June 6
    And the LMP at node 1 has $20 energy and $11 congestion on June 6 from noon to 4 PM
    And the LMP at node 1 has $20 energy and $1 congestion from 4 PM on June 6 to June 9
    When the audit runs
    Then it needs review under congestion.same-hours

  @price.repeated-hour
  Scenario Outline: An hour whose prices repeat the last hour's at every node is a review
    Given the parameter repeat_fewest_changes is 1
    And the day-ahead LMP at node 1 is $30 at 1 AM on June 3, 2024
    And the LMP at node 2 is $30
    And the LMP at node 3 is $30
    And the day-ahead LMP at node 1 is $31 from 2 to 4 AM
    And the day-ahead LMP at node 2 is $31 from 2 to 4 AM
    And the day-ahead LMP at node 3 is $31 at 2 AM
    And the day-ahead LMP at node 3 is <price> at 3 AM
    When the audit runs
    Then it <verdict> price.repeated-hour

    Examples:
      | price  | verdict            |
      | $31.01 | complies with      |
      | $31    | needs review under |

  @congestion.fit-covers-feed
  Scenario: A feed with more prices than may be fitted says so
    Given the parameter fit_most_prices is 71
    And a day-ahead constraint ALDER with a shadow price of $10 from June 3, 2024 to June 6
    And the LMP at node 1 has a congestion price of $1 from June 3 to June 6
    When the audit runs
    Then it needs review under congestion.fit-covers-feed
