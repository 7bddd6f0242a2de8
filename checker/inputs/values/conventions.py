"""Applies to one file's periods the conventions that it shows, and finds the rows that stay unclear."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import is_true, texts
from checker.inputs.sheets import Batch
from checker.inputs.tables.match import Match, TimeCells
from checker.inputs.values import periods
from checker.inputs.values.convert import Converter
from checker.inputs.values.joined_times import TimeForm, is_bare_date

_SAMPLE = 5_000
_LAST_DAYS = "its stops are dates that name each period's last day, and were read as the end of that day"
_MIXED_DAYS = (
    "some dates name a period's last day, and others the day after; say which under `times:` in the config, "
    "as in stop_time: {date: HEADING, inclusive: true}"
)
_MIDNIGHTS = (
    "every stop that tells is at 00:00 on a period's last day; if the whole of that day is meant, say so under "
    "`times:` in the config, as in stop_time: {date: HEADING, inclusive: true}, and if not, with inclusive: false"
)
_NO_HOURS = "join them under `times:` in the config, as in start_time: {date: HEADING, hour_ending: HEADING}"
_AT_MIDNIGHT = r"[ T](?:0?0:00(?::00(?:\.0+)?)?|12:00(?::00)? ?AM)$"
_EVENTS = ("time_queued", "time_of_update", "submitted_at")
"""The times on which deadlines of minutes and hours turn."""
_NO_CLOCK = (
    "has dates with no time of day, on which deadlines turn. Join the time of day under `times:` in the config, as in "
    "{name}: {{date: HEADING, time: HEADING}}; leave out `time` if midnight is meant"
)


class Conventions:
    """A file's first rows settle them."""

    def __init__(self, match: Match, converters: dict[int, Converter], notice: Callable[[str], None]) -> None:
        self._match, self._converters, self._notice = match, converters, notice
        self._on_grid = [
            name for name in match.positions if periods.is_on_grid(name) and match.table.columns[name].type == "time"
        ]
        self._last_minutes: dict[str, bool] = {}
        self._learnt = self._mixed_days = self._last_midnights = self._in_days = False
        self._dates_alone: dict[str, int] = {}
        """The events that the file only dates, each with its position."""
        self._ends: list[TimeCells] = []
        if "start_time" in self._on_grid and "stop_time" in self._on_grid:
            made = [match.made.get(at := match.positions[name][0], at) for name in ("start_time", "stop_time")]
            self._ends = [TimeCells(each) if isinstance(each, int) else each for each in made]
            start, stop = self._ends
            if start.date == stop.date and (form := self._stop_converter.form) and stop.clock is not None:
                form.inclusive = True  # on the one date, a stop at 00:00 is the midnight that ends it

    @property
    def _stop_converter(self) -> Converter:
        return self._converters[self._match.positions["stop_time"][0]]

    def learn(self, batch: Batch) -> None:
        """Call it before the batch is converted."""
        if not self._learnt and len(batch.rows):
            self._learnt = True
            if self._ends:
                self._learn_last_days(batch)
            self._learn_dates_alone(batch)

    def _learn_dates_alone(self, batch: Batch) -> None:
        """Among times, a date alone is how a spreadsheet writes midnight."""
        for name in _EVENTS:
            claims = self._match.positions.get(name, ())
            if len(claims) != 1 or self._match.table.columns[name].type != "time":
                continue
            made = self._match.made.get(claims[0], claims[0])
            own = TimeCells(made) if isinstance(made, int) else made
            if not own.declared and own.clock is None and _are_bare_dates(batch.cells[own.date]):
                self._dates_alone[name] = own.date

    def _learn_last_days(self, batch: Batch) -> None:
        start, stop = self._ends
        stops = batch.cells[stop.date]
        if stop.declared or stop.clock is not None:
            return
        if stamped := pc.match_substring(stops, ":").false_count == 0:
            if "service_increment" not in self._match.positions:
                return
            if pc.match_substring_regex(stops := stops[:_SAMPLE], _AT_MIDNIGHT).false_count:
                return
            stops = pc.replace_substring_regex(stops, _AT_MIDNIGHT, "")
        elif not start.declared and start.clock is None:
            self._in_days = _are_bare_dates(batch.cells[start.date]) and _are_bare_dates(stops)
        increments = [None] * min(len(stops), _SAMPLE)
        if claims := self._match.positions.get("service_increment"):
            increments = self._converters[claims[0]](batch.cells[claims[0]][:_SAMPLE]).values.to_pylist()
        rows = zip(batch.cells[start.date][:_SAMPLE].to_pylist(), stops[:_SAMPLE].to_pylist(), increments, strict=True)
        last_days, next_days = periods.last_day_signs(rows, self._stop_converter.notation.day_first)
        if stamped:  # one or two such periods are as likely to be wrong as to be a convention
            self._last_midnights = last_days > 2 and not next_days
        elif last_days and not next_days:
            self._stop_converter.form = self._stop_converter.form or TimeForm(is_stop=True)
            self._stop_converter.form.bare_dates_inclusive = True
            self._notice(_LAST_DAYS)
        elif last_days > next_days:
            self._mixed_days = True
        elif last_days:
            self._notice(
                "some stops look like a period's last day; like the others, they were read as the day after it"
            )

    def apply(self, columns: dict[str, pa.Array]) -> None:
        for name in self._on_grid:
            columns[name], moved = periods.on_their_marks(columns[name])
            if moved:
                self._notice(
                    f"some values of {name} miss a five-minute mark by a second or two, and were read as on it"
                )
            if name.endswith("stop_time") and len(columns[name]):
                if name not in self._last_minutes:
                    self._last_minutes[name] = periods.all_name_last_minute(columns[name])
                columns[name], moved = periods.after_last_minute(columns[name], self._last_minutes[name])
                if moved:
                    self._notice(f"a {name} such as 23:59 names the period's last minute, and was read as its end")

    @property
    def dated_only(self) -> frozenset[str]:
        return frozenset(self._dates_alone)

    def untimed(self, batch: Batch, columns: dict[str, pa.Array]) -> Iterator[tuple[str, pa.Array, str]]:
        """For a history that is only dated, which says nothing else: its column, a mask of the rows, and the cause."""
        for name, at in self._dates_alone.items():
            if name == "time_of_update":
                dated = pc.and_(_among_bare_dates(batch.cells[at]), columns[name].is_valid())
                yield name, dated, _NO_CLOCK.format(name=name)
            else:
                self._notice(f"{name} was read as midnight, as it {_NO_CLOCK.format(name=name)}")

    def unclear(self, batch: Batch, columns: dict[str, pa.Array]) -> Iterator[tuple[pa.Array, str]]:
        """Masks of the rows whose period cannot be read with certainty, each with the cause."""
        if not self._ends:
            return
        start, stop = self._ends
        if self._mixed_days:
            yield _among_bare_dates(batch.cells[stop.date]), _MIXED_DAYS
        if self._last_midnights:
            yield pc.match_substring_regex(batch.cells[stop.date], _AT_MIDNIGHT), _MIDNIGHTS
        if self._in_days and not self._mixed_days:
            yield from self._without_hours(batch, columns)
        if start.clock is None or stop.clock is None:
            return
        backwards = pc.less_equal(columns["stop_time"], columns["start_time"])
        if start.date == stop.date:
            yield backwards, "the period ends before it starts; if it runs overnight, give the stop a date of its own"
        no_start, no_stop = (_blank(batch.cells[at]) for at in (start.clock, stop.clock))
        doubtful = pc.or_(pc.xor(no_start, no_stop), pc.and_(no_stop, backwards))
        if "service_increment" in columns:
            doubtful = pc.or_(doubtful, pc.and_(no_start, pc.is_in(columns["service_increment"], texts(["HOURLY"]))))
        dated = pc.and_(columns["start_time"].is_valid(), columns["stop_time"].is_valid())
        yield pc.and_(doubtful, dated), "the hour at which the period starts or stops is blank"

    def _without_hours(self, batch: Batch, columns: dict[str, pa.Array]) -> Iterator[tuple[pa.Array, str]]:
        """In a file of dates alone, the rows that whole days would misread."""
        starts, stops = (batch.cells[each.date] for each in self._ends)
        dated = pc.and_(columns["start_time"].is_valid(), columns["stop_time"].is_valid())
        one_date = pc.and_(dated, is_true(pc.equal(starts, stops)))
        increments = columns.get("service_increment")
        hourly = dated if increments is None else pc.and_(dated, pc.is_in(increments, texts(["HOURLY"])))
        if unread := " and ".join(self._match.unread_hours):
            yield hourly, f"the period has dates alone, and its hours in {unread} were not read; {_NO_HOURS}"
        elif increments is not None:
            yield pc.and_(hourly, one_date), f"hourly service has a date and no hours; {_NO_HOURS}"
        if increments is not None or not unread:
            empty = pc.and_(one_date, is_true(pc.equal(columns["start_time"], columns["stop_time"])))
            yield empty if increments is None else pc.and_not(empty, hourly), _MIXED_DAYS


def _are_bare_dates(cells: pa.Array) -> bool:
    first = cells[:_SAMPLE]
    filled = first.filter(pc.invert(_blank(first)))
    return len(filled) > 0 and all(is_bare_date(cell.as_py()) for cell in filled)


def _among_bare_dates(cells: pa.Array) -> pa.Array:
    bare = [text for text in cells.unique().drop_null().to_pylist() if text.strip() and is_bare_date(text)]
    return pc.is_in(cells, texts(bare))


def _blank(cells: pa.Array) -> pa.Array:
    filled = pc.match_substring_regex(cells, r"\d")
    return pc.invert(pc.and_kleene(filled, filled.is_valid()))
