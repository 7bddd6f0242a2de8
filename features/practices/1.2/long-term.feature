Feature: Long-term firm requests

  Background:
    Given ordinary requests
    And the service is yearly, from 2024-07-01
    And all requests have:
      | time_queued      |
      | 2024-03-01 10:00 |

  @long-term.one-year
  Scenario: Yearly service lasts a year
    Given these requests:
      | assignment_ref | stop_time  | status  | request_type | service_increment | original_start_time |
      | a-year         | 2025-07-01 |         |              |                   |                     |
      | a-day-short    | 2025-06-30 |         |              |                   |                     |
      | refused        | 2025-06-30 | REFUSED |              |                   |                     |
      | redirect       | 2025-06-30 |         | REDIRECT     |                   |                     |
      | monthly        | 2025-06-01 |         |              | MONTHLY           |                     |
      | deferred       | 2025-06-01 |         |              |                   | 2024-06-01          |
    When the audit runs
    Then long-term.one-year finds:
      | subject     | outcome   |
      | a-day-short | violation |

  @long-term.first-of-month
  Scenario: It starts on the first of a month, unless PJM deferred it
    Given these requests:
      | assignment_ref | start_time | stop_time  | status  | service_increment | original_start_time |
      | first          | 2024-07-01 |            |         |                   |                     |
      | second         | 2024-07-02 | 2025-07-02 | QUEUED  |                   |                     |
      | by-its-length  | 2024-06-30 | 2025-06-30 |         | DAILY             |                     |
      | deferred       | 2024-07-15 | 2025-07-15 |         |                   | 2024-07-01          |
      | refused        | 2024-07-02 | 2025-07-02 | REFUSED |                   |                     |
    When the audit runs
    Then long-term.first-of-month finds:
      | subject       | outcome   |
      | second        | violation |
      | by-its-length | violation |

  @long-term.notice
  Scenario: It is queued 60 days before its month
    Given these requests:
      | assignment_ref | time_queued      | start_time | status  | request_type | original_start_time |
      | 60-days        | 2024-05-02 00:00 |            |         |              |                     |
      | that-morning   | 2024-05-02 00:01 |            |         |              |                     |
      | that-night     | 2024-05-02 23:59 |            |         |              |                     |
      | late           | 2024-05-03 00:00 |            |         |              |                     |
      | mid-month      | 2024-05-03 00:00 | 2024-07-15 |         |              |                     |
      | deferred       | 2024-05-02 00:00 |            |         |              | 2024-06-01          |
      | refused        | 2024-05-03 00:00 |            | REFUSED |              |                     |
      | renewal        | 2024-05-03 00:00 |            |         | RENEWAL      |                     |
    When the audit runs
    Then long-term.notice finds:
      | subject      | outcome   |
      | that-morning | review    |
      | that-night   | review    |
      | late         | violation |
      | mid-month    | violation |
      | deferred     | violation |

  @long-term.provider-response
  Scenario: PJM answers within 30 days of the Completed Application
    Given these requests:
      | assignment_ref  | status    | application_completed_at | study_tendered_at | time_queued      |
      | 30-days         |           |                          |                   |                  |
      | late            |           |                          |                   |                  |
      | later-that-day  |           |                          |                   |                  |
      | studied         | STUDY     |                          |                   |                  |
      | tendered        | RECEIVED  |                          | 2024-03-20 10:00  |                  |
      | completed-later |           | 2024-03-05 10:00         |                   |                  |
      | unanswered      | QUEUED    |                          |                   |                  |
      | received        | RECEIVED  |                          |                   |                  |
      | still-in-time   | QUEUED    |                          |                   | 2024-03-11 10:00 |
      | withdrawn-late  | WITHDRAWN |                          |                   |                  |
      | annulled        | ANNULLED  |                          |                   |                  |
      | no-history      |           |                          |                   |                  |
    And these request history:
      | assignment_ref  | status    | time_of_update   |
      | 30-days         | ACCEPTED  | 2024-03-31 10:00 |
      | later-that-day  | REFUSED   | 2024-03-31 10:01 |
      | late            | REFUSED   | 2024-04-01 00:01 |
      | studied         | STUDY     | 2024-03-20 10:00 |
      | unanswered      | QUEUED    | 2024-03-01 10:00 |
      | received        | RECEIVED  | 2024-03-01 10:05 |
      | completed-later | ACCEPTED  | 2024-04-04 10:00 |
      | withdrawn-late  | WITHDRAWN | 2024-04-04 10:00 |
      | annulled        | ANNULLED  | 2024-04-04 10:00 |
    When the audit runs at 2024-04-10 10:00
    Then long-term.provider-response finds:
      | subject        | outcome   |
      | later-that-day | review    |
      | late           | violation |
      | unanswered     | violation |
      | received       | violation |
      | withdrawn-late | violation |

  @long-term.study-agreement
  Scenario: A study agreement is executed within 15 days, or the request ends
    Given these requests:
      | assignment_ref | status    | study_tendered_at | study_executed_at |
      | 15-days        |           | 2024-03-20 10:00  | 2024-04-04 10:00  |
      | that-day       |           | 2024-03-20 10:00  | 2024-04-04 10:01  |
      | late           |           | 2024-03-20 10:00  | 2024-04-05 00:01  |
      | never          | STUDY     | 2024-03-20 10:00  |                   |
      | by-its-status  | STUDY     |                   |                   |
      | ended          | WITHDRAWN | 2024-03-20 10:00  |                   |
      | no-study       |           |                   |                   |
    And request by-its-status became study at 2024-03-20 10:00
    When the audit runs
    Then long-term.study-agreement finds:
      | subject       | outcome   |
      | that-day      | review    |
      | late          | violation |
      | never         | violation |
      | by-its-status | review    |

  @long-term.confirmation
  Scenario: An accepted request is confirmed or withdrawn
    Given all requests have:
      | preconfirmed |
      | NO           |
    And these requests:
      | assignment_ref  | status       | preconfirmed |
      | 15-days         |              |              |
      | 16-days         |              |              |
      | at-the-start    |              |              |
      | after-the-start |              |              |
      | accepted-late   |              |              |
      | open            | ACCEPTED     |              |
      | countered       | COUNTEROFFER |              |
      | pre-confirmed   | ACCEPTED     | YES          |
      | withdrawn       | WITHDRAWN    |              |
      | since-retracted | ACCEPTED     |              |
      | no-history      | ACCEPTED     |              |
    And these request history:
      | assignment_ref  | status       | time_of_update   |
      | 15-days         | ACCEPTED     | 2024-03-20 10:00 |
      | 15-days         | CONFIRMED    | 2024-04-04 10:00 |
      | 16-days         | ACCEPTED     | 2024-03-20 10:00 |
      | 16-days         | CONFIRMED    | 2024-04-04 10:01 |
      | at-the-start    | ACCEPTED     | 2024-03-20 10:00 |
      | at-the-start    | CONFIRMED    | 2024-07-01 00:00 |
      | after-the-start | ACCEPTED     | 2024-03-20 10:00 |
      | after-the-start | CONFIRMED    | 2024-07-01 00:01 |
      | accepted-late   | ACCEPTED     | 2024-06-30 10:00 |
      | accepted-late   | CONFIRMED    | 2024-07-02 10:00 |
      | open            | ACCEPTED     | 2024-03-20 10:00 |
      | countered       | COUNTEROFFER | 2024-03-20 10:00 |
      | pre-confirmed   | ACCEPTED     | 2024-03-20 10:00 |
      | withdrawn       | ACCEPTED     | 2024-03-20 10:00 |
      | since-retracted | COUNTEROFFER | 2024-03-20 10:00 |
      | since-retracted | RETRACTED    | 2024-04-20 10:00 |
    When the audit runs
    Then long-term.confirmation finds:
      | subject         | outcome |
      | 16-days         | review  |
      | at-the-start    | review  |
      | after-the-start | review  |
      | open            | review  |
      | countered       | review  |

  @long-term.queue-order
  Scenario Outline: The first in the queue comes first, even if the second is longer
    Given these requests:
      | assignment_ref | status    | time_queued      | stop_time  | capacity_minimum | point_of_delivery | capacity_granted | request_type |
      | first          | REFUSED   | 2024-03-01 10:00 |            | 100              |                   |                  |              |
      | second         | CONFIRMED | <queued>         | 2029-07-01 |                  | <pod>             | <mw>             | <type>       |
    And request first became refused at 2024-03-20 10:00
    When the audit runs
    Then the outcome of long-term.queue-order is <outcome>

    Examples:
      | queued           | pod  | mw  | type     | outcome   |
      | 2024-03-01 10:31 | NYIS | 100 | ORIGINAL | violation |
      | 2024-03-01 10:30 | NYIS | 100 | ORIGINAL | review    |
      | 2024-03-01 10:00 | NYIS | 100 | ORIGINAL | pass      |
      | 2024-03-20 10:01 | NYIS | 100 | ORIGINAL | pass      |
      | 2024-03-01 10:01 | TVA  | 100 | ORIGINAL | pass      |
      | 2024-03-01 10:01 | NYIS | 99  | ORIGINAL | pass      |
      | 2024-03-01 10:01 | NYIS | 100 | RENEWAL  | pass      |

  @long-term.queue-order
  Scenario: A faulty request was not overtaken, and without the time of refusal it is a review
    Given these requests:
      | assignment_ref | status    | time_queued      | start_time | stop_time  | refusal_reason |
      | timely         | REFUSED   | 2024-05-02 00:00 |            |            |                |
      | late           | REFUSED   | 2024-05-02 00:01 |            |            |                |
      | short          | REFUSED   |                  |            | 2025-06-01 |                |
      | mid-month      | REFUSED   |                  | 2024-07-02 | 2025-07-02 |                |
      | for-cause      | REFUSED   |                  |            |            | No deposit     |
      | granted        | CONFIRMED | 2024-05-03 10:00 |            | 2029-07-01 |                |
    When the audit runs
    Then long-term.queue-order finds:
      | subject | outcome |
      | timely  | review  |

  @long-term.deferral-keeps-term
  Scenario: A deferral keeps one year, or the five years that give rollover rights
    Given all requests have:
      | original_start_time | start_time |
      | 2024-07-01          | 2024-09-01 |
    And these requests:
      | assignment_ref | original_stop_time | stop_time  | status    |
      | one-year       | 2025-07-01         | 2025-09-01 |           |
      | cut-short      | 2025-07-01         | 2025-08-31 |           |
      | five-years     | 2029-07-01         | 2029-09-01 |           |
      | lost-rollover  | 2029-07-01         | 2029-08-31 |           |
      | never-had-it   | 2029-06-30         | 2025-09-01 |           |
      | short-term     | 2024-12-01         | 2024-12-01 |           |
      | withdrawn      | 2025-07-01         | 2025-07-01 | WITHDRAWN |
    When the audit runs
    Then long-term.deferral-keeps-term finds:
      | subject       | outcome   |
      | cut-short     | violation |
      | lost-rollover | violation |

  @long-term.deferral-keeps-term
  Scenario: A DEFERRAL request takes its first term from its parent
    Given these requests:
      | assignment_ref | request_type | related_ref | start_time | stop_time  |
      | 1              |              |             | 2024-07-01 | 2029-07-01 |
      | 2              | DEFERRAL     | 1           | 2024-09-01 | 2029-07-01 |
      | 3              | DEFERRAL     | 99          | 2024-09-01 | 2025-07-01 |
    When the audit runs
    Then long-term.deferral-keeps-term finds:
      | subject | outcome   |
      | 2       | violation |

  @long-term.notice
  Scenario: A late request that was granted is still late once it is annulled
    Given these requests:
      | status   | time_queued      |
      | ANNULLED | 2024-05-03 10:00 |
    And request 7001 became confirmed at 2024-05-04 10:00
    And request 7001 became annulled at 2024-05-20 10:00
    When the audit runs
    Then it violates long-term.notice

  @long-term.provider-response
  Scenario: With no history, PJM's answer is not judged
    Given these requests:
      | status    |
      | CONFIRMED |
    When the audit runs
    Then it is not judged under long-term.provider-response

  @long-term.provider-response
  Scenario: A request that was annulled unanswered awaits no answer
    Given these requests:
      | status   |
      | ANNULLED |
    And request 7001 became annulled at 2024-03-04 10:00
    When the audit runs
    Then long-term.provider-response does not apply

  @long-term.provider-response
  Scenario: A last status is not the first answer
    Given these requests:
      | status    | application_completed_at | study_tendered_at |
      | CONFIRMED | 2024-03-01 10:00         | missing           |
    And request 7001 became confirmed at 2024-05-04 10:00
    And the records are not vouched for
    When the audit runs
    Then the outcome of long-term.provider-response is review
