"""What one reading of a sheet shows of how its times are written: the order of its dates, and what EST means."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.sheets import Batch
from checker.inputs.values.convert import Converter, Notation
from checker.inputs.values.date_order import DateEvidence, Order, Span, date_texts, written_date
from checker.inputs.values.typed_rows import Ingestion
from checker.inputs.values.zone_labels import starts_a_day

_SAMPLE = 5_000
_WHOLE_DAYS = ("DAILY", "WEEKLY", "MONTHLY", "YEARLY")
_SHORT_NOTICE = ("HOURLY", "DAILY")


class TimeNotation:
    """Every date and label counts, and the periods of the first rows."""

    def __init__(self, ingestion: Ingestion, first: Batch, notation: Notation, separator: str) -> None:
        self._ingestion, self._notation, self._separator = ingestion, notation, separator
        self._sample = Batch(first.rows[:_SAMPLE], {at: cells[:_SAMPLE] for at, cells in first.cells.items()})
        self._at = {name: claims[0] for name, claims in ingestion.claims.items()}
        self._converters: list[Converter] = [ingestion.converters[at] for at in self._at.values()]

    def order(self) -> Order:
        dates = {date for each in self._converters for text in each.dates if (date := written_date(text))}
        ambiguous = any(date.is_ambiguous for date in dates)
        evidence = DateEvidence(
            dates,
            self._ingestion.rejections.dates_in_other_order,
            set(self._spans()) if ambiguous else (),
            self._foreign_sign() if ambiguous else "",
            "interval_start" in self._at,
        )
        order = evidence.order(self._ingestion.match.notation.day_first)
        if not (order.doubt and ambiguous):
            return replace(order, doubt="")
        return replace(order, doubt=unclear_order(self._ingestion.table.name, order.doubt))

    def with_labels_settled(self) -> tuple[Notation, str]:
        """The notation in which to read the sheet, and a notice if one is due."""
        labels = [each.labels for each in self._converters]
        label = next((each.unseasonal for each in labels if each.unseasonal), None)
        if self._notation.local_clock or not label or len({kind for each in labels for kind in each.daylight}) > 1:
            return self._notation, ""  # a file that has both EST and EDT knows them apart
        if self._ingestion.match.notation.exact_zones:
            return self._notation, ""
        if len(shown := self._days_start_as_labelled()) == 1:
            meaning = "that offset all year" if (exact := shown.pop()) else "the local clock"
            notice = f"{label} was read as {meaning}, since its days of service then start at midnight"
            return replace(self._notation, local_clock=not exact), notice
        doubt = (
            f"{label} is out of season on this date, so it may be an hour off. Say in a config whether such times "
            f"follow the local clock, with notation: {{{self._ingestion.table.name}: {{exact_zones: false}}}}, or are "
            f"{label} all year (true)"
        )
        return replace(self._notation, label_doubt=doubt), ""

    def _cells(self, at: int) -> pa.Array:
        self._sample = self._ingestion.with_made(self._sample)
        return self._sample.cells[at]

    def _increments(self) -> list[str | None]:
        if (at := self._at.get("service_increment")) is None:
            return [None] * len(self._sample.rows)
        return list(self._ingestion.converters[at](self._cells(at)).values.to_pylist())

    def _spans(self) -> Iterator[Span]:
        at, increments = self._at, self._increments()
        short: list[str | None] = ["HOURLY"] * len(increments)
        pairs = [("start_time", "stop_time", increments), ("interval_start", "interval_end", short)]
        pairs += [("time_queued", "start_time", [each if each in _SHORT_NOTICE else "" for each in increments])]
        pairs += [("submitted_at", "start_time", short)]
        columns = [(at[start], at[stop], kinds) for start, stop, kinds in pairs if start in at and stop in at]
        if len(claims := self._ingestion.claims.get("interval_start", [])) == 2:
            columns.append((claims[1], claims[0], short))  # Eastern, then UTC
        for start_at, stop_at, kinds in columns:
            starts, stops = (date_texts(self._cells(each)).to_pylist() for each in (start_at, stop_at))
            for first, last, kind in set(zip(starts, stops, kinds, strict=True)):
                if kind != "" and (start := written_date(first)) and (stop := written_date(last)):
                    yield Span(start, stop, kind)

    def _foreign_sign(self) -> str:
        sign = "decimal commas" if self._notation.decimal_comma else "semicolons" * (self._separator == ";")
        dated = (self._cells(at) for at in self._at.values() if self._ingestion.converters[at].dates)
        return "" if sign and any(pc.match_substring_regex(each, r"\d [AP]M").true_count for each in dated) else sign

    def _days_start_as_labelled(self) -> set[bool]:
        if (at := self._at.get("start_time")) is None:
            return set()
        cells = self._cells(at)
        instants = self._ingestion.converters[at](cells).values.cast(pa.int64())
        rows = set(zip(cells.to_pylist(), instants.to_pylist(), self._increments(), strict=True))
        found = {starts_a_day(text, start) for text, start, kind in rows if start is not None and kind in _WHOLE_DAYS}
        return {each for each in found if each is not None}


def unclear_order(table: str, reason: str) -> str:
    return (
        f"the file's dates could be day first or month first: {reason}. Write them as yyyy-mm-dd, or say which in a "
        f"config, with notation: {{{table}: {{day_first: true}}}} or false"
    )
