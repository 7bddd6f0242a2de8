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
    And these request history:
      | assignment_ref | time_of_update   | status       |
      | BOTH-BEFORE    | 2024-04-09 09:31 | COUNTEROFFER |
      | BOTH-BEFORE    | 2024-04-09 09:32 | REBID        |
      | DECLINED       | 2024-04-09 09:32 | REBID        |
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
