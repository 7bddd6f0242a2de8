"""Answers `tariffcheck explain`: finds the records asked about, and sets out their explanations as text."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from fnmatch import fnmatchcase
from pathlib import Path

import duckdb

from checker.compiler.lookup import literal
from checker.compiler.outcomes import FINDINGS
from checker.engine.judging import Engine
from checker.errors import TariffcheckError, first_line
from checker.findings.filters import Filters
from checker.findings.finding import Finding
from checker.findings.result import AuditResult
from checker.findings.waivers import read_waivers
from checker.findings.waiving import waive
from checker.jobs.gathering import trace
from checker.jobs.opening import as_of_time, declared_by, open_inputs, open_rulebook
from checker.jobs.reopening import reopened
from checker.jobs.verify import damage_to
from checker.report.casefile import AuditFolder, open_audit
from checker.report.cases import Case, cases_in
from checker.report.manifest import Options
from checker.rulebook import Rulebook

_RANK = {word: rank for rank, word in enumerate([*(outcome.word for outcome in FINDINGS), "pass"])}


@dataclass(frozen=True)
class Inquiry:
    finding: str | None
    subject: str | None
    rule: str | None
    at: str | None
    most: int


def answer(options: Options, inquiry: Inquiry) -> list[str]:
    """Judges the inputs now."""
    book = open_rulebook(options.rules, options.proposals, options.config)
    with open_inputs(options.paths, options.config, book=book) as dataset:
        engine = Engine(dataset, declared=declared_by(options.config, options.complete))
        result, records = _judged(engine, book, options, inquiry)
        cases = _cases(engine, result, records[: inquiry.most])
    if not records:
        raise TariffcheckError("\n".join([*result.problems, _why_none(result, inquiry)]))
    lines = [line for case in cases for line in _text(case)] + _more(len(records), inquiry)
    return lines + [f"Warning: {problem}" for problem in result.problems]


def answer_from(folder: Path, inquiry: Inquiry) -> list[str]:
    """A finding is shown as it was judged. A pass is not kept in the folder, so it is judged again."""
    audit = open_audit(folder)
    warnings = [f"Warning: {damage} since the audit." for damage in damage_to(folder, audit.manifest)]
    found, count = _recorded(audit, inquiry)
    lines = [line for finding in found for line in _text(audit.case(finding))]
    if found and not audit.manifest.sealed:
        lines += ["This version 1 folder did not keep the steps. Name its inputs to see them under today's rules.", ""]
    if inquiry.finding or count >= inquiry.most:
        if not count:
            raise TariffcheckError(f"there is no finding '{inquiry.finding}'")
        return [*warnings, *lines, *_more(count, inquiry)]
    try:
        others, more, doubts = _judged_again(audit, inquiry, found)
    except (TariffcheckError, duckdb.Error) as error:
        if not found:
            raise TariffcheckError(first_line(error)) from None
        return [*warnings, *lines, f"Only its findings are shown: {first_line(error)}"]
    return [*warnings, *lines, *(f"Warning: {doubt}." for doubt in doubts), *others, *_more(count + more, inquiry)]


def _recorded(audit: AuditFolder, inquiry: Inquiry) -> tuple[list[Finding], int]:
    tests = [f"starts_with(finding_id, {literal(inquiry.finding or '')})"]
    if inquiry.subject:
        tests.append(f"subject = {literal(inquiry.subject)}")
    if inquiry.rule:
        rules = [row["rule"] for row in audit.summary["rules"] if fnmatchcase(row["rule"], inquiry.rule)]
        tests.append(f"rule IN ({', '.join(map(literal, rules)) or 'NULL'})")
    if inquiry.at:
        tests.append(f"date_trunc('second', occurred_at) = {literal(as_of_time(inquiry.at, 'at'))}")
    rows = audit.table.query(
        f"SELECT position, count(*) OVER () FROM findings WHERE {' AND '.join(tests)} "
        f"ORDER BY list_position({list(_RANK)}, outcome), position LIMIT {max(inquiry.most, 1)}"
    )
    return audit.table.at([position for position, _ in rows]), rows[0][1] if rows else 0


def _judged_again(audit: AuditFolder, inquiry: Inquiry, found: list[Finding]) -> tuple[list[str], int, list[str]]:
    """The records that gave no finding, how many they are, and why they may not be as they were."""
    with reopened(audit.folder, audit.manifest) as again:
        if again.lacks_inputs:
            raise TariffcheckError(f"the inputs are gone, so '{inquiry.subject}' cannot be judged again for its passes")
        with again.engine(book := again.rulebook()) as engine:
            result, records = _judged(engine, book, again.options, inquiry)
            now = {record.finding_id: record.outcome for record in records}
            records = [record for record in records if all(record.finding_id != f.finding_id for f in found)]
            cases = _cases(engine, result, records[: inquiry.most - len(found)])
    if not records and not found:
        raise TariffcheckError("; ".join([*again.input_changes, *result.problems, _why_none(result, inquiry)]))
    doubts = [f"{change} since the audit, so what follows is not as it was judged" for change in again.input_changes]
    if not again.by_own_rules:
        doubts.append("what follows is judged by today's rules, as this folder carries none")
    for finding in found:
        if (outcome := now.get(finding.finding_id, "no record")) != finding.outcome:
            doubts.append(f"judged again, {finding.finding_id} gives {outcome}, where the audit has {finding.outcome}")
    lines = [line for case in cases for line in _text(case, " Judged again; the audit has no finding for it.")]
    return lines, len(records), doubts + result.problems


def _judged(engine: Engine, book: Rulebook, options: Options, inquiry: Inquiry) -> tuple[AuditResult, list[Finding]]:
    start = as_of_time(inquiry.at, "at") if inquiry.at else None
    filters = Filters(start, start and start + timedelta(seconds=1), rules=[inquiry.rule] if inquiry.rule else [])
    keep = f"_subject = {literal(inquiry.subject)}" if inquiry.subject else None
    result = engine.judge(book, as_of_time(options.as_of), keep=keep, filters=filters)
    if options.waivers:
        waive(result, read_waivers(options.waivers))
    records = [record for record in result.table if _is_asked(record, inquiry)]
    return result, sorted(records, key=lambda record: _RANK.get(record.outcome, len(_RANK)))


def _cases(engine: Engine, result: AuditResult, records: list[Finding]) -> list[Case]:
    trace(engine.facts, result, records)
    return list(map(cases_in(result, {record.rule for record in records}).of, records))


def _more(count: int, inquiry: Inquiry) -> list[str]:
    more = count - inquiry.most
    return [f"{more:,} more match. Narrow them with --rule or --at, or raise --most."] * (more > 0)


def _is_asked(record: Finding, inquiry: Inquiry) -> bool:
    named = record.finding_id.startswith(inquiry.finding or "") and inquiry.subject in (None, record.subject)
    return named and record.outcome != "filtered_out"


def _why_none(result: AuditResult, inquiry: Inquiry) -> str:
    if inquiry.rule and not any(tally.status == "run" for tally in result.tallies.values()):
        return "; ".join(
            f"{key} was not run: it needs {tally.as_row()['needs']}" for key, tally in result.tallies.items()
        )
    return f"there is no finding '{inquiry.finding}'" if inquiry.finding else f"no record '{inquiry.subject}' matches"


def _text(case: Case, remark: str = "") -> Iterator[str]:
    record, explanation = case.finding, case.explanation
    yield f"{record.outcome.replace('_', ' ').upper()}: {record.subject} under {record.rule} ({record.finding_id})"
    yield f"  {case.legend.title}.{remark}"
    yield from (f"  {text}" for text in (record.message, explanation.clause, explanation.reading) if text)
    yield from (f"  From {row}" for row in explanation.rows)
    if record.decision:
        yield f"  Decision at the time of the audit: {record.decision}"
    for heading, lines in explanation.parts.items():
        yield f"  {heading}"
        for name, value, about in lines:
            yield f"    {name} = {value}" + (f"    [{' '.join(about.split())}]" if about else "")
    if case.timeline and record.message:
        yield "  Timeline"
        for moment in case.timeline.moments:
            yield f"    {moment.when:<32}  {moment.event}" + f": {moment.note}" * bool(moment.note)
    yield ""
