"""An audit's findings as a table in DuckDB, so that any number of them takes the same memory.

The rows lie in order in Parquet files, the parts, in a working folder. The database is apart from the audit's own,
and no rule's SQL reaches it.
"""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, timedelta, timezone
from functools import cached_property
from itertools import count, groupby
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import duckdb
import pyarrow as pa

from checker.clock.eastern import EASTERN, EPOCH
from checker.compiler.lookup import literal
from checker.errors import first_line
from checker.findings.finding import Finding
from checker.folders.leftovers import scratch_folder
from checker.inputs.arrays import texts

TYPES = {
    **dict.fromkeys(("finding_id", "rule", "document", "section", "outcome", "subject", "party"), "VARCHAR"),
    "occurred_at": "TIMESTAMPTZ",
    **dict.fromkeys(("message", "expected", "actual", "source_file"), "VARCHAR"),
    "source_row": "BIGINT",
    "amount": "DECIMAL(38, 2)",
    **dict.fromkeys(("detail", "baseline", "counterparty", "decision"), "VARCHAR"),
}
"""The columns, in the order of a Finding's fields."""
BATCH = 30_720
MEMORY_LIMIT = "400MB"

_PART_ROWS = 2**32
_FIELDS = ", ".join("epoch_us(occurred_at)" if name == "occurred_at" else name for name in TYPES)

Part = Path | list[Finding]


class FindingTable:
    """In SQL it is `findings`, with the columns of TYPES and a `position` that gives their order.

    A few findings stay the objects that they were made as until SQL is first put to them.
    """

    def __init__(self, parts: Iterable[Part] = ()) -> None:
        self._parts: list[Part] = list(parts)
        self._shown: list[Part] | None = None
        self._numbers = count()

    @cached_property
    def _folder(self) -> TemporaryDirectory[str]:
        return scratch_folder()

    @cached_property
    def _database(self) -> duckdb.DuckDBPyConnection:
        """With one thread, which makes the files that it writes the same on every machine."""
        settings = {"memory_limit": MEMORY_LIMIT, "temp_directory": self._folder.name, "threads": "1"}
        closed = dict.fromkeys(("autoinstall_known_extensions", "autoload_known_extensions"), "false")
        connection = duckdb.connect(config={**settings, **closed, "enable_external_file_cache": "false"})
        connection.execute("SET GLOBAL TimeZone = 'America/New_York'; SET GLOBAL Calendar = 'gregorian'")
        return connection

    def new_part(self, rows: pa.Table) -> Path:
        """Stores rows under the names of TYPES. A column that they lack is empty. `extend` makes them findings."""
        columns = [
            f"TRY_CAST({name} AS {kind}) AS {name}" if name in rows.column_names else f"'' AS {name}"
            for name, kind in TYPES.items()
        ]
        with self._database.cursor() as cursor:
            cursor.register("arriving", rows)
            return self._stored(cursor, f"SELECT {', '.join(columns)} FROM arriving")

    def set_down(self, findings: list[Finding]) -> Path:
        cells = [[getattr(finding, name) for finding in findings] for name in TYPES]
        as_text = [texts([cell if cell is None else str(cell) for cell in column]) for column in cells]
        return self.new_part(pa.Table.from_arrays(as_text, list(TYPES)))

    def rewritten(self, parts: list[Path], query: str) -> Path:
        """A part with what a query makes of some others, which it reads as `findings`."""
        return self._stored(self._database, f"WITH findings AS ({_reading(parts)}) {query}")

    def ask(self, parts: list[Path], query: str) -> list[tuple[Any, ...]]:
        return self._database.execute(f"WITH findings AS ({_reading(parts)}) {query}").fetchall()

    def extend(self, parts: Iterable[Part]) -> None:
        self._parts += parts

    @property
    def parts(self) -> list[Path]:
        if not self._parts or not all(isinstance(part, Path) for part in self._parts):
            joined: list[Part] = []
            for _, group in groupby(self._parts, type):
                run = list(group)
                few = [finding for part in run if isinstance(part, list) for finding in part]
                joined += [self.set_down(few)] if few else [part for part in run if isinstance(part, Path)]
            self._parts = joined or [self.set_down([])]
        return [part for part in self._parts if isinstance(part, Path)]

    def cursor(self) -> duckdb.DuckDBPyConnection:
        """A connection of its own, for another thread or for a query that is read in batches."""
        if self._shown != self.parts:
            self._database.execute(f"CREATE OR REPLACE VIEW findings AS {_reading(self.parts)}")
            self._shown = list(self._parts)
        return self._database.cursor()

    def query(self, sql: str) -> list[tuple[Any, ...]]:
        with self.cursor() as cursor:
            return cursor.execute(sql).fetchall()

    def keep(self, name: str, rows: pa.Table | pa.RecordBatchReader) -> None:
        """Makes a table beside the findings, to join them with."""
        with self.cursor() as cursor:
            cursor.register("arriving", rows)
            cursor.execute(f'CREATE OR REPLACE TABLE "{name}" AS FROM arriving')

    def amend(self, changes: dict[str, str], join: str = "") -> None:
        """Gives columns new values, in SQL over `findings` and what is joined to it, which must leave each row once."""
        columns = ", ".join(f"{changes.get(name, f'findings.{name}')} AS {name}" for name in TYPES)
        query = f"SELECT {columns} FROM findings {join} ORDER BY findings.position"
        earlier, self._parts = self.parts, [self.rewritten([part], query) for part in self.parts]
        for part in earlier:
            if part.is_relative_to(self._folder.name):
                part.unlink()

    def select(self, where: str = "TRUE", most: int | None = None) -> list[Finding]:
        """The first findings, in order, that meet a condition on their own columns."""
        limit = "" if most is None else f"LIMIT {most}"
        return [_finding(row) for row in self.query(f"SELECT {_FIELDS} FROM findings WHERE {where} {limit}")]

    def at(self, positions: Sequence[int]) -> list[Finding]:
        """In the order given."""
        found: dict[int, Finding] = {}
        for part, own in groupby(sorted(positions), lambda position: position // _PART_ROWS):
            numbers = ", ".join(str(position % _PART_ROWS) for position in own)
            query = (
                f"SELECT file_row_number, {_FIELDS} FROM read_parquet({literal(_unpatterned(str(self.parts[part])))})"
            )
            rows = self.query(f"{query} WHERE file_row_number IN ({numbers})")
            found |= {part * _PART_ROWS + number: _finding(row) for number, *row in rows}
        return [found[position] for position in positions]

    def write_parquet(self, file: Path) -> None:
        with self.cursor() as cursor:
            options = f"FORMAT parquet, COMPRESSION zstd, COMPRESSION_LEVEL 1, ROW_GROUP_SIZE {BATCH}"
            _copy(cursor, "SELECT * EXCLUDE (position) FROM findings", file, options)

    def __iter__(self) -> Iterator[Finding]:
        if all(isinstance(part, list) for part in self._parts):
            yield from (finding for part in self._parts if isinstance(part, list) for finding in part)
            return
        with self.cursor() as cursor:
            rows = cursor.execute(f"SELECT {_FIELDS} FROM findings")
            while batch := rows.fetchmany(BATCH // 10):
                yield from map(_finding, batch)

    def _stored(self, connection: duckdb.DuckDBPyConnection, query: str) -> Path:
        part = Path(self._folder.name, f"findings-{next(self._numbers)}.parquet")
        _copy(connection, query, part, "FORMAT parquet, COMPRESSION lz4")
        return part


def _copy(connection: duckdb.DuckDBPyConnection, query: str, file: Path, options: str) -> None:
    try:
        connection.execute(f"COPY ({query}) TO {literal(str(file.absolute()))} ({options})")
    except duckdb.IOException as error:  # such as a full disk, which is no fault of a rule's
        raise OSError(first_line(error)) from None


def _reading(parts: list[Path]) -> str:
    files = ", ".join(literal(_unpatterned(str(part))) for part in parts)
    position = f"CAST(file_index AS BIGINT) * {_PART_ROWS} + file_row_number AS position"
    return f"SELECT {', '.join(TYPES)}, {position} FROM read_parquet([{files}], hive_partitioning = false)"


def _unpatterned(path: str) -> str:
    return "".join(f"[{character}]" if character in "*?[" else character for character in path)


def _finding(row: Sequence[Any]) -> Finding:
    finding = Finding(*row)
    finding.occurred_at = None if row[7] is None else _local(row[7])
    return finding


def _local(microseconds: int) -> datetime:
    """With a fixed offset, under which the two autumn hours compare as they should."""
    moment = EPOCH + timedelta(microseconds=microseconds)
    return moment.astimezone(timezone(moment.astimezone(EASTERN).utcoffset() or timedelta()))
