"""Cutting a period into files, and a file's period into the windows that the API accepts."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from itertools import pairwise

from checker.clock.eastern import EPOCH
from checker.dataminer.feeds import Feed

Days = tuple[date, date]
"""Eastern days: the first, and the one after the last."""
DAY = timedelta(days=1)
_SECOND = timedelta(seconds=1)
_LONGEST_WINDOW = 365 * DAY


def files_for(feed: Feed, wanted: Days, held: Iterable[Days]) -> Iterator[Days]:
    """The days that are not yet held, in files of at most a year, or a month of five-minute prices."""
    first, until = wanted
    for held_from, held_until in [*sorted(held), (until, until)]:
        while first < min(held_from, until):
            next_month = (first.replace(day=1) + 31 * DAY).replace(day=1)
            end = min(held_from, until, next_month if feed.minutes == 5 else date(first.year + 1, 1, 1))
            yield first, end
            first = end
        first = max(first, held_until)


@dataclass(frozen=True)
class Window:
    """Both ends are included, as the API has it."""

    first: datetime
    last: datetime
    archived: bool = False

    def __str__(self) -> str:
        return f"{self.first:%Y-%m-%dT%H:%M:%S} to {self.last:%Y-%m-%dT%H:%M:%S}"

    def halves(self, feed: Feed) -> list["Window"]:
        """None where it holds one interval only."""
        middle = _floor(self.first + (self.last + _SECOND - self.first) / 2, feed)
        if middle <= self.first:
            return []
        return [Window(self.first, middle - _SECOND, self.archived), Window(middle, self.last, self.archived)]


def _floor(moment: datetime, feed: Feed) -> datetime:
    return moment - (moment - EPOCH) % timedelta(minutes=feed.minutes)


def live_from(feed: Feed, now: datetime) -> datetime:
    """From when the feed's rows are certainly not archived."""
    if feed.archived_after_days is None:
        return EPOCH
    return (now - feed.archived_after_days * DAY).replace(hour=0, minute=0, second=0, microsecond=0) + DAY


def windows(feed: Feed, first: datetime, last: datetime, now: datetime) -> list[Window]:
    """None crosses a UTC year, lasts 366 days, or straddles the archive's line.

    PJM does not say whether the line moves at midnight or with the clock, so its day is cut for both, and is asked
    for in the archive's way, which suits either side.
    """
    live = live_from(feed, now)
    years = [datetime(year, 1, 1, tzinfo=UTC) for year in range(first.year, last.year + 1)]
    cuts, after_line = {*years}, None
    if feed.archived_after_days is not None:
        after_line = _floor(now - feed.archived_after_days * DAY, feed) + timedelta(minutes=feed.minutes)
        cuts |= {live - DAY, after_line, live}
    if last - first >= _LONGEST_WINDOW:
        cuts |= {year + _LONGEST_WINDOW for year in years}
    edges = [first, *sorted(cut for cut in cuts if first < cut <= last), last + _SECOND]
    return [
        Window(start, max(start, _floor(end - _SECOND, feed)) if end == after_line else end - _SECOND, start < live)
        for start, end in pairwise(edges)
    ]


def windows_until(feed: Feed, first: datetime, until: datetime, now: datetime) -> list[Window]:
    return windows(feed, first, until - _SECOND, now)
