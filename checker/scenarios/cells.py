"""The headings and cells of a scenario's tables."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from typing import Any

from checker.clock.eastern import instant, iso
from checker.errors import TariffcheckError, suggest
from checker.inputs import Column, Table
from checker.inputs.tables.headings import fold, spellings_of
from checker.inputs.tables.vocabulary import vocabulary
from checker.inputs.values.cells import code
from checker.scenarios.moments import moved, written_time

Row = dict[str, str | None]

_SUM = re.compile(r"(.*\d{4}.*?) ([+-]) (\d+ (?:second|minute|hour|day|week|month|year)s?)")


class StepFailed(TariffcheckError):
    """A step that is not understood, or an expectation that is not met."""


def time_in(text: str) -> datetime:
    """ISO 8601, or as people write it."""
    try:
        return instant(text)
    except ValueError:
        if (moment := written_time(text)) is None:
            raise
        return moment


def cell_value(cell: str | None) -> str | None:
    """Works out a cell such as `2024-06-10 14:00 + 30 minutes`. `missing` stands for no value."""
    if cell and (total := _SUM.fullmatch(cell)) and (cell[:4].isdigit() or written_time(total[1])):
        start = time_in(cell_value(total[1]) or "")
        return iso(moved(start, f"{total[3]} {'after' if total[2] == '+' else 'before'}"))
    return None if cell == "missing" else cell


def plain_cell(cell: str | None, column: Column | None) -> str | None:
    """As a file would hold it."""
    text = cell_value(cell)
    is_in_words = text and column and column.type == "time" and re.search(r"[a-z]{3} \d|noon| on ", text, re.I)
    return iso(moment) if text and is_in_words and (moment := written_time(text)) else text


def typed(cell: str, column: Column) -> Any:
    """For a formula to work on. What cannot be read stays text, for the readers to report."""
    text = cell_value(cell)
    with suppress(ValueError, ArithmeticError):
        if text and column.type == "time":
            return time_in(text)
        if text and column.type in ("decimal", "integer", "float"):
            return Decimal(text)
    if text and column.type == "boolean":
        return {"y": True, "yes": True, "true": True, "n": False, "no": False, "false": False}.get(text.lower(), text)
    return code(text) if text and column.type == "code" else text


def column_named(heading: str, table: Table) -> str:
    """Headings match as they do in files."""
    if heading in table.columns:
        return heading
    for layout in reversed(table.every_layout):
        name = spellings_of(table, layout).get(fold(heading))
        if name and not fold(heading).endswith(("utc", "gmt", "cpt")):
            return name
    hint = suggest(heading.replace(" ", "_"), table.columns) or f" Use {', '.join(table.readable)}"
    raise StepFailed(f"'{heading}' is not a column of {table.name}.{hint}")


def by_column(row: Row, table: Table) -> Row:
    named = {column_named(heading, table): cell for heading, cell in row.items()}
    if len(named) < len(row):
        raise StepFailed(f"two of the headings {', '.join(row)} stand for one column")
    return named


def unknown_codes(row: Row, table: Table) -> Iterator[str]:
    """A complaint for each word that is no status, class or the like."""
    for name, cell in row.items():
        column = table.columns.get(name)
        if not column or column.type != "code" or not cell or cell == "missing":
            continue
        known, spelt = vocabulary(table.name, name, column), code(cell)
        spelt = re.sub(f"(?:{column.suffix})$", "", spelt) if column.suffix else spelt
        if known.closed and spelt and not known.meaning(spelt):
            likely = known.likely(spelt)
            mend = f"Did you mean '{likely}'?" if likely else f"Use {', '.join(known.codes)}."
            yield f"'{cell}' is not a {name} of {table.name}. {mend}"
