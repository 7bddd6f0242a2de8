"""Which table a header belongs to, and which of its cells holds each column."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from checker.inputs.tables import schema
from checker.inputs.tables.headings import fold, is_utc, spellings_of
from checker.inputs.tables.mapping import InputMapping
from checker.inputs.tables.match import Match
from checker.inputs.tables.oasis import beside_requests
from checker.inputs.tables.schema import Layout, Table
from checker.inputs.tables.time_columns import complete_times, declared_cells

__all__ = ["Match", "Recogniser", "fold", "is_utc"]

TRY_MAP = "`tariffcheck map FILE --out CONFIG` drafts a config for your own headings"
_DEBIT_OR_CREDIT = re.compile(
    "(?:d[rb]?cr?|cr?d[rb]?|debit(?:or)?credit|credit(?:or)?debit)(?:ind|indicator|flag|code)?"
)


class Recogniser:
    def __init__(
        self, mapping: InputMapping | Mapping[str, Any] | None = None, tables: Mapping[str, Table] | None = None
    ) -> None:
        """`mapping` may be just the columns of one. `tables` are by default the built-in ones."""
        self.tables = tables or schema.tables()
        self.mapping = mapping if isinstance(mapping, InputMapping) else InputMapping(columns=dict(mapping or {}))
        if faults := [cause for _, cause in self.mapping.faults(self.tables)]:
            raise ValueError("\n".join(faults))
        self._layouts = [
            (table, layout, spellings_of(table, layout))
            for table in self.tables.values()
            for layout in table.every_layout
        ]

    def __reduce__(self) -> tuple[Any, ...]:
        """Each task on a cluster is sent one, so it leaves out what a worker has already."""
        return Recogniser, (self.mapping, None if self.tables is schema.tables() else self.tables)

    def matches(self, header: Sequence[str]) -> list[Match]:
        """The most specific table that the header fits, and any others that such a file holds with it.

        The monthly feed matches once for each of its prices.
        """
        fitting = [match for match in self._candidates(header) if not match.lacks]
        if not fitting:
            return []
        best = max(fitting, key=lambda match: match.specificity)
        found = [best]
        if best.layout.rename:
            found = [match for match in fitting if match.table is best.table and match.layout.rename]
        elif best.table.name == "requests":
            found += beside_requests(best, fitting, header)
        for match in found:
            _complete(match, header)
        return found

    def matches_for(self, table: str, header: Sequence[str]) -> list[Match]:
        """How the header spells a table that is known. Where it fits no layout, the nearest, with what it lacks."""
        own = self._candidates(header, table)
        fitting = [match for match in own if not match.lacks]
        for match in fitting:
            _complete(match, header)
        return [match for match in fitting if match.layout.rename] or fitting or [min(own, key=lambda m: len(m.lacks))]

    def in_our_layout(self, table: str, header: Sequence[str]) -> Match:
        """The columns that the header has under our own names for them."""
        return self._candidates(header, table)[-1]

    def why_not(self, headers: Iterable[Sequence[str]]) -> str:
        """Name the table that any of these rows comes nearest to being the header of, and what it lacks."""
        near = [(match, row) for row in headers for match in self._candidates(row) if match.positions and match.lacks]
        if not near:
            return f"is not a known table: it has none of any table's columns. {TRY_MAP}"
        best, header = max(near, key=lambda each: len(each[0].positions) - len(each[0].lacks))
        lacking = ", ".join(self._lack_in_words(best.table, name, header) for name in best.lacks)
        return f"is not a known table: the nearest is {best.table.name}, for which it lacks {lacking}. {TRY_MAP}"

    def _lack_in_words(self, table: Table, name: str, header: Sequence[str]) -> str:
        mapped = [heading for heading, ours in self.mapping.targets(table.name).items() if name in ours]
        if parts := self.mapping.times.get(table.name, {}).get(name):
            mapped += [heading for heading in parts.headings if fold(heading) not in map(fold, header)]
        if mapped:
            return f"{name} (the config looks for {' and '.join(map(repr, mapped))})"
        if name == "interval_start" and (aliases := table.columns[name].aliases):
            return f"{name} (or {aliases[0]}_utc)"
        return name

    def _candidates(self, header: Sequence[str], only: str | None = None) -> list[Match]:
        folded = [fold(heading) for heading in header]
        return [
            self._match(table, layout, spellings, header, folded)
            for table, layout, spellings in self._layouts
            if only == table.name or (only is None and not any(fold(heading) in folded for heading in table.never_with))
        ]

    def _match(
        self, table: Table, layout: Layout, spellings: Mapping[str, str], header: Sequence[str], folded: list[str]
    ) -> Match:
        def find(heading: str) -> list[int]:
            """`MW` and `MW %` fold alike, so a heading that is written just as in the config goes first."""
            alike = [at for at, own in enumerate(folded) if own == fold(heading)]
            return [at for at in alike if header[at].strip() == heading.strip()] or alike

        match = Match(table, layout, {}, width=len(header), values=self.mapping.values.get(table.name, {}))
        match.notation = self.mapping.notation.get(table.name, match.notation)
        times = {
            name: cells
            for name, parts in self.mapping.times.get(table.name, {}).items()
            if (cells := declared_cells(parts, lambda heading: next(iter(find(heading)), None)))
        }
        in_times = {at for cells in times.values() for at in cells.positions}
        theirs = {
            at: [fold(target) for target in targets]
            for heading, targets in self.mapping.targets(table.name).items()
            for at in find(heading)
        }
        ours = [(at, spelling) for at, own in enumerate(folded) for spelling in theirs.get(at, (own,))]
        claims: dict[str, dict[int, str]] = {}
        for at, spelling in ours:
            if spelling in spellings and (at in theirs or at not in in_times):
                claims.setdefault(spellings[spelling], {})[at] = spelling
        for name, claimed in claims.items():
            named = [at for at in claimed if at in theirs]
            proper = [at for at, own in claimed.items() if own.removesuffix("utc").removesuffix("ept") == fold(name)]
            chosen = named or proper or list(claimed)
            rivals = [times[name].date, *set(named) - set(times[name].positions)] if name in times else named
            if len(rivals) > 1 and (name in times or sorted(is_utc(header[at]) for at in rivals) != [False, True]):
                match.refusal = _two_headings(table, name, [header[at] for at in rivals])
            if len(chosen) == 1 and any(chosen[0] in taken for taken in match.positions.values()):
                match.make(name, chosen[0])
            else:
                match.positions[name] = chosen
            if named and is_utc(claimed[named[0]]) and len(chosen) == 1:
                match.zones[match.positions[name][0]] = "UTC"
        for name, cells in times.items():
            match.make(name, cells)
        match.lacks = [
            name
            for name in layout.identified_by
            if (all(own != fold(name) for _, own in ours) if name in layout.rename else name not in match.positions)
        ]
        return match


def _complete(match: Match, header: Sequence[str]) -> None:
    """Find the further columns without which one of its own would be misread."""
    complete_times(match, header)
    if match.table.name == "charges" and "amount" in match.positions:
        marks = (at for at, heading in enumerate(header) if _DEBIT_OR_CREDIT.fullmatch(fold(heading)))
        match.debit_or_credit = next((at for at in marks if at not in match.read), None)


def _two_headings(table: Table, name: str, headings: Sequence[str]) -> str:
    advice = "to join a date and a time, use `times:`" if table.columns[name].type == "time" else "keep one"
    return f"has {' and '.join(map(repr, headings))}, and the config maps each to {name}; {advice}"
