Feature: A redirect takes only unused capacity
  The parent holds 100 MW on 10 June and 60 MW on 11 June.

  Background:
    Given ordinary requests
    And all requests have:
      | request_type | related_ref | point_of_delivery | ts_class  | service_increment | start_time       | stop_time        | time_queued      |
      | REDIRECT     | parent      | TVA               | SECONDARY | HOURLY            | 2024-06-10 10:00 | 2024-06-10 12:00 | 2024-06-09 10:00 |
    And all tags have:
      | tag_id | assignment_ref | status      | start_time       | stop_time        | submitted_at     |
      | T1     | parent         | IMPLEMENTED | 2024-06-10 11:00 | 2024-06-10 13:00 | 2024-06-09 09:00 |
    And these requests:
      | assignment_ref | request_type | related_ref | point_of_delivery | ts_class | start_time | stop_time  | capacity_granted |
      | parent         | ORIGINAL     | missing     | NYIS              | FIRM     | 2024-06-10 | 2024-06-11 | 100              |
      | parent         | ORIGINAL     | missing     | NYIS              | FIRM     | 2024-06-11 | 2024-06-12 | 60               |

  @redirect.within-unused-capacity
  Scenario Outline: The parent's profile is the limit
    Given these requests:
      | start_time       | stop_time | capacity_requested | capacity_granted | status   |
      | 2024-06-10 22:00 | <stop>    | <asked>            | <granted>        | <status> |
    When the audit runs
    Then the outcome of redirect.within-unused-capacity is <outcome>

    Examples:
      | stop             | asked   | granted | status    | outcome        |
      | 2024-06-11 00:00 | 100     | 100     | CONFIRMED | pass           |
      | 2024-06-11 00:00 | 101     | 101     | CONFIRMED | violation      |
      | 2024-06-11 00:00 | 150     | 100     | CONFIRMED | pass           |
      | 2024-06-11 00:00 | 101     | 0       | QUEUED    | violation      |
      | 2024-06-11 00:00 | 101     | missing | REFUSED   | not applicable |
      | 2024-06-11 01:00 | 60      | 60      | CONFIRMED | pass           |
      | 2024-06-11 01:00 | 61      | 61      | CONFIRMED | violation      |
      | 2024-06-11 01:00 | missing | missing | CONFIRMED | undetermined   |
      | 2024-06-12 01:00 | 61      | 61      | CONFIRMED | not applicable |

  @redirect.within-unused-capacity
  Scenario Outline: Redirects, resales and schedules all count, in the hour in which they meet
    Given these requests:
      | assignment_ref | request_type | related_ref | reassigned_ref | seller_code | start_time       | stop_time        | capacity_requested | time_queued      |
      | earlier        |              |             |                |             | 2024-06-10 08:00 | 2024-06-10 12:00 | 20                 | 2024-06-09 08:00 |
      | resale         | RESALE       | missing     | parent         | ACME        | 2024-06-10 11:00 | 2024-06-10 15:00 | 30                 | 2024-06-09 08:30 |
      | redirect       |              |             |                |             |                  |                  | <mw>               |                  |
    And these tags:
      | energy_mw |
      | 10        |
    When the audit runs
    Then the outcome of redirect.within-unused-capacity is <outcome>

    Examples:
      | mw | outcome   |
      | 40 | pass      |
      | 41 | violation |

  @redirect.within-unused-capacity
  Scenario: The later claim is at fault, and claims that do not overlap or do not hold take nothing
    Given these requests:
      | assignment_ref | start_time       | stop_time        | capacity_requested | time_queued      | status   | related_ref |
      | annulled       |                  |                  | 100                | 2024-06-09 08:00 | ANNULLED |             |
      | queued         |                  |                  | 100                | 2024-06-09 08:30 | QUEUED   |             |
      | 3-first        |                  |                  | 70                 | 2024-06-09 09:00 |          |             |
      | 2-second       | 2024-06-10 11:00 | 2024-06-10 14:00 | 40                 | 2024-06-09 09:30 |          |             |
      | 1-before       | 2024-06-10 08:00 | 2024-06-10 10:00 | 100                |                  |          |             |
      | elsewhere      |                  |                  | 500                |                  |          | 99          |
    When the audit runs
    Then redirect.within-unused-capacity finds:
      | subject  | outcome   | expected      | message |
      | 2-second | violation | at most 30 MW | 11:00   |

  @redirect.within-unused-capacity
  Scenario Outline: A tag counts if it was approved and came first
    Given these requests:
      | capacity_requested |
      | 50                 |
    And these tags:
      | energy_mw | transmission_mw | status   | submitted_at |
      | 51        | <allocated>     | <status> | <submitted>  |
    When the audit runs
    Then the outcome of redirect.within-unused-capacity is <outcome>

    Examples:
      | allocated | status      | submitted        | outcome   |
      | missing   | IMPLEMENTED | 2024-06-09 09:59 | violation |
      | missing   | IMPLEMENTED | missing          | violation |
      | missing   | IMPLEMENTED | 2024-06-09 10:01 | pass      |
      | missing   | DENIED      | 2024-06-09 09:59 | pass      |
      | 50        | IMPLEMENTED | 2024-06-09 09:59 | pass      |

  @redirect.within-unused-capacity
  Scenario Outline: A tag on two reservations may have drawn on the other
    Given these requests:
      | capacity_requested |
      | <mw>               |
    And these tags:
      | assignment_ref | energy_mw |
      | parent         | 80        |
      | other          | 80        |
    When the audit runs
    Then the outcome of redirect.within-unused-capacity is <outcome>

    Examples:
      | mw  | outcome   |
      | 20  | pass      |
      | 100 | review    |
      | 101 | violation |

  @redirect.within-unused-capacity
  Scenario: A parent that is used up has no MW left, and one of unknown size cannot be judged
    Given these requests:
      | assignment_ref | request_type | related_ref | ts_class | capacity_requested |
      | one-more       |              |             |          | 1                  |
      | no-size        | ORIGINAL     | missing     | FIRM     | missing            |
      | of-no-size     |              | no-size     |          | 1                  |
    And these tags:
      | energy_mw |
      | 100       |
    When the audit runs
    Then redirect.within-unused-capacity finds:
      | subject    | outcome      |
      | one-more   | violation    |
      | of-no-size | undetermined |

  @redirect.within-unused-capacity
  Scenario Outline: MW that a relinquish may have given back are a review
    Given these requests:
      | assignment_ref | request_type | related_ref | capacity_requested | status   | time_queued      |
      | first          |              |             | 100                |          | 2024-06-09 08:00 |
      | given-back     | RELINQUISH   | first       | 100                | <status> | 2024-06-09 09:00 |
      | second         |              |             | <mw>               |          |                  |
    When the audit runs
    Then redirect.within-unused-capacity finds:
      | subject | outcome   |
      | second  | <outcome> |

    Examples:
      | status    | mw  | outcome   |
      | CONFIRMED | 100 | review    |
      | CONFIRMED | 101 | violation |
      | REFUSED   | 100 | violation |
