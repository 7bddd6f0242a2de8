Feature: Agreements, and the order of a resale's steps
  Each resale is posted at 09:00 on 6 May.

  Background:
    Given resales of reservation 1

  @resale.assignee-has-agreement
  Scenario: The Assignee has a service agreement by the time it confirms
    Given these requests:
      | assignment_ref | customer_code | request_type  |
      | 2              | BRAVO         |               |
      | 3              | CHARLIE       |               |
      | 4              | DELTA         |               |
      | 5              | ECHO          |               |
      | 6              | DELTA         | PART_TRANSFER |
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | 2              | CONFIRMED | 2024-05-06 10:00 |
      | 3              | CONFIRMED | 2024-05-06 10:00 |
    And these service agreements:
      | customer_code | service_agreement | effective_from   | effective_until |
      | BRAVO         | FIRM              | 2024-05-06 10:00 |                 |
      | CHARLIE       | FIRM              | 2024-05-06 10:01 |                 |
      | ECHO          | FIRM              |                  | 2024-05-01      |
    When the audit runs
    Then resale.assignee-has-agreement finds:
      | subject | party   | outcome   |
      | 3       | CHARLIE | violation |
      | 4       | DELTA   | violation |
      | 5       | ECHO    | violation |

  @resale.a1-agreement-filed
  Scenario Outline: Off OASIS both parties file before posting; on OASIS the Assignee files before confirming
    Given these requests:
      | assignment_ref | resale_venue | request_type  |
      | 2              | <venue>      |               |
      | 3              | <venue>      | PART_TRANSFER |
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | 2              | CONFIRMED | 2024-05-06 10:00 |
    And these resale agreements:
      | customer_code | a1_filed_at           | effective_until |
      | ALPHA         | 2024-05-06 <Reseller> | 2025-01-01      |
      | BRAVO         | 2024-05-06 <Assignee> | <until>         |
    When the audit runs
    Then the outcome of resale.a1-agreement-filed is <outcome>

    Examples:
      | venue     | Reseller | Assignee | until      | outcome   |
      | OFF_OASIS | 09:00    | 09:00    | 2025-01-01 | pass      |
      | OFF_OASIS | 09:01    | 09:00    | 2025-01-01 | violation |
      | OFF_OASIS | 09:00    | 09:01    | 2025-01-01 | violation |
      | OFF_OASIS | 09:00    | 09:00    | 2024-05-07 | violation |
      | ON_OASIS  | 23:00    | 10:00    | 2025-01-01 | pass      |
      | ON_OASIS  | 09:00    | 10:01    | 2025-01-01 | violation |
      | missing   | 10:01    | 10:00    | 2025-01-01 | review    |
      | missing   | 10:00    | 10:01    | 2025-01-01 | violation |

  @resale.posted-by-right-party
  Scenario: Who posts a resale
    Given these requests:
      | assignment_ref | resale_venue | posted_by |
      | 2              | OFF_OASIS    | ALPHA     |
      | 3              | OFF_OASIS    | BRAVO     |
      | 4              | ON_OASIS     | BRAVO     |
      | 5              | ON_OASIS     | ALPHA     |
      | 6              |              | ALPHA     |
      | 7              | ON_OASIS     |           |
    When the audit runs
    Then resale.posted-by-right-party finds:
      | subject | outcome   |
      | 3       | violation |
      | 5       | violation |

  @resale.accepted-before-confirmed
  Scenario: Acceptance comes before confirmation
    Given these requests:
      | assignment_ref | resale_venue | status |
      | 2              | OFF_OASIS    |        |
      | 3              | OFF_OASIS    |        |
      | 4              |              |        |
      | 5              | ON_OASIS     |        |
      | 6              |              |        |
      | 7              | OFF_OASIS    | QUEUED |
    And these request history:
      | assignment_ref | status    | time_of_update   |
      | 2              | ACCEPTED  | 2024-05-06 10:00 |
      | 2              | CONFIRMED | 2024-05-06 10:00 |
      | 3              | CONFIRMED | 2024-05-06 10:00 |
      | 4              | CONFIRMED | 2024-05-06 10:00 |
      | 4              | ACCEPTED  | 2024-05-06 10:01 |
      | 5              | QUEUED    | 2024-05-06 09:00 |
      | 5              | CONFIRMED | 2024-05-06 10:00 |
      | 6              | CONFIRMED | 2024-05-06 10:00 |
    When the audit runs
    Then resale.accepted-before-confirmed finds:
      | subject | outcome   |
      | 3       | violation |
      | 4       | violation |
      | 5       | review    |
