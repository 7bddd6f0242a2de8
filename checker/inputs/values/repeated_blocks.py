"""Placing blocks of time that cross the repeated autumn hour, in tables that give only Eastern starts and stops."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

import pyarrow as pa

from checker.inputs.arrays import texts
from checker.inputs.values.repeated_hour import in_utc
from checker.inputs.values.times import RepeatedHour


def placed(
    starts: pa.Array, stops: pa.Array, series: Sequence[pa.Array], choices: Mapping[str, RepeatedHour]
) -> tuple[pa.Array, pa.Array]:
    """The cells, with the ambiguous ones that are certain rewritten in UTC. `series` tells the profiles apart.

    A block that stops no later than it starts is the one in which the clock goes back. The blocks of its profile that
    run on unbroken before it are in daylight time, and those after it in standard time.
    """
    start, stop = starts.to_pylist(), stops.to_pylist()
    profiles: dict[tuple[str, ...], list[int]] = defaultdict(list)
    key: tuple[str, ...] = ()
    for row, cells in enumerate(zip(start, *(column.to_pylist() for column in series), strict=True)):
        key = cells[1:] if any(cells[1:]) else key  # a continuation row may leave it blank
        if start[row] in choices or stop[row] in choices:
            profiles[key].append(row)

    def turns(row: int) -> bool:
        both = start[row] in choices and stop[row] in choices
        return both and choices[stop[row]].earlier <= choices[start[row]].earlier < choices[stop[row]].later

    def run_on(row: int, others: list[int], leaving: list[str], meeting: list[str]) -> list[int]:
        run = [row]
        for other in others:
            if turns(other) or leaving[run[-1]] not in choices or meeting[other] != leaving[run[-1]]:
                break
            run.append(other)
        return run[1:]

    new_start, new_stop = list(start), list(stop)
    for rows in profiles.values():
        for at, row in enumerate(rows):
            if not turns(row):
                continue
            above, below = rows[:at][::-1], rows[at + 1 :]
            ways = [
                (run_on(row, a, start, stop), run_on(row, b, stop, start)) for a, b in ((above, below), (below, above))
            ]
            down, up = (len(before) + len(after) for before, after in ways)
            before, after = ways[up > down] if up != down else ([], [])
            for cells, new, daylight, standard in (
                (start, new_start, [row, *before], after),
                (stop, new_stop, before, [row, *after]),
            ):
                for each in (*daylight, *standard):
                    if choice := choices.get(cells[each]):
                        new[each] = in_utc(choice.earlier if each in daylight else choice.later)
    return texts(new_start), texts(new_stop)
