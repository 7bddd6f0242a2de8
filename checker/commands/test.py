"""Run scenarios.

Exits 0 when all pass, 1 when any fails, and 2 when they could not be run.
"""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from checker.errors import TariffcheckError
from checker.locations import bundled


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", type=Path, metavar="PATH", help="feature files or folders (default: the built-in ones)"
    )
    parser.add_argument("--rules", action="append", default=[], type=Path, metavar="DIR", help="your own rules")
    parser.add_argument("--rule", metavar="ID", help="only the scenarios tagged with this rule")


def run(arguments: Namespace) -> int:
    from checker.engine.auditing import open_rulebook
    from checker.scenarios.phrases import vocabulary
    from checker.scenarios.running import feature_files, read_scenarios, run_scenario

    open_rulebook(arguments.rules)
    files = feature_files(arguments.paths or [bundled("features")])
    scenarios = [s for file in files for s in read_scenarios(file) if not arguments.rule or arguments.rule in s.tags]
    if not scenarios:
        raise TariffcheckError("no scenario was found")
    steps = vocabulary(*(path if path.is_dir() else path.parent for path in arguments.paths))
    failed = 0
    for scenario in scenarios:
        if failure := run_scenario(scenario, steps, tuple(arguments.rules)):
            failed += 1
            print(f"FAILED {scenario.file}:{scenario.line} {scenario.name}\n  {failure}\n")
    print(f"{len(scenarios) - failed} scenarios passed, {failed} failed.")
    return 1 if failed else 0
