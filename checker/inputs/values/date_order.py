"""Whether a file writes the day or the month first, judged from its dates and the periods that they make."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

_DATE = r"""^[\s'="]*(?P<date>\d\d?[/.-]\d\d?[/.-](?:\d{4}|\d\d))"""
_SHORT = timedelta(days=14)
"""Two ambiguous dates of one month are closer than this, and further apart once they are misread."""
_ENOUGH_PERIODS = 3


class WrittenDate(NamedTuple):
    """Such as 03/04/2024."""

    text: str
    first: int
    second: int
    year: int

    def read(self, day_first: bool) -> date | None:
        try:
            return date(self.year, *((self.second, self.first) if day_first else (self.first, self.second)))
        except ValueError:
            return None

    @property
    def is_ambiguous(self) -> bool:
        return self.first != self.second and bool(self.read(True) and self.read(False))

    @property
    def is_padded(self) -> bool:
        """Data Miner and spreadsheets in the US write no leading zeros; where the day comes first, they are usual."""
        return bool(re.match(r"0\d\D\d\d|\d\d\D0", self.text))

    def proves(self, day_first: bool) -> bool:
        return bool(self.read(day_first)) and not self.read(not day_first)


def written_date(text: str | None) -> WrittenDate | None:
    if not (found := re.match(_DATE, text or "", re.ASCII)):
        return None
    first, second, year = map(int, re.split("[/.-]", found["date"]))
    return WrittenDate(found["date"], first, second, year + 2000 * (year < 100))


def date_texts(cells: pa.Array) -> pa.Array:
    """Each cell's date, where it ends in the year."""
    return pc.extract_regex(cells, _DATE).flatten()[0]


class Span(NamedTuple):
    """Two dates of one row, and our code for the increment of service that lies between them, if known."""

    start: WrittenDate
    stop: WrittenDate
    increment: str | None

    def is_ordinary(self, day_first: bool) -> bool:
        start, stop = self.start.read(day_first), self.stop.read(day_first)
        if not start or not stop or stop < start:
            return False
        short = stop - start <= _SHORT
        weeks = (stop - start).days % 7 in (0, 6) and stop - start <= 2 * _SHORT
        months = not short and start.day == 1 and (stop.day == 1 or stop.day >= 28)
        by_increment = {"HOURLY": short, "DAILY": short, "WEEKLY": weeks, "MONTHLY": months, "YEARLY": months}
        return by_increment.get(self.increment or "", short or months)


@dataclass(frozen=True)
class Order:
    day_first: bool
    doubt: str = ""
    """Why the ambiguous dates cannot be read."""
    unproven: str = ""
    """A zero-padded date that is read month first only because that is usual."""
    shown: bool = False
    """The file's own dates show it."""
    overturned: bool = False
    """It is not the order first tried."""


@dataclass(frozen=True)
class DateEvidence:
    dates: Collection[WrittenDate]
    contrary_cells: int
    """How many cells could not be read in the order first tried."""
    spans: Collection[Span]
    foreign_sign: str
    """What the file has that is unusual in the US."""
    of_intervals: bool

    def order(self, declared: bool | None) -> Order:
        """What the dates prove goes before what the user has `declared`, since one config serves many files."""
        undotted = [each for each in self.dates if "." not in each.text]
        dates = set(undotted or self.dates)
        usual = bool(dates and not undotted) if declared is None else declared
        own, contrary = ([each for each in dates if each.proves(order)] for order in (usual, not usual))
        several = bool(contrary) and self.contrary_cells > 1  # one may be a slip
        if own:
            slips = len(contrary) * 4 <= len(own) or len(contrary) == 1 < len(own)
            if slips or declared is not None:
                return Order(usual, shown=True)
            return Order(usual, f"it has both {_first(own)} and {_first(contrary)}")
        votes = self._votes(dates)
        lead, rival = votes[usual], votes[not usual]
        if contrary and (rival > lead or (several and rival == lead)):
            return Order(not usual, shown=True, overturned=True)
        if declared is not None and not several:
            return Order(declared)
        if lead > rival and not several:
            return Order(usual)
        if contrary:
            return Order(usual, f"it also has {_first(contrary)}")
        sign = self.foreign_sign or "dates with dots" * (0 < len(undotted) < len(self.dates))
        if rival and not lead and not usual and (sign or self._products_show_day_first(dates)):
            return Order(not usual, shown=True, overturned=True)
        if rival:
            return Order(usual, f"its rows make more sense with the {'month' if usual else 'day'} first")
        if sign and not usual:
            return Order(usual, f"it has {sign}, as files do where the day comes first")
        padded = [each for each in dates if each.is_ambiguous and each.is_padded and not usual]
        return Order(usual, unproven=_first(padded) if padded else "")

    def _products_show_day_first(self, dates: Collection[WrittenDate]) -> bool:
        """Where the increment is unknown, a period such as 6/3 to 7/3 may really be a month."""
        odd = [span for span in self.spans if span.increment and span.is_ordinary(True) and not span.is_ordinary(False)]
        return len(odd) >= _ENOUGH_PERIODS and any(each.is_padded for each in dates)

    def _votes(self, dates: Collection[WrittenDate]) -> Counter[bool]:
        """For each order, how many periods are of an ordinary length in it alone."""
        votes = Counter(
            span.is_ordinary(True)
            for span in self.spans
            if span.start in dates and span.is_ordinary(True) != span.is_ordinary(False)
        )
        for day_first in (True, False):
            votes[day_first] += self._in_one_month(dates, day_first)
        return votes

    def _in_one_month(self, dates: Collection[WrittenDate], day_first: bool) -> bool:
        """Several days of one month are likelier than one day of several months, except the first, which bills have."""
        days = {each.read(day_first) for each in dates}
        months = {day.replace(day=1) if day else None for day in days}
        if len(days) < _ENOUGH_PERIODS or len(months) > 1 or not (month := months.pop()):
            return False
        return self.of_intervals or (month.month != 1 and (not day_first or any(each.is_padded for each in dates)))


def _first(dates: Iterable[WrittenDate]) -> str:
    return min(dates).text
