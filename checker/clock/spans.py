"""The phrases in which rules say how far one time lies from another: "14:00, 1 business day before"."""

import re
from dataclasses import dataclass
from functools import lru_cache

SECONDS = {"second": 1, "minute": 60, "hour": 3600}

_CLOCK = re.compile(r"([01]?\d|2[0-3]|24(?=:00$)):([0-5]\d)(?::([0-5]\d))?")
_START = re.compile(r"start of (?:the )?(hour|day|week|month|year)")
_SHIFT = re.compile(
    r"(\d{1,5}) (?:calendar )?(second|minute|hour|day|week|month|year|business day|business hour)s? (before|after)"
)


@dataclass(frozen=True)
class Step:
    """`clock` sets the time of day in seconds, `start` goes back to the start of a unit, `shift` moves by units."""

    action: str
    unit: str = ""
    count: int = 0


def seconds_into_day(text: str) -> int:
    """The seconds from midnight to a time of day such as 14:00."""
    clock = _CLOCK.fullmatch(text.strip())
    if not clock:
        raise ValueError(f"'{text}' is not a time of day such as 14:00")
    return int(clock[1]) * 3600 + int(clock[2]) * 60 + int(clock[3] or 0)


@lru_cache(maxsize=1024)
def parse_span(phrase: str) -> tuple[Step, ...]:
    """The steps of a span, to be taken from left to right."""
    return tuple(_step(part.strip(), phrase) for part in phrase.lower().split(","))


def _step(text: str, phrase: str) -> Step:
    if _CLOCK.fullmatch(text):
        return Step("clock", count=seconds_into_day(text))
    if start := _START.fullmatch(text):
        return Step("start", start[1])
    if shift := _SHIFT.fullmatch(text):
        return Step("shift", shift[2], int(shift[1]) * (-1 if shift[3] == "before" else 1))
    raise ValueError(
        f"'{phrase}' is not a span: write steps such as '30 minutes after', '14:00, 1 business day before' "
        "or 'start of month, 1 month after'"
    )
