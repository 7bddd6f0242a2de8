"""One picture of a chart, as points."""

import re
from dataclasses import dataclass, field

from checker.findings.finding import Finding

FINDING = "Finding"

Point = tuple[float, float, float | None]
"""Seconds from 1970, the value, and for a step, when it ends."""


@dataclass
class Panel:
    title: str
    unit: str
    name: str
    rules: list[str]
    series: dict[str, list[Point]]
    dashed: list[str] = field(default_factory=list)
    dotted: list[str] = field(default_factory=list)
    findings: int = 0
    """Of the chart's rules. Only the first few reach its query."""
    subjects: list[str] = field(default_factory=list)
    """Those of the findings that its name mentions."""

    def mentions(self, subject: str) -> bool:
        return subject in self.name and bool(re.search(rf"(?<![\w-]){re.escape(subject)}(?![\w-])", self.name))

    def shows(self, finding: Finding) -> bool:
        """Whether it is named for the finding's subject and spans its time, or is named for none and marks its time."""
        if finding.rule not in self.rules or not finding.occurred_at:
            return False
        time = finding.occurred_at.timestamp()
        if not self.subjects:
            return any(at == time for at, _, _ in self.series.get(FINDING, ()))
        ends = [end for points in self.series.values() for end in (points[0][0], points[-1][2] or points[-1][0])]
        return finding.subject in self.subjects and min(ends) <= time <= max(ends)
