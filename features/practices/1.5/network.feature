Feature: Network service

  Background:
    Given ordinary requests
    And all requests are network designated
    And all requests have:
      | point_of_receipt | point_of_delivery | linked_resources |
      | TVA              | PJM               | Alder 1          |

  @network.linked-resource
  Scenario: Designated service names its resource
    Given these requests:
      | assignment_ref | linked_resources | ts_subclass | status  |
      | named          |                  |             |         |
      | unnamed        | missing          |             | QUEUED  |
      | invalid        | missing          |             | INVALID |
      | load           | missing          | LOAD        |         |
    When the audit runs
    Then network.linked-resource finds:
      | subject | outcome   |
      | unnamed | violation |

  @network.not-redirected @spot-in.not-redirected
  Scenario: Neither network service nor SPOT_IN is redirected
    Given these requests:
      | assignment_ref | ts_type        | ts_class  | ts_subclass | request_type | related_ref | status  |
      | network        |                |           |             |              |             |         |
      | spot           |                | NON-FIRM  | SPOT-IN     |              |             |         |
      | firm           | POINT_TO_POINT |           | missing     |              |             |         |
      | of-network     | POINT_TO_POINT | SECONDARY | WPC         | REDIRECT     | network     |         |
      | as-network     |                |           |             | REDIRECT     | 99          |         |
      | of-spot        | POINT_TO_POINT | SECONDARY | WPC         | REDIRECT     | spot        |         |
      | as-spot        |                | NON-FIRM  | SPOT-IN     | REDIRECT     | 99          |         |
      | of-firm        | POINT_TO_POINT | SECONDARY | WPC         | REDIRECT     | firm        |         |
      | elsewhere      | POINT_TO_POINT | SECONDARY | WPC         | REDIRECT     | 99          |         |
      | refused        |                | NON-FIRM  | SPOT-IN     | REDIRECT     | network     | REFUSED |
    When the audit runs
    Then network.not-redirected finds:
      | subject    | outcome   |
      | of-network | violation |
      | as-network | violation |
    And spot-in.not-redirected finds:
      | subject | outcome   |
      | of-spot | violation |
      | as-spot | violation |
    And it passes redirect.parent-confirmed-firm

  @network.direction
  Scenario: Resources are imported, and external load is served by exports
    Given these requests:
      | assignment_ref | ts_class | ts_subclass        | point_of_receipt | point_of_delivery | status  | request_type | ts_type        |
      | import         |          |                    |                  |                   |         |              |                |
      | export         |          |                    | PJM              | TVA               |         |              |                |
      | wheel          | NON-FIRM | NON-DESIGNATED-NPC | NYIS             | TVA               |         |              |                |
      | spot-out       | NON-FIRM | SPOT-IN            | PJM              | TVA               |         |              |                |
      | load-out       |          | LOAD               | PJM              | TVA               |         |              |                |
      | load-in        |          | LOAD               |                  |                   |         |              |                |
      | refused        |          |                    | PJM              | TVA               | REFUSED |              |                |
      | resale         |          |                    | PJM              | TVA               |         | RESALE       |                |
      | firm           |          | missing            | PJM              | TVA               |         |              | POINT_TO_POINT |
    When the audit runs
    Then network.direction finds:
      | subject  | outcome | section |
      | export   | review  | 1.5.1   |
      | wheel    | review  | 1.5.2   |
      | spot-out | review  | 1.5.3   |
      | load-in  | review  | 1.5.5   |

  @network.resource-held @network.resource-not-recallable
  Scenario: A designated resource is owned or under contract, and cannot be recalled
    Given these network resources:
      | resource_name | customer_code | held_by             | recallable | liquidated_damages |
      | ALDER 1       | ACME          | OWNERSHIP           | NO         | NO                 |
      | BIRCH 2       | ACME          | CONTRACT            | NO         | YES                |
      | CEDAR 3       | ACME          | CONTINGENT_CONTRACT | YES        | NO                 |
      | ELM 4         | ACME          | NONE                | NO         | NO                 |
      | FIR 5         | HAZEL         | OWNERSHIP           | NO         | NO                 |
    And these requests:
      | assignment_ref | linked_resources | status  |
      | owned          | Alder 1          |         |
      | two            | Birch 2; Cedar 3 |         |
      | not-shown      | Elm 4            |         |
      | anothers       | Fir 5            |         |
      | unlisted       | Oak 6            |         |
      | refused        | Elm 4, Cedar 3   | REFUSED |
    When the audit runs
    Then network.resource-held finds:
      | subject   | outcome   |
      | not-shown | violation |
      | anothers  | violation |
    And network.resource-not-recallable finds:
      | subject | outcome   | message |
      | two     | violation | CEDAR 3 |

  @network.rpm-resource
  Scenario: An RPM resource is iron in the ground
    Given all network resources have:
      | customer_code | held_by  | rpm_resource | unit_specific | recallable | liquidated_damages |
      | ACME          | CONTRACT | YES          | YES           | NO         | NO                 |
    And these network resources:
      | resource_name | rpm_resource | unit_specific | recallable | liquidated_damages |
      | UNIT          |              |               |            |                    |
      | SYSTEM        |              | NO            |            |                    |
      | RECALLABLE    |              |               | YES        |                    |
      | DAMAGES       |              |               |            | YES                |
      | NOT RPM       | NO           |               |            | YES                |
    When the audit runs
    Then network.rpm-resource finds:
      | subject    | outcome   |
      | SYSTEM     | violation |
      | RECALLABLE | violation |
      | DAMAGES    | violation |

  @arr.within-installed-capacity
  Scenario: Auction Revenue Rights go up to the installed capacity of the designated resources
    Given these network resources:
      | resource_name | customer_code | held_by   | installed_mw |
      | ALDER 1       | ACME          | OWNERSHIP | 50           |
      | BIRCH 2       | ACME          | CONTRACT  | 30           |
    And these requests:
      | assignment_ref | linked_resources | ts_subclass |
      | both           | Alder 1; Birch 2 |             |
      | over           | Alder 1          |             |
      | unlisted       | Alder 1; Oak 6   |             |
      | load           | Alder 1          | LOAD        |
    And these arrs:
      | arr_id | assignment_ref | mw |
      | A1     | both           | 80 |
      | A2     | over           | 51 |
      | A3     | unlisted       | 80 |
      | A4     | load           | 80 |
    When the audit runs
    Then arr.within-installed-capacity finds:
      | subject  | outcome      |
      | over     | violation    |
      | unlisted | undetermined |

  @network.resource-on-record
  Scenario: A resource that is on nobody's list is a review
    Given these network resources:
      | resource_name | customer_code | held_by   |
      | ALDER 1       | ACME          | OWNERSHIP |
    And these requests:
      | assignment_ref | linked_resources | status  |
      | listed         | Alder 1          |         |
      | unlisted       | Oak 6            |         |
      | refused        | Oak 6            | REFUSED |
    When the audit runs
    Then network.resource-on-record finds:
      | subject  | outcome |
      | unlisted | review  |

  @network.resource-on-record @network.resource-held
  Scenario: Another company's list of resources accuses nobody
    Given the records are not vouched for
    And these network resources:
      | resource_name | customer_code | held_by   |
      | FIR 5         | HAZEL         | OWNERSHIP |
    And these requests:
      | assignment_ref | linked_resources |
      | 7001           | Fir 5; Oak 6     |
    When the audit runs
    Then it needs review under network.resource-held
    And it passes network.resource-on-record

  @network.not-redirected @spot-in.not-redirected
  Scenario: A redirect whose parent is not in the inputs is not judged
    Given these requests:
      | ts_type        | ts_class  | ts_subclass | request_type | related_ref |
      | POINT_TO_POINT | SECONDARY | WPC         | REDIRECT     | 99          |
    When the audit runs
    Then it is not judged under network.not-redirected
    And it is not judged under spot-in.not-redirected
