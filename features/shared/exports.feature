Feature: Two exports of one request

  Background:
    Given ordinary requests

  @request.exports-in-order
  Scenario: The history or the order of statuses tells the later, and otherwise it is a review
    Given these requests:
      | assignment_ref | status    | capacity_granted |
      | by-status      | CONFIRMED | 100              |
      | by-status      | ACCEPTED  | 100              |
      | by-history     | CONFIRMED | 70               |
      | by-history     | CONFIRMED | 40               |
      | unknown        | CONFIRMED | 60               |
      | unknown        | CONFIRMED | 100              |
    And these request history:
      | assignment_ref | time_of_update   | status    | capacity_granted |
      | by-history     | 2024-06-07 11:00 | CONFIRMED | 70               |
    When the audit runs
    Then request.exports-in-order finds:
      | subject | outcome | message       |
      | unknown | review  | 60 MW granted |
    And the fact request holds:
      | assignment_ref | status    | mw  |
      | by-status      | CONFIRMED | 100 |
      | by-history     | CONFIRMED | 70  |
      | unknown        | CONFIRMED | 60  |
