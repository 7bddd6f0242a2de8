"""Builds a rulebook's facts over a data set, each when it is first wanted."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, nullcontext
from datetime import datetime
from functools import partial
from typing import Any
from weakref import WeakKeyDictionary

import duckdb

from checker.cache import remembered
from checker.compiler.condition import holds
from checker.compiler.definitions import Members, definition, fingerprint, lineage, users_sql
from checker.compiler.lookup import literal
from checker.compiler.plan import Plan
from checker.compiler.plans import plan_of, with_precedents
from checker.engine.algorithms import run_algorithm
from checker.engine.evidence import Evidence
from checker.engine.limits import Runaway, limited
from checker.engine.query import Pass
from checker.engine.recall import Recall
from checker.engine.supply import Supply
from checker.errors import RulebookError, TariffcheckError, first_line
from checker.inputs import Dataset
from checker.inputs.store.coverage import Coverage, Declared
from checker.rulebook import Rule, Rulebook
from checker.rulebook.book import GROUP_FACT
from checker.rulebook.entry import Entry
from checker.rulebook.loading import is_built_in
from checker.rulebook.models import Algorithm

Rows = list[tuple[Any, ...]]
_BATCH = 10_000
_FEW_ROWS = 10_000
_WORTH_RECALLING = 300
"""Shorter SQL takes no longer to run than its result does to copy."""
_COLUMNS: dict[str, dict[str, str]] = {}
"""Of the facts that have been empty, by fingerprint."""


class Facts:
    """The facts built so far on one connection. One is rebuilt only if its definition, or the as-of time, changes."""

    def __init__(self, dataset: Dataset, declared: Declared | None = None) -> None:
        self.supply, self.evidence = Supply(dataset), Evidence(Coverage(dataset, declared or Declared()))
        self.connection: duckdb.DuckDBPyConnection = dataset.connection
        self._rows = sum(source.rows_read for source in dataset.sources)
        self.is_small = self._rows < _FEW_ROWS
        self.store_all = False
        self.recall: Recall | None = None
        self._stores_built_in = self.is_small
        """On small inputs the time goes on planning, and a view is planned again wherever it is read."""
        self._current: tuple[Rulebook | None, set[str]] = (None, set())
        """The facts that are known to be built as this rulebook defines them."""
        self._empty: dict[str, bool] = {}
        self._failures: dict[int, str] = {}
        self._built: dict[str, tuple[str, object]] = {}
        self._types: dict[str, dict[str, str]] = {}
        self._readers: Counter[str] = Counter()
        self._as_of: datetime | None = None
        self._reckons = False
        self._verdicts: WeakKeyDictionary[Rulebook, dict[str, str]] = WeakKeyDictionary()

    def begin(self, as_of: datetime, book: Rulebook, wanted: Iterable[str] = ()) -> None:
        """Sets the clock, and notes which facts will be read more than once on the way to the wanted ones."""
        if as_of != self._as_of:
            self.connection.execute(f"SET VARIABLE as_of = {literal(as_of)}")
            self._as_of, self._current = as_of, (None, set())
            self._verdicts.clear()
        self._readers = Counter(set(wanted))
        for name in {step for fact in list(self._readers) for step in lineage(book, fact)}:
            defined = definition(book, name)
            if not isinstance(defined.body, Members):  # a group reads too few records to be worth storing all
                self._readers.update(defined.reads)

    def execute(self, sql: str) -> duckdb.DuckDBPyConnection:
        return self._ready_for(sql).execute(sql)

    def batches(self, query: str, rows: int) -> Iterator[Any]:
        """The query's rows, as Arrow record batches."""
        yield from self._ready_for(query).sql(query).to_arrow_reader(rows)

    def _ready_for(self, sql: str) -> duckdb.DuckDBPyConnection:
        if not self._reckons and "RECKON(" in sql:
            from checker.engine.deadlines import offer_reckon

            offer_reckon(self.connection)
            self._reckons = True
        return self.connection

    def limited(self, book: Rulebook, entries: Iterable[Entry], facts: Iterable[str]) -> AbstractContextManager[None]:
        """Limits time and memory, where the user wrote any of the entries or of the facts beneath."""
        culprit = users_sql(book, entries, facts)
        return limited(self.connection, culprit, self._rows) if culprit else nullcontext()

    def judged(self, book: Rulebook, rules: list[Rule], query: str) -> Iterator[Rows]:
        """The rows of the query in which these rules, all on one fact, are judged."""
        with self.limited(book, rules, [rules[0].for_each]):
            if self._empty.get(rules[0].for_each):
                return
            rows = self.execute(query)
            while batch := rows.fetchmany(_BATCH):
                yield batch

    def build(self, book: Rulebook, name: str) -> None:
        """Makes the fact readable under its name."""
        if self._current[0] is not book:
            self._current = (book, set())
        if name in self._current[1] or not lineage(book, name):
            return
        if self._is_plainly_empty(book, name):
            self._stand_in(book, name)
        else:
            self._work_out(book, name)
        self._current[1].add(name)

    def _is_plainly_empty(self, book: Rulebook, name: str) -> bool:
        """A user's SQL is always run, so that its faults show whatever the inputs."""
        return is_built_in(book.facts[name].place) and holds(
            definition(book, name).empty_if, partial(self._has_no_rows, book)
        )

    def _has_no_rows(self, book: Rulebook, name: str) -> bool:
        if name in book.facts:
            self.build(book, name)
        elif name not in self._empty:
            self._empty[name] = name != "sources" and self.evidence.coverage.is_empty(name)
        return self._empty[name]

    def _stand_in(self, book: Rulebook, name: str) -> None:
        """Makes an empty table with the fact's columns. To learn them, it is worked out once."""
        mark = fingerprint(book, name)

        def columns() -> dict[str, str]:
            self._work_out(book, name)
            described = self.execute(f'SELECT * FROM "{name}" LIMIT 0').description
            return {column[0]: str(column[1]) for column in described}

        if mark not in _COLUMNS:
            original = book.copied_from or book
            is_shipped = not original.copied_from and name in original.facts and fingerprint(original, name) == mark
            _COLUMNS[mark] = remembered(f"columns-{mark}", columns) if is_shipped else columns()
        if self._must_be_made(name, mark):
            listed = ", ".join(f'"{column}" {kind}' for column, kind in _COLUMNS[mark].items())
            self.execute(f'CREATE TEMP TABLE "{name}" ({listed})')
            self._built[name], self._empty[name] = ("TABLE", mark), True
            self._types[name] = {column.lower(): kind for column, kind in _COLUMNS[mark].items()}

    def _must_be_made(self, name: str, signature: object) -> bool:
        """Drops the fact if it was built from something else."""
        if name in self._built and self._built[name][1] != signature:
            self.execute(f'DROP {self._built.pop(name)[0]} "{name}"')
            self._types.pop(name, None)
        return name not in self._built

    def fields(self, book: Rulebook, name: str) -> dict[str, str]:
        """Builds the fact, and gives its fields with their SQL types."""
        self.build(book, name)
        if name not in self._types:
            with self.limited(book, [], [name]):
                described = self.execute(f'SELECT * FROM "{name}" LIMIT 0').description
            self._types[name] = {column[0].lower(): str(column[1]) for column in described}
        return self._types[name]

    def plan(self, book: Rulebook, rule: Rule) -> Plan:
        """Builds all that the rule reads."""
        self.build(book, rule.for_each)
        plan = plan_of(book, rule, self.fields)
        for name in plan.groups:
            self.build(book, name)
        return plan

    def runnable(self, book: Rulebook, rule_ids: list[str]) -> dict[str, Plan]:
        """The plans of these rules and of those to which they yield, less any that lack an input."""
        planned = [self.plan(book, rule) for rule in with_precedents(book, rule_ids)]
        return {plan.rule.id: plan for plan in planned if not self.supply.unmet(plan.needs)}

    def _body(self, book: Rulebook, name: str) -> str | Algorithm:
        body = definition(book, name).body
        if not isinstance(body, Members):
            return body
        known = self._verdicts.setdefault(book, {})
        if known.get(name) == "":
            raise RulebookError(f"{book.facts[name].place}: a rule in this group asks about the group itself")
        if name not in known:
            known[name] = ""
            try:
                known[name] = self._shortfalls(book, body)
            except BaseException:
                del known[name]
                raise
        return known[name]

    def _shortfalls(self, book: Rulebook, members: Members) -> str:
        parts = []
        for fact, rule_ids in members.rules.items():
            is_idle = self.is_small and not self.execute(f"SELECT 1 FROM ({members.records[fact]}) LIMIT 1").fetchall()
            plans = {} if is_idle else self.runnable(book, rule_ids)
            if wanted := [rule_id for rule_id in rule_ids if rule_id in plans]:
                judged = Pass(plans, self.supply, self.evidence)
                records, fields = f"({members.records[fact]})", self.fields(book, fact)
                if values := [f'{sql} AS "{name}"' for name, sql in members.as_if.items() if name in fields]:
                    records = f"(SELECT * REPLACE ({', '.join(values)}) FROM {records})"
                if not self.is_small:  # packs the few records together, as each batch of them costs calls to `reckon`
                    records = f'(FROM {records} ORDER BY "{members.by}")'
                parts.append(judged.shortfalls(wanted, members.by, records))
            else:
                parts.append(f'SELECT "{members.by}" AS _member, FALSE AS _violates FROM "{fact}" WHERE FALSE')
        parts = parts or ["SELECT NULL::VARCHAR AS _member, FALSE AS _violates"]
        return f"SELECT * FROM ({' UNION ALL '.join(parts)}) WHERE _member IS NOT NULL"

    def _work_out(self, book: Rulebook, name: str) -> None:
        fact, defined = book.facts[name], definition(book, name)
        for other in defined.reads:
            self.build(book, other)
        body = str(self._body(book, fact.name))
        clock = self._as_of if "getvariable('as_of')" in body else None
        inputs = [*defined.tables, *(fact.python.inputs.values() if fact.python else ())]
        contents = tuple(map(self.recall.contents.get, inputs)) if self.recall else ()
        signature = hash((body, clock, contents, *(self._built[other][1] for other in defined.reads)))
        if not self._must_be_made(name, signature):
            return
        stored = self._readers[fact.name] > 1 if fact.stored is None else fact.stored
        stored |= self.store_all or (self._stores_built_in and is_built_in(fact.place))
        kind = "TABLE" if stored or not fact.sql else "VIEW"
        if signature in self._failures:
            raise TariffcheckError(self._failures[signature])
        try:
            recall = self.recall if kind == "TABLE" and len(body) > _WORTH_RECALLING else None
            if not recall or not recall.restore(self.connection, name, signature):
                kind = self._create(book, name, kind)
                if recall:
                    recall.keep(self.connection, name, signature)
        except (duckdb.Error, ValueError, Runaway) as error:
            own = f"{fact.place.at('sql')}: fact {fact.name}: {first_line(error)}"
            self._failures[signature] = str(error) if isinstance(error, Runaway) else own
            raise TariffcheckError(self._failures[signature]) from error
        self._built[fact.name] = (kind, signature)
        self._empty[name] = kind == "TABLE" and not self.execute(f'SELECT 1 FROM "{name}" LIMIT 1').fetchall()

    def _create(self, book: Rulebook, name: str, kind: str) -> str:
        """Makes the fact as a TABLE or a VIEW, and returns which it made."""
        body, group = self._body(book, name), book.groups.get(name.removeprefix(GROUP_FACT))
        with self.limited(book, book.members(group) if group else [], [name]):
            if isinstance(body, Algorithm):
                run_algorithm(self.connection, name, body)
            else:
                self.execute(f'CREATE TEMP {kind} "{name}" AS {body}')
        return kind
