"""What a user says of their own files: which headings are our columns, what their codes mean, how times are split."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Annotated, Any, Self
from zoneinfo import available_timezones

from pydantic import BaseModel, BeforeValidator, ConfigDict, WithJsonSchema, model_validator

from checker.errors import suggest
from checker.inputs.dataset import Source
from checker.inputs.tables.headings import fold, spellings_of, time_part, words
from checker.inputs.tables.schema import Table, unknown
from checker.inputs.tables.vocabulary import vocabulary
from checker.inputs.values import cells
from checker.inputs.values.times import zone_named

Fault = tuple[tuple[str, ...], str]
"""The keys that lead to a fault in a config, and its cause."""


def _as_text(value: Any) -> Any:
    return value if value is None or isinstance(value, dict | list) else str(value)


_Heading = Annotated[str | None, BeforeValidator(_as_text)]
_Value = Annotated[
    str | None, BeforeValidator(_as_text), WithJsonSchema({"type": ["string", "number", "boolean", "null"]})
]
_SETTINGS = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)


class TimeParts(BaseModel):
    """The headings from which one time is put together."""

    model_config = _SETTINGS

    date: _Heading = None
    time: _Heading = None
    hour_ending: _Heading = None
    """As a start, that hour's beginning; as a stop, its end."""
    hour_beginning: _Heading = None
    """Likewise, for hours that are numbered from 0 to 23."""
    inclusive: bool = False
    """The date is the last day of the period, which so ends at the next midnight."""
    zone: _Heading = None
    """A time zone, or the heading of a column that holds one."""

    @model_validator(mode="after")
    def _make_a_time(self) -> Self:
        if sum(map(bool, (self.time, self.hour_ending, self.hour_beginning))) > 1:
            raise ValueError("give only one of `time`, `hour_ending` and `hour_beginning`")
        if not (self.date or self.time):
            raise ValueError("give the heading of the `date`")
        return self

    @property
    def headings(self) -> list[str]:
        zone = None if self.zone and zone_named(self.zone) else self.zone
        return [heading for heading in (self.date, self.time, self.hour_ending, self.hour_beginning, zone) if heading]


class TableNotation(BaseModel):
    """How a table's files write times, where they do not show it themselves."""

    model_config = _SETTINGS

    day_first: bool | None = None
    """Whether 03/04/2024 is the third of April."""
    exact_zones: bool | None = None
    """Whether EST on a summer date is standard time (true) or the local clock (false). Likewise CST, EDT and so on."""


def value_key(text: str) -> str:
    """What is the same in all the ways in which a file or a config may write one value."""
    return cells.code(re.sub(r"^(\d+)\.0+$", r"\1", cells.trim(text)))


class InputMapping(BaseModel):
    model_config = _SETTINGS

    columns: dict[str, dict[str, str | list[str]]] = {}
    """For each table, the company's column names and ours. One heading may fill several columns."""
    values: dict[str, dict[str, dict[str, _Value]]] = {}
    """For each table and column, the company's values and ours. `null` reads one as blank."""
    times: dict[str, dict[str, TimeParts]] = {}
    """For each table and time column, the headings that hold its parts."""
    notation: dict[str, TableNotation] = {}
    """For each table, the order of its dates and the meaning of EST in summer."""

    def targets(self, table: str) -> dict[str, list[str]]:
        given = self.columns.get(table, {})
        return {heading: [ours] if isinstance(ours, str) else ours for heading, ours in given.items()}

    def faults(self, tables: Mapping[str, Table]) -> Iterator[Fault]:
        for section, check in (
            ("columns", self._column_faults),
            ("values", self._value_faults),
            ("times", self._time_faults),
            ("notation", lambda _: iter(())),
        ):
            for name in getattr(self, section):
                if name not in tables:
                    yield (section, name), unknown("table", name, tables)
                else:
                    yield from (((section, name, *keys), cause) for keys, cause in check(tables[name]))

    def _column_faults(self, table: Table) -> Iterator[Fault]:
        known = {spelling for layout in table.every_layout for spelling in spellings_of(table, layout)}
        for heading, targets in self.targets(table.name).items():
            for target in targets:
                if fold(target) not in known:
                    yield (heading,), _no_column(table, target, swapped=fold(heading) in known)

    def _value_faults(self, table: Table) -> Iterator[Fault]:
        for name, values in self.values[table.name].items():
            if name not in table.readable:
                ours = self.targets(table.name).get(name)
                yield (name,), f"use our name for the column, {ours[0]}" if ours else _no_column(table, name)
                continue
            column, meant = table.columns[name], dict[str, str | None]()
            codes = vocabulary(table.name, name, column)
            for theirs, target in values.items():
                if meant.setdefault(value_key(theirs), target) != target:
                    yield (name, theirs), f"{theirs!r} is given two meanings; case and spacing make no difference"
                elif target and column.type == "code" and codes.closed and not codes.meaning(cells.code(target)):
                    yield (name, theirs), unknown(f"code of {name}", target, codes.codes)
                elif target and column.type == "boolean":
                    try:
                        cells.boolean(target)
                    except cells.BadCell as fault:
                        yield (name, theirs), f"{target!r} {fault}"

    def _time_faults(self, table: Table) -> Iterator[Fault]:
        times = [name for name, column in table.readable.items() if column.type == "time"]
        for name, parts in self.times[table.name].items():
            if name not in times:
                yield (name,), unknown(f"time column of {table.name}", name, times)
            elif parts.inclusive and "start" in name.split("_"):
                yield (name,), f"`inclusive` is for the last day of a period, and {name} is a start"
            elif parts.zone and not zone_named(parts.zone) and (hint := _zone_meant(parts.zone)):
                yield (name,), f"{parts.zone!r} is not a time zone.{hint}"

    def unmatched(self, sources: Iterable[Source], whole: bool = True) -> Iterator[str]:
        """A notice for each part that matched nothing. Unless these are the `whole` of the inputs, only of headings."""
        sources = list(sources)
        for table in dict.fromkeys([*self.columns, *self.times, *self.values, *self.notation]):
            if not (own := [source for source in sources if source.table == table]):
                if whole:
                    yield f"the mapping for {table} matched nothing: no input was recognised as that table"
                continue
            headings = [heading for source in own for heading in source.headings]
            seen, ignored = set(map(fold, headings)), [heading for source in own for heading in source.ignored]
            wanted = [(heading, " and ".join(ours)) for heading, ours in self.targets(table).items()]
            wanted += [(each, name) for name, parts in self.times.get(table, {}).items() for each in parts.headings]
            for heading, ours in wanted:
                if fold(heading) not in seen:
                    yield (
                        f"the mapping of {heading!r} to {ours} matched nothing: no file read as {table} has it."
                        + suggest(heading, ignored, cutoff=0.5)
                    )
            for name, values in self.values.get(table, {}).items() if whole else ():
                used = {key for source in own for column, key in source.mapped_values if column == name}
                if idle := [repr(theirs) for theirs in values if value_key(theirs) not in used]:
                    yield f"the mapping of {', '.join(idle)} matched nothing in {table}.{name}"


def _zone_meant(text: str) -> str:
    """A hint, if the text is a zone misspelt. To look for it as a heading would leave the times in Eastern."""
    if time_part(text) == "zone" or "zone" in words(text):
        return ""
    if re.match(r"(?i)(?:America|US|Canada|Europe|Asia|Etc)/", text):
        return suggest(text, available_timezones()) or " Use a name such as America/Chicago."
    return suggest(text, map(str.title, ("eastern", "central", "mountain", "pacific")), cutoff=0.75)


def _no_column(table: Table, name: str, swapped: bool = False) -> str:
    cause = unknown(f"column of {table.name}", name, table.readable)
    return cause + " Your heading goes on the left of the colon, and ours on the right." * swapped
