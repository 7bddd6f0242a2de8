Feature: Violated constraints, relaxation and revised penalty factors

  Rule: In real time only an agreed relaxation keeps the factor from setting the value

    Background:
      Given real-time constraints

    @penalty.sets-violated-constraint
    Scenario: Over its limit, a constraint is priced at its factor
      Given these factor agreements:
        | constraint_name | relaxation_agreed |
        | AGREED          | true              |
        | NOT RELAXED     | true              |
      And these marginal values:
        | monitored_facility | market | flow_mw | limit_mw | shadow_price | market_to_market | relaxed |
        | AT THE FACTOR      | RT     | 120     | 100      | -1999.995    | false            |         |
        | JUST BELOW         | RT     | 120     | 100      | -1999.99     | false            |         |
        | AT THE LIMIT       | RT     | 100.01  | 100      | -30          | false            |         |
        | JUST OVER          | RT     | -100.02 | 100      | -30          | false            |         |
        | DAY AHEAD          | DA     | 120     | 100      | -30          | false            |         |
        | RELAXED            | RT     | 120     | 100      | -30          | true             | true    |
        | AGREED             | RT     | 120     | 100      | -30          | true             |         |
        | NOT RELAXED        | RT     | 120     | 100      | -30          | true             | false   |
        | UNKNOWN            | RT     | 120     | 100      | -30          |                  |         |
      When the audit runs
      Then penalty.sets-violated-constraint finds:
        | subject     | outcome   |
        | JUST BELOW  | violation |
        | JUST OVER   | violation |
        | NOT RELAXED | violation |
        | UNKNOWN     | review    |

    @penalty.relaxation-by-agreement
    Scenario Outline: Relaxation needs a market-to-market constraint and an agreement in effect
      Given these factor agreements:
        | constraint_name | relaxation_agreed | effective_at     | terminate_at     |
        | Alder-Birch     | <agreed>          | 2024-06-03 10:05 | 2024-06-03 11:00 |
      And these marginal values:
        | market   | interval_start    | relaxed | market_to_market |
        | <market> | 2024-06-03 <time> | true    | <coordinated>    |
      When the audit runs
      Then the outcome of penalty.relaxation-by-agreement is <outcome>

      Examples:
        | market | time  | coordinated | agreed | outcome        |
        | RT     | 10:05 | true        | true   | pass           |
        | RT     | 10:55 | missing     | true   | pass           |
        | RT     | 10:00 | true        | true   | violation      |
        | RT     | 11:00 | true        | true   | violation      |
        | RT     | 10:05 | true        | false  | violation      |
        | RT     | 10:05 | false       | true   | violation      |
        | DA     | 10:00 | false       | false  | not applicable |

    @penalty.relaxation-by-agreement
    Scenario Outline: A case's relaxation is judged too, as far as it can be without the agreements
      Given a two-bus case with 250 MW of load and a line limit of 100
      And its relaxed is true
      And its market_to_market is <coordinated>
      And these case intervals:
        | interval_start   | case_market |
        | 2024-06-20 14:00 | <market>    |
      When the audit runs
      Then the outcome of penalty.relaxation-by-agreement is <outcome>

      Examples:
        | market | coordinated | outcome        |
        | RT     | true        | review         |
        | RT     | false       | violation      |
        | DA     | false       | not applicable |

  Rule: A revised factor follows the cost of relief

    Background:
      # The price at the resource is 30 + 2 - 12 = 20, so relief costs (incremental cost - 20) / 0.2.
      Given all factor revisions have:
        | effective_at     | energy_price | loss_price | congestion_price | dfax |
        | 2024-06-20 14:00 | 30           | 2          | -12              | -0.2 |

    @penalty.revised-factor
    Scenario: The factor is near the formula's 4,000
      Given these factor revisions:
        | constraint_name | incremental_cost | revised_factor | dfax |
        | HIGHEST         | 820              | 5000           |      |
        | TOO HIGH        | 820              | 5000.01        |      |
        | LOWEST          | 820              | 3000           |      |
        | TOO LOW         | 820              | 2999.99        |      |
        | WRONG WAY       | 820              | 500            |      |
        | TO THE CENT     | 820.0008         | 5000.004       |      |
        | NO EFFECT       | 820              | 4000           | 0    |
      When the audit runs
      Then penalty.revised-factor finds:
        | subject     | outcome      |
        | TOO HIGH    | review       |
        | TOO LOW     | review       |
        | TO THE CENT | review       |
        | NO EFFECT   | undetermined |

    @penalty.revision-direction
    Scenario: It is raised only for relief that costs the default or more, and lowered only for cheaper relief
      Given these factor revisions:
        | constraint_name     | incremental_cost | revised_factor | market | market_to_market |
        | RAISED AT 2000      | 420              | 2400           | RT     |                  |
        | RAISED AT 1999.996  | 419.9992         | 2400           | RT     |                  |
        | RAISED AT 1999      | 419.8            | 2400           | RT     |                  |
        | LOWERED AT 1999     | 419.8            | 1999           | RT     |                  |
        | LOWERED AT 2000     | 420              | 1999           | RT     |                  |
        | UNCHANGED           | 820              | 2000           | RT     |                  |
        | COORDINATED RAISED  | 220              | 1200           | RT     | true             |
        | COORDINATED AT 999  | 219.8            | 1200           | RT     | true             |
        | DAY AHEAD AT 4000   | 820              | 31000          | DA     |                  |
      When the audit runs
      Then penalty.revision-direction finds:
        | subject            | outcome |
        | RAISED AT 1999     | review  |
        | LOWERED AT 2000    | review  |
        | COORDINATED AT 999 | review  |
        | DAY AHEAD AT 4000  | review  |

    @penalty.revision-direction
    Scenario: A resource with no effect on the constraint shows nothing about the cost of relief
      Given these factor revisions:
        | constraint_name | incremental_cost | revised_factor | dfax |
        | ALDER-BIRCH     | 820              | 4000           | 0    |
      When the audit runs
      Then it is undetermined under penalty.revision-direction
