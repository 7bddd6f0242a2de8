"""Check rules for unknown or unused names, gaps, overlaps, and what no scenario or rule covers.

Exits 0 when there is nothing to report, 1 when there is, and 2 when it could not run.
"""

from argparse import ArgumentParser, Namespace

from checker.commands import options
from checker.errors import RulebookError, printable


def add_arguments(parser: ArgumentParser) -> None:
    options.add_project(parser)


def run(arguments: Namespace) -> int:
    from checker.authoring.lint import lint
    from checker.authoring.project import locate

    project = locate(arguments.paths, arguments.rules)
    try:
        faults = lint(project)
    except RulebookError as error:
        faults = list(error.faults)
    for fault in faults:
        print(printable(fault))
    checked = project.folders if project.has_rules else project.features
    print(f"{len(faults)} fault(s) in {', '.join(map(str, checked)) or 'the built-in rules'}.")
    return 1 if faults else 0
