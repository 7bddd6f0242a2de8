"""A MATPOWER case: the tables of one pricing case, which takes its id from the file's name."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import PurePath

from checker.inputs.dataset import NotATable, Unreadable
from checker.inputs.readers import File
from checker.inputs.readers.encodings import encoding_of
from checker.inputs.sheets import NumberedRow, Sheet, cell_text, sheet_of_rows
from checker.pricing.errors import PricingError
from checker.pricing.matpower import from_matpower, is_matpower

LARGEST_CASE = 128 * 2**20


def read(file: File) -> Iterator[Sheet]:
    if file.path.stat().st_size > LARGEST_CASE:
        raise Unreadable(f"is over {LARGEST_CASE // 2**20} MB, which is too large for a MATPOWER case")
    raw = file.path.read_bytes()
    text = raw.decode(encoding_of(raw), "replace")
    if not is_matpower(text):
        raise NotATable("is not a MATPOWER case of format version 2: it has no mpc.bus matrix")
    try:
        tables = from_matpower(text)
    except PricingError as error:
        raise Unreadable(str(error)) from error
    case_id = PurePath(file.name.removesuffix(".gz")).stem
    for table in tables.values():
        lines = table.pop("source_row")
        cells = table.astype(object).where(table.notna(), None).to_numpy()
        rows: list[NumberedRow] = [
            (int(line), [case_id, *map(cell_text, row)]) for line, row in zip(lines, cells, strict=True)
        ]
        if rows:
            yield sheet_of_rows(file.name, ["case_id", *table.columns], partial(iter, rows))
