"""A source's batches of text to typed rows of its table, with what cannot be read reported and set aside."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import integers, repeated, texts
from checker.inputs.dataset import LISTED_PROBLEMS_PER_FILE, Log, Problem, Source
from checker.inputs.sheets import Batch
from checker.inputs.store import segments
from checker.inputs.tables.feeds import FEED_COLUMNS, FeedEvidence
from checker.inputs.tables.headings import fold, is_utc
from checker.inputs.tables.match import Match
from checker.inputs.values import cells
from checker.inputs.values.conventions import Conventions
from checker.inputs.values.convert import Converted, Notation
from checker.inputs.values.filler import filler_rows
from checker.inputs.values.joined_times import JOINT
from checker.inputs.values.made_columns import converters_for, made_cells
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
    text = text.replace(JOINT, " ").strip()
    return repr(text if len(text) <= 60 else text[:57] + "...")


def _true(mask: pa.Array) -> pa.Array:
    return pc.and_kleene(mask, mask.is_valid())


class Ingestion:
    """One source's rows. Only a file's rows (`from_file`) can be filler, or unreadable for a blank cell."""

    def __init__(
        self, source: Source, match: Match, header: Sequence[str], notation: Notation, log: Log, from_file: bool = False
    ) -> None:
        header = [*header, *(" + ".join(header[part] for part in match.parts(at)) for at in match.made)]
        self.source, self.match, self.header, self.log = source, match, header, log
        self.table = table = match.table
        self.claims = {
            name: sorted(ats, key=lambda at: not is_utc(header[at])) for name, ats in match.positions.items()
        }
        self.converters = converters_for(match, header, notation, strict=from_file)
        self._conventions = Conventions(match, self.converters, self._notice) if from_file else None
        self._shared: dict[tuple[int, str], tuple[Problem, int]] = {}
        self.dates_in_other_order = 0
        self.evidence = None
        if table.name in FEED_COLUMNS:
            fixed, file = match.layout.constants.get(FEED_COLUMNS[table.name]), source.file if from_file else None
            self.evidence = FeedEvidence(table.name, source.columns, [fold(heading) for heading in header], fixed, file)
        self._identifying = [name for name in table.identified_by if from_file and name in self.claims]
        self._never_blank = [name for name in table.never_blank if from_file and name in self.claims]
        self._segments = segments.Segments() if segments.FLAG in self.claims else None
        self._bad: list[pa.Array] = []

    def with_made(self, batch: Batch) -> Batch:
        """With the cells of the columns that are made from others."""
        if self.match.made.keys() & self.converters.keys() <= batch.cells.keys():
            return batch
        return Batch(batch.rows, batch.cells | made_cells(self.match, batch, self.converters), batch.broken)

    def typed(self, batch: Batch) -> pa.Table:
        """The batch's readable rows, under our column names."""
        if self._segments:
            self._segments.lost(error.row or 0 for error in batch.broken)
        batch = self.with_made(self._without_further_segments(batch))
        if self._conventions:
            self._conventions.learn(batch)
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
        if self._conventions:
            self._conventions.apply(columns)
            for mask, cause in self._conventions.unclear(batch, columns):
                self._reject_together(batch, _true(mask), self.claims["stop_time"][0], cause)
        self._note_spellings()
        foreign = self._rows_of_other_table(batch, columns)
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
        if (left_out := self._rejected()) is not None:
            self.source.put_aside("unreadable", left_out.true_count)
            self.source.complete = False
        if foreign is not None:
            foreign = foreign if left_out is None else pc.and_not(foreign, left_out)
            self.source.put_aside(
                "parent of a resale" if self.table.name == "requests" else "no resale", foreign.true_count
            )
            left_out = foreign if left_out is None else pc.or_(foreign, left_out)
        return rows if left_out is None else rows.filter(pc.invert(left_out))

    def _without_further_segments(self, batch: Batch) -> Batch:
        if self.match.further_segment is None:
            return batch
        further = _true(pc.match_substring_regex(batch.cells[self.match.further_segment], r"(?i)^\s*[yt1]"))
        self.source.rows_read += further.true_count
        self.source.put_aside("further segment", further.true_count)
        return batch.only(pc.invert(further))

    def _rows_of_other_table(self, batch: Batch, columns: dict[str, pa.Array]) -> pa.Array | None:
        """Where requests and their parents share a file, a row may belong to just one of the two."""
        if self.match.parent_mw is None:
            return None
        if self.table.name != "requests":
            return pc.or_(columns["reassigned_capacity"].is_null(), columns["reassigned_ref"].is_null())
        timeless = pc.and_(columns["start_time"].is_null(), columns["stop_time"].is_null())
        has_parent = pc.match_substring_regex(batch.cells[self.match.parent_mw], r"\d")
        return _true(pc.and_(pc.and_(timeless, has_parent), columns[segments.FLAG])) if self._segments else None

    def _note_spellings(self) -> None:
        for at, converter in self.converters.items():
            self.source.mapped_values |= {(converter.name, key) for key in converter.mapped}
            if converter.abbreviated:
                read = ", ".join(f"{_quoted(text)} as {code}" for text, code in converter.abbreviated.items())
                self._notice(f"in column {self.header[at]}, read {read}")
                converter.abbreviated.clear()

    def _notice(self, text: str) -> None:
        self.log.notice(self.source.file, text)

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
                settled = placed(batch.cells[start], batch.cells[stop], series, in_starts | in_stops)
                converted |= {at: self.converters[at](own) for at, own in zip((start, stop), settled, strict=True)}
        return converted

    def _may_hold_filler(self, converted: dict[int, Converted]) -> bool:
        """Filler leaves an identifying cell blank or unreadable, except a repeated header where all are text."""
        identifying = [converted[self.claims[name][0]].values for name in self._identifying]
        all_text = bool(identifying) and all(pa.types.is_string(values.type) for values in identifying)
        return all_text or any(values.null_count for values in identifying)

    def _without_filler(self, batch: Batch) -> Batch:
        identifying = [self.match.parts(self.claims[name][0])[0] for name in self._identifying]
        written = Batch(batch.rows, {at: own for at, own in batch.cells.items() if at not in self.match.made})
        filler = None
        for kind, mask in filler_rows(written, self.header, identifying).items():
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
        if unknown := [text for text, fault in faults.items() if isinstance(fault, cells.UnknownCode)]:
            self._reject_codes(batch, at, unknown)
            faults = {text: fault for text, fault in faults.items() if not isinstance(fault, cells.UnknownCode)}
        if faults:
            bad = pc.is_in(raw, texts(list(faults))) if unknown else converted[at].bad
            self._reject(batch, bad, at, lambda i: f"{_quoted(raw[i].as_py())} {faults[raw[i].as_py()]}")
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
            self.evidence.fill(columns, count)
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

    def _reject_codes(self, batch: Batch, at: int, unknown: Sequence[str]) -> None:
        raw, converter = batch.cells[at], self.converters[at]
        self._bad.append(pc.is_in(raw, texts(unknown)))
        spellings: dict[str, list[str]] = {}
        for text in unknown:
            spellings.setdefault(cells.trim(text), []).append(text)
        for value in list(spellings)[:LISTED_PROBLEMS_PER_FILE]:
            likely, name = converter.vocabulary.likely(cells.code(value)), converter.name
            hint = f"Did you mean {likely}?" if likely else f"We know {', '.join(converter.vocabulary.codes)}."
            cause = (
                f"{_quoted(value)} is not a {name} that we know. {hint} Say what it means in a config, under "
                f"values: {{{self.table.name}: {{{name}: ...}}}}"
            )
            self._reject_together(batch, pc.is_in(raw, texts(spellings[value])), at, cause)
        self.log.counts[self.source.file] += max(len(spellings) - LISTED_PROBLEMS_PER_FILE, 0)

    def _reject_together(self, batch: Batch, mask: pa.Array, at: int, cause: str) -> None:
        """One problem for all the rows of the source that have this cause."""
        if not mask.true_count:
            return
        self._bad.append(mask)
        earlier, count = self._shared.get((at, cause), (None, 0))
        first, count = earlier.row if earlier else batch.rows.filter(mask)[0].as_py(), count + mask.true_count
        rows = "1 row is" if count == 1 else f"{count:,} rows are"
        problem = Problem(self.source.file, first, self.header[at], f"{cause}. {rows} set aside")
        self.log.revise(earlier, problem)
        self._shared[at, cause] = problem, count

    def _rejected(self) -> pa.Array | None:
        return reduce(pc.or_, self._bad) if self._bad else None
