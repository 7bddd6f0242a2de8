"""Audit files and folders, and write a report.

Exits 0 with no violation, 1 with violations, and 2 when it could not run or could not read some of the input.
"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.commands import options


def add_arguments(parser: ArgumentParser) -> None:
    options.add_inputs(parser)
    options.add_out(parser, "tariffcheck-report")
    options.add_rulebook(parser)
    parser.add_argument("--waivers", type=Path, metavar="FILE", help="accepted findings: YAML, .xlsx or .csv")
    parser.add_argument("--baseline", type=Path, metavar="DIR", help="an earlier audit, to tell new findings from old")
    parser.add_argument("--decisions", type=Path, metavar="FILE", help="your log, as made by `tariffcheck decisions`")
    parser.add_argument(
        "--keep-inputs", action="store_true", help="copy the inputs into the folder, to verify it alone"
    )
    parser.add_argument("--xlsx", action="store_true", help="also write findings.xlsx")
    parser.add_argument("--junit", action="store_true", help="also write junit.xml")
    cluster = parser.add_argument_group("cluster")
    cluster.add_argument("--scheduler", metavar="ADDRESS", help="audit prices on this Dask scheduler's workers")
    cluster.add_argument(
        "--shared", type=Path, metavar="DIR", help="a folder that all of them can write (default: the temporary one)"
    )
    filters = parser.add_argument_group("filters", "The last three may be repeated.")
    filters.add_argument("--from", dest="start", metavar="TIME", help="only records from this day or time")
    filters.add_argument("--until", metavar="TIME", help="only records before this day or time")
    for flag, name, value, about in (
        ("--party", "parties", "CODE", "only this party's duties"),
        ("--section", "sections", "NUMBER", "only this section and those under it: 1.6, or schedule-1:2.5"),
        ("--rule", "only_rules", "ID", "only this rule; * stands for anything"),
    ):
        filters.add_argument(flag, dest=name, action="append", default=[], metavar=value, help=about)


def run(arguments: Namespace) -> int:
    from checker.folders.digests import Digests

    digests = Digests(arguments.paths)  # first, as the imports below leave all cores but one idle

    from checker.jobs.audit import audit_as_asked
    from checker.report.folder import claim_folder, write_folder
    from checker.report.terminal import print_summary, showing_progress

    asked = options.audit_options(arguments)
    claim_folder(arguments.out, asked)
    with showing_progress() as progress:
        result = audit_as_asked(asked, progress, arguments.scheduler, arguments.shared)
        progress("Writing the report")
        write_folder(result, arguments.out, asked, digests)
    print_summary(result, arguments.out)
    return result.exit_code
