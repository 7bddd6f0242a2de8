"""Applies to one file's periods the conventions that it shows, and finds the rows that stay unclear."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import texts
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
_EVENTS = ("time_queued", "time_of_update", "submitted_at")
"""The times on which deadlines of minutes and hours turn."""
_LONG_SERVICE = ("MONTHLY", "YEARLY")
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
        self._learnt = self._mixed_days = False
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
        if stop.declared or stop.clock is not None or pc.match_substring(stops, ":").false_count == 0:
            return
        increments = [None] * min(len(stops), _SAMPLE)
        if claims := self._match.positions.get("service_increment"):
            increments = self._converters[claims[0]](batch.cells[claims[0]][:_SAMPLE]).values.to_pylist()
        rows = zip(batch.cells[start.date][:_SAMPLE].to_pylist(), stops[:_SAMPLE].to_pylist(), increments, strict=True)
        last_days, next_days = periods.last_day_signs(rows, self._stop_converter.notation.day_first)
        if last_days and not next_days:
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

    def untimed(self, batch: Batch, columns: dict[str, pa.Array]) -> Iterator[tuple[str, pa.Array, str]]:
        """Each event that is only dated, with a mask of the rows for which midnight will not do, and the cause."""
        for name, at in self._dates_alone.items():
            dated = mask = pc.and_(_among_bare_dates(batch.cells[at]), columns[name].is_valid())
            if "service_increment" in columns:
                mask = pc.and_not(dated, pc.is_in(columns["service_increment"], texts(_LONG_SERVICE)))
            if mask.true_count < dated.true_count:
                self._notice(f"{name} has no time of day, and was read as midnight for monthly and yearly service")
            yield name, mask, _NO_CLOCK.format(name=name)

    def unclear(self, batch: Batch, columns: dict[str, pa.Array]) -> Iterator[tuple[pa.Array, str]]:
        """Masks of the rows whose period cannot be read with certainty, each with the cause."""
        if not self._ends:
            return
        start, stop = self._ends
        if self._mixed_days:
            yield _among_bare_dates(batch.cells[stop.date]), _MIXED_DAYS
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
