"""Which headings make up each of a table's times."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from checker.inputs.guessing.contents import MIDNIGHT, Contents
from checker.inputs.guessing.guesses import TimeGuess
from checker.inputs.guessing.samples import Sample
from checker.inputs.tables.headings import time_part, words, zone_in
from checker.inputs.tables.mapping import TimeParts
from checker.inputs.tables.resemblance import LIKE, names_period, resemblance, senses
from checker.inputs.tables.schema import Table
from checker.inputs.values.periods import last_day_signs


@dataclass
class _Parts:
    date: Contents | None = None
    clock: Contents | None = None


def guess_times(
    sample: Sample, contents: Sequence[Contents], table: Table, taken: Collection[str], increments: Sequence[str | None]
) -> list[TimeGuess]:
    """For the time columns that are not `taken`. `increments` are our codes for each row's increment of service."""
    names = [name for name, column in table.readable.items() if column.type == "time" and name not in taken]
    dates = [each for each in contents if each.kind in ("stamp", "date")]
    clocks = [each for each in contents if each.kind in ("clock", "hour")]
    found = {name: _Parts() for name in names}
    for part, pool in (("date", dates), ("clock", clocks)):
        scores = [(resemblance(each.heading, table, name), each, name) for name in names for each in pool]
        for score, each, name in sorted(scores, key=lambda scored: (-scored[0], scored[1].kind != "stamp")):
            if score >= LIKE and each in pool and not getattr(found[name], part):
                setattr(found[name], part, each)
                pool.remove(each)
    period = table.dated_by or tuple(name for name in table.identified_by if name in names)[:1]
    if period and period[0] in found:
        _share_period(
            found, period, *([each for each in pool if names_period(each.heading)] for pool in (dates, clocks))
        )
    zones = [each for each in contents if each.kind == "zone"]
    guesses = []
    for name, own in found.items():
        if not own.date:
            continue
        is_event = name not in table.identified_by and (name.startswith("time_") or name.endswith("_at"))
        if is_event and own.date.kind == "date" and not own.clock:
            continue  # midnight would stand in for the time that a deadline turns on
        zone = _zone_for(own.date, zones)
        parts, doubt = _written(own.date, own.clock if own.date.kind == "date" else None, zone)
        start = found.get(period[0]) if (name,) == period[1:] else None
        if start and start.date and own.date.kind == "date" and not own.clock:
            parts["inclusive"], doubt = _names_last_day(sample, start.date, own.date, increments)
        time = TimeParts.model_validate(parts)
        cells = [sample.column(sample.header.index(heading)) for heading in time.headings]
        examples = list(dict.fromkeys(" ".join(row) for row in zip(*cells, strict=True) if row[0]))[:3]
        guesses.append(TimeGuess(name, time, examples, doubt))
    return guesses


def _share_period(found: dict[str, _Parts], period: Sequence[str], days: list[Contents], hours: list[Contents]) -> None:
    """One date, and one hour, may serve for both the start and the stop."""
    start, stop = found[period[0]], found.get(period[-1]) if len(period) > 1 else None
    shared_day = not start.date and bool(days)
    start.date = start.date or next(iter(days), None)
    shared_hour = hours[0] if hours and not start.clock else None
    start.clock = start.clock or shared_hour
    if stop and start.date and start.date.kind == "date" and period[0] != "interval_start":
        if shared_hour and shared_hour.kind == "hour":
            stop.clock = stop.clock or shared_hour
        if not stop.date and (stop.clock or (shared_day and not start.clock)):
            stop.date = start.date


def _zone_for(date: Contents, zones: Sequence[Contents]) -> Contents | None:
    """Its own column of zones, such as `Start TZ`, or else one that is for every time."""
    subjects = {senses(each.heading, True) if time_part(each.heading) else frozenset(): each for each in zones}
    return subjects.get(senses(date.heading, True)) or subjects.get(frozenset())


def _written(date: Contents, clock: Contents | None, zone: Contents | None) -> tuple[dict[str, object], str]:
    parts: dict[str, object] = {"date": date.heading}
    doubt = ""
    if clock and clock.kind == "clock":
        parts["time"] = clock.heading
    elif clock:
        own = set(words(clock.heading))
        from_zero = "hb" in own or ("he" not in own and bool({"0", "00"} & clock.counts.keys()))
        parts["hour_beginning" if from_zero else "hour_ending"] = clock.heading
        if not own & {"he", "hb"} and not clock.examples[0].upper().startswith("HE"):
            doubt = "is it the hour's ending (1 to 24) or its beginning (0 to 23), and is the last hour included?"
    named, certain = next(
        (found for each in (clock, date) if each and (found := zone_in(each.heading))[0]), (None, True)
    )
    if not certain:
        parts["zone"], doubt = named, f"{named} keeps daylight saving; if these times do not, give the fixed zone"
    elif zone and not named:
        parts["zone"] = zone.heading
    return parts, doubt


def _names_last_day(
    sample: Sample, start: Contents, stop: Contents, increments: Sequence[str | None]
) -> tuple[bool, str]:
    if start is stop:
        return True, "" if set(increments) == {"DAILY"} else "is each row for this one whole day?"
    rows = zip(
        sample.column(start.at),
        (MIDNIGHT.sub("", text) for text in sample.column(stop.at)),
        increments,
        strict=True,
    )
    last_days, next_days = last_day_signs(rows, day_first=None)
    if {"last", "thru", "through", "inclusive"}.intersection(words(stop.heading)):
        return (
            True,
            "" if last_days >= next_days else "the heading says the last day, but the rows suggest the day after",
        )
    certain = bool(last_days) != bool(next_days)
    return last_days > next_days, "" if certain else "is it the last day (inclusive: true) or the day after?"
