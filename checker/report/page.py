"""Gathers what report.html shows."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from checker.compiler.outcomes import FINDINGS, Outcome
from checker.findings.issues import Issue
from checker.findings.ranking import PartyRank
from checker.findings.result import AuditResult
from checker.findings.tally import Tally
from checker.report.cases import Case, Cases
from checker.report.dollars import accounts
from checker.report.drawing import draw_findings, draw_panel
from checker.report.listing import section_order, unchecked_rows
from checker.report.records import picture
from checker.report.summary import PartyTotal
from checker.report.templates import render

WANTS_SHOWN = 6
ISSUES_SHOWN = 8
ROWS_SHOWN = 200
"""Of each long table other than the findings: files, parties, problems."""


@dataclass(eq=False)
class Chapter:
    number: int
    issue: Issue
    cases: list[Case]


def write_page(result: AuditResult, cases: Cases, totals: list[PartyTotal], ranks: list[PartyRank], file: Path) -> None:
    tallies = sorted(result.tallies.values(), key=lambda t: _order(t.rule.source.document, t.rule.source.section))
    not_run: dict[str, list[Tally]] = defaultdict(list)
    for tally in tallies:
        if tally.status != "run":
            not_run[tally.error or f"Needs {tally.as_row()['needs']}"].append(tally)
    chapters = _chapters(result, cases)
    placed = {id(panel) for chapter in chapters for case in chapter.cases for panel in case.panels}
    by_party, all_parties = accounts(result)
    render(
        "audit/report.html",
        file,
        result=result,
        book=result.rulebook,
        tone=_tone(result),
        counts={outcome.word: result.count(outcome) for outcome in (*FINDINGS, Outcome.PASS)},
        outcomes=[outcome.word for outcome in FINDINGS],
        chapters=chapters,
        largest=_largest(chapters),
        on_page={finding.finding_id for finding in result.shown},
        priced=bool(result.fault.billing_rules),
        sections=sorted({(f.document, f.section) for f in result.shown}, key=lambda section: _order(*section)),
        ran=[tally.as_row() for tally in tallies if tally.status == "run" and tally.examined],
        idle=[tally.as_row() for tally in tallies if tally.status == "run" and not tally.examined],
        not_run=dict(sorted(not_run.items(), key=lambda item: -len(item[1]))),
        unchecked=unchecked_rows(result.rulebook),
        totals=sorted(totals, key=lambda total: len(totals) > ROWS_SHOWN and not total.outcomes["violation"]),
        ranks=ranks,
        accounts=by_party,
        all_parties=all_parties,
        over_time=draw_findings(result.table),
        other_charts=[draw_panel(panel) for panel in result.panels if id(panel) not in placed],
        fates=result.against_baseline if result.has_baseline else None,
        gone=_gone(result),
        changed={matter.finding_id for matter in result.caseload.changed} if result.caseload else set(),
        records=picture(result),
        wants=result.wants[:WANTS_SHOWN],
        most=ROWS_SHOWN,
    )


def _chapters(result: AuditResult, cases: Cases) -> list[Chapter]:
    """Within an issue, a chart stands beside the first finding that it shows."""
    chapters, shown = [], iter(result.shown)
    for number, issue in enumerate(result.issues, 1):
        own = list(map(cases.of, islice(shown, len(issue.examples))))
        drawn: set[int] = set()
        for case in own:
            case.panels = [panel for panel in case.panels if id(panel) not in drawn]
            drawn.update(map(id, case.panels))
        chapters.append(Chapter(number, issue, own))
    return chapters


def _largest(chapters: list[Chapter]) -> list[Chapter]:
    """By dollars and by count in turn, among the gravest, so that issues with no price are not left off."""
    gravity = [outcome.word for outcome in FINDINGS].index
    by_count = sorted(chapters, key=lambda chapter: (gravity(chapter.issue.outcome), -chapter.issue.count))
    numbers = dict.fromkeys(chapter.number for pair in zip(chapters, by_count, strict=True) for chapter in pair)
    return [chapters[number - 1] for number in sorted(islice(numbers, ISSUES_SHOWN))]


def _gone(result: AuditResult) -> list[tuple[str, str, str, int, list[str]]]:
    """The baseline's findings that were not found now: fate, rule, reason, count and the first subjects."""
    query = (
        "SELECT baseline, rule, recheck, count(*), min(subject, 3) FROM earlier WHERE baseline <> 'continuing' "
        f"GROUP BY ALL ORDER BY 1 DESC, 4 DESC, 2, 3 LIMIT {ROWS_SHOWN}"
    )
    return result.table.query(query) if result.has_baseline else []


def _order(document: str, section: str) -> tuple[str, list[tuple[int, str]]]:
    return document, section_order(section)


def _tone(result: AuditResult) -> str:
    if not result.complete or not result.examined:
        return "incomplete"
    worst = (outcome.word for outcome in FINDINGS[:3] if result.count(outcome))
    return next(worst, "pass")
