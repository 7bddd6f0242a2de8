Feature: A window may not be wholly on file

  Background:
    Given competition for one path
    And all requests have:
      | time_queued      | preconfirmed |
      | 2024-04-09 08:01 | N            |

  @allocation.equal-shares
  Scenario Outline: Equal shares that leave ATC over may have been shared with others
    Given 90 MW of ATC is posted
    And these requests:
      | assignment_ref | customer_code | status   | capacity_minimum | capacity_granted |
      | A              | A             |          |                  | <a>              |
      | B              | B             | <status> | <minimum>        | <b>              |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome   |
      | A       | <outcome> |
      | B       | <outcome> |

    Examples:
      | a  | b  | status    | minimum | outcome   |
      | 30 | 30 | CONFIRMED | 0       | review    |
      | 30 | 29 | CONFIRMED | 0       | violation |
      | 40 | 0  | REFUSED   | 31      | review    |
      | 40 | 0  | REFUSED   | 30      | violation |

  @allocation.equal-shares
  Scenario: Two customers that split a share of 45 MW may be affiliates
    Given 90 MW of ATC is posted
    And these requests:
      | assignment_ref | customer_code | capacity_granted |
      | A              | A             | 45               |
      | B              | B             | 22               |
      | C              | C             | 23               |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome |
      | A       | review  |
      | B       | review  |
      | C       | review  |

  @allocation.equal-shares
  Scenario: A posting of nothing, with no time, may be what the window left
    Given these atc:
      | capacity | time_of_last_update |
      | 0        | missing             |
    And these requests:
      | assignment_ref | customer_code | capacity_granted |
      | A              | A             | 45               |
      | B              | B             | 45               |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome |
      | A       | review  |
      | B       | review  |

  @allocation.equal-shares
  Scenario: Companies that are not on file cannot explain a grant above the ATC
    Given 100 MW of ATC is posted
    And these requests:
      | assignment_ref | capacity_granted |
      | A1             | 50               |
      | A2             | 51               |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome   |
      | A2      | violation |

  @allocation.equal-shares
  Scenario: A short firm share is in doubt only where ATC went unused and ASTFC is not given
    Given the competition is for daily firm service
    And all requests have:
      | time_queued      |
      | 2024-04-03 00:10 |
    And these atc:
      | point_of_receipt | capacity | astfc   |
      | P1               | 100      | missing |
      | P2               | 100      | missing |
      | P3               | 100      | 100     |
    And these requests:
      | assignment_ref | customer_code | point_of_receipt | capacity_granted |
      | OVER           | A             | P1               | 52               |
      | ATC-UNUSED     | B             | P1               | 47               |
      | 2              | A             | P2               | 50.5             |
      | ATC-USED       | B             | P2               | 49               |
      | 3              | A             | P3               | 50               |
      | ASTFC-GIVEN    | B             | P3               | 49               |
    When the audit runs
    Then allocation.equal-shares finds:
      | subject     | outcome   |
      | OVER        | violation |
      | ATC-UNUSED  | review    |
      | ATC-USED    | violation |
      | ASTFC-GIVEN | violation |
