"""An audit's totals, as summary.json and the report give them."""

from collections import Counter
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import islice
from typing import Any

from checker import __version__
from checker.clock.eastern import iso
from checker.compiler.outcomes import FINDINGS, Outcome
from checker.findings.ranking import PartyRank
from checker.findings.result import AuditResult
from checker.findings.table import FindingTable
from checker.report.listing import section_order, unchecked_rows
from checker.report.records import cover_in_words

FORMAT_VERSION = 1


@dataclass
class PartyTotal:
    party: str
    document: str
    section: str
    outcomes: Counter[str] = field(default_factory=Counter)
    dollars: dict[str, Decimal] = field(default_factory=dict)
    """By outcome, as only the violations' dollars are established."""


def party_totals(table: FindingTable) -> list[PartyTotal]:
    totals: dict[tuple[str, str, str], PartyTotal] = {}
    query = "SELECT party, document, section, outcome, count(*), sum(amount) FROM findings GROUP BY ALL ORDER BY ALL"
    for party, document, section, outcome, count, dollars in table.query(query):
        total = totals.setdefault((party, document, section), PartyTotal(party, document, section))
        total.outcomes[outcome] = count
        if dollars is not None:
            total.dollars[outcome] = dollars
    return sorted(totals.values(), key=lambda total: (total.party, total.document, section_order(total.section)))


def party_rows(totals: list[PartyTotal]) -> list[dict[str, Any]]:
    return [
        {"party": total.party, "document": total.document, "section": total.section}
        | {outcome.word: total.outcomes[outcome.word] for outcome in FINDINGS}
        | {f"{word}_dollars": total.dollars.get(word) for word in ("violation", "review", "waived")}
        for total in totals
    ]


def _issue_rows(result: AuditResult) -> list[dict[str, Any]]:
    shown = iter(result.shown)
    return [
        {"rule": issue.rule, "title": result.tallies[issue.rule].rule.title}
        | {name: getattr(issue, name) for name in ("outcome", "cause", "count")}
        | {"first": issue.first and iso(issue.first), "last": issue.last and iso(issue.last)}
        | {"overpaid_dollars": issue.overpaid, "underpaid_dollars": issue.underpaid}
        | {"examples": [finding.finding_id for finding in islice(shown, len(issue.examples))][:3]}
        | {name: getattr(issue, name) for name in ("document", "section", "new")}
        | {name: getattr(issue, name) for name in ("party_count", "parties", "affected_count", "affected")}
        for issue in result.issues
    ]


def summarise(result: AuditResult, totals: list[PartyTotal], ranks: list[PartyRank]) -> dict[str, Any]:
    book, period = result.rulebook, result.period
    return {
        "version": FORMAT_VERSION,
        "tariffcheck": __version__,
        "verdict": result.verdict,
        "complete": result.complete,
        "exit_code": result.exit_code,
        "as_of": iso(result.as_of),
        "period": {"first": iso(period[0]), "last": iso(period[1])} if period else None,
        "filters": str(result.filters),
        "documents": [document.model_dump(include={"id", "title", "version"}) for document in book.documents.values()],
        "proposals": book.proposals,
        "parameters_set": {name: parameter.set_by for name, parameter in book.parameters.items() if parameter.set_by},
        "totals": {"examined": result.examined, "passed": result.count(Outcome.PASS)}
        | {outcome.word: result.count(outcome) for outcome in FINDINGS}
        | {"not_judged": result.unjudged},
        "coverage": [
            {
                "table": table.table,
                "first": table.span and iso(table.span[0]),
                "last": table.span and iso(table.span[1]),
                "parties": len(table.parties),
                "absent_columns": table.absent_columns,
                "declared": cover_in_words(table.declared),
            }
            for table in result.coverage
        ],
        "taken_as_whole": result.taken_as_whole,
        "bring_next": [
            {name: getattr(want, name) for name in ("need", "reviews", "unjudged", "rules", "origin")}
            for want in result.wants
        ],
        "inputs": [
            {
                name: getattr(source, name)
                for name in ("file", "table", "rows_read", "rows_kept", "set_aside", "complete")
            }
            for source in result.sources
        ],
        "problems": result.problems,
        "notices": result.notices,
        "rules": [tally.as_row() for tally in result.tallies.values()],
        "by_party": party_rows(totals),
        "waivers": [
            use.waiver.model_dump(mode="json", by_alias=True, exclude_none=True)
            | {"status": use.status, "findings": use.findings}
            for use in result.waivers
        ],
        "baseline": result.against_baseline if result.has_baseline else None,
        "issues": _issue_rows(result),
        "parties": [vars(rank) | {"rate": rank.rate} for rank in ranks],
        "billing_rules": sorted(result.fault.billing_rules),
        "checks_by_party": result.checks_by_party,
        "decisions": result.caseload
        and {
            "standings": list(map(vars, result.caseload.standings)),
            "changed": result.caseload.changed_count,
            "changed_findings": [matter.finding_id for matter in result.caseload.changed],
        },
        "unchecked": unchecked_rows(book),
    }
