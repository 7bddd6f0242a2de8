Feature: The examples of section 2.6.11

  @curtailment.capacity-backed-kept
  Scenario Outline: An export is kept as far as its unit's capacity is not PJM's: 20 MW, or 10 MW with half the unit out
    Given unit ALDER is rated at 80 MW, with 60 MW installed and <outage> MW out
    And ACME tags 20 MW from PJM to TVA, backed by ALDER
    And PJM recalled <recalled> MW of it in a Maximum Generation Emergency
    And BRAVO tags 100 MW from PJM to TVA
    And PJM recalled all of it in a Maximum Generation Emergency
    When the audit runs
    Then it <verdict> curtailment.capacity-backed-kept

    Examples:
      | outage | recalled | verdict            |
      | 0      | 0        | complies with      |
      | 0      | 1        | needs review under |
      | 40     | 10       | complies with      |
