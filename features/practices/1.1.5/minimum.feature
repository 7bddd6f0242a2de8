Feature: Minimum Accepted Capacity takes the place of counteroffers

  Background:
    Given competition for one path

  @grant.minimum-given
  Scenario: A Pre-Confirmed request gives a minimum
    Given all requests have:
      | capacity_minimum |
      | missing          |
    And these requests:
      | assignment_ref | capacity_minimum | preconfirmed | status  | request_type  | service_increment |
      | ZERO           | 0                |              |         |               |                   |
      | BLANK          |                  |              | QUEUED  |               |                   |
      | REDIRECT       |                  |              |         | REDIRECT      |                   |
      | PLAIN          |                  | N            |         |               |                   |
      | REFUSED        |                  |              | REFUSED |               |                   |
      | RESALE         |                  |              |         | RESALE        |                   |
      | COMBINED       |                  |              |         | CONSOLIDATION |                   |
      | RENEWAL        |                  |              |         | RENEWAL       | YEARLY            |
    When the audit runs
    Then grant.minimum-given finds:
      | subject  | outcome   |
      | BLANK    | violation |
      | REDIRECT | violation |
      | RENEWAL  | review    |

  @grant.minimum-within-request @grant.not-below-minimum @grant.not-above-request
  Scenario: A grant lies between the minimum and the 100 MW requested
    Given these requests:
      | assignment_ref | capacity_minimum | capacity_granted | status   | ts_subclass |
      | FULL           | 100              | 100              |          |             |
      | AT-MINIMUM     | 40               | 40               |          |             |
      | NO-MINIMUM     | missing          | 1                |          |             |
      | ANY-AMOUNT     | 0                | 1                |          |             |
      | UNDER          | 40               | 39.9             | ACCEPTED |             |
      | OVER           | 40               | 100.1            |          |             |
      | OFFERED-OVER   | 40               | 101              | ACCEPTED |             |
      | TOO-HIGH       | 101              | 90               |          |             |
      | NEGATIVE       | -1               | 100              |          |             |
      | REFUSED        | 101              | 0                | REFUSED  |             |
      | QUEUED         | 40               | missing          | QUEUED   |             |
      | RELEASED       | 40               | 10               |          | SPOT-IN     |
      | D              | 40               | 10               |          |             |
      | GROUPED        | 40               | 10               |          |             |
    And Defender D loses 90 MW
    And these coordinated requests:
      | coordinated_group | assignment_ref |
      | G                 | GROUPED        |
    When the audit runs
    Then grant.minimum-within-request finds:
      | subject  | outcome   |
      | TOO-HIGH | violation |
      | NEGATIVE | violation |
    And grant.not-below-minimum finds:
      | subject | outcome   | expected |
      | UNDER   | violation | 40 MW    |
    And grant.not-above-request finds:
      | subject      | outcome   |
      | OVER         | violation |
      | OFFERED-OVER | violation |

  @grant.not-below-minimum
  Scenario: Each segment of a profile meets the minimum, unless it asks for less
    Given these requests:
      | assignment_ref | start_time       | stop_time        | capacity_requested | capacity_minimum | capacity_granted |
      | DIPS           |                  |                  | 100                | 40               | 100              |
      | DIPS           | 2024-04-10 12:00 | 2024-04-10 13:00 | 100                | 40               | 30               |
      | PAUSES         |                  |                  | 100                | 40               | 100              |
      | PAUSES         | 2024-04-10 12:00 | 2024-04-10 13:00 | 0                  | 40               | 0                |
    When the audit runs
    Then grant.not-below-minimum finds:
      | subject | actual |
      | DIPS    | 30 MW  |

  @grant.no-counteroffer @grant.no-rebid
  Scenario: There is no counteroffer on short-term service, and no rebid but for resales and SAMTS
    Given these requests:
      | assignment_ref | status       | service_increment | request_type |
      | PLAIN          |              |                   |              |
      | OFFERED        | COUNTEROFFER |                   |              |
      | YEAR           | COUNTEROFFER | YEARLY            |              |
      | REBID          | REBID        |                   |              |
      | RESALE         | REBID        |                   | RESALE       |
      | GROUPED        | REBID        |                   |              |
      | BOTH-BEFORE    |              |                   |              |
      | DECLINED       | DECLINED     |                   |              |
      | WITHDRAWN      | WITHDRAWN    |                   |              |
    And these request history:
      | assignment_ref | time_of_update   | status       |
      | BOTH-BEFORE    | 2024-04-09 09:31 | COUNTEROFFER |
      | BOTH-BEFORE    | 2024-04-09 09:32 | REBID        |
      | DECLINED       | 2024-04-09 09:32 | REBID        |
      | WITHDRAWN      | 2024-04-09 09:32 | REBID        |
    And these coordinated requests:
      | coordinated_group | assignment_ref |
      | G                 | GROUPED        |
    When the audit runs
    Then grant.no-counteroffer finds:
      | subject     | outcome   |
      | OFFERED     | violation |
      | BOTH-BEFORE | violation |
    And grant.no-rebid finds:
      | subject     | outcome   |
      | REBID       | violation |
      | WITHDRAWN   | violation |
      | BOTH-BEFORE | violation |

  @grant.no-rebid
  Scenario: A rebid that won another price is reported once, under section 1.14
    Given these requests:
      | assignment_ref | offer_price | bid_price |
      | ON-PRICE       | 2           | 1         |
      | ON-MW          | 2           | 2         |
      | NO-PRICES      | missing     | missing   |
    And these request history:
      | assignment_ref | time_of_update   | status |
      | ON-PRICE       | 2024-04-09 09:32 | REBID  |
      | ON-MW          | 2024-04-09 09:32 | REBID  |
      | NO-PRICES      | 2024-04-09 09:32 | REBID  |
    When the audit runs
    Then grant.no-rebid finds:
      | subject   | outcome   |
      | ON-MW     | violation |
      | NO-PRICES | violation |

  @grant.not-below-minimum @grant.not-above-request
  Scenario: A wrong grant stays wrong after it is annulled
    Given all requests have:
      | status   | capacity_minimum | capacity_granted |
      | ANNULLED | 40               | 0                |
    And these requests:
      | assignment_ref | capacity_granted | status  | stop_time        | start_time       |
      | OVER           |                  |         |                  |                  |
      | FULL           |                  |         |                  |                  |
      | AT-MINIMUM     |                  |         |                  |                  |
      | UNDER          |                  |         |                  |                  |
      | STEPPED        |                  |         |                  |                  |
      | STEPPED        |                  |         | 2024-04-10 13:00 | 2024-04-10 12:00 |
      | LAST-STATUS    |                  |         |                  |                  |
      | NO-HISTORY     | 101              |         |                  |                  |
      | NEVER-GRANTED  | 101              | REFUSED |                  |                  |
    And request OVER was queued at 09:30 and granted 101 MW
    And request FULL was queued at 09:30 and granted 100 MW
    And request AT-MINIMUM was queued at 09:30 and granted 40 MW
    And request UNDER was queued at 09:30 and granted 39 MW
    And request STEPPED was queued at 09:30 and granted 39 MW
    And these request history:
      | assignment_ref | time_of_update   | status    | capacity_granted |
      | LAST-STATUS    | 2024-04-09 12:00 | CONFIRMED | 39               |
    When the audit runs
    Then grant.not-above-request finds:
      | subject    | outcome   | actual |
      | OVER       | violation | 101 MW |
      | NO-HISTORY | violation | 101 MW |
    And grant.not-below-minimum finds:
      | subject | outcome   | actual |
      | UNDER   | violation | 39 MW  |

  @grant.not-above-request
  Scenario: With no history, the grant of an annulled request is not known
    Given these requests:
      | assignment_ref | status   | capacity_granted |
      | R              | ANNULLED | 0                |
    When the audit runs
    Then it is not judged under grant.not-above-request

  @grant.not-above-request
  Scenario: The hours that PJM adds for a match are no grant above the request
    Each reservation holds 50 MW from 12:00 to 13:00, for which it asked nothing.

    Given all requests have:
      | start_time       | stop_time        | capacity_requested | capacity_granted |
      | 2024-04-10 12:00 | 2024-04-10 13:00 | 0                  | 50               |
    And these requests:
      | assignment_ref   | ts_type | service_increment |
      | MATCHED          |         |                   |
      | OFFERED-LESS     |         |                   |
      | OFFERED-ELSEWHEN |         |                   |
      | NETWORK          | NETWORK |                   |
      | DAILY            |         | DAILY             |
    And these matching profiles:
      | assignment_ref   | start_time       | stop_time        | matching_mw |
      | MATCHED          | 2024-04-10 12:00 | 2024-04-10 13:00 | 50          |
      | OFFERED-LESS     | 2024-04-10 12:00 | 2024-04-10 13:00 | 49          |
      | OFFERED-ELSEWHEN | 2024-04-10 13:00 | 2024-04-10 14:00 | 50          |
      | NETWORK          | 2024-04-10 12:00 | 2024-04-10 13:00 | 50          |
      | DAILY            | 2024-04-10 12:00 | 2024-04-10 13:00 | 50          |
    When the audit runs
    Then grant.not-above-request finds:
      | subject          | outcome   |
      | OFFERED-LESS     | violation |
      | OFFERED-ELSEWHEN | violation |
      | NETWORK          | violation |
      | DAILY            | violation |
