"""Finds the input rows behind findings."""

import json
from collections import defaultdict
from collections.abc import Iterable

from checker.compiler.lookup import literal
from checker.engine.facts import Facts
from checker.findings.finding import Finding
from checker.findings.result import AuditResult
from checker.findings.traces import SourceRow, Trace
from checker.rulebook.needs import alternatives

ROWS_PER_TABLE = 12

Row = tuple[int, int]
"""A source's id, and a row of it."""


def trace_rows(facts: Facts, result: AuditResult, findings: Iterable[Finding]) -> None:
    """Notes a record's own row, and those that share its key in the tables that its rule needs."""
    sharing: dict[tuple[str, str], dict[str, list[Trace]]] = defaultdict(lambda: defaultdict(list))
    wanted: dict[Row, list[Trace]] = defaultdict(list)
    tables, sources = result.rulebook.tables, {source.id: source for source in result.sources}
    for finding in findings:
        if not (plan := result.tallies[finding.rule].plan):
            continue
        trace, noted = result.traces.setdefault(finding.finding_id, Trace()), json.loads(finding.detail)
        if noted["source_id"] in sources and finding.source_row is not None:
            wanted[noted["source_id"], finding.source_row].append(trace)
        column = plan.fact.key[0]
        if noted["key"][0] == finding.subject:
            for table in dict.fromkeys(table for need in plan.needs for table, _, _ in alternatives(need)):
                if column in tables[table].columns:
                    sharing[table, column][finding.subject].append(trace)
    for (table, column), traces in sharing.items():
        rows = facts.execute(
            f'SELECT "{column}"::VARCHAR AS own, source_id, min(source_row, {ROWS_PER_TABLE}), '
            f'count(*) FROM "{table}" WHERE own IN ({", ".join(map(literal, traces))}) GROUP BY 1, 2 ORDER BY 1, 2'
        )
        for value, source, numbers, count in rows.fetchall():
            more = f" and {count - len(numbers):,} more" if count > len(numbers) else ""
            place = f"{sources[source].file}, row{'s' if count > 1 else ''} {', '.join(map(str, numbers))}{more}"
            for trace in traces[value]:
                trace.places.append(place)
            for number in () if more else numbers:
                wanted[source, number] += traces[value]
    _copy_rows(facts, result, wanted)


def _copy_rows(facts: Facts, result: AuditResult, wanted: dict[Row, list[Trace]]) -> None:
    """With the columns that their files gave, as they were read."""
    sources, tables = {source.id: source for source in result.sources}, result.rulebook.tables
    for table in sorted({sources[source].table for source, _ in wanted}):
        own = [(source, row) for source, row in wanted if sources[source].table == table]
        places = ", ".join(str(source * 2**32 + row) for source, row in own)
        given = {name for source in {source for source, _ in own} for name in sources[source].columns}
        names = [name for name, column in tables[table].columns.items() if name in given and not column.derived]
        cells = ", ".join(f'"{name}"::VARCHAR' for name in names)
        rows = facts.execute(
            f'SELECT DISTINCT source_id, source_row, {cells} FROM (FROM "{table}" '
            f"WHERE source_id::BIGINT * {2**32} + source_row IN ({places})) ORDER BY ALL"
        )
        for source, number, *values in rows.fetchall():
            cut = {
                name: value.rstrip("0").rstrip(".") if _is_decimal(tables[table].columns[name].type, value) else value
                for name, value in zip(names, values, strict=True)
                if value is not None and name in sources[source].columns
            }
            for trace in {id(trace): trace for trace in wanted[source, number]}.values():
                trace.rows.append(SourceRow(sources[source].file, number, table, cut))


def _is_decimal(kind: str, value: str) -> bool:
    return kind == "decimal" and "." in value
