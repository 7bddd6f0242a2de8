Feature: Congestion prices fit the shadow prices

  Rule: Without posted factors, a node's other intervals predict its price

    Background:
      Given node 7 has a shift factor of 0.1 in the first 28 day-ahead hours from 2024-06-03

    @congestion.fits-shadow-prices
    Scenario Outline: Twice the shadow price gives twice the congestion price
      Given these marginal values:
        | interval_start   | shadow_price |
        | 2024-06-04 04:00 | -200         |
      And these lmps:
        | interval_start   | congestion_price |
        | 2024-06-04 04:00 | <congestion>     |
      When the audit runs
      Then the outcome of congestion.fits-shadow-prices is <outcome>

      Examples:
        | congestion | outcome |
        | -21        | pass    |
        | -21.01     | review  |
        | -18.99     | review  |

    @congestion.fits-shadow-prices
    Scenario: An hour whose constraint never binds again raises nothing, whatever its price
      Given these marginal values:
        | interval_start   | monitored_facility |
        | 2024-06-04 04:00 | ELM-FIR            |
      And these lmps:
        | interval_start   | congestion_price |
        | 2024-06-04 04:00 | 90               |
      When the audit runs
      Then it passes congestion.fits-shadow-prices

    @congestion.fits-shadow-prices
    Scenario Outline: Scatter in the other intervals widens the room
      # Thirty other hours miss by 1, 1 and 28 times 0. The standard error is the root of 2/28 x 31/30, or 0.2717.
      Given these marginal values:
        | interval_start   |
        | 2024-06-04 04:00 |
        | 2024-06-04 05:00 |
        | 2024-06-04 06:00 |
      And these lmps:
        | interval_start   | congestion_price |
        | 2024-06-04 04:00 | -9               |
        | 2024-06-04 05:00 | -11              |
        | 2024-06-04 06:00 | <congestion>     |
      When the audit runs
      Then the outcome of congestion.fits-shadow-prices is <outcome>

      Examples:
        | congestion | outcome |
        | -12.17     | pass    |
        | -12.18     | review  |

    @congestion.fits-shadow-prices
    Scenario: Two wrong hours in a row are one fault
      Given these marginal values:
        | interval_start   |
        | 2024-06-04 04:00 |
        | 2024-06-04 05:00 |
      And these lmps:
        | interval_start   | congestion_price |
        | 2024-06-04 04:00 | -90              |
        | 2024-06-04 05:00 | -15              |
      When the audit runs
      Then it needs review under congestion.fits-shadow-prices
      And the message says "the worst of 2 intervals"

    @congestion.fits-shadow-prices
    Scenario Outline: A price that fails a plainer rule by more than the least gap is left to that rule
      Given these marginal values:
        | interval_start   |
        | 2024-06-04 04:00 |
      And these lmps:
        | interval_start   | congestion_price | energy_price | loss_price | total_lmp |
        | 2024-06-04 04:00 | <congestion>     | 30           | 0          | <total>   |
      When the audit runs
      Then the outcome of congestion.fits-shadow-prices is <outcome>

      Examples:
        | congestion | total  | outcome |
        | 101        | 132    | review  |
        | 101.01     | 131.01 | pass    |
        | 50         | 81.01  | pass    |

    @congestion.fit-covers-feed
    Scenario: The finding is dated by the feed's first interval
      Given the parameter fit_most_prices is 1
      When the audit runs
      Then congestion.fit-covers-feed finds:
        | occurred_at      |
        | 2024-06-03 00:00 |

    @congestion.fit-covers-feed
    Scenario Outline: A feed too large to fit says so
      Given the parameter fit_most_prices is <most>
      When the audit runs
      Then the outcome of congestion.fit-covers-feed is <outcome>

      Examples:
        | most | outcome |
        | 28   | pass    |
        | 27   | review  |

  Rule: Only a sample of a five-minute feed's nodes is fitted

    @congestion.fit-covers-feed
    Scenario Outline: A feed with more nodes is not judged, unless even the sample is too large
      Given five-minute prices
      And real-time constraints
      And the parameter detector_most_nodes is 2
      And the parameter fit_most_prices is <most>
      And these marginal values:
        | shadow_price |
        | -100         |
      And these lmps:
        | pnode_id |
        | 1        |
        | 2        |
        | 3        |
      When the audit runs
      Then the outcome of congestion.fit-covers-feed is <outcome>

      Examples:
        | most | outcome    |
        | 2    | not judged |
        | 1    | review     |
