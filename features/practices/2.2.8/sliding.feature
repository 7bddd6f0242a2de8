Feature: A schedule may slide up to an hour from its reservation

  @sliding.within-limit @use.within-mw @use.within-mwh
  Scenario: Sixty minutes either way is the most, and a slide too far is one finding
    Given reservation 1 holds 100 MW full period from 2024-09-11 10:00 to 2024-09-11 14:00
    And tag EARLY60 takes 10 MW of reservation 1 from 2024-09-11 09:00 to 2024-09-11 13:00
    And tag EARLY61 takes 10 MW of reservation 1 from 2024-09-11 08:59 to 2024-09-11 13:00
    And tag LATE60 takes 10 MW of reservation 1 from 2024-09-11 11:00 to 2024-09-11 15:00
    And tag LATE61 takes 10 MW of reservation 1 from 2024-09-11 11:00 to 2024-09-11 15:01
    And tag NEXTDAY takes 200 MW of reservation 1 from 2024-09-12 10:00 to 2024-09-12 14:00
    When the audit runs
    Then sliding.within-limit finds:
      | subject | outcome   | actual             |
      | EARLY61 | violation | 61 minutes early   |
      | LATE61  | violation | 61 minutes late    |
      | NEXTDAY | violation | 1,440 minutes late |
    And it passes use.within-mw
    And it passes use.within-mwh

  @sliding.within-limit
  Scenario: On-peak service starts at 07:00, whatever the request's own start
    Given reservation 1 holds 100 MW on-peak from 2024-09-11 to 2024-09-12
    And tag A takes 100 MW of reservation 1 from 2024-09-11 05:45 to 2024-09-11 21:45
    When the audit runs
    Then it violates sliding.within-limit
    And the message says "07:00"

  @sliding.eligible-path @sliding.within-limit
  Scenario: Neptune, Linden VFT and Hudson may not slide
    Given reservation 1 holds 900 MW full period from 2024-09-11 10:00 to 2024-09-11 14:00
    And all tags have:
      | assignment_ref | energy_mw | start_time       | stop_time        | point_of_receipt |
      | 1              | 10        | 2024-09-11 10:15 | 2024-09-11 14:01 | PJM              |
    And these tags:
      | tag_id | point_of_receipt | point_of_delivery | stop_time        |
      | N      |                  | NEPTUNE           | 2024-09-11 16:00 |
      | L      |                  | LINDEN            |                  |
      | V      | VFT              | PJM               |                  |
      | H      |                  | HUDSON            |                  |
      | T      |                  | HTP               |                  |
      | INSIDE |                  | NEPT              | 2024-09-11 14:00 |
      | NY     |                  | NYIS              |                  |
    When the audit runs
    Then sliding.eligible-path finds:
      | subject | outcome   |
      | N       | violation |
      | L       | violation |
      | V       | violation |
      | H       | violation |
      | T       | violation |
    And it passes sliding.within-limit

  @use.reserved-hours
  Scenario: On- and off-peak service may slide an hour into the other period
    Given reservation 1 holds 100 MW on-peak from 2024-09-01 to 2024-10-01
    And reservation 2 holds 100 MW off-peak from 2024-09-01 to 2024-10-01
    And tag HOLIDAY takes 10 MW of reservation 1 from 2024-09-02 07:00 to 2024-09-02 23:00
    And tag WIDE takes 10 MW of reservation 1 from 2024-09-10 06:00 to 2024-09-11 00:00
    And tag WIDER takes 10 MW of reservation 1 from 2024-09-10 05:59 to 2024-09-10 23:00
    And tag SATURDAY takes 10 MW of reservation 1 from 2024-09-14 10:00 to 2024-09-14 12:00
    And tag WEEKEND takes 10 MW of reservation 2 from 2024-09-13 22:00 to 2024-09-16 08:00
    And tag MORNING takes 10 MW of reservation 2 from 2024-09-17 00:00 to 2024-09-17 08:15
    And tag ALLDAY takes 10 MW of reservation 2 from 2024-09-18 00:00 to 2024-09-19 00:00
    When the audit runs
    Then use.reserved-hours finds:
      | subject  | outcome   | actual      |
      | WIDER    | violation | 61 minutes  |
      | SATURDAY | violation | 780 minutes |
      | MORNING  | violation | 75 minutes  |
      | ALLDAY   | violation | 480 minutes |

  @use.within-mw
  Scenario Outline: A stepped profile slides with the schedule
    Given reservation 1 holds 100 MW full period from 2024-09-11 10:00 to 2024-09-11 12:00
    And reservation 1 holds 50 MW full period from 2024-09-11 12:00 to 2024-09-11 15:00
    And tag A takes 100 MW of reservation 1 from 2024-09-11 <start> to 2024-09-11 <step>
    And tag A takes 50 MW of reservation 1 from 2024-09-11 <step> to 2024-09-11 <stop>
    And its point_of_delivery is <pod>
    When the audit runs
    Then the outcome of use.within-mw is <outcome>

    Examples:
      | start | step  | stop  | pod     | outcome   |
      | 10:30 | 12:30 | 15:30 | PJM     | pass      |
      | 11:00 | 13:00 | 15:00 | PJM     | pass      |
      | 11:00 | 13:00 | 15:00 | NEPTUNE | violation |
      | 11:15 | 13:15 | 15:15 | PJM     | violation |
      | 10:00 | 12:30 | 14:00 | PJM     | violation |
      | 10:00 | 12:30 | 15:01 | PJM     | review    |
