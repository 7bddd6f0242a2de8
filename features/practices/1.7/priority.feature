Feature: Service is granted in order of priority

  Background:
    Given competition for one path

  @priority.order-of-granting
  Scenario: In one window, a request is not left short for one of lower priority
    Each path has a refused request, and another that got 100 MW.

    Given all requests have:
      | time_queued      | ts_subclass |
      | 2024-04-09 08:01 | WPC         |
    And these requests:
      | assignment_ref | point_of_receipt | status  | ts_type | ts_subclass        | stop_time        | capacity_requested | capacity_minimum | time_queued      |
      | NETWORK        | P1               | REFUSED | NETWORK | NON-DESIGNATED-NPC |                  |                    | 100              |                  |
      | 1              | P1               |         |         |                    |                  |                    |                  |                  |
      | POINT-TO-POINT | P2               | REFUSED |         |                    |                  |                    |                  |                  |
      | 2              | P2               |         | NETWORK | NON-DESIGNATED-NPC |                  |                    |                  |                  |
      | WPC            | P3               | REFUSED |         |                    |                  |                    |                  |                  |
      | 3              | P3               |         |         | NPC                |                  |                    |                  |                  |
      | NPC            | P4               | REFUSED |         | NPC                |                  |                    |                  |                  |
      | 4              | P4               |         |         |                    |                  |                    |                  |                  |
      | LONGER         | P5               | REFUSED |         |                    | 2024-04-10 13:00 |                    |                  |                  |
      | 5              | P5               |         |         |                    |                  |                    |                  |                  |
      | LONGER-NPC     | P6               | REFUSED |         | NPC                | 2024-04-10 13:00 |                    |                  |                  |
      | 6              | P6               |         |         |                    |                  |                    |                  |                  |
      | NETWORK-WPC    | P7               | REFUSED | NETWORK | NON-DESIGNATED-WPC |                  |                    |                  |                  |
      | 7              | P7               |         | NETWORK | NON-DESIGNATED-NPC | 2024-04-10 13:00 |                    |                  |                  |
      | TOO-LARGE      | P8               | REFUSED |         |                    |                  | 200                | 101              |                  |
      | 8              | P8               |         |         | NPC                |                  |                    |                  |                  |
      | AFTER-WINDOW   | P9               | REFUSED |         |                    |                  |                    |                  | 2024-04-09 08:06 |
      | 9              | P9               |         |         | NPC                |                  |                    |                  |                  |
      | LONGER-WPC     | P10              | REFUSED |         |                    | 2024-04-10 13:00 |                    |                  |                  |
      | 10             | P10              |         |         | NPC                |                  |                    |                  |                  |
    When the audit runs
    Then priority.order-of-granting finds:
      | subject     | outcome |
      | NETWORK     | review  |
      | WPC         | review  |
      | LONGER      | review  |
      | NETWORK-WPC | review  |
      | LONGER-WPC  | review  |

  @priority.first-come-first-served
  Scenario: Short-term firm service goes to the request queued first
    Each path has a request of 09:30 that was not met, and another that got 100 MW.

    Given the competition is for daily firm service
    And these requests:
      | assignment_ref | point_of_receipt | status  | time_queued      | capacity_requested | capacity_minimum |
      | OVERTAKEN      | P1               | REFUSED |                  |                    | 100              |
      | 1              | P1               |         | 2024-04-05 09:31 |                    |                  |
      | ANSWERED-FIRST | P2               | REFUSED |                  |                    |                  |
      | 2              | P2               |         | 2024-04-05 09:31 |                    |                  |
      | QUEUED-SECOND  | P3               | REFUSED |                  |                    |                  |
      | 3              | P3               |         | 2024-04-05 09:29 |                    |                  |
      | TOO-LARGE      | P4               | REFUSED |                  | 200                | 101              |
      | 4              | P4               |         | 2024-04-05 09:31 |                    |                  |
      | PART-SERVED    | P5               |         |                  | 200                |                  |
      | 5              | P5               |         | 2024-04-05 09:31 |                    |                  |
      | IN-WINDOW      | P6               | REFUSED | 2024-04-03 00:10 |                    |                  |
      | 6              | P6               |         | 2024-04-05 09:31 |                    |                  |
    And these request history:
      | assignment_ref | time_of_update   | status    |
      | 1              | 2024-04-05 09:40 | CONFIRMED |
      | OVERTAKEN      | 2024-04-05 09:41 | REFUSED   |
      | ANSWERED-FIRST | 2024-04-05 09:39 | REFUSED   |
      | 2              | 2024-04-05 09:40 | CONFIRMED |
    When the audit runs
    Then priority.first-come-first-served finds:
      | subject        | outcome   |
      | OVERTAKEN      | violation |
      | ANSWERED-FIRST | review    |

  @priority.order-of-granting
  Scenario: Weekly firm service goes before network service of the same window
    Given all requests have:
      | service_increment | start_time | stop_time  | time_queued      |
      | WEEKLY            | 2024-04-22 | 2024-04-29 | 2024-04-08 00:01 |
    And these requests:
      | assignment_ref | ts_type | ts_class | status  |
      | FIRM           |         | FIRM     | REFUSED |
      | NETWORK        | NETWORK |          |         |
    When the audit runs
    Then it needs review under priority.order-of-granting

  @priority.order-of-granting
  Scenario: After the window, the queue decides
    Given the competition is for daily firm service
    And these requests:
      | assignment_ref | status  |
      | FIRM           | REFUSED |
    When the audit runs
    Then priority.order-of-granting does not apply

  @preemption.lowest-rank-first
  Scenario: A non-firm redirect has a lower priority than other non-firm service
    Given these requests:
      | assignment_ref | request_type | time_queued      | capacity_granted |
      | REDIRECT       | REDIRECT     | 2024-04-09 09:29 | 100              |
      | D              |              |                  | 50               |
    And Challenger C asks for 50 MW from 09:00 to 13:00
    And Defender D loses 50 MW
    When the audit runs
    Then it needs review under preemption.lowest-rank-first

  @priority.order-of-granting
  Scenario: On-peak and off-peak requests are no rivals
    Given all requests have:
      | service_increment | start_time | stop_time  | time_queued      |
      | DAILY             | 2024-04-10 | 2024-04-11 | 2024-04-05 00:01 |
    And these requests:
      | assignment_ref | status  | ts_subclass | ts_period |
      | WPC            | REFUSED | WPC         | ON_PEAK   |
      | NPC            |         | NPC         | OFF_PEAK  |
    When the audit runs
    Then it passes priority.order-of-granting

  @priority.first-come-first-served
  Scenario: A request that jumped the queue did so though it was annulled later
    Given the competition is for daily firm service
    And these requests:
      | assignment_ref | status   | time_queued      | capacity_granted |
      | FIRST          | REFUSED  |                  | 0                |
      | LATER          | ANNULLED | 2024-04-05 09:31 | 0                |
    And these request history:
      | assignment_ref | time_of_update   | status    | capacity_granted |
      | LATER          | 2024-04-05 09:40 | CONFIRMED | 100              |
      | FIRST          | 2024-04-05 09:41 | REFUSED   |                  |
      | LATER          | 2024-04-05 15:00 | ANNULLED  |                  |
    When the audit runs
    Then it violates priority.first-come-first-served
