Feature: What SPOT_IN may be

  Background:
    Given ordinary requests
    And all requests are SPOT_IN

  @spot-in.hourly-only
  Scenario: It is not offered by the day, week or month
    Given these requests:
      | assignment_ref | service_increment | status  | ts_subclass        |
      | hourly         | HOURLY            |         |                    |
      | daily          | DAILY             | QUEUED  |                    |
      | weekly         | WEEKLY            |         |                    |
      | monthly        | MONTHLY           |         |                    |
      | invalid        | DAILY             | INVALID |                    |
      | network        | DAILY             |         | NON-DESIGNATED-WPC |
    When the audit runs
    Then spot-in.hourly-only finds:
      | subject | outcome   |
      | daily   | violation |
      | weekly  | violation |
      | monthly | violation |

  @spot-in.designates-no-resource
  Scenario: It designates no resource
    Given these requests:
      | assignment_ref | linked_resources | status  | ts_subclass        |
      | plain          |                  |         |                    |
      | designates     | ALDER 1          |         |                    |
      | invalid        | ALDER 1          | INVALID |                    |
      | network        | ALDER 1          |         | NON-DESIGNATED-WPC |
    When the audit runs
    Then spot-in.designates-no-resource finds:
      | subject    | outcome   |
      | designates | violation |

  @spot-in.at-the-interface
  Scenario: Its source and sink are at the border
    Given these requests:
      | assignment_ref | source | sink        | status  | ts_subclass        |
      | interface      | NYIS   | NYIS        |         |                    |
      | into-pjm       | NYIS   | PJM         |         |                    |
      | to-a-hub       | NYIS   | WESTERN HUB |         |                    |
      | from-a-zone    | PECO   | PJM         |         |                    |
      | two-names      | TVA    | SOUTH       |         |                    |
      | invalid        | NYIS   | WESTERN HUB | INVALID |                    |
      | network        | NYIS   | PECO        |         | NON-DESIGNATED-WPC |
    When the audit runs
    Then spot-in.at-the-interface finds:
      | subject     | outcome   |
      | to-a-hub    | violation |
      | from-a-zone | violation |
      | two-names   | review    |

  @spot-in.path-interface
  Scenario: It is set to the pricing point of its own path
    Given these requests:
      | assignment_ref   | point_of_receipt | source   | status   | ts_subclass        |
      | new-york         | NYIS             | NYIS     |          |                    |
      | elsewhere        | NYIS             | SOUTH    |          |                    |
      | miso             | MISO             | SOUTH    | ANNULLED |                    |
      | member           | MECS             | MISO     |          |                    |
      | member-elsewhere | MECS             | NYIS     |          |                    |
      | own-name         | TVA              | TVA      |          |                    |
      | south            | TVA              | SOUTH    |          |                    |
      | south-import     | DUK              | SOUTHIMP |          |                    |
      | 1                | CPLE             | NYIS     |          |                    |
      | 2                | CPLW             | NYIS     |          |                    |
      | 3                | DUK              | NYIS     |          |                    |
      | 4                | LGEE             | NYIS     |          |                    |
      | 5                | TVA              | NYIS     |          |                    |
      | merchant         | NEPT             | NYIS     |          |                    |
      | from-a-zone      | NYIS             | PECO     |          |                    |
      | refused          | NYIS             | SOUTH    | REFUSED  |                    |
      | network          | NYIS             | SOUTH    |          | NON-DESIGNATED-WPC |
    When the audit runs
    Then spot-in.path-interface finds:
      | subject          | outcome   | expected |
      | elsewhere        | violation | NYIS     |
      | miso             | violation | MISO     |
      | member-elsewhere | review    | MISO     |
      | 1                | review    |          |
      | 2                | review    |          |
      | 3                | review    |          |
      | 4                | review    |          |
      | 5                | review    |          |

  @spot-in.path-interface
  Scenario: PJM's mapping, as it stood at the start of service, settles the pricing point
    Given these pricing point map:
      | balancing_authority | import_pricing_point | export_pricing_point | effective_from |
      | DUK                 | DUKIMP               | DUKEXP               |                |
      | DUK                 | SOUTH                | SOUTH                | 2024-06-11     |
    And these requests:
      | assignment_ref | point_of_receipt | source |
      | mapped         | DUK              | DUKIMP |
      | too-soon       | DUK              | SOUTH  |
    When the audit runs
    Then spot-in.path-interface finds:
      | subject  | outcome   |
      | too-soon | violation |

  @spot-in.path-interface
  Scenario Outline: A path with no known pricing point is not judged, and an export is another rule's
    Given these requests:
      | point_of_receipt | source  |
      | <por>            | NEPTUNE |
    When the audit runs
    Then the outcome of spot-in.path-interface is <outcome>

    Examples:
      | por  | outcome        |
      | NEPT | not judged     |
      | PJM  | not applicable |
