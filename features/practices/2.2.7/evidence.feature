Feature: A history that begins with QUEUED may still lack later rows

  Background:
    Given reservations as ExSchedule validates them
    And the records are not vouched for
    And these requests:
      | assignment_ref | status    | time_queued      |
      | 1              | ANNULLED  |                  |
      | 2              | ANNULLED  |                  |
      | 3              | CONFIRMED |                  |
      | 4              | CONFIRMED | 2024-08-05 09:01 |
      | 5              | CONFIRMED | 2024-08-05 09:00 |
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | 1              | QUEUED    | 2024-08-04 08:00 |
      | 1              | CONFIRMED | 2024-08-04 08:10 |
      | 2              | QUEUED    | 2024-08-04 08:00 |
      | 2              | CONFIRMED | 2024-08-04 08:10 |
      | 2              | ANNULLED  | 2024-08-04 12:00 |
      | 3              | QUEUED    | 2024-08-04 08:00 |
      | 3              | CONFIRMED | 2024-08-05 12:00 |
      | 5              | CONFIRMED | 2024-08-05 12:00 |

  @tag.reservation-confirmed
  Scenario: The reservation may have stood while the tag used it
    Given tags as ExSchedule validates them
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 1              |
      | T2     | 2              |
      | T3     | 3              |
      | T4     | 4              |
      | T5     | 5              |
    When the audit runs
    Then tag.reservation-confirmed finds:
      | subject | outcome   |
      | T1      | review    |
      | T2      | violation |
      | T3      | violation |
      | T4      | review    |
      | T5      | review    |

  @day-ahead-bid.reservation-confirmed
  Scenario: The reservation may have stood when the bid was made
    Given DA_FIXED bids as ExSchedule validates them
    And these bids:
      | bid_id | assignment_ref |
      | B1     | 1              |
      | B2     | 2              |
      | B3     | 3              |
      | B4     | 4              |
      | B5     | 5              |
    When the audit runs
    Then day-ahead-bid.reservation-confirmed finds:
      | subject | outcome   |
      | B1      | review    |
      | B2      | violation |
      | B3      | violation |
      | B4      | violation |
      | B5      | review    |

  @tag.reservation-confirmed
  Scenario: In a partial history, the confirmation on record may not be the first
    Given tags as ExSchedule validates them
    And the request history is partial
    And these tags:
      | tag_id | assignment_ref |
      | T3     | 3              |
    When the audit runs
    Then tag.reservation-confirmed finds:
      | subject | outcome |
      | T3      | review  |
