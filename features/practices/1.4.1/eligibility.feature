Feature: Who may preempt non-firm service
  Each kind of Challenger preempts three Defenders: one shorter than the short-term Challengers, one as long, one longer.

  Background:
    Given competition for one path
    And all requests have:
      | start_time       | service_increment |
      | 2024-04-10 00:00 | missing           |
    And these requests:
      | assignment_ref  | ts_type        | ts_class | ts_subclass        | stop_time        |
      | YEARLY          | POINT_TO_POINT | FIRM     | missing            | 2025-05-01       |
      | FIRM            | POINT_TO_POINT | FIRM     | missing            | 2024-04-11 00:00 |
      | DESIGNATED-YEAR | NETWORK        | FIRM     | DESIGNATED         | 2025-05-01       |
      | DESIGNATED      | NETWORK        | FIRM     | DESIGNATED         | 2024-04-11 00:00 |
      | NETWORK         | NETWORK        | NON-FIRM | NON-DESIGNATED-WPC | 2024-04-11 00:00 |
      | SPOT            | NETWORK        | NON-FIRM | SPOT-IN            | 2024-04-11 00:00 |
      | NON-FIRM        | POINT_TO_POINT | NON-FIRM | WPC                | 2024-04-11 00:00 |
      | SHORTER         |                |          |                    | 2024-04-10 23:00 |
      | EQUAL           |                |          |                    | 2024-04-11 00:00 |
      | LONGER          |                |          |                    | 2024-04-11 01:00 |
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

  @preemption.accepted-eligible
  Scenario: ACCEPTED non-firm yields to any network request, and to point-to-point at least as long
    Given all requests have:
      | ts_type        | ts_class | ts_subclass |
      | POINT_TO_POINT | NON-FIRM | WPC         |
    And all preemptions have:
      | defender_status |
      | ACCEPTED        |
    When the audit runs
    Then preemption.accepted-eligible finds:
      | subject | message       | outcome   |
      | LONGER  | by FIRM (     | violation |
      | SHORTER | by SPOT (     | review    |
      | EQUAL   | by SPOT (     | review    |
      | LONGER  | by SPOT (     | review    |
      | LONGER  | by NON-FIRM ( | violation |

  @preemption.confirmed-eligible
  Scenario: CONFIRMED non-firm yields to any network request, and to longer point-to-point
    Given all requests have:
      | ts_type        | ts_class | ts_subclass |
      | POINT_TO_POINT | NON-FIRM | WPC         |
    And all preemptions have:
      | defender_status |
      | CONFIRMED       |
    When the audit runs
    Then preemption.confirmed-eligible finds:
      | subject | message       | outcome   |
      | EQUAL   | by FIRM (     | violation |
      | LONGER  | by FIRM (     | violation |
      | SHORTER | by SPOT (     | review    |
      | EQUAL   | by SPOT (     | review    |
      | LONGER  | by SPOT (     | review    |
      | EQUAL   | by NON-FIRM ( | violation |
      | LONGER  | by NON-FIRM ( | violation |

  @preemption.spot-in-eligible
  Scenario: ACCEPTED SPOT_IN yields to any network request, and to others at least as long
    Given all requests have:
      | ts_type | ts_class | ts_subclass |
      | NETWORK | NON-FIRM | SPOT-IN     |
    And all preemptions have:
      | defender_status |
      | ACCEPTED        |
    When the audit runs
    Then preemption.spot-in-eligible finds:
      | subject | message       | outcome   |
      | LONGER  | by FIRM (     | violation |
      | LONGER  | by SPOT (     | violation |
      | LONGER  | by NON-FIRM ( | violation |

  @preemption.spot-in-eligible
  Scenario: CONFIRMED SPOT_IN yields to any network request, and to longer others
    Given all requests have:
      | ts_type | ts_class | ts_subclass |
      | NETWORK | NON-FIRM | SPOT-IN     |
    And all preemptions have:
      | defender_status |
      | CONFIRMED       |
    When the audit runs
    Then preemption.spot-in-eligible finds:
      | subject | message       | outcome   |
      | EQUAL   | by FIRM (     | violation |
      | LONGER  | by FIRM (     | violation |
      | EQUAL   | by SPOT (     | violation |
      | LONGER  | by SPOT (     | violation |
      | EQUAL   | by NON-FIRM ( | violation |
      | LONGER  | by NON-FIRM ( | violation |

  @preemption.redirect-eligible
  Scenario: A CONFIRMED non-firm redirect yields to any longer request
    Given all requests have:
      | ts_type        | ts_class  | ts_subclass |
      | POINT_TO_POINT | SECONDARY | WPC         |
    And all preemptions have:
      | defender_status |
      | CONFIRMED       |
    When the audit runs
    Then preemption.redirect-eligible finds:
      | subject | message         | outcome   |
      | EQUAL   | by FIRM (       | violation |
      | LONGER  | by FIRM (       | violation |
      | EQUAL   | by DESIGNATED ( | violation |
      | LONGER  | by DESIGNATED ( | violation |
      | EQUAL   | by NETWORK (    | violation |
      | LONGER  | by NETWORK (    | violation |
      | EQUAL   | by SPOT (       | violation |
      | LONGER  | by SPOT (       | violation |
      | EQUAL   | by NON-FIRM (   | violation |
      | LONGER  | by NON-FIRM (   | violation |

  @preemption.redirect-eligible
  Scenario: An ACCEPTED non-firm redirect also yields as other accepted requests do
    Given all requests have:
      | ts_type        | ts_class  | ts_subclass |
      | POINT_TO_POINT | SECONDARY | WPC         |
    And all preemptions have:
      | defender_status |
      | ACCEPTED        |
    When the audit runs
    Then preemption.redirect-eligible finds:
      | subject | message       | outcome   |
      | LONGER  | by FIRM (     | violation |
      | EQUAL   | by SPOT (     | violation |
      | LONGER  | by SPOT (     | violation |
      | LONGER  | by NON-FIRM ( | violation |

  @preemption.network-eligible
  Scenario: ACCEPTED non-designated network service yields only to its like, at least as long
    Given all requests have:
      | ts_type | ts_class | ts_subclass        |
      | NETWORK | NON-FIRM | NON-DESIGNATED-WPC |
    And all preemptions have:
      | defender_status |
      | ACCEPTED        |
    When the audit runs
    Then preemption.network-eligible finds:
      | subject | message              | outcome   |
      | SHORTER | by YEARLY (          | violation |
      | EQUAL   | by YEARLY (          | violation |
      | LONGER  | by YEARLY (          | violation |
      | SHORTER | by FIRM (            | violation |
      | EQUAL   | by FIRM (            | violation |
      | LONGER  | by FIRM (            | violation |
      | SHORTER | by DESIGNATED-YEAR ( | violation |
      | EQUAL   | by DESIGNATED-YEAR ( | violation |
      | LONGER  | by DESIGNATED-YEAR ( | violation |
      | SHORTER | by DESIGNATED (      | violation |
      | EQUAL   | by DESIGNATED (      | violation |
      | LONGER  | by DESIGNATED (      | violation |
      | LONGER  | by NETWORK (         | violation |
      | SHORTER | by SPOT (            | violation |
      | EQUAL   | by SPOT (            | violation |
      | LONGER  | by SPOT (            | violation |
      | SHORTER | by NON-FIRM (        | violation |
      | EQUAL   | by NON-FIRM (        | violation |
      | LONGER  | by NON-FIRM (        | violation |

  @preemption.network-eligible
  Scenario: CONFIRMED non-designated network service yields to none
    Given all requests have:
      | ts_type | ts_class | ts_subclass        |
      | NETWORK | NON-FIRM | NON-DESIGNATED-WPC |
    And all preemptions have:
      | defender_status |
      | CONFIRMED       |
    When the audit runs
    Then preemption.network-eligible finds:
      | subject | message              | outcome   |
      | SHORTER | by YEARLY (          | violation |
      | EQUAL   | by YEARLY (          | violation |
      | LONGER  | by YEARLY (          | violation |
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
