Feature: Curtailment under a TLR

  @curtailment.tlr-order @curtailment.order
  Scenario: A cut follows NERC's buckets or the steps of 2.6, and each path here is its own event
    Given tags of 100 MW flow from TVA to PJM during a curtailment for TLR
    And all curtailments have:
      | event_id |
      | missing  |
    And these requests:
      | assignment_ref | ts_class  | ts_subclass | service_increment |
      | FIRM           | FIRM      |             | DAILY             |
      | HOUR-WPC       | NON_FIRM  | WPC         | HOURLY            |
      | HOUR-NPC       | NON_FIRM  | NPC         | HOURLY            |
      | DAY-NPC        | NON_FIRM  | NPC         | DAILY             |
      | SECOND-WPC     | SECONDARY | WPC         | HOURLY            |
    And these tags:
      | tag_id      | assignment_ref | point_of_receipt |
      | TOO-SOON    | FIRM           | TVA              |
      | A           | HOUR-WPC       | TVA              |
      | SAME-BUCKET | HOUR-WPC       | DUK              |
      | B           | HOUR-NPC       | DUK              |
      | SAME-STEP   | DAY-NPC        | NYIS             |
      | C           | HOUR-NPC       | NYIS             |
      | D           | SECOND-WPC     | NYIS             |
      | ALL-CUT     | FIRM           | MISO             |
    And tag TOO-SOON is cut by 50 MW
    And tag SAME-BUCKET is cut by 50 MW
    And tag SAME-STEP is cut by 50 MW
    And tag ALL-CUT is cut by 100 MW
    When the audit runs
    Then curtailment.tlr-order finds:
      | subject  | outcome | expected          |
      | TOO-SOON | review  | A curtailed first |
    And curtailment.order does not apply
