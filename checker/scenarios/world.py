"""What a scenario has set up, and the audit of it."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from checker.clock.eastern import EPOCH, instant, iso
from checker.engine.judging import Engine
from checker.engine.recall import Recall
from checker.errors import TariffcheckError, suggest
from checker.findings.result import AuditResult
from checker.inputs import from_rows
from checker.inputs.store.coverage import Cover, Declared
from checker.rulebook import Rulebook
from checker.rulebook.yamlfile import Place

Row = dict[str, str | None]

FAR_FUTURE = "2099-01-01"
_SUM = re.compile(r"(\d{4}-\d\d-\d\d.*?) ([+-]) (\d+ (?:second|minute|hour|day|week|month|year)s?)")


class StepFailed(TariffcheckError):
    """A step that is not understood, or an expectation that is not met."""


class StepSkipped(Exception):
    """A step that needs an extra which is not installed."""


@dataclass
class World:
    """Rules run when a `Then` step first asks about them, so a scenario pays only for those that it names."""

    rulebook_with: Callable[[tuple[str, ...]], Rulebook]
    """Gives the rulebook under the named proposals."""
    store_facts: bool = False
    """Worth while where the same records will be judged many times."""
    rows: dict[str, list[Row]] = field(default_factory=dict)
    defaults: dict[str, Row] = field(default_factory=lambda: defaultdict(dict))
    without: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    incomplete: set[str] = field(default_factory=set)
    complete: bool = True
    covers: dict[str, Cover] = field(default_factory=dict)
    settings: dict[str, Any] = field(default_factory=dict)
    proposals: tuple[str, ...] = ()
    as_of: datetime = field(default_factory=lambda: instant(FAR_FUTURE))
    last_row: Row | None = None
    last_rule: str | None = None
    expectations: int = 0
    timeline: list[tuple[datetime, dict[str, int]]] = field(default_factory=list)
    """Each reading of the watcher's clock, with how many rows of each table had been given by then."""
    _book: Rulebook | None = None
    _engine: Engine | None = None
    _results: dict[str, AuditResult] = field(default_factory=dict)

    def add(self, table: str, rows: list[Row]) -> None:
        self.rows.setdefault(self.table_named(table), []).extend(rows)
        self.last_row = rows[-1] if rows else self.last_row

    def table_named(self, words: str) -> str:
        name, tables = words.strip().lower().replace(" ", "_"), self.rulebook_with(self.proposals).tables
        if name not in tables:
            raise StepFailed(f"there is no input table '{name}'.{suggest(name, tables)}")
        return name

    def change_last(self, cells: Row) -> None:
        if self.last_row is None:
            raise StepFailed("no record has been given yet")
        self.last_row.update(cells)

    def filled_rows(self) -> dict[str, list[Row]]:
        """With their defaults, and their sums worked out."""
        return {
            table: [{name: cell_value(cell) for name, cell in (self.defaults[table] | row).items()} for row in given]
            for table, given in self.rows.items()
        }

    @property
    def declared(self) -> Declared:
        return Declared(self.complete, self.covers)

    def given_book(self) -> Rulebook:
        book = self.rulebook_with(self.proposals)
        if self.settings:
            book = book.copy()
            book.set_parameters(self.settings, "the scenario", Place(Path("scenario"), {}))
        return book

    def run(self) -> None:
        self.close()
        try:
            dataset = from_rows(
                rows := self.filled_rows(),
                without=self.without,
                incomplete=self.incomplete,
                tables=self.rulebook_with(self.proposals).tables,
            )
            self._engine = Engine(dataset, declared=self.declared)
        except ValueError as error:
            raise StepFailed(str(error)) from None
        self._engine.facts.store_all = self.store_facts
        contents = {source.table: repr((source.id, rows[source.table], source.columns)) for source in dataset.sources}
        self._engine.facts.recall = Recall(contents | {"sources": repr(dataset.sources)})
        self.judge_by(self.given_book())

    def judge_by(self, book: Rulebook) -> None:
        """Later `Then` steps put the same records to this rulebook."""
        self._book, self._results = book, {}

    @property
    def book(self) -> Rulebook:
        if self._book is None:
            raise StepFailed("say 'When the audit runs' first")
        return self._book

    @property
    def engine(self) -> Engine:
        if self._engine is None:
            raise StepFailed("say 'When the audit runs' first")
        return self._engine

    def result(self, rule_id: str) -> AuditResult:
        """The audit by one rule, with every record listed whatever its outcome."""
        if rule_id not in self._results:
            result = self.engine.judge(self.book, self.as_of, only=[rule_id], keep="TRUE")
            if result.problems:
                raise StepFailed("\n".join(result.problems))
            self._results[rule_id] = result
        self.last_rule = rule_id
        return self._results[rule_id]

    def close(self) -> None:
        if self._engine:
            self._engine.dataset.close()
        self._engine = None


def cell_value(cell: str | None) -> str | None:
    """Works out a cell such as `2024-06-10 14:00 + 30 minutes`. `missing` stands for no value."""
    if cell and (total := _SUM.fullmatch(cell)):
        import numpy as np

        from checker.clock.reckoning import SECOND, reckon

        start = np.array([int(instant(cell_value(total[1]) or "").timestamp()) * SECOND])
        moved = reckon(start, f"{total[3]} {'after' if total[2] == '+' else 'before'}")
        return iso(EPOCH + timedelta(microseconds=int(moved[0])))
    return None if cell == "missing" else cell
