Feature: Tagging priority codes

  Background:
    Given tags as ExSchedule validates them
    And reservations as ExSchedule validates them

  @tag.priority-code-used-by-pjm
  Scenario: PJM uses eight codes, however they are spelt
    Given these tags:
      | tag_id      | priority | status |
      | T1          | 1-NS     |        |
      | T2          | 2 - NH   |        |
      | T3          | 3ND      |        |
      | T4          | 4_NW     |        |
      | T5          | 5-nm     |        |
      | T6          | 6-NN     |        |
      | T7          | 7-F      |        |
      | T8          | 7-CB     |        |
      | NEXT-HOUR   | 0-NX     |        |
      | CONDITIONAL | 6-CF     |        |
      | NETWORK     | 7-FN     |        |
      | BLANK       |          |        |
      | DENIED      | 0-NX     | DENIED |
    When the audit runs
    Then tag.priority-code-used-by-pjm finds:
      | subject     | outcome   |
      | NEXT-HOUR   | violation |
      | CONDITIONAL | violation |
      | NETWORK     | violation |

  @tag.priority-matches-service
  Scenario: Each product has its code
    Given these requests:
      | assignment_ref | ts_type        | ts_class  | ts_subclass        | service_increment | request_type |
      | 1              | POINT_TO_POINT | SECONDARY | WPC                | HOURLY            |              |
      | 2              | POINT_TO_POINT | NON-FIRM  | WPC                | HOURLY            |              |
      | 3              | POINT_TO_POINT | NON-FIRM  | WPC                | DAILY             |              |
      | 4              | POINT_TO_POINT | NON-FIRM  | WPC                | WEEKLY            |              |
      | 5              | POINT_TO_POINT | NON-FIRM  | WPC                | MONTHLY           |              |
      | 6              | NETWORK        | NON-FIRM  | SPOT-IN            | HOURLY            |              |
      | 7              | NETWORK        | NON-FIRM  | NON-DESIGNATED-NPC | DAILY             |              |
      | 8              | POINT_TO_POINT | NON-FIRM  | WPC                | HOURLY            | REDIRECT     |
      | 11             | POINT_TO_POINT | FIRM      | missing            | DAILY             |              |
      | 12             | POINT_TO_POINT | FIRM      | GRANDFATHERED      | YEARLY            |              |
      | 13             | NETWORK        | FIRM      | DESIGNATED         | YEARLY            |              |
      | 14             | NETWORK        | FIRM      | LOAD               | YEARLY            |              |
    And these tags:
      | tag_id | assignment_ref | priority |
      | T1     | 1              | 7-F      |
      | T2     | 2              | 7-F      |
      | T3     | 3              | 7-F      |
      | T4     | 4              | 7-F      |
      | T5     | 5              | 7-F      |
      | T6     | 6              | 7-F      |
      | T7     | 7              | 7-F      |
      | T8     | 8              | 7-F      |
      | T11    | 11             | 2-NH     |
      | T12    | 12             | 2-NH     |
      | T13    | 13             | 2-NH     |
      | T14    | 14             | 2-NH     |
    When the audit runs
    Then tag.priority-matches-service finds:
      | subject | outcome   | expected |
      | T1      | violation | 1_NS     |
      | T2      | violation | 2_NH     |
      | T3      | violation | 3_ND     |
      | T4      | violation | 4_NW     |
      | T5      | violation | 5_NM     |
      | T6      | violation | 6_NN     |
      | T7      | violation | 6_NN     |
      | T8      | violation | 1_NS     |
      | T11     | violation | 7_F      |
      | T12     | violation | 7_F      |
      | T13     | violation | 7_F      |
      | T14     | violation | 7_F      |

  @tag.priority-matches-service
  Scenario: The right code passes, and resold service may keep its parent's
    Given these requests:
      | assignment_ref | ts_class | service_increment | request_type |
      | 1              | FIRM     | DAILY             |              |
      | 2              | NON-FIRM | HOURLY            |              |
      | 3              | NON-FIRM | HOURLY            | RESALE       |
    And these tags:
      | tag_id         | assignment_ref | priority | status |
      | FIRM           | 1              | 7-F      |        |
      | MARGIN         | 1              | 7-CB     |        |
      | HOURLY         | 2              | 2-NH     |        |
      | DAILY          | 2              | 3-ND     |        |
      | RESOLD-MONTHLY | 3              | 5-NM     |        |
      | RESOLD-FIRM    | 3              | 7-F      |        |
      | UNUSED-CODE    | 1              | 7-FN     |        |
      | DENIED         | 2              | 7-F      | DENIED |
    When the audit runs
    Then tag.priority-matches-service finds:
      | subject        | outcome   |
      | DAILY          | violation |
      | RESOLD-MONTHLY | review    |
      | RESOLD-FIRM    | violation |

  @tag.priority-matches-service
  Scenario: A priority is not judged without its reservation
    Given there are no requests
    And these tags:
      | tag_id | priority |
      | T1     | 7-F      |
    When the audit runs
    Then it is not judged under tag.priority-matches-service

  @tag.priority-matches-service
  Scenario: A resale of a resale has the priority of the original
    Given these requests:
      | assignment_ref | service_increment | request_type | reassigned_ref |
      | 1              | WEEKLY            |              |                |
      | 2              | HOURLY            | RESALE       | 1              |
      | 3              | HOURLY            | RESALE       | 2              |
    And these tags:
      | tag_id | assignment_ref | priority |
      | KEPT   | 3              | 4-NW     |
      | RAISED | 3              | 5-NM     |
    When the audit runs
    Then tag.priority-matches-service finds:
      | subject | outcome   | expected |
      | RAISED  | violation | 4_NW     |

  @tag.priority-matches-service
  Scenario: A tag with no priority code claims none
    Given there are no requests
    And these tags:
      | tag_id | priority |
      | T1     | missing  |
    When the audit runs
    Then tag.priority-matches-service does not apply

  @tag.priority-matches-service
  Scenario: Without its original, a resale may have any non-firm priority, but only firm service is 7-CB
    Given these requests:
      | assignment_ref | service_increment | request_type |
      | 1              | DAILY             | RESALE       |
      | 2              | DAILY             |              |
      | 3              | DAILY             | RESALE       |
    And these tags:
      | tag_id       | assignment_ref | priority |
      | SECONDARY    | 1              | 1-NS     |
      | WEEKLY       | 1              | 4-NW     |
      | MARGIN       | 2              | 7-CB     |
      | RESALE-FIRST | 1              | 4-NW     |
      | RESALE-FIRST | 2              | 4-NW     |
      | RESALE-LAST  | 2              | 4-NW     |
      | RESALE-LAST  | 3              | 4-NW     |
    When the audit runs
    Then tag.priority-matches-service finds:
      | subject      | outcome   |
      | SECONDARY    | review    |
      | WEEKLY       | review    |
      | MARGIN       | violation |
      | RESALE-FIRST | violation |
      | RESALE-LAST  | violation |
