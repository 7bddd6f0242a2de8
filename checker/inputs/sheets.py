"""The one form to which every reader brings its input: a header, and batches of text cells with row numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import tzinfo
from itertools import islice

import pyarrow as pa

from checker.inputs.arrays import integers, texts
from checker.inputs.dataset import Unreadable

BATCH_ROWS = 20_000

NumberedRow = tuple[int, Sequence[str | None] | Unreadable]
"""A row's number, with its cells or the reason why it has none."""


@dataclass
class Batch:
    """Rows of a sheet. `cells` holds a string array for each position asked for; `broken` the rows left out."""

    rows: pa.Array
    cells: dict[int, pa.Array]
    broken: Sequence[Unreadable] = ()

    def only(self, mask: pa.Array) -> Batch:
        return Batch(self.rows.filter(mask), {at: column.filter(mask) for at, column in self.cells.items()})


@dataclass(frozen=True)
class Page:
    """A sheet's place in an API reply of several pages."""

    query: str
    first: int
    count: int
    total: int


@dataclass
class Sheet:
    """`batches(positions)` reads the columns at those positions of the header, from the top each time it is called."""

    file: str
    header: Sequence[str]
    batches: Callable[[Sequence[int]], Iterable[Batch]]
    zone: tzinfo | None = None
    """The zone of times that name none, where the file states one."""
    declared_rows: int | None = None
    """The number of rows that the file says it holds. With any other number it is refused."""
    page: Page | None = None
    separator: str = ","
    titles: Sequence[str] = ()
    """The text of the rows above the header."""


def cell_text(value: object) -> str | None:
    """A typed cell, from a workbook or a DataFrame, as text that converts to the same value."""
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, float):
        if abs(value) >= 1e15:
            return f"{value:.14E}"  # All that a spreadsheet keeps, so that an id is seen to have lost digits.
        text = str(int(value)) if value.is_integer() else str(value)
        return text + "0" if text[-4:-3] == "." and "e" not in text else text  # 1.2340 cannot be a thousand.
    return str(value)


def sheet_of_rows(file: str, header: Sequence[str], rows: Callable[[], Iterable[NumberedRow]]) -> Sheet:
    """A sheet from rows of text, each with the number by which a person would find it."""
    return Sheet(file, header, lambda positions: batches_of_rows(rows(), positions))


def batches_of_rows(rows: Iterable[NumberedRow], positions: Sequence[int]) -> Iterator[Batch]:
    remaining = iter(rows)
    while chunk := list(islice(remaining, BATCH_ROWS)):
        whole = [(number, row) for number, row in chunk if not isinstance(row, Unreadable)]
        cells = {at: texts([row[at] if at < len(row) else None for _, row in whole]) for at in positions}
        broken = [Unreadable(str(row), number) for number, row in chunk if isinstance(row, Unreadable)]
        yield Batch(integers(number for number, _ in whole), cells, broken)
