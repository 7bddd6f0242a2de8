Feature: A tag or bid is judged by its reservation as things stood when it was submitted
  Each is submitted at 09:00 on 5 August, for service on 6 August.

  Background:
    Given tags as ExSchedule validates them
    And DA_FIXED bids as ExSchedule validates them
    And reservations as ExSchedule validates them
    And these tags:
      | tag_id |
      | T1     |
    And these bids:
      | bid_id | assignment_ref |
      | B1     | 1              |

  @tag.reservation-confirmed @day-ahead-bid.reservation-confirmed
  Scenario Outline: With no history, the reservation's own row bounds when it was confirmed
    Given these requests:
      | assignment_ref | status   | time_queued | time_of_last_update |
      | 1              | <status> | <queued>    | <updated>           |
    When the audit runs
    Then the outcome of tag.reservation-confirmed is <outcome>
    And the outcome of day-ahead-bid.reservation-confirmed is <outcome>

    Examples:
      | status     | queued           | updated          | outcome   |
      | CONFIRMED  | 2024-08-05 09:00 | missing          | pass      |
      | CONFIRMED  | 2024-08-05 09:01 | missing          | violation |
      | SUPERSEDED | 2024-08-05 08:00 | missing          | review    |
      | SUPERSEDED | 2024-08-05 09:01 | missing          | violation |
      | SUPERSEDED | 2024-08-05 08:00 | 2024-08-05 09:01 | review    |
      | SUPERSEDED | 2024-08-05 08:00 | 2024-08-05 09:00 | violation |
      | ANNULLED   | 2024-08-05 08:00 | 2024-08-05 09:01 | review    |

  @tag.reservation-confirmed @day-ahead-bid.reservation-confirmed
  Scenario: Service that is SUPERSEDED was lost by its cut-off
    Given the records are not vouched for
    And these requests:
      | assignment_ref | status     | service_increment | start_time | stop_time  |
      | 1              | SUPERSEDED | WEEKLY            | 2024-08-05 | 2024-08-12 |
    When the audit runs
    Then it violates tag.reservation-confirmed
    And it violates day-ahead-bid.reservation-confirmed

  @tag.reservation-confirmed @day-ahead-bid.reservation-confirmed
  Scenario Outline: A Defender that is superseded afterwards had served the tag and the bid only if it was confirmed
    Given these requests:
      | assignment_ref | status     |
      | 1              | SUPERSEDED |
    And request 1 became queued at 2024-08-05 08:00
    And request 1 became <held> at 2024-08-05 08:01
    And request 1 became superseded at 2024-08-05 11:00
    When the audit runs
    Then the outcome of tag.reservation-confirmed is <tag>
    And the outcome of day-ahead-bid.reservation-confirmed is <bid>

    Examples:
      | held      | tag       | bid       |
      | confirmed | review    | pass      |
      | accepted  | violation | violation |

  @tag.reservation-confirmed @day-ahead-bid.reservation-confirmed
  Scenario: An earlier annulment is proved by the last status alone
    Given the records are not vouched for
    And these requests:
      | assignment_ref | status   |
      | 1              | ANNULLED |
    And request 1 became annulled at 2024-08-05 09:00
    When the audit runs
    Then it violates tag.reservation-confirmed
    And it violates day-ahead-bid.reservation-confirmed

  @tag.reservation-confirmed
  Scenario: A tag may have taken up a later reservation in a change that is not on file
    Given the records are not vouched for
    And these requests:
      | assignment_ref | time_queued      |
      | 1              | 2024-08-05 10:00 |
    When the audit runs
    Then it needs review under tag.reservation-confirmed
