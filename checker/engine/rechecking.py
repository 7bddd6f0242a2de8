"""Judges again the records of findings that an earlier audit had, and this one has not."""

from collections.abc import Iterable, Iterator

import pyarrow as pa

from checker.compiler.lookup import literal
from checker.engine.facts import Facts
from checker.engine.query import Pass
from checker.findings.ids import finding_id_sql
from checker.findings.result import AuditResult
from checker.findings.table import BATCH
from checker.findings.tally import Tally


def recheck(
    facts: Facts, result: AuditResult, tally: Tally, subjects: Iterable[pa.RecordBatch]
) -> Iterator[pa.RecordBatch]:
    """Records that share a key cannot be told apart, so each of their ids passes only if they all do."""
    book, rule = result.rulebook, tally.rule
    facts.execute("CREATE OR REPLACE TEMP TABLE _rechecked (subject VARCHAR)")
    for batch in subjects:
        facts.connection.register("_arriving", pa.Table.from_batches([batch]))
        facts.execute("INSERT INTO _rechecked FROM _arriving")
        facts.connection.unregister("_arriving")
    plans = facts.runnable(book, [rule.id])
    plan, judged = plans[rule.id], Pass(plans, facts.supply, facts.evidence, result.filters)
    own_id = finding_id_sql([literal(rule.id), *(f'CAST("{name}" AS VARCHAR)' for name in plan.fact.key)])
    code, subject = judged.code(plan), f"coalesce({plan.subject}, '')"
    query = f"""
        SELECT CASE WHEN repeats = 0 THEN id ELSE left(sha256('["' || id || '", ' || repeats || ']'), 16) END
            AS finding_id, code, parties, times
        FROM (SELECT {own_id} AS id, max({code}) AS code, unnest(range(count(*))) AS repeats,
                list(CAST({plan.party} AS VARCHAR)) AS parties, list(CAST({plan.time} AS TIMESTAMPTZ)) AS times
            FROM {judged.records(plan, f"{code} {subject} {plan.party} {plan.time}")}
            WHERE {subject} IN (FROM _rechecked) GROUP BY 1)"""
    with facts.limited(book, [rule], [rule.for_each]):
        yield from facts.batches(query, BATCH)
