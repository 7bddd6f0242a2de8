"""An audit folder, opened alone: no rule is run, and no input is read."""

import json
from datetime import date
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import duckdb
from pydantic import TypeAdapter

from checker.clock.eastern import EASTERN, instant
from checker.compiler.lookup import literal
from checker.errors import TariffcheckError, first_line
from checker.findings.fault import Fault
from checker.findings.finding import Finding
from checker.findings.issues import Issue, find_issues
from checker.findings.panel import Panel
from checker.findings.ranking import PartyRank, rank_parties
from checker.findings.saved import exact_path, headings_of, saved_table
from checker.findings.table import TYPES, FindingTable
from checker.findings.traces import Trace
from checker.report.cases import EVIDENCE, Case, Cases
from checker.report.folder import write_findings_workbook
from checker.report.legend import Legend
from checker.report.manifest import read_manifest

_adapter = cache(TypeAdapter)


class AuditFolder:
    def __init__(self, folder: Path) -> None:
        self.folder, self.manifest = folder, read_manifest(folder)
        try:
            self.summary: dict[str, Any] = json.loads((folder / "summary.json").read_bytes())
            self.as_of = instant(self.summary["as_of"])
            self._rules = {row["rule"]: row for row in self.summary["rules"]}
        except (OSError, ValueError, KeyError, TypeError) as error:
            raise TariffcheckError(f"{folder / 'summary.json'}: cannot be read: {error}") from None

    @property
    def day(self) -> date:
        return self.as_of.astimezone(EASTERN).date()

    @cached_property
    def table(self) -> FindingTable:
        if self.manifest.version == 1:
            return saved_table(self.folder / "findings.csv")
        table = FindingTable([(file := self.folder / "findings.parquet").absolute()])
        try:
            table.query("SELECT count(*) FROM findings")
        except duckdb.Error as error:
            raise TariffcheckError(f"{file}: cannot be read: {first_line(error)}") from None
        return table

    @cached_property
    def fault(self) -> Fault:
        if isinstance(rules := self.summary.get("billing_rules"), list):
            return Fault(frozenset(map(str, rules)))
        priced = self.table.query("SELECT DISTINCT rule FROM findings WHERE amount IS NOT NULL")  # of version 1
        return Fault(frozenset(rule for (rule,) in priced))

    def title(self, rule: str) -> str:
        return str(self._rules.get(rule, {}).get("title", rule))

    def finding(self, finding_id: str) -> Finding:
        """By its id, or the start of it."""
        test = "finding_id = {}" if len(finding_id) == 16 else "starts_with(finding_id, {})"
        found = self.table.select(test.format(literal(finding_id.lower())), 2)
        if len(found) != 1:
            many = f"more than one finding's id starts with '{finding_id}'"
            raise TariffcheckError(many if found else f"there is no finding '{finding_id}' in {self.folder}")
        return found[0]

    def case(self, finding: Finding) -> Case:
        """As it was judged."""
        try:
            return self._cases.of(finding)
        except (duckdb.Error, ValueError, KeyError, TypeError) as error:
            raise TariffcheckError(f"{self.folder}: its evidence cannot be read: {first_line(error)}") from None

    def issues(self, where: str = "TRUE") -> list[Issue]:
        return find_issues(self.table, self.fault, where)

    def parties(self) -> list[PartyRank]:
        return rank_parties(self.table, self.fault, self.summary.get("checks_by_party", {}))

    def write_workbook(self, file: Path) -> None:
        """What `--xlsx` would have written."""
        columns = [name for name in headings_of(self.folder / "findings.csv") if name in TYPES]
        write_findings_workbook(file, self.table, columns, self.summary)

    @cached_property
    def _cases(self) -> Cases:
        if self.manifest.version == 1:
            titles = {document["id"]: document["title"] for document in self.summary["documents"]}
            legends = {
                rule: Legend(row["title"], f"{titles[row['document']]}, section {row['section']}.")
                for rule, row in self._rules.items()
            }
            return Cases(self.as_of, legends, [], lambda _: None, self.fault)
        panels = list(self._evidence("chart", Panel).values())
        return Cases(self.as_of, self._evidence("rule", Legend), panels, self._trace, self.fault)

    def _trace(self, finding_id: str) -> Trace | None:
        return self._evidence("finding", Trace, f"name = {literal(finding_id)}").get(finding_id)

    def _evidence(self, kind: str, model: type, where: str = "TRUE") -> dict[str, Any]:
        file = f"read_parquet({exact_path(self.folder / EVIDENCE)}, hive_partitioning = false)"
        rows = self.table.query(f"SELECT name, body FROM {file} WHERE kind = '{kind}' AND {where}")
        return {name: _adapter(model).validate_json(body) for name, body in rows}


def open_audit(folder: Path) -> AuditFolder:
    return AuditFolder(folder)
