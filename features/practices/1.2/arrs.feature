Feature: The MW of Auction Revenue Rights on firm point-to-point service

  @arr.within-reservation
  Scenario: Rights that start together add up to no more than the reservation's 100 MW
    Given ordinary requests
    And the service is yearly, from 2024-06-01
    And these requests:
      | assignment_ref | ts_type | stop_time  |
      | in-full        |         |            |
      | over           |         |            |
      | two-years      |         | 2026-06-01 |
      | not-given      |         |            |
      | network        | NETWORK |            |
    And these arrs:
      | arr_id | assignment_ref | start_time | mw  |
      | A1     | in-full        | 2024-06-01 | 100 |
      | A2     | over           | 2024-06-01 | 60  |
      | A3     | over           | 2024-06-01 | 41  |
      | A4     | two-years      | 2024-06-01 | 100 |
      | A5     | two-years      | 2025-06-01 | 100 |
      | A6     | not-given      | 2024-06-01 |     |
      | A7     | network        | 2024-06-01 | 150 |
      | A8     | not-on-file    | 2024-06-01 | 150 |
    When the audit runs
    Then arr.within-reservation finds:
      | subject   | outcome      |
      | over      | violation    |
      | not-given | undetermined |
