"""JSON: a list of records, Data Miner's envelope around one, or a record on each line."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from checker.inputs.dataset import NotATable, Unreadable
from checker.inputs.readers import File, Refused
from checker.inputs.readers.encodings import AS_WINDOWS_1252
from checker.inputs.readers.heading import MAX_COLUMNS
from checker.inputs.sheets import NumberedRow, Page, Sheet, sheet_of_rows

LARGEST_DOCUMENT = 128 * 2**20
LONGEST_RECORD = 2**20
_Records = Callable[[], Iterable[tuple[int, Any]]]
# Numbers stay as they were written.
_DECODER = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str)


def read(file: File, encoding: str) -> Iterator[Sheet | Refused]:
    encoding = "utf-8-sig" if encoding == "utf-8" else encoding
    if _one_record_a_line(file, encoding):
        yield _sheet(file, file.name, lambda: _lines(file, encoding))
        return
    if file.path.stat().st_size > LARGEST_DOCUMENT:
        raise Unreadable(f"is a JSON document of over {LARGEST_DOCUMENT // 2**20} MB; use JSON Lines, CSV or pages")
    document = _decoded(file.path.read_text(encoding=encoding, errors=AS_WINDOWS_1252))
    if isinstance(document, Unreadable):
        raise document
    if isinstance(document, list):
        yield _sheet(file, file.name, lambda: enumerate(document, 1))
    elif isinstance(items := document.get("items"), list):
        if not items and str(document.get("totalRows", "0")) != "0":
            raise Unreadable("is a page of an API reply that holds none of its rows; download it again")
        sheet = _sheet(file, file.name, lambda: enumerate(items, 1))
        sheet.page = _page(document, sheet, len(items))
        yield sheet
    else:
        yield from _named_lists(file, document)


def _named_lists(file: File, document: dict[str, Any]) -> Iterator[Sheet | Refused]:
    lists = {
        key: each for key, each in document.items() if isinstance(each, list) and each and isinstance(each[0], dict)
    }
    if not lists or file.recogniser.matches(list(document)[:MAX_COLUMNS]):
        yield _sheet(file, file.name, lambda: [(1, document)])
        return
    if "errors" in lists:
        raise NotATable("holds a list of errors")
    for key, records in lists.items():
        name = file.name if len(lists) == 1 else f"{file.name} [{key}]"
        try:
            yield _sheet(file, name, lambda records=records: enumerate(records, 1))  # type: ignore[misc]
        except Unreadable as error:
            yield Refused(name, error)


def _decoded(text: str) -> Any:
    try:
        return _DECODER.decode(text)
    except json.JSONDecodeError as error:
        return Unreadable(
            f"is not valid JSON, or is cut short: {error.msg} (line {error.lineno}, column {error.colno})"
        )
    except RecursionError:
        return Unreadable("is nested too deeply to be a table")


def _one_record_a_line(file: File, encoding: str) -> bool:
    with file.path.open(encoding=encoding, errors=AS_WINDOWS_1252) as stream:
        first, _, rest = stream.read(LONGEST_RECORD).lstrip().partition("\n")
    if not first.startswith("{") or not rest.strip():
        return False
    return isinstance(_decoded(first), dict) or (rest.lstrip().startswith("{") and not first.rstrip().endswith("["))


def _lines(file: File, encoding: str) -> Iterator[tuple[int, Any]]:
    with file.path.open(encoding=encoding, errors=AS_WINDOWS_1252) as stream:
        for number, line in enumerate(iter(lambda: stream.readline(LONGEST_RECORD), ""), 1):
            if len(line) == LONGEST_RECORD:
                raise Unreadable(f"this line is longer than {LONGEST_RECORD:,} characters", number)
            if line.strip():
                yield number, _decoded(line)


def _sheet(file: File, name: str, records: _Records) -> Sheet:
    keys: dict[str, Any] = {}
    for _, record in records():
        if isinstance(record, dict):
            keys.update(record)
        if len(keys) > MAX_COLUMNS:
            raise NotATable(f"has more than {MAX_COLUMNS:,} different fields")
    header = list(keys)
    if not file.recogniser.matches(header):
        raise NotATable(file.recogniser.why_not([header]) if header else "holds no records")

    def rows() -> Iterator[NumberedRow]:
        for number, record in records():
            if isinstance(record, dict):
                yield number, [cell_of(record.get(key)) for key in header]
            else:
                yield number, record if isinstance(record, Unreadable) else Unreadable("is not a JSON object")

    return sheet_of_rows(name, header, rows)


def cell_of(value: Any) -> str | None:
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ";".join(value)
    return str(value) if isinstance(value, bool) else "{...}"


def _page(envelope: dict[str, Any], sheet: Sheet, count: int) -> Page | None:
    search = envelope.get("searchSpecification")
    search = search if isinstance(search, dict) else {}
    total, first = str(envelope.get("totalRows")), str(search.get("startRow", envelope.get("startRow", 1)))
    if not all(number.isdecimal() and len(number) < 19 for number in (total, first)) or int(total) <= count:
        return None
    query = {key: value for key, value in search.items() if key not in ("startRow", "rowCount")}
    return Page(repr((sorted(sheet.header), query, total)), int(first), count, int(total))
