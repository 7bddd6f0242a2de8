"""A parameter: a dated value or lookup table, with its unit and source."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any, Literal, Self

from pydantic import model_validator

from checker.clock.eastern import instant
from checker.clock.spans import parse_span
from checker.rulebook.entry import Entry, Name, Period, Source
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

    def changed_to(self, setting: Any, set_by: str, place: Place) -> "Parameter":
        """The parameter as a `set:` line leaves it. What the user sets counts as confirmed.

        A plain value holds for all dates, and a table's new rows go ahead of its own. `{from:, value:}` changes it
        from a date, and `{values: [...]}` replaces its whole history.
        """
        own: list[dict[str, Any]] = [
            dated.model_dump(by_alias=True) | {"confirmed": self.is_confirmed(dated)} for dated in self.values
        ]
        if isinstance(setting, dict) and "values" in setting:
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
        return changed

    def kinds(self) -> set[str]:
        """The kinds of value that it holds, to tell a number set where text belongs."""
        cells = [cell for dated in self.values for cell in self._cells(dated) if cell is not None]
        names = {bool: "true or false", int: "a number", Decimal: "a number", list: "a list"}
        return {names.get(type(cell), "text") for cell in cells}
