Feature: What a renewal renews
  The parent is 100 MW for the five years to 1 July 2025. Renewals are queued at 10:00 on 1 June 2024.

  Background:
    Given ordinary requests
    And all requests have:
      | service_increment | request_type | related_ref | start_time | stop_time  | time_queued      |
      | YEARLY            | RENEWAL      | parent      | 2025-07-01 | 2030-07-01 | 2024-06-01 10:00 |
    And these requests:
      | assignment_ref | request_type | related_ref | start_time | stop_time  | time_queued      |
      | parent         | ORIGINAL     | missing     | 2020-07-01 | 2025-07-01 | 2020-03-01 10:00 |

  @renewal.keeps-path @renewal.continues-term
  Scenario: A renewal carries the same service on
    Given these requests:
      | assignment_ref | point_of_receipt | point_of_delivery | start_time | stop_time  | original_start_time | status  | request_type |
      | the-same       |                  |                   |            | 2026-07-01 |                     |         |              |
      | other-por      | DUK              |                   |            |            |                     |         |              |
      | other-pod      |                  | TVA               |            |            |                     |         |              |
      | gap            |                  |                   | 2025-08-01 |            |                     |         |              |
      | overlap        |                  |                   | 2025-06-01 |            |                     |         |              |
      | short          |                  |                   |            | 2026-06-30 |                     |         |              |
      | deferred       |                  |                   | 2025-08-01 |            | 2025-07-01          |         |              |
      | refused        |                  | TVA               | 2025-08-01 |            |                     | REFUSED |              |
      | original       |                  | TVA               | 2025-08-01 |            |                     |         | ORIGINAL     |
    When the audit runs
    Then renewal.keeps-path finds:
      | subject   | outcome   |
      | other-por | violation |
      | other-pod | violation |
    And renewal.continues-term finds:
      | subject | outcome |
      | gap     | review  |
      | overlap | review  |
      | short   | review  |

  @renewal.keeps-path @renewal.continues-term @renewal.own-service @renewal.parent-confirmed-firm
  @renewal.five-year-term @renewal.within-rights @renewal.used-once
  Scenario: A renewal that names no parent has none to be compared with
    Given these requests:
      | assignment_ref | related_ref |
      | renewal        | missing     |
    When the audit runs
    Then renewal.keeps-path does not apply
    And renewal.continues-term does not apply
    And renewal.own-service does not apply
    And renewal.parent-confirmed-firm does not apply
    And renewal.five-year-term does not apply
    And renewal.within-rights does not apply
    And renewal.used-once does not apply

  @renewal.used-once
  Scenario: Rights may be renewed in parts, but only once
    Given these requests:
      | assignment_ref | capacity_requested | time_queued      | status   |
      | annulled       | 100                | 2024-05-01 10:00 | ANNULLED |
      | first          | 99.5               | 2024-06-01 10:00 |          |
      | the-rest       | 0.5                | 2024-06-02 10:00 |          |
      | refused        | 1                  | 2024-06-03 10:00 | REFUSED  |
      | again          | 1                  | 2024-06-04 10:00 |          |
    And request annulled became confirmed at 2024-05-01 11:00
    And request annulled became annulled at 2024-05-02 11:00
    When the audit runs
    Then renewal.used-once finds:
      | subject | outcome   | actual |
      | again   | violation | 101 MW |

  @renewal.used-once
  Scenario Outline: Even a fraction of a MW is used once
    Given these requests:
      | assignment_ref | capacity_requested | time_queued      |
      | first          | 0.5                | 2024-06-01 10:00 |
      | second         | <mw>               | 2024-06-02 10:00 |
    When the audit runs
    Then the outcome of renewal.used-once is <outcome>

    Examples:
      | mw   | outcome   |
      | 99.5 | pass      |
      | 100  | violation |

  @renewal.within-rights
  Scenario Outline: Rights pass with a permanent redirect or a partial transfer once it is confirmed
    Given these requests:
      | assignment_ref | request_type | permanent_redirect | capacity_requested | start_time | stop_time  | time_queued      |
      | taker          | <type>       | YES                | 30                 | 2025-01-01 | 2025-07-01 | 2024-05-01 10:00 |
      | renewal        |              |                    |                    |            |            |                  |
    And request taker became confirmed at <confirmed>
    When the audit runs
    Then the outcome of renewal.within-rights is <outcome>

    Examples:
      | type          | confirmed        | outcome   |
      | REDIRECT      | 2024-06-01 10:00 | violation |
      | REDIRECT      | 2024-06-01 10:01 | pass      |
      | PART_TRANSFER | 2024-06-01 10:00 | violation |

  @renewal.parent-confirmed-firm @renewal.within-rights
  Scenario: Service that was terminated is not renewed, and a later termination changes nothing
    Given its status is ANNULLED
    And its capacity_granted is 0
    And these requests:
      | assignment_ref | time_queued      |
      | before         | 2024-06-01 09:59 |
      | after          | 2024-06-01 10:00 |
    And these terminations:
      | assignment_ref | terminated_at    |
      | parent         | 2024-06-01 10:00 |
    When the audit runs
    Then renewal.parent-confirmed-firm finds:
      | subject | outcome   |
      | after   | violation |
    And it passes renewal.within-rights

  @renewal.five-year-term @renewal.own-service
  Scenario: An Assignee has the rights of the original, through any number of transfers
    Given these requests:
      | assignment_ref | request_type  | related_ref | customer_code | start_time | stop_time  | time_queued      |
      | once           | FULL_TRANSFER | parent      | BIRCH         | 2023-01-01 | 2025-07-01 | 2022-12-01 10:00 |
      | twice          | FULL_TRANSFER | once        | CEDAR         | 2024-01-01 | 2025-07-01 | 2023-12-01 10:00 |
      | of-its-own     |               | twice       | CEDAR         |            |            |                  |
      | of-its-parent  |               | once        | CEDAR         |            |            |                  |
    When the audit runs
    Then it passes renewal.five-year-term
    And it passes renewal.own-service

  @renewal.five-year-term
  Scenario: A transfer gives no rights that its original lacked
    Given its start_time is 2020-07-02
    And these requests:
      | assignment_ref | request_type  | related_ref | start_time | stop_time  |
      | transfer       | FULL_TRANSFER | parent      | 2023-01-01 | 2025-07-01 |
      | renewal        |               | transfer    |            |            |
    When the audit runs
    Then it violates renewal.five-year-term

  @long-term.within-tie-capability
  Scenario: The grant that overloads the ties is at fault, even if its service starts first
    Given these tie lines:
      | tie_line | joa_party | point | thermal_mw | stability_mw |
      | A        | NYISO     | NYIS  | 150        | 150          |
    And these requests:
      | assignment_ref | request_type | related_ref | start_time | time_queued      |
      | granted-first  | ORIGINAL     | missing     | 2027-01-01 | 2024-03-01 10:00 |
      | granted-second | ORIGINAL     | missing     | 2026-01-01 | 2024-04-01 10:00 |
    When the audit runs
    Then long-term.within-tie-capability finds:
      | subject        | outcome   | actual |
      | granted-second | violation | 200 MW |
