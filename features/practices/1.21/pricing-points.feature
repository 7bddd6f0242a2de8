Feature: Interface pricing points

  Background:
    Given all tags have:
      | start_time       | stop_time        | energy_mw |
      | 2024-09-11 10:00 | 2024-09-11 11:00 | 50        |

  @pricing-point.by-control-area
  Scenario: The southern points have two spellings
    Given these tags:
      | tag_id    | gca  | lca  | import_pricing_point | export_pricing_point |
      | RENAMED   | FPL  | PJM  | SOUTH                |                      |
      | SOUTHWARD | PJM  | FPL  |                      | SOUTHEXP             |
      | RENAMED2  | PJM  | FPL  |                      | SOUTH                |
    When the audit runs
    Then it passes pricing-point.by-control-area

  @pricing-point.by-control-area
  Scenario: The control area decides, not the path, unless the schedule is non-standard
    Given these tags:
      | tag_id    | gca  | lca  | point_of_delivery | import_pricing_point | export_pricing_point | tag_type | special_pricing |
      | EXPORT    | PJM  | ONT  | MECS              |                      | MISO                 |          |                 |
      | IMPORT    | FPL  | PJM  |                   | SOUTHEXP             |                      |          |                 |
      | SOUTHWARD | PJM  | FPL  |                   |                      | SOUTHIMP             |          |                 |
      | WHEEL     | NYIS | MISO |                   | MISO                 | NYIS                 |          |                 |
      | UNMAPPED  | TVA  | PJM  |                   | MISO                 |                      |          |                 |
      | CABLE     | PJM  | NYIS | NEPTUNE           |                      | NEPTUNE              |          |                 |
      | DYNAMIC   | MISO | PJM  |                   | UNIT                 |                      | DYNAMIC  |                 |
      | SHARING   | MISO | PJM  |                   | SOUTH                |                      |          | Y               |
    When the audit runs
    Then pricing-point.by-control-area finds:
      | subject   | outcome   | expected |
      | EXPORT    | violation | IMO      |
      | IMPORT    | violation | SOUTHIMP |
      | SOUTHWARD | violation | SOUTHEXP |
      | WHEEL     | violation | NYIS     |
      | WHEEL     | violation | MISO     |

  @pricing-point.by-control-area @pricing-point.one-for-each-authority
  Scenario: PJM's mapping applies from its date
    Given these pricing point map:
      | balancing_authority | import_pricing_point | export_pricing_point | effective_from   |
      | TVA                 | OLD                  | OLD                  |                  |
      | TVA                 | SOUTH                | SOUTH                | 2024-09-11 10:00 |
      | DUK                 | SOUTH                | SOUTH                |                  |
      | DUK                 | DUKIMP               | SOUTH                |                  |
      | CPLE                | SOUTH                |                      |                  |
    And these tags:
      | tag_id   | gca  | lca | import_pricing_point |
      | NEW      | TVA  | PJM | SOUTH                |
      | STALE    | TVA  | PJM | OLD                  |
      | UNMAPPED | LGEE | PJM | SOUTH                |
    When the audit runs
    Then pricing-point.by-control-area finds:
      | subject  | outcome      |
      | STALE    | violation    |
      | UNMAPPED | undetermined |
    And pricing-point.one-for-each-authority finds:
      | subject | outcome   |
      | DUK     | violation |
      | CPLE    | violation |

  @pricing-point.grandfathered @pricing-point.by-control-area
  Scenario: Grandfathered service takes the interface on its reservation
    Given these requests:
      | assignment_ref | status    | ts_class | ts_subclass   | start_time | stop_time  | source |
      | 1              | CONFIRMED | FIRM     | GRANDFATHERED | 2024-01-01 | 2025-01-01 | MISO   |
    And these tags:
      | tag_id | gca | lca | import_pricing_point | assignment_ref | special_pricing |
      | A      | ONT | PJM | MISO                 | 1              |                 |
      | B      | ONT | PJM | IMO                  | 1              |                 |
      | C      | ONT | PJM | IMO                  | 1              | Y               |
      | D      | ONT | PJM | IMO                  | 2              |                 |
    When the audit runs
    Then pricing-point.grandfathered finds:
      | subject | outcome |
      | B       | review  |
    And it passes pricing-point.by-control-area

  @pricing-point.on-reservation
  Scenario: A reservation names interface pricing points
    Given these pnodes:
      | pnode_id | pnode_name  | pnode_type | pnode_subtype |
      | 1        | MISO        | AGGREGATE  | INTERFACE     |
      | 2        | WESTERN HUB | AGGREGATE  | HUB           |
    And all requests have:
      | ts_class | start_time | stop_time  | point_of_receipt | point_of_delivery | sink |
      | FIRM     | 2024-09-11 | 2024-09-12 | MECS             | PJM               | PJM  |
    And these requests:
      | assignment_ref | status    | source      |
      | 1              | CONFIRMED | MISO        |
      | 2              | CONFIRMED | WESTERN HUB |
      | 3              | INVALID   | WESTERN HUB |
    When the audit runs
    Then pricing-point.on-reservation finds:
      | subject | outcome |
      | 2       | review  |

  @pricing-point.by-control-area
  Scenario: A wheel that leaves by a merchant line still has its import priced by its GCA
    Given these tags:
      | tag_id | gca  | lca  | point_of_receipt | point_of_delivery | import_pricing_point | export_pricing_point |
      | WHEEL  | MISO | NYIS | MISO             | NEPTUNE           | SOUTH                | NEPTUNE              |
    When the audit runs
    Then pricing-point.by-control-area finds:
      | subject | outcome   | expected |
      | WHEEL   | violation | MISO     |
