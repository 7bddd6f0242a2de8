"""Adds rows to a table, in ways that keep a great many of them small and quick to scan."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import pyarrow as pa
from duckdb import DuckDBPyConnection

from checker.inputs.store.database import definition, insert, literal
from checker.inputs.tables.schema import Table

ROW_GROUP = 122_880
"""DuckDB takes pieces of this many rows as they are. Smaller ones it copies twice."""
UNCOMPRESSED_CELLS = 64_000_000
"""About 700 MB. Compressing leaves a tenth, and costs half as much as reading, which is far less than spilling."""
_LARGE = ("lmps", "requests", "request_history", "tags", "charges")


def gathered(batches: Iterator[pa.Table]) -> Iterator[pa.Table]:
    """The same rows, in whole row groups where there are enough."""
    waiting: list[pa.Table] = []
    for rows in batches:
        if waiting and rows.schema != waiting[0].schema:
            yield pa.concat_tables(waiting)
            waiting = []
        waiting.append(rows)
        if (count := sum(map(len, waiting))) >= ROW_GROUP:
            joined, whole = pa.concat_tables(waiting), count - count % ROW_GROUP
            waiting = [joined.slice(whole)]
            yield joined.slice(0, whole).combine_chunks()
    if waiting:
        yield pa.concat_tables(waiting)


class Appender:
    """All of a table's rows must come through one appender.

    In the tables that grow large, a column that has had the same value in every row, such as the feed, is a generated
    column, which takes no room. It becomes a stored one when a row differs.
    """

    def __init__(self, connection: DuckDBPyConnection, table: Table) -> None:
        self.connection, self._table = connection, table
        self._rows = 0
        self._constants: dict[str, str] = {}

    def append(self, rows: pa.Table) -> None:
        if self._table.name in _LARGE and not self._rows and len(rows) >= ROW_GROUP:
            self._constants = self._constants_in(rows)
            columns = definition(self._table, self._constants)
            self.connection.execute(f'CREATE OR REPLACE TABLE "{self._table.name}" ({columns})')
        elif self._constants and len(rows):
            for name, _ in sorted(self._constants.items() - self._constants_in(rows).items()):
                self._let_vary(name)
        insert(self.connection, self._table, rows.select([n for n in rows.column_names if n not in self._constants]))
        step = UNCOMPRESSED_CELLS // len(self._table.columns)
        before, self._rows = self._rows, self._rows + len(rows)
        if self._rows // step > before // step:
            self.connection.execute("CHECKPOINT")

    def revise(self, values: Mapping[str, str | None], where: str) -> None:
        """Change rows that were appended."""
        for name, value in values.items():
            self._let_vary(name)
            self.connection.execute(f'UPDATE "{self._table.name}" SET "{name}" = {_written(value)} WHERE {where}')

    def _let_vary(self, name: str) -> None:
        if name in self._constants:
            alter, column = f'ALTER TABLE "{self._table.name}"', self._table.columns[name]
            self.connection.execute(
                f'{alter} DROP "{name}"; {alter} ADD "{name}" {column.sql_type} DEFAULT {self._constants.pop(name)}; '
                f'{alter} ALTER "{name}" SET DEFAULT {_written(column.default)}'
            )

    def _constants_in(self, rows: pa.Table) -> dict[str, str]:
        """The columns that are absent, and the feed if there is only one, each with its value in SQL."""
        constants = {}
        for name, column in self._table.columns.items():
            if name not in rows.column_names:
                if name != "same_key_rows":  # it is counted later
                    constants[name] = _written(column.default)
            elif name == "feed" and pa.types.is_dictionary(rows[name].type) and not rows[name].null_count:
                feeds = {feed for chunk in rows[name].chunks for feed in chunk.dictionary.to_pylist()}
                if len(feeds) == 1 and feeds <= set(column.values):
                    constants[name] = literal(feeds.pop())
        return constants


def _written(text: str | None) -> str:
    return "NULL" if text is None else literal(text)
