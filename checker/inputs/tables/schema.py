"""The input tables, as the YAML files in `definitions/` define them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import yaml
from pydantic import BaseModel, ConfigDict, StringConstraints, model_validator

from checker.cache import remembered
from checker.errors import suggest
from checker.inputs.values.cells import code

ColumnType = Literal["text", "name", "code", "integer", "decimal", "float", "time", "date", "boolean"]
Identifier = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]

SQL_TYPES: dict[ColumnType, str] = {
    "text": "VARCHAR",
    "name": "VARCHAR",
    "code": "VARCHAR",
    "integer": "BIGINT",
    "decimal": "DECIMAL(18,6)",
    "float": "DOUBLE",
    "time": "TIMESTAMPTZ",
    "date": "DATE",
    "boolean": "BOOLEAN",
}
_RESERVED = {"source_id", "source_row", "rowid"}


class _Definition(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Column(_Definition):
    type: ColumnType
    about: str
    values: tuple[str, ...] = ()
    others: tuple[str, ...] = ()
    """Real codes that are not among the values, such as a product that PJM does not offer."""
    closed: bool = True
    """Where a code column lists values, any code that is not known is a problem."""
    aliases: tuple[str, ...] = ()
    synonyms: dict[str, str] = {}
    suffix: str | None = None
    """A pattern for what is dropped from the end of a code."""
    default: str | None = None
    derived: bool = False

    @model_validator(mode="before")
    @classmethod
    def _as_stored(cls, given: Any) -> Any:
        """Codes may be written as a file would write them, and a default without quotes."""
        if not isinstance(given, dict):
            return given
        given = dict(given)
        if isinstance(given.get("default"), int | Decimal):
            given["default"] = str(given["default"]).lower()
        if given.get("type") == "code":
            for key in given.keys() & {"values", "others"}:
                given[key] = [code(str(each)) for each in given[key]] if isinstance(given[key], list) else given[key]
            if isinstance(synonyms := given.get("synonyms"), dict):
                given["synonyms"] = {code(str(theirs)): code(str(ours)) for theirs, ours in synonyms.items()}
        return given

    @property
    def sql_type(self) -> str:
        return SQL_TYPES[self.type]


class Layout(_Definition):
    """One way in which files spell a table."""

    name: str = ""
    identified_by: tuple[str, ...]
    rename: dict[str, str] = {}
    constants: dict[str, str] = {}


class Table(_Definition):
    name: Identifier
    about: str
    columns: dict[Identifier, Column]
    identified_by: tuple[str, ...]
    never_with: tuple[str, ...] = ()
    """Headings that show a file to be of another table."""
    key: tuple[str, ...] = ()
    required: tuple[str, ...] | None = None
    compare: tuple[str, ...] = ()
    keep_repeats: bool = False
    period: tuple[str, ...] | None = None
    """The columns that date a row: a time, or a start and a stop. See `dated_by`."""
    party: tuple[str, ...] | None = None
    """The column that says whose a row is, then any in which that party can appear in another role."""
    layouts: tuple[Layout, ...] = ()

    @model_validator(mode="after")
    def _names_are_columns(self) -> Self:
        named = [*self.identified_by, *self.key, *self.compare, *(self.required or ())]
        named += [*(self.period or ()), *(self.party or ())]
        for layout in self.layouts:
            named += [*layout.rename.values(), *layout.constants]
        for name in named:
            if name not in self.columns:
                raise ValueError(unknown(f"column of {self.name}", name, self.columns))
        if not self.identified_by:
            raise ValueError(f"{self.name} needs at least one column in identified_by")
        if taken := _RESERVED & set(self.columns):
            raise ValueError(f"{self.name} cannot have a column named {min(taken)}: the name is reserved")
        return self

    @property
    def readable(self) -> dict[str, Column]:
        return {name: column for name, column in self.columns.items() if not column.derived}

    @property
    def every_layout(self) -> list[Layout]:
        return [*self.layouts, Layout(identified_by=self.identified_by)]

    @property
    def dated_by(self) -> tuple[str, ...]:
        usual = ("interval_start",) if "interval_start" in self.columns else ("start_time", "stop_time")
        return tuple(name for name in usual if name in self.columns) if self.period is None else self.period

    @property
    def party_columns(self) -> tuple[str, ...]:
        return tuple({"customer_code"} & self.columns.keys()) if self.party is None else self.party

    @property
    def never_blank(self) -> tuple[str, ...]:
        """The columns without which a file's row cannot be told from any other."""
        return self.identified_by[:1] if self.required is None else self.required


class Extension(_Definition):
    name: Identifier
    columns: dict[Identifier, Column]


class _File(_Definition):
    version: Literal[1]
    tables: tuple[Table, ...] = ()
    extend: tuple[Extension, ...] = ()


def unknown(kind: str, name: str, known: Iterable[str]) -> str:
    """Say that `name` is not a known `kind`, and what may have been meant."""
    choices = sorted(known)
    return f"{name!r} is not a {kind}.{suggest(name, choices) or ' Use ' + ', '.join(choices)}"


def read_tables(folder: Path) -> dict[str, Table]:
    files = {path: _read_file(path) for path in sorted(folder.glob("*.yaml"))}
    found: dict[str, Table] = {}
    for path, file in files.items():
        for table in file.tables:
            with _in_file(path):
                define(found, table)
    for path, file in files.items():
        for extension in file.extend:
            with _in_file(path):
                extend(found, extension)
    return dict(sorted(found.items()))


def define(found: dict[str, Table], table: Table) -> None:
    if table.name in found or table.name == "sources":
        raise ValueError(f"table {table.name} is already defined; use `extend` to add columns")
    found[table.name] = table


def extend(found: dict[str, Table], extension: Extension) -> None:
    table = table_named(extension.name, among=found)
    for name, column in extension.columns.items():
        if name in _RESERVED:
            raise ValueError(f"{table.name} cannot have a column named {name}: the name is reserved")
        if table.columns.get(name, column).type != column.type:
            raise ValueError(f"{table.name}.{name} is already defined as {table.columns[name].type}")
    added = {name: column for name, column in extension.columns.items() if name not in table.columns}
    found[table.name] = table.model_copy(update={"columns": table.columns | added})


def read_data(path: Path) -> dict[str, Any]:
    """One of this package's own YAML files."""
    data: dict[str, Any] = yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return data


@contextmanager
def _in_file(path: Path) -> Iterator[None]:
    try:
        yield
    except (ValueError, yaml.YAMLError) as error:
        raise ValueError(f"{path}: {error}") from error


def _read_file(path: Path) -> _File:
    with _in_file(path):
        return _File.model_validate(read_data(path))


@cache
def tables() -> dict[str, Table]:
    """Every built-in input table, by name."""
    return remembered("tables", lambda: read_tables(Path(__file__).with_name("definitions")))


def table_named(name: str, columns: Iterable[str] = (), among: Mapping[str, Table] | None = None) -> Table:
    """The table of that name, once it is certain that it has these columns."""
    among = among or tables()
    if name not in among:
        raise ValueError(unknown("table", name, among))
    table = among[name]
    for column in columns:
        if column not in table.columns:
            raise ValueError(unknown(f"column of {name}", column, table.columns))
    return table
