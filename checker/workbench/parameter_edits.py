"""A parameter as cells to edit, and the edited cells as a proposal."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

from checker.authoring.set_block import cell_block, value_block
from checker.errors import RulebookError, TariffcheckError
from checker.rulebook import Parameter, Rulebook
from checker.rulebook.parameter import ANY
from checker.rulebook.table_keys import choices
from checker.rulebook.wording import in_words
from checker.rulebook.yamlfile import Place, written_value


@dataclass(frozen=True)
class Cell:
    period: int
    row: int
    column: int
    """Counted among the values that end the row."""
    label: str
    value: Any

    @property
    def name(self) -> str:
        return f"cell.{self.period}.{self.row}.{self.column}"

    @property
    def text(self) -> str:
        if isinstance(self.value, list):
            return f"[{', '.join(json.dumps(each) if ',' in str(each) else str(each) for each in self.value)}]"
        return (
            "" if self.value is None else str(self.value).lower() if isinstance(self.value, bool) else str(self.value)
        )

    def read(self, text: str) -> Any:
        return text if text and isinstance(self.value, str) else written_value(text)


def cells_of(parameter: Parameter) -> list[list[list[Cell]]]:
    """By period and row. A plain value is one row of one cell."""
    headings, keys = parameter.across or parameter.columns or [""], _key_count(parameter)
    return [
        [
            [
                Cell(period, at, column, " ".join(map(in_words, [*row[:keys], heading])).strip() or "Value", value)
                for column, (heading, value) in enumerate(zip(headings, row[keys:], strict=True))
            ]
            for at, row in enumerate([[dated.value]] if dated.rows is None else dated.rows)
        ]
        for period, dated in enumerate(parameter.values)
    ]


def block_for(book: Rulebook, parameter: Parameter, typed: Mapping[str, str]) -> str:
    """The text of a proposal that makes the changes typed, and no others."""
    cells = (cell for period in cells_of(parameter) for row in period for cell in row)
    changed = [
        (cell, cell.read(text)) for cell in cells if (text := typed.get(cell.name, cell.text).strip()) != cell.text
    ]
    if not changed:
        raise TariffcheckError("Change a value first.")
    first, *later = parameter.values
    if not (parameter.keys or later or first.start or first.until):
        setting = changed[0][1]
    else:
        setting = (not later and _by_keys(parameter, changed)) or _whole_history(parameter, changed)
    try:
        book.copy().set_parameters({parameter.name: setting}, "the proposal", Place(Path("draft"), {}))
    except RulebookError as error:
        raise RulebookError(*(fault.removeprefix("draft:1: ") for fault in error.faults)) from None
    if parameter.keys and isinstance(setting, list) and len(setting) == 1:
        return cell_block(parameter, setting[0]["where"], setting[0]["value"], setting[0].get("column"))
    return value_block(parameter, setting)


def titled(block: str, title: str) -> str:
    return block.replace("\n", f"\ntitle: {json.dumps(title, ensure_ascii=False)}\n", 1)


def _key_count(parameter: Parameter) -> int:
    return len(parameter.keys) - bool(parameter.across)


def _by_keys(parameter: Parameter, changed: list[tuple[Cell, Any]]) -> list[dict[str, Any]]:
    """Empty where `where:` would reach further than the cell, as its row overlaps one above it."""
    rows, changes = [row[: _key_count(parameter)] for row in parameter.values[0].rows or ()], []
    for cell, value in changed if rows else ():
        own = rows[cell.row]
        if any(all(map(_overlap, own, above)) for above in rows[: cell.row]):
            return []
        column = {"column": parameter.columns[cell.column]} if len(parameter.columns) > 1 else {}
        heading = [choices(each)[:1] for each in parameter.across[cell.column : cell.column + 1]]
        for keys in product(*map(choices, own), *heading):
            changes.append({"where": dict(zip(parameter.keys, keys, strict=True)), **column, "value": value})
    return changes


def _overlap(one: Any, other: Any) -> bool:
    return ANY in (one, other) or any(each in choices(other) for each in choices(one))


def _whole_history(parameter: Parameter, changed: list[tuple[Cell, Any]]) -> dict[str, Any]:
    """What was not changed stays as doubtful as it was."""
    values: list[dict[str, Any]] = [
        dated.model_dump(by_alias=True, exclude_defaults=True) | {"confirmed": parameter.is_confirmed(dated)}
        for dated in parameter.values
    ]
    for cell, value in changed:
        if parameter.keys:
            values[cell.period]["rows"][cell.row][_key_count(parameter) + cell.column] = value
        else:
            values[cell.period] |= {"value": value, "confirmed": True, "alternatives": []}
    return {"values": values}
