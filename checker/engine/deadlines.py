"""Offers `checker.clock.reckoning` to SQL, as the function `reckon(time, span, holidays, office_hours)`."""

from contextlib import suppress

import duckdb
import numpy as np
import pyarrow as pa

from checker.clock.reckoning import reckon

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
    instants, known = _numbers(times.combine_chunks(), np.int64)
    moved, group, texts = instants.copy(), np.zeros(count, np.int64), []
    for column in (spans, days_off, hours):
        encoded = column.combine_chunks().dictionary_encode(null_encoding="encode")
        indices, _ = _numbers(encoded.indices, np.int32)
        group = group * len(encoded.dictionary) + indices
        texts.append((indices, encoded.dictionary.to_pylist()))
    for code in np.unique(group[known]):
        rows = np.flatnonzero((group == code) & known)
        span, holidays, office_hours = (words[indices[rows[0]]] for indices, words in texts)
        if span is None:
            known[rows] = False
        else:
            moved[rows] = reckon(instants[rows], span, holidays, office_hours)
    return pa.Array.from_buffers(
        _INSTANT, count, [pa.py_buffer(np.packbits(known, bitorder="little")), pa.py_buffer(moved)]
    )


def _numbers(array: pa.Array, kind: type[np.integer]) -> tuple[np.ndarray, np.ndarray]:
    """The values and which are not null, read from the buffers: `to_numpy` would import pandas."""
    validity, data = array.buffers()
    rows = slice(array.offset, array.offset + len(array))
    values = np.frombuffer(data, kind, rows.stop)[rows]
    if validity is None:
        return values, np.ones(len(array), bool)
    return values, np.unpackbits(np.frombuffer(validity, np.uint8), bitorder="little")[rows].astype(bool)
