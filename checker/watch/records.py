"""Every row that the watcher has been given, on disk, in the order of arrival."""

import json
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from duckdb import DuckDBPyConnection

from checker.errors import printable
from checker.inputs import Source, Table
from checker.watch import linking
from checker.watch.state import State

_FETCH = 10_000


class Records:
    """A repeat of any earlier row is ignored, and a changed row replaces the one with its key."""

    def __init__(self, state: State, tables: Mapping[str, Table]) -> None:
        self._db, self.tables = state.db, tables
        self.last: int = self._db.execute("SELECT coalesce(max(id), 0) FROM records").fetchone()[0]
        self.supplied: dict[str, frozenset[str]] = {}
        """Each table that has been seen, with every column that it has had."""
        for table, columns in self._db.execute("SELECT DISTINCT table_name, columns FROM origins"):
            if table in self.tables:
                self.expect(table, frozenset(json.loads(columns)))

    def add(self, connection: DuckDBPyConnection, source: Source, whole_file: bool) -> None:
        """Stores a source's typed rows. Those of a `whole_file` are of one moment, so none replaces another."""
        table, origin, before = self.tables[source.table], self._origin(source), self.last
        times = ", ".join(f'"{name}"' for name in linking.happened_columns(table)) or "NULL::TIMESTAMPTZ"
        current = "row_is_current IS NOT FALSE" if "row_is_current" in table.columns else "TRUE"
        rows = connection.execute(
            f"SELECT {linking.key_sql(table)}, _digest, {linking.version_sql(table)}, source_row, "
            f"epoch(greatest({times})), {linking.names_sql(table)}, _body "
            f"FROM (SELECT *, {linking.body_sql(table, source.columns)} AS _body, left(md5(_body), 16) AS _digest "
            f'FROM "{table.name}" WHERE source_id = {source.id} AND {current}) ORDER BY source_row'
        )
        while batch := rows.fetchmany(_FETCH):
            self._store(batch, table.name, origin, before if whole_file else None)

    def _store(self, batch: list[tuple[Any, ...]], table: str, origin: int, replaceable: int | None) -> None:
        """`replaceable` is the last stored row that these may replace. By default, each may replace any before it."""
        keys = json.dumps([row[0] for row in batch])
        query = "SELECT key, id, digest, version FROM records WHERE key IN (SELECT value FROM json_each(?)) AND id <= ?"
        earlier: dict[str, list[tuple[int, str, float | None]]] = {}
        for key, *known in self._db.execute(query, (keys, self.last if replaceable is None else replaceable)):
            earlier.setdefault(key, []).append(tuple(known))
        replaced: set[tuple[int]] = set()
        new, links = [], []
        for key, digest, version, line, at, names, body in batch:
            if key in earlier:
                if any(old == digest or _is_older(version, known) for _, old, known in earlier[key]):
                    continue
                replaced.update((number,) for number, _, _ in earlier[key])
            self.last = number = self.last + 1
            if replaceable is None:
                earlier.setdefault(key, []).append((number, digest, version))
            new.append((number, table, key, digest, version, origin, line, at, names, body))
            own, *others = names.split(linking.SEPARATOR)
            links.append((own, 1, number))
            if others:
                links += [(name, 0, number) for name in others]
        self._db.executemany("INSERT INTO records VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", new)
        self._db.executemany("UPDATE records SET body = NULL WHERE id = ?", replaced)
        self._db.executemany("INSERT OR IGNORE INTO links VALUES (?, ?, ?)", links)

    def latest_time(self, after: int, until: int) -> float | None:
        """The latest of the own times of these rows."""
        query = "SELECT max(at) FROM records WHERE id > ? AND id <= ?"
        latest: float | None = self._db.execute(query, (after, until)).fetchone()[0]
        return latest

    def source(self, origin: int) -> Source:
        query = "SELECT file, table_name, columns, complete FROM origins WHERE id = ?"
        file, table, columns, complete = self._db.execute(query, (origin,)).fetchone()
        return Source(origin, file, table, frozenset(json.loads(columns)), complete=bool(complete))

    def _origin(self, source: Source) -> int:
        source = replace(source, file=printable(source.file))
        query = "SELECT id, columns FROM origins WHERE file = ? AND table_name = ?"
        origin, known = self._db.execute(query, (source.file, source.table)).fetchone() or (None, "[]")
        columns = source.columns.union(json.loads(known))
        self.expect(source.table, columns)
        row = (origin, source.file, source.table, json.dumps(sorted(columns)), source.complete)
        return self._db.execute("REPLACE INTO origins VALUES (?, ?, ?, ?, ?)", row).lastrowid or 0

    def expect(self, table: str, columns: frozenset[str]) -> None:
        """From now on, the table and these columns count as supplied."""
        self.supplied[table] = self.supplied.get(table, frozenset()) | columns.intersection(self.tables[table].columns)


def _is_older(version: float | None, known: float | None) -> bool:
    return version is not None and known is not None and version < known
