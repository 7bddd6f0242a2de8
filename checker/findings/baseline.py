"""Sets an audit's findings against an earlier audit's."""

import csv
from pathlib import Path

import pyarrow as pa

from checker.clock.eastern import instant
from checker.errors import TariffcheckError
from checker.findings.finding import COLUMNS
from checker.findings.result import AuditResult
from checker.inputs.arrays import texts

Row = dict[str, str]


def read_findings(path: Path) -> list[Row]:
    """The rows of an audit folder's findings.csv, or of that file itself."""
    file = path / "findings.csv" if path.is_dir() else path
    try:
        with file.open(newline="", encoding="utf-8-sig") as stream:
            reader = csv.DictReader(stream, restval="")
            if lacking := {"finding_id", "rule", "occurred_at"} - set(reader.fieldnames or ()):
                raise TariffcheckError(f"{file}: not an audit's findings: it lacks {', '.join(sorted(lacking))}")
            return [{name: row.get(name, "") for name in (*COLUMNS, "counterparty")} for row in reader]
    except OSError as error:
        raise TariffcheckError(f"{file}: {error.strerror}; is {path} an audit folder?") from None
    except (UnicodeDecodeError, csv.Error) as error:
        raise TariffcheckError(f"{file}: not an audit's findings: {error}") from None


def set_against(result: AuditResult, earlier: list[Row]) -> None:
    """An earlier finding that is gone is resolved only if its rule has now examined records of its time."""
    table = result.table
    table.keep("earlier", pa.Table.from_arrays([texts(sorted({row["finding_id"] for row in earlier}))], ["earlier_id"]))
    now = {
        row[0] for row in table.query("SELECT earlier_id FROM earlier SEMI JOIN findings ON finding_id = earlier_id")
    }
    fate = "CASE WHEN earlier_id IS NULL THEN 'new' ELSE 'continuing' END"
    table.amend({"baseline": fate}, "LEFT JOIN earlier ON earlier_id = finding_id")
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
