"""A recognised sheet into its table: convert each batch, set aside what cannot be read, insert the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC
from functools import reduce

import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyConnection

from checker.inputs import segments
from checker.inputs.arrays import repeated
from checker.inputs.convert import Converter, Notation
from checker.inputs.database import literal
from checker.inputs.dataset import LISTED_PROBLEMS_PER_FILE, Log, Problem, Source
from checker.inputs.feeds import FEED_COLUMNS, FeedEvidence
from checker.inputs.recognise import Match, fold, is_utc
from checker.inputs.schema import Table
from checker.inputs.sheets import Batch


def quoted(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:57] + "...")


def supplied_columns(table: Table) -> set[str]:
    """The columns that every source has, because loading fills them in."""
    filled = {name for name, column in table.columns.items() if column.default is not None}
    return filled | ({FEED_COLUMNS[table.name]} if table.name in FEED_COLUMNS else set())


class Ingestion:
    """The rows of one source on their way into one table."""

    def __init__(self, source: Source, match: Match, header: Sequence[str], notation: Notation, log: Log) -> None:
        self.source, self.match, self.header, self.log = source, match, header, log
        self.table = table = match.table
        self.positions = {name: claims[0] for name, claims in match.positions.items()}
        self._converters = {
            name: Converter(table.columns[name], replace(notation, zone=UTC) if is_utc(header[at]) else notation)
            for name, at in self.positions.items()
        }
        self._segments = segments.Segments() if segments.FLAG in self.positions else None
        self._evidence = None
        if table.name in FEED_COLUMNS and FEED_COLUMNS[table.name] not in match.layout.constants:
            self._evidence = FeedEvidence(table.name, source.columns, [fold(heading) for heading in header])
        self._feeds_assumed: set[str] = set()

    def typed(self, batch: Batch) -> pa.Table:
        """The batch's readable rows."""
        self.source.rows_read += len(batch.rows)
        columns, marks = {}, []
        for name, at in self.positions.items():
            converted = self._converters[name](batch.cells[at])
            columns[name] = converted.values
            if converted.bad is not None:
                marks.append(converted.bad)
                for index in pc.indices_nonzero(converted.bad)[:LISTED_PROBLEMS_PER_FILE].to_pylist():
                    text = batch.cells[at][index].as_py()
                    cause = f"{quoted(text)} {converted.faults[text]}"
                    self.log.problem(Problem(self.source.file, batch.rows[index].as_py(), self.header[at], cause))
        bad = reduce(pc.or_, marks) if marks else None
        if self._segments and (orphans := self._segments.fill(columns, bad)) is not None:
            for row in batch.rows.filter(orphans).to_pylist():
                self.log.problem(Problem(self.source.file, row, None, segments.NO_REQUEST_ABOVE))
            bad = orphans if bad is None else pc.or_(bad, orphans)
        if self._evidence:
            self._evidence.observe(columns)
            name, feed = self._evidence.column, self._evidence.feed()
            self._feeds_assumed.add(feed)
            assumed = repeated(feed, len(batch.rows))
            columns[name] = pc.coalesce(columns[name], assumed) if name in columns else assumed
        rows = pa.Table.from_arrays([*columns.values(), batch.rows], [*columns, "source_row"])
        if bad is None:
            return rows
        self.source.put_aside("unreadable", bad.true_count)
        self.source.complete = False
        return rows.filter(pc.invert(bad))

    def store(self, connection: DuckDBPyConnection, rows: pa.Table, statement: str) -> None:
        """Run `statement`, an INSERT or CREATE that wants a SELECT, on the rows."""
        given = set(rows.column_names)
        selected = []
        for name, column in self.table.columns.items():
            fallback = self.match.layout.constants.get(name, column.default)
            value = "NULL" if fallback is None else literal(fallback)
            if name in given:
                value = f'"{name}"' if fallback is None else f'coalesce("{name}", {value})'
            elif name == "energy_derived" and self.match.layout.name == "gridstatus":
                value = "feed IN ('RT_FIVE_MINUTE', 'RT_UNVERIFIED')"
            selected.append(f'CAST({value} AS {column.sql_type}) AS "{name}"')
        query = f"SELECT {', '.join(selected)}, {self.source.id} AS source_id, source_row FROM incoming_rows"
        connection.register("incoming_rows", rows)
        try:
            connection.execute(f"{statement} {query}")
        finally:
            connection.unregister("incoming_rows")
