Feature: Auction Revenue Rights

  Background:
    Given a month of firm billing
    And all requests have:
      | source | sink  |
      | ALDER  | BIRCH |
    And all arrs have:
      | assignment_ref | customer_code | source | sink  | feasible | start_time |
      | 1              | ALPHA         | ALDER  | BIRCH | yes      | 2024-05-01 |

  @arr.firm-service-only
  Scenario: They go to holders of confirmed firm service
    Given these requests:
      | assignment_ref | ts_type  | ts_class | ts_subclass   | status   |
      | 1              |          |          |               |          |
      | 2              | NETWORK  |          | DESIGNATED    |          |
      | 3              | NETWORK  |          | LOAD          |          |
      | 4              |          |          | GRANDFATHERED |          |
      | 5              |          | NON-FIRM |               |          |
      | 6              |          |          |               | REFUSED  |
      | 7              |          |          |               | ANNULLED |
      | 8              | FACILITY |          |               |          |
    And these arrs:
      | arr_id | assignment_ref |
      | A1     | 1              |
      | A2     | 2              |
      | A3     | 3              |
      | A4     | 4              |
      | A5     | 5              |
      | A6     | 6              |
      | A7     | 7              |
      | A8     | 8              |
    When the audit runs
    Then arr.firm-service-only finds:
      | subject | outcome   |
      | A5      | violation |
      | A6      | violation |
      | A7      | review    |
      | A8      | review    |

  @arr.feasible @arr.source-to-sink @arr.stays-with-reseller
  Scenario: They are feasible, follow the source and sink, and stay with the Reseller
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | customer_code |
      | 1              |              |                |               |
      | 2              | RESALE       | 1              | BRAVO         |
    And these arrs:
      | arr_id | assignment_ref | customer_code | source | sink  | feasible |
      | A1     |                |               |        |       |          |
      | A2     |                |               |        |       | no       |
      | A3     |                |               | CEDAR  |       |          |
      | A4     |                |               |        | CEDAR |          |
      | A5     | 2              | BRAVO         |        |       |          |
      | A6     |                | BRAVO         |        |       |          |
      | A7     | 99             |               |        |       |          |
    When the audit runs
    Then arr.feasible finds:
      | subject | outcome   |
      | A2      | violation |
    And arr.source-to-sink finds:
      | subject | outcome |
      | A3      | review  |
      | A4      | review  |
    And arr.stays-with-reseller finds:
      | subject | outcome   |
      | A5      | violation |
      | A6      | review    |

  @arr.firm-service-only @arr.stays-with-reseller
  Scenario: The reservation has since been displaced, or is not given
    Given these requests:
      | assignment_ref | status    |
      | 1              | DISPLACED |
    And these arrs:
      | arr_id | assignment_ref |
      | A1     | 1              |
      | A2     | 99             |
    When the audit runs
    Then arr.firm-service-only finds:
      | subject | outcome      |
      | A1      | review       |
      | A2      | undetermined |
    And it passes arr.stays-with-reseller

  @arr.stays-with-reseller
  Scenario: Nothing is known of an ARR's reservation
    Given these requests:
      | assignment_ref |
      | 1              |
    And these arrs:
      | arr_id | assignment_ref |
      | A1     | 99             |
    When the audit runs
    Then arr.stays-with-reseller does not apply

  @arr.passes-with-transfer @arr.stays-with-reseller
  Scenario: Rights that start under a transfer are the Assignee's, beyond the MW that the Reseller kept
    Given these requests:
      | assignment_ref | request_type  | related_ref | customer_code | capacity_granted | start_time |
      | 1              |               |             |               |                  |            |
      | 2              |               |             |               |                  |            |
      | 3              |               |             |               |                  |            |
      | 11             | FULL_TRANSFER | 1           | BRAVO         |                  | 2024-05-10 |
      | 12             | PART_TRANSFER | 2           | BRAVO         | 40               |            |
      | 13             | PART_TRANSFER | 3           | BRAVO         | 99.5             |            |
    And these arrs:
      | arr_id | assignment_ref | customer_code | mw      | start_time |
      | A1     | 1              |               | 100     |            |
      | A2     | 1              |               | missing | 2024-05-10 |
      | A3     | 1              | BRAVO         | 100     | 2024-05-10 |
      | A4     | 2              |               | 60      |            |
      | A5     | 2              |               | 60.1    | 2024-05-10 |
      | A6     | 3              |               | missing |            |
    When the audit runs
    Then arr.passes-with-transfer finds:
      | subject | outcome   |
      | A2      | violation |
      | A5      | violation |
    And it passes arr.stays-with-reseller

  @arr.firm-service-only @arr.passes-with-transfer
  Scenario: A right is judged as its reservation stood when it started
    Given these requests:
      | assignment_ref | status   | request_type  | related_ref | customer_code | capacity_granted |
      | 1              | ANNULLED |               |             |               |                  |
      | 2              |          |               |             |               |                  |
      | 3              |          | PART_TRANSFER | 2           | BRAVO         | 40               |
    And these request history:
      | assignment_ref | status    | time_of_update |
      | 1              | CONFIRMED | 2024-03-02     |
      | 1              | ANNULLED  | 2024-05-10     |
    And these arrs:
      | arr_id | assignment_ref | start_time |
      | A1     | 1              |            |
      | A2     | 1              | 2024-05-10 |
      | A3     | 2              |            |
    When the audit runs
    Then arr.firm-service-only finds:
      | subject | outcome |
      | A2      | review  |
    And it passes arr.passes-with-transfer
