"""Builds a rulebook's facts over a data set, each when it is first wanted."""

import importlib
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from datetime import datetime
from typing import Any

import duckdb

from checker.compiler.definitions import Definition, definition, lineage, users_sql
from checker.compiler.lookup import literal
from checker.engine.limits import Runaway, limited
from checker.errors import TariffcheckError, first_line
from checker.inputs import Dataset
from checker.rulebook import Fact, Rule, Rulebook
from checker.rulebook.entry import Entry
from checker.rulebook.models import Algorithm

Rows = list[tuple[Any, ...]]
_BATCH = 10_000
_FEW_ROWS, _LONG_QUERY = 10_000, 6_000


class Facts:
    """The facts built so far on one connection. One is rebuilt only if its definition, or the as-of time, changes."""

    def __init__(self, dataset: Dataset) -> None:
        self.connection: duckdb.DuckDBPyConnection = dataset.connection
        self.store_all = False
        self._rows = sum(source.rows_read for source in dataset.sources)
        self.is_small = self._rows < _FEW_ROWS
        self._failures: dict[int, str] = {}
        self._built: dict[str, tuple[str, object]] = {}
        self._types: dict[str, dict[str, str]] = {}
        self._readers: Counter[str] = Counter()
        self._as_of: datetime | None = None
        self._reckons = False

    def begin(self, as_of: datetime, book: Rulebook, wanted: Iterable[str] = ()) -> None:
        """Sets the clock, and notes which facts will be read more than once on the way to the wanted ones."""
        if as_of != self._as_of:
            self.connection.execute(f"SET VARIABLE as_of = {literal(as_of)}")
            self._as_of = as_of
        self._readers = Counter(set(wanted))
        for name in {step for fact in list(self._readers) for step in lineage(book, fact)}:
            self._readers.update(definition(book, name).reads)

    def execute(self, sql: str) -> duckdb.DuckDBPyConnection:
        if not self._reckons and "RECKON(" in sql:
            from checker.engine.deadlines import offer_reckon

            offer_reckon(self.connection)
            self._reckons = True
        return self.connection.execute(sql)

    def limited(self, book: Rulebook, entries: Iterable[Entry], facts: Iterable[str]) -> AbstractContextManager[None]:
        """Limits time and memory, where the user wrote any of the entries or of the facts beneath."""
        culprit = users_sql(book, entries, facts)
        return limited(self.connection, culprit, self._rows) if culprit else nullcontext()

    def judged(self, book: Rulebook, rules: list[Rule], query: str) -> Iterator[Rows]:
        """The rows of the query in which these rules, all on one fact, are judged."""
        with self.limited(book, rules, [rules[0].for_each]):
            # On small inputs most of the time goes on planning, and many facts are empty.
            worth_a_look = self.is_small and len(query) > _LONG_QUERY
            if worth_a_look and not self.execute(f'SELECT 1 FROM "{rules[0].for_each}" LIMIT 1').fetchall():
                return
            rows = self.execute(query)
            while batch := rows.fetchmany(_BATCH):
                yield batch

    def build(self, book: Rulebook, name: str) -> None:
        """Makes the fact readable under its name."""
        for step in lineage(book, name):
            self._build_one(book, book.facts[step], definition(book, step))

    def fields(self, book: Rulebook, name: str) -> dict[str, str]:
        """Builds the fact, and gives its fields with their SQL types."""
        self.build(book, name)
        if name not in self._types:
            with self.limited(book, [], [name]):
                described = self.execute(f'SELECT * FROM "{name}" LIMIT 0').description
            self._types[name] = {column[0].lower(): str(column[1]) for column in described}
        return self._types[name]

    def _build_one(self, book: Rulebook, fact: Fact, defined: Definition) -> None:
        clock = self._as_of if "getvariable('as_of')" in str(defined.body) else None
        signature = hash((str(defined.body), clock, *(self._built[name][1] for name in defined.reads)))
        if fact.name in self._built:
            if self._built[fact.name][1] == signature:
                return
            self.execute(f'DROP {self._built.pop(fact.name)[0]} "{fact.name}"')
            self._types.pop(fact.name, None)
        stored = self._readers[fact.name] > 1 if fact.stored is None else fact.stored
        kind = "TABLE" if stored or self.store_all or fact.python else "VIEW"
        if signature in self._failures:
            raise TariffcheckError(self._failures[signature])
        try:
            kind = self._create(book, fact.name, kind)
        except (duckdb.Error, ValueError, Runaway) as error:
            own = f"{fact.place.at('sql')}: fact {fact.name}: {first_line(error)}"
            self._failures[signature] = str(error) if isinstance(error, Runaway) else own
            raise TariffcheckError(self._failures[signature]) from error
        self._built[fact.name] = (kind, signature)

    def _create(self, book: Rulebook, name: str, kind: str) -> str:
        """Makes the fact as a TABLE or a VIEW, and returns which it made."""
        body = definition(book, name).body
        with self.limited(book, [], [name]):
            if isinstance(body, Algorithm):
                self._run(name, body)
            else:
                self.execute(f'CREATE TEMP {kind} "{name}" AS {body}')
        return kind

    def _run(self, name: str, algorithm: Algorithm) -> None:
        first = next(iter(algorithm.inputs.values()))
        if not self.execute(f'SELECT 1 FROM "{first}" LIMIT 1').fetchall():
            columns = ", ".join(f'"{column}" {kind}' for column, kind in algorithm.columns.items())
            self.execute(f'CREATE TEMP TABLE "{name}" ({columns})')
            return
        import pyarrow as pa

        module, _, function = algorithm.function.rpartition(".")
        frames = {
            argument: self.connection.sql(f'SELECT * FROM "{source}"').to_arrow_table().to_pandas()
            for argument, source in algorithm.inputs.items()
        }
        result = getattr(importlib.import_module(module), function)(**frames)
        casts = ", ".join(f'CAST("{column}" AS {kind}) AS "{column}"' for column, kind in algorithm.columns.items())
        self.connection.register("_result", pa.Table.from_pandas(result[list(algorithm.columns)], preserve_index=False))
        try:
            self.execute(f'CREATE TEMP TABLE "{name}" AS SELECT {casts} FROM _result')
        finally:
            self.connection.unregister("_result")
