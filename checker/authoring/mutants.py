"""The small changes that mutation testing makes to a rule or a parameter."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from functools import reduce
from operator import getitem
from typing import Any

from sqlglot import exp

from checker.clock.eastern import instant, iso
from checker.clock.spans import parse_span
from checker.compiler.syntax import parse
from checker.rulebook import Parameter, Rule
from checker.rulebook.models import Reason
from checker.rulebook.yamlfile import Keys

Mutable = Rule | Parameter | Reason

_SWAPS: dict[type[exp.Expr], type[exp.Expr]] = {
    **{exp.LT: exp.LTE, exp.LTE: exp.LT, exp.GT: exp.GTE, exp.GTE: exp.GT},
    **{exp.EQ: exp.NEQ, exp.NEQ: exp.EQ, exp.Add: exp.Sub, exp.Sub: exp.Add},
}


@dataclass(frozen=True, eq=False)
class Mutant:
    keys: Keys
    value: Any
    change: str
    place: str


def mutants_of(entry: Mutable) -> Iterator[Mutant]:
    name = entry.id if isinstance(entry, Rule) else entry.name
    for keys, value, change in _changes(entry):
        inline = keys[0] == "values" and (*entry.place.keys, "values") not in entry.place.lines
        mutant = Mutant(keys, value, f"{name}: {change}", str(entry.place.at(*(keys[2:] if inline else keys))))
        if mutated(entry, [mutant]):
            yield mutant


def mutated(entry: Mutable, mutants: Iterable[Mutant]) -> Mutable | None:
    """None where the changes do not leave a valid entry, as with two values on one date."""
    content: Any = entry.model_dump(by_alias=True)
    for mutant in mutants:
        reduce(getitem, mutant.keys[:-1], content)[mutant.keys[-1]] = mutant.value
    try:
        changed = type(entry).model_validate(content)
    except ValueError:
        return None
    changed.written_at(entry.place)
    return changed


def _changes(entry: Mutable) -> Iterator[tuple[Keys, Any, str]]:
    if isinstance(entry, Rule):
        yield from _rule_changes(entry)
    elif isinstance(entry, Parameter):
        yield from _parameter_changes(entry)
    elif entry.when:
        yield from ((("when",), changed, f"in when, {change}") for changed, change in _expression_changes(entry.when))
        yield ("when",), "false", "drop the reason"


def _rule_changes(rule: Rule) -> Iterator[tuple[Keys, Any, str]]:
    """Comparisons, signs, thresholds and spans are changed, and conditions and list items dropped."""
    texts: dict[Keys, str | None] = {("when",): rule.when, ("require",): rule.require, ("amount",): rule.amount}
    texts |= {("let" if name in rule.let else "deadline", name): text for name, text in rule.steps.items()}
    excuses = {
        ("review_if", i, "when"): each.when for i, each in enumerate(rule.review_if) if not isinstance(each, str)
    }
    texts |= excuses.items()
    for keys, text in texts.items():
        for changed, change in _expression_changes(text) if text else ():
            yield keys, changed, f"in {keys[-1] if keys[0] == 'let' else keys[0]}, {change}"
    if rule.when != "true" and not isinstance(parse(rule.when), exp.And):
        yield ("when",), "true", "drop when"
    for keys, text in excuses.items():
        yield keys, "false", f"drop the review_if {_brief(parse(text))}"


def _expression_changes(text: str) -> Iterator[tuple[str, str]]:
    for index, node in enumerate(parse(text).walk()):
        for replacement, change in _node_changes(node):
            tree = parse(text).copy()
            target = list(tree.walk())[index]
            target.replace(replacement)
            yield (replacement if target is tree else tree).sql("duckdb"), change


def _node_changes(node: exp.Expr) -> Iterator[tuple[exp.Expr, str]]:
    if type(node) in _SWAPS:
        swapped = _SWAPS[type(node)](this=node.this.copy(), expression=node.expression.copy())
        yield swapped, f"{_brief(node)} -> {_brief(swapped)}"
    elif isinstance(node, exp.And | exp.Or):
        for dropped, kept in ((node.left, node.right), (node.right, node.left)):
            if type(dropped) is not type(node):
                yield kept.copy(), f"drop {_brief(dropped)}"
    elif isinstance(node, exp.In) and len(node.expressions) > 1:
        for dropped in node.expressions:
            kept_items = [item.copy() for item in node.expressions if item is not dropped]
            yield exp.In(this=node.this.copy(), expressions=kept_items), f"drop {_brief(dropped)} from {_brief(node)}"
    elif isinstance(node, exp.Literal) and node.parent and not isinstance(node.parent, exp.DataTypeParam):
        nudged = _nudged_span(node.name) if node.is_string else _nudged(Decimal(node.name))
        if nudged is not None:
            literal = exp.Literal.string(nudged) if node.is_string else exp.Literal.number(str(nudged))
            yield literal, f"{_brief(node)} -> {_brief(literal)} in {_brief(node.parent)}"


def _brief(node: exp.Expr) -> str:
    text = node.sql("duckdb", normalize_functions="lower", comments=False)
    return text if len(text) <= 90 else f"{text[:45]}...{text[-42:]}"


def _parameter_changes(parameter: Parameter) -> Iterator[tuple[Keys, Any, str]]:
    """Each value and table cell is nudged, and each start date put a day later."""
    for index, dated in enumerate(parameter.values):
        since = f"from {iso(dated.start)[:10]}, " if dated.start else ""
        if dated.start:
            yield ("values", index, "from"), dated.start + timedelta(days=1), f"{since}start a day later"
        if dated.rows is None:
            for value in _other_values(dated.value, parameter, []):
                yield ("values", index, "value"), value, f"{since}{_change(dated.value, value)}"
            continue
        first = len(parameter.keys) - bool(parameter.across)
        for number, row in enumerate(dated.rows):
            for column in range(first, len(row)):
                peers = [other[column] for other in dated.rows] + (row[first:] if parameter.across else [])
                heading = (parameter.across or parameter.columns or [""])[column - first]
                cell = ", ".join(map(_written, [*row[:first], *([heading] if heading != "" else [])]))
                for value in _other_values(row[column], parameter, peers):
                    yield (
                        ("values", index, "rows", number, column),
                        value,
                        f"{since}at {cell}, {_change(row[column], value)}",
                    )


def _change(old: Any, new: Any) -> str:
    if isinstance(old, list):
        return f"drop {', '.join(_written(item) for item in old if item not in new)}"
    return f"{_written(old)} -> {_written(new)}"


def _written(cell: Any) -> str:
    if isinstance(cell, list):
        return "/".join(map(_written, cell))
    return "null" if cell is None else str(cell).lower() if isinstance(cell, bool) else str(cell)


def _other_values(value: Any, parameter: Parameter, peers: list[Any]) -> list[Any]:
    if isinstance(value, bool):
        return [not value]
    if isinstance(value, int | Decimal):
        return [_nudged(value)]
    if isinstance(value, list):
        return [value[:index] + value[index + 1 :] for index in range(len(value))] if len(value) > 1 else []
    if value is not None and parameter.type in ("date", "time"):
        later = iso(instant(value) + timedelta(days=1, hours=12 * (parameter.type == "date")))
        return [later[:10] if parameter.type == "date" else later]
    if value is not None and (span := _nudged_span(value)):
        return [span]
    return [peer for peer in peers if peer is not None and peer != value][:1]


def _nudged(number: int | Decimal) -> int | Decimal:
    """Up by one in its last written place."""
    return number + 1 if isinstance(number, int) else number + Decimal(1).scaleb(int(number.as_tuple().exponent))


def _nudged_span(text: str) -> str | None:
    """A minute on the clock if it sets one, and otherwise one more of its first unit."""
    try:
        parse_span(text)
    except ValueError:
        return None
    if clock := re.search(r"(\d\d?):(\d\d)", text):
        minutes = int(clock[1]) * 60 + int(clock[2])
        minutes += 1 if minutes < 24 * 60 - 1 else -1
        return text.replace(clock[0], f"{minutes // 60:02}:{minutes % 60:02}", 1)
    moved = re.sub(r"\d+", lambda count: str(int(count[0]) + 1), text, count=1)
    return moved if moved != text else None
