"""Loading on a cluster: a task reads each file and splits its prices by day, and then a task settles each day."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection

from checker.cluster.folder import PRICES, Saved, database, save, save_prices_by_day, together
from checker.cluster.workers import Halt, Workers
from checker.errors import first_line
from checker.inputs import Dataset, Source, Table
from checker.inputs.dataset import Log
from checker.inputs.loading import Loader
from checker.inputs.readers import Refused
from checker.inputs.sheets import Page
from checker.inputs.store.duplicates import settle
from checker.inputs.tables.recognition import Recogniser

Part = tuple[Saved, int]
"""Rows of one file, and what to add to their source ids, which a worker counts from 1."""


@dataclass
class FileRead:
    """What a loader would have noted of one file, and its rows."""

    sources: list[Source]
    log: Log
    strays: list[Refused]
    recognised: bool
    pages: dict[str, list[tuple[Page, Source]]]
    prices: dict[str, Saved]
    others: dict[str, Saved]


class _FileLoader(Loader):
    def read_alone(self, path: Path, name: str, folder: Path) -> FileRead:
        self._take_file(path, name)
        filled = {source.table for source in self.sources}
        prices = save_prices_by_day(self.connection, folder) if PRICES in filled else {}
        others = {table: save(self.connection, table, folder) for table in filled - {PRICES}}
        return FileRead(self.sources, self.log, self._strays, self._recognised, self._pages, prices, others)


def read_file(folder: Path, path: Path, name: str, size: int, recogniser: Recogniser) -> FileRead:
    if not path.is_file() or path.stat().st_size != size:
        raise Halt(f"a worker cannot see {path}, or sees another file there; inputs must have one path on all machines")
    with database(folder, tables=recogniser.tables) as dataset:
        return _FileLoader(dataset.connection, recogniser, None).read_alone(path, name, folder)


def settle_day(
    folder: Path, parts: list[Part], sources: list[Source], table: Table
) -> tuple[Saved, list[dict[str, int]]]:
    """The day's prices, and what each source lost. A price's key holds its time, so no other day bears on them."""
    with database(folder, only=[PRICES], tables={PRICES: table}) as dataset:
        connection = dataset.connection
        for part in parts:
            _insert(connection, PRICES, part)
        rows = dict(connection.execute(f"SELECT source_id, count(*) FROM {PRICES} GROUP BY ALL").fetchall())
        own = [replace(source, rows_read=rows.get(source.id, 0), set_aside={}) for source in sources]
        settle(connection, table, own)
        return save(connection, PRICES, folder), [source.set_aside for source in own]


def _insert(connection: DuckDBPyConnection, table: str, part: Part) -> None:
    saved, offset = part
    connection.execute(
        f'INSERT INTO "{table}" BY NAME SELECT * REPLACE (source_id + {offset} AS source_id) FROM ({saved.query})'
    )


class _Survey(Loader):
    """Lists the files that a loader would read, in its order."""

    def _take_file(self, path: Path, name: str) -> None:
        """Leaves it unread."""


class ClusterLoader(Loader):
    """Leaves `lmps` as a view of the files in `days`. The other tables are small, and are gathered here."""

    def __init__(self, connection: DuckDBPyConnection, recogniser: Recogniser, workers: Workers) -> None:
        super().__init__(connection, recogniser, workers.progress)
        self.days: list[Saved] = []
        self._workers = workers
        self._parts: dict[str, list[Part]] = defaultdict(list)
        self._coming: Iterator[tuple[Path, FileRead]] = iter(())

    def fill(self, dataset: Dataset, inputs: Iterable[tuple[str, Any]]) -> None:
        inputs, survey = list(inputs), _Survey(self.connection, self.recogniser, None)
        for label, given in inputs:
            if not hasattr(given, "columns"):  # a DataFrame is read here
                survey.read(label, given)
        files = [(path.resolve(), str(path), path.stat().st_size, self.recogniser) for path in survey.files]
        self._coming = zip(survey.files, self._workers.run("Reading", read_file, files), strict=True)
        try:
            super().fill(dataset, inputs)
        except duckdb.Error as error:
            raise Halt(f"the inputs could not be stored: {first_line(error)}") from None

    def _take_file(self, path: Path, name: str) -> None:
        expected, read = next(self._coming, (None, None))
        if expected != path or read is None:
            raise Halt(f"the inputs changed while they were read, at {path}")
        offset = len(self.sources)
        for source in read.sources:
            source.id += offset
        self.sources += read.sources
        self.log.absorb(read.log)
        self._strays += read.strays
        self._recognised |= read.recognised
        for query, pages in read.pages.items():
            self._pages[query] += [(page, self.sources[source.id - 1]) for page, source in pages]
        for table, saved in read.others.items():
            _insert(self.connection, table, (saved, offset))
        for day, saved in read.prices.items():
            self._parts[day].append((saved, offset))

    def _settle(self, table: Table, sources: list[Source]) -> None:
        if table.name != PRICES:
            return super()._settle(table, sources)
        for day, saved in save_prices_by_day(self.connection, self._workers.folder).items():
            self._parts[day].append((saved, 0))
        self.connection.execute(f"DELETE FROM {PRICES}")
        work = [(self._parts[day], sources, table) for day in sorted(self._parts)]
        settled = list(self._workers.run("Looking for repeated prices", settle_day, work))
        for reason in ("superseded", "repeated"):
            for _, losses in settled:
                for source, lost in zip(sources, losses, strict=True):
                    source.put_aside(reason, lost.get(reason, 0))
        self.days = [saved for saved, _ in settled]
        if self.days:
            together(self.days).show_as(self.connection, PRICES)
