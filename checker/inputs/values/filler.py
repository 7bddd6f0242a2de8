"""Rows that are not records: blanks, totals, footnotes and repeats of the header."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import reduce

import pyarrow as pa
import pyarrow.compute as pc

from checker.inputs.arrays import flags, integers, is_true, texts
from checker.inputs.dataset import Source
from checker.inputs.sheets import Batch
from checker.inputs.tables.match import Match

_TOTAL = r"(?i)^\s*(?:(?:grand |sub-? ?)?totals?(?:\s*[:(].*| for .*)?|sum:?|\S+ total)\s*$"
_NOTE = (
    r"(?i)^\s*(?:# |\x1a|©|(?:source|notes?):|(?:report )?(?:generated|exported|printed|downloaded)\b|copyright\b"
    r"|page \d|end of (?:report|file|data)|\(?\d+ (?:rows?|records?)\b"
    r"|\W*(?:all )?times (?:are|in|shown)\b|all times\b)"
)
_MOST_NOTES = 50


def may_be_filler(cells: Sequence[str]) -> bool:
    """Whether a row of the wrong width should be passed on, for `filler_rows` to judge."""
    return not any(map(str.strip, cells)) or bool(re.match(_TOTAL, cells[0]) or re.match(_NOTE, cells[0]))


def filler_rows(batch: Batch, header: Sequence[str], identifying: Sequence[int]) -> dict[str, pa.Array]:
    """Masks of the rows of each kind. A total or a note lacks an identifying cell, or has only its label."""

    def matching(at: int, pattern: str) -> pa.Array:
        found = pc.match_substring_regex(batch.cells[at], pattern)
        return pc.and_kleene(found, found.is_valid())

    blank = {at: pc.invert(matching(at, r"[^\s\x{a0}]")) for at in batch.cells}
    label_only = reduce(pc.and_, (blank[at] for at in batch.cells if at), pc.invert(blank[0]))
    partial = reduce(pc.or_, (blank[at] for at in identifying), label_only)
    labels = {0, identifying[0]}
    headings = (matching(at, rf"(?i)^\W*{re.escape(header[at].strip())}\s*$") for at in identifying)
    return {
        "blank": reduce(pc.and_, blank.values()),
        "total row": pc.and_(partial, reduce(pc.or_, (matching(at, _TOTAL) for at in labels))),
        "note": pc.and_(partial, matching(0, _NOTE)),
        "repeated header": reduce(pc.and_, headings),
    }


def possible_filler(identifying: Sequence[pa.Array]) -> pa.Array | None:
    """Filler leaves an identifying value blank or unreadable, except a repeated header where all are text."""
    if identifying and all(pa.types.is_string(values.type) for values in identifying):
        return pa.repeat(flags([True])[0], len(identifying[0]))
    lacking = [values.is_null() for values in identifying if values.null_count]
    return reduce(pc.or_, lacking) if lacking else None


def another_header(batch: Batch, possible: pa.Array, header: Sequence[str]) -> int | None:
    """The first row that has mostly the header's words, but not all in their places: another export begins there."""

    def folded(cells: pa.Array) -> pa.Array:
        encoded = cells.dictionary_encode()
        return pc.replace_substring_regex(pc.utf8_lower(encoded.dictionary), r"[^\pL\pN]+", "").take(encoded.indices)

    filled = [own.is_valid().cast(pa.int32()) for at, own in batch.cells.items() if at < len(header)]
    possible = pc.and_(possible, pc.greater(reduce(pc.add, filled), integers([len(filled) // 2])[0]))
    if not possible.true_count:
        return None

    headings = folded(texts(header))
    known = headings.filter(is_true(pc.match_substring_regex(headings, ".")))
    rows = {at: folded(own.filter(possible)) for at, own in batch.cells.items() if at < len(header)}
    alike = reduce(pc.add, (pc.is_in(cells, known).cast(pa.int32()) for cells in rows.values()))
    for index in pc.indices_nonzero(alike).to_pylist():
        if 2 * alike[index].as_py() > max(len(rows), 2) and any(
            cells[index].as_py() not in (None, "", headings[at].as_py()) for at, cells in rows.items()
        ):
            return int(batch.rows.filter(possible)[index].as_py())
    return None


def without_filler(
    batch: Batch,
    possible: pa.Array,
    match: Match,
    header: Sequence[str],
    identifying: Sequence[int],
    source: Source,
    notes: list[str],
) -> Batch:
    """The batch itself, if it has none. The source counts what is left out, and `notes` gains the first footnotes."""
    written = Batch(batch.rows, {at: own for at, own in batch.cells.items() if at not in match.made}).only(possible)
    filler = None
    for kind, mask in filler_rows(written, header, [match.parts(at)[0] for at in identifying]).items():
        mask = mask if filler is None else pc.and_not(mask, filler)
        if not mask.true_count:
            continue
        filler = mask if filler is None else pc.or_(filler, mask)
        if kind == "note":
            notes += written.cells[0].filter(mask)[: _MOST_NOTES - len(notes)].to_pylist()
        if kind != "blank":
            source.rows_read += mask.true_count
            source.put_aside(kind, mask.true_count)
    return batch if filler is None else batch.only(pc.invert(pc.replace_with_mask(possible, possible, filler)))
