"""A column of text to a typed column: by Arrow's cast when every cell is plain, else distinct value by distinct value."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import tzinfo

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs import cells, times
from checker.inputs.arrays import flags, texts
from checker.inputs.cells import BadCell
from checker.inputs.schema import Column

INSTANT = pa.timestamp("us", "UTC")
_CASTS = {
    "integer": [pa.int64()],
    "decimal": [pa.decimal128(18, 6)],
    "float": [pa.float64()],
    "time": [pa.int64(), INSTANT],
    "date": [pa.date32()],
    "boolean": [pa.bool_()],
}
_REMEMBERED_VALUES = 100_000


@dataclass(frozen=True)
class Notation:
    """How a file writes what its cells do not say for themselves."""

    zone: tzinfo = times.EASTERN
    day_first: bool = False
    decimal_comma: bool = False


@dataclass
class Converted:
    """Typed values, null where the cell was blank or bad. `bad` marks the latter, and `faults` says why, by text."""

    values: pa.Array
    bad: pa.Array | None = None
    faults: dict[str, BadCell] = field(default_factory=dict)


class Converter:
    def __init__(self, column: Column, notation: Notation) -> None:
        self.column, self.notation = column, notation
        self._known: dict[str, str | None] = {}

    def __call__(self, raw: pa.Array) -> Converted:
        encoded = raw.dictionary_encode()
        if len(self._known) > _REMEMBERED_VALUES:
            self._known.clear()
        distinct: list[str] = encoded.dictionary.to_pylist()
        faults = {}
        for text in distinct:
            if text not in self._known:
                try:
                    self._known[text] = self._spell(text)
                except BadCell as fault:
                    faults[text] = fault.with_traceback(None)
        values = texts([self._known.get(text) for text in distinct])
        for arrow_type in _CASTS.get(self.column.type, ()):
            values = values.cast(arrow_type)
        if not faults:
            return Converted(values.take(encoded.indices))
        bad = pc.and_kleene(flags(text in faults for text in distinct).take(encoded.indices), raw.is_valid())
        return Converted(values.take(encoded.indices), bad, faults)

    def _spell(self, text: str) -> str | None:
        """The cell's value, in the spelling that Arrow casts."""
        kind, notation = self.column.type, self.notation
        if len(text) > cells.LONGEST_CELL:
            raise BadCell(f"is longer than {cells.LONGEST_CELL:,} characters")
        text = cells.trim(text)
        if text in ("", "NULL", "#N/A") if kind in ("text", "name", "code") else text.lower() in cells.NO_VALUE:
            return None
        match kind:
            case "text":
                return cells.identifier(text)
            case "name":
                return text.upper()
            case "code":
                return self.column.synonyms.get(code := cells.code(text), code)
            case "integer":
                return cells.integer(text, notation.decimal_comma)
            case "decimal":
                return cells.decimal(text, notation.decimal_comma)
            case "float":
                return cells.floating(text, notation.decimal_comma)
            case "time":
                return str(times.instant(text, notation.zone, notation.day_first))
            case "date":
                return times.day(text, notation.day_first).isoformat()
            case "boolean":
                return cells.boolean(text)
