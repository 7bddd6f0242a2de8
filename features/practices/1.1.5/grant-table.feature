Feature: PJM grants by the table of requested and minimum capacity

  Background:
    Given competition for one path

  @grant.within-atc @grant.as-much-as-atc-allows
  Scenario Outline: <desired>, for 100 MW, with <atc> MW of ATC
    Given these atc:
      | point_of_receipt | capacity |
      | NYIS             | <atc>    |
      | MISO             | <atc>    |
    And these requests:
      | assignment_ref | point_of_receipt | capacity_minimum | status         | capacity_granted |
      | RIGHT          | NYIS             | <minimum>        | <status>       | <due>            |
      | WRONG          | MISO             | <minimum>        | <wrong status> | <wrong>          |
    When the audit runs
    Then <broken> finds:
      | subject | outcome   |
      | WRONG   | violation |
    And it passes <kept>

    Examples:
      | desired        | minimum | atc  | status    | due | wrong status | wrong | broken                      | kept                        |
      | All or nothing | 100     | 100  | CONFIRMED | 100 | REFUSED      | 0     | grant.as-much-as-atc-allows | grant.within-atc            |
      | All or nothing | 100     | 99   | REFUSED   | 0   | CONFIRMED    | 100   | grant.within-atc            | grant.as-much-as-atc-allows |
      | Any amount     | 0       | 150  | CONFIRMED | 100 | CONFIRMED    | 99    | grant.as-much-as-atc-allows | grant.within-atc            |
      | Any amount     | 0       | 60   | CONFIRMED | 60  | CONFIRMED    | 59    | grant.as-much-as-atc-allows | grant.within-atc            |
      | Any amount     | 0       | 60.5 | CONFIRMED | 60  | CONFIRMED    | 61    | grant.within-atc            | grant.as-much-as-atc-allows |
      | Any amount     | 0       | 0    | REFUSED   | 0   | CONFIRMED    | 1     | grant.within-atc            | grant.as-much-as-atc-allows |
      | A range        | 40      | 150  | CONFIRMED | 100 | CONFIRMED    | 99    | grant.as-much-as-atc-allows | grant.within-atc            |
      | A range        | 40      | 99   | CONFIRMED | 99  | CONFIRMED    | 98    | grant.as-much-as-atc-allows | grant.within-atc            |
      | A range        | 40      | 40   | CONFIRMED | 40  | REFUSED      | 0     | grant.as-much-as-atc-allows | grant.within-atc            |
      | A range        | 40      | 39   | REFUSED   | 0   | CONFIRMED    | 40    | grant.within-atc            | grant.as-much-as-atc-allows |

  @grant.within-atc
  Scenario Outline: Grants made since the posting use it up
    Given these atc:
      | capacity | time_of_last_update |
      | 150      | <posted>            |
    And these requests:
      | assignment_ref | time_queued      | start_time       | stop_time        | capacity_granted |
      | FIRST          | 2024-04-09 09:30 |                  |                  | 100              |
      | ELSEWHEN       | 2024-04-09 09:35 | 2024-04-10 13:00 | 2024-04-10 14:00 | 100              |
      | SECOND         | 2024-04-09 09:40 | 2024-04-10 11:00 | 2024-04-10 13:00 | <granted>        |
    When the audit runs
    Then the outcome of grant.within-atc is <outcome>

    Examples:
      | posted           | granted | outcome   |
      | 2024-04-09 09:20 | 50      | pass      |
      | 2024-04-09 09:20 | 51      | violation |
      | 2024-04-09 09:31 | 100     | pass      |
      | missing          | 51      | review    |

  @grant.within-atc @grant.as-much-as-atc-allows
  Scenario: ATC is a profile, and the latest posting for the class and increment counts
    Given these atc:
      | start_time       | stop_time        | ts_class | service_increment | time_of_last_update | capacity |
      |                  |                  | NON-FIRM | HOURLY            | 2024-04-09 08:20    | 500      |
      | 2024-04-10 11:00 | 2024-04-10 12:00 | NON-FIRM | HOURLY            | 2024-04-09 09:20    | 60       |
      | 2024-04-10 15:00 | 2024-04-10 16:00 | NON-FIRM | HOURLY            | 2024-04-09 09:20    | 60       |
      |                  |                  | NON-FIRM | HOURLY            | 2024-04-09 10:20    | 0        |
      |                  |                  | FIRM     | HOURLY            | 2024-04-09 09:25    | 0        |
      |                  |                  | NON-FIRM | DAILY             | 2024-04-09 09:25    | 0        |
    And these requests:
      | assignment_ref | start_time       | stop_time        | capacity_granted |
      | STEPPED        | 2024-04-10 10:00 | 2024-04-10 11:00 | 100              |
      | STEPPED        | 2024-04-10 11:00 | 2024-04-10 12:00 | 60               |
      | FLAT           | 2024-04-10 14:00 | 2024-04-10 17:00 | 100              |
      | PART-POSTED    | 2024-04-10 23:00 | 2024-04-11 01:00 | 10               |
    When the audit runs
    Then grant.within-atc finds:
      | subject | outcome   | expected |
      | FLAT    | violation | 60 MW    |
    And it passes grant.as-much-as-atc-allows

  @grant.within-atc
  Scenario Outline: A Challenger may also have what its Defender lost
    Given these atc:
      | capacity | time_of_last_update |
      | 20       | 2024-04-09 11:20    |
    And these requests:
      | assignment_ref | capacity_granted |
      | D              | 70               |
    And Challenger C asks for <granted> MW from 09:00 to 13:00
    And <record>
    When the audit runs
    Then the outcome of grant.within-atc is <outcome>

    Examples:
      | granted | record                       | outcome   |
      | 50      | Defender D loses 30 MW       | pass      |
      | 51      | Defender D loses 30 MW       | violation |
      | 50      | there are no preemptions     | violation |
      | 50      | its preconfirmed is Y        | review    |
      | 51      | its preconfirmed is Y        | violation |
      | 50      | its preconfirmed is N        | violation |
      | 51      | its request_type is REDIRECT | review    |

  @grant.as-much-as-atc-allows
  Scenario: A refusal may have another cause than ATC
    Given 1000 MW of ATC is posted
    And all requests have:
      | status  | capacity_granted |
      | REFUSED | 0                |
    And these requests:
      | assignment_ref | time_queued      | capacity_minimum | refusal_reason | ts_type | request_type | status    | capacity_granted |
      | NO-CAUSE       |                  |                  |                |         |              |           |                  |
      | EARLY          | 2024-04-09 07:59 |                  |                |         |              |           |                  |
      | LATE           | 2024-04-10 10:01 |                  |                |         |              |           |                  |
      | NO-MINIMUM     |                  | missing          |                |         |              |           |                  |
      | CREDIT         |                  |                  | credit limit   |         |              |           |                  |
      | REDIRECT       |                  |                  |                |         | REDIRECT     |           |                  |
      | PART-REDIRECT  |                  |                  |                |         | REDIRECT     | CONFIRMED | 10               |
      | NETWORK        |                  |                  |                | NETWORK |              |           |                  |
      | PART-NETWORK   |                  |                  |                | NETWORK |              | CONFIRMED | 10               |
      | IN-WINDOW      | 2024-04-09 08:01 |                  |                |         |              |           |                  |
    When the audit runs
    Then grant.as-much-as-atc-allows finds:
      | subject       | outcome   |
      | NO-CAUSE      | violation |
      | PART-REDIRECT | review    |
      | NETWORK       | violation |
      | PART-NETWORK  | violation |
      | IN-WINDOW     | review    |

  @grant.as-much-as-atc-allows @grant.within-atc
  Scenario Outline: Firm service is granted in part, within both ATC and ASTFC
    Given the competition is for daily firm service
    And these atc:
      | capacity | astfc   |
      | 80       | <astfc> |
    And these requests:
      | assignment_ref | capacity_granted |
      | R              | <granted>        |
    When the audit runs
    Then the outcome of <rule> is <outcome>

    Examples:
      | astfc   | granted | rule                        | outcome   |
      | 60      | 60      | grant.as-much-as-atc-allows | pass      |
      | 60      | 61      | grant.within-atc            | violation |
      | 90      | 60      | grant.as-much-as-atc-allows | violation |
      | missing | 60      | grant.as-much-as-atc-allows | review    |

  @grant.as-much-as-atc-allows
  Scenario Outline: A grant that was later cut back was not short
    Given 100 MW of ATC is posted
    And these requests:
      | assignment_ref | capacity_granted |
      | D              | 70               |
    And Challenger C asks for 30 MW from 09:00 to 13:00
    And <record>
    When the audit runs
    Then the outcome of grant.as-much-as-atc-allows is <outcome>

    Examples:
      | record                   | outcome   |
      | Defender D loses 30 MW   | pass      |
      | there are no preemptions | violation |
      | its preconfirmed is Y    | review    |

  @grant.within-atc @grant.as-much-as-atc-allows
  Scenario Outline: ATC posted before PJM's answer may be what it went by
    Given these atc:
      | capacity | time_of_last_update |
      | 60       | 2024-04-09 09:20    |
      | <then>   | 2024-04-09 09:35    |
    And these requests:
      | assignment_ref | capacity_granted |
      | R              | <then>           |
    And these request history:
      | assignment_ref | time_of_update        | status    | capacity_granted |
      | R              | 2024-04-09 <answered> | CONFIRMED | <then>           |
    When the audit runs
    Then the outcome of <rule> is <outcome>

    Examples:
      | then | answered | rule                        | outcome   |
      | 80   | 09:36    | grant.within-atc            | pass      |
      | 80   | 09:34    | grant.within-atc            | violation |
      | 40   | 09:36    | grant.as-much-as-atc-allows | pass      |
      | 40   | 09:34    | grant.as-much-as-atc-allows | violation |

  @grant.within-atc @grant.as-much-as-atc-allows
  Scenario: With no ATC, even a minimum of 1 MW is refused
    Given 0 MW of ATC is posted
    And these requests:
      | assignment_ref | status  | capacity_minimum | capacity_granted |
      | R              | REFUSED | 1                | 0                |
    When the audit runs
    Then it passes grant.as-much-as-atc-allows
    And grant.within-atc does not apply
