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
        | alder birch        | 1        | 0.2          | 2024-06-03 10:05 |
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
