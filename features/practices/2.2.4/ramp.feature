Feature: Net interchange ramps within its limits

  Background:
    Given all tags have:
      | start_time       | stop_time        | point_of_receipt | point_of_delivery | submitted_at     |
      | 2024-09-11 10:00 | 2024-09-11 11:00 | TVA              | PJM               | 2024-09-11 08:00 |

  @ramp.net-limit
  Scenario: Exports offset imports, and wheels, denied tags and steady tags add nothing
    Given these tags:
      | tag_id | energy_mw | point_of_receipt | point_of_delivery | status | start_time       | stop_time        |
      | IN     | 1300      |                  |                   |        |                  |                  |
      | OUT    | 300       | PJM              | DUK               |        |                  |                  |
      | WHEEL  | 500       |                  | DUK               |        |                  |                  |
      | NO     | 500       |                  |                   | DENIED |                  |                  |
      | STEADY | 900       |                  |                   |        | 2024-09-11 09:00 | 2024-09-11 10:00 |
      | STEADY | 900       |                  |                   |        |                  | 2024-09-11 12:00 |
    When the audit runs
    Then it passes ramp.net-limit

  @ramp.net-limit @ramp.nyiso-limit
  Scenario: A ramp past the limit names the tags, last in first
    Given these tags:
      | tag_id | energy_mw | submitted_at     | stop_time        |
      | A      | 400.01    | 2024-09-11 09:00 | 2024-09-11 12:00 |
      | B      | 600       |                  |                  |
    When the audit runs
    Then ramp.net-limit finds:
      | subject | outcome | actual   | message |
      | A       | review  | 1,000.01 | A, B    |
    And ramp.nyiso-limit does not apply

  @ramp.net-limit
  Scenario Outline: With everyone's tags and the operators' limits, the verdict is certain
    Given the records are not vouched for
    And the parameter all_tags_supplied is <all>
    And these ramp limits:
      | start_time       | stop_time        | ramp_limit_mw | export_ramp_limit_mw |
      | 2024-09-11 10:00 | 2024-09-11 11:00 | 500           | 700                  |
    And these tags:
      | tag_id | energy_mw | point_of_receipt | point_of_delivery |
      | A      | <mw>      | <por>            | <pod>             |
    When the audit runs
    Then the outcome of ramp.net-limit is <outcome>

    Examples:
      | all   | mw  | por | pod | outcome   |
      | true  | 500 | TVA | PJM | pass      |
      | true  | 501 | TVA | PJM | violation |
      | false | 501 | TVA | PJM | review    |
      | true  | 700 | PJM | TVA | pass      |
      | true  | 701 | PJM | TVA | violation |

  @ramp.net-limit @ramp.nyiso-limit
  Scenario: Only PJM's own limit can be changed by operators, and a wheel counts towards NYISO's
    Given the parameter all_tags_supplied is true
    And these tags:
      | tag_id | energy_mw | point_of_receipt | point_of_delivery | stop_time        |
      | A      | 600       | NYIS             |                   |                  |
      | B      | 401       | NYISO            | TVA               | 2024-09-11 12:00 |
      | C      | 401       |                  |                   | 2024-09-11 13:00 |
    When the audit runs
    Then it needs review under ramp.net-limit
    And it violates ramp.nyiso-limit

  @ramp.nyiso-limit @ramp.net-limit
  Scenario Outline: The NYISO limit holds although another interface offsets the ramp
    Given these tags:
      | tag_id | energy_mw | point_of_receipt | point_of_delivery | stop_time        |
      | A      | 500       | PJM              | NYIS              |                  |
      | B      | <mw>      | PJM              | NYIS              | 2024-09-11 12:00 |
      | C      | 900       |                  |                   |                  |
    When the audit runs
    Then the outcome of ramp.nyiso-limit is <outcome>
    And it passes ramp.net-limit

    Examples:
      | mw     | outcome   |
      | 500    | pass      |
      | 500.01 | violation |

  @ramp.net-limit @ramp.nyiso-limit
  Scenario: A curtailment can cause a ramp violation
    Given the parameter all_tags_supplied is true
    And there are no ramp limits
    And these tags:
      | tag_id | energy_mw | point_of_receipt | point_of_delivery | stop_time        |
      | A      | 1000      | NYIS             |                   | 2024-09-11 12:00 |
      | B      | 200       | NYIS             |                   | 2024-09-11 13:00 |
      | C      | 200       | PJM              | NYIS              |                  |
    And these curtailments:
      | tag_id | start_time       | stop_time        | curtailed_mw |
      | C      | 2024-09-11 10:00 | 2024-09-11 10:15 | 100          |
    When the audit runs
    Then it needs review under ramp.net-limit
    And it needs review under ramp.nyiso-limit
    And the message says "curtailments caused it"
