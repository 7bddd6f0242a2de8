Feature: Voltage reduction and load dump
  Each Reserve Penalty Factor is taken as 850 $/MWh. That is unconfirmed, and may have been as low as 250.

  Background:
    Given real-time reserve results

  @shortage.action-factors
  Scenario Outline: Each price carries the factors of the requirements that its reserve serves
    Given these emergency postings:
      | message_type            |
      | Manual Load Dump Action |
    And these reserve results:
      | service   | mcp   |
      | <service> | <mcp> |
    When the audit runs
    Then the outcome of shortage.action-factors is <outcome>

    Examples:
      | service | mcp      | outcome      |
      | SR      | 2549.995 | pass         |
      | SR      | 2549.99  | review       |
      | SR      | 249.99   | violation    |
      | SR      | 250      | review       |
      | PR      | 1700     | pass         |
      | PR      | 1699.99  | review       |
      | PR      | 249.99   | violation    |
      | 30MIN   | 850      | pass         |
      | 30MIN   | 849.99   | review       |
      | 30MIN   | 249.99   | violation    |
      | SR      | missing  | undetermined |

  @shortage.action-factors
  Scenario: With the factors confirmed, a price under its own factor is a violation
    Given the parameter reserve_penalty_factor is [[any, 850]]
    And these emergency postings:
      | message_id |
      | 1          |
    And these reserve results:
      | locale  | mcp    |
      | PJM_RTO | 849.99 |
      | MAD     | 850    |
    When the audit runs
    Then shortage.action-factors finds:
      | subject | outcome   |
      | PJM_RTO | violation |
      | MAD     | review    |

  @shortage.action-factors
  Scenario: There was no 30-minute factor before October 2022
    Given these emergency postings:
      | effective_start_time | effective_end_time |
      | 2022-09-30 23:00     | 2022-10-01 01:00   |
    And these reserve results:
      | interval_start   | service | mcp     |
      | 2022-09-30 23:55 | SR      | 1700    |
      | 2022-09-30 23:55 | PR      | 850     |
      | 2022-09-30 23:50 | SR      | 1699.99 |
      | 2022-09-30 23:50 | PR      | 250     |
      | 2022-09-30 23:45 | PR      | 249.99  |
      | 2022-10-01 00:00 | SR      | 1700    |
    When the audit runs
    Then shortage.action-factors finds:
      | occurred_at      | outcome   | expected  |
      | 2022-09-30 23:45 | violation | $850.00   |
      | 2022-09-30 23:50 | review    | $850.00   |
      | 2022-09-30 23:50 | review    | $1,700.00 |
      | 2022-10-01 00:00 | review    | $2,550.00 |

  @shortage.action-factors
  Scenario Outline: The factors apply for the action's area, until it ends
    Given these emergency postings:
      | <column> |
      | <value>  |
    And these reserve results:
      | locale   |
      | <locale> |
    When the audit runs
    Then the outcome of shortage.action-factors is <outcome>

    Examples:
      | column               | value                                            | locale  | outcome        |
      | effective_start_time | 2024-07-16 17:05                                 | PJM_RTO | violation      |
      | effective_start_time | 2024-07-16 17:06                                 | PJM_RTO | not applicable |
      | effective_end_time   | 2024-07-16 17:10                                 | PJM_RTO | violation      |
      | effective_end_time   | 2024-07-16 17:09                                 | PJM_RTO | not applicable |
      | effective_end_time   | missing                                          | PJM_RTO | review         |
      | canceled_timestamp   | 2024-07-16 17:05                                 | PJM_RTO | not applicable |
      | pjm_drill            | true                                             | PJM_RTO | not applicable |
      | message_type         | Voltage Reduction Warning                        | PJM_RTO | not applicable |
      | message_type         | Voltage Reduction Action and Curtailment of NEBL | PJM_RTO | violation      |
      | region_name          | PJM-RTO                                          | MAD     | violation      |
      | region_name          | MAD                                              | MAD     | violation      |
      | region_name          | MAD                                              | PJM_RTO | not applicable |
      | region_name          | DOM                                              | MAD     | not applicable |
      | region_name          | MIDATL                                           | MAD     | not applicable |

  @shortage.action-factors
  Scenario: An action for both of the Sub-zone's regions is for the Sub-zone, and only in real time
    Given these emergency postings:
      | region_name |
      | MIDATL      |
      | DOM         |
    And these reserve results:
      | locale  | market |
      | MAD     | RT     |
      | MAD     | DA     |
      | PJM_RTO | RT     |
    When the audit runs
    Then shortage.action-factors finds:
      | subject | outcome   |
      | MAD     | violation |

  @shortage.energy-price
  Scenario Outline: The energy price carries a factor during an action or a shortage
    Given these emergency postings:
      | pjm_drill |
      | <drill>   |
    And these reserve results:
      | total_mw |
      | <held>   |
    And these lmps:
      | feed           | interval_start   | pnode_id | total_lmp | energy_price |
      | RT_FIVE_MINUTE | 2024-07-16 17:05 | 1        | <energy>  | <energy>     |
    When the audit runs
    Then the outcome of shortage.energy-price is <outcome>

    Examples:
      | drill | held   | energy  | outcome        |
      | false | 3000   | 849.995 | pass           |
      | false | 3000   | 849.99  | review         |
      | true  | 1998.9 | 849.99  | review         |
      | true  | 1999   | 40      | not applicable |

  @shortage.warning-before-action
  Scenario Outline: A warning of the same kind generally comes first
    Given these emergency postings:
      | message_id | message_type     | effective_start_time | effective_end_time | region_name | pjm_drill |
      | 1          | <action> Action  | 2024-07-16 17:00     |                    | DOM         |           |
      | 2          | <warning>        | <from>               | <until>            | <region>    | <drill>   |
    When the audit runs
    Then the outcome of shortage.warning-before-action is <outcome>

    Examples:
      | action            | warning                                         | from             | until            | region  | drill | outcome |
      | Voltage Reduction | Voltage Reduction Warning                       | 2024-07-16 17:00 | missing          | DOM     | false | pass    |
      | Voltage Reduction | Voltage Reduction Warning                       | 2024-07-16 17:01 | missing          | DOM     | false | review  |
      | Voltage Reduction | Voltage Reduction Warning and Reduction of NCPL | 2024-07-15 16:00 | 2024-07-16 00:01 | PJM-RTO | false | pass    |
      | Voltage Reduction | Voltage Reduction Warning                       | 2024-07-15 16:00 | 2024-07-16 00:00 | DOM     | false | review  |
      | Voltage Reduction | Voltage Reduction Warning                       | 2024-07-16 16:00 | missing          | AEP     | false | review  |
      | Voltage Reduction | Voltage Reduction Warning                       | 2024-07-16 16:00 | missing          | DOM     | true  | review  |
      | Voltage Reduction | Primary Reserve Warning                         | 2024-07-16 16:00 | missing          | DOM     | false | review  |
      | Manual Load Dump  | Voltage Reduction Warning                       | 2024-07-16 16:00 | missing          | DOM     | false | review  |
      | Manual Load Dump  | Manual Load Dump Warning                        | 2024-07-16 16:00 | missing          | DOM     | false | pass    |

  @shortage.warning-of-shortage
  Scenario Outline: A day with primary reserve short has a warning
    Given these emergency postings:
      | message_type |
      | <posting>    |
    And these reserve results:
      | service | total_mw |
      | PR      | <held>   |
    When the audit runs
    Then the outcome of shortage.warning-of-shortage is <outcome>

    Examples:
      | posting                 | held   | outcome        |
      | Primary Reserve Warning | 1500   | pass           |
      | Primary Reserve Alert   | 1998.9 | review         |
      | Primary Reserve Alert   | 1999   | not applicable |

  @shortage.alert-day-ahead
  Scenario: Alerts are posted the day before
    Given these emergency postings:
      | message_id | message_type                       | posted_timestamp    | pjm_drill |
      | 1          | Primary Reserve Alert              | 2024-07-15 23:59:59 |           |
      | 2          | Primary Reserve Alert              | 2024-07-16 00:00    |           |
      | 3          | Voltage Reduction Alert            | 2024-07-16 08:00    |           |
      | 4          | Maximum Generation Emergency Alert | 2024-07-16 08:00    |           |
      | 5          | Voltage Reduction Alert            | 2024-07-16 08:00    | true      |
      | 6          | Voltage Reduction Warning          | 2024-07-16 08:00    |           |
      | 7          | Hot Weather Alert                  | 2024-07-16 08:00    |           |
    When the audit runs
    Then shortage.alert-day-ahead finds:
      | subject | outcome |
      | 2       | review  |
      | 3       | review  |
      | 4       | review  |

  @shortage.alert-issued
  Scenario: A day with an action had an alert, or gets one review
    Given these emergency postings:
      | message_id | message_type            | posted_timestamp | effective_start_time | effective_end_time | pjm_drill |
      | 1          | Primary Reserve Alert   | 2024-07-15 15:00 | 2024-07-16 00:00     | 2024-07-17 00:00   |           |
      | 2          |                         |                  | 2024-07-16 17:00     | 2024-07-16 18:00   |           |
      | 3          | Voltage Reduction Alert | 2024-07-16 15:00 | 2024-07-17 00:00     | 2024-07-18 00:00   | true      |
      | 4          |                         |                  | 2024-07-17 17:00     | 2024-07-17 18:00   |           |
      | 5          | Manual Load Dump Action |                  | 2024-07-17 17:30     | 2024-07-17 18:00   |           |
    When the audit runs
    Then shortage.alert-issued finds:
      | subject | outcome |
      | 4       | review  |
