"""Finds the input rows behind findings."""

from collections import defaultdict
from collections.abc import Iterable

from checker.compiler.lookup import literal
from checker.engine.facts import Facts
from checker.findings.finding import Finding
from checker.findings.result import AuditResult
from checker.rulebook.needs import alternatives

ROWS_PER_TABLE = 12


def trace_rows(facts: Facts, result: AuditResult, findings: Iterable[Finding]) -> None:
    """Notes the rows that share a record's key, in the tables that its rule needs."""
    wanted: dict[tuple[str, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    tables = result.rulebook.tables
    for finding in findings:
        if not (plan := result.tallies[finding.rule].plan):
            continue
        needed = dict.fromkeys(table for need in plan.needs for table, _, _ in alternatives(need))
        for column, value in zip(plan.fact.key, finding.noted()["key"], strict=True):
            for table in needed:
                if column == plan.fact.key[0] and value == finding.subject and column in tables[table].columns:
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
