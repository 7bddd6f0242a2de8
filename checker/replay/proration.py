"""How much of a rate's hour, day, week, month or year a stretch of time is. Times are seconds since 1970."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from checker.clock.eastern import EASTERN, EPOCH

FULL, ON_PEAK, OFF_PEAK = "FULL_PERIOD", "ON_PEAK", "OFF_PEAK"
YEAR_BY_DAYS = "year by days"


class Peak(NamedTuple):
    """On-peak runs between two clock hours on so many days of the week, from Monday."""

    first_hour: int
    last_hour: int
    days: int


@lru_cache(maxsize=65536)
def seconds_covered(start: int, stop: int, hours: str, peak: Peak) -> int:
    if hours == FULL:
        return stop - start
    on_peak = 0
    for day, _, _ in _calendar(start, stop, "day"):
        if day.weekday() < peak.days:
            on_peak += max(0, min(stop, _at(day, peak.last_hour)) - max(start, _at(day, peak.first_hour)))
    return on_peak if hours == ON_PEAK else stop - start - on_peak


@lru_cache(maxsize=65536)
def units_covered(start: int, stop: int, unit: str, hours: str, product_hours: str, peak: Peak) -> Fraction:
    """The number of units in the `hours` of a stretch.

    A calendar day, week or month is worth one, spread evenly over those of its hours that the product covers. Each
    calendar month is a twelfth of a year.
    """
    if unit == "hour":
        return Fraction(seconds_covered(start, stop, hours, peak), 3600)
    if unit == "year":
        return units_covered(start, stop, "month", hours, product_hours, peak) / 12
    total = Fraction(0)
    for day, opens, closes in _calendar(start, stop, "day" if unit == YEAR_BY_DAYS else unit):
        if part := seconds_covered(max(start, opens), min(stop, closes), hours, peak):
            parts = date(day.year, 12, 31).timetuple().tm_yday if unit == YEAR_BY_DAYS else 1
            total += Fraction(part, seconds_covered(opens, closes, product_hours, peak) * parts)
    return total


def _calendar(start: int, stop: int, unit: str) -> Iterator[tuple[date, int, int]]:
    """Each Eastern day, week or month that the stretch touches: its first day, its start and its end."""
    day = (EPOCH + timedelta(seconds=start)).astimezone(EASTERN).date()
    day -= timedelta(days={"day": 0, "week": day.weekday(), "month": day.day - 1}[unit])
    while (opens := _at(day)) < stop:
        if unit == "month":
            following = (day + timedelta(days=31)).replace(day=1)
        else:
            following = day + timedelta(days=7 if unit == "week" else 1)
        yield day, opens, _at(following)
        day = following


@lru_cache(maxsize=65536)
def _at(day: date, hour: float = 0) -> int:
    return int((datetime.combine(day, time(), EASTERN) + timedelta(hours=hour) - EPOCH).total_seconds())
