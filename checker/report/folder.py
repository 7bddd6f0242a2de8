"""Writes an audit folder."""

from concurrent.futures import ThreadPoolExecutor
from operator import attrgetter
from pathlib import Path
from typing import Any

from checker.findings.result import AuditResult
from checker.folders.digests import Digests
from checker.folders.receipts import json_bytes, with_checksum
from checker.folders.staging import claim, staged
from checker.report import manifest
from checker.report.findings_csv import write_findings
from checker.report.page import write_page
from checker.report.sheets import Rows, write_csv, write_workbook
from checker.report.summary import party_totals, summarise

BASELINE = "baseline.csv"
FILES = (
    "findings.csv",
    "findings.parquet",
    BASELINE,
    "findings.xlsx",
    "junit.xml",
    "report.html",
    "summary.json",
    manifest.NAME,
)


def claim_folder(out: Path, options: manifest.Options) -> None:
    asked = {BASELINE: options.baseline, "findings.xlsx": options.xlsx, "junit.xml": options.junit}
    claim(out, [name for name in FILES if asked.get(name, True)])


def write_folder(
    result: AuditResult, out: Path, options: manifest.Options, digests: Digests | None = None
) -> manifest.Manifest:
    totals = party_totals(result.table)
    summary = summarise(result, totals)
    with staged(out, FILES) as folder:
        with ThreadPoolExecutor(1) as pool:
            parquet = pool.submit(result.table.write_parquet, folder / "findings.parquet")
            write_findings(result.table, result.columns, folder / "findings.csv")
            parquet.result()
        if result.baseline is not None:
            write_csv(
                folder / BASELINE,
                result.columns,
                ([row.get(name) for name in result.columns] for row in result.baseline),
            )
        if options.xlsx:
            write_workbook(folder / "findings.xlsx", _sheets(result, summary), result.as_of)
        if options.junit:
            from checker.report.junit import write_junit

            write_junit(result, folder / "junit.xml")
        write_page(result, totals, folder / "report.html")
        (folder / "summary.json").write_bytes(json_bytes(summary))
        record = manifest.record(options, result, out, folder.iterdir(), digests or Digests())
        (folder / manifest.NAME).write_bytes(with_checksum(record.model_dump(mode="json")))
    return record


def _findings(result: AuditResult) -> tuple[tuple[str, ...], Rows]:
    return result.columns, map(attrgetter(*result.columns), result.table)


def _sheets(result: AuditResult, summary: dict[str, Any]) -> dict[str, tuple[Any, Rows]]:
    scope = [(name, str(summary[name])) for name in ("verdict", "as_of", "filters", "tariffcheck")]
    scope += [("problem", problem) for problem in result.problems]
    tables = {"Rules": summary["rules"], "By party": summary["by_party"]}
    return {
        "Findings": _findings(result),
        **{name: (list(rows[0]), [list(row.values()) for row in rows]) for name, rows in tables.items() if rows},
        "Scope": (("item", "value"), scope),
    }
