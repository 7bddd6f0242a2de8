"""JSON: a list of records, pages of Data Miner's replies, a table from pandas, or a record or page on each line."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from checker.inputs.dataset import NotATable, Unreadable
from checker.inputs.readers import File, Refused
from checker.inputs.readers.api_pages import Items, is_page, runs_of
from checker.inputs.readers.encodings import AS_WINDOWS_1252
from checker.inputs.readers.heading import MAX_COLUMNS
from checker.inputs.readers.pandas_json import counted_time, records_in
from checker.inputs.sheets import NumberedRow, Sheet, sheet_of_rows

LARGEST_DOCUMENT = 128 * 2**20
LONGEST_RECORD = 2**20
_Records = Callable[[], Iterable[tuple[int, Any]]]
# Numbers stay as they were written.
_DECODER = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str)


def read(file: File, encoding: str) -> Iterator[Sheet | Refused]:
    encoding = "utf-8-sig" if encoding == "utf-8" else encoding
    if _one_page_a_line(file, encoding):
        yield from _pages(file, _page_lines(file, encoding))
        return
    if _one_record_a_line(file, encoding):
        yield _sheet(file, file.name, lambda: _lines(file, encoding))
        return
    if file.path.stat().st_size > LARGEST_DOCUMENT:
        raise Unreadable(f"is a JSON document of over {LARGEST_DOCUMENT // 2**20} MB; use JSON Lines, CSV or pages")
    document = _decoded(file.path.read_text(encoding=encoding, errors=AS_WINDOWS_1252))
    if isinstance(document, Unreadable):
        raise document
    listed = document if isinstance(document, list) else [document]
    if any(map(is_page, listed)):
        yield from _pages(file, ((_as_page(page, at), partial(_items, page)) for at, page in enumerate(listed, 1)))
    elif isinstance(document, list):
        yield _sheet(file, file.name, lambda: enumerate(document, 1))
    elif (records := records_in(document, lambda keys: bool(file.recogniser.matches(keys[:MAX_COLUMNS])))) is not None:
        yield _sheet(file, file.name, lambda: enumerate(records, 1))
    else:
        yield from _named_lists(file, document)


def _pages(file: File, pages: Iterable[tuple[dict[str, Any], Items]]) -> Iterator[Sheet | Refused]:
    runs = runs_of(pages)
    for run in runs:
        name = file.name if len(runs) == 1 else f"{file.name} [page {run.number}]"
        try:
            sheet = _sheet(file, name, partial(_numbered, run.parts))
        except Unreadable as error:
            if len(runs) == 1:
                raise
            yield Refused(name, error)
        else:
            sheet.page = run.page
            yield sheet


def _numbered(parts: Iterable[Items]) -> Iterable[tuple[int, Any]]:
    return enumerate((item for items in parts for item in items()), 1)


def _items(page: dict[str, Any]) -> list[Any]:
    return list(page["items"])


def _as_page(document: Any, number: int) -> dict[str, Any]:
    if not is_page(document):
        cause = document if isinstance(document, Unreadable) else "has no items"
        raise Unreadable(f"holds pages of an API reply, but page {number} {cause}; download it again")
    return dict(document)


def _one_page_a_line(file: File, encoding: str) -> bool:
    with file.path.open(encoding=encoding, errors=AS_WINDOWS_1252) as stream:
        if not re.match(r'\s*\{[^\n]*"items": ?\[[^\n]', stream.read(2**16)):
            return False
        stream.seek(0)
        lines = filter(str.strip, iter(lambda: stream.readline(LARGEST_DOCUMENT), ""))
        first = next(lines)
        return bool(next(lines, None)) and is_page(_decoded(first))


def _page_lines(file: File, encoding: str) -> Iterator[tuple[dict[str, Any], Items]]:
    def items_at(place: int) -> list[Any]:
        with file.path.open(encoding=encoding, errors=AS_WINDOWS_1252) as again:
            again.seek(place)
            return _items(_decoded(again.readline(LARGEST_DOCUMENT)))

    with file.path.open(encoding=encoding, errors=AS_WINDOWS_1252) as stream:
        number, place = 0, stream.tell()
        while line := stream.readline(LARGEST_DOCUMENT):
            if line.strip():
                number += 1
                yield _as_page(_decoded(line), number), partial(items_at, place)
            place = stream.tell()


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
    if not (matches := file.recogniser.matches(header)):
        raise NotATable(file.recogniser.why_not([header]) if header else "holds no records")
    times = {
        at: counted_time(header[at], header)
        for match in matches
        for column, positions in match.positions.items()
        for at in positions
        if match.table.columns[column].type in ("time", "date") and 0 <= at < len(header)
    }

    def rows() -> Iterator[NumberedRow]:
        for number, record in records():
            if isinstance(record, dict):
                cells = [cell_of(record.get(key)) for key in header]
                for at, rewritten in times.items():
                    cells[at] = rewritten(cells[at])
                yield number, cells
            else:
                yield number, record if isinstance(record, Unreadable) else Unreadable("is not a JSON object")

    return sheet_of_rows(name, header, rows)


def cell_of(value: Any) -> str | None:
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ";".join(value)
    return str(value) if isinstance(value, bool) else "{...}"
