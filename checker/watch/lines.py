"""Events as JSON Lines: one input row a line, with a `table` key. They are typed as a file's cells would be."""

import json
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any

from duckdb import DuckDBPyConnection

from checker.inputs import Source
from checker.inputs.arrays import integers, texts
from checker.inputs.dataset import Log, Problem
from checker.inputs.readers.json_records import cell_of
from checker.inputs.sheets import Batch
from checker.inputs.store.database import definition, insert
from checker.inputs.store.segments import FLAG
from checker.inputs.tables.recognition import Recogniser
from checker.inputs.tables.schema import unknown
from checker.inputs.values.made_columns import declared_notation
from checker.inputs.values.typed_rows import Ingestion, present_columns

LONGEST_LINE = 1_000_000

Line = tuple[int, bytes]
_Event = tuple[int, dict[str, Any]]
_decode = json.JSONDecoder(parse_int=str, parse_float=str, parse_constant=str).decode


def is_event(line: bytes) -> bool:
    try:
        return "table" in _record(line)
    except ValueError:
        return False


def _record(line: bytes) -> dict[str, Any]:
    if len(line) > LONGEST_LINE:
        raise ValueError(f"is longer than {LONGEST_LINE:,} bytes")
    try:
        text = line.decode().removeprefix("\ufeff")
        record = _decode(text)
        if "\\u" in text:
            json.dumps(record, ensure_ascii=False).encode()
    except UnicodeError:
        raise ValueError("is not UTF-8 text") from None
    except json.JSONDecodeError as error:
        raise ValueError(f"is not valid JSON: {error.msg} (column {error.colno})") from None
    except RecursionError:
        raise ValueError("is nested too deeply to be a row") from None
    if not isinstance(record, dict):
        raise ValueError("is not a JSON object")
    return record


def _cells(events: list[_Event], key: str) -> list[str | None]:
    values = [record.get(key) for _, record in events]
    return values if set(map(type, values)) <= {str, type(None)} else list(map(cell_of, values))


class LineReader:
    def __init__(self, recogniser: Recogniser, report: Callable[[str], None]) -> None:
        self._recogniser, self._report = recogniser, report
        self._shape = lru_cache(maxsize=1024)(self._shape_of)
        self._last_request: dict[str, _Event] = {}
        """For a continuation row that comes in a later batch than its request."""

    def typed(self, connection: DuckDBPyConnection, file: str, lines: Iterable[Line]) -> Iterator[Source]:
        """Puts the lines into temporary tables, a source at a time. A bad line is reported and skipped."""
        groups: dict[tuple[str, tuple[str, ...]], tuple[dict[str, None], list[_Event]]] = {}
        for number, line in lines:
            if not line.strip():
                continue
            try:
                record = _record(line)
                if not isinstance(table := record.pop("table", None), str):
                    raise ValueError('has no "table" key to say which table it is a row of')
                layout, known = self._shape(table, tuple(record))
            except ValueError as error:
                self._report(str(Problem(file, number, None, str(error))))
                continue
            header, events = groups.setdefault(layout, ({}, []))
            header.update(known)
            events.append((number, record))
        for (table, _), (header, events) in groups.items():
            yield from self._sources(connection, file, table, header, events)

    def _shape_of(self, table: str, keys: tuple[str, ...]) -> tuple[tuple[str, tuple[str, ...]], dict[str, None]]:
        """The table and layout of the lines with these keys, and which of the keys are its columns."""
        if (table := table.strip().lower()) not in self._recogniser.tables:
            raise ValueError(unknown("table", table[:60], self._recogniser.tables))
        matches = self._recogniser.matches_for(table, keys)
        if matches[0].lacks:
            raise ValueError(f"lacks {', '.join(matches[0].lacks)}, which every row of {table} has")
        if matches[0].refusal:
            raise ValueError(matches[0].refusal)
        used = sorted({at for match in matches for at in match.read})
        layouts = tuple(name for match in matches for name in match.layout.identified_by)
        return (table, layouts), dict.fromkeys(keys[at] for at in used)

    def _sources(
        self, connection: DuckDBPyConnection, file: str, table: str, keys: dict[str, None], events: list[_Event]
    ) -> Iterator[Source]:
        if FLAG in self._recogniser.tables[table].columns:
            events = self._with_request_above(file, table, keys, events)
        header = list(keys)
        for match in self._recogniser.matches_for(table, header):
            log, source = Log(), Source(1, file, table, present_columns(match))
            cells = {at: texts(_cells(events, key)) for at, key in enumerate(header)}
            ingestion = Ingestion(source, match, header, declared_notation(match), log, from_file=True)
            rows = ingestion.typed(Batch(integers(number for number, _ in events), cells))
            for problem in log.problems():
                self._report(str(problem))
            if empty := len(events) - len(rows) - source.set_aside.get("unreadable", 0):
                self._report(str(Problem(file, None, None, f"{empty:,} rows of {table} hold no record")))
            connection.execute(f'CREATE OR REPLACE TEMP TABLE "{table}" ({definition(match.table)})')
            insert(connection, match.table, rows)
            source.complete = True
            if len(rows):
                yield source

    def _with_request_above(self, file: str, table: str, keys: dict[str, None], events: list[_Event]) -> list[_Event]:
        """Where the first line continues a request of the batch before, that goes ahead, and its keys are added."""
        header = list(keys)
        flags = [header[at] for at in self._recogniser.matches_for(table, header)[0].positions.get(FLAG, ())]

        def continues(event: _Event) -> bool:
            return any(str(event[1].get(flag)).strip().lower() in ("y", "yes", "t", "true", "1") for flag in flags)

        if continues(events[0]) and (above := self._last_request.get(file)):
            keys.update(self._shape(table, tuple(above[1]))[1])
            events = [above, *events]
        if last := next((event for event in reversed(events) if not continues(event)), None):
            self._last_request = {file: last}
        return events
