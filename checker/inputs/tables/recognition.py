"""Which table a header belongs to, and which of its cells holds each column."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from checker.inputs.tables.schema import Layout, Table, table_named, tables


@dataclass
class Match:
    """A header read as one layout of one table. `positions` lists, for each column, the cells that claim it."""

    table: Table
    layout: Layout
    positions: dict[str, list[int]]
    lacks: list[str] = field(default_factory=list)

    @property
    def specificity(self) -> tuple[int, int]:
        return len(self.positions), len(self.layout.identified_by)


@lru_cache(maxsize=4096)
def fold(heading: str) -> str:
    """A heading without its case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", heading.lower())


def is_utc(heading: str) -> bool:
    return fold(heading).endswith(("utc", "gmt"))


class Recogniser:
    def __init__(self, column_names: Mapping[str, Mapping[str, str]] | None = None) -> None:
        column_names = column_names or {}
        for name, theirs in column_names.items():
            table = table_named(name)
            spellings = {spelling for layout in _layouts(table) for spelling in _spellings(table, layout)}
            table_named(name, [ours for ours in theirs.values() if fold(ours) not in spellings])
        self._layouts = [
            (table, layout, _spellings(table, layout), _folded(column_names.get(table.name, {})))
            for table in tables().values()
            for layout in _layouts(table)
        ]

    def matches(self, header: Sequence[str]) -> list[Match]:
        """The most specific table that the header fits: once, or once for each price in the monthly feed."""
        fitting = [match for match in self._candidates(header) if not match.lacks]
        if not fitting:
            return []
        best = max(fitting, key=lambda match: match.specificity)
        siblings = [match for match in fitting if match.table is best.table and match.layout.rename]
        return siblings if best.layout.rename else [best]

    def matches_for(self, table: str, header: Sequence[str]) -> list[Match]:
        """How the header spells a table that is known. Where it fits no layout, the nearest, with what it lacks."""
        own = [match for match in self._candidates(header) if match.table.name == table]
        fitting = [match for match in own if not match.lacks]
        return [match for match in fitting if match.layout.rename] or fitting or [min(own, key=lambda m: len(m.lacks))]

    def why_not(self, headers: Iterable[Sequence[str]]) -> str:
        """Name the table that any of these rows comes nearest to being the header of, and what it lacks."""
        near = [match for header in headers for match in self._candidates(header) if match.positions and match.lacks]
        if not near:
            return "is not a known table: it has none of any table's columns"
        best = max(near, key=lambda match: len(match.positions) - len(match.lacks))
        columns = best.table.columns
        lacking = [
            f"{name} (or {columns[name].aliases[0]}_utc)"
            if name == "interval_start" and columns[name].aliases
            else name
            for name in best.lacks
        ]
        return f"is not a known table: the nearest is {best.table.name}, for which it lacks {', '.join(lacking)}"

    def _candidates(self, header: Sequence[str]) -> list[Match]:
        headings = [fold(heading) for heading in header]
        found = []
        for table, layout, spellings, theirs in self._layouts:
            ours = [theirs.get(heading, heading) for heading in headings] if theirs else headings
            positions: dict[str, list[int]] = {}
            for at, heading in enumerate(ours):
                if heading in spellings:
                    positions.setdefault(spellings[heading], []).append(at)
            for name, claims in positions.items():
                named = [at for at in claims if headings[at] in theirs]
                proper = [at for at in claims if ours[at].removesuffix("utc").removesuffix("ept") == fold(name)]
                positions[name] = named or proper or claims
            lacks = [
                name
                for name in layout.identified_by
                if (fold(name) not in ours if name in layout.rename else name not in positions)
            ]
            found.append(Match(table, layout, positions, lacks))
        return found


def _layouts(table: Table) -> list[Layout]:
    return [*table.layouts, Layout(identified_by=table.identified_by)]


def _folded(names: Mapping[str, str]) -> dict[str, str]:
    return {fold(theirs): fold(ours) for theirs, ours in names.items()}


def _spellings(table: Table, layout: Layout) -> dict[str, str]:
    """Each folded heading that the layout knows, with the column that it fills."""
    readable = {name: column for name, column in table.columns.items() if not column.derived}
    names = {alias: name for name, column in readable.items() for alias in column.aliases}
    names |= {name: name for name in readable} | layout.rename
    return {
        fold(spelling) + suffix: name
        for spelling, name in names.items()
        if name not in layout.constants
        for suffix in (("", "utc", "gmt", "ept") if table.columns[name].type in ("time", "date") else ("",))
    }
