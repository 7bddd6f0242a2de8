Feature: Which lines belong on a bill, and to whom

  Background:
    Given an hour of billing
    And ALPHA bought 120 MW as 1 and resold 50 MW to BRAVO as 2 at $3

  @billing.confirmed-service-only @billing.right-party @billing.non-firm-rate
  Scenario: Lines on reservations that are not confirmed, or not known
    Given these requests:
      | assignment_ref | status    |
      | 3              | REFUSED   |
      | 4              | ANNULLED  |
      | 5              | DISPLACED |
      | 6              | WITHDRAWN |
      | 7              | REFUSED   |
    And these charges:
      | assignment_ref | line         | amount |
      | 1              | TRANSMISSION | 240    |
      | 3              | TRANSMISSION | 200    |
      | 4              | TRANSMISSION | 200    |
      | 5              | TRANSMISSION | 200    |
      | 6              | TRANSMISSION | 200    |
      | 6              | REBATE       | 200    |
      | 7              | REBATE       | 200    |
      | 99             | TRANSMISSION | 200    |
    When the audit runs
    Then billing.confirmed-service-only finds:
      | subject | outcome      | amount |
      | 3       | violation    | 200    |
      | 4       | review       | 200    |
      | 5       | review       | 200    |
      | 7       | review       | -200   |
      | 99      | undetermined |        |
    And it passes billing.right-party
    And billing.non-firm-rate does not apply

  @billing.right-party @billing.line-present @billing.resale-charge
  Scenario: A line that goes to the wrong party is reported once
    Given these charges:
      | assignment_ref | customer_code | line          | amount | start_time | stop_time  |
      | 1              | ALPHA         | TRANSMISSION  | 240    |            |            |
      | 1              | BRAVO         | CONGESTION    | 1      |            |            |
      | 1              | BRAVO         | CONGESTION    | 0      | 2024-06-01 | 2024-07-01 |
      | 2              | BRAVO         | RESALE_CREDIT | 150    |            |            |
      | 2              | ALPHA         | RESALE_CHARGE | 150    |            |            |
    When the audit runs
    Then billing.right-party finds:
      | party | outcome   | expected | amount |
      | BRAVO | violation | ALPHA    | 1      |
      | BRAVO | violation | ALPHA    | -150   |
      | ALPHA | violation | BRAVO    | 150    |
    And billing.line-present does not apply
    And billing.resale-charge does not apply

  @billing.right-party
  Scenario Outline: The Assignee's ancillary charge falls on the Reseller only on default
    Given these charges:
      | assignment_ref | customer_code | line   | amount | assignee_defaulted |
      | 2              | <party>       | <line> | 5      | <defaulted>        |
    When the audit runs
    Then the outcome of billing.right-party is <outcome>

    Examples:
      | party   | line          | defaulted | outcome   |
      | ALPHA   | ANCILLARY     | yes       | pass      |
      | ALPHA   | ANCILLARY     | no        | violation |
      | ALPHA   | ANCILLARY     | missing   | review    |
      | CHARLIE | ANCILLARY     | yes       | violation |
      | ALPHA   | RESALE_CHARGE | yes       | violation |

  @billing.line-fits-reservation
  Scenario: A tariff charge on a resale, and resale lines on an original
    Given these charges:
      | assignment_ref | customer_code | line          | amount |
      | 2              | BRAVO         | TRANSMISSION  | 100    |
      | 1              | ALPHA         | RESALE_CREDIT | 150    |
      | 1              | ALPHA         | RESALE_CHARGE | 20     |
      | 2              | BRAVO         | RESALE_CHARGE | 150    |
    When the audit runs
    Then billing.line-fits-reservation finds:
      | subject | outcome   | amount |
      | 2       | violation | 100    |
      | 1       | violation | -150   |
      | 1       | violation | 20     |

  @billing.line-present @rtor.other-service-charged
  Scenario: A resale that was never settled lacks both its lines
    Given these charges:
      | assignment_ref | customer_code | line         | amount |
      | 1              | ALPHA         | TRANSMISSION | 240    |
      | 2              | BRAVO         | CONGESTION   | 5      |
    When the audit runs
    Then billing.line-present finds:
      | party | outcome   | amount |
      | ALPHA | violation | 150    |
      | BRAVO | violation | -150   |
    And it passes rtor.other-service-charged

  @billing.line-present @billing.resale-credit
  Scenario: A missing credit is reported once
    Given these charges:
      | assignment_ref | customer_code | line          | amount |
      | 1              | ALPHA         | TRANSMISSION  | 240    |
      | 2              | BRAVO         | RESALE_CHARGE | 150    |
    When the audit runs
    Then billing.line-present finds:
      | subject | party | outcome   | amount | actual  |
      | 2       | ALPHA | violation | 150    | no line |
    And billing.resale-credit does not apply

  @billing.line-present
  Scenario: A resale that is neither billed nor credited may be explained by a curtailment of a tag that is not given
    Given PJM curtailed 50 MW of tag T9
    And the tags cover 2024-05-01 until 2024-06-01
    And these charges:
      | assignment_ref | customer_code | line          | amount |
      | 1              | ALPHA         | TRANSMISSION  | 240    |
      | 2              | BRAVO         | RESALE_CHARGE | 0      |
    When the audit runs
    Then billing.line-present finds:
      | party | outcome |
      | ALPHA | review  |
      | BRAVO | review  |

  @billing.after-the-fact-service
  Scenario Outline: Selling 80 MW more, with 70 left, is 10 MW of after-the-fact service
    Given these requests:
      | assignment_ref | request_type | reassigned_ref | seller_code | customer_code | capacity_granted |
      | 3              | RESALE       | 1              | ALPHA       | CHARLIE       | 80               |
    And these charges:
      | assignment_ref | line   | amount   |
      | <ref>          | <line> | <amount> |
    When the audit runs
    Then the outcome of billing.after-the-fact-service is <outcome>

    Examples:
      | ref | line           | amount | outcome        |
      | 3   | TRANSMISSION   | 20     | pass           |
      | 2   | AFTER_THE_FACT | 20     | violation      |
      | 3   | AFTER_THE_FACT | 0      | not applicable |

  @billing.no-mw-no-charge
  Scenario: A line of nothing, for a day outside the term, is right
    Given these charges:
      | assignment_ref | customer_code | line         | amount | start_time | stop_time  |
      | 1              | ALPHA         | TRANSMISSION | 0      | 2024-05-08 | 2024-05-09 |
    When the audit runs
    Then it passes billing.no-mw-no-charge

  @billing.no-mw-no-charge
  Scenario: With no ancillary rate, a charge on nothing is still found, and only once
    Given PJM curtailed 50 MW of tag T2
    And these charges:
      | assignment_ref | customer_code | line          | amount | start_time | stop_time  | assignee_defaulted |
      | 1              | ALPHA         | ANCILLARY     | 7      |            |            |                    |
      | 2              | BRAVO         | ANCILLARY     | 5      |            |            |                    |
      | 2              | BRAVO         | RESALE_CHARGE | 150    |            |            |                    |
      | 2              | ALPHA         | RESALE_CREDIT | 150    |            |            |                    |
      | 1              | ALPHA         | REBATE        | 100    |            |            |                    |
      | 1              | ALPHA         | TRANSMISSION  | 9      | 2024-05-08 | 2024-05-09 |                    |
      | 1              | ALPHA         | ANCILLARY     | 1      | 2024-05-08 | 2024-05-09 | yes                |
    When the audit runs
    Then billing.no-mw-no-charge finds:
      | subject | outcome   | amount |
      | 2       | violation | 5      |
      | 1       | review    | 1      |
