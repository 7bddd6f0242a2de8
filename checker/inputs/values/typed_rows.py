"""A source's batches of text to typed rows of its table, with what cannot be read reported and set aside."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import UTC
from functools import reduce

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import integers, repeated, texts
from checker.inputs.dataset import LISTED_PROBLEMS_PER_FILE, Log, Problem, Source
from checker.inputs.sheets import Batch
from checker.inputs.store import segments
from checker.inputs.tables.feeds import FEED_COLUMNS, FeedEvidence
from checker.inputs.tables.recognition import Match, fold, is_utc
from checker.inputs.values.convert import Converted, Converter, Notation
from checker.inputs.values.filler import filler_rows
from checker.inputs.values.repeated_blocks import placed
from checker.inputs.values.repeated_hour import ambiguous, ends_after
from checker.inputs.values.times import OtherOrder


def present_columns(match: Match) -> frozenset[str]:
    """The columns that a source has: those in its header, and those that loading fills in."""
    table = match.table
    filled = [name for name, column in table.columns.items() if column.default is not None]
    feed = [FEED_COLUMNS[table.name]] if table.name in FEED_COLUMNS else []
    return frozenset([*match.positions, *match.layout.constants, *filled, *feed])


def _quoted(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:57] + "...")


def _true(mask: pa.Array) -> pa.Array:
    return pc.and_kleene(mask, mask.is_valid())


class Ingestion:
    """One source's rows. Only a file's rows (`from_file`) can be filler, or unreadable for a blank cell."""

    def __init__(
        self, source: Source, match: Match, header: Sequence[str], notation: Notation, log: Log, from_file: bool = False
    ) -> None:
        self.source, self.match, self.header, self.log = source, match, header, log
        self.table = table = match.table
        self.claims = {
            name: sorted(ats, key=lambda at: not is_utc(header[at])) for name, ats in match.positions.items()
        }
        self.converters = {
            at: Converter(name, table.columns[name], replace(notation, zone=UTC) if is_utc(header[at]) else notation)
            for name, claims in self.claims.items()
            for at in claims
        }
        self.dates_in_other_order = 0
        self.evidence = None
        if table.name in FEED_COLUMNS and FEED_COLUMNS[table.name] not in match.layout.constants:
            self.evidence = FeedEvidence(table.name, source.columns, [fold(heading) for heading in header])
        self._identifying = [name for name in table.identified_by if from_file and name in self.claims]
        self._never_blank = [name for name in table.never_blank if from_file and name in self.claims]
        self._segments = segments.Segments() if segments.FLAG in self.claims else None
        self._bad: list[pa.Array] = []

    def typed(self, batch: Batch) -> pa.Table:
        """The batch's readable rows, under our column names."""
        if self._segments:
            self._segments.lost(error.row or 0 for error in batch.broken)
        converted = self._convert(batch)
        if self._may_hold_filler(converted):
            records = self._without_filler(batch)
            if records is not batch:
                batch, converted = records, self._convert(records)
        self.source.rows_read += len(batch.rows)
        self._bad = []
        columns = {name: self._column(batch, converted, claims) for name, claims in self.claims.items()}
        if self._segments and (orphans := self._segments.fill(columns, batch.rows, self._rejected())) is not None:
            self._reject(batch, orphans, None, lambda _: segments.NO_REQUEST_ABOVE)
        for name in self._never_blank:
            if columns[name].null_count:
                blank, rejected = columns[name].is_null(), self._rejected()
                blank = blank if rejected is None else pc.and_not(blank, rejected)
                self._reject(batch, blank, self.claims[name][0], lambda _: "is blank, and every row needs it")
        self._fill_in(columns, len(batch.rows))
        for name, (at, *_) in self.claims.items():
            if columns[name] is converted[at].values and converted[at].coded is not None:
                columns[name] = converted[at].coded
        source_ids = pa.repeat(integers([self.source.id]).cast(pa.int32())[0], len(batch.rows))
        rows = pa.Table.from_arrays([*columns.values(), source_ids, batch.rows], [*columns, "source_id", "source_row"])
        if (rejected := self._rejected()) is None:
            return rows
        self.source.put_aside("unreadable", rejected.true_count)
        self.source.complete = False
        return rows.filter(pc.invert(rejected))

    def _convert(self, batch: Batch) -> dict[int, Converted]:
        converted = {at: converter(batch.cells[at]) for at, converter in self.converters.items()}
        if "interval_start" in self.claims and "interval_end" in self.claims:
            start, end = self.claims["interval_start"][0], self.claims["interval_end"][0]
            if ambiguous(converted[end]):
                ends = ends_after(converted[start].values, batch.cells[end], converted[end])
                converted[end] = self.converters[end](ends)
        if "start_time" in self.claims and "stop_time" in self.claims:
            start, stop = self.claims["start_time"][0], self.claims["stop_time"][0]
            if (in_starts := ambiguous(converted[start])) and (in_stops := ambiguous(converted[stop])):
                names = [name for name in self.table.key if name in self.claims.keys() - {"start_time", "stop_time"}]
                series = [batch.cells[self.claims[name][0]] for name in names]
                cells = placed(batch.cells[start], batch.cells[stop], series, in_starts | in_stops)
                converted |= {at: self.converters[at](own) for at, own in zip((start, stop), cells, strict=True)}
        return converted

    def _may_hold_filler(self, converted: dict[int, Converted]) -> bool:
        """Filler leaves an identifying cell blank or unreadable, except a repeated header where all are text."""
        identifying = [converted[self.claims[name][0]].values for name in self._identifying]
        all_text = bool(identifying) and all(pa.types.is_string(values.type) for values in identifying)
        return all_text or any(values.null_count for values in identifying)

    def _without_filler(self, batch: Batch) -> Batch:
        identifying = [self.claims[name][0] for name in self._identifying]
        filler = None
        for kind, mask in filler_rows(batch, self.header, identifying).items():
            mask = mask if filler is None else pc.and_not(mask, filler)
            if not mask.true_count:
                continue
            filler = mask if filler is None else pc.or_(filler, mask)
            if kind != "blank":
                self.source.rows_read += mask.true_count
                self.source.put_aside(kind, mask.true_count)
        return batch if filler is None else batch.only(pc.invert(filler))

    def _column(self, batch: Batch, converted: dict[int, Converted], claims: Sequence[int]) -> pa.Array:
        """A column's values. Of a UTC and an Eastern column the former wins; any other two must agree."""
        at, *others = claims
        values, raw, faults = converted[at].values, batch.cells[at], converted[at].faults
        if faults:
            self._reject(batch, converted[at].bad, at, lambda i: f"{_quoted(raw[i].as_py())} {faults[raw[i].as_py()]}")
            if swapped := [text for text, fault in faults.items() if isinstance(fault, OtherOrder)]:
                self.dates_in_other_order += pc.is_in(raw, texts(swapped)).true_count
        for other in others:
            theirs = converted[other].values.cast(values.type, safe=False)
            differs = _true(pc.not_equal(values, theirs))
            if not is_utc(self.header[at]) or is_utc(self.header[other]):
                self._reject(batch, differs, other, lambda _: f"disagrees with the other column {self.header[at]}")
            elif differs.true_count:
                disagreement = (
                    f"{self.header[other]} disagrees with {self.header[at]} in some rows; the latter was used"
                )
                self.log.notice(self.source.file, disagreement)
            if values.null_count:
                values = pc.coalesce(values, theirs)
        return values

    def _fill_in(self, columns: dict[str, pa.Array], count: int) -> None:
        defaults = {name: self.table.columns[name].default for name in columns} | self.match.layout.constants
        if self.evidence:
            defaults[self.evidence.column] = self.evidence.observe(columns)
        for name, default in defaults.items():
            if default is not None:
                given = columns.get(name)
                if given is None:
                    columns[name] = repeated(default, count)
                elif given.null_count:
                    columns[name] = given.fill_null(texts([default]).cast(given.type)[0])
        if self.match.layout.name == "gridstatus":
            columns["energy_derived"] = pc.is_in(columns["feed"], texts(["RT_FIVE_MINUTE", "RT_UNVERIFIED"]))

    def _reject(self, batch: Batch, mask: pa.Array, at: int | None, cause: Callable[[int], str]) -> None:
        if not mask.true_count:
            return
        self._bad.append(mask)
        listed = pc.indices_nonzero(mask)[:LISTED_PROBLEMS_PER_FILE].to_pylist()
        column = None if at is None else self.header[at]
        for index in listed:
            self.log.problem(Problem(self.source.file, batch.rows[index].as_py(), column, cause(index)))
        self.log.counts[self.source.file] += mask.true_count - len(listed)

    def _rejected(self) -> pa.Array | None:
        return reduce(pc.or_, self._bad) if self._bad else None
