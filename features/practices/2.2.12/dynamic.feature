Feature: Dynamic transfers

  Background:
    Given all tags have:
      | tag_type | start_time       | stop_time        | energy_mw |
      | DYNAMIC  | 2024-09-11 10:00 | 2024-09-11 18:00 | 100       |
    And all dynamic output have:
      | interval_start   |
      | 2024-09-11 10:00 |

  @dynamic.tag-updated
  Scenario: The band is 25 MWh up to 250 MW, and 10% above
    Given these tags:
      | tag_id | energy_mw |
      | A      | 200       |
      | B      | 200       |
      | C      | 200       |
      | D      | 300       |
      | E      | 300       |
      | F      | 251       |
      | G      | 249       |
    And these dynamic output:
      | tag_id | actual_mwh |
      | A      | 225        |
      | B      | 225.1      |
      | C      | 174.9      |
      | D      | 270        |
      | E      | 269.9      |
      | F      | 276.1      |
      | G      | 274        |
    When the audit runs
    Then dynamic.tag-updated finds:
      | subject | outcome   |
      | B       | violation |
      | C       | violation |
      | E       | violation |

  @dynamic.tag-updated
  Scenario: After the hour to 11:00, the next hour that can be tagged is 12:00, due by 11:40
    Given these tags:
      | tag_id    | energy_mw | start_time       | stop_time        |
      | PROMPT    |           |                  |                  |
      | LATE      |           |                  |                  |
      | ENDS      |           |                  | 2024-09-11 12:00 |
      | CHANGED   |           |                  | 2024-09-11 12:00 |
      | CHANGED   | 150       | 2024-09-11 12:00 |                  |
      | SLOW      |           |                  | 2024-09-11 13:00 |
      | SLOW      | 150       | 2024-09-11 13:00 |                  |
      | WARNED    |           |                  |                  |
      | ONTHEDOT  |           |                  |                  |
      | CURTAILED |           |                  |                  |
    And these curtailments:
      | tag_id    | start_time       | stop_time        | curtailed_mw |
      | CURTAILED | 2024-09-11 10:30 | 2024-09-11 11:00 | 100          |
    And these dynamic output:
      | tag_id    | actual_mwh | tag_updated_at   | concern_notified_at |
      | PROMPT    | 150        | 2024-09-11 11:40 |                     |
      | LATE      | 150        | 2024-09-11 11:41 |                     |
      | ENDS      | 150        |                  |                     |
      | CHANGED   | 150        |                  |                     |
      | SLOW      | 150        |                  |                     |
      | WARNED    | 101        |                  | 2024-09-11 11:41    |
      | ONTHEDOT  | 101        |                  | 2024-09-11 11:40    |
      | CURTAILED | 50         |                  |                     |
    When the audit runs
    Then dynamic.tag-updated finds:
      | subject  | outcome   | expected |
      | LATE     | violation | 11:40    |
      | SLOW     | violation | 11:40    |
      | WARNED   | violation | 12:40    |
      | ONTHEDOT | violation | 11:40    |

  @dynamic.tag-type @dynamic.service-covers-range @dynamic.pseudo-tie-registered
  Scenario: The tag's type, its service and its registration
    Given these requests:
      | assignment_ref | status    | ts_class | start_time | stop_time  | capacity_granted |
      | 1              | CONFIRMED | FIRM     | 2024-09-11 | 2024-09-12 | 110              |
    And these tags:
      | tag_id | tag_type   | assignment_ref | pseudo_tie_registered |
      | A      |            | 1              | N                     |
      | B      | PSEUDO_TIE | 1              | Y                     |
      | C      | NORMAL     |                |                       |
      | D      | PSEUDO_TIE |                | N                     |
    And these dynamic output:
      | tag_id | actual_mwh |
      | A      | 110        |
      | B      | 110.1      |
      | C      | 100        |
    When the audit runs
    Then dynamic.tag-type finds:
      | subject | outcome   |
      | C       | violation |
    And dynamic.service-covers-range finds:
      | subject | outcome   |
      | B       | violation |
    And dynamic.pseudo-tie-registered finds:
      | subject | outcome   |
      | D       | violation |

  @dynamic.tag-type
  Scenario: Without metered output, nothing shows what a tag's type should be
    Given there are no dynamic output
    And these tags:
      | tag_id |
      | A      |
    When the audit runs
    Then dynamic.tag-type does not apply

  @dynamic.exception-sole-use
  Scenario: A special exception is for the requesting entity alone
    Given these tags:
      | tag_id   | frp  | submitted_at     | tag_type | status |
      | FIRST    | ACME | 2024-09-10 09:00 |          |        |
      | AGAIN    | ACME | 2024-09-10 10:00 |          |        |
      | BORROWED | BETA | 2024-09-10 08:00 | NORMAL   |        |
      | DENIED   | BETA | 2024-09-10 07:00 |          | DENIED |
      | OWN      | BETA | 2024-09-10 11:00 |          |        |
    And these tag tokens:
      | tag_id   | token     | token_value |
      | FIRST    | EXCEPTION | X1          |
      | AGAIN    | EXCEPTION | X1          |
      | BORROWED | EXCEPTION | X1          |
      | DENIED   | EXCEPTION | X1          |
      | OWN      | EXCEPTION | X2          |
    When the audit runs
    Then dynamic.exception-sole-use finds:
      | subject  | outcome |
      | BORROWED | review  |
