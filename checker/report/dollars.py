"""The dollar differences, totalled by party and section."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from checker.compiler.lookup import literal
from checker.findings.result import AuditResult
from checker.report.listing import section_order


@dataclass
class Difference:
    """Only violations are established, so only they are overpaid or underpaid. Both are zero or more."""

    overpaid: Decimal = Decimal()
    underpaid: Decimal = Decimal()
    review: Decimal = Decimal()
    waived: Decimal = Decimal()
    unpriced: int = 0
    """How many findings have an amount that could not be worked out."""

    @property
    def net(self) -> Decimal:
        return self.overpaid - self.underpaid

    def add(self, outcome: str, amount: Decimal | None, count: int) -> None:
        """Takes the sum of some findings whose amounts have one sign."""
        if amount is None or outcome == "undetermined":
            self.unpriced += count
        elif outcome == "review":
            self.review += amount
        elif outcome == "waived":
            self.waived += amount
        elif amount > 0:
            self.overpaid += amount
        else:
            self.underpaid -= amount


@dataclass
class Account:
    total: Difference = field(default_factory=Difference)
    sections: dict[tuple[str, str], Difference] = field(default_factory=lambda: defaultdict(Difference))


def accounts(result: AuditResult) -> tuple[dict[str, Account], Difference]:
    """Each party's account, the largest first, and the total. Only rules that state an amount count."""
    priced = ", ".join(literal(tally.rule.id) for tally in result.tallies.values() if tally.rule.amount)
    sums = result.table.query(
        "SELECT party, document, section, outcome, sum(amount), count(*) FROM findings "
        f"WHERE rule IN ({priced or 'NULL'}) GROUP BY party, document, section, outcome, sign(amount)"
    )
    by_party: dict[str, Account] = defaultdict(Account)
    total = Difference()
    for party, document, section, *summed in sorted(sums, key=lambda row: (row[1], section_order(row[2]))):
        for difference in (by_party[party].sections[document, section], by_party[party].total, total):
            difference.add(*summed)
    ranked = sorted(by_party.items(), key=lambda item: (-item[1].total.overpaid - item[1].total.underpaid, item[0]))
    return dict(ranked), total
