"""Arrow arrays made from buffers and read from them, because `pyarrow.array` and `to_numpy` import pandas."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Sequence
from itertools import accumulate

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc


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
    zeros = pa.Array.from_buffers(pa.int8(), count, [None, pa.py_buffer(bytes(count))])
    return pa.DictionaryArray.from_arrays(zeros, texts([text]), safe=False)


def counting(first: int, count: int) -> pa.Array:
    return pa.arange(first, first + count)


def numbers_in(values: pa.Array, kind: type[np.number]) -> np.ndarray:
    """A view of the values. Where one is null, it holds anything."""
    return np.frombuffer(values.buffers()[1], kind, values.offset + len(values))[values.offset :]


def is_true(mask: pa.Array) -> pa.Array:
    """The mask, with false for null."""
    return pc.and_kleene(mask, mask.is_valid())
