Feature: Service that is reserved and not used
  Each reservation holds 100 MW on 10 June, which is 2,400 MWh.

  Background:
    Given ordinary requests
    And all tags have:
      | frp  | status      | start_time       | stop_time        |
      | ACME | IMPLEMENTED | 2024-06-10 10:00 | 2024-06-10 20:00 |

  @reservation.used
  Scenario: A large reservation that is hardly used is listed
    Given these requests:
      | assignment_ref | capacity_requested | start_time       | stop_time        | status  | request_type | related_ref |
      | a-tenth        |                    |                  |                  |         |              |             |
      | less           |                    |                  |                  |         |              |             |
      | redirected     |                    |                  |                  |         |              |             |
      | redirect       | 10                 |                  |                  |         | REDIRECT     | redirected  |
      | 1000-mwh       | 100                | 2024-06-10 10:00 | 2024-06-10 20:00 |         |              |             |
      | 999-mwh        | 99.9               | 2024-06-10 10:00 | 2024-06-10 20:00 |         |              |             |
      | all-year       |                    | 2024-01-01       | 2025-01-01       |         |              |             |
      | another-day    |                    | 2024-06-11       | 2024-06-12       |         |              |             |
      | refused        |                    |                  |                  | REFUSED |              |             |
    And these tags:
      | tag_id | assignment_ref | energy_mw |
      | T1     | a-tenth        | 24        |
      | T2     | less           | 23.9      |
      | T3     | all-year       | 24        |
    When the audit runs
    Then reservation.used finds:
      | subject  | outcome | actual           |
      | less     | review  | 239 of 2,400 MWh |
      | 1000-mwh | review  | 0 of 1,000 MWh   |

  @reservation.used
  Scenario Outline: One company's tags say nothing of another's use, and the user sets the share
    Given the parameter least_share_used is 50
    And the records are not vouched for
    And these requests:
      | assignment_ref | customer_code |
      | 1              | ACME          |
      | 2              | BIRCH         |
    And these tags:
      | tag_id | assignment_ref | frp   | energy_mw |
      | T1     | 1              | ACME  | <mw>      |
      | T2     | 99             | <frp> | 10        |
    When the audit runs
    Then the outcome of reservation.used is <outcome>

    Examples:
      | mw  | frp   | outcome |
      | 120 | ACME  | pass    |
      | 119 | ACME  | review  |
      | 120 | CEDAR | review  |
