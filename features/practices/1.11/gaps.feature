Feature: A window may not be wholly on file

  Background:
    Given competition for one path
    And all requests have:
      | time_queued      | preconfirmed |
      | 2024-04-09 08:01 | N            |

  @allocation.equal-shares
  Scenario Outline: Small shares are wrong only if all the window's requests and affiliates are on file
    Given 90 MW of ATC is posted
    And these requests:
      | assignment_ref | customer_code | capacity_granted |
      | A              | A             | 30               |
      | B              | B             | 30               |
    And <coverage>
    When the audit runs
    Then allocation.equal-shares finds:
      | subject | outcome   |
      | A       | <outcome> |
      | B       | <outcome> |
    And the fact window_share holds:
      | assignment_ref | fits_unseen_companies |
      | A              | true                  |
      | B              | true                  |

    Examples:
      | coverage                            | outcome   |
      | there are no affiliates             | violation |
      | the requests cover only the party A | review    |
      | the affiliates are partial          | review    |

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
    And the records are not vouched for
    And request A2 was queued at 08:01 and granted 51 MW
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
