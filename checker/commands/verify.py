"""Run an audit again from its folder, and check that inputs, rulebook and outputs all agree.

Exits 0 when they do, 1 when anything differs, and 2 when DIR is not an audit folder.
"""

import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.errors import printable


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="the --out folder of an audit")


def run(arguments: Namespace) -> int:
    from checker import cache
    from checker.jobs.verify import differences
    from checker.report.terminal import showing_progress

    os.environ[cache.SETTING] = "off"  # so that the rule files themselves, which were hashed, decide
    with showing_progress() as progress:
        found = list(differences(arguments.folder, progress))
    for difference in found:
        print(f"differs: {printable(difference)}")
    print(
        "Not verified." if found else "Verified: the inputs and the rulebook are unchanged, and give the same outputs."
    )
    return 1 if found else 0
