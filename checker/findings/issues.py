"""Findings with one cause are one issue."""

import hashlib
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal

from checker.clock.eastern import EPOCH
from checker.compiler.lookup import literal
from checker.compiler.outcomes import FINDINGS
from checker.compiler.plan import PROVIDER
from checker.findings.fault import Fault
from checker.findings.table import FindingTable

CAUSE = (
    "CASE outcome WHEN 'review' THEN rtrim(split_part(message, ' For review: ', 2), '.') "
    "WHEN 'undetermined' THEN split_part(split_part(message, ' cannot be judged: ', 2), '. Rule: ', 1) ELSE '' END"
)
"""SQL for why a finding is not a violation, where its message says."""
CONCERNED = f"CASE WHEN party = '{PROVIDER}' AND counterparty <> '' THEN counterparty ELSE party END"
"""SQL for the party or, where PJM bears the duty, the customer affected."""

_RANK = {outcome.word: rank for rank, outcome in enumerate(FINDINGS)}


@dataclass
class Issue:
    rule: str
    outcome: str
    cause: str
    document: str
    section: str
    count: int
    new: int
    first: datetime | None
    last: datetime | None
    overpaid: Decimal
    underpaid: Decimal
    party_count: int
    parties: list[str]
    """The first few by name, of those at fault."""
    affected_count: int
    affected: list[str]
    """Likewise the customers, where that is PJM."""
    examples: list[int]
    """Positions in the table: the largest amounts, and then the earliest."""

    @property
    def id(self) -> str:
        return hashlib.sha256(f"{self.rule} {self.outcome} {self.cause}".encode()).hexdigest()[:12]

    @property
    def where(self) -> str:
        """SQL for its findings."""
        return f"rule = {literal(self.rule)} AND outcome = {literal(self.outcome)} AND {CAUSE} = {literal(self.cause)}"

    @property
    def dollars(self) -> Decimal:
        return self.overpaid + self.underpaid


def find_issues(table: FindingTable, fault: Fault, where: str = "TRUE", examples: int = 3) -> list[Issue]:
    """The gravest first, then by dollars, then by count. `where` is SQL over the findings' columns."""
    rows = table.query(f"""
        SELECT rule, outcome, {CAUSE} AS cause, min(document), min(section), count(*),
            count(*) FILTER (baseline = 'new'), epoch_us(min(occurred_at)), epoch_us(max(occurred_at)),
            coalesce(sum(amount) FILTER (amount > 0), 0), coalesce(-sum(amount) FILTER (amount < 0), 0),
            list(DISTINCT {fault.at_fault}), list(DISTINCT {fault.affected}) FILTER ({fault.affected} IS NOT NULL),
            arg_max(position, abs(amount), {examples}), min(position, {examples})
        FROM findings WHERE {where} GROUP BY 1, 2, 3""")
    issues = []
    for rule, outcome, cause, document, section, count, new, *rest in rows:
        first, last, overpaid, underpaid, parties, affected, largest, earliest = rest
        first, last = (None if time is None else EPOCH + timedelta(microseconds=time) for time in (first, last))
        chosen = list(dict.fromkeys([*(largest or ()), *earliest]))[:examples]
        who = (len(parties), sorted(parties)[:3], len(affected or ()), sorted(affected or ())[:3])
        issues.append(
            Issue(rule, outcome, cause, document, section, count, new, first, last, overpaid, underpaid, *who, chosen)
        )
    return sorted(issues, key=lambda i: (_RANK.get(i.outcome, len(_RANK)), -i.dollars, -i.count, i.rule, i.cause))
