"""Files whose dates settle nothing, beside files that are seen to put the day first."""

from __future__ import annotations

from collections.abc import Sequence

from duckdb import DuckDBPyConnection

from checker.inputs.dataset import Log, Problem, Source
from checker.inputs.values.time_notation import unclear_order


def set_aside_unproven(connection: DuckDBPyConnection, sources: Sequence[Source], log: Log) -> None:
    """Month first is no safe guess for someone whose other files are all day first."""
    shown = [source for source in sources if source.day_first is not None]
    if not shown or not all(source.day_first for source in shown):
        return
    for source in sources:
        # On a cluster, prices are not in this database; they are left alone here too, so that the results agree.
        if source.unproven_date and source.rows_kept and source.table != "lmps":
            connection.execute(f'DELETE FROM "{source.table}" WHERE source_id = {source.id}')
            cause = unclear_order(source.table, f"it has {source.unproven_date}, and {shown[0].file} is day first")
            log.problem(Problem(source.file, None, None, f"{cause}. Its rows are set aside"))
            source.put_aside("unreadable", source.rows_kept)
            source.complete = False
            log.notices[:] = [each for each in log.notices if not each.startswith(f"{source.file}: dates such as")]
