"""The ends of periods that fall in the repeated autumn hour, settled by each other."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import pyarrow as pa

from checker.inputs.sheets import Batch
from checker.inputs.values.convert import Converted
from checker.inputs.values.repeated_blocks import placed
from checker.inputs.values.repeated_hour import ambiguous, ends_after


def settled_ends(
    batch: Batch, converted: Mapping[int, Converted], positions: Mapping[str, int], key: Sequence[str]
) -> dict[int, pa.Array]:
    """The cells, by position, to convert again."""
    settled = {}
    if "interval_start" in positions and "interval_end" in positions:
        start, end = positions["interval_start"], positions["interval_end"]
        if ambiguous(converted[end]):
            settled[end] = ends_after(converted[start].values, batch.cells[end], converted[end])
    if "start_time" in positions and "stop_time" in positions:
        start, stop = positions["start_time"], positions["stop_time"]
        if (in_starts := ambiguous(converted[start])) and (in_stops := ambiguous(converted[stop])):
            names = [name for name in key if name in positions.keys() - {"start_time", "stop_time"}]
            series = [batch.cells[positions[name]] for name in names]
            settled[start], settled[stop] = placed(batch.cells[start], batch.cells[stop], series, in_starts | in_stops)
    return settled
