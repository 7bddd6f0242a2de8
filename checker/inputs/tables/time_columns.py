"""Finds the further columns that bear on a time: the other half of a split date and time, and its zone."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.inputs.tables.headings import fold, time_part, time_subject, words, zone_in
from checker.inputs.tables.mapping import TimeParts
from checker.inputs.tables.match import Match, TimeCells
from checker.inputs.tables.resemblance import names_period, senses
from checker.inputs.values.times import zone_named

_OF_ANY_TIME = {"id", "return", "abbr", "abbrev", "abbreviation", "label", "used", "reported", "record", "row"}
"""Words in the heading of a column of zones that do not tie it to one of the times."""


def declared_cells(parts: TimeParts, find: Callable[[str], int | None]) -> TimeCells | None:
    """Where the header has the parts that the user names, if it has them all."""
    found = {heading: at for heading in parts.headings if (at := find(heading)) is not None}
    if len(found) < len(set(parts.headings)):
        return None
    hour = parts.hour_ending or parts.hour_beginning
    date, *clock = (found[heading] for heading in (parts.date, parts.time, hour) if heading)
    fixed = parts.zone if parts.zone and zone_named(parts.zone) else None
    zone = found[parts.zone] if parts.zone and not fixed else None
    first_hour = int(bool(parts.hour_ending)) if hour else None
    return TimeCells(date, next(iter(clock), None), zone, first_hour, parts.inclusive, fixed, True)


def complete_times(match: Match, header: Sequence[str]) -> None:
    """To ignore either would misread the time."""
    read = match.read
    spare = [at for at, heading in enumerate(header) if at not in read and time_part(heading)]
    bare_zone = [at for at, heading in enumerate(header) if at not in read and fold(heading) == "zone"]
    unzoned = []
    for name, claims in list(match.positions.items()):
        if match.table.columns[name].type != "time":
            continue
        if len(claims) > 1:
            match.zones |= {at: zone for at in claims if (zone := zone_in(header[at])[0])}
            continue
        given = match.made.get(at := claims[0], at)
        cells = _with_other_half(given, header, spare) if isinstance(given, int) else given
        if isinstance(given, int) and cells.clock is not None:
            match.notices.append(f"{header[cells.date]} and {header[cells.clock]} were read together as {name}")
        zone = cells.fixed_zone
        if not zone and cells.zone is None and not (zone := _zone_of_headings(match, cells, header)):
            cells = _with_zone_column(cells, header, spare, bare_zone if "start_time" in match.positions else [])
        if at in match.made and not isinstance(given, int):
            match.made[at] = cells
        elif len(cells.positions) > 1:
            match.make(name, cells)
        if zone:
            match.zones[match.positions[name][0]] = zone
        elif cells.zone is None:
            unzoned.append(name)
    read = match.read
    match.unread_hours = tuple(heading for at, heading in enumerate(header) if at not in read and _is_hour(heading))
    if unzoned and (zones := [header[at] for at in spare if time_part(header[at]) == "zone"]):
        match.notices.append(
            f"{' and '.join(zones)} was not applied to {', '.join(unzoned)}; if it should be, give it as their `zone` "
            "under `times:` in the config"
        )


def _is_hour(heading: str) -> bool:
    """Of a period's start or stop, as `HE` and `From Hour` are."""
    of_ends = not senses(heading, True).isdisjoint({"start", "stop"})
    is_clock = {"he", "hb", "hour", "hr"}.intersection(words(heading)) or (of_ends and time_part(heading) == "time")
    return bool(is_clock and names_period(heading, or_its_ends=True) and "/" not in heading)


def _with_other_half(at: int, header: Sequence[str], spare: Sequence[int]) -> TimeCells:
    own = time_part(header[at])
    for other in spare:
        pair = {own: at, time_part(header[other]): other}
        if "date" in pair and _of_one_time(header[other], header[at]):
            if "time" in pair:
                return TimeCells(pair["date"], pair["time"])
            if "hour_ending" in pair:
                return TimeCells(pair["date"], pair["hour_ending"], first_hour=1)
    return TimeCells(at)


def _of_one_time(first: str, second: str) -> bool:
    """As `Queued Date` and `Queue Time` are. `Created Time` is like them, but may be of another event."""
    one, other = (" ".join(sorted(time_subject(heading))) for heading in (first, second))
    return one == other or (senses(first, True) == senses(second, True) and one[:3] == other[:3])


def _zone_of_headings(match: Match, cells: TimeCells, header: Sequence[str]) -> str | None:
    for at in reversed(cells.positions):
        zone, certain = zone_in(header[at])
        if not certain:
            match.notices.append(
                f"{header[at]} was read as {zone}, which keeps daylight saving; if it does not, give its `zone` "
                "under `times:` in the config"
            )
        if zone:
            return zone
    return None


def _with_zone_column(cells: TimeCells, header: Sequence[str], spare: Sequence[int], bare: Sequence[int]) -> TimeCells:
    zones = {senses(header[at], True) - _OF_ANY_TIME: at for at in spare if time_part(header[at]) == "zone"}
    for subject in (*(senses(header[at], True) for at in cells.positions), frozenset()):
        if subject in zones:
            return replace(cells, zone=zones[subject])
    return replace(cells, zone=bare[0], any_zone=True) if bare else cells
