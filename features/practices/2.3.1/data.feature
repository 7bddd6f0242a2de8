Feature: The data that PJM is given

  @accounts.entity-code-has-one-account
  Scenario: An entity code has one account at a time, and an account may have several codes
    Given these entity codes:
      | entity_code | customer_code | start_time | stop_time  |
      | ACME01      | ACME          |            |            |
      | ACME02      | ACME          |            |            |
      | MOVED       | ACME          |            | 2024-08-01 |
      | MOVED       | OTHER         | 2024-08-01 |            |
      | SHARED      | OTHER         |            | 2024-08-02 |
      | SHARED      | ACME          | 2024-08-01 |            |
    When the audit runs
    Then accounts.entity-code-has-one-account finds:
      | subject | outcome   |
      | SHARED  | violation |

  @tag.required-data
  Scenario: A tag gives its path and its profiles
    Given tags as ExSchedule validates them
    And these tags:
      | tag_id      | gca     | point_of_delivery | energy_mw | transmission_mw | status |
      | WHOLE       |         |                   |           |                 |        |
      | NO-GCA      | missing |                   |           |                 |        |
      | NO-POD      |         | missing           |           |                 |        |
      | NO-PROFILES |         |                   | missing   | missing         |        |
      | DENIED      | missing |                   |           |                 | DENIED |
    When the audit runs
    Then tag.required-data finds:
      | subject     | outcome |
      | NO-GCA      | review  |
      | NO-POD      | review  |
      | NO-PROFILES | review  |
    And the message says "gives no energy_mw, transmission_mw"

  @tag.required-data
  Scenario: A column that the file lacks is not held against the tag
    Given tags as ExSchedule validates them
    And the tags lack the column gca
    And these tags:
      | tag_id | gca     |
      | T1     | missing |
    When the audit runs
    Then it passes tag.required-data
