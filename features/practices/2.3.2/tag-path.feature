Feature: The validations of a tag's physical path

  Background:
    Given tags as ExSchedule validates them

  @tag.import-sinks-in-pjm @tag.export-sources-in-pjm @tag.wheel-ends-outside-pjm @tag.not-pjm-to-pjm @tag.ramp-reservation-used-once
  Scenario: PJM is the sink of an import, the source of an export, and neither of a wheel
    Given these tags:
      | tag_id         | point_of_receipt | point_of_delivery | gca  | lca  | status |
      | IMPORT         | MISO             | PJM               | MISO | PJM  |        |
      | EXPORT         | PJM              | TVA               | PJM  | TVA  |        |
      | WHEEL          | MISO             | NYIS              | MISO | NYIS |        |
      | BAD-IMPORT     | MISO             | PJM               | MISO | NYIS |        |
      | BAD-EXPORT     | PJM              | TVA               | MISO | TVA  |        |
      | WHEEL-FROM-PJM | MISO             | NYIS              | PJM  | NYIS |        |
      | WHEEL-TO-PJM   | MISO             | NYIS              | MISO | PJM  |        |
      | BOTH           | MISO             | NYIS              | PJM  | PJM  |        |
      | DENIED-IMPORT  | MISO             | PJM               | MISO | NYIS | DENIED |
      | DENIED-EXPORT  | PJM              | TVA               | MISO | TVA  | DENIED |
      | DENIED-WHEEL   | MISO             | NYIS              | PJM  | PJM  | DENIED |
    When the audit runs
    Then tag.import-sinks-in-pjm finds:
      | subject    | outcome   |
      | BAD-IMPORT | violation |
    And tag.export-sources-in-pjm finds:
      | subject    | outcome   |
      | BAD-EXPORT | violation |
    And tag.wheel-ends-outside-pjm finds:
      | subject        | outcome   |
      | WHEEL-FROM-PJM | violation |
      | WHEEL-TO-PJM   | violation |
    And tag.not-pjm-to-pjm finds:
      | subject | outcome   |
      | BOTH    | violation |
    And tag.ramp-reservation-used-once does not apply

  @tag.one-pjm-line @tag.adjacent-providers @tag.pjm-is-market-operator @tag.frp-on-pjm-line
  Scenario: PJM has one line, between adjacent providers, with itself as Market Operator and the FRP as PSE
    Given all tag paths have:
      | line_type | market_operator | pse  |
      | TP        | PJM             | ACME |
    And these tags:
      | tag_id       | status | frp     |
      | GOOD         |        |         |
      | ALONE        |        |         |
      | TWICE        |        |         |
      | ABSENT       |        |         |
      | FAR-BEFORE   |        |         |
      | FAR-AFTER    |        |         |
      | OPERATOR     |        |         |
      | PSE          |        |         |
      | NO-FRP       |        | missing |
      | NO-LINES     |        |         |
      | DENIED       | DENIED |         |
      | DENIED-TWICE | DENIED |         |
    And these tag paths:
      | tag_id       | line_number | provider | line_type | market_operator | pse   |
      | GOOD         | 1           | SWPP     |           |                 |       |
      | GOOD         | 2           | MISO     |           | MISO            | OTHER |
      | GOOD         | 3           | PJM      |           |                 |       |
      | GOOD         | 4           | NYIS     |           |                 |       |
      | ALONE        | 1           | SOCO     | GCA       |                 |       |
      | ALONE        | 2           | PJM      |           |                 |       |
      | ALONE        | 3           | PJM      | LCA       |                 |       |
      | TWICE        | 1           | PJM      |           | MISO            | AAA   |
      | TWICE        | 2           | PJM      |           |                 |       |
      | ABSENT       | 1           | MISO     |           |                 |       |
      | FAR-BEFORE   | 1           | SOCO     |           |                 |       |
      | FAR-BEFORE   | 2           | PJM      |           |                 |       |
      | FAR-AFTER    | 1           | PJM      |           |                 |       |
      | FAR-AFTER    | 2           | ISNE     |           |                 |       |
      | OPERATOR     | 1           | MISO     |           |                 |       |
      | OPERATOR     | 2           | PJM      |           | missing         |       |
      | PSE          | 1           | PJM      |           |                 | OTHER |
      | PSE          | 2           | TVA      |           |                 |       |
      | NO-FRP       | 1           | PJM      |           |                 |       |
      | DENIED       | 1           | PJM      |           | MISO            | OTHER |
      | DENIED       | 2           | ISNE     |           |                 |       |
      | DENIED-TWICE | 1           | PJM      |           |                 |       |
      | DENIED-TWICE | 2           | PJM      |           |                 |       |
    When the audit runs
    Then tag.one-pjm-line finds:
      | subject | outcome   |
      | TWICE   | violation |
      | ABSENT  | violation |
    And tag.adjacent-providers finds:
      | subject    | outcome |
      | FAR-BEFORE | review  |
      | FAR-AFTER  | review  |
    And tag.pjm-is-market-operator finds:
      | subject  | outcome   |
      | OPERATOR | violation |
    And tag.frp-on-pjm-line finds:
      | subject | outcome   |
      | PSE     | violation |

  @tag.path-matches-reservation @tag.path-matches-ramp-reservation
  Scenario: The POR and POD are those of the transmission service and of the ramp reservation
    Given reservations as ExSchedule validates them
    And ramp reservations as ExSchedule validates them
    And these requests:
      | assignment_ref | point_of_receipt | point_of_delivery |
      | 1              | MISO             | PJM               |
      | 2              | TVA              | PJM               |
      | 3              | MISO             | NYIS              |
    And these ramp reservations:
      | ramp_id | point_of_receipt | point_of_delivery |
      | R1      | MISO             | PJM               |
      | R2      | TVA              | PJM               |
      | R3      | MISO             | NYIS              |
      | R4      | TVA              | PJM               |
    And these tags:
      | tag_id      | assignment_ref | ramp_id | status |
      | GOOD        | 1              | R1      |        |
      | SERVICE-POR | 2              | R4      |        |
      | SERVICE-POD | 3              |         |        |
      | RAMP-POR    | 1              | R2      |        |
      | RAMP-POD    | 1              | R3      |        |
      | ELSEWHERE   | 9              | R9      |        |
      | DENIED      | 2              | R2      | DENIED |
    When the audit runs
    Then tag.path-matches-reservation finds:
      | subject     | outcome   |
      | SERVICE-POR | violation |
      | SERVICE-POD | violation |
    And tag.path-matches-ramp-reservation finds:
      | subject  | outcome   |
      | RAMP-POR | violation |
      | RAMP-POD | violation |

  @tag.path-matches-reservation
  Scenario Outline: Paths are not compared where one is unknown
    Given reservations as ExSchedule validates them
    And these requests:
      | assignment_ref |
      | <reservation>  |
    And these tags:
      | tag_id | point_of_receipt | point_of_delivery |
      | T1     | <por>            | <pod>             |
    When the audit runs
    Then the outcome of tag.path-matches-reservation is <outcome>

    Examples:
      | reservation | por     | pod     | outcome        |
      | 9           | MISO    | PJM     | not judged     |
      | 1           | missing | missing | not applicable |

  @tag.one-token-of-each-type @cts-tag.bid-token-on-gca-line @cts-tag.only-zone-beside-bid
  Scenario: A normal tag has one token of each type, and a CTS tag has BID on its GCA line with ZONE at most
    Given these tags:
      | tag_id      | tag_type | status | bid_id |
      | ONE-EACH    |          |        |        |
      | TWO-ZONES   |          |        |        |
      | TWO-RAMPS   |          |        |        |
      | OTHERS-LINE |          |        |        |
      | CTS         | CTS      |        |        |
      | MISPLACED   |          |        |        |
      | NO-BID      | CTS      |        |        |
      | NO-TOKENS   | CTS      |        |        |
      | BY-COLUMN   | CTS      |        | B9     |
      | WITH-RAMP   | CTS      |        |        |
      | DENIED      | CTS      | DENIED |        |
    And these tag tokens:
      | tag_id      | token     | token_value | line_type | provider |
      | ONE-EACH    | RAMPRES   | R1          | TP        |          |
      | ONE-EACH    | EXCEPTION | X1          | TP        |          |
      | ONE-EACH    | ZONE      | AEP         | TP        |          |
      | TWO-ZONES   | ZONE      | AEP         | TP        |          |
      | TWO-ZONES   | ZONE      | DOM         | TP        |          |
      | TWO-RAMPS   | RAMPRES   | R2          | TP        |          |
      | TWO-RAMPS   | RAMPRES   | R3          | TP        |          |
      | OTHERS-LINE | ZONE      | AEP         | TP        | PJM      |
      | OTHERS-LINE | ZONE      | NORTH       | TP        | MISO     |
      | CTS         | BID       | B1          | GCA       |          |
      | CTS         | ZONE      | AEP         | TP        |          |
      | MISPLACED   | BID       | B2          | TP        |          |
      | NO-BID      | ZONE      | AEP         | TP        |          |
      | WITH-RAMP   | BID       | B3          | GCA       |          |
      | WITH-RAMP   | RAMPRES   | R4          | TP        |          |
      | DENIED      | BID       | B4          | TP        |          |
      | DENIED      | EXCEPTION | X1          | TP        |          |
      | DENIED      | EXCEPTION | X2          | TP        |          |
    When the audit runs
    Then tag.one-token-of-each-type finds:
      | subject   | outcome   |
      | TWO-ZONES | violation |
      | TWO-RAMPS | violation |
    And cts-tag.bid-token-on-gca-line finds:
      | subject   | outcome   |
      | MISPLACED | violation |
      | NO-BID    | violation |
      | NO-TOKENS | violation |
    And cts-tag.only-zone-beside-bid finds:
      | subject   | outcome   |
      | WITH-RAMP | violation |

  @tag.ramp-reservation-used-once
  Scenario: A ramp reservation serves the first tag that stands
    Given these tags:
      | tag_id    | ramp_id | submitted_at     | status    |
      | DENIED    | R1      | 2024-08-05 07:00 | DENIED    |
      | CANCELLED | R1      | 2024-08-05 08:00 | CANCELLED |
      | FIRST     | R1      | 2024-08-05 09:00 |           |
      | SECOND    | R1      | 2024-08-05 10:00 |           |
      | BY-TOKEN  |         | 2024-08-05 11:00 |           |
      | NONE      |         |                  |           |
    And these tag tokens:
      | tag_id   | token   | token_value |
      | BY-TOKEN | RAMPRES | R1          |
    When the audit runs
    Then tag.ramp-reservation-used-once finds:
      | subject  | outcome   |
      | SECOND   | violation |
      | BY-TOKEN | violation |

  @tag.adjacent-providers
  Scenario Outline: The points of section 1.1.4, MISO, OVEC and the merchant facilities are adjacent to PJM
    Given these tags:
      | tag_id |
      | T1     |
    And these tag paths:
      | tag_id | line_number | line_type | provider |
      | T1     | 1           | TP        | <before> |
      | T1     | 2           | TP        | PJM      |
      | T1     | 3           | TP        | <after>  |
    When the audit runs
    Then it passes tag.adjacent-providers

    Examples:
      | before | after |
      | ALTE   | ALTW  |
      | AMIL   | CIN   |
      | CPLE   | CPLW  |
      | DUK    | HUDS  |
      | IPL    | LGEE  |
      | LIND   | MEC   |
      | MECS   | MISO  |
      | NEPT   | NIPS  |
      | NYIS   | OVEC  |
      | TVA    | WEC   |

  @tag.adjacent-providers
  Scenario: PJM may be the only provider on the path
    Given these tags:
      | tag_id |
      | T1     |
    And these tag paths:
      | tag_id | line_number | line_type | provider |
      | T1     | 1           | TP        | PJM      |
    When the audit runs
    Then tag.adjacent-providers does not apply
