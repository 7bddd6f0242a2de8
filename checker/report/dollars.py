"""The dollar differences, totalled by party and section."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from checker.findings.finding import Finding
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

    def add(self, finding: Finding) -> None:
        if finding.amount is None or finding.outcome == "undetermined":
            self.unpriced += 1
        elif finding.outcome == "review":
            self.review += finding.amount
        elif finding.outcome == "waived":
            self.waived += finding.amount
        elif finding.amount > 0:
            self.overpaid += finding.amount
        else:
            self.underpaid -= finding.amount


@dataclass
class Account:
    total: Difference = field(default_factory=Difference)
    sections: dict[tuple[str, str], Difference] = field(default_factory=lambda: defaultdict(Difference))


def accounts(result: AuditResult) -> tuple[dict[str, Account], Difference]:
    """Each party's account, the largest first, and the total. Only rules that state an amount count."""
    priced = {tally.rule.id for tally in result.tallies.values() if tally.rule.amount}
    findings = [finding for finding in result.found if finding.rule in priced]
    by_party: dict[str, Account] = defaultdict(Account)
    total = Difference()
    for finding in sorted(findings, key=lambda finding: (finding.document, section_order(finding.section))):
        account = by_party[finding.party]
        for difference in (account.sections[finding.document, finding.section], account.total, total):
            difference.add(finding)
    ranked = sorted(by_party.items(), key=lambda item: (-item[1].total.overpaid - item[1].total.underpaid, item[0]))
    return dict(ranked), total
