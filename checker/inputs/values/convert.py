"""A column of text to a typed column: plain cells by Arrow's cast, each distinct other one in Python."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import tzinfo

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from checker.clock.eastern import EASTERN
from checker.inputs.arrays import numbers_in, texts
from checker.inputs.tables.mapping import value_key
from checker.inputs.tables.schema import Column
from checker.inputs.tables.vocabulary import vocabulary
from checker.inputs.values import cells, times
from checker.inputs.values.cells import BadCell, Unclear, UnknownCode
from checker.inputs.values.date_order import date_texts, written_date
from checker.inputs.values.joined_times import JOINT, TimeForm
from checker.inputs.values.plain_times import iso_instants, plain_instants
from checker.inputs.values.zone_labels import Labels, on_local_clock, out_of_season

INSTANT = pa.timestamp("us", "UTC")
_DECIMAL = pa.decimal64(18, 6)
"""As DuckDB stores it."""
_CASTS = {
    "integer": [pa.int64()],
    "decimal": [pa.decimal128(18, 6), _DECIMAL],
    "float": [pa.float64()],
    "time": [pa.int64(), INSTANT],
    "date": [pa.date32()],
    "boolean": [pa.bool_()],
}
_PLAIN = {
    "text": r"^(?:\d{1,99}|(?:\w[\w ./-]{0,40})?[A-DF-KMO-TV-Za-df-z_](?:[\w ./-]{0,40}\w)?)$",
    "integer": r"^-?\d{1,18}$",
    "decimal": r"^-?\d{1,12}(?:\.\d{1,6})?$",
}
_WORTH_VECTORISING = 200
_REMEMBERED_VALUES = 100_000


@dataclass(frozen=True)
class Notation:
    """How a file writes what its cells do not say for themselves."""

    zone: tzinfo = EASTERN
    day_first: bool | None = None
    """None reads only dates with dots day first."""
    decimal_comma: bool | None = False
    """None where the file leaves it open, so that 1.234 and 1,234 cannot be read."""
    local_clock: bool = False
    """EST on a summer date, and its like, mean the local clock."""
    order_doubt: str = ""
    """Why a date such as 03/04/2024 cannot be read."""
    label_doubt: str = ""
    """Why EST on a summer date cannot be read."""


@dataclass
class Converted:
    """Typed values, null where the cell was blank or bad. `bad` marks the latter, and `faults` says why, by text."""

    values: pa.Array
    bad: pa.Array | None = None
    faults: dict[str, BadCell] = field(default_factory=dict)
    coded: pa.Array | None = None
    """Many texts as a dictionary array too, which DuckDB stores faster."""


class Converter:
    """`values` are the user's own. Unless `strict`, an unknown code is a fault only if it looks like a misspelling."""

    def __init__(
        self,
        name: str,
        column: Column,
        notation: Notation,
        *,
        table: str = "",
        values: Mapping[str, str | None] | None = None,
        form: TimeForm | None = None,
        strict: bool = False,
    ) -> None:
        self.name, self.column, self.notation, self.form = name, column, notation, form
        self.vocabulary, self._strict = vocabulary(table, name, column), strict
        self._values = {value_key(theirs): ours or "" for theirs, ours in (values or {}).items()}
        self.mapped: set[str] = set()
        """The keys of the user's values that have been met."""
        self.abbreviated: dict[str, str] = {}
        """The trade's abbreviations that have been met, with their codes."""
        self.dates: set[str] = set()
        """The dates that have been met, of those that end in the year."""
        self.labels = Labels()
        is_id = name.endswith(("_ref", "_id"))
        self._text = cells.reference if is_id else cells.identifier
        self._no_text = cells.NO_ID if is_id else cells.NO_TEXT
        self._known: dict[str, str | None] = {}

    def __call__(self, raw: pa.Array) -> Converted:
        if "" in self._values:
            raw = raw.fill_null(texts([""])[0])
        as_written = not self._values and (not self.form or self.form.reads_as_written)
        as_written &= self.column.type != "time" or not self._reads_times_singly
        if as_written and len(raw) >= _WORTH_VECTORISING and (values := self._cast_whole(raw)) is not None:
            return Converted(values)
        encoded = raw.dictionary_encode()
        distinct, faults = encoded.dictionary, dict[str, BadCell]()
        many = as_written and len(distinct) >= _WORTH_VECTORISING
        if many and self.column.type == "time":
            if (instants := iso_instants(distinct)) is not None:
                return Converted(instants.take(encoded.indices))
            spaced = pc.replace_substring(distinct, JOINT, " ") if self.form else distinct
            values = plain_instants(spaced, self.notation.zone, self.notation.day_first)
            odd = values.is_null()
            values = pc.replace_with_mask(values, odd, self._spell_all(distinct.filter(odd), faults).cast(pa.int64()))
        elif many and (plain := self._plain()):
            odd = pc.or_(pc.invert(pc.match_substring_regex(distinct, plain)), pc.is_in(distinct, texts(self._no_text)))
            if not odd.true_count and self.column.type not in _CASTS:
                return Converted(raw, coded=encoded)
            values = pc.replace_with_mask(distinct, odd, self._spell_all(distinct.filter(odd), faults))
        else:
            values = self._spell_all(distinct, faults)
        for arrow_type in _CASTS.get(self.column.type, ()):
            values = values.cast(arrow_type)
        if self._strict and self.column.type in ("time", "date"):
            self.dates.update(date_texts(distinct).drop_null().unique().to_pylist())
            if self.column.type == "time":
                self.labels.note(distinct, values)
        bad = pc.is_in(raw, texts(list(faults))) if faults else None
        codable = len(raw) >= _WORTH_VECTORISING and pa.types.is_string(values.type) and not values.null_count
        coded = pa.DictionaryArray.from_arrays(encoded.indices, values, safe=False) if codable else None
        return Converted(values.take(encoded.indices), bad, faults, coded)

    @property
    def _reads_times_singly(self) -> bool:
        return bool(self.notation.local_clock or self.notation.order_doubt or self.notation.label_doubt)

    def _plain(self) -> str | None:
        """A pattern for the cells that are their own plain spelling."""
        if self.column.type == "decimal" and self.notation.decimal_comma is not False:
            return _PLAIN["integer"].replace("18", "12")
        return _PLAIN.get(self.column.type)

    def _cast_whole(self, raw: pa.Array) -> pa.Array | None:
        kind = self.column.type
        try:
            if kind == "integer" and not pc.ascii_is_decimal(raw).false_count:
                return raw.cast(pa.int64())
            if kind == "text" and _are_numbers(raw):
                return raw
            if kind in ("decimal", "float") and self.notation.decimal_comma is False:
                values = raw.cast(pa.float64())
                numbers = numbers_in(values.drop_null(), np.float64)
                # Below 10^9 a double holds all six decimals. NaN fails both comparisons.
                if len(numbers) and numbers.min() > -1e9 and numbers.max() < 1e9:
                    return values if kind == "float" else _as_decimals(values)
        except pa.ArrowInvalid:
            pass
        return None

    def _spell_all(self, raw: pa.Array, faults: dict[str, BadCell]) -> pa.Array:
        if len(self._known) > _REMEMBERED_VALUES:
            self._known.clear()
        distinct: list[str] = raw.to_pylist()
        for text in distinct:
            if text not in self._known:
                try:
                    self._known[text] = self._spell(text)
                except BadCell as fault:
                    faults[text] = fault.with_traceback(None)
        return texts([self._known.get(text) for text in distinct])

    def _spell(self, text: str) -> str | None:
        """The cell's value, in the spelling that Arrow casts."""
        kind, notation = self.column.type, self.notation
        if len(text) > cells.LONGEST_CELL:
            raise BadCell(f"is longer than {cells.LONGEST_CELL:,} characters")
        text = self._as_ours(text) if self._values else text
        if notation.order_doubt and kind in ("time", "date") and (date := written_date(text)) and date.is_ambiguous:
            raise Unclear(notation.order_doubt)
        if self.form:
            return self._time(text)
        text = cells.trim(text)
        if text in self._no_text if kind in ("text", "name", "code") else text.lower() in cells.NO_VALUE:
            return None
        if kind not in _CASTS and text in cells.SPREADSHEET_ERRORS:
            raise BadCell("is a spreadsheet's error; mend the formula, and export the file again")
        match kind:
            case "text":
                return self._text(text)
            case "name":
                return cells.name(text)
            case "code":
                return self._code(text)
            case "integer":
                return cells.integer(text, notation.decimal_comma)
            case "decimal":
                return cells.decimal(text, notation.decimal_comma)
            case "float":
                return cells.floating(text, notation.decimal_comma)
            case "time":
                return self._time(text)
            case "date":
                return times.day(text, notation.day_first).isoformat()
            case "boolean":
                return cells.boolean(text)

    def _time(self, text: str) -> str | None:
        notation, read = self.notation, self.form.instant if self.form else times.instant
        if (instant := read(text, notation.zone, notation.day_first)) is None:
            return None
        if (notation.local_clock or notation.label_doubt) and out_of_season(text, instant):
            if notation.label_doubt:
                raise Unclear(notation.label_doubt)
            instant = read(on_local_clock(text), notation.zone, notation.day_first)
        return str(instant)

    def _as_ours(self, text: str) -> str:
        first, joint, rest = text.partition(JOINT)
        if (key := value_key(first)) not in self._values:
            return text
        self.mapped.add(key)
        return self._values[key] + joint + rest

    def _code(self, text: str) -> str | None:
        code, known = cells.code(text), self.vocabulary
        if self.column.suffix:
            code = re.sub(f"(?:{self.column.suffix})$", "", code) or code
        if meaning := known.meaning(code):
            if known.is_abbreviation(code):
                self.abbreviated[text] = meaning
            return meaning
        if known.checked and text in cells.NO_ID:
            return None
        vouched = text in self._values.values()
        if (known.closed and self._strict) or (known.checked and not vouched and known.likely(code)):
            raise UnknownCode
        return code


def _are_numbers(raw: pa.Array) -> bool:
    """As references mostly are, and are then their own plain spelling."""
    if any(pc.ascii_is_decimal(some).false_count for some in (raw[:10], raw)):
        return False
    return bool((pc.max(pc.binary_length(raw)).as_py() or 0) < 100)


def _as_decimals(doubles: pa.Array) -> pa.Array:
    """Rounded to six places, halves away from zero."""
    with np.errstate(all="ignore"):  # what lies under a null
        scaled = numbers_in(doubles, np.float64) * 1e6
        scaled += np.copysign(0.5, scaled)
        units = scaled.astype(np.int64)
    valid = doubles.is_valid().buffers()[1] if doubles.null_count else None
    return pa.Array.from_buffers(_DECIMAL, len(doubles), [valid, pa.py_buffer(units)])
