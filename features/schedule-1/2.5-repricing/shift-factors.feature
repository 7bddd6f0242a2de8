Feature: Congestion prices follow from shadow prices and shift factors

  Rule: Posted shift factors give the congestion price

    Background:
      Given five-minute prices
      And real-time constraints
      And these marginal values:
        | monitored_facility | shadow_price |
        | ALDER-BIRCH        | -100         |
        | ELM-FIR            | -10          |

    @congestion.posted-shift-factors
    Scenario: A further constraint may be among the rows that could not be read
      Given the marginal values could be read only in part
      And these shift factors:
        | monitored_facility | pnode_id | shift_factor |
        | ALDER-BIRCH        | 1        | 0.2          |
        | ELM-FIR            | 1        | -0.5         |
      And these lmps:
        | pnode_id | congestion_price |
        | 1        | -16              |
      When the audit runs
      Then it needs review under congestion.posted-shift-factors

    @congestion.posted-shift-factors
    Scenario: Within the rounding of prices and factors
      # -100 x 0.2 + -10 x -0.5 = -15, within 3 x 0.005 + 110 x 0.0005 = 0.07
      Given these shift factors:
        | monitored_facility | pnode_id | shift_factor | interval_start   |
        | alder-birch        | 1        | 0.2          | 2024-06-03 10:05 |
        | ALDER-BIRCH        | 1        | 0.9          |                  |
        | ELM-FIR            | 1        | -0.5         |                  |
        | ALDER-BIRCH        | 2        | 0.2          |                  |
        | ELM-FIR            | 2        | -0.5         |                  |
        | ALDER-BIRCH        | 3        | 0.2          |                  |
        | ELM-FIR            | 3        | -0.5         |                  |
      And these lmps:
        | pnode_id | congestion_price |
        | 1        | -15.07           |
        | 2        | -15.071          |
        | 3        | -14.92           |
        | 4        | 99               |
      When the audit runs
      Then congestion.posted-shift-factors finds:
        | subject | outcome   | message                  |
        | 2       | violation | mostly from ALDER-BIRCH  |
        | 3       | violation | mostly from ALDER-BIRCH  |

    @congestion.posted-shift-factors
    Scenario Outline: A constraint without a factor could explain up to its own size
      Given these shift factors:
        | monitored_facility | pnode_id | shift_factor |
        | ALDER-BIRCH        | 1        | 0.2          |
      And these lmps:
        | congestion_price | feed   | interval_start    |
        | <congestion>     | <feed> | 2024-06-03 <time> |
      When the audit runs
      Then the outcome of congestion.posted-shift-factors is <outcome>

      Examples:
        | time  | congestion | feed           | outcome        |
        | 10:05 | -30.07     | RT_FIVE_MINUTE | not applicable |
        | 10:05 | -30.08     | RT_FIVE_MINUTE | violation      |
        | 10:05 | -30.08     | RT_UNVERIFIED  | review         |
        | 10:00 | -99        | RT_HOURLY      | not applicable |

    @congestion.posted-shift-factors
    Scenario: With a factor for every constraint, the exact sum passes
      Given these shift factors:
        | monitored_facility | pnode_id | shift_factor |
        | ALDER-BIRCH        | 1        | 0.2          |
        | ELM-FIR            | 1        | -0.5         |
      And these lmps:
        | congestion_price |
        | -15              |
      When the audit runs
      Then it passes congestion.posted-shift-factors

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
