Feature: A parent may have held more than a partial history shows

  @resale.within-capacity @redirect.within-unused-capacity
  Scenario: Its history begins with QUEUED, and the rows of its first grant may be missing
    Given resales of reservation 1
    And the request history is partial
    And these requests:
      | assignment_ref | request_type | reassigned_ref | related_ref | seller_code | customer_code | capacity_requested | capacity_granted | time_queued      |
      | 2              | ORIGINAL     | missing        |             | PJM         | ALPHA         | 100                | 40               | 2024-05-03 09:00 |
      | 3              |              | 2              |             |             |               | 60                 | 60               |                  |
      | 4              | ORIGINAL     | missing        |             | PJM         | ALPHA         | 100                | 40               | 2024-05-03 09:00 |
      | 5              | REDIRECT     | missing        | 4           | PJM         | ALPHA         | 60                 | 60               |                  |
      | 6              |              | 1              |             |             |               | 110                | 110              |                  |
    And these request history:
      | assignment_ref | status    | time_of_update   | capacity_granted |
      | 2              | QUEUED    | 2024-05-03 09:00 |                  |
      | 2              | CONFIRMED | 2024-05-06 08:00 | 40               |
      | 4              | QUEUED    | 2024-05-03 09:00 |                  |
      | 4              | CONFIRMED | 2024-05-06 08:00 | 40               |
    When the audit runs
    Then resale.within-capacity finds:
      | subject | outcome   |
      | 3       | review    |
      | 6       | violation |
    And redirect.within-unused-capacity finds:
      | subject | outcome |
      | 5       | review  |
