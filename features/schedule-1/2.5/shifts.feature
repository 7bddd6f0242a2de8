Feature: A feed with the wrong times is one finding

  Rule: Congestion that comes and goes with other hours' constraints needs no fit

    Background:
      Given a day-ahead constraint ALDER with a shadow price of $10 on June 3, 2024 from 1 AM to 2 AM
      And a day-ahead constraint ALDER with a shadow price of $10 on June 3 from 8 AM to 11 AM
      And a day-ahead constraint ALDER with a shadow price of $10 on June 3 from 10 PM to 11 PM

    @congestion.same-hours @price.congestion-needs-constraint
    Scenario Outline: Three hours of congestion without a constraint, each four hours after one, are a shift
      Given the parameter shift_fewest_hours is <fewest>
      And the day-ahead LMP at node 1 has $20 energy and $0 congestion on June 3 from 6 AM to noon
      And the day-ahead LMP at node 1 has $20 energy and <price> congestion on June 3 from noon to 3 PM
      And the day-ahead LMP at node 1 has $20 energy and $0 congestion on June 3 from 3 PM to 10 PM
      When the audit runs
      Then the scenario <verdict>

      Examples:
        | fewest | price  | verdict                                  |
        | 3      | $2     | needs review under congestion.same-hours |
        | 4      | $2     | violates section 2.5                     |
        | 3      | $10.50 | violates section 2.5                     |

    @congestion.same-hours @price.congestion-needs-constraint
    Scenario: The shift is the only finding
      Given the day-ahead LMP at node 1 has $20 energy and $0 congestion on June 3 from 6 AM to noon
      And the day-ahead LMP at node 1 has $20 energy and $2 congestion on June 3 from noon to 3 PM
      And the day-ahead LMP at node 1 has $20 energy and $0 congestion on June 3 from 3 PM to 10 PM
      When the audit runs
      Then congestion.same-hours finds:
        | outcome | message       |
        | review  | 4 hours later |
      And it is not judged under price.congestion-needs-constraint

    @congestion.posted-shift-factors
    Scenario: Nor are shifted prices held against posted shift factors
      Given node 1 has a shift factor of -0.2 on ALDER
      And the day-ahead LMP at node 1 has $20 energy and $0 congestion on June 3 from 6 AM to noon
      And the day-ahead LMP at node 1 has $20 energy and $2 congestion on June 3 from noon to 3 PM
      When the audit runs
      Then it is not judged under congestion.posted-shift-factors

    @price.congestion-needs-constraint
    Scenario: Where the constraints have their own congestion too, nothing is shifted
      Given the day-ahead LMP at node 1 has $20 energy and $0 congestion on June 3 from 4 AM to 8 AM
      And the day-ahead LMP at node 1 has $20 energy and $2 congestion on June 3 from 8 AM to 2 PM
      And the day-ahead LMP at node 1 has $20 energy and $0 congestion on June 3 from 2 PM to 10 PM
      When the audit runs
      Then price.congestion-needs-constraint finds:
        | outcome   | occurred_at      |
        | violation | 2024-06-03 11:00 |
        | violation | 2024-06-03 12:00 |
        | violation | 2024-06-03 13:00 |

  Rule: In a shifted month a price is accused only if neither hour's marginal values allow it

    @congestion.same-hours @price.congestion-bound
    Scenario Outline: Congestion follows the shadow price by four hours
      Given a day-ahead constraint ALDER with a shadow price of $10 from June 3, 2024 to June 9
      And a day-ahead constraint BIRCH with a shadow price of $100 on June 6 from 8 AM to noon
      And the LMP at node 1 has $20 energy and $1 congestion from June 3 to noon on June 6
      And the LMP at node 1 has $20 energy and $11 congestion on June 6 from noon to 4 PM
      And the LMP at node 1 has $20 energy and $1 congestion from 4 PM on June 6 to June 9
      And the LMP at node 2 has $20 energy and <price> congestion at 1 PM on June 6
      When the audit runs
      Then the scenario needs review under congestion.same-hours
      And the outcome of price.congestion-bound is <outcome>

      Examples:
        | price | outcome    |
        | $110  | not judged |
        | $111  | violation  |
