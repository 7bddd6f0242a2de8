"""Conventions for the ends of a period: a stamp a second off, a stop at 23:59, a stop that names the last day."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from datetime import datetime, time, timedelta

import numpy as np
import pyarrow as pa

from checker.clock.eastern import EASTERN, EPOCH
from checker.inputs.arrays import numbers_in
from checker.inputs.tables.schema import Table
from checker.inputs.values.cells import BadCell, trim
from checker.inputs.values.joined_times import is_bare_date
from checker.inputs.values.times import wall_clock

_SECOND = 1_000_000
_MINUTE = 60 * _SECOND
_SLIP = 2 * _SECOND
_STOP_WORDS = {"stop", "end", "until"}


def is_start(table: Table, name: str) -> bool:
    return bool({"start", "from"}.intersection(name.split("_"))) or (name,) == table.dated_by[:-1]


def is_stop(table: Table, name: str) -> bool:
    return bool(_STOP_WORDS.intersection(name.split("_"))) or (name,) == table.dated_by[1:]


def is_on_grid(name: str) -> bool:
    """Whether it bounds service or an interval, which begin and end on five-minute marks. Events do not."""
    return name.endswith(("start_time", "stop_time", "interval_start", "interval_end")) and "effective" not in name


def _numbers(stamps: pa.Array) -> np.ndarray:
    return numbers_in(stamps, np.int64)


def _valid(stamps: pa.Array) -> np.ndarray:
    return numbers_in(stamps.is_valid().cast(pa.uint8()), np.uint8).astype(bool)


def _moved(stamps: pa.Array, by: np.ndarray) -> tuple[pa.Array, bool]:
    if not by.any() or not (by * _valid(stamps)).any():
        return stamps, False
    valid = stamps.is_valid().buffers()[1] if stamps.null_count else None
    return pa.Array.from_buffers(stamps.type, len(stamps), [valid, pa.py_buffer(_numbers(stamps) + by)]), True


def on_their_marks(stamps: pa.Array) -> tuple[pa.Array, bool]:
    """With those that just miss a five-minute mark moved onto it, and whether any did."""
    if stamps.null_count == len(stamps) or not (past := _numbers(stamps) % (5 * _MINUTE)).any():
        return stamps, False
    off = np.where(past > _SLIP, past - 5 * _MINUTE, past)
    return _moved(stamps, np.where(off >= -_SLIP, -off, 0))


def all_name_last_minute(stops: pa.Array) -> bool:
    """Whether there are several stops, and each is a minute short of a quarter hour."""
    if stops.null_count == len(stops):
        return False
    given = _numbers(stops)[_valid(stops)]
    return bool((given % (15 * _MINUTE) == 14 * _MINUTE).all() and given.min() < given.max())


def after_last_minute(stops: pa.Array, throughout: bool) -> tuple[pa.Array, bool]:
    """With 23:59 as the next midnight or, `throughout`, the last minute of any quarter hour as its end."""
    if stops.null_count == len(stops):
        return stops, False
    numbers = _numbers(stops)
    short = numbers % (15 * _MINUTE) == 14 * _MINUTE
    if not throughout and short.any():
        candidates = np.unique(numbers[short & _valid(stops)]).tolist()
        short = np.isin(numbers, [each for each in candidates if _eastern(each).time() == time(23, 59)])
    return _moved(stops, short * _MINUTE)


def _eastern(stamp: int) -> datetime:
    return (EPOCH + timedelta(microseconds=stamp)).astimezone(EASTERN)


def last_day_signs(
    periods: Iterable[tuple[str | None, str | None, str | None]], day_first: bool | None
) -> tuple[int, int]:
    """How many stops that are bare dates must name the period's last day, and how many the day after it.

    Each period is the text of a start and a stop, and our code for its increment of service.
    """
    signs: Counter[bool | None] = Counter()
    for (start, stop, increment), count in Counter(periods).items():
        if start and stop and is_bare_date(stop):
            try:
                first, last = (wall_clock(trim(text), day_first)[0] for text in (start, stop))
            except BadCell:
                continue
            signs[_names_last_day(first, last, increment) if last.year < 9999 else None] += count
    return signs[True], signs[False]


def _names_last_day(start: datetime, stop: datetime, increment: str | None) -> bool | None:
    if start.time() != time.min:
        return False if stop > start else None
    days = (stop - start).days
    if days in (0, 1):
        return days == 0
    if increment == "WEEKLY":
        return {6: True, 0: False}.get(days % 7) if days > 0 else None
    if increment in ("HOURLY", "DAILY") or days < 27 or (increment is None and start.day != 1):
        return None
    return {stop.day: False, (stop + timedelta(days=1)).day: True}.get(start.day)
