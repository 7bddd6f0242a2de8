Feature: A resale is judged as things stood when it was confirmed
  Reservation 1 is 100 MW for 7 May. Each resale is posted at 09:00 on 6 May.

  Background:
    Given resales of reservation 1

  @resale.within-capacity @resale.still-supported @resale.of-confirmed-service
  Scenario: A resale that fitted is not oversold by a later reduction, but has to be adjusted
    Given its capacity_requested is 100
    And its capacity_granted is 40
    And these request history:
      | assignment_ref | status    | time_of_update   | capacity_granted |
      | 1              | CONFIRMED | 2024-05-03 09:01 | 100              |
      | 1              | CONFIRMED | 2024-05-06 12:00 | 40               |
    And these requests:
      | assignment_ref | capacity_granted | start_time       | stop_time        | time_queued      | status |
      | 2              | 40               |                  | 2024-05-07 08:00 |                  |        |
      | 3              | 41               | 2024-05-07 08:00 | 2024-05-07 16:00 |                  |        |
      | 4              | 41               | 2024-05-07 16:00 |                  | 2024-05-06 12:00 |        |
    When the audit runs
    Then resale.still-supported finds:
      | subject | party | outcome | actual |
      | 3       | ALPHA | review  | 1 MW   |
    And resale.within-capacity finds:
      | subject | outcome   | expected      |
      | 4       | violation | at most 40 MW |
    And it passes resale.of-confirmed-service

  @resale.still-supported
  Scenario: A pending resale has nothing to adjust
    Given these requests:
      | assignment_ref | status |
      | 2              | QUEUED |
    When the audit runs
    Then resale.still-supported does not apply

  @resale.still-supported
  Scenario: A resale whose parent stands whole is supported
    Given these requests:
      | assignment_ref |
      | 2              |
    When the audit runs
    Then it passes resale.still-supported

  @resale.of-confirmed-service
  Scenario: The parent is confirmed between the posting and the confirmation of the resale
    Given its status is ANNULLED
    And request 1 became confirmed at 2024-05-06 10:00
    And request 1 became annulled at 2024-05-06 15:00
    And these requests:
      | assignment_ref  | time_queued      |
      | too-soon        | 2024-05-06 09:59 |
      | confirmed-after | 2024-05-06 09:59 |
      | in-time         | 2024-05-06 14:59 |
      | too-late        | 2024-05-06 15:00 |
    And request confirmed-after became confirmed at 2024-05-06 10:00
    When the audit runs
    Then resale.of-confirmed-service finds:
      | subject  | outcome   |
      | too-soon | violation |
      | too-late | violation |

  @resale.within-capacity
  Scenario: An oversale is not undone by annulling it
    Given these requests:
      | assignment_ref | status   | capacity_requested | capacity_granted |
      | 2              | ANNULLED | 101                | 0                |
    And request 2 became confirmed at 2024-05-06 09:05
    And request 2 became annulled at 2024-05-06 15:00
    When the audit runs
    Then it violates resale.within-capacity

  @resale.within-capacity
  Scenario: Reselling MW that the Reseller has already tagged is a review
    Given these requests:
      | assignment_ref | capacity_granted | start_time       | stop_time        |
      | fits           | 40               | 2024-05-07 10:00 | 2024-05-07 11:00 |
      | tagged-first   | 41               | 2024-05-07 11:00 | 2024-05-07 12:00 |
      | tagged-after   | 41               | 2024-05-07 12:00 | 2024-05-07 13:00 |
    And these tags:
      | tag_id | assignment_ref | energy_mw | start_time       | stop_time        | submitted_at     |
      | T1     | 1              | 60        | 2024-05-07 10:00 | 2024-05-07 12:00 | 2024-05-06 08:59 |
      | T2     | 1              | 60        | 2024-05-07 12:00 | 2024-05-07 13:00 | 2024-05-06 09:01 |
    When the audit runs
    Then resale.within-capacity finds:
      | subject      | outcome | actual         |
      | tagged-first | review  | 1 MW scheduled |

  @resale.names-its-parent
  Scenario: Unless the records are vouched for, a parent that is not given may well exist
    Given these requests:
      | assignment_ref | reassigned_ref |
      | 2              | 99             |
    And the records are not vouched for
    When the audit runs
    Then it is not judged under resale.names-its-parent

  @resale.within-capacity @resale.of-confirmed-service @resale.sold-by-holder @resale.keeps-path
  @resale.keeps-increment @resale.keeps-priority
  Scenario: A resale that names no parent has none to be compared with
    Given these requests:
      | assignment_ref | reassigned_ref |
      | 2              | missing        |
    When the audit runs
    Then resale.within-capacity does not apply
    And resale.of-confirmed-service does not apply
    And resale.sold-by-holder does not apply
    And resale.keeps-path does not apply
    And resale.keeps-increment does not apply
    And resale.keeps-priority does not apply
