"""Offers `checker.clock.reckoning` to SQL, as the function `reckon(time, span, holidays, office_hours)`."""

from contextlib import suppress
from functools import lru_cache
from typing import Any

import duckdb
import numpy as np
import pyarrow as pa

from checker.clock.reckoning import HOUR, Micros, reckon
from checker.inputs.arrays import numbers_in

_INSTANT = pa.timestamp("us", "UTC")
_WORTH_A_TABLE = 100
_TABLE_HOURS = 1024
_MOST_TABLE_HOURS = 12 * _TABLE_HOURS

Kind = tuple[Any, ...]
"""A span, with its holidays and office hours."""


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
    instants, known = numbers_in(whole := _whole(times), np.int64), _valid(whole)
    which, kinds = _kinds([_whole(column) for column in (spans, days_off, hours)])
    known &= np.array([span is not None for span, _, _ in kinds])[which]
    if known.all():
        moved = _moved(instants, which, kinds)
    else:
        moved = np.zeros(len(instants), np.int64)
        moved[known] = _moved(instants[known], which[known], kinds)
    return pa.Array.from_buffers(
        _INSTANT, len(moved), [pa.py_buffer(np.packbits(known, bitorder="little")), pa.py_buffer(moved)]
    )


def _kinds(columns: list[pa.Array]) -> tuple[np.ndarray, list[Kind]]:
    """Each row's place among the combinations of these columns' texts, and those."""
    which, kinds = _encoded(columns[0])
    combined: list[Kind] = [(text,) for text in kinds]
    for indices, texts in map(_encoded, columns[1:]):
        combined = [(*kind, text) for kind in combined for text in texts]
        which = which * np.int64(len(texts)) + indices if len(texts) > 1 else which
    return which, combined


def _moved(instants: Micros, which: np.ndarray, kinds: list[Kind]) -> Micros:
    """Service starts and stops on the hour, so many such times are looked up in a table of their hours."""
    used = np.bincount(which).nonzero()[0].tolist()
    if len(instants) >= _WORTH_A_TABLE:
        hours, past = np.divmod(instants, HOUR)
        first = int(hours.min()) // _TABLE_HOURS * _TABLE_HOURS
        if (past == past[0]).all() and (count := int(hours.max()) - first) < _MOST_TABLE_HOURS:
            count = (count // _TABLE_HOURS + 1) * _TABLE_HOURS
            tables = np.empty((len(kinds), count), np.int64)
            for index in used:
                tables[index] = _table(first * HOUR + int(past[0]), count, kinds[index])
            return np.asarray(tables.take(which * count + hours - first))
    if len(used) == 1:
        return reckon(instants, *kinds[used[0]])
    moved = np.empty_like(instants)
    for index in used:
        rows = (which == index).nonzero()[0]
        moved[rows] = reckon(instants[rows], *kinds[index])
    return moved


@lru_cache(maxsize=256)
def _table(start: int, hours: int, kind: Kind) -> Micros:
    return reckon(start + HOUR * np.arange(hours), *kind)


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
