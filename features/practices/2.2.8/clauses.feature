Feature: The examples of sliding a schedule

  @sliding.within-limit @use.within-mwh
  Scenario Outline: Exhibit 3, an on-peak day of 1,600 MWh spread over 18 hours
    Given ACME holds 100 MW of daily non-firm on-peak service from TVA to PJM for September 11, 2024
    And ACME tags 50 MW from 06:00 to 08:00 as tag T1
    And ACME tags 100 MW from 08:00 to 22:00 as tag T1
    And ACME tags <mw> MW from 22:00 to midnight as tag T1
    When the audit runs
    Then it complies with sliding.within-limit
    And it <verdict> use.within-mwh

    Examples:
      | mw    | verdict       |
      | 50    | complies with |
      | 50.01 | violates      |

  @sliding.within-limit @use.reserved-hours @use.within-mw @use.within-mwh
  Scenario: Question 1, both answers for off-peak daily service on a Wednesday
    Given ACME holds 100 MW of daily non-firm off-peak service from TVA to PJM for September 11, 2024
    And ACME tags 100 MW from 00:00 to 08:00
    And BRAVO holds 100 MW of daily non-firm off-peak service from TVA to PJM for September 11, 2024
    And BRAVO tags 100 MW from 00:00 to 07:15 as tag T2
    And BRAVO tags 100 MW from 23:15 to midnight as tag T2
    When the audit runs
    Then it complies with sliding.within-limit
    And it complies with use.reserved-hours
    And it complies with use.within-mw
    And it complies with use.within-mwh
