Feature: RTOR elimination
  100 MW of yearly firm service costs a made-up $100,000 a month.

  Background:
    Given the yearly firm rate is $12,000 per MW-year

  @rtor.miso-not-charged @rtor.other-service-charged
  Scenario Outline: Service to MISO is free only if submitted from November 17, 2003, to commence from April 1, 2004
    Given ACME holds 100 MW of yearly firm service to <POD> from <start> until January 1, 2025
    And it was queued at <submitted>
    And ACME was billed <amount> for transmission for May 2024
    When the audit runs
    Then it <verdict>

    Examples:
      | POD  | submitted                     | start                      | amount   | verdict                   |
      | MISO | midnight on November 17, 2003 | April 1, 2004              | $0       | complies with section 4.1 |
      | MISO | midnight on November 17, 2003 | April 1, 2004              | $100,000 | violates section 4.1      |
      | MISO | 11:59 PM on November 16, 2003 | April 1, 2004              | $100,000 | complies with section 4.2 |
      | MISO | 11:59 PM on November 16, 2003 | April 1, 2004              | $0       | violates section 4.2      |
      | MISO | midnight on November 17, 2003 | 11:59 PM on March 31, 2004 | $0       | violates section 4.2      |
      | NYIS | noon on October 2, 2023       | January 1, 2024            | $0       | violates section 4.2      |

  @rtor.non-firm-redirect-not-charged @rtor.temporary-redirect-not-charged
  Scenario Outline: A non-firm redirect is free, and so is a temporary firm one from a charged path to MISO
    Given ACME holds 100 MW of yearly firm service from PJM to NYIS for 2024
    And ACME redirected 10 MW of it to TVA as daily non-firm service for January 10, 2024
    And ACME was billed <non-firm> for the redirect
    And ACME temporarily redirected 40 MW of it to MISO as monthly firm service for January 2024
    And ACME was billed <firm> for the redirect
    When the audit runs
    Then it <verdict> rtor.non-firm-redirect-not-charged
    And it <verdict> rtor.temporary-redirect-not-charged

    Examples:
      | non-firm | firm    | verdict       |
      | $0       | $0      | complies with |
      | $500     | $40,000 | violates      |

  @rtor.other-service-charged @billing.firm-rate
  Scenario Outline: A firm redirect from MISO to a charged path is charged
    Given ACME holds 100 MW of yearly firm service from PJM to MISO from January 1, 2024 through December 31, 2025
    And ACME <how> redirected 40 MW of it to NYIS from May 1, 2024 through December 31, 2025
    And ACME was not charged for the redirect
    When the audit runs
    Then ACME was undercharged by $40,000

    Examples:
      | how         |
      | temporarily |
      | permanently |
