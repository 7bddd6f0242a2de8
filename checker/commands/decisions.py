"""Make a decision log, or add an audit's new findings to it.

The log is your own workbook or CSV file. Whatever you have put in it stays. Give it to later audits with --decisions.
"""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.errors import TariffcheckError, printable


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="AUDIT", help="the --out folder of an audit")
    parser.add_argument("file", type=Path, metavar="FILE", help="the log: .xlsx or .csv, outside the audit folder")


def run(arguments: Namespace) -> int:
    from checker.findings.deciding import caseload
    from checker.findings.decision_log import add_findings, read_log
    from checker.report.casefile import open_audit
    from checker.report.folder import FILES

    audit, file = open_audit(arguments.folder), arguments.file
    if file.resolve() in [(audit.folder / name).resolve() for name in FILES]:
        raise TariffcheckError(f"{file} is one of the audit's own files; keep the log outside its folder")
    added = add_findings(file, audit.table, audit.day)
    load = caseload(audit.table, read_log(file), audit.day)
    for notice in load.log.notices:
        print(f"notice: {printable(notice)}", file=sys.stderr)
    print(printable(f"Added {added:,} finding{'s' * (added != 1)} to {file}, which now has {len(load.log.entries):,}."))
    print(f"  In this audit: {load.in_words}.")
    for matter in load.changed:
        print(printable(f"  - {matter.finding_id} has changed since it was {matter.decision}: {matter.message}"))
    return 0
