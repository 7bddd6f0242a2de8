Feature: Recall in a Maximum Generation Emergency

  Background:
    Given tags of 100 MW flow from PJM to TVA during a curtailment for MAX_GEN

  @curtailment.firm-blocks @curtailment.firm-whole-contract @curtailment.firm-pro-rata
  Scenario Outline: 800 MW make two blocks, each with the later or the earlier half of each customer's energy
    Given these tags:
      | tag_id | priority | frp   | energy_mw | submitted_at     |
      | A1     | 7-F      | ALDER | 300       | 2024-09-11 07:00 |
      | A2     | 7-F      | ALDER | 300       | 2024-09-11 07:10 |
      | B1     | 7-F      | BIRCH | 100       | 2024-09-11 07:20 |
      | B2     | 7-F      | BIRCH | 100       | 2024-09-11 07:30 |
    And tag <tag> is cut by <mw> MW
    And its curtailment_reason is <reason>
    When the audit runs
    Then the outcome of curtailment.firm-blocks is <blocks>
    And the outcome of curtailment.firm-whole-contract is <whole>
    And the outcome of curtailment.firm-pro-rata is <pro rata>

    Examples:
      | tag | mw  | reason  | blocks         | whole          | pro rata       |
      | A2  | 300 | MAX_GEN | pass           | pass           | not applicable |
      | B2  | 99  | MAX_GEN | pass           | review         | not applicable |
      | B1  | 100 | MAX_GEN | review         | not applicable | not applicable |
      | B2  | 100 | missing | not applicable | not applicable | pass           |
      | B2  | 99  | missing | not applicable | not applicable | review         |
      | B1  | 100 | missing | not applicable | not applicable | review         |

  @curtailment.firm-blocks
  Scenario Outline: Past 400 MW a block is divided, and the last customer in goes first
    Given these tags:
      | tag_id | priority | frp   | energy_mw | submitted_at     |
      | A      | 7-F      | ALDER | 200       | 2024-09-11 07:00 |
      | B      | 7-F      | BIRCH | <mw>      | 2024-09-11 07:10 |
    And tag A is cut by 200 MW
    When the audit runs
    Then the outcome of curtailment.firm-blocks is <outcome>

    Examples:
      | mw  | outcome |
      | 200 | pass    |
      | 201 | review  |

  @curtailment.order @curtailment.imports-kept @curtailment.firm-blocks @curtailment.firm-whole-contract
  Scenario: Non-firm exports on any path go before firm ones, and imports stay
    Given these tags:
      | tag_id | priority | point_of_receipt | point_of_delivery |
      | FIRM   | 7-F      |                  |                   |
      | HOURLY | 2-NH     |                  | NYIS              |
      | IN     | 2-NH     | DUK              | PJM               |
    And tag FIRM is cut by 100 MW
    And tag HOURLY is cut by 60 MW
    And tag IN is cut by 10 MW
    When the audit runs
    Then curtailment.order finds:
      | subject | outcome | actual |
      | FIRM    | review  | 40 MW  |
    And curtailment.imports-kept finds:
      | subject | outcome |
      | IN      | review  |
    And curtailment.firm-blocks does not apply
    And curtailment.firm-whole-contract does not apply

  @curtailment.capacity-backed-kept @curtailment.capacity-backed-reduced @curtailment.restored-after-outage
  Scenario Outline: Around the two examples: 20 MW of an 80 MW unit are not installed capacity, or 10 MW with 40 MW out
    Given these unit capacity:
      | unit_name | summer_rated_mw | installed_mw | outage_mw |
      | UNIT A    | 80              | 60           | <outage>  |
    And these tags:
      | tag_id | energy_mw | source_unit |
      | BACKED | <export>  | UNIT A      |
      | OTHER  |           |             |
    And tag OTHER is cut by 100 MW
    And tag BACKED is cut by <cut> MW
    When the audit runs
    Then the outcome of curtailment.capacity-backed-kept is <kept>
    And the outcome of curtailment.capacity-backed-reduced is <reduced>
    And curtailment.restored-after-outage does not apply

    Examples:
      | outage | export | cut  | kept   | reduced        |
      | 0      | 15     | 0    | pass   | not applicable |
      | 40     | 20     | 10.9 | pass   | pass           |
      | 40     | 20     | 11   | review | pass           |
      | 40     | 20     | 9.1  | pass   | pass           |
      | 40     | 20     | 9    | pass   | review         |
      | 1      | 20     | 0    | pass   | pass           |

  @curtailment.restored-after-outage @curtailment.capacity-backed-kept
  Scenario: The export is restored when the outage ends
    Given these unit capacity:
      | unit_name | summer_rated_mw | installed_mw | outage_mw | start_time       |
      | PROMPT    | 80              | 60           | 40        | 2024-09-11 06:00 |
      | PROMPT    | 80              | 60           | 0         | 2024-09-11 11:46 |
      | SLOW      | 80              | 60           | 40        | 2024-09-11 06:00 |
      | SLOW      | 80              | 60           | 0         | 2024-09-11 11:45 |
      | ROUNDED   | 80              | 60           | 40        | 2024-09-11 06:00 |
      | ROUNDED   | 80              | 60           | 0         | 2024-09-11 11:45 |
      | STILL OUT | 80              | 60           | 40        | 2024-09-11 06:00 |
      | UNCUT     | 80              | 60           | 40        | 2024-09-11 06:00 |
      | UNCUT     | 80              | 60           | 0         | 2024-09-11 11:00 |
    And these tags:
      | tag_id    | energy_mw | source_unit |
      | PROMPT    | 20        | PROMPT      |
      | SLOW      | 20        | SLOW        |
      | ROUNDED   | 20        | ROUNDED     |
      | STILL-OUT | 20        | STILL OUT   |
      | UNCUT     | 10        | UNCUT       |
    And tag PROMPT is cut by 10 MW
    And tag SLOW is cut by 1 MW
    And tag ROUNDED is cut by 0.9 MW
    And tag STILL-OUT is cut by 10 MW
    When the audit runs
    Then curtailment.restored-after-outage finds:
      | subject | outcome | message |
      | SLOW    | review  | 11:45   |
    And it passes curtailment.capacity-backed-kept

  @curtailment.capacity-backed-restored
  Scenario: The export is restored when the emergency ends
    Given these tags:
      | tag_id   | source_unit |
      | PROMPT   | UNIT A      |
      | SLOW     | UNIT A      |
      | OPEN     | UNIT A      |
      | UNBACKED |             |
    And these curtailments:
      | tag_id   | curtailed_mw | emergency_ended_at |
      | PROMPT   | 10           | 2024-09-11 11:46   |
      | SLOW     | 10           | 2024-09-11 11:45   |
      | OPEN     | 10           |                    |
      | UNBACKED | 10           | 2024-09-11 11:15   |
    When the audit runs
    Then curtailment.capacity-backed-restored finds:
      | subject | outcome |
      | SLOW    | review  |

  @curtailment.firm-blocks
  Scenario: A firm wheel is in no block of exports
    Given these tags:
      | tag_id | priority | point_of_receipt |
      | WHEEL  | 7-F      | DUK              |
    And tag WHEEL is cut by 100 MW
    When the audit runs
    Then curtailment.firm-blocks does not apply
