"""Which of PJM's feeds a file holds, where its columns do not say, and which other it could be."""

from __future__ import annotations

import re
from collections.abc import Collection
from datetime import date
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from checker.clock.eastern import instant
from checker.inputs.arrays import integers, repeated, texts

FEED_COLUMNS = {
    "lmps": "feed",
    "ancillary_prices": "feed",
    "marginal_values": "market",
    "reserve_results": "market",
    "constraint_events": "market",
}
DOUBT = "could_be"
_MINUTE = 60_000_000
_HOUR = 60 * _MINUTE
_TELLING_STAMPS = 3
"""Five-minute data does not have this many stamps all on the hour by chance."""
_FIVE_MINUTE_CONSTRAINTS_FROM = instant(date(2018, 4, 1)).timestamp() * 1e6
_FIVE_MINUTE_RESERVES_FROM = instant(date(2022, 9, 1)).timestamp() * 1e6

_VERSIONED = {"versionnbr", "rowiscurrent"}
_UNVERIFIED = {"occcheck", "refcaseidusedmultiinterval"}
_BUS_DETAILS = {"voltage", "equipment", "zone"}
_REGULATION = {"regccp", "regpcp", "regdmw", "regulationcapabilityclearingprice", "regulationperformanceclearingprice"}
_RESERVE_DETAILS = {"ircmwt2", "interfacereservecapabilitymw"}


class Guess(NamedTuple):
    feed: str
    could_be: str | None = None


class _Name:
    """What a file's name says. It decides only what the rows leave open."""

    def __init__(self, file: str) -> None:
        self._words = " ".join(re.findall(r"[a-z]+|\d+", re.split(r"[/\\]", file)[-1].lower()))
        day_ahead = self.has("da|dam|day ?ahead")
        real_time = self.has("rt|rtm|real ?time|ancillary services")
        self.market = "DA" if day_ahead and not self.has("rt|real ?time") else "RT" if real_time > day_ahead else None
        self.five_minute = self.has(r"(five|5) ?min\w*")
        self.hourly = self.has("hrl|hourly") and not self.five_minute

    def has(self, words: str) -> bool:
        return bool(re.search(rf"\b(?:{words})\b", self._words))


class FeedEvidence:
    """What a source has shown so far of the feed from which it came.

    `present` holds our columns, `headings` the file's own, folded, and `fixed` the feed that its layout implies.
    Rows that come from no file are taken at their word, and have no doubt.
    """

    def __init__(
        self, table: str, present: Collection[str], headings: Collection[str], fixed: str | None, file: str | None
    ) -> None:
        self.table, self.column = table, FEED_COLUMNS[table]
        self._present, self._headings, self._fixed = present, set(headings), fixed
        self._name, self._doubts = _Name(file or ""), file is not None
        self._stamps: set[int] = set()
        self._off_hour = 0
        self._given: set[Guess] = set()
        self._row_by_row = False

    def fill(self, columns: dict[str, pa.Array], count: int) -> None:
        """Give these rows their feed, where they state none, and any doubt about it."""
        stated, starts = columns.get(self.column), columns.get("interval_start")
        if stated is not None and not stated.null_count:
            self._row_by_row = True
            return
        if starts is not None:
            new = set(starts.cast(pa.int64()).unique().drop_null().to_pylist()) - self._stamps
            self._stamps |= new
            self._off_hour += sum(2 * _MINUTE < stamp % _HOUR < 58 * _MINUTE for stamp in new)
        shorts = None if self.table == "constraint_events" else _short(columns)
        guesses = [self._guess(short) for short in (False, True, None)]
        kinds = {None} if shorts is None else set(shorts.unique().to_pylist())
        self._row_by_row |= stated is not None or kinds - {None} != set()
        if len(kinds) <= 1 and stated is None:
            self._given.add(guess := self._guess(next(iter(kinds), None)))
            columns |= {name: repeated(value, count) for name, value in self._values(guess).items() if value}
        else:
            chosen = integers([2] * count) if shorts is None else shorts.cast(pa.int64()).fill_null(integers([2])[0])
            feeds, doubts = (texts(values).take(chosen) for values in zip(*guesses, strict=True))
            if stated is not None:
                feeds, doubts = pc.coalesce(stated, feeds), pc.if_else(stated.is_null(), doubts, texts([None])[0])
            columns |= {self.column: feeds, DOUBT: doubts}
        if self._fixed == "DA_HOURLY" and "totallmprt" in self._headings and starts is not None:
            columns["interval_start"] = _hours_of(starts)

    def revision(self) -> dict[str, str | None]:
        """What all the source's rows must be changed to, if later ones overturned what earlier ones were given."""
        return self._values(self._guess(None)) if len(self._given) > 1 and not self._row_by_row else {}

    def _values(self, guess: Guess) -> dict[str, str | None]:
        return {self.column: guess.feed, DOUBT: guess.could_be}

    def _guess(self, short: bool | None) -> Guess:
        """`short` is whether the row's interval is under half an hour, if it has an end."""
        off_hour = self._off_hour
        if short is None and off_hour and (2 * off_hour >= len(self._stamps) or self.table == "reserve_results"):
            short = True
        match self.table:
            case "lmps":
                guess = self._prices(short)
            case "ancillary_prices":
                guess = self._ancillary_prices(short)
            case "reserve_results":
                guess = self._reserves(short)
            case "marginal_values":
                guess = self._marginal_values(short, off_hour > 0)
            case _:
                guess = self._constraint_events(off_hour > 0)
        return guess if self._doubts else Guess(guess.feed)

    def _prices(self, short: bool | None) -> Guess:
        name, headings = self._name, self._headings
        unversioned = not headings & _VERSIONED
        settled = unversioned and ({"totallmprt", "totallmpda"} <= headings or name.has("rt da monthly|fivemin mnt"))
        if self._fixed:
            return Guess("DA_SETTLEMENT" if settled and self._fixed == "DA_HOURLY" else self._fixed)
        if headings & _UNVERIFIED:
            return Guess("RT_UNVERIFIED")
        if short or (short is None and name.five_minute):
            if settled or (unversioned and headings >= _BUS_DETAILS and not name.has("fivemin hrl|unverified")):
                return Guess("RT_FIVE_MINUTE_SETTLEMENT", None if short else "RT_SETTLEMENT")
            unverified = name.has("unverified") or (unversioned and "energy_price" not in self._present)
            doubt = None if short or len(self._stamps) < _TELLING_STAMPS else "RT_HOURLY"
            return Guess("RT_UNVERIFIED" if unverified else "RT_FIVE_MINUTE", doubt)
        market = "RT" if "totallmprt" in headings else name.market
        if market is None:
            return Guess("RT_HOURLY", "DA_HOURLY")
        if market == "DA":
            return Guess("DA_HOURLY")
        certain = short is False or name.hourly or name.has("monthly")
        return Guess("RT_SETTLEMENT" if settled else "RT_HOURLY", None if certain else "RT_FIVE_MINUTE")

    def _ancillary_prices(self, short: bool | None) -> Guess:
        if short or self._name.five_minute:
            return Guess("RT_FIVE_MINUTE")
        return Guess(f"{self._name.market}_HOURLY") if self._name.market else Guess("RT_HOURLY", "DA_HOURLY")

    def _reserves(self, short: bool | None) -> Guess:
        if short:
            return Guess("RT")
        five_minute_era = min(self._stamps, default=0) >= _FIVE_MINUTE_RESERVES_FROM
        hourly_like_day_ahead = five_minute_era and (short is False or len(self._stamps) >= _TELLING_STAMPS)
        if self._headings & _REGULATION or self._name.market == "RT" or self._name.has("^reserve market results"):
            if hourly_like_day_ahead and self._name.market == "DA":
                return Guess("DA")
            return Guess("RT", "DA" if hourly_like_day_ahead else None)
        certain = hourly_like_day_ahead or self._name.market == "DA" or self._headings & _RESERVE_DETAILS
        return Guess("DA", None if certain else "RT")

    def _marginal_values(self, short: bool | None, off_hour: bool) -> Guess:
        named, has_factor = self._name.market, "penalty_factor" in self._present
        if short:
            return Guess("RT")
        if short is False:
            hourly_era = min(self._stamps, default=0) < _FIVE_MINUTE_CONSTRAINTS_FROM
            return Guess("DA", "RT" if named == "RT" or (has_factor and hourly_era and not named) else None)
        hourly = len(self._stamps) >= _TELLING_STAMPS and not off_hour
        if named:
            return Guess(named, "DA" if named == "RT" and hourly else None)
        if has_factor:
            return Guess("RT", "DA" if hourly else None)
        return Guess("DA", None if hourly else "RT")

    def _constraint_events(self, off_hour: bool) -> Guess:
        if "day_ahead_congestion_event" in self._present:
            return Guess("DA")
        if off_hour:
            return Guess("RT")
        return Guess(self._name.market) if self._name.market else Guess("RT", "DA")


def _short(columns: dict[str, pa.Array]) -> pa.Array | None:
    """Whether each interval is under half an hour. Null where it has no length."""
    if not {"interval_start", "interval_end"} <= columns.keys():
        return None
    lengths = pc.subtract(*(columns[name].cast(pa.int64()) for name in ("interval_end", "interval_start")))
    nothing, half_hour = integers([0, 30 * _MINUTE])
    return pc.if_else(pc.greater(lengths, nothing), pc.less(lengths, half_hour), pa.nulls(1, pa.bool_())[0])


def _hours_of(starts: pa.Array) -> pa.Array:
    """A five-minute row that also gives the day-ahead price gives that of its hour."""
    on_grid = pc.equal(pc.floor_temporal(starts, 5, "minute"), starts)
    return pc.if_else(on_grid, pc.floor_temporal(starts, 1, "hour"), starts)
