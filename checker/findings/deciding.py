"""Sets a decision log against an audit's findings. A decision changes no outcome."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

import pyarrow as pa

from checker.compiler.lookup import literal
from checker.findings.decision_log import DECISIONS, FACTS, DecisionLog
from checker.findings.table import FindingTable
from checker.inputs.arrays import texts

UNSETTLED = DECISIONS[:3]
LISTED = 200

_KEPT = (
    *("finding_id", "decision", "decided_by", "decided_on", "note", "first_seen", "facts", "rule", "subject"),
    *("message",),
)


@dataclass
class Standing:
    """The findings under one decision."""

    decision: str
    findings: int = 0
    carried: int = 0
    """In the log from earlier audits, not found now, and not resolved."""
    dollars: Decimal = Decimal()
    oldest_days: int | None = None


@dataclass
class Matter:
    finding_id: str
    rule: str
    subject: str
    message: str
    decision: str
    days: int
    is_found: bool


@dataclass
class Caseload:
    log: DecisionLog
    standings: list[Standing]
    oldest: list[Matter]
    """Of those that are open, confirmed or disputed."""
    changed: list[Matter]
    """Decided, and no longer what they were when logged. Both lists hold only the first few."""
    changed_count: int

    @property
    def open(self) -> Standing:
        return self.standings[0]

    @property
    def in_words(self) -> str:
        counted = [each for each in self.standings if each.findings or each is self.open]
        return ", ".join(f"{each.findings:,} {each.decision.replace('_', ' ')}" for each in counted)


def keep_decisions(table: FindingTable, log: DecisionLog) -> None:
    """Makes the table `decisions` beside the findings, to join on finding_id."""
    columns = [texts([str(getattr(entry, name) or "") for entry in log.entries.values()]) for name in _KEPT]
    table.keep("decisions", pa.Table.from_arrays(columns, list(_KEPT)))


def mark_decisions(table: FindingTable, log: DecisionLog) -> None:
    keep_decisions(table, log)
    joined = "LEFT JOIN decisions ON decisions.finding_id = findings.finding_id"
    table.amend({"decision": "coalesce(decisions.decision, 'open')"}, joined)


def caseload(table: FindingTable, log: DecisionLog, today: date, has_baseline: bool = False) -> Caseload:
    """Where the log has no digest of a finding's facts, the baseline's stands in. A waived finding is not open."""
    keep_decisions(table, log)
    earlier = "earlier" if has_baseline else "(FROM findings LIMIT 0)"
    logged = f"""
        WITH before AS (SELECT finding_id, baseline, {FACTS} AS facts
            FROM {earlier} SEMI JOIN decisions USING (finding_id)),
        now AS (SELECT finding_id, rule, subject, message, outcome, amount, {FACTS} AS facts
            FROM findings SEMI JOIN decisions USING (finding_id))
        SELECT finding_id, coalesce(now.rule, d.rule) AS rule, coalesce(now.subject, d.subject) AS subject,
            coalesce(now.message, d.message) AS message, decision,
            greatest({literal(today.isoformat())}::DATE - TRY_CAST(first_seen AS DATE), 0) AS days,
            outcome IS NOT NULL AS is_found, outcome, amount,
            decision <> 'open' AND now.facts <> coalesce(nullif(d.facts, ''), before.facts) AS is_changed
        FROM decisions d LEFT JOIN now USING (finding_id) LEFT JOIN before USING (finding_id)
        WHERE outcome IS NOT NULL OR (decision IN {UNSETTLED} AND before.baseline IS DISTINCT FROM 'resolved')"""
    counted = "(outcome, decision) IS DISTINCT FROM ('waived', 'open')"
    with table.cursor() as cursor:
        cursor.execute(f"CREATE TEMP TABLE logged AS {logged}")
        sums = cursor.execute(f"""
            SELECT decision, count(outcome), count(*) - count(outcome),
                coalesce(sum(abs(amount)) FILTER (outcome = 'violation'), 0), max(days)
            FROM (SELECT decision, outcome, amount, days FROM logged UNION ALL
                SELECT 'open', outcome, amount, 0 FROM findings ANTI JOIN decisions USING (finding_id))
            WHERE {counted} GROUP BY 1""").fetchall()

        def listed(where: str) -> list[Matter]:
            columns = "finding_id, rule, subject, message, decision, days, is_found"
            order = "days DESC, outcome = 'violation' DESC, abs(amount) DESC, finding_id"
            rows = cursor.execute(f"SELECT {columns} FROM logged WHERE {where} ORDER BY {order} LIMIT {LISTED}")
            return [Matter(*row) for row in rows.fetchall()]

        oldest, changed = listed(f"decision IN {UNSETTLED} AND {counted}"), listed("is_changed")
        count = cursor.execute("SELECT count(*) FROM logged WHERE is_changed").fetchall()[0][0]
    standings = {decision: Standing(decision) for decision in DECISIONS} | {row[0]: Standing(*row) for row in sums}
    return Caseload(log, list(standings.values()), oldest, changed, count)
