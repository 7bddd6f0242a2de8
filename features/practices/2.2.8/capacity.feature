Feature: Tags stay within the MW and MWh of their reservation

  Background:
    Given reservation 1 holds 100 MW full period from 2024-09-11 10:00 to 2024-09-11 14:00
    And all tags have:
      | assignment_ref | start_time       | stop_time        | status      | submitted_at     |
      | 1              | 2024-09-11 10:00 | 2024-09-11 14:00 | IMPLEMENTED | 2024-09-11 08:00 |

  @use.within-mw @use.within-mwh
  Scenario Outline: The last tag in is the one that passes the capacity
    Given these tags:
      | tag_id | energy_mw | transmission_mw | submitted_at     | status   |
      | A      | 30        | <mw>            | 2024-09-11 09:00 | <status> |
      | B      | 60        |                 |                  |          |
    When the audit runs
    Then the outcome of use.within-mw is <outcome>
    And it passes use.within-mwh

    Examples:
      | mw    | status      | outcome   |
      | 40    | IMPLEMENTED | pass      |
      | 40.01 | IMPLEMENTED | violation |
      | 41    | PENDING     | violation |
      | 41    | DENIED      | pass      |
      | 41    | CANCELLED   | pass      |

  @use.within-mw
  Scenario: The finding names the time and the earlier tags
    Given these tags:
      | tag_id | energy_mw | start_time       | submitted_at     |
      | A      | 50        | 2024-09-11 13:00 | 2024-09-11 09:00 |
      | B      | 60        |                  |                  |
    When the audit runs
    Then use.within-mw finds:
      | subject | outcome   | expected | actual | message       |
      | A       | violation | 100 MW   | 110 MW | the earlier B |
    And the message says "13:00"

  @use.within-mw
  Scenario: Tags that follow one another do not add up, but a slid part has the same limit
    Given these tags:
      | tag_id | energy_mw | start_time       | stop_time        |
      | A      | 100       |                  | 2024-09-11 11:00 |
      | B      | 100       | 2024-09-11 11:00 | 2024-09-11 12:00 |
      | C      | 101       | 2024-09-11 14:00 | 2024-09-11 15:00 |
    When the audit runs
    Then use.within-mw finds:
      | subject | outcome   | actual |
      | C       | violation | 101 MW |

  @use.within-mwh
  Scenario: A slide adds no MWh
    Given these tags:
      | tag_id | energy_mw | start_time       | stop_time        | submitted_at     |
      | A      | 100       | 2024-09-11 14:00 | 2024-09-11 14:15 | 2024-09-11 09:00 |
      | B      | 100       |                  |                  |                  |
    When the audit runs
    Then use.within-mwh finds:
      | subject | outcome   | expected | actual  |
      | A       | violation | 400 MWh  | 425 MWh |

  @use.within-mwh
  Scenario: The day on which clocks go back holds 25 hours, and a weekday's off-peak holds eight
    Given reservation 2 holds 100 MW off-peak from 2024-11-03 to 2024-11-04
    And reservation 3 holds 100 MW off-peak from 2024-09-11 to 2024-09-12
    And tag A takes 100 MW of reservation 2 from 2024-11-03 to 2024-11-04
    And tag B takes 100 MW of reservation 3 from 2024-09-11 00:00 to 2024-09-11 07:15
    And tag B takes 100 MW of reservation 3 from 2024-09-11 23:00 to 2024-09-12 00:00
    When the audit runs
    Then use.within-mwh finds:
      | subject | outcome   | expected | actual  |
      | B       | violation | 800 MWh  | 825 MWh |

  @use.within-mw @use.within-mwh
  Scenario: A preempted reservation may have held more
    Given these preemptions:
      | challenger_ref | defender_ref | preempted_at     |
      | 9              | 1            | 2024-09-11 09:00 |
    And tag A takes 120 MW of reservation 1 from 2024-09-11 10:00 to 2024-09-11 11:00
    And tag B takes 100 MW of reservation 1 from 2024-09-11 11:00 to 2024-09-11 14:00
    When the audit runs
    Then it needs review under use.within-mw
    And it needs review under use.within-mwh

  @use.within-mw
  Scenario: A reservation that is not in the file is unknown, and one without MW is undetermined
    Given reservation 2 holds missing MW full period from 2024-09-11 to 9999-12-31
    And tag A takes 500 MW of reservation 2 from 2024-09-11 10:00 to 2024-09-11 11:00
    And tag B takes 500 MW of reservation 7 from 2024-09-11 10:00 to 2024-09-11 11:00
    When the audit runs
    Then use.within-mw finds:
      | subject | outcome      |
      | A       | undetermined |

  @use.not-passed-on
  Scenario Outline: Capacity that was resold, transferred or firmly redirected first is no longer there
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | related_ref | ts_class | status    | capacity_granted | start_time       | stop_time        | time_queued |
      | 2              | <type>       | 1              | 1           | <class>  | CONFIRMED | 40               | 2024-09-11 12:00 | 2024-09-11 13:00 | <queued>    |
    And tag A takes <mw> MW of reservation 1 from 2024-09-11 10:00 to 2024-09-11 14:00
    When the audit runs
    Then the outcome of use.not-passed-on is <outcome>

    Examples:
      | type          | class     | queued           | mw | outcome   |
      | RESALE        | NON_FIRM  | 2024-09-10 08:00 | 60 | pass      |
      | RESALE        | NON_FIRM  | 2024-09-10 08:00 | 61 | violation |
      | RESALE        | NON_FIRM  | 2024-09-11 09:00 | 61 | pass      |
      | PART_TRANSFER | FIRM      | 2024-09-10 08:00 | 61 | violation |
      | REDIRECT      | FIRM      | 2024-09-10 08:00 | 61 | violation |
      | REDIRECT      | SECONDARY | 2024-09-10 08:00 | 61 | pass      |

  @use.no-vertical-stacking @use.within-mw
  Scenario: Reservations may follow one another on a tag, but not overlap
    Given reservation 2 holds 100 MW full period from 2024-09-11 10:00 to 2024-09-11 14:00
    And these tags:
      | tag_id  | assignment_ref | energy_mw | transmission_mw | start_time       | stop_time        | status |
      | SERIAL  | 1              | 10        | 10              |                  | 2024-09-11 12:00 |        |
      | SERIAL  | 2              | 10        | 10              | 2024-09-11 12:00 |                  |        |
      | STACKED | 1              | 150       |                 |                  |                  |        |
      | STACKED | 2              | 150       |                 |                  |                  |        |
      | PARTLY  | 1              | 10        | 10              |                  | 2024-09-11 12:15 |        |
      | PARTLY  | 2              | 10        | 10              | 2024-09-11 12:00 |                  |        |
      | IDLE    | 1              | 10        | 10              |                  |                  |        |
      | IDLE    | 2              | 10        | 0               |                  |                  |        |
      | DENIED  | 1              | 10        | 5               |                  |                  | DENIED |
      | DENIED  | 2              | 10        | 5               |                  |                  | DENIED |
    When the audit runs
    Then use.no-vertical-stacking finds:
      | subject | outcome   | message |
      | STACKED | violation | 10:00   |
      | PARTLY  | violation | 12:00   |
    And it passes use.within-mw

  @use.covers-energy
  Scenario: Transmission equals or exceeds energy in every block
    Given these tags:
      | tag_id | energy_mw | transmission_mw | start_time       | stop_time        | status |
      | EQUAL  | 50        | 50              |                  |                  |        |
      | SHORT  | 50        | 60              |                  | 2024-09-11 12:00 |        |
      | SHORT  | 50        | 49.99           | 2024-09-11 12:00 |                  |        |
      | DENIED | 50        | 10              |                  |                  | DENIED |
    When the audit runs
    Then use.covers-energy finds:
      | subject | outcome   | message |
      | SHORT   | violation | 12:00   |
