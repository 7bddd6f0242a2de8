Feature: The energy price during and after a shortage

  Background:
    Given real-time reserve results
    And five-minute prices
    And these emergency postings:
      | effective_start_time | effective_end_time |
      | 2024-07-16 17:00     | 2024-07-16 17:10   |

  @shortage.energy-factors
  Scenario: It carries all three factors during an action, and else one for each short requirement
    Given these reserve results:
      | interval_start   | service | total_mw |
      | 2024-07-16 17:15 | SR      | 1998.9   |
      | 2024-07-16 17:15 | PR      | 1998.9   |
      | 2024-07-16 17:15 | 30MIN   | 1998.9   |
      | 2024-07-16 17:20 | SR      | 1999     |
      | 2024-07-16 17:20 | PR      | 1999     |
      | 2024-07-16 17:20 | 30MIN   | 1999     |
      | 2024-07-16 17:25 | SR      |          |
      | 2024-07-16 17:30 | SR      | 1000     |
      | 2024-07-16 17:30 | PR      | 1999     |
      | 2024-07-16 17:30 | 30MIN   | 1999     |
      | 2024-07-16 17:35 | SR      | 1999     |
      | 2024-07-16 17:35 | PR      | 1000     |
    And these lmps:
      | interval_start   | energy_price |
      | 2024-07-16 17:00 | 2549.995     |
      | 2024-07-16 17:05 | 2549.99      |
      | 2024-07-16 17:15 | 1700         |
      | 2024-07-16 17:20 | 850          |
      | 2024-07-16 17:25 | -5           |
      | 2024-07-16 17:30 | 850          |
      | 2024-07-16 17:35 | 850          |
    When the audit runs
    Then shortage.energy-factors finds:
      | occurred_at      | outcome | expected  |
      | 2024-07-16 17:05 | review  | $2,550.00 |
      | 2024-07-16 17:15 | review  | $2,550.00 |

  @shortage.energy-ends
  Scenario: With reserves ample, it falls under the factor within the hour, and never passes the highest offer
    Given these reserve results:
      | interval_start   | total_mw |
      | 2024-07-16 17:05 |          |
      | 2024-07-16 17:10 | 2190.1   |
      | 2024-07-16 17:15 |          |
      | 2024-07-16 17:20 | 2190     |
      | 2024-07-16 18:10 |          |
      | 2024-07-16 18:15 |          |
      | 2024-07-16 18:20 |          |
      | 2024-07-16 19:05 | 1500     |
      | 2024-07-16 19:10 |          |
    And these dispatched reserves:
      | interval_start   | area    | reserve_type | reserve_quantity | reserve_requirement | shortage_indicator |
      | 2024-07-16 21:05 | PJM_RTO | SR           | 3000             | 2000                | true               |
    And these lmps:
      | interval_start   | energy_price |
      | 2024-07-16 17:05 | 3700         |
      | 2024-07-16 17:10 | 850          |
      | 2024-07-16 17:15 | 849.99       |
      | 2024-07-16 17:20 | 3700         |
      | 2024-07-16 18:10 | 850          |
      | 2024-07-16 18:15 | 2000         |
      | 2024-07-16 18:20 | 2000.01      |
      | 2024-07-16 19:10 | 900          |
      | 2024-07-16 21:05 | 900          |
    When the audit runs
    Then shortage.energy-ends finds:
      | occurred_at      | outcome |
      | 2024-07-16 17:10 | review  |
      | 2024-07-16 18:10 | review  |
      | 2024-07-16 18:20 | review  |
      | 2024-07-16 19:10 | review  |
