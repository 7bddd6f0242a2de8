"""What a scenario has set up, and the audit of it."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any

from checker.clock.eastern import instant
from checker.engine.judging import Engine
from checker.engine.recall import Recall
from checker.errors import suggest
from checker.findings.result import AuditResult
from checker.inputs import Table, from_rows
from checker.inputs.store.coverage import Cover, Declared
from checker.rulebook import Rulebook
from checker.rulebook.yamlfile import Place
from checker.scenarios.cells import Row, StepFailed, by_column, cell_value, plain_cell, unknown_codes
from checker.scenarios.story import Story

FAR_FUTURE = "2099-01-01"

_UNBILLED = """
SELECT assignment_ref, customer_code, line,
  CAST(CAST(coalesce(due, other_side_billed, 1) AS DECIMAL(38, 2)) AS VARCHAR),
  CAST(start_time AS VARCHAR), CAST(service_stop AS VARCHAR)
FROM bill_line WHERE lines = 0 AND charged AND coalesce(due, billable_mwh) <> 0
  AND (due IS NOT NULL OR line <> 'ANCILLARY')
ORDER BY ALL
"""
_BILLED = ("assignment_ref", "customer_code", "line", "amount", "start_time", "stop_time")


class StepSkipped(Exception):
    """A step that needs an extra which is not installed."""


@dataclass
class World:
    """Rules run when a `Then` step first asks about them, so a scenario pays only for those that it names."""

    rulebook_with: Callable[[tuple[str, ...]], Rulebook]
    """Gives the rulebook under the named proposals."""
    store_facts: bool = False
    """Worth while where the same records will be judged many times. Failures are then not explained."""
    is_only_checked: bool = False
    """The records are set up, and nothing is judged."""
    rows: dict[str, list[Row]] = field(default_factory=dict)
    defaults: dict[str, Row] = field(default_factory=lambda: defaultdict(dict))
    story: Story | None = None
    without: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    incomplete: set[str] = field(default_factory=set)
    complete: bool = True
    covers: dict[str, Cover] = field(default_factory=dict)
    settings: dict[str, Any] = field(default_factory=dict)
    proposals: tuple[str, ...] = ()
    as_of: datetime = field(default_factory=lambda: instant(FAR_FUTURE))
    last_row: Row | None = None
    last_table: str = ""
    last_rules: Sequence[str] = ()
    expectations: int = 0
    heard: list[tuple[str, Any]] = field(default_factory=list)
    """The `Given` and `When` lines so far, with their tables."""
    is_stale: bool = False
    """Whether something was given after the audit ran."""
    timeline: list[tuple[datetime, dict[str, int]]] = field(default_factory=list)
    """Each reading of the watcher's clock, with how many rows of each table had been given by then."""
    audited: dict[str, list[Row]] = field(default_factory=dict)
    results: dict[str, AuditResult] = field(default_factory=dict)
    """By rule. Rules that were judged together share one."""
    _book: Rulebook | None = None
    _engine: Engine | None = None

    def start_over(self) -> list[tuple[str, Any]]:
        """Forgets what was given, and returns the lines that gave it."""
        self.close()
        heard, fresh = self.heard, World(self.rulebook_with, self.store_facts, self.is_only_checked)
        vars(self).update(vars(fresh) | {"expectations": self.expectations})
        return heard

    @property
    def tables(self) -> dict[str, Table]:
        return self.rulebook_with(self.proposals).tables

    def table_named(self, words: str) -> str:
        name = words.strip().lower().replace(" ", "_")
        if name not in self.tables:
            raise StepFailed(f"there is no input table '{name}'.{suggest(name, self.tables)}")
        return name

    def _checked(self, table: str, cells: Row) -> Row:
        row = by_column(cells, self.tables[table])
        if complaint := next(unknown_codes(row, self.tables[table]), None):
            raise StepFailed(complaint)
        return row

    def add(self, table: str, rows: list[Row]) -> None:
        name = self.table_named(table)
        rows = [self._checked(name, row) for row in rows]
        self.rows.setdefault(name, []).extend(rows)
        if rows:
            self.last_row, self.last_table = rows[-1], name

    def set_defaults(self, table: str, cells: Row) -> None:
        self.defaults[self.table_named(table)].update(self._checked(self.table_named(table), cells))

    def change_last(self, cells: Row) -> None:
        if self.last_row is not None:
            self.last_row.update(self._checked(self.last_table, cells))
        elif self.story and self.story.named:
            record = self.story.named[-1]
            self.story.fill(
                record, {n: cell_value(c) for n, c in self._checked(record.kind.table or "", cells).items()}
            )
        else:
            raise StepFailed("no record has been given yet")

    def filled_rows(self) -> dict[str, list[Row]]:
        """With their defaults, their sums worked out, and the rows that the sentences stand for."""
        filled = self.story.rows() if self.story else {}
        for table, given in self.rows.items():
            columns = self.tables[table].columns
            filled.setdefault(table, []).extend(
                {name: plain_cell(cell, columns.get(name)) for name, cell in (self.defaults[table] | row).items()}
                for row in given
            )
        return filled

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
        rows, self.is_stale = self.filled_rows(), False
        self.judge_by(self.given_book())
        if self.is_only_checked:
            return
        self._load(rows)
        if "charges" in rows and "requests" in rows and "charges" not in self.rows and (unbilled := self._unbilled()):
            self._load(rows | {"charges": rows["charges"] + unbilled})

    def _load(self, rows: dict[str, list[Row]]) -> None:
        self.close()
        try:
            dataset = from_rows(rows, without=self.without, incomplete=self.incomplete, tables=self.tables)
            self._engine = Engine(dataset, declared=self.declared)
        except ValueError as error:
            raise StepFailed(str(error)) from None
        self.audited = rows
        self._engine.facts.store_all = self.store_facts
        contents = {source.table: repr((source.id, rows[source.table], source.columns)) for source in dataset.sources}
        self._engine.facts.recall = Recall(contents | {"sources": repr(dataset.sources)})

    def _unbilled(self) -> list[Row]:
        """The lines of a bill that its sentences leave out are lawful, and so are billed as due."""
        self.engine.facts.begin(self.as_of, self.book, ["bill_line"])
        self.engine.facts.build(self.book, "bill_line")
        return [dict(zip(_BILLED, row, strict=True)) for row in self.engine.facts.execute(_UNBILLED).fetchall()]

    def judge_by(self, book: Rulebook) -> None:
        """Later `Then` steps put the same records to this rulebook."""
        self._book, self.results = book, {}

    @property
    def book(self) -> Rulebook:
        if self._book is None:
            raise StepFailed("say 'When the audit runs' first")
        return self._book

    @property
    def engine(self) -> Engine:
        if self._engine is None or self.is_stale:
            raise StepFailed(f"say 'When the audit runs' {'after the last Given' if self._engine else 'first'}")
        return self._engine

    def judge(self, rule_ids: Sequence[str]) -> None:
        """Puts the records to these rules in one go, with every record listed whatever its outcome."""
        engine = self.engine
        if unjudged := [rule_id for rule_id in rule_ids if rule_id not in self.results]:
            result = engine.judge(self.book, self.as_of, only=unjudged, keep="TRUE")
            if result.problems:
                raise StepFailed("\n".join(result.problems))
            self.results |= dict.fromkeys(unjudged, result)
        self.last_rules = rule_ids

    def result(self, rule_id: str) -> AuditResult:
        if rule_id not in self.results or self.is_stale:
            self.judge([rule_id])
        return self.results[rule_id]

    def fact_rows(self, fact: str) -> list[dict[str, Any]]:
        facts = self.engine.facts
        if self.engine.dataset.problems:
            raise StepFailed("\n".join(map(str, self.engine.dataset.problems)))
        facts.begin(self.as_of, self.book, [fact])
        fields = facts.fields(self.book, fact)
        return [dict(zip(fields, row, strict=True)) for row in facts.execute(f'SELECT * FROM "{fact}"').fetchall()]

    def close(self) -> None:
        if self._engine:
            self._engine.dataset.close()
        self._engine = None
