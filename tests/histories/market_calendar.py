"""The calendar of a synthetic market. Times are in UTC, so that adding an hour is safe over a clock change."""

from datetime import UTC, date, datetime, time, timedelta
from functools import cache
from zoneinfo import ZoneInfo

EASTERN = ZoneInfo("America/New_York")
SECOND, MINUTE, HOUR, DAY = (timedelta(seconds=seconds) for seconds in (1, 60, 3600, 86400))
MONTHS = [date(2024, month, 1) for month in range(3, 12)]
DAYS = [MONTHS[0] + DAY * offset for offset in range(275)]
CLOCK_CHANGES = [date(2024, 3, 10), date(2024, 11, 3)]


def at(day, hour=0, minute=0):
    """By the clock on the wall."""
    return (datetime.combine(day, time.min, EASTERN) + timedelta(hours=hour, minutes=minute)).astimezone(UTC)


END = at(date(2025, 1, 31))
"""After the last bill."""


def day_of(moment):
    return moment.astimezone(EASTERN).date()


def month_after(day, months=1):
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, 1)


def block(increment, day):
    """The day, week or month in which a day lies (1.8)."""
    if increment == "MONTHLY":
        return at(day.replace(day=1)), at(month_after(day))
    if increment == "WEEKLY":
        monday = day - DAY * day.weekday()
        return at(monday), at(monday + 7 * DAY)
    return at(day), at(day + DAY)


def in_period(period, hour):
    """Section 1.9, which knows no holidays."""
    wall = hour.astimezone(EASTERN)
    return period == "FULL_PERIOD" or (period == "ON_PEAK") == (wall.weekday() < 5 and 7 <= wall.hour < 23)


@cache
def hours(start, stop, period="FULL_PERIOD"):
    every = (start + HOUR * offset for offset in range((stop - start) // HOUR))
    return [hour for hour in every if in_period(period, hour)]
