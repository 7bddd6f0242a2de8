Feature: Who may preempt daily and weekly firm service
  Each kind of Challenger preempts three Defenders: one shorter than the short-term Challengers, one as long, one longer.

  Background:
    Given competition for one path
    And all requests have:
      | start_time | service_increment |
      | 2024-04-08 | missing           |
    And these requests:
      | assignment_ref  | ts_type        | ts_class | ts_subclass        | stop_time  |
      | YEARLY          | POINT_TO_POINT | FIRM     | missing            | 2025-05-01 |
      | FIRM            | POINT_TO_POINT | FIRM     | missing            | 2024-04-10 |
      | DESIGNATED-YEAR | NETWORK        | FIRM     | DESIGNATED         | 2025-05-01 |
      | DESIGNATED      | NETWORK        | FIRM     | DESIGNATED         | 2024-04-10 |
      | NETWORK         | NETWORK        | NON-FIRM | NON-DESIGNATED-WPC | 2024-04-10 |
      | SPOT            | NETWORK        | NON-FIRM | SPOT-IN            | 2024-04-10 |
      | NON-FIRM        | POINT_TO_POINT | NON-FIRM | WPC                | 2024-04-10 |
      | SHORTER         |                |          |                    | 2024-04-09 |
      | EQUAL           |                |          |                    | 2024-04-10 |
      | LONGER          |                |          |                    | 2024-04-15 |
    And these preemptions:
      | challenger_ref  | defender_ref |
      | YEARLY          | SHORTER      |
      | YEARLY          | EQUAL        |
      | YEARLY          | LONGER       |
      | FIRM            | SHORTER      |
      | FIRM            | EQUAL        |
      | FIRM            | LONGER       |
      | DESIGNATED-YEAR | SHORTER      |
      | DESIGNATED-YEAR | EQUAL        |
      | DESIGNATED-YEAR | LONGER       |
      | DESIGNATED      | SHORTER      |
      | DESIGNATED      | EQUAL        |
      | DESIGNATED      | LONGER       |
      | NETWORK         | SHORTER      |
      | NETWORK         | EQUAL        |
      | NETWORK         | LONGER       |
      | SPOT            | SHORTER      |
      | SPOT            | EQUAL        |
      | SPOT            | LONGER       |
      | NON-FIRM        | SHORTER      |
      | NON-FIRM        | EQUAL        |
      | NON-FIRM        | LONGER       |

  @preemption.firm-eligible
  Scenario: ACCEPTED daily or weekly firm service yields to short-term firm of equal duration
    Given all requests have:
      | ts_type        | ts_class | ts_subclass |
      | POINT_TO_POINT | FIRM     | missing     |
    And all preemptions have:
      | defender_status |
      | ACCEPTED        |
    When the audit runs
    Then preemption.firm-eligible finds:
      | subject | message              | outcome   |
      | SHORTER | by YEARLY (          | review    |
      | EQUAL   | by YEARLY (          | review    |
      | LONGER  | by YEARLY (          | review    |
      | SHORTER | by FIRM (            | review    |
      | LONGER  | by FIRM (            | violation |
      | SHORTER | by DESIGNATED-YEAR ( | violation |
      | EQUAL   | by DESIGNATED-YEAR ( | violation |
      | LONGER  | by DESIGNATED-YEAR ( | violation |
      | SHORTER | by DESIGNATED (      | violation |
      | EQUAL   | by DESIGNATED (      | review    |
      | LONGER  | by DESIGNATED (      | violation |
      | SHORTER | by NETWORK (         | violation |
      | EQUAL   | by NETWORK (         | violation |
      | LONGER  | by NETWORK (         | violation |
      | SHORTER | by SPOT (            | violation |
      | EQUAL   | by SPOT (            | violation |
      | LONGER  | by SPOT (            | violation |
      | SHORTER | by NON-FIRM (        | violation |
      | EQUAL   | by NON-FIRM (        | violation |
      | LONGER  | by NON-FIRM (        | violation |

  @preemption.firm-eligible
  Scenario: CONFIRMED daily or weekly firm service is safe from short-term requests
    Given all requests have:
      | ts_type        | ts_class | ts_subclass |
      | POINT_TO_POINT | FIRM     | missing     |
    And all preemptions have:
      | defender_status |
      | CONFIRMED       |
    When the audit runs
    Then preemption.firm-eligible finds:
      | subject | message              | outcome   |
      | SHORTER | by YEARLY (          | review    |
      | EQUAL   | by YEARLY (          | review    |
      | LONGER  | by YEARLY (          | review    |
      | SHORTER | by FIRM (            | violation |
      | EQUAL   | by FIRM (            | violation |
      | LONGER  | by FIRM (            | violation |
      | SHORTER | by DESIGNATED-YEAR ( | violation |
      | EQUAL   | by DESIGNATED-YEAR ( | violation |
      | LONGER  | by DESIGNATED-YEAR ( | violation |
      | SHORTER | by DESIGNATED (      | violation |
      | EQUAL   | by DESIGNATED (      | violation |
      | LONGER  | by DESIGNATED (      | violation |
      | SHORTER | by NETWORK (         | violation |
      | EQUAL   | by NETWORK (         | violation |
      | LONGER  | by NETWORK (         | violation |
      | SHORTER | by SPOT (            | violation |
      | EQUAL   | by SPOT (            | violation |
      | LONGER  | by SPOT (            | violation |
      | SHORTER | by NON-FIRM (        | violation |
      | EQUAL   | by NON-FIRM (        | violation |
      | LONGER  | by NON-FIRM (        | violation |

  @preemption.firm-eligible
  Scenario: No reading lets a shorter request preempt designated network service
    Given these requests:
      | assignment_ref | ts_type | ts_class | ts_subclass | stop_time  |
      | WEEK           | NETWORK | FIRM     | DESIGNATED  | 2024-04-15 |
    And these preemptions:
      | challenger_ref | defender_ref | defender_status |
      | FIRM           | WEEK         | ACCEPTED        |
    And all requests have:
      | ts_type        | ts_class | ts_subclass |
      | POINT_TO_POINT | NON-FIRM | WPC         |
    When the audit runs
    Then preemption.firm-eligible finds:
      | subject | outcome   |
      | WEEK    | violation |
