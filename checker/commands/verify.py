"""Check an audit folder: is it intact, and does it reproduce?

It is intact if its files have the hashes in its manifest. It reproduces if the rules that it carries, run again on its
inputs, give the same findings. Exits 0 when both hold, 1 when either does not or cannot be told, and 2 when DIR is not
an audit folder.
"""

import os
from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.errors import printable


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="the --out folder of an audit")
    about = "judge by this version's built-in rules instead, to see which findings they would change"
    parser.add_argument("--current-rules", action="store_true", help=about)
    parser.add_argument("--most", type=int, default=20, metavar="N", help="name at most N findings (default: 20)")


def run(arguments: Namespace) -> int:
    from checker import cache
    from checker.jobs.verify import verify
    from checker.report.terminal import showing_progress

    os.environ[cache.SETTING] = "off"  # so that the rule files themselves decide
    with showing_progress() as progress:
        verdict = verify(arguments.folder, progress, arguments.current_rules, arguments.most)
    lines = [f"Intact: {'no' if verdict.damage else 'yes'}.", *(f"  differs: {each}" for each in verdict.damage)]
    answer = f"{'no' if verdict.differences else 'yes'}, by {verdict.method}" if verdict.was_run else "cannot be told"
    lines += [f"Reproduces: {answer}.", *(f"  differs: {each}" for each in verdict.differences)]
    lines += [*(f"  note: {note}" for note in verdict.notes), "Verified." if verdict.holds else "Not verified."]
    print("\n".join(map(printable, lines)))
    return 0 if verdict.holds else 1
