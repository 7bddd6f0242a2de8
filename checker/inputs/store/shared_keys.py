"""Finds the keys that more than one row has, in one pass over a table and in bounded memory."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from tempfile import TemporaryFile

import numpy as np
from duckdb import DuckDBPyConnection

HASHES_AT_ONCE = 8_000_000


def shared_hashes(connection: DuckDBPyConnection, table: str, key: str, rows: int) -> np.ndarray:
    """The hashes of the keys that repeat. Sorting hashes takes a fraction of the time and memory of grouping by key."""
    query = f"SELECT hash({key}) AS h FROM {table}"
    if rows <= HASHES_AT_ONCE:
        return _repeats(connection.execute(query).fetchnumpy()["h"])
    ((end,),) = connection.execute(f"SELECT max(rowid) + 1 FROM {table}").fetchall()
    ranges = [f"rowid >= {start} AND rowid < {start + HASHES_AT_ONCE}" for start in range(0, end, HASHES_AT_ONCE)]
    runs = (connection.execute(f"{query} WHERE {within}").fetchnumpy()["h"] for within in ranges)
    return np.concatenate([_repeats(part) for part in _regrouped(runs, len(ranges))])


def _repeats(hashes: np.ndarray) -> np.ndarray:
    hashes.sort()
    return np.unique(hashes[1:][hashes[1:] == hashes[:-1]])


def _regrouped(runs: Iterator[np.ndarray], parts: int) -> Iterator[np.ndarray]:
    """All the hashes again, by way of a temporary file, in parts that each hold one range of values."""
    bounds = np.array([2**64 * part // parts for part in range(1, parts)], np.uint64)
    pieces: list[list[tuple[int, int]]] = [[] for _ in range(parts)]
    with TemporaryFile() as file:
        for run in runs:
            run.sort()
            cuts = file.tell() + run.itemsize * np.array([0, *run.searchsorted(bounds), len(run)])
            for own, piece in zip(pieces, pairwise(cuts.tolist()), strict=True):
                own.append(piece)
            file.write(run.data)
        for own in pieces:
            data = bytearray()
            for start, end in own:
                file.seek(start)
                data += file.read(end - start)
            yield np.frombuffer(data, np.uint64)
