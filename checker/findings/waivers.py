"""Findings that someone has accepted, for a stated reason and a limited time. They stay in the report."""

from collections import defaultdict
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from checker.clock.eastern import EASTERN, day_in_words
from checker.compiler.outcomes import Outcome
from checker.findings.finding import Finding
from checker.rulebook.entry import Instant, Part, Text
from checker.rulebook.yamlfile import read_model

if TYPE_CHECKING:
    from checker.findings.result import AuditResult

_WAIVABLE = ("VIOLATION", "REVIEW", "UNDETERMINED")

Stated = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class Waiver(Part):
    """Covers the findings that match all of what it gives."""

    finding_id: Text | None = None
    rule: str | None = None
    subject: Text | None = None
    party: Text | None = None
    start: Instant | None = Field(None, alias="from")
    until: Instant | None = None
    reason: Stated
    approver: Stated
    expires: date
    """The last day on which it holds, judged at the audit's as-of time."""

    @model_validator(mode="after")
    def _is_narrow(self) -> Self:
        if not self.finding_id and not self.rule:
            raise ValueError("a waiver names a `finding_id` or a `rule`")
        return self

    def covers(self, finding: Finding) -> bool:
        wanted = {name: getattr(self, name) for name in ("finding_id", "rule", "subject", "party")}
        if any(value is not None and value != getattr(finding, name) for name, value in wanted.items()):
            return False
        time = finding.occurred_at
        return not (self.start and (not time or time < self.start)) and not (
            self.until and (not time or time >= self.until)
        )

    @property
    def scope(self) -> str:
        return " ".join(filter(None, (self.finding_id, self.rule, self.subject, self.party)))


class WaiverFile(Part):
    version: Literal[1] = 1
    waivers: list[Waiver]


@dataclass
class WaiverUse:
    waiver: Waiver
    expired: bool
    findings: int = 0
    """How many it waived or, had it not expired, would have."""

    @property
    def status(self) -> str:
        return "expired" if self.expired else "used" if self.findings else "unused"


def read_waivers(file: Path) -> list[Waiver]:
    return read_model(file, WaiverFile)[0].waivers


def waive(result: "AuditResult", waivers: list[Waiver]) -> None:
    """Marks the findings, moves their counts, and notes what became of each waiver."""
    today = result.as_of.astimezone(EASTERN).date()
    uses = result.waivers = [WaiverUse(waiver, waiver.expires < today) for waiver in waivers]
    by_name: dict[str | None, list[WaiverUse]] = defaultdict(list)
    for use in uses:
        by_name[use.waiver.finding_id or use.waiver.rule].append(use)
    for finding in result.found:
        if finding.outcome.upper() not in _WAIVABLE:
            continue
        near = by_name.get(finding.finding_id, []) + by_name.get(finding.rule, [])
        covering = [use for use in near if use.waiver.covers(finding)]
        for use in covering:
            use.findings += 1
        if waiver := next((use.waiver for use in covering if not use.expired), None):
            result.tallies[finding.rule].counts.update({Outcome[finding.outcome.upper()]: -1, Outcome.WAIVED: 1})
            until = day_in_words(waiver.expires)
            finding.message += f" Waived ({finding.outcome}) by {waiver.approver} until {until}: {waiver.reason}"
            finding.outcome = "waived"
    result.notices += [f"the waiver for {use.waiver.scope} is {use.status}" for use in uses if use.status != "used"]
