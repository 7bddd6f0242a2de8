"""Arrow arrays built from buffers, because `pyarrow.array` and `pyarrow.scalar` import pandas."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Sequence
from itertools import accumulate

import pyarrow as pa


def texts(values: Sequence[str | None]) -> pa.Array:
    encoded = [value.encode("utf-8", "backslashreplace") if value else b"" for value in values]
    offsets = array("i", accumulate(map(len, encoded), initial=0))
    valid = flags(value is not None for value in values).buffers()[1] if None in values else None
    return pa.Array.from_buffers(pa.string(), len(values), [valid, *map(pa.py_buffer, (offsets, b"".join(encoded)))])


def integers(values: Iterable[int]) -> pa.Array:
    data = array("q", values)
    return pa.Array.from_buffers(pa.int64(), len(data), [None, pa.py_buffer(data)])


def flags(values: Iterable[bool]) -> pa.Array:
    data = bytes(values)
    return pa.Array.from_buffers(pa.uint8(), len(data), [None, pa.py_buffer(data)]).cast(pa.bool_())


def repeated(text: str, count: int) -> pa.Array:
    return pa.repeat(texts([text])[0], count)


def counting(first: int, count: int) -> pa.Array:
    return pa.arange(first, first + count)
