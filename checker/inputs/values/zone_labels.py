"""Labels such as EST on a summer date, which may mean standard time all year or just the local clock."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from datetime import time, timedelta

import pyarrow as pa
import pyarrow.compute as pc

from checker.clock.eastern import EASTERN, EPOCH
from checker.inputs.values.times import ZONES

# OASIS's own ES and ED are always meant exactly.
_LABEL = (
    r"(?i)(?:^|[^a-z])(?P<label>[ecmp][sd]t|(?:eastern|central|mountain|pacific) +(?:standard|daylight)(?: +time)?)"
    r"(?:[^a-z]|$)"
)
_OPEN_END = 253_370_764_800_000_000


def _is_daylight(label: str) -> bool:
    return label[1] in "Dd" or "daylight" in label.lower()


def out_of_season(text: str, instant: int) -> str | None:
    """The text's label, if the local clock was not on that time at the instant which the text names."""
    if instant >= _OPEN_END or not (found := re.search(_LABEL, text)):
        return None
    local = (EPOCH + timedelta(microseconds=instant)).astimezone(ZONES[f"{found['label'][0].upper()}PT"])
    return found["label"] if bool(local.dst()) != _is_daylight(found["label"]) else None


def on_local_clock(text: str) -> str:
    return re.sub(_LABEL, lambda found: found[0].replace(found["label"], f"{found['label'][0].upper()}PT"), text)


def starts_a_day(text: str, instant: int) -> bool | None:
    """For a label out of season: True if the time is a midnight of PJM's as labelled, False if on the local clock."""
    if not (label := out_of_season(text, instant)):
        return None
    clock = (EPOCH + timedelta(microseconds=instant)).astimezone(EASTERN).time()
    return {time(0): True, time(23 if _is_daylight(label) else 1): False}.get(clock)


@dataclass
class Labels:
    """Those that a column has had so far."""

    daylight: set[bool] = field(default_factory=set)
    """Which of the two kinds."""
    unseasonal: str | None = None

    def note(self, cells: pa.Array, instants: pa.Array) -> None:
        labels = pc.extract_regex(cells, _LABEL).flatten()[0]
        if labels.null_count == len(labels):
            return
        self.daylight |= set(map(_is_daylight, labels.drop_null().unique().to_pylist()))
        if not self.unseasonal and len(self.daylight) == 1:
            read = pc.and_(labels.is_valid(), instants.is_valid())
            found = map(
                out_of_season, cells.filter(read).to_pylist(), instants.filter(read).cast(pa.int64()).to_pylist()
            )
            self.unseasonal = next(filter(None, found), None)
