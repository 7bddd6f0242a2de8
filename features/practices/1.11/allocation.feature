Feature: ATC is shared among the requests of the simultaneous window
  The window for hourly non-firm service runs from 08:00 to 08:05 on the day before.

  Background:
    Given competition for one path
    And all requests have:
      | time_queued      | preconfirmed |
      | 2024-04-09 08:01 | N            |
    And 100 MW of ATC is posted

  @allocation.equal-shares
  Scenario: The example of section 1.11
    Given these requests:
      | assignment_ref | customer_code | capacity_requested | capacity_minimum | status   | capacity_granted |
      | A              | A             | 25                 | missing          | ACCEPTED | 25               |
      | B              | B             | 50                 | 15               | ACCEPTED | 50               |
      | C1             | C             | 50                 | 40               | REFUSED  | 0                |
      | C2             | C             | 70                 | 40               | REFUSED  | 0                |
    When the audit runs
    Then it passes allocation.equal-shares
    And the fact window_share holds:
      | assignment_ref | companies | share | block_granted |
      | A              | 3         | 25    | 75            |
      | B              | 3         | 50    | 75            |
      | C1             | 3         | 0     | 75            |
      | C2             | 3         | 0     | 75            |

  @allocation.equal-shares
  Scenario: The example's requests are not served in queue order
    Given these requests:
      | assignment_ref | customer_code | time_queued      | capacity_requested | capacity_minimum | status   | capacity_granted |
      | C1             | C             | 2024-04-09 08:00 | 50                 | 40               | ACCEPTED | 50               |
      | A              | A             | 2024-04-09 08:01 | 25                 | missing          | ACCEPTED | 25               |
      | B              | B             | 2024-04-09 08:02 | 50                 | 15               | ACCEPTED | 25               |
      | C2             | C             | 2024-04-09 08:05 | 70                 | 40               | REFUSED  | 0                |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome   | expected |
      | C1      | violation | 0 MW     |
      | B       | violation | 50 MW    |

  @allocation.equal-shares
  Scenario Outline: Shares go by company and not by MW; rounding and remainders are PJM's choice
    Given these requests:
      | assignment_ref | customer_code | capacity_requested | capacity_granted |
      | A              | A             | <a asks>           | <a>              |
      | B              | B             | 100                | <b>              |
      | C              | C             | 200                | <c>              |
    When the audit runs
    Then the outcome of allocation.equal-shares is <outcome>

    Examples:
      | a asks | a  | b  | c  | outcome   |
      | 50     | 33 | 33 | 33 | pass      |
      | 50     | 33 | 33 | 34 | pass      |
      | 50     | 32 | 33 | 33 | violation |
      | 10     | 10 | 33 | 33 | pass      |
      | 10     | 10 | 45 | 45 | pass      |
      | 10     | 10 | 57 | 33 | pass      |
      | 10     | 10 | 33 | 46 | violation |

  @allocation.equal-shares
  Scenario: Rounding up may not exceed the ATC
    Given these requests:
      | assignment_ref | customer_code | capacity_granted |
      | A              | A             | 33               |
      | B              | B             | 34               |
      | C              | C             | 34               |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome   |
      | B       | violation |
      | C       | violation |

  @allocation.equal-shares
  Scenario: Affiliates have one share, split pro rata
    Given these requests:
      | assignment_ref | customer_code | capacity_requested | capacity_granted |
      | A1             | ALDER         | 80                 | 40               |
      | A2             | ALDER-EAST    | 20                 | 10               |
      | B              | BIRCH         | 60                 | 50               |
    And these affiliates:
      | customer_code | affiliate_group |
      | ALDER         | ALDER           |
      | ALDER-EAST    | ALDER           |
    When the audit runs
    Then it passes allocation.equal-shares

  @allocation.equal-shares
  Scenario: Affiliates do not get a share each
    Given these requests:
      | assignment_ref | customer_code | capacity_granted |
      | A1             | ALDER         | 33               |
      | A2             | ALDER-EAST    | 33               |
      | B              | BIRCH         | 33               |
    And these affiliates:
      | customer_code | affiliate_group |
      | ALDER         | ALDER           |
      | ALDER-EAST    | ALDER           |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome   | expected |
      | A1      | violation | 25 MW    |
      | A2      | violation | 25 MW    |
      | B       | violation | 50 MW    |

  @allocation.equal-shares
  Scenario: With no table of affiliates, unequal shares are not called violations
    Given the records are not vouched for
    And these requests:
      | assignment_ref | customer_code | capacity_granted |
      | A1             | ALDER         | 25               |
      | A2             | ALDER-EAST    | 25               |
      | B              | BIRCH         | 50               |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome |
      | A1      | review  |
      | A2      | review  |
      | B       | review  |

  @allocation.equal-shares @grant.as-much-as-atc-allows
  Scenario Outline: After the window, what remains goes first come, first served
    Given these requests:
      | assignment_ref | customer_code | time_queued         | capacity_requested | capacity_granted |
      | A              | A             | 2024-04-09 08:00:00 | 90                 | <a>              |
      | B              | B             | 2024-04-09 <queued> | 90                 | <b>              |
    When the audit runs
    Then the outcome of allocation.equal-shares is <allocation>
    And the outcome of grant.as-much-as-atc-allows is <table>

    Examples:
      | queued   | a  | b  | allocation     | table          |
      | 08:05:00 | 50 | 50 | pass           | not applicable |
      | 08:05:01 | 90 | 10 | not applicable | pass           |

  @allocation.equal-shares
  Scenario Outline: Where the record leaves doubt, a short share is a review
    Given these requests:
      | assignment_ref | customer_code | capacity_granted |
      | A              | A             | 40               |
      | B              | <customer>    | 50               |
    And these requests:
      | assignment_ref | customer_code | start_time         | stop_time        | status   | capacity_granted | capacity_requested |
      | <ref>          | <customer>    | 2024-04-10 <start> | 2024-04-10 14:00 | <status> | missing          | 0.5                |
    And these preemptions:
      | challenger_ref | mw_preempted |
      | <challenger>   | 0            |
    When the audit runs
    Then the outcome of allocation.equal-shares is <outcome>

    Examples:
      | customer | ref | start | status    | challenger | outcome   |
      | B        | X   | 12:00 | QUEUED    | Z          | violation |
      | B        | X   | 11:00 | QUEUED    | Z          | review    |
      | B        | B   | 12:00 | CONFIRMED | Z          | review    |
      | B        | X   | 12:00 | QUEUED    | B          | review    |

  @allocation.equal-shares
  Scenario: The firm window lasts 30 minutes, and unused ATC may be down to ASTFC
    Given the competition is for daily firm service
    And these requests:
      | assignment_ref | customer_code | time_queued      | status    | capacity_granted |
      | A              | A             | 2024-04-03 00:00 | CONFIRMED | 33               |
      | B              | B             | 2024-04-03 00:30 | CONFIRMED | 20               |
      | C              | C             | 2024-04-03 00:10 | STUDY     | missing          |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome | expected |
      | B       | review  | 33 MW    |

  @allocation.first-answer
  Scenario Outline: The first answer after an allocation
    Given these requests:
      | assignment_ref | customer_code | ts_class | service_increment | start_time | stop_time  | time_queued | capacity_requested |
      | A              | A             | <class>  | DAILY             | 2024-04-10 | 2024-04-11 | <opens>     | 50                 |
      | B              | B             | <class>  | DAILY             | 2024-04-10 | 2024-04-11 | <opens>     | <b asks>           |
    And these request history:
      | assignment_ref | time_of_update       | status   |
      | A              | <opens>              | QUEUED   |
      | A              | <opens> + 31 minutes | <answer> |
    When the audit runs
    Then the outcome of allocation.first-answer is <outcome>

    Examples:
      | class    | opens            | b asks | answer    | outcome        |
      | NON-FIRM | 2024-04-05 00:00 | 51     | ACCEPTED  | pass           |
      | NON-FIRM | 2024-04-05 00:00 | 51     | CONFIRMED | pass           |
      | NON-FIRM | 2024-04-05 00:00 | 51     | REFUSED   | pass           |
      | NON-FIRM | 2024-04-05 00:00 | 51     | STUDY     | violation      |
      | NON-FIRM | 2024-04-05 00:00 | 50     | STUDY     | not applicable |
      | FIRM     | 2024-04-03 00:00 | 51     | STUDY     | pass           |
      | FIRM     | 2024-04-03 00:00 | 51     | REFUSED   | pass           |
      | FIRM     | 2024-04-03 00:00 | 51     | ACCEPTED  | review         |

  @allocation.equal-shares
  Scenario: On-peak and off-peak requests for one day are allocated apart
    Given all requests have:
      | service_increment | start_time | stop_time  | time_queued      | capacity_granted |
      | DAILY             | 2024-04-10 | 2024-04-11 | 2024-04-05 00:01 | 50               |
    And these requests:
      | assignment_ref | customer_code | ts_period | capacity_granted |
      | A              | A             | ON_PEAK   |                  |
      | B              | B             | ON_PEAK   |                  |
      | C              | C             | OFF_PEAK  |                  |
      | D              | D             | OFF_PEAK  | 25               |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome   | expected |
      | D       | violation | 50 MW    |

  @allocation.equal-shares
  Scenario: WPC requests may be served before NPC ones share what is left
    Given these requests:
      | assignment_ref | customer_code | ts_subclass | capacity_requested | capacity_granted |
      | A              | A             | NPC         | 100                | 20               |
      | B              | B             | WPC         | 80                 | 80               |
    When the audit runs
    Then it passes allocation.equal-shares
