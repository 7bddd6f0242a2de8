"""Gaps and overlaps in a parameter's dates and in its table."""

from collections.abc import Iterator
from itertools import islice, pairwise, product
from typing import Any

from checker.clock.eastern import day_in_words
from checker.rulebook import Parameter
from checker.rulebook.parameter import ANY, Rows

MAX_COMBINATIONS = 50_000
_OTHER = "(any other)"


def parameter_faults(parameter: Parameter) -> Iterator[str]:
    """The first row that matches applies, so rows may overlap where the later one is a catch-all, with `any`."""
    faults = []
    for earlier, later in pairwise(parameter.values):
        if earlier.until and later.start and earlier.until > later.start:
            faults.append(f"two values overlap from {day_in_words(later.start)}")
        elif earlier.until and later.start and earlier.until < later.start and not parameter.partial:
            faults.append(f"it has no value from {day_in_words(earlier.until)} to {day_in_words(later.start)}")
    for dated in parameter.values:
        if dated.start and dated.until and dated.until <= dated.start:
            faults.append(f"the value from {day_in_words(dated.start)} ends before it starts")
        faults += _table_faults(parameter, dated.rows) if dated.rows else []
    yield from (f"{parameter.place}: parameter {parameter.name}: {fault}" for fault in faults)


def _table_faults(parameter: Parameter, rows: Rows) -> Iterator[str]:
    cases = [
        ([None if cell == ANY else _choices(cell) for cell in keys], values) for keys, values in parameter.cases(rows)
    ]
    domains = [_domain([keys[column] for keys, _ in cases]) for column in range(len(parameter.keys))]
    reached, gaps, overlaps = set(), [], []
    for keys in islice(product(*domains), MAX_COMBINATIONS):
        matching = [
            number
            for number, (cells, _) in enumerate(cases)
            if all(cell is None or key in cell for key, cell in zip(keys, cells, strict=True))
        ]
        reached.update(matching[:1])
        if not matching and _OTHER not in keys and None not in keys:
            gaps.append(keys)
        if any(None not in cases[later][0] and cases[later][1] != cases[matching[0]][1] for later in matching[1:]):
            overlaps.append(keys)
    if gaps and not parameter.partial:
        yield f"no row covers {_first_of(gaps)}. Add rows, or say why in `partial`"
    if overlaps:
        yield f"rows with different values overlap at {_first_of(overlaps)}"
    for row in sorted(
        {n // (len(parameter.across) or 1) for n in range(len(cases))}
        - {n // (len(parameter.across) or 1) for n in reached}
    ):
        yield f"row {row + 1} is never reached, as earlier rows cover all of it"


def _choices(cell: Any) -> list[Any]:
    return cell if isinstance(cell, list) else [cell]


def _domain(cells: list[list[Any] | None]) -> list[Any]:
    """The values that a key's cells name and, where one is `any`, a stand-in for the rest."""
    named = list(dict.fromkeys(choice for cell in cells for choice in cell or ()))
    if any(isinstance(choice, bool) for choice in named):
        return [True, False, *([None] if None in named or None in cells else [])]
    return [*named, *([_OTHER] if None in cells else [])]


def _first_of(combinations: list[tuple[Any, ...]]) -> str:
    more = f" and {len(combinations) - 1} more" if len(combinations) > 1 else ""
    return f"({', '.join(map(str, combinations[0]))}){more}"
