"""Dates and times as people write them: "2:30 PM on June 11, 2024", "noon the day before", "20 minutes later"."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, fields, replace
from datetime import date, datetime, time, timedelta

from checker.clock.eastern import EASTERN, EPOCH, MONTHS, instant
from checker.rulebook import Rulebook, load_rulebook

START: tuple[str, ...] = ("start_time",)
LAST: tuple[str, ...] = ("",)
"""What a relative time counts from: the start of service, or the time last named."""
QUEUED = ("time_queued", "submitted_at")

_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_COUNTS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
_MONTH = "(?P<month>" + "|".join(f"{name[:3]}(?:{name[3:]})?" for name in MONTHS) + r"|sept)\b\.?"
_WEEKDAY = "(?:(?P<weekday>" + "|".join(f"{name[:3]}(?:{name[3:]})?" for name in _WEEKDAYS) + r")\.?,? )?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_YEAR = r"(?P<year>(?:19|20)\d\d)(?! ?MW)"
_END = r"(?![\d:/]|[a-z]|-\d\d-)"
_DATES = [
    (re.compile(pattern, re.I), grain)
    for pattern, grain in (
        (rf"{_WEEKDAY}(?P<year>\d{{4}})[-/](?P<month>\d\d?)[-/](?P<day>\d\d?)(?!\d)", "day"),
        (rf"{_WEEKDAY}(?P<month>\d\d?)/(?P<day>\d\d?)/(?P<year>\d{{4}}|\d\d){_END}", "day"),
        (rf"{_WEEKDAY}{_MONTH} {_DAY}(?:,? {_YEAR})?{_END}", "day"),
        (rf"{_WEEKDAY}(?:the )?{_DAY}[ -](?:of )?{_MONTH}(?:,?[ -]{_YEAR})?", "day"),
        (rf"(?:(?:the )?month of )?{_MONTH}(?:,? (?:of )?{_YEAR}{_END}|(?! \d))", "month"),
        (rf"(?:(?:the )?(?:calendar )?year )?{_YEAR}(?![-/\d])", "year"),
    )
]
_WEEK = re.compile(r"(?:the )?week (?:of|starting|beginning|from)(?: on)? ", re.I)
_NEAR_DAYS = [
    (re.compile(rf"(?:the |that )?(?:{pattern})\b", re.I), shift, anchor)
    for pattern, shift, anchor in (
        (r"day before(?: (?:the start of )?service(?: starts)?| it starts)?|previous day", "1 day before", START),
        ("(?:same|that) day", "0 days after", LAST),
        ("(?:next|following) day|day after", "1 day after", LAST),
        ("day of service|service day|operating day", "0 days after", START),
    )
]
_ZONE = r"(?: ?(?P<zone>EST|EDT|UTC|Z)\b| (?:EPT|ET|Eastern(?: time)?)\b)?"
_CLOCK = re.compile(
    r"(?:(?:12(?::00)? )?(?P<word>noon|midnight)|(?:hour ending |HE ?)(?P<ending>\d\d?)(?::00)?"
    r"|(?P<hour>\d\d?)(?=:\d\d| ?[ap]\.?m\b)(?::(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d))?)?"
    rf"(?: ?(?P<half>[ap])\.?m\b\.?)?){_ZONE}(?![\d:])",
    re.I,
)
_OFFSET = re.compile(r"-0[45]:00|\+00:00")
_LENGTH = re.compile(
    rf"(\d{{1,5}}|an?|{'|'.join(_COUNTS)})[ -](?:calendar )?"
    r"(second|minute|min|(?:business )?hour|(?:business )?day|week|month|year)s?\b",
    re.I,
)
_AND = re.compile(r",? (?:and )?")
_DIRECTION = re.compile(r" (?:(later|afterwards?|after)|earlier|before|ahead(?: of)?|in advance|prior to)\b", re.I)
_ANCHORS: list[tuple[re.Pattern[str], tuple[str, ...]]] = [
    (re.compile(rf" (?:{pattern})\b", re.I), anchor)
    for pattern, anchor in (
        (r"(?:the |its )?start(?: of (?:the )?service| time)?", START),
        (r"(?:it|(?:the |its )?service) (?:start|beg[ia]n)(?:s|ed)?", START),
        ("service", START),
        (r"(?:it (?:was|is) |being )(?:queued|submitted|requested)|queu(?:e)?ing|submission|the request", QUEUED),
        (r"(?:it (?:was|is) |being )accepted|(?:the |its )?(?:acceptance|offer)", ("accepted_at",)),
        (r"(?:it (?:was|is) |being )confirmed|(?:the |its )?confirmation", ("confirmed_at",)),
        (r"the counter-?offer", ("countered_at",)),
        (r"the rebid", ("rebid_at",)),
        ("that", LAST),
    )
]
_BEFORE_CLOCK = re.compile(r"T|,? (?:at )?", re.I)
_BEFORE_DAY = re.compile(r",? (?:on )?", re.I)
_ON = re.compile(r" on ", re.I)


@dataclass(frozen=True)
class Moment:
    """As much of a time as was written."""

    year: int | None = None
    month: int | None = None
    day: int | None = None
    weekday: str | None = None
    grain: str | None = None
    """What the date names: a day, week, month or year."""
    clock: int | None = None
    """Seconds into the day."""
    zone: str | None = None
    shift: str | None = None
    anchor: tuple[str, ...] | None = None
    """The fields, of which the first that the record has is what `shift` counts from."""

    @property
    def has_day(self) -> bool:
        return bool(self.grain or self.shift)

    def joined(self, other: "Moment") -> "Moment | None":
        """A day and a clock time that were written apart. None where the two disagree."""
        if (self.has_day and other.has_day) or (self.clock is not None and other.clock is not None):
            return self if self == other else None
        given = {part.name: value for part in fields(other) if (value := getattr(other, part.name)) is not None}
        return replace(self, **given)

    def near(self, context: datetime) -> datetime:
        """As `at`, but a date without its year is in whichever year brings it nearest."""
        if self.year or not self.grain:
            return self.at(context)
        found = replace(self, weekday=None).at(context)
        years = round((context - found).days / 365)
        return replace(self, year=found.astimezone(EASTERN).year + years).at(context)

    def at(self, context: datetime) -> datetime:
        """`context` is what a relative time counts from, and gives whatever part of the date was left out."""
        if self.shift:
            context = moved(context, self.shift)
            if self.clock is None:
                return context
        day = context.astimezone(EASTERN).date()
        if self.grain:
            try:
                day = date(self.year or day.year, self.month or 1, self.day or 1)
            except ValueError:
                raise ValueError(f"there is no day {self.day} in month {self.month}") from None
        if self.weekday and not _WEEKDAYS[day.weekday()].startswith(self.weekday):
            raise ValueError(f"{day:%B} {day.day}, {day.year} is a {day:%A}")
        local = datetime.combine(day, time()) + timedelta(seconds=self.clock or 0)
        return instant(f"{local.isoformat()}{self.zone or ''}")


def moved(moment: datetime, span: str, book: Callable[[], Rulebook] = load_rulebook) -> datetime:
    """The rulebook says what business days and hours are."""
    import numpy as np

    from checker.clock.reckoning import SECOND, reckon

    names = ("holidays", "office_hours") if "business" in span else ()
    calendar = [book().parameters[name].lookup(moment, []) for name in names]
    reached = reckon(np.array([int(moment.timestamp()) * SECOND]), span, *calendar)
    return EPOCH + timedelta(microseconds=int(reached[0]))


def moments(text: str, at: int) -> Iterator[tuple[int, Moment]]:
    """Each time that could be written from there on, with its end."""
    for end, day in _days(text, at):
        if joint := _BEFORE_CLOCK.match(text, end):
            for stop, clock in _clocks(text, joint.end()):
                is_of_next_day = (on := _ON.match(text, stop)) and any(_days(text, on.end()))
                if offset := _OFFSET.match(text, stop):
                    stop, clock = offset.end(), replace(clock, zone=offset[0])
                if not is_of_next_day and (both := day.joined(clock)):
                    yield stop, both
        yield end, day
    for end, clock in _clocks(text, at):
        joint = _BEFORE_DAY.match(text, end)
        days = [(stop, both) for stop, day in _days(text, joint.end()) if (both := clock.joined(day))] if joint else []
        yield from days or [(end, clock)]


def lengths(text: str, at: int) -> Iterator[tuple[int, list[str]]]:
    """Such as "2 hours and 1 minute", as its parts."""
    if first := _LENGTH.match(text, at):
        word = first[1].lower()
        count = int(word) if word.isdigit() else _COUNTS.index(word) + 1 if word in _COUNTS else 1
        part = f"{count} {'minute' if first[2].lower() == 'min' else first[2].lower()}s"
        if joint := _AND.match(text, first.end()):
            yield from ((end, [part, *rest]) for end, rest in lengths(text, joint.end()))
        yield first.end(), [part]


def written_time(text: str) -> datetime | None:
    """The time that the whole text gives, year and all."""
    whole = (moment for end, moment in moments(text, 0) if end == len(text) and moment.year and moment.day)
    return moment.at(EPOCH) if (moment := next(whole, None)) else None


def _days(text: str, at: int) -> Iterator[tuple[int, Moment]]:
    week = _WEEK.match(text, at)
    for pattern, grain in _DATES:
        if found := pattern.match(text, week.end() if week else at):
            parts = found.groupdict()
            year, month, day, weekday = (parts.get(name) for name in ("year", "month", "day", "weekday"))
            if month and not month.isdigit():
                month = str([name[:3] for name in MONTHS].index(month[:3].lower()) + 1)
            numbers = [
                int(part) if part else None for part in (year and year.rjust(4, "#").replace("##", "20"), month, day)
            ]
            yield (
                found.end(),
                Moment(numbers[0], numbers[1], numbers[2], weekday and weekday.lower(), "week" if week else grain),
            )
            return
    for pattern, shift, anchor in _NEAR_DAYS:
        if found := pattern.match(text, at):
            yield found.end(), Moment(shift=shift, anchor=anchor)
    for end, parts_of_span in lengths(text, at):
        if way := _DIRECTION.match(text, end):
            shift = ", ".join(f"{part} {'after' if way[1] else 'before'}" for part in parts_of_span)
            for pattern, anchor in _ANCHORS:
                if named := pattern.match(text, way.end()):
                    yield named.end(), Moment(shift=shift, anchor=anchor)
            yield way.end(), Moment(shift=shift, anchor=LAST if way[1] or way[0] == " earlier" else START)


def _clocks(text: str, at: int) -> Iterator[tuple[int, Moment]]:
    if not (found := _CLOCK.match(text, at)):
        return
    if found["word"]:
        hour = 12 if found["word"].lower() == "noon" else 0
    elif found["ending"]:
        hour = int(found["ending"]) - 1
    elif (hour := int(found["hour"])) <= 12 and found["half"]:
        hour = hour % 12 + 12 * (found["half"].lower() == "p")
    elif found["half"]:
        return
    seconds = hour * 3600 + int(found["minute"] or 0) * 60 + int(found["second"] or 0)
    if 0 <= seconds <= 86400:
        zone = found["zone"] and f" {found['zone'].upper().replace('Z', 'UTC')}"
        yield found.end(), Moment(clock=seconds, zone=zone)
