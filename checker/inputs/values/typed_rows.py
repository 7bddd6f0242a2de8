"""A source's batches of text to typed rows of its table."""

from __future__ import annotations

from collections.abc import Sequence

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import integers, is_true, repeated, texts
from checker.inputs.dataset import Log, Source
from checker.inputs.sheets import Batch
from checker.inputs.store import segments
from checker.inputs.tables.feeds import FEED_COLUMNS, FeedEvidence
from checker.inputs.tables.headings import fold, is_utc
from checker.inputs.tables.match import Match
from checker.inputs.values.autumn_ends import settled_ends
from checker.inputs.values.conventions import Conventions
from checker.inputs.values.convert import Converted, Notation
from checker.inputs.values.debits import NO_DIRECTION, signed
from checker.inputs.values.filler import another_header, possible_filler, without_filler
from checker.inputs.values.made_columns import converters_for, made_cells
from checker.inputs.values.rejections import Rejections, quoted
from checker.inputs.values.shared_files import rows_of_other_table, without_further_segments

_ANOTHER_HEADER = (
    "a second header begins here, with other columns or in another order; give its rows a file of their own"
)


def present_columns(match: Match) -> frozenset[str]:
    """The columns that a source has: those in its header, and those that loading fills in."""
    table = match.table
    filled = [name for name, column in table.columns.items() if column.default is not None]
    feed = [FEED_COLUMNS[table.name]] if table.name in FEED_COLUMNS else []
    return frozenset([*match.positions, *match.layout.constants, *filled, *feed])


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
        self.rejections = Rejections(source.file, table.name, header, log)
        self.evidence = None
        if table.name in FEED_COLUMNS:
            fixed, file = match.layout.constants.get(FEED_COLUMNS[table.name]), source.file if from_file else None
            self.evidence = FeedEvidence(table.name, source.columns, [fold(heading) for heading in header], fixed, file)
        self._identifying = [self.claims[name][0] for name in table.identified_by if from_file and name in self.claims]
        self._never_blank = [name for name in table.never_blank if from_file and name in self.claims]
        self._segments = segments.Segments() if segments.FLAG in self.claims else None
        self.notes: list[str] = []
        self._second_header: int | None = None

    def with_made(self, batch: Batch) -> Batch:
        """With the cells of the columns that are made from others."""
        if self.match.made.keys() & self.converters.keys() <= batch.cells.keys():
            return batch
        return Batch(batch.rows, batch.cells | made_cells(self.match, batch, self.converters), batch.broken)

    def typed(self, batch: Batch) -> pa.Table:
        """The batch's readable rows, under our column names."""
        if self._segments:
            self._segments.lost(error.row or 0 for error in batch.broken)
        batch = self.with_made(without_further_segments(batch, self.match, self.source))
        batch = self._above_second_header(batch)
        if self._conventions:
            self._conventions.learn(batch)
            self.source.dated_only = self._conventions.dated_only
        converted = self._convert(batch)
        if (possible := possible_filler([converted[at].values for at in self._identifying])) is not None:
            if (row := another_header(batch, possible, self.header[: self.match.width])) is not None:
                self._second_header = row
                return self.typed(batch)
            records = without_filler(
                batch, possible, self.match, self.header, self._identifying, self.source, self.notes
            )
            if records is not batch:
                batch, converted = records, self._convert(records)
        self.source.rows_read += len(batch.rows)
        self.rejections.begin_batch()
        columns = {name: self._column(batch, converted, claims) for name, claims in self.claims.items()}
        if self._segments and (orphans := self._segments.fill(columns, batch.rows, self.rejections.mask())) is not None:
            self.rejections.each(batch, orphans, None, lambda _: segments.NO_REQUEST_ABOVE)
        if self._conventions:
            self._conventions.apply(columns)
            for mask, cause in self._conventions.unclear(batch, columns):
                self.rejections.together(batch, is_true(mask), self.claims["stop_time"][0], cause)
        if (at := self.match.debit_or_credit) is not None:
            columns["amount"], unknown = signed(columns["amount"], marks := batch.cells[at])
            self.rejections.each(batch, unknown, at, lambda i: f"{quoted(marks[i].as_py())} {NO_DIRECTION}")
        self._note_spellings()
        foreign = rows_of_other_table(batch, self.match, columns)
        for name in self._never_blank:
            if columns[name].null_count:
                blank, rejected = columns[name].is_null(), self.rejections.mask()
                blank = blank if rejected is None else pc.and_not(blank, rejected)
                self.rejections.each(batch, blank, self.claims[name][0], lambda _: "is blank, and every row needs it")
        for name, mask, cause in self._conventions.untimed(batch, columns) if self._conventions else ():
            mask = mask if (rejected := self.rejections.mask()) is None else pc.and_not(mask, rejected)
            self.rejections.together(batch, mask, self.claims[name][0], cause)
        self._fill_in(columns, len(batch.rows))
        for name, (at, *_) in self.claims.items():
            if columns[name] is converted[at].values and converted[at].coded is not None:
                columns[name] = converted[at].coded
        source_ids = pa.repeat(integers([self.source.id]).cast(pa.int32())[0], len(batch.rows))
        rows = pa.Table.from_arrays([*columns.values(), source_ids, batch.rows], [*columns, "source_id", "source_row"])
        if (left_out := self.rejections.mask()) is not None:
            self.source.put_aside("unreadable", left_out.true_count)
            self.source.complete = False
        if foreign is not None:
            foreign = foreign if left_out is None else pc.and_not(foreign, left_out)
            self.source.put_aside(
                "parent of a resale" if self.table.name == "requests" else "no resale", foreign.true_count
            )
            left_out = foreign if left_out is None else pc.or_(foreign, left_out)
        return rows if left_out is None else rows.filter(pc.invert(left_out))

    def _above_second_header(self, batch: Batch) -> Batch:
        """To read the rows below it by the first header would take one column for another."""
        if self._second_header is None:
            return batch
        below = pc.greater_equal(batch.rows, integers([self._second_header])[0])
        self.rejections.together(batch, below, None, _ANOTHER_HEADER)
        self.source.rows_read += below.true_count
        self.source.put_aside("unreadable", below.true_count)
        self.source.complete = False
        return batch.only(pc.invert(below))

    def _note_spellings(self) -> None:
        for at, converter in self.converters.items():
            self.source.mapped_values |= {(converter.name, key) for key in converter.mapped}
            if converter.abbreviated:
                read = ", ".join(f"{quoted(text)} as {code}" for text, code in converter.abbreviated.items())
                self._notice(f"in column {self.header[at]}, read {read}")
                converter.abbreviated.clear()

    def _notice(self, text: str) -> None:
        self.log.notice(self.source.file, text)

    def _convert(self, batch: Batch) -> dict[int, Converted]:
        converted = {at: converter(batch.cells[at]) for at, converter in self.converters.items()}
        first = {name: claims[0] for name, claims in self.claims.items()}
        settled = settled_ends(batch, converted, first, self.table.key)
        return converted | {at: self.converters[at](own) for at, own in settled.items()}

    def _column(self, batch: Batch, converted: dict[int, Converted], claims: Sequence[int]) -> pa.Array:
        """A column's values. Of a UTC and an Eastern column the former wins; any other two must agree."""
        at, *others = claims
        values = converted[at].values
        self.rejections.faulty_cells(batch, at, converted[at], self.converters[at])
        for other in others:
            theirs = converted[other].values.cast(values.type, safe=False)
            differs = is_true(pc.not_equal(values, theirs))
            if not is_utc(self.header[at]) or is_utc(self.header[other]):
                self.rejections.each(
                    batch, differs, other, lambda _: f"disagrees with the other column {self.header[at]}"
                )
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
