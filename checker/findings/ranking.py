"""Parties, ranked by the findings for which they are at fault."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from checker.findings.fault import Fault
from checker.findings.table import FindingTable

STRETCHES = 12


@dataclass
class PartyRank:
    party: str
    violations: int = 0
    reviews: int = 0
    findings: int = 0
    dollars: Decimal = Decimal()
    """At stake in its violations, in either direction."""
    checks: int = 0
    """The records that it answers for, each counted once for each rule that judged it."""
    affected: int = 0
    """Findings against PJM in which it is the customer."""
    affected_dollars: Decimal = Decimal()
    """At stake in the violations among those."""
    trend: list[int] = field(default_factory=lambda: [0] * STRETCHES)
    """Its violations in equal stretches, from the audit's first dated violation to its last."""

    @property
    def rate(self) -> float | None:
        """Violations for each check."""
        return self.violations / self.checks if self.checks else None


def rank_parties(table: FindingTable, fault: Fault, checks: Mapping[str, int]) -> list[PartyRank]:
    """Those with a finding, or affected by one: by violations, then dollars, then rate."""
    span = "SELECT epoch(min(occurred_at)), epoch(max(occurred_at)) FROM findings WHERE outcome = 'violation'"
    first, last = (time or 0 for time in table.query(span)[0])
    stretch = f"floor({STRETCHES} * (epoch(occurred_at) - {first}) / {last - first + 1})::INTEGER"
    rows = table.query(f"""
        SELECT {fault.at_fault}, {fault.affected}, outcome,
            CASE WHEN outcome = 'violation' THEN {stretch} END, count(*), coalesce(sum(abs(amount)), 0)
        FROM findings GROUP BY ALL""")
    ranks: dict[str, PartyRank] = defaultdict(lambda: PartyRank(""))
    for party, customer, outcome, number, count, dollars in rows:
        rank = ranks[party]
        rank.findings += count
        rank.reviews += count * (outcome == "review")
        if outcome == "violation":
            rank.violations += count
            rank.dollars += dollars
        if number is not None:
            rank.trend[number] += count
        if customer:
            ranks[customer].affected += count
            ranks[customer].affected_dollars += dollars * (outcome == "violation")
    for party, rank in ranks.items():
        rank.party, rank.checks = party, checks.get(party, 0)
    return sorted(ranks.values(), key=_worst_first)


def _worst_first(rank: PartyRank) -> tuple[int, Decimal, float, int, Decimal, str]:
    return -rank.violations, -rank.dollars, -(rank.rate or 0), -rank.findings, -rank.affected_dollars, rank.party
