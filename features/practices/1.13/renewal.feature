Feature: Renewal and rollover rights

  Background:
    Given ordinary requests
    And all requests have:
      | service_increment | request_type | related_ref | start_time | stop_time  | time_queued      |
      | YEARLY            | RENEWAL      | parent      | 2025-07-01 | 2030-07-01 | 2024-06-01 10:00 |
    And these requests:
      | assignment_ref | request_type | related_ref | start_time | stop_time  |
      | parent         | ORIGINAL     | missing     | 2020-07-01 | 2025-07-01 |

  @renewal.names-parent
  Scenario: A renewal names its parent
    Given these requests:
      | assignment_ref | related_ref | status  |
      | named          |             |         |
      | unnamed        | missing     | QUEUED  |
      | invalid        | missing     | INVALID |
    When the audit runs
    Then renewal.names-parent finds:
      | subject | outcome   |
      | unnamed | violation |

  @renewal.names-parent @renewal.five-year-term
  Scenario: A request of another type is not judged as a renewal
    Given its start_time is 2022-07-01
    And these requests:
      | assignment_ref | request_type |
      | original       | ORIGINAL     |
    When the audit runs
    Then renewal.names-parent does not apply
    And renewal.five-year-term does not apply

  @renewal.request-type
  Scenario: A request that carries on from its parent should be a RENEWAL
    Given these requests:
      | assignment_ref | request_type | related_ref | start_time | stop_time  | service_increment | status  |
      | renewal        |              |             |            |            |                   |         |
      | original       | ORIGINAL     |             |            |            |                   |         |
      | refused        | ORIGINAL     |             |            |            |                   | REFUSED |
      | later          | ORIGINAL     |             | 2025-08-01 |            |                   |         |
      | elsewhere      | ORIGINAL     | 99          |            |            |                   |         |
      | a-month        | ORIGINAL     | missing     | 2025-06-01 | 2025-07-01 | MONTHLY           |         |
      | after-a-month  | ORIGINAL     | a-month     |            |            |                   |         |
    When the audit runs
    Then renewal.request-type finds:
      | subject  | outcome |
      | original | review  |

  @renewal.parent-confirmed-firm
  Scenario Outline: The parent is confirmed, firm and long-term
    Given its <column> is <value>
    And these requests:
      | assignment_ref | preconfirmed |
      | 7002           | NO           |
    When the audit runs
    Then the outcome of renewal.parent-confirmed-firm is <outcome>

    Examples:
      | column         | value         | outcome        |
      | status         | CONFIRMED     | pass           |
      | ts_type        | NETWORK       | pass           |
      | ts_type        | FACILITY      | pass           |
      | ts_subclass    | GRANDFATHERED | pass           |
      | status         | ACCEPTED      | violation      |
      | ts_class       | NON-FIRM      | violation      |
      | assignment_ref | another       | not judged     |

  @renewal.parent-confirmed-firm
  Scenario: Short-term service is not renewed
    Given its service_increment is MONTHLY
    And its start_time is 2025-06-01
    And these requests:
      | assignment_ref | status  | request_type |
      | renewal        |         |              |
      | refused        | REFUSED |              |
      | original       |         | ORIGINAL     |
    When the audit runs
    Then renewal.parent-confirmed-firm finds:
      | subject | outcome   |
      | renewal | violation |

  @renewal.own-service
  Scenario: The customer is the parent's
    Given these requests:
      | assignment_ref | customer_code | status  | request_type | related_ref |
      | own            |               |         |              |             |
      | another        | BIRCH         |         |              |             |
      | refused        | BIRCH         | REFUSED |              |             |
      | original       | BIRCH         |         | ORIGINAL     |             |
      | elsewhere      | BIRCH         |         |              | 99          |
    When the audit runs
    Then renewal.own-service finds:
      | subject | outcome   |
      | another | violation |

  @renewal.five-year-term
  Scenario Outline: Rollover rights need a term of five years, though the renewal may be shorter
    Given its start_time is <start>
    And its request_type is <type>
    And these requests:
      | assignment_ref | stop_time  | status  | request_type | related_ref |
      | renewal        | 2026-07-01 |         |              |             |
      | refused        |            | REFUSED |              |             |
      | original       |            |         | ORIGINAL     |             |
      | elsewhere      |            |         |              | 99          |
    When the audit runs
    Then the outcome of renewal.five-year-term is <outcome>

    Examples:
      | start      | type          | outcome   |
      | 2020-07-01 | ORIGINAL      | pass      |
      | 2020-07-02 | ORIGINAL      | violation |
      | 2020-07-02 | missing       | violation |
      | 2021-07-01 | RENEWAL       | violation |
      | 2021-07-01 | REDIRECT      | review    |
      | 2021-07-01 | FULL_TRANSFER | review    |
      | 2021-07-01 | PART_TRANSFER | review    |

  @renewal.one-year-ahead
  Scenario: A renewal is due a year before the parent ends
    Given these requests:
      | assignment_ref | time_queued      | status  | request_type | related_ref | start_time |
      | a-year         | 2024-07-01 00:00 |         |              |             |            |
      | late           | 2024-07-01 00:01 | QUEUED  |              |             |            |
      | after-a-gap    | 2024-07-01 00:01 |         |              |             | 2025-08-01 |
      | refused        | 2024-08-01       | REFUSED |              |             |            |
      | original       | 2024-08-01       |         | ORIGINAL     |             |            |
      | alone-in-time  | 2024-07-01 00:00 |         |              | 99          |            |
      | alone-late     | 2024-07-01 00:01 |         |              | 99          |            |
    When the audit runs
    Then renewal.one-year-ahead finds:
      | subject     | outcome   | section |
      | late        | violation | 1.2.1   |
      | after-a-gap | violation | 1.2.1   |
      | alone-late  | violation | 1.2.1   |

  @renewal.within-rights
  Scenario: More MW than the parent's is a review
    Given these requests:
      | assignment_ref | capacity_requested | status  | request_type | related_ref |
      | the-same       | 100                |         |              |             |
      | more           | 101                |         |              |             |
      | refused        | 101                | REFUSED |              |             |
      | original       | 101                |         | ORIGINAL     |             |
      | elsewhere      | 101                |         |              | 99          |
    When the audit runs
    Then renewal.within-rights finds:
      | subject | outcome |
      | more    | review  |

  @renewal.within-rights
  Scenario: A parent that is no redirect keeps its rights, whatever permanent_redirect says
    Given its permanent_redirect is NO
    And these requests:
      | assignment_ref |
      | renewal        |
    When the audit runs
    Then it passes renewal.within-rights

  @renewal.within-rights
  Scenario: The service agreement may limit the rights
    Given its rollover_limit_mw is 60
    And these requests:
      | assignment_ref | capacity_requested |
      | within         | 60                 |
      | beyond         | 61                 |
    When the audit runs
    Then renewal.within-rights finds:
      | subject | outcome   | section |
      | beyond  | violation | 1.13    |

  @renewal.within-rights
  Scenario: A permanent redirect takes its rights along, and a temporary one does not
    Given these requests:
      | assignment_ref | request_type | permanent_redirect | capacity_requested | start_time | stop_time  |
      | permanent      | REDIRECT     | YES                | 30                 | 2024-01-01 | 2025-07-01 |
      | temporary      | REDIRECT     | NO                 | 20                 | 2024-01-01 | 2025-07-01 |
    And these requests:
      | assignment_ref   | related_ref | capacity_requested |
      | what-is-left     | parent      | 70                 |
      | too-much         | parent      | 71                 |
      | of-the-permanent | permanent   | 30                 |
      | of-the-temporary | temporary   | 1                  |
    When the audit runs
    Then renewal.within-rights finds:
      | subject          | outcome   | section | expected      |
      | too-much         | violation | 1.2.5.2 | at most 70 MW |
      | of-the-temporary | violation | 1.2.5.2 | at most 0 MW  |

  @long-term.within-tie-capability
  Scenario Outline: Long-term service is held to the lesser of the ties' two sums
    Given these tie lines:
      | tie_line | joa_party | point | thermal_mw | stability_mw |
      | A        | NYISO     | NYIS  | 100        | <stability>  |
      | B        | NYISO     | NYIS  | <thermal>  | 50           |
    And all requests have:
      | request_type | related_ref | start_time | stop_time  |
      | ORIGINAL     | missing     | 2024-07-01 | 2025-07-01 |
    And these requests:
      | assignment_ref | capacity_requested | time_queued      | point_of_receipt | point_of_delivery | request_type | start_time | stop_time  |
      | fits           | 50                 | 2024-03-01 10:00 |                  |                   |              |            |            |
      | one-more       | 1                  | 2024-03-01 11:00 |                  |                   |              |            |            |
      | renewal        | 1                  | 2024-03-01 12:00 |                  |                   | RENEWAL      |            |            |
      | other-way      | 150                |                  | NYIS             | PJM               |              |            |            |
      | afterwards     | 150                |                  |                  |                   |              | 2025-07-01 | 2026-07-01 |
    When the audit runs
    Then long-term.within-tie-capability finds:
      | subject  | outcome   | actual |
      | one-more | violation | 151 MW |

    Examples:
      | thermal | stability |
      | 50      | 500       |
      | 500     | 100       |

  @request.parent-queued-first
  Scenario: A renewal is not queued before the service that it renews
    Given these requests:
      | assignment_ref | time_queued      |
      | renewal        | 2024-06-01 09:59 |
    When the audit runs
    Then request.parent-queued-first finds:
      | subject | outcome | section |
      | renewal | review  | 1.13    |
