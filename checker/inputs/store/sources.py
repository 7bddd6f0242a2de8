"""A recognised sheet into the database, read again where its later rows overturn what the first ones suggested."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from itertools import chain
from typing import TypeVar

import pyarrow as pa

from checker.clock.eastern import EASTERN
from checker.inputs.dataset import Log, Problem, Progress, Source, Unreadable
from checker.inputs.sheets import Batch, Sheet
from checker.inputs.store.appender import Appender, gathered
from checker.inputs.store.versions import keep_latest
from checker.inputs.tables.feeds import DOUBT
from checker.inputs.tables.headings import is_utc
from checker.inputs.tables.match import Match
from checker.inputs.values.convert import Notation
from checker.inputs.values.made_columns import declared_notation
from checker.inputs.values.notation import has_decimal_commas
from checker.inputs.values.repeated_hour import RepeatedHours
from checker.inputs.values.stated_zone import stated_zone
from checker.inputs.values.time_notation import TimeNotation
from checker.inputs.values.typed_rows import Ingestion, present_columns

Item = TypeVar("Item")
_AHEAD = 3
_NUMBERS = ("decimal", "float")


def store(appender: Appender, sheet: Sheet, match: Match, number: int, log: Log, progress: Progress) -> Source:
    """Store the sheet as source `number`. Unreadable means that it was refused whole, and nothing was stored."""

    def attempt(notation: Notation) -> _Reading:
        reading = _Reading(sheet, match, number, notation)
        with closing(_ahead(gathered(reading.tables()))) as batches:
            for rows in batches:
                appender.append(rows)
                progress(f"Reading {sheet.file}: {reading.source.rows_read:,} rows")
        return reading

    def discard() -> None:
        appender.connection.execute(f'DELETE FROM "{match.table.name}" WHERE source_id = {number}')

    if match.refusal:
        raise Unreadable(match.refusal)

    def again(notation: Notation) -> _Reading:
        discard()
        return attempt(notation)

    own_zone = sheet.zone
    zone, said = stated_zone(sheet.titles)
    reading = attempt(replace(declared_notation(match), zone=own_zone or zone or EASTERN))
    if reading.ingestion and reading.ingestion.notes:
        zone, said = stated_zone([*sheet.titles, *reading.ingestion.notes])
        if (own_zone or zone or EASTERN) != reading.notation.zone:
            reading = again(replace(reading.notation, zone=zone or EASTERN))
    if said and not own_zone:
        log.notice(sheet.file, said)
    reading = _settled(reading, again)
    source = reading.source
    if sheet.declared_rows not in (None, source.rows_read):
        discard()
        raise Unreadable(f"DATA_ROWS is {sheet.declared_rows}, but the reply holds {source.rows_read} rows")
    if reading.ingestion and reading.ingestion.evidence:
        appender.revise(reading.ingestion.evidence.revision(), f"source_id = {number}")
    if reading.guessed_hours and DOUBT in match.table.columns:
        starts = ", ".join(map(str, reading.guessed_hours))
        appender.revise({DOUBT: "OTHER_HOUR"}, f"source_id = {number} AND epoch_us(interval_start) IN ({starts})")
    if match.is_audit_trail:
        keep_latest(appender.connection, match.table.name, [source])
    for notice in match.notices:
        log.notice(sheet.file, notice)
    log.absorb(reading.log)
    return source


def _settled(reading: _Reading, again: Callable[[Notation], _Reading]) -> _Reading:
    """The reading, or another if it shows that the sheet writes its times otherwise, or leaves that in doubt."""
    if not reading.times:
        return reading
    order, file = reading.times.order(), reading.sheet.file
    if order.doubt:
        reading = again(replace(reading.notation, order_doubt=order.doubt))
    elif order.overturned:
        reading = again(replace(reading.notation, day_first=order.day_first))
    notation, notice = reading.times.with_labels_settled() if reading.times else (reading.notation, "")
    if notation != reading.notation:
        reading = again(notation)
    if notice:
        reading.log.notice(file, notice)
    if order.overturned:
        first, second = ("day", "month") if order.day_first else ("month", "day")
        reading.log.notice(file, f"its dates were read with the {first} before the {second}")
    if order.unproven:
        reading.log.notice(
            file, f"dates such as {order.unproven} were read with the month first; yyyy-mm-dd is certain"
        )
    reading.source.day_first = order.day_first if order.shown else None
    reading.source.unproven_date = order.unproven
    return reading


class _Reading:
    """One pass over a sheet."""

    def __init__(self, sheet: Sheet, match: Match, number: int, notation: Notation) -> None:
        self.sheet, self.match, self.notation = sheet, match, notation
        self.source = Source(number, sheet.file, match.table.name, present_columns(match))
        self.source.headings, read = tuple(sheet.header), match.read
        self.source.ignored = tuple(heading for at, heading in enumerate(sheet.header) if heading and at not in read)
        self.log = Log()
        self.ingestion: Ingestion | None = None
        self.times: TimeNotation | None = None
        self.guessed_hours: set[int] = set()

    def tables(self) -> Iterator[pa.Table]:
        try:
            yield from self._tables()
        except Unreadable as error:
            self._report(error)

    def _tables(self) -> Iterator[pa.Table]:
        positions = sorted({0, *self.match.read})
        with closing(_ahead(iter(self.sheet.batches(positions)))) as batches:
            yield from self._typed(batches)

    def _typed(self, batches: Iterator[Batch]) -> Iterator[pa.Table]:
        sheet, match = self.sheet, self.match
        if (first := next(batches, None)) is None:
            return

        numeric = [at for name, (at, *_) in match.positions.items() if match.table.columns[name].type in _NUMBERS]
        commas = has_decimal_commas([first.cells[match.parts(at)[0]] for at in numeric], sheet.separator)
        notation = self.notation = replace(self.notation, decimal_comma=commas)
        ingestion = self.ingestion = Ingestion(self.source, match, sheet.header, notation, self.log, from_file=True)
        self.times = TimeNotation(ingestion, first, notation, sheet.separator)
        hours = _repeated_hours(ingestion)
        for batch in chain([first], batches):
            for error in batch.broken:
                self._report(error)
            self.source.rows_read += len(batch.broken)
            self.source.put_aside("unreadable", len(batch.broken))
            yield ingestion.typed(hours.hold(ingestion.with_made(batch)) if hours else batch)
        if hours:
            yield from map(ingestion.typed, hours.release())
            self.guessed_hours = hours.guessed

    def _report(self, error: Unreadable) -> None:
        self.log.problem(Problem(self.sheet.file, error.row, None, str(error)))
        self.source.complete = False


def _repeated_hours(ingestion: Ingestion) -> RepeatedHours | None:
    claims = ingestion.claims
    if "interval_start" not in claims or is_utc(ingestion.header[start := claims["interval_start"][0]]):
        return None
    names = {*ingestion.table.key, "row_is_current"} - {"interval_start"}
    return RepeatedHours(start, [claims[name][0] for name in names & claims.keys()], ingestion.converters[start])


def _ahead(items: Iterator[Item]) -> Generator[Item]:
    """The items, made on another thread while those before are in use."""
    pool = ThreadPoolExecutor(1)
    try:
        coming = deque(pool.submit(next, items, None) for _ in range(_AHEAD))
        while (item := coming.popleft().result()) is not None:
            coming.append(pool.submit(next, items, None))
            yield item
    finally:
        pool.shutdown(cancel_futures=True)
