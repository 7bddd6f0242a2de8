"""The stored rows that are needed to judge some new ones, and the data set that they make."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

import pyarrow as pa
from duckdb import DuckDBPyConnection

from checker.inputs import Dataset, Source, Table
from checker.inputs.arrays import integers, texts
from checker.inputs.store.database import definition, record_sources
from checker.watch.linking import SEPARATOR, cell_sql, is_reference
from checker.watch.records import Records
from checker.watch.state import State

RECENT_ROWS = 1_000
"""Of each table, for the rules that compare a record with its neighbours."""
REFERENCE_ROWS = 50_000
"""Of each reference table."""
REFERRERS = 500
"""Rows that refer to a record which is not itself new or due, such as the tags on a tag's reservation."""
LINKS_FOLLOWED = 3

Row = tuple[int, str, int, int, str, str]
"""Its id, table, origin, line, names and body."""

_COLUMNS = "id, table_name, origin, line, names, body"
_LINKED = (
    f"SELECT {_COLUMNS}, own FROM links JOIN records ON id = record "
    "WHERE name = ? AND own >= ? AND body IS NOT NULL ORDER BY own DESC, record DESC"
)


@dataclass
class Gathering:
    """In its data set `source_row` is the stored row's id, which keeps the order of arrival."""

    rows: dict[int, Row] = field(default_factory=dict)
    whole: set[str] = field(default_factory=set)
    """The names of which every row is here. Only their records may be judged."""
    touched: set[str] = field(default_factory=set)
    """Those of the new rows and those asked for, with the ones that they lead to whose parents are whole too."""
    sources: list[Source] = field(default_factory=list)
    supplied: dict[str, frozenset[str]] = field(default_factory=dict)

    def name_of(self, row: int | None) -> str:
        """The row's own name. It is empty where a record leads to no row."""
        return self.rows[row][4].partition(SEPARATOR)[0] if row in self.rows else ""

    def line_of(self, row: int | None) -> int | None:
        return self.rows[row][3] if row in self.rows else None

    def tables(self) -> set[str]:
        return {source.table for source in self.sources if source.file}

    def dataset(self, database: DuckDBPyConnection, tables: Mapping[str, Table]) -> Dataset:
        """Temporary tables on a connection of their own, so closing it frees them."""
        connection = database.cursor()
        by_table: dict[str, list[Row]] = defaultdict(list)
        for number in sorted(self.rows):
            by_table[self.rows[number][1]].append(self.rows[number])
        for name, rows in by_table.items():
            table, columns = tables[name], sorted(self.supplied[name])
            arrays = [integers(row[0] for row in rows), integers(row[2] for row in rows), texts([r[5] for r in rows])]
            cells = ", ".join(f'{cell_sql(table, column, f"cells.{column}")} AS "{column}"' for column in columns)
            connection.register("gathered", pa.Table.from_arrays(arrays, ["source_row", "source_id", "body"]))
            connection.execute(
                f'CREATE TEMP TABLE "{name}" ({definition(table)}); '
                f'INSERT INTO "{name}" BY NAME SELECT {cells}, source_id, source_row FROM '
                f"(SELECT *, from_json(body, '{json.dumps(dict.fromkeys(columns, 'VARCHAR'))}') AS cells FROM gathered)"
            )
            connection.unregister("gathered")
        record_sources(connection, self.sources, shadow=True)
        return Dataset(connection, self.sources, tables=tables)


def gather(state: State, records: Records, after: int, until: int, names: Iterable[str] = ()) -> Gathering:
    """For the rows with ids after `after`, up to `until`, and the records of these names."""
    gatherer = _Gatherer(state)
    gathering = gatherer.gathering
    new = state.db.execute("SELECT names FROM records WHERE id > ? AND id <= ?", (after, until))
    asked = {*names, *(row[0].partition(SEPARATOR)[0] for row in new)} - {""}
    gatherer.follow(set(asked))
    linked = (row[4].split(SEPARATOR) for row in gathering.rows.values() if SEPARATOR in row[4])
    gathering.touched = asked | (
        gathering.whole - {own for own, *others in linked if not gathering.whole.issuperset(others)}
    )
    recent: set[str] = set()
    for table in records.supplied:
        reference = is_reference(records.tables[table])
        rows = state.db.execute(
            f"SELECT {_COLUMNS} FROM records WHERE table_name = ? AND id <= ? AND body IS NOT NULL "
            "ORDER BY id DESC LIMIT ?",
            (table, records.last, REFERENCE_ROWS) if reference else (table, until, RECENT_ROWS),
        ).fetchall()
        own = {row[4].partition(SEPARATOR)[0] for row in rows}
        if reference:
            gathering.rows.update((row[0], row) for row in rows)
        (gathering.whole if reference else recent).update(own)
    gatherer.follow(recent, limited=True)
    gathering.supplied = dict(records.supplied)
    gathering.sources = [records.source(origin) for origin in sorted({row[2] for row in gathering.rows.values()})]
    for number, (table, columns) in enumerate(records.supplied.items(), 1):
        gathering.sources.append(Source(-number, "", table, columns))
    return gathering


class _Gatherer:
    def __init__(self, state: State) -> None:
        self._db = state.db
        self._seen: set[str] = set()
        self._owned: set[str] = set()
        self.gathering = Gathering()

    def follow(self, names: set[str], limited: bool = False) -> None:
        """Takes the rows of these names, then of the names in those. Past a few links, only parents are taken."""
        for _ in range(LINKS_FOLLOWED):
            names -= self._seen
            self._seen |= names
            names, limited = self._take(names, REFERRERS if limited else None), True
        while names := names - self._seen - self._owned:
            self._owned |= names
            names = self._take(names, 0)

    def _take(self, names: set[str], most_referrers: int | None) -> set[str]:
        rows, found = self.gathering.rows, set()
        for name in sorted(names):
            referrers = 0
            for row in self._db.execute(_LINKED, (name, most_referrers == 0)):
                referrers += not row[6]
                if most_referrers is not None and referrers > most_referrers:
                    break
                if row[0] not in rows:
                    rows[row[0]] = row[:6]
                if row[4] != name:
                    found.update(row[4].split(SEPARATOR))
            else:
                if most_referrers != 0:
                    self.gathering.whole.add(name)
        return found


def widened(sources: list[Source], needs: Mapping[str, set[str]]) -> list[Source]:
    """The sources as they would be if each table had these columns too."""
    known = [replace(source, columns=source.columns | needs.get(source.table, set())) for source in sources]
    return known + [Source(0, "", table, frozenset(columns)) for table, columns in needs.items()]
