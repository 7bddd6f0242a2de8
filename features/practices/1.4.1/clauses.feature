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
