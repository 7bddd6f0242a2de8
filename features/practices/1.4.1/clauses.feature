Feature: Preemption of non-firm service

  Background:
    Given ACME holds 100 MW of hourly non-firm service from PJM to NYIS for June 12, 2024 from 10:00 to 12:00

  @preemption.non-firm-cut-off @preemption.confirmed-eligible @preemption.non-firm-challenger @preemption.non-firm-status
  @preemption.services-overlap @preemption.same-path @preemption.no-more-than-needed
  Scenario: A longer request may preempt up to 13:00 on the day before
    Given BRAVO requests 60 MW of hourly non-firm service from PJM to NYIS for June 12, 2024 from 10:00 to 13:00
    And BRAVO preempted 60 MW of ACME at 1:00 PM on June 11, 2024
    When the audit runs
    Then it complies with section 1.4.1

  @preemption.non-firm-cut-off
  Scenario: After that the reservation is safe
    Given BRAVO preempted 60 MW of ACME at 1:01 PM on June 11, 2024
    When the audit runs
    Then it violates preemption.non-firm-cut-off

  @preemption.confirmed-eligible @preemption.accepted-eligible
  Scenario: A request of equal duration preempts an accepted request, but not a confirmed one
    Given CEDAR requests 50 MW of hourly non-firm service from PJM to NYIS for June 12, 2024 from 10:00 to 12:00
    And CEDAR never confirmed it
    And BRAVO requests 100 MW of hourly non-firm service from PJM to NYIS for June 12, 2024 from 10:00 to 12:00
    And BRAVO preempted 50 MW of CEDAR
    And BRAVO preempted 50 MW of ACME
    When the audit runs
    Then it complies with preemption.accepted-eligible
    But it violates preemption.confirmed-eligible

  @preemption.non-firm-challenger @preemption.non-firm-status @preemption.no-more-than-needed
  Scenario: A Challenger is Pre-Confirmed and takes only what it needs, and a Defender under its minimum is superseded
    Given ACME's minimum is 50 MW
    And BRAVO requests 30 MW of hourly non-firm service for June 12, 2024 from 10:00 to 13:00, not Pre-Confirmed
    And BRAVO preempted 60 MW of ACME
    And ACME's reservation is still confirmed
    When the audit runs
    Then it violates preemption.non-firm-challenger
    And it violates preemption.no-more-than-needed
    And it violates preemption.non-firm-status

  @preemption.rofr-honoured @preemption.profile-in-time
  Scenario: A Defender that is willing to match the Challenger's duration keeps its service
    Given ACME has a matching profile of 100 MW from 9:00 to 13:00
    And BRAVO requests 100 MW of hourly non-firm service for June 12, 2024 from 10:00 to 13:00
    And BRAVO preempted ACME
    When the audit runs
    Then it complies with preemption.profile-in-time
    But it violates preemption.rofr-honoured

  @preemption.rofr-honoured @preemption.profile-in-time
  Scenario: A profile that is too short saves nothing, and none is given after the cut-off
    Given ACME has a matching profile of 100 MW from 10:00 to 13:00
    And BRAVO requests 100 MW of hourly non-firm service for June 12, 2024 from 9:00 to 13:00
    And BRAVO preempted ACME
    And CEDAR holds 100 MW of hourly non-firm service from PJM to TVA from 10:00 to 12:00
    And CEDAR has a matching profile of 100 MW, submitted at 1:01 PM on June 11, 2024
    When the audit runs
    Then ACME's reservation complies with preemption.rofr-honoured
    But CEDAR's reservation violates preemption.profile-in-time

  @preemption.services-overlap @preemption.same-path @preemption.accepted-eligible
  Scenario: A Challenger competes for the same hours and path, and is at least as long as an accepted request
    Given BRAVO requests 50 MW of hourly non-firm service from PJM to NYIS from 12:00 to 15:00
    And BRAVO preempted 50 MW of ACME
    And CEDAR requests 100 MW of hourly non-firm service from PJM to NYIS from 16:00 to 18:00, never confirmed
    And DOVER requests 50 MW of hourly non-firm service from PJM to TVA from 16:00 to 17:00
    And DOVER preempted 50 MW of CEDAR
    When the audit runs
    Then ACME's reservation violates preemption.services-overlap
    And CEDAR's request needs review under preemption.same-path
    And CEDAR's request violates preemption.accepted-eligible

  @preemption.network-eligible
  Scenario: Accepted network service yields to network service of equal duration, and not to point-to-point (1.5.2)
    Given CEDAR requests 100 MW of hourly network non-designated service from 10:00 to 12:00, never confirmed
    And DOVER requests 100 MW of hourly network non-designated service from 10:00 to 12:00, never confirmed
    And BRAVO requests 50 MW of hourly network non-designated service from 10:00 to 12:00
    And BRAVO preempted 50 MW of CEDAR
    And ELGIN requests 50 MW of hourly non-firm service from NYIS to PJM from 10:00 to 13:00
    And ELGIN preempted 50 MW of DOVER
    When the audit runs
    Then CEDAR's request complies with preemption.network-eligible
    But DOVER's request violates preemption.network-eligible

  @preemption.spot-in-eligible
  Scenario: Confirmed SPOT_IN yields to shorter network service, but not to SPOT_IN of equal duration (1.5.3)
    Given CEDAR holds 100 MW of SPOT_IN from 10:00 to 12:00
    And DOVER holds 100 MW of SPOT_IN from 10:00 to 12:00
    And BRAVO requests 50 MW of hourly network non-designated service from 10:00 to 11:00
    And BRAVO preempted 50 MW of CEDAR
    And ELGIN requests 50 MW of SPOT_IN from 10:00 to 12:00
    And ELGIN preempted 50 MW of DOVER
    When the audit runs
    Then CEDAR's reservation complies with preemption.spot-in-eligible
    But DOVER's reservation violates preemption.spot-in-eligible

  @preemption.redirect-eligible
  Scenario: A non-firm redirect yields only to a longer request (1.3.2.1)
    Given CEDAR holds 200 MW of daily firm service from PJM to NYIS for June 12, 2024
    And CEDAR redirected 100 MW of it to TVA as hourly non-firm service from 10:00 to 12:00, called R1
    And CEDAR redirected 100 MW of the second reservation to DUK as hourly non-firm service from 10:00 to 12:00, called R2
    And BRAVO requests 50 MW of hourly non-firm service from PJM to TVA from 10:00 to 13:00
    And BRAVO preempted 50 MW of redirect R1
    And ELGIN requests 50 MW of hourly non-firm service from PJM to DUK from 10:00 to 12:00
    And ELGIN preempted 50 MW of redirect R2
    When the audit runs
    Then redirect R1 complies with preemption.redirect-eligible
    But redirect R2 violates preemption.redirect-eligible

  @preemption.lowest-rank-first
  Scenario Outline: Of two Defenders that are otherwise alike, the one queued later goes first
    Given ACME's reservation was queued at 9:30 AM on June 11, 2024
    And CEDAR holds 100 MW of hourly non-firm service from 10:00 to 12:00, queued at 9:31 AM on June 11
    And BRAVO requests 50 MW of hourly non-firm service from 10:00 to 13:00, queued at noon on June 11
    And BRAVO preempted 50 MW of <Defender>
    When the audit runs
    Then the scenario <verdict> preemption.lowest-rank-first

    Examples:
      | Defender | verdict            |
      | CEDAR    | complies with      |
      | ACME     | needs review under |

  @preemption.challenger-prevails
  Scenario Outline: A longer Pre-Confirmed request is not refused while a Defender holds its minimum
    Given 100 MW of ATC is posted
    And ACME has a matching profile of 0 MW
    And BRAVO requests 120 MW of hourly non-firm service from 10:00 to 13:00, with a minimum of <minimum>
    And it was queued at 1:00 PM on June 11, 2024, and did not opt out of preemption
    And PJM refused it
    When the audit runs
    Then BRAVO's request <verdict> preemption.challenger-prevails

    Examples:
      | minimum | verdict       |
      | 100 MW  | violates      |
      | 101 MW  | complies with |

  @preemption.ends-at-blocked-match
  Scenario Outline: A match that finds no capacity ends the event for the Defenders ranked above
    DOVER ranks lowest and ACME highest. CEDAR would match by adding 40 MW from 12:00 to 13:00, where 39 MW are free.

    Given ACME's reservation was queued at 9:30 AM on June 11, 2024
    And CEDAR holds 100 MW of hourly non-firm service from 10:00 to 12:00, queued at 9:40 AM on June 11
    And CEDAR has a matching profile of 40 MW from 12:00 to 13:00
    And DOVER holds 10 MW of hourly non-firm service from 10:00 to 12:00, queued at 9:50 AM on June 11
    And 0 MW of ATC is posted from 10:00 to 12:00, posted at 11:20 AM on June 11
    And 39 MW of ATC is posted from 12:00 to 13:00, posted at 11:20 AM on June 11
    And BRAVO requests 50 MW of hourly non-firm service from 10:00 to 13:00, queued at noon on June 11
    And BRAVO preempted <taken>
    When the audit runs
    Then the scenario <verdict> preemption.ends-at-blocked-match

    Examples:
      | taken          | verdict            |
      | 10 MW of DOVER | complies with      |
      | 40 MW of ACME  | needs review under |

  @preemption.taken-by-cut-off
  Scenario: With no Challenger on record, the time of superseding still shows whether the cut-off was kept
    Given PJM superseded ACME's reservation at 1:00 PM on June 11, 2024
    And CEDAR holds 100 MW of hourly non-firm service from 10:00 to 12:00
    And PJM superseded it at 1:01 PM on June 11, 2024
    When the audit runs
    Then ACME's reservation complies with preemption.taken-by-cut-off
    But CEDAR's reservation violates preemption.taken-by-cut-off

  @preemption.taken-by-right @preemption.no-displacement
  Scenario: Network service may be superseded only until it is confirmed, and non-firm service is never displaced
    Given BRAVO requests 100 MW of hourly network non-designated service from 10:00 to 12:00, not Pre-Confirmed
    And PJM superseded it at noon on June 11, 2024
    And CEDAR requests 100 MW of hourly network non-designated service from 10:00 to 12:00, confirmed at 9 AM on June 11
    And PJM superseded it at noon
    And DOVER holds 100 MW of hourly non-firm service from 10:00 to 12:00
    And PJM displaced it at noon on June 11, 2024
    When the audit runs
    Then BRAVO's request complies with preemption.taken-by-right
    But CEDAR's request violates preemption.taken-by-right
    And ACME's reservation complies with preemption.no-displacement
    But DOVER's reservation violates preemption.no-displacement
