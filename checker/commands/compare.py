"""Show which findings a proposal would add, remove or change, and the dollars that would move.

Exits 0 whatever the proposal changes, and 2 when some of the input could not be read.
"""

import sys
from argparse import ArgumentParser, Namespace

from checker.commands import options
from checker.errors import TariffcheckError, printable


def add_arguments(parser: ArgumentParser) -> None:
    options.add_inputs(parser)
    options.add_out(parser, "tariffcheck-comparison")
    options.add_rulebook(parser)


def run(arguments: Namespace) -> int:
    from checker.folders.staging import claim
    from checker.jobs.compare import FILE, compare, describe, write_comparison
    from checker.report.terminal import showing_progress

    if not arguments.proposals:
        raise TariffcheckError("name the proposal with --with")
    claim(arguments.out, [FILE])
    with showing_progress() as progress:
        comparison = compare(options.audit_options(arguments), progress)
    for problem in dict.fromkeys(comparison.before.problems + comparison.after.problems):
        print(f"error: {printable(problem)}", file=sys.stderr)
    print("\n".join(map(printable, describe(comparison))))
    print(f"Every change: {write_comparison(comparison, arguments.out)}")
    return 0 if comparison.before.complete and comparison.after.complete else 2
