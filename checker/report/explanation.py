"""How a rule came to its verdict on one record: the clause, the inputs, the parameters and each step."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from checker.clock.eastern import day_in_words
from checker.compiler.outcomes import Outcome
from checker.compiler.plan import Plan
from checker.findings.finding import Finding
from checker.findings.result import AuditResult
from checker.rulebook import Parameter, Rule, Rulebook
from checker.rulebook.needs import need_in_words
from checker.rulebook.wording import in_words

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


def explain(result: AuditResult, record: Finding) -> Explanation:
    plan, noted = result.tallies[record.rule].plan, record.noted()
    assert plan, "a rule that judged a record has a plan"
    rule, values = plan.rule, noted["values"] or {}
    looked_up = zip(plan.lookups, (noted["lookups"] or {}).values(), strict=True)
    parts = {
        "Inputs": [
            (name, _shown(value), result.rulebook.describe_field(plan.fact, name).about)
            for name, value in values.items()
            if name not in rule.steps and name not in result.rulebook.parameters
        ],
        "Parameters": [
            _parameter_line(result.rulebook.parameters[name], written, value, record.occurred_at)
            for (name, written), value in looked_up
        ],
        "Steps": _steps(plan, noted, values, result.as_of),
    }
    parts["Steps"].append(("outcome", record.outcome.replace("_", " "), _force(rule)))
    own = [f"{record.source_file}, row {record.source_row}"] if record.source_file else []
    related = result.related_rows.get(record.finding_id, [])
    rows = list(dict.fromkeys(own + related))
    return Explanation(cite(result.rulebook, rule), rule.reading, rows, {k: v for k, v in parts.items() if v})


def cite(book: Rulebook, rule: Rule) -> str:
    document, period = book.documents[rule.source.document], book.period(rule)
    heading = document.sections.get(rule.source.section)
    return (
        f"{document.title}{f' ({document.version})' if document.version else ''}, section {rule.source.section}"
        f"{f', {heading}' if heading else ''}. In force {dates_in_words(period.start, period.until)}."
    )


def dates_in_words(start: datetime | None, until: datetime | None) -> str:
    bounds = [f"{word} {day_in_words(bound)}" for word, bound in (("from", start), ("before", until)) if bound]
    return " and ".join(bounds) or "at all dates"


def _shown(value: Any) -> str:
    text = in_words(value)
    return text if len(text) <= 400 else f"{text[:400]}..."


def _parameter_line(parameter: Parameter, written: str, value: Any, time: datetime | None) -> Line:
    begun = [dated for dated in parameter.values if not dated.start or (time and dated.start <= time)]
    remarks = ["No value is in force at this time."]
    if begun:
        ends = parameter.values[len(begun)].start if len(begun) < len(parameter.values) else None
        remarks = [f"In force {dates_in_words(begun[-1].start, begun[-1].until or ends)}."]
        remarks += [] if parameter.is_confirmed(begun[-1]) else ["Unconfirmed."]
    if parameter.set_by:
        remarks.append(f"Set by {parameter.set_by}.")
    else:
        remarks.append(f"Section {parameter.source.section}." if parameter.source else parameter.basis)
    return written, f"{_shown(value)} {parameter.unit if value is not None else ''}".strip(), " ".join(remarks)


def _steps(plan: Plan, noted: dict[str, Any], values: dict[str, Any], as_of: datetime) -> list[Line]:
    rule = plan.rule
    steps = [(name, _shown(values[name]), text) for name, text in rule.steps.items()]
    if rule.deadline and values["met_at"] is None:
        steps.append(("as_of", in_words(as_of), "The audit's time, which stands in for what has not happened."))
    if rule.when != "true":
        steps.append(("applies", in_words(noted["applies"]), rule.when))
    steps.append(("holds", in_words(noted["holds"]), rule.test))
    for label, verdict in zip(plan.variants, noted["verdicts"][1:], strict=True):
        steps.append(("otherwise", _VERDICTS.get(verdict, "unknown"), f"Under {label}."))
    if Outcome.VIOLATION in noted["verdicts"]:
        for why, source, holds in zip(plan.cautions, plan.caution_sources, noted["cautions"], strict=True):
            steps.append(("doubt", in_words(holds), f"{why} [{source}]" if source else why))
        for reliance, state in zip(plan.reliances, noted.get("evidence", ()), strict=True):
            if state is not None:
                steps.append(("rests on", need_in_words(reliance.basis.want), state or _TAKEN_AS_WHOLE))
    return steps


def _force(rule: Rule) -> str:
    force = "A screen, not a duty of the tariff." if rule.kind == "screen" else "The clause allows discretion."
    force = "The clause is binding." if rule.kind == "duty" and rule.force == "must" else force
    return force + (f" It leaves alone a record that fails {', '.join(rule.yields_to)}." if rule.yields_to else "")
