"""Answers `tariffcheck explain`: finds the records asked about, and sets out their explanations as text."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta

from checker.compiler.lookup import literal
from checker.compiler.outcomes import FINDINGS
from checker.engine.judging import Engine
from checker.engine.tracing import trace_rows
from checker.errors import TariffcheckError
from checker.findings.filters import Filters
from checker.findings.finding import Finding
from checker.findings.result import AuditResult
from checker.findings.waivers import read_waivers
from checker.findings.waiving import waive
from checker.jobs.opening import as_of_time, declared_by, open_inputs, open_rulebook
from checker.report.explanation import explain
from checker.report.manifest import Options

_RANK = {word: rank for rank, word in enumerate([*(outcome.word for outcome in FINDINGS), "pass"])}


@dataclass(frozen=True)
class Inquiry:
    finding: str | None
    subject: str | None
    rule: str | None
    at: str | None
    most: int


def answer(options: Options, inquiry: Inquiry) -> list[str]:
    book = open_rulebook(options.rules, options.proposals, options.config)
    start = as_of_time(inquiry.at, "at") if inquiry.at else None
    filters = Filters(start, start and start + timedelta(seconds=1), rules=[inquiry.rule] if inquiry.rule else [])
    keep = f"_subject = {literal(inquiry.subject)}" if inquiry.subject else None
    with open_inputs(options.paths, options.config, book=book) as dataset:
        engine = Engine(dataset, declared=declared_by(options.config, options.complete))
        result = engine.judge(book, as_of_time(options.as_of), keep=keep, filters=filters)
        if options.waivers:
            waive(result, read_waivers(options.waivers))
        records = [record for record in result.found if _is_asked(record, inquiry)]
        records.sort(key=lambda record: _RANK.get(record.outcome, len(_RANK)))
        trace_rows(engine.facts, result, records[: inquiry.most])
    if not records:
        raise TariffcheckError("\n".join([*result.problems, _why_none(result, inquiry)]))
    lines = [line for record in records[: inquiry.most] for line in _text(result, record)]
    if len(records) > inquiry.most:
        lines.append(f"{len(records) - inquiry.most:,} more match. Narrow them with --rule or --at, or raise --most.")
    return lines + [f"Warning: {problem}" for problem in result.problems]


def _is_asked(record: Finding, inquiry: Inquiry) -> bool:
    named = record.finding_id.startswith(inquiry.finding or "") and inquiry.subject in (None, record.subject)
    return named and record.outcome != "filtered_out"


def _why_none(result: AuditResult, inquiry: Inquiry) -> str:
    if inquiry.rule and not any(tally.status == "run" for tally in result.tallies.values()):
        return "; ".join(
            f"{key} was not run: it needs {tally.as_row()['needs']}" for key, tally in result.tallies.items()
        )
    return f"there is no finding '{inquiry.finding}'" if inquiry.finding else f"no record '{inquiry.subject}' matches"


def _text(result: AuditResult, record: Finding) -> Iterator[str]:
    explanation = explain(result, record)
    yield f"{record.outcome.replace('_', ' ').upper()}: {record.subject} under {record.rule} ({record.finding_id})"
    yield f"  {result.tallies[record.rule].rule.title}."
    yield from (f"  {text}" for text in (record.message, explanation.clause, explanation.reading) if text)
    yield from (f"  From {row}" for row in explanation.rows)
    for heading, lines in explanation.parts.items():
        yield f"  {heading}"
        for name, value, remark in lines:
            yield f"    {name} = {value}" + (f"    [{' '.join(remark.split())}]" if remark else "")
    yield ""
