"""Excel workbooks, every sheet."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta
from functools import partial
from itertools import islice

from python_calamine import CalamineSheet, CalamineWorkbook

from checker.inputs.dataset import Unreadable
from checker.inputs.readers import File, Refused, workbook_limits
from checker.inputs.readers.heading import SEARCHED_ROWS, find_heading
from checker.inputs.sheets import Sheet, cell_text, sheet_of_rows

_NUMBER = re.compile(r"[-($ ]*\d[\d,.]*\)? ?(?:MWh?)?")


def read(file: File) -> Iterator[Sheet | Refused]:
    with _damage_reported():
        if zipfile.is_zipfile(file.path):
            workbook_limits.inspect(file)
        with file.path.open("rb") as stream:
            book = CalamineWorkbook.from_filelike(stream)
    for title in book.sheet_names:
        name = f"{file.name} [{title}]"
        try:
            with _damage_reported():
                cells = book.get_sheet_by_name(title)
            if cells.start is not None or len(book.sheet_names) == 1:
                yield _sheet(file, name, cells)
        except Unreadable as error:
            yield Refused(name, error)


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except (Unreadable, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:  # A panic in the Rust library is not an Exception.
        raise Unreadable(f"is damaged, protected by a password, or not a workbook ({error})") from error


def _sheet(file: File, name: str, cells: CalamineSheet) -> Sheet:
    def rows() -> Iterator[tuple[int, list[str]]]:
        if cells.start is not None:
            with _damage_reported():
                yield from enumerate(([_text(cell) for cell in row] for row in cells.iter_rows()), 1)

    def records() -> Iterator[tuple[int, list[str]]]:
        below = islice(rows(), heading.row, None)
        return _with_merged(below, spans, heading.cells, partial(file.log.notice, name)) if spans else below

    heading = find_heading(((number, row, ",") for number, row in islice(rows(), SEARCHED_ROWS)), file.recogniser)
    spans: dict[int, list[tuple[int, int]]] = {}
    for (top, column), (bottom, _) in cells.merged_cell_ranges or ():
        if bottom > top and cells.start is not None:
            spans.setdefault(top + 1, []).append((column - cells.start[1], bottom + 1))
    sheet = sheet_of_rows(name, heading.cells, records)
    sheet.zone, sheet.declared_rows, sheet.titles = heading.zone, heading.declared_rows, heading.titles
    return sheet


def _with_merged(
    rows: Iterator[tuple[int, list[str]]],
    spans: Mapping[int, list[tuple[int, int]]],
    header: Sequence[str],
    notice: Callable[[str], None],
) -> Iterator[tuple[int, list[str]]]:
    """A cell merged down several rows is in each, unless it is a number, which may be their total.

    `spans` gives, by first row, the position and the last row of each.
    """
    carried: dict[int, tuple[str, int]] = {}
    for number, row in rows:
        carried = {at: (text, last) for at, (text, last) in carried.items() if number <= last}
        for at, (text, _) in carried.items() if any(row) else ():
            row[at] = row[at] or text
        for at, last in spans.get(number, ()):
            if not 0 <= at < min(len(row), len(header)):
                continue
            if _NUMBER.fullmatch(row[at]):
                notice(f"in column {header[at]}, a number merged down several rows was read in the first of them only")
            else:
                carried[at] = row[at], last
        yield number, row


def _text(cell: object) -> str:
    if isinstance(cell, datetime) and cell.year < 9999:
        # A time is a fraction of a day, and sums of such fractions fall just short of the second.
        cell = (cell + timedelta(milliseconds=500)).replace(microsecond=0)
    elif isinstance(cell, time):
        cell = (datetime.combine(date.min, cell) + timedelta(milliseconds=500)).time().replace(microsecond=0)
    return cell_text(cell) or ""
