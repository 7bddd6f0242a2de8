Feature: PJM refuses requests that do not comply

  Background:
    Given competition for one path

  @grant.as-much-as-atc-allows
  Scenario: With ample ATC, only a valid request must be granted
    Given 1000 MW of ATC is posted
    And all requests have:
      | status  | capacity_granted |
      | REFUSED | 0                |
    And these requests:
      | assignment_ref    | source  | ts_subclass  | ts_period | ts_type | status   | capacity_minimum |
      | VALID             |         |              |           |         |          |                  |
      | NO-SOURCE         | missing |              |           |         |          |                  |
      | WITHDRAWN-PRODUCT |         | TLR_BUY_THRU |           |         |          |                  |
      | OFF-PEAK-AT-TEN   |         |              | OFF_PEAK  |         |          |                  |
      | MINIMUM-TOO-HIGH  |         |              |           |         |          | 101              |
      | SERVES-NO-LOAD    |         |              |           | NETWORK |          |                  |
      | DECLINED          |         |              |           |         | DECLINED |                  |
      | INVALID           |         |              |           |         | INVALID  |                  |
      | RIGHTLY-INVALID   | missing |              |           |         | INVALID  |                  |
    And these lses:
      | lse_code |
      | BIRCH    |
    When the audit runs
    Then grant.as-much-as-atc-allows finds:
      | subject  | outcome   |
      | VALID    | violation |
      | DECLINED | review    |
      | INVALID  | review    |

  @grant.as-much-as-atc-allows @priority.first-come-first-served @firm.duration
  Scenario: A refusal is a review where the request's validity is in doubt
    Given the competition is for daily firm service
    And these atc:
      | capacity | astfc | stop_time  |
      | 1000     | 1000  | 2024-04-12 |
    And these requests:
      | assignment_ref | status  | stop_time  | time_queued      | capacity_granted |
      | TWO-DAYS       | REFUSED | 2024-04-12 |                  | 0                |
      | LATER          |         | 2024-04-12 | 2024-04-05 09:31 |                  |
    And request LATER became CONFIRMED at 2024-04-05 09:40
    And request TWO-DAYS became REFUSED at 2024-04-05 09:41
    When the audit runs
    Then it needs review under grant.as-much-as-atc-allows
    And it needs review under priority.first-come-first-served

  @allocation.equal-shares
  Scenario: An invalid request has no share of the window
    Given 100 MW of ATC is posted
    And all requests have:
      | time_queued      | preconfirmed |
      | 2024-04-09 08:01 | N            |
    And these requests:
      | assignment_ref | customer_code | source  | status  | capacity_granted |
      | A              | A             |         |         | 50               |
      | B              | B             |         |         | 50               |
      | C              | C             | missing | REFUSED | 0                |
    When the audit runs
    Then the fact window_share holds:
      | assignment_ref | share |
      | A              | 50    |
      | B              | 50    |
    And it passes allocation.equal-shares

  @grant.as-much-as-atc-allows
  Scenario: A Coordinated Request may be declined for want of attestation, but not refused
    Given all requests have:
      | ts_class | service_increment | start_time | stop_time  | capacity_granted |
      | FIRM     | MONTHLY           | 2024-06-01 | 2024-07-01 | 0                |
    And these atc:
      | capacity | astfc | stop_time  |
      | 1000     | 1000  | 2024-07-01 |
    And these requests:
      | assignment_ref | status   |
      | DECLINED       | DECLINED |
      | REFUSED        | REFUSED  |
    And these coordinated requests:
      | coordinated_group | assignment_ref | cg_status |
      | G                 | DECLINED       | PROPOSED  |
      | G                 | REFUSED        | PROPOSED  |
    When the audit runs
    Then grant.as-much-as-atc-allows finds:
      | subject | outcome   |
      | REFUSED | violation |
