Feature: The validations of a tag's profiles, losses and credit

  Background:
    Given tags as ExSchedule validates them

  Scenario: Rows for stacked reservations are one block
    Given these tags:
      | tag_id   | assignment_ref | energy_mw | transmission_mw |
      | REPEATED | 1              | 100       | 60              |
      | REPEATED | 2              | 100       | 40              |
      | SHARED   | 1              | 60        | 60              |
      | SHARED   | 2              | 40        | 40              |
    When the audit runs
    Then the fact tag_block holds:
      | tag_id   | energy_mw | transmission_mw | reservations | direction |
      | REPEATED | 100       | 100             | 2            | IMPORT    |
      | SHARED   | 100       | 100             | 2            | IMPORT    |

  @tag.ramp-duration @tag.financial-losses
  Scenario: The ramp lasts 10 minutes and losses are financial, where they are stated
    Given these tags:
      | tag_id  | ramp_duration | loss_accounting | start_time       | status |
      | OMITTED |               |                 |                  |        |
      | STATED  | 10            | FINANCIAL       |                  |        |
      | NINE    | 9             |                 |                  |        |
      | MIXED   | 10            |                 |                  |        |
      | MIXED   | 11            |                 | 2024-08-06 11:00 |        |
      | IN-KIND |               | IN-KIND         |                  |        |
      | DENIED  | 20            | IN-KIND         |                  | DENIED |
    When the audit runs
    Then tag.ramp-duration finds:
      | subject | outcome   |
      | NINE    | violation |
      | MIXED   | violation |
    And tag.financial-losses finds:
      | subject | outcome   |
      | IN-KIND | violation |

  @cts-tag.submitted-at-zero
  Scenario: A CTS tag is submitted at 0 MW
    Given CTS bids as ExSchedule validates them
    And these bids:
      | bid_id | cleared_mw |
      | B1     | 50         |
    And these tags:
      | tag_id         | tag_type | energy_mw | submitted_mw | status     | bid_id | frp   |
      | ZERO           | CTS      | 0         |              |            |        |       |
      | PENDING        | CTS      | 1         |              | PENDING    |        |       |
      | LOADED         | CTS      | 50        | 0            |            |        |       |
      | NOT-ZERO       | CTS      | 50        | 50           |            | B1     |       |
      | PERHAPS-LOADED | CTS      | 50        |              |            |        |       |
      | TERMINATED     | CTS      | 50        |              | TERMINATED |        | BETA  |
      | NO-STATUS      | CTS      | 50        |              | missing    |        | GAMMA |
      | CLEARED        | CTS      | 50        |              |            | B1     |       |
      | NORMAL         | NORMAL   | 50        |              |            |        |       |
      | DENIED         | CTS      | 50        |              | DENIED     |        |       |
    When the audit runs
    Then cts-tag.submitted-at-zero finds:
      | subject        | outcome   |
      | PENDING        | violation |
      | NOT-ZERO       | violation |
      | PERHAPS-LOADED | review    |
      | TERMINATED     | review    |
      | NO-STATUS      | review    |

  @cts-tag.submitted-at-zero
  Scenario: CTS tags that may have been loaded get one review for each FRP and month
    Given these tags:
      | tag_id    | tag_type | frp  | start_time       | stop_time        | status    |
      | SECOND    | CTS      |      | 2024-08-31 23:00 | 2024-09-01 00:00 |           |
      | FIRST     | CTS      |      |                  |                  |           |
      | NOT-RUN   | CTS      |      | 2024-08-07 10:00 | 2024-08-07 11:00 | CONFIRMED |
      | SEPTEMBER | CTS      |      | 2024-09-01 00:00 | 2024-09-01 01:00 |           |
      | OTHER     | CTS      | BETA |                  |                  |           |
    When the audit runs
    Then cts-tag.submitted-at-zero finds:
      | subject   | outcome   | message     |
      | FIRST     | review    | all 2 of    |
      | NOT-RUN   | violation | up to 50 MW |
      | SEPTEMBER | review    | up to 50 MW |
      | OTHER     | review    | up to 50 MW |

  @cts-tag.covers-bid @cts-tag.transmission-covers-bid @cts-tag.flows-as-cleared
  Scenario: A tag whose bid is not among the inputs is not held against it
    Given CTS bids as ExSchedule validates them
    And these bids:
      | bid_id | cleared_mw |
      | B1     | 50         |
    And these tags:
      | tag_id | bid_id |
      | T1     | B9     |
    When the audit runs
    Then cts-tag.covers-bid does not apply
    And cts-tag.transmission-covers-bid does not apply
    And cts-tag.flows-as-cleared does not apply

  @tag.mw-not-negative
  Scenario: An export that is written with a minus sign is pointed out
    Given these tags:
      | tag_id   | energy_mw | transmission_mw | status |
      | ZERO     | 0         | 0               |        |
      | ENERGY   | -0.5      |                 |        |
      | CAPACITY | 0         | -50             |        |
      | DENIED   | -50       |                 | DENIED |
      | BLANK    | missing   | missing         |        |
    When the audit runs
    Then tag.mw-not-negative finds:
      | subject  | outcome |
      | ENERGY   | review  |
      | CAPACITY | review  |

  @cts-tag.covers-bid @cts-tag.transmission-covers-bid
  Scenario: A CTS tag covers its bid, with transmission for the highest point
    Given CTS bids as ExSchedule validates them
    And these bids:
      | bid_id | mw | price |
      | B1     | 20 | 1     |
      | B1     | 50 | 2     |
    And these tags:
      | tag_id    | bid_id | start_time       | stop_time        | transmission_mw | status |
      | WHOLE     | B1     |                  | 2024-08-06 11:00 | 50              |        |
      | WHOLE     | B1     | 2024-08-06 11:00 |                  | 50              |        |
      | SHORT     | B1     |                  | 2024-08-06 11:45 |                 |        |
      | THIN      | B1     |                  | 2024-08-06 11:00 | 50              |        |
      | THIN      | B1     | 2024-08-06 11:00 |                  | 49              |        |
      | UNSAID    | B1     |                  |                  | missing         |        |
      | ELSEWHERE | B9     |                  |                  |                 |        |
      | DENIED    | B1     |                  | 2024-08-06 11:45 | 10              | DENIED |
    When the audit runs
    Then cts-tag.covers-bid finds:
      | subject | outcome   |
      | SHORT   | violation |
    And cts-tag.transmission-covers-bid finds:
      | subject | outcome      |
      | THIN    | violation    |
      | UNSAID  | undetermined |

  @tag.export-credit
  Scenario: Export credit covers the open exports and the new one
    Given all tags have:
      | point_of_receipt | point_of_delivery | gca | lca  |
      | PJM              | MISO              | PJM | MISO |
    And these export credit:
      | customer_code | credit_available | effective_from   |
      | ACME          | 1000             |                  |
      | ACME          | 1500             | 2024-08-05 13:00 |
    And these tags:
      | tag_id      | submitted_at     | credit_exposure | status | start_time       | stop_time        | point_of_delivery | point_of_receipt |
      | ENDED       | 2024-08-04 09:00 | 900             |        | 2024-08-05 08:00 | 2024-08-05 09:00 |                   |                  |
      | FIRST       | 2024-08-05 09:00 | 600             |        |                  |                  |                   |                  |
      | DENIED      | 2024-08-05 09:30 | 900             | DENIED |                  |                  |                   |                  |
      | IMPORT      | 2024-08-05 09:45 | 900             |        |                  |                  | PJM               | MISO             |
      | FILLS       | 2024-08-05 10:00 | 400             |        |                  |                  |                   |                  |
      | OVER        | 2024-08-05 11:00 | 0.01            |        |                  |                  |                   |                  |
      | AFTER-RAISE | 2024-08-05 13:00 | 499             |        |                  |                  |                   |                  |
    When the audit runs
    Then tag.export-credit finds:
      | subject | outcome   | expected  | actual    |
      | OVER    | violation | $1,000.00 | $1,000.01 |
