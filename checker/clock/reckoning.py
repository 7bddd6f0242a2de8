"""Takes the steps of a span on arrays of instants. All of the rulebook's deadlines are reckoned here.

Instants and wall-clock times are both microseconds from 1970. Seconds, minutes and hours are elapsed time; days and
longer units keep the wall clock, so they differ from 24 hours across a clock change.
"""

from datetime import UTC, datetime, timedelta
from functools import cache

import numpy as np
from numpy.typing import NDArray

from checker.clock.eastern import EASTERN
from checker.clock.holidays import business_calendar
from checker.clock.spans import SECONDS, Step, parse_span, seconds_into_day

Micros = NDArray[np.int64]
SECOND = 1_000_000
HOUR = 3600 * SECOND
DAY = 24 * HOUR


def reckon(instants: Micros, span: str, holidays: str | None = None, office_hours: str | None = None) -> Micros:
    """Each instant moved by the span. Business days and hours need the holidays and the office hours."""
    times, on_wall = instants, False
    for step in parse_span(span):
        elapsed = step.unit in SECONDS
        if elapsed == on_wall:
            times, on_wall = (_to_instant(times), False) if on_wall else (_to_wall(times), True)
        if elapsed:
            times = times - times % HOUR if step.action == "start" else times + step.count * SECONDS[step.unit] * SECOND
        elif not step.unit.startswith("business"):
            times = _calendar_step(times, step)
        elif holidays is None or office_hours is None:
            raise ValueError(f"'{span}' counts business time: use business_deadline")
        elif step.unit == "business day":
            times = _business_days(times // DAY, step.count, holidays) * DAY + times % DAY
        else:
            times = _business_hours(times, step.count, holidays, office_hours)
    return _to_instant(times) if on_wall else times


@cache
def _clock_changes() -> tuple[Micros, Micros]:
    """When the offset changes, and the offset before the first change and after each."""
    changes, offsets = [], [-5 * HOUR]
    sunday = datetime(1980, 1, 6, 12, tzinfo=UTC)
    while sunday.year <= 2100:
        offset = (sunday.astimezone(EASTERN).utcoffset() or timedelta()) // timedelta(microseconds=1)
        if offset != offsets[-1]:
            changes.append(int(sunday.timestamp()) * SECOND - 10 * HOUR - offsets[-1])  # 02:00 on the old clock
            offsets.append(offset)
        sunday += timedelta(weeks=1)
    return np.array(changes, dtype=np.int64), np.array(offsets, dtype=np.int64)


def _to_wall(instants: Micros) -> Micros:
    changes, offsets = _clock_changes()
    return instants + offsets[np.searchsorted(changes, instants, side="right")]


def _to_instant(wall: Micros) -> Micros:
    """A time that the clock skips becomes an hour later; one that it repeats is the first of the two."""
    changes, offsets = _clock_changes()
    return wall - offsets[np.searchsorted(changes + np.maximum(offsets[:-1], offsets[1:]), wall, side="right")]


def _calendar_step(wall: Micros, step: Step) -> Micros:
    days, clock = wall // DAY, wall % DAY
    if step.action == "clock":
        return days * DAY + step.count * SECOND
    if step.unit in ("day", "week"):
        if step.action == "shift":
            return wall + step.count * (7 if step.unit == "week" else 1) * DAY
        return (days - (days + 3) % 7 if step.unit == "week" else days) * DAY  # 1970 began on a Thursday
    months = days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)
    if step.action == "start":
        return _first_day(months - months % 12 if step.unit == "year" else months) * DAY
    target = months + step.count * (12 if step.unit == "year" else 1)
    day: Micros = np.minimum(_first_day(target) + days - _first_day(months), _first_day(target + 1) - 1)
    return day * DAY + clock


def _first_day(months: Micros) -> Micros:
    return months.astype("datetime64[M]").astype("datetime64[D]").astype(np.int64)


def _business_days(days: Micros, count: int | Micros, holidays: str, forward: bool | None = None) -> Micros:
    """From a weekend, one business day after is Monday, one before is Friday, and none after is Monday."""
    forward = bool(count <= 0) if forward is None else forward
    moved = np.busday_offset(
        days.astype("datetime64[D]"),
        count,
        roll="forward" if forward else "backward",
        busdaycal=business_calendar(holidays),
    )
    return np.asarray(moved).astype(np.int64)


def _business_hours(wall: Micros, count: int, holidays: str, office_hours: str) -> Micros:
    opening, _, closing = office_hours.partition("-")
    opens, closes = seconds_into_day(opening) * SECOND, seconds_into_day(closing) * SECOND
    if closes <= opens:
        raise ValueError(f"office hours '{office_hours}' close before they open")
    day = _business_days(wall // DAY, 0, holidays)
    worked = np.where(day == wall // DAY, np.clip(wall % DAY, opens, closes) - opens, 0) + count * HOUR
    whole_days = (worked - (count > 0)) // (closes - opens)  # time that runs out at closing is due at closing
    left = worked - whole_days * (closes - opens)
    due: Micros = _business_days(day, whole_days, holidays, forward=True) * DAY + opens + left
    return due
