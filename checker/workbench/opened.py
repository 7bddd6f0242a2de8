"""Audit folders and the decision log, kept open between requests for as long as their files stay the same."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from checker.errors import TariffcheckError
from checker.findings.decision_log import FACTS, Decision, DecisionLog, read_log
from checker.findings.issues import Issue
from checker.findings.ranking import PartyRank
from checker.findings.saved import exact_path
from checker.folders.receipts import MANIFEST
from checker.report.casefile import AuditFolder
from checker.workbench.finding_index import FindingIndex
from checker.workbench.workspace import DEMO, Workspace

_ISSUES, _RANKS = TypeAdapter(list[Issue]), TypeAdapter(list[PartyRank])


class OpenAudit(AuditFolder):
    @property
    def name(self) -> str:
        return self.folder.name

    @property
    def is_demo(self) -> bool:
        return any(Path(name).is_relative_to(DEMO) for name in self.manifest.inputs)

    def has_changed(self, entry: Decision) -> bool:
        """Whether a finding says something other than when it was decided."""
        if entry.decision == "open" or not entry.facts:
            return False
        position = self.index.position_of(entry.finding_id)
        stored = f"read_parquet({exact_path(self.table.parts[0])}, hive_partitioning = false)"
        return self.table.query(f"SELECT {FACTS} FROM {stored} WHERE file_row_number = {position}") != [(entry.facts,)]

    @cached_property
    def index(self) -> FindingIndex:
        titles = {issue.rule: self.title(issue.rule) for issue in self.all_issues.values()}
        return FindingIndex(self.table, self.fault, titles)

    @cached_property
    def all_issues(self) -> dict[str, Issue]:
        """From the summary, which spares a pass over the findings, unless it is of a version that lacks them."""
        try:
            issues = _ISSUES.validate_python(list(map(_issue_fields, self.summary["issues"])))
        except (KeyError, TypeError, ValueError):
            issues = self.issues()
        return {issue.id: issue for issue in issues}

    @cached_property
    def ranking(self) -> list[PartyRank]:
        """Likewise."""
        try:
            return _RANKS.validate_python(self.summary["parties"])
        except (KeyError, ValueError):
            return self.parties()


def _issue_fields(row: dict[str, Any]) -> dict[str, Any]:
    return row | {"overpaid": row["overpaid_dollars"], "underpaid": row["underpaid_dollars"], "examples": []}


@dataclass
class Listed:
    name: str
    made: datetime
    audit: OpenAudit | None
    fault: str = ""


def opened(workspace: Workspace, folder: Path) -> OpenAudit:
    return _opened(workspace.tree(folder), _version(workspace.path(folder / MANIFEST)))


def listed(workspace: Workspace) -> list[Listed]:
    """The latest first."""
    found = []
    for name, folder in workspace.audits().items():
        manifest = workspace.path(folder / MANIFEST)
        made = datetime.fromtimestamp(manifest.stat().st_mtime, UTC)
        try:
            found.append(Listed(name, made, _summarised(workspace.tree(folder), _version(manifest))))
        except TariffcheckError as error:
            found.append(Listed(name, made, None, str(error)))
    return sorted(found, key=lambda each: each.made, reverse=True)


def current_log(workspace: Workspace) -> DecisionLog:
    return _log(file := workspace.path(workspace.log), _version(file))


@lru_cache(maxsize=2)
def _opened(folder: Path, _: object) -> OpenAudit:
    return OpenAudit(folder)


@lru_cache(maxsize=100)
def _summarised(folder: Path, _: object) -> OpenAudit:
    """Apart from those opened, as it is never asked for its findings."""
    return OpenAudit(folder)


@lru_cache(maxsize=1)
def _log(file: Path, _: object) -> DecisionLog:
    return read_log(file, missing_ok=True)


def _version(file: Path) -> object:
    return file.exists() and ((found := file.stat()).st_ino, found.st_size, found.st_mtime_ns)
