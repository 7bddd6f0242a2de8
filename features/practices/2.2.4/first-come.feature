Feature: Ramp goes to whoever asks first

  Background:
    Given ramp reservations as ExSchedule validates them

  @ramp.first-come
  Scenario: A reservation granted at 08:00 on 5 August takes room that earlier ones were waiting for
    Given these ramp reservations:
      | ramp_id   | status   | submitted_at     | mw | point_of_receipt | point_of_delivery | stop_time        |
      | GRANTED   |          |                  |    |                  |                   |                  |
      | WAITING   | IN_QUEUE | 2024-08-05 07:59 |    |                  |                   |                  |
      | DENIED    | DENIED   | 2024-08-05 07:59 |    |                  |                   |                  |
      | TOGETHER  | IN_QUEUE |                  |    |                  |                   |                  |
      | LARGER    | IN_QUEUE | 2024-08-05 07:59 | 51 |                  |                   |                  |
      | EXPORT    | IN_QUEUE | 2024-08-05 07:59 |    | PJM              | MISO              |                  |
      | NYISO     | IN_QUEUE | 2024-08-05 07:59 |    | NYIS             |                   |                  |
      | OTHER-END | IN_QUEUE | 2024-08-05 07:59 |    |                  |                   | 2024-08-06 13:00 |
    When the audit runs
    Then ramp.first-come finds:
      | subject | outcome   |
      | WAITING | violation |
      | DENIED  | review    |

  @ramp.first-come
  Scenario: A place in the queue runs out, and a request that came too late has none
    Given these ramp reservations:
      | ramp_id  | status   | submitted_at     | stop_time        |
      | GRANTED  |          | 2024-08-06 09:30 |                  |
      | RAN-OUT  | IN_QUEUE |                  |                  |
      | FOR-TAG  |          | 2024-08-06 09:40 | 2024-08-06 13:00 |
      | TOO-LATE | DENIED   | 2024-08-06 09:31 | 2024-08-06 13:00 |
    When the audit runs
    Then ramp.first-come finds:
      | subject | outcome |
      | RAN-OUT | review  |

  @ramp.first-come
  Scenario: A reservation waits behind an earlier one
    Given these ramp reservations:
      | ramp_id | status   | submitted_at     |
      | GRANTED |          |                  |
      | LATER   | IN_QUEUE | 2024-08-05 08:01 |
    When the audit runs
    Then it passes ramp.first-come
