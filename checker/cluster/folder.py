"""The folder that an audit shares with its workers. Tables pass between them as Parquet files in it."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from uuid import uuid4

from duckdb import DuckDBPyConnection

from checker.inputs import Dataset, Table
from checker.inputs.store.database import literal, open_database

PRICES = "lmps"
_ALTERED_BY_PARQUET = re.compile(r"HUGEINT|INTERVAL|BIGNUM|BIT|ENUM")


@dataclass(frozen=True)
class Saved:
    """A table's rows, or some of them."""

    files: tuple[Path, ...]
    as_text: tuple[tuple[str, str], ...] = ()
    """The columns that Parquet would alter, and so holds as text, with their types."""

    @property
    def query(self) -> str:
        files = ", ".join(literal(str(file)) for file in self.files)
        casts = _replacing(self.as_text)
        return f"SELECT *{casts} FROM read_parquet([{files}], hive_partitioning = false)"

    def show_as(self, connection: DuckDBPyConnection, name: str) -> None:
        """A temporary view hides any input table of the same name."""
        connection.execute(f'CREATE TEMP VIEW "{name}" AS {self.query}')


def together(parts: Iterable[Saved]) -> Saved:
    first, *others = parts
    return Saved((*first.files, *(file for part in others for file in part.files)), first.as_text)


def database(folder: Path, only: Collection[str] | None = None, tables: Mapping[str, Table] | None = None) -> Dataset:
    connection, spill = open_database(shared=folder, only=only, defined=tables)
    return Dataset(connection, release=spill.cleanup)


def save(connection: DuckDBPyConnection, name: str, folder: Path) -> Saved:
    """Each attempt writes a file of its own, so what a killed worker left half-written is never read."""
    file = folder / f"{uuid4().hex}.parquet"
    described = connection.execute(f'SELECT * FROM "{name}" LIMIT 0').description
    as_text = tuple((column[0], str(column[1])) for column in described if _ALTERED_BY_PARQUET.search(str(column[1])))
    casts = _replacing((column, "VARCHAR") for column, _ in as_text)
    connection.execute(f'COPY (SELECT *{casts} FROM "{name}") TO {literal(str(file))}')
    return Saved((file,), as_text)


def save_prices_by_day(connection: DuckDBPyConnection, folder: Path) -> dict[str, Saved]:
    """The keys are operating days, as yyyy-mm-dd."""
    home = folder / uuid4().hex
    connection.execute(
        f"CREATE TEMP TABLE operating_days AS SELECT interval_start, strftime(interval_start, '%Y-%m-%d') AS day "
        f"FROM (SELECT DISTINCT interval_start FROM {PRICES})"
    )
    connection.execute(
        f"COPY (FROM {PRICES} JOIN operating_days USING (interval_start)) TO {literal(str(home))} "
        "(FORMAT parquet, PARTITION_BY day); DROP TABLE operating_days"
    )
    return {day.name.removeprefix("day="): Saved(tuple(sorted(day.iterdir()))) for day in home.glob("day=*")}


def _replacing(types: Iterable[tuple[str, str]]) -> str:
    quoted = [('"' + name.replace('"', '""') + '"', kind) for name, kind in types]
    return f" REPLACE ({', '.join(f'CAST({name} AS {kind}) AS {name}' for name, kind in quoted)})" if quoted else ""
