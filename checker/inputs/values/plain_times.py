"""Many times at once, in the common spellings: Arrow does the clock, and Python each distinct day."""

from __future__ import annotations

from datetime import tzinfo
from functools import lru_cache

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import integers, texts
from checker.inputs.values.cells import BadCell
from checker.inputs.values.times import instant

_ZONE = r"(?P<zone> ?[A-Z]{1,3}|[+-]\d\d:?\d\d|)$"
_FORMS = (
    r"^(?P<day>\d{4}-\d\d-\d\d|\d\d?/\d\d?/\d{4})[T ](?P<hour>[01]?\d|2[0-3]):(?P<minute>[0-5]\d)"
    r"(?::(?P<second>[0-5]\d)(?:\.(?P<fraction>\d{1,6}))?)?(?: (?P<half>[AP])M)?" + _ZONE,
    r"^(?P<day>\d{8})(?P<hour>[01]\d|2[0-3])(?P<minute>[0-5]\d)(?P<second>[0-5]\d)(?P<fraction>)(?P<half>)" + _ZONE,
)
_WITH_OFFSET = r"^2\d{3}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:Z|[+-]0\d:[0-5]\d)$"
_SECOND = 1_000_000


def iso_instants(cells: pa.Array) -> pa.Array | None:
    """What `times.instant` gives, if every cell is a valid ISO time with its offset. Arrow reads those alone."""
    if any(pc.match_substring_regex(some, _WITH_OFFSET).false_count for some in (cells[:1], cells)):
        return None
    try:
        return cells.cast(pa.timestamp("us", "UTC"))
    except pa.ArrowInvalid:
        return None


def plain_instants(cells: pa.Array, zone: tzinfo, day_first: bool | None) -> pa.Array:
    """What `times.instant` gives for each cell, or null where only it can say: odd spellings, clock-change days."""
    found = pa.nulls(len(cells), pa.int64())
    for form in _FORMS:
        parts = pc.extract_regex(cells, form)
        if parts.null_count < len(parts):
            found = pc.coalesce(found, _instants(parts, zone, day_first))
        if not parts.null_count:
            break
    return found


def _instants(parts: pa.Array, zone: tzinfo, day_first: bool | None) -> pa.Array:
    day, hour, minute, second, fraction, half, named = parts.flatten()
    bar, afternoon, none = texts(["|", "P", ""])
    zero, twelve, sixty, million = integers([0, 12, 60, _SECOND])
    days = pc.binary_join_element_wise(day, named, bar).dictionary_encode()
    midnights = texts([_midnight(each, zone, day_first) for each in days.dictionary.to_pylist()]).cast(pa.int64())
    hours = hour.cast(pa.int64())
    on_dial = pc.if_else(pc.greater(hours, twelve), pa.nulls(1, pa.int64())[0], hours)
    on_dial = pc.if_else(pc.equal(on_dial, twelve), zero, on_dial)
    total = pc.if_else(
        pc.equal(half, none), hours, pc.add(on_dial, pc.if_else(pc.equal(half, afternoon), twelve, zero))
    )
    for scale, digits in (
        (sixty, minute),
        (sixty, pc.ascii_lpad(second, 2, "0")),
        (million, pc.ascii_rpad(fraction, 6, "0")),
    ):
        total = pc.add(pc.multiply(total, scale), digits.cast(pa.int64()))
    return pc.add(midnights.take(days.indices), total)


@lru_cache(maxsize=50_000)
def _midnight(day_and_zone: str, zone: tzinfo, day_first: bool | None) -> str | None:
    """The start of the day, provided that it has 24 hours."""
    day, named = day_and_zone.split("|")
    if named.strip() in ("AM", "PM"):
        return None
    clocks = ("000000", "235959") if day.isdecimal() else (" 00:00:00", " 23:59:59")
    try:
        first, last = (instant(f"{day}{clock}{named}", zone, day_first) for clock in clocks)
    except BadCell:
        return None
    return str(first) if last - first == 86_399 * _SECOND else None
