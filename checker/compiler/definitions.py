"""What each fact and chart is made from: its translated SQL, and the facts, parameters and tables that it reads."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from weakref import WeakKeyDictionary

from checker.cache import remembered
from checker.compiler.condition import NEVER, Emptiness, all_of
from checker.errors import RulebookError, suggest
from checker.rulebook import Fact, Rulebook
from checker.rulebook.book import GROUP_FACT
from checker.rulebook.entry import Entry
from checker.rulebook.loading import is_built_in
from checker.rulebook.models import Algorithm, Chart, Group


@dataclass(frozen=True)
class Members:
    """The rules of a group, by their fact, and for each such fact the query of its records that may be asked about."""

    rules: dict[str, list[str]]
    records: dict[str, str]
    by: str
    as_if: dict[str, str]
    """SQL for the fields to replace."""


@dataclass(frozen=True)
class Definition:
    """A fact's translated SQL, or its algorithm, with the facts, parameters and tables that it reads itself."""

    body: str | Algorithm | Members
    reads: tuple[str, ...]
    parameters: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()
    empty_if: Emptiness = NEVER
    """Where this holds it has no rows, so neither it nor the facts beneath it need be worked out."""


_DEFINITIONS: WeakKeyDictionary[Rulebook, dict[str, Definition]] = WeakKeyDictionary()
_FINGERPRINTS: WeakKeyDictionary[Rulebook, dict[str, str]] = WeakKeyDictionary()
_LINEAGES: WeakKeyDictionary[Rulebook, dict[str, list[str]]] = WeakKeyDictionary()


def definition(book: Rulebook, name: str) -> Definition:
    known = _DEFINITIONS.setdefault(book, {})
    if name not in known:
        known[name] = _shared_definition(book, name) or _define(book, book.facts[name])
    return known[name]


def _shared_definition(book: Rulebook, name: str) -> Definition | None:
    """Only the built-in rulebook is no copy. A copy shares the definitions that its changes do not touch."""
    if not book.copied_from:
        return remembered(f"fact-{name}", lambda: _define(book, book.facts[name]))
    if book.copied_from.facts.get(name) is book.facts[name]:
        with suppress(RulebookError):  # the copy may define what the original lacks
            earlier = definition(book.copied_from, name)
            same = not isinstance(earlier.body, Members) or earlier.body.rules == _by_fact(book, _group(book, name))
            return earlier if same and _still_holds(book, earlier) else None
    return None


def _still_holds(book: Rulebook, earlier: Definition) -> bool:
    """Whether a copy of a rulebook leaves alone all that went into a definition."""
    original = book.copied_from
    return (
        original is not None
        and all(original.parameters[used] is book.parameters[used] for used in earlier.parameters)
        and all(book.functions[used] is function for used, function in original.functions.items())
    )


def _define(book: Rulebook, fact: Fact) -> Definition:
    try:
        if fact.python:
            return Definition(
                fact.python, _facts_among(book, inputs := [*fact.python.inputs.values()]), empty_if=inputs[0]
            )
        if fact.name.startswith(GROUP_FACT) and not fact.sql:
            return _of_group(book, _group(book, fact.name))
        return _translated(book, fact.sql or "")
    except ValueError as fault:
        raise RulebookError(f"{fact.place.at('sql')}: fact {fact.name}: {fault}") from None


def _group(book: Rulebook, fact: str) -> Group:
    return book.groups[fact.removeprefix(GROUP_FACT)]


def _by_fact(book: Rulebook, group: Group) -> dict[str, list[str]]:
    members = book.members(group)
    return {each.for_each: [rule.id for rule in members if rule.for_each == each.for_each] for each in members}


def _of_group(book: Rulebook, group: Group) -> Definition:
    rules = _by_fact(book, group)
    values = {name: _translated(book, f"select {sql}") for name, sql in group.as_if.items()}
    parts = {fact: _translated(book, f"select * from {fact} where {group.where}") for fact in rules}
    return Definition(
        Members(
            rules,
            {fact: str(part.body) for fact, part in parts.items()},
            group.by,
            {name: str(value.body).removeprefix("SELECT ") for name, value in values.items()},
        ),
        tuple(name for part in parts.values() for name in part.reads),
        tuple(name for part in (*parts.values(), *values.values()) for name in part.parameters),
        tuple(name for part in parts.values() for name in part.tables),
        all_of(part.empty_if for part in parts.values()),
    )


def _translated(book: Rulebook, text: str, given: str = "") -> Definition:
    """`given` is a table that the caller supplies. sqlglot is imported late, as a cached audit never needs it."""
    from checker.compiler.emptiness import empty_if
    from checker.compiler.syntax import tables_read
    from checker.compiler.translation import translate_query

    sql, tree, uses = translate_query(book, text)
    names = [name for name in tables_read(tree) if name != given]
    inputs = tuple(name for name in names if name not in book.facts)
    return Definition(sql, _facts_among(book, [*names, *uses.groups]), tuple(uses.parameters), inputs, empty_if(tree))


def _facts_among(book: Rulebook, names: Iterable[str]) -> tuple[str, ...]:
    for name in names:
        if name not in book.facts and name not in book.tables and name != "sources":
            raise ValueError(f"there is no table or fact '{name}'.{suggest(name, [*book.facts, *book.tables])}")
    return tuple(name for name in names if name in book.facts)


def chart_definition(book: Rulebook, chart: Chart) -> Definition:
    if book.copied_from or book.charts.get(chart.name) is not chart:
        return _define_chart(book, chart)
    return remembered(f"chart-{chart.name}", lambda: _define_chart(book, chart))


def _define_chart(book: Rulebook, chart: Chart) -> Definition:
    try:
        return _translated(book, chart.sql, given="flagged")
    except ValueError as fault:
        raise RulebookError(f"{chart.place.at('sql')}: chart {chart.name}: {fault}") from None


def lineage(book: Rulebook, name: str, above: tuple[str, ...] = ()) -> list[str]:
    """The facts that a fact rests on, in the order in which they must be built, and last the fact itself."""
    if name not in book.facts:
        return []
    if name in above:
        raise RulebookError(f"{book.facts[name].place}: these facts read each other in a circle: {', '.join(above)}")
    known = _LINEAGES.setdefault(book, {})
    if name not in known:
        below = [lineage(book, other, (*above, name)) for other in dict.fromkeys(definition(book, name).reads)]
        known[name] = list(dict.fromkeys([*(step for steps in below for step in steps), name]))
    return known[name]


def fingerprint(book: Rulebook, name: str) -> str:
    """A hash of all that decides a fact's columns."""
    known = _FINGERPRINTS.setdefault(book, {})
    if name not in known:
        defined = definition(book, name)
        columns = [list(book.tables[table].columns) for table in defined.tables if table in book.tables]
        made_of = repr([defined.body, columns, [fingerprint(book, other) for other in defined.reads]])
        known[name] = hashlib.sha256(made_of.encode()).hexdigest()[:24]
    return known[name]


def users_sql(book: Rulebook, entries: Iterable[Entry], facts: Iterable[str]) -> str:
    """Names what the user wrote among the entries and the facts beneath, if anything."""
    if not book.copied_from:
        return ""
    involved = [*entries, *(book.facts[step] for name in facts for step in lineage(book, name))]
    places = dict.fromkeys(str(entry.place) for entry in involved if not is_built_in(entry.place))
    return f"{', '.join(places)}: its SQL" if places else ""
