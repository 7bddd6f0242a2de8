Feature: Checkouts with neighbours and merchant facilities

  Background:
    Given all checkouts have:
      | checkout_type | start_time       |
      | HOURLY        | 2024-09-11 10:00 |

  @checkout.not-before-window @checkout.completed-in-time
  Scenario: Each kind has its window. March 2024 opens on a Friday, and its tenth business day is the 14th
    Given these checkouts:
      | counterparty | checkout_type | start_time | begun_at         | completed_at     |
      | H1           |               |            | 2024-09-11 09:30 | 2024-09-11 10:00 |
      | H2           |               |            | 2024-09-11 09:29 | 2024-09-11 10:01 |
      | D1           | DAILY         | 2024-09-11 | 2024-09-12 01:00 |                  |
      | D2           | DAILY         | 2024-09-11 | 2024-09-12 00:59 |                  |
      | M1           | MONTHLY       | 2024-02-01 | 2024-03-01 00:00 | 2024-03-15 00:00 |
      | M2           | MONTHLY       | 2024-02-01 | 2024-02-29 23:59 | 2024-03-15 00:01 |
      | M3           | MONTHLY       | 2024-05-01 | 2024-06-02 12:00 | 2024-06-14 12:00 |
      | F1           | MERCHANT      |            |                  | 2024-09-11 09:45 |
      | F2           | MERCHANT      |            |                  | 2024-09-11 09:46 |
      | I1           | INTRA_HOUR    |            |                  |                  |
    When the audit runs
    Then checkout.not-before-window finds:
      | subject | outcome   |
      | H2      | violation |
      | D2      | violation |
      | M2      | violation |
      | M3      | violation |
    And checkout.completed-in-time finds:
      | subject | outcome   |
      | H2      | violation |
      | M2      | violation |
      | F2      | violation |

  @checkout.every-hour
  Scenario: A missing hour is noticed
    Given these checkouts:
      | counterparty | checkout_type | start_time       |
      | TVA          |               |                  |
      | TVA          |               | 2024-09-11 11:00 |
      | DUK          |               |                  |
      | DUK          |               | 2024-09-11 12:00 |
      | NEPT         | MERCHANT      |                  |
      | NEPT         | MERCHANT      | 2024-09-11 15:00 |
    When the audit runs
    Then checkout.every-hour finds:
      | subject | outcome |
      | DUK     | violation |

  @checkout.value-in-conflict
  Scenario: The agreed value stands, or else the tagged one
    Given these checkouts:
      | counterparty | source_mw | sink_mw | tagged_mw | implemented_mw |
      | A            | 80        | 80      | 100       | 80             |
      | B            | 80        | 80      | 100       | 100            |
      | C            | 80        | 90      | 100       | 100            |
      | D            | 80        | 90      | 100       | 80             |
      | E            |           |         | 100       | 100            |
    When the audit runs
    Then checkout.value-in-conflict finds:
      | subject | outcome   | expected |
      | B       | violation | 80 MW    |
      | D       | violation | 100 MW   |

  @checkout.conflict-corrected
  Scenario: A conflict is corrected by the start, or at the next quarter hour
    Given these checkouts:
      | counterparty | conflict_found_at | corrected_at     | source_mw | sink_mw |
      | A            | 2024-09-11 09:35  | 2024-09-11 10:00 |           |         |
      | B            | 2024-09-11 09:35  | 2024-09-11 10:15 |           |         |
      | C            | 2024-09-11 10:05  | 2024-09-11 10:15 |           |         |
      | D            | 2024-09-11 10:05  | 2024-09-11 10:30 | 80        | 80      |
      | E            | 2024-09-11 10:05  | 2024-09-11 10:31 |           |         |
      | F            | 2024-09-11 10:05  |                  | 80        | 90      |
      | G            |                   |                  |           |         |
    When the audit runs
    Then checkout.conflict-corrected finds:
      | subject | outcome   |
      | B       | violation |
      | D       | review    |
      | E       | violation |

  @checkout.electronic-when-available @checkout.by-tag-values @checkout.schedules-tagged
  Scenario: Checkout is electronic, by tag values, of tagged schedules
    Given these checkouts:
      | counterparty | method     | electronic_available | by_tag_values | untagged_mw | untagged_reason |
      | A            | ELECTRONIC | Y                    | Y             | 50          | RESERVE_SHARING |
      | B            | TELEPHONE  | N                    |               | 50          | EMERGENCY       |
      | C            | TELEPHONE  | Y                    | N             | 1           | OTHER           |
      | D            | TELEPHONE  |                      |               |             | OTHER           |
    When the audit runs
    Then checkout.electronic-when-available finds:
      | subject | outcome   |
      | C       | violation |
    And checkout.by-tag-values finds:
      | subject | outcome   |
      | C       | violation |
    And checkout.schedules-tagged finds:
      | subject | outcome   |
      | C       | violation |
