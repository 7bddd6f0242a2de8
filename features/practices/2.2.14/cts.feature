Feature: Coordinated Transaction Scheduling with MISO

  Background:
    Given tags as ExSchedule validates them
    And CTS bids as ExSchedule validates them

  @cts-bid.between-pjm-and-miso @cts-bid.one-direction
  Scenario: A bid runs one way between PJM and MISO
    Given these bids:
      | bid_id     | point_of_receipt | point_of_delivery | start_time       | status | bid_type |
      | IN         | MISO             | PJM               |                  |        |          |
      | OUT        | PJM              | MECS              |                  |        |          |
      | FROM-NYISO | NYIS             | PJM               |                  |        |          |
      | TO-TVA     | PJM              | TVA               |                  |        |          |
      | WHEEL      | MISO             | MECS              |                  |        |          |
      | BOTH       | MISO             | PJM               |                  |        |          |
      | BOTH       | PJM              | MISO              | 2024-08-06 11:00 |        |          |
      | NO-PATH    |                  |                   |                  |        |          |
      | DENIED     | NYIS             | PJM               |                  | DENIED |          |
      | DENIED     | PJM              | NYIS              | 2024-08-06 11:00 | DENIED |          |
      | DAY-AHEAD  | NYIS             | PJM               |                  |        | DA_FIXED |
      | DAY-AHEAD  | PJM              | NYIS              | 2024-08-06 11:00 |        | DA_FIXED |
      | FROM-ALTE  | ALTE             | PJM               |                  |        |          |
      | FROM-ALTW  | ALTW             | PJM               |                  |        |          |
      | FROM-AMIL  | AMIL             | PJM               |                  |        |          |
      | FROM-CIN   | CIN              | PJM               |                  |        |          |
      | FROM-IPL   | IPL              | PJM               |                  |        |          |
      | FROM-MEC   | MEC              | PJM               |                  |        |          |
      | FROM-NIPS  | NIPS             | PJM               |                  |        |          |
      | FROM-WEC   | WEC              | PJM               |                  |        |          |
    When the audit runs
    Then cts-bid.between-pjm-and-miso finds:
      | subject    | outcome   |
      | FROM-NYISO | violation |
      | TO-TVA     | violation |
      | WHEEL      | violation |
    And cts-bid.one-direction finds:
      | subject | outcome   |
      | BOTH    | violation |

  @cts-tag.between-pjm-and-miso
  Scenario: A CTS tag runs between PJM and MISO
    Given these tags:
      | tag_id     | tag_type | point_of_receipt | point_of_delivery | gca | lca  | status |
      | IN         | CTS      |                  |                   |     |      |        |
      | OUT        | CTS      | PJM              | MECS              | PJM | MISO |        |
      | TO-DUKE    | CTS      | PJM              | DUK               | PJM | DUK  |        |
      | BY-AREAS   | CTS      | missing          | missing           | TVA |      |        |
      | WHEEL      | CTS      | MISO             | MECS              |     | MISO |        |
      | FROM-NYISO | CTS      | NYIS             |                   |     |      |        |
      | TO-NYISO   | CTS      | PJM              | NYIS              | PJM | NYIS |        |
      | NORMAL     | NORMAL   | TVA              |                   |     |      |        |
      | DENIED     | CTS      | TVA              |                   |     |      | DENIED |
    When the audit runs
    Then cts-tag.between-pjm-and-miso finds:
      | subject    | outcome   |
      | TO-DUKE    | violation |
      | BY-AREAS   | violation |
      | WHEEL      | violation |
      | FROM-NYISO | review    |
      | TO-NYISO   | review    |

  @cts-tag.flows-as-cleared
  Scenario: The tag flows at the cleared MW
    Given these bids:
      | bid_id | cleared_mw |
      | B1     | 30         |
      | B2     |            |
    And these tags:
      | tag_id    | tag_type | bid_id | energy_mw | status  |
      | EQUAL     | CTS      | B1     | 30        |         |
      | ABOVE     | CTS      | B1     | 31        |         |
      | BELOW     | CTS      | B1     | 29        |         |
      | PENDING   | CTS      | B1     | 0         | PENDING |
      | NO-RESULT | CTS      | B2     | 31        |         |
    When the audit runs
    Then cts-tag.flows-as-cleared finds:
      | subject | outcome   |
      | ABOVE   | violation |
      | BELOW   | review    |

  @cts-tag.adjustment-approved @cts-tag.consistent-approval
  Scenario: The participant approves each adjustment before it starts
    Given all cts adjustments have:
      | start_time       | issued_at        |
      | 2024-08-06 10:00 | 2024-08-06 09:40 |
    And these cts adjustments:
      | tag_id | pse_approved_at  | issued_at        | frp   |
      | A1     | 2024-08-06 10:00 |                  | ACME  |
      | A2     | 2024-08-06 10:01 |                  | ACME  |
      | A3     |                  | missing          | ACME  |
      | B1     |                  | 2024-08-06 10:00 | OTHER |
      | B2     |                  |                  | OTHER |
      | B3     |                  |                  | OTHER |
    When the audit runs
    Then cts-tag.adjustment-approved finds:
      | subject | outcome   |
      | A2      | violation |
      | A3      | violation |
      | B1      | review    |
      | B2      | violation |
      | B3      | violation |
    And cts-tag.consistent-approval finds:
      | subject | outcome |
      | OTHER   | review  |

  @cts-tag.adjusted-by-sink
  Scenario: The sink adjusts the tag
    Given these tags:
      | tag_id      | point_of_receipt | point_of_delivery |
      | IN-BY-PJM   | MISO             | PJM               |
      | IN-BY-MISO  | MISO             | PJM               |
      | OUT-BY-PJM  | PJM              | MISO              |
      | OUT-BY-MISO | PJM              | MISO              |
    And these cts adjustments:
      | tag_id      | start_time       | adjusted_by |
      | IN-BY-PJM   | 2024-08-06 10:00 | PJM         |
      | IN-BY-MISO  | 2024-08-06 10:00 | MISO        |
      | OUT-BY-PJM  | 2024-08-06 10:00 | PJM         |
      | OUT-BY-MISO | 2024-08-06 10:00 | MISO        |
      | ELSEWHERE   | 2024-08-06 10:00 | MISO        |
    When the audit runs
    Then cts-tag.adjusted-by-sink finds:
      | subject    | outcome   |
      | IN-BY-MISO | violation |
      | OUT-BY-PJM | violation |
