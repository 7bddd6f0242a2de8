"""A parameter: a dated value or lookup table, with its unit and source."""

from collections.abc import Iterator
from datetime import datetime
from decimal import Decimal
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from checker.clock.eastern import instant
from checker.clock.spans import parse_span
from checker.errors import RulebookError, suggest
from checker.rulebook.entry import Entry, Instant, Name, Part, Period, Source
from checker.rulebook.table_keys import choices, key_faults
from checker.rulebook.yamlfile import Place, validate

ANY = "any"
"""The key cell that matches every value."""

Rows = list[list[Any]]


class DatedValue(Period):
    value: Any = None
    rows: Rows | None = None
    confirmed: bool | None = None
    """Where it differs from the parameter's."""
    alternatives: list[Any] = []
    """What else the value may be. For a table, each alternative is the list of rows that would differ."""
    note: str = ""


class CellChange(Part):
    """In a `set:` block, one cell of a table."""

    where: dict[Name, Any]
    """A value for each key."""
    column: Name | None = None
    """Where a row gives several values."""
    value: Any
    start: Instant | None = Field(None, alias="from")


class Parameter(Entry):
    name: Name
    about: str
    unit: str = ""
    type: Literal["span", "date", "time"] | None = None
    """How to read text values. Other values are numbers, text, true or false, or lists, as written."""
    source: Source | None = None
    basis: str = ""
    """Where the value comes from, when no section states it."""
    confirmed: bool = True
    keys: list[Name] = []
    """Makes it a table: each row starts with one cell for each key, and the first row that matches applies."""
    across: list[Any] = []
    """Makes it a matrix: these are the values of the last key, one for each of the cells that end a row."""
    columns: list[Name] = []
    """Names for the cells that end a row, where a row gives several values."""
    partial: str = ""
    """Why some combinations of keys have no row, or some dates no value. Without it, lint reports them."""
    values: list[DatedValue]
    """In order of date. Where there is just one, write its `value` or `rows` in place of this list."""
    set_by: str = ""
    """The config file or proposal that changed it."""

    @model_validator(mode="before")
    @classmethod
    def _one_value(cls, data: Any) -> Any:
        if not isinstance(data, dict) or "values" in data or not {"value", "rows"} & set(data):
            return data
        inline = {key: data[key] for key in ("value", "rows", "alternatives") if key in data}
        return {key: value for key, value in data.items() if key not in inline} | {"values": [inline]}

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if not self.source and not self.basis:
            raise ValueError("give the parameter a `source`, or a `basis` where no section states it")
        starts = [dated.start for dated in self.values]
        known = [start for start in starts if start]
        if not starts or None in starts[1:] or known != sorted(set(known)):
            raise ValueError("list the values in order of date; only the first may lack `from`")
        for dated in self.values:
            if bool(self.keys) != (dated.rows is not None):
                raise ValueError("`keys` and `rows` go together")
            for value in self._cells(dated):
                self._check(value)
        return self

    def _cells(self, dated: DatedValue) -> Iterator[Any]:
        if dated.rows is None:
            yield from (dated.value, *dated.alternatives)
            return
        for rows in (dated.rows, *dated.alternatives):
            for _, cells in self.cases(rows):
                yield from cells

    def _check(self, value: Any) -> None:
        if isinstance(value, list):
            for item in value:
                self._check(item)
        elif isinstance(value, dict):
            raise ValueError("a value is a number, text, true or false, or a list of them")
        elif value is not None and self.type:
            (parse_span if self.type == "span" else instant)(str(value))

    def cases(self, rows: Any) -> Iterator[tuple[list[Any], list[Any]]]:
        """Each row as its key cells and its value cells. A row of a matrix gives one case for each column."""
        written_keys = len(self.keys) - bool(self.across)
        width = written_keys + (len(self.across) or len(self.columns) or 1)
        for row in rows if isinstance(rows, list) else [rows]:
            if not isinstance(row, list) or len(row) != width:
                raise ValueError(f"the row {row} should be a list of {width} cells")
            if self.across:
                for heading, cell in zip(self.across, row[written_keys:], strict=True):
                    yield [*row[:written_keys], heading], [cell]
            else:
                yield row[:written_keys], row[written_keys:]

    def is_confirmed(self, dated: DatedValue) -> bool:
        return self.confirmed if dated.confirmed is None else dated.confirmed

    def in_force_at(self, moment: datetime) -> DatedValue | None:
        begun = (dated for dated in reversed(self.values) if not dated.start or dated.start <= moment)
        return next((dated for dated in begun if not dated.until or moment < dated.until), None)

    def lookup(self, moment: datetime, keys: list[Any]) -> Any:
        """The value, or the first of a row's, in force at that moment."""
        if (dated := self.in_force_at(moment)) is None or dated.rows is None:
            return dated and dated.value
        return next((values[0] for cells, values in self.cases(dated.rows) if _fits(keys, cells)), None)

    def changed_to(self, setting: Any, set_by: str, place: Place) -> "Parameter":
        """The parameter as a `set:` line leaves it. What the user sets counts as confirmed.

        A plain value holds for all dates, and a table's new rows go ahead of its own. `{from:, value:}` changes it
        from a date, `{values: [...]}` replaces its whole history, and `{where:, value:}`, or a list of those,
        changes single cells.
        """
        own: list[dict[str, Any]] = [
            dated.model_dump(by_alias=True) | {"confirmed": self.is_confirmed(dated)} for dated in self.values
        ]
        changes = choices(setting)
        if changes and all(isinstance(each, dict) and "where" in each for each in changes):
            values = own
            for change in changes:
                values = self._with_cell(values, validate(change, CellChange, place), place)
        elif isinstance(setting, dict) and "values" in setting:
            values = setting["values"]
        elif isinstance(setting, dict):
            start = validate(setting, DatedValue, place).start
            values = [*(dated for dated in own if start and (not dated["from"] or dated["from"] < start)), setting]
        elif self.keys and isinstance(setting, list):
            values = [
                dated | {"rows": setting + dated["rows"], "alternatives": [setting + a for a in dated["alternatives"]]}
                for dated in own
            ]
        else:
            values = [{"value": setting}]
        content = self.model_dump(by_alias=True) | {"values": values, "confirmed": True, "set_by": set_by}
        changed = validate(content, Parameter, place)
        changed.written_at(place)
        self._check_keys(changed._key_cells(), place, may_be_new=isinstance(setting, dict) and "values" in setting)
        return changed

    def _key_cells(self) -> list[list[Any]]:
        return [cells for dated in self.values for cells, _ in self.cases(dated.rows or [])]

    def _check_keys(self, rows: list[list[Any]], place: Place, may_be_new: bool) -> None:
        known = self._key_cells()
        for at, key in enumerate(self.keys):
            for fault in key_faults(key, [row[at] for row in rows], [row[at] for row in known], may_be_new):
                raise RulebookError(f"{place}: {self.name}: {fault}")

    def _with_cell(self, values: list[dict[str, Any]], change: CellChange, place: Place) -> list[dict[str, Any]]:
        if not self.keys or change.where.keys() != set(self.keys):
            hint = "".join(suggest(name, self.keys) for name in change.where if name not in self.keys)
            wanted = f"give a value for each of its keys, {', '.join(self.keys)}" if self.keys else "it is not a table"
            raise RulebookError(f"{place}: {self.name}: {wanted}.{hint}")
        keys = [change.where[key] for key in self.keys]
        self._check_keys([keys], place, may_be_new=False)
        if self.across:
            heading = keys.pop()
            at = next((at for at, each in enumerate(self.across) if _fits([heading], [each])), None)
        else:
            columns: list[str | None] = [*self.columns] if len(self.columns) > 1 else [change.column]
            at = columns.index(change.column) if change.column in columns else None
        if at is None:
            raise RulebookError(f"{place}: {self.name}: name one of its columns, {self.across or self.columns}")

        def changed(rows: Rows, base: Rows) -> Rows:
            blank = [*keys, *[None] * (len(self.across) or len(self.columns) or 1)]
            old = next((row for row in (*rows, *base) if _fits(keys, row[: len(keys)])), blank)
            new = [*keys, *old[len(keys) :]]
            new[len(keys) + at] = change.value
            return (
                [new if row is old else row for row in rows]
                if old in rows and old[: len(keys)] == keys
                else [new, *rows]
            )

        start = change.start
        earlier = [dated for dated in values if start and (not dated["from"] or dated["from"] < start)]
        later = values[len(earlier) :]
        if start and earlier and not (later and later[0]["from"] == start) and (earlier[-1]["until"] or start) >= start:
            later.insert(0, earlier[-1] | {"from": start, "give_or_take_days": 0})
            earlier[-1] = earlier[-1] | {"until": None}
        return earlier + [
            dated
            | {
                "rows": changed(dated["rows"], []),
                "alternatives": [changed(a, dated["rows"]) for a in dated["alternatives"]],
            }
            for dated in later
        ]

    def kinds(self) -> set[str]:
        """The kinds of value that it holds, to tell a number set where text belongs."""
        cells = [cell for dated in self.values for cell in self._cells(dated) if cell is not None]
        names = {bool: "true or false", int: "a number", Decimal: "a number", list: "a list"}
        return {names.get(type(cell), "text") for cell in cells}


def _fits(keys: list[Any], cells: list[Any]) -> bool:
    return all(cell in (ANY, key) or key in choices(cell) for key, cell in zip(keys, cells, strict=True))
