Feature: Screens for market monitors

  Background:
    Given all tags have:
      | start_time       | stop_time        | energy_mw | frp   |
      | 2024-09-11 10:00 | 2024-09-11 11:00 | 100       | ALDER |

  @screen.ramp-let-go
  Scenario: Five ramp reservations let go, and half of those held
    Given all ramp reservations have:
      | start_time       | stop_time        | mw  |
      | 2024-09-11 10:00 | 2024-09-11 11:00 | 100 |
    And these ramp reservations:
      | ramp_id | customer_code | status    |
      | A0      | A             | WITHDRAWN |
      | A1      | A             | EXPIRED   |
      | A2      | A             | EXPIRED   |
      | A3      | A             | EXPIRED   |
      | A4      | A             | EXPIRED   |
      | A5      | A             | APPROVED  |
      | A6      | A             | APPROVED  |
      | A7      | A             | APPROVED  |
      | A8      | A             | APPROVED  |
      | A9      | A             | APPROVED  |
      | B0      | B             | EXPIRED   |
      | B1      | B             | EXPIRED   |
      | B2      | B             | EXPIRED   |
      | B3      | B             | EXPIRED   |
      | B4      | B             | EXPIRED   |
      | B5      | B             | APPROVED  |
      | B6      | B             | APPROVED  |
      | B7      | B             | APPROVED  |
      | B8      | B             | APPROVED  |
      | B9      | B             | APPROVED  |
      | B10     | B             | APPROVED  |
      | C0      | C             | EXPIRED   |
      | C1      | C             | EXPIRED   |
      | C2      | C             | EXPIRED   |
      | C3      | C             | EXPIRED   |
      | C9      | C             | DENIED    |
    When the audit runs
    Then screen.ramp-let-go finds:
      | subject | outcome | actual  |
      | A       | review  | 5 of 10 |

  @screen.ramp-let-go
  Scenario: Two of three ramp reservations is under a share set at 67%
    Given the parameter screen_let_go_count is 2
    And the parameter screen_let_go_percent is 67
    And these ramp reservations:
      | ramp_id | customer_code | status   | start_time       | stop_time        | mw  |
      | 1       | A             | EXPIRED  | 2024-09-11 10:00 | 2024-09-11 11:00 | 100 |
      | 2       | A             | EXPIRED  | 2024-09-11 10:00 | 2024-09-11 11:00 | 100 |
      | 3       | A             | APPROVED | 2024-09-11 10:00 | 2024-09-11 11:00 | 100 |
    When the audit runs
    Then it passes screen.ramp-let-go

  @screen.spot-in-let-go
  Scenario: Five SPOT_IN reservations let go, and half of those held
    Given all requests have:
      | start_time       | stop_time        | ts_class | ts_subclass |
      | 2024-09-11 10:00 | 2024-09-11 11:00 | NON_FIRM | SPOT_IN     |
    And these requests:
      | assignment_ref | customer_code | status    |
      | A0             | A             | RETRACTED |
      | A1             | A             | ANNULLED  |
      | A2             | A             | ANNULLED  |
      | A3             | A             | ANNULLED  |
      | A4             | A             | ANNULLED  |
      | A5             | A             | CONFIRMED |
      | A6             | A             | CONFIRMED |
      | A7             | A             | CONFIRMED |
      | A8             | A             | CONFIRMED |
      | A9             | A             | CONFIRMED |
      | B0             | B             | ANNULLED  |
      | B1             | B             | ANNULLED  |
      | B2             | B             | ANNULLED  |
      | B3             | B             | ANNULLED  |
      | B4             | B             | ANNULLED  |
      | B5             | B             | CONFIRMED |
      | B6             | B             | CONFIRMED |
      | B7             | B             | CONFIRMED |
      | B8             | B             | CONFIRMED |
      | B9             | B             | CONFIRMED |
      | B10            | B             | CONFIRMED |
      | C0             | C             | ANNULLED  |
      | C1             | C             | ANNULLED  |
      | C2             | C             | ANNULLED  |
      | C3             | C             | ANNULLED  |
      | C9             | C             | REFUSED   |
    When the audit runs
    Then screen.spot-in-let-go finds:
      | subject | outcome | actual  |
      | A       | review  | 5 of 10 |

  @screen.spot-in-let-go
  Scenario: Two of three SPOT_IN reservations is under a share set at 67%
    Given the parameter screen_let_go_count is 2
    And the parameter screen_let_go_percent is 67
    And these requests:
      | assignment_ref | customer_code | status    | start_time       | stop_time        | ts_class | ts_subclass |
      | 1              | A             | ANNULLED  | 2024-09-11 10:00 | 2024-09-11 11:00 | NON_FIRM | SPOT_IN     |
      | 2              | A             | ANNULLED  | 2024-09-11 10:00 | 2024-09-11 11:00 | NON_FIRM | SPOT_IN     |
      | 3              | A             | CONFIRMED | 2024-09-11 10:00 | 2024-09-11 11:00 | NON_FIRM | SPOT_IN     |
    When the audit runs
    Then it passes screen.spot-in-let-go

  @screen.offsetting-tags @screen.back-to-back-tags
  Scenario: Like amounts in and out at once, by a company or its affiliates
    Given these affiliates:
      | customer_code | affiliate_group |
      | ALDER         | GROVE           |
      | BIRCH         | GROVE           |
    And these tags:
      | tag_id | frp       | gca | lca | energy_mw |
      | A1     |           | ONT | PJM |           |
      | A2     | BIRCH     | PJM | TVA | 125       |
      | C1     | UNLIKE    | ONT | PJM |           |
      | C2     | UNLIKE    | PJM | TVA | 126       |
      | D1     | SMALL     | ONT | PJM | 99        |
      | D2     | SMALL     | PJM | TVA |           |
      | E1     | SAMEPOINT | TVA | PJM |           |
      | E2     | SAMEPOINT | PJM | TVA |           |
    When the audit runs
    Then screen.offsetting-tags finds:
      | subject | outcome | actual  |
      | GROVE   | review  | 100 MWh |
    And screen.back-to-back-tags does not apply

  @screen.back-to-back-tags @screen.offsetting-tags
  Scenario: Ontario energy that enters as MISO's
    Given these tags:
      | tag_id | frp   | gca  | lca  | energy_mw |
      | A1     |       | ONT  | MISO |           |
      | A2     |       | MISO | PJM  |           |
      | B1     | SMALL | ONT  | MISO | 99        |
      | B2     | SMALL | MISO | PJM  | 99        |
      | C1     | CEDAR | PJM  | MISO |           |
      | C2     | CEDAR | MISO | ONT  |           |
    When the audit runs
    Then screen.back-to-back-tags finds:
      | subject | outcome | message                        |
      | ALDER   | review  | from ONT to MISO and on to PJM |
      | CEDAR   | review  | from PJM to MISO and on to ONT |
    And screen.offsetting-tags does not apply

  @screen.last-quarter-only
  Scenario: Three schedules for the last quarter alone
    Given these tags:
      | tag_id | frp   | start_time       | stop_time        |
      | A1     |       | 2024-09-11 10:45 | 2024-09-11 11:00 |
      | A2     |       | 2024-09-11 11:45 | 2024-09-11 12:00 |
      | A3     |       | 2024-09-12 10:45 | 2024-09-12 11:00 |
      | B1     | BIRCH | 2024-09-11 10:45 | 2024-09-11 11:00 |
      | B2     | BIRCH | 2024-09-11 11:45 | 2024-09-11 12:00 |
      | B3     | BIRCH | 2024-09-11 12:30 | 2024-09-11 12:45 |
      | B4     | BIRCH | 2024-09-11 13:45 | 2024-09-11 14:00 |
      | B4     | BIRCH | 2024-09-11 14:00 | 2024-09-11 15:00 |
    When the audit runs
    Then screen.last-quarter-only finds:
      | subject | outcome |
      | ALDER   | review  |
