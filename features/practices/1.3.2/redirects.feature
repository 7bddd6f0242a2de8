Feature: What a redirect must be

  Background:
    Given ordinary requests
    And all requests have:
      | request_type | related_ref | point_of_delivery | ts_class  | time_queued      |
      | REDIRECT     | short       | TVA               | SECONDARY | 2024-06-07 10:00 |
    And these requests:
      | assignment_ref | request_type | related_ref | point_of_delivery | ts_class | service_increment | start_time | stop_time  |
      | long           | ORIGINAL     | missing     | NYIS              | FIRM     | YEARLY            | 2022-01-01 | 2027-01-01 |
      | short          | ORIGINAL     | missing     | NYIS              | FIRM     | MONTHLY           | 2024-06-01 | 2024-07-01 |

  @redirect.preconfirmed
  Scenario: A redirect is Pre-Confirmed, under the section for its basis and its parent
    Given these requests:
      | assignment_ref | related_ref | ts_class  | preconfirmed | status  |
      | 1              | short       | SECONDARY | NO           | QUEUED  |
      | 2              | short       | FIRM      | NO           |         |
      | 3              | long        | SECONDARY | NO           |         |
      | 4              | long        | FIRM      | NO           |         |
      | 5              | short       | SECONDARY | YES          |         |
      | 6              | short       | SECONDARY | NO           | INVALID |
    When the audit runs
    Then redirect.preconfirmed finds:
      | subject | outcome   | section |
      | 1       | violation | 1.3.2.1 |
      | 2       | violation | 1.3.2.2 |
      | 3       | violation | 1.2.5.1 |
      | 4       | violation | 1.2.5.2 |

  @redirect.names-parent
  Scenario: A redirect names its parent, which need not be in the file
    Given these requests:
      | assignment_ref | related_ref | ts_class | request_type | status  |
      | elsewhere      | 99          |          |              |         |
      | unnamed        | missing     |          |              |         |
      | secondary      | missing     |          | ORIGINAL     |         |
      | firm           | missing     | FIRM     |              |         |
      | invalid        | missing     |          |              | INVALID |
      | resold         | missing     |          | RESALE       |         |
    When the audit runs
    Then redirect.names-parent finds:
      | subject   | outcome   |
      | unnamed   | violation |
      | secondary | violation |
      | firm      | review    |

  @redirect.secondary-class
  Scenario: A non-firm redirect is secondary
    Given these requests:
      | assignment_ref | ts_class  | status  |
      | secondary      | SECONDARY |         |
      | firm           | FIRM      |         |
      | non-firm       | NON-FIRM  |         |
      | invalid        | NON-FIRM  | INVALID |
    When the audit runs
    Then redirect.secondary-class finds:
      | subject  | outcome   |
      | non-firm | violation |

  @redirect.firm-increment
  Scenario: A firm redirect is never hourly, and yearly only from long-term service
    Given all requests are firm
    And these requests:
      | assignment_ref | related_ref | service_increment | ts_class  | status  |
      | 1              | short       | HOURLY            |           |         |
      | 2              | short       | DAILY             |           |         |
      | 3              | short       | WEEKLY            |           |         |
      | 4              | short       | MONTHLY           |           |         |
      | 5              | short       | YEARLY            |           |         |
      | 6              | long        | HOURLY            |           |         |
      | 7              | long        | DAILY             |           |         |
      | 8              | long        | WEEKLY            |           |         |
      | 9              | long        | MONTHLY           |           |         |
      | 10             | long        | YEARLY            |           |         |
      | 11             | 99          | YEARLY            |           |         |
      | 12             | short       | HOURLY            | SECONDARY |         |
      | 13             | short       | HOURLY            |           | REFUSED |
    When the audit runs
    Then redirect.firm-increment finds:
      | subject | outcome   |
      | 1       | violation |
      | 5       | violation |
      | 6       | violation |

  @redirect.parent-confirmed-firm
  Scenario Outline: The parent is confirmed firm service
    Given its status is <status>
    And its ts_class is <class>
    And its ts_subclass is <subclass>
    And these requests:
      | assignment_ref | status  | related_ref |
      | redirect       |         |             |
      | refused        | REFUSED |             |
      | elsewhere      |         | 99          |
    When the audit runs
    Then the outcome of redirect.parent-confirmed-firm is <outcome>

    Examples:
      | status     | class    | subclass      | outcome   |
      | CONFIRMED  | FIRM     | missing       | pass      |
      | CONFIRMED  | FIRM     | GRANDFATHERED | pass      |
      | CONFIRMED  | FIRM     | RIGHTS        | pass      |
      | CONFIRMED  | NON-FIRM | WPC           | violation |
      | ACCEPTED   | FIRM     | missing       | violation |
      | ANNULLED   | FIRM     | missing       | review    |
      | DISPLACED  | FIRM     | missing       | review    |
      | SUPERSEDED | FIRM     | missing       | review    |
      | ANNULLED   | NON-FIRM | WPC           | violation |

  @redirect.parent-confirmed-firm
  Scenario: The parent is confirmed at the time that the redirect is queued
    Given its status is ANNULLED
    And request short became confirmed at 2024-05-01 10:00
    And request short became annulled at 2024-06-07 10:00
    And request long became confirmed at 2024-06-07 10:00
    And these requests:
      | assignment_ref  | related_ref | time_queued      |
      | at-confirmation | short       | 2024-05-01 10:00 |
      | before-the-end  | short       | 2024-06-07 09:59 |
      | at-the-end      | short       | 2024-06-07 10:00 |
      | too-soon        | long        | 2024-06-07 09:59 |
      | soon-enough     | long        | 2024-06-07 10:00 |
      | no-time         | long        | missing          |
    When the audit runs
    Then redirect.parent-confirmed-firm finds:
      | subject    | outcome   |
      | at-the-end | violation |
      | too-soon   | violation |

  @redirect.own-service
  Scenario: The customer is the parent's
    Given these requests:
      | assignment_ref | customer_code | status  | related_ref |
      | own            |               |         |             |
      | another        | BIRCH         |         |             |
      | refused        | BIRCH         | REFUSED |             |
      | elsewhere      | BIRCH         |         | 99          |
    When the audit runs
    Then redirect.own-service finds:
      | subject | outcome   |
      | another | violation |

  @redirect.changes-path
  Scenario: One end of the path changes
    Given these requests:
      | assignment_ref | point_of_receipt | point_of_delivery | status  | related_ref |
      | new-pod        | PJM              | TVA               |         |             |
      | new-por        | DUK              | NYIS              |         |             |
      | the-same       | PJM              | NYIS              |         |             |
      | refused        | PJM              | NYIS              | REFUSED |             |
      | elsewhere      | PJM              | NYIS              |         | 99          |
    When the audit runs
    Then redirect.changes-path finds:
      | subject  | outcome   |
      | the-same | violation |

  @redirect.within-parent-term
  Scenario: A redirect lies within its parent's term
    Given these requests:
      | assignment_ref | start_time       | stop_time        | status  | related_ref |
      | all-of-it      | 2024-06-01       | 2024-07-01       |         |             |
      | before         | 2024-05-31 23:00 | 2024-06-02       |         |             |
      | after          | 2024-06-30       | 2024-07-01 01:00 |         |             |
      | refused        | 2024-07-01       | 2024-07-02       | REFUSED |             |
      | elsewhere      | 2024-07-01       | 2024-07-02       |         | 99          |
    When the audit runs
    Then redirect.within-parent-term finds:
      | subject | outcome   |
      | before  | violation |
      | after   | violation |

  @redirect.permanent-to-end
  Scenario: A permanent redirect runs from a future time to the end of long-term service
    Given all requests have:
      | ts_class | related_ref | permanent_redirect | start_time | stop_time  |
      | FIRM     | long        | YES                | 2024-06-10 | 2027-01-01 |
    And these requests:
      | assignment_ref | ts_class  | related_ref | permanent_redirect | stop_time  | time_queued      | status  |
      | permanent      |           |             |                    |            |                  |         |
      | no-time        |           |             |                    |            | missing          |         |
      | stops-short    |           |             |                    | 2026-12-01 |                  |         |
      | not-in-future  |           |             |                    |            | 2024-06-10 00:00 |         |
      | non-firm       | SECONDARY |             |                    |            |                  |         |
      | short-term     |           | short       |                    | 2024-07-01 |                  |         |
      | temporary      |           |             | NO                 | 2026-12-01 |                  |         |
      | refused        |           |             |                    | 2026-12-01 |                  | REFUSED |
      | elsewhere      |           | 99          |                    |            |                  |         |
    When the audit runs
    Then redirect.permanent-to-end finds:
      | subject       | outcome   |
      | stops-short   | violation |
      | not-in-future | violation |
      | non-firm      | violation |
      | short-term    | violation |

  @redirect.parent-confirmed-firm
  Scenario: A parent that was withdrawn without ever being confirmed could not be redirected
    Given its status is WITHDRAWN
    And request short became withdrawn at 2024-06-08 10:00
    And these requests:
      | assignment_ref |
      | 7002           |
    When the audit runs
    Then it violates redirect.parent-confirmed-firm
