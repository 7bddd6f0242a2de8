"""Who is at fault for a finding, and which customer that affects."""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

from checker.compiler.lookup import literal
from checker.compiler.plan import PROVIDER


class Filed(Protocol):
    rule: str
    party: str
    counterparty: str


class Sides(NamedTuple):
    at_fault: str
    affected: str
    """Empty unless PJM is at fault, and the record names a customer."""


@dataclass(frozen=True)
class Fault:
    """A wrong bill is PJM's fault, though its `party` is the customer billed, by whom filters and waivers know it."""

    billing_rules: frozenset[str] = frozenset()
    """Those that state an amount."""

    def sides(self, finding: Filed) -> Sides:
        if finding.party == PROVIDER:
            return Sides(PROVIDER, finding.counterparty)
        return Sides(PROVIDER, finding.party) if finding.rule in self.billing_rules else Sides(finding.party, "")

    @property
    def at_fault(self) -> str:
        """SQL."""
        return f"CASE WHEN {self._is_bill} THEN '{PROVIDER}' ELSE party END"

    @property
    def affected(self) -> str:
        """SQL, which is null where there is none."""
        return f"nullif(CASE WHEN party = '{PROVIDER}' THEN counterparty WHEN {self._is_bill} THEN party END, '')"

    @property
    def _is_bill(self) -> str:
        return f"rule IN ({', '.join(map(literal, sorted(self.billing_rules)))})" if self.billing_rules else "FALSE"
