"""Keeps only the latest version of each request, where a file holds every update."""

from __future__ import annotations

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from checker.inputs.dataset import Source


def keep_latest(connection: DuckDBPyConnection, table: str, sources: Sequence[Source]) -> None:
    """Among the rows of these sources. A whole version goes, since a later one may have other segments."""
    deleted = connection.execute(
        f"DELETE FROM {table} WHERE rowid IN ("
        f"SELECT rowid FROM {table} WHERE source_id IN {[source.id for source in sources]} "
        "QUALIFY time_of_last_update < max(time_of_last_update) OVER (PARTITION BY assignment_ref)"
        ") RETURNING source_id"
    ).fetchall()
    for source in sources:
        source.put_aside("superseded", deleted.count((source.id,)))
