"""Holidays named in words, as a calendar of business days."""

import calendar
import re
from datetime import date, timedelta
from functools import lru_cache

import numpy as np

from checker.clock.eastern import MONTHS

_YEARS = range(1990, 2101)
_WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday"]
_ORDINALS = {"first": 0, "second": 1, "third": 2, "fourth": 3, "last": -1}
_HOLIDAY = re.compile(
    rf"(?:(?P<day>\d\d?)|(?P<nth>{'|'.join(_ORDINALS)}) (?P<weekday>{'|'.join(_WEEKDAYS)}) of)"
    rf" (?P<month>{'|'.join(MONTHS)})(?: (?P<only>\d{{4}})| from (?P<since>\d{{4}}))?"
)


@lru_cache(maxsize=16)
def business_calendar(holidays: str) -> np.busdaycalendar:
    """Weekdays less the holidays, given as "4 July, last Monday of May, 19 June from 2022, 9 January 2025".

    A yearly date that falls on a Sunday is kept on the Monday.
    """
    names = [name.strip() for name in holidays.lower().split(",")]
    days = [day for name in names if name not in ("", "none") for day in _dates(name)]
    return np.busdaycalendar(holidays=np.array(days, dtype="datetime64[D]"))


def _dates(name: str) -> list[date]:
    holiday = _HOLIDAY.fullmatch(name)
    if not holiday:
        raise ValueError(f"'{name}' is not a holiday such as '4 July', 'last Monday of May' or '9 January 2025'")
    month = MONTHS.index(holiday["month"]) + 1
    years = [int(holiday["only"])] if holiday["only"] else [y for y in _YEARS if y >= int(holiday["since"] or 0)]
    if holiday["day"]:
        days = [date(year, month, int(holiday["day"])) for year in years]
        return [day + timedelta(days=day.weekday() == calendar.SUNDAY) for day in days]
    weekday, nth = _WEEKDAYS.index(holiday["weekday"]), _ORDINALS[holiday["nth"]]
    return [
        date(year, month, [week[weekday] for week in calendar.monthcalendar(year, month) if week[weekday]][nth])
        for year in years
    ]
