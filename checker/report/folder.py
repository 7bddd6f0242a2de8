"""Writes an audit folder."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from operator import attrgetter
from pathlib import Path
from typing import Any

import duckdb

from checker.clock.eastern import instant
from checker.errors import first_line
from checker.findings.baseline import BASELINE
from checker.findings.ranking import rank_parties
from checker.findings.result import AuditResult
from checker.findings.table import FindingTable
from checker.folders.digests import Digests
from checker.folders.receipts import json_bytes, with_checksum
from checker.folders.staging import claim, staged
from checker.report import manifest
from checker.report.cases import EVIDENCE, cases_in, write_evidence
from checker.report.findings_csv import write_findings
from checker.report.page import write_page
from checker.report.sealing import INPUTS, RULEBOOK, seal
from checker.report.sheets import Rows, write_workbook
from checker.report.summary import party_totals, summarise

FILES = (
    *("findings.csv", "findings.parquet", EVIDENCE, BASELINE, "findings.xlsx", "junit.xml"),
    *("report.html", "summary.json", RULEBOOK, INPUTS, manifest.NAME),
)


def claim_folder(out: Path, options: manifest.Options) -> None:
    asked = {BASELINE: options.baseline, "findings.xlsx": options.xlsx, "junit.xml": options.junit}
    claim(out, [name for name in FILES if (asked | {INPUTS: options.keep_inputs}).get(name, True)])


def write_folder(
    result: AuditResult, out: Path, options: manifest.Options, digests: Digests | None = None
) -> manifest.Manifest:
    with staged(out, FILES) as folder:
        with ThreadPoolExecutor(1) as pool:
            sealing = pool.submit(seal, result, options, folder)
            write_results(result, folder, options)
            sealed = sealing.result()
        record = manifest.record(options, sealed, result, out, folder.iterdir(), digests or Digests())
        (folder / manifest.NAME).write_bytes(with_checksum(record.model_dump(mode="json")))
    return record


def write_results(result: AuditResult, folder: Path, options: manifest.Options) -> None:
    """All but the seal and the manifest."""
    totals, ranks = party_totals(result.table), rank_parties(result.table, result.fault, result.checks_by_party)
    summary, cases = summarise(result, totals, ranks), cases_in(result, {issue.rule for issue in result.issues})
    with ThreadPoolExecutor(1) as pool:
        parquet = pool.submit(result.table.write_parquet, folder / "findings.parquet")
        write_findings(result.table, result.columns, folder / "findings.csv")
        parquet.result()
    try:
        write_evidence(result, cases, folder / EVIDENCE)
    except duckdb.IOException as error:
        raise OSError(first_line(error)) from None
    if result.has_baseline:
        columns = [name for name in result.columns if name != "decision"]
        write_findings(result.table, [*columns, "recheck"], folder / BASELINE, "earlier")
    if options.xlsx:
        write_findings_workbook(folder / "findings.xlsx", result.table, result.columns, summary)
    if options.junit:
        from checker.report.junit import write_junit

        write_junit(result, folder / "junit.xml")
    write_page(result, cases, totals, ranks, folder / "report.html")
    (folder / "summary.json").write_bytes(json_bytes(summary))


def write_findings_workbook(file: Path, table: FindingTable, columns: Sequence[str], summary: dict[str, Any]) -> None:
    scope = [(name, str(summary[name])) for name in ("verdict", "as_of", "filters", "tariffcheck")]
    scope += [("problem", problem) for problem in summary["problems"]]
    tables = {"Rules": summary["rules"], "By party": summary["by_party"], "Issues": summary.get("issues")}
    sheets: dict[str, tuple[Sequence[str], Rows]] = {"Findings": (columns, map(attrgetter(*columns), table))}
    sheets |= {name: (list(rows[0]), list(map(_cells, rows))) for name, rows in tables.items() if rows}
    write_workbook(file, sheets | {"Scope": (("item", "value"), scope)}, instant(summary["as_of"]))


def _cells(row: dict[str, Any]) -> list[Any]:
    """Read back from summary.json, dollars are text."""
    return [
        Decimal(cell) if name.endswith("dollars") and cell else " ".join(cell) if isinstance(cell, list) else cell
        for name, cell in row.items()
    ]
