"""The books of a synthetic market: who asked for what, and who held how many MW in each hour.

The generator is a second reading of the Practices. It imports nothing from the checker, and counts hour by hour.
"""

from dataclasses import dataclass, field
from datetime import datetime
from fractions import Fraction
from typing import NamedTuple

from market_calendar import END, HOUR, in_period

TRANSFERS = ("FULL_TRANSFER", "PART_TRANSFER")


class Update(NamedTuple):
    time: datetime
    status: str
    mw: int | None


@dataclass(eq=False)
class Request:
    ref: str
    customer: str
    path: tuple[str, str]
    ts_class: str
    increment: str
    start: datetime
    stop: datetime
    asked: int
    queued: datetime
    minimum: int = 0
    period: str = "FULL_PERIOD"
    subclass: str = ""
    kind: str = "ORIGINAL"
    seller: str = "PJM"
    preconfirmed: bool = True
    price: Fraction | None = None
    """Of a resale, per MW-hour."""
    parents: dict = field(default_factory=dict)
    """The MW that it takes from each. A renewal takes none."""
    children: list = field(default_factory=list)
    tags: list = field(default_factory=list)
    updates: list[Update] = field(default_factory=list)

    def set(self, time, status, mw=None):
        self.updates.append(Update(time, status, mw))

    def until(self, moment):
        return [update for update in self.updates if update.time <= moment]

    def is_open(self, moment):
        """Whether it awaits an answer, a confirmation or, as SPOT_IN, its release."""
        if self.subclass == "SPOT_IN":
            return self.queued <= moment < self.updates[-1].time
        return self.queued <= moment and self.until(moment)[-1].status in ("QUEUED", "ACCEPTED")

    @property
    def confirmed(self):
        return next((update.time for update in self.updates if update.status == "CONFIRMED"), None)

    @property
    def mw(self):
        return self.updates[-1].mw

    def held(self, hour, moment=END):
        """An ending leaves the hours that were already served."""
        if not (self.start <= hour < self.stop and in_period(self.period, hour)):
            return 0
        updates = [update for update in self.until(moment) if update.status != "ANNULLED" or update.time <= hour]
        return updates[-1].mw if updates and updates[-1].status in ("ACCEPTED", "CONFIRMED") else 0

    def passed_on(self, hour, moment=END, kinds=("REDIRECT", "RESALE", *TRANSFERS)):
        return sum(
            child.parents[self]
            for child in self.children
            if child.kind in kinds and child.confirmed and child.confirmed <= moment and child.held(hour, moment)
        )

    def kept(self, hour, moment=END):
        return self.held(hour, moment) - self.passed_on(hour, moment)

    def unused(self, hour):
        return self.kept(hour) - sum(tag.mw(hour) for tag in self.tags)


@dataclass(eq=False)
class Tag:
    id: str
    reservation: Request
    frp: str
    blocks: list[tuple[datetime, datetime, int]]
    submitted: datetime
    curtailments: list = field(default_factory=list)

    def mw(self, hour):
        return sum(mw for start, stop, mw in self.blocks if start <= hour < stop)

    def cut_by_pjm(self, hour):
        """In MWh, as a curtailment may take part of an hour."""
        seconds = sum(
            cut.mw * max(0, int((min(cut.stop, hour + HOUR) - max(cut.start, hour)).total_seconds()))
            for cut in self.curtailments
            if cut.by == "PJM"
        )
        return Fraction(seconds, 3600)


class Curtailment(NamedTuple):
    start: datetime
    stop: datetime
    mw: int
    by: str


@dataclass
class Story:
    """Records that bear on one another, and on no others."""

    name: str
    requests: list[Request] = field(default_factory=list)
    tags: list[Tag] = field(default_factory=list)
    events: list[tuple[datetime, str, dict]] = field(default_factory=list)
    """The rows of further tables: when each came to be, its table and its cells."""
    breach: "Breach | None" = None

    @property
    def subjects(self):
        return {request.ref for request in self.requests} | {tag.id for tag in self.tags}


class Breach(NamedTuple):
    sections: tuple[str, ...]
    """One of these must be cited."""
    subjects: tuple[str, ...]
    """One of these must be accused."""
    evident: datetime
    """From when the records show it."""
    on_bill: bool
