Feature: Signs that the files do not show the ATC that PJM went by

  Background:
    Given competition for one path

  @grant.within-atc
  Scenario: Postings with no time may have been exported after the grants
    Given all atc have:
      | start_time       | stop_time        | time_of_last_update |
      | 2024-04-10 10:00 | 2024-04-10 12:00 | missing             |
    And these atc:
      | point_of_receipt | capacity | start_time       | stop_time        | time_of_last_update |
      | P1               | 0        |                  |                  |                     |
      | P1               | 60       | 2024-04-10 12:00 | 2024-04-10 13:00 |                     |
      | P2               | 60       |                  |                  |                     |
      | P2               | 160      | 2024-04-10 12:00 | 2024-04-10 13:00 |                     |
      | P3               | 60       |                  |                  |                     |
      | P4               | 0        |                  |                  |                     |
      | P4               | 60       | 2024-04-10 12:00 | 2024-04-10 13:00 |                     |
      | P5               | 0        |                  |                  | 2024-04-09 09:20    |
    And these requests:
      | assignment_ref | point_of_receipt | start_time       | stop_time        | capacity_granted |
      | SOLD-OUT       | P1               |                  |                  |                  |
      | SAME-EXPORT    | P1               | 2024-04-10 12:00 | 2024-04-10 13:00 |                  |
      | DIP            | P2               |                  |                  |                  |
      | NO-SIGN        | P3               |                  |                  |                  |
      | POSTED-BEFORE  | P4               |                  |                  |                  |
      | CUT-TO-ATC     | P4               | 2024-04-10 12:00 | 2024-04-10 13:00 | 60               |
      | DATED          | P5               |                  |                  |                  |
    When the audit runs
    Then grant.within-atc finds:
      | subject       | outcome   |
      | SOLD-OUT      | review    |
      | SAME-EXPORT   | review    |
      | DIP           | review    |
      | NO-SIGN       | violation |
      | POSTED-BEFORE | violation |
      | DATED         | violation |

  @grant.as-much-as-atc-allows
  Scenario: The next posting may show that requests not on file took the ATC
    Given these atc:
      | point_of_receipt | capacity | time_of_last_update |
      | P1               | 100      | 2024-04-09 09:20    |
      | P1               | 39       | 2024-04-09 10:20    |
      | P2               | 100      | 2024-04-09 09:20    |
      | P2               | 40       | 2024-04-09 10:20    |
      | P2               | 0        | 2024-04-09 11:20    |
      | P3               | 100      | 2024-04-09 09:20    |
      | P3               | 0        | 2024-04-09 10:20    |
      | P4               | 100      | 2024-04-09 09:20    |
      | P4               | 0        | 2024-04-09 10:20    |
      | P5               | 100      | 2024-04-09 09:20    |
      | P5               | 1        | 2024-04-09 10:20    |
    And these requests:
      | assignment_ref | point_of_receipt | status  | capacity_minimum | capacity_granted | time_queued      |
      | GONE           | P1               | REFUSED | 40               | 0                |                  |
      | STILL-THERE    | P2               | REFUSED | 40               | 0                |                  |
      | OVERTAKEN      | P3               | REFUSED | 40               | 0                |                  |
      | LATER          | P3               |         |                  | 100              | 2024-04-09 09:40 |
      | GOT-THE-REST   | P4               |         |                  | 50               |                  |
      | ONE-MW-LEFT    | P5               |         |                  | 50               |                  |
    When the audit runs
    Then grant.as-much-as-atc-allows finds:
      | subject      | outcome   |
      | GONE         | review    |
      | STILL-THERE  | violation |
      | OVERTAKEN    | violation |
      | GOT-THE-REST | review    |
      | ONE-MW-LEFT  | violation |

  @grant.as-much-as-atc-allows
  Scenario: SPOT_IN may have been granted, and refused later for want of a tag
    Given 1000 MW of ATC is posted
    And all requests have:
      | ts_type | ts_subclass | status  | capacity_granted |
      | NETWORK | SPOT-IN     | REFUSED | 0                |
    And these requests:
      | assignment_ref | status    | capacity_granted |
      | NO-HISTORY     |           |                  |
      | AT-ONCE        |           |                  |
      | RELEASED       | CONFIRMED | 10               |
    And these request history:
      | assignment_ref | time_of_update   | status  |
      | AT-ONCE        | 2024-04-09 09:31 | REFUSED |
    When the audit runs
    Then grant.as-much-as-atc-allows finds:
      | subject    | outcome   |
      | NO-HISTORY | review    |
      | AT-ONCE    | violation |

  @grant.within-atc
  Scenario Outline: A posting with no time may allow for earlier grants, but is still a limit
    Given these atc:
      | capacity | time_of_last_update |
      | 100      | missing             |
    And these requests:
      | assignment_ref | capacity_granted |
      | D              | 70               |
    And Challenger C asks for <granted> MW from 09:00 to 13:00
    And Defender D loses 30 MW
    When the audit runs
    Then the outcome of grant.within-atc is <outcome>

    Examples:
      | granted | outcome   |
      | 130     | review    |
      | 131     | violation |

  @grant.as-much-as-atc-allows
  Scenario: Want of load can explain a refusal of network service, but not a short grant
    Given 1000 MW of ATC is posted
    And these requests:
      | assignment_ref | ts_type | ts_subclass        | capacity_granted |
      | 7001           | NETWORK | NON-DESIGNATED-WPC | 10               |
    When the audit runs
    Then it violates grant.as-much-as-atc-allows
