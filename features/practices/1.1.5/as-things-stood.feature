Feature: A grant is held against the ATC as things stood then

  Background:
    Given competition for one path

  @grant.within-atc
  Scenario Outline: An earlier grant counts until it is annulled
    Given 100 MW of ATC is posted
    And these requests:
      | assignment_ref | time_queued      | status    | capacity_granted |
      | FIRST          | 2024-04-09 09:30 | ANNULLED  | 0                |
      | SECOND         | 2024-04-09 09:50 | CONFIRMED | 100              |
    And request FIRST was queued at 09:30 and granted 100 MW
    And request SECOND was queued at 09:50 and granted 100 MW
    And request FIRST became ANNULLED at 2024-04-09 <annulled>
    When the audit runs
    Then the outcome of grant.within-atc is <outcome>

    Examples: SECOND is answered at 09:51
      | annulled | outcome   |
      | 09:51:00 | pass      |
      | 09:51:01 | violation |

  @grant.within-atc
  Scenario: A later preemption undoes no over-grant, and frees the capacity once
    Given 100 MW of ATC is posted
    And these requests:
      | assignment_ref | time_queued      | status     | capacity_granted |
      | D              | 2024-04-09 09:30 | SUPERSEDED | 0                |
      | SECOND         | 2024-04-09 09:50 | ANNULLED   | 0                |
      | LAST           | 2024-04-09 12:30 | CONFIRMED  | 41               |
    And Challenger C asks for 60 MW from 09:00 to 13:00
    And request D was queued at 09:30 and granted 100 MW
    And request SECOND was queued at 09:50 and granted 1 MW
    And request SECOND became ANNULLED at 2024-04-09 11:00
    And request D became SUPERSEDED at 2024-04-09 12:00
    And Defender D loses 100 MW
    When the audit runs
    Then grant.within-atc finds:
      | subject | outcome   | expected |
      | SECOND  | violation | 0 MW     |
      | LAST    | violation | 40 MW    |

  @grant.within-atc
  Scenario Outline: Capacity given back since the posting may have been posted again
    Given these atc:
      | capacity | time_of_last_update |
      | 20       | 2024-04-09 10:20    |
    And these requests:
      | assignment_ref | time_queued      | status    | capacity_granted |
      | FIRST          | 2024-04-09 09:30 | ANNULLED  | 0                |
      | SECOND         | 2024-04-09 11:00 | CONFIRMED | <granted>        |
    And request FIRST was queued at 09:30 and granted 50 MW
    And request FIRST became ANNULLED at 2024-04-09 10:30
    When the audit runs
    Then the outcome of grant.within-atc is <outcome>

    Examples:
      | granted | outcome   |
      | 70      | review    |
      | 71      | violation |

  @grant.as-much-as-atc-allows
  Scenario: The last status of a Defender is not its first grant
    Given 100 MW of ATC is posted
    And these requests:
      | assignment_ref | capacity_granted |
      | D              | 40               |
    And these request history:
      | assignment_ref | time_of_update   | status    | capacity_granted |
      | D              | 2024-04-09 12:00 | CONFIRMED | 40               |
    And Defender D loses 60 MW
    When the audit runs
    Then it passes grant.as-much-as-atc-allows

  @grant.within-atc @grant.as-much-as-atc-allows
  Scenario: On-peak and off-peak service draw on the ATC of their own hours
    Given all requests have:
      | service_increment | start_time | stop_time  |
      | DAILY             | 2024-04-10 | 2024-04-11 |
    And these atc:
      | point_of_receipt | start_time       | stop_time        | ts_period | capacity |
      | P1               |                  |                  |           | 100      |
      | P2               |                  |                  | OFF_PEAK  | 60       |
      | P2               | 2024-04-10 07:00 | 2024-04-10 23:00 |           | 100      |
    And these requests:
      | assignment_ref | point_of_receipt | ts_period   | time_queued      | capacity_granted |
      | ON             | P1               | ON_PEAK     | 2024-04-09 09:30 | 100              |
      | OFF            | P1               | OFF_PEAK    | 2024-04-09 09:31 | 100              |
      | FULL           | P1               | FULL_PERIOD | 2024-04-09 09:32 | 1                |
      | OFF-OVER       | P2               | OFF_PEAK    | 2024-04-09 09:30 | 61               |
      | ON-SHORT       | P2               | ON_PEAK     | 2024-04-09 09:31 | 60               |
    And there are no preemptions
    When the audit runs
    Then grant.within-atc finds:
      | subject  | outcome   | expected |
      | FULL     | violation | 0 MW     |
      | OFF-OVER | violation | 60 MW    |
    And grant.as-much-as-atc-allows finds:
      | subject  | outcome   | expected |
      | ON-SHORT | violation | 100 MW   |
