"""A recognised sheet into the database, read again where its later rows overturn what the first ones suggested."""

from __future__ import annotations

from collections import deque
from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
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
from checker.inputs.values.notation import doubtful_date, has_decimal_commas
from checker.inputs.values.repeated_hour import RepeatedHours
from checker.inputs.values.typed_rows import Ingestion, present_columns

Item = TypeVar("Item")
_AHEAD = 3


def store(appender: Appender, sheet: Sheet, match: Match, number: int, log: Log, progress: Progress) -> Source:
    """Store the sheet as source `number`. Unreadable means that it was refused whole, and nothing was stored."""

    def attempt(day_first: bool) -> _Reading:
        reading = _Reading(sheet, match, number, day_first)
        with closing(_ahead(gathered(reading.tables()))) as batches:
            for rows in batches:
                appender.append(rows)
                progress(f"Reading {sheet.file}: {reading.source.rows_read:,} rows")
        return reading

    def discard() -> None:
        appender.connection.execute(f'DELETE FROM "{match.table.name}" WHERE source_id = {number}')

    if match.refusal:
        raise Unreadable(match.refusal)
    reading = attempt(day_first=False)
    # One date such as 13/6/2024 may be a slip. Several, and none such as 6/13/2024, show the file's order.
    if reading.dates_in_other_order > 1:
        discard()
        reading = attempt(day_first=True)
        reading.log.notice(sheet.file, "its dates were read with the day before the month")
        if reading.dates_in_other_order:
            discard()
            reading = attempt(day_first=False)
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


class _Reading:
    """One pass over a sheet."""

    def __init__(self, sheet: Sheet, match: Match, number: int, day_first: bool) -> None:
        self.sheet, self.match, self.day_first = sheet, match, day_first
        self.source = Source(number, sheet.file, match.table.name, present_columns(match))
        self.source.headings, read = tuple(sheet.header), match.read
        self.source.ignored = tuple(heading for at, heading in enumerate(sheet.header) if heading and at not in read)
        self.log = Log()
        self.ingestion: Ingestion | None = None
        self.guessed_hours: set[int] = set()

    @property
    def dates_in_other_order(self) -> int:
        return self.ingestion.rejections.dates_in_other_order if self.ingestion else 0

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

        def cells_of(*types: str) -> list[pa.Array]:
            columns = match.table.columns
            chosen = [claims[0] for name, claims in match.positions.items() if columns[name].type in types]
            return [first.cells[match.parts(at)[0]] for at in chosen]

        if not self.day_first and (date := doubtful_date(cells_of("time", "date"))):
            self.log.notice(sheet.file, f"dates such as {date} were read with the month first; yyyy-mm-dd is certain")
        notation = Notation(
            sheet.zone or EASTERN, self.day_first, has_decimal_commas(cells_of("decimal", "float"), sheet.separator)
        )
        ingestion = self.ingestion = Ingestion(self.source, match, sheet.header, notation, self.log, from_file=True)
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
