"""Telling the two 01:00 hours of the autumn clock change apart by row order, in feeds that give only Eastern times."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence
from datetime import timedelta
from itertools import pairwise

import pyarrow as pa
import pyarrow.compute as pc

from checker.clock.eastern import EPOCH
from checker.inputs.arrays import texts
from checker.inputs.sheets import Batch
from checker.inputs.values.convert import Converted, Converter
from checker.inputs.values.times import RepeatedHour

_DAY = 86_400_000_000


def ambiguous(converted: Converted) -> dict[str, RepeatedHour]:
    return {text: fault for text, fault in converted.faults.items() if isinstance(fault, RepeatedHour)}


def in_utc(instant: int) -> str:
    return (EPOCH + timedelta(microseconds=instant)).isoformat()


def ends_after(starts: pa.Array, raw_ends: pa.Array, ends: Converted) -> pa.Array:
    """The end cells, with each ambiguous one rewritten as the first of its two instants after the interval's start."""
    choices = ambiguous(ends)
    return texts(
        [
            in_utc(choices[end].earlier if choices[end].earlier > start else choices[end].later)
            if end in choices and start is not None
            else end
            for start, end in zip(starts.cast(pa.int64()).to_pylist(), raw_ends.to_pylist(), strict=True)
        ]
    )


class RepeatedHours:
    """Holds back the rows whose start is ambiguous until the whole sheet has shown its order."""

    def __init__(self, start: int, series: Sequence[int], converter: Converter) -> None:
        self._start, self._series, self._converter = start, series, converter
        self._held: list[Batch] = []
        self._choices: dict[str, RepeatedHour] = {}
        self._steps_up = self._steps_down = 0
        self._crossings: set[bool] = set()
        """For each place where the rows run across the repeated hour, whether they do so forwards."""
        self.guessed: set[int] = set()
        """The instants of rows that were placed on nothing but the order of two equal stamps."""

    def hold(self, batch: Batch) -> Batch:
        """The batch without the rows held back."""
        converted = self._converter(batch.cells[self._start])
        steps = pc.sign(pc.pairwise_diff(converted.values.drop_null().cast(pa.int64())))
        moves, net = pc.sum(pc.abs(steps)).as_py() or 0, pc.sum(steps).as_py() or 0
        self._steps_up += (moves + net) // 2
        self._steps_down += (moves - net) // 2
        if not (choices := ambiguous(converted)):
            return batch
        self._choices |= choices
        self._note_crossings(batch.cells[self._start], converted.values)
        held = pc.is_in(batch.cells[self._start], texts(list(choices)))
        self._held.append(batch.only(held))
        return batch.only(pc.invert(held))

    def _note_crossings(self, cells: pa.Array, values: pa.Array) -> None:
        before, hour = None, None
        for text, value in zip(cells.to_pylist(), values.cast(pa.int64()).to_pylist(), strict=True):
            if text in self._choices:
                hour = self._choices[text].earlier
            elif value is not None:
                if hour and before and min(before, value) < hour < max(before, value) < min(before, value) + _DAY / 4:
                    self._crossings.add(before < value)
                before, hour = value, None

    def release(self) -> list[Batch]:
        """The rows held back, with their starts rewritten in UTC wherever the order makes them certain."""
        starts = [text for batch in self._held for text in batch.cells[self._start].to_pylist()]
        series = [
            key
            for batch in self._held
            for _, *key in zip(*(batch.cells[at].to_pylist() for at in (self._start, *self._series)), strict=True)
        ]
        order = list(range(len(starts)))
        ways = {self._steps_up > self._steps_down}
        if max(self._steps_up, self._steps_down) <= 3 * min(self._steps_up, self._steps_down):
            ways = self._crossings  # as where each node has only a few hours
        if len(ways) != 1:
            return self._held
        if ways == {False}:
            order.reverse()
        choices = [self._choices[text] for text in starts]
        nights: dict[int, list[int]] = defaultdict(list)
        for index in order:
            nights[choices[index].earlier // _DAY].append(index)
        for night in nights.values():
            by_series: dict[Hashable, list[int]] = defaultdict(list)
            for index in night:
                by_series[tuple(series[index])].append(index)
            whole = _turn([choices[index].earlier for index in night], strictly=False)
            for run in [night] if whole else by_series.values():
                if turn := whole or _turn([choices[index].earlier for index in run], strictly=True):
                    for place, index in enumerate(run):
                        starts[index] = in_utc(choices[index].earlier if place < turn else choices[index].later)
                    if (choice := choices[run[turn]]).earlier == choices[run[turn - 1]].earlier:
                        self.guessed |= {choice.earlier, choice.later}
        for batch in self._held:
            batch.cells[self._start], starts = texts(starts[: len(batch.rows)]), starts[len(batch.rows) :]
        return self._held


def _turn(clock: Sequence[int], *, strictly: bool) -> int | None:
    """The place at which the clock goes back (or, `strictly`, fails to advance), if it does so exactly once."""
    turns = [at for at, (a, b) in enumerate(pairwise(clock), 1) if b < a or (strictly and b == a)]
    return turns[0] if len(turns) == 1 else None
