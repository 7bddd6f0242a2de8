"""What an audit found, and what it looked at."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.clock.eastern import EASTERN, EPOCH
from checker.compiler.outcomes import FINDINGS, Outcome
from checker.compiler.plan import Plan
from checker.findings.filters import Filters
from checker.findings.finding import COLUMNS, Finding
from checker.findings.panel import Panel
from checker.findings.waivers import WaiverUse
from checker.inputs import Source
from checker.rulebook import Rule, Rulebook
from checker.rulebook.needs import need_in_words

if TYPE_CHECKING:
    import pandas as pd


def _span(times: list[datetime]) -> tuple[datetime, datetime] | None:
    return (min(times), max(times)) if times else None


@dataclass
class Tally:
    """What became of one rule."""

    rule: Rule
    counts: Counter[Outcome] = field(default_factory=Counter)
    needs: list[str] = field(default_factory=list)
    """What the inputs lack, where the rule was not run."""
    error: str = ""
    plan: Plan | None = None
    period: tuple[datetime, datetime] | None = None
    """The times of the first and the last record put to the rule."""

    def add(self, outcome: Outcome, count: int, seconds: Iterable[float | None]) -> None:
        self.counts[outcome] += count
        if outcome <= Outcome.NOT_APPLICABLE:
            times = [EPOCH + timedelta(seconds=second) for second in seconds if second is not None]
            self.period = _span([*times, *(self.period or ())])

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


@dataclass
class AuditResult:
    rulebook: Rulebook
    as_of: datetime
    tallies: dict[str, Tally]
    filters: Filters = field(default_factory=Filters)
    found: list[Finding] = field(default_factory=list)
    """The findings as objects, by rule and then by time."""
    sources: list[Source] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """Input that could not be read, and rules that could not be run. Any of them makes the audit incomplete."""
    notices: list[str] = field(default_factory=list)
    waivers: list[WaiverUse] = field(default_factory=list)
    baseline: list[dict[str, str]] | None = None
    """An earlier audit's findings, each with what has become of it."""
    shown: list[Finding] = field(default_factory=list)
    """The findings that the report displays. This and the next two are filled in only for a report."""
    related_rows: dict[str, list[str]] = field(default_factory=dict)
    panels: list[Panel] = field(default_factory=list)

    @property
    def period(self) -> tuple[datetime, datetime] | None:
        """The times of the first and the last record, among the rules that examined any."""
        return _span([time for tally in self.tallies.values() if tally.examined for time in tally.period or ()])

    @property
    def columns(self) -> tuple[str, ...]:
        """Those of findings.csv."""
        return COLUMNS if self.baseline is None else (*COLUMNS, "baseline")

    @property
    def against_baseline(self) -> dict[str, int]:
        fates = Counter(finding.baseline for finding in self.found)
        fates.update(row["baseline"] for row in self.baseline or () if row["baseline"] != "continuing")
        return {fate: fates[fate] for fate in ("new", "continuing", "resolved", "not rechecked")}

    def count(self, outcome: Outcome) -> int:
        return sum(tally.counts[outcome] for tally in self.tallies.values())

    @property
    def examined(self) -> int:
        return sum(tally.examined for tally in self.tallies.values())

    @property
    def complete(self) -> bool:
        return bool(self.sources) and not self.problems

    @property
    def exit_code(self) -> int:
        return 2 if not self.complete else 1 if self.count(Outcome.VIOLATION) else 0

    @property
    def verdict(self) -> str:
        """One line. It never reads as clean where nothing was checked, or where something was left unread."""
        violations = self.count(Outcome.VIOLATION)
        open_questions = self.count(Outcome.REVIEW) + self.count(Outcome.UNDETERMINED)
        if not self.examined:
            verdict = "Nothing was checked"
        elif violations:
            verdict = f"{violations:,} violation{'s' if violations > 1 else ''} found"
        elif self.count(Outcome.UNDETERMINED) == self.examined:
            verdict = "Nothing could be judged"
        else:
            verdict = "No violation in what was checked" + (
                f"; {open_questions:,} to look into" if open_questions else ""
            )
        return verdict if self.complete else f"Incomplete: {verdict[0].lower()}{verdict[1:]}"

    @cached_property
    def findings(self) -> "pd.DataFrame":
        """The rows of findings.csv."""
        import pandas as pd

        frame = pd.DataFrame(
            {name: [getattr(finding, name) for finding in self.found] for name in self.columns}, dtype=object
        )
        frame["occurred_at"] = pd.to_datetime(frame["occurred_at"], utc=True).dt.tz_convert(EASTERN)
        text = dict.fromkeys(set(self.columns) - {"occurred_at", "source_row", "amount"}, "str")
        return frame.astype(text | {"source_row": "Int64"})

    @cached_property
    def summary(self) -> "pd.DataFrame":
        """A row for each rule, with its counts or with what it needs."""
        import pandas as pd

        return pd.DataFrame([tally.as_row() for tally in self.tallies.values()])
