"""Every `Then` step can fail."""

from pathlib import Path

import pytest

CAP = "penalty.caps-marginal-value"
FEATURE = """\
Feature: One value above its factor
  Scenario: It is checked
    Given real-time constraints
    And these marginal values:
      | shadow_price |
      | -2500        |
    When the audit runs
    {}
"""


@pytest.mark.parametrize(
    ("steps", "words"),
    [
        (f"Then it passes {CAP}", "marginal_value = 2,500"),
        (f"Then it needs review under {CAP}", "expected 'review'"),
        (f"Then it is undetermined under {CAP}", "expected 'undetermined'"),
        (f"Then {CAP} does not apply", "expected 'not applicable'"),
        (f"Then {CAP} is not run", "expected 'not run'"),
        (f"Then the outcome of {CAP} is outside period", "expected 'outside period'"),
        ("Then it passes price.energy-cap", "it needs table lmps"),
        ("Then it violates penalty.caps-marginal-valu", f"Did you mean '{CAP}'?"),
        (f"Then {CAP} finds:\n| subject |\n| CEDAR |", "expected the findings"),
        (f"Then {CAP} finds:\n| subject |", "expected the findings"),
        (f'Then it violates {CAP}\nAnd the message says "below"', 'a message with "below"'),
        ("Then the fact binding_constraint holds:\n| marginal_value |\n| 2501 |", "marginal_value = 2,500"),
        (f"Then it violets {CAP}", "Did you mean 'it violates penalty.caps"),
        ("", "no Then step"),
    ],
)
def test_a_wrong_expectation_fails_and_says_why(tariffcheck, steps, words):
    Path("own.feature").write_text(FEATURE.format(steps), encoding="utf-8")
    code, printed = tariffcheck("test", "own.feature")
    assert code == 1
    assert words in printed
