Feature: Credits for curtailment, and congestion on NPC service

  Background:
    Given an hour of billing
    And these requests:
      | assignment_ref |
      | 1              |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 1              |

  @billing.curtailment-credit @billing.non-firm-rate @billing.rebate-has-ground
  Scenario Outline: PJM curtails 40 of 100 MW for half the hour, so $40 of $200 comes back
    Given these curtailments:
      | tag_id | curtailed_mw | stop_time        |
      | T1     | 40           | 2024-05-07 10:30 |
    And these charges:
      | assignment_ref | line         | amount   |
      | 1              | TRANSMISSION | <charge> |
      | 1              | REBATE       | <rebate> |
    When the audit runs
    Then the outcome of billing.curtailment-credit is <outcome>
    And billing.non-firm-rate does not apply
    And billing.rebate-has-ground does not apply

    Examples:
      | charge | rebate | outcome        |
      | 160    | 0      | pass           |
      | 200    | 40     | pass           |
      | 200    | 39.99  | pass           |
      | 200    | 39.98  | violation      |
      | 200    | 0      | violation      |
      | 159.98 | 0      | violation      |
      | 200    | 100    | review         |
      | 0      | 0      | not applicable |

  @billing.non-firm-rate
  Scenario: Another operator's curtailment earns no credit
    Given NYIS curtailed 40 MW of tag T1
    And these charges:
      | assignment_ref | amount |
      | 1              | 120    |
    When the audit runs
    Then it violates billing.non-firm-rate

  @billing.non-firm-rate
  Scenario: A rebate with no curtailment is PJM's choice
    Given these charges:
      | assignment_ref | line         | amount |
      | 1              | TRANSMISSION | 200    |
      | 1              | REBATE       | 50     |
    When the audit runs
    Then it needs review under billing.non-firm-rate

  @billing.curtailment-credit
  Scenario: A tag on two reservations shares its curtailment by their MW
    Given these requests:
      | assignment_ref |
      | 2              |
      | 3              |
    And these tags:
      | tag_id | assignment_ref | transmission_mw |
      | T2     | 2              | 75              |
      | T2     | 3              | 25              |
    And PJM curtailed 40 MW of tag T2
    And these charges:
      | assignment_ref | amount |
      | 2              | 140    |
      | 3              | 200    |
    When the audit runs
    Then billing.curtailment-credit finds:
      | subject | outcome | amount |
      | 3       | review  | 20     |

  @billing.rebate-has-ground
  Scenario Outline: A rebate on its own is compared with the curtailment
    Given PJM curtailed 40 MW of tag T1
    And these charges:
      | assignment_ref | line   | amount   |
      | 1              | REBATE | <rebate> |
    When the audit runs
    Then the outcome of billing.rebate-has-ground is <outcome>

    Examples:
      | rebate | outcome   |
      | 80     | pass      |
      | 79.99  | violation |
      | 80.01  | review    |

  @billing.ancillary-on-retained
  Scenario Outline: Ancillary charges may still apply to rebated service
    Given the ancillary rate is 0.10
    And PJM curtailed 40 MW of tag T1
    And these charges:
      | assignment_ref | line      | amount   |
      | 1              | ANCILLARY | <amount> |
    When the audit runs
    Then the outcome of billing.ancillary-on-retained is <outcome>

    Examples:
      | amount | outcome   |
      | 6      | pass      |
      | 10     | pass      |
      | 10.01  | violation |
      | 5.99   | violation |

  @billing.no-congestion-on-npc
  Scenario: NPC service is neither charged nor credited for congestion
    Given these requests:
      | assignment_ref | ts_class | ts_subclass        | status  |
      | 2              |          | NPC                |         |
      | 3              |          | NON-DESIGNATED-NPC |         |
      | 4              |          | NPC                |         |
      | 5              | FIRM     | missing            |         |
      | 6              |          | NPC                | REFUSED |
      | 7              |          | NPC                |         |
      | 8              |          | NPC                |         |
    And these charges:
      | assignment_ref | customer_code | line         | amount | start_time | stop_time  |
      | 1              |               | CONGESTION   | 30     |            |            |
      | 2              |               | CONGESTION   | 30     |            |            |
      | 2              |               | TRANSMISSION | 200    |            |            |
      | 3              |               | CONGESTION   | -30    |            |            |
      | 4              |               | CONGESTION   | 0      |            |            |
      | 5              |               | CONGESTION   | 30     |            |            |
      | 6              |               | CONGESTION   | 30     |            |            |
      | 7              | BRAVO         | CONGESTION   | 30     |            |            |
      | 8              |               | CONGESTION   | 1      |            |            |
      | 8              |               | CONGESTION   | 0      | 2024-06-01 | 2024-07-01 |
      | 99             |               | CONGESTION   | 30     |            |            |
    When the audit runs
    Then billing.no-congestion-on-npc finds:
      | subject | outcome   | amount |
      | 2       | violation | 30     |
      | 3       | violation | -30    |
      | 8       | violation | 1      |

  @billing.rebate-has-ground
  Scenario: A short rebate is a review where the curtailment was shared, and free service has none due
    Given these requests:
      | assignment_ref | point_of_delivery |
      | 2              |                   |
      | 3              | MISO              |
    And these tags:
      | tag_id | assignment_ref | transmission_mw |
      | T2     | 2              | 75              |
      | T2     | 3              | 25              |
    And PJM curtailed 40 MW of tag T2
    And these charges:
      | assignment_ref | line   | amount |
      | 2              | REBATE | 50     |
      | 3              | REBATE | 20     |
    When the audit runs
    Then billing.rebate-has-ground finds:
      | subject | outcome | amount |
      | 2       | review  | 10     |

  @rtor.other-service-charged
  Scenario: A cut of 100 MW for two hours relieves only the 40 MW that were scheduled for one
    Given these requests:
      | assignment_ref |
      | 2              |
    And these tags:
      | tag_id | assignment_ref | energy_mw |
      | T2     | 2              | 40        |
    And these curtailments:
      | tag_id | curtailed_mw | stop_time        |
      | T2     | 100          | 2024-05-07 12:00 |
    And these charges:
      | assignment_ref | amount |
      | 1              | 200    |
      | 2              | 0      |
    When the audit runs
    Then rtor.other-service-charged finds:
      | subject | section | outcome   | amount |
      | 2       | 1.4     | violation | -120   |
