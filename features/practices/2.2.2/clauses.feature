Feature: The timings of section 2.2.2
  Where no hours are given, a tag, bid or ramp reservation runs from 10:00 to 11:00 on June 12, 2024.

  @tag.minimum-duration @tag.quarter-hour-ends
  Scenario: A schedule lasts at least 15 minutes, from one quarter hour to another
    Given ACME tags 50 MW from 10:45 to 11:00
    And BRAVO tags 50 MW from 10:00 to 10:14
    And CEDAR tags 50 MW from 10:05 to 11:00
    When the audit runs
    Then ACME's tag complies with tag.minimum-duration
    And ACME's tag complies with tag.quarter-hour-ends
    But BRAVO's tag violates tag.minimum-duration
    And CEDAR's tag violates tag.quarter-hour-ends

  @tag.submission-deadline @tag.modification-deadline
  Scenario: A tag, or a change to one, is due 20 minutes ahead
    Given ACME tags 50 MW, submitted 20 minutes before it starts
    And ACME modified its tag 20 minutes before it starts
    And BRAVO tags 50 MW, submitted 19 minutes before it starts
    And BRAVO modified its tag 19 minutes before it starts
    When the audit runs
    Then ACME complies with tag.submission-deadline
    And ACME complies with tag.modification-deadline
    But BRAVO violates tag.submission-deadline
    And BRAVO violates tag.modification-deadline

  @ramp-reservation.submission-deadline @ramp-reservation.modification-deadline
  Scenario: A ramp reservation, or a change to one, is due 30 minutes ahead
    Given ACME reserves 50 MW of ramp, submitted 30 minutes before it starts
    And ACME modified its ramp reservation 30 minutes before it starts
    And BRAVO reserves 50 MW of ramp, submitted 29 minutes before it starts
    And BRAVO modified its ramp reservation 29 minutes before it starts
    When the audit runs
    Then ACME complies with ramp-reservation.submission-deadline
    And ACME complies with ramp-reservation.modification-deadline
    But BRAVO violates ramp-reservation.submission-deadline
    And BRAVO violates ramp-reservation.modification-deadline

  @ramp-reservation.dispatchable-deadline @tag.dispatchable-deadline
  Scenario: A Dispatchable Reservation is due before 18:00 on the day before, and its tag by 18:00
    Given ACME reserves 50 MW of ramp, dispatchable, submitted at 17:59 the day before
    And BRAVO reserves 50 MW of ramp, dispatchable, submitted at 18:00 the day before
    And CEDAR tags 50 MW, dispatchable, submitted at 18:00 the day before
    And DOVER tags 50 MW, dispatchable, submitted at 18:01 the day before
    When the audit runs
    Then ACME complies with ramp-reservation.dispatchable-deadline
    But BRAVO violates ramp-reservation.dispatchable-deadline
    And CEDAR complies with tag.dispatchable-deadline
    But DOVER violates tag.dispatchable-deadline

  @ramp-reservation.dispatchable-modification-deadline @ramp-reservation.dispatchable-duration-locked
  Scenario: Its MW and price may change until 65 minutes ahead, and its duration until 18:00 on the day before
    Given ACME reserves 50 MW of ramp, dispatchable
    And ACME modified the price of its ramp reservation 65 minutes before it starts
    And ACME modified the duration of its ramp reservation at 18:00 the day before
    And BRAVO reserves 50 MW of ramp, dispatchable
    And BRAVO modified the MW of its ramp reservation 64 minutes before it starts
    And BRAVO modified the duration of its ramp reservation at 18:01 the day before
    When the audit runs
    Then ACME complies with ramp-reservation.dispatchable-modification-deadline
    And ACME complies with ramp-reservation.dispatchable-duration-locked
    But BRAVO violates ramp-reservation.dispatchable-modification-deadline
    And BRAVO violates ramp-reservation.dispatchable-duration-locked

  @ramp-reservation.tagged-before-expiry @ramp-reservation.expires-at-threshold
  Scenario: Ramp reserved within an hour of its start expires after 10 minutes without a tag
    Given ACME reserves 50 MW of ramp, submitted at 9:00, and tagged at 9:10
    And BRAVO reserves 50 MW of ramp, submitted at 9:00, and tagged at 9:11
    And CEDAR reserves 50 MW of ramp, submitted at 9:00, and expired at 9:10
    And DOVER reserves 50 MW of ramp, submitted at 9:00, and expired at 9:15
    When the audit runs
    Then ACME complies with ramp-reservation.tagged-before-expiry
    But BRAVO violates ramp-reservation.tagged-before-expiry
    And CEDAR complies with ramp-reservation.expires-at-threshold
    But DOVER violates ramp-reservation.expires-at-threshold

  @day-ahead-bid.submission-deadline
  Scenario: A Day-ahead Bid is due by 11:00 on the day before
    Given ACME submits a day-ahead bid for 50 MW, submitted at 11:00 the day before
    And BRAVO submits a day-ahead bid for 50 MW, submitted at 11:01 the day before
    When the audit runs
    Then ACME complies with day-ahead-bid.submission-deadline
    But BRAVO violates day-ahead-bid.submission-deadline

  @day-ahead-bid.locked-days
  Scenario: The section's example: after 11:00 on the first, two days of a month-long bid are locked
    Given ACME submits a day-ahead bid for 50 MW for August 2024
    And ACME modified its bid at 11:01 on August 1, with effect from 23:00 on August 2
    And BRAVO submits a day-ahead bid for 50 MW for August 2024
    And BRAVO modified its bid at 11:01 on August 1, with effect from August 3
    And CEDAR submits a day-ahead bid for 50 MW for August 2024
    And CEDAR modified its bid at 11:00 on August 1, with effect from August 2
    When the audit runs
    Then ACME violates day-ahead-bid.locked-days
    But BRAVO complies with day-ahead-bid.locked-days
    And CEDAR complies with day-ahead-bid.locked-days

  @cts-bid.submission-deadline @cts-bid.tagged-before-expiry
  Scenario: A CTS Bid is submitted, and linked to a tag, 75 minutes ahead
    Given ACME submits a CTS bid for 50 MW, submitted at 8:45, and linked to a tag at 8:45
    And BRAVO submits a CTS bid for 50 MW, submitted at 8:46
    And CEDAR submits a CTS bid for 50 MW, submitted at 8:00, and linked to a tag at 8:46
    When the audit runs
    Then ACME complies with cts-bid.submission-deadline
    And ACME complies with cts-bid.tagged-before-expiry
    But BRAVO violates cts-bid.submission-deadline
    And CEDAR violates cts-bid.tagged-before-expiry

  @cts-bid.modification-deadline @cts-bid.modification-tagged-before-expiry
  Scenario: A change to a CTS Bid is submitted, and shown on the tag, 75 minutes ahead
    Given ACME submits a CTS bid for 50 MW
    And ACME modified its bid at 8:45, shown on the tag at 8:45
    And BRAVO submits a CTS bid for 50 MW
    And BRAVO modified its bid at 8:46
    And CEDAR submits a CTS bid for 50 MW
    And CEDAR modified its bid at 8:00, shown on the tag at 8:46
    When the audit runs
    Then ACME complies with cts-bid.modification-deadline
    And ACME complies with cts-bid.modification-tagged-before-expiry
    But BRAVO violates cts-bid.modification-deadline
    And CEDAR violates cts-bid.modification-tagged-before-expiry
