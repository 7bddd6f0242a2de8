"""Takes the findings of a rule that has a great many from their query to the table, a batch at a time."""

from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

import pyarrow as pa

from checker.compiler.lookup import literal
from checker.compiler.outcomes import FINDINGS
from checker.compiler.plan import Plan
from checker.engine.facts import Facts
from checker.engine.query import Pass
from checker.findings.bulk import BulkNarrator
from checker.findings.finding import Narrator
from checker.findings.ids import REPEATS_RENAMED, finding_id_sql
from checker.findings.table import BATCH, TYPES, FindingTable


def stream_findings(facts: Facts, judged: Pass, plan: Plan, narrator: Narrator, table: FindingTable) -> list[Path]:
    """DuckDB sorts the records while they are narrow. One batch is stored while the next is worded."""
    code, evidence = judged.code(plan), judged.evidence(plan)
    values = ", ".join(plan.values.values()) or "NULL"
    described = facts.execute(f"SELECT {values} FROM {judged.reported(plan, values)} LIMIT 0").description
    types = {name: str(column[1]) for name, column in zip(plan.values, described, strict=False)}
    bulk = BulkNarrator(plan, narrator, code, evidence, types)
    own_id = finding_id_sql([literal(plan.rule.id), *(f'CAST("{name}" AS VARCHAR)' for name in plan.fact.key)])
    identity = {"finding_id": "_finding_id", **_identity(plan, code, narrator), "detail": plan.detail(evidence)}
    selected = ", ".join(
        [*(f"{sql} AS _{name}_" for name, sql in identity.items()), *map(_named, bulk.columns.items())]
    )
    order = f"{plan.time} NULLS FIRST, {identity['subject']}, _finding_id"
    records = f"(SELECT *, {own_id} AS _finding_id FROM {judged.reported(plan, selected)} ORDER BY {order})"
    stored: list[Future[Path]] = []
    with ThreadPoolExecutor(1) as pool:
        for batch in facts.batches(f"SELECT {selected} FROM {records}", BATCH):
            batch = batch.rename_columns([*identity, *bulk.columns])
            columns = {name: batch[name] for name in identity} | bulk.worded(batch)
            for earlier in stored[-1:]:
                earlier.result()
            rows = pa.Table.from_arrays([columns[n] for n in TYPES if n in columns], [n for n in TYPES if n in columns])
            stored.append(pool.submit(table.new_part, rows))
    parts = [each.result() for each in stored]
    if (
        parts
        and table.ask(parts, "SELECT count(DISTINCT ('0x' || finding_id)::UBIGINT) < count(*) FROM findings")[0][0]
    ):
        return [table.rewritten(parts, REPEATS_RENAMED)]
    return parts


def _named(column: tuple[str, str]) -> str:
    return f"{column[1]} AS {column[0]}"


def _identity(plan: Plan, code: str, narrator: Narrator) -> dict[str, str]:
    rule, parts = plan.rule, plan.parts
    cited = f"CAST({parts['section']} AS VARCHAR)"
    also = ", ".join(map(literal, rule.also)) or "NULL"
    outcomes = " ".join(f"WHEN {outcome:d} THEN '{outcome.word}'" for outcome in FINDINGS)
    files = ", ".join(
        literal(narrator.files.get(number, "")) for number in range(1, max(narrator.files, default=1) + 1)
    )
    return {
        "rule": literal(rule.id),
        "document": literal(rule.source.document),
        "section": f"CASE WHEN {cited} IN ({also}) THEN {cited} ELSE {literal(rule.source.section)} END",
        "outcome": f"CASE {code} {outcomes} END",
        "subject": f"coalesce({plan.subject}, '')",
        "party": plan.party,
        "counterparty": parts["counterparty"],
        "occurred_at": plan.time,
        "source_file": f"coalesce([{files}][CAST({parts['source_id']} AS BIGINT)], '')",
        "source_row": f"CAST({parts['source_row']} AS BIGINT)",
        "amount": f"TRY_CAST(CAST({parts['amount']} AS VARCHAR) AS DECIMAL(38, 2))",
    }
