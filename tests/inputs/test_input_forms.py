"""Every table, saved in each of the ways that people save files, loads to the same records."""

import gzip
import json
import zipfile
from datetime import UTC, date, datetime
from decimal import Decimal

import openpyxl
import pandas as pd
import pytest
from input_samples import as_csv, assert_holds_every_sample, grid, plain, sample

from checker.inputs import from_rows, load, tables


def spelled(kind, spell, **dialect):
    def cell(value):
        return spell(value) if type(value) in kind else plain(value)

    return lambda table: as_csv(grid(table, cell), **dialect).encode()


def reshaped(change, **dialect):
    return lambda table: as_csv(change(grid(table)), **dialect).encode()


def encoded(encoding, **dialect):
    return lambda table: as_csv(grid(table), **dialect).encode(encoding)


def with_time(spell):
    return spelled([datetime], spell)


def serial(value):
    return repr((value.replace(tzinfo=None) - datetime(1899, 12, 30)).total_seconds() / 86400)


def json_records(table):
    numbers = {Decimal: float, datetime: datetime.isoformat, date: date.isoformat}
    return [{name: numbers.get(type(v), lambda v: v)(v) for name, v in record.items()} for record in sample(table)]


def oasis_reply(table):
    header, *rows = grid(table, lambda v: f"{v.astimezone(UTC):%Y%m%d%H%M%S}" if isinstance(v, datetime) else str(v))
    records = f"REQUEST_STATUS=200\nERROR_MESSAGE=\nVERSION=1.5\nRETURN_TZ=UT\nDATA_ROWS={len(rows)}\n"
    return f"{records}COLUMN_HEADERS={','.join(header).upper()}\n{as_csv(rows)}".encode()


NUMBERS = [Decimal, float]
FORMS = {
    "plain": encoded("utf-8"),
    "byte-order mark": encoded("utf-8-sig"),
    "utf-16 with tabs": encoded("utf-16", delimiter="\t"),
    "utf-16 without a mark": encoded("utf-16-be"),
    "windows-1252 with crlf": encoded("cp1252", lineterminator="\r\n"),
    "carriage returns": encoded("utf-8", lineterminator="\r"),
    "pipes": encoded("utf-8", delimiter="|"),
    "all quoted": encoded("utf-8", quoting=1),
    "semicolons": encoded("utf-8", delimiter=";"),
    "decimal commas": spelled(NUMBERS, lambda v: f"{v:,}".translate(str.maketrans(",.", ".,")), delimiter=";"),
    "accounting": spelled(NUMBERS, lambda v: f"(${-v:,})" if v < 0 else f" ${v:,} "),
    "ids as floats": spelled([int, str], lambda v: f"{v}.0" if str(v).isdigit() else v),
    "ids with thousands marks": spelled([int, str], lambda v: f"{int(v):,}" if str(v).isdigit() else v),
    "no-break spaces": spelled([str], lambda v: v.replace(" ", "\u00a0")),
    "protected ids": spelled([int, str], lambda v: f'="{v}"' if str(v).isdigit() else v),
    "codes in lower case": spelled([str], lambda v: v if "Café" in v else v.lower().replace("_", "-")),
    "y and n": spelled([bool], lambda v: "Y" if v else "n"),
    "yes and no": spelled([bool], lambda v: "YES" if v else "No"),
    "us times": with_time(lambda v: f"{v.month}/{v.day}/{v:%Y %I:%M:%S %p}"),
    "short times": with_time(lambda v: f"{v.month}/{v.day}/{v:%y %H:%M}"),
    "day first": spelled([datetime, date], lambda v: f"{v:%d/%m/%Y %H:%M}"),
    "month names": with_time(lambda v: f"{v:%d-%b-%Y %H:%M}"),
    "offsets": with_time(datetime.isoformat),
    "zulu": with_time(lambda v: f"{v.astimezone(UTC):%Y-%m-%dT%H:%M:%S}.000Z"),
    "zone names": with_time(lambda v: f"{v:%Y-%m-%d %H:%M %Z}"),
    "oasis times": with_time(lambda v: f"{v:%Y%m%d%H%M%S%Z}"[:-1]),
    "serial days": with_time(serial),
    "headings in words": reshaped(lambda rows: [[f" {h.replace('_', ' ').title()}" for h in rows[0]], *rows[1:]]),
    "title rows": reshaped(lambda rows: [["Monthly export"], ["Prepared for", "review"], [], *rows]),
    "blank rows": reshaped(lambda rows: [*rows[:2], [], [""] * len(rows[0]), *rows[2:], [], [" "]]),
    "total and note": reshaped(lambda rows: [*rows, ["Total", *[""] * (len(rows[0]) - 1)], ["3 rows selected"]]),
    "two files joined": reshaped(lambda rows: [*rows[:2], rows[0], *rows[2:]]),
    "spare separators": reshaped(lambda rows: [rows[0], *([*row, ""] for row in rows[1:])]),
    "other columns, reordered": reshaped(lambda rows: [["", *reversed(row), "remark"] for row in rows]),
    "gzip": lambda table: gzip.compress(as_csv(grid(table)).encode()),
    "json": lambda table: json.dumps(json_records(table), indent=1).encode(),
    "json in windows-1252": lambda table: json.dumps(json_records(table), ensure_ascii=False).encode("cp1252"),
    "json envelope": lambda table: json.dumps({"items": json_records(table), "totalRows": 3}).encode("utf-16"),
    "json lines": lambda table: "\n".join(map(json.dumps, json_records(table))).encode(),
    "oasis reply": oasis_reply,
}


@pytest.mark.parametrize("form", FORMS)
def test_a_saved_form_loads_as_the_clean_file(form, tmp_path):
    for number, table in enumerate(tables().values()):
        (tmp_path / f"{number}.csv").write_bytes(FORMS[form](table))
    with load(tmp_path) as dataset:
        assert_holds_every_sample(dataset)


def test_every_sheet_of_a_workbook_is_read(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = "Cover sheet"
    for number, table in enumerate(tables().values()):
        sheet = book.create_sheet(f"S{number}")
        rows = grid(table, lambda value: value.replace(tzinfo=None) if isinstance(value, datetime) else value)
        for row, cells in enumerate(rows, 3):
            for at, cell in enumerate(cells, 2):
                sheet.cell(row, at, float(cell) if str(cell).isdigit() else cell)
    book.save(tmp_path / "book.xlsx")
    with load(tmp_path / "book.xlsx") as dataset:
        assert_holds_every_sample(dataset)
        assert dataset.connection.sql("SELECT source_row FROM tags").fetchall() == [(4,), (5,), (6,)]
        assert dataset.sources[0].file.endswith("book.xlsx [S0]")
        assert "[Sheet]: skipped" in dataset.notices[0]


def test_a_zip_is_known_by_its_content(tmp_path):
    with zipfile.ZipFile(tmp_path / "download.csv", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("__MACOSX/._x.csv", b"\0\5")
        for table in tables().values():
            archive.writestr(f"june/{table.name}.csv", as_csv(grid(table)))
    with load(tmp_path) as dataset:
        assert_holds_every_sample(dataset)
        assert dataset.sources[-1].file.endswith(f"download.csv/june/{table.name}.csv")
        assert dataset.files == [tmp_path / "download.csv"]


def test_data_frames_and_parquet(tmp_path):
    frames = {name: pd.DataFrame(sample(table)) for name, table in tables().items()}
    with load(frames) as dataset:
        assert_holds_every_sample(dataset)
    for name, frame in frames.items():
        frame.to_parquet(tmp_path / f"{name}.parquet")
    with load(tmp_path) as dataset:
        assert_holds_every_sample(dataset)


def test_rows_of_text():
    rows = {
        name: [{column: plain(value) for column, value in record.items()} for record in sample(table)]
        for name, table in tables().items()
    }
    with from_rows(rows) as dataset:
        assert_holds_every_sample(dataset)
