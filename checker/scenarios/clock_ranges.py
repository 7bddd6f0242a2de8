"""Clock ranges as people shorten them, written out in full: "10-11 AM" is "10 AM to 11 AM"."""

import re

_CLOCK = r"noon|midnight|\d\d?(?::[0-5]\d)?(?: ?[ap]\.?m\b\.?)?"
_RANGE = re.compile(
    rf"(?<![\w:/.$-])(?P<start>{_CLOCK})(?P<joint> ?[-\u2013\u2014] ?| (?:to|until|till|and) )(?P<stop>{_CLOCK})"
    r"(?![\w:/%-]|[.,]\d| (?:MW|megawatt|second|minute|hour|day|week|month|year|business))",
    re.I,
)
_PARTS = re.compile(r"(\d+)(?::(\d\d))? ?([ap])?", re.I)
_MONTH = r"\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_AFTER_MONTH = re.compile(rf"(?:{_MONTH}|hour ending|\bHE) $", re.I)
_BEFORE_MONTH = re.compile(rf" (?:of )?{_MONTH}(?! \d\d?\b)", re.I)
_AFTER_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d $")
_NOON, _DAY = 12 * 60, 24 * 60


def with_full_ranges(text: str) -> str:
    """An end without AM or PM takes whichever makes the range the shorter. "09:00" and "14:00" need neither."""
    return _RANGE.sub(_in_full, text)


def _in_full(found: re.Match[str]) -> str:
    start, joint, stop = found.groups()
    before, after = found.string[: found.start()], found.string[found.end() :]
    is_date = (start.isdigit() and _AFTER_MONTH.search(before)) or (stop.isdigit() and _BEFORE_MONTH.match(after))
    is_offset = joint == "-" and stop in ("04:00", "05:00") and _AFTER_ISO_DATE.search(before)
    is_unrelated = joint.lower() == " and " and not before.lower().endswith("between ")
    if is_date or is_offset or is_unrelated or (start.isdigit() and stop.isdigit()):
        return found[0]
    is_24_hour = stop.lower() == "midnight" and ":" in start
    if not is_24_hour and (end := _twelve_hour_minutes(stop)) is not None:
        start = _completed(start, end, -1)
    elif (beginning := _twelve_hour_minutes(start)) is not None:
        stop = _completed(stop, beginning, 1)
    return f"{start}{joint if joint.strip().isalpha() else ' to '}{stop}"


def _twelve_hour_minutes(clock: str) -> int | None:
    """Minutes into the day, where the clock time says which half of it."""
    if not (parts := _PARTS.match(clock)):
        return _NOON if clock.lower() == "noon" else 0
    hour, minute, half = parts.groups()
    return int(hour) % 12 * 60 + int(minute or 0) + _NOON * (half.lower() == "p") if half else None


def _completed(clock: str, other: int, direction: int) -> str:
    """`direction` is 1 where the clock time follows the other end, and -1 where it comes first."""
    parts = _PARTS.match(clock)
    if not parts or parts[3] or clock.startswith("0") or int(parts[1]) > 12:
        return clock
    morning = int(parts[1]) % 12 * 60 + int(parts[2] or 0)
    return f"{clock} {'AM' if 0 < (morning - other) * direction % _DAY <= _NOON else 'PM'}"
