"""Writes a parameter, or a change to one, as the `set:` block of a proposal."""

import json
import re
from collections.abc import Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from textwrap import wrap
from typing import Any

from checker.clock.eastern import iso
from checker.rulebook import Parameter
from checker.rulebook.parameter import DatedValue
from checker.rulebook.yamlfile import plain_value

_OPENING = ("version: 1", "set:")


def set_block(*parameters: Parameter) -> str:
    """With their present values, ready to edit."""
    return "\n".join([*_OPENING, *(f"  {line}" for each in parameters for line in _lines(each))]) + "\n"


def value_block(parameter: Parameter, value: Any) -> str:
    return "\n".join([*_OPENING, f"  {parameter.name}: {_written(value)}"]) + "\n"


def cell_block(parameter: Parameter, keys: Mapping[str, Any], value: Any, column: str | None = None) -> str:
    change = {"where": dict(keys), **({"column": column} if column else {}), "value": value}
    lines = [f"    {name}: {_written(part)}" for name, part in change.items()]
    return "\n".join([*_OPENING, f"  {parameter.name}:", *lines]) + "\n"


def _lines(parameter: Parameter) -> Iterator[str]:
    yield from (
        f"# {line}" for line in wrap(f"{parameter.about} {f'In {parameter.unit}.' * bool(parameter.unit)}", 110)
    )
    first, *later = parameter.values
    if not (parameter.keys or later or first.start or first.until):
        yield f"{parameter.name}: {_written(first.value)}"
        return
    if first.rows:
        keys, cells = next(parameter.cases(first.rows))
        where = {name: key[0] if isinstance(key, list) else key for name, key in zip(parameter.keys, keys, strict=True)}
        change = {"where": where, **({"column": parameter.columns[0]} if parameter.columns else {}), "value": cells[0]}
        yield "# To change one cell, write in place of the whole table:"
        yield f"# {parameter.name}: {_written(change)}"
    yield from (f"{parameter.name}:", "  values:")
    for dated in parameter.values:
        yield from (f"    {'  ' if index else '- '}{line}" for index, line in enumerate(_dated(parameter, dated)))


def _dated(parameter: Parameter, dated: DatedValue) -> Iterator[str]:
    yield from (f"{name}: {_written(day)}" for name, day in (("from", dated.start), ("until", dated.until)) if day)
    if dated.rows is None:
        yield f"value: {_written(dated.value)}"
        return
    values = parameter.across or parameter.columns or ["value"]
    headings = [*parameter.keys[: len(parameter.keys) - bool(parameter.across)], *values]
    table = [[f"{_written(cell)}," for cell in row] for row in (headings, *dated.rows)]
    widths = [min(max(map(len, column)), 40) for column in zip(*table, strict=True)]
    heading, *rows = (" ".join(map(str.ljust, row, widths)).rstrip().removesuffix(",") for row in table)
    yield from ("rows:", f"  #  {heading}", *(f"  - [{row}]" for row in rows))


def _written(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{name}: {_written(part)}" for name, part in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_written, value))}]"
    if isinstance(value, datetime):
        return json.dumps(re.sub(r"T00:00:00.*", "", iso(value)))
    if isinstance(value, Decimal):
        return format(value, "f")
    is_plain = isinstance(value, str) and re.fullmatch(r"\w+(?: \w+)*", value) and plain_value(value) == value
    return value if is_plain else json.dumps(value)
