"""How a rule came to its verdict on one record: the clause, the inputs, the parameters and each step."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from checker.compiler.outcomes import Outcome
from checker.findings.finding import Finding
from checker.findings.traces import Trace
from checker.report.legend import Legend, Lookup
from checker.rulebook.wording import in_words, money

Line = tuple[str, str, str]
"""A name, its value, and a remark on it."""

_TAKEN_AS_WHOLE = "Taken as whole: nobody vouched for it, and it shows no sign of a gap."
_VERDICTS = {Outcome.PASS: "passes", Outcome.VIOLATION: "fails", Outcome.NOT_APPLICABLE: "does not apply"}


@dataclass
class Explanation:
    clause: str
    reading: str
    rows: list[str]
    parts: dict[str, list[Line]]


def explain(legend: Legend, record: Finding, trace: Trace, as_of: datetime) -> Explanation:
    """A finding from a version 1 folder has no detail, and so no parts."""
    own = [f"{record.source_file}, row {record.source_row}"] if record.source_file else []
    explanation = Explanation(legend.clause, legend.reading, list(dict.fromkeys(own + trace.places)), {})
    if not record.detail:
        return explanation
    noted = record.noted()
    values, looked_up = noted["values"] or {}, zip(legend.lookups, (noted["lookups"] or {}).values(), strict=True)
    parts = {
        "Inputs": [(name, _shown(values[name]), about) for name, about in legend.fields.items()],
        "Parameters": [_parameter_line(lookup, value, record.occurred_at) for lookup, value in looked_up],
        "Steps": _steps(legend, noted, values, as_of),
    }
    if record.amount is not None:
        parts["Steps"].append(("amount", money(record.amount), legend.amount))
    parts["Steps"].append(("outcome", record.outcome.replace("_", " "), legend.force))
    explanation.parts = {heading: lines for heading, lines in parts.items() if lines}
    return explanation


def _shown(value: Any) -> str:
    text = in_words(value)
    return text if len(text) <= 400 else f"{text[:400]}..."


def _parameter_line(lookup: Lookup, value: Any, time: datetime | None) -> Line:
    begun = [remark for start, remark in lookup.periods if not start or (time and start <= time)]
    remark = f"{begun[-1] if begun else 'No value is in force at this time.'} {lookup.origin}"
    return lookup.written, f"{_shown(value)} {lookup.unit if value is not None else ''}".strip(), remark


def _steps(legend: Legend, noted: dict[str, Any], values: dict[str, Any], as_of: datetime) -> list[Line]:
    steps = [(name, _shown(values[name]), text) for name, text in legend.steps.items()]
    if legend.has_deadline and values["met_at"] is None:
        steps.append(("as_of", in_words(as_of), "The audit's time, which stands in for what has not happened."))
    if legend.when != "true":
        steps.append(("applies", in_words(noted["applies"]), legend.when))
    steps.append(("holds", in_words(noted["holds"]), legend.test))
    for label, verdict in zip(legend.variants, noted["verdicts"][1:], strict=True):
        steps.append(("otherwise", _VERDICTS.get(verdict, "unknown"), f"Under {label}."))
    if Outcome.VIOLATION in noted["verdicts"]:
        steps += (
            ("doubt", in_words(holds), why) for why, holds in zip(legend.cautions, noted["cautions"], strict=True)
        )
        for want, state in zip(legend.reliances, noted.get("evidence", ()), strict=True):
            if state is not None:
                steps.append(("rests on", want, state or _TAKEN_AS_WHOLE))
    return steps
