"""Facts on a cluster. Those declared `by_day` are built and judged in a task for each day, and the rest here.

Every fact stays readable here, as a view of the days' files, so one that crosses midnight sees all that it needs.
"""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from pathlib import Path

from checker.cluster.folder import PRICES, Saved, database, save, together
from checker.cluster.workers import Workers
from checker.compiler.definitions import definition, users_sql
from checker.compiler.lookup import literal
from checker.engine.facts import Facts, Rows
from checker.engine.limits import limited
from checker.inputs import Dataset
from checker.inputs.store.coverage import Declared
from checker.rulebook import Rule, Rulebook
from checker.rulebook.book import GROUP_FACT


@dataclass
class Day:
    """All that a worker needs to see a fact for one day. It needs no rulebook."""

    culprit: str
    """The user's SQL among it, if any, which is run under a limit."""
    rows: int
    saved: dict[str, Saved] = field(default_factory=dict)
    statements: list[str] = field(default_factory=list)

    @contextmanager
    def opened(self, folder: Path) -> Iterator[Facts]:
        with database(folder, only=()) as dataset:
            facts = Facts(dataset)
            with limited(dataset.connection, self.culprit, self.rows) if self.culprit else nullcontext():
                for name, saved in self.saved.items():
                    saved.show_as(dataset.connection, name)
                for statement in self.statements:
                    facts.execute(statement)
                yield facts


def store_day(folder: Path, day: Day, name: str) -> Saved:
    with day.opened(folder) as facts:
        return save(facts.connection, name, folder)


def judge_day(folder: Path, day: Day, query: str) -> Rows:
    with day.opened(folder) as facts:
        return facts.execute(query).fetchall()


class DailyFacts(Facts):
    """For one rulebook at one as-of time."""

    def __init__(self, dataset: Dataset, workers: Workers, prices: list[Saved], declared: Declared) -> None:
        super().__init__(dataset, declared)
        self._workers, self._stores_built_in = workers, False
        self._daily = {PRICES: prices} if prices else {}
        self._whole: dict[str, Saved] = {}

    def judged(self, book: Rulebook, rules: list[Rule], query: str) -> Iterator[Rows]:
        """The days' rows need no merging: the engine adds up the counts of like rows."""
        name = rules[0].for_each
        if not self._is_daily(book, name) or GROUP_FACT in query:  # a group's verdicts are held here
            return super().judged(book, rules, query)
        days = self._days(book, name, users_sql(book, rules, [name]))
        return self._workers.run(f"Judging {name.replace('_', ' ')}", judge_day, [(day, query) for day in days])

    def _create(self, book: Rulebook, name: str, kind: str) -> str:
        if kind == "VIEW" or not self._is_daily(book, name):
            return super()._create(book, name, kind)
        work = [(day, name) for day in self._days(book, name, users_sql(book, [], [name]))]
        self._daily[name] = list(self._workers.run(f"Measuring {name.replace('_', ' ')}", store_day, work))
        together(self._daily[name]).show_as(self.connection, name)
        return "VIEW"

    def _is_daily(self, book: Rulebook, name: str) -> bool:
        if name in self._daily:
            return True
        fact = None if self._empty.get(name) else book.facts.get(name)
        return bool(fact and fact.by_day and any(self._is_daily(book, other) for other in _inputs(book, name)))

    def _days(self, book: Rulebook, name: str, culprit: str) -> list[Day]:
        """The fact over one day of each daily table that it reads, and the whole of every other."""
        saved: set[str] = set()
        views: dict[str, str] = {}

        def include(step: str) -> None:
            if step in self._daily or not self._is_daily(book, step):
                saved.add(step)
                return
            for other in _inputs(book, step):
                include(other)
            views[step] = f'CREATE TEMP VIEW "{step}" AS {definition(book, step).body}'

        include(name)
        for step in saved - self._daily.keys() - self._whole.keys():
            with self.limited(book, [], [step]):
                self._whole[step] = save(self.connection, step, self._workers.folder)
        statements = [f"SET VARIABLE as_of = {literal(self._as_of)}", *views.values()]
        return [
            Day(culprit, self._rows, {step: self._part(step, day) for step in saved}, statements)
            for day in range(len(self._daily[PRICES]))
        ]

    def _part(self, name: str, day: int) -> Saved:
        return self._daily[name][day] if name in self._daily else self._whole[name]


def _inputs(book: Rulebook, name: str) -> tuple[str, ...]:
    defined = definition(book, name)
    return () if book.facts[name].python else (*defined.tables, *defined.reads)
