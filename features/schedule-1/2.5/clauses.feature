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
  Scenario: There is no congestion price where no constraint binds
    Given the real-time LMP at node 1 is $35 at 10:05 on June 3, 2024, with a congestion price of $5
    And no constraint binds
    When the audit runs
    Then it violates price.congestion-needs-constraint
