"""A claim to send to PJM: for chosen billing findings, the clause, the arithmetic, the source rows and the total."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from checker.compiler.lookup import literal
from checker.compiler.plan import PROVIDER
from checker.errors import TariffcheckError
from checker.findings.finding import Finding
from checker.folders.digests import sha256
from checker.folders.receipts import MANIFEST
from checker.folders.staging import staged
from checker.report.casefile import AuditFolder
from checker.report.cases import Case
from checker.report.dollars import Difference
from checker.report.sheets import write_csv
from checker.report.templates import environment

FILES = ("claim.html", "claim.csv")
MOST = 2000
_COLUMNS = (
    *("item", "finding_id", "claimant", "subject", "occurred_at", "outcome", "clause", "message"),
    *("expected", "arithmetic", "actual", "amount", "source_rows"),
)


@dataclass
class Claim:
    audit: AuditFolder
    cases: list[Case]
    total: Difference
    """Reviews are totalled apart."""

    @property
    def claimants(self) -> list[str]:
        return sorted({claimant(case.finding) for case in self.cases})


def claimant(finding: Finding) -> str:
    return finding.counterparty if finding.party == PROVIDER and finding.counterparty else finding.party


def arithmetic(finding: Finding) -> str:
    """The value of that name, where the rule has one."""
    return str((finding.detail and (finding.noted()["values"] or {}).get("arithmetic")) or "")


def claim_for(audit: AuditFolder, finding_ids: Sequence[str]) -> Claim:
    if not 0 < len(finding_ids) <= MOST:
        raise TariffcheckError(f"a claim holds 1 to {MOST:,} findings, and {len(finding_ids):,} are chosen")
    found = {f.finding_id: f for f in audit.table.select(f"finding_id IN ({', '.join(map(literal, finding_ids))})")}
    chosen = {f.finding_id: f for f in (found.get(each) or audit.finding(each) for each in finding_ids)}.values()
    total = Difference()
    for finding in chosen:
        if finding.amount is None or finding.outcome not in ("violation", "review"):
            why = "has no dollar amount" if finding.amount is None else f"is {finding.outcome}"
            raise TariffcheckError(f"finding {finding.finding_id} ({finding.rule}) {why}, so it cannot be claimed")
        total.add(finding.outcome, finding.amount, 1)
    ordered = sorted(chosen, key=lambda f: (f.outcome == "review", claimant(f), -(f.amount or Decimal()), f.finding_id))
    return Claim(audit, list(map(audit.case, ordered)), total)


def claim_page(claim: Claim) -> str:
    inputs = claim.audit.manifest.inputs
    named = {place for case in claim.cases for place in case.explanation.rows}
    files = {name: digest for name, digest in inputs.items() if any(place.startswith(name) for place in named)}
    context = {"claim": claim, "claimant": claimant, "files": files, "seal": sha256(claim.audit.folder / MANIFEST)}
    return environment().get_template("audit/claim.html").render(context, arithmetic=arithmetic)


def write_claim(claim: Claim, out: Path) -> None:
    rows = [
        [
            *(number, (f := case.finding).finding_id, claimant(f), f.subject, f.occurred_at, f.outcome),
            *(case.legend.clause, f.message, f.expected, arithmetic(f), f.actual, f.amount),
            "; ".join(case.explanation.rows),
        ]
        for number, case in enumerate(claim.cases, 1)
    ]
    with staged(out, FILES) as folder:
        (folder / "claim.html").write_bytes(claim_page(claim).encode("utf-8", "backslashreplace"))
        write_csv(folder / "claim.csv", _COLUMNS, rows)
