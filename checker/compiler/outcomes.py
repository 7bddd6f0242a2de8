"""What can become of a record under a rule."""

from enum import IntEnum


class Outcome(IntEnum):
    """The numbers are the codes that the engine's SQL yields."""

    PASS = 0
    VIOLATION = 1
    REVIEW = 2
    UNDETERMINED = 3
    WAIVED = 4
    NOT_APPLICABLE = 5
    OUTSIDE_PERIOD = 6
    NOT_RUN = 7
    """The record's own file lacks a column that the rule needs."""
    FILTERED_OUT = 8
    NOT_JUDGED = 9
    """The rule may apply, but the evidence to judge the record is lacking."""

    @property
    def word(self) -> str:
        return self.name.lower()


FINDINGS = (Outcome.VIOLATION, Outcome.REVIEW, Outcome.UNDETERMINED, Outcome.WAIVED)
"""The outcomes that findings.csv holds, gravest first."""
