"""Puts a synthetic market's tables to the checker. This is all that the generator's side knows of it."""

from contextlib import closing, contextmanager
from datetime import datetime
from fnmatch import fnmatchcase
from functools import cache

from market_calendar import EASTERN, END

from checker.compiler.definitions import definition, lineage
from checker.engine.judging import Engine
from checker.engine.recall import Recall
from checker.inputs.rows import from_rows
from checker.inputs.store.coverage import Declared, Extent
from checker.jobs.opening import open_rulebook

rulebook = cache(open_rulebook)


@contextmanager
def engine_on(tables, complete=False, covers=None):
    """A table with no rows is left out, as is any column that its rows lack."""
    rows = {name: [{key: _text(cell) for key, cell in row.items()} for row in rows] for name, rows in tables.items()}
    rows = {name: given for name, given in rows.items() if given}
    without = {name: set(rulebook().tables[name].columns) - set(given[0]) for name, given in rows.items()}
    dataset = from_rows(rows, without=without)
    assert dataset.problems == []
    covers = {name: Extent(**cover) if isinstance(cover, dict) else cover for name, cover in (covers or {}).items()}
    with closing(dataset.connection):
        engine = Engine(dataset, declared=Declared(complete, covers))
        contents = {source.table: repr((source.id, rows[source.table])) for source in dataset.sources}
        engine.facts.recall = Recall(contents | {"sources": repr(dataset.sources)})
        yield engine


def violations(tables, moment=END, rules=None, reading=None, **declared):
    """By rule, subject and party. `reading` narrows the audit to the rules whose facts read one of those tables."""
    book = rulebook()
    chosen = [
        rule.id
        for rule in book.rules.values()
        if (rule.source.document, rule.kind, rule.force) == ("practices", "duty", "must")
        and any(fnmatchcase(rule.id, pattern) for pattern in rules or ["*"])
        and (reading is None or _tables_read(rule.for_each) & set(reading) or "meets(" in repr(rule))
    ]
    with engine_on(tables, **declared) as engine:
        result = engine.judge(book, moment, only=chosen)
    assert result.problems == []
    return {(each.rule, each.subject, each.party): each for each in result.found if each.outcome == "violation"}


@cache
def _tables_read(fact):
    return {fact}.union(*(definition(rulebook(), step).tables for step in lineage(rulebook(), fact)))


def _text(value):
    return (
        value.astimezone(EASTERN).isoformat() if isinstance(value, datetime) else None if value is None else str(value)
    )
