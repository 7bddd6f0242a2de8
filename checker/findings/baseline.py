"""Sets an audit's findings against an earlier audit's."""

import csv
from pathlib import Path

from checker.clock.eastern import instant
from checker.errors import TariffcheckError
from checker.findings.finding import COLUMNS
from checker.findings.result import AuditResult

Row = dict[str, str]


def read_findings(path: Path) -> list[Row]:
    """The rows of an audit folder's findings.csv, or of that file itself."""
    file = path / "findings.csv" if path.is_dir() else path
    try:
        with file.open(newline="", encoding="utf-8-sig") as stream:
            reader = csv.DictReader(stream, restval="")
            if lacking := {"finding_id", "rule", "occurred_at"} - set(reader.fieldnames or ()):
                raise TariffcheckError(f"{file}: not an audit's findings: it lacks {', '.join(sorted(lacking))}")
            return [{name: row.get(name, "") for name in COLUMNS} for row in reader]
    except OSError as error:
        raise TariffcheckError(f"{file}: {error.strerror}; is {path} an audit folder?") from None
    except (UnicodeDecodeError, csv.Error) as error:
        raise TariffcheckError(f"{file}: not an audit's findings: {error}") from None


def set_against(result: AuditResult, earlier: list[Row]) -> None:
    """An earlier finding that is gone is resolved only if its rule has now examined records of its time."""
    before, now = {row["finding_id"] for row in earlier}, {finding.finding_id for finding in result.found}
    for finding in result.found:
        finding.baseline = "continuing" if finding.finding_id in before else "new"
    result.baseline = [
        row | {"baseline": "continuing" if row["finding_id"] in now else _fate(result, row)} for row in earlier
    ]


def _fate(result: AuditResult, row: Row) -> str:
    tally = result.tallies.get(row["rule"])
    if not result.complete or not tally or not tally.counts.total() or not result.filters.takes_party(row["party"]):
        return "not rechecked"
    try:
        time = instant(row["occurred_at"]) if row["occurred_at"] else None
    except ValueError:
        return "not rechecked"
    return "resolved" if not time or not tally.period or tally.period[0] <= time <= tally.period[1] else "not rechecked"
