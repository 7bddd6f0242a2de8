"""JSON as pandas writes it: a table by columns, by index, split or with a schema, and times counted from 1970."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Sequence
from datetime import timedelta
from typing import Any

from checker.clock.eastern import EPOCH
from checker.inputs.dataset import Unreadable
from checker.inputs.tables.headings import fold, is_utc

# Seconds, milliseconds, microseconds or nanoseconds. No date that is written in digits alone has these forms.
_COUNT = re.compile(r"(1[0-8]\d{8}|\d{13}|25340\d{10}|\d{16}|\d{19})(?:\.0)?")
_MICROSECONDS = {10: 10**6, 13: 1000, 15: 1000, 16: 1}
_GRIDSTATUS = {"Interval Start", "Publish Time", "Pricing Node ID", "Aggregate Node ID"}
"""Headings of frames whose times always have a zone, so that pandas counts them in UTC."""


def records_in(document: dict[str, Any], is_header: Callable[[Sequence[str]], bool]) -> list[Any] | None:
    """The table's records, or None if the document has none of these forms."""
    match document:
        case {"columns": list(names), "data": list(rows)} if all(isinstance(name, str) for name in names):
            uneven = Unreadable(f"does not have the {len(names)} values that `columns` names")
            return [
                dict(zip(names, row, strict=True)) if isinstance(row, list) and len(row) == len(names) else uneven
                for row in rows
            ]
        case {"schema": {"fields": list()}, "data": list(records)}:
            return records
    parts = list(document.values())
    if parts and all(isinstance(part, dict) for part in parts):
        if not is_header(list(document)):
            return parts if is_header(list(parts[0])) else None
        labels = dict.fromkeys(label for part in parts for label in part)
        return [{name: part.get(label) for name, part in document.items()} for label in labels]
    return None


def counted_time(heading: str, header: Collection[str]) -> Callable[[str | None], str | None]:
    """Rewrites a column's counts from 1970 as times, and leaves its other cells alone.

    pandas counts a time without a zone as if it were in UTC, so a count is certain only where the zone is.
    """
    in_utc = is_utc(heading) or not _GRIDSTATUS.isdisjoint(header)
    has_twin = any(is_utc(other) and fold(other)[:-3] == fold(heading).removesuffix("ept") for other in header)

    def rewritten(cell: str | None) -> str | None:
        if cell is None or not (found := _COUNT.fullmatch(cell)):
            return cell
        digits = found[1][:16]
        try:
            moment = EPOCH + timedelta(microseconds=int(digits) * _MICROSECONDS[len(digits)])
        except OverflowError:
            return cell
        if in_utc:
            return moment.isoformat()
        if has_twin:
            return None
        if fold(heading).endswith(("day", "date")) and not moment.hour:
            return f"{moment:%Y-%m-%d %H:%M:%S}"
        raise Unreadable(
            f"column {heading} counts time from 1970 ({cell}), which does not say whether it is Eastern or UTC; "
            "write the file with to_json(date_format='iso'), or end the heading in _utc"
        )

    return rewritten
