"""Writes an audit folder."""

import csv
import json
from pathlib import Path

from checker.clock.eastern import iso
from checker.engine.findings import COLUMNS
from checker.engine.result import AuditResult


def write_folder(result: AuditResult, out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    with (out / "findings.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, COLUMNS)
        writer.writeheader()
        for finding in result.found:
            row = {name: getattr(finding, name) for name in COLUMNS}
            writer.writerow(row | {"occurred_at": finding.occurred_at and iso(finding.occurred_at)})
    summary = {"version": 1, "verdict": result.verdict, "rules": [t.as_row() for t in result.tallies.values()]}
    (out / "summary.json").write_text(json.dumps(summary, indent=2), encoding="utf-8")
