"""What became of the records put to one rule."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from checker.clock.eastern import EPOCH
from checker.compiler.outcomes import FINDINGS, Outcome
from checker.compiler.plan import Plan
from checker.rulebook import Rule
from checker.rulebook.needs import need_in_words


def span_of(times: list[datetime]) -> tuple[datetime, datetime] | None:
    return (min(times), max(times)) if times else None


@dataclass
class Tally:
    """What became of one rule."""

    rule: Rule
    counts: Counter[Outcome] = field(default_factory=Counter)
    checks: Counter[str] = field(default_factory=Counter)
    """How many records it examined, by their party."""
    needs: list[str] = field(default_factory=list)
    """What the inputs lack, where the rule was not run."""
    error: str = ""
    plan: Plan | None = None
    period: tuple[datetime, datetime] | None = None
    """The times of the first and the last record put to the rule."""
    tables: set[str] = field(default_factory=set)
    """Those that it needs whichever fields it reads."""
    gaps: Counter[str] = field(default_factory=Counter)
    """For each table or column, how many reviews rest on a gap in it."""
    taken_as_whole: Counter[str] = field(default_factory=Counter)
    """For each table that nobody vouched for, how many violations rest on its being whole."""
    unjudged_for: list[str] = field(default_factory=list)
    lacking_in_files: list[str] = field(default_factory=list)
    """What the records that were not judged, and those that were not run, are in want of."""

    def add(self, outcome: Outcome, count: int, seconds: Iterable[float | None]) -> None:
        self.counts[outcome] += count
        if outcome <= Outcome.NOT_APPLICABLE:
            times = [EPOCH + timedelta(seconds=second) for second in seconds if second is not None]
            self.period = span_of([*times, *(self.period or ())])

    @property
    def status(self) -> str:
        return "failed" if self.error else "not run" if self.needs else "run"

    @property
    def examined(self) -> int:
        return sum(self.counts[outcome] for outcome in (Outcome.PASS, *FINDINGS))

    def as_row(self) -> dict[str, Any]:
        """examined is passed plus the four kinds of finding; records is examined plus the kinds left aside."""
        return {
            "rule": self.rule.id,
            "title": self.rule.title,
            "document": self.rule.source.document,
            "section": self.rule.source.section,
            "status": self.status,
            "needs": "; ".join(map(need_in_words, self.needs)),
            "records": self.counts.total(),
            "examined": self.examined,
            "passed": self.counts[Outcome.PASS],
            **{outcome.word: self.counts[outcome] for outcome in Outcome if outcome != Outcome.PASS},
        }
