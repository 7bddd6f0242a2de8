"""The converter for each column of a match, and the cells of the columns that are made from others."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.sheets import Batch
from checker.inputs.tables.headings import is_utc
from checker.inputs.tables.match import Match, TimeCells
from checker.inputs.values.convert import Converter, Notation
from checker.inputs.values.joined_times import SECOND_HOUR, TimeForm, joined
from checker.inputs.values.periods import is_start, is_stop
from checker.inputs.values.times import zone_named


def declared_notation(match: Match) -> Notation:
    return Notation(day_first=match.notation.day_first, local_clock=match.notation.exact_zones is False)


def converters_for(match: Match, header: Sequence[str], notation: Notation, strict: bool) -> dict[int, Converter]:
    converters = {}
    for name, claims in match.positions.items():
        for at in claims:
            zone = zone_named(match.zones[at]) if at in match.zones else UTC if is_utc(header[at]) else None
            made = match.made.get(at)
            converters[at] = Converter(
                name,
                match.table.columns[name],
                replace(notation, zone=zone) if zone else notation,
                table=match.table.name,
                values=match.values.get(name),
                form=_form(match, name, made) if isinstance(made, TimeCells) else None,
                strict=strict,
            )
    return converters


def _form(match: Match, name: str, made: TimeCells) -> TimeForm:
    return TimeForm(
        has_clock=made.clock is not None,
        first_hour=made.first_hour,
        is_start=is_start(match.table, name) and not made.inclusive,
        is_stop=is_stop(match.table, name) or made.inclusive,
        inclusive=made.inclusive,
        any_zone=made.any_zone,
    )


def made_cells(match: Match, batch: Batch, converters: dict[int, Converter]) -> dict[int, pa.Array]:
    found = {}
    for at in match.made.keys() & converters.keys():
        parts = [batch.cells[part] for part in match.parts(at)]
        found[at] = joined(parts) if len(parts) > 1 else parts[0]
        if (form := converters[at].form) and form.first_hour is not None:
            form.marks_second_hour |= bool(pc.match_substring_regex(parts[1], SECOND_HOUR).true_count)
    return found
