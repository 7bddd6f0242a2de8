"""Chooses the findings that a page can show, and finds the input rows behind them."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import chain, islice, zip_longest

from checker.compiler.lookup import literal
from checker.compiler.outcomes import FINDINGS
from checker.engine.facts import Facts
from checker.findings.finding import Finding
from checker.findings.result import AuditResult
from checker.inputs import tables
from checker.rulebook.needs import alternatives

SHOWN = 1000
ROWS_PER_TABLE = 12


def choose_shown(findings: list[Finding], most: int = SHOWN) -> list[Finding]:
    """Each rule and outcome in turn, the gravest first, so that one noisy rule cannot crowd out another."""
    groups: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        if len(group := groups[finding.outcome, finding.rule]) < most:
            group.append(finding)
    rank = {outcome.word: position for position, outcome in enumerate(FINDINGS)}
    ranked = [groups[key] for key in sorted(groups, key=lambda key: rank[key[0]])]
    chosen = {id(finding) for finding in islice(filter(None, chain.from_iterable(zip_longest(*ranked))), most)}
    return [finding for group in ranked for finding in group if id(finding) in chosen]


def trace_rows(facts: Facts, result: AuditResult, findings: Iterable[Finding]) -> None:
    """Notes the rows that share a record's key, in the tables that its rule needs."""
    wanted: dict[tuple[str, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for finding in findings:
        if not (plan := result.tallies[finding.rule].plan):
            continue
        needed = dict.fromkeys(table for need in plan.needs for table, _, _ in alternatives(need))
        for column, value in zip(plan.fact.key, finding.noted()["key"], strict=True):
            for table in needed:
                if column == plan.fact.key[0] and value == finding.subject and column in tables()[table].columns:
                    wanted[table, column][value].append(finding.finding_id)
    files = {source.id: source.file for source in result.sources}
    for (table, column), ids in wanted.items():
        rows = facts.execute(
            f'SELECT "{column}"::VARCHAR AS own, source_id, min(source_row, {ROWS_PER_TABLE}), '
            f'count(*) FROM "{table}" WHERE own IN ({", ".join(map(literal, ids))}) GROUP BY 1, 2 ORDER BY 1, 2'
        )
        for value, source, numbers, count in rows.fetchall():
            more = f" and {count - len(numbers):,} more" if count > len(numbers) else ""
            place = f"{files[source]}, row{'s' if count > 1 else ''} {', '.join(map(str, numbers))}{more}"
            for finding_id in ids[value]:
                result.related_rows.setdefault(finding_id, []).append(place)
