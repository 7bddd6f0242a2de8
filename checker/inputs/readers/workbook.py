"""Excel workbooks, every sheet."""

from __future__ import annotations

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta
from itertools import islice

from python_calamine import CalamineSheet, CalamineWorkbook

from checker.inputs.dataset import Unreadable
from checker.inputs.readers import File, Refused, workbook_limits
from checker.inputs.readers.heading import SEARCHED_ROWS, find_heading
from checker.inputs.sheets import Sheet, cell_text, sheet_of_rows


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

    heading = find_heading(((number, row, ",") for number, row in islice(rows(), SEARCHED_ROWS)), file.recogniser)
    sheet = sheet_of_rows(name, heading.cells, lambda: islice(rows(), heading.row, None))
    sheet.zone, sheet.declared_rows = heading.zone, heading.declared_rows
    return sheet


def _text(cell: object) -> str:
    if isinstance(cell, datetime) and cell.year < 9999:
        # A time is a fraction of a day, and sums of such fractions fall just short of the second.
        cell = (cell + timedelta(milliseconds=500)).replace(microsecond=0)
    elif isinstance(cell, time):
        cell = (datetime.combine(date.min, cell) + timedelta(milliseconds=500)).time().replace(microsecond=0)
    return cell_text(cell) or ""
