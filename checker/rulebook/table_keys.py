"""Tells a mistyped key in a changed row of a parameter from one that is new."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

from checker.inputs import tables

_NAMES_A_THING = re.compile(r"authority|point|area|zone|customer|party|path|provider|interface|name|_id$")


def choices(cell: Any) -> list[Any]:
    return cell if isinstance(cell, list) else [cell]


def key_faults(key: str, cells: list[Any], known: list[Any], may_be_new: bool) -> Iterator[str]:
    """`known` are the key's cells in the table as it was. A value that an input column can hold is known too."""
    named = list(dict.fromkeys(each for cell in known for each in choices(cell) if isinstance(each, str)))
    columns = [(name, column) for table in tables().values() for name, column in table.columns.items()]
    related = [column for name, column in columns if name == key or len(set(named) & set(column.values)) > 1]
    allowed = {*named, "any", *(value for column in related for value in (*column.values, *column.others))}
    is_open = _NAMES_A_THING.search(key) or any(name == key and not column.values for name, column in columns)
    for value in (each for cell in cells for each in choices(cell) if isinstance(each, str) and each not in allowed):
        spelt = re.sub(r"[\s-]+", "_", value.upper())
        near = [each for each in allowed if each.upper() == spelt]
        if not is_open:
            near += [each for each in named if f"_{spelt}_" in f"_{each}_"]
            near += get_close_matches(spelt, named, n=1, cutoff=0.85 if may_be_new else 0.7)
        if near:
            yield f"'{value}' is no value of the key {key}. Did you mean '{near[0]}'?"
        elif named and not (is_open or may_be_new):
            yield f"'{value}' is no value of the key {key}. Use {', '.join(named)}, or give the whole table as `values`"
