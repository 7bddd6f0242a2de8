"""What loading returns: the tables, where their rows came from, and what could not be read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Self

from checker.errors import printable
from checker.inputs.tables import schema
from checker.inputs.tables.schema import Table

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection

LISTED_PROBLEMS_PER_FILE = 50

Progress = Callable[[str], None]
"""Is told, in words, what is being done."""


class Unreadable(Exception):
    """A file, or the rest of one, cannot be read. The message is the cause."""

    def __init__(self, cause: str, row: int | None = None) -> None:
        super().__init__(cause)
        self.row = row


class NotATable(Unreadable):
    """A file holds none of our tables. Beside files that do, that is only worth a notice."""


@dataclass(frozen=True)
class Problem:
    """Something that could not be read. It makes the audit incomplete."""

    file: str
    row: int | None
    column: str | None
    cause: str

    def __str__(self) -> str:
        row = f", row {self.row}" if self.row is not None else ""
        column = f", column {self.column}" if self.column else ""
        return printable(f"{self.file}{row}{column}: {self.cause}")


@dataclass
class Source:
    """One table's rows from one file, sheet or DataFrame. Rows read are rows kept plus rows set aside."""

    id: int
    file: str
    table: str
    columns: frozenset[str]
    rows_read: int = 0
    set_aside: dict[str, int] = field(default_factory=dict)
    complete: bool = True
    headings: tuple[str, ...] = ()
    ignored: tuple[str, ...] = ()
    """The headings of the columns that were not read."""
    mapped_values: frozenset[tuple[str, str]] = frozenset()
    """Each column and key of the user's `values` that was met."""
    day_first: bool | None = None
    """Where its dates show which of the day and the month comes first."""
    unproven_date: str = ""
    """A date that was read month first only because that is usual."""
    dated_only: frozenset[str] = frozenset()
    """The columns of events that have no time of day, and were read as midnight."""

    @property
    def rows_kept(self) -> int:
        return self.rows_read - sum(self.set_aside.values())

    def put_aside(self, reason: str, count: int) -> None:
        if count:
            self.set_aside[reason] = self.set_aside.get(reason, 0) + count


@dataclass
class Log:
    """Problems and notices. Every problem is counted; only a file's first few are listed."""

    listed: list[Problem] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)
    notices: list[str] = field(default_factory=list)

    def problem(self, problem: Problem) -> None:
        if self.counts[problem.file] < LISTED_PROBLEMS_PER_FILE:
            self.listed.append(problem)
        self.counts[problem.file] += 1

    def revise(self, earlier: Problem | None, problem: Problem) -> None:
        """Report a problem that many rows share, in place of what was said when fewer had been read."""
        if earlier is None:
            self.problem(problem)
        elif earlier in self.listed:
            self.listed[self.listed.index(earlier)] = problem

    def notice(self, file: str, text: str) -> None:
        if (notice := printable(f"{file}: {text}")) not in self.notices:
            self.notices.append(notice)

    def absorb(self, other: Log) -> None:
        again = [problem for problem in other.listed if problem in self.listed]  # a file may hold several tables
        self.listed += [problem for problem in other.listed if problem not in again]
        self.counts += other.counts - Counter(problem.file for problem in again)
        self.notices += [notice for notice in other.notices if notice not in self.notices]

    def problems(self) -> list[Problem]:
        unlisted = self.counts - Counter(problem.file for problem in self.listed)
        return self.listed + [
            Problem(file, None, None, f"{count:,} more problems are not listed") for file, count in unlisted.items()
        ]


@dataclass
class Dataset:
    """Every input table in one sealed DuckDB connection. Close it to free its memory and its temporary folder."""

    connection: DuckDBPyConnection
    sources: list[Source] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    problem_count: int = 0
    release: Callable[[], None] | None = field(default=None, repr=False)
    tables: Mapping[str, Table] = field(default_factory=schema.tables, repr=False)

    def close(self) -> None:
        self.connection.close()
        if self.release:
            self.release()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
