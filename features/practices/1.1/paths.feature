Feature: Paths, points, sources and sinks

  Background:
    Given ordinary requests

  @path.known-points
  Scenario: The listed points are known
    Given these requests:
      | assignment_ref | point_of_receipt | point_of_delivery |
      | 1              | ALTE             | ALTW              |
      | 2              | AMIL             | CIN               |
      | 3              | CPLE             | CPLW              |
      | 4              | DUK              | IPL               |
      | 5              | LGEE             | MEC               |
      | 6              | MECS             | NIPS              |
      | 7              | NYIS             | TVA               |
      | 8              | WEC              | MISO              |
      | 9              | PJM              | NYIS              |
    When the audit runs
    Then it passes path.known-points

  @path.known-points
  Scenario: Another point may be a merchant facility
    Given these requests:
      | assignment_ref | point_of_receipt | point_of_delivery | ts_type  | status  | request_type |
      | receipt        | MARS             |                   |          |         |              |
      | delivery       |                  | VENUS             |          |         |              |
      | facility       |                  | VENUS             | FACILITY |         |              |
      | refused        |                  | VENUS             |          | REFUSED |              |
      | resale         |                  | VENUS             |          |         | RESALE       |
    When the audit runs
    Then path.known-points finds:
      | subject  | outcome | message                     |
      | receipt  | review  | MARS is not a listed point  |
      | delivery | review  | VENUS is not a listed point |

  @path.posted
  Scenario: A path is posted in one direction
    Given these posted paths:
      | posted_path       | point_of_receipt | point_of_delivery |
      | NPCC/PJM/PJM-NYIS | PJM              | NYIS              |
    And these requests:
      | assignment_ref | point_of_receipt | point_of_delivery | status  | request_type |
      | posted         | PJM              | NYIS              |         |              |
      | reversed       | NYIS             | PJM               |         |              |
      | refused        | NYIS             | PJM               | REFUSED |              |
      | resale         | NYIS             | PJM               |         | RESALE       |
    When the audit runs
    Then path.posted finds:
      | subject  | outcome |
      | reversed | review  |

  @path.name-structure
  Scenario: A path's name has three parts, or four
    Given these posted paths:
      | posted_path                | point_of_receipt | point_of_delivery |
      | NPCC/PJM/PJM-NYIS          | PJM              | NYIS              |
      | NPCC/PJM/PJM-NYIS/PJM-NYIS | PJM              | NYIS              |
      | PJM/PJM-NYIS               | PJM              | NYIS              |
      | NPCC//PJM-NYIS             | PJM              | NYIS              |
    When the audit runs
    Then path.name-structure finds:
      | subject        | outcome   |
      | PJM/PJM-NYIS   | violation |
      | NPCC//PJM-NYIS | violation |

  @path.source-and-sink-given
  Scenario: A request gives both its source and its sink
    Given these requests:
      | assignment_ref | source  | sink    | status  | request_type |
      | both           |         |         |         |              |
      | no-source      | missing |         | QUEUED  |              |
      | no-sink        |         | missing |         |              |
      | invalid        |         | missing | INVALID |              |
      | resale         |         | missing |         | RESALE       |
    When the audit runs
    Then path.source-and-sink-given finds:
      | subject   | outcome   | message          |
      | no-source | violation | gives no source, |
      | no-sink   | violation | gives no sink,   |

  @path.source-and-sink-given
  Scenario: An export without those columns is not held against its requests
    Given a confirmed daily firm request for 2024-06-10
    And the requests lack the column sink
    When the audit runs
    Then path.source-and-sink-given is not run

  @path.no-internal-source-or-sink
  Scenario: Hubs and zones ceased to be sources and sinks on 22 April 2013
    Given all requests are non-firm
    And these requests:
      | assignment_ref | source      | sink | ts_type | ts_class  | time_queued      | status  | request_type |
      | hub            | WESTERN HUB |      |         |           | 2013-04-22 00:00 |         |              |
      | zone           |             | PECO |         | SECONDARY |                  |         |              |
      | firm           | WESTERN HUB |      |         | FIRM      |                  |         |              |
      | before         | WESTERN HUB |      |         |           | 2013-04-21 23:59 |         |              |
      | border         |             |      |         |           |                  |         |              |
      | network        |             | PECO | NETWORK |           |                  |         |              |
      | refused        | WESTERN HUB |      |         |           |                  | REFUSED |              |
      | resale         | WESTERN HUB |      |         |           |                  |         | RESALE       |
    When the audit runs
    Then path.no-internal-source-or-sink finds:
      | subject | outcome   |
      | hub     | violation |
      | zone    | violation |
      | firm    | review    |

  @path.no-internal-source-or-sink
  Scenario: Each hub and zone is inside PJM
    Given all requests are non-firm
    And these requests:
      | assignment_ref | source          |
      | 1              | EASTERN HUB     |
      | 2              | WESTERN HUB     |
      | 3              | WEST INT HUB    |
      | 4              | NEW JERSEY HUB  |
      | 5              | CHICAGO HUB     |
      | 6              | CHICAGO GEN HUB |
      | 7              | N ILLINOIS HUB  |
      | 8              | AEP GEN HUB     |
      | 9              | AEP-DAYTON HUB  |
      | 10             | OHIO HUB        |
      | 11             | DOMINION HUB    |
      | 12             | ATSI GEN HUB    |
      | 13             | AECO            |
      | 14             | AEP             |
      | 15             | APS             |
      | 16             | ATSI            |
      | 17             | BGE             |
      | 18             | COMED           |
      | 19             | DAY             |
      | 20             | DEOK            |
      | 21             | DOM             |
      | 22             | DPL             |
      | 23             | DUQ             |
      | 24             | JCPL            |
      | 25             | METED           |
      | 26             | PECO            |
      | 27             | PENELEC         |
      | 28             | PEPCO           |
      | 29             | PPL             |
      | 30             | PSEG            |
      | 31             | RECO            |
    When the audit runs
    Then path.no-internal-source-or-sink finds:
      | subject | outcome   |
      | 1       | violation |
      | 2       | violation |
      | 3       | violation |
      | 4       | violation |
      | 5       | violation |
      | 6       | violation |
      | 7       | violation |
      | 8       | violation |
      | 9       | violation |
      | 10      | violation |
      | 11      | violation |
      | 12      | violation |
      | 13      | violation |
      | 14      | violation |
      | 15      | violation |
      | 16      | violation |
      | 17      | violation |
      | 18      | violation |
      | 19      | violation |
      | 20      | violation |
      | 21      | violation |
      | 22      | violation |
      | 23      | violation |
      | 24      | violation |
      | 25      | violation |
      | 26      | violation |
      | 27      | violation |
      | 28      | violation |
      | 29      | violation |
      | 30      | violation |
      | 31      | violation |
