Feature: The order of curtailment

  Background:
    Given tags of 100 MW flow from TVA to PJM during a curtailment for CONSTRAINT

  @curtailment.order
  Scenario: Each step waits for all the steps before it
    Given these requests:
      | assignment_ref | ts_type | ts_class  | ts_subclass        | service_increment |
      | 1              |         | SECONDARY | NPC                |                   |
      | 2              |         |           | NPC                | MONTHLY           |
      | 3              | NETWORK |           | NON-DESIGNATED-NPC |                   |
      | 4              | NETWORK |           | SPOT-IN            |                   |
      | 5              |         | SECONDARY | WPC                |                   |
      | 6              |         |           | WPC                | HOURLY            |
      | 7              | NETWORK |           | NON-DESIGNATED-WPC |                   |
      | 8              |         | FIRM      |                    |                   |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 1              |
      | T2     | 2              |
      | T3     | 3              |
      | T4     | 4              |
      | T5     | 5              |
      | T6     | 6              |
      | T7     | 7              |
      | T8     | 8              |
    And these curtailments:
      | tag_id | curtailed_mw |
      | T1     | 99           |
      | T2     | 99           |
      | T3     | 99           |
      | T4     | 99           |
      | T5     | 99           |
      | T6     | 99           |
      | T7     | 99           |
      | T8     | 99           |
    When the audit runs
    Then curtailment.order finds:
      | subject | outcome | actual |
      | T2      | review  | 1 MW   |
      | T3      | review  | 2 MW   |
      | T4      | review  | 3 MW   |
      | T5      | review  | 4 MW   |
      | T6      | review  | 5 MW   |
      | T7      | review  | 6 MW   |
      | T8      | review  | 7 MW   |

  @curtailment.order
  Scenario Outline: Only a tag that would help, and still flows, was passed over
    Given these tags:
      | tag_id | priority | point_of_receipt | status   |
      | FIRM   | 7-F      |                  |          |
      | HOURLY | 2-NH     | <por>            | <status> |
    And tag HOURLY is cut by <cut> MW
    And tag FIRM is cut by 50 MW
    And its curtailed_by is <by>
    When the audit runs
    Then the outcome of curtailment.order is <outcome>

    Examples:
      | por  | status      | cut | by  | outcome |
      | TVA  | IMPLEMENTED | 100 | PJM | pass    |
      | TVA  | IMPLEMENTED | 99  | PJM | review  |
      | TVA  | IMPLEMENTED | 99  | TVA | pass    |
      | TVA  | DENIED      | 0   | PJM | pass    |
      | NYIS | IMPLEMENTED | 0   | PJM | pass    |

  @curtailment.order
  Scenario: A list of effective tags replaces the path
    Given these tags:
      | tag_id | priority | point_of_receipt |
      | FIRM   | 7-F      |                  |
      | SAME   | 2-NH     |                  |
      | OTHER  | 2-NH     | DUK              |
    And these effective tags:
      | event_id | effective_tag_id |
      | E1       | OTHER            |
    And tag FIRM is cut by 50 MW
    When the audit runs
    Then curtailment.order finds:
      | subject | expected | actual |
      | FIRM    | OTHER    | 100 MW |

  @curtailment.order @curtailment.non-firm-order @curtailment.firm-pro-rata
  Scenario: A tag whose service is unknown is undetermined
    Given these tags:
      | tag_id | priority |
      | A      |          |
    And tag A is cut by 50 MW
    When the audit runs
    Then it is undetermined under curtailment.order
    And curtailment.non-firm-order does not apply
    And curtailment.firm-pro-rata does not apply

  @curtailment.non-firm-order
  Scenario: Non-firm goes by increment, then period, then price, then last reservation in
    Given these requests:
      | assignment_ref | ts_subclass | service_increment | ts_period   | bid_price | time_queued      |
      | 1              | WPC         | HOURLY            | FULL_PERIOD | 9         | 2024-09-10 08:00 |
      | 2              | WPC         | DAILY             | ON_PEAK     | 8         | 2024-09-10 09:00 |
      | 3              | WPC         | DAILY             | FULL_PERIOD | 5         | 2024-09-10 10:00 |
      | 4              | WPC         | DAILY             | FULL_PERIOD | 6         | 2024-09-10 12:00 |
      | 5              | WPC         | DAILY             | FULL_PERIOD | 6         | 2024-09-10 11:00 |
      | 6              | WPC         | WEEKLY            | ON_PEAK     | 2         | 2024-09-10 13:00 |
      | 7              | WPC         | MONTHLY           | ON_PEAK     | 1         | 2024-09-10 14:00 |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 1              |
      | T2     | 2              |
      | T3     | 3              |
      | T4     | 4              |
      | T5     | 5              |
      | T6     | 6              |
      | T7     | 7              |
    And these curtailments:
      | tag_id | curtailed_mw |
      | T1     | 99           |
      | T2     | 99           |
      | T3     | 99           |
      | T4     | 99           |
      | T5     | 99           |
      | T6     | 99           |
      | T7     | 99           |
    When the audit runs
    Then curtailment.non-firm-order finds:
      | subject | outcome | actual |
      | T2      | review  | 1 MW   |
      | T3      | review  | 2 MW   |
      | T4      | review  | 3 MW   |
      | T5      | review  | 4 MW   |
      | T6      | review  | 5 MW   |
      | T7      | review  | 6 MW   |

  @curtailment.secondary-last-in @curtailment.network-last-in @curtailment.non-firm-order @curtailment.spot-in-order
  Scenario Outline: Secondary and network tags go last in, first out
    Given these requests:
      | assignment_ref | ts_type | ts_class | ts_subclass |
      | 1              | <type>  | <class>  | WPC         |
    And these tags:
      | tag_id | assignment_ref | submitted_at     |
      | FIRST  | 1              |                  |
      | LAST   | 1              | 2024-09-11 08:01 |
    And tag <cut> is cut by 50 MW
    When the audit runs
    Then the outcome of curtailment.secondary-last-in is <secondary>
    And the outcome of curtailment.network-last-in is <network>
    And curtailment.non-firm-order does not apply
    And curtailment.spot-in-order does not apply

    Examples:
      | type           | class     | cut   | secondary      | network        |
      | POINT_TO_POINT | SECONDARY | LAST  | pass           | not applicable |
      | POINT_TO_POINT | SECONDARY | FIRST | review         | not applicable |
      | NETWORK        | NON_FIRM  | LAST  | not applicable | pass           |
      | NETWORK        | NON_FIRM  | FIRST | not applicable | review         |

  @curtailment.spot-in-order
  Scenario: SPOT_IN goes by dispatch rate, and must-take last
    Given these requests:
      | assignment_ref | ts_subclass |
      | 1              | SPOT_IN     |
    And these tags:
      | tag_id | assignment_ref | dispatch_rate |
      | DEAR   | 1              | 60            |
      | CHEAP  | 1              | 20            |
      | ZERO   | 1              | 0             |
      | MUST   | 1              |               |
    And these curtailments:
      | tag_id | curtailed_mw |
      | DEAR   | 99           |
      | CHEAP  | 99           |
      | ZERO   | 99           |
      | MUST   | 99           |
    When the audit runs
    Then curtailment.spot-in-order finds:
      | subject | outcome | actual |
      | CHEAP   | review  | 1 MW   |
      | ZERO    | review  | 2 MW   |
      | MUST    | review  | 3 MW   |

  @curtailment.firm-pro-rata @curtailment.firm-blocks @curtailment.firm-whole-contract
  Scenario Outline: Firm customers share a cut of 100 MW in proportion, give or take rounding
    Given these tags:
      | tag_id | priority | frp   | energy_mw |
      | A1     | 7-F      | ALDER | 200       |
      | A2     | 7-F      | ALDER | 100       |
      | B      | 7-F      | BIRCH | 100       |
    And tag A1 is cut by <alder> MW
    And tag B is cut by <birch> MW
    When the audit runs
    Then the outcome of curtailment.firm-pro-rata is <outcome>
    And curtailment.firm-blocks does not apply
    And curtailment.firm-whole-contract does not apply

    Examples:
      | alder | birch | outcome |
      | 75    | 25    | pass    |
      | 74    | 26    | pass    |
      | 73.9  | 26.1  | review  |
      | 0     | 100   | review  |
