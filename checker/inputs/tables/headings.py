"""What a heading says: its spelling without ornament, its words, and which part of a time it holds in which zone."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal

from checker.inputs.tables.schema import Layout, Table

TimePart = Literal["date", "time", "hour_ending", "zone"]

_PREVAILING = {"eastern": "EPT", "central": "CPT", "mountain": "MPT", "pacific": "PPT", "utc": "UTC", "gmt": "UTC"} | {
    f"{letter}{rest}": f"{letter.upper()}PT" for letter in "ecmp" for rest in ("pt", "t", "st", "dt")
}
_LOOSE_ZONES = {f"{letter}{rest}" for letter in "ecmp" for rest in ("st", "dt")}
_SUFFIXES = ("", "utc", "gmt", "ept", "cpt", "et", "ct")
_PART_WORDS: dict[TimePart, set[str]] = {
    "zone": {"timezone", "tz"},
    "hour_ending": {"he"},
    "date": {"date", "day", "dt"},
    "time": {"time", "tm"},
}
_TIME_WORDS = {
    "hb",
    "hours",
    "datetime",
    "timestamp",
    "stamp",
    "hour",
    "hr",
    "local",
    "prevailing",
    "at",
    "on",
    "of",
}.union(*_PART_WORDS.values(), _PREVAILING)


@lru_cache(maxsize=4096)
def fold(heading: str) -> str:
    """A heading without its case, spaces and punctuation, unless it has nothing else."""
    return re.sub(r"[\W_]+", "", heading.lower()) or heading.strip()


def is_utc(heading: str) -> bool:
    return fold(heading).endswith(("utc", "gmt"))


@lru_cache(maxsize=4096)
def words(heading: str) -> tuple[str, ...]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z]|[A-Z]{2}|[A-Z]$)", " ", heading[:200]).lower()
    spaced = " ".join(re.findall(r"[^\W_]+|[#$]", spaced))
    for phrase, word in (
        ("(?:time ?zone|tz|utc|gmt) offset|offset (?:from|to) (?:utc|gmt)", "timezone"),
        ("time (?:zone|basis|standard)|times (?:are )?in$", "timezone"),
        ("(?:hour|hr) ending", "he"),
        ("(?:hour|hr) beginning", "hb"),
        ("date time", "datetime"),
    ):
        spaced = re.sub(rf"\b{phrase}\b", word, spaced)
    return tuple(spaced.split())


def time_part(heading: str) -> TimePart | None:
    return next((part for part, own in _PART_WORDS.items() if own.intersection(words(heading))), None)


def time_subject(heading: str) -> frozenset[str]:
    """What it is the time of: `Queued Date` and `time_queued` have the same."""
    return frozenset(words(heading)) - _TIME_WORDS


def zone_in(heading: str) -> tuple[str | None, bool]:
    """The zone that a heading names, and whether for certain. People write EST for the Eastern clock all year."""
    if is_utc(heading):
        return "UTC", True
    word = next((word for word in reversed(words(heading)) if word in _PREVAILING), "")
    return _PREVAILING.get(word), word not in _LOOSE_ZONES


def spellings_of(table: Table, layout: Layout) -> dict[str, str]:
    """Each folded heading that the layout knows, with the column that it fills."""
    readable = table.readable
    names = {alias: name for name, column in readable.items() for alias in column.aliases}
    names |= {name: name for name in readable} | layout.rename
    return {
        fold(spelling) + suffix: name
        for spelling, name in names.items()
        if name not in layout.constants
        for suffix in (_SUFFIXES if table.columns[name].type in ("time", "date") else ("",))
    }
