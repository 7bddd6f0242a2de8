Feature: A grant is judged only on the records at hand

  Background:
    Given competition for one path
    And the records are not vouched for
    And these atc:
      | capacity | time_of_last_update |
      | 150      | 2024-04-09 09:20    |

  @grant.as-much-as-atc-allows
  Scenario Outline: A short grant is proved only by everyone's requests
    Given these requests:
      | assignment_ref | customer_code | status    | time_queued         | capacity_requested | capacity_granted |
      | OTHER          | <customer>    | <status>  | 2024-04-09 <queued> | 10                 | 10               |
      | R              | ALDER         | CONFIRMED | 2024-04-09 09:30    | 100                | 50               |
    And request R was queued at 09:30 and granted 50 MW
    When the audit runs
    Then the outcome of grant.as-much-as-atc-allows is <outcome>

    Examples: One customer, one status, and requests that begin after the posting
      | customer | status    | queued | outcome   |
      | BIRCH    | ACCEPTED  | 09:20  | violation |
      | ALDER    | ACCEPTED  | 09:20  | review    |
      | BIRCH    | CONFIRMED | 09:20  | review    |
      | BIRCH    | ACCEPTED  | 09:21  | review    |

  @grant.not-above-request @grant.not-below-minimum @grant.no-counteroffer
  Scenario: What a request's own row proves needs no history
    Given these requests:
      | assignment_ref | status       | capacity_requested | capacity_minimum | capacity_granted |
      | OVER           | CONFIRMED    | 100                | 0                | 101              |
      | UNDER          | CONFIRMED    | 100                | 50               | 49               |
      | OFFERED        | COUNTEROFFER | 100                | 0                | 60               |
    When the audit runs
    Then grant.not-above-request finds:
      | subject | outcome   |
      | OVER    | violation |
    And grant.not-below-minimum finds:
      | subject | outcome   |
      | UNDER   | violation |
    And grant.no-counteroffer finds:
      | subject | outcome   |
      | OFFERED | violation |

  @grant.within-atc
  Scenario: One customer's export proves an over-grant, unless it may have preempted others
    Given these requests:
      | assignment_ref | preconfirmed | capacity_requested | capacity_granted | start_time       | stop_time        |
      | PLAIN          | N            | 200                | 200              |                  |                  |
      | CHALLENGER     | Y            | 200                | 200              | 2024-04-10 12:00 | 2024-04-10 14:00 |
      | PROFILE        | Y            | 200                | 200              | 2024-04-10 14:00 | 2024-04-10 15:00 |
      | PROFILE        | Y            | 180                | 180              | 2024-04-10 15:00 | 2024-04-10 16:00 |
    When the audit runs
    Then grant.within-atc finds:
      | subject    | outcome   |
      | PLAIN      | violation |
      | CHALLENGER | review    |
      | PROFILE    | violation |

  @grant.as-much-as-atc-allows
  Scenario: A period that is only partly posted is not judged
    Given these requests:
      | assignment_ref | start_time       | stop_time        | capacity_granted |
      | R              | 2024-04-10 23:00 | 2024-04-11 01:00 | 10               |
    When the audit runs
    Then it is not judged under grant.as-much-as-atc-allows

  @grant.within-atc
  Scenario Outline: After the cut-off, no other customer's reservation can have been preempted for a grant
    Given these requests:
      | assignment_ref | time_queued         | capacity_requested | capacity_granted | start_time       | stop_time        |
      | R              | 2024-04-09 <queued> | 151                | 151              | 2024-04-10 22:00 | 2024-04-11 00:00 |
    When the audit runs
    Then the outcome of grant.within-atc is <outcome>

    Examples:
      | queued | outcome   |
      | 13:00  | review    |
      | 13:01  | violation |

  @grant.not-above-request
  Scenario: A grant above the request shows on a row that was superseded
    Given these requests:
      | assignment_ref | status     | capacity_requested | capacity_granted |
      | R              | SUPERSEDED | 100                | 101              |
    When the audit runs
    Then it violates grant.not-above-request
