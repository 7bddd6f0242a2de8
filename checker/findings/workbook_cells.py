"""Writes cells into one sheet of a user's workbook. Every other byte of it is kept.

A library that loads and saves a workbook drops what it does not model, such as shapes, slicers and formulas' results.
"""

import io
import posixpath
import re
from collections.abc import Mapping
from decimal import Decimal
from xml.sax.saxutils import escape
from zipfile import ZipFile

from defusedxml.ElementTree import fromstring
from xlsxwriter.utility import xl_cell_to_rowcol, xl_rowcol_to_cell

Changes = Mapping[int, Mapping[int, str | Decimal]]
"""Row, then column, both from 0."""

_LONGEST_CELL = 32_000
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_SPANNING = re.compile(r'(<(?:\w+:)?(dimension|autoFilter|table)\b[^>]*?\bref=")([A-Z]+\d+)(?::([A-Z]+\d+))?"')


def with_cells(content: bytes, sheet: str, changes: Changes, heading: int) -> bytes:
    """Filters and tables that start in the `heading` row grow to take in the new rows."""
    written = io.BytesIO()
    with ZipFile(io.BytesIO(content)) as book, ZipFile(written, "w") as copy:
        part = _part_of(book, sheet)
        tables = _related(book, part, "/table").values()
        for member in book.infolist():
            data = book.read(member)
            if member.filename == part:
                data = _with_rows(data.decode(), changes).encode()
            if member.filename == part or member.filename in tables:
                data = _grown(data.decode(), changes, heading).encode()
            copy.writestr(member, data)
    return written.getvalue()


def without_values(content: bytes, sheet: str) -> list[tuple[int, int]]:
    """The rows and columns of the cells that read as blank and are not: errors, and formulas never worked out."""
    with ZipFile(io.BytesIO(content)) as book:
        cells = fromstring(book.read(_part_of(book, sheet))).iterfind(".//{*}c[@r]")
    return [
        xl_cell_to_rowcol(cell.get("r"))
        for cell in cells
        if cell.get("t") == "e"
        or (cell.get("t") != "str" and cell.find("{*}f") is not None and not cell.findtext("{*}v"))
    ]


def _part_of(book: ZipFile, sheet: str) -> str:
    main = next(iter(_related(book, "", "/officeDocument").values()))
    named = next(node for node in fromstring(book.read(main)).iterfind(".//{*}sheet") if node.get("name") == sheet)
    return _related(book, main, "/worksheet")[next(v for key, v in named.items() if key.endswith("}id"))]


def _related(book: ZipFile, part: str, kind: str) -> dict[str, str]:
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    links = fromstring(book.read(listing)) if listing in book.namelist() else ()
    return {
        link.get("Id"): posixpath.normpath(posixpath.join(folder, link.get("Target"))).lstrip("/")
        for link in links
        if link.get("Type").endswith(kind)
    }


def _with_rows(xml: str, changes: Changes) -> str:
    data = re.search(r"(?s)<(\w+:|)sheetData\s*(?:/>|>(.*)</\1sheetData>)", xml)
    if not data:
        raise ValueError("its sheet is in a form that is not known")
    prefix, styles = data[1], _column_styles(xml[: data.start()])
    rows = {int(place) - 1: row for place, row in _elements(f"{prefix}row", data[2] or "")}
    for number, values in changes.items():
        row = rows.get(number, f'<{prefix}row r="{number + 1}"/>')
        opening = re.sub(r'\sspans="[^"]*"|/$', "", row[: row.index(">")])
        cells = {xl_cell_to_rowcol(place)[1]: cell for place, cell in _elements(f"{prefix}c", row)}
        for column, value in values.items():
            own = re.match(r'<[^>]*?(\ss="\d+")', cells.get(column, ""))
            style = own[1] if own else styles.get(column, "")
            cells[column] = _cell(prefix, f'r="{xl_rowcol_to_cell(number, column)}"{style}', value)
        rows[number] = f"{opening}>{''.join(cells[column] for column in sorted(cells))}</{prefix}row>"
    joined = "".join(rows[number] for number in sorted(rows))
    return f"{xml[: data.start()]}<{prefix}sheetData>{joined}</{prefix}sheetData>{xml[data.end() :]}"


def _elements(tag: str, xml: str) -> list[tuple[str, str]]:
    """Each with the place that it states."""
    found = []
    for element in re.finditer(rf"(?s)<{tag}(?=[\s/>])([^>]*?)(?:/>|>.*?</{tag}>)", xml):
        if not (place := re.search(r"""\sr=["'](\w+)""", element[1])):
            raise ValueError("its rows and cells are not numbered; open it in Excel and save it")
        found.append((place[1], element[0]))
    return found


def _column_styles(xml: str) -> dict[int, str]:
    styles: dict[int, str] = {}
    for column in re.findall(r"<(?:\w+:)?col\s[^>]*>", xml):
        given = dict(re.findall(r'(\w+)="(\d+)"', column))
        if "style" in given:
            styles |= dict.fromkeys(range(int(given["min"]) - 1, int(given["max"])), f' s="{given["style"]}"')
    return styles


def _cell(prefix: str, attributes: str, value: str | Decimal) -> str:
    if isinstance(value, Decimal):
        return f"<{prefix}c {attributes}><{prefix}v>{value:f}</{prefix}v></{prefix}c>"
    text = escape(_NOT_IN_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", value[:_LONGEST_CELL]))
    inline = f'<{prefix}is><{prefix}t xml:space="preserve">{text}</{prefix}t></{prefix}is>'
    return f'<{prefix}c {attributes} t="inlineStr">{inline}</{prefix}c>'


def _grown(xml: str, changes: Changes, heading: int) -> str:
    def grow(span: re.Match[str]) -> str:
        row, column = xl_cell_to_rowcol(span[4] or span[3])
        if span[2] == "dimension":
            column = max(column, *(max(cells) for cells in changes.values()))
        elif xl_cell_to_rowcol(span[3])[0] != heading or re.search(r'totalsRowCount="[1-9]', xml):
            return span[0]
        return f'{span[1]}{span[3]}:{xl_rowcol_to_cell(max(row, *changes), column)}"'

    return _SPANNING.sub(grow, xml)
