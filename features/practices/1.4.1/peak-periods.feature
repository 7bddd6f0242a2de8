Feature: On-peak and off-peak service compete only in their own hours

  Background:
    Given competition for one path
    And all requests have:
      | service_increment | start_time | stop_time  |
      | DAILY             | 2024-04-10 | 2024-04-11 |

  @preemption.services-overlap @preemption.non-firm-challenger
  Scenario: A daily off-peak Challenger has one MW value, and can use only off-peak capacity
    Given these requests:
      | assignment_ref | ts_period | service_increment | start_time       | stop_time        |
      | C              | OFF_PEAK  |                   |                  | 2024-04-10 07:00 |
      | C              | OFF_PEAK  |                   | 2024-04-10 23:00 |                  |
      | NIGHT          |           | HOURLY            | 2024-04-10 06:00 | 2024-04-10 08:00 |
      | NOON           |           | HOURLY            | 2024-04-10 07:00 | 2024-04-10 13:00 |
      | ON-PEAK        | ON_PEAK   |                   |                  |                  |
    And Defender NIGHT loses 10 MW
    And Defender NOON loses 10 MW
    And Defender ON-PEAK loses 10 MW
    When the audit runs
    Then it passes preemption.non-firm-challenger
    And preemption.services-overlap finds:
      | subject | outcome   |
      | NOON    | violation |
      | ON-PEAK | violation |

  @preemption.confirmed-eligible @preemption.accepted-eligible
  Scenario: A day of on-peak service lasts one day, however its times are written
    Given these requests:
      | assignment_ref    | ts_period   | start_time       | stop_time        |
      | ON-PEAK           | ON_PEAK     | 2024-04-10 07:00 | 2024-04-10 23:00 |
      | WHOLE-DAY-ON-PEAK | ON_PEAK     |                  |                  |
      | FULL              | FULL_PERIOD |                  |                  |
    And these preemptions:
      | challenger_ref    | defender_ref      | defender_status |
      | WHOLE-DAY-ON-PEAK | ON-PEAK           | CONFIRMED       |
      | FULL              | WHOLE-DAY-ON-PEAK | CONFIRMED       |
      | ON-PEAK           | FULL              | ACCEPTED        |
    When the audit runs
    Then it passes preemption.accepted-eligible
    And preemption.confirmed-eligible finds:
      | subject           | outcome   |
      | ON-PEAK           | violation |
      | WHOLE-DAY-ON-PEAK | review    |

  @preemption.challenger-prevails
  Scenario Outline: A Challenger needs capacity only in the hours of its period
    DAY and NIGHT each hold all the ATC. Only NIGHT is shorter than the Challenger.

    Given 100 MW of ATC is posted
    And these requests:
      | assignment_ref | ts_period | service_increment | start_time       | stop_time        | time_queued      | status   | capacity_granted | capacity_minimum | preemption_waived |
      | NIGHT          |           | HOURLY            | 2024-04-10 02:00 | 2024-04-10 04:00 |                  |          |                  |                  |                   |
      | DAY            | ON_PEAK   |                   |                  |                  |                  |          |                  |                  |                   |
      | C              | <period>  |                   |                  |                  | 2024-04-09 12:00 | <status> | 0                | 100              | N                 |
    When the audit runs
    Then the outcome of preemption.challenger-prevails is <outcome>

    Examples:
      | period      | status   | outcome   |
      | OFF_PEAK    | REFUSED  | violation |
      | OFF_PEAK    | DECLINED | review    |
      | FULL_PERIOD | REFUSED  | pass      |

  @preemption.non-firm-status
  Scenario: An off-peak Challenger may take all of a reservation at night
    Given these requests:
      | assignment_ref | ts_period | service_increment | start_time       | stop_time        | status     | capacity_granted |
      | C              | OFF_PEAK  |                   |                  |                  |            |                  |
      | D              |           | HOURLY            | 2024-04-10 02:00 | 2024-04-10 04:00 | SUPERSEDED | 0                |
    And Defender D loses 100 MW
    When the audit runs
    Then it passes preemption.non-firm-status
