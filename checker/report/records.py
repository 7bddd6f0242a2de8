"""What the report shows of the records: each table's period and parties, and how far it was trusted."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from checker.clock.eastern import day_in_words
from checker.findings.result import AuditResult
from checker.inputs.store.coverage import Cover, Extent, TableCoverage

PARTIES_SHOWN = 3
_MARGIN = timedelta(days=31)


@dataclass
class TableRow:
    coverage: TableCoverage
    bars: list[tuple[float, float]]
    """For each file, where its period starts and how long it is, in hundredths of the axis."""
    standing: str
    tone: str

    @property
    def period(self) -> str:
        span = self.coverage.span
        return " to ".join(dict.fromkeys(map(day_in_words, span))) if span else "Undated"

    @property
    def parties(self) -> str:
        names, more = self.coverage.parties[:PARTIES_SHOWN], len(self.coverage.parties) - PARTIES_SHOWN
        return ", ".join(names) + (f" and {more:,} more" if more > 0 else " only" * (len(names) == 1))


@dataclass
class Picture:
    rows: list[TableRow]
    axis: tuple[datetime, datetime] | None


def picture(result: AuditResult) -> Picture:
    """The axis keeps near the period audited, so that one reservation of ten years does not squeeze the rest."""
    spans = [span for table in result.coverage for span in table.spans]
    axis = (min(first for first, _ in spans), max(last for _, last in spans)) if spans else None
    if axis and result.period:
        near = max(axis[0], result.period[0] - _MARGIN), min(axis[1] - _MARGIN, result.period[1]) + _MARGIN
        axis = near if near[0] < near[1] else axis
    gaps = {need for tally in result.tallies.values() for need in (*tally.gaps, *tally.unjudged_for)}
    rows = []
    for table in result.coverage:
        bars = [_bar(span, axis) for span in table.spans] if axis else []
        standing = _standing(table.declared, result.taken_as_whole.get(table.table, 0), table.table in gaps)
        rows.append(TableRow(table, list(dict.fromkeys(bars)), *standing))
    return Picture(rows, axis)


def _bar(span: tuple[datetime, datetime], axis: tuple[datetime, datetime]) -> tuple[float, float]:
    length = max(axis[1] - axis[0], timedelta(hours=1))
    first, last = (min(max(100 * ((time - axis[0]) / length), 0), 100) for time in span)
    return round(min(first, 99), 1), round(max(last - first, 1), 1)


def _standing(declared: Cover | None, resting: int, has_gap: bool) -> tuple[str, str]:
    if isinstance(declared, Extent):
        return f"Vouched for: {cover_in_words(declared)}", "pass"
    if declared:
        return ("Vouched for", "pass") if declared == "complete" else ("Declared partial", "review")
    whole = f"aken as whole by {resting:,} violation{'s' * (resting > 1)}"
    if has_gap:
        return "Shows a gap" + f"; t{whole}" * bool(resting), "review"
    return f"T{whole}" if resting else "No violation rests on its being whole", "waived"


def cover_in_words(cover: Cover | None) -> str:
    if not isinstance(cover, Extent):
        return cover or ""
    bounds = [f"{word} {day_in_words(day)}" for word, day in (("from", cover.start), ("before", cover.until)) if day]
    return ", ".join([*cover.parties, *bounds])
