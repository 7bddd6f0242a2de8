"""A dataset from rows of text, quickly enough to make one for every scenario or event."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from functools import cache, partial
from threading import Lock

import pyarrow as pa

from checker.inputs.arrays import counting, texts
from checker.inputs.dataset import Dataset, Log, Source
from checker.inputs.sheets import Batch
from checker.inputs.store.database import definition, insert, open_database, record_sources
from checker.inputs.store.duplicates import settle
from checker.inputs.tables import schema
from checker.inputs.tables.match import Match
from checker.inputs.tables.schema import Layout, Table, table_named
from checker.inputs.values.convert import Notation
from checker.inputs.values.typed_rows import Ingestion

_shared_database = cache(partial(open_database, threads=1))
_opening = Lock()


def from_rows(
    rows: Mapping[str, Sequence[Mapping[str, str | None]]],
    *,
    without: Mapping[str, Collection[str]] | None = None,
    incomplete: Collection[str] = (),
    tables: Mapping[str, Table] | None = None,
) -> Dataset:
    """Convert and settle text cells, given by table and under our own column names, as a file's would be.

    Every column counts as present except those in `without`. A table's first row is row 2, as under a header.
    The tables in `incomplete` count as files that could be read only in part.
    An unknown table or column raises ValueError; a cell that cannot be read is one of the dataset's `problems`.
    """
    without, built_in = without or {}, schema.tables()
    tables = tables or built_in
    for name, absent in without.items():
        table_named(name, absent, tables)
    headers = {name: list(dict.fromkeys(column for row in given for column in row)) for name, given in rows.items()}
    supplied = [table_named(name, header, tables) for name, header in headers.items()]
    with _opening:
        connection = _shared_database()[0].cursor()
    for table in tables.values():
        if not rows.get(table.name) and table is not (usual := built_in.get(table.name)) and table != usual:
            connection.execute(f'CREATE TEMP TABLE "{table.name}" ({definition(table)})')
    log, sources = Log(), []
    for number, table in enumerate(supplied, 1):
        source = Source(number, table.name, table.name, frozenset(table.columns) - set(without.get(table.name, ())))
        source.complete = table.name not in incomplete
        sources.append(source)
        if given := rows[table.name]:
            header = [name for name in headers[table.name] if name in source.columns]
            match = Match(table, Layout(identified_by=()), {name: [at] for at, name in enumerate(header)})
            cells = {at: texts([row.get(name) for row in given]) for at, name in enumerate(header)}
            typed = Ingestion(source, match, header, Notation(), log).typed(Batch(counting(2, len(given)), cells))
            connection.execute(f'CREATE TEMP TABLE "{table.name}" ({definition(table)})')
            insert(connection, table, typed)
            if _needs_settling(table, typed):
                settle(connection, table, [source])
    record_sources(connection, sources, shadow=True)
    return Dataset(connection, sources, [], log.problems(), log.notices, log.counts.total(), tables=tables)


def _needs_settling(table: Table, rows: pa.Table) -> bool:
    """False where it is plain, without the cost of a query, that no row is superseded or shares its key."""
    if "row_is_current" in rows.column_names and False in rows["row_is_current"].to_pylist():
        return True
    key = [rows[name] for name in table.key if name in rows.column_names]
    values = [(each.cast(pa.int64()) if pa.types.is_timestamp(each.type) else each).to_pylist() for each in key]
    return len(rows) > 1 and len(set(zip(*values, strict=True))) < len(rows)
