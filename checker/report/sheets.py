"""Tables for spreadsheets, in which text from inputs stays text."""

import csv
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

from checker.clock.eastern import EASTERN, iso
from checker.findings.kept_sheet import EXCEL_ROWS, FORMULA

Rows = Iterable[Sequence[Any]]


def write_csv(file: Path, columns: Sequence[str], rows: Rows) -> None:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe. Times are ISO 8601, Eastern."""
    with file.open("w", newline="", encoding="utf-8", errors="backslashreplace") as stream:
        writer = csv.writer(stream)
        writer.writerow(columns)
        writer.writerows(map(_cell, row) for row in rows)


def _cell(value: Any) -> Any:
    if isinstance(value, str):
        return f"'{value}" if not value[:1].isalnum() and FORMULA.match(value) else value
    if isinstance(value, Decimal):
        return f"{value:f}"
    return iso(value) if isinstance(value, datetime) else value


def write_workbook(file: Path, sheets: Mapping[str, tuple[Sequence[str], Rows]], created: datetime) -> None:
    """Rows beyond Excel's limit go on to a further sheet. The same rows always give the same bytes."""
    import xlsxwriter
    from xlsxwriter.exceptions import FileCreateError

    book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": str(file.parent), "remove_timezone": True})
    book.set_properties({"created": created})
    bold, clock = book.add_format({"bold": True}), book.add_format({"num_format": "yyyy-mm-dd hh:mm:ss"})

    def start(name: str, columns: Sequence[str]) -> Any:
        sheet = book.add_worksheet(name)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, EXCEL_ROWS, len(columns) - 1)
        for position, column in enumerate(columns):
            sheet.set_column(position, position, 80 if column in ("message", "title", "value") else 22)
            sheet.write_string(0, position, column, bold)
        return sheet

    for name, (columns, rows) in sheets.items():
        sheet = start(name, columns)
        for number, row in enumerate(rows):
            page, line = divmod(number, EXCEL_ROWS)
            if page and not line:
                sheet = start(f"{name} {page + 1}", columns)
            for position, value in enumerate(row):
                if isinstance(value, datetime):
                    sheet.write_datetime(line + 1, position, value.astimezone(EASTERN), clock)
                elif isinstance(value, int | Decimal):
                    sheet.write_number(line + 1, position, value)
                elif value:
                    sheet.write_string(line + 1, position, str(value))
    try:
        book.close()
    except FileCreateError as error:
        raise OSError(f"{file.name} could not be written: {error}") from None
