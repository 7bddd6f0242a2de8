"""Offers `checker.clock.reckoning` to SQL, as the function `reckon(time, span, holidays, office_hours)`."""

from contextlib import suppress

import duckdb
import numpy as np
import pyarrow as pa

from checker.clock.reckoning import reckon
from checker.inputs.arrays import numbers_in

_INSTANT = pa.timestamp("us", "UTC")


def offer_reckon(connection: duckdb.DuckDBPyConnection) -> None:
    with suppress(duckdb.CatalogException, duckdb.NotImplementedException):  # the database has it already
        time, text = connection.type("TIMESTAMPTZ"), connection.type("VARCHAR")
        connection.create_function(
            "reckon",
            _reckon_column,
            [time, text, text, text],
            time,
            type="arrow",  # type: ignore[call-overload]
            null_handling="special",
        )


def _reckon_column(
    times: pa.ChunkedArray, spans: pa.ChunkedArray, days_off: pa.ChunkedArray, hours: pa.ChunkedArray
) -> pa.Array:
    count = len(times)
    instants, known = numbers_in(whole := _whole(times), np.int64), _valid(whole)
    moved, group, texts = instants.copy(), np.zeros(count, np.int64), []
    for column in (spans, days_off, hours):
        indices, words = _encoded(_whole(column))
        group = group * len(words) + indices
        texts.append((indices, words))
    pending = known.copy()
    while len(rows := pending.nonzero()[0]):
        rows = rows[group[rows] == group[rows[0]]]
        pending[rows] = False
        span, holidays, office_hours = (words[indices[rows[0]]] for indices, words in texts)
        if span is None:
            known[rows] = False
        else:
            moved[rows] = reckon(instants[rows], span, holidays, office_hours)
    return pa.Array.from_buffers(
        _INSTANT, count, [pa.py_buffer(np.packbits(known, bitorder="little")), pa.py_buffer(moved)]
    )


def _whole(column: pa.ChunkedArray) -> pa.Array:
    return column.chunk(0) if column.num_chunks == 1 else column.combine_chunks()


def _encoded(texts: pa.Array) -> tuple[np.ndarray, list[str | None]]:
    """Each text's place among the distinct texts, and those."""
    if texts[1:].equals(texts[:-1]):
        return np.zeros(len(texts), np.int32), texts[:1].to_pylist()
    encoded = texts.dictionary_encode(null_encoding="encode")
    return numbers_in(encoded.indices, np.int32), encoded.dictionary.to_pylist()


def _valid(array: pa.Array) -> np.ndarray:
    if not array.null_count:
        return np.ones(len(array), bool)
    return (
        np.unpackbits(np.frombuffer(array.buffers()[0], np.uint8), bitorder="little")[array.offset :][: len(array)] > 0
    )
