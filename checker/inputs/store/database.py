"""The DuckDB database that holds the tables, and the seal that keeps rules inside it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
import pyarrow as pa
from duckdb import DuckDBPyConnection

from checker.folders.leftovers import scratch_folder
from checker.inputs.dataset import Source
from checker.inputs.tables.schema import Table, tables

MEMORY_LIMIT = "1200MB"
_SOURCES = {
    "source_id": "INTEGER",
    "file": "VARCHAR",
    "table_name": "VARCHAR",
    "columns": "VARCHAR[]",
    "complete": "BOOLEAN",
}


def open_database(
    threads: int | None = None,
    shared: Path | None = None,
    only: Collection[str] | None = None,
    defined: Mapping[str, Table] | None = None,
) -> tuple[DuckDBPyConnection, TemporaryDirectory[str]]:
    """A sealed database with every table (or `only` some) empty, and the folder into which it spills.

    Rows reach it only as registered Arrow data, so it never needs to be unsealed. On a cluster it may also use
    the audit's own `shared` folder.
    """
    folder = scratch_folder()
    connection = duckdb.connect(
        config={
            "memory_limit": MEMORY_LIMIT,
            "temp_directory": folder.name,
            "autoinstall_known_extensions": False,
            "autoload_known_extensions": False,
            "allow_community_extensions": False,
            "python_enable_replacements": False,
        }
    )
    # To look for a sum to push below a join, it writes a rule's columns out in full, which takes seconds a query.
    with suppress(duckdb.Error):  # a release without it
        connection.execute("SET disabled_optimizers = 'partial_aggregate_pushdown'")
    wanted = [table for table in (defined or tables()).values() if only is None or table.name in only]
    statements = [
        "SET GLOBAL TimeZone = 'America/New_York'",
        "SET GLOBAL Calendar = 'gregorian'",
        "SET enable_progress_bar = false",
        # Only `Appender` makes checkpoints. One that came by itself could renumber rows while they are settled.
        "SET checkpoint_threshold = '1TB'",
        *([f"SET threads = {threads}"] if threads else []),
        *(f'CREATE TABLE "{table.name}" ({definition(table)})' for table in wanted),
        f"CREATE TABLE sources ({', '.join(map(' '.join, _SOURCES.items()))})",
        *([f"SET allowed_directories = [{literal(str(shared))}]"] if shared else []),
        "SET enable_external_access = false",
        "SET lock_configuration = true",
    ]
    connection.execute(";".join(statements))
    return connection, folder


def definition(table: Table, constants: Mapping[str, str] | None = None) -> str:
    """The table's columns in SQL. Those in `constants` are generated, with the value given there."""
    columns = []
    for name, column in table.columns.items():
        default = "" if column.default is None else f"DEFAULT {literal(column.default)}"
        value = f"AS ({constants[name]})" if constants and name in constants else default
        columns.append(f'"{name}" {column.sql_type} {value}')
    return f"{', '.join(columns)}, source_id INTEGER, source_row BIGINT"


def literal(text: str) -> str:
    """Text as an SQL string. (Binding a parameter would make DuckDB import pandas.)"""
    clean = text.encode("utf-8", "backslashreplace").decode().replace("\0", "\\x00")
    return "'" + clean.replace("'", "''") + "'"


def insert(connection: DuckDBPyConnection, table: Table, rows: pa.Table) -> None:
    connection.register("incoming_rows", rows)
    try:
        connection.execute(f'INSERT INTO "{table.name}" BY NAME FROM incoming_rows')
    finally:
        connection.unregister("incoming_rows")


def record_sources(connection: DuckDBPyConnection, sources: Iterable[Source], *, shadow: bool = False) -> None:
    """Fill the `sources` table or, with `shadow`, hide it behind a temporary view."""
    rows = ", ".join(
        f"({source.id}, {literal(source.file)}, '{source.table}', "
        f"string_split('{','.join(sorted(source.columns))}', ','), {source.complete})"
        for source in sources
    )
    if rows:
        target = f"CREATE TEMP VIEW sources ({', '.join(_SOURCES)}) AS" if shadow else "INSERT INTO sources"
        connection.execute(f"{target} VALUES {rows}")
