Feature: Prices that add up are held against other hours and other nodes

  Background:
    Given the parameter detector_fewest_hours is 24

  Rule: A loss price is the energy price times a loss factor that moves slowly

    Background:
      Given light and heavy day-ahead hours from 2024-06-03 00:00
      And node 1 has congestion of 1 or 10, and losses of 0.4 or 1

    @price.loss-follows-energy
    Scenario Outline: At a loss factor of 2%, energy at $20 has a loss price of $0.40
      Given these lmps:
        | congestion_price | loss_price | total_lmp |
        | 1                | <loss>     | <total>   |
      When the audit runs
      Then the outcome of price.loss-follows-energy is <outcome>

      Examples:
        | loss  | total | outcome |
        | 1.4   | 22.4  | pass    |
        | 1.41  | 22.41 | review  |
        | -0.61 | 21.39 | review  |

    @price.loss-follows-energy
    Scenario: Wrong hours close together are one fault
      Given these lmps:
        | interval_start   | loss_price |
        | 2024-06-03 12:00 | 0.4        |
        | 2024-06-04 00:00 | 20.4       |
        | 2024-06-04 01:00 | 0.4        |
        | 2024-06-04 02:00 | 0.4        |
        | 2024-06-04 03:00 | 5.4        |
        | 2024-06-04 04:00 | 0.4        |
        | 2024-06-04 05:00 | 0.4        |
      When the audit runs
      Then it needs review under price.loss-follows-energy
      And the message says "the worst of 2 hours"

    @price.loss-follows-energy
    Scenario: A wrong loss price that is not in the total is left to the sum of components
      Given these lmps:
        | congestion_price | loss_price | total_lmp |
        | 1                | 5.4        | 21.4      |
      When the audit runs
      Then it passes price.loss-follows-energy

    @price.loss-follows-energy
    Scenario Outline: A node with few others beside it is given more room
      Given the parameter loss_standard_errors_among_few is 1000000
      And the parameter loss_many_nodes is <many>
      And these lmps:
        | loss_price |
        | 5.4        |
      When the audit runs
      Then the outcome of price.loss-follows-energy is <outcome>

      Examples:
        | many | outcome |
        | 1    | review  |
        | 2    | pass    |

    @price.loss-follows-energy @price.no-steady-offset @congestion.same-hours
    Scenario: One hour too few is too little to judge
      When the audit runs
      Then it is not judged under price.loss-follows-energy
      And it is not judged under price.no-steady-offset
      And it is not judged under congestion.same-hours

  Rule: Other nodes show whether a new constraint explains a price

    Background:
      Given light and heavy day-ahead hours from 2024-06-03 00:00
      And node 1 has congestion of 1 or 10, and losses of 0.4 or 1
      And node 2 has congestion of 2 or 20, and losses of 0.4 or 1
      And node 3 has congestion of -1 or -10, and losses of 0.4 or 1
      And node 4 has congestion of -2 or -20, and losses of 0.4 or 1
      And these marginal values:
        | interval_start   | monitored_facility | shadow_price |
        | 2024-06-03 12:00 | ELM-FIR            | -30          |

    @congestion.fits-shadow-prices
    Scenario Outline: A constraint that binds once may well move one bus alone, but hardly one hub
      Given these lmps:
        | pnode_id | pnode_type | congestion_price |
        | 1        | <type>     | 26               |
        | 2        | <type>     | 2                |
        | 3        | <type>     | -1               |
        | 4        | <type>     | -2               |
      When the audit runs
      Then the outcome of congestion.fits-shadow-prices is <outcome>

      Examples:
        | type | outcome        |
        | HUB  | review         |
        | GEN  | not applicable |

    @congestion.fits-shadow-prices
    Scenario: The room among nodes can be widened
      Given the parameter fit_widening_among_nodes is 1000
      And these lmps:
        | pnode_id | pnode_type | congestion_price |
        | 1        | HUB        | 26               |
        | 2        | HUB        | 2                |
        | 3        | HUB        | -1               |
        | 4        | HUB        | -2               |
      When the audit runs
      Then it passes congestion.fits-shadow-prices

  Rule: Losses and congestion hold no constant

    @price.no-steady-offset
    Scenario: A constant in the loss prices is one review, above $2
      Given light and heavy day-ahead hours from 2024-06-03 00:00
      And node 1 has congestion of 1 or 10, and losses of 2.4 or 3
      And node 2 has congestion of 1 or 10, and losses of 2.41 or 3.01
      And these lmps:
        | pnode_id | congestion_price | loss_price |
        | 1        | 1                | 2.4        |
        | 2        | 1                | 2.41       |
      When the audit runs
      Then price.no-steady-offset finds:
        | subject | outcome | message                   |
        | 2       | review  | The loss prices of node 2 |

    @price.no-steady-offset @congestion.same-hours
    Scenario: So is a constant in the congestion prices, and moving them gains nothing at all
      Given the parameter shift_least_gain is 0
      And light and heavy day-ahead hours from 2024-06-03 00:00
      And node 1 has congestion of -4 or 5, and losses of 0.4 or 1
      And these lmps:
        | congestion_price | loss_price |
        | -4               | 0.4        |
      When the audit runs
      Then it needs review under price.no-steady-offset
      And the message says "The congestion prices of node 1"
      And it passes congestion.same-hours

  Rule: Prices and marginal values are of the same hours

    @congestion.same-hours @price.no-steady-offset
    Scenario Outline: Marginal values with the wrong times are one review
      Given the parameter detector_fewest_hours is 12
      And light and heavy day-ahead hours from <start>
      And node 1 has congestion of 1 or 10, and losses of 0.4 or 1
      And these lmps:
        | congestion_price | loss_price |
        | 1                | 0.4        |
      When the audit runs
      Then it needs review under congestion.same-hours
      And the message says "<words>"
      And it passes price.no-steady-offset

      Examples:
        | start            | words           |
        | 2024-06-03 01:00 | 1 hour earlier  |
        | 2024-06-02 18:00 | 6 hours later   |

  Rule: Each hour is priced afresh

    Background:
      Given three nodes are priced at 30 at 2024-06-03 01:00
      And three nodes are priced at 31 at 2024-06-03 02:00
      And three nodes are priced at 31 at 2024-06-03 03:00
      And three nodes are priced at 31 at 2024-06-03 04:00

    @price.repeated-hour
    Scenario: Two repeated hours in a row are one review
      Given the parameter repeat_fewest_changes is 1
      When the audit runs
      Then price.repeated-hour finds:
        | outcome | occurred_at      | message     |
        | review  | 2024-06-03 03:00 | for 2 hours |

    @price.repeated-hour
    Scenario: A change at one node is enough
      Given the parameter repeat_fewest_changes is 1
      And these lmps:
        | feed      | interval_start   | pnode_id | total_lmp |
        | DA_HOURLY | 2024-06-03 02:00 | 4        | 31        |
        | DA_HOURLY | 2024-06-03 03:00 | 4        | 31.01     |
        | DA_HOURLY | 2024-06-03 04:00 | 4        | 31        |
      When the audit runs
      Then it passes price.repeated-hour

    @price.repeated-hour
    Scenario: Prices that hardly ever change show nothing
      When the audit runs
      Then it is not judged under price.repeated-hour

    @price.repeated-hour
    Scenario: Nor do too few nodes
      Given the parameter repeat_fewest_changes is 1
      And the parameter repeat_fewest_nodes is 4
      When the audit runs
      Then it is not judged under price.repeated-hour
