Feature: What PJM does not accept

  Background:
    Given tags as ExSchedule validates them

  @tag.frp-named
  Scenario: A tag has an FRP
    Given these tags:
      | tag_id | frp     | status |
      | NAMED  | ACME    |        |
      | BLANK  | missing |        |
      | DENIED | missing | DENIED |
    When the audit runs
    Then tag.frp-named finds:
      | subject | outcome |
      | BLANK   | review  |

  @tag.source-not-reserved-elsewhere
  Scenario: A resource that holds another balancing authority's reserves is not offered to PJM
    Given these tags:
      | tag_id  | reserves_committed_to | status | point_of_receipt | point_of_delivery |
      | FREE    |                       |        |                  |                   |
      | FOR-PJM | PJM                   |        |                  |                   |
      | FOR-TVA | TVA                   |        |                  |                   |
      | DENIED  | TVA                   | DENIED |                  |                   |
      | EXPORT  | TVA                   |        | PJM              | TVA               |
    When the audit runs
    Then tag.source-not-reserved-elsewhere finds:
      | subject | outcome   |
      | FOR-TVA | violation |

  @tag.denial-explained
  Scenario: A rejected tag comes with a reason
    Given these tags:
      | tag_id      | status      | denial_reason |
      | APPROVED    | IMPLEMENTED |               |
      | EXPLAINED   | DENIED      | No ramp       |
      | UNEXPLAINED | DENIED      |               |
    When the audit runs
    Then tag.denial-explained finds:
      | subject     | outcome |
      | UNEXPLAINED | review  |
