Feature: A redirect is judged as things stood when it was granted
  The parent is 100 MW for June. The redirect is queued at 10:00 on 7 June, for 10 June.

  Background:
    Given ordinary requests
    And all requests have:
      | request_type | related_ref | point_of_delivery | time_queued      |
      | REDIRECT     | parent      | TVA               | 2024-06-07 10:00 |
    And these requests:
      | assignment_ref | request_type | related_ref | point_of_delivery | service_increment | start_time | stop_time  | time_queued      |
      | parent         | ORIGINAL     | missing     | NYIS              | MONTHLY           | 2024-06-01 | 2024-07-01 | 2024-05-01 10:00 |

  @redirect.within-unused-capacity @redirect.parent-confirmed-firm
  Scenario: A parent that is annulled afterwards had its MW at the time
    Given its status is ANNULLED
    And its capacity_granted is 0
    And request parent became confirmed at 2024-05-01 10:05
    And request parent became annulled at 2024-06-20 10:00
    And these requests:
      | assignment_ref | capacity_requested | start_time | stop_time  |
      | fitted         | 100                |            |            |
      | did-not-fit    | 101                | 2024-06-11 | 2024-06-12 |
    When the audit runs
    Then it passes redirect.parent-confirmed-firm
    And redirect.within-unused-capacity finds:
      | subject     | outcome   | expected       |
      | did-not-fit | violation | at most 100 MW |

  @redirect.within-unused-capacity @redirect.preconfirmed
  Scenario: An annulment frees MW from then on, and undoes no earlier fault
    Given these requests:
      | assignment_ref | status   | preconfirmed | capacity_requested | time_queued      |
      | annulled       | ANNULLED | NO           | 70                 | 2024-06-07 08:00 |
      | before         |          |              | 31                 | 2024-06-07 09:59 |
      | after          |          |              | 69                 | 2024-06-07 10:00 |
    And request annulled became confirmed at 2024-06-07 08:01
    And request annulled became annulled at 2024-06-07 10:00
    When the audit runs
    Then redirect.within-unused-capacity finds:
      | subject | outcome   | expected      |
      | before  | violation | at most 30 MW |
    And it violates redirect.preconfirmed

  @redirect.within-unused-capacity
  Scenario Outline: A parent with less than it asked for may have been reduced since, which only its history shows
    Given its capacity_granted is 40
    And these requests:
      | capacity_requested | capacity_granted |
      | <mw>               | <mw>             |
    And the records are not vouched for
    When the audit runs
    Then the outcome of redirect.within-unused-capacity is <outcome>

    Examples:
      | mw  | outcome   |
      | 100 | review    |
      | 101 | violation |

  @redirect.parent-confirmed-firm
  Scenario: A parent's last update is not its confirmation
    Given request parent became confirmed at 2024-06-08 10:00
    And these requests:
      | assignment_ref |
      | redirect       |
    And the records are not vouched for
    When the audit runs
    Then the outcome of redirect.parent-confirmed-firm is review

  @redirect.own-service @redirect.within-unused-capacity
  Scenario: A redirect whose parent is not given is not judged against it
    Given these requests:
      | assignment_ref | related_ref |
      | redirect       | 99          |
    When the audit runs
    Then it is not judged under redirect.own-service
    And it is not judged under redirect.within-unused-capacity

  @redirect.own-service @redirect.changes-path @redirect.within-parent-term @redirect.parent-confirmed-firm
  @redirect.within-unused-capacity @redirect.permanent-to-end
  Scenario: A redirect that names no parent has none to be compared with
    Given these requests:
      | assignment_ref | related_ref | permanent_redirect |
      | redirect       | missing     | YES                |
    When the audit runs
    Then redirect.own-service does not apply
    And redirect.changes-path does not apply
    And redirect.within-parent-term does not apply
    And redirect.parent-confirmed-firm does not apply
    And redirect.within-unused-capacity does not apply
    And redirect.permanent-to-end does not apply

  @request.parent-queued-first
  Scenario: With no history, the parent was confirmed no earlier than it was queued
    Given these requests:
      | assignment_ref | status  | time_queued      | related_ref    | request_type |
      | with-it        |         | 2024-05-01 10:00 |                |              |
      | before-it      |         | 2024-05-01 09:59 |                |              |
      | refused        | REFUSED | 2024-05-01 09:59 |                |              |
      | undated        |         | missing          |                |              |
      | undated-parent |         | missing          | missing        | ORIGINAL     |
      | of-undated     |         |                  | undated-parent |              |
    When the audit runs
    Then request.parent-queued-first finds:
      | subject   | outcome |
      | before-it | review  |

  @request.parent-queued-first
  Scenario: A parent's history leaves the matter to the rule on its confirmation
    Given request parent became confirmed at 2024-05-01 10:05
    And these requests:
      | assignment_ref | time_queued      |
      | before-it      | 2024-05-01 09:59 |
    When the audit runs
    Then request.parent-queued-first does not apply
    And it violates redirect.parent-confirmed-firm

  @redirect.parent-confirmed-firm
  Scenario Outline: An annulled parent had ended by its last update
    Given its status is ANNULLED
    And its time_of_last_update is <updated>
    And these requests:
      | assignment_ref |
      | redirect       |
    When the audit runs
    Then the outcome of redirect.parent-confirmed-firm is <outcome>

    Examples:
      | updated          | outcome   |
      | 2024-06-07 10:00 | violation |
      | 2024-06-07 10:01 | review    |

  @redirect.preconfirmed
  Scenario: MW granted on an annulled row show a grant, with no history
    Given these requests:
      | assignment_ref | status   | preconfirmed | capacity_granted |
      | granted        | ANNULLED | NO           | 10               |
      | unknown        | ANNULLED | NO           | 0                |
    When the audit runs
    Then redirect.preconfirmed finds:
      | subject | outcome   |
      | granted | violation |
