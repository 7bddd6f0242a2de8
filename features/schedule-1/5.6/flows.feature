Feature: Only a constraint that binds has a marginal value

  Background:
    Given real-time constraints

  @penalty.slack-has-no-value
  Scenario: One more MW of relief saves nothing on a constraint with room to spare
    Given these marginal values:
      | monitored_facility | flow_mw | limit_mw | shadow_price | limit_control_percentage |
      | ROUNDED            | 499     | 500      | -2000        |                          |
      | SLACK              | 498.9   | 500      | -0.01        |                          |
      | REVERSED           | -500    | 500      | -2000        |                          |
      | UNPRICED           | 350     | 500      | -0.005       |                          |
      | AT ITS SHARE       | 474     | 500      | -2000        | 95                       |
      | UNDER ITS SHARE    | 473.9   | 500      | -2000        | 95                       |
    When the audit runs
    Then penalty.slack-has-no-value finds:
      | subject         | outcome   |
      | SLACK           | violation |
      | AT ITS SHARE    | review    |
      | UNDER ITS SHARE | violation |

  @penalty.interface-at-limit
  Scenario: A priced transfer interface is near its posted limit
    Given these transfer flows:
      | market | interval_start   | interface_name | flow_mw | limit_mw |
      | DA     | 2024-06-03 10:00 | EAST           | 900     | 1000     |
      | DA     | 2024-06-03 10:00 | WEST           | 899.9   | 1000     |
      | DA     | 2024-06-03 10:00 | CENTRAL        | 500     | 1000     |
      | DA     | 2024-06-03 10:00 | APSOUTH        | 500     | 1000     |
      | RT     | 2024-06-03 10:05 | BCPEP          | 500     | 1000     |
    And these marginal values:
      | market | interval_start   | monitored_facility     | contingency_facility | shadow_price |
      | DA     | 2024-06-03 10:00 | EAST                   |                      |              |
      | DA     | 2024-06-03 10:00 | WEST                   |                      |              |
      | DA     | 2024-06-03 10:00 | CENTRAL                |                      | -0.005       |
      | DA     | 2024-06-03 10:00 | APSOUTH contingency 22 | LOSS OF ELM          |              |
      | RT     | 2024-06-03 10:05 | BCPEP                  |                      |              |
    When the audit runs
    Then penalty.interface-at-limit finds:
      | subject                | outcome   |
      | WEST                   | violation |
      | APSOUTH contingency 22 | review    |
      | BCPEP                  | review    |

  @penalty.binding-matches-values
  Scenario: The list of binding constraints and the marginal values are matched both ways
    Given these constraint events:
      | market | interval_start   | interval_end     | monitored_facility | contingency_facility |
      | RT     | 2024-06-03 10:05 | 2024-06-03 10:15 | Both               | ACTUAL               |
      | RT     | 2024-06-03 10:05 | 2024-06-03 10:15 | UNPRICED           | ACTUAL               |
      | RT     | 2024-06-03 10:05 | 2024-06-03 10:15 | OVERRUN            | ACTUAL               |
      | RT     | 2024-06-04 10:05 | 2024-06-04 10:15 | ANOTHER DAY        | ACTUAL               |
    And these marginal values:
      | interval_start   | monitored_facility |
      | 2024-06-03 10:05 | BOTH               |
      | 2024-06-03 10:10 | OVERRUN            |
      | 2024-06-03 10:15 | OVERRUN            |
      | 2024-06-03 10:05 | UNLISTED           |
      | 2024-06-03 10:10 | UNLISTED           |
    When the audit runs
    Then penalty.binding-matches-values finds:
      | subject  | outcome | actual        |
      | UNPRICED | review  | 1 in only one |
      | OVERRUN  | review  | 1 in only one |
      | UNLISTED | review  | 2 in only one |
