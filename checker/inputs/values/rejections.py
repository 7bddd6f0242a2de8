"""The rows of a source that cannot be read, and the problems that say why."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import texts
from checker.inputs.dataset import LISTED_PROBLEMS_PER_FILE, Log, Problem
from checker.inputs.sheets import Batch
from checker.inputs.values import cells
from checker.inputs.values.convert import Converted, Converter
from checker.inputs.values.joined_times import JOINT
from checker.inputs.values.times import OtherOrder


def quoted(text: str) -> str:
    text = text.replace(JOINT, " ").strip()
    return repr(text if len(text) <= 60 else text[:57] + "...")


class Rejections:
    """Columns are given by their positions in the header."""

    def __init__(self, file: str, table: str, header: Sequence[str], log: Log) -> None:
        self._file, self._table, self._header, self._log = file, table, header, log
        self._masks: list[pa.Array] = []
        self._shared: dict[tuple[int | None, str], tuple[Problem, int]] = {}
        self.dates_in_other_order = 0

    def begin_batch(self) -> None:
        self._masks = []

    def mask(self) -> pa.Array | None:
        """The rows of this batch that have been rejected, if any."""
        return reduce(pc.or_, self._masks) if self._masks else None

    def each(self, batch: Batch, mask: pa.Array, at: int | None, cause: Callable[[int], str]) -> None:
        """A problem for each row."""
        if not mask.true_count:
            return
        self._masks.append(mask)
        listed = pc.indices_nonzero(mask)[:LISTED_PROBLEMS_PER_FILE].to_pylist()
        column = None if at is None else self._header[at]
        for index in listed:
            self._log.problem(Problem(self._file, batch.rows[index].as_py(), column, cause(index)))
        self._log.counts[self._file] += mask.true_count - len(listed)

    def together(self, batch: Batch, mask: pa.Array, at: int | None, cause: str) -> None:
        """One problem for all the rows of the source that have this cause."""
        if not mask.true_count:
            return
        self._masks.append(mask)
        earlier, count = self._shared.get((at, cause), (None, 0))
        first, count = earlier.row if earlier else batch.rows.filter(mask)[0].as_py(), count + mask.true_count
        rows = "1 row is" if count == 1 else f"{count:,} rows are"
        problem = Problem(self._file, first, None if at is None else self._header[at], f"{cause}. {rows} set aside")
        self._log.revise(earlier, problem)
        self._shared[at, cause] = problem, count

    def faulty_cells(self, batch: Batch, at: int, converted: Converted, converter: Converter) -> None:
        raw, faults = batch.cells[at], converted.faults
        if unknown := [text for text, fault in faults.items() if isinstance(fault, cells.UnknownCode)]:
            self._unknown_codes(batch, at, unknown, converter)
        for cause in sorted({str(fault) for fault in faults.values() if isinstance(fault, cells.Unclear)}):
            unclear = pc.is_in(raw, texts([text for text, fault in faults.items() if str(fault) == cause]))
            self.together(batch, unclear if (done := self.mask()) is None else pc.and_not(unclear, done), at, cause)
        if own := [text for text, fault in faults.items() if not isinstance(fault, cells.UnknownCode | cells.Unclear)]:
            bad = converted.bad if len(own) == len(faults) else pc.is_in(raw, texts(own))
            self.each(batch, bad, at, lambda i: f"{quoted(raw[i].as_py())} {faults[raw[i].as_py()]}")
        if swapped := [text for text in own if isinstance(faults[text], OtherOrder)]:
            self.dates_in_other_order += pc.is_in(raw, texts(swapped)).true_count

    def _unknown_codes(self, batch: Batch, at: int, unknown: Sequence[str], converter: Converter) -> None:
        raw = batch.cells[at]
        self._masks.append(pc.is_in(raw, texts(unknown)))
        spellings: dict[str, list[str]] = {}
        for text in unknown:
            spellings.setdefault(cells.trim(text), []).append(text)
        for value in list(spellings)[:LISTED_PROBLEMS_PER_FILE]:
            likely, name = converter.vocabulary.likely(cells.code(value)), converter.name
            hint = f"Did you mean {likely}?" if likely else f"We know {', '.join(converter.vocabulary.codes)}."
            cause = (
                f"{quoted(value)} is not a {name} that we know. {hint} Say what it means in a config, under "
                f"values: {{{self._table}: {{{name}: ...}}}}"
            )
            self.together(batch, pc.is_in(raw, texts(spellings[value])), at, cause)
        self._log.counts[self._file] += max(len(spellings) - LISTED_PROBLEMS_PER_FILE, 0)
