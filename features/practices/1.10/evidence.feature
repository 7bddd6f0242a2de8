Feature: SPOT_IN whose MW granted are not on record

  @spot-in.unused-released
  Scenario: PJM may have reduced it to its tag, but it has not annulled the one with no tag
    Given the records are not vouched for
    And the requests lack the column capacity_granted
    And these requests:
      | assignment_ref | customer_code | status    | ts_type | ts_class | ts_subclass | service_increment | capacity_requested | time_queued      | start_time       | stop_time        |
      | 1              | ACME          | CONFIRMED | NETWORK | NON_FIRM | SPOT_IN     | HOURLY            | 100                | 2024-06-10 09:00 | 2024-06-10 15:00 | 2024-06-10 16:00 |
      | 2              | ACME          | CONFIRMED | NETWORK | NON_FIRM | SPOT_IN     | HOURLY            | 100                | 2024-06-10 09:00 | 2024-06-10 15:00 | 2024-06-10 16:00 |
    And these tags:
      | tag_id | assignment_ref | frp  | status      | energy_mw | start_time       | stop_time        |
      | T1     | 1              | ACME | IMPLEMENTED | 60        | 2024-06-10 15:00 | 2024-06-10 16:00 |
    When the audit runs
    Then spot-in.unused-released finds:
      | subject | outcome   |
      | 1       | review    |
      | 2       | violation |
