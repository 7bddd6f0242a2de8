Feature: Short-term firm service respects PJM's share of flowgates

  @firm.within-flowgate-share
  Scenario: A grant stays within the ASTFC
    Given ordinary requests
    And these requests:
      | assignment_ref | astfc_mw | status   | ts_class | request_type | stop_time  |
      | at-the-limit   | 100      |          |          |              |            |
      | confirmed      | 99       |          |          |              |            |
      | accepted       | 99       | ACCEPTED |          |              |            |
      | queued         | 99       | QUEUED   |          |              |            |
      | not-known      |          |          |          |              |            |
      | non-firm       | 99       |          | NON-FIRM |              |            |
      | resale         | 99       |          |          | RESALE       |            |
      | long-term      | 99       |          |          |              | 2025-06-10 |
    When the audit runs
    Then firm.within-flowgate-share finds:
      | subject   | outcome   |
      | confirmed | violation |
      | accepted  | violation |
