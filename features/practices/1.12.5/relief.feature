Feature: What comes off a line, and which reservations bear ancillary charges

  Background:
    Given an hour of billing
    And the ancillary rate is 0.10

  @billing.ancillary-on-retained @billing.curtailment-credit @billing.firm-rate @billing.non-firm-rate
  Scenario: Holders that have not resold, with 40 of 100 MW curtailed or $50 of congestion
    Given these rates:
      | ts_class | rate |
      | FIRM     | 2    |
    And these requests:
      | assignment_ref | ts_class |
      | 1              |          |
      | 2              | FIRM     |
      | 3              |          |
    And these tags:
      | tag_id | assignment_ref |
      | T1     | 1              |
      | T2     | 2              |
    And PJM curtailed 40 MW of tag T1
    And PJM curtailed 40 MW of tag T2
    And these charges:
      | assignment_ref | line         | amount |
      | 1              | TRANSMISSION | 200    |
      | 1              | ANCILLARY    | 10     |
      | 2              | TRANSMISSION | 200    |
      | 3              | TRANSMISSION | 200    |
      | 3              | CONGESTION   | 50     |
    When the audit runs
    Then billing.curtailment-credit finds:
      | subject | outcome   | amount |
      | 1       | violation | 80     |
    And it passes billing.ancillary-on-retained
    And it passes billing.firm-rate
    And it passes billing.non-firm-rate

  @billing.ancillary-on-retained
  Scenario: Renewals, transfers and permanent redirects bear them
    Given these rates:
      | ts_class | line      | rate |
      | FIRM     | ANCILLARY | 0.10 |
    And these requests:
      | assignment_ref | ts_class | request_type  | permanent_redirect |
      | 1              | FIRM     | RENEWAL       |                    |
      | 2              | FIRM     | FULL_TRANSFER |                    |
      | 3              | FIRM     | REDIRECT      | yes                |
    And these charges:
      | assignment_ref | line      | amount |
      | 1              | ANCILLARY | 11     |
      | 2              | ANCILLARY | 11     |
      | 3              | ANCILLARY | 11     |
    When the audit runs
    Then billing.ancillary-on-retained finds:
      | subject | amount |
      | 1       | 1      |
      | 2       | 1      |
      | 3       | 1      |

  @billing.no-congestion-on-npc @billing.non-firm-rate
  Scenario: NPC service bears no congestion, and two lines may be a cent out but not two
    Given these requests:
      | assignment_ref | ts_subclass        |
      | 1              | NPC                |
      | 2              | NON-DESIGNATED-NPC |
    And these charges:
      | assignment_ref | line         | amount |
      | 1              | CONGESTION   | 5      |
      | 2              | CONGESTION   | 5      |
      | 1              | TRANSMISSION | 100.01 |
      | 1              | TRANSMISSION | 100.01 |
    When the audit runs
    Then billing.no-congestion-on-npc finds:
      | subject |
      | 1       |
      | 2       |
    And billing.non-firm-rate finds:
      | subject | amount | message            |
      | 1       | 0.02   | $200.02 in 2 lines |
