"""A table that people keep by hand, in a workbook or a CSV file, read as they save it and added to in place."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from checker.errors import TariffcheckError

WORKBOOKS = (".xlsx", ".xlsm")
SUFFIXES = (*WORKBOOKS, ".csv", ".tsv")
FORMULA = re.compile(r"[\t\r]|\s*[=+@\uff1d\uff0b\uff0d\uff20]|\s*-(?!\$?[\d,.]*$)")
"""Text that a spreadsheet would run."""
EXCEL_ROWS = 1_048_575

_LARGEST = 2_000_000_000
_TITLE_ROWS = 20
_DAYS = (
    *("%m/%d/%Y", "%m/%d/%y", "%Y/%m/%d", "%d.%m.%Y", "%d-%b-%y", "%d-%b-%Y", "%d %b %Y", "%d %B %Y"),
    *("%b %d, %Y", "%B %d, %Y", "%A, %B %d, %Y"),
)


@dataclass
class KeptSheet:
    file: Path
    content: bytes
    rows: list[list[Any]]
    name: str = ""
    """Of the sheet, in a workbook."""
    encoding: str = ""
    separator: str = ""
    heading: int = 0
    columns: dict[str, int] = field(default_factory=dict)
    merged: Sequence[tuple[tuple[int, int], tuple[int, int]]] = ()
    """The first and last cell of each merged range."""
    passed_over: Sequence[str] = ()
    """The workbook's other sheets that have the same headings."""
    _changes: dict[int, dict[int, str | Decimal]] = field(default_factory=dict)

    def records(self) -> Iterator[tuple[int, dict[str, str]]]:
        """Each row that is not blank, as text, with its index. A cell merged down several rows is in each."""
        spanning = {
            (index, at): self.rows[top][at]
            for (top, at), (bottom, _) in self.merged
            if self.heading < top < len(self.rows) and at < len(self.rows[top])
            for index in range(top + 1, min(bottom + 1, len(self.rows)))
        }
        for index, row in enumerate(self.rows[self.heading + 1 :], self.heading + 1):
            cells = {
                name: self._text(spanning.get((index, at), "") if row[at] == "" else row[at])
                for name, at in self.columns.items()
                if at < len(row)
            }
            if any(cells.values()):
                yield index, cells

    def place(self, index: int, column: str = "") -> str:
        sheet = f", sheet {self.name}" if self.name else ""
        return f"{self.file}{sheet}, row {index + 1}" + (f", column {column}" if column else "")

    def put(self, index: int, cells: dict[str, str | Decimal]) -> None:
        """A column that is not there is added after the last that holds anything."""
        for name, value in cells.items():
            if name not in self.columns:
                self.columns[name] = max(*map(len, self.rows), max(self.columns.values()) + 1)
                self._changes.setdefault(self.heading, {})[self.columns[name]] = name
            self._changes.setdefault(index, {})[self.columns[name]] = value

    def changed(self) -> bytes:
        """The file's content with what was put."""
        if not self._changes:
            return self.content
        if not self.name:
            return self._changed_text()
        if max(self._changes) > EXCEL_ROWS:
            raise TariffcheckError(f"{self.file}: a sheet holds {EXCEL_ROWS:,} rows, and this would need more")
        from checker.findings.workbook_cells import with_cells

        try:
            content = with_cells(self.content, self.name, self._changes, self.heading)
        except (ValueError, KeyError, StopIteration, SyntaxError) as error:
            raise TariffcheckError(f"{self.file}: cannot be added to: {error}. It is unchanged.") from None
        after = next(sheet.rows for sheet in _in_workbook(self.file, content) if sheet.name == self.name)
        for index, row in enumerate(self.rows):
            now = dict(enumerate(after[index])) if index < len(after) else {}
            if any(now.get(at, "") != cell for at, cell in enumerate(row) if at not in self._changes.get(index, ())):
                raise TariffcheckError(f"{self.place(index)}: adding to the workbook would alter it. It is unchanged.")
        return content

    def _changed_text(self) -> bytes:
        rows = [list(row) for row in self.rows] + [[] for _ in range(max(self._changes) + 1 - len(self.rows))]
        for index, cells in self._changes.items():
            rows[index] += [""] * (max(self.columns.values()) + 1 - len(rows[index]))
            for at, value in cells.items():
                rows[index][at] = f"'{value}" if isinstance(value, str) and FORMULA.match(value) else value
        text = io.StringIO()
        if rows[0] == ["sep=", ""]:
            text.write(f"{self.separator.join(rows.pop(0))}\r\n")
        csv.writer(text, delimiter=self.separator).writerows(rows)
        with suppress(UnicodeEncodeError):
            return text.getvalue().encode(self.encoding)
        return text.getvalue().encode("utf-8-sig", "backslashreplace")

    def _text(self, cell: Any) -> str:
        if isinstance(cell, datetime) and cell.time() == time():
            cell = cell.date()
        text = str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell).strip()
        return text[1:] if not self.name and text[:1] == "'" and FORMULA.match(text[1:]) else text


def read_sheet(file: Path, needed: Sequence[str], content: bytes | None = None) -> KeptSheet:
    """The sheet that has the needed headings, in any order and spelling, perhaps under a title."""
    if file.suffix.lower() not in SUFFIXES:
        raise TariffcheckError(f"{file}: its name should end in .xlsx or .csv")
    try:
        content = file.read_bytes() if content is None else content
    except OSError as error:
        raise TariffcheckError(f"{file}: {error.strerror}") from None
    sheets = _in_workbook(file, content) if file.suffix.lower() in WORKBOOKS else _in_text(file, content)
    found = [sheet for sheet in sheets if _find_heading(sheet, needed)]
    if not found:
        raise TariffcheckError(f"{file}: no row has the headings {', '.join(needed)}")
    titles = [sheet.name for sheet in found if sheet.name]
    found = [sheet for sheet in found if sheet.name.lower() in ("decisions", "waivers")] or found
    if found[0].name and len(found) > 1:
        names = " and ".join(sheet.name for sheet in found)
        raise TariffcheckError(f"{file}: the sheets {names} have the same headings; name one Decisions or Waivers")
    found[0].passed_over = [title for title in titles if title != found[0].name]
    return found[0]


def plain_name(text: Any) -> str:
    """`False alarm ` and `false-alarm` are false_alarm."""
    return re.sub(r"[\W_]+", "_", str(text).lower()).strip("_")


def day_in(text: str) -> date | None:
    """A day as a spreadsheet writes it, or as its serial number. The month is first unless it cannot be."""
    with suppress(ValueError):
        return datetime.fromisoformat(text).date()
    if re.fullmatch(r"[3-7]\d{4}(\.\d+)?", text):
        return date(1899, 12, 30) + timedelta(int(float(text)))
    day = re.sub(r"\s+\d{1,2}:\d\d.*", "", text)
    for form in (*_DAYS, "%d/%m/%Y"):
        with suppress(ValueError):
            return datetime.strptime(day, form).date()
    return None


def _find_heading(sheet: KeptSheet, needed: Sequence[str]) -> bool:
    for index, row in enumerate(sheet.rows[:_TITLE_ROWS]):
        names = [plain_name(cell) for cell in row]
        if set(needed) <= set(names):
            if twice := [name for name in needed if names.count(name) > 1]:
                raise TariffcheckError(f"{sheet.place(index, twice[0])}: this heading is given twice")
            sheet.heading, sheet.columns = index, {name: names.index(name) for name in names if name}
            return True
    return False


def _in_workbook(file: Path, content: bytes) -> Iterator[KeptSheet]:
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        if sum(member.file_size for member in ZipFile(io.BytesIO(content)).infolist()) > _LARGEST:
            raise TariffcheckError(f"{file}: unpacks to more than {_LARGEST:,} bytes")
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name in book.sheet_names:
            cells = book.get_sheet_by_name(name)
            rows = cells.to_python(skip_empty_area=False)
            yield KeptSheet(file, content, rows, name, merged=cells.merged_cell_ranges or ())
    except (BadZipFile, CalamineError) as error:
        raise TariffcheckError(f"{file}: not a workbook that can be read, or it has a password: {error}") from None


def _in_text(file: Path, content: bytes) -> Iterator[KeptSheet]:
    """A sheet for each separator with which it can be read."""
    marked = "utf-16" if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8"
    for encoding in ("utf-8-sig" if content.startswith(codecs.BOM_UTF8) else marked, "cp1252", "latin-1"):
        with suppress(UnicodeDecodeError):
            text = content.decode(encoding)
            break
    for separator in ",;\t":
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True)
        rows: list[list[Any]] = []
        try:
            rows.extend(reader)
        except csv.Error as error:
            if rows and len(rows[0]) > 1:
                raise TariffcheckError(f"{file}, row {len(rows) + 1}: {error}; is a quotation mark unpaired?") from None
        else:
            yield KeptSheet(file, content, rows, encoding=encoding, separator=separator)
