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


@dataclass
class Sheet:
    """`batches(positions)` reads the columns at those positions of the header, from the top each time it is called."""

    file: str
    header: Sequence[str]
    batches: Callable[[Sequence[int]], Iterable[Batch]]
    zone: tzinfo | None = None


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
