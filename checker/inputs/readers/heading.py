"""Finding the header among a sheet's first rows, below any titles or an OASIS reply's header records."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import tzinfo

from checker.inputs.dataset import NotATable, Unreadable
from checker.inputs.tables.recognition import Recogniser
from checker.inputs.values.times import ZONES

SEARCHED_ROWS = 50
MAX_COLUMNS = 2_000
_RECORD = re.compile(
    r"\s*(REQUEST_STATUS|ERROR_MESSAGE|RETURN_TZ|DATA_ROWS|COLUMN_HEADERS)\s*=(.*)", re.IGNORECASE | re.DOTALL
)


@dataclass
class Heading:
    """The header, the number of the last line that it takes, and what the records above it declare."""

    row: int
    cells: list[str]
    separator: str
    zone: tzinfo | None = None
    declared_rows: int | None = None
    titles: Sequence[str] = ()


def find_heading(rows: Iterable[tuple[int, Sequence[str], str]], recogniser: Recogniser) -> Heading:
    """The first row that is a table's header. Rows come as number, cells and the separator that split them."""
    records: dict[str, str] = {}
    seen: list[Sequence[str]] = []
    for number, given, separator in rows:
        cells = [cell.strip() for cell in given[:MAX_COLUMNS]]
        if cells and (record := _RECORD.fullmatch(cells[0])):
            name, value = record[1].upper(), record[2].strip('" ')
            if name != "COLUMN_HEADERS":
                records.setdefault(name, ", ".join(filter(None, [value, *cells[1:]])).strip('"'))
                continue
            cells = [*value.split(","), *cells[1:]]
        if recogniser.matches(cells):
            _refuse_error_reply(records)
            titles = list(dict.fromkeys(" ".join(row) for row in seen if any(row)))
            return Heading(number, cells, separator, _zone(records), _declared_rows(records), titles)
        seen.append(cells)
    _refuse_error_reply(records)
    if records and not any(map(any, seen)):
        raise Unreadable("is an OASIS reply that ends before its COLUMN_HEADERS record")
    raise NotATable(recogniser.why_not(seen))


def _refuse_error_reply(records: dict[str, str]) -> None:
    if (status := records.get("REQUEST_STATUS", "200")) != "200":
        message = records.get("ERROR_MESSAGE") or "no message given"
        raise Unreadable(f"is an OASIS error reply (REQUEST_STATUS {status[:20]}): {message[:300]}")


def _zone(records: dict[str, str]) -> tzinfo | None:
    name = records.get("RETURN_TZ", "").upper()
    if name and name not in ZONES:
        raise Unreadable(f"RETURN_TZ is {name[:20]!r}, which is not a known time zone; use ES, ED, EP or UT")
    return ZONES.get(name)


def _declared_rows(records: dict[str, str]) -> int | None:
    count = records.get("DATA_ROWS")
    if count and not re.fullmatch(r"[0-9]{1,18}", count):
        raise Unreadable(f"DATA_ROWS is {count[:20]!r}, which is not a number of rows")
    return int(count) if count else None
