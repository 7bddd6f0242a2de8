Feature: The timings of section 1.6

  @timing.latest-request
  Scenario: A daily firm request for Monday is due by 14:00 on Friday
    Given ACME requests 100 MW of daily firm service from PJM to NYIS for June 10, 2024
    And it was queued at 2:01 PM on June 7, 2024
    When the audit runs
    Then it violates section 1.6
    And the message says "1 minute after the deadline for daily firm service"

  @timing.earliest-request @timing.latest-request
  Scenario: A request may be queued at either limit, and not a second outside
    Given ACME requests hourly non-firm service for June 12, 2024 at 10:00, queued at 8:00 AM on June 11
    And BRAVO requests hourly non-firm service for June 12, 2024 at 10:00, queued at 7:59:59 AM on June 11
    And CEDAR requests hourly non-firm service for June 12, 2024 at 10:00, queued at 10:00 AM on June 12
    And DOVER requests hourly non-firm service for June 12, 2024 at 10:00, queued at 10:00:01 AM on June 12
    When the audit runs
    Then ACME complies with timing.earliest-request
    But BRAVO violates timing.earliest-request
    And CEDAR complies with timing.latest-request
    But DOVER violates timing.latest-request

  @timing.earliest-request
  Scenario Outline: Requests open at the earliest request time
    Given ACME requests <increment> <product> service starting <start>
    When the audit runs
    Then requests opened at <opens>

    Examples: Each cell of the table
      | product                | increment | start            | opens            |
      | firm                   | monthly   | 2024-07-01       | 2023-02-01 00:00 |
      | firm                   | weekly    | 2024-06-10       | 2024-05-27 00:00 |
      | firm                   | daily     | 2024-06-10       | 2024-06-03 00:00 |
      | network designated     | daily     | 2024-06-10       | 2024-06-03 00:00 |
      | non-firm               | monthly   | 2024-07-01       | 2024-05-02 00:00 |
      | non-firm               | weekly    | 2024-06-10       | 2024-05-27 00:00 |
      | non-firm               | daily     | 2024-06-10       | 2024-06-05 00:00 |
      | non-firm               | hourly    | 2024-06-10 15:00 | 2024-06-09 08:00 |
      | network non-designated | hourly    | 2024-06-10 15:00 | 2024-06-09 08:00 |
      | SPOT_IN                | hourly    | 2024-06-10 15:00 | 2024-06-09 09:00 |
      | secondary              | monthly   | 2024-07-01       | 2024-05-02 00:00 |
      | secondary              | weekly    | 2024-06-10       | 2024-05-27 00:00 |
      | secondary              | daily     | 2024-06-10       | 2024-06-05 00:00 |
      | secondary              | hourly    | 2024-06-10 15:00 | 2024-06-09 08:00 |

    Examples: Weekends, month ends, a leap day and both clock changes
      | product  | increment | start            | opens                |
      | non-firm | daily     | 2024-06-09       | 2024-06-05 00:00     |
      | non-firm | monthly   | 2024-03-01       | 2024-01-01 00:00     |
      | non-firm | hourly    | 2024-03-01 00:00 | 2024-02-29 08:00     |
      | non-firm | hourly    | 2024-03-10 23:00 | 2024-03-09 08:00 EST |
      | non-firm | hourly    | 2024-11-03 23:00 | 2024-11-02 08:00 EDT |
      | firm     | daily     | 2024-03-12       | 2024-03-05 00:00 EST |
      | firm     | weekly    | 2024-11-04       | 2024-10-21 00:00 EDT |

  @timing.latest-request
  Scenario Outline: Requests close at the latest request time
    Given ACME requests <increment> <product> service starting <start>
    When the audit runs
    Then it was due by <closes> under timing.latest-request

    Examples: Each cell of the table
      | product                | increment | start            | closes           |
      | firm                   | monthly   | 2024-07-01       | 2024-06-17 00:00 |
      | firm                   | weekly    | 2024-06-10       | 2024-06-03 00:00 |
      | firm                   | daily     | 2024-06-10       | 2024-06-07 14:00 |
      | network designated     | daily     | 2024-06-10       | 2024-06-07 14:00 |
      | non-firm               | monthly   | 2024-07-01       | 2024-06-27 00:00 |
      | non-firm               | weekly    | 2024-06-10       | 2024-06-08 18:00 |
      | non-firm               | daily     | 2024-06-10       | 2024-06-09 14:00 |
      | non-firm               | hourly    | 2024-06-10 15:00 | 2024-06-10 15:00 |
      | network non-designated | daily     | 2024-06-10       | 2024-06-09 14:00 |
      | SPOT_IN                | hourly    | 2024-06-10 15:00 | 2024-06-10 15:00 |
      | secondary              | monthly   | 2024-07-01       | 2024-06-27 00:00 |
      | secondary              | weekly    | 2024-06-10       | 2024-06-08 18:00 |
      | secondary              | daily     | 2024-06-10       | 2024-06-09 14:00 |
      | secondary              | hourly    | 2024-06-10 15:00 | 2024-06-10 15:00 |

    Examples: Weekends, month ends and both clock changes
      | product  | increment | start                | closes               |
      | firm     | daily     | 2024-06-08           | 2024-06-07 14:00     |
      | firm     | daily     | 2024-06-09           | 2024-06-07 14:00     |
      | firm     | daily     | 2024-03-01           | 2024-02-29 14:00     |
      | non-firm | monthly   | 2024-09-01           | 2024-08-29 00:00     |
      | non-firm | daily     | 2024-03-11           | 2024-03-10 14:00 EDT |
      | non-firm | weekly    | 2024-03-11           | 2024-03-09 17:00 EST |
      | non-firm | weekly    | 2024-11-04           | 2024-11-02 19:00 EDT |
      | non-firm | hourly    | 2024-11-03 01:00 EST | 2024-11-03 01:00 EST |

  @timing.provider-response
  Scenario Outline: PJM answers within the time in the table
    Given ACME requests <increment> <product> service starting December 2, 2024
    And it was queued at <queued>
    When the audit runs
    Then it was due by <due> under timing.provider-response

    Examples: Each cell of the table
      | product                | increment | queued           | due              |
      | firm                   | monthly   | 2024-06-03 10:00 | 2024-06-12 10:00 |
      | firm                   | weekly    | 2024-06-03 10:00 | 2024-06-05 10:00 |
      | firm                   | daily     | 2024-06-03 10:00 | 2024-06-03 14:00 |
      | network designated     | weekly    | 2024-06-03 10:00 | 2024-06-05 10:00 |
      | non-firm               | monthly   | 2024-06-03 10:00 | 2024-06-03 22:00 |
      | non-firm               | weekly    | 2024-06-03 10:00 | 2024-06-03 14:00 |
      | non-firm               | daily     | 2024-06-03 10:00 | 2024-06-03 10:30 |
      | non-firm               | hourly    | 2024-06-03 10:00 | 2024-06-03 10:15 |
      | network non-designated | daily     | 2024-06-03 10:00 | 2024-06-03 10:30 |
      | secondary              | monthly   | 2024-06-03 10:00 | 2024-06-03 22:00 |
      | secondary              | weekly    | 2024-06-03 10:00 | 2024-06-03 14:00 |
      | secondary              | daily     | 2024-06-03 10:00 | 2024-06-03 10:30 |
      | secondary              | hourly    | 2024-06-03 10:00 | 2024-06-03 10:15 |

    Examples: Weekends, month ends and both clock changes
      | product  | increment | queued               | due                  |
      | firm     | weekly    | 2024-05-31 10:00     | 2024-06-04 10:00     |
      | firm     | weekly    | 2024-03-08 10:00 EST | 2024-03-12 10:00 EDT |
      | non-firm | weekly    | 2024-03-10 00:30 EST | 2024-03-10 05:30 EDT |
      | non-firm | hourly    | 2024-11-03 01:50 EDT | 2024-11-03 01:05 EST |

  @timing.provider-response
  Scenario: PJM may take the whole 15 minutes for hourly service, and no more
    Given ACME requests hourly non-firm service for June 12, 2024 at 10:00, queued at 9 AM on June 11
    And PJM accepted it 15 minutes later
    And BRAVO requests hourly non-firm service for June 12, 2024 at 10:00, queued at 9 AM on June 11
    And PJM refused it 15 minutes and 1 second later
    When the audit runs
    Then ACME's request complies with timing.provider-response
    But PJM violates timing.provider-response

  @timing.customer-confirmation
  Scenario Outline: The customer confirms within the time in the table
    Given ACME requests <increment> <product> service starting <start>, not Pre-Confirmed
    And it was queued at <queued>
    And PJM accepted it 1 minute later
    When the audit runs
    Then it was due by <due> under timing.customer-confirmation

    Examples: Each cell of the table
      | product   | increment | start            | queued           | due              |
      | firm      | monthly   | 2024-07-01       | 2024-06-03 10:00 | 2024-06-18 10:01 |
      | firm      | weekly    | 2024-07-01       | 2024-06-03 10:00 | 2024-06-18 10:01 |
      | firm      | daily     | 2024-07-01       | 2024-06-03 10:00 | 2024-06-18 10:01 |
      | non-firm  | monthly   | 2024-07-01       | 2024-06-03 10:00 | 2024-06-04 10:01 |
      | non-firm  | weekly    | 2024-06-10       | 2024-06-03 10:00 | 2024-06-04 10:01 |
      | non-firm  | daily     | 2024-06-04       | 2024-06-03 11:00 | 2024-06-03 13:01 |
      | non-firm  | hourly    | 2024-06-04 10:00 | 2024-06-03 10:00 | 2024-06-03 10:31 |
      | SPOT_IN   | hourly    | 2024-06-04 10:00 | 2024-06-03 10:00 | 2024-06-03 10:31 |
      | secondary | monthly   | 2024-07-01       | 2024-06-03 10:00 | 2024-06-04 10:01 |
      | secondary | weekly    | 2024-06-10       | 2024-06-03 10:00 | 2024-06-04 10:01 |
      | secondary | daily     | 2024-06-05       | 2024-06-03 10:00 | 2024-06-03 12:01 |
      | secondary | hourly    | 2024-06-04 10:00 | 2024-06-03 10:00 | 2024-06-03 10:31 |

    Examples: Firm service is confirmed by noon on the day before, if that comes first
      | product            | increment | start      | queued           | due              |
      | firm               | monthly   | 2024-07-01 | 2024-06-16 10:00 | 2024-06-30 12:00 |
      | firm               | weekly    | 2024-06-10 | 2024-06-01 10:00 | 2024-06-09 12:00 |
      | firm               | daily     | 2024-06-07 | 2024-06-06 11:59 | 2024-06-06 12:00 |
      | network designated | daily     | 2024-06-07 | 2024-06-03 10:00 | 2024-06-06 12:00 |

    Examples: Hourly service gets 30 minutes only if queued more than 8 hours ahead
      | product                | increment | start            | queued              | due                 |
      | non-firm               | hourly    | 2024-06-03 18:00 | 2024-06-03 09:59:59 | 2024-06-03 10:30:59 |
      | non-firm               | hourly    | 2024-06-03 18:00 | 2024-06-03 10:00    | 2024-06-03 10:06    |
      | non-firm               | hourly    | 2024-06-04 01:00 | 2024-06-03 22:00    | 2024-06-03 22:06    |
      | network non-designated | hourly    | 2024-06-03 18:00 | 2024-06-03 10:00    | 2024-06-03 10:06    |
      | SPOT_IN                | hourly    | 2024-06-03 18:00 | 2024-06-03 10:00    | 2024-06-03 10:06    |
      | secondary              | hourly    | 2024-06-03 18:00 | 2024-06-03 10:00    | 2024-06-03 10:06    |

    Examples: Both clock changes
      | product  | increment | start            | queued               | due                  |
      | non-firm | hourly    | 2024-03-10 08:00 | 2024-03-09 23:30     | 2024-03-09 23:36     |
      | non-firm | hourly    | 2024-11-03 07:00 | 2024-11-02 23:30     | 2024-11-03 00:01     |
      | non-firm | weekly    | 2024-03-18       | 2024-03-09 10:00 EST | 2024-03-10 11:01 EDT |
      | firm     | monthly   | 2024-12-01       | 2024-10-28 10:00 EDT | 2024-11-12 10:01 EST |

  @timing.customer-confirmation @timing.confirmed-before-start
  Scenario: Daily non-firm service is confirmed within two hours of its acceptance
    Given ACME requests daily non-firm service for June 12, 2024, accepted at 9 AM on June 11
    And ACME confirmed it at 11:00 AM
    And BRAVO requests daily non-firm service for June 12, 2024, accepted at 9 AM on June 11
    And BRAVO confirmed it at 11:01 AM
    When the audit runs
    Then ACME complies with section 1.6
    But BRAVO violates timing.customer-confirmation

  @timing.not-retracted-early @timing.increment-offered @timing.only-spot-in-is-released
  Scenario: An offer stands for its two hours, firm service is not hourly, and only SPOT_IN is released
    Given ACME requests daily non-firm service for June 12, 2024, accepted at 9 AM on June 11
    And PJM retracted it at 10:59 AM
    And BRAVO requests hourly firm service for June 12, 2024 at 10:00
    And CEDAR holds daily firm service for June 12, 2024
    And CEDAR asked to release it at 9 AM on June 11
    And PJM annulled it at 10 AM
    When the audit runs
    Then ACME's request violates timing.not-retracted-early
    And BRAVO violates timing.increment-offered
    And CEDAR's reservation violates timing.only-spot-in-is-released

  @timing.reseller-response @timing.rebid-in-time @timing.rebid-response
  Scenario: A Reseller has ten minutes to answer a rebid on daily non-firm service
    Given ACME holds 100 MW of daily non-firm service for June 12, 2024
    And ACME resold 40 MW of it to BRAVO, posted at 9:00 AM on June 10, 2024
    And ACME counteroffered at 9:30 AM
    And BRAVO rebid at 11:30 AM
    And ACME accepted it at 11:41 AM
    When the audit runs
    Then it complies with timing.reseller-response
    And it complies with timing.rebid-in-time
    But it violates timing.rebid-response

  @timing.provider-response @timing.customer-confirmation
  Scenario: A late study, no answer at all, and a late confirmation that is later annulled are all late
    Given ACME requests weekly firm service for the week of June 17, 2024, queued at 10 AM on June 4
    And it was put in study at 10:01 AM on June 6, and is still in study
    And BRAVO requests weekly firm service for the week of June 17, 2024, queued at 10 AM on June 4
    And PJM never answered it
    And CEDAR requests daily non-firm service for June 12, 2024, accepted at 9 AM on June 11
    And CEDAR confirmed it at 11:01 AM
    And PJM annulled it at noon
    When the audit runs
    Then ACME's request violates timing.provider-response
    And BRAVO's request violates timing.provider-response
    And CEDAR violates timing.customer-confirmation

  @timing.not-retracted-early @timing.increment-offered @timing.only-spot-in-is-released @timing.confirmed-before-start
  Scenario: An offer may be retracted after its two hours, firm service stays with its holder, and service waits for confirmation
    Given ACME requests daily non-firm service for June 12, 2024, accepted at 9 AM on June 11
    And PJM retracted it at 11:01 AM
    And BRAVO holds daily firm service for June 12, 2024
    And BRAVO asked to release it at 9 AM on June 11
    And CEDAR requests hourly non-firm service for June 12, 2024 at 10:00, accepted at 9:58 AM
    And CEDAR confirmed it at 10:01 AM
    When the audit runs
    Then ACME's request complies with timing.not-retracted-early
    And BRAVO complies with timing.increment-offered
    And BRAVO's reservation complies with timing.only-spot-in-is-released
    But CEDAR needs review under timing.confirmed-before-start

  @timing.reseller-response @timing.rebid-in-time @timing.rebid-response
  Scenario: A counteroffer after 30 minutes and a rebid after two hours are reviews, and an answer in ten minutes is in time
    Given ACME holds 100 MW of daily non-firm service for June 12, 2024
    And ACME resold 40 MW of it to BRAVO, posted at 9:00 AM on June 10, 2024
    And ACME counteroffered at 9:31 AM
    And BRAVO rebid at 11:32 AM
    And ACME accepted it at 11:42 AM
    When the audit runs
    Then it needs review under timing.reseller-response
    And it needs review under timing.rebid-in-time
    But it complies with timing.rebid-response
