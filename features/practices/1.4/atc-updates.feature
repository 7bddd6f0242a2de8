Feature: ATC is posted every hour

  @atc.posted-hourly
  Scenario: A posting after 20 past, or a missed hour, is a review
    Given these atc updates:
      | atc_posted_at    |
      | 2024-06-10 09:05 |
      | 2024-06-10 10:20 |
      | 2024-06-10 10:45 |
      | 2024-06-10 11:21 |
      | 2024-06-10 13:10 |
    When the audit runs
    Then atc.posted-hourly finds:
      | occurred_at      | outcome |
      | 2024-06-10 11:21 | review  |
      | 2024-06-10 13:10 | review  |
