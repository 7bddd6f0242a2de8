"""Gathers what report.html shows."""

from collections import Counter, defaultdict
from functools import partial
from pathlib import Path

from checker.compiler.outcomes import FINDINGS, Outcome
from checker.findings.finding import Finding
from checker.findings.result import AuditResult
from checker.findings.tally import Tally
from checker.report import drawing
from checker.report.dollars import accounts
from checker.report.explanation import explain
from checker.report.listing import section_order, unchecked_rows
from checker.report.records import picture
from checker.report.summary import PartyTotal
from checker.report.templates import render

WANTS_SHOWN = 6
ROWS_SHOWN = 200
"""Of each long table other than the findings: files, parties, problems."""


def write_page(result: AuditResult, totals: list[PartyTotal], file: Path) -> None:
    tallies = sorted(
        result.tallies.values(), key=lambda tally: _order(tally.rule.source.document, tally.rule.source.section)
    )
    sections: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in sorted(result.shown, key=lambda finding: _order(finding.document, finding.section)):
        sections[finding.document, finding.section].append(finding)
    not_run: dict[str, list[Tally]] = defaultdict(list)
    for tally in tallies:
        if tally.status != "run":
            not_run[tally.error or f"Needs {tally.as_row()['needs']}"].append(tally)
    in_section: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for total in totals:
        in_section[total.document, total.section] += total.outcomes
    charts = [drawing.draw_findings(result.table), *map(drawing.draw_panel, result.panels)]
    by_party, all_parties = accounts(result)
    render(
        "audit/report.html",
        file,
        result=result,
        book=result.rulebook,
        tone=_tone(result),
        counts={outcome.word: result.count(outcome) for outcome in (*FINDINGS, Outcome.PASS)},
        outcomes=[outcome.word for outcome in FINDINGS],
        sections=sections,
        in_section=in_section,
        explain=partial(explain, result),
        ran=[tally.as_row() for tally in tallies if tally.status == "run" and tally.examined],
        idle=[tally.as_row() for tally in tallies if tally.status == "run" and not tally.examined],
        not_run=dict(sorted(not_run.items(), key=lambda item: -len(item[1]))),
        unchecked=unchecked_rows(result.rulebook),
        totals=sorted(totals, key=lambda total: not total.outcomes["violation"])
        if len(totals) > ROWS_SHOWN
        else totals,
        accounts=by_party,
        all_parties=all_parties,
        charts=[chart for chart in charts if chart],
        records=picture(result),
        wants=result.wants[:WANTS_SHOWN],
        frame=drawing,
        most=ROWS_SHOWN,
    )


def _order(document: str, section: str) -> tuple[str, list[tuple[int, str]]]:
    return document, section_order(section)


def _tone(result: AuditResult) -> str:
    if not result.complete or not result.examined:
        return "incomplete"
    worst = (outcome.word for outcome in FINDINGS[:3] if result.count(outcome))
    return next(worst, "pass")
