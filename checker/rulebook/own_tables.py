"""The input tables that a user's rule files define or extend."""

import re
from collections.abc import Iterator, Mapping, Sequence

from checker.errors import RulebookError
from checker.inputs.tables import schema
from checker.inputs.tables.schema import Column, Extension, Table
from checker.rulebook.book import Rulebook
from checker.rulebook.models import RuleFile
from checker.rulebook.yamlfile import Place

_DEFAULTS = {"integer": r"-?\d{1,18}", "decimal": r"-?\d{1,12}(\.\d{1,6})?", "boolean": "true|false"}
_DEFAULTS |= {"float": _DEFAULTS["decimal"]} | dict.fromkeys(("text", "name", "code"), ".*")


def add_tables(book: Rulebook, files: Sequence[tuple[RuleFile, Place]]) -> None:
    """A file may extend a table that a later one defines."""
    found, faults = dict(book.tables), list[str]()
    entries: list[tuple[Table | Extension, Place]] = [
        (entry, place.at(kind, index))
        for kind in ("tables", "extend")
        for content, place in files
        for index, entry in enumerate(getattr(content, kind))
    ]
    for entry, place in entries:
        faults += _column_faults(entry.columns, place)
        try:
            schema.define(found, entry) if isinstance(entry, Table) else schema.extend(found, entry)
        except ValueError as error:
            faults.append(f"{place}: {error}")
        else:
            book.own_tables[entry.name] = found[entry.name]
        if entry.name in book.facts:
            faults.append(f"{place}: '{entry.name}' is the name of a fact; give the table another")
    if faults:
        raise RulebookError(*faults)


def _column_faults(columns: Mapping[str, Column], place: Place) -> Iterator[str]:
    for name, column in columns.items():
        if column.suffix:
            yield f"{place.at('columns', name)}: `suffix` is only for built-in tables; list the spellings as `synonyms`"
        if column.default is not None and not re.fullmatch(_DEFAULTS.get(column.type, "(?!)"), column.default):
            yield f"{place.at('columns', name)}: {column.default!r} cannot be the default of a {column.type} column"
