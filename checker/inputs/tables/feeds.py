"""Which of PJM's feeds a file holds, where its columns do not say."""

from __future__ import annotations

from collections.abc import Collection

import pyarrow as pa
import pyarrow.compute as pc

FEED_COLUMNS = {"lmps": "feed", "marginal_values": "market", "reserve_results": "market"}
_MINUTE = 60_000_000
_HOUR = 60 * _MINUTE
_REAL_TIME_RESERVE_HEADINGS = {"regccp", "regpcp", "regdmw", "tier1mw"}


class FeedEvidence:
    """What a source's rows have shown so far of the feed from which they came."""

    def __init__(self, table: str, present: Collection[str], headings: Collection[str]) -> None:
        self.table, self.column = table, FEED_COLUMNS[table]
        self._present, self._headings = present, headings
        self._stamps: set[int] = set()
        self._lengths: set[int] = set()
        self._answers: set[str] = set()

    @property
    def wavered(self) -> bool:
        """Whether later rows overturned the feed that earlier ones were given."""
        return len(self._answers) > 1

    def observe(self, columns: dict[str, pa.Array]) -> str:
        """The feed, in the light of these rows and those before."""
        if "interval_start" in columns:
            self._note_intervals(columns)
        self._answers.add(feed := self.feed())
        return feed

    def _note_intervals(self, columns: dict[str, pa.Array]) -> None:
        starts = columns["interval_start"].cast(pa.int64())
        self._stamps.update(starts.unique().drop_null().to_pylist())
        if "interval_end" in columns:
            lengths = pc.subtract(columns["interval_end"].cast(pa.int64()), starts)
            self._lengths.update(lengths.unique().drop_null().to_pylist())

    def feed(self) -> str:
        off_hour = sum(2 * _MINUTE < stamp % _HOUR < 58 * _MINUTE for stamp in self._stamps)
        five_minute = off_hour > 0 and 2 * off_hour >= len(self._stamps)
        if self.table == "lmps":
            if not five_minute:
                return "RT_HOURLY"
            return "RT_FIVE_MINUTE" if "energy_price" in self._present else "RT_UNVERIFIED"
        if self.table == "reserve_results":
            return "RT" if five_minute or _REAL_TIME_RESERVE_HEADINGS.intersection(self._headings) else "DA"
        if lengths := [length for length in self._lengths if length > 0]:
            return "RT" if min(lengths) < 30 * _MINUTE else "DA"
        return "RT" if five_minute or "penalty_factor" in self._present else "DA"
