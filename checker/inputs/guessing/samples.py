"""The header and first rows of every sheet in some inputs, whether or not it is a table that we know."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from checker.inputs.dataset import Log, Problem, Unreadable
from checker.inputs.loading import Loader, labelled
from checker.inputs.readers import File, Refused
from checker.inputs.readers.archives import sheets_in
from checker.inputs.sheets import Sheet
from checker.inputs.store.database import open_database
from checker.inputs.tables.headings import time_part
from checker.inputs.tables.recognition import Match, Recogniser
from checker.inputs.tables.resemblance import is_trade_word
from checker.inputs.tables.schema import Table
from checker.inputs.values.cells import trim
from checker.inputs.values.filler import may_be_filler

SAMPLED_ROWS = 20_000


@dataclass
class Sample:
    file: str
    header: list[str]
    rows: list[list[str]]
    """Trimmed, and without totals, notes and repeats of the header."""

    def column(self, at: int) -> list[str]:
        return [row[at] for row in self.rows]


def sample_inputs(sources: Any, tables: Mapping[str, Table] | None = None) -> tuple[list[Sample], list[Problem]]:
    """`sources` are as for `load`. The problems are of the files that cannot be read at all."""
    connection, folder = open_database(threads=1, only=())
    with folder, connection:
        sampler = _Sampler(connection, _AnyHeader(None, tables))
        for label, given in labelled(sources):
            sampler.read(label, given)
    return sampler.samples, sampler.log.problems()


def _likeness_to_header(row: Sequence[str]) -> float:
    wordy = {cell for cell in row if re.match(r"\D*[^\W\d]|#", cell) and len(cell) < 60}
    known = sum(is_trade_word(cell) or bool(time_part(cell)) for cell in wordy if not re.search(r"\d\d", cell))
    return len(wordy) + 2 * known if len(wordy) > 1 else 0


class _AnyHeader(Recogniser):
    """Asked why no row is a header, it notes the likeliest, and takes that for one when the file is read again."""

    likeliest: frozenset[tuple[str, ...]] = frozenset()

    def matches(self, header: Sequence[str]) -> list[Match]:
        if tuple(header) in self.likeliest:
            return self.matches_for("requests", header)
        return super().matches(header)

    def why_not(self, headers: Iterable[Sequence[str]]) -> str:
        if _likeness_to_header(best := max(headers, key=_likeness_to_header, default=())):
            self.likeliest |= {tuple(best)}
        return "has no row that looks like headings"


class _Sampler(Loader):
    def __init__(self, connection: DuckDBPyConnection, recogniser: _AnyHeader) -> None:
        super().__init__(connection, recogniser, None)
        self.samples: list[Sample] = []

    def _take_file(self, path: Path, name: str) -> None:
        for _ in sheets_in(File(path, name, self.recogniser, Log())):
            pass
        super()._take_file(path, name)

    def _take(self, part: Sheet | Refused) -> None:
        if isinstance(part, Refused):
            return super()._take(part)
        self._recognised, header, rows = True, [heading.strip() for heading in part.header], list[list[str]]()
        with suppress(Unreadable):  # the trial of the config reports it
            for batch in part.batches(range(len(header))) if header else ():
                cells = zip(*(column[:SAMPLED_ROWS].to_pylist() for column in batch.cells.values()), strict=True)
                rows += ([trim(cell or "") for cell in row] for row in islice(cells, SAMPLED_ROWS - len(rows)))
                if len(rows) >= SAMPLED_ROWS:
                    break
        records = [row for row in rows if row != header and not may_be_filler(row) and sum(map(bool, row)) > 1]
        self.samples.append(Sample(part.file, header, records))
