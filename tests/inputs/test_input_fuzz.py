"""Seeded fuzzing: the readers never crash or lose a row, and the fast conversions agree with the careful ones."""

import gzip
import io
import json
import os
import random
import zipfile

import openpyxl
import pandas as pd
import pytest
from input_samples import as_csv, grid, plain

from checker.inputs import load, tables
from checker.inputs.arrays import texts
from checker.inputs.tables.schema import Column
from checker.inputs.values import convert
from checker.inputs.values.convert import Converter, Notation

SEED = int(os.environ.get("TARIFFCHECK_FUZZ_SEED", "1"))
PIECES = [*(bytes([byte]) for byte in b'",;\n\r\0\xff{}[]<>&-.:/ eE09Y'), b"\\ud800", b"1e999", b"null", b"9" * 30]


def seeds():
    rows = grid(tables()["requests"], plain)
    records = [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]
    book, workbook, archive = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(workbook)
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as packed:
        packed.writestr(zipfile.ZipInfo("a.csv"), as_csv(rows))
    return {
        "csv": as_csv(rows).encode(),
        "prices": as_csv(grid(tables()["marginal_values"])).replace("06-1", "11-0").replace("14:", "01:").encode(),
        "utf16": as_csv(rows, delimiter=";").encode("utf-16"),
        "oasis": f"REQUEST_STATUS=200\nRETURN_TZ=ED\nDATA_ROWS=3\nCOLUMN_HEADERS={as_csv(rows)}".encode(),
        "json": json.dumps({"items": records, "totalRows": 3, "searchSpecification": {"startRow": 1}}).encode(),
        "jsonl": "\n".join(map(json.dumps, records)).encode(),
        "xml": b"<a><m><messageId>1</messageId><pjmDrill>true</pjmDrill><regionName>X</regionName></m></a>",
        "gzip": gzip.compress(as_csv(rows).encode(), mtime=0),
        "zip": archive.getvalue(),
        "xlsx": workbook.getvalue(),
        "parquet": pd.DataFrame(records).iloc[:, :6].to_parquet(),
    }


def mutated(data, chance, pieces):
    for _ in range(chance.randint(1, 3)):
        at, piece = chance.randrange(len(data) + 1), chance.choice(pieces)
        data = data[:at] + piece + data[at + chance.choice([0, 1, len(piece), len(piece), 9]) :]
    return data


SEEDS = seeds()


@pytest.mark.parametrize("kind", SEEDS)
def test_a_damaged_file_is_read_or_reported(kind, tmp_path):
    chance = random.Random(f"{SEED} {kind}")
    for number in range(40):
        damaged = mutated(SEEDS[kind], chance, PIECES)
        (tmp_path / f"{number}.dat").write_bytes(damaged if number % 8 else damaged[: chance.randrange(len(damaged))])
    files = sorted(tmp_path.iterdir())
    with load(files) as dataset:
        heard_of = [part.file for part in (*dataset.sources, *dataset.problems)]
        assert all(any(name.startswith(str(file)) for name in heard_of) for file in files)
        for source in dataset.sources:
            count = f"SELECT count(*) FROM {source.table} WHERE source_id = {source.id}"
            assert dataset.connection.sql(count).fetchall() == [(source.rows_kept,)]


CELLS = {
    "time": ["2024-03-10 02:30:00", "11/3/2024 1:05:00 AM", "6/9/2024 12:00 PM", "20240229235959ED"],
    "decimal": ["-1234.567891", "0.5", "1,234", "12"],
    "integer": ["2155501806", "-1", "0x1F"],
    "text": ["7001.0", "NULL", "A  B", "1.2E+11"],
}
CELLS["time"] += ["2024-06-10T14:00:00.25-04:00", "12/31/9999 12:00:00 AM", "2024-06-10 14:00 EST"]


@pytest.mark.parametrize("kind", CELLS)
@pytest.mark.parametrize("notation", [Notation(), Notation(day_first=True, decimal_comma=True)])
def test_fast_and_careful_conversion_agree(kind, notation, monkeypatch):
    chance = random.Random(SEED)
    cells = [*CELLS[kind], *(mutated(chance.choice(CELLS[kind]), chance, "0112359-. ,:EPZ") for _ in range(3000))]
    column = Column(type=kind, about="")
    monkeypatch.setattr(convert, "_WORTH_VECTORISING", 10**9)
    careful = Converter("a_ref", column, notation)(texts(cells))
    monkeypatch.setattr(convert, "_WORTH_VECTORISING", 0)
    fast = Converter("a_ref", column, notation)(texts(cells))
    assert careful.values.null_count < len(cells) - 20
    assert fast.values.equals(careful.values)
    assert fast.faults.keys() == careful.faults.keys()
    if kind in ("decimal", "integer"):
        for cell, value in list(zip(cells, careful.values.to_pylist(), strict=True))[:500]:
            (alone,) = Converter("a_ref", column, notation)(texts([cell])).values.to_pylist()
            assert alone is None if value is None else float(alone) == pytest.approx(float(value), abs=1e-6), cell


@pytest.mark.parametrize(
    ("kind", "cell", "alphabet"),
    [
        ("time", "2024-02-29T23:59:59-04:00", "0123469"),
        ("time", "2024-11-03 05:30:00Z", "012369T+"),
        ("text", "0070", "019 ."),
    ],
)
def test_a_column_that_is_read_whole_agrees_with_its_cells(kind, cell, alphabet, monkeypatch):
    chance = random.Random(SEED)
    cells = [cell, *(mutated(cell, chance, alphabet) for _ in range(300))]
    column = Column(type=kind, about="")
    monkeypatch.setattr(convert, "_WORTH_VECTORISING", 10**9)
    careful = Converter("a_ref", column, Notation())(texts(cells)).values.to_pylist()
    monkeypatch.setattr(convert, "_WORTH_VECTORISING", 0)
    for each, value in zip(cells, careful, strict=True):
        whole = Converter("a_ref", column, Notation())(texts([cell, each, None]))
        assert whole.values.to_pylist() == [careful[0], value, None], each
