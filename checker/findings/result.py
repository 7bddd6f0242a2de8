"""What an audit found, and what it looked at."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from checker.clock.eastern import EASTERN, EPOCH, iso
from checker.compiler.outcomes import FINDINGS, Outcome
from checker.compiler.plan import PROVIDER
from checker.findings.deciding import Caseload
from checker.findings.fault import Fault
from checker.findings.filters import Filters
from checker.findings.finding import COLUMNS, Finding
from checker.findings.issues import Issue
from checker.findings.panel import Panel
from checker.findings.table import FindingTable
from checker.findings.tally import Tally, span_of
from checker.findings.traces import Trace
from checker.findings.waivers import WaiverUse
from checker.findings.wants import Want, wants
from checker.inputs import Source
from checker.inputs.store.coverage import TableCoverage
from checker.rulebook import Rulebook

if TYPE_CHECKING:
    import pandas as pd


@dataclass
class AuditResult:
    rulebook: Rulebook
    as_of: datetime
    tallies: dict[str, Tally]
    filters: Filters = field(default_factory=Filters)
    table: FindingTable = field(default_factory=FindingTable)
    """The findings, by rule and then by time."""
    sources: list[Source] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    """Input that could not be read, and rules that could not be run. Any of them makes the audit incomplete."""
    notices: list[str] = field(default_factory=list)
    waivers: list[WaiverUse] = field(default_factory=list)
    has_baseline: bool = False
    """If so, the earlier findings are the table `earlier`, beside `findings`."""
    caseload: Caseload | None = None
    """With a decision log, how the findings stand in it."""
    issues: list[Issue] = field(default_factory=list)
    """This and all that follow are filled in only for a report."""
    shown: list[Finding] = field(default_factory=list)
    """The findings that the report displays."""
    traces: dict[str, Trace] = field(default_factory=dict)
    panels: list[Panel] = field(default_factory=list)
    coverage: list[TableCoverage] = field(default_factory=list)

    @property
    def period(self) -> tuple[datetime, datetime] | None:
        """The times of the first and the last record, among the rules that examined any."""
        return span_of([time for tally in self.tallies.values() if tally.examined for time in tally.period or ()])

    @property
    def columns(self) -> tuple[str, ...]:
        """Those of findings.csv."""
        return (*COLUMNS, *["baseline"] * self.has_baseline, "counterparty", *["decision"] * bool(self.caseload))

    @cached_property
    def baseline(self) -> list[dict[str, str]] | None:
        """An earlier audit's findings, each with what has become of it, in memory at once."""
        if not self.has_baseline:
            return None
        names = (*COLUMNS, "baseline", "counterparty", "recheck")
        cells = ", ".join("epoch_us(occurred_at)" if name == "occurred_at" else name for name in names)
        rows = [dict(zip(names, row, strict=True)) for row in self.table.query(f"SELECT {cells} FROM earlier")]
        for row in rows:
            if row["occurred_at"] is not None:
                row["occurred_at"] = iso(EPOCH + timedelta(microseconds=row["occurred_at"]))
        return [{name: "" if cell is None else str(cell) for name, cell in row.items()} for row in rows]

    @property
    def fault(self) -> Fault:
        return Fault(frozenset(rule for rule, tally in self.tallies.items() if tally.rule.amount and tally.examined))

    @property
    def checks_by_party(self) -> dict[str, int]:
        """By who would be at fault."""
        checks, bills = Counter[str](), self.fault.billing_rules
        for rule, tally in self.tallies.items():
            checks.update({PROVIDER: tally.checks.total()} if rule in bills else tally.checks)
        return dict(sorted(checks.items()))

    @cached_property
    def found(self) -> list[Finding]:
        """All the findings as objects, in memory at once."""
        return list(self.table)

    @property
    def related_rows(self) -> dict[str, list[str]]:
        """By finding id, the files and rows that bear on it, in words. Filled in only for a report."""
        return {finding_id: trace.places for finding_id, trace in self.traces.items() if trace.places}

    @property
    def finding_count(self) -> int:
        return sum(map(self.count, FINDINGS))

    @property
    def against_baseline(self) -> dict[str, int]:
        fates = Counter[str](dict(self.table.query("SELECT baseline, count(*) FROM findings GROUP BY 1")))
        if self.has_baseline:
            gone = "SELECT baseline, count(*) FROM earlier WHERE baseline <> 'continuing' GROUP BY 1"
            fates.update(dict(self.table.query(gone)))
        return {fate: fates[fate] for fate in ("new", "continuing", "resolved", "not rechecked")}

    def count(self, outcome: Outcome) -> int:
        return sum(tally.counts[outcome] for tally in self.tallies.values())

    @property
    def examined(self) -> int:
        return sum(tally.examined for tally in self.tallies.values())

    @property
    def unjudged(self) -> int:
        """Checks that a rule covers, but could not make for want of evidence. They give no finding."""
        return self.count(Outcome.NOT_JUDGED) + self.count(Outcome.NOT_RUN)

    @property
    def taken_as_whole(self) -> dict[str, int]:
        """For each table that nobody vouched for, how many violations rest on its being whole."""
        return dict(sum((tally.taken_as_whole for tally in self.tallies.values()), Counter[str]()).most_common())

    @property
    def wants(self) -> list[Want]:
        return wants(self.tallies.values(), {source.table for source in self.sources})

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
        if self.unjudged:
            verdict += f"; {self.unjudged:,} of {self.unjudged + self.examined:,} checks could not be judged"
        return verdict if self.complete else f"Incomplete: {verdict[0].lower()}{verdict[1:]}"

    @cached_property
    def findings(self) -> "pd.DataFrame":
        """The rows of findings.csv."""
        with self.table.cursor() as cursor:
            frame = cursor.sql(f"SELECT {', '.join(self.columns)} FROM findings").to_arrow_table().to_pandas()
        frame["occurred_at"] = frame["occurred_at"].dt.tz_convert(EASTERN)
        return frame.astype({"source_row": "Int64", "amount": object})

    @cached_property
    def summary(self) -> "pd.DataFrame":
        """A row for each rule, with its counts or with what it needs."""
        import pandas as pd

        return pd.DataFrame([tally.as_row() for tally in self.tallies.values()])
