"""A finding with all that is shown beside it, and the file in which an audit folder keeps those things."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any

import pyarrow as pa

from checker.compiler.lookup import literal
from checker.findings.fault import Fault, Sides
from checker.findings.finding import Finding
from checker.findings.panel import Panel
from checker.findings.result import AuditResult
from checker.findings.traces import SourceRow, Trace
from checker.inputs.arrays import texts
from checker.report.drawing import Drawing, draw_panel
from checker.report.explanation import Explanation, explain
from checker.report.legend import Legend, legend_of
from checker.report.timeline import Timeline, timeline_of

EVIDENCE = "evidence.parquet"


@dataclass
class Case:
    finding: Finding
    legend: Legend
    explanation: Explanation
    timeline: Timeline | None
    panels: list[Panel]
    rows: list[SourceRow]
    sides: Sides

    @property
    def charts(self) -> list[Drawing]:
        return list(map(draw_panel, self.panels))


@dataclass
class Cases:
    as_of: datetime
    legends: dict[str, Legend]
    panels: list[Panel]
    trace: Callable[[str], Trace | None]
    fault: Fault

    def of(self, finding: Finding) -> Case:
        legend, trace = self.legends[finding.rule], self.trace(finding.finding_id) or Trace()
        explanation = explain(legend, finding, trace, self.as_of)
        panels = [panel for panel in self.panels if panel.shows(finding)][:1]
        timeline = timeline_of(legend, finding, trace)
        return Case(finding, legend, explanation, timeline, panels, trace.rows, self.fault.sides(finding))


def cases_in(result: AuditResult, rules: set[str]) -> Cases:
    plans = {rule: tally.plan for rule, tally in result.tallies.items() if rule in rules and tally.plan}
    legends = {rule: legend_of(result.rulebook, plan) for rule, plan in plans.items()}
    return Cases(result.as_of, legends, result.panels, result.traces.get, result.fault)


def write_evidence(result: AuditResult, cases: Cases, file: Path) -> None:
    """A row for each rule's legend, each chart and each finding that was traced, as JSON."""
    rows: list[tuple[str, str, object]] = [("rule", rule, legend) for rule, legend in cases.legends.items()]
    rows += (("chart", str(number), panel) for number, panel in enumerate(cases.panels))
    rows += (("finding", finding_id, trace) for finding_id, trace in sorted(result.traces.items()))
    columns = [[row[0] for row in rows], [row[1] for row in rows], [json.dumps(row[2], default=_plain) for row in rows]]
    result.table.keep("evidence", pa.Table.from_arrays(list(map(texts, columns)), ["kind", "name", "body"]))
    result.table.query(f"COPY evidence TO {literal(str(file.absolute()))} (FORMAT parquet, COMPRESSION zstd)")


def _plain(value: Any) -> Any:
    return value.isoformat() if isinstance(value, datetime) else vars(value)
