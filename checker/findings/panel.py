"""One picture of a chart, as points."""

from dataclasses import dataclass

from checker.rulebook.models import Chart

FINDING = "Finding"

Point = tuple[float, float, float | None]
"""Seconds from 1970, the value, and for a step, when it ends."""


@dataclass
class Panel:
    chart: Chart
    name: str
    series: dict[str, list[Point]]
    findings: int = 0
    """Of the chart's rules. Only the first few reach its query."""
