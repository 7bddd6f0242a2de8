Feature: Sliding a schedule, with the examples of section 2.2.8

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

  @sliding.within-limit @use.reserved-hours @use.within-mw @use.within-mwh
  Scenario: Question 2, on-peak weekly service slides on Monday only
    Given ACME holds 100 MW of weekly non-firm on-peak service from TVA to PJM for the week of September 9, 2024
    And ACME tags 100 MW on September 9 from 06:45 to 22:45 as tag T1
    And ACME tags 100 MW on September 10 from 07:00 to 23:00 as tag T1
    And ACME tags 100 MW on September 11 from 07:00 to 23:00 as tag T1
    And ACME tags 100 MW on September 12 from 07:00 to 23:00 as tag T1
    And ACME tags 100 MW on September 13 from 07:00 to 23:00 as tag T1
    When the audit runs
    Then it passes sliding.within-limit
    And it passes use.reserved-hours
    And it passes use.within-mw
    And it passes use.within-mwh

  @sliding.within-limit @use.reserved-hours @use.within-mw @use.within-mwh
  Scenario: Exhibits 2, 4 and 5, schedules that fill the on-peak hours, a weekday's off-peak hours and a Saturday's
    Given ACME holds 100 MW of daily non-firm on-peak service from TVA to PJM for September 11, 2024
    And ACME tags 100 MW from 07:00 to 23:00
    And BRAVO holds 100 MW of daily non-firm off-peak service from TVA to PJM for September 11, 2024
    And BRAVO tags 100 MW from 00:00 to 07:00 as tag T2
    And BRAVO tags 100 MW from 23:00 to midnight as tag T2
    And CEDAR holds 100 MW of daily non-firm off-peak service from TVA to PJM for Saturday, September 14, 2024
    And CEDAR tags 100 MW for 24 hours
    When the audit runs
    Then it complies with sliding.within-limit
    And it complies with use.reserved-hours
    And it complies with use.within-mw
    And it complies with use.within-mwh

  @sliding.within-limit @sliding.eligible-path
  Scenario: A schedule may slide by 60 minutes, but not at all over Neptune
    Given ACME holds 100 MW of hourly non-firm service from PJM to NYIS for September 11, 2024, 10 AM-2 PM
    And ACME tags 100 MW from 9 to 1 PM
    And BRAVO holds 100 MW of hourly non-firm service from PJM to NYIS for September 11, 2024, 10 AM-2 PM
    And BRAVO tags 100 MW from 8:45 to 12:45 PM
    And CEDAR holds 100 MW of hourly non-firm service from PJM to NEPTUNE for September 11, 2024, 10 AM-2 PM
    And CEDAR tags 100 MW from 10:15 to 2:15 PM
    And DOVER holds 100 MW of hourly non-firm service from PJM to NEPTUNE for September 11, 2024, 10 AM-2 PM
    And DOVER tags 100 MW from 10 to 2 PM
    When the audit runs
    Then ACME's tag complies with sliding.within-limit
    But BRAVO's tag violates sliding.within-limit
    And CEDAR's tag violates sliding.eligible-path
    But DOVER's tag complies with sliding.eligible-path

  @use.reserved-hours @use.within-mw
  Scenario: A slide adds no MW, and takes off-peak service no more than an hour into the peak
    Given ACME holds 100 MW of daily non-firm off-peak service from TVA to PJM for September 11, 2024
    And ACME tags 50 MW from 00:00 to 08:15
    And BRAVO holds 100 MW of hourly non-firm service from TVA to PJM from 10 AM to 2 PM
    And BRAVO tags 101 MW from 10 to 11 AM
    When the audit runs
    Then ACME's tag violates use.reserved-hours
    And BRAVO violates use.within-mw

  @use.covers-energy @use.no-vertical-stacking
  Scenario: A tag's energy is covered by transmission, from one reservation at a time (2.3.2)
    Given ACME tags 50 MW, with 50 MW of transmission
    And BRAVO tags 50 MW, with 49 MW of transmission
    And CEDAR holds 25 MW of hourly non-firm service from 10 to 11 AM
    And CEDAR tags 50 MW as tag T3, with 25 MW of transmission
    And CEDAR holds 25 MW of hourly non-firm service from 10 to 11 AM
    And CEDAR tags 50 MW as tag T3, with 25 MW of transmission
    When the audit runs
    Then ACME's tag complies with use.covers-energy
    And ACME's tag complies with use.no-vertical-stacking
    But BRAVO's tag violates use.covers-energy
    And CEDAR's tag violates use.no-vertical-stacking

  @use.not-passed-on
  Scenario: A holder schedules only the MW that it has not passed on (2.3.2)
    Given ACME holds 100 MW of daily firm service for June 12, 2024
    And ACME transferred 40 MW of it to CEDAR
    And ACME tags 60 MW
    And BRAVO holds 100 MW of daily firm service for June 12, 2024
    And BRAVO transferred 40 MW of it to DOVER
    And BRAVO tags 61 MW
    When the audit runs
    Then ACME's tag complies with use.not-passed-on
    But BRAVO's tag violates use.not-passed-on
