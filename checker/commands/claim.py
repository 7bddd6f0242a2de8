"""Export billing findings as a claim to send to PJM: clause, arithmetic, source rows and total.

Name the findings, or take the violations with an amount that the other options leave. Nothing is sent.
"""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from checker.commands import options
from checker.errors import TariffcheckError, printable

if TYPE_CHECKING:
    from checker.report.casefile import AuditFolder


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="AUDIT", help="the --out folder of an audit")
    about = "a finding_id, or the start of one; may be repeated"
    parser.add_argument("--finding", dest="findings", action="append", default=[], metavar="ID", help=about)
    parser.add_argument("--party", metavar="CODE", help="only this customer's")
    parser.add_argument("--decisions", type=Path, metavar="FILE", help="only those that this log has as confirmed")
    options.add_out(parser, "tariffcheck-claim")


def run(arguments: Namespace) -> int:
    from checker.report.casefile import open_audit
    from checker.report.claim import claim_for, write_claim
    from checker.rulebook.wording import money

    audit = open_audit(arguments.folder)
    if arguments.findings and (arguments.party or arguments.decisions):
        raise TariffcheckError(
            "name the findings with --finding, or choose them with --party and --decisions; not both"
        )
    claim = claim_for(audit, arguments.findings or _chosen(audit, arguments.party, arguments.decisions))
    write_claim(claim, arguments.out)
    total, count = claim.total, len(claim.cases)
    print(printable(f"{count:,} item{'s' * (count > 1)} for {', '.join(claim.claimants)}."))
    print(f"  Overpaid {money(total.overpaid)}, underpaid {money(total.underpaid)}, net {money(total.net)}.")
    if total.review:
        print(f"  For review, and not in the net: {money(total.review)}.")
    print(printable(f"Claim: {arguments.out / 'claim.html'}"))
    return 0


def _chosen(audit: "AuditFolder", party: str | None, log: Path | None) -> list[str]:
    from checker.compiler.lookup import literal
    from checker.findings.deciding import keep_decisions
    from checker.findings.decision_log import read_log
    from checker.findings.issues import CONCERNED

    tests = ["amount <> 0", "outcome = 'violation'"]
    if log:
        keep_decisions(audit.table, read_log(log))
        tests[1] = "outcome IN ('violation', 'review')"
        tests.append("finding_id IN (SELECT finding_id FROM decisions WHERE decisions.decision = 'confirmed')")
    if party:
        tests.append(f"upper({CONCERNED}) = {literal(party.upper())}")
    if not (rows := audit.table.query(f"SELECT finding_id FROM findings WHERE {' AND '.join(tests)}")):
        kind = "confirmed finding" if log else "violation"
        raise TariffcheckError(f"{audit.folder} has no {kind} with a dollar amount{f' for {party}' if party else ''}")
    return [row[0] for row in rows]
