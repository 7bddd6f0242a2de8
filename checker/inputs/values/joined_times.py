"""A time from its parts: a date, a time of day or an hour ending, and a zone."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime, time, timedelta, tzinfo

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import texts
from checker.inputs.values import cells, times
from checker.inputs.values.cells import BadCell

JOINT = "\x1f"
"""Stands between the parts, so that a joined time is one cell of text like any other."""
SECOND_HOUR = r"(?i)^\s*(?:H[EB] ?)?0?[12] ?[*X]\s*$"
_HOUR = 3_600_000_000
_HOUR_ENDING = re.compile(r"(?:H[EB] ?)?(\d\d?)(?:\.0+|:?00(?::00)?)?( ?[*X])?", re.ASCII)
_CLOCK_ALONE = re.compile(r"(?:(?:1899-12-3[01]|19(?:00|70)-01-01)[ T]|0 DAYS,? )?(\d\d?(?::\d\d.*| ?[AP]\.?M.*))")


def joined(parts: list[pa.Array]) -> pa.Array:
    return pc.binary_join_element_wise(*parts, texts([JOINT])[0], null_handling="replace", null_replacement="")


def is_bare_date(text: str) -> bool:
    return not re.search(r":|^\d{12}|T\d{4}|^\d{5}[.,]\d*[1-9]|\d ?[AP]\.?M\b", cells.trim(text).upper())


@dataclass
class TimeForm:
    """How the parts of one column's times are read."""

    has_clock: bool = False
    first_hour: int | None = None
    """Where the clock is the number of an hour, that of the day's first."""
    is_start: bool = False
    is_stop: bool = False
    inclusive: bool = False
    """Midnight stands for the end of its day."""
    bare_dates_inclusive: bool = False
    any_zone: bool = False
    marks_second_hour: bool = False
    """The file writes the repeated autumn hour as 2* or 2X, so a plain 2 is the first."""

    @property
    def by_hours(self) -> bool:
        return self.first_hour is not None

    @property
    def reads_as_written(self) -> bool:
        """Whether the parts, with spaces between them, are an ordinary time."""
        return not (self.by_hours or self.inclusive or self.bare_dates_inclusive or self.any_zone)

    def instant(self, text: str, zone: tzinfo, day_first: bool | None) -> int | None:
        day, *rest = (
            "" if (part := cells.trim(each)).lower() in cells.NO_VALUE else part for each in text.split(JOINT)
        )
        clock = rest.pop(0) if self.has_clock and rest else ""
        if clock and not self.by_hours and _is_whole_stamp(clock, day_first):
            day, clock = clock, ""
        if not day:
            if clock:
                raise BadCell("has no date")
            return None
        wall, named = times.wall_clock(day, day_first)
        zone = named or self._zone(rest[0] if rest else "") or zone
        if wall.year == 9999:
            return times.at_wall(wall, zone)
        midnight = datetime.combine(wall, time.min)
        if clock and self.by_hours:
            return self._hour(midnight, clock, zone)
        if clock:
            stated, own_zone = times.wall_clock(f"{midnight:%Y-%m-%d} {time_of_day(clock)}")
            if wall not in (midnight, stated):
                raise BadCell("gives two different times of day")
            wall, zone = stated, own_zone or zone
        elif self.has_clock and is_bare_date(day) and not (self.is_start or self.is_stop):
            raise BadCell("has a date and no time of day")
        whole_day = not clock and is_bare_date(day) and self.bare_dates_inclusive
        if wall == midnight and (self.inclusive or whole_day or (self.by_hours and self.is_stop)):
            wall += timedelta(days=1)
        return times.at_wall(wall, zone)

    def _zone(self, text: str) -> tzinfo | None:
        zone = times.zone_named(text) if text else None
        if self.any_zone:
            return None if text.upper() == "PS" or not text[:1].isalpha() else zone  # PS is a zone of PJM's
        if text and not zone:
            raise BadCell(f"has an unknown time zone, {text[:40]}; use EPT, CPT, EST, UTC or an offset such as -05:00")
        return zone

    def _hour(self, midnight: datetime, text: str, zone: tzinfo) -> int:
        ends = re.split(r" ?(?:-|\u2013|TO|THRU) ?", text.upper())
        found = _HOUR_ENDING.fullmatch(ends[-1 if self.is_stop else 0]) if len(ends) < 3 and all(ends) else None
        hour, next_day = int(found[1]) + (self.first_hour == 0) if found else 0, midnight + timedelta(days=1)
        if hour == 25 and times.at_wall(next_day, zone) - times.at_wall(midnight, zone) == 25 * _HOUR:
            if self.is_stop:
                return times.at_wall(next_day, zone)
            raise BadCell("could be the repeated hour or the day's last; write the repeated one as 2*, the last as 24")
        if not found or not 1 <= hour <= 24:
            raise BadCell("has no hour ending from 1 to 24" if self.first_hour else "has no hour from 0 to 23")
        length = _HOUR * self.is_stop
        try:
            start = times.at_wall(midnight + timedelta(hours=hour - 1), zone)
        except times.RepeatedHour as twice:
            if found[2] or self.marks_second_hour:
                return (twice.later if found[2] else twice.earlier) + length
            advice = "mark the second with *, or give each row's zone (EDT or EST)"
            raise times.RepeatedHour(twice.earlier + length, twice.later + length, advice) from None
        if found[2]:
            raise BadCell("marks as repeated an hour that occurs once")
        return start + length


def _is_whole_stamp(text: str, day_first: bool | None) -> bool:
    if len(text) < 8 or _CLOCK_ALONE.fullmatch(text.upper()):
        return False
    try:
        times.wall_clock(text, day_first)
    except times.OtherOrder:
        raise
    except BadCell:
        return False
    return True


def time_of_day(text: str) -> str:
    """As it would be written after a date."""
    if found := _CLOCK_ALONE.fullmatch(text.upper()):
        return found[1]
    if re.fullmatch(r"1 days?,? 0?0:00:00", text):
        return "24:00"
    if found := re.fullmatch(r"(\d\d?)([0-5]\d)(?:\.0)?", text, re.ASCII) or re.fullmatch(r"(\d\d)(\d\d)(\d\d)", text):
        return ":".join(found.groups())
    if re.fullmatch(r"0|0?[.,](?:\d{5,}|0|5|[27]5|[1368][27]5)", text, re.ASCII):  # a spreadsheet's fraction of a day
        seconds = round(float(text.replace(",", ".")) * 86_400)
        return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    raise BadCell("has no time of day such as 14:00, 2:00 PM or 1400; for hours from 1 to 24, map it as `hour_ending`")
