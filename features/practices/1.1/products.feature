Feature: Products, and who may take them

  Background:
    Given ordinary requests

  @product.offered
  Scenario: Every listed product is offered in its periods
    Given these requests:
      | assignment_ref | ts_type        | ts_class  | ts_subclass        | ts_period |
      | 1              | FACILITY       | FIRM      | RIGHTS             |           |
      | 2              | FACILITY       | NON-FIRM  | RIGHTS             |           |
      | 3              | FACILITY       | FIRM      | PRIMARY            |           |
      | 4              | FACILITY       | NON-FIRM  | PRIMARY            |           |
      | 5              | FACILITY       | FIRM      | RELEASED           |           |
      | 6              | FACILITY       | NON-FIRM  | RELEASED           |           |
      | 7              | NETWORK        | FIRM      | DESIGNATED         |           |
      | 8              | NETWORK        | FIRM      | LOAD               |           |
      | 9              | NETWORK        | NON-FIRM  | NON-DESIGNATED-NPC |           |
      | 10             | NETWORK        | NON-FIRM  | NON-DESIGNATED-NPC | ON_PEAK   |
      | 11             | NETWORK        | NON-FIRM  | NON-DESIGNATED-WPC | OFF_PEAK  |
      | 12             | NETWORK        | NON-FIRM  | SPOT-IN            |           |
      | 13             | POINT_TO_POINT | FIRM      | GRANDFATHERED      |           |
      | 14             | POINT_TO_POINT | FIRM      |                    |           |
      | 15             | POINT_TO_POINT | NON-FIRM  | NPC                |           |
      | 16             | POINT_TO_POINT | NON-FIRM  | NPC                | ON_PEAK   |
      | 17             | POINT_TO_POINT | NON-FIRM  | WPC                | OFF_PEAK  |
      | 18             | POINT_TO_POINT | SECONDARY | NPC                |           |
      | 19             | POINT_TO_POINT | SECONDARY | WPC                |           |
    When the audit runs
    Then it passes product.offered

  @product.offered
  Scenario: What is not given is not held against a request
    Given these requests:
      | assignment_ref | ts_type        | ts_class  | ts_subclass        | ts_period |
      | 1              | missing        | FIRM      |                    |           |
      | 2              | missing        | NON-FIRM  | WPC                | ON_PEAK   |
      | 3              | missing        | NON-FIRM  | SPOT-IN            | missing   |
      | 4              | missing        | FIRM      | RIGHTS             |           |
      | 5              | missing        | FIRM      | DESIGNATED         |           |
      | 6              | missing        | NON-FIRM  | NON-DESIGNATED-WPC |           |
      | 7              | missing        | SECONDARY |                    |           |
      | 8              | missing        | FIRM      | GRANDFATHERED      |           |
      | 9              | POINT_TO_POINT | NON-FIRM  |                    |           |
      | 10             | POINT_TO_POINT | FIRM      | NONE               |           |
      | 11             | NETWORK        | FIRM      |                    |           |
      | 12             | NETWORK        | NON-FIRM  |                    |           |
      | 13             | FACILITY       | FIRM      |                    |           |
      | 14             | FACILITY       | NON-FIRM  |                    |           |
    When the audit runs
    Then it passes product.offered

  @product.offered
  Scenario: Other combinations are not offered
    Given these requests:
      | assignment_ref  | ts_type  | ts_class  | ts_subclass  | ts_period | status  |
      | firm-on-peak    |          |           |              | ON_PEAK   |         |
      | firm-wpc        |          |           | WPC          |           |         |
      | spot-off-peak   | NETWORK  | NON-FIRM  | SPOT-IN      | OFF_PEAK  |         |
      | firm-spot-in    | NETWORK  |           | SPOT-IN      |           |         |
      | secondary-peak  |          | SECONDARY | NPC          | ON_PEAK   |         |
      | facility-peak   | FACILITY |           | RIGHTS       | ON_PEAK   |         |
      | designated-peak | NETWORK  |           | DESIGNATED   | ON_PEAK   |         |
      | buy-through     |          | NON-FIRM  | TLR_BUY_THRU |           | QUEUED  |
      | no-class        |          | missing   |              |           |         |
      | refused         |          | NON-FIRM  | TLR_BUY_THRU |           | REFUSED |
    When the audit runs
    Then product.offered finds:
      | subject         | outcome      | message                                                 |
      | firm-on-peak    | violation    | offered for FULL_PERIOD but not ON_PEAK                 |
      | firm-wpc        | violation    | POINT_TO_POINT FIRM WPC service, which is not a product |
      | spot-off-peak   | violation    |                                                         |
      | firm-spot-in    | violation    |                                                         |
      | secondary-peak  | violation    |                                                         |
      | facility-peak   | violation    |                                                         |
      | designated-peak | violation    |                                                         |
      | buy-through     | violation    |                                                         |
      | no-class        | undetermined |                                                         |

  @product.service-agreement
  Scenario Outline: Each product needs its agreement
    Given these service agreements:
      | customer_code | service_agreement |
      | ACME          | <agreement>       |
    And these requests:
      | assignment_ref | ts_type  | ts_class  | ts_subclass   |
      | firm           |          |           |               |
      | secondary      |          | SECONDARY |               |
      | non-firm       |          | NON-FIRM  |               |
      | designated     | NETWORK  |           | DESIGNATED    |
      | non-designated | NETWORK  | NON-FIRM  |               |
      | load           | NETWORK  |           | LOAD          |
      | spot-in        | NETWORK  | NON-FIRM  | SPOT-IN       |
      | facility       | FACILITY |           | RIGHTS        |
      | grandfathered  |          |           | GRANDFATHERED |
    When the audit runs
    Then product.service-agreement finds:
      | subject | outcome   |
      | <a>     | violation |
      | <b>     | violation |
      | <c>     | violation |
      | <d>     | violation |

    Examples:
      | agreement | a        | b          | c              | d        |
      | FIRM      | non-firm | designated | non-designated | load     |
      | NETWORK   | non-firm | firm       | secondary      | facility |

  @product.service-agreement
  Scenario: The agreement is in effect when service starts
    Given these service agreements:
      | customer_code | service_agreement | effective_from | effective_until |
      | ACME          | NON-FIRM          | 2024-06-10     | 2024-06-12      |
      | BIRCH         | SPOT_IN           |                |                 |
      | BIRCH         | FACILITY          |                |                 |
    And all requests are non-firm
    And these requests:
      | assignment_ref | customer_code | start_time | stop_time  | ts_subclass | status  | request_type |
      | too-soon       |               | 2024-06-09 | 2024-06-10 |             |         |              |
      | first-day      |               | 2024-06-10 | 2024-06-11 |             |         |              |
      | too-late       |               | 2024-06-12 | 2024-06-13 |             |         |              |
      | unlisted       | CEDAR         |            |            |             |         |              |
      | spot-in        |               |            |            | SPOT-IN     |         |              |
      | facility       |               |            |            | RIGHTS      |         |              |
      | own-spot-in    | BIRCH         |            |            | SPOT-IN     |         |              |
      | own-facility   | BIRCH         |            |            | RIGHTS      |         |              |
      | refused        | CEDAR         |            |            |             | REFUSED |              |
      | resale         | CEDAR         |            |            |             |         | RESALE       |
    When the audit runs
    Then product.service-agreement finds:
      | subject  | outcome   |
      | too-soon | violation |
      | too-late | violation |
      | unlisted | violation |

  @network.requested-by-lse
  Scenario: Network service is for Load Serving Entities, and SPOT_IN is for anyone
    Given these lses:
      | lse_code | effective_from | effective_until |
      | BIRCH    |                |                 |
      | CEDAR    |                | 2024-06-10      |
      | ELM      | 2024-06-11     |                 |
    And all requests are network designated
    And these requests:
      | assignment_ref | customer_code | ts_class | ts_subclass        | status  |
      | designated     |               |          |                    |         |
      | non-designated |               | NON-FIRM | NON-DESIGNATED-NPC | QUEUED  |
      | load           |               |          | LOAD               |         |
      | former         | CEDAR         |          |                    |         |
      | future         | ELM           |          |                    |         |
      | lse            | BIRCH         |          |                    |         |
      | spot-in        |               | NON-FIRM | SPOT-IN            |         |
      | refused        |               |          |                    | REFUSED |
    When the audit runs
    Then network.requested-by-lse finds:
      | subject        | outcome   |
      | designated     | violation |
      | non-designated | violation |
      | load           | violation |
      | former         | violation |
      | future         | violation |

  @network.requested-by-lse
  Scenario: Without a list of Load Serving Entities nobody is accused
    Given these requests:
      | ts_type | ts_subclass |
      | NETWORK | DESIGNATED  |
    When the audit runs
    Then network.requested-by-lse is not run

  @network.requested-by-lse @product.service-agreement
  Scenario: Lists that cover another company do not accuse this one
    Given the lses cover only the party BIRCH
    And the service agreements cover only the party BIRCH
    And these lses:
      | lse_code |
      | BIRCH    |
    And these service agreements:
      | customer_code | service_agreement |
      | BIRCH         | NETWORK           |
    And these requests:
      | ts_type | ts_subclass |
      | NETWORK | DESIGNATED  |
    When the audit runs
    Then it needs review under network.requested-by-lse
    And it needs review under product.service-agreement
