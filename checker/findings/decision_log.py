"""The decision log: the user's own workbook or CSV file, with a row for each finding."""

import hashlib
import io
import os
import re
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from pathlib import Path
from uuid import uuid4

from checker.clock.eastern import EASTERN
from checker.compiler.lookup import literal
from checker.errors import TariffcheckError, suggest
from checker.findings.kept_sheet import EXCEL_ROWS, WORKBOOKS, KeptSheet, day_in, plain_name, read_sheet
from checker.findings.table import FindingTable

DECISIONS = ("open", "confirmed", "disputed", "remediated", "false_alarm")
FACTS = (
    "left(sha256(concat_ws('|', CASE WHEN outcome = 'waived' THEN regexp_extract(message, ' Waived \\((\\w+)\\)', 1) "
    "ELSE outcome END, epoch_us(occurred_at), expected, actual, amount, "
    "CASE WHEN expected || actual = '' THEN split_part(message, ' Waived (', 1) END)), 8)"
)
"""SQL for a digest of what a finding says. A waiver, a file's name and the order of its rows are no part of it."""

_NEEDED = ("finding_id", "decision")
_COPIED = ("outcome", "subject", "party", "counterparty", "amount", "message", "rule", "section", "occurred_at")
_HEADINGS = (*_NEEDED, "decided_by", "decided_on", "note", "first_seen", *_COPIED, "facts")
_WIDTHS = {"note": 36, "message": 90, "rule": 32, "finding_id": 19, "occurred_at": 17, "facts": 28}
_STAMPED = re.compile(r"#([0-9a-f]{16})-([0-9a-f]{8})")


class EditedMeanwhile(TariffcheckError):
    """The log is no longer as the caller saw it. Nothing was written."""


@dataclass(frozen=True)
class Decision:
    finding_id: str
    decision: str = "open"
    decided_by: str = ""
    decided_on: str = ""
    """ISO 8601, or as it was typed if that is no day."""
    note: str = ""
    first_seen: date | None = None
    facts: str = ""
    """The digest of the finding as it was logged."""
    rule: str = ""
    subject: str = ""
    message: str = ""
    index: int = -1

    @property
    def stamp(self) -> str:
        """Changes when someone edits the decision, and not when its row moves."""
        said = repr((self.decision, self.decided_by, self.decided_on, self.note))
        return hashlib.sha256(said.encode()).hexdigest()[:12]


@dataclass
class DecisionLog:
    sheet: KeptSheet
    entries: dict[str, Decision] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)

    @property
    def stamp(self) -> str:
        """Changes with any edit to the file."""
        return hashlib.sha256(self.sheet.content).hexdigest()

    def of(self, finding_id: str) -> Decision:
        """A finding that is not in the log is open."""
        return self.entries.get(finding_id) or Decision(finding_id)


def read_log(file: Path, missing_ok: bool = False) -> DecisionLog:
    is_new = missing_ok and (not file.exists() or (file.is_file() and not file.stat().st_size))
    log = DecisionLog(read_sheet(file, _NEEDED, _blank(file) if is_new else None))
    log.notices += [
        f"{file}: the sheet {other} has a log's headings, but decisions are read only from {log.sheet.name}"
        for other in log.sheet.passed_over
    ]
    faults: list[str] = []
    for index, cells in log.sheet.records():
        try:
            _enter(log, index, cells)
        except TariffcheckError as fault:
            faults.append(str(fault))
    if faults:
        raise TariffcheckError("\n".join(faults[:20]))
    return log


def add_findings(file: Path, table: FindingTable, day: date) -> int:
    """Makes the log, or adds the findings that it lacks, as first seen on the day. Returns how many."""
    if (count := table.query("SELECT count(*) FROM findings")[0][0]) > EXCEL_ROWS:
        raise TariffcheckError(f"a log holds {EXCEL_ROWS:,} rows, and the audit has {count:,} findings; filter it")
    with _editing(file) as log:
        index = first = len(log.sheet.rows)
        for cells in _cells(table):
            if not (entry := log.entries.get(str(cells["finding_id"]))):
                log.sheet.put(index, {"decision": "open", "first_seen": day.isoformat(), **_filled(cells)})
                index += 1
                continue
            row = log.sheet.rows[entry.index]
            for name, value in (("first_seen", day.isoformat()), ("facts", cells["facts"])):
                if (at := log.sheet.columns.get(name, len(row))) >= len(row) or row[at] == "":
                    log.sheet.put(entry.index, {name: value})
    return index - first


def record_decisions(
    file: Path,
    table: FindingTable,
    finding_ids: Sequence[str],
    decision: str,
    *,
    seen: str | Mapping[str, str],
    decided_by: str,
    note: str | None = None,
    decided_on: date | None = None,
    first_seen: date | None = None,
) -> DecisionLog:
    """`seen` is the log's stamp, or each decision's by finding id, when the user last looked. No note keeps the old."""
    if decision not in DECISIONS:
        raise TariffcheckError(f"'{decision}' is not a decision; they are {', '.join(DECISIONS)}")
    where = f"finding_id IN ({', '.join(map(literal, finding_ids)) or 'NULL'})"
    found = {str(cells["finding_id"]): cells for cells in _cells(table, where)}
    if unknown := [each for each in finding_ids if each not in found]:
        raise TariffcheckError(f"there is no finding '{unknown[0]}' in this audit")
    day = decided_on or datetime.now(EASTERN).date()
    said: dict[str, str | Decimal] = {"decision": decision, "decided_by": decided_by, "decided_on": day.isoformat()}
    if note is not None:
        said["note"] = note
    with _editing(file) as log:
        if seen != log.stamp if isinstance(seen, str) else any(seen.get(key) != log.of(key).stamp for key in found):
            raise EditedMeanwhile(f"{file} was edited meanwhile, so nothing was recorded. Look at it again.")
        index = len(log.sheet.rows)
        for finding_id, cells in found.items():
            if entry := log.entries.get(finding_id):
                renewed = {name: cells[name] for name in ("outcome", "amount", "message") if name in log.sheet.columns}
                is_current = str(cells["facts"]).endswith(f"-{entry.facts}")
                own = {} if is_current else {"facts": cells["facts"]} | (renewed if entry.facts else {})
            else:
                own = {"first_seen": (first_seen or day).isoformat(), **_filled(cells)}
            log.sheet.put(entry.index if entry else index, said | own)
            index += not entry
    return read_log(file)


def _enter(log: DecisionLog, index: int, cells: dict[str, str]) -> None:
    place, given, written = log.sheet.place, cells.get("finding_id", "").lower(), cells.get("decision", "")
    stamped = _STAMPED.fullmatch(cells.get("facts", ""))
    if stamped and _is_number(stamped[1]) and _is_number(given.replace(",", ".")):
        given = stamped[1]  # Excel took the id for a number
    if not re.fullmatch(r"[0-9a-f]{16}", given):
        if written:
            log.notices.append(f"{place(index, 'finding_id')}: '{given}' is no finding id, so its decision is not used")
        return
    if (decision := plain_name(written) or "open") not in DECISIONS:
        hint = suggest(decision, DECISIONS)
        raise TariffcheckError(f"{place(index, 'decision')}: '{written}' is not one of {', '.join(DECISIONS)}.{hint}")
    day = day_in(typed := cells.get("decided_on", ""))
    if typed and not day:
        log.notices.append(f"{place(index, 'decided_on')}: '{typed}' is not a day such as 2024-07-03")
    entry = Decision(
        given,
        decision,
        decided_on=day.isoformat() if day else typed,
        first_seen=day_in(cells.get("first_seen", "")),
        facts=stamped[2] if stamped and stamped[1] == given else "",
        index=index,
        **{name: cells.get(name, "") for name in ("decided_by", "note", "rule", "subject", "message")},
    )
    log.entries[given] = _standing(log, log.entries[given], entry) if given in log.entries else entry


def _standing(log: DecisionLog, first: Decision, second: Decision) -> Decision:
    """Of two rows for one finding, the one decided later."""
    days = [day_in(each.decided_on) for each in (first, second)]
    if days[0] and days[1] and days[0] != days[1]:
        return first if days[0] > days[1] else second
    if first.decision == second.decision or "open" in (first.decision, second.decision):
        return second if first.decision == "open" != second.decision else first
    raise TariffcheckError(
        f"{log.sheet.place(second.index, 'decision')}: finding {first.finding_id} is {second.decision} here and "
        f"{first.decision} in row {first.index + 1}. Remove one, or give them different days in decided_on."
    )


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(r"[\d.]+(e[+-]?\d+)?", text))


def _cells(table: FindingTable, where: str = "TRUE") -> Iterator[dict[str, str | Decimal]]:
    shown = ["strftime(occurred_at, '%Y-%m-%d %H:%M')" if name == "occurred_at" else name for name in _COPIED]
    query = f"SELECT finding_id, {', '.join(shown)}, concat('#', finding_id, '-', {FACTS}) FROM findings WHERE {where}"
    with table.cursor() as cursor:
        rows = cursor.execute(query)
        while batch := rows.fetchmany(5000):
            for row in batch:
                cells = ("" if cell is None else cell for cell in row)
                yield dict(zip(("finding_id", *_COPIED, "facts"), cells, strict=True))


def _filled(cells: dict[str, str | Decimal]) -> dict[str, str | Decimal]:
    return {name: cell for name, cell in cells.items() if cell != ""}


def _blank(file: Path) -> bytes:
    if file.suffix.lower() not in WORKBOOKS:
        return (("\t" if file.suffix.lower() == ".tsv" else ",").join(_HEADINGS) + "\r\n").encode()
    import xlsxwriter

    book = xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True})
    book.set_properties({"created": datetime(2000, 1, 1, tzinfo=EASTERN)})  # so that a blank log has one stamp
    sheet = book.add_worksheet("Decisions")
    forms = {"finding_id": "@", "decided_on": "yyyy-mm-dd", "amount": "#,##0.00"}
    for at, name in enumerate(_HEADINGS):
        form = book.add_format({"num_format": forms[name]}) if name in forms else None
        sheet.set_column(at, at, _WIDTHS.get(name, 14), form)
        shade = "#fff2cc" if name in _HEADINGS[1:5] else "#e7ebf0"
        sheet.write_string(0, at, name, book.add_format({"bold": True, "bg_color": shade}))
    sheet.freeze_panes(1, 2)
    sheet.autofilter(0, 0, 0, len(_HEADINGS) - 1)
    sheet.data_validation(1, 1, EXCEL_ROWS, 1, {"validate": "list", "source": list(DECISIONS)})
    book.close()
    return content.getvalue()


@contextmanager
def _editing(file: Path) -> Iterator[DecisionLog]:
    """What was put in the log's sheet replaces the file in one step, unless someone has saved it since."""
    from filelock import FileLock

    real = file.resolve()
    name = hashlib.sha256(os.fsencode(real)).hexdigest()[:16]
    partial = real.with_name(f".tariffcheck-{uuid4().hex[:8]}.part")
    try:
        with FileLock(Path(tempfile.gettempdir()) / f"tariffcheck-{name}.lock", mode=0o666):
            before = _content(real)
            log = read_log(file, missing_ok=True)
            yield log
            if (content := log.sheet.changed()) == before:
                return
            _check_writable(file, real)
            with partial.open("xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            if _content(real) != before:
                raise EditedMeanwhile(f"{file} was saved by someone else just now, and is as they left it. Try again.")
            if before is not None:
                shutil.copymode(real, partial)
            partial.replace(real)
    except OSError as error:
        raise TariffcheckError(f"{file}: could not be written: {error.strerror}. It is unchanged.") from None
    finally:
        with suppress(OSError):
            partial.unlink()


def _content(file: Path) -> bytes | None:
    return file.read_bytes() if file.exists() else None


def _check_writable(file: Path, real: Path) -> None:
    for mark in (f"~${real.name}", f".~lock.{real.name}#"):
        if real.with_name(mark).exists():
            raise TariffcheckError(f"{file} is open in a spreadsheet ({mark} is beside it). Close it, and try again.")
    if real.exists() and not (os.access(real, os.W_OK) and real.stat().st_mode & 0o222):
        raise TariffcheckError(f"{file}: could not be written: it is read-only. It is unchanged.")
