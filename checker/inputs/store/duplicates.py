"""Settling a loaded table: superseded and repeated rows are set aside, and rows that share a key are counted."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations

import pyarrow as pa
from duckdb import DuckDBPyConnection

from checker.inputs.dataset import Source
from checker.inputs.store.doubts import corroborate
from checker.inputs.store.segments import FLAG
from checker.inputs.store.shared_keys import shared_hashes
from checker.inputs.tables.schema import Table

# Each query gives the rowid of rows to set aside. `contested` holds the rows whose key occurs more than once.
# Two versions that one file both calls current are left to conflict.
_OUTDATED_VERSIONS = """
    SELECT id FROM contested mine WHERE EXISTS (
        FROM contested other
        WHERE {same_key} AND (other.source_id <> mine.source_id OR mine.row_is_current IS NULL)
          AND CASE WHEN other.row_is_current IS FALSE THEN other.version_nbr = mine.version_nbr
                   ELSE other.version_nbr > mine.version_nbr END
    )"""
_OUTDATED_REQUESTS = """
    SELECT id FROM (
        SELECT rowid AS id, assignment_ref, start_time, time_of_last_update,
               max(time_of_last_update) OVER (PARTITION BY assignment_ref, source_id) AS exported
        FROM requests WHERE time_of_last_update IS NOT NULL
    )
    QUALIFY exported < max(exported) OVER (PARTITION BY assignment_ref)
         OR time_of_last_update < max(time_of_last_update) OVER (PARTITION BY assignment_ref, start_time)"""


def settle(connection: DuckDBPyConnection, table: Table, sources: Sequence[Source]) -> None:
    """Settle the table in place, and tally in each source what it lost."""
    if any(source.rows_kept for source in sources):
        _Settlement(connection, table, sources).run()


def _listed(columns: Iterable[str]) -> str:
    return ", ".join(f'"{column}"' for column in columns)


class _Settlement:
    def __init__(self, connection: DuckDBPyConnection, table: Table, sources: Sequence[Source]) -> None:
        self.connection, self.table, self.sources = connection, table, sources
        self.name = f'"{table.name}"'
        self.present = {column for source in sources for column in source.columns}
        compared = [*table.key, *(table.compare or table.columns)]
        self.compared = [
            name
            for name in dict.fromkeys(compared)
            if name in self.present and name != FLAG and not table.columns[name].derived
        ]
        self.key = [name for name in table.key if name in self.present] or self.compared

    def run(self) -> None:
        rows = sum(source.rows_kept for source in self.sources)
        shared = shared_hashes(self.connection, self.name, _listed(self.key), rows)
        if contest := len(shared) > 0:
            hashes = pa.Array.from_buffers(pa.uint64(), len(shared), [None, pa.py_buffer(shared)])
            self.connection.register("shared_keys", pa.Table.from_arrays([hashes], ["hashed"]))
            self.connection.execute(
                f"CREATE TEMP TABLE contested_ids AS SELECT rowid AS id FROM {self.name} "
                f"WHERE hash({_listed(self.key)}) IN (FROM shared_keys); "
                f"CREATE TEMP VIEW contested AS SELECT rowid AS id, * FROM {self.name} "
                "WHERE rowid IN (FROM contested_ids)"
            )
            self.connection.unregister("shared_keys")
        for query in self._superseded(contest):
            self._set_aside("superseded", query)
        if self.table.name == "lmps" and len(self.sources) > 1:
            corroborate(self.connection)
        if contest:
            self._set_aside("repeated", self._repeats())
        for query in self._repeats_with_fewer_columns(contest):
            self._set_aside("repeated", query)
        if contest:
            if "same_key_rows" in self.table.columns:
                self._count_same_keys()
            self.connection.execute("DROP VIEW contested; DROP TABLE contested_ids")

    def _superseded(self, contest: bool) -> Iterable[str]:
        several = len(self.sources) > 1
        if self.table.name in ("lmps", "ancillary_prices"):
            withdrawn = f"SELECT rowid FROM {self.name} WHERE NOT row_is_current"
            if contest and "version_nbr" in self.present:
                same_key = " AND ".join(f"other.{name} = mine.{name}" for name in self.key)
                yield f"{_OUTDATED_VERSIONS.format(same_key=same_key)} UNION ALL {withdrawn}"
            elif "row_is_current" in self.present:
                yield withdrawn
        elif self.table.name == "requests" and "time_of_last_update" in self.present and (contest or several):
            yield _OUTDATED_REQUESTS

    def _repeats(self) -> str:
        same, rows = _listed(self.compared), "contested"
        if self.table.keep_repeats:
            # The second of a line in one file is a repeat only of the second in another.
            nth = f"row_number() OVER (PARTITION BY {same}, source_id ORDER BY source_row) AS nth"
            same, rows = f"{same}, nth", f"(SELECT *, {nth} FROM contested)"
        return (
            f"SELECT id FROM {rows} QUALIFY row_number() OVER (PARTITION BY {same} ORDER BY source_id, source_row) > 1"
        )

    def _repeats_with_fewer_columns(self, contest: bool) -> Iterable[str]:
        """Rows that agree, in every column that both have, with a row of a download that has more columns."""
        by_columns: dict[frozenset[str], list[int]] = defaultdict(list)
        for source in self.sources:
            by_columns[source.columns.intersection(self.compared)].append(source.id)
        for wide, narrow in combinations(sorted(by_columns, key=lambda columns: (-len(columns), sorted(columns))), 2):
            if (keyed := set(self.key) <= wide & narrow) and not contest:
                continue
            rows = "contested" if keyed else f"(SELECT rowid AS id, * FROM {self.name})"
            both = sorted(wide & narrow)
            if self.table.keep_repeats:
                nth = f"row_number() OVER (PARTITION BY {_listed(both)}, source_id ORDER BY source_row) AS nth"
                rows, both = f"(SELECT *, {nth} FROM {rows})", [*both, "nth"]
            agree = " AND ".join(f'mine."{name}" IS NOT DISTINCT FROM other."{name}"' for name in both)
            yield (
                f"SELECT mine.id FROM (FROM {rows} WHERE source_id IN {by_columns[narrow]}) mine "
                f"SEMI JOIN (FROM {rows} WHERE source_id IN {by_columns[wide]}) other ON {agree}"
            )

    def _count_same_keys(self) -> None:
        self.connection.execute(
            f"UPDATE {self.name} SET same_key_rows = counted.n FROM ("
            f"SELECT id, count(*) OVER (PARTITION BY {_listed(self.key)}) AS n FROM contested QUALIFY n > 1"
            f") counted WHERE {self.name}.rowid = counted.id"
        )

    def _set_aside(self, reason: str, ids: str) -> None:
        deleted = self.connection.execute(f"DELETE FROM {self.name} WHERE rowid IN ({ids})").fetchall()[0][0]
        if deleted and len(self.sources) == 1:
            self.sources[0].put_aside(reason, deleted)
        elif deleted:
            left = dict(self.connection.execute(f"SELECT source_id, count(*) FROM {self.name} GROUP BY ALL").fetchall())
            for source in self.sources:
                source.put_aside(reason, source.rows_kept - left.get(source.id, 0))
