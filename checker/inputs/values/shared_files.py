"""In an OASIS reply that holds several tables, the rows that are not of the table being read."""

from __future__ import annotations

from collections.abc import Mapping

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import is_true
from checker.inputs.dataset import Source
from checker.inputs.sheets import Batch
from checker.inputs.store.segments import FLAG
from checker.inputs.tables.match import Match


def without_further_segments(batch: Batch, match: Match, source: Source) -> Batch:
    """In an audit trail read as history, a further segment is no update of its own."""
    if match.further_segment is None:
        return batch
    further = is_true(pc.match_substring_regex(batch.cells[match.further_segment], r"(?i)^\s*[yt1]"))
    source.rows_read += further.true_count
    source.put_aside("further segment", further.true_count)
    return batch.only(pc.invert(further))


def rows_of_other_table(batch: Batch, match: Match, columns: Mapping[str, pa.Array]) -> pa.Array | None:
    """Where requests and their parents share a file, a row may belong to just one of the two."""
    if match.parent_mw is None:
        return None
    if match.table.name != "requests":
        return pc.or_(columns["reassigned_capacity"].is_null(), columns["reassigned_ref"].is_null())
    if FLAG not in columns:
        return None
    timeless = pc.and_(columns["start_time"].is_null(), columns["stop_time"].is_null())
    has_parent = pc.match_substring_regex(batch.cells[match.parent_mw], r"\d")
    return is_true(pc.and_(pc.and_(timeless, has_parent), columns[FLAG]))
