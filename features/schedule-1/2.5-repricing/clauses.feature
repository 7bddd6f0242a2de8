Feature: Prices follow from the least costly dispatch

  Rule: A price is the cost of serving the next MW

    Background:
      Given generator CHEAP at bus 1 offers 500 MW at $20
      And generator DEAR at bus 2 offers 100 MW at $50

    @repricing.energy @repricing.congestion @repricing.marginal-value
    Scenario Outline: Behind a full line the dearer offer sets the energy price, and the line is worth the $30 between the two
      Given line ALDER joins bus 1 to bus 2, with a limit of 100 MW
      And the load at bus 2 is 150 MW
      And a real-time constraint ALDER with a shadow price of <shadow price> at 14:05 on June 20, 2024
      And the LMP at node 1 has <energy> energy and <congestion> congestion
      When the audit runs
      Then the scenario <verdict> repricing.energy
      And the scenario <verdict> repricing.congestion
      And the scenario <verdict> repricing.marginal-value

      Examples:
        | energy | congestion | shadow price | verdict       |
        | $50    | -$30       | $30          | complies with |
        | $49    | -$29       | $29          | violates      |

    @repricing.total @repricing.same-constraints
    Scenario Outline: The price before that line is the cheaper offer, and that line is the constraint that binds
      Given line ALDER joins bus 1 to bus 2, with a limit of 100 MW
      And the load at bus 2 is 150 MW
      And a real-time constraint <constraint> with a shadow price of $30 at 14:05 on June 20, 2024
      And the LMP at node 1 is <price>, with no components
      When the audit runs
      Then the scenario <on price> repricing.total
      And the scenario <on constraint> repricing.same-constraints

      Examples:
        | price | on price      | constraint | on constraint      |
        | $20   | complies with | ALDER      | complies with      |
        | $21   | violates      | BIRCH      | needs review under |

    @repricing.loss
    Scenario Outline: Where 4% of a further MW is lost, energy at $50 has a loss price of -$2
      Given line ALDER joins bus 1 to bus 2
      And the load at bus 2 is 550 MW
      And bus 1 has a loss factor of 4%
      And bus 2 has a loss factor of 0%
      And the LMP at node 1 has $50 energy and <loss> losses at 14:05 on June 20, 2024
      When the audit runs
      Then it <verdict> repricing.loss

      Examples:
        | loss   | verdict       |
        | -$2    | complies with |
        | -$2.03 | violates      |

    @repricing.next-increment
    Scenario Outline: When load takes all of the cheaper offer, the next MW costs $50
      Given line ALDER joins bus 1 to bus 2
      And the load at bus 2 is 500 MW
      And the LMP at node 2 is <price> at 14:05 on June 20, 2024
      When the audit runs
      Then it <verdict> repricing.next-increment

      Examples:
        | price | verdict            |
        | $50   | complies with      |
        | $20   | needs review under |

    @repricing.case-priced
    Scenario Outline: A load that the offers cannot serve gives no price to compare
      Given line ALDER joins bus 1 to bus 2
      And the load at bus 2 is <load>
      And the LMP at node 2 is $50 at 14:05 on June 20, 2024
      When the audit runs
      Then it <verdict> repricing.case-priced

      Examples:
        | load   | verdict            |
        | 599 MW | complies with      |
        | 601 MW | needs review under |

  Rule: Reserve is priced together with energy

    @repricing.reserve-price
    Scenario Outline: A generator that backs down to hold reserve is paid the $30 that it gives up
      Given generator CHEAP at bus 1 offers 500 MW at $20, and can hold 500 MW of synchronized reserve
      And generator DEAR at bus 2 offers 100 MW at $50
      And line ALDER joins bus 1 to bus 2
      And the load at bus 2 is 480 MW
      And the system needs 60 MW of synchronized reserve, at a penalty factor of $850
      And the LMP at node 2 is $50 at 14:05 on June 20, 2024
      And synchronized reserve cleared at <price>
      When the audit runs
      Then it <verdict> repricing.reserve-price

      Examples:
        | price | verdict       |
        | $30   | complies with |
        | $0    | violates      |

  Rule: Prices rest on the right inputs

    @repricing.dispatch-case
    Scenario Outline: An interval is priced from the last case approved for its end
      Given dispatch case A for 14:05 on June 20, 2024 was approved at 13:55 on June 20, 2024
      And dispatch case B for 14:05 on June 20, 2024 was approved at 13:58 on June 20, 2024
      And the interval starting at 14:00 on June 20, 2024 was priced from case <case>
      When the audit runs
      Then it <verdict> repricing.dispatch-case

      Examples:
        | case | verdict       |
        | B    | complies with |
        | A    | violates      |

    @congestion.posted-shift-factors
    Scenario: A congestion price is the sum of shadow prices times shift factors: -100 x 0.2 and -10 x -0.5 make -$15
      Given a real-time constraint ALDER with a shadow price of -$100 at 10:05 on June 3, 2024
      And a real-time constraint BIRCH with a shadow price of -$10
      And node 1 has a shift factor of 0.2 on ALDER
      And node 1 has a shift factor of -0.5 on BIRCH
      And the LMP at node 1 has a congestion price of -$15
      And node 2 has a shift factor of 0.2 on ALDER
      And node 2 has a shift factor of -0.5 on BIRCH
      And the LMP at node 2 has a congestion price of -$16
      When the audit runs
      Then node 1 complies with congestion.posted-shift-factors
      But node 2 violates congestion.posted-shift-factors
