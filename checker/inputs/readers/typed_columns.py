"""Columns that already have a type, from Parquet or a DataFrame, as the text that converts back to them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import counting, texts
from checker.inputs.dataset import Unreadable
from checker.inputs.sheets import Batch, Sheet, cell_text

TYPED_BATCH_ROWS = 120_000
_LARGEST_BATCH_BYTES = 2**27


def as_text(column: pa.Array | pa.ChunkedArray) -> pa.Array:
    if isinstance(column, pa.ChunkedArray):
        column = column.combine_chunks()
    if pa.types.is_dictionary(column.type):
        distinct = as_text(column.dictionary)
        if (pc.sum(pc.binary_length(distinct).take(column.indices)).as_py() or 0) > _LARGEST_BATCH_BYTES:
            raise Unreadable("has cells that are far too long to be a table's; the rest was not read")
        return distinct.take(column.indices)
    if pa.types.is_timestamp(column.type):
        encoded = column.view(pa.timestamp(column.type.unit)).dictionary_encode()
        zone, nothing = texts(["Z" if column.type.tz else "", ""])
        return pc.binary_join_element_wise(encoded.dictionary.cast(pa.string()), zone, nothing).take(encoded.indices)
    try:
        text = column.cast(pa.string())
    except (pa.ArrowInvalid, pa.ArrowNotImplementedError):
        return texts([cell_text(value) for value in column.to_pylist()])
    if pa.types.is_floating(column.type):
        # Arrow writes 10000000000 as 1e+10, which would pass for an id that has lost its digits.
        odd = pc.or_(pc.match_substring(text, "e+"), pc.match_substring(text, "nan"))
        if odd.true_count:
            values = column.filter(odd).to_pylist()
            return pc.replace_with_mask(
                text, odd, texts([cell_text(each) if each == each else None for each in values])
            )
    return text


def sheet_of_frame(label: str, frame: Any) -> Sheet:
    """A DataFrame's columns, with its index where that has a name. Its first row is row 1."""
    columns = [frame.iloc[:, at] for at in range(frame.shape[1])]
    named = [name for name in frame.index.names if name is not None and name not in frame.columns]
    columns += [frame.index.get_level_values(name).to_series() for name in named]

    def batches(positions: Sequence[int]) -> Iterator[Batch]:
        for start in range(0, len(frame), TYPED_BATCH_ROWS):
            cells = {at: _series_as_text(columns[at].iloc[start : start + TYPED_BATCH_ROWS]) for at in positions}
            yield Batch(counting(start + 1, len(cells[positions[0]])), cells)

    return Sheet(label, [str(name) for name in (*frame.columns, *named)], batches)


def _series_as_text(series: Any) -> pa.Array:
    # Arrow would take a column of objects to be all of the first one's kind, and so drop or invent time zones.
    if series.dtype != object:
        try:
            return as_text(pa.Array.from_pandas(series))
        except (pa.ArrowException, TypeError, UnicodeError):
            pass
    return texts([None if missing else cell_text(value) for value, missing in zip(series, series.isna(), strict=True)])
