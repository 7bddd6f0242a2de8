"""What kind of thing a column of a sample holds, judged by its cells."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from checker.inputs.guessing.samples import Sample
from checker.inputs.tables.headings import time_part, words
from checker.inputs.values import cells, times
from checker.inputs.values.joined_times import is_bare_date, time_of_day

Kind = Literal["empty", "stamp", "date", "clock", "hour", "zone", "boolean", "number", "text"]
TIMES = ("stamp", "date", "clock", "hour", "zone")
MIDNIGHT = re.compile(r"[ T](?:0?0:00(?::00)?|12:00(?::00)? AM)$")
_TESTED = 60
_HOUR = re.compile(
    r"(?:H[EB] ?)?(?:[01]?\d|2[0-5])(?:\.0|:?00(?::00)?)?[*X]?(?: ?- ?(?:H[EB] ?)?\d\d?)?", re.IGNORECASE
)


@dataclass
class Contents:
    at: int
    heading: str
    counts: Counter[str]
    kind: Kind

    @property
    def examples(self) -> list[str]:
        return list(self.counts)[:3]


def contents_of(sample: Sample) -> list[Contents]:
    """Of each column that has a heading."""
    found = []
    for at, heading in enumerate(sample.header):
        if heading:
            counts = Counter(text for text in sample.column(at) if text not in cells.NO_ID)
            found.append(
                Contents(at, heading, counts, _kind(heading, [text for text, _ in counts.most_common(_TESTED)]))
            )
    return found


def _kind(heading: str, texts: list[str]) -> Kind:
    def mostly(read: Callable[[str], object]) -> bool:
        return sum(_can(read, text) for text in texts) >= 0.75 * len(texts)

    own, part = set(words(heading)), time_part(heading)
    if not texts:
        return "empty"
    if (own & {"he", "hb", "hour", "hr", "hours"} or mostly(re.compile(r"HE ?\d").match)) and mostly(_HOUR.fullmatch):
        return "hour" if own & {"he", "hb"} or not mostly(lambda text: ":" in text or len(text) == 4) else "clock"
    plain_numbers = mostly(re.compile(r"[\d.]{1,11}").fullmatch) and not mostly(re.compile(r".*\..*\..*").match)
    of_time = part or own & {"start", "stop", "begin", "end", "queued", "submitted", "datetime", "timestamp"}
    if of_time or not plain_numbers:
        if mostly(time_of_day) and not mostly(re.compile(r"[3-7]\d{4}|0").fullmatch):
            return "clock"
        if mostly(times.wall_clock):
            return "date" if all(map(is_bare_date, texts)) or all(map(MIDNIGHT.search, texts)) else "stamp"
    if mostly(times.zone_named) and (part == "zone" or all(len(text) > 2 and text[0].isalpha() for text in texts)):
        return "zone"
    if mostly(cells.number) or mostly(lambda text: cells.number(text, True)):
        return "number"
    return "boolean" if all(_can(cells.boolean, text) for text in texts) else "text"


def _can(read: Callable[[str], object], text: str) -> bool:
    try:
        result = read(text)
    except times.OtherOrder:
        return True
    except cells.BadCell:
        return False
    return result is not None and result is not False
