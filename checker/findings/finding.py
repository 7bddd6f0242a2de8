"""Turns what the SQL noted about a record into a finding."""

import hashlib
import json
import re
from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime
from decimal import MAX_PREC, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Any

from jinja2 import TemplateError

from checker.compiler.outcomes import FINDINGS, Outcome
from checker.compiler.plan import Plan
from checker.rulebook.wording import filled_in

COLUMNS = (
    *("finding_id", "rule", "document", "section", "outcome", "subject", "party", "occurred_at"),
    *("message", "expected", "actual", "source_file", "source_row", "amount"),
)
"""The columns of findings.csv."""

_TIME = re.compile(r"\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d(\.\d+)?[+-]\d\d(:\d\d)?)?")
_REPORTED = {outcome.word for outcome in FINDINGS}
_MAY_HOLD_TIMES = {str, dict, list}
_decode = json.JSONDecoder(parse_float=lru_cache(maxsize=50_000)(Decimal)).decode


@dataclass(slots=True)
class Finding:
    finding_id: str
    rule: str
    document: str
    section: str
    outcome: str
    subject: str
    party: str
    occurred_at: datetime | None
    message: str
    expected: str
    actual: str
    source_file: str
    source_row: int | None
    amount: Decimal | None
    detail: str
    """JSON: the record's key, the values and lookups that the rule read, and its verdict under each reading."""
    baseline: str = ""
    """new or continuing, where the audit has a baseline."""
    counterparty: str = ""
    """Whom the party dealt with: for PJM's duties, the customer affected."""
    decision: str = ""

    def noted(self) -> dict[str, Any]:
        """The detail, with its times and decimals as such."""
        return decoded(self.detail)


def decoded(text: str) -> dict[str, Any]:
    noted: dict[str, Any] = _revive(_decode(text))
    return noted


class Narrator:
    """Words the findings of one rule."""

    def __init__(self, plan: Plan, files: Mapping[int, str]) -> None:
        self._plan, self.files = plan, files
        self.fault = ""
        """Set where a template could not be filled in. The finding is kept, in plainer words."""
        self.gaps: Counter[str] = Counter()
        self.taken_as_whole: Counter[str] = Counter()

    def finding(self, outcome: Outcome, detail: str) -> Finding:
        rule, noted = self._plan.rule, _decode(detail)
        values, occurred_at = _revive(noted["values"] or {}), _revive(noted["occurred_at"])
        subject = noted["subject"] or ""
        message = expected = actual = ""
        if outcome == Outcome.UNDETERMINED:
            message = f"{subject} cannot be judged: {self.missing(noted, values)}. Rule: {rule.title}."
            message = f"{message} {self._fill(rule.if_missing, values)}".rstrip()
        elif outcome in (Outcome.VIOLATION, Outcome.REVIEW):
            message = (self._fill(rule.message, values) or f"{subject} fails: {rule.title}.") + self.caveats(noted)
            self.count_evidence(outcome, noted)
            expected = self._fill(rule.expected, values)
            actual = self._fill(rule.actual, values)
        return Finding(
            finding_id=finding_id(rule.id, noted["key"]),
            rule=rule.id,
            document=rule.source.document,
            section=noted["section"] if noted["section"] in rule.also else rule.source.section,
            outcome=outcome.word,
            subject=subject,
            party=noted["party"],
            occurred_at=occurred_at,
            message=message,
            expected=expected,
            actual=actual,
            source_file=self.files.get(noted["source_id"], ""),
            source_row=noted["source_row"],
            amount=None if noted["amount"] is None else _to_cent(Decimal(noted["amount"])),
            detail=detail,
            counterparty=noted["counterparty"],
        )

    def _fill(self, text: str, values: dict[str, Any]) -> str:
        return (self.attempt(lambda given: filled_in(text, given), values) or "").strip() if text else ""

    def attempt(self, fill: Callable[[dict[str, Any]], str], values: dict[str, Any]) -> str | None:
        try:
            return fill(values)
        except (TemplateError, TypeError, ValueError, ArithmeticError, AttributeError) as error:
            rule = self._plan.rule
            self.fault = f"{rule.place.at('message')}: rule {rule.id}: its wording could not be filled in: {error}"
            return None

    def missing(self, noted: dict[str, Any], values: dict[str, Any]) -> str:
        plan = self._plan
        absent = [name for name in plan.inputs if values[name] is None]
        looked_up = (noted["lookups"] or {}).values()
        absent = absent or [name for (name, _), value in zip(plan.lookups, looked_up, strict=True) if value is None]
        absent = absent or [name for name in plan.rule.steps if values[name] is None]
        return f"there is no value for {', '.join(dict.fromkeys(absent)) or 'its time, or a value that the rule reads'}"

    def count_evidence(self, outcome: Outcome, noted: dict[str, Any], findings: int = 1) -> None:
        if "evidence" in noted:
            states = list(zip(self._plan.reliances, noted["evidence"], strict=True))
            if outcome == Outcome.VIOLATION:
                self.taken_as_whole.update({each.basis.want: findings for each, state in states if state == ""})
            else:
                self.gaps.update({each.basis.want: findings for each, state in states if state})

    def caveats(self, noted: dict[str, Any]) -> str:
        plan, (written, *others) = self._plan, noted["verdicts"]
        if not plan.cautions and not others and not plan.reliances:
            return ""
        reasons = [reason.rstrip(".") for reason, holds in zip(plan.cautions, noted["cautions"], strict=True) if holds]
        reasons += dict.fromkeys(filter(None, noted.get("evidence", ())))
        failed = written == Outcome.VIOLATION
        for label, verdict in zip(plan.variants, others, strict=True):
            if (verdict == Outcome.VIOLATION) != failed:
                reasons.insert(0, f"the verdict turns on {label}" if failed else f"it fails only under {label}")
                break
        return f" For review: {'; '.join(reasons)}." if reasons else ""


def finding_id(rule: str, key: list[Any]) -> str:
    return hashlib.sha256(json.dumps([rule, *key]).encode()).hexdigest()[:16]


_NO_TIME = datetime.min.replace(tzinfo=UTC)


def in_order(findings: list[Finding]) -> list[Finding]:
    """One rule's findings by time and subject. Where records share a key, the later ones get ids of their own.

    A record that is listed with nothing to report comes last for this, so that listing it changes no finding's id.
    """
    findings.sort(key=lambda f: (f.occurred_at or _NO_TIME, f.subject, f.finding_id, f.message, f.source_row or 0))
    seen: dict[str, int] = {}
    for finding in sorted(findings, key=lambda f: f.outcome not in _REPORTED):
        repeats = seen[finding.finding_id] = seen.get(finding.finding_id, -1) + 1
        if repeats:
            finding.finding_id = finding_id(finding.finding_id, [repeats])
    return findings


def _revive(value: Any) -> Any:
    kind = type(value)
    if kind is str:
        return _time_or_text(value) if value[4:5] == "-" else value
    if kind is dict:
        return {name: _revive(item) if type(item) in _MAY_HOLD_TIMES else item for name, item in value.items()}
    return [_revive(item) for item in value] if kind is list else value


@lru_cache(maxsize=20_000)
def _time_or_text(text: str) -> date | str:
    if time := _TIME.fullmatch(text):
        with suppress(ValueError):
            return datetime.fromisoformat(text) if time[1] else date.fromisoformat(text)
    return text


def _to_cent(dollars: Decimal) -> Decimal | None:
    if not dollars.is_finite():
        return None
    return dollars.quantize(Decimal("0.01"), ROUND_HALF_UP, Context(prec=MAX_PREC)) or Decimal("0.00")
