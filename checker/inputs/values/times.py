"""One cell of text to an instant or a date."""

from __future__ import annotations

import re
from calendar import monthrange
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta, timezone, tzinfo
from functools import lru_cache
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from checker.clock.eastern import EASTERN, EPOCH, MONTHS
from checker.inputs.values.cells import BadCell, all_digits

_LAST_DAY = datetime(9999, 12, 31)
_MONTH_NUMBERS = {name: number for number, month in enumerate(MONTHS, 1) for name in (month, month[:3], month[:4])}


def _zones() -> dict[str, tzinfo]:
    zones: dict[str, tzinfo] = dict.fromkeys(("Z", "UT", "UTC", "GMT"), UTC)
    for letter, hours, city in (
        ("E", -5, "New_York"),
        ("C", -6, "Chicago"),
        ("M", -7, "Denver"),
        ("P", -8, "Los_Angeles"),
    ):
        zones[f"{letter}S"] = zones[f"{letter}ST"] = timezone(timedelta(hours=hours))
        zones[f"{letter}D"] = zones[f"{letter}DT"] = timezone(timedelta(hours=hours + 1))
        zones[f"{letter}P"] = zones[f"{letter}PT"] = zones[f"{letter}T"] = ZoneInfo(f"America/{city}")
    for name in ("EASTERN", "CENTRAL", "MOUNTAIN", "PACIFIC"):
        zones[name] = zones[f"US/{name}"] = zones[f"{name[0]}PT"]
    return zones | {"AMERICA/NEW_YORK": EASTERN}


ZONES = _zones()


@lru_cache(maxsize=256)
def zone_named(text: str) -> tzinfo | None:
    """By an abbreviation, a name such as America/Chicago or Central Time, or an offset."""
    name = re.sub(r"( PREVAILING)?( TIME)?$", "", " ".join(text.upper().split()))
    name = re.sub(r"^([ECMP])(?:ASTERN|ENTRAL|OUNTAIN|ACIFIC) ([SD])(?:TANDARD|AYLIGHT)$", r"\1\2T", name)
    if offset := re.fullmatch(r"(?:UTC|GMT)? ?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?", name, re.ASCII):
        return timezone(timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0)) * int(f"{offset[1]}1"))
    if name not in ZONES and re.fullmatch(r"[A-Z]{2,12}(?:/[A-Z_]{3,20}){1,2}", name):
        with suppress(ZoneInfoNotFoundError, OSError, ValueError):
            return ZoneInfo(text.strip())
    return ZONES.get(name)


_CLOCK = (
    r"(?:(?:T|,? |:)(?P<hour>\d\d?)"
    r"(?::(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,](?P<fraction>\d{1,9}))?)?|(?= ?[AP]\.?M))"
    r"(?: ?(?P<half>[AP])\.?M\.?)?)?"
)
_ZONE = r" ?(?:(?:UTC|GMT)?(?P<offset>[+-]\d\d(?::?\d\d)?)(?:\[[A-Z_/]+\])?|\(?(?P<zone>[A-Z_/]+)\)?)?"
_WEEKDAY = r"(?:(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,? )?"
_YEAR = r"(?P<year>\d{4}|\d\d)"
_FORMS = [
    re.compile(form + _ZONE, re.ASCII)
    for form in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)" + _CLOCK,
        r"(?P<first>\d\d?)(?P<mark>[-/.])(?P<next>\d\d?)(?P=mark)" + _YEAR + _CLOCK,
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)(?:T?(?P<hour>\d\d)(?P<minute>\d\d)(?P<second>\d\d)?)?(?:\.0)?",
        _WEEKDAY + r"(?P<day>\d\d?)[- ]?(?P<name>[A-Z]{3,9})\.?,?[- ]?" + _YEAR + _CLOCK,
        _WEEKDAY + r"(?P<name>[A-Z]{3,9})\.? (?P<day>\d\d?)(?:ST|ND|RD|TH)?,? " + _YEAR + _CLOCK,
    )
]
_SERIAL = re.compile(r"(?:[3-7]\d{4}|2958465)(?:[.,]\d+)?", re.ASCII)


class RepeatedHour(BadCell):
    """A wall-clock time that occurs twice, on the day on which the clocks go back."""

    def __init__(self, earlier: int, later: int, advice: str = "add its zone (EDT or EST) or give it in UTC") -> None:
        super().__init__(f"occurs twice on the day the clocks go back; {advice}")
        self.earlier, self.later = earlier, later


class OtherOrder(BadCell):
    """A date that exists only if its day and month change places."""

    def __init__(self) -> None:
        super().__init__("has its day and month in an unexpected order; write the file's dates as yyyy-mm-dd")


def instant(text: str, zone: tzinfo = EASTERN, day_first: bool | None = None) -> int:
    """Microseconds since 1970 in UTC. `zone` applies when the text names none."""
    wall, named = wall_clock(text, day_first)
    return at_wall(wall, named or zone)


def at_wall(wall: datetime, zone: tzinfo) -> int:
    """The one instant at which the zone's clocks show this."""
    earlier, later = ((wall.replace(tzinfo=zone, fold=fold) - EPOCH) // timedelta(microseconds=1) for fold in (0, 1))
    if earlier < later:
        raise RepeatedHour(earlier, later)
    if earlier > later:
        raise BadCell("does not exist: the clocks skip that hour; add its zone (EST or EDT) or give it in UTC")
    return earlier


def day(text: str, day_first: bool | None = None) -> date:
    """The date as written or, for an instant with a zone, the Eastern date on which it falls."""
    wall, named = wall_clock(text, day_first)
    if named and wall.year < 9999 and wall.time() != datetime.min.time():
        return wall.replace(tzinfo=named).astimezone(EASTERN).date()
    return wall.date()


def wall_clock(text: str, day_first: bool | None = None) -> tuple[datetime, tzinfo | None]:
    """The time as written, and the zone written with it. Unless `day_first` says, only dates with dots are so."""
    text = all_digits(" ".join(text.upper().split()).removeprefix("'"))
    if _SERIAL.fullmatch(text):
        return _from_serial(text), None
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if not match:
        raise BadCell("is not a date or time; write it as 2024-06-10 14:00, 6/10/2024 2:00 PM or 20240610140000ED")
    parts = match.groupdict()
    try:
        midnight, time_of_day = _on_day(parts, day_first), _time_of_day(parts)
        # The last day there is stands for an open end. Its hours are dropped, so that it is valid in every zone.
        return (midnight if midnight == _LAST_DAY else midnight + time_of_day), _zone(parts)
    except BadCell:
        raise
    except (ValueError, OverflowError) as error:
        raise BadCell("is not a date on the calendar") from error


def _from_serial(text: str) -> datetime:
    """A spreadsheet's count of days."""
    decimals = len(re.split("[.,]", text + ".")[1])
    seconds = float(text.replace(",", ".")) * 86_400
    if decimals < 5 and round(seconds, 3) % 60:
        raise BadCell("is a spreadsheet's day number with too few decimals to give the time; format it as a date")
    return datetime(1899, 12, 30) + timedelta(seconds=min(round(seconds), 2958465 * 86_400))


def _on_day(parts: dict[str, str], day_first: bool | None) -> datetime:
    year = int(parts["year"])
    if len(parts["year"]) == 2:
        if year > 68:
            raise BadCell("has a two-digit year that could be in the last century or an open end; write all four")
        year += 2000
    if year < 1900:
        raise BadCell("is before 1900")
    if "name" in parts:
        return datetime(year, _MONTH_NUMBERS.get(parts["name"].lower(), 0), int(parts["day"]))
    if "first" not in parts:
        return datetime(year, int(parts["month"]), int(parts["day"]))
    month, number = int(parts["first"]), int(parts["next"])
    if parts["mark"] == "." if day_first is None else day_first:
        month, number = number, month
    if month > 12 and 0 < number <= 12 and month <= monthrange(year, number)[1]:
        raise OtherOrder
    return datetime(year, month, number)


def _time_of_day(parts: dict[str, str]) -> timedelta:
    hour, minute, second = (int(parts.get(name) or 0) for name in ("hour", "minute", "second"))
    half = parts.get("half")
    if minute > 59 or second > 59 or (hour, minute, second) > (24, 0, 0) or (half and hour > 12):
        raise BadCell("is not a time of day")
    if half:
        hour = hour % 12 + (12 if half == "P" else 0)
    microseconds = int((parts.get("fraction") or "").ljust(6, "0")[:6])
    return timedelta(hours=hour, minutes=minute, seconds=second, microseconds=microseconds)


def _zone(parts: dict[str, str]) -> tzinfo | None:
    if offset := parts["offset"]:
        hours, minutes = int(offset[1:3]), int(offset[3:].lstrip(":") or 0)
        if hours > 14 or minutes > 59:
            raise BadCell(f"has an impossible offset from UTC, {offset}")
        return timezone(timedelta(hours=hours, minutes=minutes) * (-1 if offset[0] == "-" else 1))
    if parts["zone"] and parts["zone"] not in ZONES:
        raise BadCell(f"has an unknown time zone, {parts['zone']}; use ES, ED, EP, UT or an offset such as -05:00")
    return ZONES.get(parts["zone"])
