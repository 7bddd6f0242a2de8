"""Continuation rows: further segments of the request above them."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import counting, flags, integers

FLAG = "continuation_flag"
_OWN_COLUMNS = {FLAG, "start_time", "stop_time", "capacity_requested", "capacity_granted"}
_OWN_COLUMNS |= {"reassigned_capacity", "reassigned_start_time", "reassigned_stop_time"}
NO_REQUEST_ABOVE = "continues a request, but the request's first row is not above it, or a row above could not be read"


class Segments:
    """Fills the blanks of continuation rows from their request's first row, which may be in an earlier batch."""

    def __init__(self) -> None:
        self._first_row: dict[str, pa.Array] = {}
        self._readable = flags([False])
        self._first_number = 0
        self._lost: list[int] = []

    def lost(self, numbers: Iterable[int]) -> None:
        """Take note of rows that could not be split into cells. Any of them may have begun a request."""
        self._lost += numbers

    def fill(self, columns: dict[str, pa.Array], numbers: pa.Array, bad: pa.Array | None) -> pa.Array | None:
        """Fill `columns` in place, and mark the continuation rows that have no request to continue."""
        if not (count := len(numbers)):
            return None
        continues = pc.and_kleene(columns[FLAG], columns[FLAG].is_valid())
        readable = pc.invert(bad) if bad is not None else pa.repeat(flags([True])[0], count)
        # Position 0 stands for the last first row of the batch before.
        own = pc.if_else(continues, pa.nulls(count, pa.int64()), counting(1, count))
        first = pc.fill_null_forward(pa.concat_arrays([counting(0, 1), own]))[1:]
        last = first[-1].as_py()
        readable = pa.concat_arrays([self._readable, readable])
        self._readable = readable.slice(last, 1)
        orphans = pc.and_not(continues, readable.take(first))
        first_numbers = pa.concat_arrays([integers([self._first_number]), numbers]).take(first)
        self._first_number = first_numbers[-1].as_py()
        if self._lost:
            spans = zip(first_numbers.to_pylist(), numbers.to_pylist(), strict=True)
            orphans = pc.or_(orphans, flags(bisect(self._lost, a) < bisect(self._lost, b) for a, b in spans))
            self._lost = self._lost[bisect(self._lost, self._first_number) :]
        for name in columns.keys() - _OWN_COLUMNS:
            values = columns[name]
            above = pa.concat_arrays([self._first_row.get(name, pa.nulls(1, values.type)).cast(values.type), values])
            self._first_row[name] = above.slice(last, 1)
            if continues.true_count:
                inherited = above.take(first)
                columns[name] = pc.coalesce(values, inherited)
                if name == "assignment_ref":
                    differs = pc.not_equal(values, inherited)
                    orphans = pc.or_(orphans, pc.and_kleene(differs, differs.is_valid()))
        return orphans if orphans.true_count else None
