"""Words a great many findings of one rule at once, just as a Narrator words each.

A template is cut into pieces. SQL words those that only show a text, a number or a price. Each other piece is filled in
once for each distinct set of the values that it reads.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import pyarrow as pa
import pyarrow.compute as pc

from checker.compiler.lookup import struct
from checker.compiler.outcomes import Outcome
from checker.compiler.plan import Plan
from checker.findings.finding import Narrator, decoded
from checker.inputs.arrays import texts
from checker.rulebook.wording import Piece, pieces

_WHOLE_NUMBERS = ("TINYINT", "SMALLINT", "INTEGER", "BIGINT", "UTINYINT", "USMALLINT", "UINTEGER")


@dataclass
class _Slot:
    """A piece of text. Where the column of its name is null, the one after it holds the JSON to work it out from."""

    name: str
    worked_out: Callable[[str], str | None]


Text = list[str | _Slot]


class BulkNarrator:
    def __init__(self, plan: Plan, narrator: Narrator, code: str, evidence: list[str], types: Mapping[str, str]):
        """`code` is SQL for the outcome, and `types` are those of the plan's values."""
        self._plan, self._narrator, self._code, self._types = plan, narrator, code, types
        self.columns: dict[str, str] = {}
        """What to select for each finding, beside what identifies it."""
        rule, failed, unknown = plan.rule, f"{code} <> {Outcome.UNDETERMINED:d}", f"{code} = {Outcome.UNDETERMINED:d}"
        self._slots: dict[tuple[str, Piece], _Slot] = {}
        self._texts = {part: self._text(getattr(rule, part), failed) for part in ("message", "expected", "actual")}
        self._if_missing = self._text(rule.if_missing, unknown)
        doubts = {"verdicts": plan.parts["verdicts"], "cautions": plan.parts["cautions"]}
        doubts |= {"evidence": f"[{', '.join(evidence)}]", "outcome": code}
        self._caveats = self._slot("NULL", doubts, failed, narrator.caveats)
        nulls = {name: f"CASE WHEN {sql} IS NOT NULL THEN 1 END" for name, sql in plan.values.items()}
        lookups = {f"p{index}": f"CASE WHEN {sql} IS NOT NULL THEN 1 END" for index, sql in enumerate(plan.looked_up)}
        lacking = {"values": struct(nulls), "lookups": struct(lookups)}
        self._missing = self._slot("NULL", lacking, unknown, lambda noted: narrator.missing(noted, noted["values"]))

    def worded(self, batch: pa.RecordBatch) -> dict[str, pa.Array]:
        """The message, expected and actual of rows that hold `columns`, `subject` and `outcome`."""
        subject, title, known = batch["subject"], self._plan.rule.title, {}

        def joined(*parts: str | _Slot | pa.Array) -> pa.Array:
            arrays = []
            for part in parts:
                if isinstance(part, _Slot) and part.name not in known:
                    known[part.name] = _filled(part, batch)
                arrays.append(known[part.name] if isinstance(part, _Slot) else part)
            blank = pc.utf8_slice_codeunits(subject, 0, 0)
            return pc.binary_join_element_wise(
                blank, *(_scalar(a) if isinstance(a, str) else a for a in arrays), _EMPTY
            )

        def filled(text: Text) -> pa.Array:
            return pc.coalesce(pc.utf8_trim_whitespace(joined(*text)), _EMPTY)

        message = filled(self._texts["message"])
        if pc.any(is_blank := pc.equal(message, _EMPTY)).as_py():
            message = pc.if_else(is_blank, joined(subject, f" fails: {title}."), message)
        words = {
            "message": joined(message, self._caveats),
            **{p: filled(self._texts[p]) for p in ("expected", "actual")},
        }
        if pc.any(is_unknown := pc.equal(batch["outcome"], _scalar(Outcome.UNDETERMINED.word))).as_py():
            told = joined(subject, " cannot be judged: ", self._missing, f". Rule: {title}. ", filled(self._if_missing))
            others = {"message": pc.utf8_rtrim_whitespace(told), "expected": _EMPTY, "actual": _EMPTY}
            words = {part: pc.if_else(is_unknown, others[part], words[part]) for part in words}
        self._count_evidence(batch)
        return words

    def _count_evidence(self, batch: pa.RecordBatch) -> None:
        if self._plan.reliances:
            for noted, count in Counter(batch[f"{self._caveats.name}_from"].drop_null().to_pylist()).items():
                self._narrator.count_evidence(Outcome((read := decoded(noted))["outcome"]), read, count)

    def _text(self, template: str, when: str) -> Text:
        return [piece if isinstance(piece, str) else self._piece(piece, when) for piece in pieces(template)]

    def _piece(self, piece: Piece, when: str) -> _Slot:
        if (when, piece) not in self._slots:
            values = {name: self._plan.values[name] for name in piece.names}
            plain = piece.shows and plainly_worded(values[piece.names[0]], self._types[piece.names[0]], piece.shows)
            fill = lambda noted: self._narrator.attempt(piece.fill, noted or {})  # noqa: E731
            self._slots[when, piece] = self._slot(plain or "NULL", values, when, fill)
        return self._slots[when, piece]

    def _slot(self, plain: str, values: dict[str, str], when: str, work_out: Callable[[Any], str | None]) -> _Slot:
        name = f"_piece{len(self.columns) // 2}"
        self.columns[name] = f"CAST({plain} AS VARCHAR)"
        as_json = f"CAST(to_json({struct(values)}) AS VARCHAR)" if values else "'{}'"
        self.columns[f"{name}_from"] = f"CASE WHEN {when} AND {name} IS NULL THEN {as_json} END"
        return _Slot(name, lru_cache(maxsize=20_000)(lambda noted: work_out(decoded(noted))))


def _filled(slot: _Slot, batch: pa.RecordBatch) -> pa.Array:
    plain, noted = batch[slot.name], batch[f"{slot.name}_from"]
    if noted.null_count == len(noted):
        return plain
    distinct = pc.dictionary_encode(noted)
    return pc.coalesce(plain, texts(list(map(slot.worked_out, distinct.dictionary.to_pylist()))).take(distinct.indices))


def plainly_worded(value: str, kind: str, shows: str) -> str | None:
    """SQL for the value in words. It is null where Python must decide, as on a tie in rounding."""
    if shows == "value" and kind == "VARCHAR":
        return f"CASE WHEN {value}[5] <> '-' THEN {value} END"  # one that looks like a time is worded as one
    if shows == "value" and kind in _WHOLE_NUMBERS:
        return value
    if not kind.startswith(("DOUBLE", "DECIMAL", *_WHOLE_NUMBERS)) or kind.endswith("]"):
        return None
    places = {"value": 6, "price": 3, "money": 2}[shows]
    scaled = f"(abs(CAST({value} AS DOUBLE)) * {10**places})"
    units = f"CAST({scaled} AS BIGINT)"
    sign = f"CASE WHEN {value} < 0 THEN '-' ELSE '' END"
    whole = f"CASE WHEN {units} < {1000 * 10**places} THEN CAST({units} // {10**places} AS VARCHAR) "
    whole += f"ELSE format('{{:,}}', {units} // {10**places}) END"
    fraction = f"right(CAST({units} % {10**places} + {10**places} AS VARCHAR), {places})"
    words = {
        "value": f"{sign}, {whole}, rtrim(rtrim('.' || {fraction}, '0'), '.')",
        "price": f"{sign}, '$', {whole}, '.', left({fraction}, 2), nullif(CAST({units} % 10 AS VARCHAR), '0'), '/MWh'",
        "money": f"{sign}, '$', {whole}, '.', {fraction}",
    }[shows]
    is_sure = f"abs({scaled} - {units}) < 0.49 AND ({units} > 0 OR {value} >= 0)"
    return f"CASE WHEN {scaled} < 1e13 THEN CASE WHEN {is_sure} THEN concat({words}) END END"


def _scalar(text: str) -> pa.Scalar:
    return texts([text])[0]


_EMPTY = _scalar("")
