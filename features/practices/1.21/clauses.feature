Feature: The examples of section 1.21.2

  @pricing-point.by-control-area
  Scenario: An export, an import and a wheel are priced by their control areas
    Given ACME tags 50 MW from PJM to MECS, with an LCA of ONT and an export pricing point of IMO
    And BRAVO tags 50 MW from DUK to PJM, with a GCA of FPL and an import pricing point of SOUTHIMP
    And CEDAR tags 50 MW from NYIS to MISO, with an import pricing point of NYIS and an export pricing point of MISO
    When the audit runs
    Then it complies with pricing-point.by-control-area
