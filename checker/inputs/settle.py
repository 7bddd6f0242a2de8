"""Settling a loaded table: superseded and repeated rows are set aside, and rows that share a key are counted."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from duckdb import DuckDBPyConnection

from checker.inputs.dataset import Source
from checker.inputs.schema import Table

# Each query gives the rowid of the rows that a later version has replaced.
_SUPERSEDED = {
    "lmps": """
        WITH versions AS (
            SELECT DISTINCT feed, interval_start, pnode_id, source_id, version_nbr, row_is_current FROM contested
        )
        SELECT id FROM contested mine WHERE EXISTS (
            FROM versions other
            WHERE (other.feed, other.interval_start, other.pnode_id) = (mine.feed, mine.interval_start, mine.pnode_id)
              AND other.source_id <> mine.source_id
              AND CASE WHEN other.row_is_current IS FALSE THEN other.version_nbr = mine.version_nbr
                       ELSE other.version_nbr > mine.version_nbr END
        )
        UNION ALL SELECT rowid FROM lmps WHERE NOT row_is_current""",
    "requests": """
        SELECT id FROM (
            SELECT rowid AS id, *, max(time_of_last_update) OVER (PARTITION BY assignment_ref, source_id) AS exported
            FROM requests WHERE time_of_last_update IS NOT NULL
        )
        QUALIFY exported < max(exported) OVER (PARTITION BY assignment_ref)
             OR time_of_last_update < max(time_of_last_update) OVER (PARTITION BY assignment_ref, start_time)""",
}
_VERSION_COLUMNS = {"lmps": {"row_is_current", "version_nbr"}, "requests": {"time_of_last_update"}}


def settle(connection: DuckDBPyConnection, table: Table, sources: Sequence[Source], given: Iterable[str]) -> None:
    """Settle the table in place. `given` names the columns that may hold a value."""
    if not any(source.rows_kept for source in sources):
        return
    given = set(given)
    name = f'"{table.name}"'
    values = [column for column in table.compare or table.columns if column in given and column != "continuation_flag"]
    key = _listed(table.key or values or table.columns)
    several = sum(source.rows_kept for source in sources) > 1
    shared_keys = f"SELECT hash({key}) AS hashed FROM {name} GROUP BY ALL HAVING count(*) > 1"
    contest = several and bool(connection.execute(f"{shared_keys} LIMIT 1").fetchall())
    versioned = bool(_VERSION_COLUMNS.get(table.name, set()) & given)
    if not contest and not versioned:
        return
    contested = f"hash({key}) IN ({shared_keys})" if contest else "false"
    connection.execute(f"CREATE TEMP VIEW contested AS SELECT rowid AS id, * FROM {name} WHERE {contested}")
    if versioned:
        _set_aside(connection, name, sources, "superseded", _SUPERSEDED[table.name])
    if contest:
        same = f"{key}, {_listed(values)}" if values else key
        if table.keep_repeats:
            nth = f"row_number() OVER (PARTITION BY {same}, source_id ORDER BY source_row) AS nth"
            rows, same = f"(SELECT *, {nth} FROM contested)", f"{same}, nth"
        else:
            rows = "contested"
        repeats = (
            f"SELECT id FROM {rows} QUALIFY row_number() OVER (PARTITION BY {same} ORDER BY source_id, source_row) > 1"
        )
        _set_aside(connection, name, sources, "repeated", repeats)
        if "same_key_rows" in table.columns:
            connection.execute(
                f"UPDATE {name} SET same_key_rows = counted.n FROM (SELECT id, count(*) OVER (PARTITION BY {key}) AS n "
                f"FROM contested) counted WHERE {name}.rowid = counted.id"
            )
    connection.execute("DROP VIEW contested")


def _listed(columns: Iterable[str]) -> str:
    return ", ".join(f'"{column}"' for column in columns)


def _set_aside(connection: DuckDBPyConnection, name: str, sources: Sequence[Source], reason: str, ids: str) -> None:
    where = f"FROM {name} WHERE rowid IN ({ids})"
    counts = dict(connection.execute(f"SELECT source_id, count(*) {where} GROUP BY ALL").fetchall())
    if counts:
        connection.execute(f"DELETE {where}")
    for source in sources:
        source.put_aside(reason, counts.get(source.id, 0))
