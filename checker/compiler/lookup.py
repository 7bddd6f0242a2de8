"""Writes a parameter as SQL: the value in force at a time, for the given keys."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from checker.clock.eastern import instant
from checker.inputs.store.database import literal as text_literal
from checker.rulebook.entry import Period
from checker.rulebook.parameter import ANY, DatedValue, Parameter

_WRITTEN_OUT = re.compile(r"\(*'([^']*)'\)*")

Case = tuple[list[Any], str]
"""A row's key cells, and its value as SQL."""


@dataclass(frozen=True)
class Doubt:
    """One way in which an unconfirmed parameter may be wrong."""

    parameter: str
    alternative: int | None = None
    start_moved: int = 0
    """-1 where its unconfirmed dates come earlier, 1 where they come later."""

    def __str__(self) -> str:
        return f"the unconfirmed {'start date' if self.start_moved else 'value'} of {self.parameter}"


def doubts_about(parameter: Parameter) -> list[Doubt]:
    most = max(len(dated.alternatives) for dated in parameter.values)
    doubts = [Doubt(parameter.name, alternative=index) for index in range(most)]
    if any(dated.give_or_take_days for dated in parameter.values):
        doubts += [Doubt(parameter.name, start_moved=way) for way in (-1, 1)]
    return doubts


def literal(value: Any, read_as: str | None = None) -> str:
    if value is None:
        return "NULL"
    if isinstance(value, list | tuple):
        return f"[{', '.join(literal(item, read_as) for item in value)}]"
    if read_as == "time" or isinstance(value, datetime):
        return f"TIMESTAMPTZ '{instant(value).isoformat()}'"
    if isinstance(value, int | Decimal):
        return f"({value})"
    quoted = text_literal(str(value))
    return f"DATE {quoted}" if read_as == "date" else quoted


def within(time: str, start: datetime | None, until: datetime | None) -> str:
    bounds = [f"{time} {sign} {literal(bound)}" for sign, bound in ((">=", start), ("<", until)) if bound]
    return f"({' AND '.join(bounds) or 'TRUE'})"


def value_sql(parameter: Parameter, time: str, keys: Sequence[str], column: int, doubt: Doubt | None) -> str:
    """NULL where no value is in force, no row matches, or a key that would decide it is missing."""
    branches = []
    for dated in reversed(parameter.values):
        covered = within(time, _start(dated, doubt), dated.until)
        branches.append((covered, _dated_sql(parameter, dated, keys, column, doubt)))
    if branches[0][0] == "(TRUE)":
        return branches[0][1]
    whens = " ".join(f"WHEN {covered} THEN {value}" for covered, value in branches)
    return f"(CASE WHEN {time} IS NULL THEN NULL {whens} END)"


def unconfirmed_sql(parameter: Parameter, time: str) -> str | None:
    """When the value in force is unconfirmed, with no stated alternative to test the verdict against."""
    ends = [dated.start for dated in parameter.values[1:]] + [None]
    periods = [
        within(time, dated.start, dated.until or end)
        for dated, end in zip(parameter.values, ends, strict=True)
        if not parameter.is_confirmed(dated) and not dated.alternatives
    ]
    return f"({' OR '.join(periods)})" if periods else None


def _start(period: Period, doubt: Doubt | None) -> datetime | None:
    if period.start and doubt:
        return period.start + timedelta(days=doubt.start_moved * period.give_or_take_days)
    return period.start


def _dated_sql(parameter: Parameter, dated: DatedValue, keys: Sequence[str], column: int, doubt: Doubt | None) -> str:
    index = doubt.alternative if doubt else None
    others = dated.alternatives[index : index + 1] if index is not None else []
    if dated.rows is None:
        return literal(others[0] if others else dated.value, parameter.type)
    rows = parameter.cases([*(others[0] if others else []), *dated.rows])
    cases, keys = [(list(cells), literal(values[column], parameter.type)) for cells, values in rows], list(keys)
    for at in reversed(range(len(keys))):
        written = _WRITTEN_OUT.fullmatch(keys[at])  # its test would only slow the planning of the query
        if written and all(isinstance(choice, str | None) for cells, _ in cases for choice in _choices(cells[at])):
            kept = [case for case in cases if case[0][at] == ANY or written[1] in _choices(case[0][at])]
            cases = [([*cells[:at], *cells[at + 1 :]], value) for cells, value in kept]
            del keys[at]
    return _by_first_key(keys, cases) or _row_by_row(keys, cases)


def _by_first_key(keys: list[str], cases: list[Case]) -> str | None:
    """Tests the first key once for each of its cells, and not for each row. None where the cells overlap."""
    if len(keys) < 2 or any(ANY in cells for cells, _ in cases):
        return None
    groups: dict[tuple[Any, ...], list[Case]] = {}
    for cells, value in cases:
        groups.setdefault(tuple(_choices(cells[0])), []).append((cells[1:], value))
    choices = [choice for cell in groups for choice in cell]
    if len(groups) == len(cases) or len(set(choices)) < len(choices):
        return None
    whens = (f"WHEN {_matches(keys[0], list(cell))} THEN {_row_by_row(keys[1:], own)}" for cell, own in groups.items())
    return f"(CASE {' '.join(whens)} END)"


def _row_by_row(keys: list[str], cases: list[Case]) -> str:
    whens = []
    for position, (cells, value) in enumerate(cases):
        match = " AND ".join(_matches(key, cell) for key, cell in zip(keys, cells, strict=True) if cell != ANY)
        if match and any(ANY in later for later, _ in cases[position + 1 :]):
            whens.append(f"WHEN ({match}) IS NOT FALSE THEN CASE WHEN {match} THEN {value} END")
        else:
            whens.append(f"WHEN {match or 'TRUE'} THEN {value}")
    return f"(CASE {' '.join(whens)} END)" if whens else "NULL"


def _choices(cell: Any) -> list[Any]:
    return cell if isinstance(cell, list) else [cell]


def _matches(key: str, cell: Any) -> str:
    choices = _choices(cell)
    given = ", ".join(literal(choice) for choice in choices if choice is not None)
    tests = ([f"{key} IN ({given})"] if given else []) + ([f"{key} IS NULL"] if None in choices else [])
    return f"({' OR '.join(tests) or 'FALSE'})"


def struct(parts: dict[str, str]) -> str:
    return "{" + ", ".join(f"{literal(name)}: {sql}" for name, sql in parts.items()) + "}" if parts else "NULL"
